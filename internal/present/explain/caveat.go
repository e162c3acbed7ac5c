package explain

import (
	"slices"
	"strings"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/graph"
	"github.com/gofd-lang/gofd/internal/present"
	"github.com/gofd-lang/gofd/reasoning"
)

// caveats names what a counterexample breaks of the declarations, which can only
// be what reasoning leaves out.
func (s *Schema) caveats(found *reasoning.Counterexample) []string {
	const doubt = " Reasoning does not use that, so on graphs that keep to all the declarations the answer may still be yes."
	var caveats []string
	if found.Mistyped {
		caveats = append(caveats, "a value is not of its declared type."+doubt)
	}
	var broken []int
	for _, e := range s.file.Types.Edges {
		if miscounts(found.Graph, e) || s.misfits(found.Graph, e) {
			broken = append(broken, s.lineOf(e.Span))
		}
	}
	if len(broken) > 0 {
		caveats = append(caveats, "the edges do not keep to the multiplicities or the ends on "+present.Lines(slices.Compact(broken))+"."+doubt)
	}
	return caveats
}

func labelled(n *graph.Node, label string) bool { return label == "" || n.HasLabel(label) }

func joins(e *graph.Edge, edgeType, source, target string) bool {
	return e.Type == edgeType && labelled(e.Source, source) && labelled(e.Target, target)
}

// misfits reports whether an edge of a declared type fits none of its declarations.
func (s *Schema) misfits(g *graph.Graph, declared gofd.EdgeType) bool {
	return !declared.Hyper() && slices.ContainsFunc(g.Edges, func(e *graph.Edge) bool {
		return e.Type == declared.Name && !slices.ContainsFunc(s.file.Types.Edges, func(t gofd.EdgeType) bool {
			return !t.Hyper() && joins(e, t.Name, t.Ends[0].Label, t.Ends[1].Label)
		})
	})
}

// miscounts reports whether a node has too few or too many of the declared edges.
func miscounts(g *graph.Graph, declared gofd.EdgeType) bool {
	if !declared.Hyper() {
		from, to := declared.Ends[0], declared.Ends[1]
		return outOfBounds(g, declared.Name, from, to)
	}
	return slices.ContainsFunc(declared.Ends, func(role gofd.End) bool {
		return outOfBounds(g, strings.ToUpper(role.Role), gofd.End{Label: declared.Name, Min: 1, Max: 1}, role)
	})
}

func outOfBounds(g *graph.Graph, edgeType string, from, to gofd.End) bool {
	out, in := map[*graph.Node]int{}, map[*graph.Node]int{}
	for _, e := range g.Edges {
		if joins(e, edgeType, from.Label, to.Label) {
			out[e.Source]++
			in[e.Target]++
		}
	}
	breaks := func(n *graph.Node, end gofd.End, count int) bool {
		return labelled(n, end.Label) && (count < end.Min || end.Max != gofd.Many && count > end.Max)
	}
	return slices.ContainsFunc(g.Nodes, func(n *graph.Node) bool { return breaks(n, from, out[n]) || breaks(n, to, in[n]) })
}
