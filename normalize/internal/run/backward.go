package run

import (
	"slices"

	"github.com/gofd-lang/gofd/normalize/internal/engine"
)

// A Reversal is the actions that undo a run from any stage.
type Reversal struct {
	Begin []engine.Action
	// Note comes before each Restore. After it, [Run.Edited] finds the facts that have changed since the one before.
	Note []engine.Action
	// Restore gives the values back, and deletes only what has become empty. It
	// passes over what changes under it, so it is repeated while [Run.Remains] finds something.
	Restore []engine.Action
	Forget  []engine.Action
}

// All returns the actions in order.
func (p Reversal) All() []engine.Action { return slices.Concat(p.Begin, p.Note, p.Restore, p.Forget) }

// Backward returns the run's reversal.
func (r *Run) Backward() Reversal {
	var restore []engine.Action
	// Holders without a link of their own need those of others, so they come first.
	for _, rt := range r.Routes() {
		if rt.Link < 0 {
			// The value is the holder's own from now on, though its route is still there.
			fields := rt.fields()
			for _, f := range rt.fields() {
				fields = append(fields, engine.Field{Key: f.Unless, From: f.From})
			}
			restore = append(restore, pass(restoring, rt.OnEdges(), engine.Write{Via: rt.Where(rt.wants()), Fill: fields}))
		}
	}
	forget := r.erasePasses()
	for _, u := range r.Constraints() {
		forget = append(forget, engine.Unconstrain(u))
	}
	return Reversal{
		Begin:   []engine.Action{engine.Save(r.UndoRecord())},
		Note:    r.notePasses(),
		Restore: slices.Concat(restore, r.unlinkPasses(), r.unreifyPasses(), r.deletePasses()),
		Forget:  append(forget, engine.Forget(r.Number)),
	}
}

const (
	restoring = "Giving values back"
	cleaning  = "Cleaning up"
)

// erasePasses remove the run's marks from all objects, since an application may have copied them.
func (r *Run) erasePasses() []engine.Action {
	var marks [2][]string // on nodes, and on edges: none is reified by now
	for _, s := range r.Steps {
		if s.MakesFacts() {
			marks[0] = append(marks[0], s.factMarks()...)
		} else {
			marks[0] = append(marks[0], r.copyKey(s))
		}
		if _, ok := s.stamped(); ok {
			marks[1] = append(marks[1], r.stampKey(s))
		}
		for _, role := range s.Roles {
			var own []string
			for _, key := range role.Keys() {
				if r.mayOwn(s, role, key) {
					own = append(own, r.ownKey(key))
				}
			}
			switch {
			case !s.IsEdge(role):
				marks[0] = append(marks[0], own...)
			case !s.Linked(role):
				marks[1] = append(append(marks[1], own...), r.markKey(s, role))
			}
		}
	}
	var actions []engine.Action
	for i, keys := range marks {
		if keys = distinct(keys); len(keys) > 0 {
			marked := engine.Set{Edges: i == 1, Where: engine.AnyKey(engine.Anchor, keys)}
			actions = append(actions, pass(cleaning, marked.Edges, engine.Write{Via: whole(marked), Remove: keys}))
		}
	}
	return actions
}

func (rt Route) fields() []engine.Field {
	var fields []engine.Field
	for _, m := range rt.Role.Moves {
		_, copied := rt.ends(m)
		field := engine.Field{Key: m.From, From: copied}
		if rt.run.mayOwn(rt.Step, rt.Role, m.From) {
			field.Unless = rt.own(m).Key
		}
		fields = append(fields, field)
	}
	return fields
}

// wants is true if the holder has yet to get one of the values back.
func (rt Route) wants() engine.Cond {
	var conds engine.Any
	for _, m := range rt.Role.Moves {
		holder, copied := rt.ends(m)
		conds = append(conds, engine.All{engine.Not{Cond: engine.HasKey(holder)}, engine.HasKey(copied), engine.Not{Cond: rt.withheld(m)}})
	}
	return conds
}

// atHub is true of a node that is the hub of a route with the condition.
func (rt Route) atHub(node int, cond engine.Cond) engine.Cond {
	return engine.In{Pattern: rt.Pattern.And(cond), Bind: []engine.Binding{{Inner: rt.hub, Outer: node}}}
}

