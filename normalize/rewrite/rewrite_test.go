package rewrite_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/gofd-lang/gofd/internal/cypher/parse"
	"github.com/gofd-lang/gofd/internal/testing/graphtest"
	"github.com/gofd-lang/gofd/normalize/migration"
	"github.com/gofd-lang/gofd/normalize/rewrite"
)

const (
	shop = `(c:Customer {id: 1})-[:PLACED]->(o:Order {id: 1, customer: 1, zip: 1, town: 'Aby'})-[:LINE {item: 1, price: 2, count: 3, day: 4}]->(:Product {id: 1})`

	places = "(o:Order:zip&town) :: o.zip => o.town AS Place VIA SHIPS_TO"
	prices = "()-[l:LINE:item&price]->() :: l.item => l.price AS Price VIA AT"
	days   = "(o:Order)-[l:LINE:day]->() :: o => l.day"
	buyers = "(o:Order:customer) :: o.customer INTO (:Customer:id) VIA <-PLACED"
)

func shopMigration(t testing.TB, schema string) []*migration.Migration {
	return []*migration.Migration{migrationOf(t, shop, schema, true)}
}

// The tests on Neo4j show that a rewrite is right. These show that it is what a person would write.
func TestText(t *testing.T) {
	for _, c := range []struct{ schema, old, want string }{
		{places, "MATCH (o:Order {town: $town}) RETURN o.id, o.zip",
			"MATCH (o:Order)-[:SHIPS_TO]->(place:Place {town: $town}) RETURN o.id, place.zip AS `o.zip`"},
		{places, "match (o:Order {id: 1, zip: 2})-->(p) // why\n  with o, count(p) as n\n  return o.town as town, n",
			"match (o:Order {id: 1})-[edge WHERE NOT edge:SHIPS_TO]->(p), (o)-[:SHIPS_TO]->(place:Place {zip: 2}) // why\n  with o, place, count(p) as n\n  return place.town as town, n"},
		{places, "MATCH (place:Order) RETURN place.town AS t", "MATCH (place:Order)-[:SHIPS_TO]->(place2:Place) RETURN place2.town AS t"},
		{places, "MATCH (a:Order), (b:Order) WHERE a.zip = b.zip RETURN a.id",
			"MATCH (a:Order)-[:SHIPS_TO]->(place:Place), (b:Order) MATCH (b)-[:SHIPS_TO]->(place2:Place) WHERE place.zip = place2.zip RETURN a.id"},
		{places, "MATCH (o:Order {zip: /* lost? */ 1}) RETURN o.id", "/* lost? */\nMATCH (o:Order)-[:SHIPS_TO]->(:Place {zip: 1}) RETURN o.id"},
		{places, "EXPLAIN CYPHER 25 MATCH (o:Order) FILTER o.zip = 1 LET t = o.town RETURN t",
			"EXPLAIN CYPHER 25 MATCH (o:Order)-[:SHIPS_TO]->(place:Place) FILTER place.zip = 1 LET t = place.town RETURN t"},
		{prices, "MATCH (p:Product)<-[l:LINE {count: 3}]-(o) RETURN sum(l.price * l.count) AS total",
			"MATCH (p:Product)<-[:TGT_LINE]-(l:LINE {count: 3})<-[:SRC_LINE]-(o), (l)-[:AT]->(price:Price) RETURN sum(price.price * l.count) AS total"},
		{prices, "MATCH (o:Order)-[:LINE]-(p) RETURN p.id", "MATCH (o:Order)-[:SRC_LINE]->(:LINE)-[:TGT_LINE]->(p) RETURN p.id"},
		{prices, "MATCH ()-[l:LINE]->() SET l.count = 1", "MATCH ()-[:SRC_LINE]->(l:LINE)-[:TGT_LINE]->() SET l.count = 1"},
		{days, "MATCH (o)-[l:LINE]->() RETURN l.day AS day", "MATCH (o)-[l:LINE]->() RETURN o.day AS day"},
		{buyers, "MATCH (c:Customer)-[:PLACED]->(o:Order) RETURN o.customer AS id", "MATCH (c:Customer)-[:PLACED]->(o:Order) RETURN c.id AS id"},
		{buyers, "MATCH (o:Order {customer: 1}) RETURN o.id", "MATCH (o:Order)<-[:PLACED]-(:Customer {id: 1}) RETURN o.id"},
	} {
		all := shopMigration(t, c.schema)
		if q := one(t, all, rewrite.Options{}, c.old); q.Rewritten != c.want {
			t.Errorf("%s\nis %s %+v as\n%s\nwant\n%s", c.old, q.Verdict, q.Reasons, q.Rewritten, c.want)
		}
		if q := one(t, all, rewrite.Options{}, c.want); q.Verdict != rewrite.Unchanged {
			t.Errorf("a second run makes of %s: %+v", c.want, q)
		}
		if strings.Contains(c.old, "/*") {
			continue
		}
		onward := one(t, all, rewrite.Options{}, result(one(t, all, rewrite.Options{BothShapes: true}, c.old)))
		if !slices.Equal(strings.Fields(result(onward)), strings.Fields(c.want)) {
			t.Errorf("by way of both shapes, %s\nbecomes\n%s", c.old, result(onward))
		}
	}
}

