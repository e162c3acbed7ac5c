package normalize

import (
	"context"
	"fmt"
	"slices"

	"golang.org/x/sync/errgroup"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/normalize/internal/engine"
	"github.com/gofd-lang/gofd/normalize/internal/run"
)

// A state is what a store says about itself before any pattern is matched.
type state struct {
	engine  engine.Engine
	catalog *engine.Catalog
	records []engine.Record
	runs    []*run.Run
}

func load(ctx context.Context, store Store) (s *state, err error) {
	s = &state{engine: store.Engine()}
	if s.catalog, err = s.engine.Catalog(ctx); err != nil {
		return nil, err
	}
	return s, s.readRuns(ctx)
}

func (s *state) readRuns(ctx context.Context) (err error) {
	if s.records, err = s.engine.Records(ctx); err == nil {
		s.runs, err = run.Decode(s.records)
	}
	return err
}

func (s *state) latest() *run.Run {
	if len(s.runs) == 0 {
		return nil
	}
	return s.runs[len(s.runs)-1]
}

func (s *state) nextNumber() int {
	if len(s.runs) == 0 {
		return 1
	}
	return s.latest().Number + 1
}

// ownNames returns the labels and types that are gofd's own or that a run created.
func (s *state) ownNames() run.Names {
	names := run.Internal(s.catalog)
	for _, r := range s.runs {
		names = names.With(r.Created())
	}
	return names
}

// access says what stands between us and the first write.
func (s *state) access() (refusals, warnings []Problem) {
	if err := s.catalog.ReadOnly; err != nil {
		refusals = append(refusals, Problem{Message: err.Error() + "."})
	}
	if s.catalog.Busy {
		warnings = append(warnings, Problem{
			Message: "Another run holds the lock, or has only just died.",
			Help:    "If it is still at work, this one will be refused. If it is dead, this one will wait a few seconds.",
		})
	}
	return refusals, warnings
}

// unchanged refuses if a run or an undo has come between a plan and its start.
func unchanged(ctx context.Context, e engine.Engine, basis []engine.Record) error {
	records, err := e.Records(ctx)
	if err == nil && !slices.Equal(records, basis) {
		return fmt.Errorf("%w: another run or undo has changed the graph since this plan was made; look at the plan again", ErrRefused)
	}
	return err
}

// sound fails on a file with errors, since it would be taken to mean less than it says.
func sound(file *gofd.File) error {
	for _, d := range file.Diagnostics {
		if d.Severity == gofd.Error {
			line, column := file.Position(d.Span.Start)
			return fmt.Errorf("the schema has an error at line %d, column %d: %s", line, column, d.Message)
		}
	}
	return nil
}

func lineOf(file *gofd.File, s *gofd.Statement) int {
	line, _ := file.Position(s.Span.Start)
	return line
}

// anchored returns the objects that stand at one place in some match.
func anchored(p engine.Pattern, object int) engine.Set {
	return engine.Set{Edges: p.Objects[object].Edge, Where: p.At(object)}
}

// readers is how many queries run at a time. More would crowd out the
// application on a small server, and add up in its memory.
const readers = 2

// each calls f for all items, a few at a time, and returns the results in order.
func each[T, R any](ctx context.Context, items []T, f func(context.Context, T) (R, error)) ([]R, error) {
	results := make([]R, len(items))
	group, ctx := errgroup.WithContext(ctx)
	group.SetLimit(readers)
	for i, item := range items {
		group.Go(func() (err error) {
			results[i], err = f(ctx, item)
			return err
		})
	}
	return results, group.Wait()
}

// together runs the tasks, a few at a time.
func together(ctx context.Context, tasks ...func(context.Context) error) error {
	_, err := each(ctx, tasks, func(ctx context.Context, task func(context.Context) error) (struct{}, error) {
		return struct{}{}, task(ctx)
	})
	return err
}

// A Status says what the records in a graph show.
type Status struct {
	Runs int `json:"runs"` // normalizations and repairs
	// Repair is set if the latest run is a repair.
	Repair bool `json:"repair"`
	// Unfinished is set if the latest run, or its undo, is under way or stopped midway.
	Unfinished bool `json:"unfinished"`
	Undoing    bool `json:"undoing"`
}

// StatusOf reads the records alone, so it is quick on a graph of any size.
func StatusOf(ctx context.Context, store Store) (Status, error) {
	s := state{engine: store.Engine()}
	if err := s.readRuns(ctx); err != nil {
		return Status{}, err
	}
	return s.status(), nil
}

func (s *state) status() Status {
	if s.latest() == nil {
		return Status{}
	}
	stage := s.latest().Stage
	return Status{Runs: len(s.runs), Repair: s.latest().Repair != nil, Unfinished: stage != run.Done, Undoing: stage == run.Undoing}
}
