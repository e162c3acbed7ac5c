// Package rehearse shows on a real database whether an application's queries answer after
// some migrations as they did before, and what they cost.
//
// [Prepare] only reads. [Run] runs each query, applies the migrations, runs each
// rewritten query, and undoes the runs that it made. A query's own writes are rolled back.
package rehearse

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/gofd-lang/gofd/normalize"
	"github.com/gofd-lang/gofd/normalize/internal/trial"
	"github.com/gofd-lang/gofd/normalize/migration"
	"github.com/gofd-lang/gofd/normalize/rewrite"
)

// DefaultTimeout is how long one query may take, unless the options say otherwise.
const DefaultTimeout = time.Minute

// ErrNotRestored is wrapped by the error of a rehearsal that could not undo its runs. The message says how to.
var ErrNotRestored = errors.New("the database is not yet as it was")

// A Query is one of the application's. One that is not rewritten runs as it is on both sides.
type Query struct {
	rewrite.Query
	// ParamLines are the :param commands that come before it.
	ParamLines []string
	// Partial is set if the text is not all that the application sends. It is not run then.
	Partial bool
}

// Options say how the queries are run.
type Options struct {
	// Rewrite has the options with which they were rewritten.
	Rewrite rewrite.Options
	// Params has values, of package graph or in lists and maps, for the parameters that no :param line gives.
	// Any others come from the data.
	Params  map[string]any
	Timeout time.Duration
	Pace    normalize.Pace
}

// An Outcome is what a rehearsal found for a query.
type Outcome string

// The outcomes.
const (
	Same      Outcome = "same"
	Different Outcome = "different"
	NotRun    Outcome = "not-run"
)

// A Cost is what one run of a query gave and took.
type Cost struct {
	Rows int64 `json:"rows"`
	Hits int64 `json:"hits"` // database hits, as PROFILE counts them
}

// A Result is that of one query. Its strings are plain text with the user's names and values in them.
type Result struct {
	Verdict rewrite.Verdict `json:"verdict"`
	Outcome Outcome         `json:"outcome"`
	Reason  string          `json:"reason"` // unless it is the same
	Writes  bool            `json:"writes"`
	// Tied is set if it chose or ordered tied rows in another way, and is the same otherwise.
	Tied bool `json:"tied"`
	// Empty is set if it gave no rows and changed nothing on either side, which shows little.
	Empty  bool              `json:"empty"`
	Params map[string]string `json:"params"` // as Cypher
	Before *Cost             `json:"before"` // nil unless it ran
	After  *Cost             `json:"after"`
	// Was and Is are some of the rows, or of a write's changes, that differ.
	Was   []string `json:"was"`
	Is    []string `json:"is"`
	Notes []string `json:"notes"`
}

// A Report has a result for each query, in their order.
type Report struct {
	Results  []Result
	Warnings []normalize.Problem // of the runs and their undoing
}

// A Plan is the preview of a rehearsal.
type Plan struct {
	// First is the plan of the first migration; each other needs the graph that the one before it leaves.
	// It is nil if the rehearsal is refused for a run that the database has.
	First    *normalize.Plan
	Refusals []normalize.Problem

	migrations []*migration.Migration
	runs       []normalize.Run
}

// Prepare returns the plan for rehearsing migrations on a store of package neo4j. It writes nothing.
func Prepare(ctx context.Context, store normalize.Store, migrations []*migration.Migration) (*Plan, error) {
	if store == nil || len(migrations) == 0 {
		return nil, errors.New("a rehearsal needs a database and a migration")
	}
	if _, ok := store.Engine().(trial.Database); !ok {
		return nil, errors.New("a rehearsal needs a database, since only that runs Cypher")
	}
	runs, err := normalize.RunsOf(ctx, store)
	if err != nil {
		return nil, err
	}
	p := &Plan{Refusals: []normalize.Problem{}, migrations: migrations, runs: runs}
	for _, run := range runs {
		applied := slices.ContainsFunc(migrations, func(m *migration.Migration) bool { return m.Digest() == run.Digest })
		switch {
		case applied && run.Finished:
			p.refuse(fmt.Sprintf("Run %d has applied this migration already, so the old answers cannot be had.", run.Number),
				"Name only migrations that are not applied. If a rehearsal was killed and left that run, gofd undo takes it back.")
		case !run.Finished:
			p.refuse(fmt.Sprintf("Run %d is partly applied: it stopped midway, or is still going on.", run.Number),
				"Finish it, or take it back with gofd undo, which is what a rehearsal that was killed needs.")
		}
	}
	if len(p.Refusals) > 0 {
		return p, nil
	}
	if p.First, err = normalize.PrepareMigration(ctx, store, migrations[0]); err != nil {
		return nil, err
	}
	p.Refusals = append(p.Refusals, refusalsOf(p.First)...)
	return p, nil
}

func (p *Plan) refuse(message, help string) {
	p.Refusals = append(p.Refusals, normalize.Problem{Message: message, Help: help})
}

// refusalsOf also refuses to join a run, which an undo would take back whole.
func refusalsOf(plan *normalize.Plan) []normalize.Problem {
	if len(plan.Refusals) == 0 && (plan.Resumes || plan.Extends || !plan.Changes) {
		return []normalize.Problem{{Message: "The migration is applied already, at least in part, so the old answers cannot be had."}}
	}
	return plan.Refusals
}

func refusal(problems []normalize.Problem) error {
	return fmt.Errorf("%w: %s", normalize.ErrRefused, problems[0].Message)
}
