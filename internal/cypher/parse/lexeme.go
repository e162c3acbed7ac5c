package parse

import (
	"strings"
	"sync"

	"github.com/antlr4-go/antlr/v4"

	grammar "github.com/gofd-lang/gofd/grammar/cypher"
	"github.com/gofd-lang/gofd/internal/cypher/ast"
)

// A terminal is a kind of token in the grammar.
type terminal struct {
	kind int    // ANTLR's number for it
	key  string // a keyword in capitals, a symbol, or "" for any other
}

// A lexeme is a token as the parser gets it.
type lexeme struct {
	Token
	terminal
	partner int // for an opening bracket, the index of the closing one
}

// terminals has the grammar's keywords and symbols.
var terminals = sync.OnceValue(func() map[string]*terminal {
	grammar.CypherParserInit()
	all := map[string]*terminal{}
	for kind, quoted := range grammar.CypherParserStaticData.LiteralNames {
		if quoted != "" {
			key := strings.Trim(quoted, "'")
			all[key] = &terminal{kind, key}
		}
	}
	return all
})

// keyword returns nil for a word that is none.
func keyword(word string) *terminal {
	var buffer [24]byte // longer than any keyword
	if len(word) > len(buffer) {
		return nil
	}
	upper := append(buffer[:0], word...)
	for i, c := range upper {
		if c >= 'a' && c <= 'z' {
			upper[i] = c - 'a' + 'A'
		}
	}
	return terminals()[string(upper)]
}

// lexemes are those of a statement. The last stands for the end.
type lexemes []lexeme

func lex(text string, dollarJoins bool) (lexemes, *Error) {
	all := make(lexemes, 0, min(len(text)/3+2, 1024))
	s := newScanner(text)
	s.dollarJoins = dollarJoins
	for s.next() {
		t := s.token
		if s.fault != "" {
			return nil, &Error{Offset: t.Start, Message: s.fault}
		}
		if t.Kind == Comment {
			continue
		}
		if at := brokenEscape(text[t.Start:t.End]); at >= 0 {
			return nil, &Error{Offset: t.Start + at, Message: `\u needs four hex digits after it; for a backslash, write two`}
		}
		all = append(all, lexeme{Token: t, terminal: s.terminal()})
	}
	if len(all) > 0 && all[len(all)-1].isSymbol(";") {
		all = all[:len(all)-1]
	}
	end := 0
	if len(all) > 0 {
		end = all[len(all)-1].End
	}
	return append(all, lexeme{Token: Token{Span: ast.Span{Start: end, End: end}, Kind: Symbol}, terminal: terminal{kind: antlr.TokenEOF}}), nil
}

func (s *scanner) terminal() terminal {
	switch s.token.Kind {
	case Word:
		if known := keyword(s.token.Text); known != nil {
			return *known
		}
	case Symbol:
		return symbol(s.token.Text)
	case Number:
		if isFloat(s.token.Text) {
			return terminal{kind: grammar.CypherParserFLOAT}
		}
		return terminal{kind: grammar.CypherParserINTEGER}
	case String:
		switch {
		case s.resumes && s.breaks:
			return terminal{kind: grammar.CypherParserSTRING_MIDDLE}
		case s.resumes:
			return terminal{kind: grammar.CypherParserSTRING_END}
		case s.breaks:
			return terminal{kind: grammar.CypherParserSTRING_START}
		}
		return terminal{kind: grammar.CypherParserSTRING}
	}
	return terminal{kind: grammar.CypherParserNAME}
}

func isFloat(number string) bool {
	rest := strings.TrimLeft(number, "0123456789_")
	return rest != "" && strings.Contains(".eE", rest[:1])
}

func symbol(text string) terminal {
	if known := terminals()[text]; known != nil {
		return *known
	}
	switch text {
	case "\u00AD", "‐", "‑", "‒", "–", "—", "―", "﹘", "﹣", "－":
		return terminal{grammar.CypherParserWIDE_DASH, "-"}
	case "\u27E8", "\u3008", "﹤", "＜":
		return terminal{grammar.CypherParserWIDE_LEFT, "<"}
	case "\u27E9", "\u3009", "﹥", "＞":
		return terminal{grammar.CypherParserWIDE_RIGHT, ">"}
	}
	return terminal{kind: antlr.TokenInvalidType}
}

// at returns the end for an index outside the statement.
func (l lexemes) at(i int) *lexeme {
	if i < 0 || i >= len(l) {
		return &l[len(l)-1]
	}
	return &l[i]
}

// is reports whether the lexeme at i is one of these keywords or symbols.
func (l lexemes) is(i int, keys ...string) bool {
	key := l.at(i).key
	for _, k := range keys {
		if k == key {
			return true
		}
	}
	return false
}

func (l lexemes) isName(i int) bool {
	kind := l.at(i).Kind
	return kind == Word || kind == QuotedName
}

// after returns the index that follows i, or that follows its partner if it opens a bracket.
func (l lexemes) after(i int) int { return max(i, l.at(i).partner) + 1 }

// find returns the index of the first such keyword or symbol directly inside the bracket at open, or -1.
func (l lexemes) find(open int, key string) int {
	for i := open + 1; i < l[open].partner; i = l.after(i) {
		if l[i].key == key && !l.is(i-1, ".") {
			return i
		}
	}
	return -1
}
