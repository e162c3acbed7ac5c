package engine

import (
	"slices"

	"github.com/gofd-lang/gofd/gofd"
)

// These are for a copy that may be there already, in whole or in part.

// A Hop is an edge of a type to a node with a label or, with Reverse, from one.
type Hop struct {
	Type, Label string
	Reverse     bool
}

// Follow adds a hop from one of p's nodes, and returns its edge and its other end.
func (p *Pattern) Follow(from int, h Hop) (edge, node int) {
	if node = p.Node(h.Label); h.Reverse {
		return p.Edge(node, from, h.Type), node
	}
	return p.Edge(from, node, h.Type), node
}

// Bring adds to p an object that stands for one of another pattern, and returns it with the bindings that say so.
func (p *Pattern) Bring(outer Pattern, object int) (inner int, bind []Binding) {
	p.Objects = slices.Clone(p.Objects)
	if inner = p.Node(); outer.Objects[object].Edge {
		o, target := outer.Objects[object], p.Node()
		bind = []Binding{{inner, o.Source}, {target, o.Target}}
		inner = p.Edge(inner, target)
	}
	return inner, append(bind, Binding{inner, object})
}

// From is true if a node has the hop.
func (h Hop) From(node int) In {
	var p Pattern
	start := p.Node()
	p.Follow(start, h)
	return In{Pattern: p, Bind: []Binding{{Inner: start, Outer: node}}}
}

// Tie makes a link that starts at any node of the first match, and that may be there
// already. If that node has such a hop to another node than the link's, it does nothing.
type Tie struct {
	Link
	Start int
	// Existing is set if no node is to be created. Exactly one must agree on Key, and needs an [Index].
	// It gets those of Rest that it lacks, each with its key in Added set to true.
	Existing bool
	Added    []string
	Mark     string // a key to set to true on the edge, if that is new
}

// Give writes values to a node of each match that lacks them, each with its key in Added set to true.
type Give struct {
	Via   In
	Onto  int
	Fill  []Field
	Added []string
}

// Cut deletes an edge of each match.
type Cut struct {
	Via  In
	Edge int
}

// Applies implements [Op].
func (t Tie) Applies() Cond { return t.Via }

// Applies implements [Op].
func (g Give) Applies() Cond { return g.Via }

// Applies implements [Op].
func (c Cut) Applies() Cond { return c.Via }

type (
	// Index creates a range index, unless the keys have one, and waits until it can be used.
	Index Unique
	// Unindex drops the index with the name, if it is there.
	Unindex Unique
)

func (Index) action()   {}
func (Unindex) action() {}

// Items are the parts of one value, each on a fact that a node has a hop to.
// They are in the order of their positions, and those without one come last, by value.
type Items struct {
	Hop
	Start     int
	Key       string // on the facts
	Position  string // on the edges
	Separator string // joins them to a string; without one they are a list
}

// Spread links the start to a fact for each item of a value in the first match: all or none.
// It does nothing if the start has such a hop already.
type Spread struct {
	Items
	Via    In
	Value  gofd.Ref
	Remove []string // the anchor's keys that go when the links are made
}

// Applies implements [Op].
func (s Spread) Applies() Cond { return s.Via }

type (
	// Spells is true if a property is identical to what the items give when they are put together.
	Spells struct {
		Ref   gofd.Ref
		Items Items
	}
	// Unlistable is true if no property can hold the items as they are: they are of
	// several types, or lists, or not strings where there is a separator.
	Unlistable Items
)

func (Spells) cond()     {}
func (Unlistable) cond() {}

// Each has a [Grouping] look at the items of its one determinant, which is its one dependent too.
// Each item then counts as a match.
type Each struct {
	Separator string
	Per       []gofd.Ref // of the matches that agree on these, only one counts
	Where     All        // on the item, as if its holder had nothing else
}
