// Package forms writes the Cypher that stands for a piece of the old graph: a
// value, an object's properties, and the clauses that go around a write.
//
// It never sees a query. It takes variables, with what is known of each, and returns text.
//
// A write is rewritten in three parts. Before it, each holder that it touches is opened: it
// gets its values back and loses its link. The write then runs as its author wrote it.
// After it the holder is closed: it is linked anew, or left in the old shape.
package forms

import (
	"slices"
	"strings"

	"github.com/gofd-lang/gofd/internal/cypher"
	"github.com/gofd-lang/gofd/internal/slice"
	"github.com/gofd-lang/gofd/normalize/migration"
	"github.com/gofd-lang/gofd/normalize/rewrite/internal/mapping"
)

// A Mode is the graphs that a query must be right on, and the shape that its writes create.
type Mode string

// The modes. Their text is in the comments by which gofd knows its own clauses.
const (
	New           Mode = "new"
	Both          Mode = "both"
	BothNewWrites Mode = "both-new"
)

// A Writer writes the forms of one query.
type Writer struct {
	*mapping.Map
	Mode  Mode
	Names *Names
	// Writing is set from a query's first write on, since a holder may then be open.
	Writing bool
}

// Running reports whether the text must be right while the run is under way, and before it.
func (w *Writer) Running() bool { return w.Mode != New }

// A Stand says what a variable holds for an edge of the old graph.
type Stand int

// The stands.
const (
	// Proxy is the edge or, if that is reified, the first of the two edges in its place.
	// That has the same source, and is as unique, so counts and comparisons stay right.
	Proxy  Stand = iota
	AsNode       // the node that replaced the edge
	AsEdge       // an edge that is known to be one still
)

// A Var is a variable, as it is written in Cypher, for a node or an edge of the old graph.
type Var struct {
	Name string
	mapping.Object
	Stand Stand
}

// Key returns the property of the variable itself.
func (v Var) Key(key string) string { return v.Name + "." + cypher.Name(key) }

// NodeVar returns a variable for a node.
func NodeVar(name string, n mapping.Node) Var {
	return Var{Name: name, Object: mapping.Object{Node: n}}
}

func reifiedVar(name string, re migration.Reification) Var {
	return Var{name, mapping.Object{Edge: &mapping.Edge{Types: []string{re.Type}}}, AsNode}
}

// Halves returns the reifications whose first edge a variable may hold.
func (w *Writer) Halves(v Var) []migration.Reification {
	if v.Edge == nil || v.Stand != Proxy {
		return nil
	}
	return w.Reified(*v.Edge)
}

// isEdge reports whether a variable may hold an edge that is not reified.
func (w *Writer) isEdge(v Var) bool {
	return v.Stand == AsEdge || v.Stand == Proxy && w.MayStayEdge(*v.Edge)
}

// Has returns a test for a label or a type. It uses no operator of label
// expressions, since Cypher lets no clause have both those and a user's :A:B.
func Has(variable, label string) string { return variable + ":" + cypher.Name(label) }

// HasAny returns a test for one of several.
func HasAny(variable string, labels []string) string {
	return Or(slice.Map(labels, func(label string) string { return Has(variable, label) }))
}

// HasNone returns the tests that all fail.
func HasNone(variable string, labels []string) []string {
	return slice.Map(labels, func(label string) string { return "NOT " + Has(variable, label) })
}

// And joins conditions, none of which has an OR outside parentheses.
func And(conds []string) string {
	if len(conds) == 0 {
		return "true"
	}
	return strings.Join(conds, " AND ")
}

// Or joins conditions into one that can stand anywhere.
func Or(conds []string) string {
	switch len(conds) {
	case 0:
		return "false"
	case 1:
		return conds[0]
	}
	return "(" + strings.Join(conds, " OR ") + ")"
}

func not(conds []string) string {
	if len(conds) == 1 && strings.HasPrefix(conds[0], "EXISTS") && !strings.Contains(conds[0], "} AND ") {
		return "NOT " + conds[0]
	}
	return "NOT (" + And(conds) + ")"
}

func where(conds []string) string {
	if len(conds) == 0 {
		return ""
	}
	return " WHERE " + And(conds)
}

func list(items []string) string { return "[" + strings.Join(items, ", ") + "]" }

func quoted(texts []string) string { return list(slice.Map(texts, cypher.FormatString)) }

// Arrow returns an edge of a pattern.
func Arrow(inside string, reverse bool) string {
	if reverse {
		return "<-[" + inside + "]-"
	}
	return "-[" + inside + "]->"
}

func typed(variable string, labels ...string) string {
	if len(labels) == 0 {
		return variable
	}
	return Has(variable, labels[0])
}

// missingLabels returns the tests for those of the labels that a variable is not known to have.
func missingLabels(v Var, labels []string) []string {
	unknown := slices.DeleteFunc(slices.Clone(labels), func(label string) bool { return v.Node.Has(label) })
	return slice.Map(unknown, func(label string) string { return Has(v.Name, label) })
}
