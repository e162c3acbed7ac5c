package normalize_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/graph"
	"github.com/gofd-lang/gofd/internal/graphtest"
)

// A generator makes small schemas and graphs from so few names and values that
// scopes overlap, steps meet on one object, and generated names collide.
type generator struct {
	*rand.Rand
	labels, types, keys []string
	values              []graph.Value
}

func newGenerator(t testing.TB, seed uint64) *generator {
	g := &generator{Rand: rand.New(rand.NewPCG(seed, 1))}
	g.labels = some(g, []string{"N", "M", "T", "NA", "two words", "back`tick", "駅"}, 2)
	g.types = some(g, []string{"T", "N", "HAS_A", "SRC_T", "with space", "`", "связь"}, 1+g.IntN(2))
	g.keys = append([]string{"a", "b"}, some(g, []string{"c", "A", "a b", "k`ey", "名", "type"}, 1+g.IntN(2))...)
	every := graphtest.Parse(t, graphtest.EveryValue).Nodes[0].Properties
	for _, p := range some(g, every, 2) {
		g.values = append(g.values, p.Value)
	}
	// Values that agree and are not identical.
	twins := [][]graph.Value{
		{int64(1), 1.0}, {0.0, math.Copysign(0, -1)}, {[]byte{1}, []graph.Value{int64(1)}}, {[]graph.Value{1.0}, []graph.Value{int64(1)}},
	}
	if g.IntN(5) == 0 {
		g.values = append(g.values, one(g, twins)...)
	}
	return g
}

func one[T any](g *generator, items []T) T { return items[g.IntN(len(items))] }

func some[S ~[]T, T any](g *generator, items S, n int) S {
	items = slices.Clone(items)
	g.Shuffle(len(items), func(i, j int) { items[i], items[j] = items[j], items[i] })
	return items[:min(n, len(items))]
}

func (g *generator) chance(percent int) bool { return g.IntN(100) < percent }

func (g *generator) schema() string {
	var lines []string
	var d gofd.Dependency
	for range 1 + g.IntN(4) {
		switch {
		case d.Dependents != nil && d.Dependents[0].Key != "" && g.chance(20):
			d.Determinant, d.Dependents = d.Dependents[:1], d.Determinant
		case d.Dependents != nil && g.chance(25):
			d = g.dependency(d.Scope)
		default:
			d = g.dependency(g.scope())
		}
		lines = append(lines, d.String())
	}
	return strings.Join(lines, "\n")
}

func (g *generator) scope() gofd.Scope {
	shapes := []string{
		"(x)", "(x)", "(x)", "(x)-[e]->(y)", "(x)-[e]->(y)", "(x)-[e]->(y)", "(x)-[e]->(y)", "(x)-[e]->(x)",
		"(x)-[e]->(y)-[f]->(z)", "(x)-[e]->(y)<-[f]-(z)", "(x)-[e]->(y)<-[f]-(x)", "(x)-[e]->(y), (z)",
	}
	scope, _ := gofd.ParseScope(one(g, shapes))
	for i := range scope.Objects {
		o := &scope.Objects[i]
		switch {
		case o.Edge && g.chance(80):
			o.Labels = some(g, g.types, 1)
		case !o.Edge && g.chance(50):
			o.Labels = some(g, g.labels, 1+g.IntN(8)/7)
		}
		if g.chance(20) {
			o.Keys = some(g, g.keys, 1)
		}
	}
	return scope
}

func (g *generator) dependency(scope gofd.Scope) gofd.Dependency {
	d := gofd.Dependency{Scope: gofd.Scope{Objects: slices.Clone(scope.Objects)}}
	ref := func(object int, identity bool) gofd.Ref {
		if identity {
			return gofd.Ref{Object: object}
		}
		key, o := one(g, g.keys), &d.Scope.Objects[object]
		if !slices.Contains(o.Keys, key) {
			o.Keys = append(slices.Clip(o.Keys), key)
		}
		return gofd.Ref{Object: object, Key: key}
	}
	hub := g.IntN(len(scope.Objects))
	d.Determinant = []gofd.Ref{ref(hub, len(scope.Objects) > 1 && !scope.Objects[hub].Edge && g.chance(40))}
	if g.chance(20) {
		d.Determinant = slices.Compact(append(d.Determinant, ref(hub, false)))
	}
	for range 1 + g.IntN(2) {
		d.Dependents = slices.Compact(append(d.Dependents, ref(g.IntN(len(scope.Objects)), g.chance(12))))
	}
	return d
}

