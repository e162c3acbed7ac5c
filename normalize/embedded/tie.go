package embedded

import (
	"slices"

	"github.com/gofd-lang/gofd/graph"
	"github.com/gofd-lang/gofd/normalize/internal/engine"
)

// hops calls f with each edge of a hop from a node, and with its other end.
func (q *query) hops(from *object, h engine.Hop, f func(edge, node *object)) {
	near, far := out, in
	if h.Reverse {
		near, far = in, out
	}
	q.expand(spokes{from, near}, []string{h.Type}, func(e *object) bool {
		if e.hasLabel(h.Type) && e.ends[far].hasLabel(h.Label) {
			f(e, e.ends[far])
		}
		return true
	})
}

func (q *query) addHop(from, to *object, h engine.Hop, ps graph.Properties) {
	if h.Reverse {
		from, to = to, from
	}
	q.addEdge(from, to, h.Type, ps)
}

func (o *object) remove(keys []string) {
	for _, key := range keys {
		o.properties().Delete(key)
	}
}

func (q *query) tie(t engine.Tie) func(row) {
	first, index := q.first(t.Via), q.index(t.Label, t.Key)
	find := q.factOf(t.Link)
	if t.Existing {
		find = func(match row) *object { return target(index.sole(match, t.Key), match, t) }
	}
	return func(frame row) {
		match := first(frame)
		if match == nil {
			return
		}
		linked, elsewhere := false, false
		q.hops(match[t.Start], t.Hop(), func(_, node *object) {
			linked, elsewhere = true, elsewhere || node != index.find(match, t.Key)
		})
		if elsewhere {
			return
		}
		node := find(match)
		if node == nil {
			return
		}
		if !linked {
			var ps graph.Properties
			if t.Mark != "" {
				ps.Set(t.Mark, true)
			}
			q.addHop(match[t.Start], node, t.Hop(), ps)
		}
		frame[engine.Anchor].remove(t.Remove)
	}
}

// target gives a node the values that it lacks, or returns nil if it has others.
func target(node *object, match row, t engine.Tie) *object {
	differs := func(f engine.Field) bool {
		v := node.value(f.Key)
		return v != nil && !graph.Identical(v, match.value(f.From))
	}
	if node == nil || slices.ContainsFunc(t.Key, differs) || slices.ContainsFunc(t.Rest, differs) {
		return nil
	}
	node.add(match, t.Rest, t.Added)
	return node
}

func (o *object) add(match row, fields []engine.Field, marks []string) {
	for i, f := range fields {
		if o.value(f.Key) == nil {
			o.properties().Set(f.Key, match.value(f.From))
			o.properties().Set(marks[i], true)
		}
	}
}

func (q *query) give(g engine.Give) func(row) {
	match, each := q.inner(g.Via)
	add := func() bool {
		match[g.Onto].add(match, g.Fill, g.Added)
		return true
	}
	return func(frame row) { each(frame, add) }
}

func (q *query) cut(c engine.Cut) func(row) {
	match, each := q.inner(c.Via)
	var edges []*object
	note := func() bool {
		edges = append(edges, match[c.Edge])
		return true
	}
	return func(frame row) {
		edges = edges[:0]
		each(frame, note)
		for _, e := range edges {
			q.delete(e)
		}
	}
}
