package lsp_test

import (
	"context"
	"encoding/json"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/google/go-cmp/cmp"
	"go.lsp.dev/protocol"

	"github.com/gofd-lang/gofd/graph"
	"github.com/gofd-lang/gofd/internal/testing/lsptest"
)

func TestAnEditorThatDoesNotAnswer(t *testing.T) {
	t.Parallel()
	config := answering("Normalize", "Replace schema")
	config.Handlers[protocol.MethodWorkspaceApplyEdit] = lsptest.Ignore
	w := openSample(t, config, openTowns)
	wantOutcome(t, w.Execute("gofd.normalize", w.uri), "applied")
	w.Await(message, "the editor did not answer")
}

func TestAPlainClientCanNormalize(t *testing.T) {
	config := answering("Normalize")
	config.Capabilities = object{}
	w := openSample(t, config, openTowns)
	wantOutcome(t, w.Execute("gofd.normalize", w.uri), "applied", "report-2.md")
	_, plan, _ := strings.Cut(w.Await(question).Field("message"), "The details are in ")
	wantText(t, readFile(t, plan), "# Normalization plan")
	w.Await(message, "Working on presses.cypher")
	w.wantFiles("presses.cypher", "presses.normalized.jsonl") // by the server, not by an edit that creates it
	w.Hangup()
	if err := w.Wait(); err != nil {
		t.Error(err)
	}
	if got := w.Messages(protocol.MethodWorkspaceApplyEdit, protocol.MethodWindowShowDocument, protocol.MethodProgress); len(got) > 0 {
		t.Errorf("it was sent %s", got)
	}
	if _, err := os.Stat(plan); !errors.Is(err, fs.ErrNotExist) {
		t.Errorf("the plan outlives the server: %v", err)
	}
}

func TestProgress(t *testing.T) {
	w := openSample(t, answering("Normalize"), openTowns)
	w.Execute("gofd.normalize", w.uri)
	token := w.Await(protocol.MethodWindowWorkDoneProgressCreate).Field("token")
	w.Await(protocol.MethodProgress, token, `"kind":"begin"`, `"cancellable":true`)
	w.Await(protocol.MethodProgress, token, `"kind":"report"`, "percentage")
	w.Await(protocol.MethodProgress, token, `"kind":"end"`)

	w.Forget()
	w.Call(protocol.MethodWorkspaceExecuteCommand, object{"command": "gofd.preview", "arguments": []object{{"uri": w.uri}}, "workDoneToken": 41}, nil)
	w.Await(protocol.MethodProgress, `"token":41`, `"kind":"end"`)
	if got := w.Messages(protocol.MethodWindowWorkDoneProgressCreate); len(got) > 0 {
		t.Errorf("it made a token beside the client's: %s", got)
	}
}

func TestAnOpenQuestion(t *testing.T) {
	for name, end := range map[string]func(*workspace){
		"request": func(w *workspace) { w.Notify(protocol.MethodCancelRequest, object{"id": 2}) }, // the first after initialize
		"progress": func(w *workspace) {
			w.Notify(protocol.MethodWindowWorkDoneProgressCancel, object{"token": w.Await(protocol.MethodProgress).Field("token")})
		},
		"hangup": func(w *workspace) {
			if w.Hangup(); w.Wait() != nil {
				t.Error("the server failed")
			}
		},
	} {
		w := openSample(t, lsptest.Config{Handlers: handlers{question: lsptest.Ignore}}, openTowns)
		done := make(chan lsptest.Result)
		go func() {
			var r lsptest.Result
			_ = w.Try(protocol.MethodWorkspaceExecuteCommand, object{"command": "gofd.normalize", "arguments": []object{{"uri": w.uri}}}, &r)
			done <- r
		}()
		w.Await(question)
		w.Edit(w.uri, len(sampleLine), len(sampleLine), twice) // typing goes on meanwhile
		w.Published(w.uri, "redundant")
		if end(w); (<-done).Outcome != "declined" && name != "hangup" {
			t.Errorf("cancelling the %s did not end it", name)
		}
		w.wantFiles("presses.cypher")
	}
}

