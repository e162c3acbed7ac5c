package explain

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/gofd-lang/gofd/gofd"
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

// Line explains the first statement that has some part on a line.
func (s *Schema) Line(ctx context.Context, line int) (*Line, error) {
	origin := slices.IndexFunc(s.statements, func(statement *gofd.Statement) bool {
		last, _ := s.file.Position(statement.Span.End)
		return last >= line
	})
	if origin < 0 {
		return nil, fmt.Errorf("no statement is on line %d, or after it", line)
	}
	if next := s.line(origin); next > line {
		return nil, fmt.Errorf("no statement is on line %d; the next is on line %d", line, next)
	}
	statement := s.statements[origin]
	explanation, err := s.Explain(ctx, statement)
	if err != nil {
		return nil, err
	}
	found, err := reasoning.Check(ctx, s.file)
	if err != nil {
		return nil, err
	}
	l := &Line{explanation, []Finding{}}
	for _, d := range found {
		if statement.Span.Start <= d.Span.Start && d.Span.Start < statement.Span.End {
			l.Findings = append(l.Findings, Finding{d.Code, d.Message, d.Notes})
		}
	}
	return l, nil
}

// Document is that of the explanation, between the statement and its findings.
func (l *Line) Document() (doc present.Document) {
	doc.Code("gofd", l.Statement)
	doc.Add(l.Explanation.Document()...)
	for _, f := range l.Findings {
		if f.Code == "redundancy" {
			continue // the explanation has said it
		}
		doc.Paragraph("%s: %s", present.Warning(f.Code), f.Message)
		if len(f.Notes) > 0 {
			doc.Code("", strings.Join(f.Notes, "\n"))
		}
	}
	return doc
}
