package explain

import (
	"context"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/schematext"
	"github.com/gofd-lang/gofd/reasoning"
)

// A Cover is a minimal or a scoped cover, as statements and as their parts.
type Cover struct {
	Declarations string     `json:"declarations,omitempty"` // the file's, on which the rest relies
	Statements   []Citation `json:"statements"`             // each with the line that it came from
	Parts        []Part     `json:"parts"`
}

// Cover returns the scoped cover or, for a nil scope, the minimal one. A
// statement keeps its name, its AS and its VIA.
func (s *Schema) Cover(ctx context.Context, scope *gofd.Scope) (*Cover, error) {
	r := s.reasoner().WithContext(ctx)
	cover := r.MinimalCover
	if scope != nil {
		cover = func() ([]reasoning.Part, error) { return r.ScopedCover(*scope) }
	}
	parts, err := cover()
	if err != nil {
		return nil, err
	}
	c := &Cover{Declarations: s.file.Types.String(), Statements: []Citation{}, Parts: s.parts(parts)}
	for len(parts) > 0 {
		origin, n := parts[0].Origin, 1
		for n < len(parts) && parts[n].Origin == origin {
			n++
		}
		for i, d := range reasoning.Merge(parts[:n]) {
			text := d.String()
			if i == 0 { // a name can stand only once
				text = schematext.With(s.statements[origin], d)
			}
			c.Statements = append(c.Statements, Citation{Line: s.line(origin), Statement: text})
		}
		parts = parts[n:]
	}
	return c, nil
}
