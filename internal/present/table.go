package present

import (
	"strings"

	"github.com/mattn/go-runewidth"
)

// width does not depend on the locale, so output is the same everywhere.
var width = (&runewidth.Condition{StrictEmojiNeutral: true}).StringWidth

// grid returns the header and the rows with their cells padded to the width
// of their column. cell returns a cell's rendering and how wide that is.
func (t Table) grid(minWidth int, cell func(Text) (string, int)) (rows [][]string, widths []int) {
	header := make([]Text, len(t.Columns))
	widths = make([]int, len(t.Columns))
	for i, column := range t.Columns {
		header[i] = Plain(column.Title)
	}
	all := append([][]Text{header}, t.Rows...)
	for _, row := range all {
		for i, text := range row {
			_, w := cell(text)
			widths[i] = max(widths[i], w, minWidth)
		}
	}
	for _, row := range all {
		cells := make([]string, len(row))
		for i, text := range row {
			s, w := cell(text)
			if pad := strings.Repeat(" ", widths[i]-w); t.Columns[i].Number {
				cells[i] = pad + s
			} else {
				cells[i] = s + pad
			}
		}
		rows = append(rows, cells)
	}
	return rows, widths
}
