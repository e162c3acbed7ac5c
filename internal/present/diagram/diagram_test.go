package diagram

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/gofd-lang/gofd/gofd"
)

func parse(t testing.TB, source string) *gofd.File {
	t.Helper()
	file := gofd.Parse(source)
	for _, d := range file.Diagnostics {
		if d.Severity == gofd.Error {
			t.Fatalf("%s, in\n%s", d.Message, source)
		}
	}
	return file
}

func diagramOf(t testing.TB, source string) *Diagram {
	t.Helper()
	d, err := New(t.Context(), parse(t, source))
	if err != nil {
		t.Fatal(err)
	}
	return d
}

func normalized(t *testing.T, source string) *Diagram {
	t.Helper()
	d, _, err := Normalized(t.Context(), nil, parse(t, source))
	if err != nil {
		t.Fatal(err)
	}
	return d
}

// describe returns a line for each box, edge, remark and arrow.
func describe(d *Diagram) (lines []string) {
	remarks := d.remarks()
	for _, b := range d.boxes {
		line := strings.TrimSpace(b.stereotype() + " " + b.title)
		for g := b.group; g != nil; g = g.parent {
			line += " in " + g.name
		}
		lines = append(lines, line+" ["+joined(b.rows, ", ", b.rowText)+"]")
		for _, n := range remarks[b] {
			lines = append(lines, "  "+n.text)
		}
	}
	for _, e := range d.edges {
		source, target := e.ends[0], e.ends[1]
		lines = append(lines, strings.Join(strings.Fields(fmt.Sprintln(source.box.title, source, e.names, target, target.box.title)), " "))
	}
	for _, a := range d.arrows() {
		lines = append(lines, a.from.title+" to "+a.to.title+", "+a.rule.cite(a.rule.summary))
	}
	return lines
}

func TestWhatIsDrawn(t *testing.T) {
	const shop = `node A { k: STRING }
edge X (A 1..2) -> (C 1..4) { w: FLOAT }
edge Y (B 3..5) -> (C 2..*)
edge Back (C 0..1) -> (A 1)
edge Inside (A) -> (B) { v: FLOAT }
group Inner { A }
group Outer { Inner, B }
(a:A:k&l) :: a.k => a.l
(c:C)<-[x:X:w]-() :: c => x.w
(a:A)-[:X]->(c:C:z) :: a => c.z`
	for _, c := range []struct {
		name, source string
		fold         bool
		want         []string
	}{
		{"declarations", "type Id = INTEGER\nnode A { k: Id, l?: LIST<DATE> }\nedge T (A 1..3) -> (B) { w: FLOAT }\nedge H (buyer: A 0..1, item: B)", false,
			[]string{"A [k: Id, l?: LIST<DATE>]", "hyper-edge H []", "B []", "edge T [w: FLOAT]", "A 1..3 [T] 0..* B", "H 1 [BUYER] 0..1 A", "H 1 [ITEM] 0..* B"}},
		{"scopes alone, and an unlabelled end on the one edge that fits", "(a:A)-[e:T:w]->() :: a => e.w\n(a:A)-[:T]->(b:B) :: a => b", false,
			[]string{"A []", "B []", "  line 2: (a:A)-[:T]->(b:B) :: a ⇒ b", "edge T [w]", "A [T] B", "A to T, line 1, CAN REPEAT: A ⇒ w", "A to B, line 2: A ⇒ B"}},
		{"an unlabelled end that fits two edges", "edge T (A) -> (B)\nedge T (A) -> (C)\n(a:A)-[e:T]->() :: a => e", false,
			[]string{"A []", "B []", "C []", "any node []", "A 0..* [T] 0..* B", "A 0..* [T] 0..* C", "A 0..1 [T] any node"}},
		{"a key closes a dependency", "(a:A:k) :: a.k => a\n(a:A:k&l) :: a.k => a.l\n(a:A:l&m) :: a.l => a.m", false,
			[]string{"A [k {key}, l, m]", "  line 2: k ⇒ l", "  line 3, CAN REPEAT: l ⇒ m"}},
		{"a maximum of 1 closes a dependency", "edge T (A 0..1) -> (B)\n(a:A)-[e:T:w]->(:B) :: a => e.w", false,
			[]string{"A []", "B []", "edge T [w]", "A 0..1 [T] 0..* B", "A to T, line 2: A ⇒ w"}},
		{"several keys", "(a:A:k&l) :: a.k, a.l => a\n(a:A:l&m) :: a.m, a.l => a\n(a:A:k&l) :: a.l, a.k => a", false,
			[]string{"A [k {key1}, l {key1 key2}, m {key2}]"}},
		{"a key of only some nodes is not marked", "(a:A:k&l) WHERE a.l = 1 :: a.k => a\n(a:A:m&l) :: a.m => a", false,
			[]string{"A [k, l, m]", "  line 1: WHERE a.l = 1 :: k ⇒ A", "  line 2: m ⇒ A"}},
		{"a limit on only some edges is no multiplicity", "(a:A)-[e:T:w]->(:B) :: a => e", false,
			[]string{"A []", "B []", "edge T [w]", "A [T] B", "A to T, line 1: A ⇒ T"}},
		{"a limit keeps the declared minimum", "edge T (A 1..*) -> (B)\n(:A)-[e:T]->(b:B) :: b => e\n(a:A)-[e:T]->(:B) :: a => e", false,
			[]string{"A []", "B []", "A 1 [T] 0..1 B"}},
		{"requirements and functions", "(a:A)-[:T]->(b:B:id) REQUIRE a.b = b.id\n(a:A:b) :: a.b => labels(a)", false,
			[]string{"A [b, labels()]", "  line 1: (a:A)-[:T]->(b:B) REQUIRE a.b = b.id", "  line 2: b ⇒ labels()", "B [id]", "A [T] B", "A to B, line 1: REQUIRE"}},
		{"two labels", "node A { k: DATE }\n(a:B&A:k) :: a.k => a\n(a:A&B:l) :: => a.l", false,
			[]string{"A [k: DATE]", "B & A [k: DATE {key}, l]", "  line 3: ⇒ l"}},
		{"groups", strings.Split(shop, "\n(")[0], false,
			[]string{"A in Inner in Outer [k: STRING]", "C []", "edge X [w: FLOAT]", "B in Outer []", "edge Inside in Outer [v: FLOAT]",
				"A 1..2 [X] 1..4 C", "B 3..5 [Y] 2..* C", "C 0..1 [Back] 1 A", "A 0..* [Inside] 0..* B"}},
		{"folded", shop, true,
			[]string{"C [z]", "  line 10: (a:A)-[:X]->(c:C) :: a ⇒ c.z", "group Outer [A, B]", "  repeats in 1 statement",
				"Outer 1..5 [X Y] 1..* C", "C 0..1 [Back] 1 Outer", "C to Outer, line 9, CAN REPEAT: C ⇒ w", "Outer to C, line 10: A ⇒ z"}},
	} {
		t.Run(c.name, func(t *testing.T) {
			d := diagramOf(t, c.source)
			if c.fold {
				d.Fold()
			}
			if diff := cmp.Diff(c.want, describe(d)); diff != "" {
				t.Error(diff)
			}
		})
	}
}

