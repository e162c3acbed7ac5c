package rewrite_test

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/gofd-lang/gofd/graph"
	"github.com/gofd-lang/gofd/normalize/migration"
)

// The generated graphs have nodes A, B and T, and edges (A)-[:R]->(B), (A)-[:S]->(A) and (T)-[:P]->(A).
// Each value follows from a determinant, so that every statement here holds.

// A family has statements that move the same keys, so that a schema takes at most one of each.
var families = [][]string{
	{
		"(a:A:k&v) :: a.k => a.v AS F VIA TO_F",
		"(a:A:k&v&n) WHERE a.n = 1 :: a.k => a.v AS F VIA TO_F",
		"(a:A:k&v&c) :: a.k => a.v, a.c AS F VIA TO_F\n(a:A:c&cv) :: a.c => a.cv AS C VIA <-OF FROM F",
		"(a:A:k&v&c) :: a.k => a.v, a.c AS F VIA TO_F\n(a:A:c&cv) :: a.c => a.cv AS C VIA TO_C",
		"(a:A:k&v) :: a.k => a.v AS F VIA TO_F\n(a:A:k&tags) :: EACH a.tags AS Tag VIA TAGGED FROM F",
		"(:T)-[:P]->(a:A:k&v) :: a.k => a.v AS F VIA <-HOLDS",
		"(a::k&v) :: a.k => a.v AS F VIA TO_F",
		"(a:A:k)-[e:R:u]->() :: a.k => e.u AS F VIA TO_F",
	},
	{
		"()-[e:R:x&y]->() :: e.x => e.y AS X VIA TO_X",
		"()-[e:R:x&y&q]->() WHERE e.q = 1 :: e.x => e.y AS X VIA TO_X",
		"()-[e:R:x]->(b:B:name) :: e.x => b.name AS X VIA TO_X",
		"()-[e:R:x]->(b:B) :: e.x => b AS X VIA TO_X",
		"()-[e:R:x]->(b:B) :: b => e.x INTO (b)",
		"()-[e:R:x&y]->() :: e.x => e.y AS X VIA TO_X\n()-[e:R:y]->() :: e.y AS Y VIA TO_Y FROM X",
	},
	{"(a:A)-[e:R:z]->() :: a => e.z", "(a:A)-[e:R:z]->() :: a => e.z AS zz"},
	{
		"(a:A:t&tv) :: a.t => a.tv INTO (:T:code) VIA IN_T",
		"(a:A:t&tv) :: a.t => a.tv INTO (:T:code) VIA <-P",
		"(a:A:t) :: a.t INTO (:T:code) VIA <-P",
		"(t:T)-[:P]->(a:A:tv) :: t => a.tv INTO (t)",
	},
	{"(a:A:list) :: EACH a.list AS Item VIA HAS", "(a:A:text) :: EACH split(a.text, ';') AS Item VIA HAS"},
	{"()-[e:S:x&y]->() :: e.x => e.y AS W VIA TO_W", "()-[e:S:t]->() :: e.t INTO (:T:code) VIA P"},
}

// A world is a graph with the migrations for it.
type world struct {
	*rand.Rand
	partly     bool // some objects lack keys, or have other labels
	graph      *graph.Graph
	schemas    []string
	migrations []*migration.Migration
}

func (w *world) chance(percent int) bool { return w.IntN(100) < percent }

func pick[T any](w *world, items ...T) T { return items[w.IntN(len(items))] }

// newWorld gives each seed its own statement first, so that a run of seeds has them all.
func newWorld(t testing.TB, seed int) *world {
	w := &world{Rand: rand.New(rand.NewPCG(uint64(seed), 17)), partly: seed%2 == 1}
	all := slices.Concat(families...)
	first := all[seed/2%len(all)]
	for range 200 {
		statements := []string{first}
		for _, family := range families {
			if !slices.Contains(family, first) && w.chance(35) {
				statements = append(statements, pick(w, family...))
			}
		}
		w.Shuffle(len(statements), func(i, j int) { statements[i], statements[j] = statements[j], statements[i] })
		if w.schemas = []string{strings.Join(statements, "\n")}; len(statements) > 1 && w.chance(25) {
			w.schemas = []string{statements[0], strings.Join(statements[1:], "\n")}
		}
		if w.makeGraph(); w.plan(t) {
			return w
		}
	}
	t.Fatalf("no graph fits %s", first)
	return nil
}

