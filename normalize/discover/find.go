package discover

import (
	"cmp"
	"context"
	"encoding/binary"
	"math"
	"math/bits"
	"slices"
	"sync"
	"sync/atomic"

	"github.com/gofd-lang/gofd/normalize/discover/internal/mine"
	"github.com/gofd-lang/gofd/normalize/internal/engine"
)

const (
	// blockSize is how many keys of an object can meet in a determinant. An edge's two ends fill the rest of a set.
	blockSize = mine.MaxColumns - 2
	// maxParts bounds the result, below the statements that a file may have.
	maxParts = 90_000
	// A table with so few cells and columns is searched in one go.
	smallTable, narrowTable = 1 << 19, 20
)

// A part is a dependency of a table with one dependent.
type part struct {
	determinant []int // rising
	dependent   int
	mine.Measure
	// nodes counts the nodes among the matches, where a property of a node meets one of its edge.
	nodes int64
	// plausible is set if too much speaks for the part to be chance.
	plausible bool
}

func (p *part) columns() []int { return append(slices.Clip(p.determinant), p.dependent) }

func (p *part) key() string {
	key := binary.AppendUvarint(make([]byte, 0, 32), uint64(p.dependent))
	for _, c := range p.determinant {
		key = binary.AppendUvarint(key, uint64(c))
	}
	return string(key)
}

// identifies reports whether p is a key or an edge limit.
func (p *part) identifies() bool { return p.dependent == engine.Anchor }

// within reports whether p is about the properties of the anchor alone.
func (t *table) within(p *part) bool {
	return len(p.determinant) > 0 && !slices.ContainsFunc(p.columns(), func(c int) bool { return c < t.objects() || t.columns[c].ref.Object != engine.Anchor })
}

// ofEdge reports whether the determinant of p is properties of the anchor.
func (t *table) ofEdge(p *part) bool { return t.columns[p.determinant[0]].ref.Object == engine.Anchor }

// across reports whether p has one end fix a property of the other.
func (t *table) across(p *part) bool {
	return len(p.determinant) == 1 && p.determinant[0] < t.objects() && t.columns[p.dependent].ref.Object != engine.Anchor
}

func compareParts(a, b *part) int {
	return cmp.Or(cmp.Compare(len(a.determinant), len(b.determinant)), slices.Compare(a.determinant, b.determinant), cmp.Compare(a.dependent, b.dependent))
}

// byDeterminant sorts parts, and returns the runs that share a determinant.
func byDeterminant(parts []*part) (runs [][]*part) {
	slices.SortFunc(parts, compareParts)
	for start, end := 0, 0; start < len(parts); start = end {
		for end < len(parts) && slices.Equal(parts[start].determinant, parts[end].determinant) {
			end++
		}
		runs = append(runs, parts[start:end:end])
	}
	return runs
}

// A question asks which sets of some columns determine another.
type question struct {
	from      []int
	dependent int
}

// questions covers the six redundancy patterns, keys and edge limits. With across, it asks what one end fixes of the other too.
func (t *table) questions(across bool) (questions []question) {
	ask := func(from, dependents []int) {
		for _, d := range dependents {
			questions = append(questions, question{slices.DeleteFunc(slices.Clone(from), func(c int) bool { return c == d }), d})
		}
	}
	own, anchor := t.properties(engine.Anchor), []int{engine.Anchor}
	var ends, beyond []int
	for end := engine.Source; end < t.objects(); end++ {
		ends, beyond = append(ends, end), slices.Concat(beyond, []int{end}, t.properties(end))
		ask([]int{end}, own)
		if other := engine.Source + engine.Target - end; across && t.labels[end] != "" && t.labels[other] != "" && t.labels[end] != t.labels[other] {
			ask([]int{end}, t.properties(other))
		}
		for block := range slices.Chunk(t.properties(end), blockSize) {
			ask(block, slices.Concat(anchor, own))
		}
	}
	for start := 0; start == 0 || start < len(own); start += blockSize {
		block := own[start:min(len(own), start+blockSize)]
		ask(slices.Concat(ends, block), anchor)
		ask(block, slices.Concat(own, beyond))
	}
	return questions
}

