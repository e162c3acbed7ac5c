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

// forbidden holds changes against the database's rules. A graph in a file has
// those of its facts, which it gets back when it is loaded.
func ForbiddenByRules(ctx context.Context, s *state.State, changes []chase.Change, help string) ([]notice.Problem, error) {
	rules := slices.Clone(s.Catalog.Rules)
	for _, r := range s.Runs {
		for _, u := range r.Constraints() {
			if !slices.ContainsFunc(rules, func(rule engine.Rule) bool { return rule.Name == u.Name }) {
				rules = append(rules, engine.Rule{Name: u.Name, Constraint: true, Unique: true, Labels: []string{u.Label}, Keys: u.Keys})
			}
		}
	}
	found, err := chase.Breaches(ctx, s.Engine, rules, changes)
	var problems []notice.Problem
	for _, b := range found {
		problem := notice.About(b.Objects, "would reject %s.", help)
		kind := map[bool]string{false: "index", true: "constraint"}[b.Rule.Constraint]
		problem.Message = fmt.Sprintf("The %s %s, on %s, %s", kind, notice.Name(b.Rule.Name), present.And(notice.Quoted(b.Rule.Keys)), problem.Message)
		problems = append(problems, problem)
	}
	return problems, err
}
