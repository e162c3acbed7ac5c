package parse

import (
	"strings"

	"github.com/gofd-lang/gofd/internal/cypher/ast"
)

// A Piece is a statement of a script, from its first token to its last, without the semicolon.
type Piece struct {
	ast.Span
	Lead  int  // where the blanks and comments before it start; a comment on the line of the previous semicolon is not its own
	Shell bool // it is a command of cypher-shell or the Browser, such as :param
}

// Split cuts a script into its statements, and leaves out empty ones.
//
// A shell command ends with its line, unless a bracket is open. The prefix :auto is no command: it lies
// between the Lead and the Start of its query. After a string or a comment that is never closed, the rest is one piece.
func Split(text string) []Piece {
	p := splitter{text: text}
	for s := newScanner(text); s.next(); {
		p.take(s.token, s.fault != "")
	}
	p.finish(len(text))
	return p.pieces
}

type splitter struct {
	text   string
	pieces []Piece

	piece    Piece // the one being read
	tokens   int   // how many it has
	brackets int   // how many are open in it
	last     int   // the end of the last token or comment
	trailing bool  // the line on which the previous piece ended goes on
}

func (p *splitter) take(t Token, faulty bool) {
	if strings.ContainsAny(p.text[p.last:t.Start], "\r\n") {
		if p.piece.Shell && p.brackets <= 0 {
			p.finish(p.last)
		}
		p.trailing = false
	}
	p.last = t.End
	switch {
	case t.Kind == Comment && !faulty:
		if p.trailing {
			p.piece.Lead = t.End
		}
	case t.isSymbol(";"):
		p.finish(t.End)
	case p.piece.Shell && p.tokens == 1 && t.Kind == Word && strings.EqualFold(t.Text, "auto"):
		p.piece.Shell, p.tokens = false, 0
	default:
		p.extend(t)
	}
}

func (p *splitter) extend(t Token) {
	if p.tokens == 0 {
		p.piece.Start, p.piece.Shell = t.Start, t.isSymbol(":")
	}
	p.piece.End, p.trailing = t.End, false
	p.tokens++
	if t.Kind == Symbol {
		switch t.Text {
		case "(", "[", "{":
			p.brackets++
		case ")", "]", "}":
			p.brackets--
		}
	}
}

func (p *splitter) finish(lead int) {
	if p.tokens > 0 {
		p.pieces = append(p.pieces, p.piece)
	}
	p.piece, p.tokens, p.brackets, p.trailing = Piece{Lead: lead}, 0, 0, true
}
