package lsp_test

import (
	"fmt"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"go.lsp.dev/protocol"

	"github.com/gofd-lang/gofd/internal/testing/lsptest"
	"github.com/gofd-lang/gofd/internal/testing/neo4jtest"
)

// openStock opens a schema on a sample with enough data to tell a rule from an accident.
func openStock(t *testing.T, config lsptest.Config, schema string) *workspace {
	t.Helper()
	var nodes []string
	for i := range 60 {
		nodes = append(nodes, fmt.Sprintf("(:Press {zip: %d, town: 'T%d'}), (:Book {genre: %d, shelf: %d})", i%6, i%3, i%8, i%2))
	}
	w := &workspace{t: t, dir: t.TempDir(), Client: serve(t, config, nil)}
	w.uri = lsptest.FileURI(filepath.Join(w.dir, "schema.gofd"))
	writeFile(t, filepath.Join(w.dir, "presses.cypher"), "CREATE "+strings.Join(nodes, ", "))
	w.Open(w.uri, schema)
	return w
}

func TestDiscoverInAnEmptyFile(t *testing.T) {
	w := openStock(t, lsptest.Config{}, strings.ReplaceAll(sampleLine, "\n", "\r\n"))
	var lenses []protocol.CodeLens
	w.Call(protocol.MethodTextDocumentCodeLens, lsptest.Document(w.uri), &lenses)
	if len(lenses) != 1 || lenses[0].Command.Title != "Discover dependencies" {
		t.Fatalf("got the lenses %+v", lenses)
	}
	var r lsptest.Result
	w.Call(protocol.MethodWorkspaceExecuteCommand, lenses[0].Command, &r)
	wantOutcome(t, r, "applied", "Added 2 statements")
	text := w.Text(w.uri)
	wantText(t, text, "presses.cypher\"\r\n\r\n", ".zip => p.town AS Zip VIA IN_ZIP\r\n", ".genre => b.shelf AS Genre VIA HAS_GENRE\r\n")

	wantOutcome(t, w.Execute("gofd.discover", w.uri), "unchanged", "nothing to add")
	if w.Text(w.uri) != text {
		t.Errorf("a second search left %q", w.Text(w.uri))
	}
}

func TestDiscoverADatabaseInAnUntitledBuffer(t *testing.T) {
	db := neo4jtest.Get(t)
	db.Run(t, "UNWIND range(1, 60) AS i CREATE (:Press {zip: i % 6, town: i % 3})", nil)
	c := serve(t, lsptest.Config{}, login(db))
	c.Open(untitled, "")
	wantOutcome(t, c.Execute("gofd.discover", untitled), "applied", "Added 1 statement")
	if text := c.Text(untitled); !strings.HasPrefix(text, "// Discovered in") || !strings.HasSuffix(text, "p.zip => p.town AS Zip VIA IN_ZIP\n") {
		t.Errorf("the buffer is now %q", text)
	}
}

func TestDiscoverForALabel(t *testing.T) {
	const own = sampleLine + "(b:Book:isbn) :: b.isbn => b // no line end"
	w := openStock(t, lsptest.Config{}, own)
	wantOutcome(t, w.Act(w.uri, w.Find(w.uri, "Book"), "Discover dependencies of Book"), "applied", "Added 1 statement for Book")
	if text := w.Text(w.uri); !strings.HasPrefix(text, own+"\n\n") || !strings.Contains(text, "b.shelf") || strings.Contains(text, "Press") {
		t.Errorf("the buffer is now %q", text)
	}
}

func TestDiscoverWithoutEdits(t *testing.T) {
	w := openStock(t, lsptest.Config{Capabilities: object{"window": object{"showDocument": object{"support": true}}}}, sampleLine+openTowns)
	wantOutcome(t, w.Execute("gofd.discover", w.uri), "shown", "Found 1 statement", "takes no edits")
	wantText(t, shownPage(t, w.Client, "discovery"), "b.genre => b.shelf")
}

func TestADoubleClickDiscoversOnce(t *testing.T) {
	w := openStock(t, lsptest.Config{}, sampleLine)
	var clicks sync.WaitGroup
	for range 2 {
		clicks.Go(func() {
			if err := w.Try(protocol.MethodWorkspaceExecuteCommand, object{"command": "gofd.discover", "arguments": []object{{"uri": w.uri}}}, nil); err != nil {
				t.Error(err)
			}
		})
	}
	if clicks.Wait(); strings.Count(w.Text(w.uri), "=> p.town") != 1 || len(w.Messages(protocol.MethodWorkspaceApplyEdit)) > 1 {
		t.Errorf("the buffer is now %q", w.Text(w.uri))
	}
}
