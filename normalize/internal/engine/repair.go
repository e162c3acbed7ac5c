package engine

import "github.com/gofd-lang/gofd/graph"

// A repair works on single objects, which the client has chosen. It names them
// by number, and a number may be reused: so each write says what it expects.

// An Inspection asks for some objects, gofd's own included. Those that are gone are left out.
type Inspection struct {
	Edges bool
	// The objects are those that have one of Marks, or else the edges at the
	// nodes At, or else those with Numbers. An edge may come once for each end.
	Marks       []string
	At, Numbers []int64
	Keys        KeyChoice
}

// An Inspected is an object with its place in the graph.
type Inspected struct {
	Scanned
	Ends   [2]int64 // the numbers of an edge's source and target
	Degree int64    // of a node; a self-loop counts twice
}

type (
	// Revise changes properties and labels, in batches. Each group is made in order and in one
	// transaction. It is left out if one of its objects is not as expected, or a constraint rejects it.
	Revise struct {
		Title  string
		Edges  bool
		Buries bool // it takes nodes out of the application's reach
		Groups [][]Revision
	}
	// Rewire gives edges other ends, in batches. It leaves out an edge that is not as expected.
	Rewire struct {
		Title string
		Stamp string // the key that tells whether a new end is the right node
		Edges []Rewiring
	}
)

func (Revise) action() {}
func (Rewire) action() {}

// A Revision changes one object. A nil value stands for a missing key.
type Revision struct {
	Number int64
	// The object must have the Labels, or the type, and values identical to Expect.
	// With Whole, it must have no other label and no other visible key.
	Labels []string
	Expect graph.Properties
	Whole  bool

	Set       graph.Properties
	Add, Drop []string // labels
}

// A Rewiring keeps an edge's type and properties, apart from those in Set.
type Rewiring struct {
	Number      int64
	From, To    [2]int64 // the numbers of its ends
	Stamps      [2]int64 // of the ends that are new, and 0 for one that stays
	Expect, Set graph.Properties
}

// Title returns what an action is called, if it is done in batches.
func Title(action Action) (title string, batched bool) {
	switch a := action.(type) {
	case Pass:
		return a.Title, true
	case Revise:
		return a.Title, true
	case Rewire:
		return a.Title, true
	}
	return "", false
}
