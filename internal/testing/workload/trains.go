package workload

import (
	"fmt"

	"github.com/gofd-lang/gofd/graph"
)

const trainsSchema = `()-[c:CALLS_AT:stopCode]->(s:Stop:title) :: s.title => c.stopCode
()-[c:CALLS_AT:stopCode]->(s:Stop:title) :: c.stopCode => s.title
(j:Journey:day&train&category) :: j.train, j.day => j.category
(j::day&train&carrier)-[:CALLS_AT]->() :: j.train, j.day => j.carrier
(j:Journey:serial) :: j.serial => j
()-[c:CALLS_AT:serial]->() :: c.serial => c
()-[c:CALLS_AT:leaves&serial]->(s) :: c.leaves, c.serial => s
`

// trains is a timetable. A journey calls at ten stops, and a train makes two journeys a day.
func trains(o Options) *Workload {
	journeys := (o.Scale + 9) / 10
	stop := newDraw(o, 1, journeys*10, 500)
	return &Workload{
		Name:   "trains",
		Schema: trainsSchema,
		Graph:  func() *graph.Graph { return trainsGraph(int64(journeys), stop) },
		Fill: []string{
			fmt.Sprintf("UNWIND range(0, %d) AS i CREATE (:Stop {serial: i, title: 'Stop number ' + i})", stop.n-1),
			fmt.Sprintf(`WITH COLLECT { MATCH (s:Stop) RETURN s ORDER BY s.serial } AS stops
UNWIND range(0, %d) AS i
WITH i, [k IN range(i * 10, i * 10 + 9) | stops[%s]] AS route
CALL (i, route) {
  CREATE (j:Journey {serial: i, train: i / 2 %% 1000, day: i / 2000, category: 'Category ' + i / 2 %% 5, carrier: 'Carrier ' + i / 2 %% 7})
  WITH j UNWIND range(0, 9) AS k
  WITH j, i * 10 + k AS serial, route[k] AS s
  CREATE (j)-[:CALLS_AT {serial: serial, stopCode: 'S' + s.serial, arrives: serial %% 1400, leaves: serial %% 1400 + 2}]->(s)
} IN TRANSACTIONS OF 1000 ROWS`, journeys-1, stop.cypher("k")),
		},
		Checks:   trainsChecks,
		Baseline: trainsBaseline,
		Floor:    trainsFloor(stop.n, (journeys+1)/2),
	}
}

const (
	trainsCalls      = "(j)-[c:CALLS_AT WHERE c.stopCode IS NOT NULL]->(s:Stop WHERE s.title IS NOT NULL)"
	trainsCategories = "(j:Journey WHERE j.train IS NOT NULL AND j.day IS NOT NULL AND j.category IS NOT NULL)"
	trainsCarriers   = "(j WHERE j.train IS NOT NULL AND j.day IS NOT NULL AND j.carrier IS NOT NULL AND EXISTS { (j)-[:CALLS_AT]->() })"
)

// The last statement follows from the one before, so nobody would check it.
var trainsChecks = []string{
	check(trainsCalls, "s.title", "c.stopCode"),
	check(trainsCalls, "c.stopCode", "s.title"),
	check(trainsCategories, "[j.train, j.day]", "j.category"),
	check(trainsCarriers, "[j.train, j.day]", "j.carrier"),
	check("(j:Journey WHERE j.serial IS NOT NULL)", "j.serial", "j"),
	check("()-[c:CALLS_AT WHERE c.serial IS NOT NULL]->()", "c.serial", "c"),
}

