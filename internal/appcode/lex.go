package appcode

import (
	"slices"
	"strings"
)

type token struct {
	span
	literal *literal
	partner int32 // the index of the bracket that pairs with it, or -1
	inside  bool  // brackets
	first   bool  // on its line
}

type literal struct {
	quoting
	span      // with its prefix and quotes
	body span // between them
	gaps []span
}

// A source is a program's text in tokens.
type source struct {
	*language
	text     string
	tokens   []token
	inner    [][]token // those in the holes of literals
	comments []span
	fault    string // what is never closed
	faultAt  int
	depth    int
	// noElement has the less-than signs that were tried as JSX in vain.
	noElement map[int]bool
}

// maxDepth is how deep literals may lie in each other's holes.
const maxDepth = 100

func lex(l *language, text string) *source {
	s := &source{language: l, text: text, noElement: map[int]bool{}}
	s.tokens, _ = s.code(0, make([]token, 0, len(text)/5), false)
	return s
}

// at returns the text of a token, or "" if there is none.
func (s *source) at(i int) string {
	if i < 0 || i >= len(s.tokens) {
		return ""
	}
	return s.text[s.tokens[i].start:s.tokens[i].end]
}

func (s *source) is(i int, texts ...string) bool { return slices.Contains(texts, s.at(i)) }

func (s *source) isName(i int) bool { return nameLength(s.at(i)) > 0 && !s.isLiteral(i) }

func (s *source) isLiteral(i int) bool {
	return i >= 0 && i < len(s.tokens) && s.tokens[i].literal != nil
}

// past returns the index after a token, or after the bracket that closes it.
func (s *source) past(i int) int { return max(i, int(s.tokens[i].partner)) + 1 }

func (s *source) fail(what string, at int) {
	if s.fault == "" {
		s.fault, s.faultAt = what, at
	}
}

// code reads tokens up to the end of the text or, in a hole, of its expression.
func (s *source) code(at int, tokens []token, inHole bool) ([]token, int) {
	var open []int
	first := false
	for at < len(s.text) {
		c, rest := s.text[at], s.text[at:]
		switch {
		case c <= ' ':
			first = first || c == '\n' || c == '\r'
			at++
			continue
		case c == '\\' && run(rest[1:], lineEnds) > 0:
			at += 1 + run(rest[1:], lineEnds)
			continue
		case c == s.comment[0] || at == 0:
			if end := s.commentEnd(at); end > at {
				s.comments = append(s.comments, span{at, end})
				at = end
				continue
			}
		}
		if inHole && len(open) == 0 && (c == '}' || c == ':' && (s.language == python || s.language == cSharp)) {
			break
		}
		if c == '<' && s.language == javaScript && s.expectsValue(tokens) {
			if with, end, ok := s.jsx(at, tokens); ok {
				tokens, at, first = with, end, false
				continue
			}
		}
		t := s.token(at, tokens)
		t.first, t.inside, first = first, len(open) > 0, false
		switch last := len(open) - 1; {
		case c == '(' || c == '[' || c == '{':
			open = append(open, len(tokens))
		case (c == ')' || c == ']' || c == '}') && last >= 0:
			t.partner, tokens[open[last]].partner = int32(open[last]), int32(len(tokens))
			open = open[:last]
		}
		tokens, at = append(tokens, t), t.end
	}
	return tokens, at
}

func (s *source) commentEnd(at int) int {
	rest := s.text[at:]
	if strings.HasPrefix(rest, s.comment) || strings.HasPrefix(rest, "#!") {
		return lineEnd(s.text, at)
	}
	if s.comment != "//" || !strings.HasPrefix(rest, "/*") {
		return at
	}
	for i, depth := 2, 1; i+1 < len(rest); i++ {
		if rest[i] == '*' && rest[i+1] == '/' {
			if i, depth = i+1, depth-1; depth == 0 {
				return at + i + 1
			}
		} else if s.language == kotlin && rest[i] == '/' && rest[i+1] == '*' {
			i, depth = i+1, depth+1
		}
	}
	s.fail("comment", at)
	return len(s.text)
}

func (s *source) token(at int, before []token) token {
	rest := s.text[at:]
	t := token{span: span{at, at + max(1, wordLength(rest))}, partner: -1}
	if q, n := s.opens(rest); n > 0 {
		if l := s.literal(q, at, at+n); l != nil {
			t.span, t.literal = l.span, l
		} else if q.multiline || s.language != javaScript || clause.MatchString(s.text[at:lineEnd(s.text, at)]) {
			s.fail("string", at) // but the text of JSX may have a lone quote
			t.end = map[bool]int{false: lineEnd(s.text, at), true: len(s.text)}[q.multiline]
		}
		return t
	}
	switch c := rest[0]; {
	case c == '/' && s.language == javaScript && s.expectsValue(before):
		t.end = at + regexpLength(rest)
	case c == '`' && s.language == kotlin, c == '#' && s.language == cSharp: // a name in backticks, or a directive
		t.end = lineEnd(s.text, at)
		if i := strings.IndexByte(s.text[at+1:t.end], '`'); c == '`' && i >= 0 {
			t.end = at + i + 2
		}
	case len(rest) > 1 && (rest[1] == '=' && strings.IndexByte("+:=!<>", c) >= 0 || (c == '+' || c == '-') && rest[1] == c):
		t.end++
	}
	return t
}

