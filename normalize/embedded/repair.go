package embedded

import (
	"cmp"
	"context"
	"slices"

	"github.com/gofd-lang/gofd/graph"
	"github.com/gofd-lang/gofd/normalize/internal/engine"
)

// numbered returns nil if there is no such object.
func (m *memory) numbered(edges bool, number int64) *object {
	if all := m.objects(edges); number < int64(len(all)) {
		return all[number]
	}
	return nil
}

func (o *object) incident(f func(edge *object)) {
	for _, direction := range []int{out, in} {
		o.each(direction, func(e *object) bool { f(e); return true })
	}
}

func (m *memory) Inspect(ctx context.Context, i engine.Inspection) ([]engine.Inspected, error) {
	var found []engine.Inspected
	add := func(o *object) {
		seen := engine.Inspected{Scanned: o.scanned(i.Keys)}
		// Later writes must not change what was seen.
		seen.Labels, seen.Properties = slices.Clone(seen.Labels), slices.Clone(seen.Properties)
		if o.edge != nil {
			seen.Ends = [2]int64{o.ends[out].number, o.ends[in].number}
		} else {
			o.incident(func(*object) { seen.Degree++ })
		}
		found = append(found, seen)
	}
	if len(i.Marks) > 0 {
		for _, o := range m.objects(i.Edges) {
			if slices.ContainsFunc(i.Marks, func(key string) bool { return o.value(key) != nil }) {
				add(o)
			}
		}
	}
	for _, number := range i.At {
		if node := m.numbered(false, number); node != nil {
			node.incident(add)
		}
	}
	for _, number := range i.Numbers {
		if o := m.numbered(i.Edges, number); o != nil {
			add(o)
		}
	}
	return found, ctx.Err()
}

func inBatches[T any](ctx context.Context, items []T, pace engine.Pace, do func(T)) error {
	var done int64
	for batch := range slices.Chunk(items, cmp.Or(pace.BatchSize, defaultBatchSize)) {
		for _, item := range batch {
			do(item)
		}
		done += int64(len(batch))
		pace.Progress(done, int64(len(items)))
		if err := pace.Rest(ctx); err != nil {
			return err
		}
	}
	return nil
}

func (o *object) holds(expected graph.Properties) bool {
	return !slices.ContainsFunc(expected, func(p graph.Property) bool { return !graph.Identical(o.value(p.Key), p.Value) })
}

func (o *object) set(values graph.Properties) {
	for _, p := range values {
		if p.Value == nil {
			o.properties().Delete(p.Key)
		} else {
			o.properties().Set(p.Key, p.Value)
		}
	}
}

func (o *object) fits(r engine.Revision) bool {
	if !o.holds(r.Expect) || slices.ContainsFunc(r.Labels, func(label string) bool { return !o.hasLabel(label) }) {
		return false
	}
	unexpected := func(p graph.Property) bool { _, ok := r.Expect.Get(p.Key); return !ok && !graph.InternalKey(p.Key) }
	return !r.Whole || len(o.Describe().Labels) == len(r.Labels) && !slices.ContainsFunc(*o.properties(), unexpected)
}

func (m *memory) revise(ctx context.Context, a engine.Revise, pace engine.Pace) error {
	unfit := func(r engine.Revision) bool {
		o := m.numbered(a.Edges, r.Number)
		return o == nil || !o.fits(r)
	}
	return inBatches(ctx, a.Groups, pace, func(group []engine.Revision) {
		if !slices.ContainsFunc(group, unfit) {
			for _, r := range group {
				m.numbered(a.Edges, r.Number).revise(r)
			}
		}
	})
}

func (o *object) revise(r engine.Revision) {
	if o.set(r.Set); len(r.Add)+len(r.Drop) > 0 {
		// Nodes that were read from a file may share their labels.
		labels := slices.DeleteFunc(slices.Clone(o.node.Labels), func(label string) bool {
			return slices.Contains(r.Drop, label) || slices.Contains(r.Add, label)
		})
		o.node.Labels = append(labels, r.Add...)
	}
}

func (m *memory) rewire(ctx context.Context, a engine.Rewire, pace engine.Pace) error {
	return inBatches(ctx, a.Edges, pace, func(r engine.Rewiring) {
		e := m.numbered(true, r.Number)
		if e == nil || !e.holds(r.Expect) {
			return
		}
		var ends [2]*object
		for side := range ends {
			ends[side] = m.numbered(false, r.To[side])
			if ends[side] == nil || e.ends[side].number != r.From[side] || r.Stamps[side] != 0 && ends[side].value(a.Stamp) != r.Stamps[side] {
				return
			}
		}
		e.set(r.Set)
		e.ends, e.edge.Source, e.edge.Target = ends, ends[out].node, ends[in].node
		m.deleted = true // from its old ends, so their chains must be made again
	})
}
