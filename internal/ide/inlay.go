package ide

import (
	"context"
	"errors"
	"slices"
	"strings"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/reasoning"
)

// A Hint is a few words shown after an offset, as if they were in the text.
type Hint struct {
	Offset int
	Label  string
}

// Hints says what each statement means for the data, and gives each use of a named type what it stands for.
func (s *Schema) Hints(ctx context.Context, within gofd.Span) ([]Hint, error) {
	var hints []Hint
	for n := range s.index().namesOf(s.declarationsIn(within)...) {
		if n.role != valueTypeRole || n.declares() {
			continue
		}
		if t, ok := s.namedType(n.Text); ok {
			hints = append(hints, Hint{n.Span.End, "= " + t.String()})
		}
	}
	for _, stmt := range s.statementsIn(within) {
		if stmt.Dependency == nil {
			continue
		}
		if stmt.Shapes() {
			hints = append(hints, Hint{stmt.Span.End, becomes(stmt)})
			continue
		}
		parts, err := s.explained().Parts(ctx, stmt)
		if errors.Is(err, reasoning.ErrUndecided) { // which a finding says
			continue
		} else if err != nil {
			return nil, err
		}
		var labels []string
		for _, part := range parts {
			if label := consequence(part) + " (" + string(part.Class) + ")"; !slices.Contains(labels, label) {
				labels = append(labels, label)
			}
		}
		hints = append(hints, Hint{stmt.Span.End, strings.Join(labels, ", ")})
	}
	return hints, nil
}

// becomes is what a statement that shapes does to the data, in a few words.
func becomes(stmt *gofd.Statement) string {
	label := "a node for each value"
	switch into := stmt.Into; {
	case into != nil && into.Variable.Text != "":
		return "moves onto " + gofd.QuoteName(into.Variable.Text)
	case into != nil:
		label = "an edge to the " + gofd.QuoteName(into.Label.Text) + " that exists"
		if stmt.Reversed {
			label = "an edge from the " + gofd.QuoteName(into.Label.Text) + " that exists"
		}
	case stmt.Each != nil:
		label = "a node for each item"
	}
	if stmt.From.Text != "" {
		label += ", linked once for each " + gofd.QuoteName(stmt.From.Text)
	}
	return label
}

// consequence is what a part means for the data, in a word or two.
func consequence(part reasoning.Part) string {
	switch {
	case part.Open:
		return "can repeat"
	case part.Untransformed:
		return "can repeat, not transformed"
	case part.Class.Redundancy():
		return "stored once"
	case part.Class == reasoning.Key:
		return "unique"
	case part.Class == reasoning.EdgeLimit:
		return "at most one edge"
	case part.Class == reasoning.Other:
		return "nothing to normalize"
	}
	return "always true"
}