// unlink gives a holder its values and deletes its link, unless that loses something.
func (r *Run) unlink(s *Step, role Role) engine.Op {
	rt := r.RoutesOf(s, role)[0]
	safe := engine.All{rt.compatible(), engine.Not{Cond: engine.OtherKey{Object: rt.Link}}, asNoted(rt.Copy, Keys(s.Fields()))}
	for _, other := range s.Roles {
		// Edges reach the fact through the link of their node, and nodes through that of their edge.
		if s.Linked(other) || s.IsEdge(other) == s.IsEdge(role) {
			continue
		}
		for _, far := range r.RoutesOf(s, other) {
			safe = append(safe, engine.Not{Cond: far.atHub(rt.Holder, engine.Any{far.wants(), engine.Not{Cond: far.compatible()}})})
		}
	}
	return engine.Write{Via: rt.Where(safe...), Fill: rt.fields(), Delete: []int{rt.Link}}
}

func (r *Run) unlinkPasses() []engine.Action {
	var actions []engine.Action
	for _, group := range nodeGroups(r.Steps) {
		var ops []engine.Op
		var linked engine.Any
		for _, s := range group {
			if role, ok := s.LinkedRole(false); ok {
				ops, linked = append(ops, r.unlink(s, role)), append(linked, r.HasCopy(s, engine.Anchor))
			}
		}
		if len(ops) > 0 {
			actions = append(actions, engine.Pass{Title: restoring, Ops: ops, Visits: &engine.Set{Where: linked}})
		}
	}
	return actions
}

func (r *Run) unreifyPasses() []engine.Action {
	var actions []engine.Action
	for _, re := range r.Reifications {
		var ops []engine.Op
		visits := engine.AnyLabel(engine.Anchor, []string{re.Label})
		for _, s := range r.Steps {
			if role, ok := s.LinkedRole(true); ok && Admits(s.Scope.Objects[role.Object], re.Type) {
				ops, visits = append(ops, r.unlink(s, role)), append(visits, r.RoutesOf(s, role)[0].Where())
			}
		}
		actions = append(actions, engine.Pass{
			Title: "Turning " + re.Label + " nodes back into edges", Ops: append(ops, engine.Unreify(re)), Visits: &engine.Set{Where: visits},
		})
	}
	return actions
}

func (r *Run) deletePasses() []engine.Action {
	var actions []engine.Action
	for _, s := range r.Steps {
		if s.MakesFacts() {
			unused := nodes(s.Label, alone, engine.Not{Cond: s.foreignToFact()}, asNoted(engine.Anchor, Keys(s.Fields())))
			actions = append(actions, pass("Deleting "+s.Label+" nodes", false, engine.Write{Via: whole(unused), Delete: []int{engine.Anchor}}))
			continue
		}
		var ops []engine.Op
		var copies engine.Any
		for _, role := range s.Roles {
			rt := r.RoutesOf(s, role)[0]
			copies = append(copies, rt.reach.At(rt.Copy))
			for _, m := range role.Moves {
				ops = append(ops, engine.Write{Via: whole(engine.Set{Where: rt.returned(m)}), Remove: []string{m.To}})
			}
		}
		actions = append(actions, engine.Pass{Title: "Removing the copies from nodes", Ops: ops, Visits: &engine.Set{Where: copies}})
	}
	return actions
}

// returned is true of a node whose copy has gone back to each of its edges that gave one up.
func (rt Route) returned(m Move) engine.Cond {
	holder, copied := rt.ends(m)
	has := engine.Identical{A: holder, B: copied}
	return engine.All{
		engine.Any{rt.Pattern.And(has).At(rt.Copy), rt.reach.And(rt.withheld(m)).At(rt.Copy)},
		engine.Not{Cond: rt.Pattern.And(engine.Not{Cond: engine.Any{has, rt.withheld(m)}}).At(rt.Copy)},
	}
}

func (s *Step) foreignToFact() engine.Cond {
	return engine.Any{
		engine.OtherLabel{Object: engine.Anchor, Known: []string{s.Label}},
		engine.OtherKey{Object: engine.Anchor, Known: append(Keys(s.Fields()), s.factMarks()...)},
	}
}

// Remains returns the nodes whose values some object has yet to get back.
func (r *Run) Remains() engine.Set {
	var conds engine.Any
	for _, s := range r.Steps {
		if s.MakesFacts() {
			conds = append(conds, nodes(s.Label, held).Where)
			continue
		}
		conds = append(conds, r.Copies(s))
		for _, role := range s.Roles {
			rt := r.RoutesOf(s, role)[0]
			conds = append(conds, rt.Pattern.At(rt.Copy))
		}
	}
	for _, re := range r.Reifications {
		conds = append(conds, engine.HasLabel{Object: engine.Anchor, Label: re.Label})
	}
	return engine.Set{Where: conds}
}
