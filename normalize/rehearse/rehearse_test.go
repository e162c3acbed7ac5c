package rehearse_test

import (
	"context"
	"errors"
	"io"
	"net"
	"os"
	"strings"
	"testing"
	"time"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/graph"
	"github.com/gofd-lang/gofd/internal/slice"
	"github.com/gofd-lang/gofd/internal/testing/graphtest"
	"github.com/gofd-lang/gofd/internal/testing/neo4jtest"
	"github.com/gofd-lang/gofd/normalize"
	"github.com/gofd-lang/gofd/normalize/embedded"
	"github.com/gofd-lang/gofd/normalize/migration"
	"github.com/gofd-lang/gofd/normalize/neo4j"
	"github.com/gofd-lang/gofd/normalize/rehearse"
	"github.com/gofd-lang/gofd/normalize/rewrite"
)

func TestMain(m *testing.M) { os.Exit(neo4jtest.Main(m)) }

func must[T any](v T, err error) func(testing.TB) T {
	return func(t testing.TB) T {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
		return v
	}
}

const (
	shop = `CREATE (p:Product {name: 'Tea', tags: ['b', 'a']})
		WITH p UNWIND range(1, 6) AS i
		CREATE (:Order {number: i, zip: i % 3, town: ['Aby', 'Bly', 'Cly'][i % 3], placed: date('2020-01-01') + duration({days: i})})-[:LINE {item: i % 2, price: 0.1 + i % 2}]->(p)`
	places = "(o:Order:zip&town) :: o.zip => o.town AS Place VIA IN"
	items  = "()-[l:LINE:item&price]->() :: l.item => l.price AS Item VIA OF"
)

// A stage is a database with the shop, and migrations that follow each other.
type stage struct {
	*testing.T
	db         *neo4jtest.Server
	store      *neo4j.Store
	original   *graph.Graph
	migrations []*migration.Migration
}

func newStage(t *testing.T, schemas ...string) *stage {
	s := &stage{T: t, db: neo4jtest.Get(t)}
	s.store = must(neo4j.Connect(t.Context(), neo4j.Config{URI: s.db.URI, Username: s.db.Username, Password: s.db.Password}))(t)
	t.Cleanup(func() { _ = s.store.Close(context.Background()) })
	s.db.Run(t, shop, nil)
	s.original = must(s.store.Export(t.Context()))(t)
	memory := embedded.New(s.original.Clone())
	for _, schema := range schemas {
		plan := must(normalize.Prepare(t.Context(), memory, gofd.Parse(schema), normalize.Options{Assume: true}))(t)
		must(normalize.Apply(t.Context(), memory, plan, normalize.Pace{}))(t)
		s.migrations = append(s.migrations, plan.Migration)
	}
	return s
}

func (s *stage) query(text string) rehearse.Query {
	return rehearse.Query{Query: must(rewrite.New(s.migrations, rewrite.Options{}))(s).Script(text)[0]}
}

func (s *stage) run(ctx context.Context, o rehearse.Options, queries ...rehearse.Query) (*rehearse.Report, error) {
	return rehearse.Run(ctx, s.store, must(rehearse.Prepare(ctx, s.store, s.migrations))(s), queries, o)
}

func (s *stage) migrate(m *migration.Migration) {
	must(normalize.Apply(s.Context(), s.store, must(normalize.PrepareMigration(s.Context(), s.store, m))(s), normalize.Pace{}))(s)
}

func (s *stage) wantOriginal() {
	s.Helper()
	if diff := graphtest.Diff(s.original, must(s.store.Export(s.Context()))(s)); diff != "" {
		s.Error(diff)
	}
	if rows := s.db.Run(s, "SHOW CONSTRAINTS YIELD name", nil); len(rows) > 0 {
		s.Errorf("left behind: %v", rows)
	}
}

