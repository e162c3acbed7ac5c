package engine

import "slices"

// An Action is one phase of work. Doing it again does no harm.
type Action interface{ action() }

type (
	// Save writes a record, in place of any with its number.
	Save Record
	// Forget deletes the record with a number.
	Forget int64
	// Constrain creates a uniqueness constraint, unless it is there.
	Constrain Unique
	// Unconstrain drops a uniqueness constraint, if it is there.
	Unconstrain Unique

	// A Pass visits the nodes, or the edges, to which one of its operations
	// applies when it starts. Each batch of them is locked and goes through
	// all the operations, in order and in one transaction. An operation tests
	// its condition again, so a change in the meantime is respected.
	Pass struct {
		Title string
		Edges bool
		Ops   []Op
		// Visits, if set, finds the anchors more cheaply than the operations' conditions would.
		Visits *Set
	}
)

func (Save) action()        {}
func (Forget) action()      {}
func (Constrain) action()   {}
func (Unconstrain) action() {}
func (Pass) action()        {}

// Unique is a uniqueness constraint on nodes.
type Unique struct {
	Name, Label string
	Keys        []string
}

// An Op changes the anchor of a frame, and what is next to it.
type Op interface {
	// Applies is the condition under which a pass visits an anchor for this
	// operation's sake.
	Applies() Cond
}

// Write changes the anchor if Via has a match, and takes values from the first.
type Write struct {
	Via  In
	Fill []Field // set on the anchor where it lacks the key
	// Overwrite has Fill set each key all the same, or remove it if there is no value.
	Overwrite bool
	Mark      string   // a key to set to true
	Remove    []string // keys
	Delete    []int    // objects of the match
}

// Attach links the anchor to facts. All links are found before any is made. An
// edge that gets one is replaced by a node, as Reify says, and so is one that Bare has a match for.
type Attach struct {
	Reify *Reification
	Links []Link
	Bare  []In
}

// A Link is an edge to make if Via has a match. The first match gives the
// fields. Its fact is created unless one agrees with it on Key, and there is no
// link unless the fact is identical to it in all the fields.
type Link struct {
	Via       In
	Label     string
	Key, Rest []Field
	Unique    [][]Field // all keys of the facts; there is no link if a new one would break any, or not fit its index
	Type      string
	Reverse   bool
	Remove    []string // the anchor's keys that go when the link is made
}

// Hop returns the link's edge.
func (l Link) Hop() Hop { return Hop{l.Type, l.Label, l.Reverse} }

// Fact returns the test for the link's fact, on a match of Via.
func (l Link) Fact() HasFact {
	return HasFact{Label: l.Label, Key: l.Key, Same: slices.Concat(l.Key, l.Rest)}
}

// Unreify turns a node back into an edge, if it has nothing that an edge cannot keep.
type Unreify Reification

// The objects of [Unreify.Via], after the anchor.
const (
	UnreifySource = iota + 1
	UnreifyTarget
	UnreifyIn
	UnreifyOut
)

// Via matches the node with its two edges.
func (u Unreify) Via() In {
	var p Pattern
	node, source, target := p.Node(u.Label), p.Node(), p.Node()
	p.Edge(source, node, u.Source)
	p.Edge(node, target, u.Target)
	return p.And(Degree{node, 2}, Not{OtherLabel{node, []string{u.Label}}}, Not{OtherKey{Object: UnreifyIn}}, Not{OtherKey{Object: UnreifyOut}}).At(node)
}

// A Reification names the parts of (a)-[:Source]->(:Label)-[:Target]->(b),
// which stands for (a)-[:Type]->(b).
type Reification struct {
	Type, Label, Source, Target string
}

// Applies implements [Op].
func (w Write) Applies() Cond { return w.Via }

// Applies implements [Op].
func (a Attach) Applies() Cond {
	var conds Any
	for _, l := range a.Links {
		conds = append(conds, l.Via)
	}
	for _, via := range a.Bare {
		conds = append(conds, via)
	}
	if a.Reify != nil {
		return All{HasLabel{Anchor, a.Reify.Type}, conds}
	}
	return conds
}

// Applies implements [Op].
func (u Unreify) Applies() Cond { return HasLabel{Anchor, u.Label} }

// Set returns the objects that p visits.
func (p Pass) Set() Set {
	if p.Visits != nil {
		return *p.Visits
	}
	var conds Any
	for _, op := range p.Ops {
		conds = append(conds, op.Applies())
	}
	return Set{Edges: p.Edges, Where: conds}
}

// Deletes reports whether an operation may delete an object.
func Deletes(op Op) bool {
	w, writes := op.(Write)
	_, cuts := op.(Cut)
	return cuts || writes && len(w.Delete) > 0 || DeletesAnchor(op)
}

// DeletesAnchor reports whether an operation may delete its anchor.
func DeletesAnchor(op Op) bool {
	switch op := op.(type) {
	case Write:
		return slices.ContainsFunc(op.Via.Bind, func(b Binding) bool { return b.Outer == Anchor && slices.Contains(op.Delete, b.Inner) })
	case Attach:
		return op.Reify != nil
	case Unreify:
		return true
	}
	return false
}

// Copies reports whether an operation writes a holder's values to another node, where a constraint may reject them.
func Copies(op Op) bool {
	switch op.(type) {
	case Attach, Tie, Give, Spread:
		return true
	}
	return false
}
