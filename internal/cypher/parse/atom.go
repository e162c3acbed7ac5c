package parse

import (
	"strings"

	grammar "github.com/gofd-lang/gofd/grammar/cypher"
	"github.com/gofd-lang/gofd/internal/cypher/ast"
)

func atom(r grammar.IAtomContext) ast.Expr {
	// A hint may come first. The rule after it has one child, which is the form.
	switch r := r.GetChild(r.GetChildCount() - 1).GetChild(0).(type) {
	case *grammar.VariableContext:
		return variable(r)
	case *grammar.LiteralContext:
		return literal(last(r))
	case *grammar.ParameterContext:
		return parameter(r)
	case *grammar.ParenContext:
		return &ast.Paren{Span: span(r), Expr: expression(r.Expression())}
	case *grammar.ListContext:
		return &ast.List{Span: span(r), Items: each(r.AllExpression(), expression)}
	case *grammar.MapLiteralContext:
		return mapLiteral(r)
	case *grammar.MapProjectionContext:
		return &ast.MapProjection{Span: span(r), Subject: variable(r.Variable()), Entries: each(r.AllEntry(), entry)}
	case *grammar.InterpolationContext:
		return &ast.Operation{Span: span(r), Op: "INTERPOLATE", Args: each(r.AllExpression(), expression)}
	case *grammar.CallContext:
		return call(r)
	case *grammar.TrimContext:
		return &ast.Call{Span: span(r), Name: &ast.Name{Span: first(r).Span, Text: first(r).Text}, Args: each(r.AllExpression(), expression)}
	case *grammar.CaseExpressionContext:
		return caseExpression(r)
	case *grammar.NestedContext:
		return nested(r)
	case *grammar.ListComprehensionContext:
		return comprehension(r, "list", r.AllExpression(), r.Where(), r.Name())
	case *grammar.MapComprehensionContext:
		return comprehension(r, "map", r.AllExpression(), r.Where(), r.AllName()...)
	case *grammar.QuantifiedContext:
		return comprehension(r, strings.ToLower(first(r).key), []grammar.IExpressionContext{r.Expression()}, r.Where(), r.Name())
	case *grammar.ReduceContext:
		c := comprehension(r, strings.ToLower(first(r).key), r.AllExpression(), nil, r.Name())
		c.Accumulator = definition(r.Definition())
		return c
	case *grammar.PatternComprehensionContext:
		return &ast.PatternComprehension{Span: span(r), Path: steps(r.Steps(), name(r.Name())), Where: where(r.Where()), Result: expression(r.Expression())}
	case *grammar.ShortestContext:
		return &ast.PatternExpr{Span: span(r), Path: shortest(r)}
	default:
		path := steps(r.(*grammar.StepsContext), nil)
		return &ast.PatternExpr{Span: path.Span, Path: path}
	}
}

func literal(l *lexeme) *ast.Literal {
	kind := ast.Float
	switch {
	case l.Kind == String:
		kind = ast.String
	case l.kind == grammar.CypherParserINTEGER:
		kind = ast.Integer
	case l.key == "NULL":
		kind = ast.Null
	case l.key == "TRUE" || l.key == "FALSE":
		kind = ast.Boolean
	}
	return &ast.Literal{Span: l.Span, Kind: kind, Text: l.Text}
}

func parameter(r grammar.IParameterContext) *ast.Parameter {
	return &ast.Parameter{Span: span(r), Name: last(r).Text}
}

func mapLiteral(r grammar.IMapLiteralContext) *ast.Map {
	return &ast.Map{Span: span(r), Entries: each(r.AllPair(), pair)}
}

func pair(r grammar.IPairContext) *ast.Entry {
	return &ast.Entry{Span: span(r), Kind: ast.EntryValue, Key: name(r.Name()), Value: expression(r.Expression())}
}

func entry(r grammar.IEntryContext) *ast.Entry {
	switch {
	case r.Pair() != nil:
		return pair(r.Pair())
	case r.Variable() != nil:
		return &ast.Entry{Span: span(r), Kind: ast.EntryVariable, Key: name(r.Variable().Name()), Value: variable(r.Variable())}
	case r.Star() != nil:
		return &ast.Entry{Span: span(r), Kind: ast.EntryAll}
	}
	return &ast.Entry{Span: span(r), Kind: ast.EntryKey, Key: name(r.Name())}
}

