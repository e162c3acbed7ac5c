// Package shape says what scopes and statements look like after a run: the
// patterns of the preview, and the resulting schema.
package shape

import (
	"slices"
	"strconv"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/normalize/internal/engine"
	"github.com/gofd-lang/gofd/normalize/internal/run"
)

// A Change is a step of a run.
type Change struct {
	Run  *run.Run
	Step *run.Step
}

// A drawing is a scope that is being rewritten. Its objects keep their indexes.
type drawing struct {
	objects []gofd.Object
	where   []gofd.Literal
	moved   map[gofd.Ref]gofd.Ref
}

func draw(scope gofd.Scope) *drawing {
	return &drawing{objects: slices.Clone(scope.Objects), where: scope.Where, moved: map[gofd.Ref]gofd.Ref{}}
}

// node adds a node, with a variable that starts with stem unless that is empty.
func (d *drawing) node(stem string, labels []string, keys ...string) int {
	d.objects = append(d.objects, gofd.Object{Variable: d.variable(stem), Labels: labels, Keys: keys})
	return len(d.objects) - 1
}

func (d *drawing) edge(stem string, source, target int, typ string) int {
	d.objects = append(d.objects, gofd.Object{Variable: d.variable(stem), Edge: true, Labels: []string{typ}, Source: source, Target: target})
	return len(d.objects) - 1
}

func (d *drawing) variable(stem string) string {
	name := stem
	for n := 2; stem != "" && slices.ContainsFunc(d.objects, func(o gofd.Object) bool { return o.Variable == name }); n++ {
		name = stem + strconv.Itoa(n)
	}
	return name
}

func (d *drawing) reify(edge int, names engine.Reification) {
	if o := d.objects[edge]; o.Edge {
		d.objects[edge] = gofd.Object{Variable: o.Variable, Labels: []string{names.Label}, Keys: o.Keys}
		d.edge("", o.Source, edge, names.Source)
		d.edge("", edge, o.Target, names.Target)
	}
}

// apply moves a step's values, once its edge is reified.
func (d *drawing) apply(s *run.Step, image []int) {
	keys, copied := run.Keys(s.Fields()), image[s.Hub()]
	if s.MakesFacts() {
		copied = d.node("f", []string{s.Label}, keys...)
	} else {
		d.objects[copied].Keys = joined(d.objects[copied].Keys, keys)
	}
	for _, role := range s.Roles {
		holder := image[role.Object]
		if role.Link != "" {
			d.edge("", holder, copied, role.Link)
		}
		for _, m := range role.Moves {
			d.move(gofd.Ref{Object: holder, Key: m.From}, gofd.Ref{Object: copied, Key: m.To})
		}
	}
}

func (d *drawing) move(from, to gofd.Ref) {
	d.moved[from] = to
	d.objects[from.Object].Keys = slices.DeleteFunc(slices.Clone(d.objects[from.Object].Keys), func(key string) bool { return key == from.Key })
}

// dependency returns the drawing as a statement, each reference where its value has gone.
func (d *drawing) dependency(determinant, dependents []gofd.Ref) gofd.Dependency {
	return d.statement(gofd.Dependency{Determinant: determinant, Dependents: dependents})
}

// statement is like dependency, for all that s says about its scope.
func (d *drawing) statement(s gofd.Dependency) gofd.Dependency {
	scope, place := d.paths()
	s.Scope = gofd.Scope{Objects: scope.Objects, Where: d.where}
	return mapped(s, func(ref gofd.Ref) gofd.Ref {
		if to, ok := d.moved[ref]; ok {
			ref = to
		}
		ref.Object = place[ref.Object]
		return ref
	})
}

// mapped returns d with each reference replaced, those of its condition too.
func mapped(d gofd.Dependency, f func(gofd.Ref) gofd.Ref) gofd.Dependency {
	for _, refs := range []*[]gofd.Ref{&d.Determinant, &d.Dependents} {
		*refs = slices.Clone(*refs)
		for i, ref := range *refs {
			(*refs)[i] = f(ref)
		}
	}
	for _, literals := range []*[]gofd.Literal{&d.Scope.Where, &d.Require} {
		*literals = slices.Clone(*literals)
		for i, l := range *literals {
			(*literals)[i] = l.Map(f)
		}
	}
	return d
}

// Refs returns all references of d, those of its condition too.
func Refs(d gofd.Dependency) (refs []gofd.Ref) {
	mapped(d, func(ref gofd.Ref) gofd.Ref {
		refs = append(refs, ref)
		return ref
	})
	return refs
}

// paths orders the objects so that they print as few, long paths, and returns the place of each.
func (d *drawing) paths() (gofd.Scope, []int) {
	var order []int
	placed := func(i int) bool { return slices.Contains(order, i) }
	edgeAt := func(at func(node int) bool) int {
		for i, o := range d.objects {
			if o.Edge && !placed(i) && (at(o.Source) || at(o.Target)) {
				return i
			}
		}
		return -1
	}
	for last := -1; len(order) < len(d.objects); {
		e := edgeAt(func(node int) bool { return node == last })
		if e < 0 {
			e = edgeAt(placed)
		}
		if e < 0 {
			for last = 0; placed(last) || d.objects[last].Edge; {
				last++
			}
			order = append(order, last)
			continue
		}
		o := d.objects[e]
		if last == o.Target || last != o.Source && !placed(o.Source) {
			last = o.Source
		} else {
			last = o.Target
		}
		if order = append(order, e); !placed(last) {
			order = append(order, last)
		}
	}
	place, objects := make([]int, len(order)), make([]gofd.Object, len(order))
	for to, from := range order {
		place[from] = to
	}
	for from, o := range d.objects {
		if o.Edge {
			o.Source, o.Target = place[o.Source], place[o.Target]
		}
		objects[place[from]] = o
	}
	return gofd.Scope{Objects: objects}, place
}

// Reification returns how a step's edge is reified. For an edge of any type, it
// is a placeholder unless the graph has just one.
func (c Change) Reification() (engine.Reification, bool) {
	role, ok := c.Step.LinkedRole(true)
	if !ok {
		return engine.Reification{}, false
	}
	if all := c.Run.ReificationsOf(c.Step.Scope.Objects[role.Object]); len(all) == 1 {
		return all[0], true
	}
	return Standard("TYPE"), true
}

// After returns what the step makes of its own scope.
func (c Change) After() gofd.Scope {
	d := draw(c.Step.Scope)
	if names, ok := c.Reification(); ok {
		role, _ := c.Step.LinkedRole(true)
		d.reify(role.Object, names)
	}
	identity := make([]int, len(c.Step.Scope.Objects))
	for i := range identity {
		identity[i] = i
	}
	d.apply(c.Step, identity)
	// The condition chose the objects that change, and says nothing of their new shape.
	scope, _ := d.paths()
	return scope
}
