package codes_test

import (
	"go/ast"
	"go/parser"
	"go/token"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/gofd-lang/gofd/docs/findings"
)

func TestCodesAndPagesAreTheSame(t *testing.T) {
	file, err := parser.ParseFile(token.NewFileSet(), "codes.go", nil, 0)
	if err != nil {
		t.Fatal(err)
	}
	var constants []string
	for node := range ast.Preorder(file) {
		if literal, ok := node.(*ast.BasicLit); ok {
			constants = append(constants, strings.Trim(literal.Value, `"`))
		}
	}
	slices.Sort(constants)
	if diff := cmp.Diff(slices.Sorted(slices.Values(findings.Codes())), constants); diff != "" {
		t.Errorf("(-pages +constants):\n%s", diff)
	}
}
