package mapping

import (
	"slices"

	"github.com/gofd-lang/gofd/internal/slice"
	"github.com/gofd-lang/gofd/normalize/migration"
)

// A Node is what is known of a node's labels: it fits one of the cases. With no case there is no such node.
type Node []Labels

// Labels is one case.
type Labels struct {
	Has, Lacks []string
	// With Closed, the node has no label outside Only.
	Only   []string
	Closed bool
}

// AnyNode says nothing.
var AnyNode = Node{{}}

// mostCases bounds the work. Past it, less is known.
const mostCases = 32

// Labelled returns the nodes that have all the labels.
func Labelled(labels ...string) Node { return Node{{Has: labels}} }

// Exactly returns the nodes that have these labels and no other.
func Exactly(labels ...string) Node { return Node{{Has: labels, Only: labels, Closed: true}} }

// Without returns the nodes that have none of the labels.
func Without(labels ...string) Node { return Node{{Lacks: labels}} }

// Allowed returns the nodes that an assumption allows.
func Allowed(a migration.Assumption) Node {
	if a.Unlabelled {
		return Node{{Only: a.Labels, Closed: true}}
	}
	return slice.Map(a.Labels, func(label string) Labels { return Labels{Has: []string{label}, Only: a.Labels, Closed: true} })
}

func (a Labels) and(b Labels) (Labels, bool) {
	both := Labels{Has: With(a.Has, b.Has...), Lacks: With(a.Lacks, b.Lacks...), Only: a.Only, Closed: a.Closed || b.Closed}
	switch {
	case a.Closed && b.Closed:
		both.Only = slices.DeleteFunc(slices.Clone(a.Only), func(label string) bool { return !slices.Contains(b.Only, label) })
	case b.Closed:
		both.Only = b.Only
	}
	return both, !slices.ContainsFunc(both.Has, both.excludes)
}

func (a Labels) excludes(label string) bool {
	return slices.Contains(a.Lacks, label) || a.Closed && !slices.Contains(a.Only, label)
}

// implies reports whether each node of one case is of another.
func (a Labels) implies(b Labels) bool {
	return slice.Subset(b.Has, a.Has) && !slices.ContainsFunc(b.Lacks, func(label string) bool { return !a.excludes(label) }) &&
		(!b.Closed || a.Closed && slice.Subset(a.Only, b.Only))
}

func (n Node) and(other Node) Node {
	if len(n)*len(other) > mostCases*mostCases {
		return n
	}
	both := Node{}
	for _, a := range n {
		for _, b := range other {
			if c, ok := a.and(b); ok && !slices.ContainsFunc(both, c.implies) {
				both = append(both, c)
			}
		}
	}
	if len(both) > mostCases {
		return n
	}
	return both
}

// Or returns the nodes of either.
func (n Node) Or(other Node) Node {
	for _, c := range other {
		if !slices.ContainsFunc(n, c.implies) {
			n = append(slices.Clip(n), c)
		}
	}
	if len(n) > mostCases {
		return AnyNode
	}
	return n
}

// Has reports whether the node surely has all the labels.
func (n Node) Has(labels ...string) bool { return n.Is(Labelled(labels...)) }

// Is reports whether the node is surely one of the others.
func (n Node) Is(other Node) bool {
	return !slices.ContainsFunc(n, func(c Labels) bool { return !slices.ContainsFunc(other, c.implies) })
}

// Vague reports whether the node may have no label at all, for all that is known.
func (n Node) Vague() bool {
	return slices.ContainsFunc(n, func(c Labels) bool { return len(c.Has) == 0 })
}

// Relabelled returns what is still known once some labels may have been set, and others removed.
func (n Node) Relabelled(set, removed []string) Node {
	without := func(labels, gone []string) []string {
		return slices.DeleteFunc(slices.Clone(labels), func(label string) bool { return slices.Contains(gone, label) })
	}
	return slice.Map(n, func(c Labels) Labels {
		return Labels{Has: without(c.Has, removed), Lacks: without(c.Lacks, set), Only: With(c.Only, set...), Closed: c.Closed}
	})
}

// And returns the nodes that are of both, with all that follows from their labels.
func (m *Map) And(a, b Node) Node {
	all := Node{}
	for _, c := range a.and(b) {
		n := Node{c}
		for _, label := range c.Has {
			if implied, ok := m.implied[label]; ok {
				n = n.and(implied)
			}
			if m.sole[label] {
				n = n.and(Exactly(label))
			}
		}
		all = all.Or(n)
	}
	return all
}

// May reports whether one node can be of both.
func (m *Map) May(a, b Node) bool { return len(m.And(a, b)) > 0 }

// An Edge is what is known of an edge's type: it is one of the Types or, if Open, any but those.
type Edge struct {
	Types []string
	Open  bool
}

// OfTypes returns the edges with one of the types. With none given, it returns all.
func OfTypes(types []string) Edge { return Edge{Types: types, Open: len(types) == 0} }

// Admits reports whether the edge may have a type.
func (e Edge) Admits(typ string) bool { return slices.Contains(e.Types, typ) != e.Open }

// Not returns all other edges.
func (e Edge) Not() Edge { return Edge{e.Types, !e.Open} }

// And returns the edges that are of both.
func (e Edge) And(f Edge) Edge {
	switch {
	case e.Open && f.Open:
		return Edge{With(e.Types, f.Types...), true}
	case e.Open:
		e, f = f, e
	}
	return Edge{Types: slices.DeleteFunc(slices.Clone(e.Types), func(typ string) bool { return !f.Admits(typ) })}
}

// Or returns the edges of either.
func (e Edge) Or(f Edge) Edge { return e.Not().And(f.Not()).Not() }

// May reports whether one edge can be of both.
func (e Edge) May(f Edge) bool {
	both := e.And(f)
	return both.Open || len(both.Types) > 0
}

// Has reports whether the edge surely has all the types: there is none, or just one.
func (e Edge) Has(types ...string) bool { return !e.May(OfTypes(types).Not()) }
