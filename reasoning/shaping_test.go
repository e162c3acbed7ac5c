package reasoning_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/shaping"
	"github.com/gofd-lang/gofd/reasoning"
)

func TestWhatShapesIsNeverNeedless(t *testing.T) {
	const kept = `(a:A:k&l) :: a.k => a.l INTO (:L)
(a:A:k&l) :: a.k => a.l INTO (:M)
(a:A:k&l&m) :: a.k, a.l => a.m, a.l AS Parent
(a:A:m) :: a.m FROM Parent
(a:A:k) WHERE a.k = 1 :: EACH a.k
(a:A)-[e:T:k]->(b:B) :: e => e.k INTO (b)
`
	if fixed, _, err := reasoning.FixAll(t.Context(), "(a:A:k&l) :: a.k => a.l\n"+kept); err != nil || fixed != kept {
		t.Errorf("got %v and\n%s", err, fixed)
	}
}

func TestAFromElsewhereKeepsItsParent(t *testing.T) {
	var cache reasoning.Cache
	const same = "(a:A:k&l) :: a.k => a.l\n(a:A:k&l) :: a.k => a.l AS P\n"
	for _, c := range []struct {
		more string
		line int
	}{{"", 2}, {"(b:B:m) :: b.m FROM P", 1}, {"", 2}} {
		file := gofd.Parse(same + c.more)
		found, err := cache.Check(t.Context(), file)
		i := slices.IndexFunc(found, func(d gofd.Diagnostic) bool { return d.Code == "redundant" })
		if err != nil || i < 0 {
			t.Fatal(found, err)
		}
		if line, _ := file.Position(found[i].Span.Start); line != c.line {
			t.Errorf("with %q, line %d is redundant", c.more, line)
		}
	}
}

func hintsOf(t *testing.T, text string) []gofd.Diagnostic {
	t.Helper()
	found, err := reasoning.Check(t.Context(), gofd.Parse(text))
	if err != nil || slices.ContainsFunc(found, func(d gofd.Diagnostic) bool { return d.Severity == gofd.Error }) {
		t.Fatalf("%s gives %+v, %v", text, found, err)
	}
	return slices.DeleteFunc(found, func(d gofd.Diagnostic) bool { return !shaping.IsHint(d) })
}

// In each schema, «old|new» is what the hints change.
var hinted = map[string]string{
	"a chain with a fork": `
(l:Line:zip&city) :: l.zip => l.city« FROM Customer»
(l:Line:orderID&date&customer_id&shipper) :: l.orderID => l.date, l.customer_id, l.shipper« AS Order» VIA OF; // note
(l:Line:customer_id&zip) :: l.customer_id => l.zip« AS Customer FROM Order»
(l:Line:shipper) :: l.shipper AS Shipper« FROM Order»`,
	"the nearest parent": `
(l:Line:a&b&c) :: l.a => l.b, l.c INTO (:A)
(l:Line:b&c) :: l.b => l.c AS B« FROM A»
(l:Line:c&d) :: l.c => l.d« FROM B»`,
	"on edges": `
()-[e:SOLD:a&b]->() :: e.a => e.b« AS A»
(:Shop)-[x:SOLD:b&c]->() :: x.b => x.c« FROM A»`,
	"a name that is taken": `
(o:Order:orderID&b) :: o.orderID => o.b« AS OrderID»
(o:Order:b&c) :: o.b => o.c« FROM OrderID»`,
	"other holders": `
(l:Line:a&b) :: l.a => l.b
(l:Item:b&c) :: l.b => l.c
(l:Line:k&m&n) WHERE l.k = 1 :: l.m => l.n
(l:Line:n&o) :: l.n => l.o`,
	"two keys of one thing": `
(l:Line:a&b) :: l.a => l.b
(l:Line:a&b) :: l.b => l.a`,
	"a cycle": `
(l:Line:a&b) :: l.a => l.b
(l:Line:b&c) :: l.b => l.c
(l:Line:c&a) :: l.c => l.a`,
	"a key makes no node": `
(l:Line:a) :: l.a => l
(l:Line:b&c) :: l.b => l.c
(l:Line:a&b) :: l.a => l.b`,
	"silenced": `
(l:Line:a&b) :: l.a => l.b
(l:Line:b&c) :: l.b => l.c // gofd:ignore star`,
	"a second node, in a chain": `
(c:Customer:id) :: c.id => c
(l:Line:orderID&customerID) :: l.orderID => l.customerID AS Order
(l:Line:customerID&zip) :: l.customerID => l.zip /* as */ «AS Buyer|INTO (:Customer:id)» VIA BY« FROM Order»
(l:Line:zip&city) :: l.zip => l.city« FROM Customer»
(l:Line:tier) :: l.tier FROM «Buyer|Customer»`,
	"a key of two parts": `
(r:Region:country&code) :: r.country, r.code => r
(p:Port:code&country&tax) :: p.code, p.country => p.tax« INTO (:Region)»`,
	"keys that say nothing": `
(p:Press:name) :: p.name => p
(b:Book:name&x) :: b.name => b.x
(a:A:ref) :: a.ref => a
(b:B:ref) :: b.ref => b
(c:C:ref&x) :: c.ref => c.x`,
	"a second key": `
node Product { productID: INTEGER }
()-[e:ORDERS:productID]->(p:Product) :: p => e.productID« INTO (p)»« VIA T|»
()-[e:LIKES:productID]->(p:Product) :: p => e.productID AS liked
()-[e:RATES:stars]->(p:Product) :: p => e.stars`,
}

