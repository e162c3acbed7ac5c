package normalize_test

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"github.com/gofd-lang/gofd/graph"
	"github.com/gofd-lang/gofd/internal/testing/graphtest"
	"github.com/gofd-lang/gofd/normalize"
)

// atSign is true at the nth sign of progress.
func atSign(n int) func(normalize.Progress) bool {
	return func(normalize.Progress) bool { n--; return n < 0 }
}

func inPhase(title string, done int64) func(normalize.Progress) bool {
	return func(p normalize.Progress) bool { return strings.HasPrefix(p.Title, title) && p.Done == done }
}

func (s *subject) untidyRepair() work { return s.repairing(s.prepareRepair(untidyRules, majority)) }

// survivesStops stops a repair, and then its undo, at each sign of progress.
func (s *subject) survivesStops(schema string, options normalize.RepairOptions, before, after *graph.Graph) {
	s.Helper()
	for n := 0; ; n++ {
		s.put(before)
		if !s.stopWhen(atSign(n), s.repairing(s.prepareRepair(schema, options))) {
			break
		}
		stopped := s.get()
		s.undo()
		s.is(before)

		s.put(stopped)
		s.repair(s.prepareRepair("", normalize.RepairOptions{}))
		s.is(after)
	}
	for n := 0; ; n++ {
		s.put(after)
		stopped := s.stopWhen(atSign(n), s.undoing())
		s.undo()
		if s.is(before); !stopped {
			break
		}
	}
}

func TestRepairStopsAnywhere(t *testing.T) {
	s := inMemory(t)
	before := s.load(untidyGraph)
	s.repair(s.prepareRepair(untidyRules, majority))
	s.survivesStops(untidyRules, majority, before, s.get())
}

func TestRepairStopsInEachPhaseOnTheServer(t *testing.T) {
	s := inNeo4j(t)
	before := s.load(untidyGraph)
	for _, phase := range []string{"Marking", "Merging", "Setting values", "Moving edges"} {
		plan := s.prepareRepair(untidyRules, majority)
		if !s.stopWhen(inPhase(phase, 1), s.repairing(plan)) || plan.Resumes != (phase != "Marking") {
			t.Fatalf("no stop in %q: %+v", phase, plan)
		}
	}
	// With other numbers for all its objects, too.
	stopped := s.get()
	slices.Reverse(stopped.Nodes)
	s.put(stopped)
	s.repair(s.prepareRepair("", normalize.RepairOptions{}))
	s.shows(graphtest.Parse(t, tidyGraph))
	for _, phase := range []string{"Giving values back", "Splitting", "Moving edges back", "Cleaning up"} {
		if !s.stopWhen(inPhase(phase, 1), s.undoing()) {
			t.Fatalf("no stop in %q", phase)
		}
	}
	s.undo()
	s.is(before)
}

func TestAStoppedRunBlocksTheOtherKind(t *testing.T) {
	s := inMemory(t)
	s.load(untidyGraph)
	s.stopWhen(inPhase("Setting values", 1), s.untidyRepair())
	mention(t, s.prepare(untidyRules).Refusals, "Run 1, a repair, stopped midway", "Repair again")
	if status := must(normalize.StatusOf(t.Context(), s.store))(t); status != (normalize.Status{Runs: 1, Repair: true, Unfinished: true}) {
		t.Errorf("got %+v", status)
	}
	s.repair(s.prepareRepair("", normalize.RepairOptions{}))

	s.stopWhen(atSign(1), s.applying(s.prepare(untidyRules)))
	mention(t, s.prepareRepair(untidyRules, majority).Refusals, "Run 2, a normalization, stopped midway", "Normalize again")
	s.undo()
	s.stopWhen(atSign(1), s.undoing())
	mention(t, s.prepareRepair(untidyRules, majority).Refusals, "Run 1 is half undone")
}

// with returns the first node that has a value.
func with(g *graph.Graph, key string, value graph.Value) *graph.Node {
	return g.Nodes[slices.IndexFunc(g.Nodes, func(n *graph.Node) bool { v, _ := n.Properties.Get(key); return graph.Identical(v, value) })]
}

func setting(key string, value graph.Value, newKey string, newValue graph.Value) func(*graph.Graph) {
	return func(g *graph.Graph) { with(g, key, value).Properties.Set(newKey, newValue) }
}

func deleting(key string, value graph.Value) func(*graph.Graph) {
	return func(g *graph.Graph) {
		n := with(g, key, value)
		g.Nodes = slices.DeleteFunc(g.Nodes, func(m *graph.Node) bool { return m == n })
		g.Edges = slices.DeleteFunc(g.Edges, func(e *graph.Edge) bool { return e.Source == n || e.Target == n })
	}
}

