package shape

import (
	"slices"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/normalize/internal/engine"
	"github.com/gofd-lang/gofd/normalize/internal/run"
	"github.com/gofd-lang/gofd/normalize/internal/steps"
)

func object(i int) []gofd.Ref { return []gofd.Ref{{Object: i}} }

// statements returns what holds on the objects that a step creates.
func (c Change) statements() []gofd.Dependency {
	s := c.Step
	if !s.MakesFacts() {
		return nil
	}
	var all []gofd.Dependency
	for _, rule := range s.Rules {
		all = append(all, c.onFact(rule.Determinant, nil))
	}
	for _, edge := range []bool{false, true} {
		role, ok := s.LinkedRole(edge)
		if !ok {
			continue
		}
		for i, labels := range c.Run.Starts(s, role) {
			if all = append(all, c.oneLink(role, labels)); edge && !s.Ties() {
				all = append(all, c.atEnds(role, c.Run.ReificationsOf(s.Scope.Objects[role.Object])[i])...)
			}
		}
	}
	return all
}

// onFact states a dependency between the step's values on its facts. With no
// dependents, the determinant is a key.
func (c Change) onFact(determinant, dependents []gofd.Ref) gofd.Dependency {
	var d drawing
	fact := d.node("f", []string{c.Step.Label}, run.Keys(c.Step.FieldsOf(slices.Concat(determinant, dependents)))...)
	refs := func(refs []gofd.Ref) []gofd.Ref {
		var own []gofd.Ref
		for _, f := range c.Step.FieldsOf(refs) {
			own = append(own, gofd.Ref{Object: fact, Key: f.Key})
		}
		return own
	}
	if dependents == nil {
		return d.dependency(refs(determinant), object(fact))
	}
	return d.dependency(refs(determinant), refs(dependents))
}

func (c Change) variable(i int) string {
	if name := c.Step.Scope.Objects[i].Variable; name != "" {
		return name
	}
	return "n"
}

func (c Change) linkFrom(role run.Role, labels []string) (d *drawing, start, link, end int) {
	d = &drawing{}
	if c.Step.Parent != nil {
		start = d.node("n", labels)
	} else {
		start = d.node(c.variable(role.Object), labels)
	}
	link, end = d.hop(start, c.Step.Hop(role))
	d.objects[end].Variable = ""
	return d, start, link, end
}

// oneLink says that a node has at most one, or one for each position.
func (c Change) oneLink(role run.Role, labels []string) gofd.Dependency {
	d, start, link, _ := c.linkFrom(role, labels)
	determinant := object(start)
	if d.objects[link].Variable = d.variable("link"); c.Step.Each != nil {
		d.objects[link].Keys = []string{c.Step.Each.Position}
		determinant = append(determinant, gofd.Ref{Object: link, Key: c.Step.Each.Position})
	}
	return d.dependency(determinant, object(link))
}

// atEnds returns what is true between a reified edge's ends and its fact.
func (c Change) atEnds(linked run.Role, names engine.Reification) []gofd.Dependency {
	s, edge := c.Step, c.Step.Scope.Objects[linked.Object]
	path := func(end int, keys []string) (d *drawing, node, fact int) {
		d = &drawing{}
		node = d.node(c.variable(end), s.Scope.Objects[end].Labels)
		reified := d.node("", []string{names.Label})
		if end == edge.Source {
			d.edge("", node, reified, names.Source)
		} else {
			d.edge("", reified, node, names.Target)
		}
		_, fact = d.hop(reified, s.Hop(linked))
		d.objects[fact].Keys = keys
		return d, node, fact
	}
	var all []gofd.Dependency
	for _, end := range slices.Compact([]int{edge.Source, edge.Target}) {
		if slices.ContainsFunc(s.Rules, func(r run.Rule) bool { return slices.Contains(r.Dependents, gofd.Ref{Object: end}) }) {
			d, node, fact := path(end, nil)
			all = append(all, d.dependency(object(fact), object(node)))
		}
		if i := slices.IndexFunc(s.Roles, func(r run.Role) bool { return r.Object == end }); i >= 0 {
			var keys []string
			for _, m := range s.Roles[i].Moves {
				keys = append(keys, m.To)
			}
			d, node, fact := path(end, keys)
			var values []gofd.Ref
			for _, key := range keys {
				values = append(values, gofd.Ref{Object: fact, Key: key})
			}
			all = append(all, d.dependency(object(node), values))
		}
	}
	return all
}

// oneOfEachEnd says that a reified edge has one source and one target.
func oneOfEachEnd(names engine.Reification) []gofd.Dependency {
	var source, target drawing
	from, r := source.node("", nil), source.node("r", []string{names.Label})
	in := source.edge("e", from, r, names.Source)
	q, to := target.node("r", []string{names.Label}), target.node("", nil)
	out := target.edge("e", q, to, names.Target)
	return []gofd.Dependency{source.dependency(object(r), object(in)), target.dependency(object(q), object(out))}
}

// projections returns what a part says about the step's facts, beyond their keys.
func (c Change) projections(part gofd.Dependency) []gofd.Dependency {
	var all []gofd.Dependency
	if !c.Step.MakesFacts() || len(part.Require) > 0 {
		return nil
	}
	for image := range part.Scope.Mappings(c.Step.Scope) {
		determinant, dependents := steps.MapRefs(part.Determinant, image), steps.MapRefs(part.Dependents, image)
		refs := slices.Concat(determinant, dependents)
		isKey := slices.ContainsFunc(c.Step.Rules, func(r run.Rule) bool {
			return !slices.ContainsFunc(r.Determinant, func(ref gofd.Ref) bool { return !slices.Contains(determinant, ref) })
		})
		if !isKey && len(c.Step.FieldsOf(refs)) == len(refs) && len(steps.Distinct(refs)) == len(refs) {
			all = append(all, c.onFact(determinant, dependents))
		}
	}
	return all
}
