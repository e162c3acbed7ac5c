package shape

import (
	"slices"
	"strings"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/normalize/internal/run"
)

// A retyper rewrites declared types for the graph after one run. What it keeps
// of a declaration keeps its span, and what it adds has none.
type retyper struct {
	oracle   Oracle
	run      *run.Run
	steps    []*run.Step
	places   []place // the roles of all steps
	old, new gofd.Types
}

// retype returns types that hold after the changes, if the given ones held before.
func retype(types gofd.Types, changes []Change, oracle Oracle) gofd.Types {
	for len(changes) > 0 {
		t := &retyper{oracle: oracle, run: changes[0].Run, old: types}
		for ; len(changes) > 0 && changes[0].Run == t.run; changes = changes[1:] {
			s := changes[0].Step
			t.steps = append(t.steps, s)
			for _, role := range s.Roles {
				t.places = append(t.places, place{s, role})
			}
		}
		types = t.rewrite()
	}
	return types
}

func (t *retyper) rewrite() gofd.Types {
	t.new = gofd.Types{Values: t.old.Values, Groups: slices.Clone(t.old.Groups)}
	for _, n := range t.old.Nodes {
		n.Properties = t.remaining(n.Properties, t.node(n.Label), t.places)
		t.new.Nodes = append(t.new.Nodes, n)
	}
	for _, e := range t.old.Edges {
		if e.Ends = slices.Clone(e.Ends); e.Hyper() {
			t.hyperEdge(e)
		} else {
			t.plainEdge(e)
		}
	}
	for _, names := range t.run.Reifications {
		t.reified(names)
	}
	for _, s := range t.steps {
		switch {
		case s.MakesFacts():
			t.fact(s)
		case s.Existing():
			t.existing(s)
		default:
			t.copies(s)
		}
		if role, ok := s.LinkedRole(false); s.Parent != nil {
			t.link(place{s, s.Holder()}, s.Parent.Label, t.everyParent(s), true)
		} else if p := (place{s, role}); ok {
			label := firstLabel(p.object())
			t.link(p, label, t.all(p, t.node(label)), true)
		}
	}
	if slices.ContainsFunc(t.steps, (*run.Step).Links) {
		// A minimum for any node would bind the new ones too.
		for _, e := range t.new.Edges {
			for i := range e.Ends {
				if e.Ends[i].Label == "" {
					e.Ends[i].Min = 0
				}
			}
		}
	}
	return t.new
}

// remaining drops the properties that all objects lose, and makes optional those that some may.
func (t *retyper) remaining(properties []gofd.Property, d described, places []place) []gofd.Property {
	var kept []gofd.Property
	for _, property := range properties {
		gone := false
		for _, p := range places {
			if slices.Contains(p.Keys(), property.Key) && t.may(p, d) {
				property.Optional, gone = true, gone || t.all(p, d.having(property.Key))
			}
		}
		if !gone {
			kept = append(kept, property)
		}
	}
	return kept
}

// reifying returns the places whose edges of a type become nodes.
func (t *retyper) reifying(typ string) []place {
	return slices.DeleteFunc(slices.Clone(t.places), func(p place) bool {
		return !p.object().Edge || !p.step.Linked(p.Role) || !run.Admits(p.object(), typ)
	})
}

func (t *retyper) allReified(e gofd.EdgeType) bool {
	return slices.ContainsFunc(t.reifying(e.Name), func(p place) bool { return t.all(p, t.edge(e)) })
}

// plainEdge declares the edges that stay edges.
func (t *retyper) plainEdge(e gofd.EdgeType) {
	if t.allReified(e) {
		return
	}
	if len(t.reached([]gofd.EdgeType{e}, t.reifying(e.Name)...)) > 0 {
		e.Ends[0].Min, e.Ends[1].Min = 0, 0
	}
	unlinked := slices.DeleteFunc(slices.Clone(t.places), func(p place) bool { return p.step.Linked(p.Role) })
	e.Properties = t.remaining(e.Properties, t.edge(e), unlinked)
	t.new.Edges = append(t.new.Edges, e)
}

