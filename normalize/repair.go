package normalize

import (
	"context"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/normalize/internal/repair"
)

// RepairOptions say what to repair, and how. The zero value repairs the whole
// schema, and overwrites nothing.
type RepairOptions = repair.RepairOptions

// A RepairPlan is the preview of a repair. Its strings are plain text that
// contains the user's names and values: escape them for where they are shown.
type RepairPlan = repair.RepairPlan

// An Assignment is a value that a repair sets. The values are Cypher literals.
type Assignment = repair.Assignment

// A Merge is nodes that become one. The survivor gets the labels, properties and edges of the others.
type Merge = repair.Merge

// RepairCounts says what a repair does to a graph.
type RepairCounts = repair.RepairCounts

// PrepareRepair reads the graph and returns the plan that makes it satisfy a
// schema's statements: the values to fill in or overwrite, and the nodes to
// merge. It writes nothing. A plan that must not run is [RepairPlan.Refused],
// and is no error. If a repair stopped midway, the plan is the rest of that
// repair, whatever the schema and the options.
func PrepareRepair(ctx context.Context, store Store, file *gofd.File, options RepairOptions) (*RepairPlan, error) {
	return repair.PrepareRepair(ctx, store, file, options)
}

// Repair carries out a plan on the store that it was prepared for. [Undo] reverses it.
//
// It refuses if an object that it would change has changed since the plan was
// made. One that changes while it runs is left alone, and the report lists it.
func Repair(ctx context.Context, store Store, plan *RepairPlan, pace Pace) (*Report, error) {
	return repair.Repair(ctx, store, plan, pace)
}
