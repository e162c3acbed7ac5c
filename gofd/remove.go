package gofd

import (
	"slices"
	"strings"
)

// RemoveStatement returns the edits that take a statement out of the file, with
// its lines if nothing else is on them. Its comments go too, since they would
// seem to be about the next one: its ignores, and those inside it, at the end
// of its line and on the lines right above it.
func (f *File) RemoveStatement(s *Statement) []Edit {
	span, above := s.Span, f.commentsAbove(s)
	if _, sharesLine := f.after(s); !sharesLine {
		span.End = f.endOfTrailingComments(span.End)
	}
	for _, ignore := range f.ignoresOf(s) {
		if ignore.Span.Start < s.Span.Start && !slices.Contains(above, ignore.Span) {
			above = append(above, ignore.Span)
		}
		span.End = max(span.End, ignore.Span.End)
	}
	slices.SortFunc(above, func(a, b Span) int { return a.Start - b.Start })
	var edits []Edit
	for _, comment := range above {
		edits = append(edits, f.RemoveComment(comment)...)
	}
	if !f.shieldsNext(s) {
		return append(edits, f.erase(span))
	}
	text := ";"
	if rest := skipSpaces(f.Text, span.End); !endsLine(f.Text, rest) {
		// What follows keeps its indentation, which decides where its statement ends.
		text, span.End = text+lineEnding(f.Text)+f.indent(rest), rest
	}
	return append(edits, Edit{span, text})
}

// commentsAbove returns the comments that have the lines right above s to
// themselves, if s has its own too. One that is indented further continues what is above it.
func (f *File) commentsAbove(s *Statement) (above []Span) {
	startsLine := func(offset int) bool { return skipSpaces(f.Text, f.lineStart(offset)) == offset }
	if _, sharesLine := f.after(s); sharesLine || !startsLine(s.Span.Start) {
		return nil
	}
	next, depth := s.Span.Start, s.Span.Start-f.lineStart(s.Span.Start)
	for _, comment := range slices.Backward(f.commentsIn(Span{0, s.Span.Start})) {
		end := skipSpaces(f.Text, comment.End)
		touches := endsLine(f.Text, end) && end+len(lineEnding(f.Text[end:])) == f.lineStart(next)
		if !touches || !startsLine(comment.Start) || comment.Start-f.lineStart(comment.Start) > depth {
			break
		}
		above, next = append(above, comment), comment.Start
	}
	return above
}

// endOfTrailingComments returns the end of the comments that follow an offset up to the end of a line.
func (f *File) endOfTrailingComments(offset int) int {
	end := offset
	for _, comment := range f.commentsIn(Span{offset, len(f.Text)}) {
		if comment.Start != skipSpaces(f.Text, end) {
			break
		}
		end = comment.End
	}
	if !endsLine(f.Text, skipSpaces(f.Text, end)) {
		return offset
	}
	return end
}

// shieldsNext reports whether the bounds of the next statement rest on the semicolon that ends s.
func (f *File) shieldsNext(s *Statement) bool {
	next, sharesLine := f.after(s)
	if f.Text[s.Span.End-1] != ';' || next == len(f.Text) {
		return false
	}
	deeper := indentation(f.indent(next)) - indentation(f.indent(s.Span.Start))
	return continues(f.Text[next:]) || deeper > 0 || sharesLine && deeper < 0
}

func (f *File) ignoresOf(s *Statement) []Ignore {
	from, _ := slices.BinarySearchFunc(f.Ignores, s.Span.Start, func(i Ignore, offset int) int { return i.Span.Start - offset })
	to := from
	for from > 0 && f.Ignores[from-1].Statement == s {
		from--
	}
	for to < len(f.Ignores) && f.Ignores[to].Statement == s {
		to++
	}
	return f.Ignores[from:to]
}

// RemoveComment returns the edits that take out one of the file's line
// comments, with its line if nothing else is on it.
func (f *File) RemoveComment(comment Span) []Edit {
	return []Edit{f.erase(comment)}
}

// RemoveReference returns the edits that take a reference, and a comma, out of
// the determinant or the dependents of a statement without syntax errors. Comments stay.
//
// The edits for several references can be applied together, except that those
// for the first two of a list overlap, since both want the same comma.
func (f *File) RemoveReference(s *Statement, reference Reference) []Edit {
	list := s.Determinant
	if !slices.Contains(list, reference) {
		list = s.Dependents
	}
	spans := make([]Span, len(list))
	for i, r := range list {
		spans[i] = r.Span
	}
	return f.removeItem(s, spans, slices.Index(list, reference))
}

