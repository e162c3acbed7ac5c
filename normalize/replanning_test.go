package normalize_test

import (
	"fmt"
	"regexp"
	"strings"
	"time"

	"github.com/neo4j/neo4j-go-driver/v5/neo4j/dbtype"

	"github.com/gofd-lang/gofd/graph"
	"github.com/gofd-lang/gofd/internal/testing/neo4jtest"
	"github.com/gofd-lang/gofd/normalize"
)

// Nearly all of a server's time goes to planning queries, and it forgets every plan when
// a constraint comes or goes. These helpers spare it the changes that a test is not about.

const createGraph = `CALL () { UNWIND $nodes AS row CREATE (n) SET n = row[1], n:$(row[0]) RETURN collect(n) AS nodes }
	UNWIND $edges AS row WITH row, nodes[row[2]] AS a, nodes[row[3]] AS b CREATE (a)-[e:$(row[0])]->(b) SET e = row[1]`

// replace writes a small graph in one statement, since Load has a constraint of its own.
func (s *subject) replace(g *graph.Graph, load func() error) {
	rows, small := rowsOf(g)
	plans := plansWithSteps(g)
	constrained := s.twinned || small && len(plans) > 0 && s.hasConstraintsOf(plans)
	if constrained {
		s.db.Run(s, "MATCH (n) DETACH DELETE n", nil)
	} else {
		neo4jtest.Get(s.T)
	}
	if small && (constrained || len(plans) == 0) {
		s.db.Run(s, createGraph, rows)
	} else if err := load(); err != nil {
		s.Fatal(err)
	}
}

// plansWithSteps returns the recorded plans for which Load may restore constraints.
func plansWithSteps(g *graph.Graph) (plans []string) {
	for _, record := range labelled(g, "_GofdRun") {
		plan, _ := record.Properties.Get("plan")
		if text := fmt.Sprint(plan); !strings.Contains(text, `"steps":null`) {
			plans = append(plans, text)
		}
	}
	return plans
}

// hasConstraintsOf reports whether those runs are finished in the database, which has no index but theirs.
func (s *subject) hasConstraintsOf(plans []string) bool {
	params := map[string]any{"plans": plans}
	const (
		finished = "MATCH (r:_GofdRun {stage: 'done'}) WHERE r.plan IN $plans RETURN 1"
		foreign  = `SHOW INDEXES YIELD name, type WHERE type <> 'LOOKUP' AND NOT (name STARTS WITH 'gofd_' AND any(p IN $plans WHERE p CONTAINS '"' + name + '"'))`
	)
	return len(s.db.Run(s, finished, params)) == len(plans) && len(s.db.Run(s, foreign, params)) == 0
}

// rowsOf gives the parameters of createGraph, unless the graph is large or has a rare type of value.
func rowsOf(g *graph.Graph) (rows map[string]any, ok bool) {
	ok = len(g.Nodes)+len(g.Edges) <= 500
	var convert func(graph.Value) any
	convert = func(value graph.Value) any {
		switch v := value.(type) {
		case bool, int64, float64, string, []byte:
		case graph.Date:
			return dbtype.Date(time.Date(v.Year, time.Month(v.Month), v.Day, 0, 0, 0, 0, time.UTC))
		case []graph.Value:
			list := make([]any, len(v))
			for i := range v {
				list[i] = convert(v[i])
			}
			return list
		default:
			ok = false
		}
		return value
	}
	properties := func(ps graph.Properties) map[string]any {
		converted := map[string]any{}
		for _, p := range ps {
			converted[p.Key] = convert(p.Value)
		}
		return converted
	}
	nodes, edges, number := []any{}, []any{}, map[*graph.Node]int{}
	for i, n := range g.Nodes {
		nodes, number[n] = append(nodes, []any{append([]string{}, n.Labels...), properties(n.Properties)}), i
	}
	for _, e := range g.Edges {
		edges = append(edges, []any{e.Type, properties(e.Properties), number[e.Source], number[e.Target]})
	}
	return map[string]any{"nodes": nodes, "edges": edges}, ok
}

var creation = regexp.MustCompile("^CREATE CONSTRAINT `?(\\w+)`? IF NOT EXISTS (.*)")

// twinConstraints puts the plan's constraints in place under other names, for the rest of the test.
// They hold as before, and an undo finds nothing to drop. It is for a loop that puts a graph
// and undoes it: a new run would find their labels taken.
func (s *subject) twinConstraints(plan *normalize.Plan) {
	if s.db == nil || s.twinned {
		return
	}
	s.twinned = true
	for _, statement := range plan.Cypher {
		if m := creation.FindStringSubmatch(statement); m != nil {
			s.db.Run(s, "DROP CONSTRAINT "+m[1]+" IF EXISTS", nil)
			s.db.Run(s, "CREATE CONSTRAINT twin_of_"+m[1]+" "+m[2], nil)
		}
	}
}