// summary has what a case can expect of a result.
func summary(r rehearse.Result) string {
	text := string(r.Outcome)
	if r.Tied {
		text += " tied"
	}
	if r.Empty {
		text += " empty"
	}
	return text + ": " + r.Reason
}

func TestOutcomes(t *testing.T) {
	const (
		same, tied, empty = "same:", "same tied:", "same empty:"
		different, notRun = "different:", "not-run:"
		// The second gives the first's rows the other way round, as another plan may.
		up, down = "UNWIND [1, 2, 3, 4] AS i ", "UNWIND [4, 3, 2, 1] AS i "
		// The same with nodes, whose order nobody has asked for.
		orders, reversed = "MATCH (o:Order) ", "CALL () { MATCH (o:Order) RETURN o ORDER BY o.number DESC } "
	)
	// A case with a second text stands for a rewrite that gave it, and with "=" for a query that runs as it is.
	cases := []struct{ text, after, want string }{
		{"MATCH (o:Order {zip: 1}) RETURN o.number, o.town ORDER BY o.number", "", same},
		{"PROFILE MATCH (o:Order)-[l:LINE]->(p) RETURN o.town, sum(l.price), collect(o.number);", "", same},
		{"MATCH (o:Order) RETURN o {.*}, timestamp(), rand(), randomUUID() AS id, datetime()", "", same},
		{"MATCH (o:Order {zip: 7}) RETURN o.town", "", empty},
		{"MATCH (o:Order) RETURN o", "", different + " it gives other values"},
		{"MATCH (o:Order) RETURN o.town", "=", different},
		{"MATCH ()-[l:LINE]->() RETURN l.item", "=", different + " it gave 6 rows, and gives 0"},
		{"RETURN 1 AS n", "RETURN 1.0 AS n", different},
		{"RETURN 1 AS n", "RETURN 1 AS m", different + " the columns"},
		{"RETURN 1 AS n", "RETURN 1 / 0 AS n", different + " it fails after"},
		{"RETURN 1 AS n", "UNWIND ['gofd: it would break a rule'] AS why RETURN date(why) AS n", different + " it fails after the migration: it would break a rule"},
		{"UNWIND [1, 1, 2] AS n RETURN n", "UNWIND [1, 2, 2] AS n RETURN n", different},
		{"RETURN 0.3 AS n", "RETURN 0.1 + 0.2 AS n", different},
		{"UNWIND [0.1, 0.2, 0.3] AS x RETURN sum(x)", "UNWIND [0.3, 0.2, 0.1] AS x RETURN sum(x)", same},
		{"UNWIND [0.1, 0.2] AS x RETURN sum(x)", "UNWIND [0.1, 0.200001] AS x RETURN sum(x)", different},

		// Order.
		{up + "RETURN i", down + "RETURN i", same},
		{up + "RETURN i ORDER BY i", up + "RETURN i ORDER BY i DESC", different + " it gives its rows in another order"},
		{up + "RETURN i ORDER BY i % 2", down + "RETURN i ORDER BY i % 2", tied},
		{"MATCH (o:Order) RETURN o.number ORDER BY o.town", "=", different},
		{orders + "WITH collect(o.number) AS l RETURN {all: l}", reversed + "WITH collect(o.number) AS l RETURN {all: l}", same},
		{up + "WITH i ORDER BY i RETURN collect(i)", up + "WITH i ORDER BY -i RETURN collect(i)", different},
		{up + "WITH i ORDER BY i % 2 RETURN collect(i)", down + "WITH i ORDER BY i % 2 RETURN collect(i)", tied},
		{"MATCH (p:Product) RETURN collect(p.tags) AS l", "MATCH (p:Product) RETURN collect(reverse(p.tags)) AS l", different},

		// Limits.
		{up + "RETURN i LIMIT 1", down + "RETURN i LIMIT 1", tied},
		{up + "RETURN i LIMIT 1", down + "RETURN i LIMIT 2", different},
		{up + "RETURN i LIMIT 1", "UNWIND [5, 1, 2, 3] AS i RETURN i LIMIT 1", different},
		{up + "RETURN i AS j, count(*) AS n ORDER BY n DESC LIMIT 1", down + "RETURN i AS j, count(*) AS n ORDER BY n DESC LIMIT 1", tied},
		{orders + "WITH o ORDER BY o.number % 2 LIMIT 1 RETURN o.number", reversed + "WITH o ORDER BY o.number % 2 LIMIT 1 RETURN o.number", tied},
		{up + "RETURN i ORDER BY i % 2 LIMIT 1 UNION RETURN 9 AS i", down + "RETURN i ORDER BY i % 2 LIMIT 1 UNION RETURN 9 AS i", tied},
		{orders + "WITH o ORDER BY o.zip LIMIT 6 MATCH (o)-->(p:Product) RETURN collect(o.number) AS l", "", "same"},
		// The tie-break alone would choose the one order that answers as before.
		{reversed + "WITH o ORDER BY 1 LIMIT 1 RETURN o.number AS n", reversed + "WITH o ORDER BY 1 LIMIT 1 RETURN o.number % 6 AS n", different},
		{"CALL () { MATCH (o:Order) RETURN o ORDER BY o.town } RETURN o.number", "=", different},
		{"CALL () { MATCH (o:Order) RETURN o ORDER BY o.town } RETURN o.number LIMIT 1", "=", different},
		{up + "RETURN i ORDER BY i % 2 LIMIT 1", down + "WITH i ORDER BY i % 2 LIMIT 1 RETURN i", tied},
		{up + "RETURN i ORDER BY i % 2 LIMIT 1", down + "WITH i ORDER BY (i + 1) % 2 LIMIT 1 RETURN i", different},
		// A key that has become null ties all rows.
		{"MATCH (o:Order) RETURN o.number ORDER BY o.town LIMIT 1", "=", different},
		{"MATCH (o:Order) WITH o ORDER BY o.town LIMIT 1 RETURN o.number", "=", different},
		{"MATCH (o:Order) WITH o ORDER BY o.town RETURN o.number LIMIT 1", "=", different},
		{"MATCH (o:Order) WITH * ORDER BY o.town LIMIT 1 RETURN o.number", "=", different},

		// Writes.
		{"CREATE (:Order {number: 7, zip: 9, town: 'New', at: timestamp()})", "", same},
		{"MATCH (o:Order {number: $n}) SET o.zip = $zip, o.town = $town", "", same},
		{"MATCH (o:Order {number: 1}) DETACH DELETE o", "", same},
		{"MATCH (:Order {number: 1})-[l:LINE]->() DELETE l", "", same},
		{"MATCH (o:Order {town: 'Aby'}) SET o.seen = true", "=", different + " it changes the graph in another way"},
		{"MATCH (o {number: 1}) SET o.town = 'Zly'", "=", different + " it changes the graph in another way"},
		{"MATCH (o:Order {number: 1})-[l]->(:Product) DELETE l, o", "MATCH (o:Order {number: 1}) DELETE o", different + " it fails after the migration: it deletes a node"},

		// Parameters from the data.
		{"MATCH (o:Order {town: $town})-[l:LINE]->() WHERE o.placed = $day AND l.item IN $items RETURN o.number SKIP $s LIMIT $n", "", same},
		{"RETURN $unknown", "", notRun + " no value is given for $unknown"},

		{"MATCH (n) CALL (n) { DETACH DELETE n } IN TRANSACTIONS", "=", notRun + " IN TRANSACTIONS"},
		{"CREATE CONSTRAINT FOR (o:Order) REQUIRE o.number IS UNIQUE", "", notRun + " it is a schema"},
		{"CALL db.createLabel('New')", "", notRun + " the procedure db.createLabel may change"},
		{"CALL no.such()", "", notRun + " the database lists no procedure"},
		{"CALL db.labels() YIELD label RETURN label", "", different},
		{"MATCH (n RETURN n", "", notRun + " gofd cannot read it"},
		{"RETURN 1 / 0", "", notRun + " it fails before"},
	}
	s := newStage(t, places, items)
	var queries []rehearse.Query
	for _, c := range cases {
		q := s.query(c.text)
		if c.after == "=" {
			q.Verdict = rewrite.Review
		} else if c.after != "" {
			q.Verdict, q.Rewritten = rewrite.Rewritten, c.after
		}
		queries = append(queries, q)
	}
	results := must(s.run(t.Context(), rehearse.Options{}, queries...))(t).Results
	for i, c := range cases {
		if r := results[i]; !strings.HasPrefix(summary(r), c.want) || r.Outcome == rehearse.Same && len(r.Notes) > 0 {
			t.Errorf("%s\nis %s\nwant %s\n%+v", c.text, summary(r), c.want, r)
		}
	}
	if r := results[0]; r.Before.Rows != 2 || r.Before.Hits == 0 || r.After.Hits == 0 || r.After.Hits == r.Before.Hits {
		t.Errorf("the costs are %+v and %+v", r.Before, r.After)
	}
	s.wantOriginal()
}

