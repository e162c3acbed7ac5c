package chase

import (
	"slices"

	"github.com/gofd-lang/gofd/gofd"
)

// A chase works in rounds. Each looks at all matches of all statements before
// it changes anything, which is why no order can matter.
//
// It ends, since a key is filled once and overwritten once, and a merge leaves fewer nodes.
type chase struct {
	*world
	statements []Statement
	majority   bool
}

// A round is what the statements demand of the world as it is.
type round struct {
	values, nodes, edges, sets partition
	conflicts                  []conflict
}

type conflict struct {
	Case
	kind    Kind
	lines   []int
	settled bool // by a majority, if one were wanted
}

// run returns the first round that changes nothing. Only its conflicts count,
// since a fill or a merge can end an earlier one.
func (c *chase) run() (*round, error) {
	if r := c.unreadable(); len(r.conflicts) > 0 {
		return r, nil
	}
	for {
		r := c.survey()
		if err := c.ctx.Err(); err != nil {
			return nil, err
		}
		if c.setValues(r) {
			continue
		}
		if merged, err := c.mergeNodes(r); err != nil {
			return nil, err
		} else if merged {
			continue
		}
		for _, cl := range r.edges.unsettled() {
			r.conflicts = append(r.conflicts, conflict{kind: TwoEdges, lines: c.lines(cl), Case: objectSides(cl.terms)})
		}
		for _, cl := range r.sets.unsettled() {
			r.conflicts = append(r.conflicts, conflict{kind: Names, lines: c.lines(cl), Case: Case{Sides: sides(cl.terms, agreeing)}})
		}
		return r, nil
	}
}

func (c *chase) survey() *round {
	var r round
	for i, s := range c.statements {
		c.equalities(s.Dependency, func(a, b term) {
			switch {
			case a.identity() && a.object == b.object:
			case a.identity() && a.object.was.Edge:
				r.edges.tie(a, b, i)
			case a.identity():
				r.nodes.tie(a, b, i)
			case a.ref.Func == gofd.LabelsOf || a.ref.Func == gofd.KeysOf:
				r.sets.tie(a, b, i)
			default:
				r.values.tie(a, b, i)
			}
		})
	}
	return &r
}

// unreadable finds the values that a statement would compare, and that we do not have.
func (c *chase) unreadable() *round {
	var r round
	for _, o := range slices.Concat(c.nodes, c.edges) {
		for _, u := range o.was.Unreadable {
			for _, s := range c.statements {
				if slices.ContainsFunc(allRefs(s.Dependency), func(ref gofd.Ref) bool {
					return ref.Key == u.Key && s.Scope.Objects[ref.Object].Edge == o.was.Edge
				}) {
					r.conflicts = append(r.conflicts, unreadableOn(o, u.Key, []int{s.Line}))
				}
			}
		}
	}
	return &r
}

func unreadableOn(o *object, key string, lines []int) conflict {
	return conflict{kind: Unreadable, lines: lines, Case: Case{Sides: []Side{{Ref: gofd.Ref{Key: key}, Count: 1, holder: o}}}}
}

func (c *chase) lines(cl *class) []int {
	var lines []int
	for _, i := range cl.statements {
		lines = append(lines, c.statements[i].Line)
	}
	return sortedSet(lines)
}

func objectSides(terms []term) Case {
	var c Case
	for _, t := range terms {
		c.Sides = append(c.Sides, Side{Count: 1, holder: t.object})
	}
	return c
}
