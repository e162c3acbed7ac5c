// Package refer finds foreign keys, and the values that are copies of another node's.
//
// No two properties are compared to find out whether they are worth comparing. One index has the values of all keys,
// and a few values of each property are looked up in it. Only a guess that names, edges or values speak for is
// then checked, on the whole graph.
package refer

import (
	"cmp"
	"hash/maphash"
	"math"
	"slices"
	"strconv"

	"github.com/gofd-lang/gofd/graph"
	"github.com/gofd-lang/gofd/normalize/discover/internal/profile"
	"github.com/gofd-lang/gofd/normalize/discover/internal/words"
)

// probes is how many values of a property are looked up.
const probes = 16

// A Key is a property that no two nodes of a label share, as far as they were read.
type Key struct {
	Label string
	profile.Profile
	Sample  []graph.Value
	Sampled bool

	label   words.Name
	primary bool // it is the one by which a person would refer to such a node
}

// An Index has the keys of a graph.
type Index struct {
	keys    []*Key
	byLabel map[string][]*Key
	seed    maphash.Seed
	// last has, by the hash of a value, the latest entry for it, from 1.
	last    map[uint64]int32
	entries []entry
}

type entry struct{ key, before int32 }

// NewIndex returns an empty index.
func NewIndex() *Index {
	return &Index{byLabel: map[string][]*Key{}, seed: maphash.MakeSeed(), last: map[uint64]int32{}}
}

// Add takes all the keys of one label.
func (x *Index) Add(keys []*Key) {
	for _, k := range keys {
		k.label = words.Parse(k.Label)
	}
	slices.SortStableFunc(keys, func(a, b *Key) int { return cmp.Compare(a.Role, b.Role) })
	some := slices.ContainsFunc(keys, func(k *Key) bool { return own(k.Name, k.label) && k.Role <= profile.Code })
	var text []byte
	for i, k := range keys {
		k.primary = own(k.Name, k.label) || i == 0 && !some
		for _, v := range k.Sample {
			text = spell(text[:0], v)
			hash := maphash.Bytes(x.seed, text)
			x.entries = append(x.entries, entry{int32(len(x.keys)), x.last[hash]})
			x.last[hash] = int32(len(x.entries))
		}
		x.keys, x.byLabel[k.Label] = append(x.keys, k), append(x.byLabel[k.Label], k)
	}
}

// own reports whether a key is named like that of its own label: id, or customerID on a Customer.
func own(key, label words.Name) bool {
	return len(key.Stem) == 0 || key.Names(label) && !key.Recursive(label)
}

// probe returns the share of some of the values that each key has.
func (x *Index) probe(values []graph.Value) map[*Key]float64 {
	shares, n := map[*Key]float64{}, min(probes, len(values))
	for i := range n {
		for at := x.last[maphash.Bytes(x.seed, spell(nil, values[i*len(values)/n]))]; at > 0; at = x.entries[at-1].before {
			shares[x.keys[x.entries[at-1].key]]++
		}
	}
	for k := range shares {
		shares[k] /= float64(n)
	}
	return shares
}

// spell gives 1, 1.0 and '1' one spelling, since a key that was imported with another type is still that key.
func spell(text []byte, v graph.Value) []byte {
	switch v := v.(type) {
	case string:
		return append(text, v...)
	case int64:
		return strconv.AppendInt(text, v, 10)
	case float64:
		if v == math.Trunc(v) && math.Abs(v) < 1<<53 {
			return strconv.AppendInt(text, int64(v), 10)
		}
	}
	return graph.AppendKey(append(text, 0), v)
}
