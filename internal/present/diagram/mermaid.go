package diagram

import (
	"fmt"
	"strings"
	"unicode"
)

// Mermaid returns the diagram as a Mermaid flowchart. Its class diagrams have
// no heavy line for an open dependency, and cannot show every name of a group.
func (d *Diagram) Mermaid() string {
	var b strings.Builder
	ids, remarks := d.ids(), d.remarks()
	// By default Mermaid breaks even a short property into several lines.
	b.WriteString("---\nconfig:\n  flowchart:\n    wrappingWidth: 480\n---\nflowchart TB\n")
	b.WriteString(d.nested(nil, func(g *group, contents string) string {
		return fmt.Sprintf("subgraph %s[\"%s\"]\n%send\n", ids[g], mermaidText(g.name), contents)
	}, func(in *box) string { return ids[in] + mermaidBox(in, remarks[in]) + "\n" }))

	for i, w := range d.wires() {
		var label string
		link := "-->"
		switch r := w.arrow.rule; {
		case r != nil && r.open:
			link, label = "==>", mermaidText(r.cite(r.summary))
		case r != nil && r.requirement:
			link, label = "-.-", mermaidText(r.cite(r.summary))
		case r != nil:
			link, label = "-.->", mermaidText(r.cite(r.summary))
		default:
			if !w.head {
				link = "---"
			}
			label = mermaidEdge(w)
		}
		if w.ends[0] == w.ends[1] { // Mermaid keeps only the last loop of a node
			link = fmt.Sprintf(`--- loop%d(["%s "]) -->`, i+1, label)
		} else if label != "" {
			link += `|"` + label + `"|`
		}
		fmt.Fprintf(&b, "  %s %s %s\n", ids[w.ends[0]], link, ids[w.ends[1]])
	}
	return b.String()
}

// mermaidEdge names the box that each multiplicity belongs to, since a flowchart has no labels at the ends.
func mermaidEdge(w *wire) string {
	var lines []string
	if name := strings.Join(w.edge.names, " / "); w.edge.box == nil && name != "" {
		lines = append(lines, name)
	}
	for side, count := range w.counts {
		if count != "" {
			lines = append(lines, []string{"from ", "to "}[side]+w.ends[side].title+" "+count)
		}
	}
	return joined(lines, "<br>", mermaidText)
}

// mermaidDivider is not <hr>, which Mermaid 13 shows as text.
const mermaidDivider = "<br>────────<br>"

func mermaidBox(in *box, remarks []note) string {
	text := "<b>" + mermaidText(in.title) + "</b>"
	if s := in.stereotype(); s != "" {
		text = "«" + s + "»<br>" + text
	}
	if len(in.rows) > 0 {
		text += mermaidDivider + joined(in.rows, "<br>", func(r *row) string { return mermaidText(in.rowText(r)) })
	}
	if len(remarks) > 0 {
		text += mermaidDivider + joined(remarks, "<br>", func(n note) string {
			if n.open {
				return "<b>" + mermaidText(n.text) + "</b>"
			}
			return mermaidText(n.text)
		})
	}
	if in.kind == edgeBox || in.kind == hyperBox {
		return `("` + text + `")`
	}
	return `["` + text + `"]`
}

// mermaidWords breaks up what Mermaid finds even within quotes: a formula, an icon, a link and a direction.
var mermaidWords = strings.NewReplacer("#36;#36;", "#36;#8288;#36;#8288;", "#58;fa#45;", "#58;#8288;fa#45;",
	"www.", "www#46;", "direction ", "direction#32;")

// mermaidText writes as an entity whatever Mermaid could read as its own syntax, as Markdown or as HTML.
func mermaidText(s string) string {
	var b strings.Builder
	runes := []rune(" " + visible(s) + " ")
	for i := 1; i < len(runes)-1; i++ {
		before, r, after := runes[i-1], runes[i], runes[i+1]
		plain := unicode.IsLetter(r) || unicode.IsDigit(r) || strings.ContainsRune(" ,?⇒{}='", r)
		switch r {
		case '_':
			plain = unicode.IsLetter(before) && unicode.IsLetter(after)
		case ':':
			plain = after == ' '
		case '.':
			plain = after != ' '
		case 'ﬂ': // with which Mermaid marks entities
			plain = false
		}
		if plain {
			b.WriteRune(r)
		} else {
			fmt.Fprintf(&b, "#%d;", r)
		}
	}
	return mermaidWords.Replace(b.String())
}
