package diagram

import (
	"slices"
	"strconv"
	"strings"
)

const (
	padding     = 10.0
	rowHeight   = 20.0
	lineHeight  = 15.0
	badgeHeight = 15.0
	noteSize    = 11.0
)

// A figure is a box with its measures. From the top it has a title, rows and
// notes. Each dependency runs in a lane to the right of the rows, and ends
// below them in a badge with its line.
type figure struct {
	*box
	rect         // the layout places it, and may enlarge it
	lanes        []*rule
	notes        [][]string // the lines of each
	titleHeight  float64
	typeX, keysX float64
	lanesWidth   float64
	indent       float64 // of the notes
}

func measure(b *box, lanes []*rule) *figure {
	f := &figure{box: b, lanes: lanes, titleHeight: 28}
	if b.kind == foldedBox {
		f.lanes = nil
	}
	title := width(short(b.title), f.titleFont().size)
	if s := f.caption(); s != "" {
		f.titleHeight, title = 40, max(title, width(s, smallSize))
	}
	column := func(size float64, cell func(*row) string) (w float64) {
		for _, r := range b.rows {
			if s := short(cell(r)); s != "" {
				w = max(w, width(s, size)+padding)
			}
		}
		return w
	}
	f.typeX = padding + column(bodySize, (*row).label)
	f.keysX = f.typeX + column(noteSize, func(r *row) string { return r.typ })
	for _, r := range f.lanes {
		f.lanesWidth += laneWidth(r)
	}
	f.w = max(f.keysX+column(smallSize, b.keyMarks), title+2*padding) + f.lanesWidth
	f.h = f.notesY()

	for _, n := range b.notes {
		f.indent = max(f.indent, badgeWidth(n.tag())+6)
	}
	columns := max(40, int((f.w-f.indent-2*padding)/width("m", noteSize)))
	for _, n := range b.notes {
		lines := wrap(n.text, columns)
		f.notes = append(f.notes, lines)
		f.w = max(f.w, f.indent+widest(lines, noteSize)+2*padding)
		f.h += float64(len(lines))*lineHeight + 6
	}
	if len(b.notes) > 0 {
		f.h += 6
	}
	return f
}

func (f *figure) caption() string {
	if f.kind == hyperBox || f.kind == foldedBox {
		return "«" + f.stereotype() + "»"
	}
	return ""
}

func (f *figure) titleFont() font {
	switch f.kind {
	case anyBox:
		return font{bodySize, muted, italic}
	case edgeBox:
		return font{bodySize, ink, ""}
	}
	return font{titleSize, ink, bold}
}

func (f *figure) rowsEnd() float64 { return f.titleHeight + float64(len(f.rows))*rowHeight }

func (f *figure) notesY() float64 {
	switch {
	case len(f.lanes) > 0:
		return f.rowsEnd() + badgeHeight + 10
	case len(f.rows) > 0:
		return f.rowsEnd() + 4
	}
	return f.titleHeight
}

// tag is what a rule's badge says.
func (r *rule) tag() string {
	if r.open {
		return strconv.Itoa(r.line) + "!"
	}
	return strconv.Itoa(r.line)
}

func (n note) tag() string {
	if n.rule == nil {
		return "!"
	}
	return n.rule.tag()
}

func (r *rule) tooltip() string {
	if r.open {
		return "Can repeat: " + r.statement
	}
	return r.statement
}

func (r *rule) class() string {
	if r.open {
		return "rule open"
	}
	return "rule"
}

// rulePen tells an open rule by weight and pattern as well as by colour.
func rulePen(open bool) pen {
	if open {
		return pen{alarm, 2.6, ""}
	}
	return pen{accent, 1.2, "4 3"}
}

func badgeWidth(tag string) float64 { return max(badgeHeight, width(tag, smallSize)+7) }
func laneWidth(r *rule) float64     { return max(22, badgeWidth(r.tag())+4) }

func (c *canvas) badge(centre point, tag string, open bool) {
	w := badgeWidth(tag)
	r := rect{centre.plus(-w/2, -badgeHeight/2), w, badgeHeight}
	if open {
		c.rect(r, 2, alarm, noPen)
		c.centred(centre, font{smallSize, paper, bold}, tag)
	} else {
		c.rect(r, badgeHeight/2, paper, pen{accent, 1, ""})
		c.centred(centre, font{smallSize, accent, ""}, tag)
	}
}

