package diagram

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"

	"github.com/gofd-lang/gofd/internal/remedy"
)

// The limits of a layout, whose time grows faster than its size and whose passes cannot be interrupted.
const (
	maxBoxes = 200
	maxLines = 300
	maxRows  = 5000
)

const (
	margin      = 16.0
	groupMargin = 18.0
	groupTitle  = 26.0 // the height of the band that it stands in
	headSize    = 10.0
)

// A wire is one line between two boxes: an arrow, an edge, or the half of an edge that has a box.
type wire struct {
	edge   *edge
	arrow  arrow
	ends   [2]*box
	counts [2]string // the multiplicities
	lines  []string  // of its label
	head   bool

	route   []point
	label   rect
	countAt [2]rect
}

type frame struct {
	*group
	rect
	titleX float64
	inset  float64 // room at the left for a title that fits between no two wires
}

// A scene is a diagram with positions.
type scene struct {
	figures []*figure
	wires   []*wire
	frames  []*frame
	w, h    float64
}

func (d *Diagram) layOut(ctx context.Context) (*scene, error) {
	s := &scene{wires: d.wires()}
	rows := 0
	for _, b := range d.boxes {
		rows += len(b.rows)
	}
	if err := cmp.Or(within(len(d.boxes), maxBoxes, "boxes"), within(len(d.groups), maxBoxes, "groups"),
		within(len(s.wires), maxLines, "lines"), within(rows, maxRows, "properties")); err != nil {
		return nil, fmt.Errorf("%w. Fold its groups, or %s", err, remedy.OtherFormat)
	}
	lanes := map[*box][]*rule{}
	for _, r := range d.rules {
		for _, b := range r.boxes() {
			if !r.requirement {
				lanes[b] = append(lanes[b], r)
			}
		}
	}
	for _, b := range d.boxes {
		s.figures = append(s.figures, measure(b, lanes[b]))
	}
	for _, g := range d.groups {
		s.frames = append(s.frames, &frame{group: g})
	}
	for len(s.figures) > 0 {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		if err := s.solve(); err != nil {
			return nil, fmt.Errorf("the layout failed: %w", err)
		}
		if roomy, titled := s.spreadEnds(), s.placeTitles(); roomy && titled {
			break
		}
	}
	return s, nil
}

func (d *Diagram) wires() (wires []*wire) {
	for _, e := range d.edges {
		source, target := e.ends[0], e.ends[1]
		if e.box != nil {
			wires = append(wires,
				&wire{edge: e, ends: [2]*box{source.box, e.box}, counts: [2]string{source.String(), ""}},
				&wire{edge: e, ends: [2]*box{e.box, target.box}, counts: [2]string{"", target.String()}, head: true})
			continue
		}
		w := &wire{edge: e, ends: [2]*box{source.box, target.box}, counts: [2]string{source.String(), target.String()}, head: true}
		for _, name := range e.names {
			if name != "" {
				w.lines = append(w.lines, short(name))
			}
		}
		w.label = rect{w: widest(w.lines, bodySize) + 8, h: float64(len(w.lines))*lineHeight + 4}
		wires = append(wires, w)
	}
	for _, a := range d.arrows() {
		w := &wire{arrow: a, ends: [2]*box{a.from, a.to}, lines: []string{""}, head: !a.rule.requirement}
		if a.labelled {
			w.lines = wrap(a.rule.summary, 28)
		}
		w.label = rect{w: badgeWidth(a.rule.tag()) + widest(w.lines, noteSize) + 12, h: float64(len(w.lines))*lineHeight + 4}
		wires = append(wires, w)
	}
	return wires
}

// spreadEnds enlarges each box at which the wires are too close for their
// multiplicities. ELK spaces them evenly along a side, whatever its length.
func (s *scene) spreadEnds() (done bool) {
	type side struct {
		figure *figure
		dx, dy int // the way out
	}
	figures := map[*box]*figure{}
	for _, f := range s.figures {
		figures[f.box] = f
	}
	ends, gap := map[side]float64{}, map[side]float64{}
	for _, w := range s.wires {
		last := len(w.route) - 1
		for i, stretch := range [2][2]point{{w.route[0], w.route[1]}, {w.route[last], w.route[last-1]}} {
			dx, dy := stretch[1].x-stretch[0].x, stretch[1].y-stretch[0].y
			at, need := side{figures[w.ends[i]], cmp.Compare(dx, 0), 0}, lineHeight+headSize
			if math.Abs(dy) > math.Abs(dx) {
				at.dx, at.dy, need = 0, cmp.Compare(dy, 0), countWidth(w.counts[i])+6
			}
			ends[at], gap[at] = ends[at]+1, max(gap[at], need)
		}
	}
	done = true
	for at, n := range ends {
		length := &at.figure.w
		if at.dy == 0 {
			length = &at.figure.h
		}
		if need := math.Ceil((n + 1) * gap[at]); *length < need {
			*length, done = need, false
		}
	}
	return done
}

// placeTitles finds each group's title a gap between the wires that enter at
// its top. Where there is none it makes room, and the layout must be redone.
func (s *scene) placeTitles() (done bool) {
	done = true
	for _, f := range s.frames {
		need := width(short(f.name), titleSize) + 2*padding
		taken := [][2]float64{{f.x + f.w, f.x + f.w}}
		for _, w := range s.wires {
			for i, b := range w.route[1:] {
				if a := w.route[i]; min(a.y, b.y) < f.y+groupTitle && max(a.y, b.y) > f.y && max(a.x, b.x) > f.x {
					taken = append(taken, [2]float64{min(a.x, b.x), max(a.x, b.x)})
				}
			}
		}
		slices.SortFunc(taken, func(a, b [2]float64) int { return cmp.Compare(a[0], b[0]) })
		x := f.x
		for _, t := range taken {
			if t[0]-x >= need {
				break
			}
			x = max(x, t[1])
		}
		if x+need > f.x+f.w {
			if x = f.x; f.inset < need {
				// What is missing at the left is usually enough; all that it needs always is.
				missing := need - (taken[0][0] - f.x)
				if f.inset > 0 {
					missing = need
				}
				f.inset, done = min(need, groupMargin+missing), false
			}
		}
		f.titleX = x + padding
	}
	return done
}

// countWidth leaves room for an arrowhead on either side of a multiplicity.
func countWidth(count string) float64 { return width(count, noteSize) + headSize + 2 }
