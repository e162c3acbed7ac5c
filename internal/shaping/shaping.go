// Package shaping has what the checker, the editor and the plan share about
// statements that ask for a shape: which they are, where a clause is missing, and how it is added.
package shaping

import (
	"slices"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/slice"
)

// Kept returns the statements that count as they are written, whatever follows
// from the rest: those that shape, and those that a FROM names.
func Kept(file *gofd.File) map[*gofd.Statement]bool {
	kept, named := map[*gofd.Statement]bool{}, namedByFrom(file)
	for _, s := range file.Statements {
		if s.Shapes() || named[s.As.Text] {
			kept[s] = true
		}
	}
	return kept
}

func namedByFrom(file *gofd.File) map[string]bool {
	named := map[string]bool{}
	for _, s := range file.Statements {
		if s.From.Text != "" {
			named[s.From.Text] = true
		}
	}
	return named
}

// Label returns that of the nodes that a statement makes or goes into, if it says.
func Label(s *gofd.Statement) gofd.Name {
	if s.Into != nil {
		return s.Into.Label
	}
	return s.As
}

// Keys returns the key of each reference.
func Keys(references []gofd.Reference) []string {
	return slice.Map(references, func(r gofd.Reference) string { return r.Key.Text })
}

// Holder returns the object of which all references of a statement without errors are properties.
// Only such a statement can have FROM or INTO (:Label).
func Holder(s *gofd.Statement) (object int, ok bool) {
	d := s.Dependency
	if len(d.Determinant) == 0 {
		return 0, false
	}
	object = d.Determinant[0].Object
	stray := func(r gofd.Ref) bool { return r.Key == "" || r.Object != object }
	return object, !slices.ContainsFunc(d.Determinant, stray) && !slices.ContainsFunc(d.Dependents, stray)
}

// Receiver returns the node onto which a statement without INTO copies the values of one of its edges.
func Receiver(s *gofd.Statement) (node int, ok bool) {
	d := s.Dependency
	if s.Into != nil || len(d.Determinant) != 1 || !d.Determinant[0].Identity() || len(d.Dependents) == 0 {
		return 0, false
	}
	node = d.Determinant[0].Object
	for i, r := range d.Dependents {
		edge := d.Scope.Objects[r.Object]
		if r.Key == "" || !edge.Edge || edge.Source != node && edge.Target != node ||
			slices.ContainsFunc(d.Dependents[:i], func(earlier gofd.Ref) bool { return earlier.Key == r.Key }) {
			return 0, false
		}
	}
	return node, true
}
