package diagram

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/gofd-lang/gofd/graph"
	"github.com/gofd-lang/gofd/internal/testing/datasets"
	"github.com/gofd-lang/gofd/normalize/discover"
	"github.com/gofd-lang/gofd/normalize/embedded"
)

var seeds = flag.Int("seeds", 25, "how many random schemas to lay out")

func checkGeometry(t *testing.T, d *Diagram, source string) {
	t.Helper()
	for _, folded := range []bool{false, true} {
		if folded && len(d.groups) == 0 {
			return
		}
		if folded {
			d.Fold()
		}
		svg, err := d.SVG()
		if err != nil {
			t.Fatalf("%v, in\n%s", err, source)
		}
		if faults := collisions(elements(t, svg)); len(faults) > 0 {
			t.Fatalf("folded %v: %s, in\n%s", folded, strings.Join(faults, "; "), source)
		}
	}
}

func checkFiles(t *testing.T, patterns ...string) {
	for _, pattern := range patterns {
		paths, _ := filepath.Glob(pattern)
		if len(paths) == 0 {
			t.Fatalf("no file matches %s", pattern)
		}
		for _, path := range paths {
			t.Run(filepath.Base(path), func(t *testing.T) {
				source := read(t, path)
				checkGeometry(t, diagramOf(t, source), path)
				checkGeometry(t, normalized(t, source), path+", normalized")
			})
		}
	}
}

func read(t *testing.T, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func TestNothingOverlaps(t *testing.T) { checkFiles(t, "testdata/*.gofd", "../../../examples/*.gofd") }

func TestNothingOverlapsInPublicSchemas(t *testing.T) {
	checkFiles(t, filepath.Join(datasets.Dir(t), "scenarios", "*.gofd"))
}

func TestNothingOverlapsInNorthwindAsDiscovered(t *testing.T) {
	g, err := graph.ReadFiles(filepath.Join(datasets.Dir(t), "scenarios", "northwind.jsonl"))
	if err != nil {
		t.Fatal(err)
	}
	found, err := discover.Run(t.Context(), embedded.New(g), discover.Options{Types: true, MaxDeterminant: 2})
	if err != nil {
		t.Fatal(err)
	}
	after, caveat, err := Normalized(t.Context(), embedded.New(g), parse(t, found.Schema))
	if err != nil || caveat != "" {
		t.Fatal(err, caveat)
	}
	checkGeometry(t, diagramOf(t, found.Schema), found.Schema)
	checkGeometry(t, after, "its plan")
}

func TestUnconnectedPartsArePacked(t *testing.T) {
	source := "group G { N0 }\n"
	for i := range 40 {
		source += fmt.Sprintf("node N%d\n", i)
	}
	svg, _ := diagramOf(t, source).SVG()
	if size := elements(t, svg)["svg"][0].area(); size.w > 3*size.h {
		t.Errorf("the picture is %v by %v", size.w, size.h)
	}
}

func TestNothingOverlapsInRandomSchemas(t *testing.T) {
	for seed := range *seeds {
		t.Run(strconv.Itoa(seed), func(t *testing.T) {
			r := rand.New(rand.NewPCG(uint64(seed), 0))
			source := randomSchema(r, 1+r.IntN(9), r.IntN(14))
			checkGeometry(t, diagramOf(t, source), source)
		})
	}
}

func randomSchema(r *rand.Rand, nodes, edges int) string {
	var b strings.Builder
	pick := func(from ...string) string { return from[r.IntN(len(from))] }
	name := func(i int) string { return pick("N", "A_rather_long_name_", "取引先の名前") + strconv.Itoa(i) }
	count := func() string { return pick("", "1", "0..1", "1..*", "100..20000") }
	labels := make([]string, nodes)
	for i := range labels {
		labels[i] = name(i)
		fmt.Fprintf(&b, "node %s%s\n", labels[i], pick("", " { a: STRING, 郵便番号?: LIST<FLOAT> }"))
		fmt.Fprintln(&b, strings.ReplaceAll(pick("", "(n:@:a) :: n.a => n", "(n:@:a&b&c) WHERE n.c = 1 :: n.b => n.a", "(n:@) REQUIRE n.a = 'x'"), "@", labels[i]))
	}
	for i := range edges {
		edge, from, to := "E"+name(i), pick(labels...), pick(labels...)
		if r.IntN(8) == 0 {
			fmt.Fprintf(&b, "edge %s (x: %s %s, y: %s, z: %s)\n", edge, from, count(), to, pick(labels...))
			continue
		}
		fmt.Fprintf(&b, "edge %s (%s %s) -> (%s %s)%s\n", edge, from, count(), to, count(), pick("", "", " { w: FLOAT }"))
		if r.IntN(3) == 0 {
			fmt.Fprintf(&b, "(s:%s:a)-[e:%s:w]->(t:%s:b) :: %s\n", from, edge, to, pick("s => e.w", "e.w => t.b", "s.a => t.b", "s, t => e"))
		}
	}
	for i := range r.IntN(2) * r.IntN(nodes/2+1) {
		members := min(len(labels), 1+r.IntN(3))
		group := "G" + name(i)
		fmt.Fprintf(&b, "group %s { %s }\n", group, strings.Join(labels[:members], ", "))
		labels = append(labels[members:], group)
	}
	return b.String()
}

func BenchmarkSVG(b *testing.B) {
	for _, nodes := range []int{10, 40, 100} {
		d := diagramOf(b, randomSchema(rand.New(rand.NewPCG(1, 0)), nodes, nodes*5/4))
		b.Run(fmt.Sprintf("boxes=%d,lines=%d", len(d.boxes), len(d.wires())), func(b *testing.B) {
			for b.Loop() {
				if _, err := d.SVG(); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
