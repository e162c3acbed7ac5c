package diagram

import (
	"fmt"
	"html"
	"strings"
)

// DOT returns the diagram in Graphviz's language.
func (d *Diagram) DOT() string {
	var b strings.Builder
	ids, remarks := d.ids(), d.remarks()
	b.WriteString(`digraph schema {
  graph [fontname="Helvetica", nodesep=0.6, ranksep=0.7, labeljust=l]
  node [fontname="Helvetica", fontsize=11, shape=plain]
  edge [fontname="Helvetica", fontsize=10, labeldistance=2.4]
`)
	b.WriteString(d.nested(nil, func(g *group, contents string) string {
		return fmt.Sprintf("subgraph %s {\n  graph [label=<%s>, style=dotted]\n%s}\n", ids[g], dotText(g.name), contents)
	}, func(in *box) string { return fmt.Sprintf("%s [label=<%s>]\n", ids[in], dotTable(in, remarks[in])) }))

	for _, w := range d.wires() {
		var attributes []string
		set := func(name, text string) {
			if text != "" {
				attributes = append(attributes, fmt.Sprintf("%s=< %s >", name, dotText(text)))
			}
		}
		switch r := w.arrow.rule; {
		case r != nil && r.open:
			set("label", r.cite(r.summary))
			attributes = append(attributes, fmt.Sprintf("color=%[1]q, fontcolor=%[1]q, penwidth=2.6", alarm.light))
		case r != nil:
			set("label", r.cite(r.summary))
			attributes = append(attributes, fmt.Sprintf("color=%[1]q, fontcolor=%[1]q, style=dashed", accent.light))
		case w.edge.box == nil:
			set("label", strings.Join(w.edge.names, " / "))
		}
		set("taillabel", w.counts[0])
		set("headlabel", w.counts[1])
		if !w.head {
			attributes = append(attributes, "arrowhead=none")
		}
		fmt.Fprintf(&b, "  %s -> %s [%s]\n", ids[w.ends[0]], ids[w.ends[1]], strings.Join(attributes, ", "))
	}
	return b.String() + "}\n"
}

// dotText escapes for an HTML-like label. Graphviz also expands \N and its like there.
func dotText(s string) string {
	return strings.NewReplacer(`\`, `\\`, "]", "&#93;").Replace(html.EscapeString(visible(s)))
}

func dotTable(in *box, remarks []note) string {
	var b strings.Builder
	title := "<b>" + dotText(in.title) + "</b>"
	if s := in.stereotype(); s != "" {
		title = "«" + s + "»<br/>" + title
	}
	fmt.Fprintf(&b, `<table border="0" cellborder="1" cellspacing="0" cellpadding="5"><tr><td bgcolor="%s">%s</td></tr>`, header.light, title)
	compartment := func(lines string) {
		if lines != "" {
			fmt.Fprintf(&b, `<tr><td align="left" balign="left">%s</td></tr>`, lines)
		}
	}
	compartment(joined(in.rows, "<br/>", func(r *row) string { return dotText(in.rowText(r)) }))
	compartment(joined(remarks, "<br/>", func(n note) string {
		if n.open {
			return fmt.Sprintf(`<font color="%s"><b>%s</b></font>`, alarm.light, dotText(n.text))
		}
		return dotText(n.text)
	}))
	return b.String() + "</table>"
}
