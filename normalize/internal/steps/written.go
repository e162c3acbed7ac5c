package steps

import (
	"slices"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/normalize/internal/run"
	"github.com/gofd-lang/gofd/normalize/migration"
	"github.com/gofd-lang/gofd/reasoning"
)

// position is the key, on a link, of an item's place in its list.
const position = "position"

// Written returns a step for each of the wanted statements just as it is written, and one for
// each of their parents. A parent comes before its children.
func Written(file *gofd.File, wanted func(*gofd.Statement) bool) (drafts []*Draft) {
	made, origins := map[*gofd.Statement]*run.Step{}, map[*gofd.Statement]int{}
	for i, s := range file.Statements {
		origins[s] = i
	}
	var add func(s *gofd.Statement) *run.Step
	add = func(s *gofd.Statement) *run.Step {
		if s == nil || made[s] != nil {
			return made[s]
		}
		parent, d := add(file.Parent(s)), &Draft{Step: Of(s)}
		d.Parent, d.Sources = parent, []Source{{origins[s], d.Hub()}}
		handDown(d.Step)
		drafts, made[s] = append(drafts, d), d.Step
		return d.Step
	}
	for _, s := range file.Statements {
		if wanted(s) {
			add(s)
		}
	}
	return drafts
}

// Of returns the step for one statement, without its parent.
func Of(s *gofd.Statement) *run.Step {
	d := s.Dependency
	step, rule := &run.Step{Kind: run.Facts, Scope: d.Scope, Written: true}, run.Rule{Determinant: Distinct(d.Determinant)}
	switch {
	case s.Each != nil:
		step.Kind, step.Each = run.Items, &migration.Each{Separator: s.Each.Separator, Position: position}
	case s.Into != nil && s.Into.Label.Text != "":
		step.Kind, step.Label = run.Targets, s.Into.Label.Text
	case s.Into != nil:
		// Whatever else decides the values, x must.
		step.Kind, rule.Determinant = run.Onto, []gofd.Ref{{Object: s.Into.Object}}
	}
	for _, ref := range Distinct(d.Dependents) {
		class := reasoning.ClassOf(gofd.Dependency{Scope: gofd.Scope{Objects: d.Scope.Objects}, Determinant: rule.Determinant, Dependents: []gofd.Ref{ref}})
		if class.Redundancy() {
			step.Classes = Distinct(append(step.Classes, class))
		}
		if class.Redundancy() || step.Kind == run.Onto {
			rule.Dependents = append(rule.Dependents, ref)
		}
	}
	step.Rules = []run.Rule{rule}
	if (&Draft{Step: step}).assignRoles(); step.Kind == run.Targets {
		for i, key := range s.Into.Keys {
			step.Roles[0].Moves[i].To = key.Text
		}
		step.Roles[0].Link, step.Roles[0].Reverse = s.Via.Text, s.Reversed
	}
	return step
}

// handDown takes a step's keys from the nodes before it in its chain. Each keeps its own determinant, by which it is found.
func handDown(s *run.Step) {
	for above := s.Parent; above != nil; above = above.Parent {
		role := &above.Roles[0]
		role.Moves = slices.DeleteFunc(role.Moves, func(m run.Move) bool {
			return slices.Contains(s.Holder().Keys(), m.From) && !slices.Contains(above.Rules[0].Determinant, gofd.Ref{Object: role.Object, Key: m.From})
		})
	}
}

// Regain gives each parent back the keys that it handed down to steps which are no longer among the drafts.
func Regain(drafts []*Draft) {
	for _, d := range drafts {
		for _, key := range d.HandedDown() {
			d.Roles[0].Moves = append(d.Roles[0].Moves, run.Move{From: key, To: key})
		}
		handDown(d.Step)
	}
}

// alike reports whether two steps put their values in the same kind of place.
func alike(a, b *run.Step) bool {
	keys := func(s *run.Step) []string { return run.Keys(s.FieldsOf(s.Rules[0].Determinant)) }
	switch {
	case a.Kind != b.Kind, (a.Parent == nil) != (b.Parent == nil), a.Each != nil && *a.Each != *b.Each:
		return false
	case a.Kind == run.Targets && (a.Label != b.Label || !slices.Equal(keys(a), keys(b))):
		return false
	}
	return a.Parent == nil || Equivalent(a.Parent, b.Parent)
}