func TestThePlanAsData(t *testing.T) {
	w := openSample(t, lsptest.Config{Options: object{"showRequest": true}}, openTowns)
	wantOutcome(t, w.Execute("gofd.preview", w.uri), "shown")
	type pattern struct {
		Nodes, Edges []struct {
			Labels, Keys   []string
			Source, Target int
		}
	}
	var got struct {
		Kind, URI, Title, Markdown string
		Target                     struct{ Kind, Name string }
		Plan                       struct{ After graph.Size }
		Pictures                   []struct{ Before, After pattern }
	}
	if err := json.Unmarshal(w.Await(methodShow).Params, &got); err != nil {
		t.Fatal(err)
	}
	before, after := got.Pictures[0].Before, got.Pictures[0].After
	link := after.Edges[0]
	if diff := cmp.Diff(
		[]any{"plan", w.uri, "Normalization plan", "sample", int64(7), []string{"zip", "town"}, []string{"Press"}, []string{"HAS_ZIP"}, []string{"zip", "town"}},
		[]any{got.Kind, got.URI, got.Title, got.Target.Kind, got.Plan.After.Nodes, before.Nodes[0].Keys, after.Nodes[link.Source].Labels, link.Labels, after.Nodes[link.Target].Keys},
	); diff != "" {
		t.Error(diff)
	}
	if wantText(t, got.Markdown, "## Step 1"); len(w.Messages(protocol.MethodWindowShowDocument)) > 0 {
		t.Error("the file was opened as well")
	}
}

func TestNamesInMessagesStayText(t *testing.T) {
	c := serve(t, lsptest.Config{}, nil)
	c.Open(untitled, `graph "[click](command:x)"`)
	wantText(t, c.Await(message).Field("message"), "[click] (command:x)")
}

func TestAFailedShowFallsBackToTheFile(t *testing.T) {
	fails := func(context.Context, []byte) (any, error) { return nil, errors.New("no panel") }
	config := lsptest.Config{Options: object{"showRequest": true, "connectHelp": "Run :Gofd connect"}, Handlers: handlers{methodShow: fails}}
	c := serve(t, config, nil)
	c.Open(untitled, openTowns)
	wantOutcome(t, c.Execute("gofd.preview", untitled), "shown")
	wantText(t, shownPage(t, c, "plan"), "no counts", "Run :Gofd connect, or name a sample")
}

func TestThePlanMayTakeTheSchemasTab(t *testing.T) {
	var current atomic.Pointer[workspace]
	config := answering("Normalize", "Replace schema")
	config.Handlers[protocol.MethodWindowShowDocument] = func(context.Context, []byte) (any, error) {
		current.Load().Close(current.Load().uri)
		return object{"success": true}, nil
	}
	w := openSample(t, config, openTowns)
	current.Store(w)
	wantOutcome(t, w.Execute("gofd.normalize", w.uri), "applied")
	w.Await(message, "Normalized presses.cypher") // with no offer to edit what is closed
}

func TestWorkspaceFoldersComeAndGo(t *testing.T) {
	dirs := []string{t.TempDir(), t.TempDir()}
	writeFile(t, filepath.Join(dirs[0], "a.gofd"), "first: "+key)
	writeFile(t, filepath.Join(dirs[1], "b.gofd"), "second: "+key)
	folders := func(dir string) []object { return []object{{"uri": lsptest.FileURI(dir), "name": "a"}} }
	c := serve(t, lsptest.Config{Root: dirs[0]}, nil)
	c.Notify(protocol.MethodWorkspaceDidChangeWorkspaceFolders, object{"event": object{"added": folders(dirs[1]), "removed": folders(dirs[0])}})
	var symbols []protocol.SymbolInformation
	if c.Call(protocol.MethodWorkspaceSymbol, object{"query": ""}, &symbols); len(symbols) != 1 || symbols[0].Name != "second" {
		t.Errorf("got %v", symbols)
	}
}
