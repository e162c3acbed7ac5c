package reasoning

import (
	"slices"
	"strconv"
	"strings"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/reasoning/internal/engine"
)

// A Proof derives a dependency from others. It has no step, and uses no
// dependency, that it could do without.
//
// Where the axioms are enough, each step claims a dependency in the proof's
// scope, such as "o.zip => o.city", and the last is what was to be shown.
// Otherwise the proof takes two matches that agree on the determinant, and each
// step claims an equality, such as "o.city = o'.city"; a prime marks the second
// match.
type Proof struct {
	// Scope is that of the proved dependency, with a variable for each
	// anonymous object that a step mentions.
	Scope gofd.Scope
	Steps []Step
	// Equalities is set if the steps claim equalities, not dependencies.
	Equalities bool
}

// A Step is one line of a proof.
type Step struct {
	Claim    string
	Rule     Rule
	Premises []int // indexes of earlier steps
	Origin   int   // the index of the dependency that it uses, or -1

	// Matches is set for an Application: in each of the two matches, the
	// variable that each object of the dependency's scope is bound to.
	Matches [2][]string
}

// A Rule is the ground for a step.
type Rule string

// The rules that use a dependency.
const (
	Stated         Rule = "Statement"                     // the dependency itself
	Restriction    Rule = "Restriction"                   // it holds in a more specific scope too
	RestrictedPart Rule = "Restriction and Decomposition" // and so do some of its dependents
	Application    Rule = "Application"                   // it holds of two given matches
)

// The other rules. Decomposition takes a dependency or an earlier step.
const (
	ObjectIdentity Rule = "Object Identity" // x => x.k
	EdgeEndpoint   Rule = "Edge Endpoint"   // an edge determines its source and its target
	Reflexivity    Rule = "Reflexivity"     // X, Y => X
	Augmentation   Rule = "Augmentation"    // from X => Y, X, Z => Y, Z
	Decomposition  Rule = "Decomposition"   // from X => Y, Z, X => Y
	Transitivity   Rule = "Transitivity"    // from X => Y and Y => Z, X => Z; likewise for equalities
	Assumption     Rule = "Assumption"      // the two matches agree on the determinant
	Contradiction  Rule = "Contradiction"   // one edge would have two types, so there are no such matches
)

// Prove returns a proof of phi, or nil if the dependencies do not imply it.
func (r *Reasoner) Prove(phi gofd.Dependency) (*Proof, error) {
	return ask(r, phi, func(g engine.Goal) (*Proof, error) {
		found, err := r.engine.Prove(r.ctx, g)
		if found == nil {
			return nil, err
		}
		return spell(r.engine, phi.Scope, g, found), nil
	})
}

// Uses returns the indexes of the dependencies that p uses, in rising order.
func (p *Proof) Uses() []int {
	var used []int
	for i := range p.Steps {
		if origin := p.Steps[i].Origin; origin >= 0 {
			used = append(used, origin)
		}
	}
	slices.Sort(used)
	return slices.Compact(used)
}

// Reason says why the claim holds, such as "Transitivity of 1 and 2". It counts
// steps from 1, and cite names a dependency, such as "line 3".
func (s Step) Reason(cite func(origin int) string) string {
	switch {
	case s.Rule == Stated:
		return cite(s.Origin)
	case s.Rule == Application:
		reason := cite(s.Origin) + ", applied to (" + strings.Join(s.Matches[0], ", ") + ") and (" + strings.Join(s.Matches[1], ", ") + ")"
		if len(s.Premises) > 0 {
			reason += ", given " + numbers(s.Premises, 1)
		}
		return reason
	case s.Origin >= 0:
		return string(s.Rule) + " of " + cite(s.Origin)
	case len(s.Premises) == 0:
		return string(s.Rule)
	case s.Rule == ObjectIdentity || s.Rule == EdgeEndpoint || s.Rule == Contradiction:
		return string(s.Rule) + ", given " + numbers(s.Premises, 1)
	}
	return string(s.Rule) + " of " + numbers(s.Premises, 1)
}

// numbers lists ns as a sentence does, each raised by offset.
func numbers(ns []int, offset int) string {
	text := make([]byte, 0, 32)
	for i, n := range ns {
		text = strconv.AppendInt(append(text, separator(i, len(ns))...), int64(n+offset), 10)
	}
	return string(text)
}

// separator returns what stands before item i of n in a sentence.
func separator(i, n int) string {
	switch i {
	case 0:
		return ""
	case n - 1:
		return " and "
	}
	return ", "
}
