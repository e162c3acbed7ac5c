package forms

import (
	"slices"

	"github.com/gofd-lang/gofd/normalize/migration"
	"github.com/gofd-lang/gofd/normalize/rewrite/internal/mapping"
)

// HideEdge returns the conditions that keep a variable of a pattern from an edge that the migration added.
// A proxy may be the first edge of a reified one. The nodes are what the pattern demands of its ends.
func (w *Writer) HideEdge(v Var, source, target mapping.Node) []string {
	hidden := slices.Concat(w.NewLinks, Sources(w.Migration.Reified), Targets(w.Migration.Reified))
	halves := Sources(w.Halves(v))
	hidden = slices.DeleteFunc(hidden, func(typ string) bool { return !v.Edge.Admits(typ) || slices.Contains(halves, typ) })
	return append(HasNone(v.Name, hidden), w.hideShared(v, source, target)...)
}

// hideShared is for the links that have a type of the old graph.
func (w *Writer) hideShared(v Var, source, target mapping.Node) (conds []string) {
	for _, r := range w.Routes {
		last := len(r.Links) - 1
		if last < 0 || !mapping.Shared(r.Links[last]) || !v.Edge.Admits(r.Links[last].Link) || r.Linked {
			continue
		}
		start, end, function := source, target, "startNode("
		if r.Links[last].Reverse {
			start, end, function = target, source, "endNode("
		}
		if !w.MayBe(mapping.Object{Node: end}, w.Copy(r)) {
			continue
		}
		if r.Keeps(last) {
			conds = mapping.With(conds, v.Key(w.Marks.Link())+" IS NULL")
			continue
		}
		for _, label := range w.startLabels(r) {
			if w.May(start, mapping.Labelled(label)) {
				conds = mapping.With(conds, "NOT ("+Has(v.Name, r.Links[last].Link)+" AND "+Has(function+v.Name+")", label)+")")
			}
		}
	}
	return conds
}

// startLabels returns those of the created nodes at which a route's last link starts.
func (w *Writer) startLabels(r *mapping.Route) []string {
	if len(r.Links) > 1 {
		return []string{r.Links[len(r.Links)-2].Label}
	}
	return Labels(w.Reified(mapping.OfTypes(r.Scope.Objects[r.Start()].Labels)))
}

// HideNode returns the conditions that keep a variable from the created nodes with some labels.
func (w *Writer) HideNode(v Var, labels []string) []string {
	return HasNone(v.Name, slices.DeleteFunc(slices.Clone(labels), func(label string) bool {
		return !w.May(v.Node, mapping.Labelled(label)) || v.Node.Has(label)
	}))
}

// NoLoopAt is false of a reified edge that ends where it starts. A pattern without a direction would meet that twice.
func NoLoopAt(node string, all []migration.Reification) string {
	return "NOT (" + node + ")-[:" + Types(Targets(all)) + "]->()-[:" + Types(Sources(all)) + "]->(" + node + ")"
}

// NoLoopIn says the same of a list of edges: it passes no such loop backwards.
func (w *Writer) NoLoopIn(edges string, all []migration.Reification) string {
	defer w.Names.Form()()
	i := w.Names.Local("i")
	this, next := edges+"["+i+"]", edges+"["+i+" + 1]"
	return "none(" + i + " IN range(0, size(" + edges + ") - 2) WHERE " + And([]string{
		HasAny(this, Targets(all)), "startNode(" + this + ") = endNode(" + next + ")", "endNode(" + this + ") = startNode(" + next + ")",
	}) + ")"
}

// Except returns a list without the nodes, or the edges, that have one of the labels.
func (w *Writer) Except(items string, labels []string) string {
	defer w.Names.Form()()
	item := w.Names.Local("item")
	return "[" + item + " IN " + items + where(HasNone(item, labels)) + "]"
}
