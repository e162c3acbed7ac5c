package reasoning_test

import (
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/datasets"
	"github.com/gofd-lang/gofd/reasoning"
)

// smallScopes is a schema as people write it: ten statements about each label,
// of which one is redundant, one is non-minimal and five are open.
func smallScopes(n int) string {
	const block = `(n:L#:id) :: n.id => n
(n:L#:zip&city) :: n.zip => n.city
(n:L#:city&country) :: n.city => n.country
(n:L#:zip&city&country) :: n.zip => n.country
(n:L#:zip&city&street) :: n.zip, n.city => n.street
(n:L#:id&name) :: n.name => n.id
(n:L#)-[e:T#:since]->() :: n => e.since
()-[e:T#:line&color]->() :: e.line => e.color
(a:L#)-[e:OWNER#]->(b) :: a => e
(p:L#)<-[:ON#]-(:Staff)-[:IN]->(d:Unit) :: p => d
`
	var b strings.Builder
	for i := range n / 10 {
		b.WriteString(strings.ReplaceAll(block, "#", fmt.Sprint(i)))
	}
	return b.String()
}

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
}

func benchmarkCheck(b *testing.B, text string) {
	b.Run("cold", func(b *testing.B) {
		b.ReportAllocs()
		for b.Loop() {
			must(reasoning.Check(b.Context(), gofd.Parse(text)))
		}
	})
	b.Run("parsed", func(b *testing.B) {
		b.ReportAllocs()
		file, findings := parse(b, text), 0
		for b.Loop() {
			findings = len(must(reasoning.Check(b.Context(), file)))
		}
		b.ReportMetric(float64(findings), "findings")
	})
	// The edit takes the middle statement out and puts it back, as typing in it does.
	b.Run("edited", func(b *testing.B) {
		b.ReportAllocs()
		lines := strings.SplitAfter(text, "\n")
		lines[len(lines)/2] = "(" + lines[len(lines)/2]
		files := []*gofd.File{gofd.Parse(strings.Join(lines, "")), parse(b, text)}
		var cache reasoning.Cache
		must(cache.Check(b.Context(), files[1]))
		for i := 0; b.Loop(); i++ {
			must(cache.Check(b.Context(), files[i%2]))
		}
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
