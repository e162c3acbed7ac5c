package planner

import (
	"context"
	"errors"
	"slices"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/normalize/internal/hint"
	"github.com/gofd-lang/gofd/reasoning"
)

// findHints does so for a refused plan too, since an AS that names a label of the graph is mended by INTO.
func (p *planner) findHints(ctx context.Context) (err error) {
	if p.Engine == nil || p.run == nil || p.plan.Resumes || p.plan.Extends {
		return nil
	}
	p.plan.Hints, err = hint.Find(ctx, p.State, p.file, p.run.Steps, func(changed *gofd.File) (bool, error) {
		options := Options{Scope: p.options.Scope}
		if i := slices.Index(p.file.Statements, p.options.Only); i >= 0 {
			options.Only = changed.Statements[i]
		}
		trial := &planner{file: changed, options: options, types: changed.Types, State: p.State, plan: newPlan()}
		err := trial.prepare(ctx, options)
		if errors.Is(err, reasoning.ErrUndecided) {
			return false, nil
		}
		return len(trial.plan.Refusals) == 0 && trial.plan.Changes, err
	})
	return err
}
