package unfold

import (
	"maps"
	"slices"
	"strings"

	"github.com/gofd-lang/gofd/internal/codes"
	"github.com/gofd-lang/gofd/internal/cypher"
	"github.com/gofd-lang/gofd/internal/cypher/ast"
	"github.com/gofd-lang/gofd/internal/slice"
)

// A column is an item of WITH or RETURN.
type column struct {
	item  *ast.Item
	name  string
	text  string // of the expression, rewritten
	value *value
	// passed is the variable that the item is, if it is no more than that.
	passed    *binding
	aggregate bool
	edited    bool
	// shadowed is set if the expression has a variable whose name means something else after the projection.
	shadowed bool
}

// columnName is what Neo4j calls an item: without an alias, its variable or else its text.
func (w *walker) columnName(item *ast.Item) string {
	if item.Alias != nil {
		return item.Alias.Text
	}
	switch e := ast.Unparen(item.Expr).(type) {
	case *ast.Variable:
		return e.Name
	case *ast.MapProjection:
		return e.Subject.Name
	}
	return w.Of(item.Expr)
}

// A projector has what is known of one WITH or RETURN.
type projector struct {
	*ast.Projection
	before, after *scope
	columns       []*column
	// collapses is set if it makes one row of several, so that a further variable could change it.
	collapses bool
	// split is set for a RETURN that becomes a WITH, so that another RETURN can make maps of its objects.
	split   bool
	passage *passage
}

func (w *walker) projection(c *ast.Projection, s *scope, r role) (*scope, []*binding) {
	if imported := w.importedBy(c); imported != nil {
		return w.importVariables(c, s, imported), nil
	}
	p := &projector{Projection: c, before: s, collapses: c.Distinct || c.GroupBy != nil}
	w.items(p, !c.Return || r != outermost)
	final := c.Return && r == outermost
	if final {
		w.returned(p)
	}
	bindings := w.project(p)
	w.tail(p)
	for _, col := range p.columns {
		w.spell(p, col, r)
	}
	w.star(p)
	if p.split {
		w.Replace(ast.Span{Start: c.Start, End: c.Start + len("RETURN")}, "WITH")
		items := w.asMaps(c, bindings, p.after)
		w.frame.later(func() { w.Insert(c.End, w.breakBefore(c.Start)+"RETURN "+items) })
	}
	if c.Return && !final && slices.ContainsFunc(bindings, func(b *binding) bool { return b.note != "" }) {
		w.replacedEdge(c)
	}
	return p.after, bindings
}

// importVariables is for the first WITH of a subquery, which may only list them.
func (w *walker) importVariables(c *ast.Projection, s, imported *scope) *scope {
	if c.Star != nil {
		maps.Copy(s.vars, imported.vars)
	}
	for _, item := range c.Items {
		if b := imported.env().bound(item.Expr); b != nil {
			s.vars[w.columnName(item)] = b.detached()
			s.vars[w.columnName(item)].name = w.columnName(item)
		} else {
			w.declare(s, w.columnName(item), w.expr(item.Expr, s.env()))
		}
	}
	if c.Where != nil {
		w.expr(c.Where.Condition, s.env())
	}
	return s
}

// items walks the expressions. With lazy, a variable is passed on as it is, and made right where it is used.
func (w *walker) items(p *projector, lazy bool) {
	keys, names := map[string]bool{}, map[string]bool{}
	for _, item := range p.Items {
		col := &column{item: item, name: w.columnName(item), passed: p.before.env().bound(item.Expr), aggregate: hasAggregate(item.Expr)}
		if names[col.name] {
			w.review(item, codes.QuerySyntax, "This query may have to change, and gofd cannot follow it: two columns are named %s.", variableText(col.name))
		}
		names[col.name] = true
		p.columns, p.collapses = append(p.columns, col), p.collapses || col.aggregate
		if col.passed != nil {
			keys[col.passed.name] = true
		}
	}
	for _, col := range p.columns {
		at := p.before.env()
		if col.aggregate {
			at.grouped = &grouping{scope: p.before, keys: keys}
		}
		// A list that must be cleaned cannot leave a subquery, where it may meet another part's.
		if b := col.passed; b != nil && (lazy && (!p.Return || len(b.value.extra) == 0) || b.note != "") {
			col.text, col.value = w.Of(col.item.Expr), b.value
			continue
		}
		col.text, col.value = w.taken(col.item.Expr, at)
		if col.edited = col.text != w.Of(col.item.Expr); col.edited && col.passed != nil {
			w.lostKey(p, col.passed.name)
			col.passed = nil
		}
	}
	for _, col := range p.columns {
		if p.collapses && !col.aggregate {
			w.distinct(col.item, col.value)
		}
	}
}

