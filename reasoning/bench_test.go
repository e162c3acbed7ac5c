//go:build unix

package reasoning_test

import (
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"syscall"
	"testing"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/testing/datasets"
	"github.com/gofd-lang/gofd/reasoning"
)

// oneScope is what mining gives: one label, and determinants of from least to
// most columns. The scope lists every column, or only those that are referred to.
func oneScope(n, columns, least, most int, listAll bool) string {
	source := rand.New(rand.NewPCG(1, 2))
	join := func(numbers []int, prefix, separator string) string {
		var names []string
		for _, c := range slices.Sorted(slices.Values(numbers)) {
			names = append(names, fmt.Sprint(prefix, c))
		}
		return strings.Join(names, separator)
	}
	var b strings.Builder
	for range n {
		order, size := source.Perm(columns), least+source.IntN(most-least+1)
		listed := order[:size+1]
		if listAll {
			listed = order
		}
		fmt.Fprintf(&b, "(r:Row:%s) :: %s => r.c%d\n", join(listed, "c", "&"), join(order[:size], "r.c", ", "), order[size])
	}
	return b.String()
}

var benchmarkShapes = []struct {
	name string
	text func(n int) string
}{
	{"small-scopes", smallScopes},
	{"own-keys", func(n int) string { return oneScope(n, 24, 3, 7, false) }},
	{"one-scope-dense", func(n int) string { return oneScope(n, 20, 3, 6, true) }},
	{"one-path", func(n int) string {
		return strings.ReplaceAll(oneScope(n, 20, 3, 6, true), ") ::", ")-[:IN]->(:Sheet)-[:IN]->(:Book) ::")
	}},
	{"one-scope-sparse", func(n int) string { return oneScope(n, 40, 4, 7, true) }},
	{"conditions", func(n int) string {
		return strings.ReplaceAll(oneScope(n, 20, 3, 6, true), ") ::", "&year) WHERE r.year = 2020 ::")
	}},
	{"typed-small-scopes", func(n int) string {
		var types strings.Builder
		for i := range n / 10 {
			types.WriteString(strings.ReplaceAll("node L# { id: INTEGER, name: STRING, zip?: STRING, city?: STRING, street?: STRING, country?: STRING }\n"+
				"edge T# (L#) -> (Unit 0..1) { since?: DATE, line?: STRING, color?: STRING }\n", "#", fmt.Sprint(i)))
		}
		return types.String() + smallScopes(n)
	}},
	{"typed-own-keys", func(n int) string {
		var properties []string
		for c := range 24 {
			properties = append(properties, fmt.Sprintf("c%d: INTEGER", c))
		}
		return "node Row { " + strings.Join(properties, ", ") + " }\n" + oneScope(n, 24, 3, 7, false)
	}},
}

// measure reports CPU time too, which means more than the clock on a busy machine.
func measure(b *testing.B, run func(i int)) {
	cpu := func() float64 {
		var usage syscall.Rusage
		if err := syscall.Getrusage(syscall.RUSAGE_SELF, &usage); err != nil {
			b.Fatal(err)
		}
		return float64(usage.Utime.Nano()+usage.Stime.Nano()) / 1e6
	}
	b.ReportAllocs()
	runtime.GC()
	start := cpu()
	for i := 0; b.Loop(); i++ {
		run(i)
	}
	b.ReportMetric((cpu()-start)/float64(b.N), "cpu-ms/op")
}

func benchmarkCheck(b *testing.B, text string) {
	b.Run("cold", func(b *testing.B) {
		measure(b, func(int) { must(reasoning.Check(b.Context(), gofd.Parse(text))) })
	})
	b.Run("parsed", func(b *testing.B) {
		file, findings := parse(b, text), 0
		measure(b, func(int) { findings = len(must(reasoning.Check(b.Context(), file))) })
		b.ReportMetric(float64(findings), "findings")
	})
	// The edit takes the middle statement out and puts it back, as typing in it does.
	b.Run("edited", func(b *testing.B) {
		lines := strings.SplitAfter(text, "\n")
		lines[len(lines)/2] = "(" + lines[len(lines)/2]
		files := []*gofd.File{gofd.Parse(strings.Join(lines, "")), parse(b, text)}
		var cache reasoning.Cache
		must(cache.Check(b.Context(), files[1]))
		measure(b, func(i int) { must(cache.Check(b.Context(), files[i%2])) })
	})
}

func BenchmarkCheck(b *testing.B) {
	for _, shape := range benchmarkShapes {
		for _, n := range []int{1000, 10000} {
			b.Run(fmt.Sprintf("%s/%d", shape.name, n), func(b *testing.B) { benchmarkCheck(b, shape.text(n)) })
		}
	}
	b.Run("mined", func(b *testing.B) {
		benchmarkCheck(b, string(must(os.ReadFile(filepath.Join(datasets.Dir(b), "mined", "northwind-orders.gofd")))))
	})
}

func BenchmarkBlowUp(b *testing.B) {
	for _, n := range []int{1, 1000} {
		var text strings.Builder
		for i := range n {
			text.WriteString(blowUp(fmt.Sprint("L", i)))
		}
		b.Run(fmt.Sprint(n), func(b *testing.B) { benchmarkCheck(b, text.String()) })
	}
}
