package discover

import (
	"cmp"
	"context"
	"slices"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/slice"
	"github.com/gofd-lang/gofd/normalize/discover/internal/words"
	"github.com/gofd-lang/gofd/normalize/internal/engine"
	"github.com/gofd-lang/gofd/normalize/internal/naming"
)

// A cover is the parts of a table that are chosen for a person. It reasons with
// what the graph shows, which is more than a schema can say: that a key is there
// wherever another is, or that the nodes of one label all have another.
type cover struct {
	*table
	worker    *worker
	holding   []*part
	inherited []*part // chosen in a scope that contains this one
	ofEnds    []*part // chosen for the nodes at an end of these edges
	drawn     []*part // said by the statements of entities and copies
	chosen    []*part
	// movable reports whether a part can be a statement of its own, beside those.
	movable func(*part) bool
	// alternatives has, by the key of a chosen determinant, the columns that split the matches in the same way.
	alternatives map[string][]int
	leftOut      *LeftOut
	counts       map[string]int64 // of [cover.groups]
}

// A rule is a chosen part, as other scopes see it.
type rule struct {
	scope *scope
	refs  []gofd.Ref // the dependent last
	part  *part
}

// inherit returns the rules that speak of the table's objects and columns.
func (t *table) inherit(rules []rule) (parts []*part) {
	for _, r := range rules {
		if r.scope.contains(t.scope) {
			parts = t.appendRule(parts, r, engine.Anchor)
		}
	}
	return parts
}

// inheritAtEnds returns the rules of nodes that speak of every source of the table's edges, or of every target.
func (t *table) inheritAtEnds(rules []rule) (parts []*part) {
	for end := engine.Source; end < t.objects(); end++ {
		for _, r := range rules {
			if !r.scope.edge && t.endsIn(end, r.scope.place) {
				parts = t.appendRule(parts, r, end)
			}
		}
	}
	return parts
}

// appendRule takes an object of the table for the rule's anchor. It skips a rule whose columns the table lacks.
func (t *table) appendRule(parts []*part, r rule, anchor int) []*part {
	columns := make([]int, len(r.refs))
	for i, ref := range r.refs {
		if ref.Object == engine.Anchor {
			ref.Object = anchor
		}
		var ok bool
		if columns[i], ok = t.index[ref]; !ok {
			return parts
		}
	}
	last := len(columns) - 1
	return append(parts, &part{determinant: slices.Sorted(slices.Values(columns[:last])), dependent: columns[last], Measure: r.part.Measure})
}

// follows reports whether some parts show that a determinant fixes the wanted
// columns, on the objects that have the given ones.
func (t *table) follows(parts []*part, determinant, wanted, given []int) bool {
	known := make([]bool, len(t.columns))
	for _, c := range determinant {
		known[c] = true
	}
	// An object fixes its values, and an edge its ends.
	has := func(c int) bool { return known[c] || known[t.columns[c].ref.Object] || known[0] }
	all := func(columns []int) bool { return !slices.ContainsFunc(columns, func(c int) bool { return !has(c) }) }
	for grown := true; grown && !all(wanted); {
		grown = false
		for _, p := range parts {
			if !has(p.dependent) && all(p.determinant) && t.accompany(given, p.columns()) {
				known[p.dependent], grown = true, true
			}
		}
	}
	return all(wanted)
}

func (c *cover) implied(parts []*part, p *part) bool {
	return c.follows(slices.Concat(parts, c.ofEnds), p.determinant, []int{p.dependent}, p.columns())
}

func (c *cover) stated() []*part { return slices.Concat(c.inherited, c.drawn, c.chosen) }

// choose sorts every part that holds into the chosen, the accidental and the redundant.
// Once ctx is done it passes over the rest, which are the least telling.
func (c *cover) choose(ctx context.Context) {
	var facts, keys, rest []*part
	drawn := map[string]bool{}
	for _, p := range c.drawn {
		drawn[p.key()] = true
	}
	for _, p := range c.holding {
		switch {
		case drawn[p.key()], c.across(p):
		case !p.plausible:
			c.leftOut.Accidental++
		case p.identifies():
			keys = append(keys, p)
		case c.movable(p):
			facts = append(facts, p)
		default:
			rest = append(rest, p)
		}
	}
	for _, p := range slices.Concat(c.inOrder(ctx, byDeterminant(facts))...) {
		if ctx.Err() != nil {
			break
		}
		c.consider(p)
	}
	// A later part can make an earlier one needless. The largest determinants go first, then the finest.
	doubtful := slices.Clone(c.chosen)
	slices.SortStableFunc(doubtful, func(a, b *part) int {
		return cmp.Or(cmp.Compare(len(b.determinant), len(a.determinant)), cmp.Compare(b.Groups, a.Groups))
	})
	for _, p := range doubtful {
		if ctx.Err() != nil {
			break
		}
		others := slices.DeleteFunc(slices.Clone(c.chosen), func(q *part) bool { return q == p })
		if c.implied(slices.Concat(c.inherited, c.drawn, others), p) {
			c.chosen = others
			c.leftOut.Redundant++
		}
	}
	c.chooseKeys(ctx, keys)
	stated := c.stated()
	for _, p := range rest {
		if ctx.Err() == nil && c.implied(stated, p) {
			c.leftOut.Redundant++
		} else {
			c.leftOut.Accidental++
		}
	}
}

