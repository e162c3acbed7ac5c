package discover_test

import (
	"flag"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/graph"
	"github.com/gofd-lang/gofd/normalize"
	"github.com/gofd-lang/gofd/normalize/discover"
	"github.com/gofd-lang/gofd/normalize/embedded"
	"github.com/gofd-lang/gofd/reasoning"
)

var (
	seeds       = flag.Int("seeds", 40, "how many random graphs to try in memory")
	serverSeeds = flag.Int("server-seeds", 1, "how many random graphs to try on Neo4j")
)

// spellings has, for each value, the forms that agree.
var spellings = [][]graph.Value{
	{int64(1), 1.0}, {"1"}, {math.NaN()}, {0.0, math.Copysign(0, -1)}, {[]graph.Value{int64(2)}, []graph.Value{2.0}, []byte{2}}, {[]graph.Value{math.NaN()}},
}

// randomGraph has missing keys, nodes with no label and with two, loops and
// parallel edges. Most values follow from an earlier one, or from an end.
func randomGraph(seed, size int, awkward bool) *graph.Graph {
	r := rand.New(rand.NewPCG(uint64(seed), 7))
	value := func(n int) graph.Value {
		if awkward && n < len(spellings) {
			return spellings[n][r.IntN(len(spellings[n]))]
		}
		return int64(n + 10)
	}
	// recipe returns a maker of properties, from the numbers that they may follow from.
	recipe := func(keys ...string) func(numbers ...int) (graph.Properties, []int) {
		type rule struct{ from, values, gaps, noise int }
		rules := make([]rule, len(keys))
		for i := range rules {
			rules[i] = rule{r.IntN(12), 1 + r.IntN(2+size/3), []int{0, 0, 10, 60}[r.IntN(4)], []int{0, 0, 0, 3, 100}[r.IntN(5)]}
		}
		return func(numbers ...int) (ps graph.Properties, _ []int) {
			for i, rule := range rules {
				n := numbers[rule.from%len(numbers)] % rule.values
				if r.IntN(100) < rule.noise {
					n = r.IntN(rule.values)
				}
				if numbers = append(numbers, n); r.IntN(100) >= rule.gaps {
					ps.Set(keys[i], value(n))
				}
			}
			return ps, numbers
		}
	}
	g, numbers := &graph.Graph{}, [][]int{}
	labels := [][]string{{"A"}, {"B"}, {"A", "B"}, nil}[:1+r.IntN(4)]
	node, edge := recipe("a", "b", "c", "d"), recipe("a", "x", "y")
	for i := range 1 + r.IntN(size) {
		ps, used := node(i)
		g.Nodes, numbers = append(g.Nodes, &graph.Node{Labels: labels[r.IntN(len(labels))], Properties: ps}), append(numbers, used)
	}
	for range r.IntN(2 * size) {
		a, b := r.IntN(len(g.Nodes)), r.IntN(len(g.Nodes))
		ps, _ := edge(a, b, numbers[a][1], numbers[b][2], r.IntN(size))
		g.Edges = append(g.Edges, &graph.Edge{Type: []string{"T", "T", "U"}[r.IntN(3)], Source: g.Nodes[a], Target: g.Nodes[b], Properties: ps})
	}
	return g
}

// A thing is a node or an edge, for the brute force.
type thing struct {
	id     any
	labels []string
	graph.Properties
}

func matchesOf(g *graph.Graph, labels []string) (matches [][]thing) {
	of := func(n *graph.Node) thing { return thing{n, n.Labels, n.Properties} }
	for _, n := range g.Nodes {
		matches = append(matches, []thing{of(n)})
	}
	for _, e := range g.Edges {
		matches = append(matches, []thing{of(e.Source), {e, []string{e.Type}, e.Properties}, of(e.Target)})
	}
	return slices.DeleteFunc(matches, func(m []thing) bool {
		return !slices.EqualFunc(m, labels, func(o thing, l string) bool { return l == "" || slices.Contains(o.labels, l) })
	})
}