func TestVerdicts(t *testing.T) {
	for _, c := range []struct{ schema, query, want, at string }{
		{places, "MATCH (c:Customer) RETURN c, c.town", "unchanged", ""},
		{places, "MATCH (o:Order)-[:SHIPS_TO]->(p) RETURN o, p.town", "unchanged", ""},
		{places, "MATCH (o:Order) WITH {town: o.id} AS o RETURN o.town", "unchanged", ""},
		{places, "MATCH (o:Order) SET o.paid = true", "unchanged", ""},
		{places, "CREATE INDEX FOR (o:Order) ON o.id", "unchanged", ""},
		{places, "CREATE INDEX FOR (p:Place) ON p.town", "unchanged", ""},
		{places, "RETURN apoc.text.join(['a'], ',')", "unchanged", ""},
		{places, "MATCH (c:Customer RETURN c.id", "unchanged", ""},
		{days, "MATCH (o:Order) RETURN o.day", "unchanged", ""},
		{buyers, "MATCH (c:Customer)-[:PLACED]->(o:Order) RETURN count(*)", "unchanged", ""},

		{places, "MATCH (o:Order) RETURN o.id, o", "returned-object", "o"},
		{places, "MATCH (o:Order) RETURN *", "returned-object", "*"},
		{prices, "MATCH p = ()-[:LINE]->() RETURN p", "returned-object", "p"},
		{places, "MATCH (o:Order)-[:SHIPS_TO]->(p) RETURN o.town", "mixed-shapes", "o.town"},
		{places, "CREATE (:Order {zip: 1, town: 'a'})-[:SHIPS_TO]->(:Place)", "mixed-shapes", "zip: 1"},
		{places, "MATCH (o:Order {id: 1}) SET o.town = 'Bby'", "shared-value", "o.town = 'Bby'"},
		{places, "CREATE (:Order {id: 2})", "breaks-assumption", "(:Order {id: 2})"},
		{places, "MATCH (o:Order) REMOVE o.zip", "breaks-assumption", "o.zip"},
		{places, "MATCH (o:Order) SET o:Paid", "breaks-assumption", "o:Paid"},
		{places, "MATCH (c:Customer) SET c.town = 'a'", "breaks-assumption", "c.town = 'a'"},
		{buyers, "MATCH (c:Customer) DETACH DELETE c", "into-target", "c"},
		{buyers, "MATCH (c:Customer) SET c.id = 2", "into-target", "c.id = 2"},
		{buyers, "MATCH ()-[p:PLACED]->() DELETE p", "into-target", "p"},
		{places, "CALL db.index.fulltext.queryNodes('towns', 'a') YIELD node RETURN 1", "opaque", "db.index.fulltext.queryNodes"},
		{places, "MATCH (o:Order) RETURN apoc.convert.toJson(o) AS j", "opaque", "apoc.convert.toJson"},
		{places, "RETURN apoc.cypher.runFirstColumnSingle('RETURN 1', {}) IS NULL", "opaque", "apoc.cypher.runFirstColumnSingle"},
		{places, "MATCH (o:Order) USING INDEX o:Order(zip) WHERE o.zip = 1 RETURN o.id", "opaque", "USING INDEX o:Order(zip)"},
		{places, "MATCH (o:$($label)) RETURN o.id", "opaque", "$($label)"},
		{places, "CREATE INDEX FOR (o:Order) ON o.town", "opaque", "town"},
		{places, "SHOW CONSTRAINTS", "opaque", "SHOW"},
		{places, "USE other MATCH (o:Order) RETURN o.zip", "opaque", "USE other"},
		{prices, "MATCH ()-[l:LINE]->() RETURN elementId(l)", "opaque", "elementId(l)"},
		{prices, "MATCH ()-[l:LINE]->() RETURN l.count ORDER BY l", "opaque", "l"},
		{places, "MATCH (a:Customer), (b:Product) RETURN length(shortestPath((a)-[*]-(b)))", "opaque", "-[*]-"},
		{places, "MATCH (o:Order) RETURN [o, {zip: 1}][$i].zip", "opaque", "[o, {zip: 1}][$i]"},
		{places, "CREATE INDEX Place FOR (o:Order) ON o.town", "opaque", "town"},
		{places, "MATCH (o:Order) RETURN o NEXT { RETURN * }", "returned-object", "*"},
		{prices, "MATCH ()-[e]->() RETURN CASE e WHEN :LINE THEN 1 END", "no-rewrite", "LINE"},
		{places, "MATCH (o:Order) RETURN toUpper(o.town) AS t, count(*) GROUP BY o.town", "no-rewrite", "o.town"},
		{places, "MATCH (o:Order) RETURN o.town AS t, count(*) GROUP BY o", "no-rewrite", "o.town AS t"},
		{places, "MATCH (o:Order) RETURN o.town AS t, count(*) GROUP BY o.town", "rewritten", ""},
		{places, "MERGE (o:Order {id: 2}) WITH o MATCH (c:Customer) SET o.zip = 1, o.town = 'a'", "no-rewrite", "o.zip = 1"},
		{places, "MERGE (o:Order {id: 2}) SET o.zip = 1, o.town = 'a' WITH o MATCH (c:Customer) SET o.paid = true", "rewritten", ""},
		{places, "MATCH (o:Order RETURN o.id", "query-syntax", ""},
		{places, "MATCH (o:Order) RETURN o.zip AS a, 1 AS a", "query-syntax", "1 AS a"},
		{places, "MATCH ()-[a]-(a) RETURN 1", "query-syntax", "MATCH ()-[a]-(a) RETURN 1"},
		{places, "MATCH (n) RETURN n.", "query-syntax", ""},
		{places, "RETURN " + strings.Repeat("(", 100_000), "too-large", ""},
	} {
		q := one(t, shopMigration(t, c.schema), rewrite.Options{}, c.query)
		got, at := string(q.Verdict), ""
		if len(q.Reasons) > 0 {
			got, at = q.Reasons[0].Code, c.query[q.Reasons[0].Start:q.Reasons[0].End]
		}
		if got != c.want || at != c.at {
			t.Errorf("%.80s\nis %s at %q, want %s at %q", c.query, got, at, c.want, c.at)
		}
	}
}

