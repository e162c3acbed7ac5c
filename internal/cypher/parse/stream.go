package parse

import "github.com/antlr4-go/antlr/v4"

// A stream gives lexemes to the parser, and a hint before one where it is offered.
//
// Place 2i+1 is the lexeme at i, and place 2i is the hint before it.
type stream struct {
	antlr.TokenStream // nil: the parser calls only the methods below

	lexemes  lexemes
	place    int
	furthest int // the index of the last lexeme that the parser has looked at
	steps    int // how many more it may take, ahead or for good

	hint   *lexeme
	hinted int // the index of the lexeme that the hint is for
}

// A parser needs two or three steps for a token. This keeps its time linear whatever the text.
const (
	stepsPerToken = 12
	spareSteps    = 4000
)

func newStream(l lexemes) *stream {
	return &stream{lexemes: l, place: 1, hinted: -1, steps: stepsPerToken*len(l) + spareSteps}
}

func (s *stream) index() int { return s.place / 2 }

func (s *stream) offer(hint int) {
	s.hint = &lexeme{Token: s.lexemes[s.index()].Token, terminal: terminal{kind: hint}}
	s.hinted = s.index()
	s.place--
}

func (s *stream) current() *lexeme {
	if s.place%2 == 0 {
		return s.hint
	}
	return &s.lexemes[s.index()]
}

// LT is only ever asked for the current token and the one before it.
func (s *stream) LT(k int) antlr.Token {
	if k < 0 {
		return token{s.lexemes.at(s.index() - 1)}
	}
	return token{s.current()}
}

func (s *stream) LA(int) int { return s.current().kind }

func (s *stream) Consume() {
	s.place += 1 + s.place%2
	s.furthest = max(s.furthest, s.index())
	s.steps--
	if s.steps < 0 {
		panic(&Error{Offset: s.current().Start, Limit: true,
			Message: "the query can be read in too many ways here; put backticks around names that are also keywords"})
	}
}

func (s *stream) Get(place int) antlr.Token { return token{s.lexemes.at(place / 2)} }
func (s *stream) Index() int                { return s.place }
func (s *stream) Seek(place int)            { s.place = place }
func (s *stream) Mark() int                 { return 0 }
func (s *stream) Release(int)               {}

// A token shows a lexeme to ANTLR, which asks only for its type.
type token struct{ *lexeme }

func (t token) GetTokenType() int                         { return t.kind }
func (t token) GetStart() int                             { return t.Start }
func (t token) GetStop() int                              { return t.End - 1 }
func (t token) GetText() string                           { return t.Text }
func (t token) String() string                            { return t.Text }
func (token) GetSource() *antlr.TokenSourceCharStreamPair { return nil }
func (token) GetTokenSource() antlr.TokenSource           { return nil }
func (token) GetInputStream() antlr.CharStream            { return nil }
func (token) GetChannel() int                             { return antlr.TokenDefaultChannel }
func (token) GetLine() int                                { return 0 }
func (token) GetColumn() int                              { return 0 }
func (token) GetTokenIndex() int                          { return 0 }
func (token) SetTokenIndex(int)                           {}
func (token) SetText(string)                              {}
