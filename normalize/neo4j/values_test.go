package neo4j

import (
	"math"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/gofd-lang/gofd/graph"
	"github.com/gofd-lang/gofd/normalize"
)

// valueCases pairs Cypher with the value that it makes.
var valueCases = []struct {
	cypher string
	value  graph.Value
}{
	{"true", true},
	{"9223372036854775807", int64(math.MaxInt64)},
	{"1.0", 1.0},
	{"-0.0", math.Copysign(0, -1)},
	{"0.0 / 0.0", math.NaN()},
	{"-1.0 / 0.0", math.Inf(-1)},
	{"''", ""},
	{"'é🚉'", "é🚉"},
	{"$bytes", []byte{0, 255}},
	{"[]", []graph.Value{}},
	{"[1, 2]", []graph.Value{int64(1), int64(2)}},
	{"date('1969-12-31')", graph.Date{Year: 1969, Month: 12, Day: 31}},
	{"date('-999999-01-02')", graph.Date{Year: -999999, Month: 1, Day: 2}},
	{"localtime('23:59:59.999999999')", graph.LocalTime{Hour: 23, Minute: 59, Second: 59, Nanosecond: 999999999}},
	{"time('00:30-09:30')", graph.Time{Time: graph.LocalTime{Minute: 30}, Offset: -34200}},
	{"localdatetime('2024-03-31T02:30')", skippedInVienna},
	{"[localdatetime('2024-03-31T02:30')]", []graph.Value{skippedInVienna}},
	{"datetime('2024-03-31T02:30Z')", graph.DateTime{Date: skippedInVienna.Date, Time: skippedInVienna.Time}},
	{"datetime('2024-03-31T02:30[UTC]')", graph.DateTime{Date: skippedInVienna.Date, Time: skippedInVienna.Time, Zone: "UTC"}},
	{"datetime('2024-10-27T02:30+02:00[Europe/Vienna]')", twiceInVienna(7200)},
	{"datetime('2024-10-27T02:30+01:00[Europe/Vienna]')", twiceInVienna(3600)},
	{"duration('P1M-2DT-0.5S')", graph.Duration{Months: 1, Days: -2, Seconds: -1, Nanos: 5e8}},
	{"point({x: 1, y: 2})", graph.Point{SRID: 7203, X: 1, Y: 2}},
	{"[point({longitude: 1, latitude: 2, height: 3})]", []graph.Value{graph.Point{SRID: 4979, X: 1, Y: 2, Z: 3}}},
}

var skippedInVienna = graph.LocalDateTime{Date: graph.Date{Year: 2024, Month: 3, Day: 31}, Time: graph.LocalTime{Hour: 2, Minute: 30}}

func twiceInVienna(offset int) graph.DateTime {
	return graph.DateTime{Date: graph.Date{Year: 2024, Month: 10, Day: 27}, Time: skippedInVienna.Time, Offset: offset, Zone: "Europe/Vienna"}
}

func wantValueCases(t *testing.T, s *Store) {
	t.Helper()
	g, err := s.Export(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	for i, c := range valueCases {
		if got, _ := g.Nodes[0].Properties.Get("k" + strconv.Itoa(i)); !graph.Identical(got, c.value) {
			t.Errorf("%s: got %#v, want %#v", c.cypher, got, c.value)
		}
	}
}

func TestExportValues(t *testing.T) {
	s, db := emptyStore(t)
	cypher := "CREATE (n)"
	for i, c := range valueCases {
		cypher += " SET n.k" + strconv.Itoa(i) + " = " + c.cypher
	}
	db.Run(t, cypher, map[string]any{"bytes": []byte{0, 255}})

	// On a machine whose clocks skip one of the times.
	vienna, err := time.LoadLocation("Europe/Vienna")
	if err != nil {
		t.Fatal(err)
	}
	defer func(local *time.Location) { time.Local = local }(time.Local)
	time.Local = vienna
	wantValueCases(t, s)
}

func TestLoadValues(t *testing.T) {
	s, _ := emptyStore(t)
	n := &graph.Node{}
	for i, c := range valueCases {
		n.Properties.Set("k"+strconv.Itoa(i), c.value)
	}
	if err := s.Load(t.Context(), &graph.Graph{Nodes: []*graph.Node{n}}, normalize.Pace{}); err != nil {
		t.Fatal(err)
	}
	wantValueCases(t, s)
}

func TestVectorIsRefused(t *testing.T) {
	_, err := fromDriver(map[string]any{"originalType": "VECTOR(3, FLOAT32)", "reason": "UNKNOWN_TYPE"})
	wantError(t, err, "cannot read exactly (VECTOR(3, FLOAT32))")

	// Neo4j 5 has no vectors.
	if s, _ := emptyStore(t); strings.HasPrefix(s.server.agent, "Neo4j/2026") {
		err = s.read(t.Context(), "CYPHER 25 RETURN vector([1, 2, 3], 3, FLOAT32)", nil, func(row []any) error {
			_, err := fromDriver(row[0])
			return err
		})
		wantError(t, err, "cannot read exactly (VECTOR")
	}
}
