package shape

import (
	"slices"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/normalize/internal/engine"
)

// reified declares the nodes that stand for edges of one type, with their ends and their links.
func (t *retyper) reified(names engine.Reification) {
	places := t.reifying(names.Type)
	if len(places) == 0 {
		return
	}
	from := t.reached(t.pairs(names.Type), places...) // each such edge fitted one of them
	everyNode := func(p place) bool {
		return !slices.ContainsFunc(places, func(q place) bool {
			return (q.step != p.step || q.Object != p.Object) && !t.must(p, q.step.Scope, q.Object)
		}) || len(from) > 0 && !slices.ContainsFunc(from, func(e gofd.EdgeType) bool { return !t.all(p, t.edge(e)) })
	}
	t.declare(gofd.NodeType{Label: names.Label, Properties: t.reifiedProperties(names.Type, from, places, everyNode)})
	for side, typ := range []string{names.Source, names.Target} {
		ends := t.reifiedEnds(side, from, places)
		for _, end := range ends {
			own := gofd.End{Label: names.Label, Min: atLeast(len(ends) == 1), Max: 1}
			if side == 0 {
				t.connect(typ, end, own)
			} else {
				t.connect(typ, own, end)
			}
			t.join(names.Label, end.Label)
		}
	}
	for _, p := range places {
		if p.step.Parent == nil {
			t.link(p, names.Label, everyNode(p), len(p.object().Labels) > 0)
		}
	}
}

func (t *retyper) reifiedProperties(typ string, from []gofd.EdgeType, places []place, everyNode func(place) bool) []gofd.Property {
	var keys []string
	for _, e := range from {
		for _, property := range e.Properties {
			keys = append(keys, property.Key)
		}
	}
	for _, p := range places {
		keys = append(keys, p.object().Keys...)
	}
	frame := t.edge(gofd.EdgeType{Name: typ, Ends: make([]gofd.End, 2)})
	var properties []gofd.Property
	for i, key := range keys {
		property, gone := either(from, key), false
		property.Span = gofd.Span{}
		if !slices.ContainsFunc(places, func(p place) bool { return !slices.Contains(p.object().Keys, key) }) {
			property.Optional = false
		}
		for _, p := range t.places {
			if slices.Contains(p.Keys(), key) && t.may(p, frame) {
				property.Optional = true
				all := everyNode(p) || len(from) > 0 && !slices.ContainsFunc(from, func(e gofd.EdgeType) bool { return !t.all(p, t.edge(e).having(key)) })
				gone = gone || all && !p.keepsEmpty()
			}
		}
		if !gone && slices.Index(keys, key) == i {
			properties = append(properties, property)
		}
	}
	return properties
}

// reifiedEnds returns ends, one of which each source or each target fits.
func (t *retyper) reifiedEnds(side int, from []gofd.EdgeType, places []place) []gofd.End {
	if len(from) == 1 {
		end := from[0].Ends[side]
		if end.Span = (gofd.Span{}); !t.allReified(from[0]) {
			end.Min = 0
		}
		return []gofd.End{end}
	}
	var labels []string
	for _, e := range from {
		labels = append(labels, e.Ends[side].Label)
	}
	if len(from) == 0 {
		for _, p := range places {
			labels = append(labels, firstLabel(p.step.Scope.Objects[[2]int{p.object().Source, p.object().Target}[side]]))
		}
	}
	if slices.Sort(labels); labels[0] == "" {
		labels = labels[:1]
	}
	var ends []gofd.End
	for _, label := range slices.Compact(labels) {
		ends = append(ends, gofd.End{Label: label, Max: gofd.Many})
	}
	return ends
}
