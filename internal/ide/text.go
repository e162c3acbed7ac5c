package ide

import (
	"slices"
	"strings"

	"github.com/aymanbagabas/go-udiff"

	"github.com/gofd-lang/gofd/gofd"
)

// A Text is the contents of a buffer, cut into lines. It never changes.
type Text struct {
	Source string
	lines  []int // where each line starts
}

// NewText takes \n, \r\n and a lone \r as line ends, as editors do.
func NewText(text string) *Text {
	lines := make([]int, 1, strings.Count(text, "\n")+1)
	find := func(s string) int { return strings.IndexByte(s, '\n') }
	if strings.Contains(text, "\r") {
		find = func(s string) int { return strings.IndexAny(s, "\r\n") }
	}
	for at := 0; ; lines = append(lines, at) {
		i := find(text[at:])
		if i < 0 {
			return &Text{text, lines}
		}
		if at += i + 1; strings.HasPrefix(text[at-1:], "\r\n") {
			at++
		}
	}
}

// Lines counts the lines. An empty text has one.
func (t *Text) Lines() int { return len(t.lines) }

// Line returns the number, from 0, of the line that holds offset.
func (t *Text) Line(offset int) int {
	i, found := slices.BinarySearch(t.lines, offset)
	if found {
		return i
	}
	return i - 1
}

// LineSpan returns a line without its end.
func (t *Text) LineSpan(line int) gofd.Span {
	start, end := t.lines[line], len(t.Source)
	if line+1 < len(t.lines) {
		end = start + len(strings.TrimRight(t.Source[start:t.lines[line+1]], "\r\n"))
	}
	return gofd.Span{Start: start, End: end}
}

// Slice returns the text of a span.
func (t *Text) Slice(span gofd.Span) string { return t.Source[span.Start:span.End] }

// lineEnd returns the text's first line end, which new lines copy.
func (t *Text) lineEnd() string {
	if len(t.lines) == 1 {
		return "\n"
	}
	return t.Source[t.LineSpan(0).End:t.lines[1]]
}

var lineFeeds = strings.NewReplacer("\r\n", "\n", "\r", "\n")

// WithLineEnds gives text the line ends of the buffer.
func (t *Text) WithLineEnds(text string) string {
	return strings.ReplaceAll(lineFeeds.Replace(text), "\n", t.lineEnd())
}

// EditsTo turns the buffer into text by changing only the lines that differ,
// so that the cursor, marks and folds stay. The buffer's line ends are kept.
func (t *Text) EditsTo(text string) []gofd.Edit {
	var edits []gofd.Edit
	for _, edit := range udiff.Lines(t.Source, t.WithLineEnds(text)) {
		edits = append(edits, gofd.Edit{Span: gofd.Span{Start: edit.Start, End: edit.End}, Text: edit.New})
	}
	return edits
}

// touches reports whether two spans overlap or meet, so that a cursor just
// after a word is on it.
func touches(a, b gofd.Span) bool { return a.Start <= b.End && b.Start <= a.End }

func point(offset int) gofd.Span { return gofd.Span{Start: offset, End: offset} }
