package planner

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/normalize/internal/engine"
	"github.com/gofd-lang/gofd/normalize/internal/naming"
	"github.com/gofd-lang/gofd/normalize/internal/notice"
	"github.com/gofd-lang/gofd/normalize/internal/run"
)

// facts is a step that creates a node for each value of its determinant.
type facts struct{}

func (facts) name(_ *planner, n *namer, s *run.Step, _ bool) {
	if s.Label == "" {
		labels := s.Scope.Objects[s.Hub()].Labels
		s.Label = n.labels.Free(cmp.Or(naming.Pascal(slices.Concat(labels[:min(1, len(labels))], s.DeterminantKeys())...), "Fact"))
	}
	for i := range s.Rules {
		keys := naming.KeysOf(s.Rules[i].Determinant)
		s.Rules[i].Constraint = n.constraints.Free(strings.ToLower(naming.UpperSnake(slices.Concat([]string{"gofd", s.Label, "by"}, keys)...)))
	}
	n.nameLinks(s)
	qualifyKeys(s)
}

func (facts) survey(ctx context.Context, p *planner, s *run.Step) ([]notice.Problem, error) {
	return ask(ctx, s, p.surveyRules, p.surveyChain, p.surveyExtension)
}

// qualifyKeys tells apart the values of a fact that have one key: a.city and b.city.
func qualifyKeys(s *run.Step) {
	fields := s.Fields()
	keys := naming.New("", run.Keys(fields))
	for _, role := range s.Roles {
		for i, m := range role.Moves {
			rivals := slices.DeleteFunc(slices.Clone(fields), func(f engine.Field) bool { return f.Key != m.From || f.From.Object == role.Object })
			if len(rivals) == 0 {
				continue
			}
			qualifier := s.Scope.RefString(gofd.Ref{Object: role.Object})
			labels := s.Scope.Objects[role.Object].Labels
			if len(labels) > 0 && !slices.ContainsFunc(rivals, func(f engine.Field) bool { return slices.Contains(s.Scope.Objects[f.From.Object].Labels, labels[0]) }) {
				qualifier = labels[0]
			}
			role.Moves[i].To = keys.Free(cmp.Or(naming.Camel(qualifier, m.From), "value"))
		}
	}
}