// judge compares every two matches.
func judge(matches [][]thing, determinant []gofd.Ref, dependent gofd.Ref) (holds bool, count int) {
	matches = slices.DeleteFunc(slices.Clone(matches), func(m []thing) bool {
		return slices.ContainsFunc(append(determinant[:len(determinant):len(determinant)], dependent), func(ref gofd.Ref) bool {
			_, ok := m[ref.Object].Get(ref.Key)
			return ref.Key != "" && !ok
		})
	})
	for i, a := range matches {
		for _, b := range matches[:i] {
			differ := func(ref gofd.Ref) bool {
				x, _ := a[ref.Object].Get(ref.Key)
				y, _ := b[ref.Object].Get(ref.Key)
				return !graph.Agree(x, y) || ref.Key == "" && a[ref.Object].id != b[ref.Object].id
			}
			if !slices.ContainsFunc(determinant, differ) && differ(dependent) {
				return false, len(matches)
			}
		}
	}
	return true, len(matches)
}

// sought reports whether a part is of a kind that discovery looks for.
func sought(scope gofd.Scope, determinant []gofd.Ref, dependent gofd.Ref) bool {
	all := func(ok func(gofd.Ref) bool) bool {
		return !slices.ContainsFunc(determinant, func(ref gofd.Ref) bool { return !ok(ref) })
	}
	switch class := reasoning.ClassOf(gofd.Dependency{Scope: scope, Determinant: determinant, Dependents: []gofd.Ref{dependent}}); {
	case len(determinant) == 0:
		return true
	case class == reasoning.EdgeLimit:
		return all(func(ref gofd.Ref) bool { return (ref.Object == 1) != (ref.Key == "") }) ||
			all(func(ref gofd.Ref) bool { return ref.Object == determinant[0].Object && ref.Key != "" })
	case class == reasoning.Key || class == reasoning.WithinN:
		return len(scope.Objects) == 1 || dependent.Object == 1
	default:
		// Beside its node, a key would only narrow the scope.
		return class.Redundancy() && (len(determinant) == 1 || !slices.ContainsFunc(determinant, gofd.Ref.Identity))
	}
}

func describe(labels []string, determinant []gofd.Ref, dependent gofd.Ref) string {
	var refs []string
	for _, ref := range determinant {
		refs = append(refs, fmt.Sprint(ref))
	}
	slices.Sort(refs)
	return fmt.Sprintf("%q %v => %v", labels, refs, dependent)
}

// bruteForce tries every determinant in every scope, the more general scopes first.
func bruteForce(g *graph.Graph) (found []string) {
	places := [][]string{{""}, {"A"}, {"B"}}
	for _, source := range []string{"", "A", "B"} {
		for _, target := range []string{"", "A", "B"} {
			places = append(places, []string{source, "T", target}, []string{source, "U", target})
		}
	}
	for _, labels := range places {
		matches := matchesOf(g, labels)
		// Without a label, a scope is there for the nodes that have none, and for a type as a whole.
		bare := func(m []thing) bool {
			return slices.EqualFunc(m, labels, func(o thing, l string) bool { return l != "" || len(o.labels) == 0 })
		}
		if !slices.ContainsFunc(matches, bare) && (len(labels) == 1 || labels[0]+labels[2] != "") {
			continue
		}
		scope := gofd.Scope{Objects: []gofd.Object{{}, {Edge: true, Target: 2}, {}}[:len(labels)]}
		var refs []gofd.Ref
		for i, label := range labels {
			refs = append(refs, gofd.Ref{Object: i})
			for _, key := range []string{"a", "b", "c", "d", "x", "y"} {
				if slices.ContainsFunc(matches, func(m []thing) bool { _, ok := m[i].Get(key); return ok && (label != "" || len(m[i].labels) == 0) }) {
					refs, scope.Objects[i].Keys = append(refs, gofd.Ref{Object: i, Key: key}), append(scope.Objects[i].Keys, key)
				}
			}
		}
		for _, dependent := range refs {
			var grow func(determinant, from []gofd.Ref)
			grow = func(determinant, from []gofd.Ref) {
				if !sought(scope, determinant, dependent) {
					return
				}
				holds, count := judge(matches, determinant, dependent)
				for i := 0; i < len(from) && !holds; i++ {
					grow(append(slices.Clip(determinant), from[i]), from[i+1:])
				}
				for i := 0; i < len(determinant) && holds; i++ {
					smaller, _ := judge(matches, slices.Concat(determinant[:i], determinant[i+1:]), dependent)
					holds = !smaller
				}
				said := slices.ContainsFunc(places, func(wider []string) bool {
					return holds && slices.EqualFunc(wider, labels, func(a, b string) bool { return a == "" || a == b }) &&
						slices.Contains(found, describe(wider, determinant, dependent))
				})
				if holds && count > 0 && !said {
					found = append(found, describe(labels, determinant, dependent))
				}
			}
			grow(nil, refs)
		}
	}
	slices.Sort(found)
	return found
}