func TestParametersByPrecedence(t *testing.T) {
	s := newStage(t, places)
	q := s.query("MATCH (o:Order {zip: $zip}) WHERE o.town = $town RETURN $a, $b, $c, $password")
	q.ParamLines = []string{":param gone => 1", ":param clear", ":param a => date('2020-01-02');", ":params {b: [$a, 1.0]}", ":param zip: 2"}
	o := rehearse.Options{Params: map[string]any{"a": "loses", "c": map[string]any{"k": nil}, "password": "sesame", "town": "Cly"}}
	r := must(s.run(t.Context(), o, q))(t).Results[0]
	for name, want := range map[string]string{"a": "date('2020-01-02')", "b": "[date('2020-01-02'), 1.0]", "c": "{k: null}", "zip": "2", "password": "***"} {
		if r.Params[name] != want {
			t.Errorf("$%s is %s, want %s", name, r.Params[name], want)
		}
	}
	if r.Outcome != rehearse.Same || r.Before.Rows != 2 {
		t.Errorf("%+v", r)
	}
}

func TestASlowQueryIsNotRun(t *testing.T) {
	s := newStage(t, places)
	slow := s.query("UNWIND range(1, 100000) AS a UNWIND range(1, 100000) AS b RETURN max(a + b)")
	r := must(s.run(t.Context(), rehearse.Options{Timeout: time.Second}, slow))(t).Results[0]
	if got := summary(r); got != "not-run: it fails before the migration: it takes longer than 1s" {
		t.Error(got)
	}
}

