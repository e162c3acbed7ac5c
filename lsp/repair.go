package lsp

import (
	"context"
	"slices"

	"go.lsp.dev/protocol"

	"github.com/gofd-lang/gofd/internal/present/view"
	"github.com/gofd-lang/gofd/normalize"
)

const preferMajority = "majority"

func (c *command) proposeRepair(ctx context.Context) (*proposal[*normalize.RepairPlan], error) {
	file, only, err := c.subject()
	if err != nil {
		return nil, err
	}
	store, sample, err := c.openTarget(ctx)
	if err != nil {
		return nil, err
	}
	plan, err := normalize.PrepareRepair(ctx, store, file, normalize.RepairOptions{Only: only, PreferMajority: c.majority})
	if err != nil {
		return nil, err
	}
	for i, conflict := range plan.Conflicts {
		plan.Conflicts[i].Help = c.client.reword(conflict.Help)
	}
	p := &proposal[*normalize.RepairPlan]{plan: plan, page: page{kind: "repairPlan", doc: view.RepairPlan(plan, c.viewOptions())}, yes: "Repair"}
	switch {
	case plan.Refused():
		p.end = refusal(slices.Concat(plan.Refusals, plan.Conflicts))
	case !plan.Changes:
		p.end = &result{Outcome: unchanged, Message: "Nothing to repair in " + c.target.Name + "."}
	default:
		if plan.Resumes {
			p.yes = "Resume"
		}
		p.question = view.RepairQuestion(plan, c.target.Name)
		p.run = func(ctx context.Context, pace normalize.Pace) (*normalize.Report, error) {
			return normalize.Repair(ctx, store, plan, pace)
		}
		err = p.toNewFile(c.target, sample, "repaired")
	}
	return p, err
}

func (c *command) repair(ctx context.Context) (result, error) {
	p, report, r, err := confirm(ctx, c, c.proposeRepair)
	if err == nil && r.Outcome == refused && p.plan.MajorityHelps && !c.majority {
		const question = "Some values conflict. Plan again, taking the most frequent value of each conflict?"
		if c.majority, err = c.client.ask(ctx, protocol.MessageTypeWarning, question, "Prefer majority", "Cancel"); c.majority {
			c.catchUp()
			return c.repair(ctx)
		}
	}
	if report == nil || err != nil {
		return r, err
	}
	where := c.show(ctx, page{kind: "repairReport", doc: view.RepairReport(report, c.reportOptions(p.output))})
	r = c.done("Repaired", report, p.output, where)
	c.offerSample(&r)
	return r, nil
}
