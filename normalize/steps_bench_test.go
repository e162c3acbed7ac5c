package normalize_test

import (
	"flag"
	"fmt"
	"testing"
	"time"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/testing/neo4jtest"
	"github.com/gofd-lang/gofd/normalize"
)

var benchHolders = flag.Int("holders", 100_000, "how many holders BenchmarkSteps has")

// Each step has keys of its own on the same holders, and a thousand distinct values. A chain has two steps.
var benchSteps = []struct {
	name, schema string
	steps        float64
}{
	{"within-n", "(l:Line:a&av) :: l.a => l.av", 1},
	{"INTO-label", "(l:Line:k&kv) :: l.k => l.kv INTO (:Target)", 1},
	{"INTO-x", "(h:Hub)-[:HAS]->(l:Line:x&xv) :: h => l.x, l.xv INTO (h)", 1},
	{"EACH", "(l:Line:list) :: EACH l.list", 1},
	{"EACH-split", "(l:Line:text) :: EACH split(l.text, ';')", 1},
	{"FROM", "(l:Line:o&ov&c) :: l.o => l.ov, l.c AS Order\n(l:Line:c&cv) :: l.c => l.cv FROM Order", 2},
	{"within-n-again", "(l:Line:z&zv) :: l.z => l.zv", 1},
}

const benchFill = `UNWIND range(0, 999) AS i
	CALL (i) {
		CREATE (:Target {k: i}), (h:Hub) WITH h
		UNWIND range(i, $holders - 1, 1000) AS n WITH h, n / 1000 % 1000 AS j
		CREATE (h)-[:HAS]->(:Line {a: j, av: 'a' + j, k: j, kv: 'k' + j, x: i, xv: 'x' + i, list: ['l' + j], text: 't' + j,
			o: j, ov: 'o' + j, c: j % 100, cv: 'c' + j % 100, z: j, zv: 'z' + j})
	} IN TRANSACTIONS OF 10 ROWS`

// BenchmarkSteps times the plan and the run of each kind of step, against the faster of a within-n step before them and one after.
func BenchmarkSteps(b *testing.B) {
	db := neo4jtest.Own(b, neo4jtest.Options{Heap: "512m", FullJIT: true})
	store := storeOn(b, db)
	measure := func(holders int) []time.Duration {
		if err := db.Empty(b.Context()); err != nil {
			b.Fatal(err)
		}
		db.Run(b, benchFill, map[string]any{"holders": holders})
		var times []time.Duration
		for _, step := range benchSteps {
			start := time.Now()
			plan := must(normalize.Prepare(b.Context(), store, gofd.Parse(step.schema), normalize.Options{}))(b)
			planned := time.Since(start)
			if report := must(normalize.Apply(b.Context(), store, plan, normalize.Pace{}))(b); len(report.Warnings) > 0 || plan.Steps[0].Counts.Matches != int64(holders) {
				b.Fatalf("%s: %+v, %+v", step.name, plan.Steps[0].Counts, report.Warnings)
			}
			times = append(times, time.Duration(float64(time.Since(start))/step.steps))
			fmt.Printf("%d holders, %s: %.1f s, of which the plan %.1f s\n", holders, step.name, time.Since(start).Seconds(), planned.Seconds())
		}
		return times
	}
	measure(min(*benchHolders, 20_000)) // for Java's compiler
	for b.Loop() {
		times := measure(*benchHolders)
		withinN := min(times[0], times[len(times)-1])
		for i, step := range benchSteps[1 : len(benchSteps)-1] {
			b.ReportMetric(float64(times[i+1])/float64(withinN), step.name+"/within-n")
		}
	}
}