var opened = graph.Date{Year: 1901, Month: 5, Day: 1}

func TestAStalePlanRepairsNothing(t *testing.T) {
	s := inNeo4j(t)
	s.load(untidyGraph)
	for _, change := range []string{"MATCH (p:Ferry) SET p.depth = 3", "MATCH (t:Town {name: 'Abby'}) SET t.name = 'Abbey'"} {
		plan := s.prepareRepair(untidyRules, majority)
		s.db.Run(t, change, nil)
		changed := s.get()
		if _, err := normalize.Repair(t.Context(), s.store, plan, normalize.Pace{}); !errors.Is(err, normalize.ErrRefused) {
			t.Fatalf("after %s: got %v", change, err)
		}
		s.is(changed)
		s.db.Run(t, "MATCH (p:Ferry) REMOVE p.depth", nil)
	}
}

func TestAChangeBetweenReadAndWriteIsKept(t *testing.T) {
	s := inNeo4j(t)
	want := s.load(untidyGraph)
	setting("opened", opened, "depth", int64(3))(want)
	setting("name", "Abby", "name", "Abbey")(want)
	changes := map[string]string{
		"Merging nodes":  "MATCH (p:Ferry) SET p.depth = 3",
		"Setting values": "MATCH (t:Town {name: 'Abby'}) SET t.name = 'Abbey'",
	}
	report := must(s.untidyRepair()(t.Context(), normalize.Pace{Progress: func(p normalize.Progress) {
		if change := changes[p.Title]; change != "" {
			s.db.Run(t, change, nil)
			delete(changes, p.Title)
		}
	}}))(t)
	mention(t, report.Warnings, "left 4 nodes alone")
	mention(t, report.Warnings, "violates", "p.code => p")
	if ports := labelled(s.get(), "Port"); len(ports) != 3 {
		t.Errorf("%d ports are left of a merge that failed", len(ports))
	}
	s.undo()
	s.is(want)
}

func TestAChangeDuringAStopIsKept(t *testing.T) {
	for name, tt := range map[string]struct {
		phase  string
		change func(*graph.Graph)
	}{
		"a value to overwrite": {"Setting values", setting("name", "Abby", "name", "Abbey")},
		"a node to merge away": {"Merging", setting("opened", opened, "depth", int64(3))},
		"a survivor's value":   {"Merging", setting("depth", 9.5, "opened", "never")},
		"a survivor to be":     {"Merging", deleting("depth", 9.5)},
		"a survivor":           {"Setting values", deleting("depth", 9.5)},
		// Neither is a key that the repair sets.
		"a survivor's determinant": {"Merging", setting("depth", 9.5, "code", int64(2))},
		"another determinant":      {"Setting values", setting("name", "Abby", "zip", int64(11))},
	} {
		t.Run(name, func(t *testing.T) {
			s := inMemory(t)
			want := s.load(untidyGraph)
			s.stopWhen(inPhase(tt.phase, 0), s.untidyRepair())
			s.edit(tt.change)
			report := must(s.untidyRepair()(t.Context(), normalize.Pace{}))(t)
			mention(t, report.Warnings, "alone, because of changes")
			s.undo()
			tt.change(want)
			s.is(want)
		})
	}
}

func TestAChangeToAnotherKeyStopsNoValue(t *testing.T) {
	s := inMemory(t)
	s.load(untidyGraph)
	s.stopWhen(inPhase("Setting values", 0), s.untidyRepair())
	s.edit(setting("name", "Abby", "visits", int64(1)))
	if report := must(s.untidyRepair()(t.Context(), normalize.Pace{}))(t); len(report.Warnings) > 0 {
		t.Errorf("got %+v", report.Warnings)
	}
}

func TestARepairThatStoppedWhileMarkingIsPlannedAgain(t *testing.T) {
	s := inMemory(t)
	s.load(`(:A {k: 1, x: 1}), (:A {k: 1, x: 1}), (:A {k: 1, x: 2, id: 3})`)
	s.stopWhen(inPhase("Marking", 1), s.repairing(s.prepareRepair(`(a:A:k&x) :: a.k => a.x`, majority)))
	stopped := s.get()

	s.edit(deleting("x", int64(1)))
	mention(t, s.prepareRepair("", majority).Refusals, "stopped before its first change", "Undo it")

	s.put(stopped)
	s.edit(setting("id", int64(3), "x", int64(1)))
	s.repair(s.prepareRepair("", majority))
	s.is(graphtest.Parse(t, `(:A {k: 1, x: 1}), (:A {k: 1, x: 1}), (:A {k: 1, x: 1, id: 3})`))
}

