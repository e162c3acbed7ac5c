package normalize_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/normalize"
)

func TestResultingSchema(t *testing.T) {
	const (
		factsNA = "// The NA facts.\n(f:NA:a) :: f.a => f\n(n:N)-[link:HAS_A]->(:NA) :: n => link\n"
		endsOfT = "// Each T node stands for one edge.\n()-[e:SRC_T]->(r:T) :: r => e\n(r:T)-[e:TGT_T]->() :: r => e\n"
		shop    = "(s:S)-[u:U:w]->() :: s => u.w\n"
	)
	for _, tt := range []struct {
		name, schema, data, want string
		open                     []string
	}{
		{name: "comments and other statements stay, and the graph line goes",
			schema: "graph \"g.jsonl\"\r\n// Ours.\r\nid:  (n:N:id)::n.id=>n // as written\r\n" + nodeSchema + "; (m:M:id) :: m.id => m\r\n",
			data:   `(:N {a: 1, b: 2})`,
			want:   "// Ours.\nid:  (n:N:id)::n.id=>n // as written\n// Normalized: " + nodeSchema + "\n(m:M:id) :: m.id => m\n\n" + factsNA},
		{name: "a statement is carried across a link",
			schema: nodeSchema + "\nk: (n:N:a&b&c) :: n.b, n.c => n", data: `(:N {a: 1, b: 2})`,
			want: "// Normalized: " + nodeSchema + "\nk: (n:N:c)-[:HAS_A]->(f:NA:a&b) :: f.b, n.c => n\n\n" + factsNA},
		{name: "a key that moves for some matches",
			schema: nodeSchema + "\n(n:N:b&c) :: n.b, n.c => n", data: `(:N {a: 1, b: 2, c: 3}), (:N {b: 2, c: 4})`,
			want: "// Normalized: " + nodeSchema + "\n// Carried over in part, since n.b may have moved for some of its matches and not for others:\n" +
				"// (n:N:b&c) :: n.b, n.c => n\n(n:N:b&c) :: n.b, n.c => n\n(n:N:c)-[:HAS_A]->(f:NA:b) :: f.b, n.c => n\n\n" + factsNA},
		{name: "and one that moves for all, as only the graph shows",
			schema: nodeSchema + "\n(n:N:b&c) :: n.b, n.c => n", data: `(:N {a: 1, b: 2, c: 3}), (:N {b: 2})`,
			want: "// Normalized: " + nodeSchema + "\n// Rewritten for the new shape, which all its matches have: (n:N:b&c) :: n.b, n.c => n\n" +
				"(n:N:c)-[:HAS_A]->(f:NA:b) :: f.b, n.c => n\n\n" + factsNA},
		{name: "a scope that would see the links",
			schema: "(n::a&b) :: n.a => n.b\n(x)-[e]->() :: x => e", data: `({a: 1, b: 2})`,
			want: "// Normalized: (n::a&b) :: n.a => n.b\n// Not carried over, since its scope would also match the new nodes or edges:\n// (x)-[e]->() :: x => e\n\n" +
				"// The A facts.\n(f:A:a) :: f.a => f\n(n)-[link:HAS_A]->(:A) :: n => link\n"},
		{name: "an edge's value is carried to its node",
			schema: shop + "(s:S)-[u:U:w&k]->() :: u.w, u.k => u", data: `(:S)-[:U {w: 1}]->()`,
			want: "// Normalized: " + shop + "(s:S:w)-[u:U:k]->() :: s.w, u.k => u\n"},
		{name: "but not if some edges never had it",
			schema: shop + "(s:S)-[u:U:w&k]->() :: u.w, u.k => u", data: `(s:S)-[:U {w: 1}]->(), (s)-[:U]->()`,
			want: "// Normalized: " + shop + "// Not carried over, since a scope cannot tell the edges that gave up w from those that never had it:\n" +
				"// (s:S)-[u:U:w&k]->() :: u.w, u.k => u\n"},
		{name: "an edge's fact determines its end",
			schema: "()-[e:T:k]->(p:P) :: e.k => p", data: `()-[:T {k: 1}]->(:P)`,
			want: "// Normalized: ()-[e:T:k]->(p:P) :: e.k => p\n\n// The TK facts.\n(f:TK:k) :: f.k => f\n(e:T)-[link:HAS_K]->(:TK) :: e => link\n" +
				"(p:P)<-[:TGT_T]-(:T)-[:HAS_K]->(f:TK) :: f => p\n\n" + endsOfT},
		{name: "third normal form only",
			schema: "(n:N:a&b&c) :: n.a, n.b => n.c\n(n:N:b&c) :: n.c => n.b", data: `(:N {a: 1, b: 2, c: 3})`,
			want: "// Normalized: (n:N:a&b&c) :: n.a, n.b => n.c\n// Normalized: (n:N:b&c) :: n.c => n.b\n\n" +
				"// The NAB facts.\n(f:NAB:a&b) :: f.a, f.b => f\n(n:N)-[link:HAS_A_B]->(:NAB) :: n => link\n(f:NAB:c&b) :: f.c => f.b\n\n" +
				"// The NC facts.\n(f:NC:c) :: f.c => f\n(n:N)-[link:HAS_C]->(:NC) :: n => link\n\n" +
				"// The copies of one value agree.\n(n:N)-[:HAS_A_B]->(f:NAB), (n)-[:HAS_C]->(f2:NC) REQUIRE f.b = f2.b AND f.c = f2.c\n",
			open: []string{"(f:NAB:c&b) :: f.c => f.b"}},
	} {
		t.Run(tt.name, func(t *testing.T) {
			s := inMemory(t)
			s.load(tt.data)
			plan := s.normalize(tt.schema)
			if diff := cmp.Diff(tt.want, plan.Schema) + cmp.Diff(append([]string{}, tt.open...), plan.Open); diff != "" {
				t.Errorf("(-want +got):\n%s", diff)
			}
			if again := s.prepare(tt.schema); again.Schema != plan.Schema {
				t.Errorf("a second run gives:\n%s", again.Schema)
			}
		})
	}
}

