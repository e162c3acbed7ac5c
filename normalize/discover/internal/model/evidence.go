package model

import (
	"math"

	"github.com/gofd-lang/gofd/normalize/discover/internal/mine"
)

// The thresholds that tell a rule from an accident. docs/discovery.md explains them.
const (
	handful = 5 // the fewest repeats of a key that only its values speak for
	few     = 3 // the fewest of one that is named like a key
	// fair is the bits that an entity needs to take a column, once it is known to be one.
	fair = 5
	// slight is what it needs to take one from another entity, where there are fewer things to tell by.
	slight = 3
)

// nearly reports whether there are almost as many groups as things.
func nearly[N int | int64](groups, things N) bool { return 5*groups > 4*things }

// needed is the bits that single out a dependency of so many columns among all that were tried.
func (m *modeller) needed(columns int) float64 {
	return 2 + float64(columns)*math.Log2(float64(len(m.Columns)))
}

// Evidence is what speaks for a dependency.
type evidence struct {
	things, repeats int64
	// agree is the chance that two things have the same dependent.
	agree float64
}

func (e evidence) groups() int64 { return e.things - e.repeats }

// bits says how unlikely it is that chance made every repeat agree.
func (e evidence) bits() float64 { return -float64(e.repeats) * math.Log2(e.agree) }

// weigh counts how many things a key puts together. Rows with one code in things are one thing, and without a code each is its own.
func weigh(key, dependent mine.Column, things *mine.Column) (e evidence) {
	first, counts := make([]int32, key.Distinct), make([]float64, dependent.Distinct)
	var sets []int32 // the next thing towards the root, from 1; 0 for one not met yet
	if things != nil {
		sets = make([]int32, things.Distinct+1)
	}
	root := func(t int32) int32 {
		for ; sets[t] != t; t = sets[t] {
			sets[t] = sets[sets[t]]
		}
		return t
	}
	var agreeing float64
	for row, k := range key.Codes {
		a := dependent.Codes[row]
		if k == mine.Missing || a == mine.Missing {
			continue
		}
		var t int32
		if things != nil && things.Codes[row] != mine.Missing {
			t = things.Codes[row] + 1
		} else {
			if sets = append(sets, 0); len(sets) == 1 {
				sets = append(sets, 0)
			}
			t = int32(len(sets) - 1)
		}
		if sets[t] == 0 {
			sets[t], e.things, agreeing = t, e.things+1, agreeing+2*counts[a]
			counts[a]++
		}
		if first[k] == 0 {
			first[k] = t
		} else if x, y := root(first[k]), root(t); x != y {
			sets[y] = x
			e.repeats++
		}
	}
	n := float64(e.things)
	e.agree = (agreeing + 1) / (n*(n-1) + 2)
	return e
}

// weighIn weighs a rule among the things of an entity, or among the objects of the whole graph.
func (m *modeller) weighIn(owner *Entity, key mine.Column, r Rule) evidence {
	if owner != nil {
		return weigh(key, m.Columns[r.Dependent].Column, &owner.codes)
	}
	e := weigh(key, m.Columns[r.Dependent].Column, nil)
	e.things, e.repeats = r.Matches, r.Matches-r.Groups
	return e
}

// combined gives a code to each combination of some columns.
func (m *modeller) combined(columns []int) mine.Column {
	all := m.Columns[columns[0]].Column
	for _, c := range columns[1:] {
		codes, known := make([]int32, len(all.Codes)), map[[2]int32]int32{}
		for row, code := range m.Columns[c].Codes {
			pair := [2]int32{all.Codes[row], code}
			if codes[row] = mine.Missing; pair[0] == mine.Missing || code == mine.Missing {
				continue
			}
			if _, ok := known[pair]; !ok {
				known[pair] = int32(len(known))
			}
			codes[row] = known[pair]
		}
		all = mine.Column{Codes: codes, Distinct: len(known)}
	}
	return all
}
