package normalize_test

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/gofd-lang/gofd/graph"
	"github.com/gofd-lang/gofd/internal/testing/graphtest"
	"github.com/gofd-lang/gofd/normalize/internal/engine"
)

func (s *subject) scan(scan engine.Scan) (members []engine.Member) {
	s.Helper()
	if err := s.store.Engine().Scan(s.Context(), scan, func(m engine.Member) error {
		members = append(members, m)
		return nil
	}); err != nil {
		s.Fatal(err)
	}
	return members
}

func TestScan(t *testing.T) {
	show := func(o engine.Scanned) string {
		var pairs []string
		for _, p := range o.Properties {
			pairs = append(pairs, p.Key+"="+graph.Format(p.Value))
		}
		slices.Sort(pairs)
		return fmt.Sprint(o.Labels, pairs)
	}
	nodes, edges := engine.Set{Where: engine.All{}}, engine.Set{Edges: true, Where: engine.All{}}
	onBothStores(t, func(s *subject) {
		s.load("(a:A:B {k: 1, j: 2, _gofd_x: 1})-[:T {w: 1.0, _gofd_y: 1}]->(b {j: 3}), (b)-[:U]->(b), (a)-[:T]->(:_GofdX {k: 5})")
		for _, c := range []struct {
			scan engine.Scan
			want string
		}{
			{engine.Scan{Set: nodes, Keys: engine.AllKeys}, "[A B] [j=2 k=1]; [] [j=3]"},
			{engine.Scan{Set: nodes, Keys: engine.KeyChoice{Only: []string{"k", "_gofd_x"}}}, "[A B] [k=1]; [] []"},
			{engine.Scan{Set: engine.Set{Where: engine.HasLabel{Label: "B"}}}, "[A B] []"},
			{engine.Scan{Set: edges, Keys: engine.AllKeys, EndKeys: engine.KeyChoice{Only: []string{"j"}}},
				"[T] [w=1.0] [A B] [j=2] [] [j=3] false; [U] [] [] [j=3] [] [j=3] true"},
		} {
			var got []string
			for _, m := range s.scan(c.scan) {
				text := show(m.Scanned)
				if m.Edge {
					text = fmt.Sprint(text, " ", show(m.Source), " ", show(m.Target), " ", m.Source.Number == m.Target.Number)
				}
				got = append(got, text)
			}
			slices.Sort(got)
			if diff := cmp.Diff(c.want, strings.Join(got, "; ")); diff != "" {
				s.Errorf("%+v:\n%s", c.scan, diff)
			}
		}
		if n := len(s.scan(engine.Scan{Set: nodes, Limit: 1})); n != 1 {
			s.Errorf("a limit of 1 gave %d nodes", n)
		}
		enough, calls := errors.New("enough"), 0
		err := s.store.Engine().Scan(s.Context(), engine.Scan{Set: nodes}, func(engine.Member) error { calls++; return enough })
		if !errors.Is(err, enough) || calls != 1 {
			s.Errorf("after %d calls the scan ended with %v", calls, err)
		}

		want := s.load(graphtest.EveryValue)
		got := &graph.Graph{Nodes: []*graph.Node{{Labels: []string{"Values"}, Properties: s.scan(engine.Scan{Set: nodes, Keys: engine.AllKeys})[0].Properties}}}
		if diff := graphtest.Diff(want, got); diff != "" {
			s.Error(diff)
		}
	})
}