// wordArguments says which argument of a function is a bare word and no variable: a normal form, a type, a metric or a key.
var wordArguments = map[string]int{"normalize": 1, "vector": 2, "vector_distance": 2, "vector_norm": 1, "property_exists": 1}

// call gives such a word as a string.
func call(r grammar.ICallContext) *ast.Call {
	c := &ast.Call{Span: span(r), Name: dottedName(r.DottedName()), Star: r.Star() != nil}
	if c.Star && !strings.EqualFold(c.Name.Text, "count") {
		refuse(first(r.Star()).Start, "only count takes a star")
	}
	if r.Expression() == nil {
		return c
	}
	c.Distinct = has(r.Modifier(), "DISTINCT")
	c.Args = append([]ast.Expr{expression(r.Expression())}, each(r.AllArgument(), argument)...)
	for _, a := range r.AllArgument() {
		if a.Coordinate() != nil && !strings.EqualFold(c.Name.Text, "vector") {
			panic(unexpected(last(a)))
		}
	}
	if i, ok := wordArguments[strings.ToLower(c.Name.Text)]; ok && i < len(c.Args) {
		if word, ok := c.Args[i].(*ast.Variable); ok {
			c.Args[i] = &ast.Literal{Span: word.Span, Kind: ast.String, Text: word.Name}
		}
	}
	return c
}

func argument(r grammar.IArgumentContext) ast.Expr {
	if r.Expression() == nil {
		return &ast.Literal{Span: span(r), Kind: ast.String, Text: first(r).Text}
	}
	return expression(r.Expression())
}

func caseExpression(r grammar.ICaseExpressionContext) *ast.Case {
	c := &ast.Case{Span: span(r)}
	for _, child := range r.GetChildren() {
		switch child := child.(type) {
		case *grammar.SearchedWhenContext:
			c.Tests = append(c.Tests, expression(child.Expression(0)))
			c.Results = append(c.Results, expression(child.Expression(1)))
		case *grammar.SimpleWhenContext:
			for _, test := range child.AllCaseTest() {
				addCaseTest(c, test)
			}
			c.Results = append(c.Results, expression(child.Expression()))
		case *grammar.ExpressionContext:
			if c.Results == nil {
				c.Subject = expression(child)
			} else {
				c.Results = append(c.Results, expression(child))
			}
		}
	}
	return c
}

func addCaseTest(c *ast.Case, r grammar.ICaseTestContext) {
	switch {
	case r.Expression() != nil:
		c.Tests = append(c.Tests, expression(r.Expression()))
	case r.Predicate() != nil:
		c.Tests = append(c.Tests, predicate(r.Predicate()))
	case r.ColonLabels() != nil:
		c.Labels = append(c.Labels, labels(r.ColonLabels().Labels()))
	case r.IsLabels() != nil:
		c.Labels = append(c.Labels, labels(r.IsLabels().Labels()))
	case r.Test().Arithmetic() != nil:
		c.Tests = append(c.Tests, arithmetic(r.Test().Arithmetic()))
	}
}

func nested(r grammar.INestedContext) *ast.Nested {
	n := &ast.Nested{Span: span(r), Kind: strings.ToLower(first(r).key)}
	bare := r.Bare()
	if bare == nil {
		n.Query = query(r.Query())
		return n
	}
	match := &ast.Match{Span: span(bare), Repeatable: isRepeatable(bare.MatchMode()), Paths: paths(bare.Paths()), Where: where(bare.Where())}
	n.Bare, n.Query = true, &ast.Single{Span: match.Span, Clauses: []ast.Clause{match}}
	return n
}

// comprehension takes the source and then the results in exprs.
func comprehension(r rule, kind string, exprs []grammar.IExpressionContext, filter grammar.IWhereContext, variables ...grammar.INameContext) *ast.Comprehension {
	return &ast.Comprehension{
		Span: span(r), Kind: kind, Variables: each(variables, name),
		Source: expression(exprs[0]), Where: where(filter), Results: each(exprs[1:], expression),
	}
}

func steps(r grammar.IStepsContext, variable *ast.Name) *ast.Path {
	p := &ast.Path{Span: span(r), Variable: variable, Elements: elements(nil, r)}
	if variable != nil {
		p.Start = variable.Start
	}
	return p
}
