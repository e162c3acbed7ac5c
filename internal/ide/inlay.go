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

// Hints gives each statement its classes, and each use of a named type what it stands for.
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
		var classes []string
		for _, part := range parts {
			if !slices.Contains(classes, string(part.Class)) {
				classes = append(classes, string(part.Class))
			}
		}
		hints = append(hints, Hint{stmt.Span.End, strings.Join(classes, ", ")})
	}
	return hints, nil
}
