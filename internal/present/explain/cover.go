package explain

import (
	"context"
	"slices"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/schematext"
	"github.com/gofd-lang/gofd/internal/shaping"
	"github.com/gofd-lang/gofd/reasoning"
)

// A Cover is a minimal or a scoped cover, as statements and as their parts.
type Cover struct {
	Declarations string     `json:"declarations,omitempty"` // the file's, on which the rest relies
	Statements   []Citation `json:"statements"`             // each with the line that it came from
	Parts        []Part     `json:"parts"`
}

// Cover returns the scoped cover or, for a nil scope, the minimal one. A statement
// keeps its name and its clauses. One that asks for a shape, or that a FROM names, stays whole.
func (s *Schema) Cover(ctx context.Context, scope *gofd.Scope) (*Cover, error) {
	trimmed, err := s.Trimmed(ctx, scope)
	if err != nil {
		return nil, err
	}
	whole := s.keptIn(scope, trimmed)
	c := &Cover{Declarations: s.file.Types.String(), Statements: []Citation{}, Parts: []Part{}}
	for origin, statement := range s.statements {
		parts := trimmed[statement]
		if whole[statement] {
			if parts, err = s.Parts(ctx, statement); err != nil {
				return nil, err
			}
			c.Statements = append(c.Statements, Citation{Line: s.line(origin), Statement: statement.String()})
		} else {
			for i, d := range reasoning.Merge(parts) {
				text := d.String()
				if i == 0 { // a name can stand only once
					text = schematext.With(statement, d)
				}
				c.Statements = append(c.Statements, Citation{Line: s.line(origin), Statement: text})
			}
		}
		c.Parts = append(c.Parts, s.parts(parts)...)
	}
	return c, nil
}

// Trimmed returns what a cover leaves of each statement. It prefers those that must stay whole.
func (s *Schema) Trimmed(ctx context.Context, scope *gofd.Scope) (map[*gofd.Statement][]reasoning.Part, error) {
	// Of two that say the same, a cover keeps the earlier.
	kept, ordered := shaping.Kept(s.file), s
	if len(kept) > 0 {
		only := func(want bool) []*gofd.Statement {
			return slices.DeleteFunc(slices.Clone(s.statements), func(statement *gofd.Statement) bool { return kept[statement] != want })
		}
		ordered = among(s.file, append(only(true), only(false)...))
	}
	r := ordered.reasoner().WithContext(ctx)
	cover := r.MinimalCover
	if scope != nil {
		cover = func() ([]reasoning.Part, error) { return r.ScopedCover(*scope) }
	}
	parts, err := cover()
	trimmed := map[*gofd.Statement][]reasoning.Part{}
	for _, p := range parts {
		statement := ordered.statements[p.Origin]
		p.Origin, _ = s.origin(statement)
		trimmed[statement] = append(trimmed[statement], p)
	}
	return trimmed, err
}

// keptIn returns the statements that stay whole and apply to a scope, with their parents.
func (s *Schema) keptIn(scope *gofd.Scope, trimmed map[*gofd.Statement][]reasoning.Part) map[*gofd.Statement]bool {
	kept := shaping.Kept(s.file)
	if scope == nil {
		return kept
	}
	whole := map[*gofd.Statement]bool{}
	for _, statement := range s.statements {
		if !kept[statement] || len(trimmed[statement]) == 0 && !mapsInto(statement.Dependency.Scope, *scope) {
			continue
		}
		for at := statement; at != nil && !whole[at]; at = s.file.Parent(at) {
			whole[at] = true
		}
	}
	return whole
}

func mapsInto(scope, into gofd.Scope) bool {
	for range scope.Mappings(into) {
		return true
	}
	return false
}