func beforeAndAfter(marked string) (before, after string) {
	for i, piece := range strings.Split(strings.ReplaceAll(marked, "»", "«"), "«") {
		was, becomes, replaces := strings.Cut(piece, "|")
		switch {
		case i%2 == 0:
			was, becomes = piece, piece
		case !replaces:
			was, becomes = "", piece
		}
		before, after = before+was, after+becomes
	}
	return before, after
}

func TestHintsEndAtOneSchemaInAnyOrder(t *testing.T) {
	for name, marked := range hinted {
		t.Run(name, func(t *testing.T) {
			before, after := beforeAndAfter(marked)
			want, _ := gofd.Format(after)
			same := func(how, text string) {
				t.Helper()
				if got, err := gofd.Format(text); err != nil || got != want {
					t.Errorf("%s: %v %s", how, err, cmp.Diff(want, got))
				}
			}
			all, _, err := shaping.Follow(t.Context(), before, reasoning.Check)
			if err != nil {
				t.Fatal(err)
			}
			same("all at once", all)
			for choice := range 6 {
				text := before
				for found := hintsOf(t, text); len(found) > 0; found = hintsOf(t, text) {
					if text, err = gofd.ApplyEdits(text, found[choice%len(found)].Fixes[0].Edits); err != nil {
						t.Fatal(err)
					}
				}
				same(fmt.Sprint("in order ", choice), text)
			}
			if fixed, _, _ := reasoning.FixAll(t.Context(), before); strings.Count(fixed, "FROM")+strings.Count(fixed, "INTO") > strings.Count(before, "FROM")+strings.Count(before, "INTO") {
				t.Errorf("a hint was followed unasked:\n%s", fixed)
			}
		})
	}
}

func TestHintsOfALongChain(t *testing.T) {
	const length = 2000
	var text strings.Builder
	for i := range length {
		fmt.Fprintf(&text, "(l:Line:k%d&k%d) :: l.k%[1]d => l.k%[2]d\n", i, i+1)
	}
	chained, fixes, err := shaping.Follow(t.Context(), text.String(), reasoning.Check)
	if file := gofd.Parse(chained); err != nil || fixes != length-1 || len(file.Diagnostics) > 0 || file.Parent(file.Statements[length-1]) != file.Statements[length-2] {
		t.Errorf("%d fixes, %v", fixes, err)
	}
	if found := hintsOf(t, text.String()+"(m:More:k) :: m.k => m"); len(found) > 0 {
		t.Errorf("past the limit there are %d hints", len(found))
	}
}
