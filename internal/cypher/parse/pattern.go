package parse

import (
	"errors"
	"strconv"
	"strings"

	grammar "github.com/gofd-lang/gofd/grammar/cypher"
	"github.com/gofd-lang/gofd/internal/cypher/ast"
)

func paths(r grammar.IPathsContext) []*ast.Path { return each(r.AllPath(), path) }

func path(r grammar.IPathContext) *ast.Path {
	p := &ast.Path{Span: span(r), Variable: name(r.Name()), Elements: elements(nil, r)}
	if s := r.Shortest(); s != nil {
		p.Selector, p.Elements = new(first(s).Span), elements(nil, s)
	}
	s := r.Selector()
	if s == nil {
		return p
	}
	if mode := s.PathMode(); mode != nil {
		p.Mode = &ast.Name{Span: span(mode), Text: last(mode).key}
	}
	if has(s, "ANY") || has(s, "SHORTEST") {
		p.Selector = spanOf(s)
	}
	return p
}

func shortest(r grammar.IShortestContext) *ast.Path {
	return &ast.Path{Span: span(r), Selector: new(first(r).Span), Elements: elements(nil, r)}
}

// elements appends the nodes, edges and groups among the children of r.
func elements(all []ast.Element, r rule) []ast.Element {
	for _, child := range r.GetChildren() {
		switch child := child.(type) {
		case *grammar.ChainContext:
			all = elements(all, child)
		case *grammar.NodeContext:
			all = append(all, &ast.NodePattern{Span: span(child), Filler: filler(child)})
		case *grammar.EdgeContext:
			all = append(all, edge(child))
		case *grammar.QuantifierContext:
			e := all[len(all)-1].(*ast.EdgePattern)
			e.Quantifier, e.End = quantifier(child), last(child).End
		case *grammar.GroupContext:
			all = append(all, &ast.Group{
				Span: span(child), Path: path(child.Path()), Where: where(child.Where()), Quantifier: quantifier(child.Quantifier()),
			})
		}
	}
	return all
}

type fillerRule interface {
	Name() grammar.INameContext
	Labels() grammar.ILabelsContext
	Properties() grammar.IPropertiesContext
	Where() grammar.IWhereContext
}

func filler(r fillerRule) ast.Filler {
	f := ast.Filler{Variable: name(r.Name()), Labels: labels(r.Labels()), Where: where(r.Where())}
	switch p := r.Properties(); {
	case p == nil:
	case p.Parameter() != nil:
		f.Properties = parameter(p.Parameter())
	default:
		f.Properties = mapLiteral(p.MapLiteral())
	}
	return f
}

func edge(r grammar.IEdgeContext) *ast.EdgePattern {
	e := &ast.EdgePattern{Span: span(r)}
	switch left, right := has(r, "<"), has(r, ">"); {
	case left && !right:
		e.Direction = ast.Left
	case right && !left:
		e.Direction = ast.Right
	}
	if b := r.Brackets(); b != nil {
		e.Filler, e.Brackets = filler(b), spanOf(b)
		if b.Length() != nil {
			e.Length = repeat(b.Length(), 1)
		}
	}
	return e
}

func quantifier(r grammar.IQuantifierContext) *ast.Repeat {
	switch {
	case r == nil:
		return nil
	case has(r, "+"):
		return repeat(r, 1)
	}
	return repeat(r, 0)
}

// repeat reads *1..3 or {1,3}, where either bound may be absent and one number alone is both.
func repeat(r rule, least int) *ast.Repeat {
	result := &ast.Repeat{Span: span(r), Min: least, Max: ast.Unbounded}
	upper := false
	for _, child := range r.GetChildren() {
		switch l := leaf(child); {
		case l.key == ".." || l.key == ",":
			upper, result.Max = true, ast.Unbounded
		case l.Kind == Number && upper:
			result.Max = bound(l)
		case l.Kind == Number:
			result.Min = bound(l)
			result.Max = result.Min
		}
	}
	return result
}

// bound gives the largest int for a number beyond it.
func bound(l *lexeme) int {
	n, err := strconv.Atoi(strings.ReplaceAll(l.Text, "_", ""))
	if errors.Is(err, strconv.ErrSyntax) {
		refuse(l.Start, "the number of repetitions must be written in decimal digits")
	}
	return n
}

func labels(r grammar.ILabelsContext) *ast.Labels {
	if r == nil {
		return nil
	}
	return joinLabels(r, ast.LabelOr, each(r.AllLabelTerm(), labelTerm))
}

func labelTerm(r grammar.ILabelTermContext) *ast.Labels {
	return joinLabels(r, ast.LabelAnd, each(r.AllLabelFactor(), labelFactor))
}

func joinLabels(r rule, op ast.LabelOp, operands []*ast.Labels) *ast.Labels {
	if len(operands) == 1 {
		return operands[0]
	}
	return &ast.Labels{Span: span(r), Op: op, Operands: operands}
}

func labelFactor(r grammar.ILabelFactorContext) *ast.Labels {
	switch {
	case r.Label() != nil:
		return label(r.Label())
	case r.LabelFactor() != nil:
		return &ast.Labels{Span: span(r), Op: ast.LabelNot, Operands: []*ast.Labels{labelFactor(r.LabelFactor())}}
	case r.Labels() != nil:
		inner := labels(r.Labels())
		inner.Span = span(r)
		return inner
	}
	return &ast.Labels{Span: span(r), Op: ast.LabelAny}
}

func label(r grammar.ILabelContext) *ast.Labels {
	if r.Name() == nil {
		return &ast.Labels{Span: span(r), Op: ast.LabelDynamic, Expr: expression(r.Expression())}
	}
	return &ast.Labels{Span: span(r), Op: ast.LabelName, Name: last(r).Text}
}
