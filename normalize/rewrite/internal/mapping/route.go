package mapping

import (
	"slices"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/slice"
	"github.com/gofd-lang/gofd/normalize/migration"
)

// An Object is a node or an edge of the old graph, as far as it is known.
type Object struct {
	Node Node
	Edge *Edge // nil for a node
}

// Has reports whether the object surely has the labels, or the type, of one in a scope.
func (o Object) Has(in gofd.Object) bool {
	if o.Edge != nil {
		return in.Edge && o.Edge.Has(in.Labels...)
	}
	return !in.Edge && o.Node.Has(in.Labels...)
}

// MayBe reports whether one object can be of both.
func (m *Map) MayBe(a, b Object) bool {
	if a.Edge != nil || b.Edge != nil {
		return a.Edge != nil && b.Edge != nil && a.Edge.May(*b.Edge)
	}
	return m.May(a.Node, b.Node)
}

// In returns what is known of whatever matches an object of a scope.
func (m *Map) In(scope gofd.Scope, object int) Object {
	o := scope.Objects[object]
	if !o.Edge {
		return Object{Node: m.NodeIn(scope, object)}
	}
	e := OfTypes(o.Labels)
	for _, a := range m.Assumptions {
		if a.Kind == migration.KeyOnly && slices.Contains(o.Keys, a.Key) {
			e = e.And(Edge{Types: a.Types})
		}
	}
	return Object{Edge: &e}
}

// Like returns the objects with the labels, or the type, of one in a scope.
func (m *Map) Like(o gofd.Object) Object {
	if o.Edge {
		return Object{Edge: new(OfTypes(o.Labels))}
	}
	return Object{Node: m.labelledIn(o)}
}

// A Route leads from the holders of one object of a step to the node that has their values.
type Route struct {
	Index  int // of the step
	Scope  gofd.Scope
	Moves  []migration.Move
	Way    []int           // the objects of the scope from the holder to where the links start
	Links  []migration.Hop // from there
	Holder Object

	Mark     string // on an object that has the route, and no such values
	Each     *migration.Each
	Existing bool // the node at the end was there before
	// Total is set if every object with the holder's labels has the route, and no mark.
	Total bool
	// Linked is set if the first link is an edge that the holder had before, and its only one.
	Linked bool
}

// Object returns the holder, as its scope has it.
func (r *Route) Object() gofd.Object { return r.Scope.Objects[r.Way[0]] }

// Start returns the object of the scope at which the links start.
func (r *Route) Start() int { return r.Way[len(r.Way)-1] }

// Move returns that of a key, which must be one of the route's.
func (r *Route) Move(key string) migration.Move {
	return r.Moves[slices.IndexFunc(r.Moves, func(m migration.Move) bool { return m.From.Key == key })]
}

// Keys returns those that the holder gives up.
func (r *Route) Keys() []string {
	return slice.Map(r.Moves, func(m migration.Move) string { return m.From.Key })
}

// Keeps reports whether a link can be an edge of the old graph: it joins two nodes that were there.
func (r *Route) Keeps(link int) bool {
	if link == 0 {
		return Shared(r.Links[0]) && !r.Scope.Objects[r.Start()].Edge
	}
	return Shared(r.Links[link]) && r.Links[link-1].Existing
}

// Predates reports whether an object can be on the route before the migration.
func (r *Route) Predates() bool {
	if len(r.Links) == 0 {
		return r.Existing
	}
	return r.Keeps(0)
}

// Copy returns what is known of the node at the end of a route.
func (m *Map) Copy(r *Route) Object {
	if len(r.Links) == 0 {
		return m.In(r.Scope, r.Start())
	}
	return Object{Node: m.And(AnyNode, Labelled(r.Links[len(r.Links)-1].Label))}
}

func (m *Map) routesOf(index int) (routes []*Route) {
	s := m.Migration.Steps[index]
	for _, move := range s.Moves {
		i := slices.IndexFunc(routes, func(r *Route) bool { return r.Way[0] == move.From.Object })
		if i >= 0 {
			routes[i].Moves = append(routes[i].Moves, move)
			continue
		}
		r := &Route{
			Index: index, Scope: s.Scope, Moves: []migration.Move{move}, Way: []int{move.From.Object}, Holder: m.In(s.Scope, move.From.Object),
			Mark: move.Unless, Each: move.Each, Existing: move.Path[len(move.Path)-1].Existing,
		}
		_, r.Links = move.FirstLink()
		for _, hop := range move.Path[:len(move.Path)-len(r.Links)] {
			r.Way = append(r.Way, hop.Object)
		}
		_, r.Total = m.Assumed(migration.AllMove, func(a migration.Assumption) bool { return a.Step == index && a.Object == r.Way[0] })
		_, r.Linked = m.Assumed(migration.AllLinked, func(a migration.Assumption) bool { return a.Step == index })
		routes = append(routes, r)
	}
	return routes
}

// RoutesOf returns those along which an object may have given up a key.
func (m *Map) RoutesOf(o Object, key string) (routes []*Route) {
	for _, r := range m.Routes {
		if slices.ContainsFunc(r.Moves, func(move migration.Move) bool { return move.From.Key == key }) && m.MayBe(o, r.Holder) {
			routes = append(routes, r)
		}
	}
	return routes
}

