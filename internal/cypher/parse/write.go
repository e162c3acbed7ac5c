package parse

import (
	grammar "github.com/gofd-lang/gofd/grammar/cypher"
	"github.com/gofd-lang/gofd/internal/cypher/ast"
)

func create(r grammar.ICreateContext) *ast.Create {
	c := &ast.Create{Span: span(r), Insert: has(r, "INSERT"), Paths: paths(r.Paths())}
	if c.Insert {
		for _, p := range c.Paths {
			checkInsert(p)
		}
	}
	return c
}

// checkInsert refuses the parts of a pattern that CREATE has in its syntax and INSERT has not.
func checkInsert(p *ast.Path) {
	if p.Selector != nil || p.Mode != nil {
		refuse(p.Start, "INSERT takes only nodes and edges")
	}
	for i, element := range p.Elements {
		fits := false
		switch e := element.(type) {
		case *ast.NodePattern:
			fits = isInsertable(e.Filler) && i%2 == 0
		case *ast.EdgePattern:
			fits = isInsertable(e.Filler) && e.Labels != nil && e.Labels.Op == ast.LabelName && e.Length == nil && e.Quantifier == nil
		}
		if !fits {
			refuse(element.Range().Start, "INSERT takes only nodes with plain labels, edges with one type, and maps of properties")
		}
	}
}

func isInsertable(f ast.Filler) bool {
	_, isParameter := f.Properties.(*ast.Parameter)
	if f.Where != nil || isParameter {
		return false
	}
	plain := true
	if f.Labels != nil {
		ast.Inspect(f.Labels, func(n ast.Node) bool {
			l, ok := n.(*ast.Labels)
			plain = plain && ok && (l.Op == ast.LabelName || l.Op == ast.LabelAnd)
			return plain
		})
	}
	return plain
}

func mergeAction(r grammar.IMergeActionContext) *ast.Action {
	return &ast.Action{Span: span(r), OnCreate: has(r, "CREATE"), Set: set(r.Set())}
}

func set(r grammar.ISetContext) *ast.Set {
	return &ast.Set{Span: span(r), Items: each(r.AllSetItem(), setItem)}
}

func setItem(r grammar.ISetItemContext) *ast.Change {
	switch {
	case r.LabelList() != nil:
		return changeLabels(r.Variable(), r.LabelList())
	case r.Target() != nil:
		return &ast.Change{Span: span(r), Kind: ast.ChangeKey, Target: target(r.Target()), Value: expression(r.Expression())}
	case has(r, "+="):
		return &ast.Change{Span: span(r), Kind: ast.ChangeAdd, Target: variable(r.Variable()), Value: expression(r.Expression())}
	}
	return &ast.Change{Span: span(r), Kind: ast.ChangeReplace, Target: variable(r.Variable()), Value: expression(r.Expression())}
}

func removeItem(r grammar.IRemoveItemContext) *ast.Change {
	if r.LabelList() != nil {
		return changeLabels(r.Variable(), r.LabelList())
	}
	return &ast.Change{Span: span(r), Kind: ast.ChangeKey, Target: target(r.Target())}
}

func changeLabels(subject grammar.IVariableContext, list grammar.ILabelListContext) *ast.Change {
	return &ast.Change{
		Span: between(span(subject), span(list)), Kind: ast.ChangeLabels,
		Target: variable(subject), Labels: each(list.AllLabel(), label),
	}
}

func target(r grammar.ITargetContext) ast.Expr {
	e := atom(r.Atom())
	for _, a := range r.AllAccess() {
		e = access(e, a)
	}
	if slice, ok := e.(*ast.Slice); ok {
		refuse(slice.Start, "a slice cannot be set or removed")
	}
	return e
}
