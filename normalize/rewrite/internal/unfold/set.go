package unfold

import (
	"slices"

	"github.com/gofd-lang/gofd/internal/cypher/ast"
	"github.com/gofd-lang/gofd/normalize/rewrite/internal/forms"
	"github.com/gofd-lang/gofd/normalize/rewrite/internal/mapping"
)

// set is for SET and REMOVE.
func (w *walker) set(c *ast.Set, s *scope) {
	w.targets(c, s, false)
	w.values(c, func(e ast.Expr, walk func(ast.Expr, env) *value) { walk(e, s.env()) })
}

// values come after the targets: what is opened for those cannot be read through a join any more.
func (w *walker) values(c *ast.Set, each func(e ast.Expr, walk func(ast.Expr, env) *value)) {
	for _, change := range c.Items {
		if index, ok := change.Target.(*ast.Index); ok {
			each(index.Index, w.expr)
		}
		switch {
		case change.Value == nil:
		case change.Kind == ast.ChangeKey:
			each(change.Value, w.expr)
		case change.Kind == ast.ChangeReplace:
			each(change.Value, w.asProperties)
		default:
			each(change.Value, w.added)
		}
	}
}

// added walks the value of +=, which takes a null for a key to remove.
func (w *walker) added(e ast.Expr, at env) *value {
	v := w.asProperties(e, at)
	if v.padded {
		w.byHand(e, "This could remove properties that it kept before: a map of an object's properties now has null for the keys that it lacks. Set one by one, they are rewritten.")
	}
	return v
}

// targets opens the objects that a clause changes. With onCreate, those that its MERGE binds are new.
func (w *walker) targets(c *ast.Set, s *scope, onCreate bool) {
	for _, change := range c.Items {
		target, t := changed(change)
		for _, l := range change.Labels {
			if w.nodeLabels(l, false); l.Op == ast.LabelName {
				t.labels = append(t.labels, l.Name)
			}
		}
		// An earlier rewrite sets this only to take a lock, or to fail.
		if slices.Equal(t.keys, []string{forms.LockKey}) && !t.anyKey {
			continue
		}
		sub := w.target(target, t, s)
		if sub == nil {
			continue
		}
		t.fresh = sub.created || onCreate && sub.part != nil
		if len(w.form.Halves(w.kind(sub))) > 0 {
			w.guard(sub)
			w.Replace(ast.Unparen(target), w.bearerOf(sub))
		}
		w.change(sub, change, c.Remove, t)
	}
}

// changed returns the object of a change, and the keys that it writes.
func changed(c *ast.Change) (ast.Expr, touch) {
	t := touch{at: c}
	switch target := c.Target.(type) {
	case *ast.Property:
		t.keys = []string{target.Key.Text}
		return target.Subject, t
	case *ast.Index:
		if key, ok := ast.Unparen(target.Index).(*ast.Literal); ok {
			t.keys = []string{key.Text}
		} else {
			t.anyKey = true
		}
		return target.Subject, t
	}
	if c.Kind != ast.ChangeLabels {
		var known bool
		t.keys, known = keysOf(c.Value)
		t.anyKey = !known || c.Kind == ast.ChangeReplace
	}
	return c.Target, t
}

// keysOf returns those of a map, and whether that is all of them.
func keysOf(e ast.Expr) (keys []string, known bool) {
	for _, entry := range entriesOf(e) {
		if entry.Key == nil {
			return keys, false
		}
		keys = append(keys, entry.Key.Text)
	}
	_, isMap := ast.Unparen(e).(*ast.Map)
	return keys, isMap || len(keys) > 0 || e == nil
}

func entriesOf(e ast.Expr) []*ast.Entry {
	switch e := ast.Unparen(e).(type) {
	case *ast.Map:
		return e.Entries
	case *ast.MapProjection:
		return e.Entries
	}
	return nil
}

func isNull(e ast.Expr) bool {
	literal, ok := ast.Unparen(e).(*ast.Literal)
	return ok && literal.Kind == ast.Null
}

// target returns the subject of a change, or nil if the migration has no bearing on it.
func (w *walker) target(e ast.Expr, t touch, s *scope) *subject {
	text, v := w.taken(e, s.env())
	b := s.env().bound(e)
	if _, pure := v.variable(""); !pure {
		w.Replace(e, text)
		if v.unknown || slices.ContainsFunc(v.objects(""), func(o forms.Var) bool { return w.bears(o, t) }) {
			w.unknownObject(e)
		}
		return nil
	}
	if b != nil {
		return w.subjectOf(b, e, true)
	}
	if o, _ := v.variable(""); !w.bears(o, t) {
		w.Replace(e, text)
		return nil
	}
	// The blocks need a variable.
	b = w.declare(newScope(nil), w.Names.Global("changed"), v)
	w.frame.block(w.form.Block("*", "name what is changed", forms.Lines{"RETURN " + text + " AS " + b.name}))
	if s.helpers = true; len(w.form.Halves(w.variableOf(b))) == 0 {
		w.Replace(ast.Unparen(e), b.name)
	}
	return w.subjectOf(b, e, false)
}

