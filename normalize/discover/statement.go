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
	clauses
	place      place
	likelihood likelihood
	reason     string
	remarks    []string
	copied     bool // the dependents are on the node already
	emptied    bool // it has lost its last dependent
	// shares has the values that each dependent saves, and base those that the determinant does.
	shares       []int64
	base         int64
	alternatives []string // keys that could take the determinant's place
	examples     []string
	constraint   string // the database's, if it enforces this key
}

// A likelihood says how sure it is that a statement is a rule. Keys, limits and constants have none.
type likelihood int

const (
	possible likelihood = iota + 1
	likely
	veryLikely
)

func (l likelihood) String() string { return [...]string{"", "possible", "likely", "very likely"}[l] }

// countSavings is for a statement that moves the properties of one object to new nodes.
func (st *statement) countSavings() {
	st.base = int64(len(st.Determinant)) * (st.Matches - st.Groups)
	for i := range st.shares {
		st.shares[i] = st.Matches - st.Groups
	}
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
	classes = []reasoning.Class{}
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
	st.emptied, st.added = len(st.Dependents) == 0, slices.DeleteFunc(st.added, func(key string) bool { return key == ref.Key })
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
	if st.shapes() {
		return repeatSection
	}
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

// rank puts the likeliest rules first, and of those the ones that save most. What hangs off another comes after it.
func rank(statements []*statement) {
	type standing struct {
		section, depth int
		likelihood     likelihood
		saved          int64 // by the top of its chain
	}
	standings := make(map[*statement]standing, len(statements))
	for _, st := range statements {
		at := standing{section: st.section(), likelihood: st.likelihood}
		for above := st; above != nil; above = above.from {
			at.depth, at.likelihood, at.saved = at.depth+1, min(at.likelihood, above.likelihood), above.saved()
		}
		standings[st] = at
	}
	slices.SortStableFunc(statements, func(a, b *statement) int {
		x, y := standings[a], standings[b]
		return cmp.Or(cmp.Compare(x.section, y.section), cmp.Compare(y.likelihood, x.likelihood), cmp.Compare(y.saved, x.saved),
			cmp.Compare(x.depth, y.depth), cmp.Compare(b.saved(), a.saved()), cmp.Compare(b.Matches, a.Matches))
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
		if !st.empty() {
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
		// Of two that say the same, the one that asks for a shape stays.
		plain := slices.DeleteFunc(slices.Clone(s.statements), (*statement).shapes)
		all := slices.Concat(known, slices.DeleteFunc(slices.Clone(s.statements), func(st *statement) bool { return !st.shapes() }), plain)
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
		for _, st := range plain {
			for j, ref := range slices.Backward(st.Dependents) {
				if !slices.Contains(needed[st], ref) {
					st.drop(j)
					s.leftOut.Redundant++
				}
			}
		}
		s.statements = slices.DeleteFunc(s.statements, (*statement).empty)
	}
	return nil
}
