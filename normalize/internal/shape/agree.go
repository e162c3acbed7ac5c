package shape

import (
	"fmt"
	"slices"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/normalize/internal/engine"
	"github.com/gofd-lang/gofd/normalize/internal/run"
)

// maxAgreements keeps the schema readable, and quick to reason with, where very many steps share a key: each two of them need one.
const maxAgreements = 50

// agreements says that a value with several copies is still one value. After o => c and
// c => n, nothing else keeps a holder's two links from leading to different values of c.
func (w *rewriter) agreements() (all []gofd.Dependency) {
	for i, a := range w.ways {
		for _, b := range w.ways[i+1:] {
			keys := slices.DeleteFunc(a.role.Keys(), func(key string) bool { return b.copyOf(key) == "" })
			if a.Run != b.Run || len(keys) == 0 || !mayBeOne(w.Oracle, a.Step.Scope, a.role.Object, b.Step.Scope, b.role.Object) {
				continue
			}
			if len(all) >= maxAgreements {
				w.lose(0, fmt.Sprintf("So many steps share their keys that the resulting schema says only of the first %d pairs that their copies agree.", len(all)))
				return all
			}
			found, spelled := w.agreement(a, b, keys)
			if !spelled || w.Begun && slices.ContainsFunc(found, w.Oracle.Violated) {
				w.lose(w.lineOf(b.Change), fmt.Sprintf("%s may get several copies, and the resulting schema does not say that they agree.",
					b.Step.Scope.RefString(gofd.Ref{Object: b.role.Object, Key: keys[0]})))
				continue
			}
			all = append(all, found...)
		}
	}
	return all
}

// agreement has a requirement for each shape that a holder on both ways can have.
func (w *rewriter) agreement(a, b way, keys []string) (all []gofd.Dependency, spelled bool) {
	if slices.ContainsFunc([]way{a, b}, func(x way) bool { return !w.spelled(x) || len(x.Step.MovedBy) > 0 }) {
		return nil, false
	}
	labels := joined(a.holder().Labels, b.holder().Labels)
	require := func(names *engine.Reification) {
		var d drawing
		holder := d.node(a.variable(a.role.Object), labels)
		if a.holder().Edge {
			source, target := d.node("", nil), d.node("", nil)
			d.objects[holder].Edge, d.objects[holder].Source, d.objects[holder].Target = true, source, target
		}
		was := d.objects[holder]
		switch {
		case names != nil && a.reifies() && b.reifies():
			d.objects = []gofd.Object{{Variable: was.Variable, Labels: []string{names.Label}}}
		case names != nil:
			d.reify(holder, *names)
		}
		left, right := d.follow(a, holder, was), d.follow(b, holder, was)
		var s gofd.Dependency
		for _, key := range keys {
			s.Require = append(s.Require, gofd.Literal{Left: gofd.Ref{Object: left, Key: a.copyOf(key)}, Right: gofd.Ref{Object: right, Key: b.copyOf(key)}})
		}
		all = append(all, d.statement(s))
	}
	if !a.holder().Edge {
		require(nil)
		return all, true
	}
	plain := a.byItsNode() && b.byItsNode()
	if plain && len(labels) == 0 {
		return nil, false
	}
	if plain {
		require(nil)
	}
	for _, names := range a.Run.ReificationsOf(gofd.Object{Labels: labels}) {
		require(&names)
	}
	return all, true
}

// noteSplitRules reports the rules of a step that its facts do not enforce on all the matches that they had.
func (w *rewriter) noteSplitRules(c Change) {
	s := c.Step
	edge, reifies := s.LinkedRole(true)
	toAnEnd := slices.ContainsFunc(s.Rules, func(r run.Rule) bool { return slices.ContainsFunc(r.Dependents, gofd.Ref.Identity) })
	takenBefore := slices.ContainsFunc(w.ways, func(x way) bool {
		for i, o := range s.Scope.Objects {
			moves := slices.ContainsFunc(o.Keys, func(key string) bool { return x.copyOf(key) != "" })
			if x.Run.Number < c.Run.Number && moves && mayBeOne(w.Oracle, x.Step.Scope, x.role.Object, s.Scope, i) {
				return true
			}
		}
		return false
	})
	var others string
	switch {
	case len(s.Skips) > 0 && (s.Counts.Matches > 0 || w.Begun && w.Oracle.Exists(engine.Set{Where: c.Run.Copies(s)})):
		others = "the matches that other steps take care of"
	case takenBefore:
		others = "the matches whose keys an earlier run moved"
	case reifies && toAnEnd && len(c.Run.ReificationsOf(s.Scope.Objects[edge.Object])) > 1:
		others = "edges of another type"
	default:
		return
	}
	w.lose(w.lineOf(c), fmt.Sprintf("The resulting schema keeps only a part of %s: it does not compare a match with %s.", s.Dependencies()[0], others))
}

// lineOf is 0 for a step of an earlier run, whose lines may be those of another text.
func (w *rewriter) lineOf(c Change) int {
	if len(c.Step.Lines) == 0 || c.Step.Idle || c.Run != w.Changes[len(w.Changes)-1].Run {
		return 0
	}
	return c.Step.Lines[0]
}
