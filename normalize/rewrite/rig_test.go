package rewrite_test

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	driver "github.com/neo4j/neo4j-go-driver/v5/neo4j"
	"github.com/neo4j/neo4j-go-driver/v5/neo4j/config"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/graph"
	"github.com/gofd-lang/gofd/internal/slice"
	"github.com/gofd-lang/gofd/internal/testing/graphtest"
	"github.com/gofd-lang/gofd/internal/testing/neo4jtest"
	"github.com/gofd-lang/gofd/normalize"
	"github.com/gofd-lang/gofd/normalize/embedded"
	"github.com/gofd-lang/gofd/normalize/migration"
	"github.com/gofd-lang/gofd/normalize/neo4j"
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

var (
	final     = rewrite.Options{AsMaps: true}
	both      = rewrite.Options{AsMaps: true, BothShapes: true}
	newWrites = rewrite.Options{AsMaps: true, BothShapes: true, NewWrites: true}
)

// planned returns the migration of a schema on a graph, or nil if that is refused.
func planned(t testing.TB, g *graph.Graph, schema string, assume bool) *migration.Migration {
	t.Helper()
	plan := must(normalize.Prepare(t.Context(), embedded.New(g.Clone()), gofd.Parse(schema), normalize.Options{Assume: assume}))(t)
	if len(plan.Refusals) > 0 || !plan.Changes {
		return nil
	}
	return must(migration.Parse(must(plan.Migration.Marshal())(t)))(t)
}

// migrationOf is for a test that knows that there is one.
func migrationOf(t testing.TB, pattern, schema string, assume bool) *migration.Migration {
	t.Helper()
	m := planned(t, graphtest.Parse(t, pattern), schema, assume)
	if m == nil {
		t.Fatalf("no migration of %s", schema)
	}
	return m
}

// migrated returns a graph after some migrations, or else why one is refused. With stop above 0, the last ends after so many signs of progress.
func migrated(t testing.TB, g *graph.Graph, all []*migration.Migration, stop int) (*graph.Graph, error) {
	t.Helper()
	g = g.Clone()
	store := embedded.New(g)
	for i, m := range all {
		plan := must(normalize.PrepareMigration(t.Context(), store, m))(t)
		if len(plan.Refusals) > 0 {
			return nil, errors.New(plan.Refusals[0].Message)
		}
		ctx, cancel := context.WithCancel(t.Context())
		pace := normalize.Pace{}
		if stop > 0 && i == len(all)-1 {
			pace = normalize.Pace{BatchSize: 1, Progress: func(normalize.Progress) {
				if stop--; stop == 0 {
					cancel()
				}
			}}
		}
		_, err := normalize.Apply(ctx, store, plan, pace)
		if cancel(); err != nil && !errors.Is(err, normalize.ErrStopped) {
			t.Fatal(err)
		}
	}
	return g, nil
}

// undone returns a graph after all its runs are undone.
func undone(t testing.TB, g *graph.Graph) (*graph.Graph, error) {
	t.Helper()
	g = g.Clone()
	store := embedded.New(g)
	for range must(normalize.RunsOf(t.Context(), store))(t) {
		plan := must(normalize.PrepareUndo(t.Context(), store))(t)
		if len(plan.Refusals) > 0 {
			return nil, fmt.Errorf("undo refuses: %s %v", plan.Refusals[0].Message, plan.Refusals[0].Examples)
		}
		if _, err := normalize.Undo(t.Context(), store, plan, normalize.Pace{}); err != nil {
			return nil, err
		}
	}
	return g, nil
}

// one rewrites a single query.
func one(t testing.TB, all []*migration.Migration, o rewrite.Options, text string) rewrite.Query {
	t.Helper()
	queries := must(rewrite.New(all, o))(t).Script(text)
	if len(queries) != 1 {
		t.Fatalf("%d queries in %s", len(queries), text)
	}
	return queries[0]
}

