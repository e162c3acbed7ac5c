package run

import (
	"slices"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/normalize/internal/engine"
)

// A Program is the actions that take a run from its stage to its end.
type Program struct {
	Work []engine.Action
	// Keep has something to do only if Work left some of [Run.Leftovers].
	Keep   []engine.Action
	Finish []engine.Action
}

// All returns the actions in order.
func (p Program) All() []engine.Action { return slices.Concat(p.Work, p.Keep, p.Finish) }

// Forward returns the run's program. A run that is not recorded yet has no stage.
//
// A scope must see the graph as it was before the run. So marks, links and
// copies come first, since they only add; then edges are reified, each with all
// its links at once; and values are removed last, along routes.
func (r *Run) Forward() Program {
	save := func(stage Stage) []engine.Action { return []engine.Action{engine.Save(r.Record(stage))} }
	var work []engine.Action
	switch r.Stage {
	case Reifying:
		work = slices.Concat(r.constrain(), r.reifyPasses(), save(Stripping))
	case Stripping:
	default:
		work = slices.Concat(save(Linking), r.constrain(), r.markPasses(), r.ownPasses(), r.stampPasses(), r.nodePasses(),
			save(Reifying), r.reifyPasses(), save(Stripping))
	}
	return Program{Work: slices.Concat(work, r.stripPasses(), r.unstampPasses(), r.disownPasses()), Keep: r.keepPasses(), Finish: save(Done)}
}

func (r *Run) constrain() []engine.Action {
	var actions []engine.Action
	for _, u := range r.Constraints() {
		actions = append(actions, engine.Constrain(u))
	}
	return actions
}

func pass(title string, edges bool, ops ...engine.Op) engine.Action {
	return engine.Pass{Title: title, Edges: edges, Ops: ops}
}

// farEdges returns the roles of edges that reach their copy through their node.
func (s *Step) farEdges() []Role {
	return slices.DeleteFunc(slices.Clone(s.Roles), func(role Role) bool { return !s.IsEdge(role) || s.Linked(role) })
}

func (r *Run) markPasses() []engine.Action {
	const title = "Marking edges that are out of scope"
	var actions []engine.Action
	for _, s := range r.Active() {
		for _, role := range s.farEdges() {
			mark := r.markKey(s, role)
			for _, set := range r.Unmatched(s, role) {
				// No edge is reified before the first run's links are made.
				if set.Edges || r.Extended {
					op := engine.Write{Via: whole(set), Mark: mark}
					actions = append(actions, engine.Pass{Title: title, Edges: set.Edges, Ops: []engine.Op{op}, Visits: &set})
				}
			}
			if r.Extended || r.Stage != "" {
				// An edge that was out of scope may have come into it.
				marked := r.Matches(s).And(engine.HasKey{Object: role.Object, Key: mark})
				actions = append(actions, pass(title, true, engine.Write{Via: marked.At(role.Object), Remove: []string{mark}}))
			}
		}
	}
	return actions
}

// stamped returns the edge that a step reifies, if its scope has other edges
// too. Those may be reified first, after which the match could not be found.
func (s *Step) stamped() (Role, bool) {
	role, ok := s.LinkedRole(true)
	for i, o := range s.Scope.Objects {
		if ok && o.Edge && i != role.Object {
			return role, true
		}
	}
	return role, false
}

func (r *Run) stampPasses() []engine.Action {
	var actions []engine.Action
	for _, s := range r.Active() {
		if role, ok := s.stamped(); ok {
			unstamped := r.Matches(s).And(engine.Not{Cond: engine.HasKey{Object: role.Object, Key: r.stampKey(s)}})
			op := engine.Write{Via: unstamped.At(role.Object), Mark: r.stampKey(s)}
			actions = append(actions, pass("Noting the edges that match", true, op))
		}
	}
	return actions
}

func (r *Run) unstampPasses() []engine.Action {
	var actions []engine.Action
	for _, s := range r.Steps {
		if role, ok := s.stamped(); ok {
			stamp := []string{r.stampKey(s)}
			edge := s.Scope.Objects[role.Object]
			sets := []engine.Set{{Edges: true, Where: engine.Demands(gofd.Object{Labels: edge.Labels, Keys: stamp}, engine.Anchor)}}
			for _, re := range r.ReificationsOf(edge) {
				sets = append(sets, engine.Set{Where: engine.Demands(gofd.Object{Labels: []string{re.Label}, Keys: stamp}, engine.Anchor)})
			}
			for _, set := range sets {
				actions = append(actions, pass(cleaning, set.Edges, engine.Write{Via: whole(set), Remove: stamp}))
			}
		}
	}
	return actions
}

