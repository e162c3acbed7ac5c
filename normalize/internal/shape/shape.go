// Package shape says what scopes and statements look like after a run: the
// patterns of the preview, and the resulting schema.
package shape

import (
	"cmp"
	"maps"
	"slices"
	"strconv"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/normalize/internal/arrange"
	"github.com/gofd-lang/gofd/normalize/internal/engine"
	"github.com/gofd-lang/gofd/normalize/internal/run"
	"github.com/gofd-lang/gofd/normalize/migration"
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
	given   int // how many objects the scope had
}

func draw(scope gofd.Scope) *drawing {
	return &drawing{objects: slices.Clone(scope.Objects), where: scope.Where, moved: map[gofd.Ref]gofd.Ref{}, given: len(scope.Objects)}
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

// hop returns the node that a link leads to, and draws the two unless it has before.
func (d *drawing) hop(from int, h engine.Hop) (link, node int) {
	ends := func(o gofd.Object) (near, far int) {
		if h.Reverse {
			return o.Target, o.Source
		}
		return o.Source, o.Target
	}
	for i, o := range d.objects {
		if near, far := ends(o); i >= d.given && o.Edge && near == from && slices.Contains(o.Labels, h.Type) && slices.Contains(d.objects[far].Labels, h.Label) {
			return i, far
		}
	}
	node = d.node("f", []string{h.Label})
	source, target := ends(gofd.Object{Source: from, Target: node})
	return d.edge("", source, target, h.Type), node
}

func (d *drawing) variable(stem string) string {
	name := stem
	for n := 2; stem != "" && slices.ContainsFunc(d.objects, func(o gofd.Object) bool { return o.Variable == name }); n++ {
		name = stem + strconv.Itoa(n)
	}
	return name
}

func (d *drawing) reify(edge int, names engine.Reification) {
	if d.objects[edge].Edge {
		d.objects = migration.Reification(names).Apply(gofd.Scope{Objects: d.objects}, edge).Objects
	}
}

// apply moves a step's values, once its edge is reified.
func (d *drawing) apply(c Change, image []int) {
	scope, moved := c.Run.Mapping(c.Step).Apply(gofd.Scope{Objects: d.objects}, image)
	d.objects = scope.Objects
	maps.Copy(d.moved, moved)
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
	objects, place := arrange.InPaths(d.objects)
	s.Scope = gofd.Scope{Objects: objects, Where: d.where}
	return mapped(s, func(ref gofd.Ref) gofd.Ref {
		for range len(d.moved) {
			ref = cmp.Or(d.moved[ref], ref)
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
