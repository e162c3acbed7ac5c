package reasoning

import (
	"context"
	"slices"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/codes"
	"github.com/gofd-lang/gofd/reasoning/internal/engine"
)

// A Class says what kind of rule a part is. It depends on the part alone.
type Class string

// The classes. Those from WithinN to BetweenEPN are the redundancy patterns.
const (
	Trivial     Class = codes.Trivial    // the determinant contains the dependent, or the conditions say as much
	Structural  Class = codes.Structural // an object determines its values, and an edge its ends
	Key         Class = "key"            // properties of an object determine that object
	EdgeLimit   Class = "edge-limit"     // anything else determines an edge
	WithinN     Class = "within-n"       // properties of a node determine a property of it
	WithinE     Class = "within-e"       // properties of an edge determine a property of it
	BetweenNEP  Class = "between-n-ep"   // a node determines a property of its edge
	BetweenNPEP Class = "between-np-ep"  // properties of a node determine a property of its edge
	BetweenEPNP Class = "between-ep-np"  // properties of an edge determine a property of one of its ends
	BetweenEPN  Class = "between-ep-n"   // properties of an edge determine one of its ends
	Other       Class = "other"          // none of these, a requirement, or labels as data
)

// Redundancy reports whether c is a redundancy pattern: a class that
// normalization has a transformation for.
func (c Class) Redundancy() bool {
	return slices.Contains([]Class{WithinN, WithinE, BetweenNEP, BetweenNPEP, BetweenEPNP, BetweenEPN}, c)
}

// ClassOf returns the class of a well-formed dependency with a single dependent
// or required literal. Unlike [Reasoner.Parts], it cannot be undecided.
func ClassOf(part gofd.Dependency) Class {
	class, _ := classify(part)
	return class
}

const noHolder = -1

// classify returns the class of a part and, for a redundancy pattern, its holder.
func classify(part gofd.Dependency) (Class, int) {
	if class, ok := alwaysTrue(part); ok {
		return class, noHolder
	}
	if len(part.Require) > 0 || engine.HasFunction(part) {
		return Other, noHolder
	}
	scope, determinant, dependent := part.Scope, part.Determinant, part.Dependents[0]
	y := dependent.Object
	single := len(determinant) > 0 && !slices.ContainsFunc(determinant, func(r gofd.Ref) bool { return r.Object != determinant[0].Object })
	switch isObject := dependent.Identity(); {
	case isObject && single && determinant[0].Object == y:
		return Key, noHolder
	case isObject && scope.Objects[y].Edge:
		return EdgeLimit, noHolder
	case !single:
		return Other, noHolder
	}
	return pattern(scope, determinant, dependent)
}

// pattern classifies the remaining parts whose determinant lies on one object.
func pattern(scope gofd.Scope, determinant []gofd.Ref, dependent gofd.Ref) (Class, int) {
	x, y := determinant[0].Object, dependent.Object
	switch {
	case x == y && scope.Objects[x].Edge:
		return WithinE, y
	case x == y:
		return WithinN, y
	case endsAt(scope.Objects[y], x) && slices.Contains(determinant, gofd.Ref{Object: x}):
		return BetweenNEP, y
	case endsAt(scope.Objects[y], x):
		return BetweenNPEP, y
	case endsAt(scope.Objects[x], y) && dependent.Identity():
		return BetweenEPN, x
	case endsAt(scope.Objects[x], y):
		return BetweenEPNP, y
	}
	return Other, noHolder
}

// alwaysTrue reports whether a part holds on every graph, and if so whether it
// is Trivial or Structural. That its scope never matches does not count.
func alwaysTrue(part gofd.Dependency) (Class, bool) {
	if len(part.Require) == 0 {
		if class, ok := axiomatic(part.Scope, part.Determinant, part.Dependents[0]); ok || !engine.Rich(part) {
			return class, ok
		}
	}
	// With no statement to apply, the chase has nothing to search.
	ctx := context.Background()
	e, _ := engine.New(ctx, nil)
	goal, err := e.Compile(part)
	if err != nil {
		return "", false
	}
	found, _ := e.Prove(ctx, goal)
	if found == nil {
		return "", false
	}
	switch proof := spell(e, part.Scope, goal, found); {
	case proof.Vacuous():
		return "", false
	case proof.trivial():
		return Trivial, true
	}
	return Structural, true
}

// axiomatic is like alwaysTrue, but leaves conditions aside.
func axiomatic(scope gofd.Scope, determinant []gofd.Ref, dependent gofd.Ref) (Class, bool) {
	if slices.Contains(determinant, dependent) {
		return Trivial, true
	}
	return Structural, slices.ContainsFunc(determinant, func(r gofd.Ref) bool { return fixes(scope, r, dependent) })
}

// fixes reports whether the structural axioms lead from one reference to another.
func fixes(scope gofd.Scope, from, to gofd.Ref) bool {
	return from.Identity() && (from.Object == to.Object || endsAt(scope.Objects[from.Object], to.Object))
}

func endsAt(o gofd.Object, node int) bool {
	return o.Edge && (o.Source == node || o.Target == node)
}
