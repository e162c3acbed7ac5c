package discover

import (
	"slices"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/normalize/internal/engine"
)

// claims has, by key, what the statements so far do with it. Scopes share objects, and a second
// statement that moved the same value would make a second node for one thing.
type claims map[string][]claim

type claim struct {
	scope *scope
	moved bool // or else it must stay, since a link finds its node by it
}

func (c claims) pin(sc *scope, key string) { c[key] = append(c[key], claim{sc, false}) }

func (c claims) moves(sc *scope, key string) bool {
	return slices.ContainsFunc(c[key], func(other claim) bool { return other.moved && other.scope.overlaps(sc) })
}

// holders returns the objects that have a column of a table, or some more.
func (s *search) holders(t *table, column int) *scope {
	if object := t.columns[column].ref.Object; object != engine.Anchor {
		return s.labelled(t.labels[object])
	}
	return t.scope
}

// free reports whether a statement may move a column.
func (s *search) free(t *table, column int) bool {
	return !slices.ContainsFunc(s.claims[t.columns[column].Key], func(c claim) bool { return c.scope.overlaps(s.holders(t, column)) })
}

func (s *search) claim(t *table, columns ...int) {
	for _, c := range columns {
		if key := t.columns[c].Key; key != "" {
			s.claims[key] = append(s.claims[key], claim{s.holders(t, c), true})
		}
	}
}

// untangle takes out what one run could not do beside the rest: a key that two statements
// add to one node, that one adds and another looks at, or that would move in a circle.
func (s *search) untangle() {
	var settled []*statement
	moves := map[string][]move{}
	for _, st := range s.statements {
		for i, ref := range slices.Backward(st.Dependents) {
			if m, ok := s.move(st, ref); ok && leads(moves[ref.Key], m.to, m.from) {
				st.drop(i)
				s.leftOut.Redundant++
				continue
			} else if ok {
				moves[ref.Key] = append(moves[ref.Key], m)
			}
			if !slices.Contains(st.added, ref.Key) {
				continue
			}
			twice := slices.ContainsFunc(settled, func(other *statement) bool {
				return (st.shapes() || other.shapes()) && slices.Contains(other.added, ref.Key) && other.adds.overlaps(st.adds)
			})
			if twice || st.shapes() && slices.ContainsFunc(s.statements, func(other *statement) bool { return s.looksAt(other, st.adds, ref.Key) }) {
				st.drop(i)
				s.leftOut.Redundant++
			}
		}
		settled = append(settled, st)
	}
	s.statements = slices.DeleteFunc(s.statements, (*statement).empty)
}

// A move takes a key from some nodes to others that exist.
type move struct{ from, to *scope }

func (s *search) move(st *statement, ref gofd.Ref) (move, bool) {
	holder := st.Scope.Objects[ref.Object]
	switch {
	case holder.Edge:
	case st.link != nil:
		return move{s.labelled(labelOf(holder)), s.labelled(st.label())}, true
	case st.onto:
		return move{s.labelled(labelOf(holder)), s.labelled(st.holder())}, true
	}
	return move{}, false
}

// leads reports whether moves, which have no circle, take a key from some nodes to others.
func leads(moves []move, from, to *scope) bool {
	return from.overlaps(to) || slices.ContainsFunc(moves, func(m move) bool { return m.from.overlaps(from) && leads(moves, m.to, to) })
}

func labelOf(o gofd.Object) string { return append(slices.Clip(o.Labels), "")[0] }

// looksAt reports whether a step's scope lists a key of some of these nodes.
func (s *search) looksAt(st *statement, nodes *scope, key string) bool {
	return st.section() == repeatSection && slices.ContainsFunc(st.Scope.Objects, func(o gofd.Object) bool {
		return !o.Edge && slices.Contains(o.Keys, key) && s.labelled(labelOf(o)).overlaps(nodes)
	})
}