func TestUndoOfARepairKeepsEdits(t *testing.T) {
	s := inMemory(t)
	want := s.load(untidyGraph)
	s.repair(s.prepareRepair(untidyRules, majority))
	for _, g := range []*graph.Graph{want, s.get()} {
		// The first was filled in by the merge.
		setting("depth", 9.5, "opened", "never")(g)
		setting("depth", 9.5, "rank", int64(1))(g)
		g.Edges = append(g.Edges, &graph.Edge{Type: "NEW", Source: with(g, "depth", 9.5), Target: with(g, "depth", 9.5)})
		g.Edges = slices.DeleteFunc(g.Edges, func(e *graph.Edge) bool { return e.Type == "TWIN" })
		for _, e := range g.Edges {
			e.Properties.Set("seen", true)
		}
		s.put(g)
	}
	mention(t, s.prepareUndo().Warnings, "filled in has been edited since, and is kept")
	if report := must(s.undoing()(t.Context(), normalize.Pace{}))(t); len(report.Warnings) > 0 {
		t.Errorf("the report repeats the plan: %+v", report.Warnings)
	}
	s.is(want)
}

func TestUndoOfARepairTellsOfLostMarks(t *testing.T) {
	for _, beforeThePlan := range []bool{true, false} {
		s := inNeo4j(t)
		s.load(`(:A {k: 1, x: 1}), (:A {k: 1, x: 1}), (:A {k: 1, x: 2, id: 3})`)
		s.repair(s.prepareRepair(`(a:A:k&x) :: a.k => a.x`, majority))
		plan := s.prepareUndo()
		s.db.Run(t, "MATCH (n:A {id: 3}) SET n = {k: 1, x: 1}", nil)
		if beforeThePlan {
			plan = s.prepareUndo()
		}
		report := must(normalize.Undo(t.Context(), s.store, plan, normalize.Pace{}))(t)
		told, silent := report.Warnings, plan.Warnings
		if beforeThePlan {
			told, silent = silent, told
		}
		if mention(t, told, "given back to 1 object"); len(silent) > 0 {
			t.Errorf("told twice: %+v", silent)
		}
		s.is(graphtest.Parse(t, `(:A {k: 1, x: 1}), (:A {k: 1, x: 1}), (:A {k: 1, x: 1})`))
	}
}

func TestUndoOfARepairRefusesToLoseAnEdit(t *testing.T) {
	const marks = "_gofd_repair_1_"
	removing := func(prefix string) func(*graph.Graph) {
		return func(g *graph.Graph) {
			for _, n := range g.Nodes {
				n.Properties = slices.DeleteFunc(n.Properties, func(p graph.Property) bool { return strings.HasPrefix(p.Key, marks+prefix) })
			}
		}
	}
	for name, tt := range map[string]struct {
		change, wayOut func(*graph.Graph)
		words          []string
	}{
		"an overwritten value": {setting(marks+"old_name", "Abby", "name", "Abbey"), removing("old_name"), []string{"was 'Abby', and is now 'Abbey'", marks + "old_name"}},
		"a survivor":           {deleting("depth", 9.5), removing("into"), []string{"2 nodes whose survivor has been deleted", marks + "into"}},
		"a tombstone":          {deleting(marks+"labels", `["Port"]`), removing("members"), []string{"cannot split 1 node", marks}},
		"a copy": {
			func(g *graph.Graph) {
				g.Nodes = append(g.Nodes, &graph.Node{Properties: slices.Clone(with(g, "depth", 9.5).Properties)})
			},
			func(g *graph.Graph) { g.Nodes[len(g.Nodes)-1].Properties = nil }, []string{"a copy of"},
		},
	} {
		t.Run(name, func(t *testing.T) {
			s := inMemory(t)
			s.load(untidyGraph)
			s.repair(s.prepareRepair(untidyRules, majority))
			stale := s.undoing()
			s.edit(tt.change)
			edited := s.get()
			mention(t, s.prepareUndo().Refusals, tt.words...)
			if _, err := stale(t.Context(), normalize.Pace{}); !errors.Is(err, normalize.ErrRefused) {
				t.Errorf("an earlier plan gives %v", err)
			}
			s.is(edited)
			s.edit(tt.wayOut)
			s.undo()
			s.is(graphtest.Visible(s.get()))
		})
	}
}

func TestMarksWithoutTheirRecordAreLeftAlone(t *testing.T) {
	s := inMemory(t)
	s.load(untidyGraph)
	s.repair(s.prepareRepair(untidyRules, majority))
	s.edit(deleting("stage", "done"))
	before := s.get()
	s.repair(s.prepareRepair(`(p:Port) REQUIRE p.open = true`, majority))
	s.undo()
	s.is(before)
}
