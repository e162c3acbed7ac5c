package normalize_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/graph"
	"github.com/gofd-lang/gofd/internal/testing/graphtest"
	"github.com/gofd-lang/gofd/normalize"
)

func parsed(t testing.TB, schema string) *gofd.File {
	t.Helper()
	file := gofd.Parse(schema)
	for _, d := range file.Diagnostics {
		if d.Severity == gofd.Error {
			t.Fatalf("%s, in:\n%s", d.Message, schema)
		}
	}
	return file
}

// typeFaults returns each fault as "line:column kind message".
func (s *subject) typeFaults(schema string) (lines []string, faults []normalize.TypeFault) {
	s.Helper()
	for _, r := range must(normalize.Validate(s.Context(), s.store, parsed(s, schema)))(s).Types {
		if r.Holds != (len(r.Faults) == 0) {
			s.Errorf("%+v", r)
		}
		for _, f := range r.Faults {
			lines, faults = append(lines, fmt.Sprintf("%d:%d %s %s", f.Line, f.Column, f.Kind, f.Message)), append(faults, f)
		}
	}
	return lines, faults
}

const libraryTypes = `type Year = INTEGER
node Book { title: STRING, year?: Year }
edge LENT (Shelf 0..2) -> (Book 1..1) { until: DATE }
edge LIKES (Reader 0..1) -> (Book) { stars: INTEGER }
edge LIKES (Reader 2..3) -> (Shelf)
edge Sale (item: Book 0..1, buyer: Reader) { price: FLOAT }
`

func TestEachKindOfTypeFaultHasItsPlace(t *testing.T) {
	const sound = `(s:Shelf), (r:Reader), (b:Book {title: 'Emma', year: 1815, extra: true}), (c:Book:Rare {title: 'Kim'}),
		(s)-[:LENT {until: date('2020-01-01')}]->(b), (s)-[:LENT {until: date('2020-01-01')}]->(c),
		(r)-[:LIKES {stars: 1}]->(b), (r)-[:LIKES]->(s), (r)-[:LIKES]->(s),
		(x:Sale {price: 1.0}), (x)-[:ITEM]->(b), (x)-[:BUYER]->(r), (s)-[:ITEM]->(b)`
	onBothStores(t, func(s *subject) {
		s.load(sound)
		if got, _ := s.typeFaults(libraryTypes); got != nil {
			s.Fatalf("faults in a sound graph: %q", got)
		}
		s.load(sound + `,
			(d:Book {year: '1900'}), (s)-[:LENT {until: 3}]->(r), (r)-[:LENT]->(c),
			(r)-[:LIKES]->(c), (b)-[:LIKES]->(r), (q:Reader)-[:LIKES]->(s),
			(y:Sale {price: 1}), (y)-[:ITEM]->(b), (y)-[:ITEM]->(s), (:Sale {price: 2.0})-[:ITEM]->(d)`)
		got, faults := s.typeFaults(libraryTypes)
		want := []string{
			"2:13 mandatory 1 Book node has no title.",
			"2:28 value-type 1 Book node has a value for year that is not of type Year.",
			"3:12 endpoint 1 LENT edge has a source without the label Shelf.",
			"3:12 multiplicity 1 Shelf node has more than 2 outgoing LENT edges.",
			"3:28 endpoint 1 LENT edge has a target without the label Book.",
			"3:28 multiplicity 1 Book node has no incoming LENT edge.",
			"3:28 multiplicity 1 Book node has more than 1 incoming LENT edge.",
			"3:41 mandatory 1 LENT edge has no until.",
			"3:41 value-type 1 LENT edge has a value for until that is not of type DATE.",
			"4:13 endpoint 1 LIKES edge has ends that fit none of the 2 declarations of that type.",
			"4:13 multiplicity 1 Reader node has more than 1 outgoing LIKES edge to Book.",
			"4:38 mandatory 1 LIKES edge has no stars.",
			"5:13 multiplicity 1 Reader node has fewer than 2 outgoing LIKES edges to Shelf.",
			"6:12 role 1 Sale node has either no outgoing ITEM edge or several.",
			"6:12 endpoint 1 Sale node has an outgoing ITEM edge to a node without the label Book.",
			"6:12 multiplicity 1 Book node has more than 1 incoming ITEM edge from Sale.",
			"6:29 role 2 Sale nodes have either no outgoing BUYER edge or several.",
			"6:46 value-type 1 Sale node has a value for price that is not of type FLOAT.",
		}
		if diff := cmp.Diff(want, got); diff != "" {
			s.Fatalf("-want +got:\n%s", diff)
		}
		for _, f := range faults {
			if len(f.Examples) != int(f.Count) {
				s.Errorf("%+v", f)
			}
		}
		if example := faults[1].Examples[0]; !strings.HasPrefix(example, "year = '1900' on (:Book {year: '1900'})") {
			s.Errorf("example: %s", example)
		}
		if example := faults[2].Examples[0]; !strings.HasSuffix(example, "from (:Reader) to (:Book:Rare {title: 'Kim'})") {
			s.Errorf("example: %s", example)
		}
	})
}

