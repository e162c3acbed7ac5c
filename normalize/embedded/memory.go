package embedded

import (
	"slices"
	"sync"

	"github.com/gofd-lang/gofd/graph"
	"github.com/gofd-lang/gofd/normalize/internal/engine"
)

// memory is the engine. It lives for one call, so it never sees an edit from outside.
type memory struct {
	graph *graph.Graph

	once         sync.Once
	nodes, edges []*object
	deleted      bool
}

// An object is a node or an edge with its neighbours. A node's edges form two
// chains, which takes half the memory of two slices.
type object struct {
	node *graph.Node
	edge *graph.Edge
	ends [2]*object // an edge's source and target; a node's first edge out and in
	next [2]*object // the next edge out of the source, and into the target
	// number is the place in the graph at the start, or -1 once deleted.
	number int64
}

const (
	out = iota
	in
)

func (m *memory) objects(edges bool) []*object {
	m.once.Do(func() {
		of := make(map[*graph.Node]*object, len(m.graph.Nodes))
		m.nodes, m.edges = make([]*object, len(m.graph.Nodes)), make([]*object, len(m.graph.Edges))
		for i, n := range m.graph.Nodes {
			m.nodes[i] = &object{node: n, number: int64(i)}
			of[n] = m.nodes[i]
		}
		for i, e := range slices.Backward(m.graph.Edges) {
			m.edges[i] = connect(e, of[e.Source], of[e.Target], i)
		}
	})
	if edges {
		return m.edges
	}
	return m.nodes
}

func connect(e *graph.Edge, source, target *object, number int) *object {
	o := &object{edge: e, ends: [2]*object{source, target}, next: [2]*object{source.ends[out], target.ends[in]}, number: int64(number)}
	source.ends[out], target.ends[in] = o, o
	return o
}

func (m *memory) addNode(label string, ps graph.Properties) *object {
	o := &object{node: &graph.Node{Labels: []string{label}, Properties: ps}, number: int64(len(m.objects(false)))}
	m.nodes = append(m.nodes, o)
	return o
}

func (m *memory) delete(o *object) { o.number, m.deleted = -1, true }

// flush makes the graph show what was added and deleted.
func (m *memory) flush() {
	if m.deleted {
		m.nodes, m.edges = slices.DeleteFunc(m.nodes, (*object).gone), slices.DeleteFunc(m.edges, (*object).gone)
		for i, n := range m.nodes {
			n.ends, n.number = [2]*object{}, int64(i)
		}
		for i, e := range slices.Backward(m.edges) {
			e.next, e.number = [2]*object{e.ends[out].ends[out], e.ends[in].ends[in]}, int64(i)
			e.ends[out].ends[out], e.ends[in].ends[in] = e, e
		}
		m.graph.Nodes, m.graph.Edges, m.deleted = nil, nil, false
	}
	m.graph.Nodes = slices.Grow(m.graph.Nodes, len(m.nodes)-len(m.graph.Nodes))
	for _, n := range m.nodes[len(m.graph.Nodes):] {
		m.graph.Nodes = append(m.graph.Nodes, n.node)
	}
	m.graph.Edges = slices.Grow(m.graph.Edges, len(m.edges)-len(m.graph.Edges))
	for _, e := range m.edges[len(m.graph.Edges):] {
		m.graph.Edges = append(m.graph.Edges, e.edge)
	}
}

func (o *object) gone() bool { return o.number < 0 }

// each calls f for a node's edges in one direction, until it returns false.
func (o *object) each(direction int, f func(edge *object) bool) bool {
	for e := o.ends[direction]; e != nil; e = e.next[direction] {
		if !e.gone() && !f(e) {
			return false
		}
	}
	return true
}

func (o *object) properties() *graph.Properties {
	if o.edge != nil {
		return &o.edge.Properties
	}
	return &o.node.Properties
}

// value returns nil for a missing key.
func (o *object) value(key string) graph.Value {
	v, _ := o.properties().Get(key)
	return v
}

func (o *object) hasLabel(label string) bool {
	if o.edge != nil {
		return o.edge.Type == label
	}
	return o.node.HasLabel(label)
}

// Number implements [engine.Identity].
func (o *object) Number() int64 { return o.number }

// Describe implements [engine.Identity].
func (o *object) Describe() engine.Object {
	if o.edge != nil {
		return engine.Object{ID: o.edge.ID, Edge: true, Labels: []string{o.edge.Type}, Properties: o.edge.Properties}
	}
	return engine.Object{ID: o.node.ID, Labels: o.node.Labels, Properties: o.node.Properties}
}
