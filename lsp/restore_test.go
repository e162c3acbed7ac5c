package lsp_test

import (
	"context"
	"encoding/json"
	"path/filepath"
	"strings"
	"testing"

	"go.lsp.dev/protocol"

	"github.com/gofd-lang/gofd/internal/testing/graphtest"
	"github.com/gofd-lang/gofd/internal/testing/lsptest"
	"github.com/gofd-lang/gofd/internal/testing/neo4jtest"
)

// accept runs a command, and returns the buffer once the offer that follows has edited it.
func accept(t *testing.T, c *lsptest.Client, command, uri string) string {
	t.Helper()
	c.Forget()
	wantOutcome(t, c.Execute(command, uri), "applied")
	c.Await(protocol.MethodWorkspaceApplyEdit)
	return c.Text(uri)
}

func TestUndoRestoresEachRunsSchemaInAnotherEditor(t *testing.T) {
	db := neo4jtest.Get(t)
	db.Run(t, presses, nil)
	const first = "// Towns.\n" + openTowns
	c := serve(t, answering("Normalize", "Replace schema"), login(db))
	c.Open(untitled, first)
	c.Edit(untitled, 0, len(accept(t, c, "gofd.normalize", untitled)), c.Text(untitled)+openShelves)
	second := c.Text(untitled)
	last := accept(t, c, "gofd.normalize", untitled)

	c = serve(t, answering("Undo", "Restore schema"), login(db))
	c.Open(untitled, last)
	if got := accept(t, c, "gofd.undo", untitled); got != second || strings.Contains(c.Await(question, "Restore").Field("message"), "discards") {
		t.Errorf("the first undo gave %q, after %s", got, c.Messages(question))
	}
	if got := accept(t, c, "gofd.undo", untitled); got != first {
		t.Errorf("the second undo gave %q", got)
	}
	c.Await(question, "Restore", "discards the edits")
}

func TestUndoLeavesAnotherSchemaAlone(t *testing.T) {
	w := openSample(t, answering("Normalize", "Undo", "Restore schema"), openTowns)
	wantOutcome(t, w.Execute("gofd.normalize", w.uri), "applied")
	other := lsptest.FileURI(filepath.Join(w.dir, "other.gofd"))
	w.Open(other, "graph \"presses.normalized.jsonl\"\n"+openShelves)
	wantOutcome(t, w.Execute("gofd.undo", other), "applied")
	w.Await(question, "the sample of other.gofd", "Use as sample")
	wantText(t, shownPage(t, w.Client, "undoReport"), "The schema from before the run", openTowns)
}

func TestUndoAfterKeepingTheSchema(t *testing.T) {
	w := openSample(t, answering("Normalize", "Keep", "Undo"), openTowns)
	wantOutcome(t, w.Execute("gofd.normalize", w.uri), "applied")
	wantOutcome(t, w.Execute("gofd.undo", w.uri), "applied", "presses.normalized.jsonl into presses.undone.jsonl")
	w.Await(question, "left the sample as it was")
	if diff := graphtest.Diff(w.read("presses.cypher"), w.read("presses.undone.jsonl")); diff != "" {
		t.Error(diff)
	}
}

func TestAnOfferLapsesWithAnUndo(t *testing.T) {
	undone := make(chan struct{})
	w := openSample(t, lsptest.Config{Handlers: handlers{question: func(ctx context.Context, params []byte) (any, error) {
		if strings.Contains(string(params), "Replace schema") {
			<-undone
		}
		return lsptest.Choose("Normalize", "Replace schema", "Undo")(ctx, params)
	}}}, openTowns)
	wantOutcome(t, w.Execute("gofd.normalize", w.uri), "applied")
	wantOutcome(t, w.Execute("gofd.undo", w.uri), "applied")
	close(undone)
	if w.Await(message, "left as it is"); w.Text(w.uri) != sampleLine+openTowns {
		t.Errorf("the buffer is now %q", w.Text(w.uri))
	}
}

func TestAPlanSaysThatItHasStarted(t *testing.T) {
	db := neo4jtest.Get(t)
	db.Run(t, presses, nil)
	config := answering("Normalize")
	config.Options = object{"showRequest": true}
	c := serve(t, config, login(db))
	c.Open(untitled, openTowns)
	wantOutcome(t, c.Execute("gofd.normalize", untitled), "applied")
	pages := c.Messages(methodShow)
	if len(pages) != 3 || strings.Contains(pages[1].Field("markdown"), "Nothing has been changed") {
		t.Fatalf("got %s", pages)
	}
	var started struct{ Pictures []json.RawMessage }
	if err := json.Unmarshal(pages[1].Params, &started); err != nil || len(started.Pictures) != 1 {
		t.Errorf("it has %d pictures, %v", len(started.Pictures), err)
	}
	wantText(t, pages[1].Field("markdown"), "Started.", "Step 1")
}
