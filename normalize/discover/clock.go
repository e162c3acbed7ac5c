package discover

import (
	"cmp"
	"context"
	"errors"
	"time"
)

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
