package neo4j

import (
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/graph"
	"github.com/gofd-lang/gofd/internal/testing/graphtest"
	"github.com/gofd-lang/gofd/normalize"
	"github.com/gofd-lang/gofd/normalize/embedded"
	"github.com/gofd-lang/gofd/normalize/internal/engine"
	"github.com/gofd-lang/gofd/normalize/neo4j/internal/compile"
)

func drawnBuckets(t *testing.T, d *database, query string, params map[string]any, n int) []compile.Bucket {
	t.Helper()
	drawn, err := d.draw(t.Context(), query, params)
	if err != nil {
		t.Fatal(err)
	}
	return bucketsOf(drawn, n)
}

// groupsIn returns the total of n buckets, and the matches in each.
func groupsIn(t *testing.T, d *database, g engine.Grouping, n int) (total engine.Groups, sizes []int64) {
	t.Helper()
	for _, b := range drawnBuckets(t, d, compile.GroupQuery{Grouping: g}.Draw(), nil, n) {
		before := total.Matches
		if err := d.groupBucket(t.Context(), compile.GroupQuery{Grouping: g, Bucket: b}, &total); err != nil {
			t.Fatal(err)
		}
		sizes = append(sizes, total.Matches-before)
	}
	total.Examples = nil
	return total, sizes
}

func holding(t *testing.T, values []graph.Value) (*database, *graph.Graph) {
	t.Helper()
	g := &graph.Graph{}
	for i, v := range values {
		g.Nodes = append(g.Nodes, &graph.Node{Properties: graph.Properties{{Key: "a", Value: v}, {Key: "b", Value: int64(i)}, {Key: "c", Value: true}}})
	}
	s, _ := emptyStore(t)
	if err := s.Load(t.Context(), g, normalize.Pace{}); err != nil {
		t.Fatal(err)
	}
	return &database{Store: s}, g
}

// Values that agree must land in one bucket and count as one, or a violation between them would be missed.
func TestBucketsAddUp(t *testing.T) {
	var values []graph.Value
	for _, n := range graphtest.Parse(t, graphtest.EveryValue+", "+graphtest.NearValues).Nodes {
		for _, p := range n.Properties {
			values = append(values, p.Value)
		}
	}
	d, g := holding(t, append(values, values[:len(values)/2]...))
	a, b, c, node := gofd.Ref{Key: "a"}, gofd.Ref{Key: "b"}, gofd.Ref{Key: "c"}, gofd.Ref{}
	for _, refs := range [][]gofd.Ref{{a, b}, {a, node}, {a, c, node}, {b, node}, {node, a}, {node}} {
		grouping := engine.Grouping{Pattern: engine.Frame(false), Determinant: refs[:len(refs)-1], Dependents: refs[len(refs)-1:]}
		want, err := embedded.New(g).Engine().Group(t.Context(), grouping)
		if want.Examples = nil; err != nil {
			t.Fatal(err)
		}
		if n, err := d.numbers(t.Context(), compile.GroupQuery{Grouping: grouping}.Distinct(), nil); err != nil || !slices.Equal(n, []int64{want.Matches, want.Groups}) {
			t.Errorf("%v: counted %v (%v), want %+v", refs, n, err, want)
		}
		// With so many buckets, nearly any two gists are told apart.
		got, sizes := groupsIn(t, d, grouping, 64)
		if diff := cmp.Diff(want, got); diff != "" || int64(len(sizes)) < min(want.Groups, 32) {
			t.Errorf("%v in %d buckets (-embedded +neo4j):\n%s", refs, len(sizes), diff)
		}
	}
}

func TestBucketsAreEvenInAnyScript(t *testing.T) {
	var values []graph.Value
	for i := range rune(400) {
		values = append(values, string([]rune{'名', '一' + i}))
	}
	d, _ := holding(t, values)
	_, sizes := groupsIn(t, d, engine.Grouping{Pattern: engine.Frame(false), Determinant: []gofd.Ref{{Key: "a"}}, Dependents: []gofd.Ref{{}}}, 4)
	if len(sizes) != 4 || slices.Max(sizes) > 130 {
		t.Errorf("the buckets have %v of 400 values", sizes)
	}
}
