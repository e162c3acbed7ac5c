package discover

import (
	"cmp"
	"context"
	"errors"
	"sync"
	"sync/atomic"
	"time"

	"github.com/gofd-lang/gofd/normalize"
	"github.com/gofd-lang/gofd/normalize/discover/internal/mine"
)

// A worker is the memory of one goroutine.
type worker struct {
	mine.Miner
	mine.Grouping
}

// crew returns the workers for a table. A tiny one is done before another core would wake up.
func (s *search) crew(t *table) []worker {
	const tiny = 1 << 13
	if len(t.rows)*len(t.columns)*len(t.columns) < tiny {
		return s.workers[:1]
	}
	return s.workers
}

// parallel does n tasks on a table, until ctx is done. With a verb, it reports progress.
func (s *search) parallel(ctx context.Context, verb string, t *table, n int, task func(w *worker, i int)) {
	step, crew := s.stepsIn(verb, t.scope, n), s.crew(t)
	var next atomic.Int64
	// It waits for the tasks, and not for a goroutine that started too late to get one.
	var open sync.WaitGroup
	open.Add(n)
	work := func(w *worker) {
		for i := int(next.Add(1)) - 1; i < n; i = int(next.Add(1)) - 1 {
			if ctx.Err() == nil {
				task(w, i)
				step()
			}
			open.Done()
		}
	}
	for w := 1; w < min(n, len(crew)); w++ {
		go work(&crew[w])
	}
	work(&crew[0])
	open.Wait()
}

// stepsIn is [search.steps] for some work on a scope.
func (s *search) stepsIn(verb string, sc *scope, total int) func() {
	if s.Progress == nil || verb == "" {
		return func() {}
	}
	return s.steps(verb+" "+sc.String(), total)
}

// steps reports the start of some work, and returns a function to call after each step of it.
func (s *search) steps(title string, total int) func() {
	if s.Progress == nil {
		return func() {}
	}
	var mu sync.Mutex
	p := normalize.Progress{Phase: s.phase, Phases: s.phases, Title: title, Total: int64(total)}
	s.Progress(p)
	return func() {
		mu.Lock()
		defer mu.Unlock()
		p.Done++
		s.Progress(p)
	}
}

// The shares of the time that are kept back for what comes after a search. Without them, one that is cut would have no result.
const (
	choosingShare = 0.2 // of a scope's time
	tidyingShare  = 0.1 // of all the time
)

func shareOf(d time.Duration, share float64) time.Duration { return time.Duration(float64(d) * share) }

// left is the time that the remaining scopes have.
func (s *search) left() time.Duration { return s.Timeout - shareOf(s.Timeout, tidyingShare) - s.spent }

// allot gives a scope its share of the time that is left, by its objects. It has at least
// half, and all of it only if it is the last, so that a hard scope does not starve the rest.
func (s *search) allot(sc *scope) time.Duration {
	if s.phase == s.phases {
		return s.left()
	}
	return shareOf(s.left(), min(max(float64(sc.count)/float64(sc.count+s.waiting), 0.5), 0.9))
}

// within gives work a context that ends after the limit, and reports whether that cut it.
// Work that is cut must leave only what is true, and may return its context's error.
func (s *search) within(ctx context.Context, limit time.Duration, work func(context.Context) error) (cut bool, err error) {
	bounded := ctx
	if s.Timeout > 0 {
		var cancel context.CancelFunc
		bounded, cancel = context.WithTimeout(ctx, limit)
		defer cancel()
	}
	start := time.Now()
	err = work(bounded)
	s.spent += time.Since(start)
	if cut = bounded.Err() != nil; cut && errors.Is(err, context.DeadlineExceeded) {
		err = nil
	}
	return cut, cmp.Or(ctx.Err(), err)
}