// inOrder puts the determinants that stand for things before those that describe them.
func (c *cover) inOrder(ctx context.Context, runs [][]*part) (ordered [][]*part) {
	saved := make(map[*part]int64, len(runs))
	for _, run := range runs {
		saved[run[0]] = c.saved(run)
	}
	slices.SortStableFunc(runs, func(a, b []*part) int {
		x, y := a[0].determinant, b[0].determinant
		if len(x) != len(y) || len(x) == 0 {
			return cmp.Compare(len(x), len(y))
		}
		if x[0] < c.objects() || y[0] < c.objects() {
			return cmp.Compare(x[0], y[0]) // a node comes before any property
		}
		return cmp.Or(cmp.Compare(saved[b[0]], saved[a[0]]), c.compareLooks(x, y))
	})
	// A determinant that fixes nothing but another, and what that one fixes, is a
	// mere variant of it, as a name with two spellings is of an id.
	taken := make([]bool, len(runs))
	var take func(i int)
	take = func(i int) {
		taken[i] = true
		for j, other := range runs {
			if len(other[0].determinant) > 1 || len(runs[i][0].determinant) > 1 || ctx.Err() != nil {
				break
			}
			if !taken[j] && c.variant(runs[i], other) {
				take(j)
			}
		}
		ordered = append(ordered, runs[i])
	}
	for i := range runs {
		if !taken[i] {
			take(i)
		}
	}
	return ordered
}

func (c *cover) variant(run, of []*part) bool {
	fixes := func(run []*part, column int) bool {
		_, found := slices.BinarySearchFunc(run, column, func(p *part, column int) int { return cmp.Compare(p.dependent, column) })
		return found
	}
	x, y := run[0].determinant, of[0].determinant
	if len(x) != 1 || len(y) != 1 || x[0] < c.objects() || !fixes(run, y[0]) || fixes(of, x[0]) && c.compareLooks(x, y) < 0 {
		return false
	}
	return !slices.ContainsFunc(run, func(p *part) bool { return p.dependent != y[0] && !fixes(of, p.dependent) })
}

// chooseKeys takes those that are named like one and the limits of one end, or failing those the best other one.
func (c *cover) chooseKeys(ctx context.Context, keys []*part) {
	slices.SortFunc(keys, func(a, b *part) int {
		return cmp.Or(cmp.Compare(len(a.determinant), len(b.determinant)), cmp.Compare(b.Matches, a.Matches), c.compareLooks(a.determinant, b.determinant))
	})
	evident := func(p *part) bool {
		return len(p.determinant) == 1 && (p.determinant[0] < c.objects() || c.columns[p.determinant[0]].Name.Identifies())
	}
	ends := func(p *part) bool { return p.determinant[len(p.determinant)-1] < c.objects() }
	some := slices.ContainsFunc(keys, evident) || slices.ContainsFunc(c.inherited, (*part).identifies)
	for _, p := range keys {
		switch {
		case ctx.Err() != nil && !evident(p):
		case c.implied(c.stated(), p):
			c.leftOut.Redundant++
		case evident(p) || ends(p) || !some:
			c.chosen, some = append(c.chosen, p), true
		default:
			c.leftOut.Accidental++
		}
	}
}

// together groups the parts that have the same determinant, the same matches, and their dependents on one object.
func (t *table) together(parts []*part) (all [][]*part) {
	for _, run := range byDeterminant(slices.Clone(parts)) {
		var groups [][]*part
		for _, p := range run {
			i := slices.IndexFunc(groups, func(g []*part) bool {
				return !g[0].identifies() && g[0].Matches == p.Matches && t.accompany(g[0].columns(), p.columns()) && t.across(g[0]) == t.across(p)
			})
			if i < 0 {
				i, groups = len(groups), append(groups, nil)
			}
			groups[i] = append(groups[i], p)
		}
		all = append(all, groups...)
	}
	return all
}

// state makes statements of the chosen parts.
func (s *search) state(ctx context.Context, c *cover) error {
	// AS can rename only one value.
	renamed := func(p *part) bool {
		return len(p.determinant) == 1 && p.determinant[0] < c.objects() && !p.identifies() && s.hasKey(c.labels[p.determinant[0]], c.columns[p.dependent].Key)
	}
	groups := c.together(slices.DeleteFunc(slices.Clone(c.chosen), renamed))
	for _, p := range c.chosen {
		if renamed(p) {
			groups = append(groups, []*part{p})
		}
	}
	for _, parts := range groups {
		st, first := c.statement(parts, true), parts[0]
		st.renamed = renamed(first)
		for _, other := range c.alternatives[determinantKey(first)] {
			if slices.ContainsFunc(parts, func(p *part) bool { return p.dependent == other }) {
				st.alternatives = append(st.alternatives, c.columns[other].ref.Key)
			}
		}
		if st.section() == repeatSection {
			if !c.exact {
				if ok, err := s.regroup(ctx, st); err != nil && ctx.Err() == nil {
					return err
				} else if !ok {
					continue
				}
			}
			s.describe(c.table, st, parts)
		}
		s.statements = append(s.statements, st)
	}
	return nil
}

// describe says what a statement about an edge and its ends moves, and where.
func (s *search) describe(t *table, st *statement, parts []*part) {
	first := parts[0]
	st.likelihood, st.reason = t.reason(st, first)
	for _, p := range parts {
		s.claim(t, p.columns()...)
	}
	switch key := slice.Map(first.determinant, func(c int) words.Name { return t.columns[c].Name }); {
	case st.renamed:
	case first.determinant[0] < t.objects():
		st.adds, st.added = s.labelled(t.labels[first.determinant[0]]), naming.KeysOf(st.Dependents)
	case len(key) == 1:
		st.thing = words.Thing(key[0], nil, nil)
	default:
		st.thing = words.Combination(key, make([]bool, len(key)))
	}
}
