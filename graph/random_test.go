package graph_test

import (
	"fmt"
	"math"
	"math/rand/v2"

	"github.com/gofd-lang/gofd/graph"
)

// withRandomValues adds nodes and edges, with the same values on each run.
func withRandomValues(count int, g *graph.Graph) *graph.Graph {
	r := rand.New(rand.NewPCG(1, 2))
	signed := func(bits int) int64 { return int64(r.Uint64()) >> (64 - 1 - r.IntN(bits)) }
	float := func() float64 { return r.NormFloat64() * math.Pow(10, float64(signed(9))) }
	date := func() graph.Date {
		return graph.Date{Year: int(signed(20)), Month: 1 + r.IntN(12), Day: 1 + r.IntN(28)}
	}
	clock := func() graph.LocalTime {
		return graph.LocalTime{Hour: r.IntN(24), Minute: r.IntN(60), Second: r.IntN(60), Nanosecond: r.IntN(1e9)}
	}
	offset := func() int { return 60 * int(signed(10)) }
	makers := []func() graph.Value{
		func() graph.Value { return signed(64) },
		func() graph.Value { return float() },
		func() graph.Value { return date() },
		func() graph.Value { return clock() },
		func() graph.Value { return graph.Time{Time: clock(), Offset: offset()} },
		func() graph.Value { return graph.LocalDateTime{Date: date(), Time: clock()} },
		func() graph.Value { return graph.DateTime{Date: date(), Time: clock(), Offset: offset()} },
		func() graph.Value {
			return graph.Duration{Months: signed(30), Days: signed(30), Seconds: signed(50), Nanos: r.IntN(1e9)}
		},
		func() graph.Value { return graph.Point{SRID: 9157, X: float(), Y: float(), Z: float()} },
		func() graph.Value {
			pieces := []string{"a", " ", "\t", "\r", "\n", "\x00", `"`, "'", "`", `\`, "u0041", ",", "//", "/*", ":exit", "$x", "\u2028", "\uFEFF", "😀", "\U000E0001"}
			text := ""
			for range 1 + r.IntN(4) {
				text += pieces[r.IntN(len(pieces))]
			}
			return text
		},
	}
	for i := range count {
		kind := i % len(makers)
		n := &graph.Node{Properties: graph.Properties{{Key: fmt.Sprint("value", kind), Value: makers[kind]()}}}
		list := graph.Properties{{Key: fmt.Sprint("list", kind), Value: []graph.Value{makers[kind](), makers[kind]()}}}
		g.Nodes = append(g.Nodes, n)
		g.Edges = append(g.Edges, &graph.Edge{Type: "T", Source: n, Target: g.Nodes[r.IntN(len(g.Nodes))], Properties: list})
	}
	return g
}
