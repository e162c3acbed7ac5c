package shape

import (
	"slices"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/slice"
	"github.com/gofd-lang/gofd/internal/sorts"
	"github.com/gofd-lang/gofd/normalize/internal/engine"
	"github.com/gofd-lang/gofd/normalize/internal/run"
)

// copyType is the type of a key's copy: for EACH, that of an item.
func (t *retyper) copyType(p place, key string) gofd.ValueType {
	switch each := p.step.Each; {
	case each == nil:
		return t.typeOf(p, key)
	case each.Separator != "":
		return gofd.ValueType{Kind: gofd.StringKind}
	}
	if whole := sorts.OfType(t.typeOf(p, key)); whole != sorts.Any {
		return whole.Elements().Type()
	}
	return anyType
}

// everyParent reports whether each node at which a step's link may start gets one.
func (t *retyper) everyParent(s *run.Step) bool {
	return s.Parent.MakesFacts() && t.must(place{s, s.Holder()}, s.Parent.Scope, s.Parent.Hub())
}

// link takes whether each node with the label has one, and whether each fact has one from such a node.
func (t *retyper) link(p place, label string, everyHolder, everyFact bool) {
	s := p.step
	near, far := gofd.End{Label: label, Min: atLeast(everyHolder), Max: 1}, gofd.End{Label: s.Label, Min: atLeast(everyFact && s.MakesFacts()), Max: gofd.Many}
	var properties []gofd.Property
	if s.Each != nil {
		near.Max, properties = gofd.Many, []gofd.Property{{Key: s.Each.Position, Type: gofd.ValueType{Kind: gofd.IntegerKind}}}
	}
	if s.KeepsLinks() {
		near.Max = gofd.Many
	}
	ends := []gofd.End{near, far}
	if p.Reverse {
		slices.Reverse(ends)
	}
	if s.Existing() && !t.makeRoom(s, ends, p.Reverse) {
		return
	}
	if t.connect(p.Link, ends[0], ends[1], properties...); s.MakesFacts() {
		t.join(s.Label, label)
	}
}

// makeRoom loosens the declarations that the links to existing nodes fall under. It reports whether their
// type is to be declared for these ends: that is so unless the graph has undeclared edges of the type.
func (t *retyper) makeRoom(s *run.Step, ends []gofd.End, reverse bool) bool {
	typ, declared := s.Holder().Link, false
	noneAdded := s.Counts.Matches > 0 && s.Counts.Links == 0 && !t.run.Extended
	for i, e := range t.new.Edges {
		if e.Hyper() || e.Name != typ {
			continue
		}
		declared = true
		overlaps := func(side int) bool { return t.oracle.Overlap(labelsOf(e.Ends[side].Label), labelsOf(ends[side].Label)) }
		if noneAdded || e.Span == (gofd.Span{}) || !overlaps(0) || !overlaps(1) {
			continue
		}
		near := map[bool]int{false: 0, true: 1}[reverse]
		if e.Ends[1-near].Max = gofd.Many; e.Ends[1-near].Label != s.Label || e.Ends[near].Max == 0 {
			e.Ends[near].Max = gofd.Many
		}
		t.new.Edges[i].Properties = slice.Map(e.Properties, func(p gofd.Property) gofd.Property {
			p.Optional = true
			return p
		})
	}
	return !s.Shared || declared && !noneAdded
}

// existing declares the values that go onto nodes which may have them already.
func (t *retyper) existing(s *run.Step) {
	labels := s.CopyLabels()
	add := func(label string, properties *[]gofd.Property) {
		for _, f := range s.Addable() {
			typ := t.typeOf(place{s, s.RoleOf(f.From.Object)}, f.From.Key)
			i := slices.IndexFunc(*properties, func(p gofd.Property) bool { return p.Key == f.Key })
			holders := engine.Set{Where: engine.Demands(gofd.Object{Labels: []string{label}, Keys: []string{f.Key}}, engine.Anchor)}
			switch {
			case i >= 0 && (*properties)[i].Optional && t.oracle.Overlap(labels, []string{label}):
				*properties = slices.Clone(*properties)
				(*properties)[i].Type = union((*properties)[i].Type, typ)
			case i < 0 && slices.Equal(labels, []string{label}) && !t.oracle.Exists(holders):
				*properties = append(slices.Clip(*properties), gofd.Property{Key: f.Key, Optional: true, Type: typ})
			}
		}
	}
	for i, n := range t.new.Nodes {
		add(n.Label, &t.new.Nodes[i].Properties)
	}
	for i, e := range t.new.Edges {
		if e.Hyper() {
			add(e.Name, &t.new.Edges[i].Properties)
		}
	}
}
