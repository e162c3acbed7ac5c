package migration

import (
	"cmp"
	"fmt"
)

// Marks names the keys that a run leaves beside the user's. They are the same in every
// database, so that a query can read them, and leave them out of an object's properties.
type Marks struct {
	Tag string // tells them from those of other runs
}

// Marks returns those of the run that applies m.
func (m *Migration) Marks() Marks { return Marks{cmp.Or(m.Tag, m.Digest()[:8])} }

// Link is on an edge that the run added beside others of its type.
func (m Marks) Link() string { return "_gofd_link_" + m.Tag }

// Added is beside a value that the run added to an existing node. It goes by
// the key and not by the step, since the holders of another may come to rely on the value.
func (m Marks) Added(key string) string { return "_gofd_added_" + m.Tag + "_" + key }

// Copy is on the nodes that a step, counted from 0, copied the values of their edges to.
func (m Marks) Copy(step int) string { return fmt.Sprintf("_gofd_copy_%s_%d", m.Tag, step+1) }

// Own has, while the run lasts, a value that was copied and is not yet removed.
// It goes by the key, since two steps may move one value.
func (m Marks) Own(key string) string { return "_gofd_own_" + m.Tag + "_" + key }

// Match is, while the run lasts, on the edges that a step will reify.
func (m Marks) Match(step int) string { return fmt.Sprintf("_gofd_match_%s_%d", m.Tag, step+1) }
