package lsp

import (
	"context"

	"github.com/gofd-lang/gofd/internal/present/view"
	"github.com/gofd-lang/gofd/normalize"
)

func (c *command) proposeUndo(ctx context.Context) (*proposal[*normalize.UndoPlan], error) {
	store, sample, err := c.openTarget(ctx)
	if err != nil {
		return nil, err
	}
	plan, err := normalize.PrepareUndo(ctx, store)
	if err != nil {
		return nil, err
	}
	if plan.Run == 0 && sample != nil && c.redirect(ctx) {
		return c.proposeUndo(ctx)
	}
	p := &proposal[*normalize.UndoPlan]{plan: plan, page: page{kind: "undoPlan", doc: view.UndoPlan(plan, c.viewOptions())}, yes: "Undo"}
	switch {
	case len(plan.Refusals) > 0:
		p.end = refusal(plan.Refusals)
	case plan.Run == 0:
		p.end = &result{Outcome: unchanged, Message: "Nothing to undo: no run is recorded in " + c.target.Name + "."}
	default:
		p.question = view.UndoQuestion(plan, c.target.Name)
		if c.redirected {
			p.question = "The run left the sample as it was, and wrote a new file. " + p.question
		}
		p.run = func(ctx context.Context, pace normalize.Pace) (*normalize.Report, error) {
			return normalize.Undo(ctx, store, plan, pace)
		}
		err = p.toNewFile(c.target, sample, "undone")
	}
	return p, err
}

// redirect aims at the file that the latest run on the sample wrote, if it has
// one: the user may have kept the schema that names the sample.
func (c *command) redirect(ctx context.Context) bool {
	written := c.target.latestOutput()
	if written == nil || c.redirected {
		return false
	}
	store, _, err := c.open(ctx, *written)
	if err != nil {
		return false
	}
	if runs, err := normalize.StatusOf(ctx, store); err != nil || runs.Runs == 0 {
		return false
	}
	c.target, c.redirected = written, true
	return true
}

func (c *command) undo(ctx context.Context) (result, error) {
	p, report, r, err := confirm(ctx, c, c.proposeUndo)
	if report == nil || err != nil {
		return r, err
	}
	doc := view.UndoReport(report, c.reportOptions(p.output))
	switch source := p.plan.Source; {
	case source == "" && p.plan.Repair == nil:
		doc.Paragraph("The run did not keep the schema that it was made from. If your file describes the normalized graph, put back your own copy of the earlier one.")
	case source != "" && c.snap.withLineEnds(source) != c.snap.text: // the record that held it has gone
		doc.Heading(2, "The schema from before the run")
		doc.Code("gofd", source)
	}
	r = c.done("Undid the latest run on", report, p.output, c.show(ctx, page{kind: "undoReport", doc: doc}))
	if !c.offerEarlierSchema(&r, p.plan) && !c.redirected {
		c.offerSample(&r)
	}
	return r, nil
}
