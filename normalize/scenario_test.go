package normalize_test

import (
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/graph"
	"github.com/gofd-lang/gofd/internal/testing/datasets"
	"github.com/gofd-lang/gofd/normalize"
)

func TestPublishedScenarios(t *testing.T) {
	dir := filepath.Join(datasets.Dir(t), "scenarios")
	var expected map[string]struct {
		Graph         string
		Dependencies  []normalize.DependencyResult
		Before, After graph.Size
	}
	if err := json.Unmarshal(must(os.ReadFile(filepath.Join(dir, "expected.json")))(t), &expected); err != nil || len(expected) == 0 {
		t.Fatalf("got %d scenarios, %v", len(expected), err)
	}
	for file, want := range expected {
		if want.Graph == "" {
			continue
		}
		t.Run(file, func(t *testing.T) {
			schema := string(must(os.ReadFile(filepath.Join(dir, file)))(t))
			original := must(graph.ReadFiles(filepath.Join(dir, want.Graph)))(t)
			onBothStores(t, func(s *subject) {
				s.put(original)
				got := must(normalize.Validate(s.Context(), s.store, gofd.Parse(schema)))(s)
				metricsOnly := cmpopts.IgnoreFields(normalize.DependencyResult{}, "Line", "Dependency", "Examples", "Lists")
				if diff := cmp.Diff(want.Dependencies, got.Dependencies, metricsOnly, cmpopts.EquateApprox(0, 1e-6)); diff != "" {
					s.Errorf("metrics (-want +got):\n%s", diff)
				}
				if plan := s.normalize(schema); got.Graph != want.Before || *plan.Before != want.Before || *plan.After != want.After {
					s.Errorf("went from %+v to %+v, want %+v to %+v", *plan.Before, *plan.After, want.Before, want.After)
				}
				s.undo()
				s.is(original)
			})
		})
	}
}

// The mined schema has many scopes that overlap, and so steps that skip matches.
func TestMinedSchema(t *testing.T) {
	schema := string(must(os.ReadFile(filepath.Join(datasets.Dir(t), "mined", "northwind-orders.gofd")))(t))
	orders := &graph.Graph{}
	for i := range 15 {
		order := &graph.Node{Labels: []string{"Order"}}
		for column := range 14 {
			if column != i {
				order.Properties.Set(fmt.Sprint("c", column), int64(i))
			}
		}
		orders.Nodes = append(orders.Nodes, order)
	}
	s := inMemory(t)
	plan, _ := s.keepsPromises(randomCase{schema: schema, data: orders})
	mention(t, plan.Warnings, "So many steps share their keys")
	matches := 0
	for _, step := range plan.Steps {
		matches += len(allMatches(orders, must(gofd.ParseScope(step.Before))(t)))
	}
	if links := int(plan.After.Edges); links == 0 || links >= matches {
		t.Errorf("%d matches got %d links", matches, links)
	}
}
