package ide

import (
	"slices"
	"strings"

	"github.com/gofd-lang/gofd/gofd"
)

// A Fold is a run of lines that an editor can hide. They count from 0.
type Fold struct {
	First, Last int
	Kind        string // "comment", "region", or "" for a statement or a declaration
}

// Folds returns whole lines, in order: a statement, a declaration, a block comment, a run of
// line comments, and a one-line comment with the statements right below it.
func (s *Schema) Folds() (folds []Fold) {
	fold := func(first, last int, kind string) {
		if last > first {
			folds = append(folds, Fold{first, last, kind})
		}
	}
	lastLine := map[int]int{} // of the statements, by their first
	add := func(span gofd.Span) {
		first, last := s.Line(span.Start), s.Line(span.End)
		lastLine[first] = last
		fold(first, last, "")
	}
	for _, stmt := range s.File().Statements {
		add(stmt.Span)
	}
	for _, d := range s.File().Declarations {
		add(d.Span)
	}
	var runs []gofd.Span
	for _, c := range s.File().Comments {
		line := s.Line(c.Start)
		switch last := len(runs) - 1; {
		case strings.Trim(s.Source[s.lines[line]:c.Start], " \t\uFEFF") != "":
		case last >= 0 && s.Line(runs[last].End) == line-1:
			runs[last].End = c.End
		default:
			runs = append(runs, c)
		}
	}
	for _, run := range runs {
		first, last := s.Line(run.Start), s.Line(run.End)
		if last > first {
			fold(first, last, "comment")
			continue
		}
		for lastLine[last+1] > 0 {
			last = lastLine[last+1]
		}
		if s.statementAt(run.Start) == nil && len(s.declarationsIn(point(run.Start))) == 0 {
			fold(first, last, "region")
		}
	}
	slices.SortFunc(folds, func(a, b Fold) int { return a.First - b.First })
	return folds
}

// Selections returns ever smaller spans around offset, the whole text first.
func (s *Schema) Selections(offset int) []gofd.Span {
	spans := []gofd.Span{{End: len(s.Source)}}
	for _, span := range s.spansAround(offset) {
		outer := spans[len(spans)-1]
		if touches(span, point(offset)) && span != outer && span.End > span.Start && outer.Start <= span.Start && span.End <= outer.End {
			spans = append(spans, span)
		}
	}
	return spans
}

// spansAround returns the parts of what is at offset, each before those within it.
func (s *Schema) spansAround(offset int) (spans []gofd.Span) {
	if line := s.File().Graph; line != nil {
		spans = append(spans, line.Span, line.Path.Span)
	}
	if stmt := s.statementAt(offset); stmt != nil {
		spans = append(spans, stmt.Span)
		if n := len(stmt.Paths); n > 0 {
			spans = append(spans, scopeSpan(stmt), gofd.Span{Start: stmt.Paths[0].Span.Start, End: stmt.Paths[n-1].Span.End})
		}
		for _, path := range stmt.Paths {
			spans = append(spans, path.Span)
		}
		for e := range stmt.Elements() {
			spans = append(spans, e.Span)
			if n := len(e.Inner); n > 0 {
				spans = append(spans, gofd.Span{Start: e.Inner[0].Span.Start, End: e.Inner[n-1].Span.End})
			}
		}
		for _, list := range [][]gofd.Equality{stmt.Where, stmt.Require} {
			if len(list) > 0 {
				spans = append(spans, literalsSpan(list))
			}
			for _, e := range list {
				spans = append(spans, e.Span, e.Left.Span, e.Right.Span)
			}
		}
		if stmt.Each != nil {
			spans = append(spans, stmt.Each.Span)
		}
		if stmt.Into != nil {
			spans = append(spans, stmt.Into.Span)
		}
		for _, side := range [][]gofd.Reference{stmt.Determinant, stmt.Dependents} {
			if n := len(side); n > 0 {
				spans = append(spans, gofd.Span{Start: side[0].Span.Start, End: side[n-1].Span.End})
			}
			for _, ref := range side {
				spans = append(spans, ref.Span)
			}
		}
	}
	for _, d := range s.declarationsIn(point(offset)) {
		spans = append(spans, d.Span, d.Body)
		for _, end := range d.Ends {
			spans = append(spans, end.Span, end.Multiplicity)
		}
		for _, field := range d.Fields {
			spans = append(spans, field.Span)
		}
		for term := range termsIn(d) {
			spans = append(spans, term.Span)
		}
	}
	if n, ok := s.nameAt(offset); ok {
		spans = append(spans, n.Span)
	}
	if comment, ok := s.commentAt(offset); ok {
		spans = append(spans, comment)
	}
	return spans
}
