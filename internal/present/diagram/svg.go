package diagram

import (
	"context"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/gofd-lang/gofd/gofd"
)

// SVG returns a picture that follows the viewer's light or dark theme.
func (d *Diagram) SVG() (string, error) { return d.draw(context.Background(), &canvas{}, darkTheme()) }

// A Picture is for a page that has its own style sheet.
type Picture struct {
	SVG    string
	Places []gofd.Span // by an element's attribute data-place
}

// Preview draws a [Picture]. Once ctx is done, it starts no further pass of the layout.
func (d *Diagram) Preview(ctx context.Context) (Picture, error) {
	c := &canvas{linked: true}
	svg, err := d.draw(ctx, c, "")
	return Picture{svg, c.places}, err
}

func (d *Diagram) draw(ctx context.Context, c *canvas, style string) (string, error) {
	s, err := d.layOut(ctx)
	if err != nil {
		return "", err
	}
	for _, f := range s.frames {
		c.part("group", f.name, f.span, func() {
			c.rect(f.rect, 10, none, pen{muted, 1, "1 3"})
			c.text(point{f.titleX, f.y + groupTitle/2 + 2}, font{titleSize, muted, bold}, short(f.name))
		})
	}
	for _, f := range s.figures {
		c.figure(f)
	}
	for _, w := range s.wires {
		c.wire(w)
	}
	c.legend(s, d.legend(s))
	w, h := math.Ceil(s.w), math.Ceil(s.h)
	var background canvas
	background.rect(rect{w: w, h: h}, 0, paper, noPen)
	return fmt.Sprintf(`<svg xmlns="http://www.w3.org/2000/svg" width="%[1]v" height="%[2]v" viewBox="0 0 %[1]v %[2]v" xml:space="preserve"`+
		` font-family="Menlo, 'DejaVu Sans Mono', Consolas, 'Liberation Mono', monospace" stroke-linejoin="round">`+"\n%s%s%s</svg>\n",
		number(w), number(h), style, background.String(), c.String()), nil
}

func (c *canvas) wire(w *wire) {
	first := w.label.plus(4, 2+lineHeight/2)
	if r := w.arrow.rule; r != nil {
		c.part("wire "+r.class(), r.tooltip(), r.span, func() {
			c.route(w, rulePen(r.open))
			badge := badgeWidth(r.tag())
			c.badge(first.plus(badge/2, 0), r.tag(), r.open)
			for i, line := range w.lines {
				c.text(first.plus(badge+4, float64(i)*lineHeight), font{noteSize, rulePen(r.open).colour, ""}, line)
			}
		})
		return
	}
	c.part("wire edge", strings.Join(w.edge.names, ", "), w.edge.span, func() {
		c.route(w, linePen)
		for i, line := range w.lines {
			c.centred(first.plus(w.label.w/2-4, float64(i)*lineHeight), font{bodySize, ink, ""}, line)
		}
		for side, at := range w.countAt {
			c.centred(at.plus(at.w/2, at.h/2), font{noteSize, ink, ""}, w.counts[side])
		}
	})
}

// route draws a wire's line, and blanks it out under the label.
func (c *canvas) route(w *wire, p pen) {
	route := slices.Clone(w.route)
	if n := len(route); w.head {
		from, tip := route[n-2], route[n-1]
		c.head(from, tip, headSize, p.colour)
		// A thick line would blunt the tip.
		back := min(1, headSize/2/math.Hypot(from.x-tip.x, from.y-tip.y))
		route[n-1] = tip.plus((from.x-tip.x)*back, (from.y-tip.y)*back)
	}
	c.line(p, route...)
	if len(w.lines) > 0 {
		c.rect(w.label, 3, paper, noPen)
	}
}

// An entry of the legend explains one sign.
type entry struct {
	sign func(c *canvas, left point)
	text string
}

const signWidth = 44.0

// legend explains the signs that the picture uses.
func (d *Diagram) legend(s *scene) (entries []entry) {
	if len(d.boxes) == 0 {
		return []entry{{text: "This schema has nothing to draw."}}
	}
	for _, open := range []bool{true, false} {
		if slices.ContainsFunc(d.rules, func(r *rule) bool { return r.open == open && !r.requirement }) {
			entries = append(entries, entry{func(c *canvas, at point) {
				p := rulePen(open)
				c.line(p, at.plus(4, 0), at.plus(30, 0))
				c.dot(at.plus(4, 0), p.colour)
				c.head(at, at.plus(36, 0), 8, p.colour)
			}, map[bool]string{true: "dependency that lets values repeat", false: "dependency"}[open]})
		}
	}
	if len(d.rules) > 0 {
		entries = append(entries, entry{func(c *canvas, at point) { c.badge(at.plus(18, 0), "n", false) }, "the statement on line n"})
	}
	if slices.ContainsFunc(s.wires, func(w *wire) bool { return w.counts != [2]string{} }) {
		entries = append(entries, entry{func(c *canvas, at point) { c.centred(at.plus(18, 0), font{noteSize, ink, ""}, "m..n") },
			"edges at each node of the box beside it"})
	}
	return entries
}

// legend writes the entries under the picture, which grows to hold them.
func (c *canvas) legend(s *scene, entries []entry) {
	if len(entries) == 0 {
		return
	}
	at := point{margin, s.h + margin}
	c.part("legend", "", gofd.Span{}, func() {
		for _, e := range entries {
			w := signWidth + width(e.text, noteSize)
			if at.x > margin && at.x+w+margin > s.w {
				at = point{margin, at.y + rowHeight}
			}
			indent := 0.0
			if e.sign != nil {
				e.sign(c, at)
				indent = signWidth
			}
			c.text(at.plus(indent, 0), font{noteSize, muted, ""}, e.text)
			s.w = max(s.w, at.x+w+margin)
			at.x += w + 2*padding
		}
	})
	s.h = at.y + margin + 4
}
