package graph_test

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/gofd-lang/gofd/graph"
	"github.com/gofd-lang/gofd/internal/testing/datasets"
	"github.com/gofd-lang/gofd/internal/testing/graphtest"
	"github.com/gofd-lang/gofd/internal/testing/neo4jtest"
	"github.com/gofd-lang/gofd/normalize/neo4j"
)

func TestMain(m *testing.M) { os.Exit(neo4jtest.Main(m)) }

func export(t *testing.T, db *neo4jtest.Server) *graph.Graph {
	t.Helper()
	store, err := neo4j.Connect(t.Context(), neo4j.Config{URI: db.URI, Username: db.Username, Password: db.Password})
	if err != nil {
		t.Fatal(err)
	}
	defer store.Close(t.Context())
	g, err := store.Export(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	return g
}

func runScript(t *testing.T, script string) (*graph.Graph, *neo4jtest.Server) {
	t.Helper()
	db := neo4jtest.Get(t)
	if out, err := db.CypherShell(t, script); err != nil {
		t.Fatalf("cypher-shell: %v\n%s", err, out)
	}
	return export(t, db), db
}

func TestCypherShellBuildsTheGraphThatWeWrote(t *testing.T) {
	g := withRandomValues(200, awkwardFor(t, "g.cypher"))
	got, db := runScript(t, contentOf(t, mustWrite(t, "g.cypher", g)))
	wantSame(t, g, got)
	if rows := db.Run(t, "SHOW CONSTRAINTS", nil); len(rows) > 0 {
		t.Errorf("the script leaves %v", rows)
	}
}

func TestWeReadAScriptAsNeo4jRunsIt(t *testing.T) {
	var script strings.Builder
	for _, c := range cypherScripts {
		script.WriteString(c.text + "\n")
	}
	want, _ := runScript(t, script.String())
	wantSame(t, want, mustRead(t, files{"g.cypher": script.String()}.write(t)))
}

func TestWeReadThePublicScriptsAsNeo4jRunsThem(t *testing.T) {
	dir := filepath.Join(datasets.Dir(t), "formats")
	paths := []string{filepath.Join(dir, "apoc-export.cypher"), filepath.Join(dir, "movies.cypher")}
	want, _ := runScript(t, contentOf(t, paths[0])+contentOf(t, paths[1])+";")
	wantSame(t, want, mustRead(t, paths...))
}

// spellings are columns and fields that neo4j-admin takes, but that gofd never writes.
var spellings = [][2]string{
	{"float", "0.1"}, {"double", "1e3"}, {"int", " 007 "}, {"short[]", "1;2"}, {"char", "x"}, {"boolean", " true"},
	{"string", " a "}, {"string", `"a\nb"`}, {"int", `""`}, {"string[]", `""`}, {"string[]", "a;;b"}, {"string[]", "a;"},
	{"date", "20150721"}, {"localtime", "1230"}, {"time{timezone:+02:00}", "12:30"}, {"datetime", "2015-07-21"},
	{"datetime{timezone:Europe/London}", "2015-10-25T01:30"}, {"datetime", "2015-03-29T01:30[Europe/London]"},
	{"duration", "P2W"}, {"duration", "-P1D"}, {"point{crs:WGS-84}", `"{x:1,y:2}"`}, {"point[]", `"{x:1,y:2};{x:3,y:4}"`},
}

func TestNeo4jAdminImportsWhatWeWriteAndAsWeRead(t *testing.T) {
	g := withRandomValues(200, awkwardFor(t, "g.csv"))
	paths, err := filepath.Glob(filepath.Join(mustWrite(t, "g.csv", g), "*"))
	if err != nil {
		t.Fatal(err)
	}
	header, row := ":ID(Spelled),:LABEL", "1,A;B"
	for i, column := range spellings {
		header, row = fmt.Sprintf("%s,k%d:%s", header, i, column[0]), row+","+column[1]
	}
	spelled := filepath.Join(files{"spelled.csv": header + "\n" + row + "\n"}.write(t), "spelled.csv")
	g.Nodes = append(g.Nodes, mustRead(t, spelled).Nodes...)
	arguments := []string{"--multiline-fields=true", "--nodes=" + spelled}
	for _, path := range paths {
		flag := "--relationships="
		if strings.HasPrefix(filepath.Base(path), "nodes") {
			flag = "--nodes="
		}
		arguments = append(arguments, flag+path)
	}
	wantSame(t, g, export(t, neo4jtest.Own(t, neo4jtest.Options{Import: arguments})))
}

var lookAlikes = []string{
	"1", "1.0", "0.0", "-0.0", "9007199254740993", "9007199254740992.0", "'1'", "true", "[1]", "[1.0]", "[]",
	"9223372036854775807", "9223372036854775806", "9223372036854775808.0", "1e19", "-9223372036854775808", "-9223372036854775808.0", "-1e19",
	"date('2024-01-01')", "localdatetime('2024-01-01T00:00')", "time('12:00Z')", "time('13:00+01:00')", "localtime('12:00')",
	"datetime('2024-01-01T12:00Z')", "datetime('2024-01-01T13:00+01:00')", "datetime('2024-01-01T13:00+01:00[Europe/Vienna]')",
	"duration('P1D')", "duration('PT24H')", "point({x: 0.0, y: 1})", "point({x: -0.0, y: 1})", "point({longitude: 0, latitude: 1})",
}

func TestAgreeIsCyphersEquality(t *testing.T) {
	var values []graph.Value
	for _, text := range lookAlikes {
		values = append(values, graphtest.Parse(t, "({k: "+text+"})").Nodes[0].Properties[0].Value)
	}
	rows := neo4jtest.Get(t).Run(t, "WITH ["+strings.Join(lookAlikes, ", ")+"] AS vs UNWIND vs AS a RETURN [b IN vs | a = b] AS equal", nil)
	for i, a := range values {
		for j, b := range values {
			if want := rows[i]["equal"].([]any)[j] == true; graph.Agree(a, b) != want {
				t.Errorf("Neo4j says that %s = %s is %v", lookAlikes[i], lookAlikes[j], want)
			}
			if graph.Identical(a, b) != (i == j) {
				t.Errorf("Identical(%s, %s) is wrong", lookAlikes[i], lookAlikes[j])
			}
		}
	}
}