func (c *canvas) figure(f *figure) {
	radius, fill, outline := 0.0, header, linePen
	switch f.kind {
	case edgeBox:
		radius, fill = 9, paper
	case hyperBox:
		radius, outline.width = 9, 2
	case anyBox:
		fill, outline.dashes = paper, "3 3"
	case foldedBox:
		outline.width = 2.6
	}
	c.part("box", f.title, f.span, func() {
		c.rect(f.rect, radius, paper, noPen)
		c.rect(rect{f.point, f.w, f.titleHeight}, radius, fill, noPen)
		if f.h > f.titleHeight {
			c.rect(rect{f.plus(0, f.titleHeight/2), f.w, f.titleHeight / 2}, 0, fill, noPen)
		}
		middle := (f.w - f.lanesWidth) / 2
		c.centred(f.plus(middle, 11), font{smallSize, muted, ""}, f.caption())
		c.centred(f.plus(middle, f.titleHeight-14), f.titleFont(), short(f.title))
		for i, r := range f.rows {
			c.row(f, i, r)
		}
		if f.h > f.titleHeight {
			c.line(pen{muted, 0.6, ""}, f.plus(0, f.titleHeight), f.plus(f.w, f.titleHeight))
		}
		c.rect(f.rect, radius, none, outline)
		x := f.x + f.w - f.lanesWidth - 3
		for _, r := range f.lanes {
			c.lane(f, r, x+laneWidth(r)/2)
			x += laneWidth(r)
		}
		c.notes(f)
	})
}

func (c *canvas) row(f *figure, i int, r *row) {
	top := f.plus(0, f.titleHeight+float64(i)*rowHeight)
	c.part("row", strings.TrimSuffix(r.label()+": "+r.typ, ": "), r.span, func() {
		c.rect(rect{top, f.w, rowHeight}, 0, []colour{paper, stripe}[i%2], noPen)
		name := font{bodySize, ink, ""}
		if len(r.keys) > 0 {
			name.style = bold + underlined
		} else if r.function {
			name.style = italic
		}
		c.text(top.plus(padding, rowHeight/2), name, short(r.label()))
		c.text(top.plus(f.typeX, rowHeight/2), font{noteSize, muted, ""}, short(r.typ))
		c.text(top.plus(f.keysX, rowHeight/2), font{smallSize, accent, bold}, short(f.keyMarks(r)))
	})
}

// lane draws a dot at each row of a determinant, and an arrowhead at each that depends on it.
func (c *canvas) lane(f *figure, r *rule, x float64) {
	levels := func(spots []spot) (ys []float64) {
		for _, s := range spots {
			if s.box == f.box && s.row == nil {
				ys = append(ys, f.y+f.titleHeight-14)
			} else if s.box == f.box {
				ys = append(ys, f.y+f.titleHeight+(float64(slices.Index(f.rows, s.row))+0.5)*rowHeight)
			}
		}
		return ys
	}
	from, to := levels(r.from), levels(r.to)
	top, bottom := slices.Min(slices.Concat(from, to)), f.y+f.rowsEnd()+5
	p := rulePen(r.open)
	c.part(r.class(), r.tooltip(), r.span, func() {
		c.line(p, point{x, top}, point{x, bottom})
		for _, y := range to {
			c.line(pen{p.colour, p.width, ""}, point{x + p.width/2, y}, point{x - 7, y})
			c.head(point{x, y}, point{x - 14, y}, 8, p.colour)
		}
		for _, y := range from {
			c.dot(point{x, y}, p.colour)
		}
		c.badge(point{x, bottom + badgeHeight/2}, r.tag(), r.open)
	})
}

func (c *canvas) notes(f *figure) {
	at := f.plus(0, f.notesY())
	if len(f.notes) > 0 {
		c.line(pen{muted, 0.6, ""}, at, at.plus(f.w, 0))
	}
	at = at.plus(padding, 6+lineHeight/2)
	for i, n := range f.box.notes {
		tooltip, span := "", f.span
		if n.rule != nil {
			tooltip, span = n.rule.tooltip(), n.rule.span
		}
		c.part("note", tooltip, span, func() {
			c.badge(at.plus(badgeWidth(n.tag())/2, 0), n.tag(), n.open)
			for _, line := range f.notes[i] {
				c.text(at.plus(f.indent, 0), font{noteSize, ink, ""}, line)
				at.y += lineHeight
			}
		})
		at.y += 6
	}
}
