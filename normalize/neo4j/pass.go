package neo4j

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"maps"

	"github.com/RoaringBitmap/roaring/v2/roaring64"
	"github.com/neo4j/neo4j-go-driver/v5/neo4j"

	"github.com/gofd-lang/gofd/normalize/internal/engine"
)

const defaultBatchSize = 10_000

func (l *lease) Do(ctx context.Context, action engine.Action, pace engine.Pace) error {
	switch a := action.(type) {
	case engine.Pass:
		return l.pass(ctx, a, pace)
	case engine.Save:
		record := map[string]any{}
		for _, p := range engine.Record(a).Properties() {
			record[p.Key] = p.Value
		}
		return l.transact(ctx, []string{saveStatement("$record")}, map[string]any{"record": record})
	case engine.Forget:
		return l.transact(ctx, []string{forgetStatement}, map[string]any{"number": int64(a)})
	case engine.Constrain:
		return l.changeSchema(ctx, constrainStatement(a))
	case engine.Unconstrain:
		return l.changeSchema(ctx, unconstrainStatement(a))
	}
	panic(fmt.Sprintf("neo4j: unknown action %T", action))
}

// changeSchema checks the lease beforehand, since one transaction cannot do both.
func (l *lease) changeSchema(ctx context.Context, statement string) error {
	if err := l.transact(ctx, nil, nil); err != nil {
		return err
	}
	return l.exec(ctx, statement, nil)
}

// pass finds all ids first, since a scan can miss objects while they are being
// written. They are all that the client holds, at about a bit each.
func (l *lease) pass(ctx context.Context, p engine.Pass, pace engine.Pace) error {
	found := roaring64.New()
	err := l.read(ctx, dialect+scanQuery(p), nil, func(row []any) error {
		id, _ := row[0].(int64)
		found.Add(uint64(id))
		return nil
	})
	if err != nil {
		return err
	}
	statements := batch{"$ids", p}.statements()
	size := cmp.Or(pace.BatchSize, defaultBatchSize)
	done, total := int64(0), int64(found.GetCardinality())
	var ids []int64
	for next := found.Iterator(); done < total; {
		for len(ids) < size && next.HasNext() {
			ids = append(ids, int64(next.Next()))
		}
		n := min(size, len(ids))
		err := l.transact(ctx, statements, map[string]any{"ids": ids[:n]})
		if outOfMemory(err) && n > 1 {
			size = n / 2
			continue
		}
		if err != nil {
			return err
		}
		ids, done = ids[n:], done+int64(n)
		pace.Progress(done, total)
		if err := pace.Rest(ctx); err != nil {
			return err
		}
	}
	return nil
}

// transact runs statements in one transaction, which commits only if the lease
// is still ours. The driver retries it after a deadlock or a lost connection.
func (l *lease) transact(ctx context.Context, statements []string, params map[string]any) error {
	all := l.params()
	maps.Copy(all, params)
	session := l.session(ctx, neo4j.AccessModeWrite)
	defer session.Close(ctx)

	var tooLarge error
	_, err := session.ExecuteWrite(ctx, func(tx neo4j.ManagedTransaction) (any, error) {
		err := fenced(ctx, tx, statements, all)
		if outOfMemory(err) {
			// The driver would take it as transient, and try the same size again.
			tooLarge = err
			return nil, errors.New("out of memory")
		}
		return nil, err
	})
	return l.explain(interrupted(ctx, cmp.Or(tooLarge, err)))
}

func fenced(ctx context.Context, tx neo4j.ManagedTransaction, statements []string, params map[string]any) error {
	for _, statement := range statements {
		result, err := tx.Run(ctx, dialect+statement, params)
		if err == nil {
			_, err = result.Consume(ctx)
		}
		if err != nil {
			return err
		}
	}
	result, err := tx.Run(ctx, dialect+ownLease.fence(), map[string]any{"token": params["token"]})
	record, err := neo4j.SingleWithContext(ctx, result, err)
	if err == nil && record.Values[0] != int64(1) {
		return errLeaseLost
	}
	return err
}
