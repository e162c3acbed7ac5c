package lsp_test

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"testing"
	"time"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/testing/lsptest"
	"github.com/gofd-lang/gofd/lsp"
)

const (
	key       = "(b:Book:isbn) :: b.isbn => b\n"
	twice     = key + key
	openTowns = "(p:Press:zip&town) :: p.zip => p.town\n"
)

func wantCode(t *testing.T, err error, code jsonrpc2.Code) {
	t.Helper()
	if got, ok := errors.AsType[*jsonrpc2.Error](err); !ok || got.Code != code {
		t.Errorf("got %v, want an error with code %d", err, code)
	}
}

func wantText(t testing.TB, got string, texts ...string) {
	t.Helper()
	for _, text := range texts {
		if !strings.Contains(got, text) {
			t.Errorf("no %q in:\n%s", text, got)
		}
	}
}

func TestLifecycle(t *testing.T) {
	c := serve(t, lsptest.Config{Uninitialized: true}, nil)
	hover := lsptest.Document(untitled, "position", protocol.Position{})
	wantCode(t, c.Try(protocol.MethodTextDocumentHover, hover, nil), jsonrpc2.ServerNotInitialized)
	c.Open(untitled, twice) // dropped
	c.Call(protocol.MethodInitialize, object{"capabilities": object{}}, &c.Server)
	if version, _ := c.Server.ServerInfo.Version.Get(); version != "test" || c.Server.Capabilities.PositionEncoding != "utf-16" {
		t.Errorf("initialized as %+v", c.Server)
	}
	wantCode(t, c.Try(protocol.MethodInitialize, object{}, nil), jsonrpc2.InvalidRequest)
	c.Call(protocol.MethodShutdown, nil, nil)
	wantCode(t, c.Try(protocol.MethodTextDocumentHover, hover, nil), jsonrpc2.InvalidRequest)
	c.Notify(protocol.MethodExit, nil)
	if err := c.Wait(); err != nil || len(c.Messages()) > 0 {
		t.Errorf("ended with %v after %s", err, c.Messages())
	}
}

func TestExitWithoutShutdownIsAnError(t *testing.T) {
	c := serve(t, lsptest.Config{}, nil)
	c.Notify(protocol.MethodExit, nil)
	wantText(t, fmt.Sprint(c.Wait()), "without shutdown")
}

func TestServeEndsWithItsContext(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	c := lsptest.Serve(t, lsptest.Config{}, func(in io.Reader, out io.Writer) error { return lsp.Serve(ctx, in, out, lsp.Options{}) })
	c.Open(untitled, twice)
	cancel()
	if err := c.Wait(); err != nil {
		t.Error(err)
	}
}

func TestInputThatIsNotLSP(t *testing.T) {
	var out bytes.Buffer
	err := lsp.Serve(t.Context(), strings.NewReader("hello\n\n"), &out, lsp.Options{})
	if wantText(t, fmt.Sprint(err), "header"); out.Len() > 0 {
		t.Errorf("wrote %q", &out)
	}
}

// Each of these ends a connection that the protocol library has set up.
func TestBadMessagesAreSurvived(t *testing.T) {
	c := serve(t, lsptest.Config{}, nil)
	c.Open(untitled, key)
	c.Notify("$/unknown", object{})
	c.Notify("unknown", nil)
	c.Notify(protocol.MethodTextDocumentDidOpen, nil)
	c.Notify(protocol.MethodTextDocumentDidOpen, object{})
	c.Notify(protocol.MethodTextDocumentDidChange, object{"textDocument": 5})
	c.Notify(protocol.MethodTextDocumentDidChange, lsptest.Document("file:///never-opened.gofd"))
	c.Notify(protocol.MethodCancelRequest, object{"id": 12345})
	c.Close("file:///never-opened.gofd")
	wantCode(t, c.Try("unknown", nil, nil), jsonrpc2.MethodNotFound)
	wantCode(t, c.Try(protocol.MethodTextDocumentHover, object{"position": "here"}, nil), jsonrpc2.InvalidParams)
	for _, params := range []object{
		{"command": "gofd.unknown", "arguments": []object{{"uri": untitled}}},
		{"command": "gofd.preview"},
		{"command": "gofd.preview", "arguments": []string{untitled}},
		{"command": "gofd.preview", "arguments": []object{{"uri": "file:///never-opened.gofd"}}},
		{"command": "gofd.preview", "arguments": []object{{"uri": untitled, "target": "elsewhere"}}},
	} {
		wantCode(t, c.Try(protocol.MethodWorkspaceExecuteCommand, params, nil), jsonrpc2.InvalidParams)
	}
	c.Await(protocol.MethodWindowLogMessage, "never-opened.gofd is not open")
	c.Edit(untitled, 0, 0, key)
	c.Published(untitled, "redundant")
}