func (w *world) plan(t testing.TB) bool {
	w.migrations = nil
	assume := w.chance(80)
	for _, schema := range w.schemas {
		m := planned(t, must(migrated(t, w.graph, w.migrations, 0))(t), schema, assume)
		if m == nil {
			return false
		}
		w.migrations = append(w.migrations, m)
	}
	return true
}

func (w *world) String() string {
	return fmt.Sprintf("schemas %q, in part: %v, assumptions: %d", w.schemas, w.partly, len(w.migrations[0].Assumptions))
}

func valuesOfA(id, k, t int) map[string]any {
	return map[string]any{
		"id": id, "k": k, "v": fmt.Sprint("v", k), "c": k % 2, "cv": fmt.Sprint("cv", k%2), "n": id % 2, "t": t, "tv": fmt.Sprint("tv", t),
		"tags": []any{fmt.Sprint("g", k), "g0"}, "list": []any{int64(id % 3), int64(1), int64(id % 3)}, "text": fmt.Sprintf("p%d;;p1", id%2),
	}
}

func valuesOfR(a, k, b, q int) map[string]any {
	return map[string]any{"x": b, "y": fmt.Sprint("y", b%2), "z": fmt.Sprint("z", a), "u": fmt.Sprint("u", k), "q": q}
}

func valuesOfS(x, t int) map[string]any {
	return map[string]any{"x": x, "y": fmt.Sprint("s", x), "t": t, "q": x}
}

// keep returns values as properties. In a graph that moves in part, some are missing.
func (w *world) keep(values map[string]any) graph.Properties {
	for key, v := range values {
		if n, ok := v.(int); ok {
			values[key] = int64(n)
		}
	}
	return slices.DeleteFunc(properties(values), func(p graph.Property) bool { return w.partly && p.Key != "id" && p.Key != "code" && w.chance(12) })
}

// kOf and tOf give the determinants of an A by its id, so that a query can name values that fit.
func kOf(id int) int { return []int{0, 1, 1, 2, 2, 3}[id%6] }
func tOf(id int) int { return 20 + id%2 }

func (w *world) makeGraph() {
	g := &graph.Graph{}
	node := func(label string, values map[string]any) *graph.Node {
		g.Nodes = append(g.Nodes, &graph.Node{Labels: []string{label}, Properties: w.keep(values)})
		return g.Nodes[len(g.Nodes)-1]
	}
	edge := func(a *graph.Node, typ string, b *graph.Node, values map[string]any) {
		g.Edges = append(g.Edges, &graph.Edge{Type: typ, Source: a, Target: b, Properties: w.keep(values)})
	}
	var as, bs, ts []*graph.Node
	known := w.chance(50) // the nodes of INTO all have the values already. One always has: else a query that names the key is one for the new shape
	for id := 10; id < 13; id++ {
		if bs = append(bs, node("B", map[string]any{"id": id, "name": fmt.Sprint("b", id%2), "n": id % 2})); known || id == 12 || w.partly && w.chance(30) {
			bs[len(bs)-1].Properties.Set("x", int64(id))
		}
		if ts = append(ts, node("T", map[string]any{"id": id + 10, "code": id + 10})); known || id == 12 || w.partly && w.chance(30) {
			ts[len(ts)-1].Properties.Set("tv", fmt.Sprint("tv", id+10))
		}
	}
	for id := range 6 {
		a := node("A", valuesOfA(id, kOf(id), tOf(id)))
		if as = append(as, a); !w.partly || w.chance(70) {
			edge(ts[tOf(id)-20], "P", a, map[string]any{})
		}
		for i := range 1 + w.IntN(2) {
			if b := (id + i*w.IntN(2)) % 3; !w.partly || w.chance(85) {
				edge(a, "R", bs[b], valuesOfR(id, kOf(id), 10+b, w.IntN(2)))
			}
		}
	}
	for i := range 5 {
		edge(as[i%4], "S", pick(w, as[:4]...), valuesOfS(i%2, 20+i%2))
	}
	if w.partly {
		w.addStrangers(g, as, bs)
	}
	w.graph = g
}

