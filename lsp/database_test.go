package lsp_test

import (
	"context"
	"net"
	"path/filepath"
	"slices"
	"strings"
	"sync/atomic"
	"testing"

	"go.lsp.dev/protocol"

	"github.com/gofd-lang/gofd/graph"
	"github.com/gofd-lang/gofd/internal/testing/graphtest"
	"github.com/gofd-lang/gofd/internal/testing/lsptest"
	"github.com/gofd-lang/gofd/internal/testing/neo4jtest"
	"github.com/gofd-lang/gofd/normalize/neo4j"
)

func login(db *neo4jtest.Server) *neo4j.Config {
	return &neo4j.Config{URI: db.URI, Username: db.Username, Password: db.Password}
}

func export(t *testing.T, db *neo4jtest.Server) *graph.Graph {
	t.Helper()
	store, err := neo4j.Connect(t.Context(), *login(db))
	if err != nil {
		t.Fatal(err)
	}
	defer store.Close(t.Context())
	g, err := store.Export(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	return g
}

func wantGraph(t *testing.T, db *neo4jtest.Server, want *graph.Graph) {
	t.Helper()
	if diff := graphtest.Diff(want, export(t, db)); diff != "" {
		t.Errorf("the database differs: %s", diff)
	}
}

func wantNoSecret(t *testing.T, c *lsptest.Client, secret string) {
	t.Helper()
	for _, m := range c.Messages() {
		if strings.Contains(string(m.Params), secret) {
			t.Errorf("a password is in %s", m.Method)
		}
	}
}

func TestChecksAgainstTheDatabase(t *testing.T) {
	db := neo4jtest.Get(t)
	db.Run(t, presses, nil)
	dir := t.TempDir()
	writeFile(t, filepath.Join(dir, "presses.cypher"), "CREATE (:Other)")
	uri := lsptest.FileURI(filepath.Join(dir, "schema.gofd"))
	c := serve(t, lsptest.Config{Options: object{"statusNotification": true}}, login(db))
	c.Open(uri, sampleLine+openTowns+"(b:Bool:genre) :: b.genre => b\n")
	c.Await(methodStatus, `"state":"ready"`, "1 node and 0 edges")
	c.Published(uri, "presses.cypher has no label Press")

	got := titles(c.Actions(uri, protocol.Position{}, "refactor.normalize"))
	for _, target := range []string{login(db).String(), "presses.cypher"} {
		if !slices.Contains(got, "Normalize "+target+"…") || !slices.Contains(got, "Preview normalizing "+target) {
			t.Errorf("%s is not offered in %q", target, got)
		}
	}

	if slices.Contains(got, "Undo the latest run in "+login(db).String()+"…") {
		t.Error("Undo is offered before any run")
	}

	c.Edit(uri, 0, len(sampleLine), "")
	c.Save(uri)
	c.Await(methodStatus, `"state":"ready"`, "5 nodes and 1 edge")
	c.Published(uri, "did you mean Book?")

	db.Run(t, "CREATE (:Press {zip: 'B2', town: 'Bude'})", nil)
	before := export(t, db)
	c.Save(uri)
	c.Published(uri, `"violated"`, "Bude")
	c.Await(methodStatus, `"violated":1`)
	var hover struct {
		Contents protocol.MarkupContent `json:"contents"`
	}
	c.Call(protocol.MethodTextDocumentHover, lsptest.Document(uri, "position", c.Find(uri, "=>")), &hover)
	_, query, _ := strings.Cut(hover.Contents.Value, "```cypher\n")
	query, _, _ = strings.Cut(query, "```")
	if rows := db.Run(t, query, nil); len(rows) != 1 {
		t.Errorf("the query in the hover lists %v", rows)
	}
	wantOutcome(t, c.Execute("gofd.normalize", uri), "refused")
	wantGraph(t, db, before)

	c.Edit(uri, 0, 0, "\n")
	c.Published(uri, `"violated"`)
	at := strings.Index(c.Text(uri), "p.town")
	c.Edit(uri, at, at+len("p.town"), "p")
	if strings.Contains(string(c.Published(uri).Params), `"violated"`) {
		t.Error("a statement kept the result of another text")
	}
	wantNoSecret(t, c, db.Password)
}

func TestALensAsksWhichGraph(t *testing.T) {
	db := neo4jtest.Get(t)
	db.Run(t, presses, nil)
	dir := t.TempDir()
	writeFile(t, filepath.Join(dir, "presses.cypher"), presses)
	uri := lsptest.FileURI(filepath.Join(dir, "schema.gofd"))
	for answer, want := range map[string]string{"Sample": "`presses.cypher`", "Database": "`" + db.URI + "`", "neither": ""} {
		c := serve(t, answering(answer), login(db))
		c.Open(uri, sampleLine+openTowns)
		var lenses []protocol.CodeLens
		c.Call(protocol.MethodTextDocumentCodeLens, lsptest.Document(uri), &lenses)
		if i := slices.IndexFunc(lenses, func(l protocol.CodeLens) bool { return strings.Contains(l.Command.Title, "://") }); i >= 0 {
			t.Errorf("a lens says %s", lenses[i].Command.Title)
		}
		var r lsptest.Result
		preview := slices.IndexFunc(lenses, func(l protocol.CodeLens) bool { return l.Command.Title == "Preview" })
		c.Call(protocol.MethodWorkspaceExecuteCommand, lenses[preview].Command, &r)
		if c.Await(question, "which graph?"); want == "" {
			wantOutcome(t, r, "declined")
		} else {
			wantText(t, shownPage(t, c, "plan"), "1 step on "+want)
		}
	}

	// The checks use the sample, and still find the database's unfinished run.
	c := cancelling(t, db)
	c.Open(uri, sampleLine+openTowns)
	wantOutcome(t, c.Execute("gofd.normalize", uri), "stopped")
	c = serve(t, lsptest.Config{Options: object{"statusNotification": true}}, login(db))
	c.Open(uri, sampleLine+openTowns)
	c.Await(methodStatus, `"unfinished":true`)
}

// cancelling returns an editor that says yes, and cancels at the first sign of progress.
func cancelling(t *testing.T, db *neo4jtest.Server) *lsptest.Client {
	t.Helper()
	var armed atomic.Pointer[lsptest.Client]
	config := answering("Normalize", "Undo")
	config.Handlers[protocol.MethodProgress] = func(_ context.Context, params []byte) (any, error) {
		if m := (lsptest.Message{Params: params}); strings.Contains(string(params), "report") && strings.Contains(string(params), "percentage") {
			if c := armed.Swap(nil); c != nil {
				// The pipes hold nothing, so the server has handled the first of these
				// by the time that it takes the last, and cannot finish before we return.
				for range 4 {
					c.Notify(protocol.MethodWindowWorkDoneProgressCancel, object{"token": m.Field("token")})
				}
			}
		}
		return nil, nil
	}
	c := serve(t, config, login(db))
	armed.Store(c)
	return c
}

func TestResumeAnUndo(t *testing.T) {
	db := neo4jtest.Get(t)
	db.Run(t, presses, nil)
	before := export(t, db)
	c, other := serve(t, answering("Normalize", "Undo"), login(db)), cancelling(t, db)
	c.Open(untitled, openTowns+openShelves)
	wantOutcome(t, c.Execute("gofd.normalize", untitled), "applied")
	other.Open(untitled, "")
	wantOutcome(t, other.Execute("gofd.undo", untitled), "stopped", "Nothing is lost")
	wantOutcome(t, c.Execute("gofd.resume", untitled), "applied")
	c.Await(question, "Finish undoing run 1")
	wantGraph(t, db, before)
}

func TestCancelMidway(t *testing.T) {
	for _, next := range []string{"Resume the unfinished run", "Undo the latest run"} {
		t.Run(next, func(t *testing.T) {
			db := neo4jtest.Get(t)
			db.Run(t, presses, nil)
			before := export(t, db)

			c := cancelling(t, db)
			c.Open(untitled, openTowns+openShelves)
			wantOutcome(t, c.Execute("gofd.normalize", untitled), "stopped", "Nothing is lost")
			if plan := shownPage(t, c, "plan"); !strings.Contains(plan, "Unfinished.") || strings.Contains(plan, "Nothing has been changed") {
				t.Errorf("the open plan says %s", plan)
			}

			// Another editor finds the run, whatever schema it has open.
			config := answering("Resume", "Undo")
			config.Options = object{"statusNotification": true}
			c = serve(t, config, login(db))
			c.Open(untitled, "(half typed")
			c.Await(methodStatus, `"unfinished":true`, `"state":"ready"`)
			var lenses []protocol.CodeLens
			c.Call(protocol.MethodTextDocumentCodeLens, lsptest.Document(untitled), &lenses)
			for _, title := range []string{"Undo the latest run", next} {
				if !slices.ContainsFunc(lenses, func(l protocol.CodeLens) bool { return strings.HasPrefix(l.Command.Title, title) }) {
					t.Errorf("no lens says %q: %+v", title, lenses)
				}
			}
			wantOutcome(t, c.Act(untitled, protocol.Position{}, next), "applied")
			c.Await(methodStatus, `"unfinished":false`, `"state":"ready"`)
			if strings.HasPrefix(next, "Undo") {
				wantGraph(t, db, before)
			} else if got := export(t, db).Size(); got != (graph.Size{Nodes: 8, Edges: 6, NodeProperties: 9}) {
				t.Errorf("resumed to %+v", got)
			}
		})
	}
}

func TestAWrongPassword(t *testing.T) {
	db := neo4jtest.Get(t)
	db.Run(t, presses, nil)
	before := export(t, db)
	wrong := login(db)
	wrong.Username, wrong.Password = "nobody", "not-the-password" // failures would lock the real user out
	c := serve(t, answering("Normalize"), wrong)
	c.Open(untitled, openTowns)
	c.Await(message, "Not checking", "password")
	wantOutcome(t, c.Execute("gofd.normalize", untitled), "failed", "password")
	wantNoSecret(t, c, wrong.Password)
	wantGraph(t, db, before)
}

// listen returns the address of a port that takes connections and says
// nothing, or hangs up, and the number that it has taken.
func listen(t *testing.T, hangUp bool) (string, *atomic.Int32) {
	t.Helper()
	listener, err := new(net.ListenConfig).Listen(t.Context(), "tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = listener.Close() })
	var taken atomic.Int32
	go func() {
		for {
			conn, err := listener.Accept()
			if err != nil {
				return
			}
			taken.Add(1)
			if context.AfterFunc(t.Context(), func() { _ = conn.Close() }); hangUp {
				_ = conn.Close()
			}
		}
	}()
	return listener.Addr().String(), &taken
}

func TestADeadDatabaseIsReportedOnce(t *testing.T) {
	address, _ := listen(t, true)
	c := serve(t, lsptest.Config{Options: object{"statusNotification": true}}, &neo4j.Config{URI: "bolt://" + address})
	c.Open(untitled, openTowns)
	c.Await(methodStatus, `"state":"error"`, address)
	c.Open("untitled:another", openTowns)
	c.Await(methodStatus, `"state":"error"`, "untitled:another")
	if got := c.Messages(message); len(got) != 1 {
		t.Errorf("got %s", got)
	}
	wantOutcome(t, c.Execute("gofd.normalize", untitled), "failed", address)
}

func TestASlowDatabaseDoesNotDelayTyping(t *testing.T) {
	address, _ := listen(t, false)
	c := serve(t, lsptest.Config{Options: object{"statusNotification": true, "graphTimeout": 3600}}, &neo4j.Config{URI: "bolt://" + address})
	c.Open(untitled, key)
	c.Await(methodStatus, `"state":"checking"`)
	c.Edit(untitled, 0, 0, key)
	c.Act(untitled, protocol.Position{Line: 1}, "Remove")
	c.Published(untitled, `"diagnostics":[]`)
	wantText(t, string(c.Await(methodStatus).Params), `"state":"checking"`)

	c.Notify(protocol.MethodWorkspaceDidChangeConfiguration, object{"settings": object{"gofd": object{"graphTimeout": 0.05}}})
	c.Await(message, "took more than 0.05 s", "gofd.graphTimeout")
}

func TestChecksCanBeSwitchedOff(t *testing.T) {
	address, taken := listen(t, true)
	config := lsptest.Config{Options: object{"statusNotification": true}, Settings: object{"graphChecks": false}}
	c := serve(t, config, &neo4j.Config{URI: "bolt://" + address})
	c.Open(untitled, openTowns)
	c.Save(untitled)
	if c.Await(methodStatus, `"state":"off"`); taken.Load() > 0 {
		t.Error("it connected")
	}
}

func TestAClientCannotChooseTheServer(t *testing.T) {
	address, taken := listen(t, true)
	attempt := object{"statusNotification": true, "uri": "bolt://" + address, "connection": object{"uri": "bolt://" + address}}
	c := serve(t, lsptest.Config{Options: attempt, Settings: attempt}, nil)
	c.Open(untitled, `graph "bolt://`+address+`"`+"\n"+openTowns)
	c.Await(methodStatus, `"targets":[]`)
	if wantOutcome(t, c.Execute("gofd.undo", untitled), "failed", "no graph"); taken.Load() > 0 {
		t.Error("it connected")
	}
}

func TestAPasswordInTheURIIsNotRepeated(t *testing.T) {
	address, _ := listen(t, true)
	config := lsptest.Config{Options: object{"statusNotification": true}}
	c := serve(t, config, &neo4j.Config{URI: "bolt://neo4j:hunter2@" + address})
	c.Open(untitled, openTowns)
	c.Await(methodStatus, `"state":"error"`)
	r := c.Act(untitled, protocol.Position{}, "Normalize")
	if wantOutcome(t, r, "failed", "NEO4J_PASSWORD"); strings.Contains(strings.Join(titles(c.Actions(untitled, protocol.Position{})), ""), "hunter2") {
		t.Error("it is in a title")
	}
	wantNoSecret(t, c, "hunter2")
}

func TestAPreviewBringsItsHintsIntoTheBuffer(t *testing.T) {
	db := neo4jtest.Get(t)
	db.Run(t, "CREATE (:Order)-[:ORDERS {sku: 7}]->(:Product {sku: 7})", nil)
	const statement = "()-[e:ORDERS:sku]->(p:Product) :: p => e.sku"
	c := serve(t, lsptest.Config{Options: object{"statusNotification": true}}, login(db))
	c.Open(untitled, statement)
	c.Await(methodStatus, `"state":"ready"`)
	c.Execute("gofd.preview", untitled)
	c.Published(untitled, `"second-key"`)
	c.Act(untitled, protocol.Position{}, "Add INTO (p)")
	if got := c.Text(untitled); got != statement+" INTO (p)" {
		t.Errorf("got %s", got)
	}
}
