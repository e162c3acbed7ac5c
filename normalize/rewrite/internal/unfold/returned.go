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
		// The call that gave it may have its reason already.
		if !slices.ContainsFunc(w.Reasons, func(r Reason) bool { return r.Code == codes.Opaque && at.Range().Contains(r.Span) }) {
			w.unknownObject(at)
		}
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
	case pure && w.mayBeDeleted(v, b):
		w.review(at, codes.ReturnedObject, "%s may have been deleted, and then no map can be made of it. Return a value that was read before the DELETE.", variableText(name))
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
