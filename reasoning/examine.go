package reasoning

import (
	"context"
	"errors"
	"slices"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/codes"
	"github.com/gofd-lang/gofd/reasoning/internal/engine"
)

// An outcome is what reasoning has shown about a statement.
type outcome struct {
	findings []finding
	silenced []string // the codes of those that were left out
	// incomplete is set if it was undecided or left out, so that other statements
	// may have findings that are not shown.
	incomplete bool
}

// An examination puts the questions behind the findings to an engine.
type examination struct {
	engine    *engine.Engine
	entries   []*entry  // numbered as in the engine; those of givens come last
	outcomes  []outcome // of the others
	standings []standing
}

// A standing says what is left to ask about a statement.
type standing uint8

const (
	needed    standing = iota
	tolerated          // needed or not, the user says to keep it as it is
	finished
)

// examine first takes out of Σ what contradicts the rest, then, last to first,
// what follows from it, and then judges what is left. It returns an outcome for
// each entry that is a statement.
func examine(ctx context.Context, entries []*entry) ([]outcome, error) {
	sigma, n := make([]gofd.Dependency, len(entries)), 0
	for i, e := range entries {
		if sigma[i] = *e.dependency(); e.given == nil {
			n++
		}
	}
	e, err := engine.New(ctx, sigma[:n], sigma[n:]...)
	if err != nil {
		return nil, err
	}
	e.Ration()
	x := examination{e, entries, make([]outcome, n), make([]standing, n)}
	if err := x.findContradictions(ctx); err != nil {
		return nil, err
	}
	for i, s := range slices.Backward(x.standings) {
		if s == finished {
			continue
		}
		if x.standings[i], err = x.findNeedless(ctx, i); x.settle(i, err) != nil {
			return nil, err
		}
	}
	for i, s := range x.standings {
		var err error
		if s == needed {
			err = x.findSpare(ctx, i)
		}
		if s != finished && err == nil {
			err = x.findOpenParts(ctx, i)
		}
		if s != finished && err == nil && !x.entries[i].statement.Shapes() {
			err = x.findUntransformed(ctx, i)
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
	x.outcomes[i].incomplete, x.standings[i] = true, finished
	x.report(i, finding{code: codes.Undecided})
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
// a goal in the given scope. It says whether the finding was reported.
func (x *examination) reportIfImplied(ctx context.Context, i int, scope gofd.Scope, goal engine.Goal, f finding) (bool, error) {
	f, err := x.prove(ctx, scope, goal, f)
	return f.proof != nil && x.report(i, f), err
}

// prove gives a finding its proof, if Σ implies the goal.
func (x *examination) prove(ctx context.Context, scope gofd.Scope, goal engine.Goal, f finding) (finding, error) {
	found, err := x.engine.Prove(ctx, goal)
	if found == nil {
		return f, err
	}
	f.proof = spell(x.engine, scope, goal, found)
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
	if f.code == codes.Redundant && len(used) == 0 {
		if f.code = string(Structural); f.proof.trivial() {
			f.code = string(Trivial)
		}
	}
	return f, nil
}

// findNeedless takes statement i out of Σ if the rest implies it, and otherwise
// each such part.
func (x *examination) findNeedless(ctx context.Context, i int) (standing, error) {
	goal, scope := x.engine.Statement(i), x.entries[i].statement.Dependency.Scope
	if goal.Shape.Never() {
		x.report(i, finding{code: codes.NeverMatches})
		return finished, nil
	}
	if x.entries[i].kept {
		return x.findUnmatched(ctx, i)
	}
	x.setActive(i, false)
	f, err := x.whyNeedless(ctx, scope, goal)
	reported := f.proof != nil && x.report(i, f)
	x.setActive(i, !reported)
	switch {
	case reported || err != nil || f.code == codes.NeverMatches:
		return finished, err
	case f.proof != nil:
		return tolerated, nil
	case goal.Parts() == 1:
		return needed, nil
	}
	for j := goal.Parts() - 1; j >= 0; j-- {
		x.engine.SetActive(i, j, false)
		reported, err := x.reportIfImplied(ctx, i, scope, goal.Part(j), finding{code: codes.RedundantDependent, reference: j})
		if x.engine.SetActive(i, j, !reported); err != nil {
			return finished, err
		}
	}
	return needed, nil
}

// findUnmatched is for a statement that stays as it is, where only a scope without matches is a mistake.
func (x *examination) findUnmatched(ctx context.Context, i int) (standing, error) {
	shape := x.engine.Statement(i).Shape
	if !x.engine.Touched(shape) {
		return tolerated, nil
	}
	reported, err := x.reportIfImplied(ctx, i, x.entries[i].statement.Dependency.Scope, engine.Unmatched(shape), finding{code: codes.NeverMatches})
	if reported {
		return finished, err
	}
	return tolerated, err
}

// whyNeedless returns the finding for a statement that Σ implies. One that is
// true only for want of matches is a mistake, and not something to tidy away.
func (x *examination) whyNeedless(ctx context.Context, scope gofd.Scope, goal engine.Goal) (finding, error) {
	f, err := x.prove(ctx, scope, goal, finding{code: codes.Redundant})
	if f.proof == nil || !x.engine.Touched(goal.Shape) {
		return f, err
	}
	never, err := x.prove(ctx, scope, engine.Unmatched(goal.Shape), finding{code: codes.NeverMatches})
	switch {
	case err != nil:
		return finding{}, err
	case never.proof != nil:
		return never, nil
	}
	return f, nil
}

func (x *examination) setActive(i int, on bool) {
	for j := range x.engine.Statement(i).Parts() {
		x.engine.SetActive(i, j, on)
	}
}

// findSpare shrinks the determinant of statement i, and then its conditions. What
// is left must give even the needless parts, since the user may leave those in.
func (x *examination) findSpare(ctx context.Context, i int) error {
	d, goal := *x.entries[i].statement.Dependency, x.engine.Statement(i)
	for j := range slices.Backward(goal.Determinant) {
		smaller := goal
		smaller.Determinant = without(goal.Determinant, j)
		reported, err := x.reportIfImplied(ctx, i, d.Scope, smaller, finding{code: codes.NonMinimal, reference: j})
		if err != nil {
			return err
		}
		if reported {
			goal, d.Determinant = smaller, without(d.Determinant, j)
		}
	}
	for j := range slices.Backward(d.Scope.Where) {
		wider := d
		wider.Scope.Where = without(d.Scope.Where, j)
		goal, err := x.engine.Compile(wider)
		if err != nil {
			return err
		}
		reported, err := x.reportIfImplied(ctx, i, wider.Scope, goal, finding{code: codes.NonMinimal, reference: j, condition: true})
		if err != nil {
			return err
		}
		if reported {
			d = wider
		}
	}
	return nil
}
