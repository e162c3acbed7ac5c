package reasoning_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/graph"
	"github.com/gofd-lang/gofd/normalize"
	"github.com/gofd-lang/gofd/normalize/embedded"
	"github.com/gofd-lang/gofd/reasoning"
	"github.com/gofd-lang/gofd/reasoning/internal/random"
)

// requireRefuted has the embedded store, which knows nothing of the chase,
// evaluate a counterexample.
func requireRefuted(t *testing.T, sigma []gofd.Dependency, phi gofd.Dependency, found *reasoning.Counterexample) {
	t.Helper()
	file := parse(t, random.Text(append(slices.Clip(sigma), phi)))
	results := must(normalize.Validate(t.Context(), embedded.New(found.Graph), file)).Dependencies
	for i := range file.Statements {
		if results[i].Holds != (i < len(sigma)) {
			t.Fatalf("line %d has Holds = %v on the counterexample to the last of\n%s", i+1, results[i].Holds, file.Text)
		}
	}
	properties := map[string]graph.Properties{}
	for _, n := range found.Graph.Nodes {
		properties[n.ID] = n.Properties
	}
	for _, e := range found.Graph.Edges {
		properties[e.ID] = e.Properties
	}
	differs := func(ref gofd.Ref) bool {
		a, b := found.Matches[0][ref.Object], found.Matches[1][ref.Object]
		if ref.Key != "" {
			a, b = fmt.Sprint(properties[a].Get(ref.Key)), fmt.Sprint(properties[b].Get(ref.Key))
		}
		return a != b
	}
	if slices.ContainsFunc(phi.Determinant, differs) || !slices.ContainsFunc(phi.Dependents, differs) {
		t.Fatalf("the matches %v do not break the last of\n%s", found.Matches, file.Text)
	}
}

func TestCounterexamplesHold(t *testing.T) {
	for _, c := range implications {
		if sigma, phi := question(t, c.text); !c.want {
			requireRefuted(t, sigma, phi, must(reasoning.New(sigma).Refute(phi)))
		}
	}
	refuted := 0
	for seed := range 3000 {
		source := random.New(seed)
		sigma := source.Schema()
		r := reasoning.New(sigma)
		for range 3 {
			phi := source.Question()
			found := must(r.Refute(phi))
			if implied := must(r.Implies(phi)); implied != (found == nil) {
				t.Fatalf("seed %d: Implies says %v, and Refute does not", seed, implied)
			}
			if found != nil {
				requireRefuted(t, sigma, phi, found)
				refuted++
			}
		}
	}
	if refuted < 3000 {
		t.Errorf("only %d questions were refuted", refuted)
	}
}
