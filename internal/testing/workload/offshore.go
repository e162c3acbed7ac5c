package workload

import (
	"fmt"

	"github.com/gofd-lang/gofd/graph"
)

const offshoreSchema = `(c:Company:land&landCode) :: c.land => c.landCode
(c:Company:land&landCode) :: c.landCode => c.land
(c:Company:agent&archive&checkedIn) :: c.agent => c.archive, c.checkedIn
`

// offshore is a register of companies: nodes with ten properties, and no edges.
func offshore(o Options) *Workload {
	land, agent := newDraw(o, 1, o.Scale, 200), newDraw(o, 2, o.Scale, 400)
	const (
		lands  = "(c:Company WHERE c.land IS NOT NULL AND c.landCode IS NOT NULL)"
		agents = "(c:Company WHERE c.agent IS NOT NULL AND c.archive IS NOT NULL AND c.checkedIn IS NOT NULL)"
	)
	return &Workload{
		Name:   "offshore",
		Schema: offshoreSchema,
		Graph:  func() *graph.Graph { return offshoreGraph(int64(o.Scale), land, agent) },
		Fill: []string{fmt.Sprintf(`UNWIND range(0, %d) AS i
CALL (i) {
  WITH %s AS land, %s AS agent
  CREATE (:Company {serial: i, name: 'Holding Company ' + i, address: 'Harbour Road ' + i %% 9973, founded: 1970 + i %% 50, active: i %% 3 = 0,
    land: 'Territory ' + land, landCode: 'T' + land,
    agent: 'Registered Agent ' + agent, archive: 'Archive ' + agent %% 7, checkedIn: 2010 + agent %% 11})
} IN TRANSACTIONS OF 10000 ROWS`, o.Scale-1, land.cypher("i"), agent.cypher("i"))},
		Checks: []string{
			check(lands, "c.land", "c.landCode"),
			check(lands, "c.landCode", "c.land"),
			check(agents, "c.agent", "[c.archive, c.checkedIn]"),
		},
		Baseline: []string{
			unique("Land", "f.land"), unique("Land", "f.landCode"), unique("Agent", "f.agent"),
			"MATCH " + lands + " MERGE (f:Land {land: c.land}) ON CREATE SET f.landCode = c.landCode MERGE (c)-[:IN_LAND]->(f)",
			"MATCH " + agents + " MERGE (f:Agent {agent: c.agent}) ON CREATE SET f.archive = c.archive, f.checkedIn = c.checkedIn MERGE (c)-[:HAS_AGENT]->(f)",
			"MATCH " + lands + " REMOVE c.land, c.landCode",
			"MATCH " + agents + " REMOVE c.agent, c.archive, c.checkedIn",
		},
		Floor: []string{
			fmt.Sprintf("UNWIND range(1, %d) AS i CREATE (:Land {land: 'Territory ' + i, landCode: 'T' + i})", land.n),
			fmt.Sprintf("UNWIND range(1, %d) AS i CREATE (:Agent {agent: 'Registered Agent ' + i, archive: 'Archive 1', checkedIn: 2010})", agent.n),
			`WITH COLLECT { MATCH (f:Land) RETURN f } AS lands, COLLECT { MATCH (f:Agent) RETURN f } AS agents
MATCH (c:Company)
WITH c, lands[c.serial % size(lands)] AS land, agents[c.serial % size(agents)] AS agent
CALL (c, land, agent) {
  CREATE (c)-[:IN_LAND]->(land), (c)-[:HAS_AGENT]->(agent)
  REMOVE c.land, c.landCode, c.agent, c.archive, c.checkedIn
} IN TRANSACTIONS OF 10000 ROWS`,
		},
	}
}

func offshoreGraph(companies int64, lands, agents draw) *graph.Graph {
	g := &graph.Graph{}
	for i := range companies {
		land, agent := lands.of(i), agents.of(i)
		g.Nodes = append(g.Nodes, &graph.Node{Labels: []string{"Company"}, Properties: graph.Properties{
			{Key: "serial", Value: i},
			{Key: "name", Value: text("Holding Company ", i)},
			{Key: "address", Value: text("Harbour Road ", i%9973)},
			{Key: "founded", Value: 1970 + i%50},
			{Key: "active", Value: i%3 == 0},
			{Key: "land", Value: text("Territory ", land)},
			{Key: "landCode", Value: text("T", land)},
			{Key: "agent", Value: text("Registered Agent ", agent)},
			{Key: "archive", Value: text("Archive ", agent%7)},
			{Key: "checkedIn", Value: 2010 + agent%11},
		}})
	}
	return g
}
