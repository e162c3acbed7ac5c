package ide

import (
	"context"
	"slices"
	"strings"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/codes"
	"github.com/gofd-lang/gofd/internal/present/explain"
	"github.com/gofd-lang/gofd/internal/shaping"
	"github.com/gofd-lang/gofd/reasoning"
)

// rewrites are the actions that give a whole file new text.
var rewrites = map[ActionKind]struct {
	title   string
	applies func(gofd.Diagnostic) bool
	unless  string // the code of a finding that rules it out
	rewrite func(context.Context, *Schema) (string, error)
}{
	FixAll: {
		title: "Fix all",
		applies: func(d gofd.Diagnostic) bool {
			return slices.ContainsFunc(d.Fixes, func(f gofd.Fix) bool { return !f.Guess })
		},
		rewrite: func(ctx context.Context, s *Schema) (string, error) {
			text, _, err := reasoning.FixAll(ctx, s.Source)
			return text, err
		},
	},
	Cover: {
		title:   "Replace with the minimal cover",
		applies: func(d gofd.Diagnostic) bool { return slices.Contains(trimmingCodes, d.Code) },
		unless:  codes.Contradiction, // from which everything about its scope follows
		rewrite: minimalCover,
	},
	Follow: {
		title:   "Add the clauses of all hints",
		applies: shaping.IsHint,
		rewrite: func(ctx context.Context, s *Schema) (string, error) {
			text, _, err := shaping.Follow(ctx, s.Source, reasoning.Check)
			return text, err
		},
	},
}

// Rewrites reports whether the actions of a kind give a whole file new text.
func (k ActionKind) Rewrites() bool { return rewrites[k].rewrite != nil }

// Rewrite returns the text that an action of such a kind leaves. It is apart from
// [Schema.Actions], since an editor asks for those whenever the cursor moves.
func (s *Schema) Rewrite(ctx context.Context, kind ActionKind) (string, error) {
	return rewrites[kind].rewrite(ctx, s)
}

func (r *actionRequest) wholeFile() {
	spec := rewrites[r.kind]
	if slices.ContainsFunc(r.all, spec.applies) && !slices.ContainsFunc(r.all, hasCode(spec.unless)) {
		r.actions = append(r.actions, Action{Kind: r.kind, Title: spec.title})
	}
}

// trimmingCodes are the findings whose fix takes something out of a statement.
var trimmingCodes = []string{codes.Trivial, codes.Structural, codes.Redundant, codes.RedundantDependent, codes.NonMinimal}

// Unnecessary reports whether a finding's text can go. Editors fade it.
func Unnecessary(d gofd.Diagnostic) bool {
	return d.Code == codes.UnusedIgnore || slices.Contains(trimmingCodes, d.Code)
}

// minimalCover returns the text with each statement cut down to its parts in
// the cover. What stays keeps its comments, name and scope, and statements that
// have errors, are silenced or ask for a shape stay as written.
func minimalCover(ctx context.Context, s *Schema) (string, error) {
	file := s.File()
	trimmed, err := s.explained().Trimmed(ctx, nil)
	if err != nil {
		return "", err
	}
	var edits []gofd.Edit
	whole := shaping.Kept(file)
	for _, ignore := range file.Ignores {
		if slices.Contains(trimmingCodes, ignore.Code.Text) {
			whole[ignore.Statement] = true
		}
	}
	for _, stmt := range file.Statements {
		if stmt.Dependency != nil && !whole[stmt] {
			edits = append(edits, cutDown(s, stmt, reasoning.Merge(trimmed[stmt]))...)
		}
	}
	// Two statements on one line can each remove the space between them.
	slices.SortStableFunc(edits, func(a, b gofd.Edit) int { return a.Span.Start - b.Span.Start })
	for i := 1; i < len(edits); i++ {
		end := edits[i-1].Span.End
		edits[i].Span = gofd.Span{Start: max(edits[i].Span.Start, end), End: max(edits[i].Span.End, end)}
	}
	return gofd.ApplyEdits(s.Source, edits)
}

// cutDown makes stmt say the first of the dependencies. If its dependents need
// different determinants there are more, which go on lines of their own.
func cutDown(s *Schema, stmt *gofd.Statement, to []gofd.Dependency) []gofd.Edit {
	if len(to) == 0 {
		return s.File().RemoveStatement(stmt)
	}
	d, was := to[0], stmt.Dependency
	if len(to) == 1 && slices.Equal(d.Determinant, was.Determinant) && slices.Equal(d.Dependents, was.Dependents) && slices.Equal(d.Require, was.Require) {
		return nil
	}
	span := gofd.Span{Start: scopeSpan(stmt).End}
	if len(stmt.Require) > 0 {
		span.End = literalsSpan(stmt.Require).End
	} else {
		span.End = stmt.Dependents[len(stmt.Dependents)-1].Span.End
	}
	edits := []gofd.Edit{{Span: span, Text: ruleOf(d)}}
	line := s.Slice(s.LineSpan(s.Line(stmt.Span.Start)))
	indent := line[:len(line)-len(strings.TrimLeft(line, " \t"))]
	for _, comment := range s.File().Comments {
		if span.Start <= comment.Start && comment.End <= span.End {
			edits = append(edits, gofd.Edit{Span: point(stmt.Span.Start), Text: s.Slice(comment) + "\n" + indent})
		}
	}
	for _, more := range to[1:] {
		text := "\n" + indent + more.String()
		if strings.HasSuffix(s.Slice(stmt.Span), ";") { // another may follow on its line
			text += ";"
		}
		edits = append(edits, gofd.Edit{Span: point(stmt.Span.End), Text: text})
	}
	return edits
}

// ruleOf returns what follows the scope in a statement.
func ruleOf(d gofd.Dependency) string {
	if len(d.Require) > 0 {
		return " " + explain.Arrow(d)
	}
	return " :: " + explain.Arrow(d)
}
