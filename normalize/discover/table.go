package discover

import (
	"cmp"
	"maps"
	"math/bits"
	"slices"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/slice"
	"github.com/gofd-lang/gofd/normalize/discover/internal/mine"
	"github.com/gofd-lang/gofd/normalize/discover/internal/profile"
	"github.com/gofd-lang/gofd/normalize/internal/engine"
)

// maxKeys bounds the keys of one object of a scope. The most frequent ones are searched.
const maxKeys = 256

// A table is the matches of a scope, with a column for each reference. The first
// columns are the identities, at [engine.Anchor], [engine.Source] and [engine.Target].
type table struct {
	*scope
	rows    []row
	exact   bool // the rows are all that there are, not a sample
	columns []*column
	index   map[gofd.Ref]int
	// weights has the size of each kind, if the columns' presence is by kind and not by row.
	weights []int64
}

type column struct {
	mine.Column
	profile.Profile // of a property, unless all is listed
	ref             gofd.Ref
	count           int64 // of the matches that have it, in the whole graph
	// present has a bit for each row or kind that has the column. It is nil if all do.
	present []uint64
	traits
	unreadable bool // some value is
}

// eachKey calls f for the keys of one object of each row or, for a sample, of each kind.
func (t *table) eachKey(object int, f func(key string, labelled bool, weight int64)) {
	if !t.exact {
		for _, i := range t.kinds {
			k := t.population.kinds[i]
			for _, key := range k.Keys[object] {
				f(key, len(k.Labels[object]) > 0, k.Count)
			}
		}
		return
	}
	// Neighbours tend to have the same keys, so they are counted in runs.
	for start, end := 0, 0; start < len(t.rows); start = end {
		first := t.rows[start][object]
		for end++; end < len(t.rows) && sameNames(first, t.rows[end][object]); {
			end++
		}
		for _, p := range first.Properties {
			f(p.Key, len(first.Labels) > 0, int64(end-start))
		}
	}
}

func sameNames(a, b *engine.Scanned) bool {
	if len(a.Properties) != len(b.Properties) || len(a.Labels) != len(b.Labels) {
		return false
	}
	for i := range a.Properties {
		if a.Properties[i].Key != b.Properties[i].Key {
			return false
		}
	}
	return true
}

func (s *search) chooseColumns(t *table) {
	t.index = map[gofd.Ref]int{}
	add := func(ref gofd.Ref, count int64) {
		t.index[ref], t.columns = len(t.columns), append(t.columns, &column{ref: ref, count: count})
	}
	for object := range t.objects() {
		add(gofd.Ref{Object: object}, t.size())
	}
	for object := range t.objects() {
		counts, wanted := map[string]int64{}, map[string]bool{}
		t.eachKey(object, func(key string, labelled bool, weight int64) {
			// The keys of nodes with a label are searched under that label.
			counts[key] += weight
			wanted[key] = wanted[key] || !labelled || t.labels[object] != ""
		})
		keys := slices.DeleteFunc(slices.Sorted(maps.Keys(counts)), func(key string) bool { return !wanted[key] || !s.usable(key) })
		if len(keys) > blockSize {
			s.gaps.add(manyKeys, t.String())
			slices.SortStableFunc(keys, func(a, b string) int { return cmp.Compare(counts[b], counts[a]) })
		}
		for _, key := range keys[:min(len(keys), maxKeys)] {
			add(gofd.Ref{Object: object, Key: key}, counts[key])
		}
	}
}

// size is the number of matches in the whole graph.
func (t *table) size() int64 {
	if t.exact {
		return int64(len(t.rows))
	}
	return t.count
}

func (t *table) findPresence() {
	length := len(t.rows)
	if !t.exact {
		length = len(t.kinds)
	}
	for _, c := range t.columns {
		if c.count == t.size() {
			continue
		}
		c.present = make([]uint64, (length+63)/64)
		for i := range length {
			if t.exact && c.Codes[i] != mine.Missing || !t.exact && slices.Contains(t.population.kinds[t.kinds[i]].Keys[c.ref.Object], c.ref.Key) {
				c.present[i/64] |= 1 << (i % 64)
			}
		}
	}
	if !t.exact {
		for _, i := range t.kinds {
			t.weights = append(t.weights, t.population.kinds[i].Count)
		}
	}
}

// matches counts the objects of the whole graph that have all the columns.
func (t *table) matches(columns ...int) (n int64) {
	var bitmaps [][]uint64
	for _, c := range columns {
		if present := t.columns[c].present; present != nil {
			bitmaps = append(bitmaps, present)
		}
	}
	if len(bitmaps) == 0 {
		return t.size()
	}
	for i, word := range bitmaps[0] {
		for _, other := range bitmaps[1:] {
			word &= other[i]
		}
		if t.exact {
			n += int64(bits.OnesCount64(word))
			continue
		}
		for ; word != 0; word &= word - 1 {
			n += t.weights[i*64+bits.TrailingZeros64(word)]
		}
	}
	return n
}

// sampled counts the rows that have all the columns.
func (t *table) sampled(columns []int) (n int64) {
	if t.exact {
		return t.matches(columns...)
	}
	for i := range t.rows {
		if !slices.ContainsFunc(columns, func(c int) bool { return t.columns[c].Codes[i] == mine.Missing }) {
			n++
		}
	}
	return n
}

// accompany reports whether every object that has the given columns has the further ones too.
func (t *table) accompany(given, further []int) bool {
	return t.matches(slices.Concat(given, further)...) == t.matches(given...)
}

// keys returns the columns of an object's keys.
func (t *table) keys(object int) (columns []int) {
	for i, c := range t.columns {
		if c.ref.Object == object && c.ref.Key != "" {
			columns = append(columns, i)
		}
	}
	return columns
}

// properties returns those of them that can be searched.
func (t *table) properties(object int) []int {
	return slices.DeleteFunc(t.keys(object), func(c int) bool { return t.columns[c].unreadable })
}

func (t *table) codes(columns []int) []mine.Column {
	return slice.Map(columns, func(c int) mine.Column { return t.columns[c].Column })
}

func (t *table) refs(columns []int) []gofd.Ref {
	return slice.Map(columns, func(c int) gofd.Ref { return t.columns[c].ref })
}
