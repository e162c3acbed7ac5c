package unfold

import (
	"slices"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/codes"
	"github.com/gofd-lang/gofd/internal/cypher/ast"
	"github.com/gofd-lang/gofd/normalize/migration"
	"github.com/gofd-lang/gofd/normalize/rewrite/internal/forms"
	"github.com/gofd-lang/gofd/normalize/rewrite/internal/mapping"
)

// judge refuses what a whole group does to a subject, if no rewrite of it could be right. It drops the units that cannot come to anything.
func (w *walker) judge(s *subject) {
	if s.part != nil && s.busy() || len(s.ends) > 0 {
		w.unfinished(s)
	}
	if s.doomed {
		return
	}
	v := w.kind(s)
	for _, r := range w.form.Routes {
		if r.Total && v.Has(r.Object()) {
			w.staysInScope(s, r)
		}
	}
	if !s.created {
		w.sharedValues(s, v)
		return
	}
	s.units = slices.DeleteFunc(s.units, func(u *mapping.Unit) bool {
		onRoute := len(u.Way) > 1 && v.Edge != nil || u.Predates() && len(s.edges) > 0
		inChain := u.Parent != nil && s.lacks(u.Root().Object()) == ""
		return !onRoute && (w.form.Mode == forms.Both && v.Edge == nil || s.lacks(u.Object()) != "" && !inChain)
	})
	if v.Stand == forms.AsNode && !slices.ContainsFunc(s.units, (*mapping.Unit).Reifies) {
		a, _ := w.form.Assumed(migration.AllReified, func(a migration.Assumption) bool { return v.Edge.Admits(a.Type) })
		w.breaks(s.at, a)
	}
}

// lacks returns a key of an object in a scope that a created subject surely does not have, or "".
func (s *subject) lacks(o gofd.Object) string {
	for _, key := range o.Keys {
		if !s.anyKeys && !slices.Contains(s.given, key) && s.set[key] == nil {
			return key
		}
	}
	return ""
}

func (w *walker) staysInScope(s *subject, r *mapping.Route) {
	a, _ := w.form.Assumed(migration.AllMove, func(a migration.Assumption) bool { return a.Step == r.Index && a.Object == r.Way[0] })
	o := r.Object()
	for _, key := range o.Keys {
		if at := s.removed[key]; at != nil && s.set[key] == nil && !s.anyKeys {
			w.breaks(at, a)
		}
	}
	if !s.created {
		return
	}
	lacksEdge := slices.ContainsFunc(r.Scope.Objects, func(e gofd.Object) bool {
		return e.Edge && (e.Source == r.Way[0] || e.Target == r.Way[0]) && !slices.ContainsFunc(s.edges, mapping.OfTypes(e.Labels).Admits)
	})
	if s.lacks(o) != "" || lacksEdge {
		w.breaks(s.at, a)
	}
	if linked, ok := w.form.Assumed(migration.AllLinked, func(a migration.Assumption) bool { return a.Step == r.Index }); ok && !slices.Contains(s.edges, r.Links[0].Link) {
		w.breaks(s.at, linked)
	}
}

func (w *walker) breaks(at ast.Node, a migration.Assumption) {
	w.review(at, codes.BreaksAssumption, "After this write the other rewritten queries would answer wrongly: they rely on the assumption that %s.", w.form.Migration.Describe(a))
}

// sharedValues refuses to set a dependent alone. In the old shape that changed one holder, and now it would change them all.
func (w *walker) sharedValues(s *subject, v forms.Var) {
	if w.form.Mode == forms.Both {
		return
	}
	for _, r := range w.form.Routes {
		if !w.form.MayBe(v.Object, r.Holder) || !evident(v, r) || w.relinks(s, r) {
			continue
		}
		for _, rule := range w.form.Migration.Steps[r.Index].Rules {
			for _, ref := range rule.Dependents {
				if at := s.set[ref.Key]; at != nil && ref.Object == r.Way[0] && !slices.Contains(s.given, ref.Key) {
					w.review(at, codes.SharedValue, "%s is stored once now for all that share it, so setting it changes it for them all. If that is what you want, write: %s",
						gofd.QuoteName(ref.Key), w.form.SetShared(v, r, ref.Key))
				}
			}
		}
	}
}

// relinks reports whether a group may give a subject another copy along a route, or along the chain that leads to it.
func (w *walker) relinks(s *subject, r *mapping.Route) bool {
	if len(s.edges) > 0 && r.Predates() {
		return true
	}
	return slices.ContainsFunc(w.form.Routes, func(above *mapping.Route) bool {
		inChain := above == r || len(above.Links) > 0 && len(above.Links) < len(r.Links) && slices.Equal(above.Links, r.Links[:len(above.Links)])
		return inChain && slices.ContainsFunc(above.Moves, func(m migration.Move) bool {
			return w.form.Determines(above, m) && (s.anyKeys || s.set[m.From.Key] != nil || s.removed[m.From.Key] != nil || slices.Contains(s.given, m.From.Key))
		})
	})
}

// unfinished refuses a write that only a later write completes. It is checked when its group ends,
// since a read in between may drop its row, and that check would always fail.
func (w *walker) unfinished(s *subject) {
	for _, later := range s.frame.clauses[min(s.frame.index, len(s.frame.clauses)):] {
		ast.Inspect(later, func(n ast.Node) bool {
			if w.completes(s, n, later) {
				w.byHand(n, "This completes what an earlier write made, and that would fail before it gets here. With the reads first and the writes together, it is rewritten.")
			}
			return true
		})
	}
}

// completes reports whether a part of a later clause gives a subject a key, an edge or a node that it needs.
func (w *walker) completes(s *subject, n ast.Node, clause ast.Clause) bool {
	needs := func(what func(*mapping.Route) bool) bool {
		return slices.ContainsFunc(s.moved, func(r *mapping.Route) bool { return r.Total && what(r) })
	}
	switch n := n.(type) {
	case *ast.Change:
		target, t := changed(n)
		v, ok := target.(*ast.Variable)
		return ok && v.Name == s.b.name && needs(func(r *mapping.Route) bool {
			missing := slices.DeleteFunc(slices.Clone(r.Object().Keys), func(key string) bool { return slices.Contains(s.given, key) || s.set[key] != nil })
			return t.changes(missing, nil) && (!t.anyKey || !s.anyKeys)
		})
	case *ast.EdgePattern:
		if !isWrite(clause) || n.Labels == nil {
			return false
		}
		hasEdge := func(r *mapping.Route) bool { return r.Total && needsEdge(r, n.Labels.Name) }
		return !slices.Contains(s.edges, n.Labels.Name) && variablesOf(clause)[s.b.name] && needs(hasEdge) ||
			slices.ContainsFunc(s.ends, func(e ends) bool { return slices.ContainsFunc(e.routes, hasEdge) })
	case *ast.NodePattern:
		return isWrite(clause) && w.form.Mode != forms.Both && slices.ContainsFunc(s.units, func(u *mapping.Unit) bool {
			return u.Existing && len(u.Links) > 0 && slices.Contains(labelNames(n.Labels), u.Links[len(u.Links)-1].Label)
		})
	}
	return false
}

// needsEdge reports whether a node is a holder only with an edge of a type.
func needsEdge(r *mapping.Route, typ string) bool {
	return r.Linked && r.Links[0].Link == typ ||
		!r.Object().Edge && slices.ContainsFunc(r.Scope.Objects, func(o gofd.Object) bool { return o.Edge && mapping.OfTypes(o.Labels).Admits(typ) })
}
