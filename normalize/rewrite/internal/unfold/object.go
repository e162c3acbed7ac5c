package unfold

import (
	"slices"
	"strings"

	"github.com/gofd-lang/gofd/internal/cypher"
	"github.com/gofd-lang/gofd/internal/cypher/ast"
	"github.com/gofd-lang/gofd/normalize/rewrite/internal/forms"
	"github.com/gofd-lang/gofd/normalize/rewrite/internal/mapping"
)

// This file has what a query reads of one node or edge: a property, all of them, or its type.

// reads reports whether a key of a value may be somewhere else now, and notes which shape the query means by it.
func (w *walker) reads(at ast.Node, v *value, key string) bool {
	found := v.unknown && (w.form.Moves(key) || len(w.form.Migration.Reified) > 0)
	for _, o := range v.objects("") {
		o = w.now(o)
		if slices.ContainsFunc(w.form.RoutesOf(o.Object, key), func(r *mapping.Route) bool { return evident(o, r) }) {
			w.OldReads = append(w.OldReads, at.Range())
		}
		if slices.ContainsFunc(w.form.Gains(o.Object), func(g mapping.Gain) bool { return g.Key == key && g.Sure }) {
			w.NamesNew = true
		}
		found = found || w.form.Reads(o, key)
	}
	w.NamesNew = w.NamesNew || w.form.IsMark(key)
	return found
}

// evident reports whether a query means a holder, and does not merely fail to rule one out.
func evident(v forms.Var, r *mapping.Route) bool {
	return v.Edge != nil || v.Node.Vague() || slices.ContainsFunc(v.Node, func(c mapping.Labels) bool { return mapping.Node{c}.Has(r.Object().Labels...) })
}

// property is for subject.key and subject['key'].
func (w *walker) property(e, subject ast.Expr, key string, at env) *value {
	if call, ok := subject.(*ast.Call); ok && strings.EqualFold(call.Name.Text, "properties") && len(call.Args) == 1 && at.bound(call.Args[0]) != nil {
		subject = call.Args[0]
	}
	mark, b := w.Mark(), at.bound(subject)
	if b != nil && b.note != "" {
		w.Replace(subject, w.noted(e, b))
		return data
	}
	w.collapsed(e, subject, key, at)
	v := w.expr(subject, at)
	if slices.Contains(v.masked, key) {
		w.maskedKey(e)
	}
	if !w.reads(e, v, key) {
		return w.field(v, &key)
	}
	if _, pure := v.variable(""); !pure {
		w.unknownObject(subject)
		return data
	}
	if b != nil && len(w.Edits) == mark {
		w.Replace(e, w.read(e, b, key, w.Of(e), at))
		return data
	}
	w.Replace(e, w.bind(w.Take(mark, subject), v, func(b *binding) string {
		return w.read(e, b, key, b.text()+"."+cypher.Name(key), env{scope: at.scope, alone: true})
	}))
	return data
}

// noted returns the variable that has the properties of a replaced edge.
func (w *walker) noted(at ast.Node, b *binding) string {
	if b.noted < w.edgeWrites {
		w.replacedEdge(at)
	}
	b.carry(b.note)
	return b.note
}

// bind gives an object a variable, for a form that needs one.
func (w *walker) bind(text string, v *value, form func(*binding) string) string {
	b := &binding{name: w.Names.Global(map[bool]string{false: "node", true: "edge"}[v.edge != nil]), value: v}
	return forms.Bind(b.name, text, form(b))
}

// variableOf returns a binding that holds a node, or an edge, as the forms take it.
func (w *walker) variableOf(b *binding) forms.Var {
	v, _ := b.value.variable(b.text())
	return w.now(v)
}

// read returns the text for a key of a variable. own reads it from the variable itself.
func (w *walker) read(e ast.Node, b *binding, key, own string, at env) string {
	v := w.variableOf(b)
	if !w.form.Reads(v, key) || at.creating && w.isOpen(b, key) {
		return own
	}
	if copied, to, ok := w.shortcut(b, key, at); ok {
		return copied.variable() + "." + cypher.Name(to)
	}
	text := w.form.Value(v, key, own)
	// Beside an aggregate, only a whole grouping key may be used. This value is one, so any row of the group has it.
	if g := at.grouped; g != nil && g.scope.lookup(b.name) == b && !g.keys[b.name] {
		if g.inList {
			w.byHand(e, "This reads a moved value in a list that is made of an aggregate. Project the value in a WITH first.")
		}
		return "head(collect(" + text + "))"
	}
	return w.early(text, b, key, at.actions)
}

