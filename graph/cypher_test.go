package graph_test

import (
	"math"
	"strings"
	"testing"

	"github.com/gofd-lang/gofd/graph"
)

// backticks lets a raw string spell them as ´.
func backticks(text string) string { return strings.ReplaceAll(text, "´", "`") }

// cypherScripts are read here, and run on Neo4j in another test.
var cypherScripts = []readCase{
	{"// people\ncreate (a:P {n: \"A\"}), (b) /* ; */ CREATE (a)<-[:K {l: [1, 2.5], none: null}]-(b);\nCREATE (a:Other);",
		"(:P {n: 'A'})<-[:K {l: [1.0, 2.5]}]-(), (:Other)"},
	{`CREATE ({hex: -0x1F, octal: 0o17, long: 1_000, short: .5, s: '\uD83D\uDE00\b\f\d', d: date('20240131'), p: duration('-P1W'),
		gap: datetime('2024-03-31T02:30[Europe/Vienna]'), twice: datetime('2024-10-27T02:30[Europe/Vienna]'), utc: time('1030')});`,
		`({hex: -31, octal: 15, long: 1000, short: 0.5, s: '😀\u0008\u000C\\d', d: date('2024-01-31'), p: duration('P-7D'),
		gap: datetime('2024-03-31T03:30+02:00[Europe/Vienna]'), twice: datetime('2024-10-27T02:30+02:00[Europe/Vienna]'), utc: time('10:30:00Z')})`},
	{backticks(`:begin
CREATE RANGE INDEX FOR (n:Town) ON (n.size);
CREATE CONSTRAINT UNIQUE_IMPORT_NAME FOR (node:´UNIQUE IMPORT LABEL´) REQUIRE (node.´UNIQUE IMPORT ID´) IS UNIQUE;
:commit
CALL db.awaitIndexes(300);
:param rows => [{_id:4, properties:{n:"A"}}, {_id:5, properties:{}}]
:begin
UNWIND $rows AS row
CREATE (n:´UNIQUE IMPORT LABEL´{´UNIQUE IMPORT ID´: row._id}) SET n += row.properties SET n:P:Q;
UNWIND [{zip:"8010", properties:{size:3}}] AS row
CREATE (n:Town{zip: row.zip}) SET n += row.properties;
UNWIND [{start: {_id:4}, id: 1, end: {zip:"8010"}, properties:{w:1.0}}] AS row
MATCH (start:´UNIQUE IMPORT LABEL´{´UNIQUE IMPORT ID´: row.start._id})
MATCH (end:Town{zip: row.end.zip})
CREATE (start)-[r:IN{´UNIQUE IMPORT ID REL´:row.id}]->(end) SET r += row.properties;
MATCH (n1:´UNIQUE IMPORT LABEL´{´UNIQUE IMPORT ID´:4}), (n2:´UNIQUE IMPORT LABEL´{´UNIQUE IMPORT ID´:5}) CREATE (n1)-[r:K]->(n2);
:commit
MATCH (n:´UNIQUE IMPORT LABEL´)  WITH n LIMIT 20000 REMOVE n:´UNIQUE IMPORT LABEL´ REMOVE n.´UNIQUE IMPORT ID´;
DROP CONSTRAINT UNIQUE_IMPORT_NAME;
MATCH ()-[r]->() WHERE r.´UNIQUE IMPORT ID REL´ IS NOT NULL WITH r LIMIT 100 REMOVE r.´UNIQUE IMPORT ID REL´;
`), "(:P:Q)<-[:K]-(:P:Q {n: 'A'})-[:IN {w: 1.0}]->(:Town {zip: '8010', size: 3})"},
}

