package run

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/normalize/internal/engine"
)

// An Obstacle is a set of objects that an undo could not keep.
type Obstacle struct {
	Set     engine.Set
	Problem string // what is true of them
	Help    string
}

// Obstacles returns the sets that must be empty before the run is undone.
func (r *Run) Obstacles() []Obstacle {
	var all []Obstacle
	for _, s := range r.Steps {
		if s.MakesFacts() {
			all = append(all, s.factObstacles()...)
		}
		all = append(all, r.orphans(s)...)
	}
	for _, re := range r.Reifications {
		all = append(all, r.reifiedObstacles(re)...)
	}
	return append(all, r.conflicts()...)
}

func nodes(label string, conds ...engine.Cond) engine.Set {
	return engine.Set{Where: append(engine.All{engine.HasLabel{Object: engine.Anchor, Label: label}}, conds...)}
}

// edgeAt is true of a node with an edge in one direction that meets the condition.
func edgeAt(outgoing bool, cond func(edge int) engine.Cond) engine.Cond {
	p := engine.Frame(true).And(cond(engine.Anchor))
	if outgoing {
		return p.At(engine.Source)
	}
	return p.At(engine.Target)
}

// otherEdges is true of a node with an edge whose type is not among those of its direction.
func otherEdges(incoming, outgoing []string) engine.Cond {
	besides := func(types []string) func(int) engine.Cond {
		return func(edge int) engine.Cond { return engine.Not{Cond: engine.AnyLabel(edge, types)} }
	}
	return engine.Any{edgeAt(false, besides(incoming)), edgeAt(true, besides(outgoing))}
}

// twoLinks is true of a node with two edges of a type to nodes with the label.
func twoLinks(typ, label string) engine.Cond {
	var p engine.Pattern
	node := p.Node()
	a, b := p.Edge(node, p.Node(label), typ), p.Edge(node, p.Node(label), typ)
	return engine.All{engine.Several{Object: engine.Anchor, Type: typ, Outgoing: true}, p.And(engine.Not{Cond: engine.Same{A: a, B: b}}).At(node)}
}

// edgeOf is true of an edge of the type, one end of which has the label.
func edgeOf(typ string, end int, label string) engine.Cond {
	return engine.All{engine.HasLabel{Object: engine.Anchor, Label: typ}, engine.HasLabel{Object: end, Label: label}}
}

func withProperties(edges ...engine.Cond) engine.Set {
	return engine.Set{Edges: true, Where: engine.All{engine.Any(edges), engine.OtherKey{Object: engine.Anchor}}}
}

const moveOrDelete = "Move what was added to another object, or delete it."

func (s *Step) factObstacles() []Obstacle {
	label := gofd.QuoteName(s.Label)
	var links []string
	var all []Obstacle
	for _, role := range s.Roles {
		if role.Link == "" {
			continue
		}
		links = append(links, role.Link)
		link := gofd.QuoteName(role.Link)
		all = append(all,
			Obstacle{engine.Set{Where: twoLinks(role.Link, s.Label)},
				fmt.Sprintf("with two %s edges to %s, which can take the values of only one", link, label), "Delete all but one of them."},
			Obstacle{withProperties(edgeOf(role.Link, engine.Target, s.Label)), fmt.Sprintf("of type %s with properties, which undo would drop", link), moveOrDelete})
	}
	return append(all,
		Obstacle{nodes(s.Label, s.foreignToFact()), fmt.Sprintf("labelled %s with an added label or property, which undo would drop", label), moveOrDelete},
		Obstacle{nodes(s.Label, otherEdges(links, nil)), fmt.Sprintf("labelled %s with an added edge, which undo would drop", label), moveOrDelete})
}

func (r *Run) reifiedObstacles(re engine.Reification) []Obstacle {
	label := gofd.QuoteName(re.Label)
	var links engine.Any // of an edge that leaves the reified node
	for _, s := range r.Steps {
		if role, ok := s.LinkedRole(true); ok && Admits(s.Scope.Objects[role.Object], re.Type) {
			links = append(links, edgeOf(role.Link, engine.Target, s.Label))
		}
	}
	ofType := func(typ string) func(int) engine.Cond {
		return func(edge int) engine.Cond { return engine.HasLabel{Object: edge, Label: typ} }
	}
	added := engine.Any{
		edgeAt(false, func(edge int) engine.Cond { return engine.Not{Cond: ofType(re.Source)(edge)} }),
		edgeAt(true, func(edge int) engine.Cond {
			return engine.Not{Cond: append(engine.Any{ofType(re.Target)(edge)}, links...)}
		}),
	}
	wrongEnds := engine.Any{
		engine.Not{Cond: edgeAt(false, ofType(re.Source))}, engine.Not{Cond: edgeAt(true, ofType(re.Target))},
		engine.Several{Object: engine.Anchor, Type: re.Source}, engine.Several{Object: engine.Anchor, Type: re.Target, Outgoing: true},
	}
	source, target := gofd.QuoteName(re.Source), gofd.QuoteName(re.Target)
	return []Obstacle{
		{nodes(re.Label, engine.Any{engine.OtherLabel{Object: engine.Anchor, Known: []string{re.Label}}, added}),
			fmt.Sprintf("labelled %s with an added label or edge, which an edge cannot have", label), moveOrDelete},
		{nodes(re.Label, wrongEnds), fmt.Sprintf("labelled %s without exactly one %s and one %s edge", label, source, target),
			"Give each one a source and a target, or delete it."},
		{withProperties(edgeOf(re.Source, engine.Target, re.Label), edgeOf(re.Target, engine.Source, re.Label)),
			fmt.Sprintf("of type %s or %s with properties, which undo would drop", source, target), moveOrDelete},
	}
}

