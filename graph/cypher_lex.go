package graph

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf16"
	"unicode/utf8"
)

type tokenKind int

const (
	tokenEnd tokenKind = iota
	tokenWord
	tokenQuotedName
	tokenString
	tokenNumber
	tokenSymbol
)

type token struct {
	kind tokenKind
	text string // without quotes and escapes
	line int
}

// A cypherLexer holds the current token. After its first error it holds the
// end of the text, so that a parser need not check for one at each step.
type cypherLexer struct {
	token
	rest     string
	restLine int
	err      error
}

func (x *cypherLexer) fail(err error) {
	if x.err == nil {
		x.err = atLine(x.line, err)
	}
	x.kind, x.text, x.rest = tokenEnd, "", ""
}

func (x *cypherLexer) take(n int) string {
	text := x.rest[:n]
	x.rest, x.restLine = x.rest[n:], x.restLine+strings.Count(text, "\n")
	return text
}

func (x *cypherLexer) takeWhile(ok func(rune) bool) string {
	return x.take(len(x.rest) - len(strings.TrimLeftFunc(x.rest, ok)))
}

func (x *cypherLexer) skipBlanks() {
	for {
		// Joining files leaves their byte-order marks in the middle.
		x.takeWhile(func(r rune) bool { return unicode.IsSpace(r) || r == '\uFEFF' })
		x.line = x.restLine
		switch {
		case strings.HasPrefix(x.rest, "//"):
			x.takeWhile(func(r rune) bool { return r != '\n' && r != '\r' })
		case !strings.HasPrefix(x.rest, "/*"):
			return
		case strings.Contains(x.rest[2:], "*/"):
			x.take(strings.Index(x.rest[2:], "*/") + 4)
		default:
			x.fail(errors.New("the comment that starts here is never closed"))
		}
	}
}

// next moves on, and returns the text of the token that it leaves.
func (x *cypherLexer) next() string {
	left := x.text
	x.skipBlanks()
	switch r, size := utf8.DecodeRuneInString(x.rest); {
	case size == 0:
		x.kind, x.text = tokenEnd, ""
	case r == '\'' || r == '"':
		x.lexString()
	case r == '`':
		x.lexQuotedName()
	case isDigit(r) || r == '.' && len(x.rest) > 1 && isDigit(rune(x.rest[1])):
		previous := r
		x.kind, x.text = tokenNumber, x.takeWhile(func(r rune) bool {
			ok := isWordPart(r) || r == '.' || (r == '-' || r == '+') && (previous == 'e' || previous == 'E')
			previous = r
			return ok
		})
	case isWordPart(r):
		x.kind, x.text = tokenWord, x.takeWhile(isWordPart)
	default:
		x.kind, x.text = tokenSymbol, x.take(size)
	}
	return left
}

func isDigit(r rune) bool { return r >= '0' && r <= '9' }

func isWordPart(r rune) bool {
	return r == '_' || unicode.IsLetter(r) || unicode.IsDigit(r) || unicode.IsMark(r)
}

func (x *cypherLexer) lexQuotedName() {
	var name strings.Builder
	for strings.HasPrefix(x.rest, "`") {
		end := strings.IndexByte(x.rest[1:], '`')
		if end < 0 {
			x.fail(errors.New("the name in backticks that starts here is never closed"))
			return
		}
		name.WriteString(x.take(end + 2)[:end+1])
	}
	x.kind, x.text = tokenQuotedName, name.String()[1:]
	if strings.Contains(x.text, `\u`) {
		x.fail(errUnicodeEscape)
	}
}

var errUnicodeEscape = errors.New(`a name cannot contain \u in Cypher, which takes that for an escape even in backticks`)

func (x *cypherLexer) lexString() {
	delimiter := x.take(1)
	var text strings.Builder
	for x.err == nil {
		end := strings.IndexAny(x.rest, delimiter+`\`)
		if end < 0 || x.rest[end:] == `\` {
			x.fail(errors.New("the string that starts here is never closed"))
			return
		}
		text.WriteString(x.take(end))
		if x.take(1) == delimiter {
			x.kind, x.text = tokenString, text.String()
			return
		}
		text.WriteRune(x.escape())
	}
}

// escape reads what follows a backslash. Like Neo4j, it keeps one that starts no escape.
func (x *cypherLexer) escape() rune {
	if i := strings.IndexByte(`\'"nrtbf`, x.rest[0]); i >= 0 {
		x.take(1)
		return rune("\\'\"\n\r\t\b\f"[i])
	}
	if x.rest[0] != 'u' {
		return '\\'
	}
	r := x.codeUnit("u")
	if utf16.IsSurrogate(r) {
		if r = utf16.DecodeRune(r, x.codeUnit(`\u`)); r == utf8.RuneError {
			x.fail(errors.New("a string has half of a surrogate pair"))
		}
	}
	return r
}

func (x *cypherLexer) codeUnit(prefix string) rune {
	if hex, ok := strings.CutPrefix(x.rest, prefix); ok && len(hex) >= 4 {
		if n, err := strconv.ParseUint(hex[:4], 16, 16); err == nil {
			x.take(len(prefix) + 4)
			return rune(n)
		}
	}
	x.fail(errors.New(`\u in a string needs four hex digits, and a surrogate needs its pair`))
	return 0
}

// is reports whether the token is one of these symbols or keywords.
func (x *cypherLexer) is(texts ...string) bool {
	for _, text := range texts {
		if x.kind == tokenSymbol && x.text == text || x.kind == tokenWord && strings.EqualFold(x.text, text) {
			return true
		}
	}
	return false
}

func (x *cypherLexer) accept(texts ...string) bool {
	ok := x.is(texts...)
	if ok {
		x.next()
	}
	return ok
}

func (x *cypherLexer) expect(texts ...string) {
	for _, text := range texts {
		if !x.accept(text) {
			x.unexpected(strconv.Quote(text))
		}
	}
}

func (x *cypherLexer) isName() bool { return x.kind == tokenWord || x.kind == tokenQuotedName }

func (x *cypherLexer) unexpected(want string) {
	if x.kind == tokenEnd {
		x.fail(fmt.Errorf("expected %s, but the file ends; is it cut off?", want))
		return
	}
	x.fail(unsupported("expected %s, found %s", want, excerpt(x.text)))
}

func unsupported(format string, args ...any) error {
	return fmt.Errorf(format+"; gofd reads only plain CREATE and APOC's exports: run any other script in Neo4j, and use that database", args...)
}
