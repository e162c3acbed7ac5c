package present

import (
	"regexp"
	"strings"
	"unicode"
)

// Markdown returns doc as GitHub-flavoured Markdown. It escapes only what
// could be taken for markup, since some editors show the source.
func Markdown(doc Document) string { return joinLines(doc.lines(markdownBlock)) }

func markdownBlock(block Block) []string {
	switch b := block.(type) {
	case Heading:
		title := markdownText(b.Text)
		if strings.HasSuffix(title, "#") {
			title = title[:len(title)-1] + `\#`
		}
		return []string{strings.Repeat("#", b.Level) + " " + title}
	case Paragraph:
		return []string{escapeBlockStart(markdownText(Text(b)))}
	case CodeBlock:
		fence := fenceFor(b.Text, 3)
		return append(append([]string{fence + b.Language}, b.lines()...), fence)
	case List:
		return b.lines(func(item Document, _ int) []string { return item.lines(markdownBlock) })
	case Table:
		return markdownTable(b)
	}
	return nil
}

func markdownTable(t Table) []string {
	rows, widths := t.grid(3, func(cell Text) (string, int) {
		s := strings.ReplaceAll(markdownText(cell), "|", `\|`) // in code too
		return s, width(s)
	})
	rule := make([]string, len(widths))
	for i, w := range widths {
		if rule[i] = strings.Repeat("-", w); t.Columns[i].Number {
			rule[i] = rule[i][1:] + ":"
		}
	}
	var lines []string
	for _, row := range append([][]string{rows[0], rule}, rows[1:]...) {
		lines = append(lines, "| "+strings.Join(row, " | ")+" |")
	}
	return lines
}

func markdownText(text Text) string {
	var b strings.Builder
	for _, span := range text.merged() {
		s := Visible(span.Text)
		switch {
		case span.URL != "":
			b.WriteString("[" + escape(s) + "](" + span.URL + ")")
		case span.Style == CodeStyle:
			b.WriteString(codeSpan(s))
		case span.Style == PlainStyle:
			b.WriteString(escape(s))
		default:
			b.WriteString("**" + escape(s) + "**")
		}
	}
	return strings.TrimSpace(b.String())
}

// fenceFor returns a run of backticks longer than any in s.
func fenceFor(s string, atLeast int) string {
	run := 0
	for _, r := range s {
		if run++; r != '`' {
			run = 0
		}
		atLeast = max(atLeast, run+1)
	}
	return strings.Repeat("`", atLeast)
}

func codeSpan(s string) string {
	fence := fenceFor(s, 1)
	// A reader strips one space from each end, if both have one.
	if strings.Trim(s, "` ") != s && strings.Trim(s, " ") != "" {
		s = " " + s + " "
	}
	return fence + s + fence
}

var (
	entity     = regexp.MustCompile(`^&#?\w+;`)
	blockStart = regexp.MustCompile(`^(?:[-+#>]|\d+[.)](?: |$))`)
)

func escape(s string) string {
	var b strings.Builder
	var previous rune
	for i, r := range s {
		special := false
		switch r {
		case '\\', '`', '*', '[', ']', '<', '~', '$':
			special = true
		case '_': // after a letter it cannot open emphasis
			special = !unicode.IsLetter(previous) && !unicode.IsDigit(previous)
		case '&':
			special = entity.MatchString(s[i:])
		case '!': // before a link it makes an image
			special = i == len(s)-1
		case ':': // this and the next two make links of bare addresses
			special = strings.HasPrefix(s[i:], "://")
		case '.':
			special = i >= 3 && strings.EqualFold(s[i-3:i], "www")
		case '@':
			special = true
		}
		if special {
			b.WriteByte('\\')
		}
		b.WriteRune(r)
		previous = r
	}
	return b.String()
}

// escapeBlockStart keeps a paragraph from being read as a list, heading or quote.
func escapeBlockStart(s string) string {
	if !blockStart.MatchString(s) {
		return s
	}
	i := strings.IndexAny(s, "-+#>.)")
	return s[:i] + `\` + s[i:]
}
