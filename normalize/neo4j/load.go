package neo4j

import (
	"cmp"
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"time"

	"github.com/neo4j/neo4j-go-driver/v5/neo4j"

	"github.com/gofd-lang/gofd/graph"
	"github.com/gofd-lang/gofd/normalize"
)

// While a load lasts, each of its nodes has the label _GofdLoad and a number by
// which the edges find it. Number -1 is the marker, which says whose load it is
// and whether all the data is in.
const (
	loadConstraint = "CREATE CONSTRAINT _gofdLoad IF NOT EXISTS FOR (n:_GofdLoad) REQUIRE n._gofdLoad IS UNIQUE"
	loadMarker     = "(marker:_GofdLoad {_gofdLoad: -1})"
	loadBatchSize  = 10000
)

var (
	errLoadTakenOver     = errors.New("another load took over the database")
	errLoadUnconstrained = errors.New("the graph is loaded, but the constraints of its facts could not be restored")
)

// Load writes g into an empty database, in batches. It refuses, with
// [normalize.ErrRefused], a database that holds any node. A normalized graph
// gets the constraints of its facts back.
//
// A load that stops midway says so with [normalize.ErrStopped], and leaves its
// nodes labelled _GofdLoad. The next Load clears them away first.
func (s *Store) Load(ctx context.Context, g *graph.Graph, pace normalize.Pace) error {
	if err := s.writable(); err != nil {
		return err
	}
	if err := checkLoadable(g); err != nil {
		return refusef("the graph cannot be stored in Neo4j: %v", err)
	}
	pace.BatchSize = cmp.Or(max(pace.BatchSize, 0), loadBatchSize)
	l := &loader{store: s, pace: pace, owner: rand.Text()}
	begun, complete, err := s.loadState(ctx)
	if err != nil {
		return err
	}
	if complete {
		return l.finishEarlier(ctx)
	}
	if err := l.checkEmpty(ctx); err != nil {
		return err
	}
	if err := l.claim(ctx); err != nil {
		return err
	}
	err = l.load(ctx, g, begun)
	switch {
	case errors.Is(err, errLoadTakenOver):
		return refusef("another load into %s has started, and replaces this one", s)
	case err != nil && !errors.Is(err, errLoadUnconstrained):
		cause := err.Error()
		if ctx.Err() != nil {
			cause = "interrupted"
		}
		return &explained{
			fmt.Sprintf("%s\nthe load is half done: load again, which takes care of what this one left", cause),
			errors.Join(err, normalize.ErrStopped),
		}
	}
	return err
}

// loadState reports whether a load has begun and not ended, and whether all its data is in.
func (s *Store) loadState(ctx context.Context) (begun, complete bool, err error) {
	err = s.read(ctx, "MATCH "+loadMarker+" RETURN marker.complete", nil, func(values []any) error {
		begun, complete = true, values[0] == true
		return nil
	})
	return begun, complete, err
}

// checkLoaded refuses a database that holds only a part of a graph.
func (s *Store) checkLoaded(ctx context.Context) error {
	begun, _, err := s.loadState(ctx)
	if begun {
		return refusef("a load into %s is running or was cut off: wait for it, or run gofd load again", s)
	}
	return err
}

type loader struct {
	store    *Store
	pace     normalize.Pace
	owner    string
	allowed  allowance
	progress normalize.Progress
}

func (l *loader) checkEmpty(ctx context.Context) error {
	return l.store.read(ctx, "MATCH (n) WHERE NOT n:_GofdLoad AND NOT n:_GofdLock RETURN 1 LIMIT 1", nil, func([]any) error {
		return refusef("%s is not empty, and a graph is loaded only into an empty database", l.store)
	})
}

// claim takes the marker, from an earlier load if need be. That one may be dead
// or alive: its next batch would find the marker gone and stop.
func (l *loader) claim(ctx context.Context) error {
	if err := l.store.autocommit(ctx, neo4j.AccessModeWrite, loadConstraint, nil, nil); err != nil {
		return err
	}
	claim := "MERGE " + loadMarker + " SET marker.owner = $owner"
	return l.store.autocommit(ctx, neo4j.AccessModeWrite, claim, map[string]any{"owner": l.owner}, nil)
}

