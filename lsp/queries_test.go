package lsp_test

import (
	"context"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"go.lsp.dev/protocol"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/testing/lsptest"
	"github.com/gofd-lang/gofd/normalize"
)

const (
	pressTowns = "(p:Press:zip&town) :: p.zip => p.town AS Area VIA IN_AREA\n"
	townQuery  = "MATCH (p:Press) RETURN p.town AS town"
	zipQuery   = "MATCH (p:Press {name: $name}) RETURN p.zip AS zip"
	nameQuery  = "MATCH (p:Press) RETURN p.name"
	wholeQuery = "MATCH (p:Press) RETURN p"
	oldShape   = `"old-shape"`
	noFindings = `"diagnostics":[]`
)

func migrationFor(t testing.TB, schema string) string {
	t.Helper()
	plan, err := normalize.Prepare(t.Context(), nil, gofd.Parse(schema), normalize.Options{})
	if err != nil {
		t.Fatal(err)
	}
	data, err := plan.Migration.Marshal()
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

// A project is a workspace folder with an application in it.
type project struct {
	*lsptest.Client
	t   testing.TB
	dir string
}

// newProject writes files, given as pairs of a name and a text.
func newProject(t testing.TB, files ...string) *project {
	t.Helper()
	p := &project{t: t, dir: t.TempDir()}
	for pair := range slices.Chunk(files, 2) {
		writeFile(t, p.path(pair[0]), pair[1])
	}
	return p
}

func (p *project) start(config lsptest.Config) *project {
	config.Root = p.dir
	p.Client = serve(p.t, config, nil)
	return p
}

func (p *project) path(name string) string { return filepath.Join(p.dir, name) }
func (p *project) uri(name string) string  { return lsptest.FileURI(p.path(name)) }

func (p *project) open(name string) string {
	p.Open(p.uri(name), readFile(p.t, p.path(name)))
	return p.uri(name)
}

func (p *project) replace(uri, old, with string) {
	p.t.Helper()
	wantText(p.t, p.Text(uri), old)
	at := strings.Index(p.Text(uri), old)
	p.Edit(uri, at, at+len(old), with)
}

func (p *project) hover(uri, at string) string {
	var h struct{ Contents struct{ Value string } }
	var raw protocol.LSPAny
	p.Call(protocol.MethodTextDocumentHover, lsptest.Document(uri, "position", p.Find(uri, at)), &raw)
	_ = json.Unmarshal(raw, &h) // null is no hover
	return h.Contents.Value
}

// sources have a query in place of %s.
var sources = map[string]string{
	"a.cypher": "// 😀\r\n%s;\r\n",
	"a.go":     "package a\n\nvar é, q = \"😀\", `%s`\n",
	"a.py":     "é, q = \"😀\", \"%s\"\n",
	"a.ts":     "const é = '😀', q = '%s';\n",
	"A.java":   "class A { String é = \"😀\", q = \"%s\"; }\n",
	"a.kt":     "val q = \"%s\"\n",
	"A.cs":     "class A { string q = @\"%s\"; }\n",
	"a.md":     "The town.\n\n```cypher\n%s\n```\n",
}

func TestAQueryInTheOldShape(t *testing.T) {
	for name, source := range sources {
		t.Run(name, func(t *testing.T) {
			p := newProject(t, "db/migrations/001-areas.json", migrationFor(t, pressTowns), "src/"+name, fmt.Sprintf(source, nameQuery)).start(lsptest.Config{})
			uri := p.open("src/" + name)
			p.replace(uri, "p.name", "p.town AS t")
			found := p.Diagnostics(uri, oldShape)
			if len(found) != 1 || !strings.Contains(p.Slice(uri, found[0].Range), "MATCH (p:Press) RETURN p.town AS t") {
				t.Fatalf("got %v", found)
			}
			wantText(t, p.hover(uri, "town AS"), "`town` of Press nodes has moved to `town` of Area nodes", "001-areas.json", "(:Press)-[:IN_AREA]->(:Area)")
			p.Act(uri, p.Find(uri, "RETURN"), "Rewrite the query")
			p.Published(uri, noFindings)
			before, after, _ := strings.Cut(source, "%s")
			wantText(t, p.Text(uri), before, "IN_AREA", after)
		})
	}
}

func TestReviewsAndFixingAWholeFile(t *testing.T) {
	text := strings.Join([]string{townQuery, wholeQuery, zipQuery, "// gofd:ignore returned-object it is only logged\n" + wholeQuery}, ";\n")
	p := newProject(t, "001.json", migrationFor(t, pressTowns), "a.cypher", text).start(lsptest.Config{})
	uri := p.open("a.cypher")
	if found := p.Diagnostics(uri, oldShape, "returned-object"); len(found) != 3 {
		t.Errorf("got %v", found)
	}
	if got := slices.Concat(p.Actions(uri, protocol.Position{Line: 1}), p.Actions(uri, protocol.Position{}, "source.fixAll")); len(got) > 0 {
		t.Errorf("got %v", titles(got))
	}
	p.Act(uri, protocol.Position{}, "Rewrite all 2 queries in this file")
	if found := p.Diagnostics(uri); len(found) != 1 || p.Slice(uri, found[0].Range) != "p" {
		t.Errorf("got %v", found)
	}
}

func TestHoverFollowsAPropertyAndNothingElse(t *testing.T) {
	p := newProject(t,
		"migrations/9-areas.json", migrationFor(t, pressTowns),
		"migrations/10-towns.json", migrationFor(t, "(a:Area:town&county) :: a.town => a.county AS Town VIA IN_TOWN"),
		"a.cypher", "MATCH (p:Press {town: 1}), (b:Book) RETURN b.town AS x, p {.zip}, p.name AS town, 'town?'").start(lsptest.Config{})
	uri := p.open("a.cypher")
	p.Published(uri, `"code"`)
	wantText(t, p.hover(uri, "town: 1"), "(:Press)-[:IN_AREA]->(:Area)", "(:Area)-[:IN_TOWN]->(:Town)")
	wantText(t, p.hover(uri, "zip}"), "`zip` of Area nodes")
	for _, at := range []string{"town AS x", "town, ", "town?", "name", "Press"} {
		if got := p.hover(uri, at); got != "" {
			t.Errorf("at %q: %s", at, got)
		}
	}
}

func TestNothingElseIsOfferedInAnApplicationsFile(t *testing.T) {
	p := newProject(t, "001.json", migrationFor(t, pressTowns), "a.cypher", townQuery).start(lsptest.Config{Options: object{"statusNotification": true}})
	uri := p.open("a.cypher")
	p.Published(uri, oldShape)
	at := p.Find(uri, "town")
	params := lsptest.Document(uri, "position", at, "positions", []any{at}, "range", protocol.Range{Start: at, End: at}, "newName", "x", "query", "")
	for _, method := range strings.Fields(`codeLens completion definition documentHighlight documentSymbol foldingRange formatting inlayHint
		prepareRename references rename selectionRange semanticTokens/full semanticTokens/range`) {
		var answer any
		if p.Call("textDocument/"+method, params, &answer); answer != nil {
			t.Errorf("%s: %v", method, answer)
		}
	}
	var symbols []any
	if p.Call(protocol.MethodWorkspaceSymbol, params, &symbols); len(symbols)+len(p.Messages(methodStatus)) > 0 {
		t.Errorf("got %v and %s", symbols, p.Messages(methodStatus))
	}
	err := p.Try(protocol.MethodWorkspaceExecuteCommand, object{"command": "gofd.preview", "arguments": []object{{"uri": uri}}}, nil)
	wantText(t, fmt.Sprint(err), "not an open schema")
}

func TestDiagnosticsFollowTheMigrations(t *testing.T) {
	t.Parallel()
	for _, watching := range []bool{true, false} {
		capabilities := lsptest.Rich()
		capabilities["workspace"].(object)["didChangeWatchedFiles"] = object{"dynamicRegistration": watching}
		accept := func(context.Context, []byte) (any, error) { return nil, nil }
		p := newProject(t, "a.cypher", townQuery, "package.json", `{"format": 1}`).
			start(lsptest.Config{Capabilities: capabilities, Handlers: handlers{protocol.MethodClientRegisterCapability: accept}})
		uri, name := p.open("a.cypher"), "migrations/001.json"
		p.Published(uri, noFindings)
		if watching {
			p.Await(protocol.MethodClientRegisterCapability, "**/*.json")
			name = "far/away/001.json"
		}
		step := func(text, want string) {
			t.Helper()
			p.Forget()
			if writeFile(t, p.path(name), text); text == "" {
				if err := os.Remove(p.path(name)); err != nil {
					t.Fatal(err)
				}
			}
			if watching {
				p.Notify(protocol.MethodWorkspaceDidChangeWatchedFiles, object{"changes": []object{{"uri": p.uri(name), "type": 2}}})
			}
			p.Published(uri, want)
		}
		good := migrationFor(t, pressTowns)
		step(good, oldShape)
		step("<<<<<<< HEAD\n"+good, noFindings)
		p.Await(published, p.uri(name), "Queries are not checked until")
		p.Await(message, "001.json can be read")
		step(good, oldShape)
		p.Await(published, p.uri(name), noFindings)
		step(migrationFor(t, openShelves), noFindings)
		step(good, oldShape)
		step("", noFindings)
	}
}

func TestAFileGoesByItsOwnProject(t *testing.T) {
	var sorted map[string]any
	if err := json.Unmarshal([]byte(migrationFor(t, pressTowns)), &sorted); err != nil {
		t.Fatal(err)
	}
	data, _ := json.Marshal(sorted)
	quiet := []string{"books/a.cypher", "a.cypher", "presses/presses.cypher", "presses/node_modules/a.cypher"}
	p := newProject(t, "presses/migrations/001.json", "\ufeff"+string(data), "books/db/001.json", migrationFor(t, openShelves),
		"presses/schema.gofd", `graph "presses.normalized.jsonl"`, "presses/src/a.cypher", townQuery,
		"third/001.json", migrationFor(t, pressTowns)).start(lsptest.Config{})
	p.Published(p.open("presses/src/a.cypher"), oldShape)
	for _, name := range quiet {
		p.Open(p.uri(name), townQuery)
		if found := p.Diagnostics(p.uri(name)); len(found) > 0 {
			t.Errorf("%s: %v", name, found)
		}
	}
}

// BenchmarkQueryKeystroke types in one of the 200 queries of a file of 2,000 lines, half of which are in the old shape.
func BenchmarkQueryKeystroke(b *testing.B) {
	for _, language := range [][3]string{
		{"a.cypher", "", "// Query %d.\n// It lists presses.\n// Newest first.\n\n%s;\n\n"},
		{"a.go", "package a\n", "func f%d(s Session) error {\n\t_, err := s.Run(`\n%s`, nil)\n\treturn fmt.Errorf(\"presses: %%w\", err)\n}\n\n"},
		{"a.py", "", "def f%d(session):\n    \"\"\"Lists presses.\"\"\"\n    rows = session.run(\"\"\"\n%s\"\"\", name='Elm')\n    return [r['n'] for r in rows]\n\n"},
		{"a.ts", "", "export async function f%d(s: Session) {\n  const r = await s.run(`\n%s`, { name: 'Elm' });\n  return r.records.map((x) => x.get('n'));\n}\n\n"},
		{"A.java", "class A {\n", "  List<Record> f%d(Session s) {\n    var r = s.run(\"\"\"\n%s\"\"\", Map.of(\"name\", \"Elm\"));\n    return r.list();\n  }\n\n"},
	} {
		b.Run(language[0], func(b *testing.B) {
			text := language[1]
			for i := range 200 {
				query := fmt.Sprintf("MATCH (p:Press {name: $name})<-[:PRINTED_BY]-(b:Book)\nWHERE b.shelf > %d\nRETURN p.%s AS c%[1]d, count(b) AS n\nORDER BY n DESC\nLIMIT 10",
					i, []string{"town", "name"}[i%2])
				text += fmt.Sprintf(language[2], i, query)
			}
			p := newProject(b, "001.json", migrationFor(b, pressTowns), language[0], text).start(lsptest.Config{})
			uri, at, strokes := p.open(language[0]), strings.Index(text, "c100,")+1, 0
			if found := p.Diagnostics(uri, oldShape); len(found) != 100 || strings.Count(text, "\n") < 2000 {
				b.Fatalf("%d findings in %d lines", len(found), strings.Count(text, "\n"))
			}
			latencies(b, p.Forget, func() { // each gives a query that the server has not seen
				p.Edit(uri, at, at+3, string(rune(0x4E00+strokes%20000)))
				strokes++
				p.Published(uri, oldShape)
			})
		})
	}
}
