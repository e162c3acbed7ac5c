package lsp

import (
	"slices"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"go.lsp.dev/protocol"

	"github.com/gofd-lang/gofd/gofd"
)

// A mapper converts between byte offsets in a text and the client's positions.
// Nothing else in the server knows how a column is counted or a line ends.
type mapper struct {
	text     string
	encoding protocol.PositionEncodingKind
	lines    []int // where each line starts
}

func newMapper(text string, encoding protocol.PositionEncodingKind) *mapper {
	lines := make([]int, 1, strings.Count(text, "\n")+1)
	find := func(s string) int { return strings.IndexByte(s, '\n') }
	if strings.Contains(text, "\r") {
		find = func(s string) int { return strings.IndexAny(s, "\r\n") }
	}
	for at := 0; ; lines = append(lines, at) {
		i := find(text[at:])
		if i < 0 {
			return &mapper{text, encoding, lines}
		}
		if at += i + 1; strings.HasPrefix(text[at-1:], "\r\n") {
			at++
		}
	}
}

// line returns the number, from 0, of the line that holds offset.
func (m *mapper) line(offset int) int {
	i, found := slices.BinarySearch(m.lines, offset)
	if found {
		return i
	}
	return i - 1
}

// lineSpan returns a line without its end.
func (m *mapper) lineSpan(line int) gofd.Span {
	start, end := m.lines[line], len(m.text)
	if line+1 < len(m.lines) {
		end = start + len(strings.TrimRight(m.text[start:m.lines[line+1]], "\r\n"))
	}
	return gofd.Span{Start: start, End: end}
}

// width returns how many columns the first character of s takes, and its size.
func (m *mapper) width(s string) (columns, size int) {
	r, size := utf8.DecodeRuneInString(s)
	switch m.encoding {
	case protocol.PositionEncodingKindUTF8:
		return size, size
	case protocol.PositionEncodingKindUTF32:
		return 1, size
	default:
		return utf16.RuneLen(r), size
	}
}

// columns returns how many columns a span within one line takes.
func (m *mapper) columns(span gofd.Span) (n uint32) {
	for at := span.Start; at < span.End; {
		if m.text[at] < utf8.RuneSelf {
			n, at = n+1, at+1
			continue
		}
		columns, size := m.width(m.text[at:])
		n, at = n+uint32(columns), at+size
	}
	return n
}

func (m *mapper) position(offset int) protocol.Position {
	line := m.line(offset)
	span := m.lineSpan(line)
	span.End = min(span.End, offset)
	return protocol.Position{Line: uint32(line), Character: m.columns(span)}
}

// offset is lenient, as the protocol asks: a position past the end of a line
// or of the text is that end, and one within a character is its start.
func (m *mapper) offset(p protocol.Position) int {
	if int64(p.Line) >= int64(len(m.lines)) {
		return len(m.text)
	}
	line := m.lineSpan(int(p.Line))
	at, left := line.Start, int64(p.Character)
	for at < line.End {
		columns, size := m.width(m.text[at:])
		if left -= int64(columns); left < 0 {
			break
		}
		at += size
	}
	return at
}

func (m *mapper) toRange(span gofd.Span) protocol.Range {
	return protocol.Range{Start: m.position(span.Start), End: m.position(span.End)}
}

func (m *mapper) toSpan(r protocol.Range) gofd.Span {
	start, end := m.offset(r.Start), m.offset(r.End)
	return gofd.Span{Start: min(start, end), End: max(start, end)}
}

func (m *mapper) slice(span gofd.Span) string { return m.text[span.Start:span.End] }

// lineEnd returns the text's first line end, which new lines copy.
func (m *mapper) lineEnd() string {
	if len(m.lines) == 1 {
		return "\n"
	}
	return m.text[m.lineSpan(0).End:m.lines[1]]
}

var lineFeeds = strings.NewReplacer("\r\n", "\n", "\r", "\n")

// withLineEnds gives text the line ends of the buffer.
func (m *mapper) withLineEnds(text string) string {
	return strings.ReplaceAll(lineFeeds.Replace(text), "\n", m.lineEnd())
}

func (m *mapper) textEdits(edits ...gofd.Edit) []protocol.TextEdit {
	result := make([]protocol.TextEdit, len(edits))
	for i, edit := range edits {
		result[i] = protocol.TextEdit{Range: m.toRange(edit.Span), NewText: m.withLineEnds(edit.Text)}
	}
	return result
}

// touches reports whether two spans overlap or meet, so that a cursor just
// after a word is on it.
func touches(a, b gofd.Span) bool { return a.Start <= b.End && b.Start <= a.End }

func point(offset int) gofd.Span { return gofd.Span{Start: offset, End: offset} }
