package engine

import (
	"slices"

	"github.com/gofd-lang/gofd/gofd"
)

// A Proof shows that two matches of a scope that agree on a determinant agree
// on the dependents, or cannot exist. The conclusion rests on every step, and
// on every statement. It has Moves where that form will do, and otherwise Steps;
// it has neither if the determinant contains the dependents.
type Proof struct {
	Moves []Move
	Steps []Step
}

// A Move concludes that the matches agree on To, since they agree on From.
type Move struct {
	Rule     Rule
	From, To []Term

	// For a Statement: its index, and the image of its objects.
	Statement int
	Image     []int32
}

// A Rule is the ground for a step.
type Rule uint8

// The rules of a proof.
const (
	Given          Rule = iota // the matches agree on the determinant
	ObjectIdentity             // one object has one value for a key
	EdgeEndpoint               // one edge has one source and one target
	Statement                  // a statement, applied to two matches of its scope
	Transitivity               // of equality
	TwoTypes                   // Left and Right are one edge with two types, so the matches cannot exist
)

// A Step concludes that Left equals Right.
type Step struct {
	Rule        Rule
	Left, Right Place
	Premises    []int // earlier steps

	// For a Statement: its index, and where the objects of its scope are bound.
	Statement int
	Matches   [2][]Place
}

// A Place is an object or a value in one of the goal's two matches.
type Place struct {
	Match int // 0 or 1
	Ref   gofd.Ref
}

// Statements lists the statements that p uses, in rising order.
func (p *Proof) Statements() []int {
	used := make([]int, 0, len(p.Moves))
	for i := range p.Moves {
		if m := &p.Moves[i]; m.Rule == Statement {
			used = append(used, m.Statement)
		}
	}
	for i := range p.Steps {
		if s := &p.Steps[i]; s.Rule == Statement {
			used = append(used, s.Statement)
		}
	}
	slices.Sort(used)
	return slices.Compact(used)
}
