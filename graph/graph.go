package graph

import (
	"slices"
	"strings"
)

// A Graph is a property graph held in memory.
type Graph struct {
	Nodes []*Node
	Edges []*Edge
}

// A Node is a vertex with labels and properties.
type Node struct {
	ID         string // as in the file it came from; empty for a new node
	Labels     []string
	Properties Properties
}

// An Edge is a directed relationship with one type.
type Edge struct {
	ID             string // as in the file it came from; empty for a new edge
	Type           string
	Source, Target *Node
	Properties     Properties
}

// HasLabel reports whether n has the label.
func (n *Node) HasLabel(label string) bool { return slices.Contains(n.Labels, label) }

// Internal reports whether n is one of gofd's own bookkeeping nodes, which
// have a label that starts with _Gofd. Scopes and counts do not see them.
func (n *Node) Internal() bool {
	for _, label := range n.Labels {
		if strings.HasPrefix(label, "_Gofd") {
			return true
		}
	}
	return false
}

// InternalKey reports whether key is one of gofd's own, which start with _gofd.
func InternalKey(key string) bool { return strings.HasPrefix(key, "_gofd") }

// A Size counts the objects of a graph and their properties.
type Size struct {
	Nodes          int64 `json:"nodes"`
	Edges          int64 `json:"edges"`
	NodeProperties int64 `json:"nodeProperties"`
	EdgeProperties int64 `json:"edgeProperties"`
}

// Size counts g, without internal nodes, the edges that touch them, and internal keys.
func (g *Graph) Size() Size {
	var s Size
	for _, n := range g.Nodes {
		if !n.Internal() {
			s.Nodes++
			s.NodeProperties += n.Properties.countVisible()
		}
	}
	for _, e := range g.Edges {
		if !e.Source.Internal() && !e.Target.Internal() {
			s.Edges++
			s.EdgeProperties += e.Properties.countVisible()
		}
	}
	return s
}

// Clone returns a copy of g, in the same order, that shares only values with it.
func (g *Graph) Clone() *Graph {
	c := &Graph{Nodes: make([]*Node, len(g.Nodes)), Edges: make([]*Edge, len(g.Edges))}
	copyOf := make(map[*Node]*Node, len(g.Nodes))
	for i, n := range g.Nodes {
		c.Nodes[i] = &Node{n.ID, slices.Clone(n.Labels), slices.Clone(n.Properties)}
		copyOf[n] = c.Nodes[i]
	}
	for i, e := range g.Edges {
		c.Edges[i] = &Edge{e.ID, e.Type, copyOf[e.Source], copyOf[e.Target], slices.Clone(e.Properties)}
	}
	return c
}

// A Property is a key and its value.
type Property struct {
	Key   string
	Value Value
}

// Properties are the properties of a node or an edge. Keys are distinct, and
// no value is nil. The order is kept when a graph is written, but means nothing.
type Properties []Property

// Get returns the value of key, and whether there is one.
func (ps Properties) Get(key string) (Value, bool) {
	if i := ps.index(key); i >= 0 {
		return ps[i].Value, true
	}
	return nil, false
}

// Set gives key the value v, in place of any that it had.
func (ps *Properties) Set(key string, v Value) {
	if i := ps.index(key); i >= 0 {
		(*ps)[i].Value = v
		return
	}
	*ps = append(*ps, Property{key, v})
}

// Delete removes key, if it is there.
func (ps *Properties) Delete(key string) {
	if i := ps.index(key); i >= 0 {
		*ps = slices.Delete(*ps, i, i+1)
	}
}

func (ps Properties) index(key string) int {
	for i := range ps {
		if ps[i].Key == key {
			return i
		}
	}
	return -1
}

func (ps Properties) countVisible() int64 {
	var n int64
	for i := range ps {
		if !InternalKey(ps[i].Key) {
			n++
		}
	}
	return n
}
