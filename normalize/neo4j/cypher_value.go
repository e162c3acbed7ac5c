package neo4j

import (
	"fmt"
	"strconv"

	"github.com/gofd-lang/gofd/graph"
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

// agreeing is equal for two values if a dependency takes them as one.
func agreeing(v string) string {
	return fmt.Sprintf("CASE WHEN %[1]s = %[1]s THEN %[1]s WHEN %[1]s IS :: FLOAT THEN {float: 'NaN'} "+
		"ELSE {floats: [x IN %[1]s | toString(x + 0.0)]} END", v)
}

func identical(a, b string) string { return "coalesce(" + exact(a) + " = " + exact(b) + ", false)" }

// unwrap returns the value behind one of the expressions above, for a message.
func unwrap(value any) graph.Value {
	parse := func(text any) graph.Value {
		f, _ := strconv.ParseFloat(fmt.Sprint(text), 64)
		return f
	}
	wrapper, _ := value.(map[string]any)
	if text, ok := wrapper["float"]; ok {
		return parse(text)
	}
	if texts, ok := wrapper["floats"].([]any); ok {
		list := make([]graph.Value, len(texts))
		for i, text := range texts {
			list[i] = parse(text)
		}
		return list
	}
	v, err := fromDriver(value)
	if err != nil {
		return "(a value that gofd cannot show)"
	}
	return v
}

// mayBeUnindexable is true of every list of agreeing values for which engine.Indexable is false.
func mayBeUnindexable(values string) string {
	return fmt.Sprintf("reduce(bytes = 0, v IN %s | CASE WHEN v IS :: MAP THEN %[2]d + 1 "+
		"ELSE reduce(sum = bytes + 4, item IN [] + v | sum + 40 + 4 * size(toString(item))) END) > %[2]d", values, engine.MaxKeyBytes)
}

// hash spreads agreeing values over buckets. Cypher has no hash function, so it counts characters.
func hash(v string, buckets int) string {
	text := fmt.Sprintf("reduce(s = '', item IN CASE WHEN %[1]s IS :: MAP THEN [] ELSE [] + %[1]s END | "+
		"s + toString(CASE WHEN item IS :: INTEGER | FLOAT THEN item + 0.0 ELSE item END))", v)
	return fmt.Sprintf("[s IN [%s] | reduce(h = size(s), c IN split('0123456789abcdefinorst', '') | "+
		"(h * 31 + size(split(s, c))) %% 65521)][0] %% %d", text, buckets)
}
