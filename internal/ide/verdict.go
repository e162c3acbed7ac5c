package ide

import (
	"context"
	"errors"

	"github.com/gofd-lang/gofd/internal/present"
	"github.com/gofd-lang/gofd/reasoning"
)

// A Verdict is a file's normal form, in a few words.
type Verdict struct {
	Form          reasoning.Form // "" if it is undecided, or there is nothing to judge
	open          int            // statements
	Untransformed int            // parts
	Summary       string
}

func judge(ctx context.Context, s *Schema) (Verdict, error) {
	statements, faulty := s.File().Statements, 0
	for _, stmt := range statements {
		if stmt.Dependency == nil {
			faulty++
		}
	}
	if faulty > 0 && faulty == len(statements) {
		return Verdict{Summary: "No normal form: every statement has an error"}, nil
	}
	found, err := s.explained().NormalForm(ctx)
	if errors.Is(err, reasoning.ErrUndecided) {
		return Verdict{Summary: "Normal form undecided"}, nil
	} else if err != nil {
		return Verdict{}, err
	}
	origins := map[int]bool{}
	for _, part := range found.Open {
		origins[part.Origin] = true
	}
	v := Verdict{Form: found.Form, open: len(origins), Untransformed: len(found.Untransformed), Summary: string(found.Form)}
	if v.open > 0 {
		v.Summary += ": " + present.Count(v.open, "open pattern")
	}
	if v.Untransformed > 0 {
		v.Summary += "; " + present.Count(v.Untransformed, "part") + " can repeat a fact and cannot be transformed"
	}
	var ignored []string
	others := found.Other
	for _, part := range found.Untransformed {
		if part.Class == reasoning.Other {
			others--
		}
	}
	if others > 0 {
		ignored = append(ignored, present.Count(others, "part")+" of class other")
	}
	if faulty > 0 {
		ignored = append(ignored, present.Count(faulty, "statement")+" with errors")
	}
	if len(ignored) > 0 {
		v.Summary += " (not counting " + present.And(ignored) + ")"
	}
	return v, nil
}

// Explain gives the reasons for the verdict.
func (s *Schema) Explain(ctx context.Context) (present.Document, error) {
	return s.explained().File(ctx)
}
