package forms

import (
	"slices"
	"strings"

	"github.com/gofd-lang/gofd/normalize/rewrite/internal/mapping"
)

// A Reach leads from an object that a write touches to the anchors of a unit that depend on it.
type Reach struct {
	Unit *mapping.Unit
	// The object is the one of the scope that a Way starts at, or else the node so many Links from the anchor.
	Way   []int
	Links int
}

func (w *Writer) reach(r Reach, from Var) []trail {
	if r.Way == nil {
		return w.holders(r.Unit, r.Links, from)
	}
	return w.trails(walk{scope: r.Unit.Scope, way: r.Way, named: true}, from)
}

// Across returns clauses for each object that a variable reaches.
func (w *Writer) Across(r Reach, from Var, body func(Var) Lines) (lines Lines) {
	defer w.Names.Form()()
	for _, t := range w.reach(r, from) {
		lines = Then(lines, when(t.match(), body(t.at)))
	}
	return lines
}

// Collect returns the list of the nodes that a variable reaches, for a time when the way to them is gone.
func (w *Writer) Collect(r Reach, from Var) string {
	defer w.Names.Form()()
	lists := []string{}
	for _, t := range w.reach(r, from) {
		lists = append(lists, "COLLECT { "+t.match()+" RETURN DISTINCT "+t.at.Name+" }")
	}
	if len(lists) == 0 {
		return "[]"
	}
	return strings.Join(lists, " + ")
}

// Survivors returns clauses for each node of a list that has not been deleted.
func (w *Writer) Survivors(nodes string, node Var, body func(Var) Lines) Lines {
	defer w.Names.Form()()
	before := w.Names.Local("before")
	node.Name = w.Names.Local("node")
	return when("UNWIND "+nodes+" AS "+before+" MATCH ("+node.Name+") WHERE elementId("+node.Name+") = elementId("+before+")", body(node))
}

// SetShared returns a write that changes a value for all that share it.
func (w *Writer) SetShared(v Var, r *mapping.Route, key string) string {
	defer w.Names.Form()()
	for _, other := range w.RoutesOf(v.Object, key) {
		if other.Index >= r.Index && !slices.Contains(r.Keys(), key) {
			r = other // further down the chain
		}
	}
	for _, t := range w.trails(wayOf(r, len(r.Links) == 0), v) {
		if t = w.follow(t, r.Links, ""); slices.Contains(r.Keys(), key) {
			return "MATCH " + t.text + " SET " + t.at.Key(r.Move(key).To) + " = …"
		}
	}
	return "a SET on the node that has it"
}

// Alive keeps subqueries from an object that has been deleted, whose properties no one may read.
func (w *Writer) Alive(v Var, body Lines) Lines {
	switch {
	case v.Stand == AsNode:
		return when("WITH * WHERE "+Has(v.Name, w.Reified(*v.Edge)[0].Label), body)
	case v.Edge != nil:
		return when("MATCH ()-["+v.Name+"]->()", body)
	}
	node := w.Names.Global("existing")
	return when("MATCH ("+node+") WHERE elementId("+node+") = elementId("+v.Name+")", body)
}

// Each returns clauses for each item of a list.
func Each(items string, v Var, body Lines) Lines {
	if len(body) == 0 {
		return nil
	}
	return Then(Lines{"UNWIND " + items + " AS " + v.Name}, For(v, body))
}

// For returns clauses that see one variable alone. In Neo4j 5.26, a subquery that takes all can fail on a named path.
func For(v Var, body Lines) Lines { return call(v.Name, body) }

// Detach deletes the reified edges at a node, which DETACH DELETE would leave half of.
func (w *Writer) Detach(v Var) (lines Lines) {
	defer w.Names.Form()()
	for _, re := range w.Migration.Reified {
		source, target := w.Ends(mapping.OfTypes([]string{re.Type}))
		var types []string
		if w.May(v.Node, source) {
			types = append(types, re.Source)
		}
		if w.May(v.Node, target) {
			types = append(types, re.Target)
		}
		if len(types) > 0 {
			node := w.Names.Local(re.Label)
			lines = Then(lines, when("MATCH ("+v.Name+")-[:"+Types(types)+"]-("+Has(node, re.Label)+")", Lines{"DETACH DELETE " + node}))
		}
	}
	return lines
}

// Delete deletes the node that stands for an edge, with its two edges.
func (w *Writer) Delete(v Var) Lines {
	return w.EachShape(v, func(v Var) Lines {
		if v.Stand != AsNode {
			return nil
		}
		return Lines{"DETACH DELETE " + v.Name}
	})
}

// Unreify makes an edge again of an open anchor, whatever the mode.
func (w *Writer) Unreify(v Var) Lines {
	return w.EachShape(v, func(v Var) Lines {
		if v.Stand != AsNode {
			return nil
		}
		return w.unreify(v)
	})
}
