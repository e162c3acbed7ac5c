package mapping

import (
	"slices"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/normalize/migration"
)

// A Unit is what a write takes back to the old shape, and forth again, in one piece: a step, at one of its holders.
// That holder, the anchor, is the edge if the step has one. The values of its ends go along with it.
type Unit struct {
	*Route          // of the anchor
	Ends   []*Route // of its ends
	Parent *Unit
	// Odd is set if there is no one anchor, so that a write cannot be rewritten.
	Odd bool
}

func (m *Map) addStep(index int) {
	routes := m.routesOf(index)
	m.Routes = append(m.Routes, routes...)
	if first := routes[0]; first.Existing && len(first.Links) == 0 {
		for _, r := range routes {
			m.Units = append(m.Units, &Unit{Route: r, Odd: len(routes) > 1})
		}
		return
	}
	anchor := max(0, slices.IndexFunc(routes, func(r *Route) bool { return r.Object().Edge }))
	u := &Unit{Route: routes[anchor], Ends: slices.Delete(slices.Clone(routes), anchor, anchor+1)}
	u.Odd = slices.ContainsFunc(u.Ends, func(r *Route) bool { return r.Object().Edge || r.Start() != u.Start() })
	if len(u.Links) > 1 {
		i := slices.IndexFunc(m.Units, func(p *Unit) bool { return slices.Equal(p.Links, u.Links[:len(u.Links)-1]) })
		if i >= 0 {
			u.Parent = m.Units[i]
		}
		u.Odd = u.Parent == nil || u.Parent.Odd || len(u.Parent.Way) > 1
	}
	m.Units = append(m.Units, u)
}

// Root returns the first unit of a chain.
func (u *Unit) Root() *Unit {
	if u.Parent == nil {
		return u
	}
	return u.Parent.Root()
}

// Below returns a unit and those whose chains lead through it, parents first.
func (m *Map) Below(u *Unit) []*Unit {
	all := []*Unit{u}
	for _, other := range m.Units {
		if slices.Contains(all, other.Parent) {
			all = append(all, other)
		}
	}
	return all
}

// Reifies reports whether the anchor is an edge that becomes a node.
func (u *Unit) Reifies() bool { return len(u.Way) == 1 && u.Object().Edge }

// Step returns the unit's.
func (m *Map) Step(u *Unit) migration.Step { return m.Migration.Steps[u.Index] }

// LooksAt returns the keys and the labels by which an object of the scope decides whether a match moves.
func (m *Map) LooksAt(u *Unit, object int) (keys, labels []string) {
	o := u.Scope.Objects[object]
	keys, labels = o.Keys, o.Labels
	for _, t := range m.Step(u).Tests {
		for _, ref := range append(t.Literal.Refs(), gofd.Ref{Object: t.Object, Key: t.Key}) {
			if ref.Object == object && ref.Key != "" {
				keys = With(keys, ref.Key)
			}
		}
		if t.Object == object && t.Label != "" {
			labels = With(labels, t.Label)
		}
	}
	return keys, labels
}

// Way returns the objects of a scope on a shortest way from one to another, both included, or nil if there is none.
func Way(scope gofd.Scope, from, to int) []int {
	touches := func(edge, node int) bool {
		o := scope.Objects[edge]
		return o.Edge && (o.Source == node || o.Target == node)
	}
	ways, seen := [][]int{{from}}, map[int]bool{from: true}
	for i := 0; i < len(ways); i++ {
		at := ways[i][len(ways[i])-1]
		if at == to {
			return ways[i]
		}
		for next := range scope.Objects {
			if !seen[next] && (touches(at, next) || touches(next, at)) {
				seen[next], ways = true, append(ways, append(slices.Clip(ways[i]), next))
			}
		}
	}
	return nil
}
