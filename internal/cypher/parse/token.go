package parse

import "github.com/gofd-lang/gofd/internal/cypher/ast"

// A Kind is the kind of a token.
type Kind int

// The kinds.
const (
	Word       Kind = iota // a keyword, or a name without backticks
	QuotedName             // a name in backticks
	String                 // also each stretch of text in s'a {x} b', whose expressions are tokens of their own
	Number
	Parameter
	Symbol // an operator such as <=, or any other character; an arrow is one for each of its characters
	Comment
)

// A Token is a word, a literal, a symbol or a comment.
type Token struct {
	ast.Span
	Kind Kind
	Text string // without quotes, backticks, escapes and the $ of a parameter
}

// Tokens returns the tokens of any text. A string, name or comment that is never closed runs to the end.
func Tokens(text string) []Token {
	var tokens []Token
	for s := newScanner(text); s.next(); {
		t := s.token
		if last := len(tokens) - 1; last >= 0 && completesParameter(tokens[last], t) {
			tokens[last] = Token{ast.Span{Start: tokens[last].Start, End: t.End}, Parameter, t.Text}
			continue
		}
		tokens = append(tokens, t)
	}
	return tokens
}

func completesParameter(before, t Token) bool {
	return before.isSymbol("$") && (t.Kind == Word || t.Kind == QuotedName || t.Kind == Number)
}

func (t Token) isSymbol(text string) bool { return t.Kind == Symbol && t.Text == text }
