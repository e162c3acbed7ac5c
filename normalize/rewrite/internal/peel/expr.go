package peel

import (
	"slices"

	"github.com/gofd-lang/gofd/internal/cypher/ast"
	"github.com/gofd-lang/gofd/normalize/rewrite/internal/edit"
)

func every[T any](items []T, ok func(T) bool) bool {
	return !slices.ContainsFunc(items, func(item T) bool { return !ok(item) })
}

// expr reports whether it has dealt with an expression, and with all that is in it.
func (p *peeler) expr(e ast.Expr) bool {
	if old := p.inner(e); old != nil {
		p.Own[e] = true
		p.Replace(e, p.peeled(old))
		return true
	}
	switch e := e.(type) {
	case *ast.Variable:
		if text, ok := p.standIns[e.Name]; ok {
			p.Replace(e, text)
		}
	case *ast.MapProjection:
		p.mapProjection(e)
		return true
	case *ast.Call, *ast.Comprehension:
		if p.isRoute(e) {
			p.Own[e] = true
		}
	}
	return false
}

// inner returns the expression of the old query that a form was made of, or nil.
func (p *peeler) inner(e ast.Expr) ast.Expr {
	switch e := e.(type) {
	case *ast.Call:
		if e.Name.Text == "coalesce" && len(e.Args) > 1 && every(e.Args[1:], p.isRoute) && p.isRead(e.Args[0]) {
			return e.Args[0]
		}
	case *ast.Case:
		switch {
		case len(e.Tests) == 0:
		case e.Subject != nil:
			last, ok := p.bare(e.Results[len(e.Results)-1]).(*ast.Index)
			if ok && len(e.Results) > len(e.Tests) && p.Of(last.Index) == p.Of(e.Subject) && p.mentions(e) {
				return last
			}
			if first, ok := e.Tests[0].(*ast.Literal); ok && p.IsHalf(first.Text) && p.Of(e.Results[len(e.Results)-1]) == p.Of(e.Subject) {
				return e.Subject
			}
		case len(e.Results) == len(e.Tests)+1 && every(e.Tests, p.isHalf):
			return e.Results[len(e.Tests)]
		case len(e.Results) == 1 && every(ast.Conjuncts(e.Tests[0]), p.isUnmarked):
			return e.Results[0]
		}
	case *ast.Comprehension:
		if e.Kind == "list" && len(e.Results) == 0 && e.Where != nil && every(ast.Conjuncts(e.Where.Condition), p.excludesNew) {
			return e.Source
		}
		return p.keysIn(e)
	case *ast.Paren:
		if or, ok := e.Expr.(*ast.Operation); ok && or.Op == "OR" && len(or.Args) == 2 && p.isHalf(or.Args[0]) && !p.isHalf(or.Args[1]) {
			return or.Args[1]
		}
	}
	return nil
}

// bare returns an expression without the forms around it.
func (p *peeler) bare(e ast.Expr) ast.Expr {
	if old := p.inner(e); old != nil {
		return p.bare(old)
	}
	return e
}

// keysIn returns the call of keys in the list of an object's old keys.
func (p *peeler) keysIn(e *ast.Comprehension) ast.Expr {
	sum, ok := e.Source.(*ast.Operation)
	if !ok || sum.Op != "+" || len(sum.Args) != 2 || e.Where == nil || operand(e.Where.Condition, "IS NOT NULL") == nil {
		return nil
	}
	others, ok := sum.Args[1].(*ast.Comprehension)
	if !ok || others.Variables[0].Text != e.Variables[0].Text || !p.mentions(e) {
		return nil
	}
	if call, ok := p.bare(others.Source).(*ast.Call); ok && call.Name.Text == "keys" {
		return call
	}
	return nil
}

// isRead reports whether an expression reads a key of an object itself.
func (p *peeler) isRead(e ast.Expr) bool {
	switch e.(type) {
	case *ast.Property, *ast.Index, *ast.Case, *ast.Call: // the last two are forms, perhaps of a later migration
		return true
	}
	return false
}

// isRoute reports whether an expression reads a value from where the migration has put it.
func (p *peeler) isRoute(e ast.Expr) bool {
	var source ast.Expr
	switch e := e.(type) {
	case *ast.Call:
		if (e.Name.Text == "head" || e.Name.Text == "nullIf") && len(e.Args) > 0 {
			source = e.Args[0]
		}
	case *ast.Comprehension:
		if e.Kind == "reduce" {
			source = e.Source
		}
	case *ast.Case:
		return e.Subject == nil && len(e.Results) == 1 && p.isHalf(e.Tests[0])
	}
	switch source := source.(type) {
	case *ast.PatternComprehension:
		// If only its result follows a link, that is a form of this migration inside one of an earlier.
		return p.follows(source.Path) || source.Where != nil && p.follows(source.Where)
	case *ast.Nested:
		return p.follows(source)
	}
	return false
}

// isHalf reports whether an expression asks for one of the two edges of a reified one.
func (p *peeler) isHalf(e ast.Expr) bool {
	switch e := ast.Unparen(e).(type) {
	case *ast.HasLabels:
		return p.IsHalf(e.Labels.Name)
	case *ast.Operation:
		return e.Op == "OR" && every(e.Args, p.isHalf)
	}
	return false
}

func operand(e ast.Expr, op string) ast.Expr {
	if o, ok := e.(*ast.Operation); ok && o.Op == op {
		return o.Args[0]
	}
	return nil
}

func (p *peeler) isUnmarked(e ast.Expr) bool {
	mark, ok := operand(e, "IS NULL").(*ast.Property)
	return ok && p.IsMark(mark.Key.Text)
}

func (p *peeler) excludesNew(e ast.Expr) bool {
	test, ok := operand(e, "NOT").(*ast.HasLabels)
	return ok && p.isNew(test.Labels.Name)
}

// keyOf returns the key that a form reads of a variable, if it is such a form.
func (p *peeler) keyOf(e ast.Expr, variable string) (key *ast.Name) {
	old := p.inner(e)
	if old == nil {
		return nil
	}
	if read, ok := old.(*ast.Property); ok {
		if v, ok := read.Subject.(*ast.Variable); ok && v.Name == variable {
			return read.Key
		}
	}
	return p.keyOf(old, variable)
}

// mapProjection takes out the entries that give a variable its old properties.
func (p *peeler) mapProjection(e *ast.MapProjection) {
	all := slices.ContainsFunc(e.Entries, func(entry *ast.Entry) bool { return entry.Kind == ast.EntryAll })
	moved := func(entry *ast.Entry) bool {
		if entry.Kind != ast.EntryValue {
			return false
		}
		key := p.keyOf(entry.Value, e.Subject.Name)
		return key != nil && key.Text == entry.Key.Text
	}
	added := func(entry *ast.Entry) bool {
		return all && entry.Kind == ast.EntryValue && (moved(entry) || p.IsMark(entry.Key.Text) || p.Of(entry.Value) == "null" && p.Moves(entry.Key.Text))
	}
	p.visit(e.Subject)
	for _, entry := range e.Entries {
		switch {
		case added(entry) || moved(entry):
			if p.Own[entry.Value] = true; !all {
				p.Replace(entry, "."+p.Of(entry.Key))
			}
		case entry.Value != nil:
			p.visit(entry.Value)
		}
	}
	edit.DeleteItems(p.Buffer, e.Entries, added)
}
