package diagram

import (
	"slices"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/present"
)

// Fold replaces each outermost group by one box. The edges that run the same
// way between it and another box become one, with the most general multiplicity.
func (d *Diagram) Fold() {
	into := d.foldBoxes()
	d.foldEdges(into)
	d.boxes = slices.DeleteFunc(d.boxes, func(b *box) bool { return into[b] != nil })
	d.foldRules(into)
	d.groups = nil
}

// foldBoxes adds the groups' boxes, and returns the one that hides each other box.
func (d *Diagram) foldBoxes() map[*box]*box {
	into, made := map[*box]*box{}, map[*group]*box{}
	for _, b := range d.boxes {
		g := b.group
		if g == nil {
			continue
		}
		for g.parent != nil {
			g = g.parent
		}
		if made[g] == nil {
			made[g] = &box{kind: foldedBox, title: g.name, span: g.span}
			d.boxes = append(d.boxes, made[g])
		}
		if into[b] = made[g]; b.kind != edgeBox {
			made[g].rows = append(made[g].rows, &row{name: b.title, span: b.span})
		}
	}
	return into
}

func (d *Diagram) foldEdges(into map[*box]*box) {
	between := map[[2]*box]*edge{}
	d.edges = slices.DeleteFunc(d.edges, func(e *edge) bool {
		var hider *box
		for i := range e.ends {
			if folded := into[e.ends[i].box]; folded != nil {
				hider, e.ends[i].box = folded, folded
			}
		}
		if hider == nil {
			return false
		}
		if e.box != nil {
			into[e.box], e.box = hider, nil
		}
		pair := [2]*box{e.ends[0].box, e.ends[1].box}
		first := between[pair]
		if first == nil {
			between[pair] = e
			return pair[0] == pair[1]
		}
		if !slices.Contains(first.names, e.names[0]) {
			first.names = append(first.names, e.names[0])
		}
		for i := range e.ends {
			first.ends[i].widen(e.ends[i])
		}
		return true
	})
}

// widen makes e allow whatever either end does.
func (e *end) widen(other end) {
	e.min, e.stated = min(e.min, other.min), e.stated || other.stated
	if e.max == gofd.Many || other.max == gofd.Many {
		e.max = gofd.Many
	} else {
		e.max = max(e.max, other.max)
	}
}

// foldRules keeps the arrows that leave a group, and counts the open rules that it hides.
func (d *Diagram) foldRules(into map[*box]*box) {
	open := map[*box]int{}
	for _, r := range d.rules {
		for _, spots := range [][]spot{r.from, r.to} {
			for i, s := range spots {
				if folded := into[s.box]; folded != nil {
					spots[i] = spot{box: folded}
				}
			}
		}
	}
	d.rules = slices.DeleteFunc(d.rules, func(r *rule) bool {
		boxes := r.boxes()
		hidden := len(boxes) == 1 && boxes[0].kind == foldedBox
		if hidden && r.open {
			open[boxes[0]]++
		}
		return hidden
	})
	for b, n := range open {
		b.notes = append(b.notes, note{text: "repeats in " + present.Count(n, "statement"), open: true})
	}
}
