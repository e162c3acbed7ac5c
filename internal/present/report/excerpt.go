package report

import (
	"regexp"
	"strings"
	"unicode/utf8"

	"github.com/mattn/go-runewidth"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/present"
)

const (
	maxLines = 4   // of one excerpt
	margin   = 100 // bytes shown on either side of a span
	maxSpan  = 200 // bytes shown of a span on one line
	ellipsis = "..."
)

// A sourceLine is ready for the terminal. Its underline is measured in cells.
type sourceLine struct {
	number       int
	text         string
	start, width int
}

// excerpt returns the lines of a span that starts on a given line: the first few, and the last.
func excerpt(text string, span gofd.Span, number int) []sourceLine {
	var lines []sourceLine
	for start := span.Start; ; number++ {
		end := span.End
		if n := strings.IndexAny(text[start:end], "\r\n"); n >= 0 {
			end = start + n
		}
		if last := end == span.End; last || len(lines) < maxLines-1 {
			lines = append(lines, cut(text, start, end, number))
			if last {
				lines[len(lines)-1].width = max(1, lines[len(lines)-1].width)
				return lines
			}
		}
		start = end + 1
		if strings.HasPrefix(text[end:span.End], "\r\n") {
			start++
		}
	}
}

// cut shows the bytes from start to end, which are on one line, with some of the line around them.
func cut(text string, start, end, number int) sourceLine {
	from := runeStart(text, max(0, start-margin))
	before := text[from:start]
	if i := strings.LastIndexAny(before, "\r\n"); i >= 0 {
		before = before[i+1:]
	} else if from > 0 {
		before = ellipsis + before
	}
	to := runeStart(text, min(len(text), end+margin))
	after := text[end:to]
	if i := strings.IndexAny(after, "\r\n"); i >= 0 {
		after = after[:i]
	} else if to < len(text) {
		after += ellipsis
	}
	marked := text[start:end]
	if len(marked) > maxSpan {
		marked = marked[:runeStart(marked, maxSpan/2)] + ellipsis + marked[runeStart(marked, len(marked)-maxSpan/2):]
	}
	unindented := strings.TrimLeft(marked, " \t")
	before, marked = visible(before+marked[:len(marked)-len(unindented)]), visible(unindented)
	return sourceLine{number, before + marked + visible(after), cells(before), cells(marked)}
}

func runeStart(text string, offset int) int {
	for offset > 0 && offset < len(text) && !utf8.RuneStart(text[offset]) {
		offset--
	}
	return offset
}

func isPlain(text string) bool {
	for i := range len(text) {
		if text[i] < ' ' || text[i] > '~' {
			return false
		}
	}
	return true
}

func visible(text string) string {
	if isPlain(text) {
		return text
	}
	return present.Visible(strings.ReplaceAll(text, "\t", "    "))
}

// widths does not depend on the locale, so neither does the output.
var widths = runewidth.Condition{StrictEmojiNeutral: true}

func cells(text string) int {
	if isPlain(text) {
		return len(text)
	}
	return widths.StringWidth(text)
}

var passwords = []*regexp.Regexp{
	regexp.MustCompile(`://[^\s/:"']*:([^\r\n"']*)@`),
	regexp.MustCompile(`(?i)\bPASSWORD\s+(?:FROM\s+)?['"]([^\r\n]*)['"]`),
}

// maskPasswords hides the password of an address, or of a Cypher command. Offsets stay the same.
func maskPasswords(text string) string {
	masked := []byte(text)
	for _, password := range passwords {
		for _, match := range password.FindAllStringSubmatchIndex(text, -1) {
			copy(masked[match[2]:], strings.Repeat("*", match[3]-match[2]))
		}
	}
	return string(masked)
}
