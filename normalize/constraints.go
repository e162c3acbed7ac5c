package normalize

import (
	"context"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/normalize/internal/constraints"
)

// A ConstraintKind says what a [Constraint] demands of its keys.
type ConstraintKind = constraints.ConstraintKind

// The kinds of constraint.
const (
	UniqueConstraint    = constraints.UniqueConstraint    // no two objects that have all the keys agree on them
	KeyConstraint       = constraints.KeyConstraint       // unique, and present
	ExistenceConstraint = constraints.ExistenceConstraint // present
	TypeConstraint      = constraints.TypeConstraint      // of a type, where present
)

// A Constraint is a rule for a database that every graph of the schema obeys.
type Constraint = constraints.Constraint

// ConstraintOptions adjust a [ConstraintPlan].
type ConstraintOptions = constraints.ConstraintOptions

// A ConstraintPlan says what a database can enforce of a schema.
type ConstraintPlan = constraints.ConstraintPlan

// PrepareConstraints returns the constraints that a schema implies, and checks
// the graph against those that do not exist yet. It writes nothing. The store
// may be nil.
func PrepareConstraints(ctx context.Context, store Store, file *gofd.File, options ConstraintOptions) (*ConstraintPlan, error) {
	return constraints.PrepareConstraints(ctx, store, file, options)
}

// ApplyConstraints creates the missing constraints of a plan, one after another,
// in the database that it was prepared for. It drops nothing, and nor does a
// later [Undo] drop these. It leaves out the plan's Blocked, which is no error.
func ApplyConstraints(ctx context.Context, store Store, plan *ConstraintPlan) error {
	return constraints.ApplyConstraints(ctx, store, plan)
}
