package discover

import (
	"cmp"
	"math"
	"regexp"
	"slices"
	"sync"

	"github.com/gofd-lang/gofd/internal/slice"
	"github.com/gofd-lang/gofd/normalize/internal/engine"
)

// The thresholds that tell a rule from an accident. docs/discovery.md explains them.
const (
	handful = 5  // the fewest matches of a key that is named like one, and the fewest repeats of a fact
	plenty  = 12 // the fewest matches of any other key, of an edge limit, and of a constant
	// uniqueShare is the most values that a determinant may have for each match.
	uniqueShare = 0.8
	// margin is by how many bits chance must be less likely than one in the number of parts tried.
	margin = 2
	// A key of several references needs this many pairs that chance would have made agree on it.
	collisions, endCollisions = 10, 3
	// longest is the average length in bytes past which values are prose, and identify nothing.
	longest = 64
)

func almostUnique(groups, matches int64) bool { return float64(groups) > uniqueShare*float64(matches) }

// plausible reports whether a measured part is more than an accident. Unless the
// measure is of the whole graph, the determinant may be more unique than it really is.
func (t *table) plausible(w *worker, p *part, whole bool) bool {
	switch {
	case slices.ContainsFunc(p.determinant, func(c int) bool { return t.columns[c].unindexable }):
		return false
	case p.identifies():
		return t.plausibleKey(w, p)
	case len(p.determinant) == 0:
		return p.Matches >= plenty && p.Errors == 0 && t.columns[p.dependent].ref.Object == engine.Anchor
	}
	// A node that is met again through another edge is no news.
	matches := p.Matches
	if _, ok := t.node(p); ok {
		matches = p.nodes
	}
	return (!whole || !almostUnique(p.Groups, matches)) && t.surprising(w, p, matches-p.Groups, p.Errors)
}

// surprising reports whether chance would hardly let a determinant repeat so often
// with so few errors. Chance is what the determinant achieves without any one of its columns.
func (t *table) surprising(w *worker, p *part, repeats, errors int64) bool {
	if repeats-errors < handful || errors > repeats/4 {
		return false
	}
	needed := margin + float64(len(p.determinant)+1)*math.Log2(float64(len(t.columns)))
	if errors > 0 {
		needed += float64(errors) * math.Log2(math.E*float64(repeats)/float64(errors)) // the ways to place them
	}
	for i := range p.determinant {
		w.By(len(t.rows), t.codes(without(p.determinant, i)), t.codes(p.columns())...)
		pairs, agreeing := w.Pairs(t.columns[p.dependent].Column)
		if -float64(repeats-errors)*math.Log2((agreeing+1)/(pairs+2)) < needed {
			return false
		}
	}
	return true
}

func without(columns []int, i int) []int { return slices.Concat(columns[:i], columns[i+1:]) }

func (t *table) plausibleKey(w *worker, p *part) bool {
	for _, c := range p.determinant {
		if c := t.columns[c]; c.ref.Key != "" && (c.ref.Object != engine.Anchor || c.measurement || c.length > longest) {
			return false
		}
	}
	switch len(p.determinant) {
	case 0:
		return false
	case 1:
		c := t.columns[p.determinant[0]]
		if c.ref.Key != "" && c.naming == identifier {
			return p.Matches >= handful
		}
		return p.Matches >= plenty && (c.ref.Key == "" || !t.edge && p.Errors == 0 && t.usual(c))
	}
	needed := float64(collisions)
	if slices.Equal(p.determinant, []int{engine.Source, engine.Target}) && t.edge {
		needed = endCollisions
	}
	for i, c := range p.determinant {
		w.By(len(t.rows), nil, t.codes(p.determinant)...)
		all, agreeing := w.Pairs(t.columns[c].Column)
		w.By(len(t.rows), t.codes(without(p.determinant, i)), t.columns[c].Column)
		if pairs, _ := w.Pairs(t.columns[c].Column); all == 0 || pairs*agreeing/all < needed*float64(1+p.Errors) {
			return false
		}
	}
	return true
}

// usual reports whether a key is at least half as frequent as any other of its object.
func (t *table) usual(c *column) bool {
	return !slices.ContainsFunc(t.properties(c.ref.Object), func(other int) bool { return t.columns[other].count > 2*c.count })
}

// A naming says how much a column's name sounds like that of a determinant. Less is more.
type naming int

const (
	identity naming = iota
	identifier
	title
	plain
)

var namings = sync.OnceValue(func() map[naming]*regexp.Regexp {
	// The last word of a name, in snake case or camel case.
	last := func(words, capitalized string) *regexp.Regexp {
		return regexp.MustCompile(`(^|[^\pL])(?i:` + words + `)$|\p{Ll}(` + capitalized + `)$`)
	}
	return map[naming]*regexp.Regexp{
		identifier: last(`id|uuid|guid|key|code|number|no|nr|sku|isbn|e-?mail|username|login|slug`, `Id|ID|U[uU][iI][dD]|Key|Code|Number|No|Nr`),
		title:      last(`name|title`, `Name|Title`),
	}
})

func namingOf(key string) naming {
	if key == "" {
		return identity
	}
	for n := identifier; n < plain; n++ {
		if namings()[n].MatchString(key) {
			return n
		}
	}
	return plain
}

// compareLooks puts first the determinant that a person would sooner choose, of two that the data cannot tell apart.
func (t *table) compareLooks(a, b []int) int {
	looks := func(columns []int) (worst naming, length float64) {
		for _, c := range columns {
			worst, length = max(worst, t.columns[c].naming), length+t.columns[c].length
		}
		return worst, length
	}
	namingA, lengthA := looks(a)
	namingB, lengthB := looks(b)
	return cmp.Or(cmp.Compare(len(a), len(b)), cmp.Compare(namingA, namingB), cmp.Compare(lengthA, lengthB), slices.Compare(a, b))
}

// savings returns how many fewer values of the determinant, and of each dependent, the
// graph would store after normalization by parts with one determinant.
func (t *table) savings(parts []*part) (determinant int64, dependents []int64) {
	values := func(p *part, c int) int64 {
		switch ref := t.columns[c].ref; {
		case ref.Key == "" || p.Groups == 0 || p.identifies() || len(p.determinant) == 0:
			return 0
		case ref.Object == engine.Anchor:
			return p.Matches - p.Groups
		}
		return p.nodes - p.Groups
	}
	for _, c := range parts[0].determinant {
		determinant += values(parts[0], c)
	}
	return determinant, slice.Map(parts, func(p *part) int64 { return values(p, p.dependent) })
}

func (t *table) saved(parts []*part) int64 {
	base, shares := t.savings(parts)
	return (&statement{base: base, shares: shares}).saved()
}
