package repair

import (
	"context"
	"fmt"
	"slices"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/sorts"
	"github.com/gofd-lang/gofd/normalize/internal/engine"
	"github.com/gofd-lang/gofd/normalize/internal/notice"
	"github.com/gofd-lang/gofd/normalize/internal/repair/chase"
)

// A repair does not mend what breaks a declaration, but it tells of what it would break itself.

// A declaredProperty is one as the definition that a database would have for it.
type declaredProperty struct {
	engine.Definition
	line int
}

func soleDeclaration(types gofd.Types, e gofd.EdgeType) bool {
	return !slices.ContainsFunc(types.Edges, func(other gofd.EdgeType) bool { return other.Name == e.Name && other.Span != e.Span })
}

func declaredProperties(file *gofd.File) []declaredProperty {
	var all []declaredProperty
	add := func(edges bool, label string, properties []gofd.Property) {
		for _, p := range properties {
			line, _ := file.Position(p.Span.Start)
			all = append(all, declaredProperty{
				engine.Definition{Edges: edges, Labels: []string{label}, Keys: []string{p.Key}, Mandatory: !p.Optional, Sorts: sorts.OfType(p.Type)}, line,
			})
		}
	}
	for _, n := range file.Types.Nodes {
		add(false, n.Label, n.Properties)
	}
	for _, e := range file.Types.Edges {
		if soleDeclaration(file.Types, e) {
			add(!e.Hyper(), e.Name, e.Properties)
		}
	}
	return all
}

// inDeclaredTypes returns d with 1.0 for a required 1 where the property is declared a float, and the other way round.
func inDeclaredTypes(d gofd.Dependency, declared []declaredProperty) gofd.Dependency {
	d.Require = slices.Clone(d.Require)
	for i, l := range d.Require {
		n, whole := l.Constant.Canonical().Value().(int64)
		if !whole {
			continue
		}
		holder, allowed := d.Scope.Objects[l.Left.Object], sorts.Any
		for _, p := range declared {
			if p.Edges == holder.Edge && p.Keys[0] == l.Left.Key && slices.Contains(holder.Labels, p.Labels[0]) {
				allowed &= p.Sorts
			}
		}
		for _, form := range []gofd.Constant{l.Constant, gofd.ConstantOf(n), gofd.ConstantOf(float64(n))} {
			if form.Canonical() == l.Constant.Canonical() && sorts.OfValue(form.Value()).Within(allowed) {
				d.Require[i].Constant = form
				break
			}
		}
	}
	return d
}

// declaredLimits returns each maximum of one edge, which a merge can break, as a statement to watch.
func declaredLimits(file *gofd.File) []chase.Statement {
	var limits []chase.Statement
	for _, e := range file.Types.Edges {
		for side, end := range e.Ends {
			if e.Hyper() || end.Max != 1 {
				continue
			}
			scope := gofd.Scope{Objects: []gofd.Object{{}, {}, {Variable: "e", Edge: true, Labels: []string{e.Name}, Target: 1}}}
			for i, end := range e.Ends {
				if end.Label != "" {
					scope.Objects[i].Labels = []string{end.Label}
				}
			}
			scope.Objects[side].Variable = "n"
			line, _ := file.Position(end.Span.Start)
			limits = append(limits, chase.Statement{
				Dependency: gofd.Dependency{Scope: scope, Determinant: []gofd.Ref{{Object: side}}, Dependents: []gofd.Ref{{Object: 2}}},
				Line:       line, Watch: "It is the maximum of 1 that this line declares. A merge keeps all edges: delete those that are too many.",
			})
		}
	}
	return limits
}

func (p *repairer) warnOfDeclarations(ctx context.Context, changes []chase.Change) error {
	for _, declared := range p.declared {
		found, err := chase.Breaches(ctx, p.Engine, []engine.Definition{declared.Definition}, changes)
		if err != nil {
			return err
		}
		for _, b := range found {
			problem := notice.About(b.Objects, "After this repair, %s", "A repair goes by dependencies and requirements alone.")
			problem.Line = declared.line
			problem.Message += fmt.Sprintf(" will not have %s as it is declared.", notice.Name(declared.Keys[0]))
			p.warn(problem)
		}
	}
	return nil
}
