package diagram

import (
	"strings"

	"github.com/mattn/go-runewidth"

	"github.com/gofd-lang/gofd/internal/present"
)

// Text is set in a monospace font, whose widths are known without the font.
const (
	titleSize = 14.0
	bodySize  = 12.0
	smallSize = 10.0

	nameColumns = 60 // a longer name is cut, and is whole in the tooltip
	noteLines   = 12
)

// cells is not the package's default, which depends on the locale.
var cells = runewidth.Condition{StrictEmojiNeutral: true}

// width returns the room that a text takes. Only the width of ASCII is the
// same in all fonts, so the SVG holds any other text to this.
func width(s string, size float64) float64 {
	const cell, wideCell = 0.605, 1.05 // of the font's size
	wide := 0
	for _, r := range s {
		if cells.RuneWidth(r) == 2 {
			wide++
		}
	}
	columns := cells.StringWidth(s)
	wide = min(wide, columns/2) // several can join into one emoji
	return size * (cell*float64(columns-2*wide) + wideCell*float64(wide))
}

// notInXML are the characters that are visible enough for a terminal, but end an XML document.
var notInXML = strings.NewReplacer("\uFFFE", `\ufffe`, "\uFFFF", `\uffff`)

func visible(s string) string { return notInXML.Replace(present.Visible(s)) }

// short returns a user's name as it is shown.
func short(s string) string { return cells.Truncate(visible(s), nameColumns, "…") }

// wrap breaks a user's text into lines.
func wrap(s string, columns int) (lines []string) {
	rest := visible(s)
	for rest != "" {
		if len(lines) == noteLines-1 {
			return append(lines, cells.Truncate(rest, columns, "…"))
		}
		line := cells.Truncate(rest, columns, "")
		if line == "" { // one cluster of characters is wider than a line
			line = rest
		}
		if line != rest {
			line = line[:breakAt(rest, len(line))]
		}
		lines, rest = append(lines, line), strings.TrimPrefix(rest[len(line):], " ")
	}
	return lines
}

// breakAt returns the best place to end a line, at or before limit.
func breakAt(s string, limit int) int {
	for _, starts := range [][]string{{" WHERE ", " REQUIRE ", " :: "}, {" AND ", " ⇒ "}, {" "}, {"-[", "<-[", "("}} {
		best := 0
		for _, start := range starts {
			if i := strings.LastIndex(s[:min(len(s), limit+len(start))], start); i > 0 && s[i-1] != '<' {
				best = max(best, i)
			}
		}
		if best > 0 {
			return best
		}
	}
	return limit
}

func widest(lines []string, size float64) (w float64) {
	for _, line := range lines {
		w = max(w, width(line, size))
	}
	return w
}
