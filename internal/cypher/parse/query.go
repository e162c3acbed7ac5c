package parse

import (
	grammar "github.com/gofd-lang/gofd/grammar/cypher"
	"github.com/gofd-lang/gofd/internal/cypher/ast"
)

func query(r grammar.IQueryContext) ast.Query {
	parts := each(r.AllSection(), section)
	if len(parts) == 1 {
		return parts[0]
	}
	return &ast.Next{Span: span(r), Parts: parts}
}

func section(r grammar.ISectionContext) ast.Query {
	if c := r.Conditional(); c != nil {
		return &ast.When{Span: span(c), Conditions: each(c.AllExpression(), expression), Branches: each(c.AllPart(), part)}
	}
	parts := each(r.Union().AllPart(), part)
	if len(parts) == 1 {
		return parts[0]
	}
	union := &ast.Union{Span: span(r), Parts: parts, All: true}
	for _, joint := range r.Union().AllJoint() {
		union.All = union.All && has(joint, "ALL")
	}
	return union
}

func part(r grammar.IPartContext) ast.Query {
	if r.Query() != nil {
		return &ast.Braced{Span: span(r), Use: use(r.Use()), Query: query(r.Query())}
	}
	return &ast.Single{Span: span(r), Clauses: clauses(r.AllClause())}
}
