package shape

import (
	"slices"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/sorts"
	"github.com/gofd-lang/gofd/normalize/internal/run"
)

// A described is what types say of each object of a declaration: it is the
// first object in some match of this scope.
type described gofd.Scope

func labelsOf(label string) []string {
	if label == "" {
		return nil
	}
	return []string{label}
}

func firstLabel(o gofd.Object) string {
	if len(o.Labels) == 0 {
		return ""
	}
	return o.Labels[0]
}

func mandatoryKeys(properties []gofd.Property) []string {
	var keys []string
	for _, p := range properties {
		if !p.Optional {
			keys = append(keys, p.Key)
		}
	}
	return keys
}

func (t *retyper) propertiesOf(label string) []gofd.Property {
	for _, n := range t.old.Nodes {
		if n.Label == label {
			return n.Properties
		}
	}
	for _, e := range t.old.Edges {
		if e.Hyper() && e.Name == label {
			return e.Properties
		}
	}
	return nil
}

func (t *retyper) bareNode(label string) gofd.Object {
	return gofd.Object{Labels: labelsOf(label), Keys: mandatoryKeys(t.propertiesOf(label))}
}

// node has the edges that a minimum promises too.
func (t *retyper) node(label string) described {
	objects := []gofd.Object{t.bareNode(label)}
	for _, e := range t.old.Edges {
		for i, end := range e.Ends {
			if !e.Hyper() && end.Label == label && end.Min > 0 {
				ends := [2]int{}
				ends[1-i] = len(objects)
				edge := gofd.Object{Edge: true, Labels: []string{e.Name}, Keys: mandatoryKeys(e.Properties), Source: ends[0], Target: ends[1]}
				objects = append(objects, t.bareNode(e.Ends[1-i].Label), edge)
			}
		}
	}
	return described{Objects: objects}
}

func (t *retyper) edge(e gofd.EdgeType) described {
	edge := gofd.Object{Edge: true, Labels: []string{e.Name}, Keys: mandatoryKeys(e.Properties), Source: 1, Target: 2}
	return described{Objects: []gofd.Object{edge, t.bareNode(e.Ends[0].Label), t.bareNode(e.Ends[1].Label)}}
}

// having describes those of the objects that have a key.
func (d described) having(key string) described {
	d.Objects = slices.Clone(d.Objects)
	d.Objects[0].Keys = append(slices.Clip(d.Objects[0].Keys), key)
	return d
}

// A place is an object of a step's scope.
type place struct {
	step *run.Step
	run.Role
}

func (p place) object() gofd.Object { return p.step.Scope.Objects[p.Object] }

// keepsEmpty reports whether a match with an empty list stays as it is.
func (p place) keepsEmpty() bool { return p.step.Each != nil && p.step.Each.Separator == "" }

// may reports whether some described object can be in the place.
func (t *retyper) may(p place, d described) bool {
	if o := d.Objects[0]; o.Edge && len(t.pairs(o.Labels[0])) == 1 {
		// A sole declaration is about every edge of its type.
		return p.object().Edge && run.Admits(p.object(), o.Labels[0])
	}
	return mayBeOne(t.oracle, p.step.Scope, p.Object, gofd.Scope(d), 0)
}

// must reports whether each object that is at some index of a scope is in the place too.
func (t *retyper) must(p place, scope gofd.Scope, index int) bool {
	if len(p.step.Skips) > 0 || p.keepsEmpty() {
		return false
	}
	for image := range p.step.Scope.Mappings(scope) {
		visible := true
		for i, o := range p.step.Scope.Objects {
			visible = visible && t.sees(o, scope.Objects[image[i]])
		}
		if visible && image[p.Object] == index {
			return true
		}
	}
	return false
}

func (t *retyper) all(p place, d described) bool { return t.must(p, gofd.Scope(d), 0) }

// sees is false where an image may be something that an earlier run created, which a scope must name to match.
func (t *retyper) sees(o, image gofd.Object) bool {
	created := slices.DeleteFunc(slices.Clone(t.run.Earlier.Labels), run.Reserved)
	if o.Edge {
		created = t.run.Earlier.Types
	}
	if len(image.Labels) == 0 {
		return len(created) == 0
	}
	return !slices.ContainsFunc(image.Labels, func(l string) bool { return slices.Contains(created, l) && !slices.Contains(o.Labels, l) })
}

// pairs returns the declarations of an edge type.
func (t *retyper) pairs(typ string) []gofd.EdgeType {
	return slices.DeleteFunc(slices.Clone(t.old.Edges), func(e gofd.EdgeType) bool { return e.Hyper() || e.Name != typ })
}

var anyType = gofd.ValueType{Kind: gofd.AnyKind}

func find(properties []gofd.Property, key string) (gofd.Property, bool) {
	i := slices.IndexFunc(properties, func(p gofd.Property) bool { return p.Key == key })
	if i < 0 {
		return gofd.Property{Key: key, Optional: true, Type: anyType}, false
	}
	return properties[i], true
}

// either returns what is true of a key on an object that fits one of the declarations.
func either(declarations []gofd.EdgeType, key string) gofd.Property {
	if len(declarations) == 0 {
		return gofd.Property{Key: key, Optional: true, Type: anyType}
	}
	p, _ := find(declarations[0].Properties, key)
	for _, e := range declarations[1:] {
		q, _ := find(e.Properties, key)
		p.Optional, p.Type = p.Optional || q.Optional, union(p.Type, q.Type)
	}
	return p
}

func union(a, b gofd.ValueType) gofd.ValueType {
	if allowed := sorts.OfType(b); !allowed.Within(sorts.OfType(a)) {
		return (allowed | sorts.OfType(a)).Type()
	}
	return a
}

// typeOf returns the type of the values that a key has in a place.
func (t *retyper) typeOf(p place, key string) gofd.ValueType {
	o := p.object()
	if o.Edge {
		return either(t.reached(t.pairs(firstLabel(o)), p), key).Type
	}
	for _, label := range o.Labels {
		if property, ok := find(t.propertiesOf(label), key); ok {
			return property.Type
		}
	}
	return anyType
}

// reached returns the declarations that an edge in one of the places may fit.
func (t *retyper) reached(declarations []gofd.EdgeType, places ...place) []gofd.EdgeType {
	return slices.DeleteFunc(slices.Clone(declarations), func(e gofd.EdgeType) bool {
		return !slices.ContainsFunc(places, func(p place) bool { return t.may(p, t.edge(e)) })
	})
}
