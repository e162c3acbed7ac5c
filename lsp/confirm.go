package lsp

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"strings"

	"go.lsp.dev/protocol"

	"github.com/gofd-lang/gofd/graph"
	"github.com/gofd-lang/gofd/internal/ide"
	"github.com/gofd-lang/gofd/internal/present"
	"github.com/gofd-lang/gofd/internal/present/view"
	"github.com/gofd-lang/gofd/normalize"
)

// A proposal is a change to a graph that waits for a yes. P is its kind of plan.
type proposal[P interface{ Equal(P) bool }] struct {
	plan P
	page page
	// end is set if there is nothing to ask: the plan is refused, or changes nothing.
	end           *result
	question, yes string
	sample        *graph.Graph // nil for a database
	output        string       // where the sample goes afterwards
	run           func(context.Context, normalize.Pace) (*normalize.Report, error)
}

// toNewFile notes that the proposal is about a sample, if there is one.
func (p *proposal[P]) toNewFile(t *ide.Target, sample *graph.Graph, suffix string) (err error) {
	if p.sample = sample; sample != nil {
		p.output, err = t.Output(suffix)
		p.question += " The result goes to a new file, " + filepath.Base(p.output) + "."
	}
	return err
}

// confirm is the only way to a write. It shows the proposal and asks. After a
// yes it proposes again, and goes ahead only if neither the buffer nor the
// plan has changed; otherwise the user sees the new one. Without a report,
// nothing was completed, and the result or the error says why.
func confirm[P interface{ Equal(P) bool }](
	ctx context.Context, c *command, propose func(context.Context) (*proposal[P], error),
) (*proposal[P], *normalize.Report, result, error) {
	p, err := propose(ctx)
	for preface := ""; err == nil; {
		where := ""
		if p.end == nil || p.end.Outcome != unchanged {
			where = c.show(ctx, p.page)
		}
		if p.end != nil {
			return p, nil, result{Outcome: p.end.Outcome, Message: preface + p.end.Message + where}, nil
		}
		c.progress.say(ctx, "waiting for your answer")
		if yes, err := c.client.ask(ctx, protocol.MessageTypeWarning, preface+p.question+where, p.yes, "Cancel"); !yes {
			return p, nil, result{Outcome: declined}, err
		}
		asked, text := p, c.snap.Source
		c.catchUp()
		switch p, err = propose(ctx); {
		case err != nil:
		case c.snap.Source != text:
			preface = "The file has changed since the preview. "
		case !p.plan.Equal(asked.plan) || p.question != asked.question:
			preface = "The graph has changed since the preview. "
		default:
			report, r, err := write(ctx, c, p)
			return p, report, r, err
		}
	}
	return nil, nil, result{}, err
}

func write[P interface{ Equal(P) bool }](ctx context.Context, c *command, p *proposal[P]) (*normalize.Report, result, error) {
	if !c.writing.CompareAndSwap(false, true) {
		return nil, result{Outcome: refused, Message: "Another run is in progress. Wait for it to end, or cancel it."}, nil
	}
	c.writes.Add(1)
	defer c.recheckAll()
	defer c.writing.Store(false)
	if c.progress.token == nil {
		c.client.tell(ctx, protocol.MessageTypeInfo, "Working on "+c.target.Name+"…")
	}
	if p.sample == nil { // said beforehand, since the server itself may be what is cut off
		c.revise(ctx, p.page, present.Format("%s This plan has been started on %s. If no report follows, it stopped midway: nothing is lost, and it can be resumed.",
			present.Warning("Started."), present.Code(c.target.Name)))
	}
	report, err := p.run(ctx, c.progress.pace(ctx))
	if p.sample != nil {
		if err == nil {
			err = graph.WriteFile(p.output, p.sample)
		}
		if err != nil {
			return nil, result{}, fmt.Errorf("no file was written: %w", err)
		}
		return report, result{}, nil
	}
	c.database.unfinished.Store(errors.Is(err, normalize.ErrStopped))
	if errors.Is(err, normalize.ErrStopped) {
		c.revise(c.ctx, p.page, present.Format("%s Part of this plan may have been applied to %s. %s",
			present.Warning("Unfinished."), present.Code(c.target.Name), c.client.describe(err)))
		return nil, result{Outcome: stopped, Message: sentence(err)}, nil
	} else if err != nil {
		c.revise(c.ctx, p.page, present.Format("%s %s", present.Bad("Not applied."), c.client.reword(failure(ctx, err).Message)))
	}
	return report, result{}, err
}

// done words the end of a run or an undo.
func (c *command) done(verb string, report *normalize.Report, output, where string) result {
	message := verb + " " + c.target.Name
	if output != "" {
		message += " into " + filepath.Base(output)
	}
	message += ": " + view.Change(report.Before, report.After) + "."
	if len(report.Warnings) > 0 {
		message += " Mind the report's warnings."
	}
	return result{Outcome: applied, Message: message + where, Output: output}
}

// refusal gives the first reason, since the page has them all.
func refusal(problems []normalize.Problem) *result {
	first := strings.TrimSuffix(problems[0].Message, ".")
	if line := problems[0].Line; line > 0 {
		first += fmt.Sprintf(" (line %d)", line)
	}
	return &result{Outcome: refused, Message: "Refused: " + first + ". Nothing was changed."}
}
