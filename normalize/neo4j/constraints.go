package neo4j

import (
	"github.com/gofd-lang/gofd/internal/sorts"
	"github.com/gofd-lang/gofd/normalize"
	"github.com/gofd-lang/gofd/normalize/internal/engine"
	"github.com/gofd-lang/gofd/normalize/neo4j/internal/compile"
)

// ConstraintStatement returns the statement that creates a constraint unless it is
// there. It is one line, has no semicolon, and is safe to show on a terminal.
func ConstraintStatement(c normalize.Constraint) string {
	def := engine.Enforce{
		Name: c.Name, Edges: c.Edge, Labels: []string{c.Label}, Keys: c.Keys,
		Unique:    c.Kind == normalize.UniqueConstraint || c.Kind == normalize.KeyConstraint,
		Mandatory: c.Kind == normalize.ExistenceConstraint || c.Kind == normalize.KeyConstraint,
	}
	if c.Kind == normalize.TypeConstraint {
		def.Sorts = sorts.Parse(c.Type)
	}
	return compile.EnforceStatement(def)
}
