package neo4j

import (
	"context"
	"fmt"
	"sync"
	"sync/atomic"
	"time"

	"github.com/neo4j/neo4j-go-driver/v5/neo4j"

	"github.com/gofd-lang/gofd/normalize/internal/engine"
	"github.com/gofd-lang/gofd/normalize/internal/notice"
	"github.com/gofd-lang/gofd/normalize/neo4j/internal/compile"
)

// A job is one action under way. Its lanes share it.
type job struct {
	*lease
	pace engine.Pace

	retries atomic.Int64 // of transactions that failed, mostly in a deadlock
	// firm is set once giving way to everyone has led nowhere. From then on it
	// gives way only to those that wait for the very objects that it replaces.
	firm  atomic.Bool
	turns sync.Mutex
}

func (l *lease) Do(ctx context.Context, action engine.Action, pace engine.Pace) error {
	return l.run(ctx, pace, func(ctx context.Context, j *job) error { return j.do(ctx, action) })
}

// run does a job on another goroutine, so that this one is free to make the job's
// calls to pace, whichever lane or watch they come from. Each waits for its call to return.
func (l *lease) run(ctx context.Context, pace engine.Pace, work func(context.Context, *job) error) error {
	calls, result, gone := make(chan func()), make(chan error, 1), make(chan struct{})
	defer close(gone)
	relay := func(call func()) {
		made := make(chan struct{})
		select {
		case calls <- func() { defer close(made); call() }:
			<-made
		case <-gone:
		}
	}
	j := &job{lease: l, pace: pace}
	j.pace.Progress = func(done, total int64) { relay(func() { pace.Progress(done, total) }) }
	j.pace.Waiting = func(what string) { relay(func() { pace.Waiting(what) }) }
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	go func() { result <- work(ctx, j) }()
	for {
		select {
		case call := <-calls:
			call()
		case err := <-result:
			return err
		}
	}
}

func (j *job) do(ctx context.Context, action engine.Action) error {
	switch a := action.(type) {
	case engine.Pass:
		return j.pass(ctx, a)
	case engine.Revise:
		return j.revise(ctx, a)
	case engine.Rewire:
		return j.rewire(ctx, a)
	case engine.Save:
		record := map[string]any{}
		for _, p := range engine.Record(a).Properties() {
			record[p.Key] = p.Value
		}
		return j.insist(ctx, task{statements: []string{compile.SaveStatement("$record")}, params: map[string]any{"record": record}})
	case engine.Forget:
		return j.insist(ctx, task{statements: []string{compile.ForgetStatement}, params: map[string]any{"number": int64(a)}})
	case engine.Constrain:
		return j.changeSchema(ctx, compile.ConstrainStatement(a))
	case engine.Index:
		return j.index(ctx, a)
	case engine.Unindex:
		return j.changeSchema(ctx, compile.UnindexStatement(a))
	case engine.Enforce:
		return j.changeSchema(ctx, compile.EnforceStatement(a))
	case engine.Unconstrain:
		return j.changeSchema(ctx, compile.UnconstrainStatement(a))
	}
	panic(fmt.Sprintf("neo4j: unknown action %T", action))
}

// changeSchema checks the lease beforehand, since one transaction cannot do both.
func (j *job) changeSchema(ctx context.Context, statement string) error {
	if err := j.insist(ctx, task{}); err != nil {
		return err
	}
	return j.watched(ctx, statement)
}

// index waits for this one index alone: another may be building for hours, or have failed.
func (j *job) index(ctx context.Context, x engine.Index) error {
	if err := j.changeSchema(ctx, compile.IndexStatement(x)); err != nil {
		return err
	}
	for pause := 10 * time.Millisecond; ; pause = min(2*pause, time.Second) {
		found, err := collect(ctx, j.database, compile.IndexStateQuery(x), func(row []any) []string { return listOf[string](row) })
		switch {
		case err != nil:
			return err
		case len(found) == 0:
			return fmt.Errorf("the run needs an index to find %s nodes, and its name, %s, is taken", notice.Name(x.Label), notice.Name(x.Name))
		case found[0][1] == "ONLINE":
			j.pace.Waiting("")
			return nil
		case found[0][1] == "FAILED":
			return fmt.Errorf("the index %s could not be built: SHOW INDEXES YIELD name, failureMessage says why; correct that, and drop the index", notice.Name(found[0][0]))
		case pause == time.Second:
			j.pace.Waiting("an index on " + notice.Name(x.Label) + " nodes to be built")
		}
		if err := (engine.Pace{Pause: pause}).Rest(ctx); err != nil {
			return err
		}
	}
}

// watched runs a statement that ends without its client, and says what it waits for.
func (j *job) watched(ctx context.Context, statement string) error {
	w := j.watch(ctx, task{})
	defer w.stop(false)
	return j.numbered(ctx, w.number, neo4j.AccessModeWrite, compile.Language+statement, nil, nil)
}
