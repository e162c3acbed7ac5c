package lsp_test

import (
	"context"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync/atomic"
	"testing"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"github.com/gofd-lang/gofd/graph"
	"github.com/gofd-lang/gofd/internal/testing/graphtest"
	"github.com/gofd-lang/gofd/internal/testing/lsptest"
)

const (
	presses = `CREATE (p:Press {name: 'Elm', zip: 'A1', town: 'Ayr'}), (:Press {name: 'Oak', zip: 'A1', town: 'Ayr'}),
		(:Press {name: 'Yew', zip: 'B2', town: 'Bath'}), (:Book {genre: 'crime', shelf: 4})-[:PRINTED_BY]->(p), (:Book {genre: 'crime', shelf: 4})`
	openShelves = "(b:Book:genre&shelf) :: b.genre => b.shelf\n"
	sampleLine  = "graph \"presses.cypher\"\n"
)

// A workspace is a folder with a sample graph, and an open schema that names it.
type workspace struct {
	*lsptest.Client
	t        *testing.T
	dir, uri string
}

func openSample(t *testing.T, config lsptest.Config, schema string) *workspace {
	t.Helper()
	w := &workspace{t: t, dir: t.TempDir()}
	w.uri = lsptest.FileURI(filepath.Join(w.dir, "schema.gofd"))
	writeFile(t, filepath.Join(w.dir, "presses.cypher"), presses)
	w.Client = serve(t, config, nil)
	w.Open(w.uri, sampleLine+schema)
	return w
}

func answering(titles ...string) lsptest.Config {
	return lsptest.Config{Handlers: handlers{question: lsptest.Choose(titles...)}}
}

func (w *workspace) read(name string) *graph.Graph {
	w.t.Helper()
	g, err := graph.ReadFiles(filepath.Join(w.dir, name))
	if err != nil {
		w.t.Fatal(err)
	}
	return g
}

func (w *workspace) wantFiles(want ...string) {
	w.t.Helper()
	got, _ := fs.Glob(os.DirFS(w.dir), "*")
	if !slices.Equal(got, want) {
		w.t.Errorf("the folder has %q, want %q", got, want)
	}
}

func wantOutcome(t testing.TB, r lsptest.Result, outcome string, texts ...string) {
	t.Helper()
	if r.Outcome != outcome {
		t.Fatalf("got %+v, want it %s", r, outcome)
	}
	wantText(t, r.Message, texts...)
}

// shownPage reads the latest document that the editor was told to open.
func shownPage(t *testing.T, c *lsptest.Client, kind string) string {
	t.Helper()
	return readFile(t, uri.URI(c.Await(protocol.MethodWindowShowDocument, "/"+kind+"-").Field("uri")).FsPath())
}

func TestNormalizeTheSample(t *testing.T) {
	w := openSample(t, answering("Normalize", "Replace schema", "Undo", "Restore schema"), openTowns)
	writeFile(t, filepath.Join(w.dir, "presses.normalized.jsonl"), "mine")

	r := w.Act(w.uri, protocol.Position{}, "Normalize presses.cypher")
	wantOutcome(t, r, "applied", "5 → 7 nodes, 1 → 4 edges, 13 → 11 properties")
	wantText(t, shownPage(t, w.Client, "plan"), "Step 1: store town once for each zip (line 2)", "3 Press nodes repeat the town of 2 zip values.", "creates 2 nodes to hold the values once")
	w.Await(question, "Normalize presses.cypher?", "5 → 7 nodes", "presses.normalized-2.jsonl")
	wantText(t, shownPage(t, w.Client, "report"), "| Nodes           |      5 |     7 |     +2 |", "PressZip")
	if got := w.read(filepath.Base(r.Output)).Size(); got != (graph.Size{Nodes: 7, Edges: 4, NodeProperties: 11}) {
		t.Errorf("the new file has %+v", got)
	}
	w.Await(protocol.MethodWorkspaceApplyEdit)
	wantText(t, w.Text(w.uri), `graph "presses.normalized-2.jsonl"`, "PressZip")

	w.Forget()
	r = w.Act(w.uri, protocol.Position{}, "Undo the latest run in presses.normalized-2.jsonl")
	wantOutcome(t, r, "applied", "7 → 5 nodes")
	if diff := graphtest.Diff(w.read("presses.cypher"), w.read("presses.undone.jsonl")); diff != "" {
		t.Error(diff)
	}
	if w.Await(protocol.MethodWorkspaceApplyEdit); w.Text(w.uri) != sampleLine+openTowns {
		t.Errorf("the schema was restored as %q", w.Text(w.uri))
	}
	if readFile(t, filepath.Join(w.dir, "presses.cypher")) != presses || readFile(t, filepath.Join(w.dir, "presses.normalized.jsonl")) != "mine" {
		t.Error("a file was overwritten")
	}
}

func TestOnlyAYesWrites(t *testing.T) {
	fails := func(context.Context, []byte) (any, error) { return nil, errors.New("no dialogs here") }
	for name, answer := range map[string]lsptest.Handler{"no": lsptest.Choose("Cancel"), "dismissed": lsptest.Choose(), "unsupported": fails} {
		w := openSample(t, lsptest.Config{Handlers: handlers{question: answer}}, openTowns)
		if r := w.Execute("gofd.normalize", w.uri); r.Outcome == "applied" {
			t.Errorf("%s: %+v", name, r)
		}
		w.Await(question, `"actions":[{"title":"Normalize"},{"title":"Cancel"}]`)
		w.wantFiles("presses.cypher")
	}
}

