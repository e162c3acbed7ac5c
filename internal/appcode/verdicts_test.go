package appcode_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/gofd-lang/gofd/internal/appcode"
	"github.com/gofd-lang/gofd/normalize/rewrite"
)

// outline gives each verdict, or for a review its code and, if that is short, what it points at.
func outline(text string, queries []appcode.Query) string {
	var all []string
	for _, q := range queries {
		s := string(q.Verdict)
		if q.Verdict == rewrite.Review {
			r := q.Reasons[0]
			if s = r.Code; r.End-r.Start < 12 && r.End > r.Start {
				s += "@" + text[r.Start:r.End]
			}
			if r.Accepted {
				s = "accepted"
			}
		}
		all = append(all, s)
	}
	return strings.Join(all, " ")
}

func TestVerdicts(t *testing.T) {
	r := rewriterOf(t, areas+prices, rewrite.Options{})
	const towns, whole = `"MATCH (o:Order) RETURN o.town"`, `"MATCH (o:Order) RETURN o"`
	for _, c := range []struct{ kind, text, want string }{
		// Prose, SQL, comments and the names of columns.
		{"py", `import neo4j; print("Match (or skip) the o.town field", "create (new)", "Could not call db.labels at all", row["o.town"])`, ""},
		{"py", `"""Create (or update) an order, and set o.town = the town."""` + "\n" + `log(f"Return the match ({n}) with o.town")`, ""},
		{"py", `import neo4j; sql("SELECT o.town FROM orders o", " AND o.town = ?", "CREATE INDEX i ON orders (town)", "CREATE TABLE t (town text)")`, ""},
		{"py", `sql("MERGE INTO orders o USING x ON (o.town = x.town)", "WITH t AS (SELECT o.town FROM o) SELECT 1", "CALL shop.move(1)", " AND o.town = 1")`, ""},
		{"js", "emit(`run({ town: a.town })`, `if (a === $b) a.town = 1`)", ""},
		{"go", "// " + towns + "\n/* " + towns + " */", ""},
		{"jsx", "const a = <p>Don't {b}</p>\nrun(" + towns + ")", "rewritten"},
		{"jsx", "const a = <div>it's {run(" + towns + ")}</div>", "rewritten"},
		{"jsx", "const a = <>It's {run(" + towns + ")}, isn't it? <b>See</b> http://a.b/* {run(" + towns + ")} `</>", "rewritten rewritten"},
		{"tsx", "a = <T<R> b='\\' /* ' */ c={<i>'</i>} {...d}>{e.map(f => <br key={f} />)} 5\" {run(" + towns + ")}</T>", "rewritten"},
		{"ts", "const a = <T>(b: T) => run(" + towns + "), c = <string>run(" + towns + ")", "rewritten rewritten"},
		{"ts", "a = b[0]! / 2; run(" + towns + "); c = d-- / 2; run(" + towns + "); e = f.in / 2; run(" + towns + "); g = !/'/.test(h)", "rewritten rewritten rewritten"},

		// Queries inside other text.
		{"ts", "gql`type Q { a: String @cypher(statement: \"\"\"\n MATCH (o:Order) RETURN o.town AS t\"\"\") }`", "built-query"},
		{"ts", "gql`type Q { a: String @cypher(statement: \"RETURN this.town AS t\") }`", "built-query"},
		{"py", `post('{"statement": "MATCH (o:Order) DELETE o"}', '{"statement": "MATCH (p:Product) RETURN p.name"}')`, "built-query"},
		{"py", `print("Press 'Create (new)' or 'return o.town to us'.")`, ""},

		// The ways that a query starts.
		{"ts", `run("MATCH REPEATABLE ELEMENTS p = (o:Order)-[:CONTAINS]->() RETURN o.town")`, "rewritten"},
		{"kt", "\"\"\"|MATCH (o:Order)\n  |DELETE o\"\"\".trimMargin()", "rewritten"},
		{"kt", "\"\"\"\n  #MATCH (o:Order)\n  #DELETE o\"\"\".trimMargin(\"#\")", "built-query"},
		{"ts", `run("match (o:Order) return o.town", "MATCH (p:Product) RETURN p.name")`, "rewritten unchanged"},
		{"ts", `run("// towns\nEXPLAIN UNWIND $all AS n OPTIONAL MATCH (o:Order {number: n}) RETURN o.town")`, "rewritten"},
		{"ts", `run("MATCH p = (o:Order) RETURN o.town", "WITH $n AS n MATCH (o:Order) RETURN o.town", "CALL { MATCH (o:Order) RETURN o.town AS t } RETURN t")`, "rewritten rewritten rewritten"},
		{"ts", "run('MATCH /* a */ (o:Order) RETURN o.town', 'MATCH\u00a0(o:Order) RETURN o.town')", "rewritten rewritten"},
		{"md", "A\r```cypher\rMATCH (o:Order) DELETE o\r```\r", "rewritten"},
		{"ts", `run("CREATE INDEX towns FOR (o:Order) ON (o.town)", "CALL apoc.meta.schema()")`, "opaque@town opaque"},
		{"ts", `run("MATCH (o:Order) RETRUN o.town SET")`, "query-syntax"},
		{"py", `run(b"x", "MATCH (o:Order {a: '\N{DASH}'}) RETURN o.town")`, "query-syntax"},

		// Holes.
		{"py", `f"MATCH {path} DETACH DELETE o"`, "built-query@{path}"},
		{"go", `fmt.Sprintf("MERGE %s RETURN 1", path)`, "built-query@%s"},
		{"py", `f"MATCH {a} failed", f"CREATE {kind} t (a int REFERENCES b ON DELETE SET NULL)", f"MERGE {t} USING u ON a WHEN MATCHED THEN DELETE"`, ""},
		{"java", "@Query(\"MATCH (o:`:#{literal(#label)}`) RETURN o.town\")", "built-query"},
		{"java", `@Query("MATCH (o:#{#staticLabels}) RETURN o.town")`, "built-query"},
		{"java", `@Query("MATCH (o:Order) WHERE o.number = :#{#order.number} RETURN o.town")`, "rewritten"},
		{"py", `f"MATCH (p:Product {{name: '{name}'}}) RETURN p.name SKIP {n}"`, "unchanged"},
		{"py", `f"MATCH (p:Product) WHERE {test} RETURN p.name"`, "built-query@{test}"},
		{"py", `f"MATCH (p:{label}) RETURN p.name"`, "built-query@{label}"},
		{"py", `f"MATCH (o:Order) RETURN o.{key:d}"`, "built-query@{key:d}"},
		{"py", `f"MATCH (o:Order) RETURN o['{key}'] AS v"`, "rewritten"},
		{"py", `f"MATCH (o:Order) RETURN o.town + '{end}'"`, "no-rewrite"},
		{"js", "`${start} MATCH (o:Order) RETURN o.town`", "built-query@${start}"},
		{"js", towns + " + more", "built-query@more"},
		{"kt", `"MATCH (o:Order {number: $n}) RETURN o.town"`, "built-query@$n"},
		{"go", `fmt.Sprintf("MATCH (o:%s) RETURN o.name", label)`, "built-query@%s"},
		{"go", `const q = "MATCH (o:Order) WHERE o.a = %s RETURN o.town"`, "built-query@%s"},
		{"cs", "$\"\"\"\n  MATCH (o:Order) DETACH DELETE o\n  \"\"\"", "no-rewrite"},
		{"js", "String.raw`MATCH (o:Order) RETURN o.town`", "no-rewrite"},
		{"jsx", `const a = <Table query="MATCH (o:Order) DETACH DELETE o" />`, "no-rewrite"},

		// Parts.
		{"py", "q = 'MATCH (o:Order) '\nq += 'WHERE o.town = $town '\nq += 'RETURN o.number'", "built-query built-query@town"},
		{"py", "q = 'MATCH (p:Product) '\nq += 'RETURN p.name'", ""},
		{"py", "q = 'MATCH (n) '\nq += 'RETURN count(*)'", "built-query@MATCH (n)"},
		{"py", "q = " + towns + "\nif a:\n  q += ' AS t'", "built-query"},
		{"py", "q = " + towns + "\nrun(q)\nq = 'a'\nq += 'b'", "rewritten"},
		{"py", "if a:\n  q = " + towns + "\nelse:\n  q = " + towns + "\nq += b", "built-query built-query"},
		{"py", "def a():\n  q = " + towns + "\n  run(q)\ndef b(q):\n  q += c", "rewritten"},
		{"py", "def a():\n  if b:\n    q: str = " + towns + "\n  q += c", "built-query"},
		{"py", "class A:\n  Q = " + towns + "\nrun(A.Q + b)", "built-query"},
		{"py", "q = 'MATCH (o:Order) DELETE o'\ndef b(q):\n  q.format(c)", "no-rewrite"},
		{"py", "q = " + towns + "\nq = f'{q} AS t'", "built-query"},
		{"go", "func a() error { q := " + towns + " }\nfunc b(q string) { q += c }", "rewritten"},
		{"java", "class A { static class B { static String Q = " + towns + "; } void a() { run(B.Q + b); } }", "built-query"},
		{"js", "let q\nif (a) { q = " + towns + " }\nq += b", "built-query"},
		{"go", `fmt.Sprintf("MATCH (o:Order {postcode: %q}) RETURN o.town", code)`, "rewritten"},
		{"py", "q = " + towns + "\nrun(f'{q} AS t')", "built-query"},
		{"py", "q = " + towns + "\nlog('sent ' + q, f'sent {q}')", "rewritten"},
		{"py", "run((" + towns + ") + more, start + " + towns + ", " + towns + ".replace('a', b))", "built-query built-query built-query"},
		{"py", `tests.append("o.town = $town")`, "built-query@town"},
		{"py", `part = "-[c:CONTAINS]->(p)"`, "built-query@CONTAINS"},
		{"js", `[` + towns + `, "ORDER BY o.number"].join(" ")`, "built-query"},
		{"js", `["MATCH (a:Product)", ` + towns + `].join(" ")`, "built-query"},
		{"js", `[` + towns + `, ` + towns + `]`, "rewritten rewritten"},
		{"js", "`${await run(" + towns + ")} rows`", "built-query"},
		{"java", `new StringBuilder(` + towns + `).append(" ORDER BY o.postcode")`, "built-query built-query@postcode"},
		{"go", `fmt.Fprintf(&b, ` + towns + `)`, "built-query"},

		// Accepting a review.
		{"jsx", "<p>\n  {/* gofd:ignore returned-object why */}\n  {run(" + whole + ")}\n</p>", "accepted"},
		{"py", "# gofd:ignore returned-object why\nrows = run(\n  " + whole + ")\nrun(" + whole + ")", "accepted returned-object@o"},
		{"py", "run(" + whole + ") # gofd:ignore opaque, returned-object why\nrun(" + whole + ")", "accepted returned-object@o"},
		{"py", "# gofd:ignore returned-object why\n\nrun(" + whole + ") # gofd:ignore opaque", "returned-object@o"},
		{"go", "/* gofd:ignore returned-object */ run(`MATCH (o:Order) RETURN o, o.town`)", "rewritten"},
		{"js", "run(`// gofd:ignore built-query why\nMATCH (p:${label}) RETURN 1`)", "accepted"},
		{"js", "q += ' AND o.town = $t' // gofd:ignore built-query\nq += ' AND o.town = $t'", "accepted built-query@town"},
		{"md", "<!-- gofd:ignore returned-object why -->\n```cypher\nMATCH (o:Order) RETURN o\n```\n```cypher\nMATCH (o:Order) RETURN o\n```", "accepted returned-object@o"},

		// Object mappers.
		{"java", `@Node class Order { @Id Long id; static String postcode; Map<String, Long> a = town; private String town; String get(String town) { return town; }
			@Property("postcode") String zip; @Relationship(type = "CONTAINS") List<Line> lines; }`, "mapped-field@town mapped-field@zip mapped-field@lines"},
		{"java", `@Node("Order") record Sale(@Id Long id, String town) {} @Node class Product { String name; } class Form { String town; }`, "mapped-field@town"},
		{"java", `@RelationshipProperties class Line { Long price; Long count; }`, "mapped-field@price"},
		{"kt", "@Node\ndata class Order(val id: Long, val town: String) {\n  // gofd:ignore mapped-field unused\n  var postcode = 1\n}", "mapped-field@town accepted"},
		{"py", "class Order(StructuredNode):\n  number = IntegerProperty()\n  city = neomodel.StringProperty(db_property='town')\n  lines = RelationshipTo('Product', 'CONTAINS')",
			"mapped-field@city mapped-field@lines"},
		{"ts", "const types = gql`type Order @node { number: Int, town: String, zip: String @alias(property: \"postcode\") }`", "mapped-field@town mapped-field@zip"},
		{"graphql", `type Order { lines: [Product!]! @relationship(type: "CONTAINS", direction: OUT) }`, "mapped-field@lines"},
		{"graphql", `type Order { town: String }`, ""},
	} {
		if got := outline(c.text, scan(t, "a."+c.kind, c.text, r)); got != c.want {
			t.Errorf("%s\ngives %q, want %q", c.text, got, c.want)
		}
	}
}

