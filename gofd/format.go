package gofd

import (
	"errors"
	"slices"
	"strings"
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
	graph := f.Graph
	for _, s := range f.Statements {
		if graph != nil && graph.Span.Start < s.Span.Start {
			p.statement(graph.Span, f.graphPieces())
			graph = nil
		}
		p.statement(s.Span, f.pieces(s))
	}
	if graph != nil {
		p.statement(graph.Span, f.graphPieces())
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
func (d Diagnostic) hidesText() bool { return d.Code == codeSyntax || d.Code == codeTooLarge }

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
			all = append(all, piece{text: text, spaced: true, indent: next.indent, mustBreak: mustBreak})
			mustBreak, next.spaced = isLineComment(text), true
		}
		next.mustBreak, mustBreak = mustBreak, false
		all = append(all, next)
	}
	return all
}

func (f *File) graphPieces() []piece {
	path := f.Graph.Path
	literal := f.slice(path.Span)
	if literal[0] != '"' {
		literal = `"` + strings.NewReplacer(`\`, `\\`, `"`, `\"`).Replace(path.Text) + `"`
	}
	return []piece{
		{text: "graph", offset: f.Graph.Span.Start},
		{text: literal, offset: path.Span.Start, spaced: true, indent: clauseIndent},
	}
}

func (f *File) pieces(s *Statement) []piece {
	var pieces []piece
	if s.Name.Text != "" {
		pieces = append(pieces, piece{text: QuoteName(s.Name.Text) + ":", offset: s.Span.Start})
	}
	for i, path := range s.Paths {
		if i > 0 {
			pieces[len(pieces)-1].text += ","
		}
		first := len(pieces)
		for _, element := range path.Elements {
			pieces = appendElement(pieces, element)
		}
		pieces[first].spaced, pieces[first].joint, pieces[first].indent = true, betweenItems, clauseIndent
	}
	end := s.Paths[len(s.Paths)-1].Span.End
	clause := func(text string, references []Reference) {
		start := nextToken(f.Text, end)
		pieces = append(pieces, piece{text: text, offset: start, spaced: true, joint: betweenClauses, indent: clauseIndent})
		end = start + len(text)
		for i, r := range references {
			next := piece{text: refString(r.Variable.Text, r.Key.Text), offset: r.Span.Start, spaced: true, indent: referenceIndent}
			if i > 0 {
				pieces[len(pieces)-1].text += ","
				next.joint = betweenItems
			}
			pieces, end = append(pieces, next), r.Span.End
		}
	}
	clause("::", s.Determinant)
	clause("=>", s.Dependents)
	var names []string
	if s.As.Text != "" {
		names = append(names, "AS", QuoteName(s.As.Text))
	}
	if s.Via.Text != "" {
		names = append(names, "VIA", QuoteName(s.Via.Text))
	}
	if names != nil {
		clause(strings.Join(names, " "), nil)
	}
	return pieces
}

// appendElement makes a piece of each key after the first, so that a long list can wrap.
func appendElement(pieces []piece, element Element) []piece {
	object := Object{Variable: element.Variable.Text}
	for _, label := range element.Labels {
		object.Labels = append(object.Labels, label.Text)
	}
	keys := element.Keys
	if len(keys) > 0 {
		object.Keys, keys = []string{keys[0].Text}, keys[1:]
	}
	inside := object.inside()
	opening, closing := brackets(element.Direction, inside == "")
	head := piece{text: opening + inside, offset: element.Span.Start, indent: pathIndent}
	if element.Direction != NoDirection {
		head.joint = beforeEdge
	}
	pieces = append(pieces, head)
	for _, key := range keys {
		pieces = append(pieces, piece{text: "&" + QuoteName(key.Text), offset: key.Span.Start, joint: beforeKey, indent: pathIndent})
	}
	pieces[len(pieces)-1].text += closing
	return pieces
}
