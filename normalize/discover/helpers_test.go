package discover_test

import (
	"context"
	"os"
	"strings"
	"testing"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/graph"
	"github.com/gofd-lang/gofd/internal/codes"
	"github.com/gofd-lang/gofd/internal/testing/graphtest"
	"github.com/gofd-lang/gofd/internal/testing/neo4jtest"
	"github.com/gofd-lang/gofd/normalize"
	"github.com/gofd-lang/gofd/normalize/discover"
	"github.com/gofd-lang/gofd/normalize/embedded"
	"github.com/gofd-lang/gofd/normalize/neo4j"
	"github.com/gofd-lang/gofd/reasoning"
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

// inNeo4j replaces the test server's graph.
func inNeo4j(t *testing.T, g *graph.Graph) *neo4j.Store {
	db := neo4jtest.Get(t)
	store := must(neo4j.Connect(t.Context(), neo4j.Config{URI: db.URI, Username: db.Username, Password: db.Password}))(t)
	t.Cleanup(func() { _ = store.Close(context.Background()) })
	if err := store.Load(t.Context(), g, normalize.Pace{}); err != nil {
		t.Fatal(err)
	}
	return store
}

func in(t *testing.T, g *graph.Graph, o discover.Options) *discover.Result {
	t.Helper()
	return must(discover.Run(t.Context(), embedded.New(g), o))(t)
}

// repeated returns a graph with n copies of a pattern, which f writes for each number.
func repeated(t *testing.T, n int, f func(i int) string) *graph.Graph {
	patterns := make([]string, n)
	for i := range patterns {
		patterns[i] = f(i)
	}
	return graphtest.Parse(t, strings.Join(patterns, ", "))
}

func statements(dependencies []discover.Dependency) (lines []string) {
	for _, d := range dependencies {
		lines = append(lines, d.Statement)
	}
	return lines
}

// steps returns the statements that move values, with their clauses.
func steps(r *discover.Result) (lines []string) {
	for _, d := range r.Dependencies {
		if d.Reason != "" {
			lines = append(lines, strings.TrimSpace(d.Statement+" "+d.Clauses))
		}
	}
	return lines
}

// prose joins the lines of a schema's comments.
func prose(schema string) string { return strings.ReplaceAll(schema, "\n// ", " ") }

func says(t *testing.T, r *discover.Result, texts ...string) {
	t.Helper()
	for _, text := range texts {
		if !strings.Contains(prose(r.Schema), text) {
			t.Errorf("the schema does not say %q:\n%s", text, r.Schema)
		}
	}
}

// noWarning allows only the notes that a statement has values that repeat.
func noWarning(t *testing.T, file *gofd.File) {
	t.Helper()
	for _, d := range must(reasoning.Check(t.Context(), file))(t) {
		if d.Code != codes.Redundancy && d.Code != codes.Untransformed {
			t.Fatalf("%s: %s\n%s", d.Code, d.Message, file.Text)
		}
	}
}

// sound checks what every default result promises: it is formatted, draws no
// warning, holds, and has the evidence that validation measures.
func sound(t *testing.T, store normalize.Store, r *discover.Result) *gofd.File {
	t.Helper()
	file := gofd.Parse(r.Schema)
	noWarning(t, file)
	if formatted := must(gofd.Format(r.Schema))(t); formatted != r.Schema {
		t.Fatalf("not formatted:\n%s\nwant:\n%s", r.Schema, formatted)
	}
	results := must(normalize.Validate(t.Context(), store, file))(t).Dependencies
	if len(results) != len(r.Dependencies) {
		t.Fatalf("%d statements for %d dependencies:\n%s", len(results), len(r.Dependencies), r.Schema)
	}
	for i, v := range results {
		d := r.Dependencies[i]
		arrow := strings.Contains(d.Statement, " =>")
		if !v.Holds || d.Matches != v.Matches || !strings.HasPrefix(v.Dependency, d.Statement) || arrow && float64(d.Matches)/float64(d.Groups) != v.AvgRedundancy {
			t.Fatalf("discovered %+v, but validated %+v", d, v)
		}
	}
	return file
}

// roundTrip normalizes by a schema and undoes that. It calls between on the normalized graph.
func roundTrip(t *testing.T, store normalize.Store, file *gofd.File, content func() *graph.Graph, between func()) {
	t.Helper()
	before := content()
	plan := must(normalize.Prepare(t.Context(), store, file, normalize.Options{}))(t)
	if !plan.Changes || len(plan.Refusals) > 0 {
		t.Fatalf("the plan is refused or changes nothing: %+v\n%s", plan.Refusals, file.Text)
	}
	for _, w := range plan.Warnings {
		if strings.Contains(w.Message, "must wait") {
			t.Fatalf("%s\n%s", w.Message, file.Text)
		}
	}
	if report := must(normalize.Apply(t.Context(), store, plan, normalize.Pace{}))(t); len(report.Warnings) > 0 {
		t.Fatalf("%+v\n%s", report.Warnings, file.Text)
	}
	between()
	must(normalize.Undo(t.Context(), store, must(normalize.PrepareUndo(t.Context(), store))(t), normalize.Pace{}))(t)
	if diff := graphtest.Diff(before, content()); diff != "" {
		t.Fatalf("undo left (-before +after):\n%s\n%s", diff, file.Text)
	}
}
