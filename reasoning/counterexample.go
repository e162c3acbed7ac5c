package reasoning

import (
	"slices"
	"strconv"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/graph"
	"github.com/gofd-lang/gofd/reasoning/internal/engine"
)

// A Counterexample is a graph that satisfies a set of dependencies and violates
// another. It is at most two copies of that one's scope. Its values are small
// integers, its nodes have the IDs n1, n2, …, and its edges e1, e2, ….
type Counterexample struct {
	Graph *graph.Graph
	// Matches agree on the determinant but not on the dependents. Each has,
	// for each object of the scope, the ID of a node or an edge.
	Matches [2][]string
}

// Refute returns a counterexample to phi, or nil if the dependencies imply it.
func (r *Reasoner) Refute(phi gofd.Dependency) (*Counterexample, error) {
	return ask(r, phi, func(g engine.Goal) (*Counterexample, error) {
		found, err := r.engine.Refute(r.ctx, g)
		if found == nil {
			return nil, err
		}
		return build(found, r.engine.UnusedType()), nil
	})
}

func build(found *engine.Counterexample, unusedType string) *Counterexample {
	g := &graph.Graph{}
	ids, nodes := make([]string, len(found.Objects)), make([]*graph.Node, len(found.Objects))
	for i, o := range found.Objects {
		if !o.Edge {
			ids[i] = "n" + strconv.Itoa(len(g.Nodes)+1)
			nodes[i] = &graph.Node{ID: ids[i], Labels: o.Labels, Properties: properties(o)}
			g.Nodes = append(g.Nodes, nodes[i])
		}
	}
	for i, o := range found.Objects {
		if o.Edge {
			ids[i] = "e" + strconv.Itoa(len(g.Edges)+1)
			types := append(slices.Clip(o.Labels), unusedType)
			g.Edges = append(g.Edges, &graph.Edge{ID: ids[i], Type: types[0], Source: nodes[o.Source], Target: nodes[o.Target], Properties: properties(o)})
		}
	}
	c := &Counterexample{Graph: g}
	for side, match := range found.Matches {
		for _, i := range match {
			c.Matches[side] = append(c.Matches[side], ids[i])
		}
	}
	return c
}

func properties(o engine.Object) graph.Properties {
	var ps graph.Properties
	for _, v := range o.Values {
		ps = append(ps, graph.Property{Key: v.Key, Value: int64(v.Number)})
	}
	return ps
}
