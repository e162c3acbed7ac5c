package compile

import (
	"fmt"
	"slices"
	"strings"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/slice"
	"github.com/gofd-lang/gofd/normalize/internal/engine"
)

func ShapesQuery(edges bool) string {
	const counts = ", count(*) AS n, min(id(x)) AS first, max(id(x)) AS last WHERE none(l IN %s WHERE l STARTS WITH '_Gofd') RETURN l, k, n, first, last"
	if edges {
		return "MATCH (a)-[x]->(b) WITH [[type(x)], labels(a), labels(b)] AS l, [keys(x), keys(a), keys(b)] AS k" + fmt.Sprintf(counts, "l[1] + l[2]")
	}
	return "MATCH (x) WITH [labels(x)] AS l, [keys(x)] AS k" + fmt.Sprintf(counts, "l[0]")
}

func FetchQuery(edges bool) string {
	pattern := "(x)"
	if edges {
		pattern = "()-[x]->()"
	}
	return frameQuery("MATCH "+pattern+" WHERE id(x) IN $numbers", edges) +
		returnScanned(engine.Scan{Set: engine.Set{Edges: edges}, Keys: engine.AllKeys, EndKeys: engine.AllKeys})
}

// A CheckQuery writes the queries for a check. They take the keys as parameters, so that few plans serve all determinants of a set.
type CheckQuery struct {
	engine.Check
	Keys                    map[string]any
	determinant, dependents []string          // columns
	agreeing                map[string]string // for each column
	reads, present          []string
}

func NewCheckQuery(c engine.Check) CheckQuery {
	q := CheckQuery{Check: c, Keys: map[string]any{}, agreeing: map[string]string{}}
	column := func(ref gofd.Ref) string {
		name, object := fmt.Sprint("c", len(q.reads)), [...]string{engine.Anchor: "x", engine.Source: "a", engine.Target: "b"}[ref.Object]
		value := "id(" + object + ")"
		if q.agreeing[name] = name; !ref.Identity() {
			value, q.Keys[name] = object+"[$"+name+"]", ref.Key
			q.agreeing[name] = "CASE WHEN " + name + " IS NOT NULL THEN " + agreeing(name) + " END"
		}
		q.reads = append(q.reads, value+" AS "+name)
		return name
	}
	q.determinant, q.dependents = slice.Map(c.Determinant, column), slice.Map(c.Dependents, column)
	for _, v := range slices.Concat(q.determinant, slice.Map(c.Present, column)) {
		q.present = append(q.present, v+" IS NOT NULL")
	}
	return q
}

func (q CheckQuery) values(columns []string) []string {
	return slice.Map(columns, func(name string) string { return q.agreeing[name] })
}

func (q CheckQuery) ofKey() bool {
	return slices.Equal(q.Dependents, []gofd.Ref{{Object: engine.Anchor}})
}

// rows gives the number i and the columns of each member in a bucket.
func (q CheckQuery) rows(b Bucket) string {
	return frameQuery(membersOf(q.Set), q.Set.Edges) + " WITH id(x) AS i, " + strings.Join(q.reads, ", ") +
		where(and(and(q.present...), b.has(list(q.values(q.determinant)))))
}

func (q CheckQuery) Draw() string { return drawQuery(q.rows(Bucket{}), list(q.values(q.determinant))) }

// Summary gives a row for each dependent. It first groups the bare values, by all
// dependents at once: that is the cheapest, and leaves few rows where they hold.
func (q CheckQuery) Summary(b Bucket) string {
	determinant := tuple(q.values(q.determinant))
	groups := " WITH " + strings.Join(slices.Concat(q.determinant, q.dependents), ", ") + ", count(*) AS m, min(i) AS i" +
		" WITH " + determinant + " AS d, " + list(q.values(q.dependents)) + " AS vs, m, i" +
		" UNWIND range(0, size(vs) - 1) AS j WITH d, j, vs[j] AS v, m, i WHERE v IS NOT NULL" +
		" WITH d, j, v, sum(m) AS m, min(i) AS i" +
		" WITH d, j, sum(m) AS matches, max(m) AS largest, min(i) AS first, max(i) AS last"
	if q.ofKey() {
		// A key has the most groups, and needs one grouping in place of three.
		groups = " WITH " + determinant + " AS d, 0 AS j, count(*) AS matches, 1 AS largest, min(i) AS first, max(i) AS last"
	}
	return q.rows(b) + groups +
		" WITH j, matches, largest, CASE WHEN first < last THEN [first, last] END AS pair" +
		" RETURN j, sum(matches), count(*), count(pair), sum(matches - largest), coalesce(min(pair) + max(pair), [])"
}
