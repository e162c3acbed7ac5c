package rehearse

import (
	"maps"
	"slices"
	"strings"

	"github.com/gofd-lang/gofd/internal/cypher/ast"
)

// A leeway is what Cypher leaves open in a value. The zero value leaves nothing open,
// and is what an expression gets that is not understood.
type leeway struct {
	unordered bool // a list in any order
	summed    bool // a float whose last digits depend on the order of its terms
	item      *leeway
	fields    leeways
}

// leeways are by the name of a variable, a column or a key.
type leeways map[string]leeway

func (l leeway) ofItem() leeway {
	if l.item == nil {
		return leeway{}
	}
	return *l.item
}

// columnLeeways returns those of a query's columns.
func (s statement) columnLeeways(q ast.Query, outer leeways) leeways {
	if union, ok := q.(*ast.Union); ok {
		// A column has only the leeway that every part gives it.
		common := s.columnLeeways(union.Parts[0], outer)
		for _, part := range union.Parts[1:] {
			other := s.columnLeeways(part, outer)
			for name, l := range common {
				common[name] = leeway{unordered: l.unordered && other[name].unordered, summed: l.summed && other[name].summed}
			}
		}
		return common
	}
	single, ok := q.(*ast.Single)
	if !ok {
		return nil
	}
	scope, sorted := leeways{}, false
	maps.Copy(scope, outer)
	for _, clause := range single.Clauses {
		switch c := clause.(type) {
		case *ast.Projection:
			next := leeways{}
			if c.Star != nil {
				maps.Copy(next, scope)
			}
			for _, item := range c.Items {
				next[s.nameOf(item)] = s.leewayOf(item.Expr, scope, sorted)
			}
			if scope, sorted = next, sorted || s.setsOrder(c.Page); c.Return {
				return scope
			}
		case *ast.Page:
			sorted = sorted || s.setsOrder(c)
		case *ast.Procedure:
			sorted = true
		case *ast.Unwind:
			list := s.leewayOf(c.List, scope, sorted)
			scope[c.Variable.Text], sorted = list.ofItem(), sorted || !list.unordered
		case *ast.Subquery:
			maps.Copy(scope, s.columnLeeways(c.Query, scope))
			sorted = sorted || slices.ContainsFunc(all[*ast.Page](c), sorts)
		}
	}
	return nil
}

func sorts(p *ast.Page) bool { return p != nil && len(p.Order) > 0 }

func (s statement) setsOrder(p *ast.Page) bool {
	return sorts(p) && !slices.ContainsFunc(s.checked, func(c cut) bool { return c.Page == p })
}

func (s statement) nameOf(item *ast.Item) string {
	if item.Alias != nil {
		return item.Alias.Text
	}
	if v, ok := item.Expr.(*ast.Variable); ok {
		return v.Name
	}
	return s.of(item.Expr)
}

// leewayOf takes sorted to say that the rows come in an order that was asked for, which collect keeps.
func (s statement) leewayOf(e ast.Expr, scope leeways, sorted bool) leeway {
	of := func(e ast.Expr) leeway { return s.leewayOf(e, scope, sorted) }
	switch e := ast.Unparen(e).(type) {
	case *ast.Variable:
		return scope[e.Name]
	case *ast.Property:
		return of(e.Subject).fields[e.Key.Text]
	case *ast.Map:
		return entryLeeways(e.Entries, of)
	case *ast.MapProjection:
		return entryLeeways(e.Entries, of)
	case *ast.PatternComprehension:
		return leeway{unordered: true, item: new(of(e.Result))}
	case *ast.Nested:
		if e.Kind == "collect" {
			l := leeway{unordered: !slices.ContainsFunc(all[*ast.Page](e), sorts) && len(all[*ast.Unwind](e)) == 0}
			for _, column := range s.columnLeeways(e.Query, scope) {
				l.item = &column
			}
			return l
		}
	case *ast.Comprehension:
		if e.Kind == "list" {
			source, inner := of(e.Source), maps.Clone(scope)
			if inner[e.Variables[0].Text] = source.ofItem(); len(e.Results) > 0 {
				source.item = new(s.leewayOf(e.Results[0], inner, sorted))
			}
			return source
		}
	case *ast.Operation:
		return leeway{
			unordered: e.Op == "+" && !slices.ContainsFunc(e.Args, func(arg ast.Expr) bool { return !of(arg).unordered }),
			summed:    slices.ContainsFunc(e.Args, func(arg ast.Expr) bool { return of(arg).summed }),
		}
	case *ast.Call:
		switch name := strings.ToLower(e.Name.Text); {
		case len(e.Args) == 0:
		case name == "collect":
			return leeway{unordered: !sorted, item: new(of(e.Args[0]))}
		case name == "keys", name == "labels":
			return leeway{unordered: true}
		case name == "sum", name == "avg", name == "stdev", name == "stdevp":
			return leeway{summed: true}
		case name == "tofloat", name == "abs", name == "min", name == "max", name == "coalesce":
			return leeway{summed: of(e.Args[0]).summed}
		}
	}
	return leeway{}
}

func entryLeeways(entries []*ast.Entry, of func(ast.Expr) leeway) leeway {
	l := leeway{fields: leeways{}}
	for _, entry := range entries {
		if entry.Value != nil {
			l.fields[entry.Key.Text] = of(entry.Value)
		}
	}
	return l
}