// result returns the text that the application runs afterwards.
func result(q rewrite.Query) string {
	if q.Verdict == rewrite.Rewritten {
		return q.Rewritten
	}
	return q.Text
}

// A database runs queries in transactions that it rolls back.
type database struct {
	testing.TB
	*neo4jtest.Server
	driver driver.DriverWithContext
	store  *neo4j.Store
}

func connect(t testing.TB, s *neo4jtest.Server) *database {
	d := must(driver.NewDriverWithContext(s.URI, driver.BasicAuth(s.Username, s.Password, ""), func(c *config.Config) { c.TelemetryDisabled = true }))(t)
	store := must(neo4j.Connect(t.Context(), neo4j.Config{URI: s.URI, Username: s.Username, Password: s.Password}))(t)
	t.Cleanup(func() { _ = errors.Join(d.Close(context.Background()), store.Close(context.Background())) })
	return &database{t, s, d, store}
}

// put replaces the graph. It leaves the constraints alone, since a change to those has Neo4j plan everything anew.
func (db *database) put(g *graph.Graph) {
	db.Run(db, "MATCH (n) DETACH DELETE n", nil)
	index := map[*graph.Node]int{}
	var nodes, edges []any
	for i, n := range g.Nodes {
		index[n], nodes = i, append(nodes, []any{append([]string{}, n.Labels...), asMap(n.Properties)})
	}
	for _, e := range g.Edges {
		edges = append(edges, []any{index[e.Source], e.Type, index[e.Target], asMap(e.Properties)})
	}
	db.Run(db, `UNWIND $nodes AS row CREATE (n) SET n:$(row[0]), n = row[1] WITH collect(n) AS nodes
		UNWIND $edges AS row WITH row, nodes[row[0]] AS a, nodes[row[2]] AS b CREATE (a)-[e:$(row[1])]->(b) SET e = row[3]`, map[string]any{"nodes": nodes, "edges": edges})
}

func asMap(ps graph.Properties) map[string]any {
	m := map[string]any{}
	for _, p := range ps {
		m[p.Key] = p.Value
	}
	return m
}

func properties(m map[string]any) (ps graph.Properties) {
	for _, key := range slices.Sorted(maps.Keys(m)) {
		ps.Set(key, m[key])
	}
	return ps
}

// An answer is what a query gave, and for a write the graph that it left.
type answer struct {
	columns []string
	rows    [][]any
	hits    int64
	graph   *graph.Graph
	err     error
	// seen are the answers to further queries in the same transaction.
	seen []answer
}

func (db *database) ask(text string, params map[string]any) answer {
	return db.try(text, params, false)
}

// try runs a query and, with export, reads the graph and runs some more before it rolls back.
func (db *database) try(text string, params map[string]any, export bool, more ...string) answer {
	ctx := db.Context()
	session := db.driver.NewSession(ctx, driver.SessionConfig{})
	defer session.Close(ctx)
	tx := must(session.BeginTransaction(ctx))(db)
	defer tx.Close(ctx)
	run := func(text string) (a answer) {
		result, err := tx.Run(ctx, text, params)
		records, err := driver.CollectWithContext(ctx, result, err)
		if a.err = err; err != nil {
			return a
		}
		a.columns, a.rows = must(result.Keys())(db), slice.Map(records, func(r *driver.Record) []any { return r.Values })
		a.hits = hits(must(result.Consume(ctx))(db).Profile())
		return a
	}
	a := run(text)
	if a.err != nil || !export {
		return a
	}
	all := run("RETURN COLLECT { MATCH (n) RETURN n }, COLLECT { MATCH ()-[e]->() RETURN e }")
	if a.err = all.err; a.err == nil {
		a.graph, a.err = graphOf(all.rows[0][0].([]any), all.rows[0][1].([]any))
	}
	for _, text := range more {
		a.seen = append(a.seen, run(text))
	}
	return a
}

