// Package layers_test enforces the boundaries in docs/architecture.md.
package layers_test

import (
	"os/exec"
	"slices"
	"strings"
	"testing"
)

const module = "github.com/gofd-lang/gofd/"

// A layer may import only itself and those after it. It holds the packages under
// its folders, unless a longer entry names them.
var layers = [][]string{
	{"internal/bench", "editors/internal"},
	{"cmd"},
	{"lsp"},
	{"internal/change", "internal/ide"},
	{"internal/connection", "internal/present/diagram", "internal/present/explain", "internal/present/view", "internal/present/report"},
	{"normalize/discover", "normalize/embedded", "normalize/neo4j"},
	{"normalize"},
	{"normalize/internal"},
	{"normalize/migration"},
	{"normalize/internal/arrange", "internal/schematext"},
	{"reasoning"},
	{"gofd"},
	{"grammar"},
	{"internal/testing/graphtest", "internal/testing/workload"},
	{"graph"},
	{"docs/findings", "internal/codes", "internal/cypher", "internal/headroom", "internal/nearest", "internal/present", "internal/reified", "internal/remedy", "internal/slice", "internal/textfile"},
	{"internal/testing/compat", "internal/testing/datasets", "internal/testing/layers", "internal/testing/lsptest", "internal/testing/manual", "internal/testing/neo4jtest"},
}

// Only these packages, tests aside, may import what is under each path.
var importers = map[string][]string{
	"github.com/antlr4-go":                {"gofd", "grammar"},
	module + "grammar":                    {"gofd"},
	"go.lsp.dev":                          {"lsp", "internal/testing/lsptest"},
	"github.com/neo4j":                    {"normalize/neo4j", "internal/testing/neo4jtest", "internal/bench", "editors/internal"},
	module + "internal/testing/neo4jtest": {"internal/testing/neo4jtest", "internal/bench", "editors/internal"},
	"testing":                             {"internal/testing/datasets", "internal/testing/graphtest", "internal/testing/lsptest", "internal/testing/manual", "internal/testing/neo4jtest"},
}

var (
	pure        = []string{"gofd", "reasoning"}
	inputOutput = []string{"os", "net", "syscall", "log", "io/ioutil", module + "internal/textfile"}
)

func under(path string, folders ...string) bool {
	return slices.ContainsFunc(folders, func(folder string) bool { return strings.HasPrefix(path+"/", folder+"/") })
}

func layerOf(t *testing.T, pkg string) int {
	t.Helper()
	found, longest := -1, 0
	for i, layer := range layers {
		for _, folder := range layer {
			if under(pkg, folder) && len(folder) > longest {
				found, longest = i, len(folder)
			}
		}
	}
	if found < 0 {
		t.Fatalf("%s is in no layer", pkg)
	}
	return found
}

func TestImports(t *testing.T) {
	out, err := exec.CommandContext(t.Context(), "go", "list", "-f", `{{.ImportPath}} {{join .Imports " "}}`, module+"...").Output()
	if err != nil || len(out) == 0 {
		t.Fatalf("go list: %v", err)
	}
	for line := range strings.Lines(string(out)) {
		fields := strings.Fields(line)
		pkg := strings.TrimPrefix(fields[0], module)
		layer := layerOf(t, pkg)
		for _, imported := range fields[1:] {
			if own, ok := strings.CutPrefix(imported, module); ok && layerOf(t, own) < layer {
				t.Errorf("%s imports %s, which is above it", pkg, own)
			}
			for path, allowed := range importers {
				if under(imported, path) && !under(pkg, allowed...) {
					t.Errorf("%s imports %s, which only %v may", pkg, imported, allowed)
				}
			}
			if under(pkg, pure...) && under(imported, inputOutput...) {
				t.Errorf("%s must do no I/O, but imports %s", pkg, imported)
			}
		}
	}
}
