package constraints

import (
	"fmt"
	"strings"
	"testing"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/sorts"
	"github.com/gofd-lang/gofd/internal/testing/graphtest"
	"github.com/gofd-lang/gofd/normalize/embedded"
	"github.com/gofd-lang/gofd/normalize/internal/apply"
	"github.com/gofd-lang/gofd/normalize/internal/engine"
	"github.com/gofd-lang/gofd/normalize/internal/planner"
	"github.com/gofd-lang/gofd/normalize/internal/state"
	"github.com/gofd-lang/gofd/normalize/internal/work"
)

// No Community server can hold these definitions, so they are given as data.
func TestEnterpriseConstraintsThatExist(t *testing.T) {
	file := gofd.Parse("node A { k: STRING | LIST<STRING> }\n(n:A:k) :: n.k => n")
	for want, def := range map[string]engine.Definition{
		"type; key=old":                          {Unique: true, Mandatory: true},
		"existence; type; unique=old":            {Unique: true},
		"type; key":                              {Mandatory: true},
		"type=old; key":                          {Sorts: sorts.Parse("LIST<STRING NOT NULL>")},
		"key; gives that property another type.": {Sorts: sorts.Parse("STRING | INTEGER")},
	} {
		def.Name, def.Constraint, def.Labels, def.Keys = "old", true, []string{"A"}, []string{"k"}
		c := &constrainer{State: &state.State{Catalog: &engine.Catalog{Definitions: []engine.Definition{def}}}, file: file, enterprise: true, plan: &ConstraintPlan{}}
		if err := c.choose(t.Context()); err != nil {
			t.Fatal(err)
		}
		var got []string
		for _, c := range c.plan.Constraints {
			if got = append(got, string(c.Kind)); c.Exists {
				got[len(got)-1] = fmt.Sprint(c.Kind, "=", c.Name)
			}
		}
		for _, p := range c.plan.Unenforced {
			got = append(got, p.Message[strings.LastIndex(p.Message, " old ")+len(" old "):])
		}
		if strings.Join(got, "; ") != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestUndoRefusesToRemoveAMandatoryCopy(t *testing.T) {
	store := embedded.New(graphtest.Parse(t, "(a:A)-[:T {k: 1}]->(b:B), (a)-[:T {k: 1}]->(b)"))
	plan, err := planner.Prepare(t.Context(), store, gofd.Parse("(a:A)-[t:T:k]->() :: a => t.k"), planner.Options{})
	if err == nil {
		_, err = apply.Apply(t.Context(), store, plan, work.Pace{})
	}
	s, loadErr := state.Load(t.Context(), store)
	if err != nil || loadErr != nil {
		t.Fatal(err, loadErr)
	}
	for _, label := range []string{"A", "B"} {
		s.Catalog.Definitions = append(s.Catalog.Definitions, engine.Definition{Name: "on" + label, Constraint: true, Mandatory: true, Labels: []string{label}, Keys: []string{"k"}})
	}
	got, err := AgainstUndo(t.Context(), s, s.Latest())
	if err != nil || len(got) != 1 || got[0].Message != "The constraint onA demands k, which undo would remove." {
		t.Errorf("%+v, %v", got, err)
	}
}