// Adds reports whether a route can bring a value to a node of the old graph that had none.
func (m *Map) Adds(r *Route, move migration.Move) bool {
	if !r.Existing {
		return len(r.Links) == 0
	}
	_, present := m.Assumed(migration.AllPresent, func(a migration.Assumption) bool { return a.Step == r.Index && a.Key == move.To })
	demanded := len(r.Links) == 0 && slices.Contains(r.Scope.Objects[r.Start()].Keys, move.To)
	return !present && !demanded && !m.Determines(r, move)
}

// Determines reports whether a move is of a key that its step finds the copy by.
func (m *Map) Determines(r *Route, move migration.Move) bool {
	return slices.ContainsFunc(m.Migration.Steps[r.Index].Rules, func(rule migration.Rule) bool { return slices.Contains(rule.Determinant, move.From) })
}

// A Gain is a key that a node of the old graph may have got.
type Gain struct {
	Key  string
	Mark string // it has this too, if it got the key; empty if no node had the key before
	Sure bool   // it did not have the key before
}

// Gains returns those of an object.
func (m *Map) Gains(o Object) (gains []Gain) {
	for _, r := range m.Routes {
		for _, move := range r.Moves {
			if o.Edge != nil || !m.Adds(r, move) || !m.MayBe(o, m.Copy(r)) {
				continue
			}
			g := Gain{Key: move.To, Mark: m.Marks.Added(move.To), Sure: m.lacked(o.Node, move.To)}
			if hub := r.Scope.Objects[r.Start()]; !r.Existing {
				g.Mark, g.Sure = m.CopyMark(r), o.Node.Has(hub.Labels...)
			}
			gains = With(gains, g)
		}
	}
	return gains
}

// CopyMark returns the mark on the nodes that a route without links has given new keys, or "" if they get none.
func (m *Map) CopyMark(r *Route) string {
	if len(r.Scope.Objects[r.Start()].Labels) == 0 {
		return ""
	}
	return m.Marks.Copy(r.Index)
}

// lacked goes by the migration's assumptions in every mode, since it only tells which shape a query is written for.
func (m *Map) lacked(n Node, key string) bool {
	return slices.ContainsFunc(m.Migration.Assumptions, func(a migration.Assumption) bool {
		return a.Kind == migration.KeyOnly && a.Key == key && !n.Vague() && len(n.and(Allowed(a))) == 0
	})
}

// MarksOn returns the marks that an object may have. While the run lasts it has more.
func (m *Map) MarksOn(o Object, running, writing bool) (marks []string) {
	for _, r := range m.Routes {
		if !m.MayBe(o, m.Like(r.Object())) {
			continue
		}
		if r.Mark != "" && (!r.Total || writing) {
			marks = With(marks, r.Mark)
		}
		if running {
			marks = With(marks, m.passingMarks(r)...)
		}
	}
	for _, g := range m.Gains(o) {
		if g.Mark != "" {
			marks = With(marks, g.Mark)
		}
	}
	return marks
}

// passingMarks are those on a holder whose values are copied in one batch and removed in another.
func (m *Map) passingMarks(r *Route) (marks []string) {
	own := len(r.Way) == 1
	if own && r.Object().Edge {
		if r.Existing || r.Each != nil || len(r.Links) > 1 || Edges(r.Scope) > 1 {
			return []string{m.Marks.Match(r.Index)}
		}
		return nil
	}
	for _, key := range r.Keys() {
		if !own || m.neededElsewhere(r, key) {
			marks = append(marks, m.Marks.Own(key))
		}
	}
	return marks
}

func (m *Map) neededElsewhere(r *Route, key string) bool {
	for i, s := range m.Migration.Steps {
		_, reifies := s.ReifiedEdge()
		for j, o := range s.Scope.Objects {
			if slices.Contains(o.Keys, key) && !o.Edge && (i != r.Index || j != r.Way[0] || reifies) {
				return true
			}
		}
		if slices.ContainsFunc(s.Tests, func(t migration.Test) bool { return t.Key == key }) ||
			slices.ContainsFunc(s.Moves, func(move migration.Move) bool { return move.To == key && move.Path[len(move.Path)-1].Existing }) {
			return true
		}
	}
	return false
}

// Edges counts those of a scope.
func Edges(scope gofd.Scope) (n int) {
	for _, o := range scope.Objects {
		if o.Edge {
			n++
		}
	}
	return n
}

// MovedKeys returns those that an object may have given up.
func (m *Map) MovedKeys(o Object) (keys []string) {
	for _, r := range m.Routes {
		if m.MayBe(o, r.Holder) {
			keys = With(keys, r.Keys()...)
		}
	}
	return keys
}

// Changed reports whether a client that gets the object may get another than before.
func (m *Map) Changed(o Object) bool {
	return len(m.MovedKeys(o))+len(m.Gains(o))+len(m.MarksOn(o, false, false)) > 0 || o.Edge != nil && len(m.Reified(*o.Edge)) > 0
}
