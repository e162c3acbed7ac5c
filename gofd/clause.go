package gofd

import (
	"slices"
	"strings"

	"github.com/gofd-lang/gofd/internal/codes"
	"github.com/gofd-lang/gofd/internal/nearest"
)

func invalidClause(span Span, help, format string, args ...any) *Diagnostic {
	return new(errorAt(codes.InvalidClause, span, format, args...)).withHelp(help)
}

// badClause finds why a statement that shapes could not be carried out on any graph.
func (v *resolver) badClause() *Diagnostic {
	s := v.statement
	switch {
	case s.Each != nil && len(s.Dependents) > 0:
		return invalidClause(spanOfReferences(s.Dependents), "write the dependency as a statement of its own",
			"EACH makes a node of each item, and moves no other value with it")
	case s.Each != nil && s.Into != nil:
		return invalidClause(s.Into.Span, "name them with AS", "EACH makes new nodes for the items, so it has no INTO")
	case s.Into != nil && s.As.Text != "":
		return invalidClause(s.Into.Span, "keep one of the two", "AS makes new nodes, and INTO uses those that exist: a statement cannot do both").
			withGuess("Remove INTO", v.cut(s.Into.Span))
	case s.Into != nil && s.Into.Variable.Text != "":
		return v.badIntoVariable()
	}
	if d := v.badHolder(); d != nil || s.Into == nil {
		return d
	}
	return v.badIntoKeys()
}

// cut removes a span with the spaces before it.
func (v *resolver) cut(span Span) Edit {
	if identifierLength(v.text[span.End:]) == 0 {
		span.Start = len(strings.TrimRightFunc(v.text[:span.Start], isSpace))
	}
	return Edit{Span: span}
}

func spanOfReferences(list []Reference) Span {
	return Span{list[0].Span.Start, list[len(list)-1].Span.End}
}

// stray returns the first reference that is no property of the variable.
func stray(list []Reference, variable string) (Reference, bool) {
	i := slices.IndexFunc(list, func(r Reference) bool { return r.Key.Text == "" || r.Variable.Text != variable })
	if i < 0 {
		return Reference{}, false
	}
	return list[i], true
}

// badHolder asks that all values come from one node or edge.
func (v *resolver) badHolder() *Diagnostic {
	s := v.statement
	clause, span, help := "a statement without =>", s.Span, ""
	switch {
	case s.Each != nil:
		clause, help = "EACH", eachHelp
	case s.Into != nil:
		clause, span, help = "INTO (:"+QuoteName(s.Into.Label.Text)+")", s.Into.Span, "to move values onto a node of the scope, write INTO (x)"
	case s.From.Text != "":
		clause, span = "FROM", s.From.Span
	}
	if len(s.Determinant) == 0 {
		return invalidClause(span, help, "%s needs a determinant, whose values tell the nodes apart", clause)
	}
	holder := s.Determinant[0].Variable.Text
	if r, found := stray(slices.Concat(s.Determinant, s.Dependents), holder); found && r.Key.Text == "" {
		return invalidClause(r.Span, help, "%s moves properties, and %s is not one", clause, r)
	} else if found {
		return invalidClause(r.Span, help, "%s moves the properties of one node or edge, here %s, and %s is on another", clause, QuoteName(holder), r)
	}
	if i := repeatedKey(s.Determinant); i >= 0 {
		r := s.Determinant[i]
		return invalidClause(r.Span, "", "%s is in the determinant twice", r).
			withGuess("Remove this one", Edit{Span: Span{s.Determinant[i-1].Span.End, r.Span.End}})
	}
	return nil
}

// repeatedKey returns the index of the first reference that has the key of an earlier one, or -1.
func repeatedKey(list []Reference) int {
	seen := make(map[string]bool, len(list))
	for i, r := range list {
		if seen[r.Key.Text] {
			return i
		}
		seen[r.Key.Text] = true
	}
	return -1
}

