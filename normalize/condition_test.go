package normalize_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/graph"
	"github.com/gofd-lang/gofd/internal/testing/graphtest"
	"github.com/gofd-lang/gofd/normalize"
)

func (s *subject) validate(schema string) []normalize.DependencyResult {
	s.Helper()
	file := gofd.Parse(schema)
	if len(file.Dependencies()) != len(file.Statements) {
		s.Fatalf("the schema has errors: %+v", file.Diagnostics)
	}
	return must(normalize.Validate(s.Context(), s.store, file))(s).Dependencies
}

func TestValidateConditions(t *testing.T) {
	cases := []struct {
		statement           string
		matches, violations int64
		example             string
	}{
		{`(n:N:k&v) WHERE n.k = 1.0 :: n.k => n.v`, 2, 1, "n.v = 'x' on (:N {id: 1, …}) but also n.v = 'y' on (:M:N {id: 2, …})"},
		{`(n:N:k) WHERE n.k = '1' REQUIRE n.v = true`, 1, 1, "n.v is missing on (:N {id: 3, …})"},
		// 1 joins 1.0, NaN joins NaN, and the lists join too.
		{`(a:N:k), (b:N:k) WHERE a.k = b.k REQUIRE a = b`, 13, 6, ""},
		{`(a:N:id)-[e:T]->(b) REQUIRE e.from = a.id`, 2, 1, "e.from = 9 on [:T {from: 9}], and a.id = 2 on (:M:N {id: 2, …})"},
		{`()-[e::from]->() :: e.from => type(e)`, 3, 1, "type(e) = 'T' on [:T {from: 9}] but also type(e) = 'U' on [:U {from: 9}]"},
		{`(n:N:k) :: n.k => labels(n)`, 7, 1, "labels(n) = ['M', 'N'] on"},
		{`(n:N:k) :: labels(n), n.k => keys(n)`, 7, 0, ""},
		{`(a:M), (b:M) WHERE labels(a) = labels(b) REQUIRE keys(a) = keys(b)`, 4, 2, "keys(a) = ['id', 'k', 'v']"},
		{`()-[e]->() WHERE type(e) = 'U' REQUIRE e.from = 9`, 1, 0, ""},
	}
	onBothStores(t, func(s *subject) {
		s.load(`(a:N {id: 1, k: 1, v: 'x'}), (b:M:N {id: 2, k: 1.0, v: 'y'}), (:N {id: 3, k: '1'}), (:N {k: NaN, w: 1}), (:N {w: 2, k: NaN, _gofd_x: 1}),
			(:N {k: [0.0, 1.0]}), (:N {k: [0, 1]}), (:N:M),
			(a)-[:T {from: 1}]->(b), (b)-[:T {from: 9}]->(b), (b)-[:U {from: 9}]->(a)`)
		var schema []string
		for _, c := range cases {
			schema = append(schema, c.statement)
		}
		for i, got := range s.validate(strings.Join(schema, "\n")) {
			c, examples := cases[i], idText.ReplaceAllString(strings.Join(got.Examples, "\n"), "")
			if got.Matches != c.matches || got.Violations != c.violations || got.Holds != (c.violations == 0) ||
				!strings.Contains(strings.ReplaceAll(examples, ":N:M", ":M:N"), c.example) {
				s.Errorf("%s: got %+v", c.statement, got)
			}
			if s.db != nil && !got.Holds && len(s.db.Run(s, got.Query, nil)) != int(c.violations) {
				s.Errorf("this does not list %d violations:\n%s", c.violations, got.Query)
			}
		}
	})
}

