package ide

import (
	"slices"
	"strings"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/shaping"
	"github.com/gofd-lang/gofd/internal/slice"
	"github.com/gofd-lang/gofd/normalize"
)

// A planHint is what a plan said of a statement, and where that should go.
type planHint struct {
	normalize.Hint
	target shaping.Target
}

// LearnHints notes those of a plan for the schema, or for only one of its statements.
func (f *Knowledge) LearnHints(s *Schema, only *gofd.Statement, hints []normalize.Hint) {
	known := map[string]planHint{}
	for text, h := range f.hints {
		if only != nil && text != s.Slice(only.Span) {
			known[text] = h
		}
	}
	for _, h := range hints {
		changed := gofd.Parse(h.Statement).Statements[0]
		spelled := func(list []gofd.Reference) []string { return slice.Map(list, gofd.Reference.String) }
		for _, stmt := range s.statementsIn(s.LineSpan(h.Line - 1)) {
			if stmt.Into == nil && slices.Equal(spelled(stmt.Determinant), spelled(changed.Determinant)) && slices.Equal(spelled(stmt.Dependents), spelled(changed.Dependents)) {
				known[s.Slice(stmt.Span)] = planHint{h, shaping.TargetOf(changed)}
			}
		}
	}
	f.hints = known
}

// KeepHints takes over those of an earlier check, which makes no plan for a database.
func (f *Knowledge) KeepHints(earlier *Knowledge) { f.hints = earlier.hints }

// hint returns the finding for a statement that a plan had a hint for, as it now stands.
func (f *Knowledge) hint(s *Schema, stmt *gofd.Statement) (gofd.Diagnostic, bool) {
	h, ok := f.hints[s.Slice(stmt.Span)]
	if !ok || stmt.Dependency == nil {
		return gofd.Diagnostic{}, false
	}
	return gofd.Diagnostic{
		Code: h.Code, Severity: gofd.Info, Span: stmt.Span, Message: strings.TrimSuffix(h.Message, "."),
		Fixes: []gofd.Fix{{Title: "Add " + h.target.Clauses(stmt), Edits: h.target.Edits(s.File(), stmt), Guess: true}},
	}, true
}
