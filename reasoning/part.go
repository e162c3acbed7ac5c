package reasoning

import (
	"slices"

	"github.com/gofd-lang/gofd/gofd"
)

// A Part is a dependency with a single dependent, or a requirement with a single
// literal. It shares memory with the dependency that it came from.
type Part struct {
	Dependency gofd.Dependency
	Origin     int // the index of the dependency that it came from
	Class      Class

	// Holder is the object on which a redundancy pattern stores its dependent,
	// as an index in the scope's Objects. It is -1 for any other class.
	Holder int
	// Open marks a redundancy pattern whose determinant does not identify the
	// holder, so that a fact can be stored twice.
	Open bool
	// Untransformed marks a part that can repeat a value without being open.
	// Normalization has no step for it, and no normal form rules it out.
	Untransformed bool
}

func split(d gofd.Dependency, origin int) []Part {
	parts := make([]Part, len(d.Dependents)+len(d.Require))
	for j := range parts {
		parts[j] = Part{Dependency: partOf(d, j), Origin: origin}
	}
	return parts
}

func partOf(d gofd.Dependency, j int) gofd.Dependency {
	if len(d.Require) > 0 {
		d.Require = d.Require[j : j+1 : j+1]
	} else {
		d.Dependents = d.Dependents[j : j+1 : j+1]
	}
	return d
}

// Merge joins the parts that have the same origin, scope and determinant into
// one dependency each, in the order in which they first appear.
func Merge(parts []Part) []gofd.Dependency {
	var merged []gofd.Dependency
	byOrigin := map[int][]int{}
	for _, p := range parts {
		d, known := p.Dependency, byOrigin[p.Origin]
		at := slices.IndexFunc(known, func(i int) bool {
			m := &merged[i]
			return sameRefs(m.Determinant, d.Determinant) && (len(m.Require) > 0) == (len(d.Require) > 0) &&
				slices.EqualFunc(m.Scope.Objects, d.Scope.Objects, sameObject) && slices.Equal(m.Scope.Where, d.Scope.Where)
		})
		if at >= 0 {
			m := &merged[known[at]]
			m.Dependents, m.Require = append(m.Dependents, d.Dependents...), append(m.Require, d.Require...)
			continue
		}
		byOrigin[p.Origin] = append(known, len(merged))
		d.Dependents, d.Require = slices.Clone(d.Dependents), slices.Clone(d.Require)
		merged = append(merged, d)
	}
	return merged
}

func sameRefs(a, b []gofd.Ref) bool {
	within := func(a, b []gofd.Ref) bool {
		return !slices.ContainsFunc(a, func(r gofd.Ref) bool { return !slices.Contains(b, r) })
	}
	return within(a, b) && within(b, a)
}

func sameObject(a, b gofd.Object) bool {
	return a.Variable == b.Variable && a.Edge == b.Edge && a.Source == b.Source && a.Target == b.Target &&
		slices.Equal(a.Labels, b.Labels) && slices.Equal(a.Keys, b.Keys)
}