func TestAPlaceIsTracedBackThroughEarlierMigrations(t *testing.T) {
	const query = "MATCH (o:Order {town: 'Aby'})-[l:LINE]->() RETURN o.zip, elementId(l)"
	q := one(t, slices.Concat(shopMigration(t, places), shopMigration(t, prices)), rewrite.Options{}, query)
	if len(q.Reasons) != 1 || query[q.Reasons[0].Start:q.Reasons[0].End] != "elementId(l)" {
		t.Errorf("%+v", q)
	}
}

func TestAMigrationThatMovesAValueOnIsRecognized(t *testing.T) {
	all := shopMigration(t, places)
	g := must(migrated(t, graphtest.Parse(t, shop), all, 0))(t)
	all = append(all, planned(t, g, "(p:Place:town) :: p.town AS Town VIA IN", true))
	first := one(t, all, both, "CREATE (o:Order {id: 2, zip: 2, town: 'Bby'}) RETURN o.town")
	if !strings.Contains(first.Rewritten, "[:IN]") {
		t.Fatalf("the read does not follow the second link: %+v", first)
	}
	if again := one(t, all, both, first.Rewritten); again.Verdict != rewrite.Unchanged {
		t.Errorf("a second run gives %+v", again)
	}
}

func TestAcceptingAReview(t *testing.T) {
	const script = `// gofd:ignore opaque it only counts
CALL db.labels();
CALL db.labels(); // gofd:ignore opaque on its line
// gofd:ignore mixed-shapes another code
CALL db.labels();
RETURN '// gofd:ignore opaque', apoc.meta.type(1);
MATCH (o:Order {zip: 1}) /* gofd:ignore returned-object the client needs only its id */ RETURN o;
MATCH (o:Order) /* gofd:ignore returned-object */ RETURN o`
	var got []string
	for _, q := range must(rewrite.New(shopMigration(t, places), rewrite.Options{}))(t).Script(script) {
		got = append(got, fmt.Sprint(q.Verdict, " ", q.Settled()))
	}
	if want := []string{"review true", "review true", "review false", "review false", "rewritten false", "review true"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestAScriptKeepsItsLayout(t *testing.T) {
	const script = ":param zip => 1\r\n// the first\r\n  MATCH (o:Order {id: 'a;b'})\r\n  DELETE o ;\r\n:begin\r\nRETURN 'ü😀'; MATCH (o:Order) RETURN o.zip AS z"
	got := rewrite.Apply(script, must(rewrite.New(shopMigration(t, places), rewrite.Options{}))(t).Script(script))
	for _, want := range []string{":param zip => 1\r\n// the first\r\n  MATCH (o:Order {id: 'a;b'})\r\n  CALL (o) {", "\r\n  }\r\n  DELETE o ;\r\n:begin\r\nRETURN 'ü😀'; MATCH (o:Order)-[:SHIPS_TO]->"} {
		if !strings.Contains(got, want) || strings.Count(got, "\n") != strings.Count(got, "\r\n") {
			t.Errorf("%q lacks %q, or has other line ends", got, want)
		}
	}
}

func TestOptionsThatContradict(t *testing.T) {
	for _, all := range [][]*migration.Migration{nil, {{}}} {
		if _, err := rewrite.New(all, rewrite.Options{}); err == nil {
			t.Errorf("%v is taken for migrations", all)
		}
	}
	if _, err := rewrite.New(shopMigration(t, places), rewrite.Options{NewWrites: true}); err == nil {
		t.Error("new writes are taken without both shapes")
	}
}

// FuzzScript wants a verdict for any text. A rewrite must parse, and a second run must leave it alone.
func FuzzScript(f *testing.F) {
	w := newWorld(f, 18)
	for i, template := range slices.Concat(slices.Concat(traps(f, "reads.txt")...), slices.Concat(traps(f, "writes.txt")...)) {
		f.Add(w.fill(template.text), uint8(i))
	}
	var rewriters []*rewrite.Rewriter
	for _, seed := range []int{0, 9, 18, 27, 36, 63} {
		for _, o := range []rewrite.Options{final, both, newWrites} {
			rewriters = append(rewriters, must(rewrite.New(newWorld(f, seed).migrations[:1], o))(f))
		}
	}
	f.Fuzz(func(t *testing.T, text string, which uint8) {
		r := rewriters[int(which)%len(rewriters)]
		for _, q := range r.Script(text) {
			for _, reason := range q.Reasons {
				if reason.Start < q.Start || reason.End < reason.Start || reason.End > q.End {
					t.Errorf("%+v lies outside its query", reason)
				}
			}
			if q.Verdict != rewrite.Rewritten {
				continue
			}
			if _, err := parse.Statement(q.Rewritten); err != nil {
				t.Fatalf("%s\n%v", q.Rewritten, err)
			}
			if again := r.Script(q.Rewritten); len(again) != 1 || again[0].Verdict != rewrite.Unchanged {
				t.Errorf("%s\ngives %+v", q.Rewritten, again)
			}
		}
	})
}
