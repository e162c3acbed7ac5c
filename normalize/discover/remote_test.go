package discover_test

import (
	"context"
	"fmt"
	"slices"
	"testing"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/graph"
	"github.com/gofd-lang/gofd/normalize"
	"github.com/gofd-lang/gofd/normalize/discover"
	"github.com/gofd-lang/gofd/normalize/embedded"
	"github.com/gofd-lang/gofd/normalize/internal/engine"
)

// afar is a graph in memory that is searched as a database is, from a sample. It has no query plans to wait for.
type afar struct{ normalize.Store }

func (s afar) Engine() engine.Engine { return remote{s.Store.Engine()} }

func sampled(t *testing.T, g *graph.Graph, o discover.Options) *discover.Result {
	t.Helper()
	return must(discover.Run(t.Context(), afar{embedded.New(g)}, o))(t)
}

type remote struct{ engine.Engine }

func (r remote) all(ctx context.Context, set engine.Set, each func(frame [3]engine.Scanned)) error {
	if set.Where == nil {
		set.Where = engine.All{}
	}
	return r.Scan(ctx, engine.Scan{Set: set, Keys: engine.AllKeys, EndKeys: engine.AllKeys}, func(m engine.Member) error {
		each([3]engine.Scanned{m.Scanned, m.Source, m.Target})
		return nil
	})
}

func (r remote) Shapes(ctx context.Context, edges bool) (shapes []engine.Shape, err error) {
	index := map[string]int{}
	err = r.all(ctx, engine.Set{Edges: edges}, func(frame [3]engine.Scanned) {
		var s engine.Shape
		for i, o := range frame {
			s.Labels[i] = slices.Sorted(slices.Values(o.Labels))
			for _, p := range o.Properties {
				s.Keys[i] = append(s.Keys[i], p.Key)
			}
			slices.Sort(s.Keys[i])
		}
		key := fmt.Sprintf("%q%q", s.Labels, s.Keys)
		if _, ok := index[key]; !ok {
			s.Examples = []int64{frame[0].Number}
			index[key], shapes = len(shapes), append(shapes, s)
		}
		shapes[index[key]].Count++
	})
	return shapes, err
}

func (r remote) Fetch(ctx context.Context, edges bool, numbers []int64, each func(engine.Member) error) error {
	return r.all(ctx, engine.Set{Edges: edges}, func(frame [3]engine.Scanned) {
		if slices.Contains(numbers, frame[0].Number) {
			_ = each(engine.Member{Scanned: frame[0], Source: frame[1], Target: frame[2]}) // a collector never fails
		}
	})
}

func (r remote) Check(ctx context.Context, c engine.Check) ([]engine.Checked, error) {
	spell := func(frame [3]engine.Scanned, refs ...gofd.Ref) (string, bool) {
		var key []byte
		for _, ref := range refs {
			v, ok := frame[ref.Object].Properties.Get(ref.Key)
			if ref.Identity() {
				v = frame[ref.Object].Number
			} else if !ok {
				return "", false
			}
			key = graph.AppendKey(key, v)
		}
		return string(key), true
	}
	type group struct {
		counts    map[string]int64
		witnesses []int64
	}
	groups := make([]map[string]*group, len(c.Dependents))
	for i := range groups {
		groups[i] = map[string]*group{}
	}
	checked := make([]engine.Checked, len(c.Dependents))
	err := r.all(ctx, c.Set, func(frame [3]engine.Scanned) {
		determinant, has := spell(frame, c.Determinant...)
		if _, present := spell(frame, c.Present...); !has || !present {
			return
		}
		for i, ref := range c.Dependents {
			value, ok := spell(frame, ref)
			if !ok {
				continue
			}
			g := groups[i][determinant]
			if g == nil {
				g = &group{counts: map[string]int64{}}
				groups[i][determinant] = g
			}
			if g.counts[value]++; g.counts[value] == 1 {
				if g.witnesses = append(g.witnesses, frame[0].Number); len(g.witnesses) == 2 {
					if checked[i].Violations++; checked[i].Violations <= 2 {
						checked[i].Witnesses = append(checked[i].Witnesses, g.witnesses...)
					}
				}
			}
			checked[i].Matches++
		}
	})
	for i := range checked {
		checked[i].Groups, checked[i].Errors = int64(len(groups[i])), checked[i].Matches
		for _, g := range groups[i] {
			var largest int64
			for _, n := range g.counts {
				largest = max(largest, n)
			}
			checked[i].Errors -= largest
		}
	}
	return checked, err
}
