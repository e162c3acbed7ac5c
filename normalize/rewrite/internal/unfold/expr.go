package unfold

import (
	"slices"

	"github.com/gofd-lang/gofd/internal/codes"
	"github.com/gofd-lang/gofd/internal/cypher/ast"
	"github.com/gofd-lang/gofd/internal/slice"
	"github.com/gofd-lang/gofd/normalize/rewrite/internal/forms"
	"github.com/gofd-lang/gofd/normalize/rewrite/internal/mapping"
)

// expr rewrites an expression, and returns what it may hold.
func (w *walker) expr(e ast.Expr, at env) *value {
	if w.options.Own[e] {
		return data
	}
	if v := w.projected(e, at); v != nil {
		return v
	}
	switch e := e.(type) {
	case *ast.Variable:
		b := at.lookup(e.Name)
		if b == nil {
			return data
		}
		text, v := w.usage(e, b)
		if text != b.text() {
			w.Replace(e, text)
		}
		return v
	case *ast.Literal:
		if e.Kind == ast.Null {
			return null
		}
	case *ast.Paren:
		return w.expr(e.Expr, at)
	case *ast.List:
		if len(e.Items) == 0 {
			return &value{item: null}
		}
		return listOf(w.either(w.exprs(e.Items, at)...))
	case *ast.Map:
		return w.entries(e.Entries, at, &value{})
	case *ast.MapProjection:
		return w.mapProjection(e, at)
	case *ast.Property:
		return w.property(e, e.Subject, e.Key.Text, at)
	case *ast.Index:
		return w.index(e, at)
	case *ast.Slice:
		v := w.expr(e.Subject, at)
		w.exprs([]ast.Expr{e.From, e.To}, at)
		return v
	case *ast.HasLabels:
		w.hasLabels(e, at)
	case *ast.Operation:
		return w.operation(e, at)
	case *ast.Call:
		return w.call(e, at)
	case *ast.Case:
		return w.caseExpr(e, at)
	case *ast.Comprehension:
		return w.comprehension(e, at)
	case *ast.PatternComprehension:
		return w.patternComprehension(e, at)
	case *ast.PatternExpr:
		return w.patternExpr(e, e, at)
	case *ast.Nested:
		return w.nested(e, at)
	}
	return data
}

// exprs passes over those that are nil.
func (w *walker) exprs(all []ast.Expr, at env) []*value {
	return slice.Map(all, func(e ast.Expr) *value {
		if e == nil {
			return null
		}
		return w.expr(e, at)
	})
}

// taken returns the text of an expression, rewritten, and leaves no edit of it.
func (w *walker) taken(e ast.Expr, at env) (string, *value) {
	mark := w.Mark()
	v := w.expr(e, at)
	return w.Take(mark, e), v
}

// usage returns the text and the value of a variable where it is used.
func (w *walker) usage(at ast.Node, b *binding) (string, *value) {
	if b.note != "" || b.born < w.replacements && w.mayBeReified(b.value) {
		w.replacedEdge(at)
	}
	if len(b.value.extra) == 0 {
		return b.text(), b.value
	}
	v := *b.value
	v.extra = nil
	return w.form.Except(b.text(), b.value.extra), &v
}

func (w *walker) replacedEdge(at ast.Node) {
	w.byHand(at, "A write before this may have replaced the edge by a node, or the reverse, and then it can no longer be used here.")
}

func (w *walker) unknownObject(at ast.Node) {
	w.review(at, codes.Opaque, "This may be a node or an edge that has changed, or something else, and gofd cannot tell which. Give it a variable of its own in a MATCH.")
}

// entries walks those of a map that have a value, and notes the objects among them.
func (w *walker) entries(all []*ast.Entry, at env, v *value) *value {
	for _, entry := range all {
		if entry.Value == nil {
			continue
		}
		text, field := w.taken(entry.Value, at)
		if entry.Kind == ast.EntryVariable && text != w.Of(entry) {
			text = w.Of(entry) + ": " + text
		}
		w.Replace(entry.Value, text)
		if w.form.IsMark(entry.Key.Text) {
			w.NamesNew = true
		}
		if field.holds(notPlain) {
			if v.fields == nil {
				v.fields = map[string]*value{}
			}
			v.fields[entry.Key.Text] = field
		}
	}
	v.data = v.fields == nil
	return v
}

func (w *walker) operation(e *ast.Operation, at env) *value {
	if b := at.bound(e.Args[0]); b != nil && b.note != "" && (e.Op == "IS NULL" || e.Op == "IS NOT NULL") {
		return data
	}
	args := w.exprs(e.Args, at)
	switch e.Op {
	case "+", "||":
		// A list takes another list, or a single item.
		if item := w.either(slice.Map(args, w.element)...); item.holds(notPlain) {
			return listOf(item)
		}
	case "=", "<>", "IN", "CHAIN", "<", "<=", ">", ">=":
		w.compare(e, args)
	case "IS ::", "IS NOT ::":
		w.needsProxy = w.needsProxy || args[0].holds(isNodeOfEdge)
	}
	return data
}

func isNodeOfEdge(v *value) bool { return v.stand == forms.AsNode }

// compare is for values that are tested for equality.
func (w *walker) compare(at ast.Node, all []*value) {
	if slices.ContainsFunc(all, func(v *value) bool { return v.holds(isPadded) }) {
		w.byHand(at, "This could become null where it was true: a map of an object's properties now has null for the keys that it lacks.")
	}
}

