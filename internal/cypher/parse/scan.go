package parse

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/gofd-lang/gofd/internal/cypher/ast"
)

// A scanner reads the tokens of any text. It gives the $ of a parameter as a Symbol.
type scanner struct {
	decoded
	at          int  // in the decoded text
	dollarJoins bool // a $ goes on a word even if that is a keyword

	token         Token
	fault         string // what is wrong with the token, if anything
	resumes       bool   // the token is a String that follows an expression, as in s'…} b'
	breaks        bool   // the token is a String that an expression follows, as in s'a {…'
	interpolation []hole // innermost last
}

// A hole is an expression in a string, which the scanner is inside.
type hole struct {
	quote  byte
	braces int // those open in the expression
}

func newScanner(text string) *scanner { return &scanner{decoded: decode(text)} }

// next moves to the next token, and reports whether there is one.
func (s *scanner) next() bool {
	s.skip(isBlank)
	if s.at == len(s.text) {
		return false
	}
	start := s.at
	s.fault, s.resumes, s.breaks = "", false, false
	s.token.Kind, s.token.Text = s.read()
	s.token.Span = ast.Span{Start: s.original(start), End: s.original(s.at)}
	return true
}

func (s *scanner) read() (Kind, string) {
	start := s.at
	r, size := utf8.DecodeRuneInString(s.text[start:])
	second := s.peek(1)
	switch {
	case r == '/' && (second == '/' || second == '*'):
		s.comment()
		return Comment, s.text[start:s.at]
	case r == '\'' || r == '"':
		s.at++
		return String, s.string(byte(r), false)
	case (r == 's' || r == 'S') && (second == '\'' || second == '"'):
		s.at += 2
		return String, s.string(second, true)
	case r == '`':
		return QuotedName, s.quotedName()
	case isDigit(s.peek(0)) || r == '.' && isDigit(second):
		s.number()
		return Number, s.text[start:s.at]
	case isWordStart(r):
		s.word()
		return Word, s.text[start:s.at]
	case len(s.interpolation) > 0 && (r == '{' || r == '}'):
		return s.braceInHole()
	}
	switch s.text[start:min(start+2, len(s.text))] {
	case "<>", "<=", ">=", "!=", "=~", "+=", "..", "::", "||":
		size = 2
	}
	s.at += size
	return Symbol, s.text[start:s.at]
}

// peek returns 0 beyond the end.
func (s *scanner) peek(ahead int) byte {
	if s.at+ahead >= len(s.text) {
		return 0
	}
	return s.text[s.at+ahead]
}

func (s *scanner) skip(ok func(rune) bool) {
	s.at = len(s.text) - len(strings.TrimLeftFunc(s.text[s.at:], ok))
}

func (s *scanner) unclosed(what string) {
	s.at, s.fault = len(s.text), "the "+what+" that starts here is never closed"
}

func (s *scanner) comment() {
	if s.peek(1) == '/' {
		s.skip(func(r rune) bool { return r != '\n' && r != '\r' })
		return
	}
	end := strings.Index(s.text[s.at+2:], "*/")
	if end < 0 {
		s.unclosed("comment")
		return
	}
	s.at += len("/*") + end + len("*/")
}

// string reads up to the closing quote, or to the brace before an expression.
func (s *scanner) string(quote byte, interpolated bool) string {
	start := s.at
	for s.at < len(s.text) {
		c := s.text[s.at]
		s.at++
		switch {
		case c == '\\':
			s.at++
		case c == quote:
			return unescape(s.text[start:s.at-1], interpolated)
		case c == '{' && interpolated:
			s.breaks = true
			s.interpolation = append(s.interpolation, hole{quote: quote})
			return unescape(s.text[start:s.at-1], interpolated)
		case c == '}' && interpolated:
			s.fault = `a brace in a string with expressions must be written \}`
		}
	}
	s.unclosed("string")
	return unescape(s.text[start:], interpolated)
}

func (s *scanner) braceInHole() (Kind, string) {
	last := len(s.interpolation) - 1
	h := &s.interpolation[last]
	s.at++
	switch {
	case s.text[s.at-1] == '{':
		h.braces++
		return Symbol, "{"
	case h.braces > 0:
		h.braces--
		return Symbol, "}"
	}
	s.resumes, s.interpolation = true, s.interpolation[:last]
	return String, s.string(h.quote, true)
}

func (s *scanner) quotedName() string {
	start := s.at + 1
	for s.peek(0) == '`' {
		end := strings.IndexByte(s.text[s.at+1:], '`')
		if end < 0 {
			s.unclosed("name in backticks")
			return s.text[start:]
		}
		s.at += end + 2
	}
	return strings.ReplaceAll(s.text[start:s.at-1], "``", "`")
}

// number takes in any letters that follow, as Neo4j does: 0x1F and 1st are each one token.
func (s *scanner) number() {
	digits := func(r rune) bool { return r >= '0' && r <= '9' || r == '_' }
	s.skip(digits)
	if s.peek(0) == '.' && isDigit(s.peek(1)) {
		s.at++
		s.skip(digits)
	}
	if (s.peek(0) == 'e' || s.peek(0) == 'E') && (s.peek(1) == '-' || s.peek(1) == '+') && digits(rune(s.peek(2))) {
		s.at += 2
	}
	s.skip(isWordPart)
}

func (s *scanner) word() {
	start := s.at
	s.skip(isWordPart)
	// Cypher 5 has a$b as one name, and Cypher 25 has LIMIT$n as a keyword and a parameter.
	if s.peek(0) == '$' && (s.dollarJoins || keyword(s.text[start:s.at]) == nil) {
		s.skip(func(r rune) bool { return r == '$' || isWordPart(r) })
	}
}

func isDigit(c byte) bool { return c >= '0' && c <= '9' }

// isBlank takes in the byte-order mark, which joining files leaves in the middle too.
func isBlank(r rune) bool {
	return unicode.IsSpace(r) || r >= 0x1C && r <= 0x1F || r == '\uFEFF' || r == '\u180E'
}

func isWordStart(r rune) bool {
	return r == '_' || unicode.IsLetter(r) || r >= utf8.RuneSelf && unicode.In(r, unicode.Nl, unicode.Pc, unicode.Sc, unicode.Other_ID_Start)
}

func isWordPart(r rune) bool {
	return isWordStart(r) || unicode.IsDigit(r) ||
		r >= utf8.RuneSelf && !isBlank(r) && unicode.In(r, unicode.Mn, unicode.Mc, unicode.Cf, unicode.Other_ID_Continue)
}
