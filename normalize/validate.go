package normalize

import (
	"context"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/normalize/internal/validate"
)

// A Validation says how a graph fares against a schema.
type Validation = validate.Validation

// A DependencyResult measures one statement. Its matches are grouped by determinant and
// dependents together; each match of a requirement is a group of its own.
type DependencyResult = validate.DependencyResult

// A TypeResult says how a graph fares against one node or edge declaration.
type TypeResult = validate.TypeResult

// A TypeFault is a property or an end of a declaration that some objects break.
type TypeFault = validate.TypeFault

// Validate measures each statement of a schema on a graph, and checks its declared
// types. It writes nothing.
// Statements with errors are left out.
func Validate(ctx context.Context, store Store, file *gofd.File) (*Validation, error) {
	return validate.Validate(ctx, store, file)
}
