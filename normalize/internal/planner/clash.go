package planner

import (
	"fmt"
	"slices"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/slice"
	"github.com/gofd-lang/gofd/normalize/internal/engine"
	"github.com/gofd-lang/gofd/normalize/internal/notice"
	"github.com/gofd-lang/gofd/normalize/internal/run"
	"github.com/gofd-lang/gofd/normalize/internal/steps"
)

// INTO changes nodes and edges that other steps look at. This file finds the steps that one run cannot do together.

// A clash is why a step cannot be in one run with another.
type clash struct {
	step, cause *run.Step
	reason      string // a clause about step
}

// postpone takes the steps that must wait out of a new run.
func (p *planner) postpone(drafts []*steps.Draft) []*steps.Draft {
	for {
		c := p.firstClash()
		if c == nil {
			c = p.awaitedLabel(drafts)
		}
		if c == nil || slices.Contains(c.cause.Chain(), c.step) {
			return drafts
		}
		for _, s := range append([]*run.Step{c.step}, p.run.Below(c.step)...) {
			p.warn(at(s, notice.Problem{Message: "This dependency must wait, since " + c.reason + ".", Help: "Normalize again afterwards."}))
			p.run.Steps = slices.DeleteFunc(p.run.Steps, func(t *run.Step) bool { return t == s })
			drafts = slices.DeleteFunc(drafts, func(d *steps.Draft) bool { return d.Step == s })
			c.reason = "the one that its FROM names does"
		}
		steps.Regain(drafts)
	}
}

func (p *planner) awaitedLabel(drafts []*steps.Draft) *clash {
	for _, s := range p.run.Steps {
		for _, d := range drafts {
			makes := func(source steps.Source) bool { return p.file.Statements[source.Origin].As.Text == s.Label }
			if s.Kind == run.Targets && d.MakesFacts() && slices.ContainsFunc(d.Sources, makes) {
				return &clash{s, d.Step, fmt.Sprintf("it goes into %ss that this run creates", copyNoun(s))}
			}
		}
	}
	return nil
}

func (p *planner) firstClash() *clash {
	for _, s := range p.run.Steps {
		for _, t := range p.run.Steps {
			if edge, ok := t.LinkedRole(true); ok && s.KeepsLinks() && p.reifiesLink(t, edge, s) {
				return &clash{t, s, fmt.Sprintf("it would turn into nodes the %s edges that are the links of %s", notice.Name(s.Holder().Link), statement(s))}
			}
			for _, f := range s.Addable() {
				if !s.Idle && !t.Idle && p.seesAdded(t, s, f.Key) {
					return &clash{t, s, fmt.Sprintf("it looks at %s, which %s adds to some nodes", notice.Name(f.Key), statement(s))}
				}
			}
		}
	}
	return nil
}

// reifiesLink reports whether the edges of one step include some that could be the links of another.
func (p *planner) reifiesLink(t *run.Step, edge run.Role, s *run.Step) bool {
	o, hop := t.Scope.Objects[edge.Object], s.Hop(s.Holder())
	end := map[bool]int{false: o.Target, true: o.Source}[hop.Reverse]
	links := p.run.Matches(t).And(engine.HasLabel{Object: edge.Object, Label: hop.Type}, engine.HasLabel{Object: end, Label: hop.Label})
	return run.Admits(o, hop.Type) && p.oracle.Exists(engine.Set{Edges: true, Where: links.At(edge.Object)})
}

// seesAdded reports whether a key that one step adds could bring a node into the scope of another, or among its targets.
func (p *planner) seesAdded(t, s *run.Step, key string) bool {
	var places engine.Any
	loose := p.run.Scoped(p.withoutAdded(t.Scope))
	for i, o := range t.Scope.Objects {
		if !o.Edge && slices.Contains(o.Keys, key) {
			places = append(places, loose.At(i))
		}
	}
	if t.Kind == run.Targets && slices.Contains(run.Keys(t.FieldsOf(t.Rules[0].Determinant)), key) {
		places = append(places, engine.HasLabel{Label: t.Label})
	}
	return len(places) > 0 && p.oracle.Exists(engine.Set{Where: engine.All{p.run.Gains(s, key), places}})
}

