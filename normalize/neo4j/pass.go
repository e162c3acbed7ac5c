package neo4j

import (
	"cmp"
	"context"
	"math/bits"
	"slices"
	"strings"
	"sync"

	"github.com/RoaringBitmap/roaring/v2/roaring64"
	"golang.org/x/sync/errgroup"

	"github.com/gofd-lang/gofd/normalize/internal/engine"
)

const (
	defaultBatchSize = 10_000
	// maxRetries is how many deadlocks make two lanes take turns for the rest of a pass.
	maxRetries = 2
)

// A visit is a pass under way.
type visit struct {
	*lease
	statements []string
	makesFacts bool
	retriesAt  int64 // the lease's count when the pass began
	turns      sync.Mutex
}

// A lane works through a range of ids.
type lane struct {
	next roaring64.IntPeekable64
	end  uint64 // the last id
	size int
	ids  []int64 // taken from next, and not done yet
}

// pass finds all ids first, since a scan can miss objects while they are being
// written. They are all that the client holds, at about a bit each.
func (l *lease) pass(ctx context.Context, p engine.Pass, pace engine.Pace) error {
	found, err := l.scan(ctx, p)
	if err != nil || found.IsEmpty() {
		return err
	}
	v := &visit{lease: l, statements: batch{"$ids", p}.statements(), retriesAt: l.retries.Load()}
	v.makesFacts = slices.ContainsFunc(p.Ops, func(op engine.Op) bool { _, ok := op.(engine.Attach); return ok })
	first := &lane{next: found.Iterator(), end: found.Maximum(), size: cmp.Or(pace.BatchSize, defaultBatchSize)}
	gentle := pace.BatchSize > 0 || pace.Pause > 0
	for done, total := int64(0), int64(found.GetCardinality()); done < total; {
		// The first batch goes alone: it makes most of the facts, over which two would deadlock.
		if done > 0 && !gentle && total-done > 2*defaultBatchSize {
			return v.twoLanes(ctx, found, done, first.size, pace)
		}
		n, err := v.batch(ctx, first)
		if err != nil {
			return err
		}
		done += n
		pace.Progress(done, total)
		if err := pace.Rest(ctx); err != nil {
			return err
		}
	}
	return nil
}

func (l *lease) scan(ctx context.Context, p engine.Pass) (*roaring64.Bitmap, error) {
	found := roaring64.New()
	err := l.read(ctx, dialect+wordsQuery(p), nil, func(row []any) error {
		n := listOf[int64](row)
		for word := uint64(n[1]); word != 0; word &= word - 1 {
			found.Add(uint64(n[0])*wordSize + uint64(bits.TrailingZeros64(word)))
		}
		return nil
	})
	if outOfMemory(err) {
		err = l.read(ctx, dialect+scanQuery(p), nil, func(row []any) error {
			found.Add(uint64(as[int64](row[0])))
			return nil
		})
	}
	return found, err
}

// twoLanes lets one batch run while another commits. Each lane has half of the
// ids that are left, since objects that are far apart seldom want the same locks.
func (v *visit) twoLanes(ctx context.Context, found *roaring64.Bitmap, done int64, size int, pace engine.Pace) error {
	total := int64(found.GetCardinality())
	bounds := []int64{done, (done + total) / 2, total}
	finished := make(chan int64)
	group, ctx := errgroup.WithContext(ctx)
	for i := range 2 {
		// Select fails only for a rank past the end.
		start, _ := found.Select(uint64(bounds[i]))
		end, _ := found.Select(uint64(bounds[i+1] - 1))
		own := &lane{next: found.Iterator(), end: end, size: size}
		own.next.AdvanceIfNeeded(start)
		group.Go(func() error {
			for {
				n, err := v.batch(ctx, own)
				if n == 0 {
					return err
				}
				finished <- n
			}
		})
	}
	go func() {
		_ = group.Wait()
		close(finished)
	}()
	for n := range finished {
		done += n
		pace.Progress(done, total)
	}
	return group.Wait()
}

// batch does the lane's next batch, and returns its size. One that is too large
// for the server's memory is halved, for the rest of the pass. One that has a
// fact that the database rejects is halved until that object is found and left out.
func (v *visit) batch(ctx context.Context, l *lane) (int64, error) {
	if v.retries.Load()-v.retriesAt >= maxRetries {
		v.turns.Lock()
		defer v.turns.Unlock()
	}
	for len(l.ids) < l.size && l.next.HasNext() && l.next.PeekNext() <= l.end {
		l.ids = append(l.ids, int64(l.next.Next()))
	}
	for n := min(l.size, len(l.ids)); n > 0; n /= 2 {
		err := v.transact(ctx, v.statements, map[string]any{"ids": l.ids[:n]})
		rejected := v.makesFacts && rejectedByIndex(err)
		switch {
		case err == nil || rejected && n == 1:
			l.ids = l.ids[n:]
			return int64(n), nil
		case outOfMemory(err) && n > 1:
			l.size = n / 2
		case !rejected:
			return 0, err
		}
	}
	return 0, nil
}

// rejectedByIndex can be true only of data that changed after the survey.
func rejectedByIndex(err error) bool {
	return failedWith(err, "ConstraintValidationFailed") || err != nil && strings.Contains(err.Error(), "too large to index")
}
