package chase

import (
	"cmp"
	"slices"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/graph"
)

// These give one text to the values that count as the same.
func agreeing(v graph.Value) string  { return string(graph.AppendKey(nil, v)) }
func identical(v graph.Value) string { return graph.Format(v) }

// sides groups the terms that have a value, the most frequent first.
func sides(terms []term, same func(graph.Value) string) []Side {
	var all []Side
	places := map[string]int{}
	for _, t := range terms {
		v := t.value()
		if v == nil {
			continue
		}
		i, known := places[same(v)]
		if !known {
			i, places[same(v)], all = len(all), len(all), append(all, Side{Value: v})
		}
		if t.object != nil {
			if all[i].Count++; all[i].holder == nil {
				all[i].Ref, all[i].holder = t.ref, t.object
			}
		}
	}
	slices.SortFunc(all, func(a, b Side) int {
		if a.Count != b.Count {
			return b.Count - a.Count
		}
		return cmp.Compare(identical(a.Value), identical(b.Value))
	})
	return all
}

// elect returns the value that strictly most of the terms' objects had before
// the repair, if one of them has it still. So a copy never adds to its own majority.
func elect(terms []term, same func(graph.Value) string) graph.Value {
	votes := map[string]int{}
	for _, t := range terms {
		for _, o := range t.object.members() {
			if v := get(o.was.Properties, t.ref.Key); v != nil {
				votes[same(v)]++
			}
		}
	}
	winner, most, tie := "", 0, true
	for value, n := range votes {
		if n >= most {
			winner, most, tie = value, n, n == most
		}
	}
	for _, t := range terms {
		if v := t.value(); !tie && v != nil && same(v) == winner {
			return v
		}
	}
	return nil
}

// A decision is the value that a class will have.
type decision struct {
	*class
	value      graph.Value
	overwrites []string // keys
}

// setValues reports whether it changed anything.
func (c *chase) setValues(r *round) bool {
	var decisions []decision
	for _, cl := range r.values.unsettled() {
		if d, problem := c.decide(cl); problem != nil {
			problem.lines = c.lines(cl)
			r.conflicts = append(r.conflicts, *problem)
		} else {
			decisions = append(decisions, d)
		}
	}
	for _, d := range c.ripe(decisions) {
		lines := c.lines(d.class)
		for _, t := range d.terms {
			if old := t.value(); !graph.Agree(old, d.value) {
				t.object.set(t.ref.Key, old, d.value, lines)
			}
		}
	}
	return len(decisions) > 0
}

func (o *object) set(key string, old, value graph.Value, lines []int) {
	if o.change(); old == nil {
		o.filled = append(o.filled, key)
	} else {
		o.overwritten = append(o.overwritten, key)
	}
	o.properties.Set(key, value)
	o.keyLines[key] = sortedSet(o.keyLines[key], lines)
}

func (c *chase) decide(cl *class) (decision, *conflict) {
	d := decision{class: cl}
	// A constant and an edge's type cannot change, so they leave no choice.
	fixed := slices.DeleteFunc(slices.Clone(cl.terms), func(t term) bool { return t.ref.Key != "" })
	present, required := sides(cl.terms, agreeing), sides(fixed, agreeing)
	differ := &conflict{kind: Differ, Case: Case{Sides: present}}
	switch {
	case len(present) == 0:
		first := cl.terms[0]
		return d, &conflict{kind: Missing, Case: Case{Sides: []Side{{Ref: first.ref, Count: len(cl.terms), holder: first.object}}}}
	case len(required) > 1:
		if slices.ContainsFunc(fixed, func(t term) bool { return t.ref.Func == gofd.TypeOf }) {
			differ.kind = Names
		}
		return d, differ
	case len(required) == 1:
		d.value = required[0].Value
	case len(present) == 1:
		d.value = present[0].Value
	default:
		if d.value = elect(cl.terms, agreeing); d.value == nil {
			return d, differ
		}
	}
	// Of forms that agree, such as 1 and 1.0, the most frequent is copied.
	forms := sides(cl.terms, identical)
	d.value = forms[slices.IndexFunc(forms, func(s Side) bool { return graph.Agree(s.Value, d.value) })].Value

	for _, t := range cl.terms {
		if old := t.value(); old != nil && !graph.Agree(old, d.value) {
			differ.Twice = differ.Twice || t.object.history != nil && slices.Contains(t.object.overwritten, t.ref.Key)
			d.overwrites = sortedSet(d.overwrites, []string{t.ref.Key})
		}
	}
	if differ.settled = !differ.Twice; differ.Twice || len(d.overwrites) > 0 && !c.majority {
		return d, differ
	}
	return d, nil
}

// ripe holds back the decisions that rest on a key which is about to be
// overwritten: an object with a wrong city must not take that city's state. If
// all of them do, the overwrites go together.
func (c *chase) ripe(decisions []decision) []decision {
	doubtful := map[string]bool{}
	for _, d := range decisions {
		for _, key := range d.overwrites {
			doubtful[key] = true
		}
	}
	waits := make([]bool, len(c.statements))
	for i, s := range c.statements {
		waits[i] = slices.ContainsFunc(premises(s.Dependency), func(ref gofd.Ref) bool { return doubtful[ref.Key] })
	}
	ripe := slices.DeleteFunc(slices.Clone(decisions), func(d decision) bool {
		return slices.ContainsFunc(d.statements, func(i int) bool { return waits[i] })
	})
	if len(ripe) > 0 {
		return ripe
	}
	return slices.DeleteFunc(slices.Clone(decisions), func(d decision) bool { return len(d.overwrites) == 0 })
}
