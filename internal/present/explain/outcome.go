package explain

import (
	"slices"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/present"
	"github.com/gofd-lang/gofd/internal/shaping"
	"github.com/gofd-lang/gofd/internal/slice"
	"github.com/gofd-lang/gofd/reasoning"
)

func quoted(name string) present.Text { return present.Code(gofd.QuoteName(name)) }

func keyList(keys []string) present.Text { return and(slice.Map(keys, quoted)) }

// outcome says what normalization does to the data of a statement that shapes.
func outcome(s *gofd.Statement) present.Text {
	d := s.Dependency
	if s.Into != nil && s.Into.Variable.Text != "" {
		return present.Format("Normalizing moves %s onto %s, with no change of name. Where that node has the value already, only the copy goes. It is refused if the node has another value.",
			references(d.Scope, d.Dependents), quoted(s.Into.Variable.Text))
	}
	keys, node := keyList(shaping.Keys(s.Determinant)), present.Plain("node")
	if label := shaping.Label(s).Text; label != "" {
		node = present.Format("%s node", quoted(label))
	}
	holder := d.Scope.Objects[d.Determinant[0].Object]
	start := Noun(holder)
	if s.From.Text != "" {
		start = present.Format("%s node", quoted(s.From.Text))
	}
	var text present.Text
	switch {
	case s.Each != nil:
		items := present.Format("the list %s", keys)
		if s.Each.Separator != "" {
			items = present.Format("%s, split at %s", keys, present.Code(gofd.ConstantOf(s.Each.Separator).String()))
		}
		text = present.Format("Normalizing makes one %s for each distinct item of %s. Each %s gets %s for each of its items, with its %s, in place of %s.",
			node, items, start, link(s), present.Code("position"), keys)
	case s.Into != nil:
		text = present.Format("Normalizing makes no %s: it finds the one that has the value as its %s. Each %s gets %s, unless it has one, in place of %s.",
			node, keyList(shaping.TargetOf(s).Keys), start, link(s), keys)
	default:
		text = present.Format("Normalizing makes one %s for each distinct %s. Each %s gets %s in place of %s.", node, keys, start, link(s), keys)
	}
	if len(d.Dependents) > 0 {
		text = present.Format("%s The %s then holds %s.", text, node, keyList(shaping.Keys(s.Dependents)))
	}
	if holder.Edge && s.From.Text == "" {
		text = present.Format("%s For that, each such edge becomes a node.", text)
	}
	if s.Into != nil {
		text = present.Format("%s It is refused if a value has no such node, or several.", text)
	}
	return text
}

func link(s *gofd.Statement) present.Text {
	direction := "to"
	if s.Reversed {
		direction = "from"
	}
	if s.Via.Text == "" {
		return present.Format("an edge %s that node", direction)
	}
	return present.Format("an edge of type %s %s that node", quoted(s.Via.Text), direction)
}

// demand is the sentence of a statement without =>.
func demand(s *gofd.Statement) present.Text {
	if s.Into == nil {
		return present.Plain("This asks for a shape, and sets no rule for the values.")
	}
	d := s.Dependency
	return present.Format("Each value of %s is the key of one %s node.", references(d.Scope, d.Determinant), quoted(s.Into.Label.Text))
}

// transformed corrects a verdict for the statements that say themselves where their values go.
func (s *Schema) transformed(v reasoning.Verdict, err error) (reasoning.Verdict, error) {
	v.Untransformed = slices.DeleteFunc(slices.Clone(v.Untransformed), func(p reasoning.Part) bool {
		shapes := s.statements[p.Origin].Shapes()
		if shapes && p.Class == reasoning.Other {
			v.Other--
		}
		return shapes
	})
	return v, err
}
