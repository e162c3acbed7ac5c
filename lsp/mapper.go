package lsp

import (
	"unicode/utf16"
	"unicode/utf8"

	"go.lsp.dev/protocol"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/ide"
)

// A mapper converts between byte offsets in a text and the client's positions.
// Nothing else in the server knows how a column is counted.
type mapper struct {
	*ide.Text
	encoding protocol.PositionEncodingKind
}

func newMapper(text string, encoding protocol.PositionEncodingKind) *mapper {
	return &mapper{ide.NewText(text), encoding}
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
		if m.Source[at] < utf8.RuneSelf {
			n, at = n+1, at+1
			continue
		}
		columns, size := m.width(m.Source[at:])
		n, at = n+uint32(columns), at+size
	}
	return n
}

func (m *mapper) position(offset int) protocol.Position {
	line := m.Line(offset)
	span := m.LineSpan(line)
	span.End = min(span.End, offset)
	return protocol.Position{Line: uint32(line), Character: m.columns(span)}
}

// offset is lenient, as the protocol asks: a position past the end of a line
// or of the text is that end, and one within a character is its start.
func (m *mapper) offset(p protocol.Position) int {
	if int64(p.Line) >= int64(m.Lines()) {
		return len(m.Source)
	}
	line := m.LineSpan(int(p.Line))
	at, left := line.Start, int64(p.Character)
	for at < line.End {
		columns, size := m.width(m.Source[at:])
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

func (m *mapper) textEdits(edits ...gofd.Edit) []protocol.TextEdit {
	result := make([]protocol.TextEdit, len(edits))
	for i, edit := range edits {
		result[i] = protocol.TextEdit{Range: m.toRange(edit.Span), NewText: m.WithLineEnds(edit.Text)}
	}
	return result
}

func (snap *snapshot) location(span gofd.Span) protocol.Location {
	return protocol.Location{URI: snap.uri, Range: snap.toRange(span)}
}
