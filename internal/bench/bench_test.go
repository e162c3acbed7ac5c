package main

import (
	"errors"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/gofd-lang/gofd/graph"
	"github.com/gofd-lang/gofd/internal/testing/neo4jtest"
)

func TestMain(m *testing.M) { os.Exit(neo4jtest.Main(m)) }

func mustParse(t *testing.T, args ...string) options {
	t.Helper()
	o, err := parse(append([]string{"-scale=200", "-distinct=7", "-rounds=1", "-warm-up=0"}, args...))
	if err != nil {
		t.Fatal(err)
	}
	return o
}

// wantTables checks the sizes, which follow from the workloads, and that each row was measured.
func wantTables(t *testing.T, out string, rows ...string) {
	t.Helper()
	table := `\n.*\n` + strings.Join(rows, ` +[\d.]+ s .*\n`)
	for _, want := range []string{
		"offshore: 200 nodes and 0 edges become 214 and 400" + table,
		"trains: 27 nodes and 200 edges become 254 and 647" + table,
	} {
		if !regexp.MustCompile(want).MatchString(out) {
			t.Errorf("no match for %q in:\n%s", want, out)
		}
	}
}

func TestNeo4j(t *testing.T) {
	b := &bench{options: mustParse(t), dir: t.TempDir(), log: t.Output()}
	if err := b.build(t.Context()); err != nil {
		t.Fatal(err)
	}
	b.server = neo4jtest.Get(t)
	var out strings.Builder
	if err := b.run(t.Context(), &out); err != nil {
		t.Fatal(err)
	}
	wantTables(t, out.String(), "gofd", "baseline", "floor", "undo", "validate")
}

func TestEmbedded(t *testing.T) {
	var out strings.Builder
	if err := run(t.Context(), mustParse(t, "-embedded"), &out, t.Output()); err != nil {
		t.Fatal(err)
	}
	wantTables(t, out.String(), "gofd", "undo", "validate")
}

func TestWrite(t *testing.T) {
	path := filepath.Join(t.TempDir(), "trains.jsonl")
	var schema strings.Builder
	if err := run(t.Context(), mustParse(t, "-workload=trains", "-write", path), &schema, io.Discard); err != nil {
		t.Fatal(err)
	}
	if size, err := fileSize(path); err != nil || size.Edges != 200 || !strings.Contains(schema.String(), "CALLS_AT") {
		t.Errorf("wrote %+v, %v, and the schema %q", size, err, &schema)
	}
}

func TestResults(t *testing.T) {
	r := &results{samples: map[string][]sample{}, failures: map[string]error{}, log: io.Discard}
	for _, s := range []int64{9, 1, 2} {
		r.add("gofd", sample{time.Duration(s) * time.Second, s * 1e6})
	}
	r.add("floor", sample{time: 4 * time.Second})
	r.add("floor", sample{time: 2 * time.Second})
	r.fail("baseline", errors.New("no memory"))
	var out strings.Builder
	if err := r.print(&out, "w"); err != nil {
		t.Fatal(err)
	}
	const want = "gofd 2.00 s 1.00-9.00 s 1.00 9 MB baseline failed: no memory floor 3.00 s 2.00-4.00 s 1.50 -"
	if got := strings.Join(strings.Fields(out.String()), " "); !strings.HasSuffix(got, want) {
		t.Errorf("got %q, want it to end in %q", got, want)
	}
	if r.agree("gofd", graph.Size{Nodes: 1}) != nil || r.agree("floor", graph.Size{Nodes: 2}) == nil || r.restored(graph.Size{Edges: 1}) == nil {
		t.Error("different sizes went unnoticed")
	}
}

func TestNoSizeIsShownIfNobodyFinished(t *testing.T) {
	var out strings.Builder
	if err := new(results).print(&out, "trains"); err != nil || !strings.HasPrefix(out.String(), "\ntrains: 0 nodes and 0 edges\n") {
		t.Errorf("got %q, %v", out.String(), err)
	}
}
