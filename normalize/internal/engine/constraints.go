package engine

// Enforce creates a constraint for the user, unless it is there. No undo drops it.
type Enforce Definition

func (Enforce) action() {}

// An Edition is that of a Neo4j server, or empty if it is not known.
type Edition string

// The editions. Community has uniqueness constraints alone.
const (
	Community  Edition = "community"
	Enterprise Edition = "enterprise"
)
