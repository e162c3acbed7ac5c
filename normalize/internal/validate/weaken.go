package validate

import (
	"context"
	"slices"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/normalize/internal/engine"
	"github.com/gofd-lang/gofd/normalize/internal/run"
)

func AllChecks(types gofd.Types, hidden run.Names) []*Check {
	var checks []*Check
	for _, d := range DeclarationsOf(types, hidden) {
		checks = append(checks, d.Checks...)
	}
	return checks
}

func BrokenChecks(ctx context.Context, e engine.Engine, hidden run.Names, checks []*Check) ([]*Check, error) {
	err := CountChecks(ctx, e, hidden, checks)
	return slices.DeleteFunc(checks, func(c *Check) bool { return c.Count == 0 }), err
}

// Weakened returns the types without what the checks are about. An edge type
// with a wrong end goes whole, since its declarations speak only together.
func Weakened(types gofd.Types, broken []*Check) gofd.Types {
	has := func(test func(*Check) bool) bool { return slices.ContainsFunc(broken, test) }
	properties := func(all []gofd.Property) []gofd.Property {
		all = slices.Clone(all)
		for i, p := range all {
			all[i].Optional = p.Optional || has(func(c *Check) bool { return c.span == p.Span && c.Kind == MandatoryFault })
			if has(func(c *Check) bool { return c.span == p.Span && c.Kind == ValueTypeFault }) {
				all[i].Type = gofd.ValueType{Kind: gofd.AnyKind}
			}
		}
		return all
	}
	weak := gofd.Types{Values: types.Values, Groups: types.Groups}
	for _, n := range types.Nodes {
		n.Properties = properties(n.Properties)
		weak.Nodes = append(weak.Nodes, n)
	}
	for _, e := range types.Edges {
		e.Properties, e.Ends = properties(e.Properties), slices.Clone(e.Ends)
		for i, end := range e.Ends {
			for _, c := range broken {
				switch {
				case c.span != end.Span || c.Kind != MultiplicityFault:
				case c.Wanted != "":
					e.Ends[i].Min = 0
				default:
					e.Ends[i].Max = gofd.Many
				}
			}
		}
		own := Subject{!e.Hyper(), e.Name}
		switch {
		case !has(func(c *Check) bool { return c.Subject == own && (c.Kind == EndpointFault || c.Kind == RoleFault) }):
			weak.Edges = append(weak.Edges, e)
		case e.Hyper():
			weak.Nodes = append(weak.Nodes, gofd.NodeType{Span: e.Span, Label: e.Name, Properties: e.Properties})
		}
	}
	return weak
}
