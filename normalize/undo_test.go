package normalize_test

import (
	"errors"
	"testing"

	"github.com/gofd-lang/gofd/graph"
	"github.com/gofd-lang/gofd/internal/testing/graphtest"
	"github.com/gofd-lang/gofd/normalize"
)

// One of each kind of holder and copy.
const (
	mixedSchema = nodeSchema + "\n()-[e:T:k]->(p:P:v) :: e.k => p.v\n(s:S)-[u:U:w]->() :: s => u.w"
	mixedGraph  = `(:N {id: 1, a: 1, b: 'x'}), (:N {id: 2, a: 1, b: 'x'}), (:N {id: 3, a: 2, b: 'y'}),
		(s:S)-[:T {k: 1}]->(p:P {v: 5}), (s)-[:T {k: 2}]->(p), (s)-[:U {w: 7}]->(p), (s)-[:U]->(s)`
)

func the(g *graph.Graph, label, key string, value graph.Value) *graph.Node {
	for _, n := range labelled(g, label) {
		if v, _ := n.Properties.Get(key); graph.Identical(v, value) {
			return n
		}
	}
	panic("no such node")
}

func first(g *graph.Graph, label string) *graph.Node { return labelled(g, label)[0] }

func connect(g *graph.Graph, source *graph.Node, typ string, target *graph.Node) {
	g.Edges = append(g.Edges, &graph.Edge{Type: typ, Source: source, Target: target})
}

func edgesOf(g *graph.Graph, typ string) []*graph.Edge {
	var edges []*graph.Edge
	for _, e := range g.Edges {
		if e.Type == typ {
			edges = append(edges, e)
		}
	}
	return edges
}

func cut(g *graph.Graph, drop func(*graph.Edge) bool) {
	kept := g.Edges[:0]
	for _, e := range g.Edges {
		if !drop(e) {
			kept = append(kept, e)
		}
	}
	g.Edges = kept
}

func TestUndoKeepsEdits(t *testing.T) {
	onBothStores(t, func(s *subject) {
		s.load(mixedGraph)
		s.normalize(mixedSchema)
		s.edit(func(g *graph.Graph) {
			fact := the(g, "NA", "a", int64(1))
			fact.Properties.Set("b", "changed")
			the(g, "NA", "a", int64(2)).Properties.Delete("b")
			added := &graph.Node{Labels: []string{"New"}}
			g.Nodes = append(g.Nodes, added)
			connect(g, added, "HAS_A", fact)
			first(g, "S").Properties.Set("w", int64(8))
			connect(g, first(g, "S"), "U", added)
			for _, r := range labelled(g, "T") {
				r.Properties.Set("note", true)
			}
		})
		s.undo()
		s.is(graphtest.Parse(s, `(:N {id: 1, a: 1, b: 'changed'}), (:N {id: 2, a: 1, b: 'changed'}), (:N {id: 3, a: 2}), (n:New {a: 1, b: 'changed'}),
			(s:S)-[:T {k: 1, note: true}]->(p:P {v: 5}), (s)-[:T {k: 2, note: true}]->(p), (s)-[:U {w: 8}]->(p), (s)-[:U]->(s), (s)-[:U {w: 8}]->(n)`))
	})
}

