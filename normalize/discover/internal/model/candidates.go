package model

import (
	"cmp"
	"slices"

	"github.com/gofd-lang/gofd/normalize/discover/internal/mine"
	"github.com/gofd-lang/gofd/normalize/discover/internal/profile"
	"github.com/gofd-lang/gofd/normalize/discover/internal/words"
)

// candidates returns the columns that could be a key, the finest first, and one of those that are equivalent.
func (m *modeller) candidates() (keys []int) {
	family, lesser := map[int]int{}, map[int]bool{}
	for k, c := range m.Columns {
		if c == nil || m.ctx.Err() != nil || c.Link == nil && (!c.Role.Identifies() || c.Unindexable || c.Items != nil || c.Distinct < 2 || c.Name.Personal() || m.variant(k)) {
			continue
		}
		keys = append(keys, k)
		for a, other := range m.Columns {
			if m.fixes(k, a) && c.Name.In(other.Name).Whole() {
				family[k]++
				// A store's phone may identify it, but is named as one of its attributes.
				lesser[a] = lesser[a] || m.fixes(a, k) && len(other.Name.Stem) > len(c.Name.Stem) && other.Role != profile.Surrogate
			}
		}
	}
	rank := func(k int) profile.Role {
		switch c := m.Columns[k]; {
		case c.Link != nil:
			return c.Role - profile.List
		case c.Role <= profile.Code && family[k] > 0 && !slices.ContainsFunc(keys, func(other int) bool {
			return m.Columns[other].Link != nil && m.Columns[other].Name.In(c.Name).Whole()
		}):
			return c.Role - 2*profile.List // a department is not its manager, though it has one to itself
		case lesser[k]:
			return profile.Number
		case c.Name.Contact():
			return max(c.Role, profile.Word)
		default:
			return c.Role
		}
	}
	slices.SortStableFunc(keys, func(a, b int) int {
		x, y := m.Columns[a], m.Columns[b]
		return cmp.Or(cmp.Compare(y.Distinct, x.Distinct), cmp.Compare(m.Matches(b), m.Matches(a)), cmp.Compare(rank(a), rank(b)),
			cmp.Compare(family[b], family[a]), cmp.Compare(x.Role, y.Role), cmp.Compare(x.Length, y.Length))
	})
	// Where each doctor has a department of their own, there are still two things.
	apart := func(k, other int) bool {
		x, y := m.Columns[k], m.Columns[other]
		if y.Link != nil {
			return x.Link == nil || x.Link.Target.Label != y.Link.Target.Label
		}
		if x.Link != nil && x.Link.Self {
			return !x.Name.In(y.Name).Whole()
		}
		return y.Role <= profile.Code && family[k] > 0 && family[other] > 0 && !x.Name.In(y.Name).Whole()
	}
	var kept []int
	for _, k := range keys {
		if i := slices.IndexFunc(kept, func(first int) bool { return m.equivalent(first, k) && !apart(first, k) }); i >= 0 {
			m.names[kept[i]] = append(m.names[kept[i]], m.Columns[k].Name)
		} else {
			kept, m.names[k] = append(kept, k), []words.Name{m.Columns[k].Name}
		}
	}
	m.findHomes(kept)
	return kept
}

// equivalent reports whether k and a fix each other, and a is nowhere without k.
func (m *modeller) equivalent(k, a int) bool {
	return m.fixes(k, a) && m.fixes(a, k) && m.accompany([]int{a}, k)
}

// variant reports whether k is a better key with slips, as a name with two spellings is of an id.
func (m *modeller) variant(k int) bool {
	c := m.Columns[k]
	for better, other := range m.Columns {
		if !m.fixes(k, better) || m.fixes(better, k) || c.Role <= profile.Code || other.Role >= c.Role && other.Link == nil {
			continue
		}
		own := false
		for a := range m.Columns {
			own = own || a != better && m.fixes(k, a) && !m.fixes(better, a)
		}
		if !own && (nearly(other.Distinct, c.Distinct) || slices.Equal(c.Name.Stem, other.Name.Stem) || m.almostFixes(better, k)) {
			return true
		}
	}
	return false
}

func (m *modeller) almostFixes(k, a int) bool {
	const rare = 20
	var g mine.Grouping
	rows := int64(len(m.Columns[k].Codes))
	g.By(int(rows), []mine.Column{m.Columns[k].Column})
	return g.Measure(m.Columns[a].Column, rows, rows).Errors <= max(1, rows/rare)
}

// affinity says how much a column is named after a candidate, or after an alias of it.
func (m *modeller) affinity(k, a int) (best words.Affinity) {
	for i, name := range m.names[k] {
		theirs := m.Columns[a].Name
		if found := name.In(theirs); found.Closer(best) && (i == 0 || found.Whole() && !slices.Equal(name.Words, theirs.Words)) {
			best = found
		}
	}
	return best
}

func (m *modeller) findHomes(keys []int) {
	for a, c := range m.Columns {
		var best words.Affinity
		for _, k := range keys {
			if c == nil || k == a || !m.fixes(k, a) && !m.constant[a] || m.ctx.Err() != nil {
				continue
			}
			found, role := m.affinity(k, a), m.Columns[k].Role
			if !found.Whole() && (found.Shared == 0 || role != profile.Surrogate) {
				continue
			}
			if found.Closer(best) || found == best && role < m.Columns[m.home[a]].Role {
				m.home[a], best = k, found
			}
		}
	}
}
