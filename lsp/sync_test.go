package lsp_test

import (
	"fmt"
	"math/rand/v2"
	"path/filepath"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/google/go-cmp/cmp"
	"go.lsp.dev/protocol"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/testing/lsptest"
	"github.com/gofd-lang/gofd/reasoning"
)

func inEncoding(encoding string) lsptest.Config {
	capabilities := lsptest.Rich()
	capabilities["general"] = object{"positionEncodings": []string{encoding}}
	return lsptest.Config{Capabilities: capabilities}
}

var pieces = []string{
	key, openTowns, "()-[e:T:a&b]->(n) :: e.a => n AS X", "(", ")", ":", "::", "=>", "⇒", "&", ".", ",", ";", "b", "isbn", "`", "-[", "]->",
	"😀", "é", "名", " ", "  ", "\n", "\r\n", "\r", "// gofd:ignore trivial ", "/*", "*/", `graph "`, `"`, "\uFEFF", "",
}

// place returns a random offset that is not within a character or a line end.
func place(r *rand.Rand, text string, from, to int) int {
	at := from + r.IntN(min(to, len(text))-from+1)
	for at > from && at < len(text) && (!utf8.RuneStart(text[at]) || text[at-1:at+1] == "\r\n") {
		at--
	}
	return at
}

func editAtRandom(c *lsptest.Client, r *rand.Rand) {
	text := c.Text(untitled)
	start := place(r, text, 0, len(text))
	c.Edit(untitled, start, place(r, text, start, start+len(text)/100), pieces[r.IntN(len(pieces))])
}

// The edits are sent without waiting for anything.
func TestRapidEdits(t *testing.T) {
	for seed, encoding := range []string{"utf-16", "utf-8"} {
		c, r := serve(t, inEncoding(encoding), nil), rand.New(rand.NewPCG(uint64(seed), 1))
		c.Open(untitled, twice)
		for range 2000 {
			editAtRandom(c, r)
		}
		text, fresh := c.Text(untitled), "untitled:fresh"
		c.Open(fresh, text)
		findings, err := reasoning.Check(t.Context(), gofd.Parse(text))
		if err != nil || len(findings) < 5 {
			t.Fatalf("%d findings to compare: %v", len(findings), err)
		}
		var want, got []string
		for _, d := range findings {
			want = append(want, fmt.Sprint(d.Code, d.Span.Start, d.Span.End))
		}
		for _, d := range c.Diagnostics(untitled) {
			start, end := c.Span(untitled, d.Range)
			got = append(got, fmt.Sprint(d.Code, start, end))
		}
		if diff := cmp.Diff(want, got); diff != "" {
			t.Errorf("%s: %s", encoding, diff)
		}
		if diff := cmp.Diff(describeText(c, untitled), describeText(c, fresh)); diff != "" {
			t.Errorf("%s: the edited buffer differs from one opened with its text: %s", encoding, diff)
		}
	}
}

// describeText asks for what shows the server's text: the outline quotes the
// statements, and the tokens measure the comments.
func describeText(c *lsptest.Client, uri string) (answers [2]any) {
	c.Call(protocol.MethodTextDocumentDocumentSymbol, lsptest.Document(uri), &answers[0])
	c.Call(protocol.MethodTextDocumentSemanticTokensFull, lsptest.Document(uri), &answers[1])
	return answers
}

const everyForm = `type Y = INT
node B { y: Y, t?: LIST<Y> | LOCAL TIME }
edge T (B 0..1) -> (M) { d: DATE }
edge S (i: B 2, j: *)
group G { B, S }
(b:B:y) WHERE b.y = -1 AND 'x' = b.y REQUIRE b.t = true
(r::(b:B)-[:T:d]->(m))-[e]->() :: keys(b) => r.d, type(e)
`