// RemoveLiteral is [File.RemoveReference] for a literal and an AND. The only
// condition takes its WHERE along. There are no edits for the only literal of a requirement.
func (f *File) RemoveLiteral(s *Statement, literal Equality) []Edit {
	list := s.Where
	if !slices.Contains(list, literal) {
		if list = s.Require; len(list) == 1 {
			return nil
		}
	}
	var spans []Span
	if len(list) == 1 {
		spans = append(spans, s.Paths[len(s.Paths)-1].Span)
	}
	for _, e := range list {
		spans = append(spans, e.Span)
	}
	return f.removeItem(s, spans, slices.Index(spans, literal.Span))
}

// removeItem takes out one of a list, with what stands between it and a neighbour.
func (f *File) removeItem(s *Statement, list []Span, i int) []Edit {
	if i < 0 {
		return nil
	}
	span := list[i]
	var text string
	switch {
	case i > 0:
		span.Start = list[i-1].End
	case len(list) > 1:
		span.End = list[1].Start
		if identifierLength(f.Text[span.Start-1:span.Start]) > 0 {
			text = " " // as in WHERE'a' = x.k
		}
	default:
		span.End = skipSpaces(f.Text, span.End)
	}
	comments := f.commentsIn(span)
	anchor := len(comments) > 0 && f.endHoldsIgnore(s)
	for j, comment := range comments {
		if text != "" && !strings.HasSuffix(text, " ") || j == 0 && i > 0 {
			text += " "
		}
		text += f.slice(comment)
		lastOnLine := !anchor && j == len(comments)-1 && i == len(list)-1 && endsLine(f.Text, skipSpaces(f.Text, span.End))
		if isLineComment(f.slice(comment)) && !lastOnLine {
			text += lineEnding(f.Text) + f.continuationIndent(s.Span, span.End)
		}
	}
	if i > 0 && identifierLength(f.Text[span.End:]) > 0 {
		text += " " // as in x.`k`AS
	}
	edits := []Edit{{span, text}}
	if anchor {
		edits = append(edits, Edit{Span{s.Span.End, s.Span.End}, ";"})
	}
	if next, shared := f.after(s); shared && f.lineStart(span.Start) != f.lineStart(span.End) {
		// Joining lines must not change the indentation of the next statement.
		edits = append(edits, Edit{Span{s.Span.End, skipSpaces(f.Text, s.Span.End)}, lineEnding(f.Text) + f.indent(next)})
	}
	return edits
}

// after returns where the statement after s starts, and whether that is on the last line of s.
func (f *File) after(s *Statement) (next int, sharesLine bool) {
	next = nextToken(f.Text, s.Span.End)
	return next, next < len(f.Text) && f.codeLineStart(next) < s.Span.End
}

// endHoldsIgnore reports whether an ignore could end up below the statement, and
// so pass to the next, if the statement's last dependents or literals went.
func (f *File) endHoldsIgnore(s *Statement) bool {
	var first, last Span
	if n := len(s.Require); n > 0 {
		first, last = s.Require[0].Span, s.Require[n-1].Span
	} else if len(s.Dependents) > 0 {
		first, last = s.Dependents[0].Span, s.Dependents[len(s.Dependents)-1].Span
	}
	ignores := f.ignoresOf(s)
	return len(ignores) > 0 && ignores[len(ignores)-1].Span.Start > first.Start && s.Span.End == last.End
}

func isLineComment(comment string) bool { return strings.HasPrefix(comment, "//") }

func endsLine(text string, offset int) bool {
	return offset == len(text) || text[offset] == '\n' || text[offset] == '\r'
}

// erase removes a span and the spaces that it would leave stranded.
func (f *File) erase(span Span) Edit {
	end := skipSpaces(f.Text, span.End)
	if !endsLine(f.Text, end) {
		return Edit{Span: Span{span.Start, end}}
	}
	lineStart := f.lineStart(span.Start)
	if skipSpaces(f.Text, lineStart) == span.Start {
		if end < len(f.Text) {
			end += len(lineEnding(f.Text[end:]))
		}
		return Edit{Span: Span{lineStart, end}}
	}
	return Edit{Span: Span{len(strings.TrimRightFunc(f.Text[:span.Start], isSpace)), end}}
}

// indent returns the spaces that start the line of an offset.
func (f *File) indent(offset int) string {
	start := f.codeLineStart(offset)
	return f.Text[start:skipSpaces(f.Text, start)]
}

func (f *File) codeLineStart(offset int) int {
	if i, _ := slices.BinarySearch(f.codeLines, offset+1); i > 0 {
		return f.codeLines[i-1]
	}
	return f.lineStart(0)
}

// continuationIndent is that of an offset's line, if it is enough to continue the statement.
func (f *File) continuationIndent(statement Span, offset int) string {
	first, own := f.indent(statement.Start), f.indent(offset)
	if indentation(own) > indentation(first) {
		return own
	}
	return first + "  "
}
