package parse

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/antlr4-go/antlr/v4"

	"github.com/gofd-lang/gofd/internal/cypher/ast"
)

// Statement parses one statement. It may have comments, the prefixes :auto, EXPLAIN, PROFILE and CYPHER, and a semicolon.
// A schema or administration command is known by its first words, and the rest of it is not checked.
//
// The error is an [*Error].
func Statement(text string) (*ast.Statement, error) {
	statement, err := parse(text, false)
	if err == nil {
		return statement, nil
	}
	if !err.Limit && dollarInWord.MatchString(text) {
		// Cypher 5 has limit$n as one name.
		if statement, err := parse(text, true); err == nil {
			return statement, nil
		}
	}
	return nil, err
}

var dollarInWord = regexp.MustCompile(`\w\$`)

func parse(text string, dollarJoins bool) (*ast.Statement, *Error) {
	if len(text) > MaxSize {
		return nil, &Error{Message: fmt.Sprintf("the statement is longer than the limit of %d KiB", MaxSize>>10), Limit: true}
	}
	l, err := lex(text, dollarJoins)
	if err != nil {
		return nil, err
	}
	l, version := l.withoutPrefixes()
	if l[0].kind == antlr.TokenEOF {
		return nil, &Error{Offset: l[0].Start, Message: "there is no statement"}
	}
	if i := slices.IndexFunc(l, func(t lexeme) bool { return t.isSymbol(";") }); i >= 0 {
		return nil, unexpected(&l[i])
	}
	if err := l.pairBrackets(); err != nil {
		return nil, err
	}
	statement := &ast.Statement{Span: ast.Span{Start: l[0].Start, End: l[len(l)-1].End}, Version: version}
	if l.isCommand() {
		return statement, nil
	}
	if err := l.checkChains(); err != nil {
		return nil, err
	}
	l.mark()
	tree, err := recognize(l, version)
	if err != nil {
		return nil, err
	}
	err = guard(func() {
		statement.Query = query(tree.Query())
		if 2*len(l) > MaxDepth { // no token makes more than two levels
			checkDepth(statement, 1)
		}
	})
	return statement, err
}

// word returns the word at i in capitals, whether or not the grammar knows it.
func (l lexemes) word(i int) string {
	if l.at(i).Kind != Word {
		return ""
	}
	return strings.ToUpper(l.at(i).Text)
}

func (l lexemes) withoutPrefixes() (rest lexemes, version string) {
	if l.is(0, ":") && l.word(1) == "AUTO" {
		l = l[2:]
	}
	for {
		switch l.word(0) {
		case "EXPLAIN", "PROFILE":
			l = l[1:]
		case "CYPHER":
			l = l[1:]
			if l[0].Kind == Number {
				version, l = l[0].Text, l[1:]
			}
			for l.isName(0) && l.is(1, "=") && (l.isName(2) || l.at(2).Kind == Number) {
				l = l[3:]
			}
		default:
			return l, version
		}
	}
}

func (l lexemes) isCommand() bool {
	i := l.afterUse()
	if !l.isName(i+1) || l.is(i+2, "=") {
		return false // as in CREATE index = (a)-->(b)
	}
	switch l.word(i) {
	case "SHOW", "DROP", "ALTER", "RENAME", "GRANT", "DENY", "REVOKE", "TERMINATE", "ENABLE", "DRYRUN", "DEALLOCATE", "REALLOCATE":
		return true
	case "START", "STOP":
		return l.word(i+1) == "DATABASE"
	case "CREATE":
		switch l.word(i + 1) {
		case "OR", "CONSTRAINT", "INDEX", "RANGE", "TEXT", "POINT", "VECTOR", "LOOKUP", "FULLTEXT", "BTREE",
			"DATABASE", "COMPOSITE", "REPLICA", "ALIAS", "USER", "ROLE", "IMMUTABLE", "AUTH":
			return true
		}
	}
	return false
}

// afterUse returns the index that follows a first USE clause, or 0.
func (l lexemes) afterUse() int {
	if !l.is(0, "USE") {
		return 0
	}
	i := 1
	if l.is(i, "GRAPH") && !l.is(i+1, ".") {
		i++
	}
	if l.isName(i) {
		i++
	}
	for l.is(i, ".") && l.isName(i+1) {
		i += 2
	}
	if l.is(i, "(") {
		return l.after(i)
	}
	return i
}
