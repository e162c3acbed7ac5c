package chase

import (
	"cmp"
	"fmt"
	"maps"
	"slices"

	"github.com/gofd-lang/gofd/graph"
	"github.com/gofd-lang/gofd/normalize/internal/engine"
)

// A conflict shows this many cases, and each of them this many sides.
const (
	maxCases = 10
	MaxSides = 4
)

// failure groups the conflicts, and reads enough of the objects that it shows to tell which they are.
func (c *chase) failure(conflicts []conflict) (*Result, error) {
	var groups []Conflict
	var shown []*Side
	places := map[string]int{}
	for _, found := range conflicts {
		key := fmt.Sprint(found.kind, found.lines)
		if _, known := places[key]; !known {
			places[key], groups = len(groups), append(groups, Conflict{Kind: found.kind, Lines: found.lines})
		}
		group := &groups[places[key]]
		if group.Count++; found.settled {
			group.Settled++
		}
		if group.Count > maxCases {
			continue
		}
		group.Cases = append(group.Cases, found.Case)
		for i := range found.Sides[:min(MaxSides, len(found.Sides))] {
			if found.Sides[i].holder != nil {
				shown = append(shown, &found.Sides[i])
			}
		}
	}
	holders := make([]*object, len(shown))
	for i, side := range shown {
		holders[i] = side.holder
	}
	if err := c.complete(holders); err != nil {
		return nil, err
	}
	for _, side := range shown {
		side.Holder = side.holder.was.Object
	}
	slices.SortFunc(groups, func(a, b Conflict) int { return cmp.Or(slices.Compare(a.Lines, b.Lines), cmp.Compare(a.Kind, b.Kind)) })
	return &Result{Conflicts: groups}, nil
}

// outcome compares the world with what was read.
func (c *chase) outcome() (*Result, error) {
	changed := slices.DeleteFunc(slices.Concat(c.nodes, c.edges), func(o *object) bool { return o.history == nil })
	if err := c.complete(changed); err != nil {
		return nil, err
	}
	result, stamps := &Result{Keys: sortedSet(c.keys[false].Only, c.keys[true].Only)}, map[*object]int64{}
	for i, o := range changed {
		stamps[o] = int64(i + 1)
	}
	total, moved, err := c.moves(changed)
	if err != nil {
		return nil, err
	}
	result.Moved = total
	for _, o := range changed {
		e := o.edit(stamps, result.Keys)
		result.Edits = append(result.Edits, e)
		result.Assignments = append(result.Assignments, o.assignments()...)
		if len(o.others) == 0 {
			continue
		}
		m := Merge{Lines: o.mergeLines, Survivor: o.was.Object, Moved: moved[o], Labels: e.labels}
		for _, v := range e.values {
			if v.old == nil && !slices.Contains(o.filled, v.key) {
				m.Properties.Set(v.key, v.new)
			}
		}
		for _, other := range slices.SortedFunc(slices.Values(o.others), byNumber) {
			m.Others = append(m.Others, other.was.Object)
		}
		result.Merges = append(result.Merges, m)
	}
	return result, nil
}

// assignments leaves out what a node gets only by being merged with another that has it.
func (o *object) assignments() []Assignment {
	var all []Assignment
	survivor := o.survivor()
	for _, p := range survivor.properties {
		old := get(o.was.Properties, p.Key)
		if graph.Identical(old, p.Value) || old == nil && !slices.Contains(o.filled, p.Key) {
			continue
		}
		lines := survivor.keyLines[p.Key]
		if lines == nil {
			lines = survivor.mergeLines
		}
		all = append(all, Assignment{Lines: lines, Object: o.was.Object, Key: p.Key, Old: old, New: p.Value})
	}
	slices.SortFunc(all, func(a, b Assignment) int { return cmp.Compare(a.Key, b.Key) })
	return all
}

func (o *object) edit(stamps map[*object]int64, read []string) Edit {
	e := Edit{Scanned: o.was, stamp: stamps[o], into: stamps[o.into], members: int64(len(o.others)), read: read}
	if o.into != nil {
		e.labels = o.was.Labels
		return e
	}
	e.labels = slices.DeleteFunc(slices.Clone(o.labels), func(label string) bool { return slices.Contains(o.was.Labels, label) })
	for _, p := range o.properties {
		if old := get(o.was.Properties, p.Key); !graph.Identical(old, p.Value) {
			e.values = append(e.values, assignment{p.Key, old, p.Value})
		}
	}
	return e
}

// moves counts the edges of the nodes that are merged away: in all, and for each survivor.
func (c *chase) moves(changed []*object) (total int64, each map[*object]int64, err error) {
	into := map[int64]*object{}
	for _, o := range changed {
		if o.into != nil {
			into[o.was.Number] = o.into
		}
	}
	edges, err := edgesAt(c.ctx, c.engine, slices.Sorted(maps.Keys(into)))
	each = map[*object]int64{}
	for _, e := range edges {
		source, target := into[e.Ends[0]], into[e.Ends[1]]
		if each[source]++; target != source {
			each[target]++
		}
	}
	return int64(len(edges)), each, err
}

// Size returns the size of a graph after the edits.
func (r *Result) Size(size graph.Size) graph.Size {
	for _, e := range r.Edits {
		gained := int64(len(e.after().Properties) - len(e.Properties))
		switch {
		case e.into != 0:
			size.Nodes, size.NodeProperties = size.Nodes-1, size.NodeProperties-int64(len(e.Properties))
		case e.Edge:
			size.EdgeProperties += gained
		default:
			size.NodeProperties += gained
		}
	}
	return size
}

// Changes returns the edits, to be held against a database's constraints and indexes.
func (r *Result) Changes() []Change {
	changes := make([]Change, len(r.Edits))
	for i, e := range r.Edits {
		changes[i] = Change{number: e.Number, before: e.Object, after: e.after(), late: e.into == 0}
	}
	return changes
}

func (e Edit) after() engine.Object {
	if e.into != 0 {
		return revised(e.Object, e.burial())
	}
	return revised(e.Object, e.setting())
}
