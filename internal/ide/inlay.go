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
