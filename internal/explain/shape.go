package explain

import (
	"context"
	"errors"
	"slices"
	"strings"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/present"
	"github.com/gofd-lang/gofd/normalize"
	"github.com/gofd-lang/gofd/reasoning"
)

// A Shape is what one step of normalization does to the matches of a statement.
type Shape struct {
	Summary string `json:"summary"`
	Before  string `json:"before"`
	After   string `json:"after"`
}

// excerpt returns a file with a statement and those that can change its place in
// the cover: the ones that use no label or key that its scope lacks. Planning the
// whole file would be too slow for hover. Among too many, it stands alone.
func (s *Schema) excerpt(statement *gofd.Statement) (*gofd.File, *gofd.Statement) {
	const most = 20
	var labels, keys []string
	for _, o := range statement.Dependency.Scope.Objects {
		labels, keys = append(labels, o.Labels...), append(keys, o.Keys...)
	}
	foreign := func(o gofd.Object) bool { return !subset(o.Labels, labels) || !subset(o.Keys, keys) }
	var chosen []*gofd.Statement
	for _, other := range s.statements {
		if slices.ContainsFunc(other.Dependency.Scope.Objects, foreign) {
			continue
		}
		if chosen = append(chosen, other); len(chosen) > most {
			chosen = []*gofd.Statement{statement}
			break
		}
	}
	file := gofd.Parse(strings.Join(each(chosen, func(c *gofd.Statement) string { return withNames(c.Dependency.String(), c) }), ";\n"))
	return file, file.Statements[slices.Index(chosen, statement)]
}

func subset(small, large []string) bool {
	return !slices.ContainsFunc(small, func(name string) bool { return !slices.Contains(large, name) })
}

// shapes plans the normalization of one statement, without a graph.
func (s *Schema) shapes(ctx context.Context, statement *gofd.Statement) ([]Shape, error) {
	file, only := s.excerpt(statement)
	plan, err := normalize.Prepare(ctx, nil, file, normalize.Options{Only: only})
	if errors.Is(err, reasoning.ErrUndecided) {
		return []Shape{}, nil
	}
	if err != nil {
		return nil, err
	}
	return each(plan.Steps, func(step normalize.Step) Shape { return Shape{step.Summary, step.Before, step.After} }), nil
}

func (e *Explanation) open() bool {
	return slices.ContainsFunc(e.Classes, func(g Group) bool { return g.Open })
}

func (s Shape) document() (doc present.Document) {
	doc.Paragraph("%s: %s", present.Strong("Normalized"), s.Summary)
	doc.Code("gofd", "// before\n"+s.Before+"\n// after\n"+s.After)
	return doc
}
