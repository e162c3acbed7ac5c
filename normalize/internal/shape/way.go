package shape

import (
	"cmp"
	"slices"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/normalize/internal/engine"
	"github.com/gofd-lang/gofd/normalize/internal/run"
	"github.com/gofd-lang/gofd/normalize/internal/steps"
)

// A way leads from the holders of a role to the copy of their values. It is a [run.Route] that a scope can spell.
type way struct {
	Change
	role run.Role
	// through is set if the holder is a node, and reaches the fact through an edge that was reified.
	through *engine.Reification
}

// waysOf returns those of all changes, in order.
func waysOf(changes []Change) (ways []way) {
	for _, c := range changes {
		for _, role := range c.Step.Roles {
			if c.Step.Linked(role) || c.Step.IsEdge(role) || c.Step.Kind == run.Onto {
				ways = append(ways, way{Change: c, role: role})
			}
			if edge, ok := c.Step.LinkedRole(true); ok && !c.Step.IsEdge(role) {
				for _, names := range c.Run.ReificationsOf(c.Step.Scope.Objects[edge.Object]) {
					ways = append(ways, way{c, role, &names})
				}
			}
		}
	}
	return ways
}

func (w way) holder() gofd.Object { return w.Step.Scope.Objects[w.role.Object] }

// byItsNode reports whether the holder is an edge without a link, whose copy is at one of its ends.
func (w way) byItsNode() bool { return w.holder().Edge && !w.Step.Linked(w.role) }

// reifies reports whether the holder is an edge that becomes a node.
func (w way) reifies() bool { return w.holder().Edge && w.Step.Linked(w.role) }

// copyOf returns the name of a holder's key on the copy, or "" if it does not move.
func (w way) copyOf(key string) string {
	i := slices.IndexFunc(w.role.Moves, func(m run.Move) bool { return m.From == key })
	if i < 0 {
		return ""
	}
	return w.role.Moves[i].To
}

// follow draws the way from a holder, and returns the object that has the copies.
// For an edge, was is the holder as it was before any reification.
func (d *drawing) follow(w way, holder int, was gofd.Object) int {
	from, linked := holder, w.role
	if !w.Step.Paper() && !w.holder().Edge {
		// Other nodes may have such edges too.
		d.objects[holder].Labels = joined(d.objects[holder].Labels, w.holder().Labels)
	}
	switch {
	case w.Step.Kind == run.Onto:
		return d.walk(w, holder, was)
	case w.through != nil:
		linked, _ = w.Step.LinkedRole(true)
		if from = d.node("", []string{w.through.Label}); w.Step.Scope.Objects[linked.Object].Source == w.role.Object {
			d.edge("", holder, from, w.through.Source)
		} else {
			d.edge("", from, holder, w.through.Target)
		}
	case w.byItsNode():
		from = was.Target
		if w.holder().Source == w.Step.Hub() {
			from = was.Source
		}
		if w.Step.Kind == run.Copies {
			hub := &d.objects[from]
			hub.Labels, hub.Keys = joined(hub.Labels, w.Step.Scope.Objects[w.Step.Hub()].Labels), joined(hub.Keys, run.Keys(w.Step.Fields()))
			if hub.Variable == "" {
				hub.Variable = d.variable("n")
			}
			return from
		}
		linked, _ = w.Step.LinkedRole(false)
	}
	for _, h := range w.Step.Hops(linked) {
		_, from = d.hop(from, h)
	}
	return from
}

// walk draws the part of a step's scope that leads from a holder to the node of INTO (x), and returns that node.
func (d *drawing) walk(w way, holder int, was gofd.Object) int {
	objects, images := w.Step.Scope.Objects, map[int]int{w.role.Object: holder}
	if o := w.holder(); o.Edge {
		images[o.Source], images[o.Target] = was.Source, was.Target
	}
	node := func(i int) int {
		if _, drawn := images[i]; !drawn {
			images[i] = d.node("", nil)
		}
		d.objects[images[i]].Labels = joined(d.objects[images[i]].Labels, objects[i].Labels)
		return images[i]
	}
	for _, i := range w.Step.Way(w.role) {
		if o := objects[i]; o.Edge {
			if source, target := node(o.Source), node(o.Target); i != w.role.Object {
				d.objects = append(d.objects, gofd.Object{Edge: true, Labels: o.Labels, Source: source, Target: target})
			}
		}
	}
	end := &d.objects[images[w.Step.Hub()]]
	end.Variable = cmp.Or(end.Variable, d.variable("n"))
	return images[w.Step.Hub()]
}

// take follows a way, and moves the holder's keys to its end, which it returns.
func (d *drawing) take(w way, holder int, was gofd.Object) int {
	copied := d.follow(w, holder, was)
	for _, m := range w.role.Moves {
		ref := gofd.Ref{Object: holder, Key: m.From}
		if _, done := d.moved[ref]; done {
			continue
		}
		if slices.Contains(was.Keys, m.From) {
			d.objects[copied].Keys = joined(d.objects[copied].Keys, []string{m.To})
		}
		d.move(ref, gofd.Ref{Object: copied, Key: m.To})
	}
	return copied
}

func joined(a, b []string) []string { return steps.Distinct(slices.Concat(a, b)) }
