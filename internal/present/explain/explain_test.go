package explain_test

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/present"
	"github.com/gofd-lang/gofd/internal/present/explain"
	"github.com/gofd-lang/gofd/internal/testing/neo4jtest"
)

func TestMain(m *testing.M) { os.Exit(neo4jtest.Main(m)) }

// first explains the first statement of a text.
func first(t testing.TB, text string) *explain.Explanation {
	t.Helper()
	file := gofd.Parse(text)
	e, err := explain.New(file).Explain(t.Context(), file.Statements[0])
	if err != nil {
		t.Fatal(err)
	}
	return e
}

func TestSentence(t *testing.T) {
	for text, want := range map[string]string{
		"(b:Book:isbn) :: b.isbn => b":                   "No two Book nodes have the same isbn.",
		"(x::a&b&c&d) :: x.a, x.b => x.c":                "Any two nodes that have the same a and b also have the same c. This is asked only of those that also have d.",
		"(c:Config&Live) :: => c":                        "There are no two Config&Live nodes.",
		"(s:Shelf:`site id`) :: => s.`site id`":          "All Shelf nodes have the same `site id`.",
		"(b:Book)<-[l:LOAN:fee]-() :: b => l.fee":        "Any two LOAN edges to Book nodes that have the same target also have the same fee.",
		"(m:Member:tier)-[l::n]->() :: m.tier, l.n => l": "No two edges from Member nodes have the same tier on their source and the same n.",
		"(b:Book)-->()-->(s::room) :: b => s.room":       "Any two matches of the scope that have the same Book node b also have the same s.room.",
		"(a)-[e::k]->(a) :: e.k => a":                    "Any two matches of the scope that have the same e.k also have the same node a.",

		"(p:Parcel:country&zip&town&id) WHERE p.country = 'NL' :: p.zip => p.town": "Any two Parcel nodes that have the same zip also have the same town. This applies only where p.country is 'NL'. They must also have id to count.",
		"(p:Parcel:id) REQUIRE p.days = 1 AND p.zip = p.zip":                       "In all Parcel nodes, p.days is 1 and p.zip is present. A missing value breaks this. This is asked only of those that have id.",
		"(a::k), (b::k) WHERE a.k = b.k REQUIRE a = b":                             "In all matches of the scope, a and b are one node. This applies only where a.k equals b.k.",
		"(a)-[e::k]->() :: e.k => type(e), labels(a)":                              "Any two edges that have the same k also have the same type and the same labels on their source.",
	} {
		if got := present.Text(first(t, text).Sentence).String(); got != want {
			t.Errorf("%s\ngot  %s\nwant %s", text, got, want)
		}
	}
}

func TestEveryPatternHasItsShapeOrItsKey(t *testing.T) {
	const scope = "(m:Member:tier&rate)-[l:LOAN:desk&fee]->(:Book) :: "
	for arrow, key := range map[string]string{
		"m.tier => m.rate": "m.tier => m",
		"l.desk => l.fee":  "l.desk => l",
		"m => l.fee":       "m => l",
		"m.tier => l.fee":  "m.tier => l",
		"l.desk => m.rate": "l.desk => m",
		"l.desk => m":      "l.desk => l",
	} {
		open := first(t, scope+arrow)
		if !open.Classes[0].Open || len(open.Shapes) != 1 || !strings.Contains(open.Shapes[0].After, "Member") || open.Shapes[0].Before == open.Shapes[0].After {
			t.Errorf("%s: got\n%s", arrow, present.Terminal{}.Render(open.Document()))
		}
		closed := first(t, scope+arrow+"\n"+scope+key)
		if text := (present.Terminal{}).Render(closed.Document()); len(closed.Shapes) > 0 || !strings.Contains(text, "because of "+key+" (line 2)") {
			t.Errorf("%s with %s: got\n%s", arrow, key, text)
		}
	}
}

func TestWhatElseBearsOnAStatement(t *testing.T) {
	const (
		notTransformed = "Not transformed: a graph can store the same value many times, before and after normalization, and in any normal form.\n\n"
		other          = "It is checked and reasoned with, but normalization has no step for it. Class: other."
	)
	for text, want := range map[string]string{
		"(x:A:a&b) :: x.a => x.b\n(x:A) REQUIRE x.k = 1\n(x::k) :: x.k => x":         "because of REQUIRE x.k = 1 (line 2) and x.k => x (line 3)",
		"(a)-[e:T:k]->() :: a => e.k\nedge T (A 1) -> (B)":                           "because of the declaration that each A node has at most one outgoing T edge (line 2)",
		"(a::k)-[e::v]->() WHERE type(e) = 'T' :: a => e.v\n(a)-[e:T]->() :: a => e": "under the conditions, no two edges go with the same a",
		"(x::a&b&c) WHERE x.c = 1 AND x.c = 2 :: x.a => x.b":                         "there are no such matches, because of its conditions",
		"(x::a&b) WHERE x.b = 1 :: x.a => x.b":                                       "The conditions leave the right side no choice, so this is true of every graph. Class: trivial.",
		"(x::a) WHERE x.a = 1 REQUIRE x.a = 1 AND x.b = 2":                           "For x.b = 2:\n\n" + notTransformed + "It is a requirement. " + other,
		"()-[e:T:k]->() :: e.k => type(e)":                                           "The scope names the type of the edge, so this is true of every graph. Class: structural.",
		"(x::a) :: x.a => keys(x)":                                                   "It takes labels, a type or keys as data. " + other,
	} {
		if got := (present.Terminal{}).Render(first(t, text).Document()); !strings.Contains(got, want) {
			t.Errorf("%s: got\n%s", text, got)
		}
	}
}