// at returns options that do something at the first sign of a phase.
func at(title string, do func()) rehearse.Options {
	return rehearse.Options{Pace: normalize.Pace{Progress: func(p normalize.Progress) {
		if strings.HasPrefix(p.Title, title) && do != nil {
			do()
			do = nil
		}
	}}}
}

func TestAStopLeavesTheGraphAsItWas(t *testing.T) {
	s := newStage(t, places)
	for _, title := range []string{"Running the queries before", "Migrating", "Running the queries after"} {
		ctx, cancel := context.WithCancel(t.Context())
		_, err := s.run(ctx, at(title, cancel), s.query("MATCH (o:Order) DETACH DELETE o"))
		if cancel(); !errors.Is(err, context.Canceled) || err.Error() != "the database is as it was, and the rehearsal did not finish: interrupted" {
			t.Errorf("stopped at %s: %v", title, err)
		}
		s.wantOriginal()
	}
}

// relay passes connections on to the server, and returns its own URI and a way to cut those that are open.
func relay(t *testing.T, uri string) (string, func()) {
	listener := must(net.Listen("tcp", "127.0.0.1:0"))(t)
	t.Cleanup(func() { _ = listener.Close() })
	_, address, _ := strings.Cut(uri, "://")
	open := make(chan net.Conn, 1000)
	pass := func(to, from net.Conn) {
		_, _ = io.Copy(to, from)
		_ = to.Close()
	}
	go func() {
		for client, err := listener.Accept(); err == nil; client, err = listener.Accept() {
			if server, err := net.Dial("tcp", address); err == nil {
				open <- client
				go pass(client, server)
				go pass(server, client)
			}
		}
	}()
	return "bolt://" + listener.Addr().String(), func() {
		for len(open) > 0 {
			_ = (<-open).Close()
		}
	}
}