func TestNormalizedWithoutDeclarations(t *testing.T) {
	got := describe(normalized(t, "(p:Parcel:zip&town&kg) :: p.zip => p.town AS Area VIA TO"))
	if diff := cmp.Diff([]string{"Area [zip {key}, town]", "Parcel [kg]", "Parcel 0..1 [TO] Area"}, got); diff != "" {
		t.Error(diff)
	}
}

func TestLimits(t *testing.T) {
	repeat := func(n int, format string) string {
		var b strings.Builder
		for i := range n {
			fmt.Fprintf(&b, format, i)
		}
		return b.String()
	}
	for source, want := range map[string]string{
		repeat(maxStatements+1, "(a:A%d:k) :: a.k => a\n"): "1001 statements, and the limit is 1000",
		repeat(maxDeclarations+1, "node A%d\n"):            "2001 declarations, and the limit is 2000",
	} {
		if _, err := New(t.Context(), parse(t, source)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
	for source, want := range map[string]string{
		repeat(maxBoxes+1, "node A%d\n"):            "201 boxes, and the limit is 200",
		repeat(maxLines+1, "edge E%d (A) -> (B)\n"): "301 lines, and the limit is 300",
	} {
		d := diagramOf(t, source+"group G { A, B, "+repeat(9, "A%d, ")+"}")
		if _, err := d.SVG(); err == nil || !strings.Contains(err.Error(), strings.SplitN(want, " ", 2)[1]) {
			t.Errorf("got %v, want %s", err, want)
		}
		d.Fold()
		if _, err := d.SVG(); err != nil {
			t.Errorf("folded: %v", err)
		}
	}
}

func TestPlacesOfANormalizedSchema(t *testing.T) {
	const source = "node Parcel { id: STRING, zip: STRING, town: STRING }\n(p:Parcel:zip&town) :: p.zip => p.town AS Area"
	picture, _ := normalized(t, source).Preview(t.Context())
	svg, places := picture.SVG, picture.Places
	got := map[string]string{}
	for _, g := range elements(t, svg)["g"] {
		if g.get("data-place") != "" {
			span := places[int(g.number("data-place"))]
			got[g.Children[0].Text] = source[span.Start:span.End]
		}
	}
	if diff := cmp.Diff(map[string]string{
		"Parcel": strings.Split(source, "\n")[0], "id: STRING": "id: STRING",
		"Area": "zip: STRING", "zip: STRING": "zip: STRING", "town: STRING": "town: STRING",
	}, got); diff != "" {
		t.Error(diff)
	}
}

// The manual shows the schema and its picture.
func TestManual(t *testing.T) {
	source := read(t, "testdata/courier.gofd")
	if !strings.Contains(read(t, "../../../docs/diagrams.md"), source) {
		t.Error("docs/diagrams.md does not have testdata/courier.gofd")
	}
	// Not the coordinates, whose last digit can differ between processors.
	texts := func(svg string) string {
		return joined(elements(t, svg)["text"], "\n", func(e *element) string { return e.Text })
	}
	if svg, _ := diagramOf(t, source).SVG(); texts(svg) != texts(read(t, "../../../docs/images/diagram.svg")) {
		t.Error("run: gofd diagram internal/present/diagram/testdata/courier.gofd --out docs/images/diagram.svg")
	}
}

func TestACancelledPreviewIsNotLaidOut(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if picture, err := diagramOf(t, "node A").Preview(ctx); !errors.Is(err, context.Canceled) || picture.SVG != "" {
		t.Errorf("got %+v, %v", picture, err)
	}
}