func described(t *testing.T, r *discover.Result) (found []string) {
	file := gofd.Parse(r.Schema)
	for _, d := range file.Dependencies() {
		var labels []string
		keys := 0
		for _, o := range d.Scope.Objects {
			labels, keys = append(labels, append(o.Labels, "")[0]), keys+len(o.Keys)
		}
		if used := slices.DeleteFunc(slices.Concat(d.Determinant, d.Dependents), gofd.Ref.Identity); keys != len(used) || len(d.Dependents) != 1 {
			t.Errorf("%s is not one part with just its keys", d)
		}
		found = append(found, describe(labels, d.Determinant, d.Dependents[0]))
	}
	slices.Sort(found)
	return found
}

func TestAllAgreesWithBruteForce(t *testing.T) {
	for seed := range *seeds {
		g := randomGraph(seed, 14, true)
		r := in(t, g, discover.Options{All: true})
		if diff := cmp.Diff(bruteForce(g), described(t, r)); diff != "" || !r.Complete {
			t.Fatalf("seed %d (-brute force +discovered):\n%s%q", seed, diff, r.Notices)
		}
	}
}

// Neo4j's time goes into plans, of which each scope needs its own. So the graphs that it gets have one
// label and one type, and share theirs. Those with more are sampled in memory, many times as often.
func oneScope(g *graph.Graph) *graph.Graph {
	for _, n := range g.Nodes {
		n.Labels = []string{"A"}
	}
	for _, e := range g.Edges {
		e.Type = "T"
	}
	return g
}

// onBoth tries random graphs as if they were in a database, and some in a real one.
func onBoth(t *testing.T, size int, try func(t *testing.T, g *graph.Graph, store normalize.Store)) {
	for seed := range *seeds / 2 {
		t.Run(fmt.Sprint("memory ", seed), func(t *testing.T) {
			g := randomGraph(seed+1, size, true)
			try(t, g, afar{embedded.New(g)})
		})
	}
	for seed := range *serverSeeds {
		t.Run(fmt.Sprint("neo4j ", seed), func(t *testing.T) {
			g := oneScope(randomGraph(seed+1, size, true))
			try(t, g, inNeo4j(t, g))
		})
	}
}

// A sample of two has no match for most dependencies, and refutes hardly any.
func TestASampleIsRefinedToTheWhole(t *testing.T) {
	onBoth(t, 14, func(t *testing.T, g *graph.Graph, store normalize.Store) {
		want := bruteForce(g)
		for _, sample := range []int{2, len(g.Nodes), 0} {
			r := must(discover.Run(t.Context(), store, discover.Options{All: true, Sample: sample}))(t)
			if diff := cmp.Diff(want, described(t, r)); diff != "" || !r.Complete {
				t.Fatalf("sample of %d (-brute force +discovered):\n%s%q", sample, diff, r.Notices)
			}
		}
	})
}

func TestASchemaFromASampleIsSound(t *testing.T) {
	tried, sampled, stated := 0, 0, 0
	onBoth(t, 90, func(t *testing.T, g *graph.Graph, store normalize.Store) {
		r := must(discover.Run(t.Context(), store, discover.Options{Sample: 20, MaxDeterminant: 2}))(t)
		file := sound(t, embedded.New(g), r)
		if tried++; strings.Contains(prose(r.Schema), "began with a sample") {
			sampled, stated = sampled+1, stated+len(r.Dependencies)
		}
		if len(steps(r)) > 0 {
			roundTrip(t, embedded.New(g), file, g.Clone, func() {})
		}
	})
	if sampled < tried/2 || stated == 0 {
		t.Errorf("only %d of %d graphs were sampled, and gave %d dependencies", sampled, tried, stated)
	}
}

func TestRandomSchemasAreSoundAndNormalize(t *testing.T) {
	normalized := 0
	for seed := range *seeds {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			g := randomGraph(seed, 90, false)
			store, r := embedded.New(g), in(t, g, discover.Options{MaxError: 0.05})
			if file := sound(t, store, r); len(steps(r)) > 0 {
				roundTrip(t, store, file, g.Clone, func() { sound(t, store, in(t, g, discover.Options{})) })
				normalized++
			}
		})
	}
	if normalized < *seeds/4 {
		t.Errorf("only %d graphs had anything to normalize", normalized)
	}
}