// distinct is for a value by which rows are told apart.
func (w *walker) distinct(at ast.Node, v *value) {
	if v.holds(func(v *value) bool { return v.mixed }) {
		w.byHand(at, "This could tell rows apart that were equal: a map of an object's properties now has null for the keys that it lacks.")
	}
}

func (w *walker) caseExpr(e *ast.Case, at env) *value {
	tests := w.exprs(append([]ast.Expr{e.Subject}, e.Tests...), at)
	if e.Subject != nil {
		w.compare(e, tests)
		w.needsProxy = w.needsProxy || tests[0].holds(isNodeOfEdge)
	}
	for _, labels := range e.Labels {
		if w.noteLabels(labels, tests[0]); w.mayBeReified(tests[0]) {
			w.byHand(labels, "This asks for the type of an edge that may have become a node.")
		}
	}
	result := null
	for i, branch := range e.Results {
		place := at
		if e.Subject == nil && i < len(e.Tests) {
			place = w.assuming(e.Tests[i], at)
		}
		result = w.either(result, w.expr(branch, place))
	}
	return result
}

// assuming returns the place of an expression that is worked out only if an edge has one of some types.
func (w *walker) assuming(test ast.Expr, at env) env {
	alternatives := []ast.Expr{ast.Unparen(test)}
	if or, ok := alternatives[0].(*ast.Operation); ok && or.Op == "OR" {
		alternatives = or.Args
	}
	var edge *binding
	var types mapping.Edge
	for _, e := range alternatives {
		has, ok := e.(*ast.HasLabels)
		if !ok || edge != nil && at.bound(has.Subject) != edge {
			return at
		}
		if edge = at.bound(has.Subject); edge == nil || edge.value.edge == nil {
			return at
		}
		types = types.Or(w.edgeTypes(has.Labels))
	}
	if _, pure := edge.value.variable(""); !pure || !types.May(*edge.value.edge) || at.grouped != nil {
		return at
	}
	at.scope = newScope(at.scope)
	at.refine(edge, &value{edge: new(types.And(*edge.value.edge)), stand: edge.value.stand})
	return at
}

func (w *walker) comprehension(e *ast.Comprehension, at env) *value {
	source := w.source(e, at)
	start := null
	if e.Accumulator != nil {
		start = w.expr(e.Accumulator.Expr, at)
	}
	mark, reasons := w.Mark(), len(w.Reasons)
	result := w.body(e, at, source, start)
	if e.Accumulator != nil && result.holds(notPlain) {
		// Each round starts with the result of the one before, so the body is walked again with that.
		for range 2 {
			if w.budget--; w.budget < 0 {
				w.unknownObject(e)
				return unknown
			}
			w.Edits, w.Reasons = w.Edits[:mark], w.Reasons[:reasons]
			start = w.either(start, result)
			result = w.body(e, at, source, start)
		}
		if depth(result) > depth(start) {
			return unknown
		}
	}
	switch e.Kind {
	case "list":
		return listOf(result)
	case "reduce":
		return w.either(start, result)
	case "map":
		if result.holds(notPlain) {
			return unknown
		}
	}
	return data
}

func depth(v *value) (deepest int) {
	if v == nil {
		return 0
	}
	for _, field := range v.fields {
		deepest = max(deepest, depth(field))
	}
	return 1 + max(deepest, depth(v.item))
}

// source returns an item of what a comprehension runs over.
func (w *walker) source(e *ast.Comprehension, at env) *value {
	if w.dropsNulls(e) {
		w.expr(e.Source.(*ast.Call).Args[0], at)
		return data
	}
	v := w.expr(e.Source, at)
	if e.Kind != "map" {
		return w.element(v)
	}
	if w.changed(v) && isObject(v) || v.padded {
		w.byHand(e.Source, "This runs over the properties of an object that has lost or gained some.")
	}
	return w.field(v, nil)
}

// body returns what one round of a comprehension gives.
func (w *walker) body(e *ast.Comprehension, at env, item, accumulator *value) *value {
	at = at.inside()
	for _, name := range e.Variables {
		w.declare(at.scope, name.Text, item)
	}
	if e.Accumulator != nil {
		w.declare(at.scope, e.Accumulator.Alias.Text, accumulator)
	}
	if e.Where != nil {
		w.condition(e.Where.Condition, at)
	}
	if len(e.Results) == 0 {
		return at.lookup(e.Variables[0].Text).value
	}
	return w.either(w.exprs(e.Results, at)...)
}

func (w *walker) nested(e *ast.Nested, at env) *value {
	outer := at.scope
	if at.alone || at.grouped != nil {
		outer = w.withoutOrigins(e, outer)
	}
	was := w.bare
	w.bare = e.Bare
	columns := w.query(e.Query, outer, nameless)
	w.bare = was
	if e.Kind == "collect" && len(columns) > 0 {
		if v := columns[0].value; len(v.extra) > 0 {
			w.byHand(e, "This collects lists of edges, of which some may have become nodes.")
		}
		return listOf(columns[0].value)
	}
	return data
}

// withoutOrigins returns a scope in which the variables of a node stand for themselves alone.
func (w *walker) withoutOrigins(n ast.Node, s *scope) *scope {
	inner := newScope(s)
	ast.Inspect(n, func(n ast.Node) bool {
		name := ""
		switch n := n.(type) {
		case *ast.Variable:
			name = n.Name
		case *ast.Name:
			name = n.Text
		}
		if b := s.lookup(name); b != nil {
			inner.vars[name] = b.detached()
		}
		return true
	})
	return inner
}
