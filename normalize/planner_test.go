package normalize_test

import (
	"strings"
	"testing"

	driver "github.com/neo4j/neo4j-go-driver/v5/neo4j"
)

// A scan inside a batch runs once for each of its objects. The planner is
// tempted most while there are few facts, and it keeps its plan as they grow.
func TestBatchesNeverScan(t *testing.T) {
	s := inNeo4j(t)
	s.load(mixedGraph)
	s.db.Run(t, "UNWIND range(1, 2000) AS i CREATE (a:Bulk)-[:BULK]->(a)", nil)
	statements := s.normalize(mixedSchema).Cypher
	statements = append(statements, s.prepareUndo().Cypher...)

	db := must(driver.NewDriverWithContext(s.db.URI, driver.BasicAuth(s.db.Username, s.db.Password, "")))(t)
	defer func() { _ = db.Close(t.Context()) }()
	var scans func(driver.Plan) int
	scans = func(p driver.Plan) (n int) {
		for _, child := range p.Children() {
			n += scans(child)
		}
		return n + strings.Count(p.Operator(), "Scan")
	}
	batches := 0
	for _, statement := range statements {
		if !strings.HasPrefix(statement, "UNWIND $ids") {
			continue
		}
		result := must(driver.ExecuteQuery(t.Context(), db, "CYPHER 5 EXPLAIN "+statement, map[string]any{"ids": []int{1}}, driver.EagerResultTransformer))(t)
		if batches++; scans(result.Summary.Plan()) > 0 {
			t.Errorf("this scans:\n%s", statement)
		}
	}
	if batches < 20 {
		t.Errorf("only %d statements", batches)
	}
}
