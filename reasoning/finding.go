package reasoning

import (
	"slices"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/codes"
)

// A finding has no spans, so that it outlives edits elsewhere in the file.
type finding struct {
	code      string
	reference int        // which one of its list, if it is about one
	condition bool       // that list is the conditions
	proof     *Proof     // its origins are indexes in cited
	cited     []citation // in file order

	message string
	notes   []string
}

// A citation is a statement or a given that a proof uses, and the line that the words give for it.
type citation struct {
	entry *entry
	line  int
}

// diagnostic places the finding on the statement of e.
func (f *finding) diagnostic(file *gofd.File, e *entry) gofd.Diagnostic {
	s := e.statement
	d := gofd.Diagnostic{Code: f.code, Severity: gofd.Warning, Span: s.Span}
	removeFrom := func(list []gofd.Reference, title string) {
		ref := list[f.reference]
		d.Span, d.Fixes = ref.Span, []gofd.Fix{{Title: "Remove " + ref.String() + title, Edits: file.RemoveReference(s, ref)}}
	}
	removeLiteral := func(list []gofd.Equality, title string) {
		l := list[f.reference]
		d.Span, d.Fixes = l.Span, []gofd.Fix{{Title: "Remove " + l.String() + title, Edits: file.RemoveLiteral(s, l)}}
	}
	switch f.code {
	case codes.Redundancy:
		d.Severity, d.Message, d.Help = gofd.Info, f.message, "normalize the graph to store it once"
		return d
	case codes.Untransformed:
		d.Severity, d.Message, d.Help = gofd.Info, f.message, "validate counts the copies, and checks that they agree"
		return d
	case codes.Undecided:
		d.Severity, d.Message = gofd.Info, "reasoning about this statement ran out of steps, so it may have findings that are not shown"
		d.Notes = []string{"the scopes of the file can be matched to this one in too many ways to try them all"}
		d.Help = "give the objects of wide scopes labels or types that tell them apart"
		return d
	case codes.NeverMatches:
		if f.proof == nil {
			d.Span, d.Message = twoTypes(s), "this scope never matches: an edge has exactly one type"
			d.Help = "write a statement for each type, or leave the type out to match any"
			return d
		}
		if f.proof.has(Condition) {
			d.Span = spanOf(s.Where)
		}
		d.Help = "as it stands, the statement asks nothing of any graph; correct its scope, or remove it"
	case codes.Contradiction:
		d.Severity, d.Span = gofd.Error, spanOf(s.Require)
		d.Help = "any match of this scope breaks the schema; correct a literal, or narrow a scope"
	case codes.RedundantDependent:
		if len(s.Require) > 0 {
			removeLiteral(s.Require, " from the requirement")
		} else {
			removeFrom(s.Dependents, " from the right side")
		}
	case codes.NonMinimal:
		if f.condition {
			removeLiteral(s.Where, " from the conditions")
		} else {
			removeFrom(s.Determinant, " from the left side")
		}
	default:
		d.Fixes = []gofd.Fix{{Title: "Remove this statement", Edits: file.RemoveStatement(s)}}
		if f.code == codes.Redundant && s.As.Text+s.Via.Text != "" {
			d.Fixes[0].Guess, d.Help = true, "its AS and VIA have no effect; move them to a statement that stays"
		}
	}
	if f.followLines(file) || f.message == "" {
		f.message, f.notes = f.explanation(e), f.derivation(s)
	}
	d.Message, d.Notes, d.Related = f.message, f.notes, slices.Grow(d.Related, len(f.cited))
	for _, c := range f.cited {
		switch {
		case c.entry == e:
		case c.entry.given != nil:
			d.Related = append(d.Related, gofd.Related{Span: c.entry.span(), Message: "the proof uses that " + c.entry.given.Fact})
		case f.code == codes.Contradiction:
			d.Related = append(d.Related, gofd.Related{Span: c.entry.span(), Message: "this statement is part of the contradiction"})
		default:
			d.Related = append(d.Related, gofd.Related{Span: c.entry.span(), Message: "the proof uses this statement"})
		}
	}
	return d
}

// followLines updates the citations, and reports whether any has moved.
func (f *finding) followLines(file *gofd.File) (moved bool) {
	for i := range f.cited {
		c := &f.cited[i]
		if c.entry.line == 0 {
			c.entry.line, _ = file.Position(c.entry.span().Start)
		}
		moved, c.line = moved || c.line != c.entry.line, c.entry.line
	}
	return moved
}

func spanOf(literals []gofd.Equality) gofd.Span {
	return gofd.Span{Start: literals[0].Span.Start, End: literals[len(literals)-1].Span.End}
}

// twoTypes returns the span of the types of the first edge that has several.
func twoTypes(s *gofd.Statement) gofd.Span {
	for el := range s.Elements() {
		if o := s.Dependency.Scope.Objects[el.Object]; o.Edge && len(o.Labels) > 1 {
			return gofd.Span{Start: el.Labels[0].Span.Start, End: el.Labels[len(el.Labels)-1].Span.End}
		}
	}
	return s.Span
}
