package parse

import (
	"fmt"

	grammar "github.com/gofd-lang/gofd/grammar/cypher"
	"github.com/gofd-lang/gofd/internal/cypher/ast"
)

const (
	// MaxSize is the length of the longest statement, in bytes.
	MaxSize = 1 << 20
	// MaxDepth is the number of nodes on the longest way down a tree, so that a recursive walk is safe.
	// A run of one operator, a + b + c, is one level however long it is.
	MaxDepth = 500
)

func tooDeep(offset int) *Error {
	return &Error{Offset: offset, Message: fmt.Sprintf("the query is nested deeper than the limit of %d levels", MaxDepth), Limit: true}
}

// pairBrackets sets the partner of each opening bracket. The ends of a string with expressions count as brackets.
func (l lexemes) pairBrackets() *Error {
	var open []int
	for i := range l {
		switch t := &l[i]; {
		case t.opens():
			if len(open) == MaxDepth {
				return tooDeep(t.Start)
			}
			open = append(open, i)
		case t.closes():
			if len(open) == 0 {
				return unexpected(t)
			}
			first := &l[open[len(open)-1]]
			if closers[first.key] != t.key {
				return &Error{Offset: t.Start, Message: fmt.Sprintf("%s does not close %s", t.describe(), first.describe())}
			}
			first.partner, open = i, open[:len(open)-1]
		}
	}
	if len(open) > 0 {
		first := &l[open[len(open)-1]]
		return &Error{Offset: first.Start, Message: first.describe() + " is never closed"}
	}
	return nil
}

// closers has "" for a string, whose ends have no key.
var closers = map[string]string{"(": ")", "[": "]", "{": "}", "": ""}

func (l *lexeme) opens() bool {
	return l.key == "(" || l.key == "[" || l.key == "{" || l.kind == grammar.CypherParserSTRING_START
}

func (l *lexeme) closes() bool {
	return l.key == ")" || l.key == "]" || l.key == "}" || l.kind == grammar.CypherParserSTRING_END
}

// A chain counts the nesting that needs no brackets, at one place of an expression.
type chain struct {
	cases    int    // CASE in CASE
	prefixes int    // NOT NOT a
	suffixes int    // a.b[c].d
	changes  int    // a + b - c
	operator string // the last of those
}

// checkChains refuses the plain cases of deep nesting before the parser spends time on them. [checkDepth] is exact.
func (l lexemes) checkChains() *Error { return l.checkChainsIn(0, len(l), 0) }

func (l lexemes) checkChainsIn(start, end, depth int) *Error {
	var c chain
	for i := start; i < end; i = l.after(i) {
		c.count(l, i)
		reached := depth + c.cases + max(c.prefixes, c.suffixes, c.changes)
		if reached > MaxDepth {
			return tooDeep(l[i].Start)
		}
		if err := l.checkChainsIn(i+1, l[i].partner, depth+c.cases+1); err != nil {
			return err
		}
	}
	return nil
}

func (c *chain) count(l lexemes, i int) {
	key := l[i].key
	if key == "" || l.is(i-1, ".") {
		return
	}
	switch key {
	case "NOT", "!":
		c.prefixes++
	case ".", "[":
		c.suffixes++
	case "(", "{", "$":
	case "*", "/", "%", "^":
		c.suffixes = 0
	case "+", "-", "||":
		if key != c.operator && (l.at(i-1).key == "" || l.is(i-1, ")")) && !l.is(i+1, "-", "[") {
			c.changes++
			c.operator = key
		}
		c.suffixes = 0
	default:
		*c = chain{cases: c.cases}
		if key == "CASE" && l.is(i+1, "WHEN") {
			c.cases++
		} else if key == "END" && c.cases > 0 {
			c.cases--
		}
	}
}

func checkDepth(n ast.Node, depth int) {
	if depth > MaxDepth {
		panic(tooDeep(n.Range().Start))
	}
	for _, child := range ast.Children(n) {
		checkDepth(child, depth+1)
	}
}
