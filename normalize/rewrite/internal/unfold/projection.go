package unfold

import (
	"maps"
	"slices"
	"strings"

	"github.com/gofd-lang/gofd/internal/codes"
	"github.com/gofd-lang/gofd/internal/cypher"
	"github.com/gofd-lang/gofd/internal/cypher/ast"
	"github.com/gofd-lang/gofd/internal/cypher/parse"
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

// spelling is the same for two expressions that differ only in layout.
func (w *walker) spelling(e ast.Expr) string {
	var all strings.Builder
	tokens := parse.Tokens(w.Of(ast.Unparen(e)))
	for i, t := range tokens {
		switch called := i+1 < len(tokens) && tokens[i+1].Text == "("; {
		case t.Kind == parse.Comment:
			continue
		case t.Kind == parse.Word && (called || slices.Contains(operatorWords, strings.ToLower(t.Text))):
			t.Text = strings.ToLower(t.Text)
		case t.Kind == parse.String || t.Kind == parse.Parameter:
			all.WriteByte(byte(t.Kind))
		}
		all.WriteString(t.Text + "\x00")
	}
	return all.String()
}

var operatorWords = strings.Fields("and or xor not is null in distinct case when then else end starts ends with contains true false")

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
	keys := map[string]bool{}
	for _, item := range p.Items {
		col := &column{item: item, name: w.columnName(item), passed: p.before.env().bound(item.Expr), aggregate: hasAggregate(item.Expr)}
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
		if b := col.passed; b != nil && (lazy || b.note != "") {
			col.text, col.value = w.Of(col.item.Expr), b.value
			continue
		}
		col.text, col.value = w.taken(col.item.Expr, at)
		if col.edited = col.text != w.Of(col.item.Expr); col.edited {
			col.passed = nil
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

// tail walks ORDER BY and WHERE, which see the columns and, unless rows were collapsed, what was there before.
func (w *walker) tail(p *projector) {
	if p.Page == nil && p.Where == nil && p.GroupBy == nil {
		return
	}
	at := env{scope: newScope(p.after), columns: map[string]*column{}}
	if !p.collapses {
		at.scope = newScope(p.before)
	}
	for _, col := range p.columns {
		if !p.collapses && (col.passed == nil || col.passed.name != col.name) {
			at.vars[col.name] = p.after.vars[col.name].detached()
		}
		if _, isVariable := ast.Unparen(col.item.Expr).(*ast.Variable); col.edited && !isVariable {
			at.columns[w.spelling(col.item.Expr)] = col
		}
	}
	if p.GroupBy != nil {
		for _, key := range p.GroupBy.Keys {
			w.expr(key, env{scope: p.before, columns: at.columns, alone: true})
		}
	}
	if p.Page != nil {
		w.page(p.Page, at)
	}
	if p.Where != nil {
		w.condition(p.Where.Condition, at)
		w.narrow(p.Where.Condition, p.after)
	}
}

// projected stands a column in for an expression of ORDER BY that is the same: Neo4j would not know the two for one any more.
func (w *walker) projected(e ast.Expr, at env) *value {
	if len(at.columns) == 0 {
		return nil
	}
	col := at.columns[w.spelling(e)]
	if col == nil {
		return nil
	}
	if col.shadowed {
		w.byHand(e, "It is not clear what this sorts or filters by, since a column has the name of one of its variables.")
	}
	w.Replace(e, variableText(col.name))
	return col.value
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
	if col.item.Alias == nil && !keepsName && (r != nameless || !p.Return || p.Page != nil) {
		if cypher.CheckName(col.name) != nil {
			w.byHand(e, "This column would get another name, and its text cannot be written as one.")
		}
		col.text += " AS " + variableText(col.name)
	}
	w.Replace(e, col.text)
}

// star lists the variables of a * that would show gofd's own, or group by them.
func (w *walker) star(p *projector) {
	if p.Star == nil || p.after == p.before || !p.before.helpers {
		return
	}
	names := slice.Map(p.starred(), (*binding).text)
	switch {
	case len(names) > 0:
		w.Replace(*p.Star, strings.Join(names, ", "))
	case len(p.Items) > 0:
		w.Delete(p.Star.Start, p.Items[0].Start)
	default:
		w.byHand(*p.Star, "This * would stand for a variable that the rewrite needs, and for no other.")
	}
}

// returned is for the objects that reach the client.
func (w *walker) returned(p *projector) {
	starred := slices.DeleteFunc(p.starred(), func(b *binding) bool { return !w.changed(b.value) })
	columns := slices.DeleteFunc(slices.Clone(p.columns), func(col *column) bool { return !w.changed(col.value) })
	if !w.options.AsMaps {
		for _, b := range starred {
			w.refuseReturned(*p.Star, b.name, b.value)
		}
		for _, col := range columns {
			w.refuseReturned(col.item.Expr, col.name, col.value)
		}
		return
	}
	// Two objects can have equal maps, and a map has no id to sort by.
	p.split = len(starred) > 0 || slices.ContainsFunc(columns, func(col *column) bool {
		return p.Distinct || p.collapses && !col.aggregate || p.GroupBy != nil || w.sortsBy(p, col)
	})
	if p.split {
		return
	}
	for _, col := range columns {
		at := env{scope: p.before, alone: col.aggregate}
		col.text, col.value = w.asMap(col.item.Expr, col.name, col.text, col.value, col.passed, at), data
		col.edited, col.passed = true, nil
	}
}

// sortsBy reports whether ORDER BY needs a column as an object, and not only its properties.
func (w *walker) sortsBy(p *projector, col *column) (needs bool) {
	if p.Page == nil {
		return false
	}
	ast.Inspect(p.Page, func(n ast.Node) bool {
		switch n := n.(type) {
		case *ast.Property:
			_, direct := n.Subject.(*ast.Variable)
			return !direct
		case *ast.Variable:
			needs = needs || n.Name == col.name
		case *ast.Name:
			needs = needs || n.Text == col.name
		}
		return true
	})
	return needs || col.passed == nil || col.value.node != nil && len(w.form.Gains(w.variableOf(col.passed).Object)) > 0
}

func (w *walker) refuseReturned(at ast.Node, name string, v *value) {
	switch {
	case v.holds(func(v *value) bool { return v.unknown }):
		w.unknownObject(at)
	case v.holds(func(v *value) bool { return v.path != nil }):
		w.review(at, codes.ReturnedObject, "The client would get another path as %s: its nodes or edges have changed. Return the values that it needs, or nodes() and relationships() of it.", variableText(name))
	default:
		w.review(at, codes.ReturnedObject, "The client would get %s with other properties than before. Return those that it needs, or a map of the old ones.", variableText(name))
	}
}

// asMaps returns the items of a RETURN that makes maps of the changed objects among some variables.
func (w *walker) asMaps(at ast.Node, bindings []*binding, s *scope) string {
	return strings.Join(slice.Map(bindings, func(b *binding) string {
		text := b.text()
		if b.note == "" {
			text, _ = w.usage(at, b)
		}
		if !w.changed(b.value) {
			return text
		}
		if text = w.asMap(at, b.name, text, b.value, b, s.env()); strings.HasPrefix(text, b.text()+" {") {
			return text
		}
		return text + " AS " + b.text()
	}), ", ")
}

// asMap returns a value with a map of its old properties in the place of each changed object. b is its variable, if it is one.
func (w *walker) asMap(at ast.Node, name, text string, v *value, b *binding, place env) string {
	_, pure := v.variable("")
	switch {
	case !w.changed(v):
		return text
	case pure:
		text, _ = w.properties(at, text, v, b, place)
		return text
	case isObject(v) || v.unknown || v.path != nil || v.item != nil && v.fields != nil:
		if v.path != nil || v.unknown {
			w.refuseReturned(at, name, v)
		} else {
			w.unknownObject(at)
		}
		return text
	case v.item != nil:
		item := w.Names.Global("item")
		return "[" + item + " IN " + text + " | " + w.asMap(at, name, item, v.item, &binding{name: item, value: v.item}, env{scope: place.scope, alone: true}) + "]"
	}
	entry := w.Names.Global("entry")
	entries := []string{".*"}
	for _, key := range slices.Sorted(maps.Keys(v.fields)) {
		if w.changed(v.fields[key]) {
			entries = append(entries, cypher.Name(key)+": "+w.asMap(at, name, entry+"."+cypher.Name(key), v.fields[key], nil, place))
		}
	}
	return "head([" + entry + " IN [" + text + "] | " + entry + " {" + strings.Join(entries, ", ") + "}])"
}
