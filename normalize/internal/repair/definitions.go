package repair

import (
	"context"
	"fmt"
	"slices"

	"github.com/gofd-lang/gofd/internal/present"
	"github.com/gofd-lang/gofd/normalize/internal/engine"
	"github.com/gofd-lang/gofd/normalize/internal/notice"
	"github.com/gofd-lang/gofd/normalize/internal/repair/chase"
	"github.com/gofd-lang/gofd/normalize/internal/state"
)

// ForbiddenByCatalog holds changes against the database's definitions. A graph in a file has
// those of its facts, which it gets back when it is loaded.
func ForbiddenByCatalog(ctx context.Context, s *state.State, changes []chase.Change, help string) ([]notice.Problem, error) {
	definitions := slices.Clone(s.Catalog.Definitions)
	for _, r := range s.Runs {
		for _, u := range r.Constraints() {
			if !slices.ContainsFunc(definitions, func(def engine.Definition) bool { return def.Name == u.Name }) {
				definitions = append(definitions, engine.Definition{Name: u.Name, Constraint: true, Unique: true, Labels: []string{u.Label}, Keys: u.Keys})
			}
		}
	}
	found, err := chase.Breaches(ctx, s.Engine, definitions, changes)
	var problems []notice.Problem
	for _, b := range found {
		problem := notice.About(b.Objects, "would reject %s.", help)
		kind := map[bool]string{false: "index", true: "constraint"}[b.Definition.Constraint]
		problem.Message = fmt.Sprintf("The %s %s, on %s, %s", kind, notice.Name(b.Definition.Name), present.And(notice.Quoted(b.Definition.Keys)), problem.Message)
		problems = append(problems, problem)
	}
	return problems, err
}