func TestReadCypher(t *testing.T) {
	runReadCases(t, "g.cypher", cypherScripts)
	runReadCases(t, "g.cypher", []readCase{
		{"BEGIN\nCREATE (:A);\nCOMMIT\nSCHEMA AWAIT\n", "(:A)"},
		{"CREATE (a);\n\nMERGE (b)", `line 3: expected CREATE, found "MERGE"; gofd reads only plain CREATE and APOC's exports: run any other script in Neo4j`},
		{"CREATE (a)\nDELETE a", "line 2: expected CREATE, SET"},
		{"CREATE ({k: 1 + 1})", "run any other script"},
		{"CREATE ({k: date()})", "run any other script"},
		{"CREATE ({k: rand()})", `expected a value, found "rand"`},
		{":begin\nCREATE ();\n:rollback", "line 3: expected :begin"},
		{"CREATE INDEX FOR (n:A) ON n.k\nCREATE (:A)", `line 2: expected ";"`},
		{"CREATE ({k: 1});\nMATCH (a {k: 2}) CREATE (a)-[:T]->()", `line 2: MATCH finds no node with "k" = 2`},
		{"CREATE ({k: 1}), ({k: 1.0}); MATCH (a {k: 1}) CREATE (a)-[:T]->()", "several nodes"},
		{"CREATE ({k: 1}); MATCH (a {k: 1}) CREATE () SET a:B", "SET can change only"},
		{"CREATE (a:A), (a:B)", `"a" is already declared`},
		{"CREATE ()-[:T]-()", "one type and one direction"},
		{"CREATE ()-[]->()", "one type and one direction"},
		{"CREATE (),\n({k: {a: 1}})", `line 2: property "k": a map cannot`},
		{"CREATE ({k: [1, 'a']})", "holds one type"},
		{"CREATE ({k: 012})", "not a number"},
		{"CREATE ({k: $p})", `the parameter "p"`},
		{`CREATE ({k: '\uD83D'})`, "surrogate"},
		{"CREATE (:`a\\u0060`)", `cannot contain \u`},
		{"CREATE (\n{k: 'a\n\n", "line 2: the string that starts here is never closed"},
		{"CREATE (a)-[:T]->", "cut off"},
		{"CREATE () /* x", "never closed"},
	})
}

// Other tests state their expectations in Cypher, so this one does not.
func TestReadCypherGivesTheseValues(t *testing.T) {
	date, noon := graph.Date{Year: 2024, Month: 1, Day: 31}, graph.LocalTime{Hour: 12, Minute: 30, Nanosecond: 5e8}
	for text, want := range map[string]graph.Value{
		`'it\'s\n\u202E'`:            "it's\n\u202e",
		"-9223372036854775808":       int64(math.MinInt64),
		"-0.0":                       math.Copysign(0, -1),
		"1e21":                       1e21,
		"-Infinity":                  math.Inf(-1),
		"[true, false]":              []graph.Value{true, false},
		"bytes([-1, 2])":             []byte{255, 2},
		"date('-0044-03-15')":        graph.Date{Year: -44, Month: 3, Day: 15},
		"localtime('12:30:00.5')":    noon,
		"time('12:30:00.5-03:30')":   graph.Time{Time: noon, Offset: -12600},
		"duration('P1Y2M-3DT-0.5S')": graph.Duration{Months: 14, Days: -3, Seconds: -1, Nanos: 5e8},

		"localdatetime('2024-01-31T12:30:00.5')":                 graph.LocalDateTime{Date: date, Time: noon},
		"datetime('2024-01-31T12:30:00.5+01:00[Europe/Vienna]')": graph.DateTime{Date: date, Time: noon, Offset: 3600, Zone: "Europe/Vienna"},
		"point({srid: 4979, x: 1.0, y: 2.0, z: 3.5})":            graph.Point{SRID: 4979, X: 1, Y: 2, Z: 3.5},
	} {
		g, err := graph.Read(strings.NewReader("CREATE ({k: " + text + "})"))
		if err != nil {
			t.Fatal(err)
		}
		if got, _ := g.Nodes[0].Properties.Get("k"); !graph.Identical(got, want) || graph.Format(want) != text {
			t.Errorf("%s reads as %#v, and %#v prints as %s", text, got, want, graph.Format(want))
		}
	}
}