func TestValueTypes(t *testing.T) {
	values := []struct{ cypher, types string }{
		{"true", "BOOLEAN"}, {"'1'", "STRING"}, {"1", "INTEGER"}, {"1.0", "FLOAT"}, {"date('2020-01-01')", "DATE"},
		{"localtime('10:00')", "LOCAL TIME"}, {"time('10:00Z')", "ZONED TIME"}, {"localdatetime('2020-01-01T10:00')", "LOCAL DATETIME"},
		{"datetime('2020-01-01T10:00Z')", "ZONED DATETIME"}, {"duration('P1D')", "DURATION"}, {"point({x: 1, y: 2})", "POINT"},
		{"['a']", "LIST<ANY>,LIST<INTEGER | STRING>"}, {"[1.5]", "LIST<ANY>"},
		{"[1]", "LIST<ANY>,LIST<INTEGER | STRING>,LIST<INTEGER>"},
		{"[]", "LIST<ANY>,LIST<INTEGER | STRING>,LIST<INTEGER>,LIST<LIST<DATE>>"},
	}
	// Each type is tried on a key of its own, and each node has one value under all keys.
	types, want := []string{"ANY"}, map[string]int64{"ANY": int64(len(values)) + 2}
	var stored []graph.Value
	for _, v := range values {
		stored = append(stored, graphtest.Parse(t, "({k: "+v.cypher+"})").Nodes[0].Properties[0].Value)
	}
	stored, values = append(stored, []byte{1}, []byte{}), append(values, values[len(values)-2:]...)
	for _, v := range values {
		for name := range strings.SplitSeq(v.types, ",") {
			if want[name]++; !slices.Contains(types, name) {
				types = append(types, name)
			}
		}
	}
	g, fields := &graph.Graph{}, make([]string, len(types))
	for _, v := range stored {
		n := &graph.Node{Labels: []string{"N"}}
		for i, name := range types {
			n.Properties.Set(fmt.Sprint("k", i), v)
			fields[i] = fmt.Sprintf("  k%d: %s", i, name)
		}
		g.Nodes = append(g.Nodes, n)
	}
	onBothStores(t, func(s *subject) {
		s.put(g)
		got := map[string]int64{"ANY": int64(len(stored))}
		_, faults := s.typeFaults("node N {\n" + strings.Join(fields, ",\n") + "\n}")
		for _, f := range faults {
			got[types[f.Line-2]] = int64(len(stored)) - f.Count
		}
		if diff := cmp.Diff(want, got); diff != "" {
			s.Errorf("values of each type (-want +got):\n%s", diff)
		}
	})
}

func TestTypesDoNotSeeOwnNodesAndKeys(t *testing.T) {
	onBothStores(t, func(s *subject) {
		s.load("(a:A {k: 1, _gofd_x: 1})-[:T]->(a), (a)-[:T]->(:_GofdOther:A)-[:T]->(a)")
		got, _ := s.typeFaults("node A { k: INTEGER, _gofd_x?: STRING }\nedge T (1..1) -> (A 1..1)")
		if got != nil {
			s.Errorf("faults: %q", got)
		}
	})
}

func TestAnEdgeTypeWithAnErrorIsNotChecked(t *testing.T) {
	s := inMemory(t)
	s.load("(a:A)-[:T]->(b:B)-[:T]->(a)")
	file := gofd.Parse("edge T (A) -> (B)\nedge T (B) -> (A) { k: STRNG }\nnode A")
	if got := must(normalize.Validate(t.Context(), s.store, file))(t).Types; len(got) != 1 || got[0].Declaration != "node A" {
		t.Errorf("%+v", got)
	}
}
