package parse

import (
	"strings"

	"github.com/antlr4-go/antlr/v4"

	grammar "github.com/gofd-lang/gofd/grammar/cypher"
	"github.com/gofd-lang/gofd/internal/cypher/ast"
)

// A rule is a node of ANTLR's tree.
type rule = antlr.ParserRuleContext

func first(r rule) *lexeme { return r.GetStart().(token).lexeme }

func last(r rule) *lexeme { return r.GetStop().(token).lexeme }

func span(r rule) ast.Span { return ast.Span{Start: first(r).Start, End: last(r).End} }

func spanOf(r rule) *ast.Span { return new(span(r)) }

func between(from, to ast.Node) ast.Span {
	return ast.Span{Start: from.Range().Start, End: to.Range().End}
}

// leaf returns nil for a child that is a rule.
func leaf(child antlr.Tree) *lexeme {
	if t, ok := child.(antlr.TerminalNode); ok {
		return t.GetSymbol().(token).lexeme
	}
	return nil
}

// has reports whether a keyword or symbol is a direct child of r. A name never is, since it has a rule of its own.
func has(r rule, key string) bool {
	for _, child := range r.GetChildren() {
		if l := leaf(child); l != nil && l.key == key {
			return true
		}
	}
	return false
}

func each[R, N any](rules []R, build func(R) N) []N {
	if len(rules) == 0 {
		return nil
	}
	nodes := make([]N, len(rules))
	for i, r := range rules {
		nodes[i] = build(r)
	}
	return nodes
}

// name returns nil for a rule that is absent, as do the other builders of optional parts.
func name(r grammar.INameContext) *ast.Name {
	if r == nil {
		return nil
	}
	return &ast.Name{Span: span(r), Text: last(r).Text}
}

func variable(r grammar.IVariableContext) *ast.Variable {
	return &ast.Variable{Span: span(r), Name: last(r).Text}
}

func dottedName(r grammar.IDottedNameContext) *ast.Name {
	parts := each(r.AllName(), func(part grammar.INameContext) string { return last(part).Text })
	return &ast.Name{Span: span(r), Text: strings.Join(parts, ".")}
}

func where(r grammar.IWhereContext) *ast.Where {
	if r == nil {
		return nil
	}
	return &ast.Where{Span: span(r), Condition: expression(r.Expression())}
}
