package lsp

import (
	"context"
	"time"

	"go.lsp.dev/protocol"

	"github.com/gofd-lang/gofd/normalize"
)

func (c *command) offerSchema(r *result, schema string) {
	sample := ""
	if r.Output != "" {
		sample = c.target.Beside(r.Output)
	}
	c.offer(r, "Replace the text of "+c.snap.name()+" with the resulting schema?", "Replace schema", c.snap.schema.Resulting(schema, sample))
}

// offerSample offers to make the file that was written the sample.
func (c *command) offerSample(r *result) {
	if r.Output != "" {
		text := c.snap.schema.WithSample(c.target.Beside(r.Output))
		c.offer(r, "Make it the sample of "+c.snap.name()+"?", "Use as sample", text)
	}
}

// offerEarlierSchema offers the text that the undone run was made from, if the
// buffer describes the graph after that run. It reports whether it does.
func (c *command) offerEarlierSchema(r *result, plan *normalize.UndoPlan) bool {
	if plan.Source == "" {
		return false
	}
	follows, edited := c.snap.schema.Follows(plan)
	if !follows {
		return false
	}
	question := "Restore " + c.snap.name() + " to the schema from before the run?"
	if edited {
		question += " That discards the edits made to it since."
	}
	c.offer(r, question, "Restore schema", plan.Source)
	return true
}

// offer adds to the result a question about replacing the buffer.
func (c *command) offer(r *result, asked, yes, text string) {
	if !c.client.Workspace.ApplyEdit || c.snap.doc.ctx.Err() != nil {
		return
	}
	writes := c.writes.Load()
	r.ask(&question{asked, yes, "Keep", func(ctx context.Context) {
		if c.writes.Load() != writes {
			c.client.tell(ctx, protocol.MessageTypeWarning, "Another run or undo has come since, so the file was left as it is.")
			return
		}
		planned := c.snap.Source
		if c.catchUp(); c.snap.Source != planned || c.snap.doc.ctx.Err() != nil {
			c.client.tell(ctx, protocol.MessageTypeWarning, "The file has been edited or closed since, so it was left as it is.")
			return
		}
		if err := c.setText(ctx, yes, text); err != nil {
			c.client.tell(ctx, protocol.MessageTypeWarning, "The file was left as it is: "+err.Error()+".")
		}
	}})
}

// setText edits the buffer, and checks the new text against its graph.
func (c *command) setText(ctx context.Context, title, text string) error {
	edits := c.snap.EditsTo(text)
	if len(edits) == 0 {
		return nil
	}
	if err := c.client.applyEdit(ctx, title, c.client.workspaceEdit(c.snap, edits)); err != nil {
		return err
	}
	select { // an editor can answer before it sends the change
	case <-c.snap.retired:
	case <-time.After(patience):
	}
	c.recheck(c.snap.doc)
	return nil
}
