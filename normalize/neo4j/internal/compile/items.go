package compile

import (
	"fmt"
	"slices"
	"strings"

	"github.com/gofd-lang/gofd/graph"
	"github.com/gofd-lang/gofd/internal/cypher"
	"github.com/gofd-lang/gofd/normalize/internal/engine"
)

// itemsOf takes a value apart. One of another type has no items.
func itemsOf(value, separator string) string {
	if separator == "" {
		return fmt.Sprintf("CASE WHEN %[1]s IS :: LIST<ANY> THEN %[1]s END", value)
	}
	return fmt.Sprintf("CASE WHEN %[1]s IS :: STRING THEN split(%[1]s, %[2]s) END", value, graph.Format(separator))
}

// spread looks up and compares each fact once for the whole batch.
func (b Batch) spread(op engine.Spread) []string {
	lines, v := b.first(op.Via, op.Start)
	lines = slices.Concat(lines, oncePerStart(v[op.Start], []string{v.ref(op.Value)}, op.Hop), []string{
		"WITH s, anchors, " + itemsOf("values[0]", op.Separator) + " AS items WHERE items = items AND NOT EXISTS { " + hops("s", op.Hop) + " }",
		"UNWIND range(0, size(items) - 1) AS i",
		"WITH items[i] AS value, " + floatsAmong([]string{"items[i]"}) + " AS floats, collect([s, anchors, size(items), i]) AS places",
		"MERGE (f:" + cypher.Quote(op.Label) + " {" + cypher.Quote(op.Key) + ": value})",
		"WITH * WHERE " + forms("[value]") + " = " + forms("[key IN ["+graph.Format(op.Key)+"] | f[key]]"),
		"UNWIND places AS place",
		"WITH place[0] AS s, place[1] AS anchors, place[2] AS wanted, collect([place[3], f]) AS links WHERE size(links) = wanted",
		"FOREACH (link IN links | FOREACH (f IN link[1..] | CREATE " + arrow("s", op.Hop, "", " {"+cypher.Quote(op.Position)+": link[0]}", "f") + "))",
	})
	return append(lines, forEachAnchor("anchors", op.Remove)...)
}

// forms is equal for two equal lists of items if they are identical too. The server knows that an item is no list, and so rejects [exact].
func forms(items string) string { return "[x IN " + items + " | [valueType(x), toString(x)]]" }

// spells is true if a value is what the items give.
func spells(value string, items engine.Items, v vars) string {
	if items.Separator != "" {
		return "coalesce(" + value + " = " + gathered(items, v) + ", false)"
	}
	return fmt.Sprintf("any(items IN [%s] WHERE CASE WHEN size(items) > 0 AND items = %s THEN %s = %s ELSE false END)", listed(items, v), value, forms("items"), forms(value))
}

func listed(items engine.Items, v vars) string {
	value := "item." + cypher.Quote(items.Key)
	return fmt.Sprintf("COLLECT { %s AND %s IS NOT NULL RETURN %[2]s ORDER BY link.%s, %[2]s }", hops(v[items.Start], items.Hop), value, cypher.Quote(items.Position))
}

// unlistable tests a list that is called items.
func unlistable(separator string) string {
	if separator != "" {
		return "NOT items IS :: LIST<STRING>"
	}
	return "any(x IN items WHERE x IS :: LIST<ANY> OR valueType(x) <> valueType(items[0]))"
}

// gathered is null if there are no items, or if they are unlistable.
func gathered(items engine.Items, v vars) string {
	value := "items"
	if items.Separator != "" {
		value = "reduce(text = head(items), x IN tail(items) | text + " + graph.Format(items.Separator) + " + x)"
	}
	return fmt.Sprintf("[items IN [%s] WHERE size(items) > 0 AND NOT (%s) | %s][0]", listed(items, v), unlistable(items.Separator), value)
}

// each turns a match into one for each item, whose holder is a map with nothing else.
// properties() hides the item's type, for which Neo4j 2026 would reject the tests that are there for lists.
func (g GroupQuery) each(w *writer, m match) match {
	ref := g.Determinant[0]
	kept := []string{m.vars.ref(ref) + " AS whole"}
	for i, value := range (GroupQuery{Grouping: engine.Grouping{Determinant: g.Each.Per}}).values(m.vars) {
		kept = append(kept, fmt.Sprint(value, " AS per", i))
	}
	if len(kept) > 1 {
		kept[0] = "DISTINCT " + kept[0]
	}
	m.clauses = []string{fmt.Sprintf("%s WITH %s UNWIND %s AS item WITH properties({%s: item}) AS holder",
		m, strings.Join(kept, ", "), itemsOf("whole", g.Each.Separator), cypher.Quote(ref.Key))}
	m.vars[ref.Object] = "holder"
	m.where = w.cond(g.Each.Where, m.vars)
	return m
}