func TestPreviewWithoutAGraph(t *testing.T) {
	file := gofd.Parse("\n()-[c:CALLS_TO:areaCode]->(p:Phone:city) :: c.areaCode => p.city")
	plan := must(normalize.Prepare(t.Context(), nil, file, normalize.Options{}))(t)
	want := []normalize.Step{{
		Classes: plan.Steps[0].Classes, Lines: []int{2},
		Dependencies: []string{"()-[c:CALLS_TO:areaCode]->(p:Phone:city) :: c.areaCode => p.city"},
		Summary: "Creates one CallsToAreaCode node for each distinct areaCode, which holds city too. " +
			"Each matching CALLS_TO edge becomes a node and links to it by HAS_AREA_CODE.",
		Before: "()-[c:CALLS_TO:areaCode]->(p:Phone:city)",
		After:  "()-[:SRC_CALLS_TO]->(c:CALLS_TO)-[:TGT_CALLS_TO]->(p:Phone), (c)-[:HAS_AREA_CODE]->(f:CallsToAreaCode:areaCode&city)",
		Queries: []string{
			`// read
MATCH (n)-[:SRC_CALLS_TO]->(c:CALLS_TO)-[:TGT_CALLS_TO]->(p:Phone), (c)-[:HAS_AREA_CODE]->(f:CallsToAreaCode)
RETURN c, f.areaCode, f.city`,
			`// create
MATCH (n) WHERE elementId(n) = $n
MATCH (p:Phone) WHERE elementId(p) = $p
CREATE (n)-[:SRC_CALLS_TO]->(c:CALLS_TO)-[:TGT_CALLS_TO]->(p)
MERGE (f:CallsToAreaCode {areaCode: $areaCode}) ON CREATE SET f.city = $city
MERGE (c)-[:HAS_AREA_CODE]->(f)`,
			`// change, for all that share it
MATCH (f:CallsToAreaCode {areaCode: $areaCode})
SET f.city = $city`,
			`// delete
MATCH (n)-[:SRC_CALLS_TO]->(c:CALLS_TO)-[:TGT_CALLS_TO]->(p:Phone), (c)-[:HAS_AREA_CODE]->(f:CallsToAreaCode) WHERE elementId(c) = $c
DETACH DELETE c
WITH * WHERE NOT EXISTS { ()-[:HAS_AREA_CODE]->(f) }
DETACH DELETE f`,
		},
	}}
	if diff := cmp.Diff(want, plan.Steps); diff != "" || plan.Before != nil || plan.Changes {
		t.Errorf("(-want +got):\n%s\n%+v", diff, plan)
	}
	if _, err := normalize.Apply(t.Context(), inMemory(t).store, plan, normalize.Pace{}); err == nil {
		t.Error("a plan without a graph was applied")
	}
}

func TestNarrowedPlans(t *testing.T) {
	file := gofd.Parse("(n:N:a&b) :: n.a => n.b\n(n:N:b&c) :: n.b => n.c\n(n:N:a&c) :: n.a => n.c")
	scope := must(gofd.ParseScope("(x:N:a&b&c)"))(t)
	for _, tt := range []struct {
		options normalize.Options
		want    string
	}{
		{normalize.Options{}, "[1] [2] [3]"},
		{normalize.Options{Only: file.Statements[1]}, "[2]"},
		{normalize.Options{Scope: &scope}, "[1] [2]"},
	} {
		var lines []string
		for _, step := range must(normalize.Prepare(t.Context(), nil, file, tt.options))(t).Steps {
			lines = append(lines, fmt.Sprint(step.Lines))
		}
		if got := strings.Join(lines, " "); got != tt.want {
			t.Errorf("steps from lines %s, want %s", got, tt.want)
		}
	}
}

func TestTooManySteps(t *testing.T) {
	var schema strings.Builder
	for i := range 501 {
		fmt.Fprintf(&schema, "(n:N%d:a&b) :: n.a => n.b\n", i)
	}
	if _, err := normalize.Prepare(t.Context(), nil, gofd.Parse(schema.String()), normalize.Options{}); err == nil || !strings.Contains(err.Error(), "the limit is 500") {
		t.Errorf("got %v", err)
	}
}
