package discover_test

import (
	"fmt"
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

// network makes n edges, each from node i%sources to node i*7%targets, with the properties that the functions write.
func network(t *testing.T, n, sources, targets int, source, edge, target func(i int) string) *graph.Graph {
	return repeated(t, n, func(i int) string {
		a, b := fmt.Sprint("a", i%sources), fmt.Sprint("b", i*7%targets)
		if i < sources {
			a += ":A {" + source(i) + "}"
		}
		if i < targets {
			b += ":B {" + target(i*7%targets) + "}"
		}
		return fmt.Sprintf("(%s)-[:T {%s}]->(%s)", a, edge(i), b)
	})
}

func none(int) string { return "" }

func modulo(key string, n int) func(int) string {
	return func(i int) string { return fmt.Sprintf("%s: %d", key, i%n) }
}

func TestEachPatternAndWhatItSaves(t *testing.T) {
	two := func(i int) string { return fmt.Sprintf("x: %d, y: %d", i%6, i%3) }
	for class, c := range map[reasoning.Class]struct {
		graph *graph.Graph
		want  string
	}{
		reasoning.WithinN:     {repeated(t, 60, func(i int) string { return "(:A {" + two(i) + "})" }), "(a:A:x&y) :: a.x => a.y"},
		reasoning.WithinE:     {network(t, 70, 11, 13, none, two, none), "()-[t:T:x&y]->() :: t.x => t.y"},
		reasoning.BetweenNEP:  {network(t, 70, 12, 13, none, modulo("y", 3), none), "(a:A)-[t:T:y]->() :: a => t.y"},
		reasoning.BetweenNPEP: {network(t, 90, 30, 13, modulo("x", 6), modulo("y", 3), none), "(a:A:x)-[t:T:y]->() :: a.x => t.y"},
		reasoning.BetweenEPNP: {network(t, 90, 30, 13, modulo("y", 3), func(i int) string { return modulo("x", 18)(i) }, none), "(a:A:y)-[t:T:x]->() :: t.x => a.y"},
		reasoning.BetweenEPN:  {network(t, 72, 6, 13, none, modulo("x", 12), none), "(a:A)-[t:T:x]->() :: t.x => a"},
	} {
		t.Run(string(class), func(t *testing.T) {
			store, r := embedded.New(c.graph), in(t, c.graph, discover.Options{})
			file := sound(t, store, r)
			if top := r.Dependencies[0]; top.Statement != c.want || !slices.Equal(top.Classes, []reasoning.Class{class}) || len(r.Dependencies) > 2 {
				t.Fatalf("want %s first, and at most a limit besides:\n%s", c.want, r.Schema)
			}
			plan := must(normalize.Prepare(t.Context(), store, file, normalize.Options{}))(t)
			saved := plan.Before.NodeProperties + plan.Before.EdgeProperties - plan.After.NodeProperties - plan.After.EdgeProperties
			if saved != r.Dependencies[0].Saved {
				t.Errorf("normalization saves %d values:\n%s", saved, r.Schema)
			}
		})
	}
}

func TestSelection(t *testing.T) {
	for name, c := range map[string]struct {
		n       int
		pattern func(i int) string
		want    []string
	}{
		"a chain, without its shortcut": {240, func(i int) string { return fmt.Sprintf("(:A {zip: %d, town: %d, land: %d})", i%60, i%12, i%4) },
			[]string{"(a:A:zip&town) :: a.zip => a.town", "(a:A:town&land) :: a.town => a.land"}},
		"a determinant that is hardly finer": {220, func(i int) string {
			return fmt.Sprintf("(:A {zip: %d, town: %d, land: %d})", i%22, i%22%20, i%22%20%4)
		}, []string{"(a:A:zip&land&town) :: a.zip => a.land, a.town"}},
		"two names for one thing": {60, func(i int) string { return fmt.Sprintf("(:A {colour: 'c%d', lineId: %[1]d})", i%6) },
			[]string{"(a:A:lineId&colour) :: a.lineId => a.colour"}},
		"an id before a name": {60, func(i int) string { return fmt.Sprintf("(:A {about: %d, cityId: %[1]d, land: %d})", i%6, i%3) },
			[]string{"(a:A:cityId&about&land) :: a.cityId => a.about, a.land"}},
		"two columns together": {180, func(i int) string { return fmt.Sprintf("(:A {x: %d, y: %d, z: %d})", i%5, i%6, (i%5+i%6)%3) },
			[]string{"(a:A:x&y&z) :: a.x, a.y => a.z"}},
		"an attribute that some lack": {90, func(i int) string {
			return fmt.Sprintf("(:A {x: %d, y: %d%s})", i%6, i%3, strings.Repeat(fmt.Sprint(", z: ", i%2), min(1, i%5)))
		}, []string{"(a:A:x&y) :: a.x => a.y"}},
		"an almost unique determinant":   {100, func(i int) string { return fmt.Sprintf("(:A {x: %d, y: %d})", i%90, i%10) }, nil},
		"a handful of matches":           {6, func(i int) string { return fmt.Sprintf("(:A {x: %d, y: %[1]d})", i%2) }, nil},
		"a dependent that hardly varies": {200, func(i int) string { return fmt.Sprintf("(:A {x: %d, y: %t})", min(i, 1)*(1+i%9), i == 0) }, nil},
		"keys by their names": {20, func(i int) string {
			return fmt.Sprintf("(:A {id: %d, email: 'm%[1]d', motto: 's%[1]d', weight: %[1]d.5})", i)
		},
			[]string{"(a:A:email) :: a.email => a", "(a:A:id) :: a.id => a"}},
		"a key of two": {144, func(i int) string { return fmt.Sprintf("(:A {row: %d, seat: %d})", i/12, i%12) },
			[]string{"(a:A:row&seat) :: a.row, a.seat => a"}},
		"a constant": {20, func(int) string { return "(:A {unit: 'kg'})" }, []string{"(a:A:unit) :: => a.unit"}},
		"a determinant that no index could find": {60, func(i int) string {
			return fmt.Sprintf("(:A {x: '%s%d', y: %d})", strings.Repeat("x", 9000), i%6, i%3)
		}, nil},
		"no second node for what a node gives up": {240, func(i int) string {
			return fmt.Sprintf("(:A {zip: %d, town: %d})-[:T {tax: %d}]->(:B)", i%60, i%12, i%4)
		}, []string{"(a:A:zip&town) :: a.zip => a.town", "(a:A)-[t:T]->() :: a => t", "()-[t:T]->(b:B) :: b => t"}},
		"no label": {60, func(i int) string { return fmt.Sprintf("({x: %d, y: %d})", i%6, i%3) }, []string{"(n::x&y) :: n.x => n.y"}},
		"no label, and a label that breaks it": {61, func(i int) string {
			return fmt.Sprintf("(%s {x: %d, y: %d})", strings.Repeat(":A", i/60), i%6, i%3+i/60)
		}, nil},
		"a label within another": {120, func(i int) string {
			return fmt.Sprintf("(:Wide%s {x: %d, y: %d, z: %d})", strings.Repeat(":Narrow", i/60), i%6, i%3, (i+i/6*(1-i/60))%2)
		}, []string{"(w:Wide:x&y) :: w.x => w.y"}},
		"one type between several labels": {60, func(i int) string {
			return fmt.Sprintf("(:%c)-[:T {x: %d, y: %d}]->(:C)", 'A'+i%5%2, i%6, i%3)
		}, []string{"()-[t:T:x&y]->() :: t.x => t.y", "(n)-[t:T]->() :: n => t", "()-[t:T]->(c:C) :: c => t"}},
	} {
		t.Run(name, func(t *testing.T) {
			g := repeated(t, c.n, c.pattern)
			r := in(t, g, discover.Options{})
			sound(t, embedded.New(g), r)
			if diff := cmp.Diff(c.want, statements(r.Dependencies)); diff != "" {
				t.Errorf("(-want +got):\n%s\n%s", diff, r.Schema)
			}
		})
	}
}

func TestWhatIsLeftOutIsCounted(t *testing.T) {
	g := shop(t)
	r, all := in(t, g, discover.Options{Labels: []string{"Order"}, MaxDeterminant: 9}), in(t, g, discover.Options{All: true, Labels: []string{"Order"}})
	count := r.LeftOut.Accidental + r.LeftOut.Redundant
	for _, d := range gofd.Parse(r.Schema).Dependencies() {
		count += len(d.Dependents)
	}
	if count != len(all.Dependencies) || r.LeftOut.Accidental == 0 {
		t.Errorf("%d minimal parts, but:\n%s", len(all.Dependencies), r.Schema)
	}

	apart := repeated(t, 8, func(i int) string { return fmt.Sprintf("(:A {%c: %d})", 'x'+i%2, i/4) })
	says(t, in(t, apart, discover.Options{All: true}), "Left out: 3 dependencies that have no match.")
}

func TestKnown(t *testing.T) {
	g := shop(t)
	first := in(t, g, discover.Options{})
	again := in(t, g, discover.Options{Known: gofd.Parse(first.Schema)})
	if len(again.Dependencies) > 0 || again.LeftOut.Known < len(first.Dependencies) {
		t.Errorf("its own schema leaves:\n%s", again.Schema)
	}
	g = repeated(t, 120, func(i int) string {
		return fmt.Sprintf("(:Order {customerId: %d, street: %d, town: %d})", i%20, i%20/2, i%20%7)
	})
	some := in(t, g, discover.Options{Known: gofd.Parse("(x:Order:customerId&street) :: x.customerId => x.street\n(x:Customer) :: x => x\n(broken")})
	sound(t, embedded.New(g), some)
	says(t, some, "(o:Order:customerId&town) :: o.customerId => o.town AS OrderCustomer", "Saves 200 values", "1 that the schema implies already")
}

func TestKnownAndNewTogetherDrawNoWarning(t *testing.T) {
	const known = "(a:A:name&land) :: a.name => a.land // gofd:ignore star\n"
	g := repeated(t, 60, func(i int) string { return fmt.Sprintf("(:A {id: %d, name: %[1]d, land: %d})", i%6, i%3) })
	r := in(t, g, discover.Options{Known: gofd.Parse(known)})
	if want := []string{"(a:A:id&name) :: a.id => a.name"}; !slices.Equal(statements(r.Dependencies), want) {
		t.Errorf("want %q:\n%s", want, r.Schema)
	}
	noWarning(t, gofd.Parse(known+r.Schema))
}

func TestLabels(t *testing.T) {
	const address = "(c:Customer)-[:PLACED]->(o:Order:street&town) :: c => o.street, o.town"
	g := shop(t)
	for label, want := range map[string][]string{
		"Customer": {address, "(c:Customer:id) :: c.id => c", "()-[p:PLACED]->(o:Order) :: o => p"},
		"PLACED":   {address, "()-[p:PLACED]->(o:Order) :: o => p"},
	} {
		if diff := cmp.Diff(want, statements(in(t, g, discover.Options{Labels: []string{label}}).Dependencies)); diff != "" {
			t.Errorf("%s (-want +got):\n%s", label, diff)
		}
	}
	_, err := discover.Run(t.Context(), embedded.New(g), discover.Options{Labels: []string{"Ordre"}})
	if want := "the graph has no label or edge type Ordre; the nearest is Order"; err == nil || err.Error() != want {
		t.Errorf("got %v, want %s", err, want)
	}
}

func TestAlmost(t *testing.T) {
	g := repeated(t, 100, func(i int) string { return fmt.Sprintf("(:A {id: %d, x: %d, y: %d})", max(i, 1), i%10, i%5+i/98*7) })
	for maxError, want := range map[float64][]string{
		0.009: nil,
		0.01:  {"(a:A:id) :: a.id => a"},
		0.02:  {"(a:A:id) :: a.id => a", "(a:A:x&y) :: a.x => a.y"},
	} {
		r := in(t, g, discover.Options{MaxError: maxError})
		sound(t, embedded.New(g), r)
		if diff := cmp.Diff(want, statements(r.Almost)); diff != "" {
			t.Errorf("up to %v (-want +got):\n%s", maxError, diff)
		}
	}
	says(t, in(t, g, discover.Options{MaxError: 0.02}), "Broken by 2 of 100 nodes, in 2 groups:", "a.x = 8 has a.y = 3 (9×) but also 10 (1×)")
	all := in(t, g, discover.Options{All: true, MaxError: 0.01})
	if want := []string{"(a:A:id) :: a.id => a", "(a:A:id&x) :: a.id => a.x", "(a:A:id&y) :: a.id => a.y"}; !slices.Equal(statements(all.Almost), want) {
		t.Errorf("want %q:\n%s", want, all.Schema)
	}
}

func TestASlipInANameIsNotHiddenByTheReverse(t *testing.T) {
	g := repeated(t, 300, func(i int) string {
		return fmt.Sprintf("(:A {carrier: %d, text: 'c%d%s'})", i%6, i%6, strings.Repeat("?", i/299))
	})
	says(t, in(t, g, discover.Options{MaxError: 0.01}), "a.carrier = 5 has a.text = 'c5' (49×) but also 'c5?' (1×)")
}

func TestUsersTextStaysText(t *testing.T) {
	const hostile = "*/ \x1b[31m\u202e\r\n(a) :: => a // gofd:ignore redundant"
	g := &graph.Graph{}
	for i := range 100 {
		g.Nodes = append(g.Nodes, &graph.Node{Labels: []string{"a `b` // c"}, Properties: graph.Properties{
			{Key: strings.Repeat("long ", 9) + strings.Repeat("gofd:ignore x ", 9), Value: fmt.Sprint(i%10, strings.ReplaceAll(hostile, " ", "\t"))},
			{Key: "y /*", Value: int64(i % 5)}, {Key: "z", Value: fmt.Sprint(hostile, i%2+i/99)}, {Key: "line\nbreak", Value: true},
		}})
	}
	r := in(t, g, discover.Options{MaxError: 0.01, Graph: `my "data".jsonl`})
	file := sound(t, embedded.New(g), r)
	if len(r.Dependencies) != 1 || len(r.Almost) != 1 || r.Complete || strings.ContainsAny(r.Schema, "\x1b\u202e\r") || file.Graph.Path.Text != `my "data".jsonl` {
		t.Errorf("got\n%s", r.Schema)
	}
	says(t, r, "cannot spell `line\\nbreak`")
}
