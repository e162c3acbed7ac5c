package parse

import (
	grammar "github.com/gofd-lang/gofd/grammar/cypher"
	"github.com/gofd-lang/gofd/internal/cypher/ast"
)

func clauses(rules []grammar.IClauseContext) []ast.Clause {
	all := make([]ast.Clause, 0, len(rules))
	var open *ast.Page // the clause before, if it is one
	for _, r := range rules {
		child := r.GetChild(0).(rule)
		if open != nil && extendPage(open, child) {
			continue
		}
		c := clause(child)
		open, _ = c.(*ast.Page)
		all = append(all, c)
	}
	return all
}

func clause(r rule) ast.Clause {
	switch r := r.(type) {
	case *grammar.MatchClauseContext:
		return &ast.Match{
			Span: span(r), Optional: has(r, "OPTIONAL"), Repeatable: isRepeatable(r.MatchMode()),
			Paths: paths(r.Paths()), Hints: each(r.AllHint(), indexHint), Search: search(r.Search()), Where: where(r.Where()),
		}
	case *grammar.WithClauseContext:
		p := projection(r.Projection())
		p.Span, p.Where = span(r), where(r.Where())
		return p
	case *grammar.ReturnClauseContext:
		p := projection(r.Projection())
		p.Span, p.Return = span(r), true
		return p
	case *grammar.UnwindContext:
		return &ast.Unwind{Span: span(r), List: expression(r.Expression()), Variable: name(r.Name())}
	case *grammar.LetContext:
		return &ast.Let{Span: span(r), Items: each(r.AllDefinition(), definition)}
	case *grammar.FilterContext:
		return &ast.Filter{Span: span(r), Condition: expression(r.Expression())}
	case *grammar.CreateContext:
		return create(r)
	case *grammar.MergeContext:
		return &ast.Merge{Span: span(r), Path: path(r.Path()), Actions: each(r.AllMergeAction(), mergeAction)}
	case *grammar.SetContext:
		return set(r)
	case *grammar.RemoveContext:
		return &ast.Set{Span: span(r), Remove: true, Items: each(r.AllRemoveItem(), removeItem)}
	case *grammar.DeleteClauseContext:
		return &ast.Delete{Span: span(r), Detach: has(r, "DETACH"), Exprs: each(r.AllExpression(), expression)}
	case *grammar.ForeachContext:
		return &ast.Foreach{Span: span(r), Variable: name(r.Name()), List: expression(r.Expression()), Body: clauses(r.AllClause())}
	case *grammar.SubqueryContext:
		return subquery(r)
	case *grammar.ProcedureContext:
		return &ast.Procedure{
			Span: span(r), Optional: has(r, "OPTIONAL"), Name: dottedName(r.DottedName()), Args: each(r.AllExpression(), expression),
			YieldAll: r.Star() != nil, Yields: each(r.AllYield(), yield), Where: where(r.Where()),
		}
	case *grammar.LoadCSVContext:
		return &ast.LoadCSV{Span: span(r), From: expression(r.Expression()), Variable: name(r.Name())}
	case *grammar.UseContext:
		return use(r)
	case *grammar.FinishContext:
		return &ast.Finish{Span: span(r)}
	}
	page := &ast.Page{Span: span(r)}
	extendPage(page, r)
	return page
}

func isRepeatable(r grammar.IMatchModeContext) bool { return r != nil && has(r, "REPEATABLE") }

func indexHint(r grammar.IHintContext) *ast.Hint {
	hint := &ast.Hint{Span: span(r), Variables: each(r.AllVariable(), variable)}
	for _, e := range r.AllExpansion() {
		hint.Variables = append(hint.Variables, each(e.AllVariable(), variable)...)
	}
	if names := r.AllName(); len(names) > 0 {
		hint.Label, hint.Keys = name(names[0]), each(names[1:], name)
	}
	return hint
}

