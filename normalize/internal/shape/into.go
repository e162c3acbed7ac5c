package shape

import (
	"fmt"
	"slices"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/schematext"
	"github.com/gofd-lang/gofd/internal/slice"
	"github.com/gofd-lang/gofd/normalize/internal/engine"
	"github.com/gofd-lang/gofd/normalize/internal/run"
	"github.com/gofd-lang/gofd/normalize/internal/steps"
)

// This file has what the resulting schema says of the statements that ask for a shape.

// fulfilled returns what the new shape enforces of a step's rules.
func (w *rewriter) fulfilled(c Change) []gofd.Dependency {
	deps := c.Step.Dependencies()
	deps[0].Dependents = slices.DeleteFunc(slices.Clone(deps[0].Dependents), func(ref gofd.Ref) bool {
		return slices.Contains(c.Step.HandedDown(), ref.Key) && w.staysOnHolders(c, ref.Key)
	})
	return slices.DeleteFunc(deps, func(d gofd.Dependency) bool { return len(d.Dependents) == 0 })
}

// staysOnHolders reports whether a key that a step hands down its chain does not leave all of its holders.
func (w *rewriter) staysOnHolders(c Change, key string) bool {
	rt := c.Run.RoutesOf(c.Step, c.Step.Holder())[0]
	return slices.ContainsFunc(c.Run.Below(c.Step), func(s *run.Step) bool {
		return slices.Contains(s.Holder().Keys(), key) && slices.ContainsFunc(s.Chain()[len(c.Step.Chain()):], func(t *run.Step) bool { return t.LeftOut > 0 })
	}) || w.Begun && w.Oracle.Exists(rt.Holders(engine.HasKey{Object: rt.Holder, Key: key}))
}

// pending returns the statements that are taken as written, and that no change carries out.
func (w *rewriter) pending(kept map[*gofd.Statement]bool) map[*gofd.Statement]bool {
	pending := map[*gofd.Statement]bool{}
	for _, d := range steps.Written(w.File, func(s *gofd.Statement) bool { return kept[s] }) {
		pending[w.File.Statements[d.Sources[0].Origin]] = !slices.ContainsFunc(w.Changes, func(c Change) bool { return steps.Equivalent(d.Step, c.Step) })
	}
	return pending
}

// untouched reports whether a statement and those above it in its chain stay as they are written.
func (w *rewriter) untouched(s *gofd.Statement) bool {
	if s == nil {
		return true
	}
	c := w.carry(*s.Dependency)
	return w.waiting[s] && !c.changed && c.loss == "" && !w.Oracle.Violated(*s.Dependency) && !w.newObjectsMayBreak(*s.Dependency) && w.untouched(w.File.Parent(s))
}

// withClauses returns the text of a statement with another dependency, or "" if its clauses do not fit that.
func (w *rewriter) withClauses(s *gofd.Statement, d gofd.Dependency) string {
	changed := *s
	changed.Name, changed.From = gofd.Name{}, gofd.Name{}
	if into := s.Into; into != nil && into.Label.Text == "" {
		changed.Into = &gofd.Into{Variable: into.Variable, Object: slices.IndexFunc(d.Scope.Objects, func(o gofd.Object) bool { return o.Variable == into.Variable.Text })}
	}
	if len(gofd.Parse(schematext.With(&changed, d)).Dependencies()) == 0 {
		return ""
	}
	if s.From.Text != "" && w.untouched(s) {
		changed.From = s.From
	}
	return schematext.With(&changed, d)
}

// atExisting returns what holds between a step's holders and the nodes that it goes into.
func (w *rewriter) atExisting(c Change) (all []gofd.Dependency) {
	s := c.Step
	if s.Kind == run.Onto {
		for _, role := range s.Roles {
			all = append(all, w.oneValue(way{Change: c, role: role})...)
		}
		return all
	}
	keys := run.Keys(s.FieldsOf(s.Rules[0].Determinant))
	identifies := func(d *drawing, node int) gofd.Dependency {
		d.objects[node].Variable, d.objects[node].Keys = d.variable("f"), keys
		return d.dependency(slice.Map(keys, func(key string) gofd.Ref { return gofd.Ref{Object: node, Key: key} }), object(node))
	}
	var nodes drawing
	key := identifies(&nodes, nodes.node("", []string{s.Label}))
	unique := w.Oracle.Exists(engine.Set{Where: engine.Demands(key.Scope.Objects[0], engine.Anchor)}) && !w.Oracle.Breaks(key)
	if unique && !slices.ContainsFunc(w.File.Dependencies(), func(d gofd.Dependency) bool { return sameKey(d, key) }) {
		all = w.carry(key).kinds
	}
	for _, labels := range c.Run.Starts(s, s.Holder()) {
		d, start, _, node := c.linkFrom(s.Holder(), labels)
		one := c.oneLink(s.Holder(), labels)
		if s.KeepsLinks() && w.Oracle.Breaks(one) {
			// An edge that was there has a twin.
			d.objects[node].Variable = d.variable("f")
			one = d.dependency(object(start), object(node))
		}
		if !s.KeepsLinks() || !w.Oracle.Breaks(one) {
			all = append(all, one)
		}
		switch d, _, _, node = c.linkFrom(s.Holder(), labels); {
		case unique:
		case len(s.MovedBy) == 0 && (!s.KeepsLinks() || s.Parent == nil && w.Oracle.AllGaveUp(c, s.Holder())):
			all = append(all, identifies(d, node))
		default:
			w.lose(w.lineOf(c), fmt.Sprintf("The resulting schema cannot say that the %s nodes which %s links to have distinct keys.", gofd.QuoteName(s.Label), s.Statements()[0]))
		}
	}
	return all
}

