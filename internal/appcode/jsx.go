package appcode

import "strings"

// jsx reads the element that may start at a less-than sign. Its text has no tokens, so a quote or a slash there opens nothing.
// If it is none, such as a type in TypeScript, the source stays as it was.
func (s *source) jsx(at int, tokens []token) ([]token, int, bool) {
	if s.noElement[at] {
		return tokens, at, false
	}
	before := *s
	if with, end := s.element(at, tokens); end > 0 {
		return with, end, true
	}
	s.inner, s.comments, s.fault = before.inner, before.comments, before.fault
	return tokens, at, false
}

// element returns the place after one, or 0.
func (s *source) element(start int, tokens []token) (_ []token, end int) {
	if s.depth == maxDepth || s.noElement[start] {
		return nil, 0
	}
	s.depth++
	defer func() { s.depth, s.noElement[start] = s.depth-1, end == 0 }()
	name := s.text[start+1 : start+1+tagNameLength(s.text[start+1:])]
	if name == "" && !strings.HasPrefix(s.text[start:], "<>") {
		return nil, 0
	}
	tokens, at := s.attributes(start+1+len(name), append(tokens, symbolAt(start)))
	if at > 0 && s.text[at] == '/' {
		return append(tokens, symbolAt(at+1)), at + 2
	}
	if at == 0 {
		return nil, 0
	}
	for tokens, at = append(tokens, symbolAt(at)), at+1; at > 0; {
		n := strings.IndexAny(s.text[at:], "<>{}")
		if n < 0 {
			break
		}
		switch at += n; {
		case strings.HasPrefix(s.text[at:], "</"):
			closed, _, ok := strings.Cut(s.text[at+2:], ">")
			if !ok || strings.TrimSpace(closed) != name {
				return nil, 0
			}
			return append(tokens, symbolAt(at+2+len(closed))), at + 3 + len(closed)
		case s.text[at] == '<':
			tokens, at = s.element(at, tokens)
		case s.text[at] == '{':
			tokens, at = s.braced(at, tokens)
		default:
			return nil, 0
		}
	}
	return nil, 0
}

// attributes returns the place of the > or /> that ends a tag, or 0.
func (s *source) attributes(at int, tokens []token) ([]token, int) {
	if strings.HasPrefix(s.text[at:], "<") { // the arguments of a generic component
		for depth := 0; at < len(s.text); {
			depth += strings.Count(s.text[at:at+1], "<") - strings.Count(s.text[at:at+1], ">")
			if at++; depth == 0 {
				break
			}
		}
	}
	for at > 0 && at < len(s.text) {
		c, rest := s.text[at], s.text[at:]
		switch n := tagNameLength(rest); {
		case c <= ' ':
			at++
		case c == '>' || strings.HasPrefix(rest, "/>"):
			return tokens, at
		case c == '/' && s.commentEnd(at) > at:
			s.comments = append(s.comments, span{at, s.commentEnd(at)})
			at = s.commentEnd(at)
		case c == '{':
			tokens, at = s.braced(at, tokens)
		case c == '"' || c == '\'':
			l := s.literal(quoting{quote: rest[:1], multiline: true}, at, at+1)
			if l == nil {
				return nil, 0
			}
			l.quoting, _ = opensPlain(rest) // as the writer reads it back
			tokens, at = append(tokens, token{span: l.span, literal: l, partner: -1}), l.end
		case c == '=' || n > 0:
			tokens, at = append(tokens, token{span: span{at, at + max(1, n)}, partner: -1}), at+max(1, n)
		default:
			return nil, 0
		}
	}
	return nil, 0
}

// braced reads the code between braces, and returns the place after them, or 0.
func (s *source) braced(at int, tokens []token) ([]token, int) {
	open := len(tokens)
	tokens, at = s.code(at+1, append(tokens, symbolAt(at)), true)
	if at >= len(s.text) {
		return nil, 0
	}
	tokens = append(tokens, symbolAt(at))
	tokens[open].partner, tokens[len(tokens)-1].partner = int32(len(tokens)-1), int32(open)
	return tokens, at + 1
}

func symbolAt(at int) token { return token{span: span{at, at + 1}, partner: -1} }

func tagNameLength(text string) (n int) {
	for n < len(text) && (isWordByte(text[n]) || strings.IndexByte("$.:-", text[n]) >= 0) {
		n++
	}
	return n
}
