package engine

// A shape with a crowd of statements and few matches is chased the other way
// round: it is matched once, and for each pair of matches the index gives the
// statements whose determinant they agree on.
const crowd = 4

// A pair is two matches of a shape, as they stood when their turn came.
type pair struct {
	first, second []int32
	agreed        bitset
	lacking       keySet // kept up to date
}

// applyByPairs applies all statements of a shape, unless it has too many
// matches for that to pay. It reports whether it did.
func (e *Engine) applyByPairs(s *Shape) bool {
	c, p := &e.chase, s.planned()
	if e.index.active[s.root] == 0 {
		return true
	}
	if p.referred == 0 {
		for _, r := range s.rules {
			p.referred |= e.rules[r].referred()
		}
	}
	n, crowded := len(s.objects), false
	c.firsts = c.firsts[:0]
	c.search(s, p.referred, func() bool {
		c.steps -= n
		c.firsts = append(c.firsts, c.bound...)
		crowded = len(c.firsts) > n*len(s.rules)/2
		return !crowded
	})
	if crowded {
		c.stopped = false
		return false
	}
	for i := 0; i < len(c.firsts); i += n {
		for j := i + n; j < len(c.firsts) && !c.stopped; j += n {
			c.pair.first, c.pair.second = c.firsts[i:i+n], c.firsts[j:j+n]
			c.pair.agreed = zeroed(c.pair.agreed, len(s.terms)/64+1)
			c.survey(c.pair.agreed)
			e.applyBelow(s.root)
		}
	}
	return true
}

// survey finds the keys that the pair lacks, and adds the terms that it has to
// agreed, unless that is nil.
func (c *chase) survey(agreed bitset) {
	c.pair.lacking = 0
	c.steps -= len(c.pattern.terms)
	for t, ref := range c.pattern.terms {
		if c.differ(c.pair.first, c.pair.second, Term(t)) {
			c.pair.lacking |= 1 << bitFor(ref.key)
		} else if agreed != nil {
			agreed.add(Term(t))
		}
	}
}

// applyBelow applies to the pair the rules at a node of the index and below it.
func (e *Engine) applyBelow(node int32) {
	c, x := &e.chase, &e.index
	if c.poll(); c.stopped || x.gives[node]&c.pair.lacking == 0 || x.active[node] == 0 {
		return
	}
	merged, n := len(c.merges), x.determinants.nodes[node]
	c.steps -= 1 + int(n.to-n.from) + int(n.last-n.first)/4
	for _, r := range x.determinants.endingAt(node) {
		c.rule, c.statement = &e.rules[r], r
		if !c.enforce(c.pair.first, c.pair.second) {
			c.stopped = true
			return
		}
	}
	if len(c.merges) > merged {
		c.survey(nil)
	}
	for child := n.first; child < n.last; child++ {
		if c.pair.agreed.has(x.determinants.nodes[child].symbol) {
			e.applyBelow(child)
		}
	}
}
