// Package graphtest builds small graphs for tests, and compares graphs up to their ids.
package graphtest

import (
	"slices"
	"strings"
	"testing"

	"github.com/gofd-lang/gofd/graph"
)

// Parse returns the graph that Cypher's CREATE makes of a pattern, such as
//
//	(a:Person {name: 'Ada', born: date('1815-12-10')})-[:KNOWS {w: 1.0}]->(b:Person), (b)-[:KNOWS]->(a)
//
// The word CREATE is optional. Values are written as [graph.Format] prints
// them, and a node's variable becomes its ID.
func Parse(t testing.TB, text string) *graph.Graph {
	t.Helper()
	if strings.HasPrefix(strings.TrimSpace(text), "(") {
		text = "CREATE " + text
	}
	g, err := graph.Read(strings.NewReader(text))
	if err != nil {
		t.Fatalf("the test's graph: %v", err)
	}
	return g
}

// Visible returns a copy of g without gofd's own nodes, their edges, and its own keys.
func Visible(g *graph.Graph) *graph.Graph {
	g = g.Clone()
	g.Nodes = slices.DeleteFunc(g.Nodes, (*graph.Node).Internal)
	g.Edges = slices.DeleteFunc(g.Edges, func(e *graph.Edge) bool { return e.Source.Internal() || e.Target.Internal() })
	internal := func(p graph.Property) bool { return graph.InternalKey(p.Key) }
	for _, n := range g.Nodes {
		n.Properties = slices.DeleteFunc(n.Properties, internal)
	}
	for _, e := range g.Edges {
		e.Properties = slices.DeleteFunc(e.Properties, internal)
	}
	return g
}

// EveryValue is a pattern for [Parse]: a node with each type of value, and the
// values that formats tend to blur. All but the key "bytes" is valid Cypher.
const EveryValue = `(v:Values {
	yes: true, no: false, one: 1, big: 9007199254740993, min: -9223372036854775808, max: 9223372036854775807,
	whole: 1.0, negativeZero: -0.0, tiny: 5e-324, huge: 1.7976931348623157e308, nan: NaN, up: Infinity, down: -Infinity,
	empty: '', padded: ' a ', digits: '007', likeDate: '2024-01-31', tricky: 'it\'s "a,b;c" \\u0041 \\ \r\n\t\u0001 // ` + "`" + ` 😀 ü',
	bytes: bytes([0, 127, -128, -1]),
	date: date('2024-02-29'), ancient: date('-0044-03-15'), localTime: localtime('23:59:59.999999999'), time: time('12:30:00-03:30'),
	localDateTime: localdatetime('2024-01-31T12:30:00.5'), offset: datetime('2024-01-31T12:30:00+01:00'), utc: datetime('2024-01-31T12:30:00Z'),
	zoned: datetime('2024-01-31T12:30:00+01:00[Europe/Vienna]'), secondTime: datetime('2024-10-27T02:30:00+01:00[Europe/Vienna]'),
	day: duration('P1D'), hours: duration('PT24H'), mixed: duration('P1Y2M-3DT-0.5S'), zero: duration('PT0S'),
	flat: point({x: 1, y: -2.5}), solid: point({x: 1, y: 2, z: 3}),
	place: point({longitude: 16.37, latitude: 48.21}), peak: point({longitude: 12.69, latitude: 47.07, height: 3798}),
	none: [], integers: [1, 2], floats: [1.0, NaN], strings: ['a', 'b c'], booleans: [true],
	dates: [date('2024-01-01'), date('2024-01-02')], points: [point({x: 0, y: 0}), point({x: 1, y: 1})]
})`

// NearValues is a node with values that agree with some of [EveryValue] or with each other, or nearly do.
const NearValues = `({a: 9007199254740992, b: 9007199254740992.0, c: 1e19, d: 0, e: 0.0, f: '1',
	g: [0.0], h: [-0.0], i: [0], j: bytes([0]), k: [0, 127, -128, -1], l: [1.0, 2.0], m: [NaN], n: bytes([]), o: ['a'], p: 'a',
	q: [9007199254740993], r: [9007199254740992.0], s: time('16:00:00Z'), t: datetime('2024-01-31T11:30:00Z'),
	u: datetime('2024-10-27T02:30:00+02:00[Europe/Vienna]'), v: duration('PT86400S'), w: duration('P30D'), x: duration('P1M'),
	y: point({x: -0.0, y: 0}), z: point({x: 0, y: 0}), A: [point({x: -0.0, y: 0})], B: [point({x: 0, y: 0})], C: 'NaN'})`