func TestURIsComeBackAsTheyWereSent(t *testing.T) {
	for _, uri := range []string{"file:///C:/My%20Schemas/a+b@c.gofd", "file:///c%3A/sch%c3%a9ma.gofd", untitled, "git:/a.gofd?ref=HEAD"} {
		c := serve(t, lsptest.Config{}, nil)
		c.Open(uri, twice)
		if got := string(c.Published(uri).Params); strings.Count(got, `"`+uri+`"`) != 2 { // also in the related location
			t.Errorf("%s became %s", uri, got)
		}
		c.Act(uri, protocol.Position{Line: 1}, "Remove")
		if got := c.Diagnostics(uri); len(got) > 0 || c.Text(uri) != key {
			t.Errorf("%s: %q has %v", uri, c.Text(uri), got)
		}
	}
}

func TestAPlainClientGetsOnlyWhatItOffers(t *testing.T) {
	c := serve(t, lsptest.Config{Capabilities: object{}}, nil)
	c.Open(untitled, twice+openTowns+"wit")
	got := string(c.Await(published, "redundant").Params)
	ask := func(method string, line, character uint32) string {
		var raw protocol.LSPAny
		at := protocol.Position{Line: line, Character: character}
		c.Call(method, lsptest.Document(untitled, "position", at, "range", protocol.Range{Start: at, End: at}, "newName", "x"), &raw)
		got += string(raw)
		return string(raw)
	}
	wantText(t, ask(protocol.MethodTextDocumentHover, 0, 1), `"plaintext"`, "Variable b: any Book node")
	wantText(t, ask(protocol.MethodTextDocumentCompletion, 3, 3), "(n:Label:x&y) :: n.x => n.y")
	wantText(t, ask(protocol.MethodTextDocumentDocumentSymbol, 0, 0), `"location"`)
	wantText(t, ask(protocol.MethodTextDocumentRename, 0, 1), `"changes":{"untitled:Untitled-1"`)
	wantText(t, ask(protocol.MethodTextDocumentCodeAction, 2, 1), `"command":"gofd.preview"`)
	for _, field := range []string{"version", "tags", "relatedInformation", "codeDescription", "${", "children", "documentChanges", `"edit"`} {
		if strings.Contains(got, field) {
			t.Errorf("it was sent %s", field)
		}
	}

	c.Edit(untitled, len(twice+openTowns), len(c.Text(untitled)), "")
	_, path, _ := strings.Cut(c.Execute("gofd.preview", untitled).Message, "The details are in ")
	wantText(t, readFile(t, path), "# Normalization plan", "NEO4J_URI")
	c.Await(protocol.MethodWindowLogMessage, "Normalization plan")
	for _, m := range c.Messages() {
		if m.Method != published && m.Method != message && m.Method != protocol.MethodWindowLogMessage {
			t.Errorf("it was sent %s", m.Method)
		}
	}
}

func TestFixAllOnSave(t *testing.T) {
	c := serve(t, lsptest.Config{}, nil)
	c.Open(untitled, twice+openTowns+key)
	actions := c.Actions(untitled, protocol.Position{}, "source.fixAll")
	if len(actions) != 1 {
		t.Fatalf("got %q", titles(actions))
	}
	c.Apply([]byte(actions[0].Edit))
	if got := c.Text(untitled); got != key+openTowns {
		t.Errorf("got %q", got)
	}
	if actions := c.Actions(untitled, protocol.Position{}, "source"); len(actions) > 0 {
		t.Errorf("saving again would run %q", titles(actions))
	}
}

func TestAnActionForOldTextIsRefused(t *testing.T) {
	c := serve(t, lsptest.Config{}, nil)
	c.Open(untitled, twice)
	action := c.Actions(untitled, protocol.Position{})[0]
	c.Edit(untitled, 0, 0, openTowns)
	wantCode(t, c.Try(protocol.MethodCodeActionResolve, action, nil), protocol.CodeContentModified)
}

