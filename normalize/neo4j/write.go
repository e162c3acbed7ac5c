package neo4j

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"maps"

	"github.com/neo4j/neo4j-go-driver/v5/neo4j"

	"github.com/gofd-lang/gofd/normalize/internal/engine"
)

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

// transact runs statements in one transaction, which commits only if the lease
// is still ours. The driver retries it after a deadlock or a lost connection,
// and it counts those retries.
func (l *lease) transact(ctx context.Context, statements []string, params map[string]any) error {
	all := l.params()
	maps.Copy(all, params)
	session := l.session(ctx, neo4j.AccessModeWrite)
	defer session.Close(ctx)

	var tooLarge error
	again := false
	_, err := session.ExecuteWrite(ctx, func(tx neo4j.ManagedTransaction) (any, error) {
		if again {
			l.retries.Add(1)
		}
		again = true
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
