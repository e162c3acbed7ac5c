package run

import (
	"slices"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/normalize/internal/engine"
)

// Backward returns the actions that undo the run from any stage, in two parts.
// The first gives the values back and deletes only what has become empty. The
// second forgets the run, and must wait until [Run.Remains] finds nothing.
func (r *Run) Backward() (restore, forget []engine.Action) {
	restore = []engine.Action{engine.Save(r.Record(Undoing))}
	// Holders without a link of their own need those of others, so they come first.
	for _, rt := range r.Routes() {
		if rt.Link < 0 {
			lacks := engine.Not{Cond: engine.Demands(gofd.Object{Keys: rt.Role.Keys()}, rt.Holder)}
			restore = append(restore, pass(restoring, rt.OnEdges(), engine.Write{Via: rt.Where(lacks), Fill: rt.fields()}))
		}
	}
	restore = slices.Concat(restore, r.unlinkPasses(), r.unreifyPasses(), r.deletePasses())

	forget = r.unstampPasses()
	for _, s := range r.Steps {
		for _, role := range s.farEdges() {
			// No edge is reified by now.
			op := engine.Write{Via: whole(r.Marked(s, role)[0]), Remove: []string{r.markKey(s, role)}}
			forget = append(forget, pass("Cleaning up", true, op))
		}
	}
	for _, u := range r.Constraints() {
		forget = append(forget, engine.Unconstrain(u))
	}
	return restore, append(forget, engine.Forget(r.Number))
}

const restoring = "Giving values back"

func (rt Route) fields() []engine.Field {
	var fields []engine.Field
	for _, m := range rt.Role.Moves {
		_, copied := rt.ends(m)
		fields = append(fields, engine.Field{Key: m.From, From: copied})
	}
	return fields
}

// unlink gives a holder its values and deletes its link, unless that loses something.
func (r *Run) unlink(s *Step, role Role) engine.Op {
	rt := r.RoutesOf(s, role)[0]
	bare := engine.Not{Cond: engine.OtherKey{Object: rt.Link}}
	return engine.Write{Via: rt.Where(rt.compatible(), bare), Fill: rt.fields(), Delete: []int{rt.Link}}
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
			unused := engine.Set{Where: engine.All{
				engine.HasLabel{Object: engine.Anchor, Label: s.Label},
				engine.Degree{Object: engine.Anchor},
				engine.Not{Cond: s.foreignToFact()},
			}}
			actions = append(actions, pass("Deleting "+s.Label+" nodes", false, engine.Write{Via: whole(unused), Delete: []int{engine.Anchor}}))
			continue
		}
		var ops []engine.Op
		for _, role := range s.Roles {
			rt := r.RoutesOf(s, role)[0]
			for _, m := range role.Moves {
				holder, copied := rt.ends(m)
				returned := rt.Pattern.And(engine.Identical{A: holder, B: copied})
				ops = append(ops, engine.Write{Via: returned.At(rt.Copy), Remove: []string{m.To}})
			}
		}
		actions = append(actions, pass("Removing the copies from nodes", false, ops...))
	}
	return actions
}

func (s *Step) foreignToFact() engine.Cond {
	return engine.Any{
		engine.OtherLabel{Object: engine.Anchor, Known: s.Label},
		engine.OtherKey{Object: engine.Anchor, Known: Keys(s.Fields())},
	}
}

// Remains returns the nodes that the run created or copied values to.
func (r *Run) Remains() engine.Set {
	var conds engine.Any
	for _, s := range r.Steps {
		conds = append(conds, r.Copies(s))
	}
	for _, re := range r.Reifications {
		conds = append(conds, engine.HasLabel{Object: engine.Anchor, Label: re.Label})
	}
	return engine.Set{Where: conds}
}
