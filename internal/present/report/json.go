package report

import (
	"io"

	"github.com/gofd-lang/gofd/docs/findings"
	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/present"
)

type jsonFinding struct {
	File string `json:"file"`
	region
	Severity gofd.Severity `json:"severity"`
	Code     string        `json:"code"`
	Message  string        `json:"message"`
	URL      string        `json:"url"`
	Notes    []string      `json:"notes,omitempty"`
	Help     string        `json:"help,omitempty"`
	Related  []jsonRelated `json:"related,omitempty"`
	Fixes    []jsonFix     `json:"fixes,omitempty"`
}

type jsonRelated struct {
	region
	Message string `json:"message"`
}

type jsonFix struct {
	Title string     `json:"title"`
	Guess bool       `json:"guess"`
	Edits []jsonEdit `json:"edits"`
}

type jsonEdit struct {
	region
	Text string `json:"text"`
}

// JSON writes {"findings": [...]}.
func JSON(w io.Writer, files []File) error {
	all := []jsonFinding{}
	for _, f := range files {
		for _, d := range f.Findings {
			all = append(all, f.jsonFinding(d))
		}
	}
	return present.WriteJSON(w, map[string]any{"findings": all})
}

func (f File) jsonFinding(d gofd.Diagnostic) jsonFinding {
	finding := jsonFinding{
		File: f.Path, region: f.region(d.Span), Severity: d.Severity, Code: d.Code,
		Message: d.Message, URL: findings.URL(d.Code), Notes: d.Notes, Help: d.Help,
	}
	for _, related := range d.Related {
		finding.Related = append(finding.Related, jsonRelated{f.region(related.Span), related.Message})
	}
	for _, fix := range d.Fixes {
		edits := make([]jsonEdit, len(fix.Edits))
		for i, edit := range fix.Edits {
			edits[i] = jsonEdit{f.region(edit.Span), edit.Text}
		}
		finding.Fixes = append(finding.Fixes, jsonFix{fix.Title, fix.Guess, edits})
	}
	return finding
}