func sameKey(d, key gofd.Dependency) bool {
	return slices.Equal(d.Determinant, key.Determinant) && slices.Equal(d.Dependents, key.Dependents) && steps.MapsInto(d.Scope, key.Scope)
}

// oneValue says that a holder with several nodes to go to finds the same values on each.
func (w *rewriter) oneValue(x way) []gofd.Dependency {
	if !x.Run.RoutesOf(x.Step, x.role)[0].Forks() || !w.spelled(x) || x.holder().Edge || len(x.Step.MovedBy) > 0 {
		return nil
	}
	var d drawing
	holder := d.node(x.variable(x.role.Object), nil)
	node := d.follow(x, holder, d.objects[holder])
	if !w.Oracle.Breaks(d.dependency(object(holder), object(node))) {
		return nil
	}
	var values []gofd.Ref
	for _, m := range x.role.Moves {
		d.objects[node].Keys, values = append(d.objects[node].Keys, m.To), append(values, gofd.Ref{Object: node, Key: m.To})
	}
	return []gofd.Dependency{d.dependency(object(holder), values)}
}

// spelled reports whether a scope can say just which objects took a way, and where it leads.
func (w *rewriter) spelled(x way) bool {
	if x.Step.Each != nil || x.Step.HasMark(x.role) && !w.Oracle.AllGaveUp(x.Change, x.role) {
		return false
	}
	loop := x.holder().Edge && x.holder().Source == x.holder().Target
	return x.Step.Kind != run.Onto || !loop && !slices.ContainsFunc(x.Step.Way(x.role)[1:], func(i int) bool {
		o := x.Step.Scope.Objects[i]
		return o.Edge && len(x.Run.ReificationsOf(o)) > 0
	})
}

// moveOn follows the values that a way has put on a node, as far as other steps take them from all such nodes.
func (c *carrier) moveOn(w way, node int) (reason string) {
	for _, next := range c.ways {
		moves := slices.ContainsFunc(w.role.Moves, func(m run.Move) bool { return next.copyOf(m.To) != "" })
		if !moves || next.holder().Edge || !slices.Contains(w.Step.MovedBy, next.Step) {
			continue
		}
		others := append(engine.Demands(gofd.Object{Labels: w.Step.CopyLabels()}, engine.Anchor), engine.Not{Cond: next.Run.Matches(next.Step).At(next.role.Object)})
		if c.Begun || next.through != nil || !c.spelled(next) || c.Oracle.Exists(engine.Set{Where: others}) {
			return "its values move on from some of the nodes that they go into"
		}
		if reason := c.moveOn(next, c.drawing.take(next, node, c.drawing.objects[node])); reason != "" {
			return reason
		}
	}
	return ""
}

// addedTo returns what a step adds to existing nodes that a statement looks at, if there is any.
func (w *rewriter) addedTo(d gofd.Dependency) string {
	for _, c := range w.Changes {
		s := c.Step
		for i, o := range d.Scope.Objects {
			if o.Edge && s.Kind == run.Targets && s.Counts.Links > 0 && run.Admits(o, s.Holder().Link) {
				return gofd.QuoteName(s.Holder().Link) + " edges"
			}
			for _, key := range run.Keys(s.Addable()) {
				looks := slices.Contains(o.Keys, key) || slices.Contains(Refs(d), gofd.Ref{Object: i, Key: key})
				if !o.Edge && looks && s.Counts.Copied > 0 && w.Oracle.Overlap(o.Labels, s.CopyLabels()) {
					return gofd.QuoteName(key) + " to " + schematext.Noun(gofd.Object{Labels: s.CopyLabels()}) + "s"
				}
			}
		}
	}
	return ""
}
