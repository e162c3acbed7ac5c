package neo4j

import (
	"context"
	"errors"
	"testing"

	"github.com/gofd-lang/gofd/graph"
	"github.com/gofd-lang/gofd/internal/testing/graphtest"
	"github.com/gofd-lang/gofd/internal/testing/neo4jtest"
	"github.com/gofd-lang/gofd/normalize"
)

func wantRefusal(t *testing.T, err error, part string) {
	t.Helper()
	wantError(t, err, part)
	if !errors.Is(err, normalize.ErrRefused) {
		t.Errorf("%v is not a refusal", err)
	}
}

func wantNodes(t *testing.T, db *neo4jtest.Server, want int64) {
	t.Helper()
	if got := db.Run(t, "MATCH (n) RETURN count(n) AS n", nil)[0]["n"]; got != want {
		t.Errorf("the database has %d nodes, want %d", got, want)
	}
}

// wantLoaded also requires that nothing temporary is left.
func wantLoaded(t *testing.T, s *Store, db *neo4jtest.Server, want *graph.Graph) {
	t.Helper()
	got, err := s.Export(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	if diff := graphtest.Diff(want, got); diff != "" {
		t.Error(diff)
	}
	if rows := db.Run(t, "SHOW INDEXES YIELD name, type WHERE type <> 'LOOKUP'", nil); len(rows) > 0 {
		t.Errorf("left behind: %v", rows)
	}
}

// awkwardGraph has a bare node, a self-loop, parallel edges and hostile names.
func awkwardGraph() *graph.Graph {
	a := &graph.Node{Labels: []string{"A", "b` c", "駅"}, Properties: graph.Properties{{Key: `C:\users`, Value: int64(1)}}}
	b := &graph.Node{Labels: []string{"A"}, Properties: graph.Properties{{Key: "x", Value: 1.0}}}
	return &graph.Graph{
		Nodes: []*graph.Node{a, b, {}},
		Edges: []*graph.Edge{
			{Type: "T`]->() //", Source: a, Target: a},
			{Type: "T", Source: a, Target: b, Properties: graph.Properties{{Key: "_gofdMark", Value: true}}},
			{Type: "T", Source: a, Target: b},
			{Type: "T", Source: a, Target: b},
		},
	}
}

func TestLoadAndExport(t *testing.T) {
	s, db := emptyStore(t)
	if err := s.Load(t.Context(), &graph.Graph{}, normalize.Pace{}); err != nil {
		t.Fatal(err)
	}
	wantLoaded(t, s, db, &graph.Graph{})

	g := awkwardGraph()
	if err := s.Load(t.Context(), g, normalize.Pace{BatchSize: 2}); err != nil {
		t.Fatal(err)
	}
	wantLoaded(t, s, db, g)
	wantRefusal(t, s.Load(t.Context(), g, normalize.Pace{}), "is not empty")
	wantLoaded(t, s, db, g)
}

func TestExportKeepsTheRecordButNotTheLock(t *testing.T) {
	s, db := emptyStore(t)
	db.Run(t, "CREATE (:_GofdLock), (:_GofdNote {a: 1})", nil)
	note := &graph.Node{Labels: []string{"_GofdNote"}, Properties: graph.Properties{{Key: "a", Value: int64(1)}}}
	wantLoaded(t, s, db, &graph.Graph{Nodes: []*graph.Node{note}})
}

func TestLoadRefusesBeforeWriting(t *testing.T) {
	s, db := emptyStore(t)
	for want, spoil := range map[string]func(*graph.Graph){
		"node number 3: a label, type or key cannot be empty": func(g *graph.Graph) { g.Nodes[2].Labels = []string{""} },
		"that of a half-done load":                            func(g *graph.Graph) { g.Nodes[2].Labels = []string{"_GofdLoad"} },
		`edge number 4: property "n"`:                         func(g *graph.Graph) { g.Edges[3].Properties.Set("n", int8(1)) },
		"not in the graph":                                    func(g *graph.Graph) { g.Edges[3].Target = &graph.Node{} },
	} {
		g := awkwardGraph()
		spoil(g)
		wantRefusal(t, s.Load(t.Context(), g, normalize.Pace{BatchSize: 1}), want)
	}
	wantNodes(t, db, 0)
}

func TestLoadStoppedInEachPhase(t *testing.T) {
	for phase := 1; phase <= 3; phase++ {
		s, db := emptyStore(t)
		g := awkwardGraph()
		ctx, cancel := context.WithCancel(t.Context())
		err := s.Load(ctx, g, normalize.Pace{BatchSize: 2, Progress: func(p normalize.Progress) {
			if p.Phase == phase {
				cancel()
			}
		}})
		cancel()
		if !errors.Is(err, normalize.ErrStopped) {
			t.Fatalf("phase %d: got %v, want a stop", phase, err)
		}
		wantError(t, err, "half done: load again")
		_, err = s.Export(t.Context())
		wantRefusal(t, err, "is running or was cut off")
		_, err = normalize.StatusOf(t.Context(), s)
		wantRefusal(t, err, "is running or was cut off")

		if err := s.Load(t.Context(), g, normalize.Pace{BatchSize: 2}); phase == 3 {
			wantRefusal(t, err, "has now been finished")
		} else if err != nil {
			t.Fatal(err)
		}
		wantLoaded(t, s, db, g)
	}
}

func TestLoadLeavesTheUsersAdditionsToAHalfDoneLoad(t *testing.T) {
	s, db := emptyStore(t)
	db.Run(t, "CREATE (:_GofdLoad {_gofdLoad: -1}), (:_GofdLoad {_gofdLoad: 0})-[:T]->(:Mine)", nil)
	wantRefusal(t, s.Load(t.Context(), awkwardGraph(), normalize.Pace{}), "is not empty")
	wantNodes(t, db, 3)
}

func TestTwoLoadsDoNotMix(t *testing.T) {
	s, db := emptyStore(t)
	second := &graph.Graph{Nodes: []*graph.Node{{Labels: []string{"Second"}}}}
	err := s.Load(t.Context(), awkwardGraph(), normalize.Pace{BatchSize: 2, Progress: func(normalize.Progress) {
		if err := s.Load(t.Context(), second, normalize.Pace{}); err != nil {
			t.Error(err)
		}
	}})
	wantRefusal(t, err, "another load")
	wantLoaded(t, s, db, second)
}
