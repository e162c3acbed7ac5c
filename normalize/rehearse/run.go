package rehearse

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/gofd-lang/gofd/normalize"
	"github.com/gofd-lang/gofd/normalize/internal/trial"
	"github.com/gofd-lang/gofd/normalize/migration"
	"github.com/gofd-lang/gofd/normalize/rewrite"
)

type rehearsal struct {
	Options
	store      normalize.Store
	migrations []*migration.Migration
	rewriter   *rewrite.Rewriter
	now        time.Time

	modes             map[string]string // of the procedures
	vocabulary        *normalize.Vocabulary
	migrated, created []kind
	views             map[kind]*view
	evaluated         map[string]map[string]any // :param lines

	earlier  int      // the number of runs that are not its own
	begun    []string // the digests of its own, in order
	warnings []normalize.Problem
}

// Run carries out a plan on the store that it was prepared for.
//
// Whatever stops it, a cancelled ctx too, it first undoes the runs that it made. So after
// an error the graph is as it was, unless the error wraps [ErrNotRestored].
func Run(ctx context.Context, store normalize.Store, plan *Plan, queries []Query, o Options) (*Report, error) {
	if len(plan.Refusals) > 0 {
		return nil, refusal(plan.Refusals)
	}
	o.Timeout = cmp.Or(o.Timeout, DefaultTimeout)
	rewriter, err := rewrite.New(plan.migrations, o.Rewrite)
	if err != nil {
		return nil, err
	}
	r := &rehearsal{
		Options: o, store: store, migrations: plan.migrations, rewriter: rewriter, now: time.Now(), earlier: len(plan.runs),
		modes: map[string]string{}, views: map[kind]*view{}, evaluated: map[string]map[string]any{}, warnings: []normalize.Problem{},
	}
	report := &Report{Results: make([]Result, len(queries))}
	comparisons := make([]*comparison, len(queries))
	for i, q := range queries {
		report.Results[i] = Result{Verdict: q.Verdict, Params: map[string]string{}, Was: []string{}, Is: []string{}, Notes: []string{}}
		comparisons[i] = &comparison{Result: &report.Results[i]}
	}
	err = r.survey(ctx)
	if err == nil {
		err = r.each(ctx, "Running the queries before", comparisons, func(i int, c *comparison) error { return r.askBefore(ctx, c, queries[i]) })
	}
	if comparisons = slices.DeleteFunc(comparisons, func(c *comparison) bool { return c.old == nil }); err == nil && len(comparisons) > 0 {
		err = r.whileMigrated(ctx, plan.First, func() error {
			return r.each(ctx, "Running the queries after", comparisons, func(_ int, c *comparison) error { return r.askAfter(ctx, c) })
		})
	}
	if err == nil {
		comparisons = slices.DeleteFunc(comparisons, func(c *comparison) bool { return len(c.rechecks) == 0 })
		err = r.each(ctx, "Telling ties from differences", comparisons, func(_ int, c *comparison) error { return r.recheck(ctx, c) })
	}
	switch {
	case errors.Is(err, ErrNotRestored):
		return nil, err
	case err != nil:
		return nil, fmt.Errorf("the database is as it was, and the rehearsal did not finish: %w", plain(err))
	}
	report.Warnings = r.warnings
	return report, nil
}

// survey learns what the database has before the migrations.
func (r *rehearsal) survey(ctx context.Context) (err error) {
	if r.vocabulary, err = normalize.VocabularyOf(ctx, r.store); err != nil {
		return err
	}
	r.migrated = r.migratedKinds(r.vocabulary)
	rows, err := r.read(ctx, "SHOW PROCEDURES YIELD name, mode", nil)
	for _, row := range rows {
		r.modes[fmt.Sprint(row[0])] = fmt.Sprint(row[1])
	}
	if failed(err) {
		return nil // no procedure is run then
	}
	return err
}

// each does one phase, with its progress.
func (r *rehearsal) each(ctx context.Context, title string, all []*comparison, do func(int, *comparison) error) error {
	for i, c := range all {
		if r.Pace.Progress != nil {
			r.Pace.Progress(normalize.Progress{Title: title, Done: int64(i), Total: int64(len(all))})
		}
		if err := cmp.Or(do(i, c), ctx.Err()); err != nil {
			return err
		}
	}
	return nil
}

func (r *rehearsal) try(ctx context.Context, writes bool, statements ...*trial.Statement) error {
	return r.store.Engine().(trial.Database).Try(ctx, trial.Transaction{Writes: writes, Timeout: r.Timeout, Statements: statements})
}

// read is for a query with a small result.
func (r *rehearsal) read(ctx context.Context, text string, params map[string]any) (rows [][]any, err error) {
	err = r.try(ctx, false, &trial.Statement{Text: text, Params: params, Row: func(_ []string, values []any) { rows = append(rows, values) }})
	return rows, err
}
