// Package edit changes spans of a text, and leaves the rest as it is.
package edit

import (
	"cmp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/gofd-lang/gofd/internal/cypher/ast"
	"github.com/gofd-lang/gofd/internal/cypher/parse"
)

// An Edit puts a text in the place of a span, which may be empty.
type Edit struct {
	ast.Span
	Text string
}

// A Buffer collects the edits of a text. They must not overlap. Insertions at one place stay in their order.
type Buffer struct {
	Source string
	Edits  []Edit
}

// Of returns the text of a node as it was written.
func (b *Buffer) Of(n ast.Node) string { return b.Source[n.Range().Start:n.Range().End] }

// Replace adds an edit, with a blank where the text would run into a word beside it, as in WHERE(a).b.
func (b *Buffer) Replace(n ast.Node, text string) {
	span := n.Range()
	if text == b.Of(n) {
		return
	}
	if span.End > span.Start && joins(b.Source[:span.Start], text) {
		text = " " + text
	}
	if span.End > span.Start && joins(text, b.Source[span.End:]) {
		text += " "
	}
	b.Edits = append(b.Edits, Edit{span, text})
}

func joins(left, right string) bool {
	last, _ := utf8.DecodeLastRuneInString(left)
	first, _ := utf8.DecodeRuneInString(right)
	return unicode.In(last, inWord...) && unicode.In(first, inWord...)
}

var inWord = []*unicode.RangeTable{unicode.Letter, unicode.Number, unicode.Mark, unicode.Pc, unicode.Sc}

// Insert adds an edit that removes nothing.
func (b *Buffer) Insert(at int, text string) { b.Replace(ast.Span{Start: at, End: at}, text) }

// Delete adds an edit that leaves nothing.
func (b *Buffer) Delete(start, end int) { b.Replace(ast.Span{Start: start, End: end}, "") }

// Mark returns a point in time, for [Buffer.Take].
func (b *Buffer) Mark() int { return len(b.Edits) }

// Take returns the text of a node with the edits that it got since a mark, and forgets those.
func (b *Buffer) Take(mark int, n ast.Node) string {
	var inside []Edit
	rest := slices.DeleteFunc(b.Edits[mark:], func(e Edit) bool {
		if n.Range().Contains(e.Span) {
			inside = append(inside, e)
		}
		return n.Range().Contains(e.Span)
	})
	b.Edits = b.Edits[:mark+len(rest)]
	return apply(b.Source, n.Range(), inside)
}

// Wrap puts texts around a node, with the edits that it got since a mark.
func (b *Buffer) Wrap(mark int, n ast.Node, before, after string) {
	b.Replace(n, before+b.Take(mark, n)+after)
}

// String returns the text with all edits.
func (b *Buffer) String() string { return apply(b.Source, ast.Span{End: len(b.Source)}, b.Edits) }

func apply(source string, span ast.Span, edits []Edit) string {
	slices.SortStableFunc(edits, func(a, b Edit) int { return cmp.Or(a.Start-b.Start, a.End-b.End) })
	var out strings.Builder
	at := span.Start
	for _, e := range edits {
		out.WriteString(source[at:max(at, e.Start)])
		out.WriteString(e.Text)
		at = max(at, e.End)
	}
	return out.String() + source[at:span.End]
}

// Origin returns the offset in the source of one in the edited text. Within an edit, that is its start.
func (b *Buffer) Origin(offset int) int {
	shift := 0
	for _, e := range b.Edits {
		switch start := e.Start + shift; {
		case offset < start:
			return offset - shift
		case offset < start+len(e.Text):
			return e.Start
		}
		shift += len(e.Text) - (e.End - e.Start)
	}
	return min(offset-shift, len(b.Source))
}

// Find returns the first symbol or word between two offsets that is the one given, or an empty span at the second.
func (b *Buffer) Find(start, end int, text string) ast.Span {
	for _, t := range parse.Tokens(b.Source[start:end]) {
		if (t.Kind == parse.Symbol || t.Kind == parse.Word) && strings.EqualFold(t.Text, text) {
			return ast.Span{Start: start + t.Start, End: start + t.End}
		}
	}
	return ast.Span{Start: end, End: end}
}

// Blanks returns where the spaces and tabs before an offset start.
func (b *Buffer) Blanks(offset int) int { return len(strings.TrimRight(b.Source[:offset], " \t")) }

// DeleteItems removes some items of a list, each with the separator on one side. If none would stay, it removes none.
func DeleteItems[T ast.Node](b *Buffer, items []T, gone func(T) bool) {
	first := slices.IndexFunc(items, func(item T) bool { return !gone(item) })
	if first < 0 {
		return
	}
	b.Delete(items[0].Range().Start, items[first].Range().Start)
	for i := first + 1; i < len(items); i++ {
		if gone(items[i]) {
			b.Delete(items[i-1].Range().End, items[i].Range().End)
		}
	}
}
