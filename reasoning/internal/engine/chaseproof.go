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
	var all []Move
	err := e.restrict(ctx, g.Shape, e.basicFirst(statements, -1), e.budget.grant(len(statements)), func(statement int, image []int32) {
		r := &e.rules[statement]
		m := Move{Rule: Statement, Statement: statement, Image: slices.Clone(image)}
		for _, t := range r.Determinant {
			m.From = append(m.From, r.Shape.carry(t, image, g.Shape))
		}
		for j, t := range r.Dependents {
			if !r.off[j] {
				m.To = append(m.To, r.Shape.carry(t, image, g.Shape))
			}
		}
		all = append(all, m)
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

func (e *Engine) chaseProof() *Proof {
	c := &e.chase
	r := proofReader{engine: e, links: make([][]int, len(c.parent)), numbers: make([]int, len(c.merges))}
	for i, m := range c.merges {
		r.links[m.a], r.links[m.b] = append(r.links[m.a], i), append(r.links[m.b], i)
	}
	switch {
	case c.shape.never:
		edge := c.shape.objects[slices.IndexFunc(c.shape.objects, func(o object) bool { return o.edge && len(o.labels) > 1 })]
		r.steps = []Step{{Rule: TwoTypes, Left: r.place(edge.term), Right: r.place(edge.term)}}
	case c.clash != nil:
		premises := r.explain(nil, *c.clash)
		slices.Sort(premises)
		r.steps = append(r.steps, Step{Rule: TwoTypes, Left: r.place(c.clash[0]), Right: r.place(c.clash[1]), Premises: premises})
	default:
		for i, t := range c.goal.Dependents {
			if slices.Contains(c.goal.Dependents[:i], t) {
				continue
			}
			if chain := r.explain(nil, [2]int32{t, c.twin(t)}); len(chain) > 1 {
				slices.Sort(chain)
				r.steps = append(r.steps, Step{Rule: Transitivity, Left: r.place(t), Right: r.place(c.twin(t)), Premises: chain})
			}
		}
	}
	return &Proof{Steps: r.steps}
}

// A proofReader turns the merges that a conclusion rests on into steps.
type proofReader struct {
	engine  *Engine
	links   [][]int // by cell: the merges that touch it
	numbers []int   // by merge: 1 + its step
	steps   []Step
}

// explain appends the steps that make two cells equal: the merges on the one
// path between them.
func (r *proofReader) explain(steps []int, cells [2]int32) []int {
	var walk func(cell int32, via int) bool
	walk = func(cell int32, via int) bool {
		if cell == cells[1] {
			return true
		}
		for _, i := range r.links[cell] {
			if m := &r.engine.chase.merges[i]; i != via && walk(m.a+m.b-cell, i) {
				steps = append(steps, r.step(i))
				return true
			}
		}
		return false
	}
	walk(cells[0], -1)
	return steps
}

func (r *proofReader) step(i int) int {
	if r.numbers[i] > 0 {
		return r.numbers[i] - 1
	}
	c := &r.engine.chase
	m := &c.merges[i]
	step := Step{Rule: m.rule, Left: r.place(m.a), Right: r.place(m.b), Statement: int(m.statement)}
	for _, cells := range m.premises {
		step.Premises = r.explain(step.Premises, cells)
	}
	slices.Sort(step.Premises)
	step.Premises = slices.Compact(step.Premises)
	for side, match := range m.matches {
		for _, x := range match {
			step.Matches[side] = append(step.Matches[side], r.place(c.elements[x].cell))
		}
	}
	r.steps = append(r.steps, step)
	r.numbers[i] = len(r.steps)
	return len(r.steps) - 1
}

func (r *proofReader) place(cell int32) Place {
	s := r.engine.chase.shape
	n := int32(len(s.terms))
	return Place{int(cell / n), r.engine.Ref(s, cell%n)}
}
