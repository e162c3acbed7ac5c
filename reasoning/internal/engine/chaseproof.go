package engine

import (
	"context"
	"errors"
	"slices"
)

// leanChaseProof reads the proof of g from the chase that has just reached it.
// The chase merges all it can, so its proof may take a detour: it is run again
// without each statement in turn. If that runs out of steps, the detour stays.
func (e *Engine) leanChaseProof(ctx context.Context, g Goal) (*Proof, error) {
	proof := e.chaseProof()
	for _, drop := range slices.Backward(proof.Statements()) {
		used := proof.Statements()
		if len(used) == 1 || !slices.Contains(used, drop) {
			continue
		}
		implied, err := e.runChase(ctx, g, e.basicFirst(used, drop))
		if errors.Is(err, ErrUndecided) {
			break
		}
		if err != nil {
			return nil, err
		}
		if implied {
			proof = e.chaseProof()
		}
	}
	if moves, ok := e.byRestriction(ctx, g, proof.Statements()); ok {
		return &Proof{Moves: moves}, nil
	}
	return proof, nil
}

// basicFirst orders statements for a chase, and leaves one out.
func (e *Engine) basicFirst(statements []int, except int) *agenda {
	var a agenda
	for _, basic := range []bool{true, false} {
		for _, i := range statements {
			if i != except && e.rules[i].Shape.basic == basic {
				a.add(e.rules[i].Shape, []int32{int32(i)})
			}
		}
	}
	return &a
}

// byRestriction proves g with no more than the axioms and the given statements,
// if it can. Such a proof is easier to read than one about matches.
func (e *Engine) byRestriction(ctx context.Context, g Goal, statements []int) ([]Move, bool) {
	// The axioms know nothing of requirements, nor of conditions that pool names.
	if g.Single() || g.Shape.uses&poolsNames != 0 || slices.ContainsFunc(statements, func(i int) bool { return e.rules[i].Single() }) {
		return nil, false
	}
	var all []Move
	e.chase.begin(ctx, g.Shape, 1, e.budget.grant(len(statements)), e.focus.uses)
	err := e.restrict(e.basicFirst(statements, -1), func(statement int, image []int32) {
		r := &e.rules[statement]
		m := Move{Law: Statement, Statement: statement, Image: slices.Clone(image)}
		for _, t := range r.Determinant {
			m.From = append(m.From, r.Shape.carry(t, image, g.Shape))
		}
		for j, t := range r.Dependents {
			if t = r.Shape.carry(t, image, g.Shape); !r.off[j] && t >= 0 {
				m.To = append(m.To, t)
			}
		}
		if !slices.Contains(m.From, -1) {
			all = append(all, m)
		}
	})
	if e.budget.settle(e.chase.steps); err != nil {
		return nil, false
	}
	c := &e.closure
	c.start(g)
	for found := -1; found < len(c.order) && c.missing > 0; {
		found = len(c.order)
		for i, m := range all {
			if before := len(c.order); !slices.ContainsFunc(m.From, func(t Term) bool { return !c.agreed.has(t) }) {
				for _, t := range m.To {
					c.note(t, cause{Statement, int32(m.Statement), int32(i)})
				}
				c.applyAxioms(before)
			}
		}
	}
	if c.missing > 0 {
		return nil, false
	}
	moves, _ := c.readMoves(func(why cause) Move {
		m := all[why.placement]
		m.To = nil
		return m
	})
	return moves, true
}