func (w *walker) index(e *ast.Index, at env) *value {
	if key, ok := ast.Unparen(e.Index).(*ast.Literal); ok && key.Kind == ast.String {
		return w.property(e, e.Subject, key.Text, at)
	}
	index, _ := w.taken(e.Index, at)
	v, done := w.ofWhole(e, e.Subject, at, func(v forms.Var, read func(string) string) string { return w.form.Lookup(v, index, read) })
	if done {
		return data
	}
	if w.Replace(e.Index, index); v.item != nil {
		return v.item
	}
	return w.field(v, nil)
}

// ofWhole rewrites an expression e that may read any key of its subject, if that is a changed object. It reports whether it is.
func (w *walker) ofWhole(e, subject ast.Expr, at env, form func(v forms.Var, read func(key string) string) string) (*value, bool) {
	mark, b := w.Mark(), at.bound(subject)
	v := w.expr(subject, at)
	write := func(b *binding, at env) string {
		o := w.variableOf(b)
		return form(o, func(key string) string { return w.read(e, b, key, o.Key(key), at) })
	}
	switch _, pure := v.variable(""); {
	case !isObject(v) && !v.unknown || !w.differs(v):
		if len(v.masked) > 0 {
			w.maskedKey(e)
		}
		return v, false
	case !pure:
		w.unknownObject(subject)
	case b != nil:
		w.Replace(e, write(b, at))
	default:
		w.Replace(e, w.bind(w.Take(mark, subject), v, func(b *binding) string { return write(b, env{scope: at.scope, alone: true}) }))
	}
	return v, true
}

func (w *walker) maskedKey(at ast.Node) {
	w.byHand(at, "In a map of an object's properties, this could find one that the object has only since the migration. Read from the object itself, it is rewritten.")
}

// asProperties walks an expression that is taken for a map. A changed object becomes the map of its old properties.
func (w *walker) asProperties(e ast.Expr, at env) *value {
	mark, b := w.Mark(), at.bound(e)
	if b != nil && b.note != "" {
		w.Replace(e, w.noted(e, b))
		return &value{data: true, padded: true}
	}
	v := w.expr(e, at)
	_, pure := v.variable("")
	switch {
	case !isObject(v) && !v.unknown || !w.differs(v):
		return v
	case !pure:
		w.unknownObject(e)
		return data
	}
	text, padded := w.properties(e, w.Take(mark, e), v, b, at)
	w.Replace(e, text)
	o, _ := v.variable("")
	return &value{data: true, padded: padded, masked: w.form.Masked(w.now(o))}
}

// differs reports whether the properties of an object, as Cypher gives them, are not the old ones.
func (w *walker) differs(v *value) bool {
	return v.unknown || slices.ContainsFunc(v.objects(""), func(o forms.Var) bool {
		o = w.now(o)
		return len(w.form.Halves(o))+len(w.form.MovedKeys(o.Object))+len(w.form.Gains(o.Object))+len(w.form.MarksOn(o.Object, w.form.Running(), w.form.Writing)) > 0
	})
}

// properties returns the map of an object's old properties. b is its variable, if it is one.
func (w *walker) properties(e ast.Node, text string, v *value, b *binding, at env) (_ string, padded bool) {
	if b != nil && b.note != "" {
		return w.noted(e, b), true
	}
	whole := func(b *binding, at env) string {
		var entries []string
		entries, padded = w.moved(e, b, nil, at)
		return w.onBearer(b, func(subject string) string {
			return subject + " {.*" + w.moreEntries(e, entries) + "}"
		})
	}
	if b != nil {
		text = whole(b, at)
		return text, padded
	}
	text = w.bind(text, v, func(b *binding) string { return whole(b, env{scope: at.scope, alone: true}) })
	return text, padded
}

// moved returns the entries that .* needs beside it.
func (w *walker) moved(e ast.Node, b *binding, has []string, at env) (entries []string, padded bool) {
	v := w.variableOf(b)
	return w.form.Entries(v, has, func(key string) string { return w.read(e, b, key, v.Key(key), at) })
}

// moreEntries returns some for the end of a map, each on a line if one line would be long.
func (w *walker) moreEntries(e ast.Node, entries []string) string {
	const longest = 60
	text := strings.Join(append([]string{""}, entries...), ", ")
	if w.oneLine || len(text) <= longest || len(entries) == 1 {
		return text
	}
	return strings.Join(append([]string{""}, entries...), ","+w.breakBefore(e.Range().Start)+"  ")
}

// onBearer returns a map projection of whatever has an object's own properties.
func (w *walker) onBearer(b *binding, project func(subject string) string) string {
	v := w.variableOf(b)
	if len(w.form.Halves(v)) == 0 {
		return project(v.Name)
	}
	bearer := w.Names.Global("reified")
	return w.form.OnBearer(v, func(node string) string {
		if node == v.Name {
			return project(node)
		}
		return forms.Bind(bearer, node, project(bearer))
	})
}

