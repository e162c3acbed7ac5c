package unfold

import (
	"maps"

	"github.com/gofd-lang/gofd/normalize/rewrite/internal/forms"
	"github.com/gofd-lang/gofd/normalize/rewrite/internal/mapping"
)

// A value says which nodes and edges an expression may hold. The zero value is null. No value is changed once it is made.
type value struct {
	node  mapping.Node
	edge  *mapping.Edge
	stand forms.Stand
	path  *path

	item   *value            // of a list
	fields map[string]*value // of a map, as far as they hold objects

	data    bool // it may be a number, a string, a map, or anything else that is no object
	unknown bool // it may be anything at all
	// padded is set for a map with null in the place of keys that it lacked before.
	padded bool
	// mixed is set if it may be another map too, and extended if the query has added entries, which may be null as well.
	mixed, extended bool
	// masked are those of them that the object has now. Neo4j returns the null, but a lookup in the map finds the object's value.
	masked []string
	// extra are labels or types that this list has only since the migration. They are taken out where it is used.
	extra []string
}

// A path has what its nodes and edges may be. With bridged, some of its edges may be reified.
type path struct {
	node, edge *value
	bridged    bool
}

var (
	null    = &value{}
	data    = &value{data: true}
	unknown = &value{unknown: true}
)

func listOf(item *value) *value {
	if !item.holds(notPlain) {
		return data
	}
	return &value{item: item}
}

func isObject(v *value) bool { return v.node != nil || v.edge != nil }

func isPadded(v *value) bool { return v.padded }

func notPlain(v *value) bool { return isObject(v) || v.path != nil || v.unknown || v.padded }

// holds reports whether a test is true of the value, or of something in it.
func (v *value) holds(test func(*value) bool) bool {
	if v == nil {
		return false
	}
	for _, field := range v.fields {
		if field.holds(test) {
			return true
		}
	}
	return test(v) || v.item.holds(test) || v.path != nil && (v.path.node.holds(test) || v.path.edge.holds(test))
}

// variable returns the value as a node or as an edge, and whether it can be nothing else.
func (v *value) variable(name string) (_ forms.Var, pure bool) {
	pure = (v.node != nil) != (v.edge != nil) && !v.data && !v.unknown && v.path == nil && v.item == nil && v.fields == nil
	if v.edge != nil {
		return forms.Var{Name: name, Object: mapping.Object{Edge: v.edge}, Stand: v.stand}, pure
	}
	return forms.NodeVar(name, v.node), pure
}

// objects returns the value as a node and as an edge, as far as it may be each.
func (v *value) objects(name string) (all []forms.Var) {
	if v.node != nil {
		all = append(all, forms.NodeVar(name, v.node))
	}
	if v.edge != nil {
		all = append(all, forms.Var{Name: name, Object: mapping.Object{Edge: v.edge}, Stand: v.stand})
	}
	return all
}

// element returns what UNWIND makes of the value. One that is no list stands for itself.
func (w *walker) element(v *value) *value {
	rest := *v
	rest.item, rest.extra = nil, nil
	if v.item == nil {
		return &rest
	}
	return w.either(&rest, v.item)
}

// field returns what a map has under a key or, with no key, under any.
func (w *walker) field(v *value, key *string) *value {
	found := null
	for name, field := range v.fields {
		if key == nil || name == *key {
			found = w.either(found, field)
		}
	}
	switch {
	case v.unknown:
		return unknown
	case found == null:
		return data
	case isObject(v) || key == nil:
		return w.either(found, data)
	}
	return found
}

// either returns a value that may be any of several.
func (w *walker) either(all ...*value) *value {
	sum := null
	for _, v := range all {
		switch {
		case v == nil || v == null || v == sum:
		case sum == null:
			sum = v
		default:
			sum = w.merge(sum, v)
		}
	}
	return sum
}

func (w *walker) merge(a, b *value) *value {
	sum := &value{
		edge: a.edge, stand: a.stand, path: a.path, extra: mapping.With(a.extra, b.extra...), masked: mapping.With(a.masked, b.masked...),
		data: a.data || b.data, unknown: a.unknown || b.unknown, padded: a.padded || b.padded,
		mixed: a.mixed || b.mixed || a.padded && b.data || b.padded && a.data, extended: a.extended || b.extended,
	}
	if a.node != nil || b.node != nil {
		sum.node = a.node.Or(b.node)
	}
	switch {
	case a.edge == nil:
		sum.edge, sum.stand = b.edge, b.stand
	case b.edge != nil:
		sum.edge = new(a.edge.Or(*b.edge))
		if a.stand != b.stand {
			sum.stand = forms.Proxy
		}
		w.needsProxy = w.needsProxy || (a.stand == forms.AsNode || b.stand == forms.AsNode) && (a.stand != b.stand || len(sum.edge.Types) != 1)
	}
	w.needsProxy = w.needsProxy || sum.stand == forms.AsNode && sum.node != nil
	if b.path != nil {
		if sum.path = b.path; a.path != nil {
			sum.path = &path{w.either(a.path.node, b.path.node), w.either(a.path.edge, b.path.edge), a.path.bridged || b.path.bridged}
		}
	}
	if a.item != nil || b.item != nil {
		sum.item = w.either(a.item, b.item)
		// A list without objects is data. Its items can stand beside the other's.
		if a.data && a.item == nil || b.data && b.item == nil {
			sum.item, sum.data = w.either(sum.item, data), false
		}
	}
	if a.fields != nil || b.fields != nil {
		sum.fields = map[string]*value{}
		maps.Copy(sum.fields, a.fields)
		for key, field := range b.fields {
			sum.fields[key] = w.either(sum.fields[key], field)
		}
		for key, field := range sum.fields {
			if a.data && a.fields[key] == nil || b.data && b.fields[key] == nil {
				sum.fields[key] = w.either(field, data)
			}
		}
	}
	return sum
}

// changed reports whether a client would get something else for a value than before.
func (w *walker) changed(v *value) bool {
	return v.holds(func(v *value) bool {
		for _, o := range v.objects("") {
			if w.form.Changed(w.now(o).Object) || w.form.Running() && len(w.form.MarksOn(o.Object, true, false)) > 0 {
				return true
			}
		}
		return v.unknown || v.path != nil && v.path.bridged
	})
}

// mayBeReified reports whether a value holds an edge that may have been replaced.
func (w *walker) mayBeReified(v *value) bool {
	return v.holds(func(v *value) bool {
		return v.edge != nil && len(w.form.Reified(*v.edge)) > 0 || v.unknown && len(w.form.Migration.Reified) > 0
	})
}
