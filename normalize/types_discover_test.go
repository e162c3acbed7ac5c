package normalize_test

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/gofd-lang/gofd/graph"
	"github.com/gofd-lang/gofd/internal/testing/datasets"
	"github.com/gofd-lang/gofd/normalize"
	"github.com/gofd-lang/gofd/normalize/discover"
)

func TestDiscoveredTypes(t *testing.T) {
	const want = `node Cat { name: STRING | INTEGER, tags?: LIST<STRING> }
node Food { none: LIST<ANY> }
node Pet { name: STRING | INTEGER, tags?: LIST<STRING> }
node Shop {}

edge EATS (Cat 1..*) -> (Food 1..*) { grams?: INTEGER | FLOAT }
edge NEAR (Cat 0..1) -> ()
edge SELLS (Shop 1..1) -> (Food 1..1) { price: FLOAT }
edge SELLS (Shop 1..*) -> (Pet 0..1)
`
	onBothStores(t, func(s *subject) {
		s.load(`(a:Pet:Cat {name: 'Tom', tags: ['x']}), (b:Pet:Cat {name: 7, tags: []}), (c:Pet:Cat {name: 'Kit', _gofd_x: 1}), (d:Pet {name: 'Rex'}),
			(f:Food {none: []}), (s:Shop), (:_GofdOther)-[:OWN]->(a),
			(a)-[:EATS {grams: 1}]->(f), (a)-[:EATS {grams: 1.5}]->(f), (b)-[:EATS]->(f), (c)-[:EATS]->(f), (a)-[:NEAR]->(),
			(s)-[:SELLS {price: 1.0}]->(f), (s)-[:SELLS]->(a), (s)-[:SELLS]->(d)`)
		if diff := cmp.Diff(want, parsed(s, s.discoverTypes()).Types.String()); diff != "" {
			s.Errorf("-want +got:\n%s", diff)
		}
		options := discover.Options{Types: true, Labels: []string{"NEAR"}, Known: parsed(s, "node Pet")}
		if got := parsed(s, must(discover.Run(s.Context(), s.store, options))(s).Schema).Types; len(got.Nodes) != 1 || len(got.Edges) != 1 {
			s.Errorf("narrowed:\n%s", got)
		}
	})
}

func TestConstraintsAreDiscoveredAsKeys(t *testing.T) {
	s := inNeo4j(t)
	s.load("(:A {k: 1, j: 1, z: 0.0})-[:T {k: 1}]->(:A {k: 2, z: -0.0})")
	for _, constraint := range []string{
		"by_k FOR (n:A) REQUIRE n.k", "wider FOR (n:A) REQUIRE (n.k, n.j)", "zeros FOR (n:A) REQUIRE n.z",
		"on_edges FOR ()-[n:T]-() REQUIRE n.k", "unused FOR (n:B) REQUIRE n.k",
	} {
		s.db.Run(t, "CREATE CONSTRAINT "+constraint+" IS UNIQUE", nil)
	}
	schema := s.discoverTypes()
	for name, stated := range map[string]bool{"by_k": true, "on_edges": true, "unused": true, "wider": false, "zeros": false} {
		if strings.Contains(schema, "constraint "+name) != stated {
			t.Errorf("%s, in:\n%s", name, schema)
		}
	}
	if plan := s.constraints(schema); len(plan.Constraints) != 3 || len(plan.Missing())+len(parsed(t, schema).Diagnostics) > 0 {
		t.Errorf("%+v, for:\n%s", plan, schema)
	}
}

func TestNorthwindHasItsDiscoveredTypes(t *testing.T) {
	northwind := must(graph.ReadFiles(filepath.Join(datasets.Dir(t), "scenarios", "northwind.jsonl")))(t)
	memory := inMemory(t)
	memory.put(northwind)
	types := parsed(t, memory.discoverTypes()).Types.String()
	onBothStores(t, func(s *subject) {
		s.put(northwind)
		v := must(normalize.Validate(s.Context(), s.store, parsed(s, types)))(s)
		var described int64
		for _, r := range v.Types {
			if described += r.Matches; !r.Holds {
				s.Errorf("%+v", r)
			}
		}
		if described != v.Graph.Nodes+v.Graph.Edges {
			s.Errorf("the types describe %d objects of %+v", described, v.Graph)
		}
	})
}
