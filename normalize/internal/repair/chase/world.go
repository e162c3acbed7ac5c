package chase

import (
	"cmp"
	"context"
	"encoding/binary"
	"errors"
	"maps"
	"slices"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/graph"
	"github.com/gofd-lang/gofd/normalize/internal/engine"
)

// A world is the part of a graph that some statements can see.
type world struct {
	ctx    context.Context
	engine engine.Engine

	nodes, edges []*object                 // by number
	keys         map[bool]engine.KeyChoice // what was read of edges, and of nodes
}

// An object is a node or an edge. It shares its slices with the store until it changes.
type object struct {
	was    engine.Scanned
	whole  bool  // all its keys have been read
	degree int64 // known once it is whole

	labels     []string
	properties graph.Properties
	ends       [2]*object // as they were
	into       *object    // the survivor, once it is merged away
	*history              // nil until it changes
}

// A history is what the chase did to an object.
type history struct {
	filled []string // on this very object
	// The rest is of a survivor together with those merged into it.
	others      []*object
	overwritten []string
	keyLines    map[string][]int // the statements that set each key
	mergeLines  []int
}

func (o *object) change() {
	if o.history == nil {
		o.history, o.properties = &history{keyLines: map[string][]int{}}, slices.Clone(o.properties)
	}
}

func (o *object) survivor() *object { return cmp.Or(o.into, o) }

// members returns the objects of the graph that o stands for.
func (o *object) members() []*object {
	if o.history == nil {
		return []*object{o}
	}
	return append([]*object{o}, o.others...)
}

func get(ps graph.Properties, key string) graph.Value {
	v, _ := ps.Get(key)
	return v
}

func (o *object) has(key string) bool { return get(o.properties, key) != nil || unreadable(o.was, key) }

func unreadable(o engine.Scanned, key string) bool {
	return slices.ContainsFunc(o.Unreadable, func(u engine.Unreadable) bool { return u.Key == key })
}

// value returns a property or the result of a function, and nil for a missing key.
func (o *object) value(ref gofd.Ref) graph.Value {
	if ref.Func == "" {
		return get(o.properties, ref.Key)
	}
	now := engine.Object{Labels: o.labels, Properties: slices.Clip(o.properties)}
	for _, u := range o.was.Unreadable {
		now.Properties.Set(u.Key, true)
	}
	return now.Value(ref)
}

// appendKey appends what is equal for two references exactly if they agree.
func (o *object) appendKey(key []byte, ref gofd.Ref) []byte {
	if ref.Identity() {
		return binary.AppendVarint(key, o.was.Number)
	}
	return graph.AppendKey(key, o.value(ref))
}

// read takes in the edges of each type that a statement names, with their ends,
// and the nodes that it matches without an edge. It cannot ask for more than a
// label: a fill or a merge may give an object the rest.
func (w *world) read(statements []Statement) error {
	w.keys = map[bool]engine.KeyChoice{}
	labels := map[bool][]string{} // "" for all
	for _, s := range statements {
		for i, o := range s.Scope.Objects {
			choice := w.keys[o.Edge]
			choice.Only = sortedSet(choice.Only, o.Keys)
			for _, ref := range allRefs(s.Dependency) {
				if choice.All = choice.All || ref.Object == i && ref.Func == gofd.KeysOf; ref.Object == i && ref.Key != "" {
					choice.Only = sortedSet(choice.Only, []string{ref.Key})
				}
			}
			if w.keys[o.Edge] = choice; !isEnd(s.Scope, i) {
				labels[o.Edge] = sortedSet(labels[o.Edge], []string{cmp.Or(o.Labels...)})
			}
		}
	}
	nodes, edges := map[int64]*object{}, map[int64]*object{}
	add := func(to map[int64]*object, s engine.Scanned) *object {
		if to[s.Number] == nil {
			to[s.Number] = &object{was: s, labels: s.Labels, properties: s.Properties}
		}
		return to[s.Number]
	}
	for edge, names := range labels {
		scan := engine.Scan{Set: engine.Set{Edges: edge, Where: engine.All{}}, Keys: w.keys[edge], EndKeys: w.keys[false], Lenient: true}
		if names[0] != "" {
			scan.Set.Where = engine.AnyLabel(engine.Anchor, names)
		}
		err := w.engine.Scan(w.ctx, scan, func(m engine.Member) error {
			if edge {
				add(edges, m.Scanned).ends = [2]*object{add(nodes, m.Source), add(nodes, m.Target)}
			} else {
				add(nodes, m.Scanned)
			}
			return nil
		})
		if err != nil {
			return err
		}
	}
	w.nodes, w.edges = slices.SortedFunc(maps.Values(nodes), byNumber), slices.SortedFunc(maps.Values(edges), byNumber)
	return nil
}

func byNumber(a, b *object) int { return cmp.Compare(a.was.Number, b.was.Number) }

func isEnd(scope gofd.Scope, node int) bool {
	return slices.ContainsFunc(scope.Objects, func(o gofd.Object) bool { return o.Edge && (o.Source == node || o.Target == node) })
}

var errChanged = errors.New("an object was deleted while the graph was being read: try again")

// complete reads the keys that no statement names.
func (w *world) complete(objects []*object) error {
	for _, edges := range []bool{false, true} {
		wanted := map[int64]*object{}
		for _, o := range objects {
			if !o.whole && o.was.Edge == edges {
				wanted[o.was.Number] = o
			}
		}
		found, err := w.engine.Inspect(w.ctx, engine.Inspection{Edges: edges, Numbers: slices.Sorted(maps.Keys(wanted)), Keys: engine.AllKeys})
		if err != nil {
			return err
		}
		if len(found) < len(wanted) {
			return errChanged
		}
		for _, seen := range found {
			o := wanted[seen.Number]
			o.whole, o.degree, o.was.Unreadable = true, seen.Degree, seen.Unreadable
			// The values that the chase went by stay, for the guard of the stamp.
			rest := slices.DeleteFunc(seen.Properties, func(p graph.Property) bool { return w.keys[edges].Has(p.Key) })
			o.was.Properties, o.properties = slices.Concat(o.was.Properties, rest), slices.Concat(o.properties, rest)
		}
	}
	return nil
}