// addStrangers adds objects that look like holders, and gives a holder a second label.
func (w *world) addStrangers(g *graph.Graph, as, bs []*graph.Node) {
	if w.chance(60) {
		other := &graph.Node{Labels: pick(w, nil, []string{"Other"}), Properties: properties(map[string]any{"id": int64(30), "k": int64(1), "v": "v1", "z": "own", "name": "other"})}
		g.Nodes = append(g.Nodes, other)
		g.Edges = append(g.Edges, &graph.Edge{Type: "R", Source: other, Target: bs[0], Properties: properties(map[string]any{"z": "stray", "q": int64(5)})})
	}
	if w.chance(50) {
		as[1].Labels = append(as[1].Labels, "Extra")
	}
	if w.chance(50) {
		as[2].Properties.Set("list", []any{})
	}
}

var hole = regexp.MustCompile(`«([a-zA-Z]+)(\d*)»`)

// fill gives a template's holes values. «a» is a key of an A, by preference one that moves, and «av» a value that it has somewhere.
// «e» and «ev» are the same for an R, and «s» and «sv» for an S. A number makes another hole of the kind.
func (w *world) fill(template string) string {
	samples := map[string]map[string]any{"a": valuesOfA(1, 1, 21), "e": valuesOfR(1, 1, 11, 1), "s": valuesOfS(1, 21), "b": {"name": "b1", "x": 11}}
	chosen := map[string]string{}
	key := func(kind, number string) string {
		if chosen[kind+number] == "" {
			keys := properties(samples[kind])
			keys.Delete("id")
			keys.Delete(chosen[kind])
			keys.Delete(chosen[kind+"2"])
			moving := slices.DeleteFunc(slices.Clone(keys), func(p graph.Property) bool { return !w.moves(kind, p.Key) })
			if len(moving) > 0 && w.chance(85) {
				keys = moving
			}
			chosen[kind+number] = pick(w, keys...).Key
		}
		return chosen[kind+number]
	}
	return hole.ReplaceAllStringFunc(template, func(text string) string {
		parts := hole.FindStringSubmatch(text)
		switch kind := parts[1][:1]; parts[1] {
		case "A":
			return literal(w.newA(parts[2]))
		case "R":
			return literal(valuesOfR(1, 1, 10, w.IntN(2)))
		case kind:
			return key(kind, parts[2])
		default:
			return literal(samples[kind][key(kind, parts[2])])
		}
	})
}

// newA returns the values of an A that is not in the graph. Its determinants may or may not be.
func (w *world) newA(number string) map[string]any {
	values := valuesOfA(7, pick(w, 1, 2, 9), pick(w, 21, 22))
	if values["id"] = 7; number != "" {
		values["id"] = 8
	}
	return values
}

func (w *world) moves(kind, key string) bool {
	for _, m := range w.migrations {
		for _, s := range m.Steps {
			for _, move := range s.Moves {
				o := s.Scope.Objects[move.From.Object]
				holder := map[string]string{"a": "A", "e": "R", "s": "S", "b": "B"}[kind]
				if move.From.Key == key && (slices.Contains(o.Labels, holder) || len(o.Labels) == 0) || kind == "b" && move.To == key {
					return true
				}
			}
		}
	}
	return false
}

func literal(v any) string {
	switch v := v.(type) {
	case int:
		return fmt.Sprint(v)
	case map[string]any:
		var entries []string
		for _, p := range properties(v) {
			entries = append(entries, p.Key+": "+literal(p.Value))
		}
		return "{" + strings.Join(entries, ", ") + "}"
	}
	return graph.Format(v)
}
