package ide

import (
	"context"
	"errors"

	"github.com/gofd-lang/gofd/internal/present"
	"github.com/gofd-lang/gofd/reasoning"
)

// A Verdict says in a few words what a file lets repeat, and its normal form.
type Verdict struct {
	Form          reasoning.Form // "" if it is undecided, or there is nothing to judge
	open          int            // statements
	shaping       int            // statements
	Untransformed int            // parts
	Summary       string
}

func judge(ctx context.Context, s *Schema) (Verdict, error) {
	statements, faulty, shaping := s.File().Statements, 0, 0
	for _, stmt := range statements {
		if stmt.Dependency == nil {
			faulty++
		} else if stmt.Shapes() {
			shaping++
		}
	}
	if faulty > 0 && faulty == len(statements) {
		return Verdict{Summary: "Schema not judged: every statement has an error"}, nil
	}
	found, err := s.explained().NormalForm(ctx)
	if errors.Is(err, reasoning.ErrUndecided) {
		return Verdict{Summary: "Schema not judged: reasoning ran out of steps"}, nil
	} else if err != nil {
		return Verdict{}, err
	}
	v := Verdict{Form: found.Form, open: statementsOf(found.Open), shaping: shaping, Untransformed: len(found.Untransformed), Summary: "Nothing to normalize"}
	if v.open > 0 {
		v.Summary = "Values can repeat in " + present.Count(v.open, "dependency")
	} else if shaping > 0 {
		v.Summary = present.Count(shaping, "statement") + " to carry out"
	}
	v.Summary += " (" + string(found.Form) + ")"
	if v.Untransformed > 0 {
		v.Summary += "; normalization cannot remove the repeats of " + present.Count(statementsOf(found.Untransformed), "dependency")
	}
	var ignored []string
	others := found.Other
	for _, part := range found.Untransformed {
		if part.Class == reasoning.Other {
			others--
		}
	}
	if others > 0 {
		ignored = append(ignored, present.Count(others, "dependency")+" of another kind")
	}
	if faulty > 0 {
		ignored = append(ignored, present.Count(faulty, "statement")+" with errors")
	}
	if len(ignored) > 0 {
		v.Summary += "; not counting " + present.And(ignored)
	}
	return v, nil
}

// statementsOf counts the statements that some parts come from.
func statementsOf(parts []reasoning.Part) int {
	origins := map[int]bool{}
	for _, part := range parts {
		origins[part.Origin] = true
	}
	return len(origins)
}

// Explain gives the reasons for the verdict.
func (s *Schema) Explain(ctx context.Context) (present.Document, error) {
	return s.explained().File(ctx)
}