func TestWhatIsNeverClosedIsAnErrorOnlyNearQueries(t *testing.T) {
	r := rewriterOf(t, areas, rewrite.Options{})
	for path, text := range map[string]string{
		"a.py": "a = 1\nb = '''\nrun('MATCH (o:Order) RETURN o.town')",
		"a.js": "a = 1\nrun('MATCH (o:Order) RETURN o.town)",
		"a.go": "a := 1\n/* run(`MATCH (o:Order) RETURN o.town`)",
	} {
		if _, err := appcode.Scan(path, text, r); err == nil || !strings.HasPrefix(err.Error(), path+":2: ") {
			t.Errorf("%s gives %v", path, err)
		}
	}
	scan(t, "a.py", "b = '''", r)
}

func TestAFileOfCypherIsReadAsAWhole(t *testing.T) {
	r := rewriterOf(t, areas, rewrite.Options{})
	const text = ":param a => 1\r\n  MATCH (o:Order) DELETE o; MATCH (o:Order) DELETE o; // a\r\n// gofd:ignore returned-object\r\nMATCH (o:Order) RETURN o;\r\nMATCH (o:Order) RETURN o; RETURN 'a"
	var got []rewrite.Query
	for _, q := range scan(t, "a.cypher", text, r) {
		got = append(got, q.Query)
	}
	if want := r.Script(text); fmt.Sprint(got) != fmt.Sprint(want) {
		t.Errorf("got  %v\nwant %v", got, want)
	}
}

