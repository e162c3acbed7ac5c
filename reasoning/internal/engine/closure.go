package engine

import "slices"

// The closure is the set of terms on which two matches of a basic scope agree.
//
// It is the chase without the graph. A basic statement with a determinant can
// only equate a term of one match with the same term of the other, so nothing
// is pooled, no new match appears, and one bit for each term is the whole state.
type closure struct {
	agreed, wanted bitset
	missing        int // wanted terms that are not agreed yet
	causes         []cause
	order          []Term // the agreed terms, as they were found

	shape *Shape
	// lacking has the keys of the terms that are not agreed yet, and lacks
	// counts them. Rules that give none of them are not looked at.
	lacking keySet
	lacks   [64]int32

	// The walk of the determinant index goes as far as the agreed terms allow.
	// The other branches wait, each in a list for the term that it needs.
	visits  []visit
	ready   []int32 // indexes in visits
	waiting []int32 // by term: 1 + index in visits of the head of its list
}

type visit struct {
	node, placement int32
	next            int32 // as in waiting
}

// A cause says why a term is agreed.
type cause struct {
	law       Law
	from      int32 // the term that a structural axiom starts from, or the statement
	placement int32
}

type bitset []uint64

func (b bitset) has(i int32) bool { return b[i>>6]&(1<<(i&63)) != 0 }
func (b bitset) add(i int32)      { b[i>>6] |= 1 << (i & 63) }

// close grows the closure of g's determinant until it holds the dependents,
// and reports whether it came to. It goes breadth first, for short proofs.
func (e *Engine) close(g Goal) bool {
	c := &e.closure
	c.start(g)
	for i := range e.focus.placements {
		if root := e.focus.placements[i].shape.root; c.missing > 0 && e.promising(root) {
			e.reach(root, int32(i))
		}
	}
	for i := 0; i < len(c.ready) && c.missing > 0; i++ {
		if v := c.visits[c.ready[i]]; e.promising(v.node) {
			e.reach(v.node, v.placement)
		}
	}
	return c.missing == 0
}

// outOfReach reports whether g needs an identity that nothing could give it. A
// mined schema without keys would otherwise be walked in full for each statement.
func (e *Engine) outOfReach(g Goal) bool {
	q, f := g.Shape, &e.focus
	return q.basic && !q.never && f.doubtful.rules == 0 &&
		slices.ContainsFunc(g.Dependents, q.isIdentity) && !slices.ContainsFunc(g.Determinant, q.isIdentity) &&
		!slices.ContainsFunc(f.placements, func(p placement) bool { return e.index.gives[p.shape.root]&(1<<bitFor(identity)) != 0 })
}

// promising reports whether a rule at or below a node could add to the closure.
func (e *Engine) promising(node int32) bool {
	return e.index.gives[node]&e.closure.lacking != 0 && e.index.active[node] > 0
}

// start makes the closure that of g's determinant under the axioms alone.
func (c *closure) start(g Goal) {
	n := len(g.Shape.terms)
	c.agreed, c.wanted = zeroed(c.agreed, n/64+1), zeroed(c.wanted, n/64+1)
	c.causes, c.waiting = zeroed(c.causes, n), zeroed(c.waiting, n)
	c.order, c.visits, c.ready, c.missing = c.order[:0], c.visits[:0], c.ready[:0], 0
	c.shape, c.lacking, c.lacks = g.Shape, 0, [64]int32{}
	for _, ref := range g.Shape.terms {
		c.lacking |= 1 << bitFor(ref.key)
		c.lacks[bitFor(ref.key)]++
	}
	for _, t := range g.Dependents {
		if !c.wanted.has(t) {
			c.wanted.add(t)
			c.missing++
		}
	}
	for _, t := range g.Determinant {
		c.note(t, cause{law: Given})
	}
	c.applyAxioms(0)
}

// fire adds the dependents of a placed statement whose determinant is agreed.
func (e *Engine) fire(statement, at int32) {
	c, f, r := &e.closure, &e.focus, &e.rules[statement]
	found := len(c.order)
	for j, dependent := range r.Dependents {
		if !r.off[j] {
			c.note(f.translate(&f.placements[at], dependent), cause{Statement, statement, at})
		}
	}
	c.applyAxioms(found)
}

// reach applies the rules whose determinants end at a node of the index, and
// queues its children.
func (e *Engine) reach(node, at int32) {
	c, f, t := &e.closure, &e.focus, &e.index.determinants
	p := &f.placements[at]
	for _, i := range t.endingAt(node) {
		e.fire(i, at)
	}
	for child := t.nodes[node].first; child < t.nodes[node].last; child++ {
		if !e.promising(child) {
			continue
		}
		needs, v := f.translate(p, t.nodes[child].symbol), int32(len(c.visits))
		c.visits = append(c.visits, visit{child, at, c.waiting[needs]})
		if c.agreed.has(needs) {
			c.ready = append(c.ready, v)
		} else {
			c.waiting[needs] = v + 1
		}
	}
}

func (c *closure) note(t Term, why cause) {
	if c.agreed.has(t) {
		return
	}
	c.agreed.add(t)
	bit := bitFor(c.shape.terms[t].key)
	if c.lacks[bit]--; c.lacks[bit] == 0 {
		c.lacking &^= 1 << bit
	}
	c.causes[t] = why
	c.order = append(c.order, t)
	if c.wanted.has(t) {
		c.missing--
	}
	for v := c.waiting[t]; v > 0; v = c.visits[v-1].next {
		c.ready = append(c.ready, v-1)
	}
}

// applyAxioms adds what the structural axioms give from order[start:].
func (c *closure) applyAxioms(start int) {
	q := c.shape
	for i := start; i < len(c.order); i++ {
		t := c.order[i]
		if !q.isIdentity(t) {
			continue
		}
		o := &q.objects[q.terms[t].object]
		for k := range Term(len(o.keys)) {
			c.note(t+1+k, cause{law: ObjectIdentity, from: t})
		}
		for f := q.listed; int(f) < len(q.terms); f++ {
			if q.terms[f].object == q.terms[t].object {
				c.note(f, cause{law: ObjectIdentity, from: t})
			}
		}
		if o.edge {
			c.note(q.objects[o.source].term, cause{law: EdgeEndpoint, from: t})
			c.note(q.objects[o.target].term, cause{law: EdgeEndpoint, from: t})
		}
	}
}
