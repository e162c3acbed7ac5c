package present

import "strings"

// A Terminal renders documents as text. Its zero value uses no colour and
// does not wrap, which suits a pipe.
type Terminal struct {
	Color bool
	Width int // the column at which to wrap prose; code never wraps
	// A table that is wider than this, and ends in a column of text, has that column on lines of its own.
	TableWidth int
}

const (
	bold = "1"
	dim  = "2"
)

var colors = map[Style]string{CodeStyle: "36", StrongStyle: bold, GoodStyle: "1;32", WarningStyle: "1;33", BadStyle: "1;31"}

// Render returns doc, ending in a line break unless it is empty.
func (t Terminal) Render(doc Document) string { return joinLines(doc.lines(t.block)) }

func (t Terminal) block(block Block) []string {
	switch b := block.(type) {
	case Heading:
		title := b.Text.String()
		lines := []string{t.paint(bold, title)}
		if rule, ok := map[int]string{1: "=", 2: "-"}[b.Level]; ok {
			lines = append(lines, t.paint(dim, strings.Repeat(rule, width(title))))
		}
		return lines
	case Paragraph:
		return t.wrap(Text(b))
	case CodeBlock:
		lines := b.lines()
		for i, line := range lines {
			if line != "" {
				lines[i] = "    " + t.paint(colors[CodeStyle], line)
			}
		}
		return lines
	case List:
		return b.lines(func(item Document, indent int) []string {
			inner := t
			if t.Width > 0 {
				inner.Width = max(t.Width-indent, 1)
			}
			return item.lines(inner.block)
		})
	case Table:
		return t.table(b)
	}
	return nil
}

func (t Terminal) table(table Table) (lines []string) {
	rows, widths := table.grid(0, func(cell Text) (string, int) { return t.text(cell), width(cell.String()) })
	total, last := 0, len(widths)-1
	for _, w := range widths {
		total += 2 + w
	}
	fold := t.TableWidth > 0 && total > t.TableWidth && last > 0 && !table.Columns[last].Number
	for i, row := range rows {
		parts := []string{"  " + strings.Join(row, "  ")}
		if fold {
			parts = []string{"  " + strings.Join(row[:last], "  "), "        " + row[last]}
		}
		for _, part := range parts {
			if part = strings.TrimRight(part, " "); i == 0 {
				part = t.paint(dim, part)
			}
			if part != "" || !fold {
				lines = append(lines, part)
			}
		}
	}
	return lines
}

func (t Terminal) paint(color, s string) string {
	if !t.Color || color == "" || s == "" {
		return s
	}
	return "\x1b[" + color + "m" + s + "\x1b[0m"
}

func (t Terminal) text(text Text) string {
	var b strings.Builder
	for _, span := range text.merged() {
		b.WriteString(t.paint(colors[span.Style], Visible(span.Text)))
		if span.URL != "" && span.URL != span.Text && span.Style != TermStyle {
			b.WriteString(t.paint(dim, " ("+Visible(span.URL)+")"))
		}
	}
	return b.String()
}

func (t Terminal) wrap(text Text) []string {
	if t.Width <= 0 {
		return []string{t.text(text)}
	}
	var lines []string
	var line []Text
	used := 0
	for _, word := range words(text) {
		w := width(Terminal{}.text(word))
		if len(line) > 0 && used+w > t.Width {
			lines = append(lines, t.text(Join(line, " ")))
			line, used = nil, 0
		}
		line, used = append(line, word), used+w+1
	}
	return append(lines, t.text(Join(line, " ")))
}

// words splits text where a line may break: at spaces outside code and links.
func words(text Text) []Text {
	words := []Text{nil}
	for _, span := range text {
		pieces := []string{span.Text}
		if span.Style != CodeStyle && span.URL == "" {
			pieces = strings.Split(span.Text, " ")
		}
		for i, piece := range pieces {
			if i > 0 {
				words = append(words, nil)
			}
			span.Text = piece
			words[len(words)-1] = append(words[len(words)-1], span)
		}
	}
	return words
}
