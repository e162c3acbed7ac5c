package compile

import (
	"fmt"

	"github.com/gofd-lang/gofd/normalize/internal/engine"
)

// Names and values are all data in these statements, so a few plans serve every repair.

// InspectQuery gives the columns of [scanned], and then an edge's ends or a node's degree.
func InspectQuery(i engine.Inspection) string {
	frame, labels, place := "(x)", "labels(x)", "COUNT { (x)-->() } + COUNT { (x)<--() }"
	if i.Edges {
		frame, labels, place = "()-[x]->()", "[type(x)]", "id(startNode(x)), id(endNode(x))"
	}
	find := "UNWIND $numbers AS number MATCH " + frame + " WHERE id(x) = number"
	switch {
	case len(i.Marks) > 0:
		find = "MATCH " + frame + " WHERE any(key IN $marks WHERE x[key] IS NOT NULL)"
	case len(i.At) > 0:
		find = "UNWIND $numbers AS number MATCH (n) WHERE id(n) = number MATCH (n)-[x]-()"
	}
	return find + " RETURN " + scanned("x", labels, i.Keys, "$keys") + ", " + place
}

const (
	eachGroup = "UNWIND $groups AS rows "
	eachRow   = "UNWIND rows AS row "
)

// rowObject finds the object of a row, as x.
func rowObject(edges bool) string {
	if edges {
		return "MATCH (a)-[x]->(b) WHERE id(x) = row.number"
	}
	return "MATCH (x) WHERE id(x) = row.number"
}

var asExpected = fmt.Sprintf("all(pair IN [key IN keys(row.expect) | [x[key], row.expect[key]]] WHERE\n"+
	"  pair[0] IS NULL AND pair[1] IS NULL OR %s)", identical("pair[0]", "pair[1]"))

// ReviseStatements begins by taking the write locks, as those of a pass do.
// Values are set while a node has the fewest labels, since a constraint is tested at each write.
func ReviseStatements(edges bool) []string {
	labels, write := "labels(x)", "REMOVE x:$(row.drop) SET x += row.set SET x:$(row.add)"
	if edges {
		labels, write = "[type(x)]", "SET x += row.set"
	}
	objects := eachRow + rowObject(edges)
	fits := fmt.Sprintf("all(label IN row.labels WHERE label IN %[1]s) AND %[2]s\n"+
		"  AND (NOT row.whole OR size(%[1]s) = size(row.labels) AND all(key IN keys(x) WHERE key STARTS WITH '_gofd' OR key IN keys(row.expect)))",
		labels, asExpected)
	return []string{
		eachGroup + objects + " REMOVE x." + lockKey,
		fmt.Sprintf("%s\nCALL (rows) { %s\n  WITH x, row WHERE %s\n  RETURN count(*) AS fitting }\nWITH rows WHERE fitting = size(rows) %[2]s\n%[4]s",
			eachGroup, objects, fits, write),
	}
}

const RewireGuard = eachGroup + eachRow + "UNWIND row.from + row.to AS id MATCH (x) WHERE id(x) = id" + lockAround

// RewireStatements deletes an edge before it makes the new one, which a uniqueness constraint would take for a second.
func RewireStatements() []string {
	edges := eachGroup + eachRow + rowObject(true)
	return []string{
		eachGroup + eachRow + "UNWIND row.from + row.to AS id WITH DISTINCT id ORDER BY id MATCH (n) WHERE id(n) = id REMOVE n." + lockKey,
		edges + " REMOVE x." + lockKey,
		edges + "\nWITH a, x, b, row WHERE [id(a), id(b)] = row.from AND " + asExpected + `
MATCH (source) WHERE id(source) = row.to[0] MATCH (target) WHERE id(target) = row.to[1]
WITH x, row, source, target, type(x) AS type, properties(x) AS kept
WHERE (row.stamps[0] = 0 OR source[$stamp] = row.stamps[0]) AND (row.stamps[1] = 0 OR target[$stamp] = row.stamps[1])
DELETE x CREATE (source)-[moved:$(type)]->(target) SET moved = kept SET moved += row.set`,
	}
}
