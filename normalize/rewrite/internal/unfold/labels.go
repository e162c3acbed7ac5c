package unfold

import (
	"github.com/gofd-lang/gofd/internal/codes"
	"github.com/gofd-lang/gofd/internal/cypher/ast"
	"github.com/gofd-lang/gofd/normalize/rewrite/internal/mapping"
)

// nodeLabels returns the nodes that a label expression admits or, with negated, those that it does not.
func (w *walker) nodeLabels(l *ast.Labels, negated bool) mapping.Node {
	if l == nil {
		return mapping.AnyNode
	}
	switch l.Op {
	case ast.LabelName:
		w.NamesNew = w.NamesNew || w.form.IsNewLabel(l.Name)
		if negated {
			return mapping.Without(l.Name)
		}
		return mapping.Labelled(l.Name)
	case ast.LabelNot:
		return w.nodeLabels(l.Operands[0], !negated)
	case ast.LabelAnd, ast.LabelOr:
		sum := w.nodeLabels(l.Operands[0], negated)
		for _, operand := range l.Operands[1:] {
			if next := w.nodeLabels(operand, negated); (l.Op == ast.LabelAnd) != negated {
				sum = w.both(sum, next)
			} else {
				sum = sum.Or(next)
			}
		}
		return sum
	case ast.LabelDynamic:
		w.dynamic(l)
	}
	return mapping.AnyNode
}

// edgeTypes returns the edges that a label expression admits.
func (w *walker) edgeTypes(l *ast.Labels) mapping.Edge {
	if l == nil {
		return mapping.Edge{Open: true}
	}
	switch l.Op {
	case ast.LabelName:
		w.NamesNew = w.NamesNew || w.form.IsNewType(l.Name)
		return mapping.Edge{Types: []string{l.Name}}
	case ast.LabelNot:
		return w.edgeTypes(l.Operands[0]).Not()
	case ast.LabelAnd, ast.LabelOr:
		sum := w.edgeTypes(l.Operands[0])
		for _, operand := range l.Operands[1:] {
			if next := w.edgeTypes(operand); l.Op == ast.LabelAnd {
				sum = sum.And(next)
			} else {
				sum = sum.Or(next)
			}
		}
		return sum
	case ast.LabelDynamic:
		w.dynamic(l)
	}
	return mapping.Edge{Open: true}
}

func (w *walker) dynamic(l *ast.Labels) {
	w.review(l, codes.Opaque, "This label or type is known only when the query runs, and may be one that has changed. Write it out.")
}

// both returns the nodes of two kinds. If there are none the query matches nothing, and is rewritten by what it says first.
func (w *walker) both(a, b mapping.Node) mapping.Node {
	if n := w.form.And(a, b); len(n) > 0 {
		return n
	}
	return a
}

// old says of a node that the migration did not create it, unless the query says that it did.
func (w *walker) old(n mapping.Node) mapping.Node {
	return w.both(w.both(n, mapping.AnyNode), mapping.Without(w.form.Created(true)...))
}

// narrow learns the labels that a condition demands of its variables.
func (w *walker) narrow(e ast.Expr, s *scope) {
	for _, part := range ast.Conjuncts(ast.Unparen(e)) {
		if b, n := w.demand(part, false, s); b != nil && b.value.node != nil {
			v := *b.value
			v.node = w.both(v.node, n)
			s.refine(b, &v)
		}
	}
}

// demand returns the one variable that a condition is about, and the nodes for which it is true.
func (w *walker) demand(e ast.Expr, negated bool, s *scope) (*binding, mapping.Node) {
	switch e := ast.Unparen(e).(type) {
	case *ast.HasLabels:
		if b := s.env().bound(e.Subject); b != nil && b.value.node != nil {
			return b, w.nodeLabels(e.Labels, negated)
		}
	case *ast.Operation:
		if e.Op == "NOT" {
			return w.demand(e.Args[0], !negated, s)
		}
		if e.Op != "OR" || negated {
			break
		}
		first, sum := w.demand(e.Args[0], false, s)
		for _, arg := range e.Args[1:] {
			b, n := w.demand(arg, false, s)
			if b != first {
				return nil, nil
			}
			sum = sum.Or(n)
		}
		return first, sum
	}
	return nil, nil
}
