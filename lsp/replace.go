package lsp

import (
	"context"
	"strings"
	"time"

	"github.com/aymanbagabas/go-udiff"
	"go.lsp.dev/protocol"

	"github.com/gofd-lang/gofd/gofd"
)

const oldSampleNote = "// The sample still has the old shape."

var stringEscapes = strings.NewReplacer(`\`, `\\`, `"`, `\"`)

func graphLine(path string) string { return `graph "` + stringEscapes.Replace(path) + `"` }

func (c *command) offerSchema(r *result, schema string) {
	if r.Output != "" {
		schema = graphLine(c.target.beside(r.Output)) + "\n\n" + schema
	} else if line := c.snap.file().Graph; line != nil {
		schema = oldSampleNote + "\n// " + graphLine(line.Path.Text) + "\n\n" + schema
	}
	c.offer(r, "Replace the text of "+c.snap.name()+" with the resulting schema?", "Replace schema", schema)
}

// offerSample offers to make the file that was written the sample.
func (c *command) offerSample(r *result) {
	if line, text := c.snap.file().Graph, c.snap.text; r.Output != "" {
		text = text[:line.Span.Start] + graphLine(c.target.beside(r.Output)) + text[line.Span.End:]
		c.offer(r, "Make it the sample of "+c.snap.name()+"?", "Use as sample", text)
	}
}

// offer turns the result's message into a question about replacing the buffer.
func (c *command) offer(r *result, question, yes, text string) {
	if !c.client.Workspace.ApplyEdit || c.snap.doc.ctx.Err() != nil {
		return
	}
	question = r.Message + " " + question
	writes := c.writes.Load()
	r.then = func(ctx context.Context) {
		if ok, _ := c.client.ask(ctx, protocol.MessageTypeInfo, question, yes, "Keep"); !ok {
			return
		}
		if c.writes.Load() != writes {
			c.client.tell(ctx, protocol.MessageTypeWarning, "Another run or undo has come since, so the file was left as it is.")
			return
		}
		planned := c.snap.text
		if c.catchUp(); c.snap.text != planned || c.snap.doc.ctx.Err() != nil {
			c.client.tell(ctx, protocol.MessageTypeWarning, "The file has been edited or closed since, so it was left as it is.")
			return
		}
		if err := c.setText(ctx, yes, text); err != nil {
			c.client.tell(ctx, protocol.MessageTypeWarning, "The file was left as it is: "+err.Error()+".")
		}
	}
}

// setText edits the buffer, and checks the new text against its graph.
func (c *command) setText(ctx context.Context, title, text string) error {
	edits := c.snap.editsTo(text)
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

// editsTo turns the buffer into text by changing only the lines that differ,
// so that the cursor, marks and folds stay. The buffer's line ends are kept.
func (snap *snapshot) editsTo(text string) []protocol.TextEdit {
	var edits []gofd.Edit
	for _, edit := range udiff.Lines(snap.text, snap.withLineEnds(text)) {
		edits = append(edits, gofd.Edit{Span: gofd.Span{Start: edit.Start, End: edit.End}, Text: edit.New})
	}
	return snap.textEdits(edits...)
}
