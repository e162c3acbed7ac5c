package parse

import (
	"slices"

	grammar "github.com/gofd-lang/gofd/grammar/cypher"
	"github.com/gofd-lang/gofd/internal/cypher/ast"
)

// The binary operators, from the loosest to the tightest.
var (
	logicalLevels    = [][]string{{"OR"}, {"XOR"}, {"AND"}}
	arithmeticLevels = [][]string{{"+", "-", "||"}, {"*", "/", "%"}, {"^"}}
)

func expression(r grammar.IExpressionContext) ast.Expr { return infix(r, logicalLevels, condition) }

func arithmetic(r grammar.IArithmeticContext) ast.Expr { return infix(r, arithmeticLevels, operand) }

// infix builds a rule whose children are operands and operators by turns.
func infix[R any](r rule, levels [][]string, build func(R) ast.Expr) ast.Expr {
	children := r.GetChildren()
	next := 0
	var read func(levels [][]string) ast.Expr
	read = func(levels [][]string) ast.Expr {
		if len(levels) == 0 {
			next++
			return build(children[next-1].(R))
		}
		left := read(levels[1:])
		var run *ast.Operation
		for next < len(children) && slices.Contains(levels[0], leaf(children[next]).key) {
			op := leaf(children[next]).key
			next++
			if run == nil || run.Op != op {
				run = &ast.Operation{Op: op, Args: []ast.Expr{left}}
			}
			right := read(levels[1:])
			run.Span, run.Args = between(left, right), append(run.Args, right)
			left = run
		}
		return left
	}
	return read(levels)
}

func condition(r grammar.IConditionContext) ast.Expr {
	if r.GetChildCount() == 1 {
		return predicate(r.Predicate(0))
	}
	args := each(r.AllPredicate(), predicate)
	e := args[0]
	if len(args) > 1 {
		e = &ast.Operation{Span: between(args[0], args[len(args)-1]), Op: comparison(r.AllComparator()), Args: args}
	}
	for _, child := range slices.Backward(r.GetChildren()) {
		if l := leaf(child); l != nil && l.key == "NOT" {
			e = prefixed(l, e)
		}
	}
	return e
}

func comparison(comparators []grammar.IComparatorContext) string {
	switch {
	case len(comparators) > 1:
		return "CHAIN"
	case has(comparators[0], "!="):
		return "<>"
	}
	return last(comparators[0]).key
}

func prefixed(op *lexeme, e ast.Expr) ast.Expr {
	return &ast.Operation{Span: between(op.Span, e), Op: op.key, Args: []ast.Expr{e}}
}

func predicate(r grammar.IPredicateContext) ast.Expr {
	subject := arithmetic(r.Arithmetic())
	test := r.Test()
	if test == nil {
		return subject
	}
	o := &ast.Operation{Span: span(r), Op: testName(test), Args: []ast.Expr{subject}}
	if test.Arithmetic() != nil {
		o.Args = append(o.Args, arithmetic(test.Arithmetic()))
	}
	return o
}

func testName(r grammar.ITestContext) string {
	is := "IS "
	if has(r, "NOT") {
		is = "IS NOT "
	}
	switch {
	case r.ValueType() != nil:
		return is + "::"
	case r.Arithmetic() == nil:
		return is + last(r).key
	case has(r, "WITH"):
		return leaf(r.GetChild(0)).key + " WITH"
	}
	return leaf(r.GetChild(0)).key
}

func operand(r grammar.IOperandContext) ast.Expr {
	var e ast.Expr
	var signs []*lexeme
	for _, child := range r.GetChildren() {
		switch child := child.(type) {
		case *grammar.AtomContext:
			e = atom(child)
			if len(signs) == 2 && first(child).Kind != Number {
				refuse(signs[1].Start, "only a number can have two signs")
			}
		case *grammar.AccessContext:
			e = access(e, child)
		case *grammar.ColonLabelsContext:
			e = &ast.HasLabels{Span: between(e, span(child)), Subject: e, Labels: labels(child.Labels())}
		case *grammar.IsLabelsContext:
			e = &ast.HasLabels{Span: between(e, span(child)), Subject: e, Labels: labels(child.Labels())}
			if has(child, "NOT") {
				e = &ast.Operation{Span: e.Range(), Op: "NOT", Args: []ast.Expr{e}}
			}
		default:
			signs = append(signs, leaf(child))
		}
	}
	for _, sign := range slices.Backward(signs) {
		e = prefixed(sign, e)
	}
	return e
}

func access(subject ast.Expr, r grammar.IAccessContext) ast.Expr {
	whole := between(subject, span(r))
	switch {
	case r.Name() != nil:
		return &ast.Property{Span: whole, Subject: subject, Key: name(r.Name())}
	case !has(r, ".."):
		return &ast.Index{Span: whole, Subject: subject, Index: expression(r.Expression(0))}
	}
	slice := &ast.Slice{Span: whole, Subject: subject}
	end := &slice.From
	for _, child := range r.GetChildren() {
		if e, ok := child.(*grammar.ExpressionContext); ok {
			*end = expression(e)
		} else if leaf(child).key == ".." {
			end = &slice.To
		}
	}
	return slice
}