func TestALostConnectionIsNoDifference(t *testing.T) {
	s := newStage(t, places)
	uri, cut := relay(t, s.db.URI)
	store := must(neo4j.Connect(t.Context(), neo4j.Config{URI: uri, Username: s.db.Username, Password: s.db.Password}))(t)
	defer store.Close(t.Context())
	plan := must(rehearse.Prepare(t.Context(), store, s.migrations))(t)
	report, err := rehearse.Run(t.Context(), store, plan, []rehearse.Query{s.query("RETURN 1")}, at("Running the queries after", cut))
	// The driver may notice in time, and connect again.
	if err == nil && report.Results[0].Outcome != rehearse.Same || err != nil && !strings.Contains(err.Error(), "as it was, and the rehearsal did not finish: lost the connection") {
		t.Errorf("%+v, %v", report, err)
	}
	s.wantOriginal()
}

func TestALaterRefusalUndoesTheEarlierRuns(t *testing.T) {
	s := newStage(t, places, items)
	s.db.Run(t, "CREATE (:Item)", nil)
	s.original = must(s.store.Export(t.Context()))(t)
	if _, err := s.run(t.Context(), rehearse.Options{}, s.query("RETURN 1")); !errors.Is(err, normalize.ErrRefused) {
		t.Error(err)
	}
	s.wantOriginal()
}

func TestOnlyItsOwnRunIsUndone(t *testing.T) {
	s := newStage(t, places, items)
	first, second := s.migrations[0], s.migrations[1]
	wantRuns := func(want ...*migration.Migration) {
		t.Helper()
		got := slice.Map(must(normalize.RunsOf(t.Context(), s.store))(t), func(r normalize.Run) string { return r.Digest })
		if strings.Join(got, " ") != strings.Join(slice.Map(want, (*migration.Migration).Digest), " ") {
			t.Fatalf("the runs are %v", got)
		}
	}

	s.migrations = []*migration.Migration{first}
	_, err := s.run(t.Context(), at("Running the queries after", func() { s.migrate(second) }), s.query("RETURN 1"))
	if !errors.Is(err, rehearse.ErrNotRestored) || !strings.Contains(err.Error(), "gofd undo on this database until gofd status lists 0 runs") {
		t.Errorf("under another's run: %v", err)
	}
	wantRuns(first, second)
	must(normalize.Undo(t.Context(), s.store, must(normalize.PrepareUndo(t.Context(), s.store))(t), normalize.Pace{}))(t)

	s.migrations = []*migration.Migration{first, second}
	if _, err := s.run(t.Context(), rehearse.Options{}, s.query("RETURN 1")); !errors.Is(err, normalize.ErrRefused) {
		t.Errorf("with the first applied: %v", err)
	}
	s.migrations = []*migration.Migration{second}
	must(s.run(t.Context(), rehearse.Options{}, s.query("RETURN 1")))(t)
	wantRuns(first)

	// Somebody else applies the same migration first.
	if _, err := s.run(t.Context(), at("Running the queries before", func() { s.migrate(second) }), s.query("RETURN 1")); !errors.Is(err, normalize.ErrRefused) {
		t.Errorf("after another's run: %v", err)
	}
	wantRuns(first, second)
}
