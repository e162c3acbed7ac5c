package discover

import (
	"fmt"
	"slices"
)

// An owner is a stated part whose determinant stands for the thing that another
// part is about, as a customer's id does for the town and the postcode on orders.
// All orders of one customer are then one piece of evidence.
type owner struct {
	*part
	things int64
	// strict is set if it fixes the other's determinant without exception.
	strict bool
}

// owner returns the one that leaves p the least evidence. It must fix the given
// columns, and p's determinant at least nearly, since real data has slips.
func (c *cover) owner(p *part, fixed []int) (best owner, found bool) {
	stated, columns := c.stated(), p.columns()
	for _, q := range stated {
		related := slices.Contains(columns, q.dependent) || slices.Contains(q.determinant, p.dependent)
		if !related || q.identifies() || len(q.determinant) == 0 || slices.Equal(q.determinant, p.determinant) ||
			!almostUnique(q.Groups, p.Groups) || !c.accompany(columns, q.determinant) || !c.follows(stated, q.determinant, fixed, columns) {
			continue
		}
		o := owner{part: q, things: q.Groups, strict: c.follows(stated, q.determinant, p.determinant, columns)}
		if !o.strict || p.Matches != q.Matches {
			both := c.groups(slices.Concat(q.determinant, p.determinant), p)
			if !almostUnique(c.groups(q.determinant, p), both) {
				continue
			}
			// On a sample, this is an estimate.
			o.things = p.Groups * both / max(1, c.groups(p.determinant, p))
		}
		if !found || o.things < best.things {
			best, found = o, true
		}
	}
	return best, found
}

// groups counts the values of some columns among the rows that match p.
func (c *cover) groups(columns []int, p *part) int64 {
	sparse := slices.DeleteFunc(p.columns(), func(column int) bool { return c.columns[column].present == nil })
	key := fmt.Sprint(columns, sparse)
	n, ok := c.counts[key]
	if !ok {
		rows := c.sampled(p.columns())
		c.worker.By(len(c.rows), c.codes(columns), c.codes(sparse)...)
		n = c.worker.Measure(c.columns[p.dependent].Column, rows, rows).Groups
		c.counts[key] = n
	}
	return n
}

// consider chooses a plausible part, unless what is stated explains it.
func (c *cover) consider(p *part) {
	if c.implied(c.stated(), p) {
		c.leftOut.Redundant++
		return
	}
	o, owned := c.owner(p, []int{p.dependent})
	same := o.things == p.Groups
	switch {
	case !owned || len(p.determinant) == 0:
		c.chosen = append(c.chosen, p)
	case same && o.strict:
		// Stating it would have normalization make a second fact node for the same thing.
		c.leftOut.Redundant++
		if key := determinantKey(o.part); len(p.determinant) == 1 && p.Matches == o.Matches && !slices.Contains(c.alternatives[key], p.determinant[0]) {
			c.alternatives[key] = append(c.alternatives[key], p.determinant[0])
		}
	case almostUnique(p.Groups, o.things) || !c.surprising(c.worker, p, o.things-p.Groups, 0):
		c.leftOut.Accidental++
	default:
		c.chosen = append(c.chosen, p)
	}
}

func determinantKey(p *part) string { return (&part{determinant: p.determinant}).key() }

// misspelled reports whether the owner is p's dependent, and its surplus values are too
// rare to be things of their own. A name with a slip still fixes its id, and must not hide the slip.
func (o owner) misspelled(p *part) bool {
	const rarer = 4
	return slices.Equal(o.determinant, []int{p.dependent}) && rarer*p.Errors*o.things <= p.Matches*max(1, o.things-p.Groups)
}
