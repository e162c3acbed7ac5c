package reasoning

import (
	"context"
	"errors"
	"slices"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/reasoning/internal/engine"
)

// An outcome is what reasoning has shown about a statement.
type outcome struct {
	findings  []finding
	silenced  []string // the codes of those that were left out
	undecided bool
}

// An examination puts the questions behind the findings to an engine.
type examination struct {
	engine   *engine.Engine
	entries  []*entry // numbered as in the engine
	outcomes []outcome
}

// A standing says what is left to ask about a statement.
type standing uint8

const (
	needed    standing = iota
	tolerated          // it is not needed, but the user says to keep it as it is
	finished
)

// examine first takes out of Σ, last to first, what follows from the rest, and
// then judges what is left.
func examine(ctx context.Context, entries []*entry) ([]outcome, error) {
	sigma := make([]gofd.Dependency, len(entries))
	for i, e := range entries {
		sigma[i] = *e.statement.Dependency
	}
	e, err := engine.New(ctx, sigma)
	if err != nil {
		return nil, err
	}
	e.Ration()
	x, standings := examination{e, entries, make([]outcome, len(entries))}, make([]standing, len(entries))
	for i := range slices.Backward(entries) {
		if standings[i], err = x.findNeedless(ctx, i); x.settle(i, err) != nil {
			return nil, err
		}
	}
	for i, s := range standings {
		var err error
		if s == needed {
			err = x.findSpareReferences(ctx, i)
		}
		if s != finished && err == nil {
			err = x.findOpenParts(ctx, i)
		}
		if x.settle(i, err) != nil {
			return nil, err
		}
	}
	return x.outcomes, nil
}

// settle turns running out of steps into a finding. The statement stays in Σ.
func (x *examination) settle(i int, err error) error {
	if !errors.Is(err, ErrUndecided) {
		return err
	}
	x.outcomes[i].undecided = true
	x.report(i, finding{code: codeUndecided})
	return nil
}

// report records a finding, and says whether it did: the user may have silenced it.
func (x *examination) report(i int, f finding) bool {
	o := &x.outcomes[i]
	if slices.Contains(x.entries[i].ignored, f.code) {
		o.silenced = append(o.silenced, f.code)
		return false
	}
	o.findings = append(o.findings, f)
	return true
}

// reportIfImplied reports a finding on statement i, with its proof, if Σ implies
// the goal. It says whether Σ does, and whether the finding was reported.
func (x *examination) reportIfImplied(ctx context.Context, i int, goal engine.Goal, f finding) (implied, reported bool, err error) {
	found, err := x.engine.Prove(ctx, goal)
	if found == nil {
		return false, false, err
	}
	f.proof = spell(x.engine, x.entries[i].statement.Dependency.Scope, goal, found)
	used := f.proof.Uses()
	f.cited = make([]citation, len(used))
	for n, origin := range used {
		f.cited[n].entry = x.entries[origin]
	}
	for n := range f.proof.Steps {
		if step := &f.proof.Steps[n]; step.Origin >= 0 {
			step.Origin, _ = slices.BinarySearch(used, step.Origin)
		}
	}
	if f.code == codeRedundant && len(used) == 0 {
		if f.code = string(Structural); f.proof.trivial() {
			f.code = string(Trivial)
		}
	}
	return true, x.report(i, f), nil
}

// findNeedless takes statement i out of Σ if the rest implies it, and otherwise
// each such dependent.
func (x *examination) findNeedless(ctx context.Context, i int) (standing, error) {
	goal := x.engine.Statement(i)
	if goal.Shape.Never() {
		x.report(i, finding{code: codeNeverMatches})
		return finished, nil
	}
	x.setActive(i, false)
	implied, reported, err := x.reportIfImplied(ctx, i, goal, finding{code: codeRedundant})
	x.setActive(i, !reported)
	switch {
	case reported || err != nil:
		return finished, err
	case implied:
		return tolerated, nil
	case len(goal.Dependents) == 1:
		return needed, nil
	}
	for j := range slices.Backward(goal.Dependents) {
		part := goal
		part.Dependents = goal.Dependents[j : j+1]
		x.engine.SetActive(i, j, false)
		_, reported, err := x.reportIfImplied(ctx, i, part, finding{code: codeRedundantDependent, reference: j})
		if x.engine.SetActive(i, j, !reported); err != nil {
			return finished, err
		}
	}
	return needed, nil
}

func (x *examination) setActive(i int, on bool) {
	for j := range x.engine.Statement(i).Dependents {
		x.engine.SetActive(i, j, on)
	}
}

// findSpareReferences shrinks the determinant of statement i. The smaller one
// must give even the needless dependents, since the user may leave those in.
func (x *examination) findSpareReferences(ctx context.Context, i int) error {
	goal := x.engine.Statement(i)
	for j := range slices.Backward(goal.Determinant) {
		smaller := goal
		smaller.Determinant = without(goal.Determinant, j)
		_, reported, err := x.reportIfImplied(ctx, i, smaller, finding{code: codeNonMinimal, reference: j})
		if err != nil {
			return err
		}
		if reported {
			goal = smaller
		}
	}
	return nil
}

// A group is the parts of a statement that have one class and one holder.
type group struct {
	class      Class
	holder     int
	dependents []gofd.Reference
}

func (x *examination) findOpenParts(ctx context.Context, i int) error {
	s, goal := x.entries[i].statement, x.engine.Statement(i)
	d := s.Dependency
	var groups []group
	for j, dependent := range d.Dependents {
		class, holder := classify(d.Scope, d.Determinant, dependent)
		if !class.Redundancy() || !x.engine.Active(i, j) {
			continue
		}
		at := slices.IndexFunc(groups, func(g group) bool { return g.class == class && g.holder == holder })
		if at < 0 {
			at, groups = len(groups), append(groups, group{class: class, holder: holder})
		}
		groups[at].dependents = append(groups[at].dependents, s.Dependents[j])
	}
	open := groups[:0]
	for _, g := range groups {
		goal.Dependents = []engine.Term{goal.Shape.Identity(g.holder)}
		closed, err := x.engine.Implies(ctx, goal)
		if err != nil {
			return err
		}
		if !closed {
			open = append(open, g)
		}
	}
	if len(open) > 0 {
		x.report(i, finding{code: codeRedundancy, message: redundancyMessage(s, open)})
	}
	return nil
}
