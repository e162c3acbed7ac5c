package gofd

import (
	"errors"
	"slices"
	"strings"

	"github.com/gofd-lang/gofd/internal/codes"
)

// Format returns a schema in the canonical style, with the same meaning and
// comments. Every line ends as the first did. Formatting it again changes nothing.
//
// If the text has a syntax error or is past a limit, Format returns it as it
// is, with an error that gives the place and cause.
func Format(text string) (string, error) {
	f := Parse(text)
	if i := slices.IndexFunc(f.Diagnostics, Diagnostic.hidesText); i >= 0 {
		return text, f.asError(f.Diagnostics[i])
	}
	p := printer{file: f, comments: f.Comments}
	if strings.HasPrefix(text, byteOrderMark) {
		p.out.WriteString(byteOrderMark)
	}
	type item struct {
		span   Span
		pieces func() []piece
	}
	var items []item
	if f.Graph != nil {
		items = append(items, item{f.Graph.Span, f.graphPieces})
	}
	for _, s := range f.Statements {
		items = append(items, item{s.Span, func() []piece { return f.pieces(s) }})
	}
	named := f.typeNames()
	for _, d := range f.Declarations {
		items = append(items, item{d.Span, func() []piece { return f.declarationPieces(d, named) }})
	}
	slices.SortFunc(items, func(a, b item) int { return a.span.Start - b.span.Start })
	for _, item := range items {
		p.statement(item.span, item.pieces())
	}
	p.commentsBefore(len(text))
	if p.done > 0 {
		p.out.WriteByte('\n')
	}
	formatted := strings.ReplaceAll(p.out.String(), "\n", lineEnding(text))
	tooLong := func(s Span) bool { return s.End-s.Start > maxStatementSize }
	if len(formatted) > MaxFileSize || slices.ContainsFunc(split(formatted).statements, tooLong) {
		return text, errors.New("formatting would take the file or a statement past its size limit")
	}
	return formatted, nil
}

// hidesText reports whether a finding means that some text is not in the tree.
func (d Diagnostic) hidesText() bool { return d.Code == codes.Syntax || d.Code == codes.TooLarge }

// A printer writes statements and the comments between them, with \n for a line end.
type printer struct {
	file     *File
	out      strings.Builder
	comments []Span // not yet written
	done     int    // where the last thing written ends in the file
}

var toLineFeeds = strings.NewReplacer("\r\n", "\n", "\r", "\n")

func (f *File) comment(span Span) string {
	return toLineFeeds.Replace(strings.TrimRightFunc(f.slice(span), isSpace))
}

// write keeps a comment on the line of what it follows, and one of any number of blank lines.
func (p *printer) write(span Span, text string, isComment bool) {
	switch breaks := strings.Count(toLineFeeds.Replace(p.file.Text[p.done:span.Start]), "\n"); {
	case p.done == 0:
	case breaks == 0 && isComment:
		p.out.WriteByte(' ')
	case breaks <= 1:
		p.out.WriteByte('\n')
	default:
		p.out.WriteString("\n\n")
	}
	p.out.WriteString(text)
	p.done = span.End
}

func (p *printer) commentsBefore(offset int) {
	for ; len(p.comments) > 0 && p.comments[0].Start < offset; p.comments = p.comments[1:] {
		p.write(p.comments[0], p.file.comment(p.comments[0]), true)
	}
}

func (p *printer) statement(span Span, pieces []piece) {
	p.commentsBefore(span.Start)
	inside := p.file.commentsIn(span)
	p.comments = p.comments[len(inside):]
	p.write(span, wrap(p.file.withComments(pieces, inside)), false)
}

// withComments puts each comment before the next piece. None goes after the
// last piece, where an ignore could end up above the next statement.
func (f *File) withComments(pieces []piece, comments []Span) []piece {
	if len(comments) == 0 {
		return pieces
	}
	var all []piece
	mustBreak := false
	for i, next := range pieces {
		for ; len(comments) > 0 && (comments[0].Start < next.offset || i == len(pieces)-1); comments = comments[1:] {
			text := f.comment(comments[0])
			before := strings.TrimRightFunc(f.Text[:comments[0].Start], isSpace)
			mustBreak = mustBreak || endsLine(before, len(before)-1)
			all = append(all, piece{text: text, spaced: true, indent: max(next.indent, clauseIndent), mustBreak: mustBreak})
			mustBreak, next.spaced = isLineComment(text), true
		}
		next.mustBreak, mustBreak = next.mustBreak || mustBreak, false
		all = append(all, next)
	}
	return all
}
