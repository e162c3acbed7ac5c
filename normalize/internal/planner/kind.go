package planner

import (
	"context"
	"strings"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/present"
	"github.com/gofd-lang/gofd/internal/schematext"
	"github.com/gofd-lang/gofd/internal/slice"
	"github.com/gofd-lang/gofd/normalize/internal/engine"
	"github.com/gofd-lang/gofd/normalize/internal/notice"
	"github.com/gofd-lang/gofd/normalize/internal/run"
)

// A kind is what a plan must know of one kind of step.
type kind interface {
	// name gives a step the names that its statements have not chosen.
	name(p *planner, n *namer, s *run.Step, chosen bool)
	// survey counts what the step would add to the graph, and returns the reasons to refuse it.
	survey(ctx context.Context, p *planner, s *run.Step) ([]notice.Problem, error)
}

var kinds = map[run.Kind]kind{run.Facts: facts{}, run.Copies: copies{}, run.Targets: targets{}, run.Onto: onto{}, run.Items: items{}}

// A question is one part of a survey. It is asked only if those before it found nothing.
type question func(context.Context, *run.Step) ([]notice.Problem, error)

func ask(ctx context.Context, s *run.Step, questions ...question) ([]notice.Problem, error) {
	for _, q := range questions {
		if problems, err := q(ctx, s); len(problems) > 0 || err != nil {
			return problems, err
		}
	}
	return nil, nil
}

// about returns a problem if the set has members. Its examples show the keys.
func (p *planner) about(ctx context.Context, set engine.Set, keys []string, message func(count string) string, help string) ([]notice.Problem, error) {
	found, err := p.Engine.Find(ctx, set)
	if err != nil || found.Count == 0 {
		return nil, err
	}
	problem := notice.Problem{Message: message(notice.CountOf(found, set)), Help: help}
	for _, o := range found.Examples {
		problem.Examples = append(problem.Examples, notice.Having(o, keys))
	}
	return []notice.Problem{problem}, nil
}

// statement names a step in a message.
func statement(s *run.Step) string { return strings.Join(s.Statements(), "; ") }

// at puts a problem on the line of a step's first statement.
func at(s *run.Step, problem notice.Problem) notice.Problem {
	if len(s.Lines) > 0 {
		problem.Line = s.Lines[0]
	}
	return problem
}

// copyNoun names the nodes that get a step's values: "Customer node".
func copyNoun(s *run.Step) string { return schematext.Noun(gofd.Object{Labels: s.CopyLabels()}) }

func refsText(s *run.Step, refs []gofd.Ref) string {
	return present.And(slice.Map(refs, s.Scope.RefString))
}
