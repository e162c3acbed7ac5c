package graph_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/gofd-lang/gofd/graph"
	"github.com/gofd-lang/gofd/internal/testing/graphtest"
)

var outputs = []string{"g.jsonl", "g.jsonl.gz", "g.cypher", "g.cypher.gz", "g.csv"}

func TestRoundTrip(t *testing.T) {
	for _, name := range outputs {
		t.Run(name, func(t *testing.T) {
			for _, g := range []*graph.Graph{awkwardFor(t, name), {}} {
				path := mustWrite(t, name, g)
				wantSame(t, g, mustRead(t, path))
				if strings.HasSuffix(name, ".gz") && !strings.HasPrefix(contentOf(t, path), "\x1f\x8b") {
					t.Error("the file is not gzipped")
				}
			}
		})
	}
}

func TestRandomValuesSurviveEveryFormat(t *testing.T) {
	for _, name := range outputs {
		g := withRandomValues(1100, &graph.Graph{}) // more than one statement of a script holds
		wantSame(t, g, mustRead(t, mustWrite(t, name, g)))
	}
}

func wantRefusal(t *testing.T, name string, g *graph.Graph, want string) {
	t.Helper()
	folder := t.TempDir()
	wantError(t, graph.WriteFile(filepath.Join(folder, name), g), want)
	if left, _ := os.ReadDir(folder); len(left) > 0 {
		t.Errorf("%s is left behind", left[0].Name())
	}
}

func TestAFormatSaysWhatItCannotHold(t *testing.T) {
	for _, c := range []struct{ name, pattern, want string }{
		{"g.cypher", "(n {k: bytes([1])})", `the node "n": property "k": a Cypher script cannot hold a byte array; JSON lines`},
		{"g.cypher", "({`UNIQUE IMPORT ID`: 1})", "needs that name"},
		{"g.csv", "()-[:T {k: ['a;b']}]->()", `an edge of the type "T": property "k": neo4j-admin's CSV cannot hold a list`},
		{"g.csv", "({k: ['']})", "cannot hold a list"},
		{"g.csv", "({k: []})", "an empty list"},
		{"g.csv", "({k: bytes([])})", "an empty list"},
		{"g.csv", "(:`A;B`)", "in a label"},
		{"g.csv", "({`size (m)`: 1})", "in a key"},
		{"g.graphml", "()", "the name must end in"},
	} {
		wantRefusal(t, c.name, graphtest.Parse(t, c.pattern), c.want)
	}
	wantRefusal(t, "g.cypher", &graph.Graph{Nodes: []*graph.Node{{Labels: []string{`a\u0060`}}}}, `cannot contain \u`)
}

func TestWriteRefusesABrokenGraph(t *testing.T) {
	set := func(v graph.Value) func(*graph.Graph) {
		return func(g *graph.Graph) { g.Edges[0].Properties.Set("k", v) }
	}
	for want, damage := range map[string]func(*graph.Graph){
		"the Go type int":          set(1),
		"not valid UTF-8":          set([]graph.Value{"\xff"}),
		"out of range for a date":  set(graph.Date{Year: 2023, Month: 2, Day: 29}),
		"out of range for a point": set(graph.Point{SRID: 1}),
		"holds one type":           set([]graph.Value{true, "a"}),
		"not in the graph":         func(g *graph.Graph) { g.Nodes = g.Nodes[1:] },
		"in the graph twice":       func(g *graph.Graph) { g.Nodes = append(g.Nodes, g.Nodes[0]) },
		"cannot be a label":        func(g *graph.Graph) { g.Edges[0].Type = "" },
	} {
		for _, name := range outputs {
			g := graphtest.Parse(t, "()-[:T]->()")
			damage(g)
			wantRefusal(t, name, g, want)
		}
	}
}

func TestCheckWritable(t *testing.T) {
	folder := files{"old.jsonl": "mine", "table.csv": ""}.write(t)
	for name, want := range map[string]string{
		"old.jsonl": "", "new.cypher.gz": "", "new.csv": "", "new/": "",
		"no/g.jsonl": "does not exist", "no/g.csv": "does not exist", "table.csv": "takes a folder", "./": "other files", ".": "is a folder", "g.xml": "must end in",
	} {
		if err := graph.CheckWritable(folder + "/" + name); want != "" {
			wantError(t, err, want)
		} else if err != nil {
			t.Error(err)
		}
	}
	if entries, _ := os.ReadDir(folder); len(entries) != 2 || contentOf(t, filepath.Join(folder, "old.jsonl")) != "mine" {
		t.Errorf("the folder has changed: %v", entries)
	}
}

func TestCSVReplacesOnlyItsOwnFolder(t *testing.T) {
	folder := mustWrite(t, "g.csv", graphtest.Parse(t, "({k: 1}), ({k: 'needs a second file'})"))
	small := graphtest.Parse(t, "(:A)")
	if err := graph.WriteFile(folder+"/", small); err != nil {
		t.Fatal(err)
	}
	wantSame(t, small, mustRead(t, folder))

	folder = files{"table.csv": "a\nmine\n"}.write(t)
	wantError(t, graph.WriteFile(folder+"/", small), `other files, such as "table.csv"`)
	wantError(t, graph.WriteFile(filepath.Join(folder, "table.csv"), small), "takes a folder")
	wantSame(t, graphtest.Parse(t, "(:table {a: 'mine'})"), mustRead(t, folder))
}