// hyperEdge is left with its node alone if the edge of a role may be reified.
func (t *retyper) hyperEdge(e gofd.EdgeType) {
	e.Properties = t.remaining(e.Properties, t.node(e.Name), t.places)
	for _, end := range e.Ends {
		role := gofd.EdgeType{Name: strings.ToUpper(end.Role), Ends: []gofd.End{{Label: e.Name}, {Label: end.Label}}}
		if len(t.reached([]gofd.EdgeType{role}, t.reifying(role.Name)...)) > 0 {
			t.new.Nodes = append(t.new.Nodes, gofd.NodeType{Span: e.Span, Label: e.Name, Properties: e.Properties})
			return
		}
	}
	t.new.Edges = append(t.new.Edges, e)
}

// fact declares a step's facts.
func (t *retyper) fact(s *run.Step) {
	fact := gofd.NodeType{Label: s.Label}
	for _, role := range s.Roles {
		for _, m := range role.Moves {
			fact.Properties = append(fact.Properties, gofd.Property{Key: m.To, Type: t.copyType(place{s, role}, m.From)})
		}
	}
	t.declare(fact)
}

func atLeast(one bool) int {
	if one {
		return 1
	}
	return 0
}

// copies declares the values that move onto the nodes of a step's hub.
func (t *retyper) copies(s *run.Step) {
	hub := place{s, run.Role{Object: s.Hub()}}
	labels := hub.object().Labels
	add := func(label string, properties *[]gofd.Property) {
		everyNode := t.all(hub, t.node(label))
		if !everyNode && !slices.Contains(labels, label) {
			return
		}
		for _, role := range s.Roles {
			for _, m := range role.Moves {
				property := gofd.Property{Key: m.To, Optional: !everyNode, Type: t.typeOf(place{s, role}, m.From)}
				if len(labels) > 1 {
					property.Type = anyType // a node with just this label may have the key already
				}
				if _, declared := find(*properties, m.To); !declared {
					*properties = append(slices.Clip(*properties), property)
				}
			}
		}
	}
	for i, n := range t.new.Nodes {
		if n.Span != (gofd.Span{}) || slices.Contains(labels, n.Label) {
			add(n.Label, &t.new.Nodes[i].Properties)
		}
	}
	for i, e := range t.new.Edges {
		if e.Hyper() {
			add(e.Name, &t.new.Edges[i].Properties)
		}
	}
}

// declare and connect leave what the file says of an earlier run's names.
func (t *retyper) declare(n gofd.NodeType) {
	if !slices.ContainsFunc(t.new.Nodes, func(m gofd.NodeType) bool { return m.Label == n.Label }) &&
		!slices.ContainsFunc(t.new.Edges, func(e gofd.EdgeType) bool { return e.Hyper() && e.Name == n.Label }) &&
		!slices.ContainsFunc(t.new.Groups, func(g gofd.Group) bool { return g.Name == n.Label }) {
		t.new.Nodes = append(t.new.Nodes, n)
	}
}

func (t *retyper) connect(typ string, source, target gofd.End, properties ...gofd.Property) {
	if !slices.ContainsFunc(t.new.Edges, func(e gofd.EdgeType) bool {
		return !e.Hyper() && e.Name == typ && e.Ends[0].Label == source.Label && e.Ends[1].Label == target.Label
	}) {
		t.new.Edges = append(t.new.Edges, gofd.EdgeType{Name: typ, Ends: []gofd.End{source, target}, Properties: properties})
	}
}

// join puts a new label into the group of an old one, unless it is in a group.
func (t *retyper) join(label, beside string) {
	groupOf := func(member string) int {
		return slices.IndexFunc(t.new.Groups, func(g gofd.Group) bool { return slices.Contains(g.Members, member) })
	}
	if i := groupOf(beside); i >= 0 && groupOf(label) < 0 && t.new.Groups[i].Name != label {
		t.new.Groups[i].Members = append(slices.Clip(t.new.Groups[i].Members), label)
	}
}