// orphans are copies that no holder would get back.
func (r *Run) orphans(s *Step) []Obstacle {
	var all []Obstacle
	for _, role := range s.Roles {
		where := engine.All{r.Copies(s), r.unclaimed(s, role)}
		if s.MakesFacts() && r.Stage == Undoing {
			// Only what has changed since counts. A fact with no edge at all stays in the graph.
			if r.undoneByFirstRelease() {
				continue
			}
			where = append(where, held, engine.Not{Cond: asNoted(engine.Anchor, role.copyKeys())})
		}
		all = append(all, Obstacle{
			engine.Set{Where: where},
			fmt.Sprintf("whose %s has no holder left to go back to", gofd.QuoteName(role.Moves[0].To)),
			"Connect each one to a holder. If its values are no longer needed, remove them.",
		})
	}
	return all
}

// unclaimed is true of a copy that has values of a role, and no holder that they belong to.
func (r *Run) unclaimed(s *Step, role Role) engine.Cond {
	_, linksNodes := s.LinkedRole(false)
	stage := cmp.Or(r.UndoneFrom, r.Stage)
	// A fact that was made for a node gets the links of its edges only when they are reified.
	if linksNodes && s.IsEdge(role) && s.Linked(role) && (stage == Linking || stage == Reifying) {
		return engine.Any{}
	}
	var claims engine.Any
	for _, rt := range r.RoutesOf(s, role) {
		if claims = append(claims, rt.Pattern.At(rt.Copy)); rt.Mark == "" {
			continue
		}
		// The copy of a value that its edge then kept, changed or dropped is of no use to anyone.
		var stale engine.All
		for _, m := range role.Moves {
			stale = append(stale, rt.withheld(m))
		}
		claims = append(claims, rt.reach.And(stale...).At(rt.Copy))
	}
	return engine.All{engine.AnyKey(engine.Anchor, role.copyKeys()), engine.Not{Cond: claims}}
}

// conflicts are holders that would get two values for one key.
func (r *Run) conflicts() []Obstacle {
	type place struct {
		edges bool
		key   string
	}
	var places []place
	sources := map[place]engine.Differ{}
	for _, rt := range r.Routes() {
		for _, m := range rt.Role.Moves {
			_, copied := rt.ends(m)
			at := place{rt.OnEdges(), m.From}
			if !slices.Contains(places, at) {
				places = append(places, at)
			}
			sources[at] = append(sources[at], engine.Values{In: rt.Where(engine.Not{Cond: rt.withheld(m)}), Ref: copied})
		}
	}
	var all []Obstacle
	for _, at := range places {
		own := engine.Values{In: engine.Frame(at.edges).At(engine.Anchor), Ref: gofd.Ref{Object: engine.Anchor, Key: at.key}}
		var where engine.Cond = append(engine.Differ{own}, sources[at]...)
		if len(sources[at]) == 1 && r.singleCopy(at.edges, at.key) {
			where = engine.All{engine.HasKey(own.Ref), where}
		}
		all = append(all, Obstacle{
			engine.Set{Edges: at.edges, Where: where},
			fmt.Sprintf("with two values for %s: its own and its copy differ, or two copies do", gofd.QuoteName(at.key)),
			"Make them the same, or remove the one that is wrong.",
		})
	}
	return all
}

// singleCopy reports whether a holder reaches the key only through one link or one node.
func (r *Run) singleCopy(edges bool, key string) bool {
	return !slices.ContainsFunc(r.Routes(), func(rt Route) bool {
		return rt.OnEdges() == edges && slices.Contains(rt.Role.Keys(), key) && !rt.Step.Linked(rt.Role) && !rt.Step.IsEdge(rt.Role)
	})
}
