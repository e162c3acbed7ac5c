package gofd

import (
	"slices"
	"strings"
	"unicode/utf8"
)

const byteOrderMark = "\uFEFF"

// Dependencies returns the meaning of each statement that has no error, in file order.
func (f *File) Dependencies() []Dependency {
	dependencies := make([]Dependency, 0, len(f.Statements))
	for _, statement := range f.Statements {
		if statement.Dependency != nil {
			dependencies = append(dependencies, *statement.Dependency)
		}
	}
	return dependencies
}

// Position returns the line and column of a byte offset, both from 1. Columns
// count runes. A line ends at \n, \r\n or \r.
func (f *File) Position(offset int) (line, column int) {
	starts := f.lineStarts
	if starts == nil {
		starts = lineStarts(f.Text)
	}
	offset = max(starts[0], min(offset, len(f.Text)))
	line, _ = slices.BinarySearch(starts, offset+1)
	return line, 1 + utf8.RuneCountInString(f.Text[starts[line-1]:offset])
}

func lineStarts(text string) []int {
	starts := make([]int, 1, 1+strings.Count(text, "\n"))
	if strings.HasPrefix(text, byteOrderMark) {
		starts[0] = len(byteOrderMark)
	}
	for end := 0; end < len(text); {
		rest := text[end:]
		if n := strings.IndexByte(rest, '\n'); n >= 0 {
			rest = rest[:n+1]
		}
		for i := 0; ; {
			n := strings.IndexByte(rest[i:], '\r')
			if i += n + 1; n < 0 || rest[i:] == "\n" {
				break
			}
			starts = append(starts, end+i)
		}
		if end += len(rest); text[end-1] == '\n' {
			starts = append(starts, end)
		}
	}
	return starts
}