// bears reports whether a touch needs any block.
func (w *walker) bears(v forms.Var, t touch) bool {
	return len(w.form.Halves(v)) > 0 || len(w.jobs(w.now(v), t)) > 0 || len(t.labels) > 0 || t.anyKey && len(w.form.Assumptions) > 0 ||
		slices.ContainsFunc(t.keys, w.form.Moves)
}

// change notes what one item does to its subject, and opens what that bears on.
func (w *walker) change(sub *subject, c *ast.Change, remove bool, t touch) {
	if c.Kind == ast.ChangeLabels {
		w.allowLabels(sub, c, t.labels, remove)
		if remove {
			w.labelsRemoved = mapping.With(w.labelsRemoved, t.labels...)
		} else {
			w.labelsSet = mapping.With(w.labelsSet, t.labels...)
		}
		w.apply(sub, t)
		return
	}
	if sub.b.value.edge != nil && !t.fresh {
		w.edgeWrites++
	}
	written := w.noteKeys(sub, c, remove, t)
	_, known := keysOf(c.Value)
	unknownKeys := t.anyKey && (c.Kind == ast.ChangeKey || !known)
	sub.anyKeys = sub.anyKeys || unknownKeys
	w.allowKeys(sub, c, written, unknownKeys && !remove)
	w.apply(sub, t)
	if c.Kind != ast.ChangeReplace {
		return
	}
	for _, key := range w.form.MovedKeys(w.kind(sub).Object) {
		if !slices.Contains(written, key) {
			sub.removed[key] = c
		}
	}
	// It has wiped the marks too.
	w.markAfter(sub)
}

// noteKeys returns the keys that an item may give a value.
func (w *walker) noteKeys(sub *subject, c *ast.Change, remove bool, t touch) (written []string) {
	for _, key := range t.keys {
		w.writes(c, sub.b.value, key)
		value := c.Value
		for _, entry := range entriesOf(c.Value) {
			if c.Kind != ast.ChangeKey && entry.Key != nil && entry.Key.Text == key {
				value = entry.Value
			}
		}
		switch {
		case remove || isNull(value):
			sub.removed[key] = c
			continue
		case t.fresh:
			sub.given = append(sub.given, key)
		default:
			sub.set[key] = c
		}
		written = append(written, key)
	}
	return written
}

// writes notes which shape a query means by writing a key.
func (w *walker) writes(at ast.Node, v *value, key string) {
	before := len(w.OldReads)
	w.reads(at, v, key)
	w.OldWrites, w.OldReads = append(w.OldWrites, w.OldReads[before:]...), w.OldReads[:before]
}

// markAfter has the marks of a subject's units set right after the current clause.
func (w *walker) markAfter(sub *subject) {
	sub.frame.after = append(sub.frame.after, func() forms.Lines {
		if sub.b.name == "" {
			return nil // its closing found nothing to do
		}
		return w.about(sub, marking, false, func(v forms.Var) forms.Lines { return w.form.Mark(v, sub.units) })
	})
}

// guard has a write to an edge fail if that has just been replaced, by a run or by another query.
func (w *walker) guard(sub *subject) {
	if !sub.guarded && w.form.MayStayEdge(*sub.b.value.edge) {
		sub.guarded = true
		if root := sub.b.root; root.origin != nil && root.frame != sub.frame && isUndirected(root.origin) {
			w.byHand(sub.at, "This edge may come in two rows, and the second would fail since the first has replaced or deleted it. With a direction in its pattern, it is rewritten.")
		}
		sub.frame.block(w.about(sub, guarding, w.deleted, forms.Guard))
	}
}

func isUndirected(p *part) bool {
	e, ok := p.element.(*ast.EdgePattern)
	return ok && e.Direction == ast.Either
}

// bearerOf returns a variable for whatever has an edge's own properties.
func (w *walker) bearerOf(sub *subject) string {
	if sub.bearer == "" {
		v := w.kind(sub)
		sub.bearer, sub.frame.scope.helpers = w.Names.Global("edge"), true
		sub.frame.block(w.form.Block(v.Name, "find the node, if the edge has become one", forms.Lines{"RETURN " + w.form.Bearer(v) + " AS " + sub.bearer}))
	}
	return sub.bearer
}