func (w *walker) mapProjection(e *ast.MapProjection, at env) *value {
	mark, b := w.Mark(), at.lookup(e.Subject.Name)
	result := w.entries(e.Entries, at, &value{})
	if b == nil {
		return result
	}
	all := slices.IndexFunc(e.Entries, func(entry *ast.Entry) bool { return entry.Kind == ast.EntryAll })
	if b.note != "" {
		w.Replace(e.Subject, w.noted(e, b))
		result.padded = all >= 0
		return result
	}
	_, v := w.usage(e.Subject, b)
	_, pure := v.variable("")
	var has []string
	for _, entry := range e.Entries {
		if entry.Key != nil {
			has = append(has, entry.Key.Text)
		}
		switch {
		case entry.Kind != ast.EntryKey:
		case slices.Contains(v.masked, entry.Key.Text):
			w.maskedKey(entry)
		case !w.reads(entry, v, entry.Key.Text):
			result = w.withField(result, entry.Key.Text, w.field(v, &entry.Key.Text))
		case pure:
			w.Replace(entry, w.Of(entry.Key)+": "+w.read(entry, b, entry.Key.Text, b.text()+"."+w.Of(entry.Key), at))
		default:
			w.unknownObject(e.Subject)
		}
	}
	switch {
	case all < 0:
	case !isObject(v) && !v.unknown:
		for key, field := range v.fields {
			if !slices.Contains(has, key) {
				result = w.withField(result, key, field)
			}
		}
		result.padded, result.masked = v.padded, v.masked
		if len(v.masked) > 0 {
			w.maskedKey(e)
		}
	case !w.differs(v):
	case !pure:
		w.unknownObject(e.Subject)
	default:
		var entries []string
		result.masked = w.form.Masked(w.variableOf(b))
		if entries, result.padded = w.moved(e, b, has, at); len(entries) > 0 {
			w.Insert(e.Entries[len(e.Entries)-1].End, w.moreEntries(e, entries))
		}
		braces := w.Take(mark, ast.Span{Start: e.Subject.End, End: e.End})
		w.Replace(e, w.onBearer(b, func(subject string) string { return strings.Replace(subject, b.text(), w.Of(e.Subject), 1) + braces }))
	}
	result.mixed, result.extended = all >= 0 && v.mixed, result.padded && (len(has) > 0 || v.extended)
	return result
}

// withField adds to a value that is still being made.
func (w *walker) withField(v *value, key string, field *value) *value {
	if field.holds(notPlain) {
		if v.fields == nil {
			v.fields = map[string]*value{}
		}
		v.fields[key], v.data = w.either(v.fields[key], field), false
	}
	return v
}

// ofEdge rewrites an expression e about an edge that may be reified. form gets the variable, and e's text for a plain edge.
func (w *walker) ofEdge(e, subject ast.Expr, at env, form func(v forms.Var, plain string) string) *value {
	mark := w.Mark()
	v := w.expr(subject, at)
	_, pure := v.variable("")
	switch {
	case !v.unknown && (v.edge == nil || v.stand == forms.AsEdge) || !w.mayBeReified(v):
	case !pure:
		w.unknownObject(subject)
	case at.bound(subject) != nil && len(w.Edits) == mark:
		w.Replace(e, form(w.variableOf(at.bound(subject)), w.Of(e)))
	default:
		w.Replace(e, w.bind(w.Take(mark, subject), v, func(b *binding) string {
			return form(w.variableOf(b), w.Source[e.Range().Start:subject.Range().Start]+b.name+w.Source[subject.Range().End:e.Range().End])
		}))
	}
	return v
}

func (w *walker) hasLabels(e *ast.HasLabels, at env) {
	v := w.ofEdge(e, e.Subject, at, func(v forms.Var, plain string) string {
		// A node with one label answers as an edge of that type does.
		if re := w.form.Reified(*v.Edge)[0]; v.Stand == forms.AsNode {
			w.needsProxy = w.needsProxy || re.Label != re.Type
			return plain
		}
		// The span of a negated test has its NOT.
		among := w.edgeTypes(e.Labels)
		if not := w.Find(e.Subject.Range().End, e.Labels.Start, "NOT"); not.End > not.Start {
			among = among.Not()
		}
		return w.form.Test(v, among, plain)
	})
	w.noteLabels(e.Labels, v)
}

// noteLabels notes the new names in a test of a value. A reified type is an old name for an edge, and a new one for a node.
func (w *walker) noteLabels(l *ast.Labels, v *value) {
	if v.node != nil && v.edge == nil {
		w.nodeLabels(l, false)
	} else {
		w.edgeTypes(l)
	}
}