func hits(plan driver.ProfiledPlan) (n int64) {
	if plan == nil {
		return 0
	}
	for _, child := range plan.Children() {
		n += hits(child)
	}
	return n + plan.DbHits()
}

func graphOf(nodes, edges []any) (*graph.Graph, error) {
	g, byID := &graph.Graph{}, map[string]*graph.Node{}
	for _, item := range nodes {
		n := item.(driver.Node)
		byID[n.ElementId] = &graph.Node{Labels: n.Labels, Properties: properties(n.Props)}
		g.Nodes = append(g.Nodes, byID[n.ElementId])
	}
	for _, item := range edges {
		e := item.(driver.Relationship)
		if byID[e.StartElementId] == nil || byID[e.EndElementId] == nil {
			return nil, errors.New("the commit would fail: a deleted node still has an edge")
		}
		g.Edges = append(g.Edges, &graph.Edge{Type: e.Type, Source: byID[e.StartElementId], Target: byID[e.EndElementId], Properties: properties(e.Props)})
	}
	return g, nil
}

// unordered finds the queries whose lists have no order that Cypher promises.
var unordered = regexp.MustCompile(`(?i)collect|keys\(|labels\(|\[\(`)

// A comparison says how exactly two answers must agree.
type comparison struct{ asMaps, ordered, sortLists bool }

// canonical returns a value with its type. A null entry of a map counts as absent.
func (c comparison) canonical(v any) string {
	switch v := v.(type) {
	case driver.Node:
		return c.object("node", slices.Sorted(slices.Values(v.Labels)), v.Props)
	case driver.Relationship:
		return c.object("edge", []string{v.Type}, v.Props)
	case driver.Path:
		return "path" + fmt.Sprint(slice.Map(v.Nodes, func(n driver.Node) string { return c.canonical(n) }), slice.Map(v.Relationships, func(e driver.Relationship) string { return c.canonical(e) }))
	case map[string]any:
		var entries []string
		for _, key := range slices.Sorted(maps.Keys(v)) {
			if v[key] != nil {
				entries = append(entries, key+": "+c.canonical(v[key]))
			}
		}
		return "{" + strings.Join(entries, ", ") + "}"
	case []any:
		items := slice.Map(v, c.canonical)
		if c.sortLists {
			slices.Sort(items)
		}
		return "[" + strings.Join(items, ", ") + "]"
	case float64:
		return fmt.Sprintf("float %.10g", v) // a sum depends on the order of its terms
	}
	return fmt.Sprintf("%#v", v)
}

func (c comparison) object(kind string, labels []string, props map[string]any) string {
	if c.asMaps {
		return c.canonical(props)
	}
	return fmt.Sprint(kind, labels, c.canonical(props))
}

// differ returns how an answer differs from the old one, or "".
func (c comparison) differ(old, now answer) string {
	if old.err != nil || now.err != nil {
		if old.err != nil && now.err != nil {
			return ""
		}
		return fmt.Sprintf("the old query gave the error %v, and the new one %v", old.err, now.err)
	}
	if !slices.Equal(old.columns, now.columns) {
		return fmt.Sprintf("the columns were %q, and are %q", old.columns, now.columns)
	}
	rows := func(a answer) []string {
		all := slice.Map(a.rows, func(row []any) string { return strings.Join(slice.Map(row, c.canonical), " | ") })
		if !c.ordered {
			slices.Sort(all)
		}
		return all
	}
	before, after := rows(old), rows(now)
	for i := range max(len(before), len(after)) {
		if i >= min(len(before), len(after)) || before[i] != after[i] {
			return fmt.Sprintf("%d rows became %d; from row %d on they were\n%s\nand are\n%s", len(before), len(after), i+1,
				strings.Join(before[min(i, len(before)):min(i+3, len(before))], "\n"), strings.Join(after[min(i, len(after)):min(i+3, len(after))], "\n"))
		}
	}
	return ""
}
