package refer

import (
	"cmp"
	"math"
	"slices"

	"github.com/gofd-lang/gofd/graph"
	"github.com/gofd-lang/gofd/normalize/discover/internal/profile"
	"github.com/gofd-lang/gofd/normalize/discover/internal/words"
	"github.com/gofd-lang/gofd/normalize/internal/engine"
)

// A Holder is a property that may be a foreign key.
type Holder struct {
	Label string // or the type of an edge
	Edge  bool
	profile.Profile
	Sample []graph.Value // the distinct ones, maybe of a sample
	Unique bool
	// Dependents are the keys that it fixes.
	Dependents []string
	Joins      []*Join
}

// A Join is the edges of one type between the holders and the nodes of a label.
type Join struct {
	Type, Label string
	Reversed    bool // they end at the holders
	// Examples has a few holders, each with the node at the other end.
	Examples [][2]*engine.Scanned
}

// A Clue is why a property is taken for a foreign key. More is stronger.
type Clue int

// The clues.
const (
	noClue   Clue = iota
	ByValues      // they are too particular to meet by chance
	ByKey         // both keys have one name
	ByLabel       // it is named after the label
	ByEdge
)

// A Guess is a foreign key that has yet to be checked.
type Guess struct {
	Target *Key
	Clue   Clue // without the edges
	joins  []*Join
	share  float64
}

// Guesses returns the keys that h may refer to, the likeliest first.
func (x *Index) Guesses(h *Holder) (guesses []Guess) {
	label := words.Parse(h.Label)
	if h.Unique && own(h.Name, label) && !h.Edge {
		return nil
	}
	shares, joins := x.probe(h.Sample), map[*Key][]*Join{}
	for _, j := range h.Joins {
		for _, k := range x.byLabel[j.Label] {
			if j.follows(h.Key, k.Key) {
				joins[k] = append(joins[k], j)
			}
		}
	}
	for _, k := range x.keys {
		share := shares[k]
		if share < 0.5 && !k.Sampled && joins[k] == nil || !h.Edge && k.Label == h.Label && k.Key == h.Key {
			continue
		}
		if g := (Guess{k, h.clue(k, share), joins[k], share}); g.Clue != noClue || g.joins != nil {
			guesses = append(guesses, g)
		}
	}
	slices.SortStableFunc(guesses, func(a, b Guess) int {
		return cmp.Or(cmp.Compare(min(1, len(b.joins)), min(1, len(a.joins))), cmp.Compare(b.Clue, a.Clue), cmp.Compare(b.share, a.share),
			cmp.Compare(b.Target.label.In(h.Name).Shared, a.Target.label.In(h.Name).Shared),
			cmp.Compare(a.Target.Role, b.Target.Role), cmp.Compare(a.Target.Values, b.Target.Values))
	})
	return guesses
}

// follows reports whether most of the examples lead to the node that has the holder's value.
func (j *Join) follows(key, target string) bool {
	balance := 0
	for _, pair := range j.Examples {
		if v, ok := pair[0].Properties.Get(key); ok {
			if w, ok := pair[1].Properties.Get(target); ok && string(spell(nil, v)) == string(spell(nil, w)) {
				balance += 2
			}
			if balance--; balance < -probes/2 {
				break
			}
		}
	}
	return balance > 0
}

func (h *Holder) clue(k *Key, share float64) Clue {
	self := !h.Edge && k.Label == h.Label
	switch {
	case h.Whole && !k.primary:
		return noClue
	case self && k.primary && h.Name.Recursive(k.label, k.Name) && (h.Name.Names(k.label) || len(h.Name.Stem) <= 2), (!self || len(h.Name.Stem) > 1) && h.Name.Names(k.label):
		return ByLabel
	case h.Unique, !k.primary && (k.Role > profile.Title || k.Role == profile.Surrogate):
		return noClue
	case k.primary && h.Role <= profile.Code && len(h.Name.Stem) > 0 && h.Name.Names(words.Name{Words: k.Name.Stem}) && !self:
		return ByKey
	case (share == 1 || k.Sampled && share > 0) && h.particular(k):
		return ByValues
	}
	return noClue
}

// particular reports whether values would hardly lie in a key by chance. Small numbers lie in every range of ids.
func (h *Holder) particular(k *Key) bool {
	const bits, large, several = 30, 1000, 5
	switch {
	case h.Values < several && (h.Values < 3 || h.Role > profile.Coded || 2*h.Values < k.Values):
		return false
	case !h.Whole:
		return h.Length >= 2
	case !k.Whole || h.Min < large:
		return false
	case !k.Sampled && -float64(h.Values)*math.Log2(k.Density()) >= bits:
		return true
	}
	// Both ranges are about the same, and the name does not point elsewhere.
	return h.Role != profile.Surrogate && h.Values >= 2*several && float64(h.Max-h.Min) >= 0.8*float64(k.Max-k.Min)
}
