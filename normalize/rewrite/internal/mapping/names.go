package mapping

import (
	"slices"
	"strings"

	"github.com/gofd-lang/gofd/normalize/migration"
)

// IsNewLabel reports whether a label is there only after the migration.
func (m *Map) IsNewLabel(label string) bool { return slices.Contains(m.NewLabels, label) }

// IsNewType reports the same of an edge type.
func (m *Map) IsNewType(typ string) bool { return slices.Contains(m.NewLinks, typ) || m.IsHalf(typ) }

// IsHalf reports whether a type is that of the first or the second edge of a reified one.
func (m *Map) IsHalf(typ string) bool {
	return slices.ContainsFunc(m.Migration.Reified, func(re migration.Reification) bool { return re.Source == typ || re.Target == typ })
}

// IsMark reports whether a key is one of the migration's marks.
func (m *Map) IsMark(key string) bool {
	return strings.HasPrefix(key, "_gofd_") && (strings.Contains(key+"_", "_"+m.Marks.Tag+"_") ||
		slices.ContainsFunc(m.Routes, func(r *Route) bool { return r.Mark == key }))
}

// Touches reports whether a name means something else after the migration, or is that of an object that changes.
func (m *Map) Touches(name string) bool {
	return slices.ContainsFunc(m.Routes, func(r *Route) bool {
		return slices.Contains(r.Object().Labels, name) || len(r.Links) == 0 && slices.Contains(r.Scope.Objects[r.Start()].Labels, name) ||
			slices.ContainsFunc(r.Links, func(hop migration.Hop) bool { return hop.Existing && (hop.Label == name || hop.Link == name) })
	}) || m.Moves(name)
}

// Moves reports whether a name is that of a key that leaves or reaches a node of the old graph, or of a reified type.
func (m *Map) Moves(name string) bool {
	return slices.ContainsFunc(m.Migration.Reified, func(re migration.Reification) bool { return re.Type == name }) ||
		slices.ContainsFunc(m.Routes, func(r *Route) bool {
			return slices.ContainsFunc(r.Moves, func(move migration.Move) bool { return move.From.Key == name || move.To == name && m.Adds(r, move) })
		})
}

// MovedEarlier reports whether an earlier migration moves a key. A rewritten write has it on its holder for a moment.
func (m *Map) MovedEarlier(key string) bool {
	return slices.ContainsFunc(m.earlier, func(other *migration.Migration) bool {
		return slices.ContainsFunc(other.Steps, func(s migration.Step) bool {
			return slices.ContainsFunc(s.Moves, func(move migration.Move) bool { return move.From.Key == key })
		})
	})
}

// Created returns the labels of the nodes that a pattern must not meet. The lock is there only while a run lasts.
func (m *Map) Created(running bool) []string {
	labels := append(slices.Clip(m.NewLabels), RunLabel)
	if running {
		labels = append(labels, LockLabel)
	}
	return labels
}

// First reports whether no migration comes before this one.
func (m *Map) First() bool { return len(m.earlier) == 0 }
