package normalize_test

import (
	"strings"
	"testing"
)

// A scan inside a batch runs once for each of its objects. The planner is
// tempted most while there are few facts, and it keeps its plan as they grow.
func TestBatchesNeverScan(t *testing.T) {
	s := inNeo4j(t)
	s.load(mixedGraph)
	s.db.Run(t, "UNWIND range(1, 2000) AS i CREATE (a:Bulk)-[:BULK]->(a)", nil)
	statements := s.normalize(mixedSchema).Cypher
	statements = append(statements, s.prepareUndo().Cypher...)

	batches := 0
	for _, statement := range statements {
		if !strings.HasPrefix(statement, "UNWIND $ids") {
			continue
		}
		if batches++; strings.Contains(s.operators(statement, map[string]any{"ids": []int{1}}), "Scan") {
			t.Errorf("this scans:\n%s", statement)
		}
	}
	if batches < 20 {
		t.Errorf("only %d statements", batches)
	}
}

// A chain follows links of which the graph had none when the statement was planned.
func TestAChainNeverScansItsLinks(t *testing.T) {
	s := inNeo4j(t)
	s.load(models["a chain"].before)
	s.db.Run(t, "UNWIND range(1, 2000) AS i CREATE (a:Line)-[:BULK]->(a)", nil)
	following := 0
	for _, statement := range s.prepare(models["a chain"].schema + "\n" + mixedSchema).Cypher {
		if !strings.HasPrefix(statement, "UNWIND $ids") || !strings.Contains(statement, "MERGE") || !strings.Contains(statement, "LIMIT 1") {
			continue
		}
		if following++; strings.Contains(s.operators(statement, map[string]any{"ids": []int{1}}), "RelationshipTypeScan") {
			t.Errorf("this scans:\n%s", statement)
		}
	}
	if following < 2 {
		t.Errorf("only %d statements", following)
	}
}
