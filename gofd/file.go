package gofd

import (
	"slices"
	"strings"
	"unicode/utf8"
)

const byteOrderMark = "\uFEFF"

// Unparsed returns a file with a text and no statements. It gives the positions in a text of another language.
func Unparsed(text string) *File {
	starts := lineStarts(text)
	return &File{Text: text, lineStarts: starts, milestones: milestones(text, starts)}
}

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
	offset = min(offset, len(f.Text))
	line, start := f.line(offset)
	from := milestone{start, 1}
	i, _ := slices.BinarySearchFunc(f.milestones, offset+1, func(m milestone, offset int) int { return m.offset - offset })
	if i > 0 && f.milestones[i-1].offset > start {
		from = f.milestones[i-1]
	}
	return line, from.column + utf8.RuneCountInString(f.Text[from.offset:max(from.offset, offset)])
}

// A milestone is a known column on a long line, so that Position need not count from its start.
type milestone struct{ offset, column int }

func milestones(text string, lineStarts []int) []milestone {
	const distance = 1024
	var all []milestone
	for n, start := range lineStarts {
		line := text[start:]
		if n+1 < len(lineStarts) {
			line = text[start:lineStarts[n+1]]
		}
		if len(line) < distance {
			continue
		}
		column := 0
		for i := range line {
			if column++; column%distance == 0 {
				all = append(all, milestone{start + i, column})
			}
		}
	}
	return all
}

// line returns the number and the start of the line that has an offset.
func (f *File) line(offset int) (number, start int) {
	starts := f.lineStarts
	if starts == nil {
		starts = lineStarts(f.Text)
	}
	number, _ = slices.BinarySearch(starts, max(offset, starts[0])+1)
	return number, starts[number-1]
}

func (f *File) lineStart(offset int) int {
	_, start := f.line(offset)
	return start
}

func (f *File) slice(span Span) string { return f.Text[span.Start:span.End] }

// commentsIn returns the comments that start in a span.
func (f *File) commentsIn(span Span) []Span {
	from, _ := slices.BinarySearchFunc(f.Comments, span.Start, compareStart)
	to, _ := slices.BinarySearchFunc(f.Comments, span.End, compareStart)
	return f.Comments[from:to]
}

func compareStart(s Span, offset int) int { return s.Start - offset }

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