func TestUndoRefusesToLose(t *testing.T) {
	edits := []struct {
		name, words string
		edit        func(*graph.Graph)
	}{
		{"an edge at a fact", "NA with an added edge", func(g *graph.Graph) { connect(g, first(g, "NA"), "X", first(g, "P")) }},
		{"a key on a fact", "NA with an added label or property", func(g *graph.Graph) { first(g, "NA").Properties.Set("z", true) }},
		{"a label on a fact", "TK with an added label or property", func(g *graph.Graph) { first(g, "TK").Labels = []string{"TK", "Z"} }},
		{"an edge at a reified node", "T with an added label or edge", func(g *graph.Graph) { connect(g, first(g, "P"), "X", first(g, "T")) }},
		{"a second target", "without exactly one", func(g *graph.Graph) { connect(g, first(g, "T"), "TGT_T", first(g, "S")) }},
		{"no source", "without exactly one", func(g *graph.Graph) { cut(g, func(e *graph.Edge) bool { return e.Type == "SRC_T" }) }},
		{"a key on a link", "HAS_A with properties", func(g *graph.Graph) { edgesOf(g, "HAS_A")[0].Properties.Set("z", true) }},
		{"a key on an end", "TGT_T with properties", func(g *graph.Graph) { edgesOf(g, "TGT_T")[0].Properties.Set("z", true) }},
		{"another value on the holder", "two values for a", func(g *graph.Graph) { the(g, "N", "id", int64(1)).Properties.Set("a", 1.0) }},
		{"another value on an edge", "1 edge with two values for w", func(g *graph.Graph) {
			for _, e := range edgesOf(g, "U") {
				e.Properties.Set("w", int64(0))
			}
		}},
		{"two copies that differ", "two values for v", func(g *graph.Graph) { first(g, "TK").Properties.Set("v", int64(6)) }},
		{"two links", "two HAS_A edges", func(g *graph.Graph) { connect(g, the(g, "N", "id", int64(3)), "HAS_A", the(g, "NA", "a", int64(1))) }},
		{"a fact without a holder", "a has no holder left", func(g *graph.Graph) {
			cut(g, func(e *graph.Edge) bool { return e.Source == the(g, "N", "id", int64(3)) })
		}},
		{"a copy without an edge", "w has no holder left", func(g *graph.Graph) { cut(g, func(e *graph.Edge) bool { return e.Type == "U" }) }},
	}
	onBothStores(t, func(s *subject) {
		s.load(mixedGraph)
		s.normalize(mixedSchema)
		normalized := s.get()
		for _, tt := range edits {
			s.Log(tt.name)
			edited := normalized.Clone()
			tt.edit(edited)
			s.put(edited)
			plan := s.prepareUndo()
			mention(s, plan.Refusals, tt.words)
			if _, err := normalize.Undo(s.Context(), s.store, plan, normalize.Pace{}); !errors.Is(err, normalize.ErrRefused) {
				s.Errorf("Undo gave %v", err)
			}
			s.is(edited)
		}
	})
}

func TestNothingToUndo(t *testing.T) {
	onBothStores(t, func(s *subject) {
		before := s.load(`(:N)`)
		if plan := s.normalize(nodeSchema); plan.Changes || s.prepareUndo().Run != 0 {
			s.Error("a run without a match left a record")
		}
		s.undo()
		s.is(before)
	})
}

func TestRunsAreUndoneLatestFirst(t *testing.T) {
	onBothStores(t, func(s *subject) {
		before := s.load(`(:N {a: 1, b: 2, c: 3}), (:N {a: 4, b: 2, c: 3}), ({b: 2, c: 3})`)
		s.normalize("(n:N:a&b&c) :: n.a => n.b, n.c")
		between := s.get()
		// This scope names no label, so it must not take the facts for holders.
		if plan := s.normalize("(x::b&c) :: x.b => x.c"); plan.Steps[0].Counts.Matches != 1 {
			s.Errorf("counts: %+v", plan.Steps[0].Counts)
		}
		s.normalize("(f:NA:b&c) :: f.b => f.c")
		if status := must(normalize.StatusOf(s.Context(), s.store))(s); status != (normalize.Status{Runs: 3}) {
			s.Errorf("status: %+v", status)
		}
		s.undo()
		s.undo()
		s.is(between)
		s.undo()
		s.is(before)
	})
}

func TestUndoOfAStoppedExtensionRefusesToLose(t *testing.T) {
	s := inMemory(t)
	s.load(`(:N {a: 1, b: 2})`)
	s.normalize(nodeSchema)
	s.edit(func(g *graph.Graph) { g.Edges = nil })
	s.put(join(s.get(), graphtest.Parse(t, `(:N {a: 3, b: 4})`)))
	s.stopWhen(func(p normalize.Progress) bool { return p.Done > 0 }, s.applying(s.prepare(nodeSchema)))
	mention(t, s.prepareUndo().Refusals, "no holder left", "b: 2")
}
