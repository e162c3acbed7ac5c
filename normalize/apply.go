package normalize

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/normalize/internal/engine"
	"github.com/gofd-lang/gofd/normalize/internal/run"
)

// Apply carries out a plan on the store that it was prepared for.
//
// It does not survey the graph again. What has changed since is safe all the
// same: an object that no longer fits keeps its values, and the report lists it.
func Apply(ctx context.Context, store Store, plan *Plan, pace Pace) (*Report, error) {
	switch {
	case len(plan.Refusals) > 0:
		return nil, refusal(plan.Refusals)
	case plan.Before == nil || plan.Changes && plan.run == nil:
		return nil, errors.New("the plan was not prepared for a store")
	case !plan.Changes:
		return &Report{Before: *plan.Before, After: *plan.Before, Warnings: []Problem{}}, nil
	}
	w, err := begin(ctx, store, plan.basis, pace)
	if err != nil {
		return nil, err
	}
	defer w.close()
	if plan.run.Stage == "" {
		if err := namesFree(ctx, w.engine, plan.run); err != nil {
			return nil, err
		}
	}
	report := &Report{Before: *plan.Before, Warnings: []Problem{}}
	if err := w.forward(ctx, plan.run, report); err != nil {
		return nil, w.stopped(err, "normalize again to resume the run, or undo it.")
	}
	report.Warnings = append(report.Warnings, w.contention()...)
	return report, nil
}

// namesFree refuses if a label, a type or a key has come into use since the plan chose it.
func namesFree(ctx context.Context, e engine.Engine, r *run.Run) error {
	catalog, err := e.Catalog(ctx)
	if err != nil {
		return err
	}
	created := r.Created()
	for used, names := range map[*[]string][]string{&catalog.Labels: created.Labels, &catalog.Types: created.Types} {
		if i := slices.IndexFunc(names, func(name string) bool { return slices.Contains(*used, name) }); i >= 0 {
			return fmt.Errorf("%w: the name %s has come into use since this plan was made; look at the plan again", ErrRefused, name(names[i]))
		}
	}
	for _, s := range r.Steps {
		if s.MakesFacts() {
			continue
		}
		found, err := e.Find(ctx, engine.Set{Where: r.Copies(s)})
		if err != nil {
			return err
		}
		if found.Count > 0 {
			return fmt.Errorf("%w: since this plan was made, %s has got a key that the run would write; look at the plan again", ErrRefused, showObject(found.Examples[0]))
		}
	}
	return nil
}

func (w *worker) forward(ctx context.Context, r *run.Run, report *Report) error {
	program := r.Forward()
	w.expect(program.Work, 1)
	if err := w.do(ctx, program.Work); err != nil {
		return err
	}
	w.announce("Checking the result")
	left, err := w.leftovers(ctx, r)
	if err != nil {
		return err
	}
	if len(left) > 0 {
		w.expect(program.Keep, 0)
		if err := w.do(ctx, program.Keep); err != nil {
			return err
		}
	}
	broken, err := w.verify(ctx, r, report)
	if err != nil {
		return err
	}
	report.Warnings = append(report.Warnings, slices.Concat(left, broken)...)
	if report.After != r.After {
		report.Warnings = append(report.Warnings, Problem{
			Message: "The graph's size is not what the plan said, so it was written to in the meantime. A value that did not fit its copy was kept where it was.",
		})
	}
	return w.do(ctx, program.Finish)
}

func (w *worker) leftovers(ctx context.Context, r *run.Run) ([]Problem, error) {
	all := r.Leftovers()
	results, err := each(ctx, all, func(ctx context.Context, l run.Leftover) (engine.Found, error) { return w.engine.Find(ctx, l.Set) })
	var problems []Problem
	for i, found := range results {
		if found.Count == 0 {
			continue
		}
		dependency, objects := all[i].Step.Dependencies()[0], countOf(found, all[i].Set)
		problem := Problem{
			Message:  fmt.Sprintf("The values of %s were kept on %s that changed during the run.", dependency, objects),
			Examples: showObjects(found.Examples),
			Help:     "Normalize again to take them in, or to see why they do not fit.",
		}
		switch all[i].Kind {
		case run.OutOfReach:
			problem.Help = "They stay where they are, and undo keeps them. To take them in, undo this run and then normalize."
		case run.Emptied:
			problem.Message = fmt.Sprintf("A value of %s was removed from %s during the run, after it had been copied.", dependency, objects)
			problem.Help = "The copy still has it, so queries in the new shape may find it. Undo will not bring it back."
		}
		problems = append(problems, problem)
	}
	return problems, err
}

// verify measures the new graph, and returns the statements of the resulting schema that it breaks.
func (w *worker) verify(ctx context.Context, r *run.Run, report *Report) ([]Problem, error) {
	internal := run.Names{Labels: slices.DeleteFunc(slices.Clone(r.Earlier.Labels), func(l string) bool { return !run.Reserved(l) })}
	schema := gofd.Parse(r.Schema)
	deps := schema.Dependencies()
	problems := make([][]Problem, len(deps))
	tasks := []func(context.Context) error{func(ctx context.Context) (err error) { report.After, err = w.engine.Size(ctx); return err }}
	for i, d := range deps {
		tasks = append(tasks, func(ctx context.Context) error {
			switch broken, err := breaches(ctx, w.engine, internal, d); {
			case err != nil:
				// A check that cannot be made must not keep the run from ever ending.
				problems[i] = []Problem{{Message: fmt.Sprintf("Could not check %s: %v.", d, err)}}
			case broken != nil:
				problems[i] = broken
				problems[i][0].Help = "This statement is in the resulting schema. Data that came after the first run began does not fit it."
			}
			return ctx.Err()
		})
	}
	err := together(ctx, tasks...)
	return append(slices.Concat(problems...), verifyTypes(ctx, w.engine, internal, schema)...), err
}
