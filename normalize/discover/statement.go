package discover

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/slice"
	"github.com/gofd-lang/gofd/normalize/discover/internal/mine"
	"github.com/gofd-lang/gofd/reasoning"
)

// A statement is a line of the result.
type statement struct {
	gofd.Dependency
	mine.Measure
	place place
	// shares has the values that each dependent saves, and base those that the determinant does.
	shares       []int64
	base         int64
	alternatives []string // keys that could take the determinant's place
	examples     []string
	constraint   string // the database's, if it enforces this key
}

// statement joins parts with one determinant and the same matches. If wide, an end that it does not speak of loses a needless label.
func (t *table) statement(parts []*part, wide bool) *statement {
	determinant, dependents := t.refs(parts[0].determinant), t.refs(slice.Map(parts, func(p *part) int { return p.dependent }))
	st := &statement{place: t.place, Measure: parts[0].Measure}
	if wide {
		st.place = t.widened(func(end int) bool {
			return slices.ContainsFunc(slices.Concat(determinant, dependents), func(ref gofd.Ref) bool { return ref.Object == end })
		})
	}
	st.Dependency = st.place.dependency(determinant, dependents)
	st.base, st.shares = t.savings(parts)
	return st
}

func (st *statement) saved() int64 {
	n := st.base
	for _, share := range st.shares {
		n += share
	}
	return n
}

func (st *statement) part(i int) gofd.Dependency {
	d := st.Dependency
	d.Dependents = d.Dependents[i : i+1]
	return d
}

func (st *statement) classes() (classes []reasoning.Class) {
	for i := range st.Dependents {
		if class := reasoning.ClassOf(st.part(i)); !slices.Contains(classes, class) {
			classes = append(classes, class)
		}
	}
	return classes
}

// drop removes a dependent and its key. The matches stay, since every dependent has the same.
func (st *statement) drop(i int) {
	ref := st.Dependents[i]
	st.Scope.Objects = slices.Clone(st.Scope.Objects)
	o := &st.Scope.Objects[ref.Object]
	o.Keys = slices.DeleteFunc(slices.Clone(o.Keys), func(key string) bool { return key == ref.Key })
	st.Dependents = slices.Concat(st.Dependents[:i], st.Dependents[i+1:])
	st.shares = slices.Delete(st.shares, i, i+1)
	st.alternatives = slices.DeleteFunc(st.alternatives, func(key string) bool { return key == ref.Key })
}

// The sections of a schema, in order.
const (
	repeatSection = iota
	keySection
	limitSection
	constantSection
)

func (st *statement) section() int {
	switch class := reasoning.ClassOf(st.part(0)); class {
	case reasoning.Key:
		return keySection
	case reasoning.EdgeLimit:
		return limitSection
	case reasoning.Other:
		return constantSection
	}
	return repeatSection
}

func rank(statements []*statement) {
	sections := make(map[*statement]int, len(statements))
	for _, st := range statements {
		sections[st] = st.section()
	}
	slices.SortStableFunc(statements, func(a, b *statement) int {
		return cmp.Or(cmp.Compare(sections[a], sections[b]), cmp.Compare(b.saved(), a.saved()), cmp.Compare(b.Matches, a.Matches))
	})
}

// dropImplied removes the dependents that a reasoner implies, and counts them. What is undecided
// stays, and so does all that an error leaves unasked.
func dropImplied(ctx context.Context, statements []*statement, r *reasoning.Reasoner) (kept []*statement, dropped int, err error) {
	r = r.WithContext(ctx)
	for n, st := range statements {
		whole := *st
		for i := range slices.Backward(whole.Dependents) {
			implied, err := r.Implies(whole.part(i))
			if err = cmp.Or(ctx.Err(), err); err != nil && !errors.Is(err, reasoning.ErrUndecided) {
				return append(kept, statements[n:]...), dropped, err
			}
			if implied {
				st.drop(i)
				dropped++
			}
		}
		if len(st.Dependents) > 0 {
			kept = append(kept, st)
		}
	}
	return kept, dropped, nil
}

// tidy removes what check would warn of, once the statements follow the known ones. The covers of the
// tables have seen to nearly all of it, but one scope can bear on another, as a key does on the ends of an edge.
func (s *search) tidy(ctx context.Context) error {
	known, types := []*statement{}, s.types
	if s.Known != nil {
		known, types = slice.Map(s.Known.Dependencies(), func(d gofd.Dependency) *statement { return &statement{Dependency: d} }), s.Known.Types
		types.Nodes, types.Edges = slices.Concat(types.Nodes, s.types.Nodes), slices.Concat(types.Edges, s.types.Edges)
	}
	for before := -1; before != s.leftOut.Redundant && len(s.statements) > 0; {
		all := slices.Concat(known, s.statements)
		cover, err := typedReasoner(all, types).WithContext(ctx).MinimalCover()
		if errors.Is(err, reasoning.ErrUndecided) {
			return nil
		} else if err != nil {
			return err
		}
		needed := map[*statement][]gofd.Ref{}
		for _, p := range cover {
			// A determinant that can shrink does so thanks to a key that the smaller one does not use.
			if st := all[p.Origin]; len(p.Dependency.Determinant) == len(st.Determinant) {
				needed[st] = append(needed[st], p.Dependency.Dependents...)
			}
		}
		before = s.leftOut.Redundant
		for _, st := range s.statements {
			for j, ref := range slices.Backward(st.Dependents) {
				if !slices.Contains(needed[st], ref) {
					st.drop(j)
					s.leftOut.Redundant++
				}
			}
		}
		s.statements = slices.DeleteFunc(s.statements, func(st *statement) bool { return len(st.Dependents) == 0 })
	}
	return nil
}