func (l *loader) load(ctx context.Context, g *graph.Graph, again bool) error {
	if again {
		l.begin(1, "Clearing away a half-done load", 0)
		for _, cypher := range []string{
			"MATCH (:_GofdLoad)-[e]->() WITH e LIMIT $limit DELETE e RETURN count(*)",
			"MATCH (n:_GofdLoad) WHERE n._gofdLoad >= 0 WITH n LIMIT $limit DELETE n RETURN count(*)",
		} {
			if err := l.repeat(ctx, cypher); err != nil {
				return err
			}
		}
	}
	// A rival may have got further since the first look.
	if err := l.checkEmpty(ctx); err != nil {
		return err
	}
	if err := l.writeNodes(ctx, g); err != nil {
		return err
	}
	if err := l.writeEdges(ctx, g); err != nil {
		return err
	}
	if _, err := l.batch(ctx, "MATCH "+loadMarker+" SET marker.complete = true RETURN 0", nil); err != nil {
		return err
	}
	return l.finish(ctx, len(g.Nodes))
}

func (l *loader) finishEarlier(ctx context.Context) error {
	if err := l.claim(ctx); err != nil {
		return err
	}
	if err := l.finish(ctx, 0); err != nil {
		return err
	}
	return refusef("%s is not empty: an earlier load had written all its data, and has now been finished", l.store)
}

// finish removes all that was temporary.
func (l *loader) finish(ctx context.Context, nodes int) error {
	l.begin(3, "Finishing", nodes)
	err := l.repeat(ctx, "MATCH (n:_GofdLoad) WHERE n._gofdLoad >= 0 WITH n LIMIT $limit REMOVE n:_GofdLoad, n._gofdLoad RETURN count(*)")
	if err != nil {
		return err
	}
	if err := l.store.autocommit(ctx, neo4j.AccessModeWrite, "DROP CONSTRAINT _gofdLoad IF EXISTS", nil, nil); err != nil {
		return err
	}
	// After a crash the marker brings us back here, but a bad record must not keep it for ever.
	restoreErr := l.store.restoreConstraints(ctx)
	if _, err := l.batch(ctx, "MATCH "+loadMarker+" DELETE marker RETURN 0", nil); err != nil {
		return err
	}
	if restoreErr != nil {
		return fmt.Errorf("%w: %w", errLoadUnconstrained, restoreErr)
	}
	return nil
}

func (l *loader) begin(phase int, title string, total int) {
	l.progress = normalize.Progress{Phase: phase, Phases: 3, Title: title, Total: int64(total)}
}

// repeat runs a statement until it finds less than a batch to do.
func (l *loader) repeat(ctx context.Context, cypher string) error {
	for {
		n, err := l.batch(ctx, cypher, map[string]any{"limit": l.pace.BatchSize})
		if err != nil || n < int64(l.pace.BatchSize) {
			return err
		}
	}
}

// batch runs a statement that returns how many objects it did, if the marker is still ours.
func (l *loader) batch(ctx context.Context, cypher string, params map[string]any) (int64, error) {
	session := l.store.session(ctx, neo4j.AccessModeWrite)
	defer session.Close(ctx)
	began, limit := time.Now(), l.allowed.limit()
	n, err := neo4j.ExecuteWrite(ctx, session, func(tx neo4j.ManagedTransaction) (int64, error) {
		// The write locks the marker before its owner is read.
		const hold = "MATCH " + loadMarker + " SET marker.touched = true WITH marker WHERE marker.owner = $owner RETURN count(*)"
		held, err := loadCount(ctx, tx, hold, map[string]any{"owner": l.owner})
		if err != nil || held == 0 {
			return 0, cmp.Or(err, errLoadTakenOver)
		}
		return loadCount(ctx, tx, cypher, params)
	}, neo4j.WithTxTimeout(limit))
	if timedOut(err, began, limit) {
		l.allowed.overrun()
		return l.batch(ctx, cypher, params)
	}
	l.allowed.overruns = 0
	if err != nil || n == 0 {
		return 0, l.store.explain(interrupted(ctx, err))
	}
	l.progress.Done += n
	l.progress.Total = max(l.progress.Total, l.progress.Done)
	if l.pace.Progress != nil {
		l.pace.Progress(l.progress)
	}
	select {
	case <-ctx.Done():
	case <-time.After(l.pace.Pause):
	}
	return n, ctx.Err()
}

func loadCount(ctx context.Context, tx neo4j.ManagedTransaction, cypher string, params map[string]any) (int64, error) {
	result, err := tx.Run(ctx, cypher, params)
	if err != nil {
		return 0, err
	}
	record, err := result.Single(ctx)
	if err != nil {
		return 0, err
	}
	n, ok := record.Values[0].(int64)
	if !ok {
		return 0, wrongType{record.Values[0], n}
	}
	return n, nil
}
