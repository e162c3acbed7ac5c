package explain

import (
	"context"
	"errors"
	"slices"
	"strings"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/present"
	"github.com/gofd-lang/gofd/internal/slice"
	"github.com/gofd-lang/gofd/normalize"
	"github.com/gofd-lang/gofd/reasoning"
)

// A Shape is what one step of normalization does to the matches of a statement.
type Shape struct {
	Summary string `json:"summary"`
	Before  string `json:"before"`
	After   string `json:"after"`
}

// mostPlanned statements are planned together. More would be too slow for
// hover, so the statement is then planned as if it stood alone.
const mostPlanned = 20

// shapes plans the normalization of one statement, without a graph.
func (s *Schema) shapes(ctx context.Context, statement *gofd.Statement) ([]Shape, error) {
	planned := s.statements
	orphan := func(p *gofd.Statement) bool { return p.From.Text != "" && !slices.Contains(planned, s.file.Parent(p)) }
	if len(planned) > mostPlanned || slices.ContainsFunc(planned, orphan) {
		planned = nil
		for at := statement; at != nil && len(planned) < mostPlanned; at = s.file.Parent(at) {
			planned = append(planned, at)
		}
	}
	file := gofd.Parse(s.file.Types.String() + strings.Join(slice.Map(planned, (*gofd.Statement).String), ";\n"))
	if len(file.Dependencies()) != len(planned) {
		return []Shape{}, nil // a chain is cut short, or with its spaces a statement has grown past the size limit
	}
	only := file.Statements[slices.Index(planned, statement)]
	plan, err := normalize.Prepare(ctx, nil, file, normalize.Options{Only: only})
	if errors.Is(err, reasoning.ErrUndecided) {
		return []Shape{}, nil
	}
	if err != nil {
		return nil, err
	}
	shapes := []Shape{}
	line, _ := file.Position(only.Span.Start)
	for _, step := range plan.Steps {
		if slices.Contains(step.Lines, line) { // the others are its parents
			own := plan.Migration.Steps[step.Index]
			shapes = append(shapes, Shape{own.Summary(), own.Scope.String(), plan.Migration.After(own).String()})
		}
	}
	return shapes, nil
}

func (e *Explanation) open() bool {
	return slices.ContainsFunc(e.Classes, func(g Group) bool { return g.Open })
}

func (s Shape) document() (doc present.Document) {
	doc.Paragraph("%s: %s", present.Strong("Normalized"), s.Summary)
	doc.Code("gofd", "// before\n"+s.Before+"\n// after\n"+s.After)
	return doc
}
