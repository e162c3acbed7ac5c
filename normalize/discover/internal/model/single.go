package model

import (
	"cmp"

	"github.com/gofd-lang/gofd/normalize/discover/internal/profile"
	"github.com/gofd-lang/gofd/normalize/discover/internal/refer"
)

// consider makes an entity of a column, if enough speaks for it.
func (m *modeller) consider(k int) {
	c, parent := m.Columns[k], m.owner[k]
	if c.Link != nil && c.Link.Edge != nil {
		parent = nil // the edge that is there starts at the row
	}
	if m.fit(parent, k) != refer.Fresh {
		return
	}
	e := &Entity{Key: []int{k}, Parent: parent, codes: c.Column}
	accepted := c.Link != nil
	var claims []int
	for a := range m.Columns {
		if m.ctx.Err() != nil {
			return
		}
		claim, proof := m.claim(e, a)
		if accepted = accepted || proof; claim {
			claims = append(claims, a)
		}
	}
	if !accepted {
		return
	}
	for _, a := range claims {
		m.owner[a] = e
	}
	m.add(e)
}

// claim reports whether a column belongs to e, if that is an entity, and whether it shows that e is one.
func (m *modeller) claim(e *Entity, a int) (claim, proof bool) {
	k, owner := e.Key[0], m.owner[a]
	home, homed := m.home[a]
	r, holds := m.single[[2]int{k, a}]
	switch {
	case !holds:
		return m.constant[a] && homed && home == k, false
	case m.keyed[a] != nil, m.fit(owner, a).Copied():
		return false, false
	case m.fit(e, a).Copied():
		return true, false
	case m.link(e) != nil && m.link(e).Self:
		return false, false
	case homed && home != k && owner == m.keyed[home] && owner != nil && m.affinity(k, a).Shared == 0:
		return false, false
	}
	ev := m.weighIn(cmp.Or(owner, m.owner[k]), e.codes, r)
	role, nested := m.Columns[k].Role, m.owner[k] != nil
	switch {
	case !nested && 20*r.Groups > 19*r.Matches:
		return false, false
	case homed && home == k:
		claim, proof = true, ev.repeats >= few || nested && (ev.repeats > 0 || role <= profile.Code)
	case m.Name.In(m.Columns[a].Name).Whole() && !nested && !homed:
		claim = ev.bits() >= m.needed(2) // it is named after the row
	default:
		claim = ev.bits() >= fair || nested && ev.bits() >= slight || m.equivalent(k, a) && ev.repeats > 0
	}
	// What will go to another entity shows nothing.
	if claim && !proof && (!homed || owner == m.keyed[home] || m.fixes(k, home) && m.keyed[home] == nil) {
		proof = m.convincing(role, nested, ev) && !m.factor(k, a)
	}
	if claim {
		e.Repeats = max(e.Repeats, ev.repeats)
	}
	return claim, proof
}

// factor reports whether a bare number may be computed from a column, as a total is from a quantity and a product's price.
func (m *modeller) factor(k, a int) bool {
	if m.Columns[k].Role != profile.Number {
		return false
	}
	for id, c := range m.Columns {
		if m.fixes(k, id) && c.Role <= profile.Code && (id == a || m.fixes(id, a)) {
			return true
		}
	}
	return m.Columns[a].Role == profile.Measure && m.Columns[a].Whole
}

// convincing reports whether the values alone show an entity. The less a key looks like one, the more it takes.
func (m *modeller) convincing(role profile.Role, nested bool, ev evidence) bool {
	switch {
	case role == profile.Surrogate:
		return (nested || ev.repeats >= few) && ev.bits() >= fair
	case role > profile.Code && ev.groups() <= 2:
		return false // a flag by another name
	case role > profile.Coded && (3*ev.groups() > 2*ev.things || nested && 2*ev.groups() > ev.things):
		return false
	}
	return !nearly(ev.groups(), ev.things) && ev.repeats >= handful && ev.bits() >= m.needed(2)
}
