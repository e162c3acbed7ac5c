package planner

import (
	"context"
	"fmt"
	"slices"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/present"
	"github.com/gofd-lang/gofd/normalize/internal/engine"
	"github.com/gofd-lang/gofd/normalize/internal/notice"
	"github.com/gofd-lang/gofd/normalize/internal/run"
)

// This file has what both kinds of INTO ask about the nodes that they go into.

// landing returns a step's matches, each with the existing node that gets its values.
func (p *planner) landing(s *run.Step) (matches engine.Pattern, node int) {
	if s.Kind == run.Targets {
		return s.Join(p.run.Matches(s), s.Hub())
	}
	return p.run.Matches(s), s.Hub()
}

// gains is true of a node to which a step adds a key.
func (p *planner) gains(s *run.Step, key string) engine.Cond {
	matches, node := p.landing(s)
	return matches.And(engine.Not{Cond: engine.HasKey{Object: node, Key: key}}).At(node)
}

// compare holds the holders' values against those of the nodes, and counts the ones to add.
// It also returns the number of matches that have a node.
func (p *planner) compare(ctx context.Context, s *run.Step) (landed int64, problems []notice.Problem, err error) {
	matches, node := p.landing(s)
	var differ, lacks []engine.Cond
	for _, f := range s.Fields() {
		there := gofd.Ref{Object: node, Key: f.Key}
		differ = append(differ, engine.All{engine.HasKey(there), engine.Not{Cond: engine.Identical{A: f.From, B: there}}})
	}
	for _, f := range s.Addable() {
		lacks = append(lacks, engine.Not{Cond: engine.HasKey{Object: node, Key: f.Key}})
	}
	tallies, err := p.Engine.Tally(ctx, matches, slices.Concat(differ, lacks))
	if err != nil {
		return 0, nil, err
	}
	counts := make([]int64, len(differ)+len(lacks))
	for _, t := range tallies {
		landed += t.Count
		for i, met := range t.Flags {
			if met {
				counts[i] += t.Count
			}
		}
	}
	for i, f := range s.Fields() {
		if counts[i] > 0 {
			problem, err := p.otherValue(ctx, s, f, matches.And(differ[i]), node, counts[i])
			if err != nil {
				return 0, nil, err
			}
			problems = append(problems, problem)
		}
	}
	for i, cond := range lacks {
		switch n := counts[len(differ)+i]; n {
		case 0:
		case landed:
			s.Counts.Copied += s.Groups
		default:
			groups, err := p.Engine.Group(ctx, engine.Grouping{Pattern: matches.And(cond), Determinant: []gofd.Ref{{Object: node}}})
			if s.Counts.Copied += groups.Groups; err != nil {
				return 0, nil, err
			}
		}
	}
	return landed, problems, nil
}

func (p *planner) otherValue(ctx context.Context, s *run.Step, f engine.Field, differing engine.Pattern, node int, count int64) (notice.Problem, error) {
	problem := notice.Problem{
		Message: fmt.Sprintf("A value would be lost. In %s, %s differs from the %s that the %s has already.",
			present.Count(count, "match"), s.Scope.RefString(f.From), notice.Name(f.Key), copyNoun(s)),
		Help: "Correct the one that is wrong, or take the key out of the statement.",
	}
	if !slices.Contains(s.Addable(), f) {
		problem.Message = fmt.Sprintf("A value would change on the way. In %s, %s and the %s of its %s are equal but not identical, such as 1 and 1.0.",
			present.Count(count, "match"), s.Scope.RefString(f.From), notice.Name(f.Key), copyNoun(s))
		problem.Help = "Give them the same type."
	}
	examples, err := p.Engine.Examples(ctx, differing)
	for _, match := range examples {
		problem.Examples = append(problem.Examples, notice.Having(match[f.From.Object], []string{f.From.Key})+", and "+notice.Having(match[node], []string{f.Key}))
	}
	slices.Sort(problem.Examples)
	return problem, err
}

// blurredWithCopies refuses what the store could not compare with the values of the existing nodes.
func (p *planner) blurredWithCopies(ctx context.Context, s *run.Step) ([]notice.Problem, error) {
	if !p.Catalog.BlursBytes {
		return nil, nil
	}
	for _, f := range s.Fields() {
		nodes := engine.Set{Where: engine.Demands(gofd.Object{Labels: s.CopyLabels()}, engine.Anchor)}.Pattern()
		there, err := p.Engine.Bytes(ctx, engine.Column{Pattern: nodes, Ref: gofd.Ref{Key: f.Key}})
		if err != nil {
			return nil, err
		}
		if there == (engine.Bytes{}) {
			continue
		}
		here, err := p.Engine.Bytes(ctx, engine.Column{Pattern: p.run.Matches(s), Ref: f.From})
		if err != nil || here.Arrays && there.Lists || here.Lists && there.Arrays {
			return []notice.Problem{blurred(f.From.Key)}, err
		}
	}
	return nil, nil
}

// movedOn refuses new holders whose nodes have given up the keys to compare them by.
func (p *planner) movedOn(_ context.Context, s *run.Step) ([]notice.Problem, error) {
	if !p.run.Extended || len(s.MovedBy) == 0 || s.Counts.Matches == 0 {
		return nil, nil
	}
	return []notice.Problem{{
		Message: fmt.Sprintf("The new data of %s cannot be compared with its %ss, since the latest run has moved their values on, by %s.", statement(s), copyNoun(s), statement(s.MovedBy[0])),
		Help:    "Undo the run, and then " + p.verb() + " all the data at once.",
	}}, nil
}

// warnOfConstraints tells of the rules in the database that may reject what a step adds.
func (p *planner) warnOfConstraints(s *run.Step) {
	for _, def := range p.Catalog.Definitions {
		values := !def.Edges && s.Counts.Copied > 0 && p.oracle.Overlap(s.CopyLabels(), def.Labels) &&
			slices.ContainsFunc(s.Addable(), func(f engine.Field) bool { return slices.Contains(def.Keys, f.Key) })
		links := def.Edges && def.Mandatory && s.Kind == run.Targets && s.Counts.Links > 0 && slices.Contains(def.Labels, s.Holder().Link)
		if def.Constraint && (values || links) {
			p.warn(at(s, notice.Problem{
				Message: fmt.Sprintf("The constraint %s covers what this step adds. Where it rejects that, the holder keeps its values, and the report names it.", notice.Name(def.Name)),
			}))
		}
	}
}