// Every feature answers, with ranges inside the text, wherever the cursor is
// in whatever nonsense. The client fails the test on a panic.
func TestEveryRequestInBrokenText(t *testing.T) {
	r := rand.New(rand.NewPCG(7, 7))
	c := serve(t, lsptest.Config{}, nil)
	c.Open(untitled, "")
	for round := range 400 {
		if round%8 == 1 {
			c.Edit(untitled, 0, len(c.Text(untitled)), [...]string{twice + openTowns, everyForm}[round/8%2])
		} else if round > 0 {
			editAtRandom(c, r)
		}
		text := c.Text(untitled)
		askEverything(t, c, place(r, text, 0, len(text)))
	}
}

func TestEveryRequestWhileTyping(t *testing.T) {
	c := serve(t, lsptest.Config{}, nil)
	c.Open(untitled, "")
	for i := range len(everyForm) {
		c.Edit(untitled, i, i, everyForm[i:i+1])
		askEverything(t, c, i+1)
	}
}

func askEverything(t *testing.T, c *lsptest.Client, offset int) {
	t.Helper()
	at := c.Position(untitled, offset)
	params := lsptest.Document(untitled, "position", at, "positions", []any{at}, "range", protocol.Range{End: at})
	for _, feature := range strings.Fields(`hover completion definition references documentHighlight prepareRename documentSymbol
		foldingRange selectionRange semanticTokens/full semanticTokens/range formatting inlayHint codeLens codeAction`) {
		var answer any
		if err := c.Try("textDocument/"+feature, params, &answer); err != nil {
			t.Fatalf("%s at %v of %q: %v", feature, at, c.Text(untitled), err)
		}
		checkRanges(t, c, answer)
	}
	checkSymbolsAndCompletions(t, c, params, offset)
}

// checkSymbolsAndCompletions holds them to what the specification demands. An
// editor drops the whole answer for one item that breaks it.
func checkSymbolsAndCompletions(t *testing.T, c *lsptest.Client, params object, offset int) {
	t.Helper()
	var symbols []protocol.DocumentSymbol
	for c.Call(protocol.MethodTextDocumentDocumentSymbol, params, &symbols); len(symbols) > 0; symbols = append(symbols[1:], symbols[0].Children...) {
		s := symbols[0]
		start, end := c.Span(untitled, s.Range)
		from, to := c.Span(untitled, s.SelectionRange)
		if strings.TrimSpace(s.Name) == "" || from < start || end < to || s.Kind > protocol.SymbolKindArray {
			t.Fatalf("the symbol %+v of %q", s, c.Text(untitled))
		}
	}
	var list protocol.CompletionList
	c.Call(protocol.MethodTextDocumentCompletion, params, &list)
	for _, item := range list.Items {
		edit, _ := item.TextEdit.(*protocol.TextEdit)
		start, end := c.Span(untitled, edit.Range)
		if edit.Range.Start.Line != edit.Range.End.Line || offset < start || end < offset || item.Kind > protocol.CompletionItemKindReference {
			t.Fatalf("the completion %+v at %d of %q", item, offset, c.Text(untitled))
		}
	}
}

func checkRanges(t *testing.T, c *lsptest.Client, answer any) {
	t.Helper()
	switch answer := answer.(type) {
	case []any:
		for _, item := range answer {
			checkRanges(t, c, item)
		}
	case object:
		if answer["start"] != nil {
			var r protocol.Range
			data, _ := protocol.Marshal(answer)
			if err := protocol.Unmarshal(data, &r); err != nil {
				t.Fatal(err)
			}
			c.Span(untitled, r)
		}
		for _, field := range answer {
			checkRanges(t, c, field)
		}
	}
}

func TestChangesOfEveryForm(t *testing.T) {
	c := serve(t, lsptest.Config{}, nil)
	c.Open(untitled, "(")
	far := protocol.Position{Line: 99, Character: 99}
	c.Notify(protocol.MethodTextDocumentDidChange, object{
		"textDocument": object{"uri": untitled, "version": 7},
		"contentChanges": []object{
			{"text": "// a\r\n" + key},
			{"range": protocol.Range{Start: far, End: far}, "text": key},
			{"range": protocol.Range{Start: protocol.Position{Character: 99}, End: protocol.Position{Character: 99}}, "text": "\r\n"},
		},
	})
	wantText(t, string(c.Await(published, `"version":7`).Params), `"start":{"line":3,"character":0}`, "follows from line 3")
}

