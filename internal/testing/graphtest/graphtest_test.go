package graphtest_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/gofd-lang/gofd/graph"
	"github.com/gofd-lang/gofd/internal/testing/graphtest"
)

func TestDiff(t *testing.T) {
	const (
		hexagon   = "(a)-[:T]->()-[:T]->()-[:T]->()-[:T]->()-[:T]->()-[:T]->(a)"
		triangles = "(b)-[:T]->()-[:T]->()-[:T]->(b), (c)-[:T]->()-[:T]->()-[:T]->(c)"
	)
	for _, c := range []struct{ a, b, want string }{
		{"", "", ""},
		{graphtest.EveryValue, graphtest.EveryValue, ""},
		{"(:A:B {x: 1, y: 2})-[:T]->()", "()<-[:T]-(:B:A {y: 2, x: 1})", ""},
		{hexagon + "," + triangles, triangles + "," + hexagon, ""},
		{"({x: 1})", "({x: 1.0})", "nodes differ:\n- ( {x: 1})\n+ ( {x: 1.0})\n"},
		{"({x: 0.0})", "({x: -0.0})", "nodes differ"},
		{"({x: [1]})", "({x: bytes([1])})", "nodes differ"},
		{"(:`A:B`)", "(:A:B)", "nodes differ"},
		{"(:A), (:A), (:A)", "(:A)", "- (:A) ×2"},
		{"(:A)-[:T]->(:B)", "(:A)<-[:T]-(:B)", "edges differ:\n- (:A)-[:T]->(:B)\n+ (:B)-[:T]->(:A)\n"},
		{"(a)-[:T]->(a), ()", "()-[:T]->()", "look-alike"},
		{hexagon, triangles, "look-alike"},
	} {
		got := graphtest.Diff(graphtest.Parse(t, c.a), graphtest.Parse(t, c.b))
		if !strings.Contains(got, c.want) || (got == "") != (c.want == "") {
			t.Errorf("Diff(%s, %s) = %q, want %q", c.a, c.b, got, c.want)
		}
	}
}

func TestDiffSeesBrokenGraphs(t *testing.T) {
	for name, damage := range map[string]func(*graph.Graph){
		"an int":          func(g *graph.Graph) { g.Nodes[0].Properties.Set("x", 1) },
		"a node twice":    func(g *graph.Graph) { g.Nodes = append(g.Nodes, g.Nodes[0]) },
		"a dangling edge": func(g *graph.Graph) { g.Edges[0].Target = &graph.Node{} },
	} {
		g := graphtest.Parse(t, "({x: 1})-[:T]->()")
		broken := g.Clone()
		if damage(broken); graphtest.Diff(g, broken) == "" {
			t.Errorf("Diff misses %s", name)
		}
	}
}

// Unions of permutations are regular, so colors alone tell nothing apart.
func TestDiffAgreesWithBruteForce(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		nodes := []int{0, 1, 2, 3, 4, 5}[:rapid.IntRange(1, 6).Draw(t, "size")]
		degree := rapid.IntRange(1, 2).Draw(t, "degree")
		draw := func() (edges [][2]int) {
			for range degree {
				for from, to := range rapid.Permutation(nodes).Draw(t, "edges") {
					edges = append(edges, [2]int{from, to})
				}
			}
			return edges
		}
		a, b := draw(), draw()
		if got, want := graphtest.Diff(build(len(nodes), a), build(len(nodes), b)) == "", anyRenaming(a, b, nil, len(nodes)); got != want {
			t.Fatalf("isomorphic: %v, want %v", got, want)
		}
		renamed := rename(a, rapid.Permutation(nodes).Draw(t, "names"))
		if diff := graphtest.Diff(build(len(nodes), a), build(len(nodes), renamed)); diff != "" {
			t.Fatal(diff)
		}
	})
}

func build(size int, edges [][2]int) *graph.Graph {
	g := &graph.Graph{}
	for range size {
		g.Nodes = append(g.Nodes, &graph.Node{})
	}
	for _, e := range edges {
		g.Edges = append(g.Edges, &graph.Edge{Type: "T", Source: g.Nodes[e[0]], Target: g.Nodes[e[1]]})
	}
	return g
}

func rename(edges [][2]int, names []int) (renamed [][2]int) {
	for _, e := range edges {
		renamed = append(renamed, [2]int{names[e[0]], names[e[1]]})
	}
	slices.SortFunc(renamed, func(a, b [2]int) int { return slices.Compare(a[:], b[:]) })
	return renamed
}

func anyRenaming(a, b [][2]int, names []int, size int) bool {
	if len(names) == size {
		return slices.Equal(rename(a, names), rename(b, []int{0, 1, 2, 3, 4, 5}))
	}
	for n := range size {
		if !slices.Contains(names, n) && anyRenaming(a, b, append(names, n), size) {
			return true
		}
	}
	return false
}

func TestDiffWithManyLookAlikes(t *testing.T) {
	var text strings.Builder
	text.WriteString("(hub:Hub)")
	for i := range 2000 {
		fmt.Fprintf(&text, ", (hub)-[:T]->(n%d)-[:U]->(), ()", i)
	}
	g := graphtest.Parse(t, text.String())
	other := g.Clone()
	slices.Reverse(other.Nodes)
	if diff := graphtest.Diff(g, other); diff != "" {
		t.Error(diff)
	}
}

func TestVisible(t *testing.T) {
	g := graphtest.Parse(t, "(:_GofdRun)-[:R]->(a:A {x: 1, _gofd1: true})-[:T {_gofd2: 1}]->(a)")
	before := g.Clone()
	if diff := graphtest.Diff(graphtest.Parse(t, "(a:A {x: 1})-[:T]->(a)"), graphtest.Visible(g)) + graphtest.Diff(before, g); diff != "" {
		t.Error(diff)
	}
}
