package model

import (
	"cmp"
	"slices"

	"github.com/gofd-lang/gofd/normalize/discover/internal/profile"
	"github.com/gofd-lang/gofd/normalize/discover/internal/refer"
)

// finish keeps of the entities what one normalization can do.
func (m *modeller) finish() []*Entity {
	for _, e := range slices.Backward(slices.Clone(m.entities)) {
		if link := m.link(e); link != nil && link.Fault != "" || !m.substantial(e) {
			m.dissolve(e)
		}
	}
	for a := range m.Columns {
		if m.keyed[a] == nil && !m.inKey(a) {
			m.place(a)
		}
	}
	for _, e := range m.entities {
		m.attach(e)
	}
	for _, e := range m.entities {
		m.narrow(e)
		for _, other := range m.entities {
			if e.Parent != nil && len(e.Key) == 1 && len(other.Key) == 1 && !slices.Contains(m.above(e.Key[0]), other) && other.Repeats >= handful &&
				m.single[[2]int{other.Key[0], e.Key[0]}].Plausible && !m.fixes(other.Key[0], e.Parent.Key[0]) && !m.fixes(e.Key[0], other.Key[0]) {
				e.Others = append(e.Others, other)
			}
		}
	}
	return m.entities
}

// inKey reports whether a column is part of its owner's key.
func (m *modeller) inKey(a int) bool { return m.owner[a] != nil && slices.Contains(m.owner[a].Key, a) }

func (m *modeller) hasChild(e *Entity) bool {
	return slices.ContainsFunc(m.entities, func(child *Entity) bool { return child.Parent == e })
}

// substantial reports whether an entity still has a reason to be, now that the coarser ones have taken theirs.
func (m *modeller) substantial(e *Entity) bool {
	c := m.Columns[e.Key[0]]
	if len(e.Key) > 1 || c.Link != nil || c.Items != nil {
		return true
	}
	for a, owner := range m.owner {
		// Below another entity, what a few rows lack could not follow its key.
		if owner == e && (m.keyed[a] == nil || m.keyed[a].Parent == e) && (e.Parent == nil || c.Role <= profile.Code || m.accompany(e.Key, a)) {
			return true
		}
	}
	return m.hasChild(e)
}

// dissolve gives all that an entity holds to its parent.
func (m *modeller) dissolve(e *Entity) {
	m.entities = slices.DeleteFunc(m.entities, func(other *Entity) bool { return other == e })
	delete(m.keyed, e.Key[0])
	for a, owner := range m.owner {
		if owner == e {
			m.owner[a] = e.Parent
		}
	}
	for _, child := range m.entities {
		if child.Parent == e {
			child.Parent = e.Parent
		}
	}
}

// determines reports whether a key is known to fix a column on the whole graph.
func (m *modeller) determines(key []int, a int) bool {
	return slices.Contains(key, a) || m.constant[a] || slices.ContainsFunc(key, func(k int) bool { return m.fixes(k, a) }) ||
		len(key) > 1 && slices.ContainsFunc(m.Rules, func(r Rule) bool {
			return r.Dependent == a && !slices.ContainsFunc(r.Determinant, func(k int) bool { return !slices.Contains(key, k) })
		})
}

// place gives a column to its owner or, if that cannot take it, to the nearest entity above that can.
func (m *modeller) place(a int) {
	for e := m.owner[a]; e != nil; e = e.Parent {
		if fit := m.fit(e, a); fit != refer.Fresh && fit != refer.Copy || !m.determines(e.Key, a) {
			continue
		}
		if !m.accompany(e.Key, a) {
			e.Optional = append(e.Optional, a)
			return
		}
		e.Attributes = append(e.Attributes, a)
		if home, ok := m.home[a]; ok && len(e.Key) == 1 && home == e.Key[0] {
			e.Namesakes = append(e.Namesakes, a)
		}
		if len(e.Key) == 1 && m.equivalent(e.Key[0], a) && m.Columns[a].Role.Identifies() {
			e.Aliases = append(e.Aliases, a)
		}
		return
	}
}

// attach finds the nearest entity above e from which its link can start: one that all its rows have, and whose rows agree on it.
func (m *modeller) attach(e *Entity) {
	for ; e.Parent != nil; e.Parent = e.Parent.Parent {
		key := e.Parent.Key
		if m.accompany(e.Key, key...) && !slices.ContainsFunc(e.Key, func(k int) bool { return !m.determines(key, k) }) &&
			(m.accompany(key, e.Key...) || m.Uniform(key, e.Key)) {
			break
		}
	}
	if p := e.Parent; p != nil && m.link(p) == nil && m.accompany(p.Key, e.Key...) {
		for _, k := range e.Key {
			if !slices.Contains(p.Key, k) && !slices.Contains(p.Attributes, k) && (m.owner[k] == e || len(e.Key) == 1) {
				p.Attributes = append(p.Attributes, k)
			}
		}
		slices.Sort(p.Attributes)
	}
}

// narrow keeps an entity that has only optional attributes, and no id, to the rows that have the commonest.
func (m *modeller) narrow(e *Entity) {
	if len(e.Attributes) > 0 || len(e.Optional) == 0 || e.Parent != nil || m.link(e) != nil || len(e.Key) == 1 && m.Columns[e.Key[0]].Role == profile.Surrogate {
		return
	}
	with := func(a int) []int { return append([]int{a}, e.Key...) }
	best := slices.MaxFunc(e.Optional, func(a, b int) int { return cmp.Compare(m.Matches(with(a)...), m.Matches(with(b)...)) })
	if slices.ContainsFunc(m.entities, func(child *Entity) bool { return child.Parent == e && !m.accompany(child.Key, best) }) {
		return
	}
	e.Optional = slices.DeleteFunc(e.Optional, func(a int) bool {
		moves := m.accompany(with(best), a)
		if moves {
			e.Attributes = append(e.Attributes, a)
		}
		return moves
	})
}