// expectsValue tells a regular expression from a division by what comes before it.
func (s *source) expectsValue(before []token) bool {
	if len(before) == 0 {
		return true
	}
	t := before[len(before)-1]
	last := s.text[t.start:t.end]
	if last == ")" && t.partner > 0 {
		t = before[t.partner-1]
		return slices.Contains([]string{"if", "while", "for"}, s.text[t.start:t.end])
	}
	if n := len(before); n > 1 {
		switch previous := before[n-2]; {
		case s.text[previous.start:previous.end] == "." && nameLength(last) > 0: // a member with the name of a keyword
			return false
		case last == "!" && previous.end == t.start: // TypeScript's, after a value
			return s.expectsValue(before[:n-1])
		}
	}
	return t.literal == nil && last != "++" && last != "--" && strings.ContainsAny(last[:1], "(,=:[!&|?{;+-*%>") ||
		slices.Contains([]string{"return", "typeof", "case", "yield", "await", "else", "default", "of", "in"}, last)
}

// regexpLength returns 1 for a slash that none closes on its line.
func regexpLength(text string) int {
	inClass := false
	for i := 1; i < len(text) && text[i] != '\n'; i++ {
		switch c := text[i]; {
		case c == '\\':
			i++
		case c == '[' || c == ']':
			inClass = c == '['
		case c == '/' && !inClass:
			return i + 1
		}
	}
	return 1
}

// literal returns nil if it is never closed.
func (s *source) literal(q quoting, start, body int) *literal {
	l := &literal{quoting: q, span: span{start: start}, body: span{start: body}}
	for at := body; at < len(s.text); {
		c, rest := s.text[at], s.text[at:]
		switch {
		case c == '\\' && (q.escapes || q.guards):
			at += s.guarded(q, rest)
		case c == q.quote[0] && q.doubles && run(rest, q.quote) > 1:
			at += 2
		case c == q.quote[0] && strings.HasPrefix(rest, q.quote):
			if s.language == kotlin && q.multiline {
				at += run(rest, `"`) - 3 // the last three close it
			}
			l.body.end, l.end = at, at+len(q.quote)
			return l
		case (c == '\n' || c == '\r') && !q.multiline:
			return nil
		case q.holes != noHoles && (c == '{' || c == '$'):
			at = s.gap(l, at)
		default:
			at++
		}
	}
	return nil
}

// guarded returns how many bytes a backslash takes with it.
func (s *source) guarded(q quoting, text string) int {
	switch {
	case strings.HasPrefix(text, "\\\r\n"):
		return 3
	case q.holes == braces && run(text[1:], "{}") > 0:
		return 1
	case s.language == python && q.escapes && strings.HasPrefix(text, `\N{`):
		return 3
	}
	return 2
}

// gap reads the hole that may start at a brace or a dollar, and returns where the literal goes on.
func (s *source) gap(l *literal, at int) int {
	isBrace := s.text[at] == '{'
	n := run(s.text[at:], s.text[at:at+1])
	end := at + n
	if isBrace != (l.holes == braces || l.holes == rawBraces) || n < l.marks || l.holes == braces && n%2 == 0 {
		return end
	}
	start := end - l.marks
	switch rest := s.text[end:]; {
	case isBrace:
		end = s.expression(end) + l.marks
	case strings.HasPrefix(rest, "{"):
		end = s.expression(end+1) + 1
	case l.holes == dollars && nameLength(rest) > 0:
		end += nameLength(rest)
		s.inner = append(s.inner, []token{{span: span{at + n, end}, partner: -1}})
	default:
		return end
	}
	l.gaps = append(l.gaps, span{start, end})
	return end
}

// expression returns the place of the brace that closes a hole.
func (s *source) expression(at int) int {
	if s.depth == maxDepth {
		return len(s.text)
	}
	s.depth++
	tokens, at := s.code(at, nil, true)
	s.depth--
	s.inner = append(s.inner, tokens)
	for open := 0; at < len(s.text) && (s.text[at] != '}' || open > 0); at++ { // the format after a colon
		open += strings.Count(s.text[at:at+1], "{") - strings.Count(s.text[at:at+1], "}")
	}
	return at
}
