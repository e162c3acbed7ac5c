package diagram

import (
	"context"
	"fmt"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/normalize"
)

// Normalized returns the diagram of the schema that a file's plan results in.
// The store may be nil. A caveat is for the user to read with the picture.
func Normalized(ctx context.Context, store normalize.Store, file *gofd.File) (d *Diagram, caveat string, err error) {
	source, err := New(ctx, file)
	if err != nil {
		return nil, "", err
	}
	plan, err := normalize.Prepare(ctx, store, file, normalize.Options{})
	if err == nil && len(plan.Refusals) > 0 && store != nil {
		// The shape is still worth seeing before the data is repaired.
		caveat = "This is the plan without the graph, on which it is refused: " + plan.Refusals[0].Message
		plan, err = normalize.Prepare(ctx, nil, file, normalize.Options{})
	}
	switch {
	case err != nil:
		return nil, "", err
	case len(plan.Refusals) > 0:
		return nil, "", fmt.Errorf("%w: %s", normalize.ErrRefused, plan.Refusals[0].Message)
	case plan.Resumes:
		caveat = "This is the result of the run that stopped midway."
	}
	// No statement is left about the properties that moved, so only the steps tell where they are.
	var shapes []gofd.Scope
	for _, step := range plan.Steps {
		shapes = append(shapes, plan.Migration.After(plan.Migration.Steps[step.Index]))
	}
	if d, err = build(ctx, gofd.Parse(plan.Schema), shapes); err != nil {
		return nil, "", err
	}
	d.relocate(source)
	return d, caveat, nil
}

// relocate points each part of d, the diagram of a resulting schema, at its
// counterpart in the diagram of the file. What has none points nowhere, except
// that a new box leads to its first property that has one.
func (d *Diagram) relocate(source *Diagram) {
	type name struct{ box, row string }
	boxes, rows := map[string]gofd.Span{}, map[name]gofd.Span{}
	for _, e := range source.edges {
		boxes[e.names[0]] = e.span // a reified edge is a box
	}
	for _, b := range source.boxes {
		boxes[b.title] = b.span
		for _, r := range b.rows {
			rows[name{b.title, r.name}], rows[name{"", r.name}] = r.span, r.span
		}
	}
	for _, g := range source.groups {
		rows[name{box: g.name}] = g.span
	}
	statements := map[string]gofd.Span{}
	for _, r := range source.rules {
		statements[r.statement] = r.span
	}

	for _, b := range d.boxes {
		b.span = boxes[b.title]
		for _, r := range b.rows {
			var kept bool
			if r.span, kept = rows[name{b.title, r.name}]; !kept {
				r.span = rows[name{"", r.name}]
			}
			if b.span == (gofd.Span{}) {
				b.span = r.span
			}
		}
	}
	for _, e := range d.edges {
		e.span = boxes[e.names[0]]
	}
	for _, g := range d.groups {
		g.span = rows[name{box: g.name}]
	}
	for _, r := range d.rules {
		r.span = statements[r.statement]
	}
}
