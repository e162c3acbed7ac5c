package parse

import (
	"errors"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/gofd-lang/gofd/internal/cypher/ast"
)

func TestEveryTreeIsSound(t *testing.T) {
	for _, text := range corpus(t) {
		s, err := Statement(text)
		if err != nil {
			t.Errorf("%s: %v", text, err)
			continue
		}
		checkTree(t, text, s)
	}
}

// checkTree checks that each node starts and ends at a token, that its children lie in it in order,
// and that no name in the text is missing from the tree.
func checkTree(t *testing.T, text string, s *ast.Statement) {
	t.Helper()
	if s.Query == nil {
		return
	}
	tokens := slices.DeleteFunc(Tokens(text), func(t Token) bool { return t.Kind == Comment || !s.Contains(t.Span) })
	starts, ends := map[int]bool{}, map[int]bool{}
	for _, token := range tokens {
		starts[token.Start], ends[token.End] = true, true
	}
	var leaves []ast.Span
	ast.Inspect(s, func(n ast.Node) bool {
		own, children := n.Range(), ast.Children(n)
		if own.Start >= own.End || !starts[own.Start] || !ends[own.End] {
			t.Errorf("%q: a %T has the span %v", text, n, own)
		}
		if fields := nodesIn(reflect.ValueOf(n).Elem()); fields != len(children) {
			t.Errorf("%q: a %T holds %d nodes, and has %d children", text, n, fields, len(children))
		}
		entry, _ := n.(*ast.Entry)
		for i, child := range children {
			overlaps := i > 0 && child.Range().Start < children[i-1].Range().End
			if !own.Contains(child.Range()) || overlaps && (entry == nil || entry.Kind != ast.EntryVariable) {
				t.Errorf("%q: a %T at %v is out of place in a %T at %v", text, child, child.Range(), n, own)
			}
		}
		switch n := n.(type) {
		case *ast.Name, *ast.Variable, *ast.Literal, *ast.Parameter, *ast.Use:
			leaves = append(leaves, own)
		case *ast.Labels:
			if n.Op == ast.LabelName {
				leaves = append(leaves, own)
			}
		}
		return true
	})
	for i, token := range tokens {
		isName := token.Kind == QuotedName || token.Kind == Word && keyword(token.Text) == nil
		isIndex := i > 0 && strings.EqualFold(tokens[i-1].Text, "INDEX") // that of SEARCH
		if isName && !isIndex && !slices.ContainsFunc(leaves, func(leaf ast.Span) bool { return leaf.Contains(token.Span) }) {
			t.Errorf("%q: %s at %d is not in the tree", text, token.Text, token.Start)
		}
	}
}

// nodesIn counts the nodes in the fields of a struct, without the help of [ast.Children].
func nodesIn(v reflect.Value) (count int) {
	switch v.Kind() {
	case reflect.Struct:
		for _, field := range v.Fields() {
			count += nodesIn(field)
		}
	case reflect.Slice:
		return v.Len()
	case reflect.Pointer, reflect.Interface:
		switch v.Interface().(type) {
		case *ast.Span, *ast.Repeat:
		default:
			if !v.IsNil() {
				return 1
			}
		}
	}
	return count
}

func FuzzStatement(f *testing.F) {
	for _, text := range corpus(f) {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		end := 0
		for _, token := range Tokens(text) {
			if token.Start < end || token.End <= token.Start || token.End > len(text) {
				t.Fatalf("a token at %v after one that ends at %d", token.Span, end)
			}
			end = token.End
		}
		end = 0
		for _, p := range Split(text) {
			if p.Lead < end || p.Start < p.Lead || p.End <= p.Start || p.End > len(text) {
				t.Fatalf("the piece %+v after one that ends at %d", p, end)
			}
			end = p.End
		}
		s, err := Statement(text)
		if err == nil {
			checkTree(t, text, s)
			return
		}
		e, ok := errors.AsType[*Error](err)
		if !ok || e.Offset < 0 || e.Offset > len(text) || strings.HasPrefix(e.Message, internalFailure) {
			t.Fatalf("%#v", err)
		}
	})
}
