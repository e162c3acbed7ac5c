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
	if moves, ok := e.asMoves(g.Shape, proof.Steps); ok {
		return &Proof{Moves: moves}, nil
	}
	return proof, nil
}

// basicFirst orders statements for a chase, and leaves one out.
func (e *Engine) basicFirst(statements []int, except int) []int32 {
	var rules []int32
	for _, basic := range []bool{true, false} {
		for _, i := range statements {
			if i != except && e.rules[i].Shape.basic == basic {
				rules = append(rules, int32(i))
			}
		}
	}
	return rules
}

// asMoves restates steps that only ever compare a place in one match with the
// same place in the other. Those need no more than the axioms.
func (e *Engine) asMoves(q *Shape, steps []Step) ([]Move, bool) {
	var moves []Move
	for i := range steps {
		s := &steps[i]
		if s.Rule == TwoTypes || s.Rule == Transitivity || s.Left.Ref != s.Right.Ref {
			return nil, false
		}
		if s.Rule == Given {
			continue
		}
		move, ok := e.asMove(q, steps, s)
		if !ok {
			return nil, false
		}
		// What one move gives, it gives at once.
		if at := slices.IndexFunc(moves, move.sameGround); at >= 0 {
			moves[at].To = append(moves[at].To, move.To...)
		} else {
			moves = append(moves, move)
		}
	}
	return moves, true
}

func (m Move) sameGround(n Move) bool {
	return m.Rule == n.Rule && m.Statement == n.Statement && slices.Equal(m.Image, n.Image) && slices.Equal(m.From, n.From)
}

func (e *Engine) asMove(q *Shape, steps []Step, s *Step) (Move, bool) {
	term := func(p Place) Term {
		t, _ := e.termOf(q, p.Ref) // a place is read from a term
		return t
	}
	move := Move{Rule: s.Rule, To: []Term{term(s.Left)}}
	if s.Rule != Statement {
		// An axiom may also apply to objects that were merged by way of others.
		if len(s.Premises) != 1 {
			return move, false
		}
		from := steps[s.Premises[0]].Left
		move.From = []Term{term(from)}
		return move, true
	}
	r, first, second := &e.rules[s.Statement], s.Matches[0], s.Matches[1]
	move.Statement = s.Statement
	for o := range first {
		if first[o].Ref != second[o].Ref || first[o].Match != first[0].Match || second[o].Match == first[0].Match {
			return move, false
		}
		move.Image = append(move.Image, int32(first[o].Ref.Object))
	}
	if !r.Shape.mapsBy(move.Image, q) {
		return move, false
	}
	for _, t := range r.Determinant {
		ref := e.Ref(r.Shape, t)
		ref.Object = int(move.Image[ref.Object])
		move.From = append(move.From, term(Place{Ref: ref}))
	}
	return move, true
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
