package explain

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/codes"
	"github.com/gofd-lang/gofd/internal/present"
	"github.com/gofd-lang/gofd/reasoning"
)

// A Line is an explanation with what an editor shows around it: the statement
// and its findings.
type Line struct {
	*Explanation
	Findings []Finding `json:"findings"`
}

// A Finding is a diagnostic on the statement. Its notes hold the proof.
type Finding struct {
	Code    string   `json:"code"`
	Message string   `json:"message"`
	Notes   []string `json:"notes,omitempty"`
}

// Line explains the first statement, or else the declaration, that has some part on a line.
func (s *Schema) Line(ctx context.Context, line int) (*Line, error) {
	explanation, span, err := s.explainLine(ctx, line)
	if err != nil {
		return nil, err
	}
	found, err := reasoning.Check(ctx, s.file)
	if err != nil {
		return nil, err
	}
	l := &Line{explanation, []Finding{}}
	for _, d := range found {
		if contains(span, d.Span) {
			l.Findings = append(l.Findings, Finding{d.Code, d.Message, d.Notes})
		}
	}
	return l, nil
}

func contains(outer, inner gofd.Span) bool {
	return outer.Start <= inner.Start && inner.Start < outer.End
}

func (s *Schema) explainLine(ctx context.Context, line int) (*Explanation, gofd.Span, error) {
	reaches := func(span gofd.Span) bool {
		last, _ := s.file.Position(span.End)
		return last >= line
	}
	origin := slices.IndexFunc(s.statements, func(statement *gofd.Statement) bool { return reaches(statement.Span) })
	if origin >= 0 && s.line(origin) <= line {
		explanation, err := s.Explain(ctx, s.statements[origin])
		return explanation, s.statements[origin].Span, err
	}
	for _, d := range s.file.Declarations {
		if reaches(d.Span) && s.lineOf(d.Span) <= line {
			return s.explainDeclaration(d.Span), d.Span, nil
		}
	}
	if origin < 0 {
		return nil, gofd.Span{}, fmt.Errorf("no statement is on line %d, or after it", line)
	}
	return nil, gofd.Span{}, fmt.Errorf("no statement is on line %d; the next is on line %d", line, s.line(origin))
}

// explainDeclaration says what reasoning makes of a declaration.
func (s *Schema) explainDeclaration(span gofd.Span) *Explanation {
	var givens []present.Text
	for origin := len(s.statements); ; origin++ {
		given, ok := s.reasoner().Given(origin)
		if !ok {
			break
		}
		if contains(span, given.Span) {
			givens = append(givens, present.Plain(given.Fact))
		}
	}
	text := present.Plain("Reasoning takes nothing from this declaration.")
	if len(givens) > 0 {
		text = present.Format("Reasoning takes as given that %s.", present.Join(givens, "; that "))
	}
	citation := Citation{Line: s.lineOf(span), Statement: s.file.Text[span.Start:span.End]}
	return &Explanation{Citation: citation, Sentence: Prose(text), Classes: []Group{}, Shapes: []Shape{}}
}

// Document is that of the explanation, between the statement and its findings.
func (l *Line) Document() (doc present.Document) {
	doc.Code("gofd", l.Statement)
	doc.Add(l.Explanation.Document()...)
	for _, f := range l.Findings {
		if f.Code == codes.Redundancy || f.Code == codes.Untransformed {
			continue // the explanation has said it
		}
		doc.Paragraph("%s: %s", present.Warning(f.Code), f.Message)
		if len(f.Notes) > 0 {
			doc.Code("", strings.Join(f.Notes, "\n"))
		}
	}
	return doc
}
