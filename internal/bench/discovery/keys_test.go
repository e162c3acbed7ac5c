//go:build unix

package main

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"
	"time"

	"github.com/gofd-lang/gofd/graph"
	"github.com/gofd-lang/gofd/normalize"
	"github.com/gofd-lang/gofd/normalize/discover"
	"github.com/gofd-lang/gofd/normalize/embedded"
)

// properties is how many each node of a chain has.
const properties = 8

// chain has labels whose nodes each refer to the label before by an id, and to the first by a code. Their
// ids all count from 1, so every small number lies in every key. Every other label has edges for its ids.
func chain(labels, nodes int) *graph.Graph {
	g, r := &graph.Graph{}, rand.New(rand.NewPCG(1, 2))
	name := func(label int) string { return fmt.Sprintf("kind%c%c", 'a'+label/26, 'a'+label%26) }
	for label := range labels {
		for i := range nodes {
			n, parent := &graph.Node{Labels: []string{name(label)}}, r.IntN(nodes)
			n.Properties = graph.Properties{
				{Key: "id", Value: int64(i + 1)}, {Key: "code", Value: fmt.Sprint(name(label), i)}, {Key: "title", Value: fmt.Sprint("The ", r.Int())},
				{Key: "rank", Value: r.Int64N(20)}, {Key: "price", Value: r.Float64()}, {Key: "colour", Value: fmt.Sprint("shade ", r.IntN(9))},
			}
			if g.Nodes = append(g.Nodes, n); label == 0 {
				continue
			}
			n.Properties.Set(name(label-1)+"Id", int64(parent+1))
			n.Properties.Set("origin", fmt.Sprint(name(0), r.IntN(nodes)))
			if label%2 == 0 {
				g.Edges = append(g.Edges, &graph.Edge{Type: "IN", Source: n, Target: g.Nodes[(label-1)*nodes+parent]})
			}
		}
	}
	return g
}

// BenchmarkForeignKeys splits the time of one search by its reports of progress. If pairs of properties
// were compared, the time for one value would grow with the number of labels.
func BenchmarkForeignKeys(b *testing.B) {
	const nodes = 1000
	for _, labels := range []int{4, 16, 64} {
		b.Run(fmt.Sprint(labels, "-labels"), func(b *testing.B) {
			store := embedded.New(chain(labels, nodes))
			spent := map[bool]time.Duration{}
			for b.Loop() {
				since, keys := time.Now(), false
				lap := func(p normalize.Progress) {
					now := time.Now()
					spent[keys] += now.Sub(since)
					since, keys = now, strings.HasPrefix(p.Title, "Indexing the keys") || strings.HasPrefix(p.Title, "Looking for foreign keys")
				}
				r, err := discover.Run(b.Context(), store, discover.Options{Progress: lap})
				if lap(normalize.Progress{}); err != nil {
					b.Fatal(err)
				}
				if found := strings.Count(r.Schema, "INTO (:"); found != 2*(labels-1) {
					b.Fatalf("found %d foreign keys, want %d", found, 2*(labels-1))
				}
			}
			b.ReportMetric(float64(spent[true]+spent[false])/float64(spent[false]), "with÷without")
			b.ReportMetric(float64(spent[true].Nanoseconds())/float64(b.N*labels*nodes*properties), "key-ns/value")
		})
	}
}
