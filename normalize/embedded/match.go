package embedded

import (
	"context"
	"slices"

	"github.com/gofd-lang/gofd/normalize/internal/engine"
)

// A query compiles and runs the patterns of one read or one pass.
type query struct {
	*memory
	ctx     context.Context
	indexes []*factIndex
	dense   map[spokes]map[string][]*object // by type
	ticks   uint
	err     error
}

// A row is a match in the making: an object for each of a pattern's.
type row []*object

// A search calls yield for each match that completes its row, until yield
// returns false. It reports whether it ran to the end.
type search func(yield func() bool) bool

// alive is false once the context is done.
func (q *query) alive() bool {
	if q.ticks++; q.ticks%4096 == 0 && q.err == nil {
		q.err = q.ctx.Err()
	}
	return q.err == nil
}

// matches calls yield for each match of p.
func (q *query) matches(p engine.Pattern, yield func(row)) error {
	r := make(row, len(p.Objects))
	q.search(p, r, make([]bool, len(r)))(func() bool {
		yield(r)
		return true
	})
	if q.err == nil {
		return q.ctx.Err()
	}
	return q.err
}

// members calls yield for each member of a set.
func (q *query) members(set engine.Set, yield func(*object)) error {
	if set.Near == nil {
		return q.matches(set.Pattern(), func(r row) { yield(r[engine.Anchor]) })
	}
	r, each := q.inner(set.Near.Via(set))
	return q.matches(engine.Set{Where: set.Near.Nodes}.Pattern(), func(node row) {
		each(node, func() bool {
			yield(r[set.Near.Member])
			return true
		})
	})
}

// search compiles p, for a row whose bound objects will be filled in already.
func (q *query) search(p engine.Pattern, r row, bound []bool) search {
	var given engine.All
	for i, o := range p.Objects {
		if bound[i] {
			given = append(given, engine.Demands(o, i)...)
		}
	}
	fits, where := q.test(given), q.test(p.Where)

	var yield func() bool
	extend := q.extend(p, r, slices.Clone(bound), func() bool { return !where(r) || yield() })
	return func(f func() bool) bool {
		yield = f
		return !fits(r) || extend()
	}
}

// extend returns a function that fills the rest of the row in every way, and calls done for each.
func (q *query) extend(p engine.Pattern, r row, bound []bool, done func() bool) func() bool {
	i := nextObject(p, bound)
	if i < 0 {
		return done
	}
	o := p.Objects[i]
	demands := engine.Demands(o, i)
	ends := [2]int{o.Source, o.Target}
	known := [2]bool{o.Edge && bound[o.Source], o.Edge && bound[o.Target]}
	fresh := known
	if bound[i] = true; o.Edge {
		for side, end := range ends {
			if fresh[side] = !bound[end]; fresh[side] {
				demands, bound[end] = append(demands, engine.Demands(p.Objects[end], end)...), true
			}
		}
	}
	fits, rest := q.test(demands), q.extend(p, r, bound, done)
	try := func(candidate *object) bool {
		if r[i] = candidate; o.Edge {
			for side, end := range ends {
				if fresh[side] {
					r[end] = candidate.ends[side]
				} else if r[end] != candidate.ends[side] {
					return true
				}
			}
		}
		return !fits(r) || rest()
	}
	for side, end := range ends {
		if known[side] {
			return func() bool { return q.expand(spokes{r[end], side}, o.Labels, try) }
		}
	}
	return q.scan(o.Edge, o.Labels, try)
}

// scan returns a function that tries each object with the labels. It lists them
// only once, since a scope with several parts scans the inner ones many times.
func (q *query) scan(edges bool, labels []string, try func(*object) bool) func() bool {
	var candidates []*object
	scans := 0
	return func() bool {
		switch scans++; scans {
		case 1:
			candidates = q.objects(edges)
		case 2:
			candidates = slices.DeleteFunc(slices.Clone(candidates), func(o *object) bool {
				return slices.ContainsFunc(labels, func(l string) bool { return !o.hasLabel(l) })
			})
		}
		for _, o := range candidates {
			if !q.alive() || !o.gone() && !try(o) {
				return false
			}
		}
		return true
	}
}

// nextObject prefers an edge at a known node, then any edge, then a node. It is -1 if all are bound.
func nextObject(p engine.Pattern, bound []bool) int {
	best, bestRank := -1, -1
	for i, o := range p.Objects {
		rank := 0
		if o.Edge {
			if rank = 1; bound[o.Source] || bound[o.Target] {
				rank = 2
			}
		}
		if !bound[i] && rank > bestRank {
			best, bestRank = i, rank
		}
	}
	return best
}

// inner compiles the inner pattern of a condition. For each outer row, the
// function that it returns fills the inner row with each match in turn.
func (q *query) inner(c engine.In) (row, func(outer row, yield func() bool) bool) {
	r, bound := make(row, len(c.Pattern.Objects)), make([]bool, len(c.Pattern.Objects))
	again := make([]bool, len(c.Bind))
	for i, b := range c.Bind {
		again[i], bound[b.Inner] = bound[b.Inner], true
	}
	search := q.search(c.Pattern, r, bound)
	return r, func(outer row, yield func() bool) bool {
		for i, b := range c.Bind {
			if again[i] && r[b.Inner] != outer[b.Outer] {
				return true
			}
			r[b.Inner] = outer[b.Outer]
		}
		return search(yield)
	}
}

// first compiles a condition to a function that returns its first match, or nil.
func (q *query) first(c engine.In) func(outer row) row {
	r, each := q.inner(c)
	found := false
	stop := func() bool {
		found = true
		return false
	}
	return func(outer row) row {
		found = false
		if each(outer, stop); !found {
			return nil
		}
		return r
	}
}