func manyStatements(n int) string {
	var b strings.Builder
	for i := range n {
		fmt.Fprintf(&b, "(n:L%d:zip&city) :: n.zip => n.city\n", i)
	}
	return b.String()
}

// The editor asks while the rest of the file is half typed, or very long.
func TestShapeWhateverTheRest(t *testing.T) {
	want := first(t, manyStatements(1)).Shapes[0]
	for _, text := range []string{manyStatements(1) + "(x:", manyStatements(500), strings.Repeat(manyStatements(1), 500)} {
		if got := first(t, text).Shapes; len(got) != 1 || got[0] != want {
			t.Errorf("got %v, want %v", got, want)
		}
	}
}

func refute(t *testing.T, text string) *explain.Counterexample {
	t.Helper()
	phi, err := gofd.ParseDependency(text)
	if err != nil {
		t.Fatal(err)
	}
	answer, err := explain.New(gofd.Parse("")).Implies(t.Context(), phi)
	if err != nil || answer.Implied {
		t.Fatalf("got %v, %v", answer, err)
	}
	return answer.Counterexample
}

func TestCypherCreatesTheCounterexample(t *testing.T) {
	found := refute(t, "(a:`x``) DETACH DELETE n //`&Match:`it's`&null)-[e:`Ü \\`:`a b`]->(b) :: a => e.`a b`")
	db := neo4jtest.Get(t)
	db.Run(t, found.Cypher, nil)
	rows := db.Run(t, "MATCH (a)-[e]->(b) WITH * ORDER BY e.`a b` RETURN size(labels(a)) AS labels, $label IN labels(a) AS odd, "+
		"properties(a) AS a, collect([type(e), e.`a b`]) AS edges, count(DISTINCT a) AS sources, count(DISTINCT b) AS targets",
		map[string]any{"label": "x`) DETACH DELETE n //"})
	const want = `[map[a:map[it's:1 null:1] edges:[[Ü \ 1] [Ü \ 2]] labels:2 odd:true sources:1 targets:2]]`
	if got := fmt.Sprint(rows); got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestCypherCreatesValuesOfEachType(t *testing.T) {
	types := []string{"BOOLEAN", "STRING", "INTEGER", "FLOAT", "DATE", "LOCAL TIME", "ZONED TIME", "LOCAL DATETIME", "ZONED DATETIME", "DURATION", "POINT", "LIST<DATE>"}
	var properties, checks []string
	for i, kind := range types {
		properties = append(properties, fmt.Sprintf("k%d: %s", i, kind))
		checks = append(checks, fmt.Sprintf("a.k%[1]d IS :: %[2]s NOT NULL AND a.k%[1]d <> b.k%[1]d", i, kind))
	}
	file := gofd.Parse("node A { " + strings.Join(properties, ", ") + " }\n" + `(a:A:s) WHERE a.s = "it's \\ \"" :: => a`)
	answer, err := explain.New(&gofd.File{Text: file.Text, Types: file.Types}).Implies(t.Context(), file.Dependencies()[0])
	if err != nil {
		t.Fatal(err)
	}
	db := neo4jtest.Get(t)
	db.Run(t, answer.Counterexample.Cypher, nil)
	rows := db.Run(t, "MATCH (a:A {s: $s}), (b:A) WHERE "+strings.Join(checks, " AND ")+" RETURN count(*) AS n", map[string]any{"s": `it's \ "`})
	if got := fmt.Sprint(rows); got != "[map[n:2]]" {
		t.Errorf("got %s, after %s", got, answer.Counterexample.Cypher)
	}
}

func TestNoCypherForANameThatItMisreads(t *testing.T) {
	if got := refute(t, "(a:`x\\u0060`) :: => a").Cypher; got != "" {
		t.Errorf("got %s", got)
	}
}

func BenchmarkHover(b *testing.B) {
	for _, n := range []int{100, 10000} {
		b.Run(fmt.Sprint(n), func(b *testing.B) {
			file := gofd.Parse(manyStatements(n))
			for b.Loop() {
				if _, err := explain.New(file).Statement(b.Context(), file.Statements[n/2]); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