func search(r grammar.ISearchContext) *ast.Search {
	if r == nil {
		return nil
	}
	s := &ast.Search{Span: span(r), Variable: variable(r.Variable())}
	for _, child := range r.GetChildren() {
		switch child := child.(type) {
		case *grammar.ParameterContext:
			s.Args = append(s.Args, parameter(child))
		case *grammar.ExpressionContext:
			s.Args = append(s.Args, expression(child))
		case interface {
			Expression() grammar.IExpressionContext
		}: // WHERE, SKIP or LIMIT
			s.Args = append(s.Args, expression(child.Expression()))
		case *grammar.ScoreContext:
			s.Score = name(child.Name())
		}
	}
	return s
}

// projection leaves the span to its caller, which has the keyword.
func projection(r grammar.IProjectionContext) *ast.Projection {
	p := &ast.Projection{Distinct: has(r.Modifier(), "DISTINCT"), Items: each(r.AllItem(), item)}
	if r.Star() != nil {
		p.Star = spanOf(r.Star())
	}
	if g := r.GroupBy(); g != nil {
		p.GroupBy = &ast.GroupBy{Span: span(g), Keys: each(g.AllExpression(), expression), All: has(g, "ALL")}
	}
	if page := r.Page(); page.GetChildCount() > 0 {
		p.Page = &ast.Page{Span: span(page)}
		for _, child := range page.GetChildren() {
			if part, ok := child.(rule); ok {
				extendPage(p.Page, part)
			}
		}
	}
	return p
}

func item(r grammar.IItemContext) *ast.Item {
	return &ast.Item{Span: span(r), Expr: expression(r.Expression()), Alias: name(r.Name())}
}

func definition(r grammar.IDefinitionContext) *ast.Item {
	return &ast.Item{Span: span(r), Expr: expression(r.Expression()), Alias: name(r.Name())}
}

func yield(r grammar.IYieldContext) *ast.Item {
	return &ast.Item{Span: span(r), Expr: variable(r.Variable()), Alias: name(r.Name())}
}

// extendPage adds r if it is an ORDER BY, SKIP or LIMIT that may follow what the page has, and reports whether it did.
func extendPage(page *ast.Page, r rule) bool {
	if page.Limit != nil {
		return false
	}
	switch r := r.(type) {
	case *grammar.OrderContext:
		if page.Order != nil || page.Skip != nil {
			return false
		}
		page.Order = each(r.AllSortKey(), sortKey)
	case *grammar.SkipContext:
		if page.Skip != nil {
			return false
		}
		page.Skip = expression(r.Expression())
	case *grammar.LimitContext:
		page.Limit = expression(r.Expression())
	default:
		return false
	}
	page.End = last(r).End
	return true
}

func sortKey(r grammar.ISortKeyContext) *ast.Sort {
	return &ast.Sort{Span: span(r), Expr: expression(r.Expression()), Descending: has(r, "DESC") || has(r, "DESCENDING")}
}

func subquery(r grammar.ISubqueryContext) *ast.Subquery {
	s := &ast.Subquery{Span: span(r), Optional: has(r, "OPTIONAL"), Query: query(r.Query()), Transactions: transactions(r.Transactions())}
	if scope := r.Scope(); scope != nil {
		s.Scope, s.ImportAll, s.Imports = spanOf(scope), has(scope, "*"), each(scope.AllVariable(), variable)
	}
	return s
}

func transactions(r grammar.ITransactionsContext) *ast.Transactions {
	if r == nil {
		return nil
	}
	t := &ast.Transactions{Span: span(r)}
	if r.Expression() != nil {
		t.Args = append(t.Args, expression(r.Expression()))
	}
	for _, option := range r.AllBatchOption() {
		t.Args = append(t.Args, each(option.AllExpression(), expression)...)
		if option.Name() == nil {
			continue
		}
		if t.Status != nil {
			refuse(first(option).Start, "REPORT STATUS is given twice")
		}
		t.Status = name(option.Name())
	}
	return t
}

func use(r grammar.IUseContext) *ast.Use {
	if r == nil {
		return nil
	}
	graph := r.Graph()
	for graph.Graph() != nil {
		graph = graph.Graph()
	}
	if graph.Call() == nil {
		return &ast.Use{Span: span(r)}
	}
	return &ast.Use{Span: span(r), Args: call(graph.Call()).Args}
}
