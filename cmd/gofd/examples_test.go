package main

import (
	"encoding/json"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/graph"
)

// The sizes after normalization, worked out from each example's graph.
var examples = map[string]graph.Size{
	"within-n":      {Nodes: 8, Edges: 5, NodeProperties: 11},
	"within-e":      {Nodes: 9, Edges: 12, NodeProperties: 11},
	"between-n-ep":  {Nodes: 4, Edges: 4, NodeProperties: 6, EdgeProperties: 4},
	"between-np-ep": {Nodes: 7, Edges: 7, NodeProperties: 9, EdgeProperties: 4},
	"between-ep-np": {Nodes: 10, Edges: 12, NodeProperties: 12},
	"between-ep-n":  {Nodes: 13, Edges: 12, NodeProperties: 13},
	"parcels":       {Nodes: 33, Edges: 77, NodeProperties: 92, EdgeProperties: 54},
}

func TestExamples(t *testing.T) {
	paths, err := filepath.Glob("../../examples/*.gofd")
	if err != nil || len(paths) != len(examples) {
		t.Fatalf("found the examples %v, %v; want %d", paths, err, len(examples))
	}
	for _, path := range paths {
		name := strings.TrimSuffix(filepath.Base(path), ".gofd")
		t.Run(name, func(t *testing.T) {
			dir := t.TempDir()
			out, schemaOut, back := filepath.Join(dir, "out.jsonl"), filepath.Join(dir, "out.gofd"), filepath.Join(dir, "back.jsonl")
			succeed(t, nil, "check", path)
			succeed(t, nil, "fmt", "--check", path)

			p := command(t, nil, "normalize", path, "--apply", "--out", out, "--schema-out", schemaOut, "--format", "json")
			p.Stderr = nil
			var plan struct{ Steps []struct{ Classes []string } }
			if err := json.Unmarshal([]byte(p.start().exits(exitYes).String()), &plan); err != nil {
				t.Fatal(err)
			}
			if name != "parcels" && (len(plan.Steps) != 1 || !slices.Equal(plan.Steps[0].Classes, []string{name})) {
				t.Errorf("the steps are %v", plan.Steps)
			}
			if got := readGraph(t, out).Size(); got != examples[name] {
				t.Errorf("got %+v, want %+v", got, examples[name])
			}
			succeed(t, nil, "validate", schemaOut, "--graph", out)

			succeed(t, nil, "undo", "--graph", out, "--apply", "--out", back)
			text, err := os.ReadFile(path)
			if err != nil {
				t.Fatal(err)
			}
			sample := filepath.Join(filepath.Dir(path), gofd.Parse(string(text)).Graph.Path.Text)
			wantGraph(t, readGraph(t, sample), readGraph(t, back))
		})
	}
}
