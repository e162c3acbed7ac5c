package model

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/gofd-lang/gofd/normalize/discover/internal/profile"
)

// composites adds the entities with a key of several columns. They take only what no single key explains as well.
func (m *modeller) composites() {
	var runs [][]Rule
	index := map[string]int{}
	for _, r := range m.Rules {
		if len(r.Determinant) < 2 || !r.Plausible || !m.combinable(r.Determinant) {
			continue
		}
		key := fmt.Sprint(r.Determinant)
		if _, ok := index[key]; !ok {
			index[key], runs = len(runs), append(runs, nil)
		}
		runs[index[key]] = append(runs[index[key]], r)
	}
	// Of two keys for the same things, the true one uses more of the combinations that its values allow.
	room := func(run []Rule) float64 {
		product := 1.0
		for _, k := range run[0].Determinant {
			product *= float64(m.Columns[k].Distinct)
		}
		return product
	}
	// A true key fixes the rest of its thing. One that is a key by luck fixes a part.
	reach := func(run []Rule) (n int) {
		for _, r := range run {
			if m.holder(r.Dependent) == nil {
				n++
			}
		}
		return n
	}
	slices.SortStableFunc(runs, func(a, b []Rule) int {
		return cmp.Or(cmp.Compare(len(a[0].Determinant), len(b[0].Determinant)), cmp.Compare(reach(b), reach(a)), cmp.Compare(room(a), room(b)))
	})
	for _, run := range runs {
		if m.ctx.Err() == nil {
			m.considerComposite(run)
		}
	}
}

// combinable reports whether columns could be a key together. A day can be part of one, as that of a flight is.
func (m *modeller) combinable(key []int) bool {
	return slices.ContainsFunc(key, func(k int) bool { return m.Columns[k].Role.Identifies() }) && !slices.ContainsFunc(key, func(k int) bool {
		c, owner := m.Columns[k], m.owner[k]
		alias := owner != nil && m.keyed[k] == nil && m.equivalent(owner.Key[0], k)
		return c.Role > profile.Period || c.Unindexable || c.Items != nil || alias
	})
}

// above returns the entities that hold a column, from its own to the one at the row.
func (m *modeller) above(column int) (chain []*Entity) {
	for e := cmp.Or(m.keyed[column], m.owner[column]); e != nil; e = e.Parent {
		chain = append(chain, e)
	}
	return chain
}

// holder returns the entity that a column, or the entity that it is the key of, hangs off.
func (m *modeller) holder(column int) *Entity {
	if e := m.keyed[column]; e != nil {
		return e.Parent
	}
	return m.owner[column]
}

// level returns the lowest entity that fixes all of a key, and the key with each column replaced by the finest below that entity that fixes it.
func (m *modeller) level(key []int) (level *Entity, finest []int) {
	for _, e := range m.above(key[0]) {
		if level == nil && !slices.ContainsFunc(key, func(k int) bool { return !slices.Contains(m.above(k), e) }) {
			level = e
		}
	}
	for _, k := range key {
		top := []int{k}
		for _, e := range m.above(k) {
			if e == level {
				break
			}
			top = e.Key
		}
		finest = append(finest, top...)
	}
	return level, slices.Compact(slices.Sorted(slices.Values(finest)))
}

func (m *modeller) considerComposite(run []Rule) {
	key := run[0].Determinant
	level, finest := m.level(key)
	if m.link(level) != nil {
		return
	}
	run = slices.DeleteFunc(slices.Clone(run), func(r Rule) bool {
		a, link := r.Dependent, m.Columns[r.Dependent].Link
		inKey := slices.ContainsFunc(m.entities, func(e *Entity) bool { return len(e.Key) > 1 && slices.Contains(e.Key, a) })
		_, homed := m.home[a]
		return m.holder(a) != level || inKey || homed && level != nil || link != nil && link.Edge != nil ||
			slices.ContainsFunc(key, func(k int) bool { return m.keyed[a] != nil && slices.Contains(m.above(k), m.keyed[a]) })
	})
	if len(run) == 0 || m.formula(run) {
		return
	}
	e := &Entity{Key: key, Parent: level, codes: m.combined(key)}
	among := level
	if !slices.Equal(finest, key) {
		among = &Entity{codes: m.combined(finest)}
	}
	named := !slices.ContainsFunc(key, func(k int) bool { return m.Columns[k].Role > profile.Code })
	run = slices.DeleteFunc(run, func(r Rule) bool {
		ev := m.weighIn(among, e.codes, r)
		e.Repeats = max(e.Repeats, ev.repeats)
		return nearly(ev.groups(), ev.things) || (!named || among != nil) && 3*ev.groups() > 2*ev.things || ev.bits() < m.needed(len(key)+1)
	})
	if len(run) == 0 {
		return
	}
	taken := slices.Clone(key)
	for _, r := range run {
		taken = append(taken, r.Dependent)
	}
	for _, other := range m.entities {
		link := m.link(other)
		if other.Parent == level && (link == nil || link.Edge == nil) && !slices.ContainsFunc(other.Key, func(k int) bool { return !slices.Contains(taken, k) }) {
			other.Parent = e
		}
	}
	for _, a := range taken {
		if m.owner[a] == level {
			m.owner[a] = e
		}
	}
	m.add(e)
}

// formula reports whether measures follow from a bare number, as a total does from a quantity whose name does not say so.
func (m *modeller) formula(run []Rule) bool {
	return !slices.ContainsFunc(run, func(r Rule) bool {
		c := m.Columns[r.Dependent]
		return c.Role != profile.Measure && c.Role != profile.Number
	}) &&
		slices.ContainsFunc(run[0].Determinant, func(k int) bool {
			c := m.Columns[k]
			return c.Whole && m.keyed[k] == nil && c.Role > profile.Code && c.Role != profile.Period
		})
}
