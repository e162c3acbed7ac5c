package rehearse

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/gofd-lang/gofd/internal/present"
	"github.com/gofd-lang/gofd/normalize"
)

const (
	// undoAttempts and undoPause let an undo outlast a short loss of the connection.
	undoAttempts = 5
	undoPause    = 2 * time.Second
)

// whileMigrated applies the migrations, does some work, and undoes them whatever happens.
func (r *rehearsal) whileMigrated(ctx context.Context, first *normalize.Plan, work func() error) (err error) {
	defer func() {
		if failure := r.restore(context.WithoutCancel(ctx)); failure != nil {
			err = r.notRestored(failure, err)
		}
	}()
	for i, m := range r.migrations {
		plan := first
		if i > 0 {
			if plan, err = normalize.PrepareMigration(ctx, r.store, m); err != nil {
				return err
			}
			if refusals := refusalsOf(plan); len(refusals) > 0 {
				return fmt.Errorf("migration %d: %w", i+1, refusal(refusals))
			}
		}
		report, err := normalize.Apply(ctx, r.store, plan, r.paced("Migrating"))
		if err == nil || errors.Is(err, normalize.ErrStopped) {
			r.begun = append(r.begun, m.Digest())
		}
		if err != nil {
			return err
		}
		r.warnings = append(r.warnings, report.Warnings...)
	}
	now, err := normalize.VocabularyOf(ctx, r.store)
	if err != nil {
		return err
	}
	r.created = slices.Concat(added(r.vocabulary.Labels, now.Labels, false), added(r.vocabulary.Types, now.Types, true))
	return work()
}

func added(old, now map[string][]string, edge bool) (kinds []kind) {
	for name := range now {
		if _, had := old[name]; !had {
			kinds = append(kinds, kind{name, edge})
		}
	}
	return kinds
}

// paced says in each title which way the work goes.
func (r *rehearsal) paced(verb string) normalize.Pace {
	pace := r.Pace
	if pace.Progress != nil {
		pace.Progress = func(p normalize.Progress) {
			p.Title = verb + ": " + p.Title
			r.Pace.Progress(p)
		}
	}
	return pace
}

// restore undoes the runs that the rehearsal began, the latest first.
func (r *rehearsal) restore(ctx context.Context) error {
	for attempts := 1; len(r.begun) > 0; {
		err := r.undoLatest(ctx)
		switch {
		case err == nil:
			r.begun = r.begun[:len(r.begun)-1]
		case attempts == undoAttempts || errors.Is(err, normalize.ErrRefused):
			return err
		default:
			attempts++
			time.Sleep(undoPause)
		}
	}
	return nil
}

func (r *rehearsal) undoLatest(ctx context.Context) error {
	// An undo refuses if the records have changed since its plan, so the check in between holds.
	plan, err := normalize.PrepareUndo(ctx, r.store)
	if err != nil {
		return err
	}
	runs, err := normalize.RunsOf(ctx, r.store)
	if err != nil {
		return err
	}
	own := r.earlier + len(r.begun) - 1
	if len(runs) <= own {
		return nil // it stopped before it wrote anything, or its undo had ended
	}
	if latest := runs[len(runs)-1]; len(runs) > own+1 || latest.Digest != r.begun[len(r.begun)-1] || latest.Number != plan.Run {
		return fmt.Errorf("%w: run %d came meanwhile, and is not the rehearsal's to undo", normalize.ErrRefused, latest.Number)
	}
	report, err := normalize.Undo(ctx, r.store, plan, r.paced("Undoing"))
	if err == nil {
		r.warnings = slices.Concat(r.warnings, plan.Warnings, report.Warnings)
	}
	return err
}

func (r *rehearsal) notRestored(failure, cause error) error {
	var stopped string
	if cause != nil {
		stopped = fmt.Sprintf("\nThe rehearsal had stopped: %v", plain(cause))
	}
	return fmt.Errorf("%w: nothing is lost, but the migration is still applied, at least in part.\nThe undo failed: %s%s\n"+
		"To get it back, run gofd undo on this database until gofd status lists %s, as it did before",
		ErrNotRestored, plain(failure).Error(), stopped, present.Count(r.earlier, "run"))
}

// plain drops the advice to resume from the error of a run that stopped, which a rehearsal's user must not take.
func plain(err error) error {
	message, stopped := strings.CutPrefix(err.Error(), normalize.ErrStopped.Error())
	if stopped {
		message, _, _ = strings.Cut(message, ". Nothing is lost:")
		message, _, _ = strings.Cut(message, "; then ")
		message = strings.Replace(strings.TrimLeft(message, ":, "), "as asked", "interrupted", 1)
	}
	if errors.Is(err, context.Canceled) {
		return reworded{strings.Replace(message, context.Canceled.Error(), "interrupted", 1), context.Canceled}
	}
	if stopped {
		return errors.New(message)
	}
	return err
}

type reworded struct {
	message string
	cause   error
}

func (e reworded) Error() string { return e.message }
func (e reworded) Unwrap() error { return e.cause }
