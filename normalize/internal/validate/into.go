package validate

import (
	"context"
	"slices"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/slice"
	"github.com/gofd-lang/gofd/normalize/internal/engine"
	"github.com/gofd-lang/gofd/normalize/internal/notice"
	"github.com/gofd-lang/gofd/normalize/internal/run"
	"github.com/gofd-lang/gofd/normalize/internal/state"
)

// Dangling is the values of a determinant that no node of INTO (:Label) has.
type Dangling struct {
	Values   int64
	Examples []string
}

// FindDangling takes a step's matches, and how many values their determinant has.
func FindDangling(ctx context.Context, e engine.Engine, s *run.Step, matches engine.Pattern, values int64) (Dangling, error) {
	joined, _ := s.Join(matches, s.Hub())
	found, err := e.Group(ctx, engine.Grouping{Pattern: joined, Determinant: s.Rules[0].Determinant})
	if err != nil || found.Groups == values {
		return Dangling{}, err
	}
	holders, err := e.Find(ctx, state.Anchored(matches.And(engine.Not{Cond: joined.At(s.Hub()).On(matches, s.Hub())}), s.Hub()))
	examples := slice.Map(holders.Examples, func(o engine.Object) string {
		return notice.Having(o, s.DeterminantKeys()) + " has no " + notice.Name(s.Label)
	})
	return Dangling{values - found.Groups, examples}, err
}

// measureInto adds to a result what INTO states beyond the dependency.
func measureInto(ctx context.Context, e engine.Engine, hidden run.Names, s *run.Step, written gofd.Dependency, r *DependencyResult) error {
	matches, rule := hidden.Hiding(s.Scope), s.Rules[0]
	fail := func(count int64, examples []string) {
		r.Violations += count
		r.Holds, r.Examples = r.Violations == 0, append(r.Examples, examples...)
	}
	if s.Kind == run.Targets {
		all, err := e.Group(ctx, engine.Grouping{Pattern: matches, Determinant: rule.Determinant})
		if err != nil {
			return err
		}
		dangling, err := FindDangling(ctx, e, s, matches, all.Groups)
		if fail(dangling.Values, dangling.Examples); dangling.Values > 0 && r.Query == "" {
			joined, _ := s.Join(matches, s.Hub())
			r.Query = listing(e, matches.And(engine.Not{Cond: joined.At(s.Hub()).On(matches, s.Hub())}))
		}
		r.Dangling = dangling.Values
		return err
	}
	if !slices.Equal(written.Determinant, rule.Determinant) {
		groups, err := e.Group(ctx, grouping(hidden, s.Dependencies()[0]))
		if fail(groups.Violations, notice.Violations(s.Scope, rule.Determinant, rule.Dependents, groups.Examples)); err != nil {
			return err
		}
	}
	var agree []gofd.Literal
	var differs engine.Any
	for _, f := range s.Fields() {
		l := gofd.Literal{Left: f.From, Right: gofd.Ref{Object: s.Hub(), Key: f.Key}}
		agree, differs = append(agree, l), append(differs, engine.All{engine.HasKey(l.Right), engine.Not{Cond: engine.Agree(l)}})
	}
	found, err := e.Find(ctx, state.Anchored(matches.And(differs), s.Hub()))
	if err != nil || found.Count == 0 {
		return err
	}
	examples, err := e.Examples(ctx, matches.And(differs))
	fail(found.Count, slices.Sorted(slices.Values(slice.Map(examples, func(match []engine.Object) string {
		present := slices.DeleteFunc(slices.Clone(agree), func(l gofd.Literal) bool { return match[s.Hub()].Value(l.Right) == nil })
		return showFailure(gofd.Dependency{Scope: s.Scope, Require: present}, match)
	}))))
	if r.Query == "" {
		r.Query = listing(e, matches.And(differs))
	}
	return err
}

// listing is empty for a store that has no Cypher.
func listing(e engine.Engine, p engine.Pattern) string {
	if dialect, ok := e.(engine.Dialect); ok {
		return dialect.Listing(p)
	}
	return ""
}
