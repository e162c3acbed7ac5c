package discover

import (
	"context"
	"slices"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/normalize/discover/internal/mine"
	"github.com/gofd-lang/gofd/normalize/discover/internal/refer"
	"github.com/gofd-lang/gofd/normalize/internal/engine"
	"github.com/gofd-lang/gofd/normalize/internal/run"
)

// each calls f for every match of a scope, with at least the chosen keys. What is not in memory streams past.
func (s *search) each(ctx context.Context, sc *scope, keys, endKeys engine.KeyChoice, f func(row)) error {
	if !sc.population.whole {
		return s.engine.Scan(ctx, engine.Scan{Set: sc.set(), Keys: keys, EndKeys: endKeys, Lenient: true}, func(m engine.Member) error {
			f(row{&m.Scanned, &m.Source, &m.Target})
			return ctx.Err()
		})
	}
	for _, i := range sc.kinds {
		for rows := range slices.Chunk(sc.population.kinds[i].rows, 1<<12) {
			if ctx.Err() != nil {
				return ctx.Err()
			}
			for _, r := range rows {
				f(r)
			}
		}
	}
	return nil
}

// eachIn is [search.each] for the scope of a table, which is not read again if the table has all of it.
func (s *search) eachIn(ctx context.Context, t *table, keys, endKeys engine.KeyChoice, f func(row)) error {
	sc := t.scope
	if t.exact {
		sc = &scope{population: &population{whole: true, kinds: []*kind{{rows: t.rows}}}, kinds: []int{0}}
	}
	return s.each(ctx, sc, keys, endKeys, f)
}

// labelled returns the nodes with a label, or all for none.
func (s *search) labelled(label string) *scope {
	return s.populations[0].scope(place{labels: [3]string{label}})
}

// surroundings is the whole graph as the holders of a table see it.
type surroundings struct {
	*search
	table *table
}

func (s surroundings) Holders(ctx context.Context, keys []string, each func(*engine.Scanned)) error {
	return s.eachIn(ctx, s.table, engine.KeyChoice{Only: keys}, engine.KeyChoice{}, func(r row) { each(r[engine.Anchor]) })
}

func (s surroundings) Nodes(ctx context.Context, label string, each func(*engine.Scanned)) error {
	return s.each(ctx, s.labelled(label), engine.AllKeys, engine.KeyChoice{}, func(r row) { each(r[engine.Anchor]) })
}

func (s surroundings) Ends(ctx context.Context, j *refer.Join, keys []string, each func(holder, other *engine.Scanned)) error {
	at, near, far := s.table.joined(j)
	return s.each(ctx, s.populations[1].scope(at), engine.KeyChoice{}, engine.KeyChoice{Only: keys}, func(r row) { each(r[near], r[far]) })
}

// joined returns the place of a join's edges, the end at which the table's nodes are, and the other.
func (t *table) joined(j *refer.Join) (at place, near, far int) {
	if near, far = engine.Source, engine.Target; j.Reversed {
		near, far = far, near
	}
	at.edge, at.labels[engine.Anchor], at.labels[near], at.labels[far] = true, j.Type, t.labels[engine.Anchor], j.Label
	return at, near, far
}

// uniform reports whether the objects that agree on a key all have some columns, or all lack them. In doubt they do not.
func (s *search) uniform(ctx context.Context, t *table, key, columns []int) (bool, error) {
	w := &s.workers[0]
	having := slices.Concat(key, columns)
	if t.exact {
		has := mine.Column{Codes: make([]int32, len(t.rows)), Distinct: 2}
		for row := range has.Codes {
			if slices.ContainsFunc(columns, func(c int) bool { return t.columns[c].Codes[row] == mine.Missing }) {
				has.Codes[row] = 1
			}
		}
		w.By(len(t.rows), t.codes(key))
		return w.Measure(has, t.matches(key...), 0).Errors == 0, nil
	}
	// They do if no group is counted both among those that have the columns and among the others.
	lacking := engine.Any{}
	for _, ref := range t.refs(columns) {
		lacking = append(lacking, engine.Not{Cond: engine.HasKey(ref)})
	}
	others := t.set()
	others.Where = engine.All{others.Where, lacking}
	var groups [3]int64
	for i, c := range []engine.Check{{Set: t.set()}, {Set: t.set(), Present: t.refs(having)}, {Set: others}} {
		c.Determinant, c.Dependents = t.refs(key), t.refs(key[:1])
		answers, err := s.remote.Check(ctx, c)
		if err != nil {
			return false, err
		}
		groups[i] = answers[0].Groups
	}
	return groups[0] == groups[1]+groups[2], nil
}

// regroup measures a statement on the whole graph, and reports whether it holds with values that normalization takes.
func (s *search) regroup(ctx context.Context, st *statement) (bool, error) {
	values := slices.DeleteFunc(slices.Concat(st.Determinant, st.Dependents), func(ref gofd.Ref) bool { return slices.Contains(st.Determinant, ref) && ref.Identity() })
	g, err := s.engine.Group(ctx, engine.Grouping{
		Pattern: run.Internal(s.catalog).Hiding(st.Scope), Determinant: st.Determinant, Dependents: values, Exact: true, Indexed: true,
	})
	st.Measure = mine.Measure{Matches: g.Matches, Groups: g.Groups}
	return err == nil && g.Violations == 0 && len(g.Unindexable) == 0 && g.Matches > 0, err
}
