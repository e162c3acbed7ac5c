package diagram

import (
	"fmt"
	"math"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/gofd-lang/gofd/gofd"
)

func TestOpenIsNotToldByColourAlone(t *testing.T) {
	svg, _ := diagramOf(t, "(a:A:k) :: a.k => a\n(a:A:k&l) :: a.k => a.l\n(a:A:l&m) :: a.l => a.m").SVG()
	var got []string
	for _, g := range elements(t, svg)["g"] {
		if strings.HasPrefix(g.get("class"), "rule") {
			line, tag := g.Children[1], g.Children[len(g.Children)-1]
			got = append(got, fmt.Sprintf("%s width %s dashes %q", tag.Text, line.get("stroke-width"), line.get("stroke-dasharray")))
		}
	}
	if diff := cmp.Diff([]string{`2 width 1.2 dashes "4 3"`, `3! width 2.6 dashes ""`}, got); diff != "" {
		t.Error(diff)
	}
}

func TestContrast(t *testing.T) {
	luminance := func(hex string) float64 {
		var rgb [3]uint8
		if _, err := fmt.Sscanf(hex, "#%02x%02x%02x", &rgb[0], &rgb[1], &rgb[2]); err != nil {
			t.Fatal(err)
		}
		sum := 0.05
		for i, weight := range []float64{0.2126, 0.7152, 0.0722} {
			sum += weight * math.Pow((float64(rgb[i])/255+0.055)/1.055, 2.4)
		}
		return sum
	}
	for _, ground := range []colour{paper, stripe, header} {
		for _, text := range []colour{ink, muted, accent, alarm} {
			if light, dark := luminance(ground.light)/luminance(text.light), luminance(text.dark)/luminance(ground.dark); min(light, dark) < 4.5 {
				t.Errorf("%s on %s has a contrast of %.1f in light and %.1f in dark, and WCAG asks for 4.5", text.name, ground.name, light, dark)
			}
		}
	}
}

func TestTextStaysText(t *testing.T) {
	const name, shown = "<a x='1'>\"&]]>#35;\\N\x1b\u202e\uffff`", `<a x='1'>"&]]>#35;\N\u001b\u202e\uffff` + "`"
	d := diagramOf(t, strings.ReplaceAll("node @ { @: ANY }\nedge `E"+gofd.QuoteName(name)[1:]+" (@) -> (B)\ngroup `G"+gofd.QuoteName(name)[1:]+" { @ }\n"+
		"(a:@:@)-->(b:B) WHERE a.@ = '</text>' :: a.@ => b", "@", gofd.QuoteName(name)))

	svg, _ := d.SVG()
	all := elements(t, svg)
	for _, want := range []string{shown, "E" + shown, "G" + shown} {
		if !slices.ContainsFunc(all["text"], func(e *element) bool { return e.Text == want }) {
			t.Errorf("the SVG does not show %s", want)
		}
	}
	if len(all["a"]) > 0 {
		t.Error("a name became an element")
	}
	if want := `<b>&lt;a x=&#39;1&#39;&gt;&#34;&amp;&#93;&#93;&gt;#35;\\N\\u001b`; !strings.Contains(d.DOT(), want) || strings.Contains(d.DOT(), "<a") {
		t.Errorf("want %s, in\n%s", want, d.DOT())
	}
	for _, quoted := range regexp.MustCompile(`"(.*)"`).FindAllStringSubmatch(d.Mermaid(), -1) {
		if bare := regexp.MustCompile(`</?b>|<br>|#\d+;`).ReplaceAllString(quoted[1], ""); strings.ContainsAny(bare, "<>\"&#;\\`[]|") {
			t.Errorf("Mermaid would read markup in %s", quoted[0])
		}
	}
	if !strings.Contains(d.Mermaid(), "#60;a x='1'#62;#34;#38;#93;#93;#62;#35;35#59;") {
		t.Errorf("the name is not in\n%s", d.Mermaid())
	}
}

func TestMermaid(t *testing.T) {
	got := diagramOf(t, "node A { `$$x$$`: DATE, `direction TB`: DATE, `fa:fa-x`: DATE }\nedge S (A 1) -> (A)\nedge T (A) -> (A)").Mermaid()
	const want = `---
config:
  flowchart:
    wrappingWidth: 480
---
flowchart TB
  n1["<b>A</b><br>────────<br>#36;#8288;#36;#8288;x#36;#8288;#36;#8288;: DATE<br>direction#32;TB: DATE<br>fa#58;#8288;fa#45;x: DATE"]
  n1 --- loop1(["S<br>from A 1<br>to A 0..#42; "]) --> n1
  n1 --- loop2(["T<br>from A 0..#42;<br>to A 0..#42; "]) --> n1
`
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}

func TestWrap(t *testing.T) {
	for text, want := range map[string][]string{
		"WHERE a.k = 1 REQUIRE a.l = 2":    {"WHERE a.k = 1", "REQUIRE a.l = 2"},
		"(a:Parcel)<-[:HOLDS]-(v:Van)":     {"(a:Parcel)<-[:HOLDS]-", "(v:Van)"},
		"一二三四五六七八九十一二三":                    {"一二三四五六七八九十一二", "三"},
		"twenty-four columns long and one": {"twenty-four columns long", "and one"},
	} {
		if diff := cmp.Diff(want, wrap(text, 24)); diff != "" {
			t.Error(diff)
		}
	}
	if lines := wrap(strings.Repeat("word ", 1000), 24); len(lines) != noteLines || !strings.HasSuffix(lines[noteLines-1], "…") {
		t.Errorf("a long text gives %q", lines)
	}
}