func TestSettings(t *testing.T) {
	count := func(c *lsptest.Client, method string) int {
		var items []object
		c.Call(method, lsptest.Document(untitled, "range", protocol.Range{End: protocol.Position{Line: 9}}), &items)
		return len(items)
	}
	c := serve(t, lsptest.Config{Options: object{"codeLenses": false, "inlayHints": true}, Settings: object{"inlayHints": false}}, nil)
	c.Open(untitled, key)
	c.Await(protocol.MethodWorkspaceInlayHintRefresh)
	if n := count(c, protocol.MethodTextDocumentInlayHint) + count(c, protocol.MethodTextDocumentCodeLens); n != 0 {
		t.Errorf("%d hints and lenses when both are off", n)
	}
	c.Notify(protocol.MethodWorkspaceDidChangeConfiguration, object{"settings": object{"gofd": object{"graphTimeout": "long", "codeLenses": true}}})
	c.Await(message, "gofd.graphTimeout must be a number of seconds")
	if n := count(c, protocol.MethodTextDocumentInlayHint) + count(c, protocol.MethodTextDocumentCodeLens); n != 2 {
		t.Errorf("%d hints and lenses when both are on", n)
	}
}

func TestStatusIsSentWhenItChanges(t *testing.T) {
	c := serve(t, lsptest.Config{Options: object{"statusNotification": true}}, nil)
	c.Open(untitled, key)
	c.Await(methodStatus, `"normalForm":"GN-BCNF"`, `"targets":[]`, `"state":"none"`)
	c.Edit(untitled, 0, 0, "// no news\n")
	c.Published(untitled)
	time.Sleep(300 * time.Millisecond) // a pause in typing
	c.Edit(untitled, 0, 0, openTowns+"(\n")
	c.Await(methodStatus, "Values can repeat in 1 dependency (GN-2NF); not counting 1 statement with errors")
	if got := c.Messages(methodStatus); len(got) != 2 {
		t.Errorf("got %s", got)
	}
}

func TestOnlyErrorsHaveNoNormalForm(t *testing.T) {
	c := serve(t, lsptest.Config{Options: object{"statusNotification": true}}, nil)
	c.Open(untitled, "(a:A) :: a.k => a\n")
	c.Await(methodStatus, `"normalForm":""`, "every statement has an error")
}

func TestHoverHasThePreferredFormat(t *testing.T) {
	for want, formats := range map[string][]string{"plaintext": {"html", "plaintext", "markdown"}, "markdown": {"html", "markdown", "plaintext"}} {
		c := serve(t, lsptest.Config{Capabilities: object{"textDocument": object{"hover": object{"contentFormat": formats}}}}, nil)
		c.Open(untitled, key)
		var hover protocol.LSPAny
		c.Call(protocol.MethodTextDocumentHover, lsptest.Document(untitled, "position", protocol.Position{}), &hover)
		wantText(t, string(hover), `"kind":"`+want+`"`)
	}
}

func TestProgressIsAnnouncedToAClientThatShowsIt(t *testing.T) {
	for _, shows := range []bool{false, true} {
		c := serve(t, lsptest.Config{Capabilities: object{"window": object{"workDoneProgress": shows}}}, nil)
		if announced := c.Server.Capabilities.ExecuteCommandProvider.WorkDoneProgress != nil; announced != shows {
			t.Errorf("with workDoneProgress %v, announced is %v", shows, announced)
		}
	}
}

func TestEachSnippetHasItsClass(t *testing.T) {
	c := serve(t, lsptest.Config{Capabilities: object{}}, nil)
	c.Open(untitled, sampleLine)
	var list protocol.CompletionList
	c.Call(protocol.MethodTextDocumentCompletion, lsptest.Document(untitled, "position", protocol.Position{Line: 1}), &list)
	if len(list.Items) != 24 { // no second graph line
		t.Fatalf("got %d", len(list.Items))
	}
	for i, item := range list.Items {
		uri := "untitled:" + item.Label
		if edit, ok := item.TextEdit.(*protocol.TextEdit); ok {
			c.Open(uri, edit.NewText)
		}
		if i >= 7 { // after the six patterns and a key
			if slices.ContainsFunc(gofd.Parse(c.Text(uri)).Diagnostics, func(d gofd.Diagnostic) bool { return d.Severity == gofd.Error }) {
				t.Errorf("the snippet %s has an error", item.Label)
			}
			continue
		}
		var hints protocol.LSPAny
		c.Call(protocol.MethodTextDocumentInlayHint, lsptest.Document(uri, "range", protocol.Range{}), &hints)
		meaning := map[bool]string{false: "can repeat", true: "unique"}[item.Label == "key"]
		wantText(t, string(hints), `"label":"`+meaning+` (`+item.Label+`)"`)
	}
}