func TestByteOrderMark(t *testing.T) {
	for _, encoding := range []string{"utf-8", "utf-16"} {
		c := serve(t, inEncoding(encoding), nil)
		c.Open(untitled, "\uFEFF(b:Book:isbn) :: c.isbn => b\n")
		if got := c.Diagnostics(untitled); len(got) != 1 || c.Slice(untitled, got[0].Range) != "c" {
			t.Fatalf("%s: got %v", encoding, got)
		}
		c.Act(untitled, protocol.Position{}, "Change to b")
		c.ApplyEdits(untitled, formatting(c, untitled))
		if got := c.Text(untitled); strings.TrimPrefix(got, "\uFEFF") != key {
			t.Errorf("%s: got %q", encoding, got)
		}
	}
}

// The client refuses an edit past the end.
func TestFormattingLineEnds(t *testing.T) {
	for before, after := range map[string]string{
		"(a::x)::a.x=>a":                     "(a::x) :: a.x => a\n",
		"(a::x) :: a.x => a\n\n\n":           "(a::x) :: a.x => a\n",
		"// a\r\n// b\n// c\r(a::x)::a.x=>a": "// a\r\n// b\r\n// c\r\n(a::x) :: a.x => a\r\n",
		"(a::x)::a.x=>\r\n":                  "(a::x)::a.x=>\r\n",
		"":                                   "",
	} {
		c := serve(t, lsptest.Config{}, nil)
		c.Open(untitled, before)
		if c.ApplyEdits(untitled, formatting(c, untitled)); c.Text(untitled) != after {
			t.Errorf("%q became %q", before, c.Text(untitled))
		}
	}
}

func TestNoDiagnosticsAreLeftBehind(t *testing.T) {
	dir := lsptest.FileURI(filepath.Join(t.TempDir(), "schemas"))
	uri, neighbour := dir+"/a.gofd", dir+"-old/a.gofd"
	for name, leave := range map[string]func(*lsptest.Client){
		"close": func(c *lsptest.Client) { c.Close(uri) },
		"rename": func(c *lsptest.Client) {
			c.Notify(protocol.MethodWorkspaceDidRenameFiles, object{"files": []object{{"oldUri": uri, "newUri": dir + "/b.gofd"}}})
		},
		"delete its folder": func(c *lsptest.Client) {
			c.Notify(protocol.MethodWorkspaceDidDeleteFiles, object{"files": []object{{"uri": dir}}})
		},
	} {
		c := serve(t, lsptest.Config{}, nil)
		c.Open(neighbour, twice)
		c.Open(uri, twice)
		c.Published(neighbour, "redundant")
		c.Published(uri, "redundant")
		c.Edit(uri, 0, 0, strings.Repeat(key, 200)) // still being checked
		leave(c)
		c.Call(protocol.MethodShutdown, nil, nil)
		c.Notify(protocol.MethodExit, nil)
		if err := c.Wait(); err != nil {
			t.Fatal(err)
		}
		wantText(t, string(c.Await(published, uri).Params), `"diagnostics":[]`)
		if !strings.Contains(string(c.Await(published, neighbour).Params), "redundant") {
			t.Errorf("%s: another file's were cleared", name)
		}
	}
}

func TestAnUntitledBufferHasNoFolder(t *testing.T) {
	dir := t.TempDir()
	writeFile(t, filepath.Join(dir, "presses.cypher"), presses)
	t.Chdir(dir)
	c := serve(t, lsptest.Config{}, nil)
	c.Open(untitled, `graph "presses.cypher"`+"\n"+openTowns)
	c.Await(message, "save the schema first")
	if r := c.Execute("gofd.normalize", untitled); r.Outcome != "failed" {
		t.Errorf("got %+v", r)
	}
}
