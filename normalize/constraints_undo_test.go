package normalize_test

import (
	"context"
	"slices"
	"testing"

	"github.com/gofd-lang/gofd/graph"
	"github.com/gofd-lang/gofd/normalize"
	"github.com/gofd-lang/gofd/normalize/internal/constraints"
	"github.com/gofd-lang/gofd/normalize/internal/engine"
	"github.com/gofd-lang/gofd/normalize/internal/state"
)

func TestUndoMeetsLaterConstraints(t *testing.T) {
	s := inNeo4j(t)
	before := s.load("(a:A {k: 1, j: 1})-[:T {id: 1, k: 1, j: 1}]->(b:A {k: 1, j: 1})")
	const schema = "(n:A:k&j) :: n.k => n.j\n()-[e:T:k&j]->() :: e.k => e.j"
	plan := s.constraints(s.normalize(schema).Schema)
	if len(plan.Constraints) != 2 || len(plan.Missing()) > 0 {
		t.Errorf("the run's own constraints are not recognized: %+v", plan.Constraints)
	}

	s.constrain("(n:A:k) :: n.k => n\n(n:T:id) :: n.id => n")
	mention(t, s.prepareUndo().Refusals, "a_k_unique", "n.k = 1 has", "Drop the constraint")
	s.db.Run(t, "DROP CONSTRAINT a_k_unique", nil)
	mention(t, s.prepareUndo().Warnings, "t_id_unique stays")
	s.undo()
	s.is(before)
	if rows := s.db.Run(t, "SHOW CONSTRAINTS YIELD name", nil); len(rows) != 1 {
		t.Errorf("constraints: %v", rows)
	}
}

// The duplicates need not both have been normalized.
func TestUndoForeseesADuplicateThatNeverMoved(t *testing.T) {
	s := inNeo4j(t)
	s.load("(a:A {k: 1, j: 1}), (b:A {k: 1}), (a)-[:T {id: 1, k: 1, j: 1, n: 1}]->(b), (a)-[:T {id: 1, n: 2}]->(b)")
	s.normalize("(n:A:k&j) :: n.k => n.j\n()-[e:T:k&j]->() :: e.k => e.j")
	s.constrain("(n:A:k) :: n.k => n\n()-[e:T:id]->() :: e.id => e\n()-[e:T:n]->() :: e.n => e")
	refusals := s.prepareUndo().Refusals
	mention(t, refusals, "a_k_unique", "n.k = 1 has", "(:A {k: 1})")
	mention(t, refusals, "t_id_unique", "r.id = 1 has", "[:T {id: 1, n: 2}]")
	if len(refusals) != 2 {
		t.Errorf("%+v", refusals)
	}
}

// Undo is refused for just the constraints that the original graph breaks.
func TestRandomUndoUnderLaterConstraints(t *testing.T) {
	outcomes := map[bool]int{}
	eachCase(t, *memorySeeds, func(t *testing.T, c randomCase) {
		s := inMemory(t)
		s.put(c.data)
		plan := s.prepare(c.schema)
		if len(plan.Refusals) > 0 || !plan.Changes {
			return
		}
		s.apply(plan)
		normalized := s.get()
		for i, label := range slices.Concat(c.labels, c.types) {
			edges := i >= len(c.labels)
			// Where the original has no such object, the run may have used the name for its own.
			if len(objectsOf(c.data, edges, label)) == 0 {
				continue
			}
			for _, keys := range [][]string{{"a"}, {"b"}, {"a", "b"}, some(c.generator, c.keys, 2), c.keys} {
				if hasDuplicates(objectsOf(normalized, edges, label), keys) {
					continue // the constraint could not be created
				}
				got := must(refusalsUnderUniqueness(t.Context(), s.store, edges, label, keys))(t)
				want := hasDuplicates(objectsOf(c.data, edges, label), keys)
				if outcomes[want]++; want != (len(got) > 0) {
					t.Errorf("%s%q, on edges %v: got %+v", label, keys, edges, got)
				}
			}
		}
	})
	if t.Log(outcomes); len(outcomes) < 2 && *memorySeeds >= 500 {
		t.Error("an outcome never came up")
	}
}

func objectsOf(data *graph.Graph, edges bool, label string) (objects []graph.Properties) {
	for _, n := range labelled(data, label) {
		if !edges {
			objects = append(objects, n.Properties)
		}
	}
	for _, e := range data.Edges {
		if edges && e.Type == label {
			objects = append(objects, e.Properties)
		}
	}
	return objects
}

func hasDuplicates(objects []graph.Properties, keys []string) bool {
	for i, a := range objects {
		for _, b := range objects[:i] {
			if !slices.ContainsFunc(keys, func(key string) bool {
				v, _ := a.Get(key)
				w, _ := b.Get(key)
				return v == nil || w == nil || !graph.Agree(v, w)
			}) {
				return true
			}
		}
	}
	return false
}

func TestUndoOfAMergeMeetsALaterConstraint(t *testing.T) {
	s := inNeo4j(t)
	before := s.load("(:A {k: 1, x: 1}), (:A {k: 1})")
	const key = "(n:A:k) :: n.k => n"
	mention(t, s.constraints(key).Refusals, "gofd repair")
	repair := must(normalize.PrepareRepair(t.Context(), s.store, parsed(t, key), normalize.RepairOptions{}))(t)
	must(normalize.Repair(t.Context(), s.store, repair, normalize.Pace{}))(t)
	s.constrain(key)
	mention(t, s.prepareUndo().Refusals, "a_k_unique")
	s.db.Run(t, "DROP CONSTRAINT a_k_unique", nil)
	s.undo()
	s.is(before)
}

// refusalsUnderUniqueness lends a constraint to the embedded store, which has none.
func refusalsUnderUniqueness(ctx context.Context, store normalize.Store, edges bool, label string, keys []string) ([]normalize.Problem, error) {
	s, err := state.Load(ctx, store)
	if err != nil {
		return nil, err
	}
	s.Catalog.Definitions = []engine.Definition{{Name: "lent", Constraint: true, Unique: true, Edges: edges, Labels: []string{label}, Keys: keys}}
	return constraints.AgainstUndo(ctx, s, s.Latest())
}
