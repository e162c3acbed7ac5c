package reasoning

import (
	"context"

	"github.com/gofd-lang/gofd/internal/codes"
	"github.com/gofd-lang/gofd/reasoning/internal/engine"
)

// findContradictions takes out of Σ the requirements that no match can meet.
// Left in, they would make every statement about their scopes follow.
//
// Which one is blamed depends on no proof, only on the order of the file: the
// requirements whose scopes cannot match are put back one by one, and the blame
// goes to each that ends the matches of its own scope.
func (x *examination) findContradictions(ctx context.Context) error {
	for found := true; found; {
		found = false
		suspects, err := x.unmatchedRequirements(ctx)
		if err != nil {
			return err
		}
		for _, i := range suspects {
			x.setActive(i, false)
		}
		for _, i := range suspects {
			guilty, err := x.contradicts(ctx, i)
			if x.settle(i, err) != nil {
				return err
			}
			found = found || guilty
		}
	}
	return nil
}

func (x *examination) unmatchedRequirements(ctx context.Context) ([]int, error) {
	var unmatched []int
	for i, standing := range x.standings {
		goal := x.engine.Statement(i)
		if !goal.Single() || standing == finished {
			continue
		}
		never, err := x.engine.Implies(ctx, engine.Unmatched(goal.Shape))
		if x.settle(i, err) != nil {
			return nil, err
		}
		if never {
			unmatched = append(unmatched, i)
		}
	}
	return unmatched, nil
}

// contradicts puts requirement i back into Σ, unless its scope can match only without it.
func (x *examination) contradicts(ctx context.Context, i int) (bool, error) {
	goal := engine.Unmatched(x.engine.Statement(i).Shape)
	already, err := x.engine.Implies(ctx, goal)
	if x.setActive(i, true); already || err != nil {
		return false, err
	}
	f, err := x.prove(ctx, x.entries[i].statement.Dependency.Scope, goal, finding{code: codes.Contradiction})
	if f.proof == nil {
		return false, err
	}
	// An error cannot be silenced.
	o := &x.outcomes[i]
	o.findings, o.incomplete, x.standings[i] = append(o.findings, f), true, finished
	x.setActive(i, false)
	return true, nil
}
