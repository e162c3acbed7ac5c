package run

import (
	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/normalize/internal/engine"
)

// A Route is a pattern that leads from the holders of a role to their copies.
type Route struct {
	Step    *Step
	Role    Role
	Pattern engine.Pattern

	Holder, Copy int
	// Link is the holder's own edge to the fact, or -1 if it has none.
	Link int
	// Mark, if set, is the key of the edges that the route must leave out.
	Mark string

	run   *Run
	reach engine.Pattern // Pattern, with the marked edges too
	hub   int            // the node whose link the route takes
}

// Routes returns the routes of all steps.
func (r *Run) Routes() []Route {
	var routes []Route
	for _, s := range r.Steps {
		for _, role := range s.Roles {
			routes = append(routes, r.RoutesOf(s, role)...)
		}
	}
	return routes
}

// RoutesOf returns one route for each shape in which a role's holders can be.
func (r *Run) RoutesOf(s *Step, role Role) []Route {
	if s.Linked(role) {
		rt := Route{run: r, Step: s, Role: role}
		rt.Holder, rt.Copy = rt.Pattern.Node(), rt.Pattern.Node(s.Label)
		rt.Link = rt.Pattern.Edge(rt.Holder, rt.Copy, role.Link)
		rt.reach = rt.Pattern
		return []Route{rt}
	}
	var routes []Route
	if s.IsEdge(role) {
		for _, sp := range r.spokes(s, role) {
			rt := Route{run: r, Step: s, Role: role, Pattern: sp.pattern, hub: sp.node, Holder: sp.edge, Copy: sp.node, Link: -1, Mark: r.markKey(s, role)}
			if linked, ok := s.LinkedRole(false); ok {
				rt.Copy = rt.Pattern.Node(s.Label)
				rt.Pattern.Edge(sp.node, rt.Copy, linked.Link)
			} else {
				rt.Pattern = rt.Pattern.And(r.HasCopy(s, sp.node))
			}
			rt.reach = rt.Pattern
			rt.Pattern = rt.Pattern.And(engine.Not{Cond: engine.HasKey{Object: sp.edge, Key: rt.Mark}})
			routes = append(routes, rt)
		}
		return routes
	}
	linked, _ := s.LinkedRole(true)
	edge := s.Scope.Objects[linked.Object]
	for _, re := range r.ReificationsOf(edge) {
		sp := reifiedSpoke(re, edge.Source == role.Object)
		rt := Route{run: r, Step: s, Role: role, Pattern: sp.pattern, hub: sp.edge, Holder: sp.node, Link: -1}
		rt.Copy = rt.Pattern.Node(s.Label)
		rt.Pattern.Edge(sp.edge, rt.Copy, linked.Link)
		rt.reach = rt.Pattern
		routes = append(routes, rt)
	}
	return routes
}

// A spoke is an edge, plain or reified, at a node.
type spoke struct {
	pattern    engine.Pattern
	node, edge int
}

func (sp spoke) plain() bool { return sp.pattern.Objects[sp.edge].Edge }

// spokes returns the edges with the type and direction of a role, at the step's hub.
func (r *Run) spokes(s *Step, role Role) []spoke {
	edge := s.Scope.Objects[role.Object]
	outgoing := edge.Source == s.Hub()
	var p engine.Pattern
	source, target := p.Node(), p.Node()
	sp := spoke{node: target, edge: p.Edge(source, target, edge.Labels...)}
	if sp.pattern = p.And(r.hidden().hide(edge, sp.edge)...); outgoing {
		sp.node = source
	}
	spokes := []spoke{sp}
	for _, re := range r.ReificationsOf(edge) {
		spokes = append(spokes, reifiedSpoke(re, outgoing))
	}
	return spokes
}

func reifiedSpoke(re engine.Reification, outgoing bool) spoke {
	var sp spoke
	sp.node, sp.edge = sp.pattern.Node(), sp.pattern.Node(re.Label)
	if outgoing {
		sp.pattern.Edge(sp.node, sp.edge, re.Source)
	} else {
		sp.pattern.Edge(sp.edge, sp.node, re.Target)
	}
	return sp
}

// OnEdges reports whether the holders are plain edges.
func (rt Route) OnEdges() bool { return rt.Pattern.Objects[rt.Holder].Edge }

// Where says that the anchor is a holder, on a route that meets the conditions.
func (rt Route) Where(conds ...engine.Cond) engine.In { return rt.Pattern.And(conds...).At(rt.Holder) }

// Holders returns the holders on a route that meets the conditions.
func (rt Route) Holders(conds ...engine.Cond) engine.Set {
	return engine.Set{Edges: rt.OnEdges(), Where: rt.Where(conds...)}
}

func (rt Route) ends(m Move) (holder, copied gofd.Ref) {
	return gofd.Ref{Object: rt.Holder, Key: m.From}, gofd.Ref{Object: rt.Copy, Key: m.To}
}

// Holds is true if the holder has any of the role's keys.
func (rt Route) Holds() engine.Cond { return engine.AnyKey(rt.Holder, rt.Role.Keys()) }

// Covered is true if each of the role's values on the holder is identical to its copy.
func (rt Route) Covered() engine.Cond {
	var all engine.All
	for _, m := range rt.Role.Moves {
		holder, copied := rt.ends(m)
		all = append(all, engine.Any{engine.Not{Cond: engine.HasKey(holder)}, engine.Identical{A: holder, B: copied}})
	}
	return all
}

// compatible is true if no key has one value on the holder and another on the copy, unless the holder's is known to be newer.
func (rt Route) compatible() engine.Cond {
	var all engine.All
	for _, m := range rt.Role.Moves {
		holder, copied := rt.ends(m)
		all = append(all, engine.Any{
			engine.Not{Cond: engine.HasKey(holder)}, engine.Not{Cond: engine.HasKey(copied)}, engine.Identical{A: holder, B: copied}, rt.withheld(m),
		})
	}
	return all
}

// Unmatched returns the edges that a route would reach once their node has its
// copy, but that take no part in a match and have no mark yet.
func (r *Run) Unmatched(s *Step, role Role) []engine.Set {
	var sets []engine.Set
	for _, sp := range r.spokes(s, role) {
		p := sp.pattern.And(engine.Not{Cond: engine.HasKey{Object: sp.edge, Key: r.markKey(s, role)}})
		if sp.plain() {
			p = p.And(engine.Not{Cond: r.Matches(s).At(role.Object).On(p, sp.edge)})
		}
		p = p.And(engine.Not{Cond: r.HasCopy(s, sp.node)})
		near := &engine.Near{Nodes: r.Pending(s).At(s.Hub()), Pattern: sp.pattern, Node: sp.node, Member: sp.edge}
		sets = append(sets, engine.Set{Edges: sp.plain(), Where: p.At(sp.edge), Near: near})
	}
	return sets
}

// Marked returns the edges that have a role's mark.
func (r *Run) Marked(s *Step, role Role) []engine.Set {
	var sets []engine.Set
	for _, sp := range r.spokes(s, role) {
		where := engine.Demands(gofd.Object{Labels: sp.pattern.Objects[sp.edge].Labels, Keys: []string{r.markKey(s, role)}}, engine.Anchor)
		sets = append(sets, engine.Set{Edges: sp.plain(), Where: where})
	}
	return sets
}

// whole turns a set into a match of its frame.
func whole(set engine.Set) engine.In { return set.Pattern().At(engine.Anchor) }