func (r *Run) nodePasses() []engine.Action {
	var actions []engine.Action
	for _, group := range nodeGroups(r.Active()) {
		var ops, late []engine.Op
		var visits engine.Any
		title := "Copying values to nodes"
		for i, s := range group {
			node, _ := s.NodeAnchor()
			pending := r.Pending(s)
			role, linked := s.LinkedRole(false)
			if linked && r.Stage == "" {
				pending = r.Matches(s) // no node has a link yet
			}
			visits = append(visits, pending.At(node))
			via := pending.And(r.marksInPlace(s)...).At(node)
			if !linked {
				write := engine.Write{Via: via, Fill: s.Fields()}
				if len(s.Scope.Objects[node].Labels) > 0 {
					write.Mark = r.copyKey(s)
				}
				ops = append(ops, write)
				continue
			}
			// A key goes as soon as the last scope has looked at it.
			link, rt := s.link(role, via), r.RoutesOf(s, role)[0]
			keys := slices.DeleteFunc(role.Keys(), func(key string) bool { return r.neededLater(key, group) })
			link.Remove = slices.DeleteFunc(slices.Clone(keys), func(key string) bool { return r.neededLater(key, group[:i+1]) })
			if len(link.Remove) < len(keys) {
				late = append(late, engine.Write{Via: rt.Where(rt.Holds(), rt.Covered()), Remove: r.withOwn(keys)})
			}
			link.Remove = r.withOwn(link.Remove)
			ops, title = append(ops, engine.Attach{Links: []engine.Link{link}}), "Linking nodes to facts"
		}
		actions = append(actions, engine.Pass{Title: title, Ops: append(ops, late...), Visits: &engine.Set{Where: visits}})
	}
	return actions
}

// marksInPlace keeps a node from getting its copy if an edge without the values
// came after the marks were set, since undo would give it values it never had.
func (r *Run) marksInPlace(s *Step) engine.All {
	var all engine.All
	for _, role := range s.farEdges() {
		for _, sp := range r.spokes(s, role) {
			p := sp.pattern.And(
				engine.Not{Cond: engine.Demands(gofd.Object{Keys: role.Keys()}, sp.edge)},
				engine.Not{Cond: engine.HasKey{Object: sp.edge, Key: r.markKey(s, role)}})
			all = append(all, engine.Not{Cond: engine.In{Pattern: p, Bind: []engine.Binding{{Inner: sp.node, Outer: s.Hub()}}}})
		}
	}
	return all
}

func (s *Step) link(role Role, via engine.In) engine.Link {
	rule := s.Rules[slices.IndexFunc(s.Rules, func(r Rule) bool { return r.Determinant[0].Object == role.Object })]
	key := s.FieldsOf(rule.Determinant)
	rest := slices.DeleteFunc(s.Fields(), func(f engine.Field) bool { return slices.Contains(key, f) })
	link := engine.Link{Via: via, Label: s.Label, Key: key, Rest: rest, Type: role.Link}
	for _, r := range s.Rules {
		link.Unique = append(link.Unique, s.FieldsOf(r.Determinant))
	}
	return link
}

func (r *Run) reifyPasses() []engine.Action {
	var actions []engine.Action
	for _, re := range r.Reifications {
		attach := engine.Attach{Reify: &re}
		for _, s := range r.Active() {
			role, ok := s.LinkedRole(true)
			if !ok || !Admits(s.Scope.Objects[role.Object], re.Type) {
				continue
			}
			via, remove := r.Matches(s).At(role.Object), r.withOwn(role.Keys())
			if _, ok := s.stamped(); ok {
				via, remove = r.viaStamp(s, role), append(remove, r.stampKey(s))
			}
			link := s.link(role, via)
			link.Remove = remove
			attach.Links = append(attach.Links, link)
		}
		if len(attach.Links) > 0 {
			actions = append(actions, pass("Replacing "+re.Type+" edges by nodes", true, attach))
		}
	}
	return actions
}

// viaStamp matches a stamped edge and its ends. The scope's objects keep their
// indexes: those that it leaves out become aliases of the edge's source.
func (r *Run) viaStamp(s *Step, role Role) engine.In {
	edge := s.Scope.Objects[role.Object]
	p := engine.Pattern{Objects: make([]gofd.Object, len(s.Scope.Objects))}
	var aliases []engine.Binding
	for i, o := range s.Scope.Objects {
		if i == role.Object || i == edge.Source || i == edge.Target {
			p.Objects[i] = o
		} else {
			aliases = append(aliases, engine.Binding{Inner: i, Outer: engine.Source})
		}
	}
	in := p.And(engine.HasKey{Object: role.Object, Key: r.stampKey(s)}).At(role.Object)
	in.Bind = append(in.Bind, aliases...)
	return in
}
