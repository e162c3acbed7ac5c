package report

import (
	"io"
	"net/url"
	"path/filepath"
	"slices"
	"strings"

	"github.com/owenrumney/go-sarif/v3/pkg/report/v210/sarif"

	"github.com/gofd-lang/gofd/docs/findings"
	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/present"
)

var (
	sarifLevels = map[gofd.Severity]string{gofd.Error: "error", gofd.Warning: "warning", gofd.Info: "note"}
	// In a SARIF message, square brackets make a link and braces a placeholder.
	sarifText   = strings.NewReplacer(`\`, `\\`, `[`, `\[`, `]`, `\]`, "{", "{{", "}", "}}")
	sarifBraces = strings.NewReplacer("{", "{{", "}", "}}")
)

// SARIF writes a SARIF 2.1.0 log, for the given version of gofd.
func SARIF(w io.Writer, files []File, version string) error {
	run := sarif.NewRunWithInformationURI("gofd", "https://github.com/gofd-lang/gofd").WithColumnKind("unicodeCodePoints")
	run.NewlineSequences = []string{"\r\n", "\n", "\r"}
	driver := run.Tool.Driver.WithVersion(version)
	var codes []string
	for _, f := range files {
		artifact := sarif.NewArtifactLocation().WithURI(fileURI(f.Path))
		for _, d := range f.Findings {
			if !slices.Contains(codes, d.Code) {
				codes = append(codes, d.Code)
				driver.Rules = append(driver.Rules, sarifRule(d))
			}
			run.Results = append(run.Results, f.sarifResult(d, artifact).WithRuleIndex(slices.Index(codes, d.Code)))
		}
	}
	log := sarif.NewReport()
	log.Runs = append(log.Runs, run)
	return present.WriteJSON(w, log)
}

func sarifRule(d gofd.Diagnostic) *sarif.ReportingDescriptor {
	page, _ := findings.Page(d.Code)
	summary := sarifText.Replace(findings.Summary(d.Code))
	return sarif.NewReportingDescriptor().WithID(d.Code).WithHelpURI(findings.URL(d.Code)).
		WithShortDescription(sarif.NewMultiformatMessageString().WithText(summary)).
		WithHelp(sarif.NewMultiformatMessageString().WithText(summary).WithMarkdown(sarifBraces.Replace(page))).
		WithDefaultConfiguration(sarif.NewReportingConfiguration().WithLevel(sarifLevels[d.Severity]))
}

func (f File) sarifResult(d gofd.Diagnostic, artifact *sarif.ArtifactLocation) *sarif.Result {
	locate := func(span gofd.Span) *sarif.Location {
		return sarif.NewLocation().WithPhysicalLocation(
			sarif.NewPhysicalLocation().WithArtifactLocation(artifact).WithRegion(f.sarifRegion(span)))
	}
	result := sarif.NewResult().WithRuleID(d.Code).WithLevel(sarifLevels[d.Severity]).
		WithMessage(sarifMessage(fullMessage(d)...)).AddLocation(locate(d.Span))
	for i, related := range d.Related {
		result.AddRelatedLocation(locate(related.Span).WithID(i + 1).WithMessage(sarifMessage(related.Message)))
	}
	for _, fix := range d.Fixes {
		if fix.Guess {
			continue // SARIF has no way to say so
		}
		change := sarif.NewArtifactChange().WithArtifactLocation(artifact)
		for _, edit := range fix.Edits {
			change.AddReplacement(sarif.NewReplacement().WithDeletedRegion(f.sarifRegion(edit.Span)).
				WithInsertedContent(sarif.NewArtifactContent().WithText(edit.Text)))
		}
		result.Fixes = append(result.Fixes, sarif.NewFix().WithDescription(sarifMessage(fix.Title)).AddArtifactChange(change))
	}
	return result
}

func sarifMessage(lines ...string) *sarif.Message {
	return sarif.NewMessage().WithText(sarifText.Replace(strings.Join(lines, "\n")))
}

func (f File) sarifRegion(span gofd.Span) *sarif.Region {
	r := f.region(span)
	return sarif.NewRegion().WithStartLine(r.Line).WithStartColumn(r.Column).WithEndLine(r.EndLine).WithEndColumn(r.EndColumn)
}

func fileURI(path string) string {
	uri := url.URL{Path: filepath.ToSlash(filepath.Clean(path))}
	if filepath.IsAbs(path) {
		uri.Scheme, uri.Path = "file", "/"+strings.TrimPrefix(uri.Path, "/")
	}
	return uri.String()
}