func TestNoQuestionWithoutAChoice(t *testing.T) {
	w := openSample(t, answering("Normalize"), "(p:Press:name) :: p.name => p\n")
	wantOutcome(t, w.Execute("gofd.normalize", w.uri), "unchanged", "Nothing to normalize")
	wantOutcome(t, w.Execute("gofd.undo", w.uri), "unchanged", "Nothing to undo")
	wantOutcome(t, w.Execute("gofd.resume", w.uri), "unchanged", "Nothing to resume")
	wantOutcome(t, w.Execute("gofd.explain", w.uri), "shown")
	wantText(t, shownPage(t, w.Client, "explanation"), "GN-BCNF")

	w.Edit(w.uri, len(sampleLine), len(w.Text(w.uri)), "(p:Press:zip&name) :: p.zip => p.name\n")
	wantOutcome(t, w.Execute("gofd.normalize", w.uri), "refused", "Nothing was changed")
	wantText(t, shownPage(t, w.Client, "plan"), "Refused", "Elm", "Oak")
	w.Save(w.uri)
	w.Published(w.uri, "violated")
	wantOutcome(t, w.Act(w.uri, protocol.Position{Line: 1}, "Show the violations"), "shown")
	wantText(t, shownPage(t, w.Client, "validation"), "Line 2 is violated")

	w.Edit(w.uri, len(sampleLine), len(w.Text(w.uri)), openTowns+"(p:Press\n")
	if r := w.Execute("gofd.normalize", w.uri); r.Outcome != "refused" && r.Outcome != "failed" {
		t.Errorf("a schema with an error gave %+v", r)
	}
	w.Edit(w.uri, 0, len(w.Text(w.uri)), `graph "missing.jsonl"`+"\n"+openTowns)
	wantOutcome(t, w.Execute("gofd.normalize", w.uri), "failed", "missing.jsonl", "no such file")
	w.Edit(w.uri, 0, len(w.Text(w.uri)), openTowns)
	wantOutcome(t, w.Execute("gofd.normalize", w.uri), "shown", "NEO4J_URI")
	wantOutcome(t, w.Execute("gofd.undo", w.uri), "failed", "There is no graph")

	if got := w.Messages(question); len(got) > 0 {
		t.Errorf("asked %s", got)
	}
	w.wantFiles("presses.cypher")
}

func TestALensOutlivesEditsAboveIt(t *testing.T) {
	w := openSample(t, answering("Normalize"), openTowns+openShelves)
	var lenses []protocol.CodeLens
	w.Call(protocol.MethodTextDocumentCodeLens, lsptest.Document(w.uri), &lenses)
	lens := lenses[slices.IndexFunc(lenses, func(l protocol.CodeLens) bool { return l.Range.Start.Line == 2 })]
	w.Edit(w.uri, len(sampleLine), len(sampleLine), "\n") // the other statement is now on the lens's line
	var r lsptest.Result
	w.Call(protocol.MethodWorkspaceExecuteCommand, lens.Command, &r)
	wantOutcome(t, r, "applied", "5 → 6 nodes")

	at := object{"command": "gofd.normalize", "arguments": []object{{"uri": w.uri, "position": protocol.Position{Line: 2}}}}
	w.Call(protocol.MethodWorkspaceExecuteCommand, at, &r)
	wantOutcome(t, r, "applied", "5 → 7 nodes")

	w.Edit(w.uri, len(w.Text(w.uri))-len(openShelves), len(w.Text(w.uri)), "")
	w.Call(protocol.MethodWorkspaceExecuteCommand, lens.Command, &r)
	wantOutcome(t, r, "failed", "has been edited")
}

func TestAChangeDuringTheQuestionAsksAgain(t *testing.T) {
	for preface, change := range map[string]func(*workspace){
		"The file has changed":  func(w *workspace) { w.Edit(w.uri, len(sampleLine), len(sampleLine), openShelves) },
		"The graph has changed": func(w *workspace) { writeFile(t, filepath.Join(w.dir, "presses.cypher"), presses+", ()") },
	} {
		var current atomic.Pointer[workspace]
		w := openSample(t, lsptest.Config{Handlers: handlers{question: func(ctx context.Context, params []byte) (any, error) {
			if w := current.Swap(nil); w != nil {
				change(w)
			} else if !strings.Contains(string(params), preface) {
				return nil, nil
			}
			return lsptest.Choose("Normalize")(ctx, params)
		}}}, openTowns)
		current.Store(w)
		wantOutcome(t, w.Execute("gofd.normalize", w.uri), "applied", "→ 8 nodes")
		w.Await(question, preface, "→ 8 nodes")
	}
}

func TestAnEditedBufferIsNotReplaced(t *testing.T) {
	edited := make(chan struct{})
	w := openSample(t, lsptest.Config{Handlers: handlers{question: func(ctx context.Context, params []byte) (any, error) {
		if strings.Contains(string(params), "Replace schema") {
			<-edited
		}
		return lsptest.Choose("Normalize", "Replace schema")(ctx, params)
	}}}, openTowns)
	wantOutcome(t, w.Execute("gofd.normalize", w.uri), "applied")
	w.Edit(w.uri, 0, 0, "// mine\n")
	close(edited)
	if w.Await(message, "left as it is"); w.Text(w.uri) != "// mine\n"+sampleLine+openTowns {
		t.Errorf("the buffer is now %q", w.Text(w.uri))
	}
}
