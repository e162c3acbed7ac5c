package compile

import (
	"fmt"

	"github.com/gofd-lang/gofd/graph"
	"github.com/gofd-lang/gofd/internal/slice"
	"github.com/gofd-lang/gofd/normalize/internal/engine"
)

// Cypher takes 1 and 1.0 as equal, and 0.0 and -0.0, but NaN as unequal to
// itself. These expressions wrap floats in a map, which no property can be.

// exact is equal for two values if one can stand for the other. It cannot tell
// a byte array from a list of integers; the survey does that.
func exact(v string) string {
	return fmt.Sprintf("CASE WHEN %[1]s IS :: FLOAT NOT NULL THEN {float: toString(%[1]s)} "+
		"WHEN %[1]s IS :: LIST<FLOAT> AND size(%[1]s) > 0 THEN {floats: toStringList(%[1]s)} ELSE %[1]s END", v)
}

// agreeing is equal for two values if a dependency takes them as one. Grouping
// tells the two zeros apart inside a list, and adding zero makes them one.
func agreeing(v string) string {
	return fmt.Sprintf("CASE WHEN %[1]s IS :: LIST<FLOAT> THEN [x IN %[1]s | CASE WHEN x = x THEN x + 0.0 ELSE %[2]s END] "+
		"WHEN %[1]s = %[1]s THEN %[1]s ELSE %[2]s END", v, "{float: 'NaN'}")
}

func identical(a, b string) string { return "coalesce(" + exact(a) + " = " + exact(b) + ", false)" }

// alike compares whole lists, which the server plans much faster than a test for each pair.
func alike(a, b []string) string {
	return fmt.Sprintf("[v IN %s | %[3]s] = [v IN %[2]s | %[3]s]", list(a), list(b), "coalesce("+exact("v")+", {})")
}

// storedIn is true if a fact holds values under the keys of the fields, and may
// be null if not. It reads the keys dynamically: after an index lookup, f.key
// gives the value that was asked for, which may be 1.0 where the fact has 1.
func storedIn(fact string, fields []engine.Field, values []string) string {
	keys := slice.Map(fields, func(f engine.Field) string { return graph.Format(f.Key) })
	return fmt.Sprintf("[v IN %s | %[4]s] = [v IN [key IN %[2]s | %[3]s[key]] | %[4]s]", list(values), list(keys), fact, exact("v"))
}

// floatsAmong is equal for two lists of agreeing values if they are identical too.
func floatsAmong(values []string) string {
	return "[v IN " + list(values) + " | CASE WHEN v IS :: FLOAT | LIST<FLOAT> THEN toStringList([] + v) END]"
}

// mayBeUnindexable is true of every list of agreeing values for which engine.Indexable is false.
func mayBeUnindexable(values string) string {
	return fmt.Sprintf("reduce(bytes = 0, v IN %s | reduce(sum = bytes + 4, item IN [] + v | "+
		"sum + 40 + 4 * coalesce(size(toStringOrNull(item)), %[2]d))) > %[2]d", values, engine.MaxKeyBytes)
}

// gist is a string that is the same for agreeing values, and seldom for others.
func gist(v string) string {
	return "reduce(s = '', item IN [] + " + v + " | s + coalesce(toStringOrNull(CASE WHEN item IS :: INTEGER | FLOAT THEN item + 0.0 ELSE item END), ''))"
}