func TestConstantsStayText(t *testing.T) {
	constants := []graph.Value{`' OR true OR '`, `\`, `\u0027 OR true OR \u0027`, `\\u0027`, "\"`$x {y} // /* \n\x00 \u202e 🙂", int64(-1 << 63), 1e300, 5e-324}
	onBothStores(t, func(s *subject) {
		data, schema := &graph.Graph{}, ""
		for i, value := range constants {
			data.Nodes = append(data.Nodes, &graph.Node{Properties: graph.Properties{{Key: "k", Value: value}, {Key: "n", Value: int64(i)}}})
			schema += fmt.Sprintf("(x::k) WHERE x.k = %s REQUIRE x.n = %d\n", graph.Format(value), i)
		}
		s.put(data)
		for _, got := range s.validate(schema) {
			if got.Matches != 1 || !got.Holds {
				s.Errorf("got %+v", got)
			}
		}
	})
}

func TestAConditionMovesOnlyItsMatches(t *testing.T) {
	const schema = `(a:Home:land&zip&road) WHERE a.land = 'UK' :: a.zip => a.road AS Zip
(a:Home:land)-[r:RATED:scale&by]->() WHERE r.by = 1 :: a => r.scale
(a:Home:land&zip) WHERE a.land = 'US' :: a.zip => a
(a:Home:land&zip&road) WHERE a.land = 'UK' AND a.zip = 1 REQUIRE a.road = 'High'`
	onBothStores(t, func(s *subject) {
		before := s.load(`(a:Home {land: 'UK', zip: 2, road: 'Low'}), (:Home {land: 'UK', zip: 2, road: 'Low'}), (b:Home {land: 'US', zip: 2, road: 'Main'}),
			(a)-[:RATED {by: 1, scale: 5}]->(b), (a)-[:RATED {by: 1.0, scale: 5}]->(b), (a)-[:RATED {by: 2, scale: 5}]->(b)`)
		plan := s.normalize(schema)
		s.shows(graphtest.Parse(s, `(a:Home {land: 'UK', scale: 5})-[:HAS_ZIP]->(z:Zip {zip: 2, road: 'Low'})<-[:HAS_ZIP]-(:Home {land: 'UK'}),
			(b:Home {land: 'US', zip: 2, road: 'Main'}),
			(a)-[:RATED {by: 1}]->(b), (a)-[:RATED {by: 1.0}]->(b), (a)-[:RATED {by: 2, scale: 5}]->(b)`))
		for _, want := range []string{"\n(a:Home:land&zip) WHERE a.land = 'US' :: a.zip => a\n", "WHERE a.land = 'UK' AND f.zip = 1 REQUIRE f.road = 'High'"} {
			if !strings.Contains(plan.Schema, want) {
				s.Errorf("the resulting schema lacks %q:\n%s", want, plan.Schema)
			}
		}
		s.undo()
		s.is(before)
	})
}

func TestStepsWithConditions(t *testing.T) {
	const data = `(:N {a: 1, b: 1, c: 1, k: 1}), (:N {a: 1, b: 1, c: 1, k: 1}), (:N {a: 2, b: 2, c: 2, k: 2})`
	for name, c := range map[string]struct {
		schema  string
		matches []int64
	}{
		"one condition, however written": {"(n:N:a&b&c&k) WHERE n.k = 1 :: n.a => n.b\n(m:N:a&b&c&k) WHERE m.k = 1.0 :: m.a => m.c", []int64{2}},
		"two conditions":                 {"(n:N:a&b&k) WHERE n.k = 1 :: n.a => n.b\n(n:N:a&b&k) WHERE n.k = 2 :: n.a => n.b", []int64{2, 1}},
		"a match is left to other steps": {"(n:N:a&b&c&k) WHERE n.k = 1 :: n.a => n.c\n(n:N:b&c&k) WHERE n.k = 1 :: n.c => n.b\n(n:N:a&b) :: n.a => n.b", []int64{2, 2, 1}},
		"but never to a condition alone": {"(n:N:b&c&k) WHERE n.b = 1 :: n.c => n.k\n(n:N:a&b) :: n.a => n.b", []int64{2, 3}},
		"a join":                         {"(n:N:a&b&k), (m:N:c) WHERE n.k = m.c AND m.c = 2 :: n.a => n.b", []int64{1}},
	} {
		t.Run(name, func(t *testing.T) {
			plan, _ := inMemory(t).keepsPromises(randomCase{schema: c.schema, data: graphtest.Parse(t, data)})
			var matches []int64
			for _, step := range plan.Steps {
				matches = append(matches, step.Counts.Matches)
			}
			if diff := cmp.Diff(c.matches, matches); diff != "" {
				t.Errorf("matches of the steps (-want +got):\n%s", diff)
			}
		})
	}
}

func TestAConditionOnKeysIsLeftOut(t *testing.T) {
	s := inMemory(t)
	s.load(`(:N {a: 1, b: 1})-[:T]->(:N {a: 1, b: 1})`)
	plan := s.prepare("(n:N:a&b)-->(m) WHERE keys(n) = keys(m) :: n.a => n.b")
	if mention(t, plan.Warnings, "keys()"); plan.Changes {
		t.Error("the plan would change the graph")
	}
}

func TestASchemaMayAwaitReifiedEdges(t *testing.T) {
	const schema = `()-[t:T:a&b]->() :: t.a => t.b
(r::(x)-[:T:id]->(y)) :: r.id => r
(r::(x)-[:T:c]->(y)) :: x, y => r
(r::(x)-[:T:c&d]->(y)) :: r.c => r.d`
	s := inMemory(t)
	before := s.load(`(n)-[:T {id: 1, a: 1, b: 1, c: 1, d: 1}]->(n), (n)-[:T {id: 2, a: 1, b: 1, c: 1, d: 1}]->(n)`)
	plan := s.normalize(schema)
	if mention(t, plan.Warnings, "must wait"); len(labelled(s.get(), "T")) != 2 {
		t.Errorf("the reified edges did not get the names of the pattern: %s", plan.Steps[0].After)
	}
	if !strings.Contains(plan.Schema, "\n(r::(x)-[:T:id]->(y)) :: r.id => r\n// Not carried over, since the new nodes could break it") {
		t.Errorf("the resulting schema:\n%s", plan.Schema)
	}
	if second := s.normalize(plan.Schema); len(second.Steps) != 1 || second.Steps[0].Counts.Links != 2 {
		t.Errorf("the second run: %+v", second.Steps)
	}
	s.undo()
	s.undo()
	s.is(before)
}
