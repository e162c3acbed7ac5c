package normalize_test

import (
	"context"
	"errors"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/graph"
	"github.com/gofd-lang/gofd/internal/testing/graphtest"
	"github.com/gofd-lang/gofd/internal/testing/neo4jtest"
	"github.com/gofd-lang/gofd/normalize"
	"github.com/gofd-lang/gofd/normalize/embedded"
	"github.com/gofd-lang/gofd/normalize/neo4j"
)

func TestMain(m *testing.M) { os.Exit(neo4jtest.Main(m)) }

// A subject is a graph in one of the stores.
type subject struct {
	*testing.T
	store normalize.Store
	// put replaces the whole graph, and get returns a copy of it.
	put func(*graph.Graph)
	get func() *graph.Graph
	db  *neo4jtest.Server // nil on the embedded store

	twinned bool // by twinConstraints
}

func inMemory(t *testing.T) *subject {
	g := &graph.Graph{}
	return &subject{T: t, store: embedded.New(g), put: func(with *graph.Graph) { *g = *with.Clone() }, get: g.Clone}
}

func inNeo4j(t *testing.T) *subject { return onServer(t, neo4jtest.Get(t)) }

func storeOn(t testing.TB, db *neo4jtest.Server) *neo4j.Store {
	store := must(neo4j.Connect(t.Context(), neo4j.Config{URI: db.URI, Username: db.Username, Password: db.Password}))(t)
	t.Cleanup(func() { _ = store.Close(context.Background()) })
	return store
}

func onServer(t *testing.T, db *neo4jtest.Server) *subject {
	store := storeOn(t, db)
	s := &subject{T: t, store: store, db: db, get: func() *graph.Graph { return must(store.Export(t.Context()))(t) }}
	s.put = func(g *graph.Graph) {
		s.replace(g, func() error { return store.Load(t.Context(), g, normalize.Pace{}) })
	}
	return s
}

func onBothStores(t *testing.T, test func(*subject)) {
	t.Run("embedded", func(t *testing.T) { test(inMemory(t)) })
	t.Run("neo4j", func(t *testing.T) { test(inNeo4j(t)) })
}

func must[T any](v T, err error) func(testing.TB) T {
	return func(t testing.TB) T {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
		return v
	}
}

func (s *subject) load(pattern string) *graph.Graph {
	g := graphtest.Parse(s, pattern)
	s.put(g)
	return g
}

func (s *subject) edit(change func(*graph.Graph)) {
	g := s.get()
	change(g)
	s.put(g)
}

func (s *subject) prepare(schema string) *normalize.Plan {
	s.Helper()
	return must(normalize.Prepare(s.Context(), s.store, gofd.Parse(schema), normalize.Options{}))(s)
}

// apply runs a plan, and checks all that it promised.
func (s *subject) apply(plan *normalize.Plan) {
	s.Helper()
	if len(plan.Refusals) > 0 {
		s.Fatalf("refused: %+v", plan.Refusals)
	}
	report := must(normalize.Apply(s.Context(), s.store, plan, normalize.Pace{}))(s)
	if size := s.get().Size(); size != *plan.After || size != report.After {
		s.Fatalf("the graph has size %+v; the plan said %+v, and the report %+v", size, *plan.After, report.After)
	}
	if warns(plan, addsToStatement) {
		report.Warnings = slices.DeleteFunc(report.Warnings, func(w normalize.Problem) bool { return strings.Contains(w.Help, "that INTO added") })
	}
	if len(report.Warnings) > 0 {
		s.Fatalf("warnings: %+v\nresulting schema:\n%s", report.Warnings, plan.Schema)
	}
	for _, d := range gofd.Parse(plan.Schema).Diagnostics {
		if d.Severity == gofd.Error {
			s.Fatalf("the resulting schema has an error: %s\n%s", d.Message, plan.Schema)
		}
	}
}

func (s *subject) normalize(schema string) *normalize.Plan {
	s.Helper()
	plan := s.prepare(schema)
	s.apply(plan)
	return plan
}

func (s *subject) prepareUndo() *normalize.UndoPlan {
	s.Helper()
	return must(normalize.PrepareUndo(s.Context(), s.store))(s)
}

func (s *subject) undo() {
	s.Helper()
	plan := s.prepareUndo()
	if len(plan.Refusals) > 0 {
		s.Fatalf("undo refused: %+v", plan.Refusals)
	}
	report := must(normalize.Undo(s.Context(), s.store, plan, normalize.Pace{}))(s)
	if size := s.get().Size(); size != report.After {
		s.Fatalf("after undo the graph has size %+v, and the report says %+v", size, report.After)
	}
}

// is compares the whole graph, records and marks included.
func (s *subject) is(want *graph.Graph) {
	s.Helper()
	if diff := graphtest.Diff(want, s.get()); diff != "" {
		s.Fatalf("the graph differs (-want +got):\n%s", diff)
	}
}

// shows compares what users see of the graph.
func (s *subject) shows(want *graph.Graph) {
	s.Helper()
	if diff := graphtest.Diff(graphtest.Visible(want), graphtest.Visible(s.get())); diff != "" {
		s.Fatalf("the graph differs (-want +got):\n%s", diff)
	}
}

type work func(context.Context, normalize.Pace) (*normalize.Report, error)

func (s *subject) applying(plan *normalize.Plan) work {
	return func(ctx context.Context, pace normalize.Pace) (*normalize.Report, error) {
		return normalize.Apply(ctx, s.store, plan, pace)
	}
}

func (s *subject) undoing() work {
	plan := s.prepareUndo()
	return func(ctx context.Context, pace normalize.Pace) (*normalize.Report, error) {
		return normalize.Undo(ctx, s.store, plan, pace)
	}
}

// stopWhen does work in batches of one, and cancels it at a sign of progress.
// It reports whether the work got that far.
func (s *subject) stopWhen(stop func(normalize.Progress) bool, do work) bool {
	s.Helper()
	ctx, cancel := context.WithCancel(s.Context())
	defer cancel()
	_, err := do(ctx, normalize.Pace{BatchSize: 1, Progress: func(p normalize.Progress) {
		if ctx.Err() == nil && stop(p) {
			cancel()
		}
	}})
	if err != nil && (!errors.Is(err, normalize.ErrStopped) || !errors.Is(err, context.Canceled)) {
		s.Fatal(err)
	}
	return err != nil
}

// addsToStatement is in the warning that a statement of the resulting schema may not hold.
const addsToStatement = "which this statement looks at"

func warns(plan *normalize.Plan, words string) bool {
	return slices.ContainsFunc(plan.Warnings, func(w normalize.Problem) bool { return strings.Contains(w.Message, words) })
}

// mention fails unless one of the problems has all the words.
func mention(t testing.TB, problems []normalize.Problem, words ...string) {
	t.Helper()
next:
	for _, p := range problems {
		text := p.Message + "\n" + strings.Join(p.Examples, "\n") + "\n" + p.Help
		for _, word := range words {
			if !strings.Contains(text, word) {
				continue next
			}
		}
		return
	}
	t.Fatalf("no problem mentions %q: %+v", words, problems)
}

func labelled(g *graph.Graph, label string) []*graph.Node {
	var nodes []*graph.Node
	for _, n := range g.Nodes {
		if n.HasLabel(label) {
			nodes = append(nodes, n)
		}
	}
	return nodes
}

func join(g, more *graph.Graph) *graph.Graph {
	g, more = g.Clone(), more.Clone()
	return &graph.Graph{Nodes: append(g.Nodes, more.Nodes...), Edges: append(g.Edges, more.Edges...)}
}
