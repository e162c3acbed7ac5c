package normalize_test

import (
	"testing"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/testing/neo4jtest"
	"github.com/gofd-lang/gofd/normalize"
)

// The server's transactions are held to 12 MB, less than a batch or a grouping
// of this graph takes. There are enough objects for two lanes.
func TestLittleMemory(t *testing.T) {
	s := onServer(t, neo4jtest.Own(t, neo4jtest.Options{Settings: "db.memory.transaction.max=12m"}))
	s.db.Run(t, `UNWIND range(1, 32000) AS i
		CALL (i) { CREATE (:N {a: 'a determinant that takes some room ' + i / 2, b: 'and so does its dependent ' + i / 4}) } IN TRANSACTIONS`, nil)
	content := func() any {
		return s.db.Run(t, "MATCH (n) WHERE n.b = 'and so does its dependent ' + toInteger(split(n.a, ' ')[-1]) / 2 RETURN count(n) AS n", nil)[0]["n"]
	}
	plan := must(normalize.Prepare(t.Context(), s.store, gofd.Parse(nodeSchema), normalize.Options{}))(t)
	largest, done := int64(0), int64(0)
	report := must(normalize.Apply(t.Context(), s.store, plan, normalize.Pace{Progress: func(p normalize.Progress) {
		largest, done = max(largest, p.Done-done), p.Done
	}}))(t)
	if report.After != *plan.After || content() != int64(16001) || largest >= 10000 || len(report.Warnings) > 0 {
		t.Fatalf("%+v, in batches of up to %d", report, largest)
	}
	if report = must(s.undoing()(t.Context(), normalize.Pace{}))(t); report.After != *plan.Before || content() != int64(32000) {
		t.Errorf("undo gave %+v", report)
	}
}
