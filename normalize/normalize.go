// Package normalize validates a graph against a schema, removes the redundancy
// that the schema describes, and puts it back.
//
// Nothing is written without a plan. [Prepare] reads the graph and returns a
// [Plan] with exact counts and any reasons to refuse; [Apply] carries it out.
// [PrepareUndo] and [Undo] do the same in reverse, from the record that a run
// leaves in the graph. Either can stop at any moment: preparing again gives a
// plan that goes on from there.
//
// A plan's Migration can be saved, and [PrepareMigration] plans it for another graph.
//
// [Validate] only reads. A graph that violates its schema cannot be normalized:
// [PrepareRepair] and [Repair] change it until it does not, and can be undone too.
//
// A graph lives in a [Store]: in memory (package embedded) or in a database
// (package neo4j). Both give the same result.
//
// The types here are aliases. Follow one for its fields and methods, which are as stable as its name.
package normalize

import (
	"github.com/gofd-lang/gofd/normalize/internal/engine"
	"github.com/gofd-lang/gofd/normalize/internal/notice"
	"github.com/gofd-lang/gofd/normalize/internal/state"
	"github.com/gofd-lang/gofd/normalize/internal/work"
)

// A Store holds a graph. The packages embedded and neo4j provide the only two.
type Store = state.Store

// ErrRefused is wrapped by errors that mean "it would not be safe", as opposed
// to "it could not be done".
var ErrRefused = engine.ErrRefused

// ErrStopped is wrapped by errors that left a run or an undo half done. Nothing
// is lost, and the work can be taken up again.
var ErrStopped = work.ErrStopped

// Pace says how gently to write. Its zero value is a good default.
type Pace = work.Pace

// Progress says how far the work has come.
type Progress = work.Progress

// A Report is the outcome of [Apply], [Repair] or [Undo].
type Report = work.Report

// A Problem is a reason to refuse, or something to know before saying yes.
type Problem = notice.Problem
