package shaping

import (
	"slices"
	"strings"
	"unicode"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/slice"
)

// A Target is what a statement can go INTO: a variable, or a label with its keys.
type Target struct {
	Variable, Label string
	Keys            []string // in the order of the determinant
	// Via, if set, is the type of the edges that lead there already.
	Via      string
	Reversed bool
}

// TargetOf returns that of a statement with INTO.
func TargetOf(s *gofd.Statement) Target {
	t := Target{Variable: s.Into.Variable.Text, Label: s.Into.Label.Text, Keys: Keys(s.Determinant), Via: s.Via.Text, Reversed: s.Reversed}
	if len(s.Into.Keys) > 0 {
		t.Keys = slice.Map(s.Into.Keys, func(key gofd.Name) string { return key.Text })
	}
	return t
}

// Clauses spells INTO, and VIA if t has one. It leaves out keys that are named as the determinant of s is.
func (t Target) Clauses(s *gofd.Statement) string {
	if t.Variable != "" {
		return "INTO (" + gofd.QuoteName(t.Variable) + ")"
	}
	text := "INTO (:" + gofd.QuoteName(t.Label)
	if !slices.Equal(t.Keys, Keys(s.Determinant)) {
		text += ":" + strings.Join(slice.Map(t.Keys, gofd.QuoteName), "&")
	}
	switch {
	case t.Via == "":
		return text + ")"
	case t.Reversed:
		return text + ") VIA <-" + gofd.QuoteName(t.Via)
	}
	return text + ") VIA " + gofd.QuoteName(t.Via)
}

// Edits makes a statement without INTO go into t, in place of its AS. Each FROM that names it follows.
func (t Target) Edits(file *gofd.File, s *gofd.Statement) []gofd.Edit {
	edits := []gofd.Edit{after(dependencyEnd(s), t.Clauses(s))}
	if s.As.Text != "" {
		edits[0] = gofd.Edit{Span: clauseSpan(file, s, s.As), Text: t.Clauses(s)}
		for _, child := range file.Statements {
			if child.From.Text == s.As.Text && t.Label != s.As.Text && file.Parent(child) == s {
				edits = append(edits, gofd.Edit{Span: child.From.Span, Text: gofd.QuoteName(t.Label)})
			}
		}
	}
	if s.Via.Text != "" && (t.Via != "" || t.Variable != "") {
		span := clauseSpan(file, s, s.Via)
		span.Start = len(strings.TrimRight(file.Text[:span.Start], " \t"))
		edits = append(edits, gofd.Edit{Span: span})
	}
	return edits
}

func after(offset int, clause string) gofd.Edit {
	return gofd.Edit{Span: gofd.Span{Start: offset, End: offset}, Text: " " + clause}
}

// dependencyEnd returns where the clauses of a statement can begin.
func dependencyEnd(s *gofd.Statement) int {
	switch {
	case len(s.Dependents) > 0:
		return s.Dependents[len(s.Dependents)-1].Span.End
	case s.Each != nil:
		return s.Each.Span.End
	}
	return s.Determinant[len(s.Determinant)-1].Span.End
}

// endBefore returns the end of the last part of a statement that ends by an offset.
func endBefore(s *gofd.Statement, offset int) int {
	end, clauses := dependencyEnd(s), []gofd.Span{s.As.Span, s.Via.Span, s.From.Span}
	if s.Into != nil {
		clauses = append(clauses, s.Into.Span)
	}
	for _, clause := range clauses {
		if clause.End <= offset {
			end = max(end, clause.End)
		}
	}
	return end
}

// clauseSpan covers a name and the keyword before it.
func clauseSpan(file *gofd.File, s *gofd.Statement, name gofd.Name) gofd.Span {
	start := endBefore(s, name.Span.Start)
	for {
		start += strings.IndexFunc(file.Text[start:], func(r rune) bool { return r == '/' || unicode.IsLetter(r) })
		i, isComment := slices.BinarySearchFunc(file.Comments, start, func(c gofd.Span, offset int) int { return c.Start - offset })
		if !isComment {
			return gofd.Span{Start: start, End: name.Span.End}
		}
		start = file.Comments[i].End
	}
}
