// Package model turns the dependencies of one table into the entities that a person would draw.
//
// It takes the candidates for a key from the finest to the coarsest. Each takes from the entities before it the
// columns that are named after it, and those that it fixes more often than chance would. Chance is counted in
// the things that hold a column so far, not in rows. The entity that holds a key when its turn comes is its parent.
package model

import (
	"context"
	"slices"

	"github.com/gofd-lang/gofd/normalize/discover/internal/mine"
	"github.com/gofd-lang/gofd/normalize/discover/internal/profile"
	"github.com/gofd-lang/gofd/normalize/discover/internal/refer"
	"github.com/gofd-lang/gofd/normalize/discover/internal/words"
)

// A Table is the nodes of a label, or the edges of a type. Its rows may be a sample, but its rules hold on the whole graph.
type Table struct {
	Name    words.Name
	Columns []*Column // nil for one that must be left alone
	Rules   []Rule
	// Matches counts the objects of the whole graph that have all the columns.
	Matches func(columns ...int) int64
	// Uniform reports whether, in the whole graph, the objects that agree on a key all have some columns or all lack them.
	Uniform func(key, columns []int) bool
}

// A Column is a property.
type Column struct {
	mine.Column
	profile.Profile
	Unindexable bool
	Items       *profile.Items // if it is a list of things
	Link        *refer.Link    // if it is a foreign key
}

// A Rule is a minimal dependency.
type Rule struct {
	Determinant []int
	Dependent   int
	mine.Measure
	Plausible bool
}

// An Entity is a kind of thing, with the columns that describe it.
type Entity struct {
	Key []int
	// Attributes move with the key. Aliases are those of them that could be the key.
	Attributes, Aliases []int
	// Optional are attributes that some rows lack. A scope that listed them would leave those rows out.
	Optional []int
	// Parent is where its link starts, or nil for the row. Others have one such thing each, too.
	Parent *Entity
	Others []*Entity
	// Namesakes are the attributes that are named after it.
	Namesakes []int
	// Repeats is how often the key came again with the same attributes, counted in its parents.
	Repeats int64

	codes mine.Column
}

type modeller struct {
	*Table
	ctx      context.Context
	single   map[[2]int]Rule
	constant map[int]bool
	names    map[int][]words.Name // of each candidate, with those of its aliases
	home     map[int]int          // the candidate that a column is named after
	owner    map[int]*Entity
	keyed    map[int]*Entity // by its only column
	entities []*Entity
}

// Build returns the entities. Once ctx is done it takes no more candidates.
func Build(ctx context.Context, t *Table) []*Entity {
	m := &modeller{
		Table: t, ctx: ctx, single: map[[2]int]Rule{}, constant: map[int]bool{}, names: map[int][]words.Name{},
		home: map[int]int{}, owner: map[int]*Entity{}, keyed: map[int]*Entity{},
	}
	for _, r := range t.Rules {
		switch len(r.Determinant) {
		case 0:
			m.constant[r.Dependent] = true
		case 1:
			m.single[[2]int{r.Determinant[0], r.Dependent}] = r
		}
	}
	for _, k := range m.candidates() {
		m.consider(k)
	}
	m.composites()
	m.lists()
	return m.finish()
}

func (m *modeller) fixes(k, a int) bool {
	_, ok := m.single[[2]int{k, a}]
	return ok
}

// accompany reports whether every object that has the given columns has the further ones too.
func (m *modeller) accompany(given []int, further ...int) bool {
	return m.Matches(slices.Concat(given, further)...) == m.Matches(given...)
}

// link returns the foreign key that an entity is, or nil.
func (m *modeller) link(e *Entity) *refer.Link {
	if e == nil || len(e.Key) > 1 {
		return nil
	}
	return m.Columns[e.Key[0]].Link
}

// fit says what a column would meet on an entity.
func (m *modeller) fit(e *Entity, a int) refer.Fit {
	if l := m.link(e); l != nil {
		return l.Fits[m.Columns[a].Key].Fit
	}
	return refer.Fresh
}

func (m *modeller) add(e *Entity) {
	if m.entities = append(m.entities, e); len(e.Key) == 1 {
		m.keyed[e.Key[0]] = e
	}
}

func (m *modeller) lists() {
	for a, c := range m.Columns {
		if c != nil && c.Items != nil && m.keyed[a] == nil && m.fit(m.owner[a], a) == refer.Fresh {
			m.add(&Entity{Key: []int{a}, Parent: m.owner[a]})
		}
	}
}
