package chase

import (
	"cmp"
	"slices"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/graph"
)

// mergeNodes reports whether it merged any.
func (c *chase) mergeNodes(r *round) (merged bool, err error) {
	classes := r.nodes.unsettled()
	var nodes []*object
	for _, cl := range classes {
		nodes = append(nodes, cl.objects()...)
	}
	if err := c.complete(nodes); err != nil {
		return false, err
	}
	for _, cl := range classes {
		pooled, conflicts := c.pool(cl)
		if r.conflicts = append(r.conflicts, conflicts...); len(conflicts) == 0 {
			merged = true
			merge(cl.objects(), pooled, c.lines(cl))
		}
	}
	return merged, nil
}

func (cl *class) objects() []*object {
	objects := make([]*object, len(cl.terms))
	for i, t := range cl.terms {
		objects[i] = t.object
	}
	return objects
}

// pool returns the properties of the merged node. One value will stand for all
// of a key, so here 1 and 1.0 are two.
func (c *chase) pool(cl *class) (pooled graph.Properties, conflicts []conflict) {
	var keys []string
	holders := map[string][]term{}
	for _, o := range cl.objects() {
		for _, u := range o.was.Unreadable {
			conflicts = append(conflicts, unreadableOn(o, u.Key, c.lines(cl)))
		}
		for _, p := range o.properties {
			keys, holders[p.Key] = append(keys, p.Key), append(holders[p.Key], term{object: o, ref: gofd.Ref{Key: p.Key}})
		}
	}
	for _, key := range sortedSet(keys) {
		terms := holders[key]
		value := soleValue(terms)
		if value == nil {
			if value = elect(terms, identical); value == nil || !c.majority {
				conflicts = append(conflicts, conflict{kind: Clash, lines: c.lines(cl), settled: value != nil, Case: Case{Sides: sides(terms, identical)}})
			}
		}
		pooled = append(pooled, graph.Property{Key: key, Value: value})
	}
	return pooled, conflicts
}

// soleValue returns the value that can stand for all the terms, or nil. One that
// the repair has set takes the form of one that was there, so that a required 1
// does not clash with a stored 1.0.
func soleValue(terms []term) graph.Value {
	value := terms[0].value()
	if !slices.ContainsFunc(terms, func(t term) bool { return !graph.Identical(t.value(), value) }) {
		return value
	}
	var stored graph.Value
	for _, t := range terms {
		if !graph.Agree(t.value(), value) {
			return nil
		}
		for _, o := range t.object.members() {
			switch was := get(o.was.Properties, t.ref.Key); {
			case !graph.Agree(was, value):
			case stored != nil && !graph.Identical(was, stored):
				return nil
			default:
				stored = was
			}
		}
	}
	if stored == nil {
		return sides(terms, identical)[0].Value
	}
	return stored
}

// merge keeps the node with the most edges, since the edges of the others must be made again.
func merge(nodes []*object, pooled graph.Properties, lines []int) {
	survivor := slices.MinFunc(nodes, func(a, b *object) int { return cmp.Or(cmp.Compare(b.degree, a.degree), byNumber(a, b)) })
	survivor.change()
	survivor.properties, survivor.mergeLines = pooled, sortedSet(survivor.mergeLines, lines)
	for _, o := range nodes {
		if o == survivor {
			continue
		}
		o.change()
		for _, member := range o.members() {
			member.into, survivor.others = survivor, append(survivor.others, member)
		}
		survivor.labels, survivor.overwritten = sortedSet(survivor.labels, o.labels), sortedSet(survivor.overwritten, o.overwritten)
		survivor.mergeLines, o.others = sortedSet(survivor.mergeLines, o.mergeLines), nil
		for key, lines := range o.keyLines {
			survivor.keyLines[key] = sortedSet(survivor.keyLines[key], lines)
		}
	}
}
