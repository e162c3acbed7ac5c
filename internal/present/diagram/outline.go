package diagram

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// What DOT and Mermaid share. Neither can draw an arrow within a box, so those are written out.

// ids names each box and group without any of the user's text.
func (d *Diagram) ids() map[any]string {
	ids := map[any]string{}
	for i, b := range d.boxes {
		ids[b] = "n" + strconv.Itoa(i+1)
	}
	for i, g := range d.groups {
		ids[g] = "cluster" + strconv.Itoa(i+1)
	}
	return ids
}

// nested returns the lines of the groups and the boxes within parent, indented.
func (d *Diagram) nested(parent *group, groupText func(g *group, contents string) string, boxText func(*box) string) string {
	var b strings.Builder
	indent := func(text string) {
		for line := range strings.Lines(text) {
			b.WriteString("  " + line)
		}
	}
	for _, g := range d.groups {
		if g.parent == parent {
			indent(groupText(g, d.nested(g, groupText, boxText)))
		}
	}
	for _, in := range d.boxes {
		if in.group == parent {
			indent(boxText(in))
		}
	}
	return b.String()
}

// rowText is a row on one line, such as "id: STRING {key}".
func (b *box) rowText(r *row) string {
	text := r.label()
	if r.typ != "" {
		text += ": " + r.typ
	}
	if marks := b.keyMarks(r); marks != "" {
		text += " {" + marks + "}"
	}
	return text
}

// cite puts a rule's line before a text, and says if it is open.
func (r *rule) cite(text string) string {
	if r.open {
		return fmt.Sprintf("line %d, CAN REPEAT: %s", r.line, text)
	}
	return fmt.Sprintf("line %d: %s", r.line, text)
}

// remarks returns, for each box, the dependencies within it and its notes.
func (d *Diagram) remarks() map[*box][]note {
	remarks := map[*box][]note{}
	for _, r := range d.rules {
		in := r.home()
		i := slices.IndexFunc(in.notes, func(n note) bool { return n.rule == r })
		var words []string
		if i >= 0 {
			words = append(words, in.notes[i].text)
		}
		if whole := i >= 0 && in.notes[i].whole; !whole && !r.requirement && (len(r.boxes()) == 1 || len(r.from) == 0) {
			words = append(words, r.summary)
		}
		if len(words) > 0 {
			remarks[in] = append(remarks[in], note{text: r.cite(strings.Join(words, " :: ")), open: r.open})
		}
	}
	for _, b := range d.boxes {
		if b.kind == foldedBox {
			remarks[b] = append(remarks[b], b.notes...)
		}
	}
	return remarks
}