func (g *generator) properties() graph.Properties {
	var ps graph.Properties
	for _, key := range g.keys {
		if g.chance(80) {
			ps.Set(key, one(g, g.values))
		}
	}
	return ps
}

func (g *generator) graph() *graph.Graph {
	var out graph.Graph
	for range 2 + g.IntN(5) {
		out.Nodes = append(out.Nodes, &graph.Node{Labels: some(g, g.labels, min(2, g.IntN(4))), Properties: g.properties()})
	}
	for range g.IntN(9) {
		out.Edges = append(out.Edges, &graph.Edge{Type: one(g, g.types), Source: one(g, out.Nodes), Target: one(g, out.Nodes), Properties: g.properties()})
	}
	return &out
}

// conform edits the graph until it satisfies the schema: first by copying
// values, and then by removing them, which must end.
func (g *generator) conform(data *graph.Graph, schema string) {
	deps := gofd.Parse(schema).Dependencies()
	for round, changed := 0, true; changed; round++ {
		changed = false
		for _, d := range deps {
			a, b, ref := firstViolation(data, d)
			if a == nil {
				continue
			}
			if ref.Key != "" && round < 30 {
				propertiesOf(b[ref.Object]).Set(ref.Key, valueOf(a, ref))
				changed = true
				continue
			}
			for _, ref := range slices.Concat(d.Determinant, []gofd.Ref{ref}) {
				if ref.Key != "" {
					propertiesOf(b[ref.Object]).Delete(ref.Key)
					changed = true
					break
				}
			}
		}
	}
}

// What follows evaluates dependencies by brute force. It shares no code with the stores.

func propertiesOf(object any) *graph.Properties {
	if n, ok := object.(*graph.Node); ok {
		return &n.Properties
	}
	return &object.(*graph.Edge).Properties
}

func valueOf(match []any, ref gofd.Ref) graph.Value {
	if ref.Key == "" {
		return fmt.Sprintf("%p", match[ref.Object])
	}
	v, _ := propertiesOf(match[ref.Object]).Get(ref.Key)
	return v
}

func allMatches(data *graph.Graph, scope gofd.Scope) [][]any {
	matches := [][]any{nil}
	for i, o := range scope.Objects {
		var candidates []any
		for _, n := range data.Nodes {
			if !o.Edge && !slices.ContainsFunc(o.Labels, func(l string) bool { return !n.HasLabel(l) }) {
				candidates = append(candidates, n)
			}
		}
		for _, e := range data.Edges {
			if o.Edge && !slices.ContainsFunc(o.Labels, func(l string) bool { return e.Type != l }) {
				candidates = append(candidates, e)
			}
		}
		var longer [][]any
		for _, match := range matches {
			for _, c := range candidates {
				match := append(slices.Clip(match), c)
				lacks := slices.ContainsFunc(o.Keys, func(key string) bool { return valueOf(match, gofd.Ref{Object: i, Key: key}) == nil })
				if !lacks && connected(scope, match) {
					longer = append(longer, match)
				}
			}
		}
		matches = longer
	}
	return matches
}

func connected(scope gofd.Scope, match []any) bool {
	for i, object := range match {
		o := scope.Objects[i]
		if e, ok := object.(*graph.Edge); ok && (o.Source < len(match) && match[o.Source] != any(e.Source) || o.Target < len(match) && match[o.Target] != any(e.Target)) {
			return false
		}
	}
	return true
}

func firstViolation(data *graph.Graph, d gofd.Dependency) (a, b []any, dependent gofd.Ref) {
	matches := allMatches(data, d.Scope)
	for i, a := range matches {
		for _, b := range matches[i+1:] {
			differs := func(ref gofd.Ref) bool { return !graph.Agree(valueOf(a, ref), valueOf(b, ref)) }
			if j := slices.IndexFunc(d.Dependents, differs); j >= 0 && !slices.ContainsFunc(d.Determinant, differs) {
				return a, b, d.Dependents[j]
			}
		}
	}
	return nil, nil, gofd.Ref{}
}