func (v *resolver) badIntoKeys() *Diagnostic {
	s, keys := v.statement, map[string]bool{}
	for _, key := range s.Into.Keys {
		if keys[key.Text] {
			return invalidClause(key.Span, "", "INTO lists the key %s twice", QuoteName(key.Text))
		}
		keys[key.Text] = true
	}
	if len(keys) == 0 {
		for _, r := range s.Determinant {
			keys[r.Key.Text] = true
		}
	}
	if len(keys) != len(s.Determinant) {
		return invalidClause(s.Into.Span, "list one key for each, in the same order, or none if they have the same names",
			"INTO and the determinant differ in their number of keys: %d and %d", len(keys), len(s.Determinant))
	}
	for _, r := range s.Dependents {
		if keys[r.Key.Text] {
			return invalidClause(r.Span, "take it off the right side", "%s would overwrite the key %s by which the %s is found",
				r, QuoteName(r.Key.Text), QuoteName(s.Into.Label.Text))
		}
	}
	return nil
}

func (v *resolver) badIntoVariable() *Diagnostic {
	s, into := v.statement, v.statement.Into
	name := QuoteName(into.Variable.Text)
	object := v.find(into.Variable.Text)
	switch {
	case object < 0:
		return v.unknownTarget()
	case v.objects[object].Edge:
		return invalidClause(into.Variable.Span, "name a node of the scope", "INTO moves values onto a node, and %s is an edge", name)
	case s.Via.Text != "":
		return invalidClause(s.Via.Span, "remove VIA", "INTO (%s) adds no link for VIA to name: the scope's edges lead to %[1]s already", name)
	case s.From.Text != "":
		return invalidClause(s.From.Span, "remove FROM", "INTO (%s) adds no link that could start at %s", name, QuoteName(s.From.Text))
	case len(s.Dependents) == 0:
		return invalidClause(into.Span, "list them after =>, as in "+name+" => y.key INTO ("+name+")", "INTO (%s) has no values to move", name)
	}
	into.Object = object
	reached := v.connectedTo(object)
	for _, r := range s.Dependents {
		switch holder := v.find(r.Variable.Text); {
		case r.Key.Text == "":
			return invalidClause(r.Span, "", "INTO (%s) moves properties, and %s is not one", name, r)
		case holder == object:
			return invalidClause(r.Span, "take it off the right side", "%s is on %s already", r, name)
		case !reached[holder]:
			return invalidClause(r.Span, "join the two in the scope", "%s could not be found again on %s: no edges of the scope lead from %s to it", r, name, QuoteName(r.Variable.Text))
		}
	}
	if i := repeatedKey(s.Dependents); i >= 0 {
		r := s.Dependents[i]
		return invalidClause(r.Span, "keep one of the two", "%s would overwrite another dependent: both become %s.%s", r, name, QuoteName(r.Key.Text))
	}
	return nil
}

func (v *resolver) unknownTarget() *Diagnostic {
	name := v.statement.Into.Variable
	d := new(errorAt(codes.UndefinedVariable, name.Span, "the scope has no variable %s", QuoteName(name.Text)))
	var nodes []string
	for _, o := range v.objects {
		if !o.Edge && o.Variable != "" {
			nodes = append(nodes, o.Variable)
		}
	}
	if near := nearest.Name(name.Text, nodes); near != "" {
		return d.withHelp("did you mean "+QuoteName(near)+"?").withGuess("Change to "+QuoteName(near), Edit{name.Span, QuoteName(near)})
	}
	label := ":" + QuoteName(name.Text)
	return d.withHelp(intoHelp).withGuess("Write ("+label+")", Edit{name.Span, label})
}

// connectedTo marks the objects that edges join to a node, in either direction.
func (v *resolver) connectedTo(node int) []bool {
	reached := make([]bool, len(v.objects))
	reached[node] = true
	for grew := true; grew; {
		grew = false
		for i, o := range v.objects {
			if o.Edge && !reached[i] && (reached[o.Source] || reached[o.Target]) {
				reached[i], reached[o.Source], reached[o.Target], grew = true, true, true, true
			}
		}
	}
	return reached
}
