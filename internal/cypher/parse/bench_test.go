package parse

import (
	"fmt"
	"strings"
	"testing"
)

const typical = `MATCH (c:Customer {id: $id})-[:PURCHASED]->(o:Order)-[r:ORDERS]->(p:Product)
WHERE o.orderDate STARTS WITH '1997' AND NOT (p)-[:PART_OF]->(:Category {name: 'Tea'})
WITH c, p, sum(r.quantity * r.unitPrice) AS total ORDER BY total DESC LIMIT %d
RETURN c.companyName, collect(p {.name, total}) AS products`

func BenchmarkThousandQueries(b *testing.B) {
	var script strings.Builder
	for i := range 1000 {
		fmt.Fprintf(&script, typical+";\n", i)
	}
	text := script.String()
	b.ReportAllocs()
	for b.Loop() {
		for _, p := range Split(text) {
			if _, err := Statement(text[p.Start:p.End]); err != nil {
				b.Fatal(err)
			}
		}
	}
}

// A shape is a query that grows: start, n times open, middle, n times end.
type shape struct{ name, start, open, middle, end string }

func (s shape) of(n int) string {
	return s.start + strings.Repeat(s.open, n) + s.middle + strings.Repeat(s.end, n)
}

var deepShapes = []shape{
	{"parentheses", "RETURN ", "(", "a", ")"},
	{"lists", "RETURN ", "[", "a", "]"},
	{"maps", "RETURN ", "({k: ", "a", "})"},
	{"calls", "RETURN ", "f(DISTINCT (", "a", "))"},
	{"not", "RETURN ", "NOT (", "a", ")"},
	{"bare not", "RETURN ", "NOT ", "a", ""},
	{"case", "RETURN ", "CASE WHEN (a) THEN ", "a", " END"},
	{"case subjects", "RETURN ", "CASE ", "a", " WHEN 1 THEN 2 END"},
	{"comprehensions", "RETURN ", "[x IN ", "a", " WHERE x:A | x]"},
	{"any", "RETURN ", "any(x IN ", "a", " WHERE x)"},
	{"all", "RETURN ", "f(all(x IN ", "a", " WHERE x))"},
	{"patterns", "RETURN ", "({k: ", "a", "})--()"},
	{"exists", "RETURN ", "EXISTS { MATCH (a) WHERE ", "a", " }"},
	{"subqueries", "", "CALL { ", "RETURN a ORDER BY a", " }"},
	{"groups", "MATCH ", "(", "(a)-->(b)", ")+"},
	{"labels", "RETURN n:", "!(", "A", ")"},
	{"properties", "RETURN a", "", "", ".k"},
	{"operators", "RETURN a", "", "", " + b - c"},
	{"products", "RETURN a", "", "", " * b / c"},
}

var longShapes = []shape{
	{"list", "RETURN [", "{k: 1, j: 'a'}, ", "1]", ""},
	{"sum", "RETURN a", "", "", " + b.k"},
	{"or", "MATCH (a) WHERE a", "", "", " OR a:A|B AND (a.k < 1)"},
	{"path", "MATCH (a)", "", "", "-[:T]->(b {k: 1})"},
	{"undirected", "RETURN (a)", "", "", "--(b)"},
	{"label list", "RETURN n", "", "", ":A"},
	{"clauses", "", "MATCH (a) WITH a ORDER BY a.k LIMIT 1 ", "RETURN a", ""},
	{"cases", "RETURN CASE a", " WHEN 1 THEN n.case", " END", ""},
	{"unions", "RETURN 1", "", "", " UNION RETURN 1"},
}

// BenchmarkShapes shows that time is linear: a shape has the same MB/s at both sizes, also when it ends in a mistake.
func BenchmarkShapes(b *testing.B) {
	run := func(s shape, sizes ...int) {
		for _, mistake := range []string{"", " ?"} {
			for _, n := range sizes {
				b.Run(fmt.Sprint(s.name, mistake, "/", n), func(b *testing.B) {
					text := s.of(n) + mistake
					b.SetBytes(int64(len(text)))
					for b.Loop() {
						if _, err := Statement(text); (err != nil) != (mistake != "") {
							b.Fatal(err)
						}
					}
				})
			}
		}
	}
	for _, s := range deepShapes {
		run(s, 9, 90)
	}
	for _, s := range longShapes {
		run(s, 100, 10_000)
	}
}
