package compile

import "fmt"

// Cypher has no hash function, so values are spread over buckets by ranges of their gists.

// draws is how many values are drawn to find the ranges.
const draws = 16 * MaxBuckets

// A Bucket holds the values whose gist reaches exactly Index of the Bounds. The zero bucket holds all.
type Bucket struct {
	Bounds []string
	Index  int
}

// has is true if a list of agreeing values is in the bucket. It needs the bucket's params.
func (b Bucket) has(values string) string {
	if len(b.Bounds) == 0 {
		return "true"
	}
	return "[g IN [" + gists(values) + "] | size([bound IN $bounds WHERE bound <= g])][0] = $bucket"
}

func (b Bucket) Params() map[string]any {
	return map[string]any{"bounds": b.Bounds, "bucket": b.Index}
}

func gists(values string) string {
	return "reduce(text = '', value IN " + values + " | text + " + gist("value") + " + ' ')"
}

// drawQuery goes on from clauses that give a list of values. It returns the gists of some rows, in order.
// It has no LIMIT, under which the planner takes a cross product for a join.
func drawQuery(clauses, values string) string {
	return fmt.Sprintf("%s WITH rand() AS lot, %s AS values WITH toInteger(lot * %d) AS slot, min([lot, values]) AS drawn "+
		"RETURN DISTINCT left(%s, 1000) AS gist ORDER BY gist", clauses, values, draws, gists("drawn[1]"))
}

// MaxBuckets ends the attempts to fit a grouping in the server's memory.
const MaxBuckets = 256
