package engine

import "slices"

// closureProof reads the proof of g from the closure that has just reached it.
// A term's first cause may be a detour, when a statement that is needed anyway
// gives the term too, so the closure is tried again without each statement.
func (e *Engine) closureProof(g Goal) *Proof {
	moves, uses := e.closure.readMoves(e.placedMove)
	if len(uses) < 2 {
		return &Proof{Moves: moves}
	}
	uses = e.allPlacements(uses)
	// The latest goes first, so that the earlier statement stays.
	for _, drop := range slices.Backward(e.dispensable(g, moves, uses)) {
		if slices.ContainsFunc(uses, func(u cause) bool { return u.from == drop }) && e.closeWith(g, uses, drop) {
			moves, uses = e.closure.readMoves(e.placedMove)
			uses = e.allPlacements(uses)
		}
	}
	return &Proof{Moves: moves}
}

// dispensable lists the statements of a proof that it may be able to do
// without. It cannot if one is the only source of a term that must be reached.
func (e *Engine) dispensable(g Goal, moves []Move, uses []cause) []int32 {
	q, f := g.Shape, &e.focus
	sources := zeroed(e.buffer.sources, len(q.terms))
	e.buffer.sources = sources
	identities := slices.ContainsFunc(g.Determinant, q.isIdentity)
	for _, u := range uses {
		for _, t := range e.rules[u.from].Dependents {
			t = f.translate(&f.placements[u.placement], t)
			sources[t]++
			identities = identities || q.isIdentity(t)
		}
	}
	var statements []int32
	forced := slices.Clone(g.Dependents)
	for _, m := range slices.Backward(moves) {
		switch {
		case m.Law != Statement:
		// With an object's identity, the axioms are a source too.
		case !identities && slices.ContainsFunc(m.To, func(t Term) bool { return sources[t] == 1 && slices.Contains(forced, t) }):
			forced = append(slices.DeleteFunc(forced, func(t Term) bool { return slices.Contains(m.To, t) }), m.From...)
		default:
			statements = append(statements, int32(m.Statement))
		}
	}
	slices.Sort(statements)
	return slices.Compact(statements)
}

// readMoves returns the moves that lead to the wanted terms, and the causes of
// those that apply a statement.
func (c *closure) readMoves(statementMove func(cause) Move) ([]Move, []cause) {
	var moves []Move
	var uses []cause
	// Terms with one cause are next to each other in the order. Going backwards,
	// each is wanted before it is met.
	var last cause
	for _, t := range slices.Backward(c.order) {
		why := c.causes[t]
		if why.law == Given || !c.wanted.has(t) {
			continue
		}
		if why != last {
			if last = why; why.law == Statement {
				moves, uses = append(moves, statementMove(why)), append(uses, why)
			} else {
				moves = append(moves, Move{Law: why.law, From: []Term{why.from}})
			}
			for _, needed := range moves[len(moves)-1].From {
				c.wanted.add(needed)
			}
		}
		move := &moves[len(moves)-1]
		move.To = slices.Insert(move.To, 0, t)
	}
	slices.Reverse(moves)
	slices.Reverse(uses)
	return moves, uses
}

func (e *Engine) placedMove(why cause) Move {
	p, determinant := &e.focus.placements[why.placement], e.rules[why.from].Determinant
	memory := append(make([]int32, 0, len(p.image)+len(determinant)), p.image[:len(p.shape.objects)]...)
	for _, t := range determinant {
		memory = append(memory, e.focus.translate(p, t))
	}
	n := len(p.shape.objects)
	return Move{Law: Statement, Statement: int(why.from), Image: memory[:n:n], From: memory[n:]}
}

// allPlacements adds the other end of the edge for statements that fit both.
func (e *Engine) allPlacements(uses []cause) []cause {
	placements := e.focus.placements
	for _, u := range uses {
		for _, at := range []int32{u.placement - 1, u.placement + 1} {
			if at >= 0 && int(at) < len(placements) && placements[at].shape == placements[u.placement].shape {
				uses = append(uses, cause{Statement, u.from, at})
			}
		}
	}
	return uses
}

// closeWith is like close, but has only a few placed statements, less one.
func (e *Engine) closeWith(g Goal, uses []cause, except int32) bool {
	c, f := &e.closure, &e.focus
	c.start(g)
	for found := -1; found < len(c.order) && c.missing > 0; {
		found = len(c.order)
		for _, u := range uses {
			lacks := func(t Term) bool { return !c.agreed.has(f.translate(&f.placements[u.placement], t)) }
			if u.from != except && !slices.ContainsFunc(e.rules[u.from].Determinant, lacks) {
				e.fire(u.from, u.placement)
			}
		}
	}
	return c.missing == 0
}
