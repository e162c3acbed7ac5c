package normalize

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/gofd-lang/gofd/internal/present"
	"github.com/gofd-lang/gofd/normalize/internal/engine"
)

// A worker does actions under the lock, and reports its progress.
type worker struct {
	engine   engine.Engine
	writer   engine.Writer
	pace     Pace
	progress Progress
}

func begin(ctx context.Context, store Store, basis []engine.Record, pace Pace) (*worker, error) {
	if pace.BatchSize < 0 || pace.Pause < 0 {
		return nil, errors.New("the batch size and the pause cannot be negative")
	}
	w := &worker{engine: store.Engine(), pace: pace}
	var err error
	if w.writer, err = w.engine.Lock(ctx, w.wait); err != nil {
		return nil, err
	}
	if err := unchanged(ctx, w.engine, basis); err != nil {
		w.close()
		return nil, err
	}
	return w, nil
}

// close cannot fail in a way that matters: a lease that is not given back ends by itself.
func (w *worker) close() { _ = w.writer.Close() }

// expect counts the batched actions, and some other phases, as still to come.
func (w *worker) expect(actions []engine.Action, others int) {
	w.progress.Phases += others
	for _, action := range actions {
		if _, batched := engine.Title(action); batched {
			w.progress.Phases++
		}
	}
}

func (w *worker) announce(title string) {
	w.progress.Phase++
	w.progress.Title, w.progress.Phases = title, max(w.progress.Phases, w.progress.Phase)
	w.report(0, 0)
}

// announceLast passes over the phases that had nothing to do.
func (w *worker) announceLast(title string) {
	w.progress.Phase = max(w.progress.Phase, w.progress.Phases-1)
	w.announce(title)
}

func (w *worker) report(done, total int64) {
	w.progress.Done, w.progress.Total = done, total
	w.wait("")
}

func (w *worker) wait(what string) {
	if w.progress.Waiting = what; w.pace.Progress != nil {
		w.pace.Progress(w.progress)
	}
}

// contention tells of the application's writes that came while their objects were being replaced.
func (w *worker) contention() (problems []Problem) {
	c := w.writer.Contention()
	examples := func(statements []string) []string {
		distinct := slices.Compact(slices.Sorted(slices.Values(statements)))
		return distinct[:min(len(distinct), maxStatements)]
	}
	if len(c.Missed) > 0 {
		problems = append(problems, Problem{
			Message: fmt.Sprintf("%s of your application may be lost: each was still waiting for an object when that was replaced, and Neo4j reports no error for that.",
				present.Count(len(c.Missed), "write")),
			Examples: examples(c.Missed),
			Help:     "Check these, and make them again.",
		})
	}
	if len(c.Met) > 0 {
		problems = append(problems, Problem{
			Message: fmt.Sprintf("Your application wrote to objects while they were being replaced. gofd let %s go first, but one that came just as a batch ended may be lost unseen.",
				present.Count(len(c.Met), "write")),
			Examples: examples(c.Met),
			Help:     "Check the writes of this kind that were made meanwhile. To be safe, pause them as the plan says.",
		})
	}
	return problems
}

// maxStatements is how many of an application's statements a warning shows.
const maxStatements = 10

func (w *worker) do(ctx context.Context, actions []engine.Action) error {
	pace := engine.Pace{BatchSize: w.pace.BatchSize, Pause: w.pace.Pause, Progress: w.report, Waiting: w.wait}
	for _, action := range actions {
		if title, batched := engine.Title(action); batched {
			w.announce(title)
		}
		if err := w.writer.Do(ctx, action, pace); err != nil {
			return err
		}
	}
	return nil
}

// A stop is an error that left work half done.
type stop struct {
	cause  error
	advice string
}

// stopped has no report to put the contention in, so it goes into the message.
func (w *worker) stopped(cause error, advice string) error {
	problems := w.contention()
	if len(problems) == 0 {
		return &stop{cause, "Nothing is lost: " + advice}
	}
	return &stop{cause, fmt.Sprintf("%s For example: %s. Check such writes; then %s", problems[0].Message, problems[0].Examples[0], advice)}
}

func (s *stop) Error() string {
	if errors.Is(s.cause, context.Canceled) {
		return fmt.Sprintf("%v, as asked. %s", ErrStopped, s.advice)
	}
	return fmt.Sprintf("%v: %s. %s", ErrStopped, strings.TrimSuffix(s.cause.Error(), "."), s.advice)
}

func (s *stop) Unwrap() []error { return []error{ErrStopped, s.cause} }
