package embedded

import (
	"context"
	"fmt"
	"slices"

	"github.com/gofd-lang/gofd/graph"
	"github.com/gofd-lang/gofd/internal/slice"
	"github.com/gofd-lang/gofd/normalize/internal/engine"
)

// A batch here is only how often progress is reported.
const defaultBatchSize = 50_000

// Lock has nothing to wait for: the caller owns the graph.
func (m *memory) Lock(ctx context.Context, _ func(string)) (engine.Writer, error) {
	return m, ctx.Err()
}

func (m *memory) Contention() engine.Contention { return engine.Contention{} }

func (m *memory) Close() error { return nil }

func (m *memory) Do(ctx context.Context, action engine.Action, pace engine.Pace) error {
	if err := ctx.Err(); err != nil {
		return err
	}
	m.objects(false)
	defer m.flush()
	switch a := action.(type) {
	case engine.Pass:
		return m.query(ctx).pass(a, pace)
	case engine.Revise:
		return m.revise(ctx, a, pace)
	case engine.Rewire:
		return m.rewire(ctx, a, pace)
	case engine.Save:
		if record := m.record(a.Number); record != nil {
			record.node.Properties = engine.Record(a).Properties()
		} else {
			m.addNode(engine.RunLabel, engine.Record(a).Properties())
		}
	case engine.Forget:
		if record := m.record(int64(a)); record != nil {
			record.incident(m.delete)
			m.delete(record)
		}
	}
	// A graph in memory has no constraints and no indexes.
	return nil
}

func (m *memory) record(number int64) *object {
	for _, n := range slices.Backward(m.nodes) {
		if n.hasLabel(engine.RunLabel) && engine.RecordOf(n.node.Properties).Number == number {
			return n
		}
	}
	return nil
}

func (q *query) pass(p engine.Pass, pace engine.Pace) error {
	var anchors []*object
	if err := q.members(p.Set(), func(o *object) { anchors = append(anchors, o) }); err != nil {
		return err
	}
	if len(anchors) == 0 {
		return nil
	}
	ops := make([]func(row), len(p.Ops))
	for i, op := range p.Ops {
		ops[i] = q.op(op)
	}
	// A search that stopped early would give a wrong answer, so a batch runs to its end.
	ctx := q.ctx
	q.ctx = context.WithoutCancel(ctx)

	frame := make(row, 3)
	return inBatches(ctx, anchors, pace, func(anchor *object) {
		frame[engine.Anchor], frame[engine.Source], frame[engine.Target] = anchor, anchor.ends[out], anchor.ends[in]
		for _, op := range ops {
			if !anchor.gone() {
				op(frame)
			}
		}
	})
}

func (q *query) op(op engine.Op) func(frame row) {
	switch op := op.(type) {
	case engine.Write:
		return q.write(op)
	case engine.Attach:
		return q.attach(op)
	case engine.Tie:
		return q.tie(op)
	case engine.Give:
		return q.give(op)
	case engine.Spread:
		return q.spread(op)
	case engine.Cut:
		return q.cut(op)
	case engine.Unreify:
		return q.unreify(op)
	}
	panic(fmt.Sprintf("embedded: unknown operation %T", op))
}

func (q *query) write(w engine.Write) func(row) {
	first := q.first(w.Via)
	return func(frame row) {
		match := first(frame)
		if match == nil {
			return
		}
		anchor := frame[engine.Anchor]
		for _, f := range w.Fill {
			v := match.value(f.From)
			if f.Items != nil {
				v = q.gathered(match, *f.Items)
			}
			if w.Overwrite {
				anchor.set(graph.Properties{{Key: f.Key, Value: v}})
			} else if v != nil && anchor.value(f.Key) == nil && (f.Unless == "" || !graph.Identical(anchor.value(f.Unless), v)) {
				anchor.properties().Set(f.Key, v)
			}
		}
		if w.Mark != "" {
			anchor.properties().Set(w.Mark, true)
		}
		anchor.remove(w.Remove)
		for _, i := range w.Delete {
			q.delete(match[i])
		}
	}
}

// factOf compiles a link to a function that returns the fact for a match, or nil if there is to be no link.
func (q *query) factOf(link engine.Link) func(match row) *object {
	find := q.fact(link.Fact())
	indexes := make([]*factIndex, len(link.Unique))
	for i, key := range link.Unique {
		indexes[i] = q.index(link.Label, key)
	}
	return func(match row) *object {
		if fact := find(match); fact != nil {
			return fact
		}
		for i, key := range link.Unique {
			values := make([]any, len(key))
			for j, f := range key {
				values[j] = match.value(f.From)
			}
			if indexes[i].find(match, key) != nil || !engine.Indexable(values) {
				return nil
			}
		}
		var ps graph.Properties
		for _, f := range link.Fact().Same {
			ps.Set(f.Key, match.value(f.From))
		}
		fact := q.addNode(link.Label, ps)
		for _, x := range q.indexes {
			x.add(fact)
		}
		return fact
	}
}

func (q *query) attach(op engine.Attach) func(row) {
	finders := make([]func(row) *object, len(op.Links))
	for i, link := range op.Links {
		first, factOf := q.first(link.Via), q.factOf(link)
		finders[i] = func(frame row) *object {
			if match := first(frame); match != nil {
				return factOf(match)
			}
			return nil
		}
	}
	bare := q.test(engine.Any(slice.Map(op.Bare, func(via engine.In) engine.Cond { return via })))
	facts := make([]*object, len(op.Links))
	return func(frame row) {
		for i, find := range finders {
			facts[i] = find(frame)
		}
		holder := frame[engine.Anchor]
		if bare(frame) {
			holder = q.reify(holder, op.Reify)
		}
		for i, fact := range facts {
			if fact == nil {
				continue
			}
			if holder.edge != nil {
				holder = q.reify(holder, op.Reify)
			}
			q.addHop(holder, fact, op.Links[i].Hop(), nil)
			holder.remove(op.Links[i].Remove)
		}
	}
}

func (q *query) reify(e *object, names *engine.Reification) *object {
	node := q.addNode(names.Label, e.edge.Properties)
	q.addEdge(e.ends[out], node, names.Source, nil)
	q.addEdge(node, e.ends[in], names.Target, nil)
	q.delete(e)
	return node
}

func (q *query) unreify(op engine.Unreify) func(row) {
	first := q.first(op.Via())
	return func(frame row) {
		match := first(frame)
		if match == nil {
			return
		}
		node := frame[engine.Anchor]
		q.addEdge(match[engine.UnreifySource], match[engine.UnreifyTarget], op.Type, node.node.Properties)
		for _, o := range []*object{match[engine.UnreifyIn], match[engine.UnreifyOut], node} {
			q.delete(o)
		}
	}
}