// candidates returns the minimal parts of the table's rows with at most size
// columns in the determinant, and whether there may be larger ones.
func (s *search) candidates(ctx context.Context, t *table, size int) (parts []*part, larger bool) {
	var mu sync.Mutex
	var cut atomic.Bool
	room := maxParts - len(s.statements)
	questions := t.questions(!s.All)
	s.parallel(ctx, "Searching", t, len(questions), func(w *worker, i int) {
		q := questions[i]
		if w.Minimal(ctx, t.codes(q.from), t.columns[q.dependent].Column, size, func(set mine.Set) bool {
			p := &part{dependent: q.dependent}
			for ; set != 0; set &= set - 1 {
				p.determinant = append(p.determinant, q.from[bits.TrailingZeros64(set)])
			}
			p.Matches = t.matches(p.columns()...)
			mu.Lock()
			defer mu.Unlock()
			if len(parts) >= room {
				s.gaps.add(manyParts, t.String())
				return false
			}
			parts = append(parts, p)
			return true
		}) {
			cut.Store(true)
		}
	})
	return distinct(parts), cut.Load()
}

// distinct sorts parts, and drops the repeats: several questions allow the empty determinant.
func distinct(parts []*part) []*part {
	slices.SortFunc(parts, compareParts)
	return slices.CompactFunc(parts, func(a, b *part) bool { return compareParts(a, b) == 0 })
}

// Findings are the minimal parts of a table.
type findings struct {
	holding map[string]*part // on the whole graph, by key
	// unmatched and unlikely count those that nothing, or too little of a sample, spoke for.
	unmatched, unlikely int
}

func (f findings) sorted() []*part {
	parts := make([]*part, 0, len(f.holding))
	for _, p := range f.holding {
		parts = append(parts, p)
	}
	slices.SortFunc(parts, compareParts)
	return parts
}

// find searches a table until ctx is done. It settles the small determinants
// first, so that running out of time or room loses the least.
func (s *search) find(ctx context.Context, t *table) (findings, error) {
	f := findings{holding: map[string]*part{}}
	refuted := map[string]bool{}
	size := 1
	if s.All && t.exact && len(t.rows)*len(t.columns) < smallTable && len(t.columns) <= narrowTable {
		size = s.MaxDeterminant
	}
	for {
		parts, larger := s.candidates(ctx, t, size)
		matched := slices.DeleteFunc(slices.Clone(parts), func(p *part) bool { return p.Matches == 0 })
		fresh := slices.DeleteFunc(slices.Clone(matched), func(p *part) bool { return f.holding[p.key()] != nil })
		f.unmatched = len(parts) - len(matched)
		// A round that was cut may not have found again all that earlier ones did.
		room := max(0, maxParts-len(s.statements)-len(f.holding))
		fresh = fresh[:min(len(fresh), room)]

		var refined bool
		var err error
		switch {
		case !t.exact:
			refined, err = s.verify(ctx, t, fresh, &f, refuted)
		case !s.All:
			fresh = s.measure(ctx, t, fresh)
			fallthrough
		default:
			for _, p := range fresh {
				f.holding[p.key()] = p
			}
		}
		switch {
		case ctx.Err() != nil:
			return f, nil
		case err != nil:
			return f, err
		case refined:
		case larger && size < s.MaxDeterminant && s.All:
			size = s.MaxDeterminant
		case larger && size < s.MaxDeterminant:
			size++
		default:
			if larger {
				s.gaps.add(largeDeterminant, t.String())
			}
			return f, nil
		}
	}
}

// measure measures and judges parts on the table's rows, and returns those that there was time for.
func (s *search) measure(ctx context.Context, t *table, parts []*part) []*part {
	runs := byDeterminant(parts)
	done := make([][]*part, len(runs))
	s.parallel(ctx, "Weighing", t, len(runs), func(w *worker, i int) {
		w.By(len(t.rows), t.codes(runs[i][0].determinant))
		for _, p := range runs[i] {
			p.Measure = w.Measure(t.columns[p.dependent].Column, t.sampled(p.columns()), math.MaxInt64)
		}
		for _, p := range runs[i] {
			if ctx.Err() != nil {
				return
			}
			t.countNodes(w, p)
			p.plausible, done[i] = t.plausible(w, p, t.exact), append(done[i], p)
		}
	})
	return slices.Concat(done...)
}

// node returns the end whose property a part relates to a property of the edge.
func (t *table) node(p *part) (end int, ok bool) {
	for _, ref := range t.refs(p.columns()) {
		if ref.Object != engine.Anchor && ref.Key != "" && len(p.determinant) > 0 && !p.identifies() {
			return ref.Object, true
		}
	}
	return 0, false
}

func (t *table) countNodes(w *worker, p *part) {
	if end, ok := t.node(p); ok && (!t.exact || !almostUnique(p.Groups, p.Matches)) {
		w.By(len(t.rows), t.codes([]int{end}), t.codes(p.columns())...)
		p.nodes = w.Measure(t.columns[p.dependent].Column, p.Matches, math.MaxInt64).Groups
	}
}