// lostKey is for a variable that is no longer an item by itself, and so cannot stand beside an aggregate.
func (w *walker) lostKey(p *projector, name string) {
	for _, col := range p.columns {
		if call, ok := col.item.Expr.(*ast.Call); col.aggregate && (!ok || !isAggregate(call)) && variablesOf(col.item.Expr)[name] {
			w.byHand(col.item, "This uses a list of edges beside an aggregate, and some may have become nodes. Aggregate in a WITH first.")
		}
	}
}

// starred returns the variables that a * adds to the items.
func (p *projector) starred() []*binding {
	if p.Star == nil {
		return nil
	}
	return slices.DeleteFunc(p.before.own(), func(b *binding) bool {
		return slices.ContainsFunc(p.columns, func(col *column) bool { return col.name == b.name })
	})
}

// project makes the scope after the projection, and returns its columns unless it has them all from a *.
func (w *walker) project(p *projector) (bindings []*binding) {
	p.after = newScope(p.before.parent)
	if p.Star != nil && !p.collapses && !p.Return {
		p.after = p.before
	} else {
		for _, b := range p.starred() {
			p.after.vars[b.name] = b.detached()
			if b.note != "" {
				p.after.vars[b.name] = w.pass(p, b, b.name)
			}
			bindings = append(bindings, p.after.vars[b.name])
		}
	}
	var made []*binding
	for _, col := range p.columns {
		b := &binding{name: col.name, value: col.value, frame: w.frame, born: w.replacements}
		b.root = b
		if col.passed != nil {
			b = w.pass(p, col.passed, col.name)
		}
		made = append(made, b)
	}
	for _, col := range p.columns {
		ast.Inspect(col.item.Expr, func(n ast.Node) bool {
			if v, ok := n.(*ast.Variable); ok {
				col.shadowed = col.shadowed || slices.ContainsFunc(p.columns, func(other *column) bool {
					return other.name == v.Name && p.before.lookup(v.Name) != p.before.env().bound(other.item.Expr)
				})
			}
			return col.edited && (p.Page != nil || p.Where != nil)
		})
	}
	for _, b := range made {
		p.after.vars[b.name] = b
	}
	return append(bindings, made...)
}

// pass returns a variable as it is after the projection. What gofd joined to it can be listed beside it, since that depends on it alone.
func (w *walker) pass(p *projector, b *binding, name string) *binding {
	c := *b
	c.name, c.outer = name, false
	switch {
	case p.after == p.before:
	case p.GroupBy != nil || p.Return && !p.split || len(p.Items) == 0:
		c = *c.detached()
		if c.note != "" && !p.Return {
			c.note, c.born = "", -1
		}
	default:
		if p.passage == nil {
			p.passage = &passage{at: p.Items[0].End, scope: p.after}
			for _, col := range p.columns {
				if col.passed != nil {
					p.passage.at = col.item.End
				}
			}
			w.frame.later(func() {
				for _, name := range p.passage.added {
					w.Insert(p.passage.at, ", "+name)
				}
			})
		}
		c.via = &passages{p.passage, b.via}
	}
	return &c
}

// spell writes an item, with an alias if its column would otherwise get another name.
func (w *walker) spell(p *projector, col *column, r role) {
	e := col.item.Expr
	_, isVariable := ast.Unparen(e).(*ast.Variable)
	_, isProjection := ast.Unparen(e).(*ast.MapProjection)
	keepsName := !col.edited || (isProjection || isVariable) && strings.HasPrefix(strings.TrimLeft(strings.TrimPrefix(col.text, variableText(col.name)), " "), "{")
	if p.split {
		keepsName = isVariable && !col.edited
	}
	switch {
	case col.item.Alias != nil:
	case !keepsName && (r != nameless || !p.Return || p.Page != nil):
		col.text += w.alias(col.item)
	case r == inner && p.Return && !isVariable && !isProjection:
		w.unaliased = append(w.unaliased, col.item)
	}
	w.Replace(e, col.text)
}

// alias returns the words that keep the name of a column.
func (w *walker) alias(item *ast.Item) string {
	name := w.columnName(item)
	if cypher.CheckName(name) != nil {
		w.byHand(item, "This column would get another name, and its text cannot be written as one.")
	}
	return " AS " + variableText(name)
}

// star lists the variables of a * that would show gofd's own, or group by them.
func (w *walker) star(p *projector) {
	if p.Star == nil || p.after == p.before || !p.before.helpers {
		return
	}
	names := slice.Map(p.starred(), (*binding).text)
	for _, b := range p.starred() {
		if b.note != "" && p.split && len(p.Items) == 0 {
			names = append(names, w.noted(p, b))
		}
	}
	switch {
	case len(names) > 0:
		w.Replace(*p.Star, strings.Join(names, ", "))
	case len(p.Items) > 0:
		w.Delete(p.Star.Start, p.Items[0].Start)
	default:
		w.byHand(*p.Star, "This * would stand for a variable that the rewrite needs, and for no other.")
	}
}