// Whatever the text, the places are in it, the edits do not overlap, and they leave nothing to rewrite.
func FuzzScan(f *testing.F) {
	r := rewriterOf(f, areas, rewrite.Options{})
	for _, file := range archive(f, "programs.txtar") {
		for line := range strings.Lines(string(file.Data)) {
			f.Add(line)
		}
	}
	f.Add("@Node class Order { String town; }")
	f.Add("class Order(StructuredNode):\n town = StringProperty()")
	f.Add("`type Order @node { town: String }`")
	f.Add("> ```cypher\n> MATCH (o:Order) DELETE o\n> ```")
	f.Fuzz(func(t *testing.T, text string) {
		text = strings.ToValidUTF8(text, "")
		for _, kind := range strings.Fields("go py js java kt cs md graphql cypher") {
			queries, _ := appcode.Scan("a."+kind, text, r)
			for _, q := range queries {
				if q.Start > q.End || q.End > len(text) || (q.Verdict == rewrite.Rewritten) != (len(q.Edits) > 0) {
					t.Fatalf("%s: %+v", kind, q)
				}
			}
			again, _ := appcode.Scan("a."+kind, appcode.Apply(text, queries), r)
			for _, q := range again {
				if q.Verdict == rewrite.Rewritten {
					t.Errorf("%s: a second run rewrites %s", kind, q.Text)
				}
			}
		}
	})
}
