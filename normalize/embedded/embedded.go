// Package embedded is the store for a graph that is held in memory.
//
//	g, err := graph.ReadFiles("courses.jsonl")
//	store := embedded.New(g)
//	plan, err := normalize.Prepare(ctx, store, schema, normalize.Options{})
//	report, err := normalize.Apply(ctx, store, plan, normalize.Pace{})
//	err = graph.WriteFile("normalized.jsonl", g)
//
// A run's record is a node of the graph, so a graph that is written to a file
// and read again can still be undone.
package embedded

import (
	"github.com/gofd-lang/gofd/graph"
	"github.com/gofd-lang/gofd/normalize/internal/engine"
)

// A Store works on a graph in place. The graph may be edited between calls, but
// not during one. Calls that only read it may run side by side.
type Store struct {
	graph *graph.Graph
}

// New returns a store for g.
func New(g *graph.Graph) *Store { return &Store{g} }

// Engine is for package normalize.
func (s *Store) Engine() engine.Engine { return &memory{graph: s.graph} }