var trainsBaseline = []string{
	unique("Place", "f.title"), unique("Place", "f.stopCode"), unique("Category", "f.train, f.day"), unique("Carrier", "f.train, f.day"),
	"MATCH " + trainsCategories + " MERGE (f:Category {train: j.train, day: j.day}) ON CREATE SET f.category = j.category MERGE (j)-[:OF_CATEGORY]->(f)",
	"MATCH " + trainsCarriers + " MERGE (f:Carrier {train: j.train, day: j.day}) ON CREATE SET f.carrier = j.carrier MERGE (j)-[:RUN_BY]->(f)",
	"MATCH " + trainsCalls + ` MERGE (f:Place {title: s.title}) ON CREATE SET f.stopCode = c.stopCode
MERGE (s)-[:IS_PLACE]->(f)
CREATE (j)-[:SRC_CALLS_AT]->(r:CALLS_AT)-[:TGT_CALLS_AT]->(s) SET r = properties(c)
MERGE (r)-[:AT_PLACE]->(f)
DELETE c`,
	"MATCH (r:CALLS_AT) REMOVE r.stopCode",
	"MATCH (s:Stop)-[:IS_PLACE]->() REMOVE s.title",
	"MATCH (j:Journey)-[:OF_CATEGORY]->() REMOVE j.train, j.day, j.category, j.carrier",
}

func trainsFloor(stops int64, trainDays int) []string {
	return []string{
		"MATCH (s:Stop) CREATE (s)-[:IS_PLACE]->(:Place {title: s.title, stopCode: 'S' + s.serial}) REMOVE s.title",
		fmt.Sprintf(`UNWIND range(1, %d) AS i
CALL (i) {
  CREATE (:Category {train: i, day: 0, category: 'Category 1'}), (:Carrier {train: i, day: 0, carrier: 'Carrier 1'})
} IN TRANSACTIONS OF 10000 ROWS`, trainDays),
		`WITH COLLECT { MATCH (f:Category) RETURN f } AS categories, COLLECT { MATCH (f:Carrier) RETURN f } AS carriers
MATCH (j:Journey)
WITH j, categories[j.serial / 2] AS category, carriers[j.serial / 2] AS carrier
CALL (j, category, carrier) {
  CREATE (j)-[:OF_CATEGORY]->(category), (j)-[:RUN_BY]->(carrier)
  REMOVE j.train, j.day, j.category, j.carrier
} IN TRANSACTIONS OF 10000 ROWS`,
		fmt.Sprintf(`WITH COLLECT { MATCH (f:Place) RETURN f } AS places
MATCH (j:Journey)-[c:CALLS_AT]->(s)
WITH j, c, s, places[s.serial %% %d] AS place
CALL (j, c, s, place) {
  CREATE (j)-[:SRC_CALLS_AT]->(r:CALLS_AT {serial: c.serial, arrives: c.arrives, leaves: c.leaves})-[:TGT_CALLS_AT]->(s), (r)-[:AT_PLACE]->(place)
  DELETE c
} IN TRANSACTIONS OF 10000 ROWS`, stops),
	}
}

func trainsGraph(journeys int64, stop draw) *graph.Graph {
	g := &graph.Graph{}
	for i := range stop.n {
		g.Nodes = append(g.Nodes, &graph.Node{Labels: []string{"Stop"}, Properties: graph.Properties{
			{Key: "serial", Value: i},
			{Key: "title", Value: text("Stop number ", i)},
		}})
	}
	for i := range journeys {
		journey := &graph.Node{Labels: []string{"Journey"}, Properties: graph.Properties{
			{Key: "serial", Value: i},
			{Key: "train", Value: i / 2 % 1000},
			{Key: "day", Value: i / 2000},
			{Key: "category", Value: text("Category ", i/2%5)},
			{Key: "carrier", Value: text("Carrier ", i/2%7)},
		}}
		g.Nodes = append(g.Nodes, journey)
		for serial := i * 10; serial < i*10+10; serial++ {
			s := stop.of(serial)
			g.Edges = append(g.Edges, &graph.Edge{Type: "CALLS_AT", Source: journey, Target: g.Nodes[s], Properties: graph.Properties{
				{Key: "serial", Value: serial},
				{Key: "stopCode", Value: text("S", s)},
				{Key: "arrives", Value: serial % 1400},
				{Key: "leaves", Value: serial%1400 + 2},
			}})
		}
	}
	return g
}
