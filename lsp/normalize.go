package lsp

import (
	"context"
	"errors"
	"slices"
	"strings"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/graph"
	"github.com/gofd-lang/gofd/internal/present"
	"github.com/gofd-lang/gofd/internal/present/view"
	"github.com/gofd-lang/gofd/normalize"
)

func (c *command) viewOptions() view.Options {
	if c.target == nil {
		return view.Options{Details: true}
	}
	return view.Options{Target: c.target.Name, Details: true}
}

// openTarget returns a nil store if there is no graph.
func (c *command) openTarget(ctx context.Context) (normalize.Store, *graph.Graph, error) {
	if c.target == nil {
		return nil, nil, nil
	}
	// The graph line may have been edited while a question was open.
	if !c.redirected && !slices.Contains(c.targets(c.snap), *c.target) {
		return nil, nil, errors.New("the graph line has changed: choose the action again")
	}
	c.progress.say(ctx, "reading "+c.target.Name)
	return c.open(ctx, *c.target)
}

// subject returns the schema to plan for, and its one statement if one was chosen.
func (c *command) subject() (*gofd.File, *gofd.Statement, error) {
	if c.resuming { // the plan is in the graph, and the buffer may have errors
		return gofd.Parse(""), nil, nil
	}
	file := c.snap.file()
	if c.only == "" {
		return file, nil, nil
	}
	i := slices.IndexFunc(file.Statements, func(stmt *gofd.Statement) bool { return c.snap.slice(stmt.Span) == c.only })
	if i < 0 {
		return nil, nil, errors.New("that dependency has been edited: choose the action again")
	}
	return file, file.Statements[i], nil
}

func (c *command) proposeRun(ctx context.Context) (*proposal[*normalize.Plan], error) {
	file, only, err := c.subject()
	if err != nil {
		return nil, err
	}
	store, sample, err := c.openTarget(ctx)
	if err != nil {
		return nil, err
	}
	plan, err := normalize.Prepare(ctx, store, file, normalize.Options{Only: only, KeepSource: true})
	if err != nil {
		return nil, err
	}
	p := &proposal[*normalize.Plan]{plan: plan, page: page{"plan", view.Plan(plan, c.viewOptions()), plan}, yes: "Normalize"}
	switch {
	case len(plan.Refusals) > 0:
		p.end = refusal(plan.Refusals)
	case len(plan.Steps) == 0 && !plan.Resumes:
		p.end = &result{Outcome: unchanged, Message: "Nothing to normalize. " + view.NoSteps(plan)}
	case store == nil:
		p.page.doc = slices.Insert(p.page.doc, 2, present.Block(present.Paragraph(present.Plain(c.client.howToConnect()))))
		p.end = &result{Outcome: shown, Message: "There is no graph to normalize. " + c.client.howToConnect()}
	case !plan.Changes:
		p.end = &result{Outcome: unchanged, Message: "Nothing to normalize: " + c.target.Name + " has no data in the old shape."}
	default:
		if plan.Resumes {
			p.yes = "Resume"
		}
		p.question = view.Question(plan, c.target.Name)
		p.run = func(ctx context.Context, pace normalize.Pace) (*normalize.Report, error) {
			return normalize.Apply(ctx, store, plan, pace)
		}
		err = p.toNewFile(c.target, sample, "normalized")
	}
	return p, err
}

func (c *command) preview(ctx context.Context) (result, error) {
	p, err := c.proposeRun(ctx)
	if err != nil {
		return result{}, err
	}
	return c.shown(ctx, p.page), nil
}

func (c *command) shown(ctx context.Context, p page) result {
	return result{Outcome: shown, Message: strings.TrimSpace(c.show(ctx, p))}
}

func (c *command) normalize(ctx context.Context) (result, error) {
	p, report, r, err := confirm(ctx, c, c.proposeRun)
	if report == nil || err != nil {
		return r, err
	}
	doc := view.Report(report, c.reportOptions(p.output))
	doc.Heading(2, "The resulting schema")
	doc.Code("gofd", p.plan.Schema)
	r = c.done("Normalized", report, p.output, c.show(ctx, page{kind: "report", doc: doc}))
	c.offerSchema(&r, p.plan.Schema)
	return r, nil
}

// reportOptions names the graph that now holds the result.
func (c *command) reportOptions(output string) view.Options {
	options := c.viewOptions()
	if output != "" {
		options.Target = c.target.beside(output)
	}
	return options
}

// resume finishes whichever stopped midway: a run, a repair or an undo.
func (c *command) resume(ctx context.Context) (result, error) {
	store, _, err := c.openTarget(ctx)
	if err != nil {
		return result{}, err
	}
	runs, err := normalize.StatusOf(ctx, store)
	switch {
	case err != nil:
		return result{}, err
	case runs.Undoing:
		return c.undo(ctx)
	case runs.Unfinished:
		if c.only, c.resuming = "", true; runs.Repair {
			return c.repair(ctx)
		}
		return c.normalize(ctx)
	}
	c.recheckAll() // someone else may have finished it
	return result{Outcome: unchanged, Message: "Nothing to resume: no run on " + c.target.Name + " stopped midway."}, nil
}

func (c *command) validate(ctx context.Context) (result, error) {
	store, _, err := c.openTarget(ctx)
	if err != nil {
		return result{}, err
	}
	validation, err := normalize.Validate(ctx, store, c.snap.file())
	if err != nil {
		return result{}, err
	}
	return c.shown(ctx, page{kind: "validation", doc: view.Validation(validation, view.Options{Target: c.target.Name, Whole: true})}), nil
}