// withoutAdded returns a scope that asks nothing about the keys that the run may add to nodes.
func (p *planner) withoutAdded(scope gofd.Scope) gofd.Scope {
	added := func(ref gofd.Ref) bool {
		return !scope.Objects[ref.Object].Edge && slices.ContainsFunc(p.run.Steps, func(s *run.Step) bool { return slices.Contains(run.Keys(s.Addable()), ref.Key) })
	}
	scope.Objects = slices.Clone(scope.Objects)
	for i, o := range scope.Objects {
		scope.Objects[i].Keys = slices.DeleteFunc(slices.Clone(o.Keys), func(key string) bool { return added(gofd.Ref{Object: i, Key: key}) })
	}
	scope.Where = slices.DeleteFunc(slices.Clone(scope.Where), func(l gofd.Literal) bool { return slices.ContainsFunc(l.Refs(), added) })
	return scope
}

// refuseClashes is for those that no waiting can settle.
func (p *planner) refuseClashes() {
	refuse := func(s *run.Step, help, format string, args ...any) {
		p.refuse(at(s, notice.Problem{Message: fmt.Sprintf(format, args...), Help: help}))
	}
	if c := p.firstClash(); c != nil {
		refuse(c.step, "Narrow its scope, or do the steps in separate runs.", "One run cannot do %s, since %s.", statement(c.step), c.reason)
	}
	for _, s := range p.run.Steps {
		p.findMovers(s)
	}
	if s := p.run.Circular(); s != nil {
		refuse(s, "Narrow its scope, so that no node both gives up a key and takes it.", "A value would have nowhere to stay: the nodes that %s goes into give up the same key themselves.", statement(s))
	}
	for i, s := range p.run.Steps {
		for _, t := range p.run.Steps[:i] {
			if p.shareLink(s, t) {
				refuse(s, "Choose another name after VIA for one of them.", "The values of two statements would mix, since the links of one could be taken for those of the other: %s, and %s.", statement(t), statement(s))
			}
			for _, f := range s.Addable() {
				i := slices.IndexFunc(t.Addable(), func(g engine.Field) bool { return g.Key == f.Key })
				if i >= 0 && !s.Idle && !t.Idle && p.oracle.Matches(p.disagree(s, f, t, t.Addable()[i])) {
					refuse(s, "Correct the one that is wrong.", "A value would be lost. Two statements would write different values of %s to one node: %s, and %s.", notice.Name(f.Key), statement(t), statement(s))
				}
			}
		}
	}
}

// findMovers keeps those that an earlier part of the run found: their holders no longer match.
func (p *planner) findMovers(s *run.Step) {
	if !s.Existing() {
		return
	}
	var gets engine.Cond = engine.HasLabel{Label: s.Label}
	if s.Kind == run.Onto {
		gets = p.run.Matches(s).At(s.Hub())
	}
	for _, t := range p.run.Steps {
		moves := func(role run.Role) bool {
			if t.IsEdge(role) || !slices.ContainsFunc(role.Keys(), func(key string) bool { return slices.Contains(run.Keys(s.Fields()), key) }) {
				return false
			}
			// By labels too, for the nodes that get a holder only later.
			a, b := s.CopyLabels(), t.Scope.Objects[role.Object].Labels
			return t != s && len(a) > 0 && len(b) > 0 && (slice.Subset(a, b) || slice.Subset(b, a)) ||
				p.oracle.Exists(engine.Set{Where: engine.All{p.run.Matches(t).At(role.Object), gets}})
		}
		if !slices.Contains(s.MovedBy, t) && slices.ContainsFunc(t.Roles, moves) {
			s.MovedBy = append(s.MovedBy, t)
		}
	}
}

// shareLink reports whether one edge could be taken for the link of two steps.
func (p *planner) shareLink(s, t *run.Step) bool {
	for _, a := range s.Roles {
		for _, b := range t.Roles {
			switch {
			case a.Link == "" || a.Link != b.Link:
			case a.Reverse != b.Reverse && (p.startsAt(s, a, t) || p.startsAt(t, b, s)):
				return true
			case a.Reverse == b.Reverse && s.Label == t.Label && slices.ContainsFunc(p.run.Starts(s, a), func(ours []string) bool {
				return slices.ContainsFunc(p.run.Starts(t, b), func(theirs []string) bool { return p.oracle.Overlap(ours, theirs) })
			}):
				return true
			}
		}
	}
	return false
}

// startsAt reports whether a role's link can start at a node that another step leads to.
func (p *planner) startsAt(s *run.Step, role run.Role, t *run.Step) bool {
	if t.MakesFacts() {
		return s.Parent == t
	}
	return slices.ContainsFunc(p.run.Starts(s, role), func(labels []string) bool { return p.oracle.Overlap(labels, t.CopyLabels()) })
}
