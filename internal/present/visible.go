package present

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/gofd-lang/gofd/internal/slice"
)

// Visible returns s with an escape such as \n or \u202e in place of whatever
// could break a line, steer a terminal or reorder the text around it.
func Visible(s string) string {
	var b strings.Builder
	for i, r := range s {
		switch {
		case r == utf8.RuneError && !strings.HasPrefix(s[i:], "\uFFFD"):
			fmt.Fprintf(&b, `\x%02x`, s[i])
		case r == '\n':
			b.WriteString(`\n`)
		case r == '\r':
			b.WriteString(`\r`)
		case r == '\t':
			b.WriteString(`\t`)
		case steers(r):
			fmt.Fprintf(&b, `\u%04x`, r)
		default:
			b.WriteRune(r)
		}
	}
	return b.String()
}

func steers(r rune) bool {
	return r < ' ' || r > '~' && unicode.In(r, unicode.Cc, unicode.Zl, unicode.Zp, unicode.Bidi_Control)
}

// Printable is [Visible] for text of several lines, which keeps its line ends and tabs.
func Printable(text string) string {
	lines := strings.Split(strings.ReplaceAll(text, "\r\n", "\n"), "\n")
	for i, line := range lines {
		lines[i] = strings.Join(slice.Map(strings.Split(line, "\t"), Visible), "\t")
	}
	return strings.Join(lines, "\n")
}

var layout = strings.NewReplacer("\r\n", "\n", "\t", "    ")

func (c CodeBlock) lines() []string {
	lines := strings.Split(strings.TrimRight(layout.Replace(c.Text), "\n"), "\n")
	for i, line := range lines {
		lines[i] = Visible(line)
	}
	return lines
}

// hang puts marker before the first line and as many spaces before the others.
func hang(marker string, lines []string) []string {
	for i, line := range lines {
		if line != "" {
			lines[i] = marker + line
		}
		marker = strings.Repeat(" ", len(marker))
	}
	return lines
}

// lines lays out the list for either renderer. Items of several blocks are
// kept apart by a blank line.
func (l List) lines(item func(doc Document, indent int) []string) []string {
	loose := false
	for _, doc := range l.Items {
		loose = loose || len(doc) > 1
	}
	var lines []string
	for i, doc := range l.Items {
		marker := "- "
		if l.Numbered {
			marker = fmt.Sprintf("%d. ", i+1)
		}
		if loose && i > 0 {
			lines = append(lines, "")
		}
		lines = append(lines, hang(marker, item(doc, len(marker)))...)
	}
	return lines
}

// lines renders each block, with a blank line between them.
func (d Document) lines(block func(Block) []string) []string {
	var lines []string
	for i, b := range d {
		if i > 0 {
			lines = append(lines, "")
		}
		lines = append(lines, block(b)...)
	}
	return lines
}

func joinLines(lines []string) string {
	if len(lines) == 0 {
		return ""
	}
	return strings.Join(lines, "\n") + "\n"
}
