package embedded

import (
	"cmp"
	"context"
	"math"
	"slices"
	"strings"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/graph"
	"github.com/gofd-lang/gofd/internal/slice"
	"github.com/gofd-lang/gofd/internal/sorts"
	"github.com/gofd-lang/gofd/normalize/internal/engine"
)

// itemsOf takes a value apart. One of another type has no items.
func itemsOf(v graph.Value, separator string) []graph.Value {
	if separator == "" {
		list, _ := v.([]graph.Value)
		return list
	}
	text, ok := v.(string)
	if !ok {
		return nil
	}
	return slice.Map(strings.Split(text, separator), func(item string) graph.Value { return item })
}

// standIn returns a row in which a reference reads whatever set was last given.
func standIn(ref gofd.Ref) (r row, set func(graph.Value)) {
	node := &graph.Node{Properties: graph.Properties{{Key: ref.Key}}}
	r = make(row, ref.Object+1)
	r[ref.Object] = &object{node: node}
	return r, func(v graph.Value) { node.Properties[0].Value = v }
}

func (q *query) spread(s engine.Spread) func(row) {
	key := []engine.Field{{Key: s.Key, From: s.Value}}
	first, linked := q.first(s.Via), q.test(s.From(s.Start))
	factOf := q.factOf(engine.Link{Label: s.Label, Key: key, Unique: [][]engine.Field{key}})
	item, set := standIn(s.Value)
	return func(frame row) {
		match := first(frame)
		if match == nil || linked(match) {
			return
		}
		facts := slice.Map(itemsOf(match.value(s.Value), s.Separator), func(v graph.Value) *object {
			set(v)
			return factOf(item)
		})
		if len(facts) == 0 || slices.Contains(facts, nil) {
			return
		}
		for i, fact := range facts {
			q.addHop(match[s.Start], fact, s.Hop, graph.Properties{{Key: s.Position, Value: int64(i)}})
		}
		frame[engine.Anchor].remove(s.Remove)
	}
}

// listed returns the items in their order.
func (q *query) listed(r row, items engine.Items) []graph.Value {
	type placed struct {
		position float64
		value    graph.Value
	}
	var all []placed
	q.hops(r[items.Start], items.Hop, func(edge, fact *object) {
		if v := fact.value(items.Key); v != nil {
			all = append(all, placed{number(edge.value(items.Position)), v})
		}
	})
	slices.SortFunc(all, func(a, b placed) int {
		if a.position != b.position {
			return cmp.Compare(a.position, b.position)
		}
		return compare(a.value, b.value)
	})
	return slice.Map(all, func(p placed) graph.Value { return p.value })
}

// number puts what is none after all that are.
func number(v graph.Value) float64 {
	switch v := v.(type) {
	case int64:
		return float64(v)
	case float64:
		return v
	}
	return math.Inf(1)
}

// compare orders values of one type. Those that are neither numbers nor strings go by their text.
func compare(a, b graph.Value) int {
	text := func(v graph.Value) string {
		if s, ok := v.(string); ok {
			return s
		}
		return graph.Format(v)
	}
	return cmp.Or(cmp.Compare(number(a), number(b)), strings.Compare(text(a), text(b)))
}

// gathered returns nil if there are no items, or if they are unlistable.
func (q *query) gathered(r row, items engine.Items) graph.Value {
	values := q.listed(r, items)
	switch {
	case len(values) == 0 || unlistable(values, items.Separator):
		return nil
	case items.Separator == "":
		return values
	}
	return strings.Join(slice.Map(values, func(v graph.Value) string { return v.(string) }), items.Separator)
}

func unlistable(values []graph.Value, separator string) bool {
	return slices.ContainsFunc(values, func(v graph.Value) bool {
		_, isString := v.(string)
		return isList(v) || separator != "" && !isString || sorts.OfValue(v) != sorts.OfValue(values[0])
	})
}

func (m *memory) groupItems(ctx context.Context, g engine.Grouping) (engine.Groups, error) {
	q, grouper, ref := m.query(ctx), engine.NewGrouper(g), g.Determinant[0]
	wanted, seen := q.test(g.Each.Where), map[string]bool{}
	item, set := standIn(ref)
	err := q.matches(g.Pattern, func(r row) {
		if len(g.Each.Per) > 0 {
			key := string(appendJoinKey(nil, r, g.Each.Per))
			if seen[key] {
				return
			}
			seen[key] = true
		}
		for _, v := range itemsOf(r.value(ref), g.Each.Separator) {
			if set(v); wanted(item) {
				grouper.Add([]any{v, v}, 1)
			}
		}
	})
	return grouper.Result(), err
}

// Bytes implements [engine.Engine].
func (m *memory) Bytes(ctx context.Context, c engine.Column) (found engine.Bytes, err error) {
	err = m.query(ctx).matches(c.Pattern, func(r row) { found.Add(r.value(c.Ref)) })
	return found, err
}
