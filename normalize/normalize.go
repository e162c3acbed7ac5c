// Package normalize validates a graph against a schema, removes the redundancy
// that the schema describes, and puts it back.
//
// Nothing is written without a plan. [Prepare] reads the graph and returns a
// [Plan] with exact counts and any reasons to refuse; [Apply] carries it out.
// [PrepareUndo] and [Undo] do the same in reverse, from the record that a run
// leaves in the graph. Either can stop at any moment: preparing again gives a
// plan that goes on from there.
//
// [Validate] only reads. A graph that violates its schema cannot be normalized:
// [PrepareRepair] and [Repair] change it until it does not, and can be undone too.
//
// A graph lives in a [Store]: in memory (package embedded) or in a database
// (package neo4j). Both give the same result.
package normalize

import (
	"errors"
	"time"

	"github.com/gofd-lang/gofd/graph"
	"github.com/gofd-lang/gofd/normalize/internal/engine"
)

// A Store holds a graph. The packages embedded and neo4j provide the only two.
type Store interface {
	// Engine is for this package's use.
	Engine() engine.Engine
}

// ErrRefused is wrapped by errors that mean "it would not be safe", as opposed
// to "it could not be done".
var ErrRefused = engine.ErrRefused

// ErrStopped is wrapped by errors that left a run or an undo half done. Nothing
// is lost, and the work can be taken up again.
var ErrStopped = errors.New("stopped midway")

// Pace says how gently to write. Its zero value is a good default.
type Pace struct {
	BatchSize int           // objects per transaction
	Pause     time.Duration // between transactions
	// Progress, if set, is called after each batch and during a wait, on the caller's goroutine.
	Progress func(Progress)
}

// Progress says how far the work has come.
type Progress struct {
	Phase, Phases int    // the current phase, from 1, and how many there are
	Title         string // what the phase does
	Done, Total   int64  // objects in this phase; Total can grow
	// Waiting says what holds the work up, if something does: "a lock that is held by …".
	// A wait for another run comes before the first phase.
	Waiting string
}

// A Report is the outcome of [Apply], [Repair] or [Undo].
type Report struct {
	Before graph.Size `json:"before"`
	After  graph.Size `json:"after"`
	// Warnings lists values that were kept because they changed during the
	// run, and statements of the resulting schema that do not hold.
	Warnings []Problem `json:"warnings"`
}
