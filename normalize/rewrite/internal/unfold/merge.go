package unfold

import (
	"slices"

	"github.com/gofd-lang/gofd/internal/cypher/ast"
	"github.com/gofd-lang/gofd/normalize/rewrite/internal/forms"
	"github.com/gofd-lang/gofd/normalize/rewrite/internal/mapping"
)

// MERGE looks for its pattern in the old shape. So a block before it finds the matches in
// the new shape, and opens them. The MERGE then finds them as its author meant, or creates its pattern.

// A merging has what must be done to those matches.
type merging struct {
	site  *site
	opens map[*part][]func(forms.Var) forms.Lines
	// needed has the parts for which that matters.
	needed map[*part]bool
}

// open adds clauses for the matches of a subject. With optional, they alone are no reason to look for those.
func (m *merging) open(s *subject, lines func(forms.Var) forms.Lines, optional bool) {
	m.opens[s.part] = append(m.opens[s.part], lines)
	m.needed[s.part] = m.needed[s.part] || !optional && len(s.units)+len(s.reached) > 0
}

func (w *walker) mergeClause(c *ast.Merge, s *scope) {
	f, outer := w.frame, newScope(nil)
	for name := range variablesOf(c.Path) {
		if b := s.lookup(name); b != nil {
			outer.vars[name] = b.detached()
		}
	}
	wasWriting := w.form.Writing
	at := w.bindCreated([]*ast.Path{c.Path}, s, false)
	f.merging = &merging{at, map[*part][]func(forms.Var) forms.Lines{}, map[*part]bool{}}
	w.createParts(at, false)
	for _, action := range c.Actions {
		w.targets(action.Set, s, action.OnCreate)
	}
	m := f.merging
	f.merging = nil
	for _, p := range at.parts {
		if p.fresh {
			w.mergePart(m, p, c)
		}
		if sub := f.byRoot[p.binding().root]; p.fresh && !m.needed[p] {
			sub.shut, sub.shutReached = slices.Clone(sub.units), len(sub.reached)
		}
	}
	if slices.ContainsFunc(at.parts, func(p *part) bool { return m.needed[p] }) {
		w.form.Writing = wasWriting || len(f.before) > 0
		f.block(w.candidates(c.Path, m, outer))
		w.form.Writing = true
	}
	w.createdValues(at)
	w.actionValues(c, at)
}

// mergePart looks at what MERGE would compare, and at what else it could find.
func (w *walker) mergePart(m *merging, p *part, c *ast.Merge) {
	sub, v := w.subjectOf(p.binding(), p.element, false), w.variableOf(p.binding())
	keys, _ := keysOf(p.Properties)
	if slices.ContainsFunc(w.form.Gains(v.Object), func(g mapping.Gain) bool { return slices.Contains(keys, g.Key) }) {
		w.byHand(p.element, "This could find a node by a value that it has only since the migration.")
	}
	for _, action := range c.Actions {
		for _, change := range action.Set.Items {
			keys = append(keys, keysRead(change.Value, p.Variable)...)
		}
	}
	t := touch{at: p.element, keys: slices.DeleteFunc(keys, func(key string) bool { return len(w.form.RoutesOf(v.Object, key)) == 0 })}
	if len(t.keys) > 0 {
		m.open(sub, w.register(sub, p.element, slices.DeleteFunc(w.jobs(v, t), func(j job) bool { return !w.holdsKeys(j, t.keys) })), false)
	}
	if p.left == nil {
		if len(m.site.parts) == 1 && len(w.form.HideNode(forms.NodeVar("", p.written), w.form.Created(true))) > 0 {
			w.byHand(p.element, "Without a label, this could find a node that the migration created.")
		}
		return
	}
	if (p.left.fresh || p.right.fresh) && len(w.form.HideEdge(v, mapping.AnyNode, mapping.AnyNode)) > 0 {
		w.byHand(p.element, "This could find a link that the migration added. With both its ends bound before, it is rewritten.")
	}
	if v.Stand == forms.AsEdge && len(w.form.Reified(p.kind)) > 0 {
		m.needed[p] = true
		w.replacements++
		for _, q := range m.site.parts {
			if q.fresh {
				q.binding().born = w.replacements
			}
		}
		sub.frame.after = append(sub.frame.after, func() forms.Lines { return w.about(sub, guarding, false, forms.Guard) })
		w.named(p)
	}
}

// keysRead returns those that an expression reads of a variable. Either may be nil.
func keysRead(e ast.Expr, variable *ast.Name) (keys []string) {
	if e == nil || variable == nil {
		return nil
	}
	ast.Inspect(e, func(n ast.Node) bool {
		if read, ok := n.(*ast.Property); ok {
			if v, ok := read.Subject.(*ast.Variable); ok && v.Name == variable.Text {
				keys = append(keys, read.Key.Text)
			}
		}
		return true
	})
	return keys
}

// holdsKeys reports whether a job's unit moves one of some keys.
func (w *walker) holdsKeys(j job, keys []string) bool {
	return slices.ContainsFunc(append([]*mapping.Route{j.Unit.Route}, j.Unit.Ends...), func(r *mapping.Route) bool {
		return touch{keys: keys}.changes(r.Keys(), nil)
	})
}

// candidates returns the block that opens what a pattern matches. It walks the pattern once more, as that of a MATCH.
func (w *walker) candidates(path *ast.Path, m *merging, outer *scope) forms.Lines {
	mark, reads, inner := w.Mark(), len(w.OldReads), newScope(outer)
	at := &site{paths: []*ast.Path{path}, end: path.End, scope: inner, manyPaths: true, manyClauses: true}
	w.pattern(at, inner.env())
	w.form.Writing = true
	var lock, body, last forms.Lines
	for i, p := range m.site.parts {
		if !m.needed[p] {
			continue
		}
		v := w.variableOf(w.named(at.parts[i]))
		for _, open := range m.opens[p] {
			body = forms.Then(body, forms.For(v, open(v)))
		}
		if p.left != nil && w.form.MayStayEdge(p.kind) {
			last = forms.Then(last, forms.For(v, w.form.Unreify(v)))
			if !p.left.fresh {
				lock = forms.Lock(p.left.text())
			}
		}
	}
	w.write(at)
	w.OldReads = w.OldReads[:reads]
	text := w.Take(mark, path)
	if len(body)+len(last) == 0 {
		return nil
	}
	return w.form.Block("*", "give the matches their old shape, so that MERGE finds them", forms.Then(lock, forms.Lines{"MATCH " + text}, body, last))
}
