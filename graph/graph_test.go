package graph_test

import (
	"bytes"
	"math"
	"testing"

	"github.com/gofd-lang/gofd/graph"
	"github.com/gofd-lang/gofd/internal/testing/graphtest"
)

func TestSizeLeavesOutTheRecord(t *testing.T) {
	g := graphtest.Parse(t, "(:_GofdRun {v: 1})-[:R {v: 1}]->(a {x: 1, y: 2, _gofd1: 1})-[:T {w: 1, _gofd2: 1}]->(a)")
	if got, want := g.Size(), (graph.Size{Nodes: 1, Edges: 1, NodeProperties: 2, EdgeProperties: 1}); got != want {
		t.Errorf("Size = %+v, want %+v", got, want)
	}
}

func TestEditingACloneLeavesTheOriginal(t *testing.T) {
	const pattern = "(:A {x: 1, y: 2})-[:T {w: 1}]->()"
	g := graphtest.Parse(t, pattern)
	clone := g.Clone()
	e := clone.Edges[0]
	e.Source.Labels[0] = "B"
	e.Source.Properties.Delete("x")
	e.Properties.Set("w", "new")
	e.Target.Properties.Set("z", true)
	wantSame(t, graphtest.Parse(t, pattern), g)
	wantSame(t, graphtest.Parse(t, "(:B {y: 2})-[:T {w: 'new'}]->({z: true})"), clone)
}

// The rest of Agree is tested against Neo4j.
func TestAgree(t *testing.T) {
	for _, c := range []struct {
		a, b             graph.Value
		agree, identical bool
	}{
		{math.NaN(), math.Float64frombits(0xFFF8000000000002), true, true},
		{[]byte{1, 255}, []graph.Value{int64(1), int64(-1)}, true, false},
		{int64(1), 1.0, true, false},
		{nil, nil, true, true},
		{nil, "", false, false},
	} {
		if graph.Agree(c.a, c.b) != c.agree || graph.Identical(c.a, c.b) != c.identical {
			t.Errorf("%#v and %#v: want Agree %v and Identical %v", c.a, c.b, c.agree, c.identical)
		}
	}
}

func TestNoKeyIsAPrefixOfAnother(t *testing.T) {
	values := graphtest.Parse(t, graphtest.EveryValue).Nodes[0].Properties
	for _, a := range values {
		for _, b := range values {
			if !graph.Agree(a.Value, b.Value) && bytes.HasPrefix(graph.AppendKey(nil, a.Value), graph.AppendKey(nil, b.Value)) {
				t.Errorf("the key of %s starts with that of %s", a.Key, b.Key)
			}
		}
	}
}
