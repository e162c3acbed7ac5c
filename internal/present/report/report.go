// Package report writes the findings of schema files: as text with source
// excerpts, as JSON, as SARIF, and as GitHub annotations.
package report

import (
	"slices"
	"strings"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/present"
)

// A File is a schema with its findings.
type File struct {
	Path     string // as the user gave it
	Source   *gofd.File
	Findings []gofd.Diagnostic
}

// Failed reports whether any finding is an error or a warning.
func Failed(files []File) bool {
	return slices.ContainsFunc(files, func(f File) bool {
		return slices.ContainsFunc(f.Findings, func(d gofd.Diagnostic) bool { return d.Severity != gofd.Info })
	})
}

// Summary counts the findings in a line, such as "2 errors, 1 note in 3 files".
func Summary(files []File) string {
	counts := map[gofd.Severity]int{}
	for _, f := range files {
		for _, d := range f.Findings {
			counts[d.Severity]++
		}
	}
	var parts []string
	add := func(severity gofd.Severity, noun string) {
		if n := counts[severity]; n > 0 {
			parts = append(parts, present.Count(n, noun))
		}
	}
	add(gofd.Error, "error")
	add(gofd.Warning, "warning")
	add(gofd.Info, "note")
	if parts == nil {
		parts = []string{"No findings"}
	}
	return strings.Join(parts, ", ") + " in " + present.Count(len(files), "file")
}

// A region is a span in lines and columns, which start at 1. The end is just past it.
type region struct {
	Line      int `json:"line"`
	Column    int `json:"column"`
	EndLine   int `json:"endLine"`
	EndColumn int `json:"endColumn"`
}

func (f File) region(span gofd.Span) (r region) {
	r.Line, r.Column = f.Source.Position(span.Start)
	r.EndLine, r.EndColumn = f.Source.Position(span.End)
	return r
}

// fullMessage is for formats that have a single field for all that a finding says.
func fullMessage(d gofd.Diagnostic) []string {
	lines := append([]string{d.Message}, d.Notes...)
	if d.Help != "" {
		lines = append(lines, "help: "+d.Help)
	}
	return lines
}
