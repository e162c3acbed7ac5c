package report_test

import (
	"bytes"
	"flag"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/owenrumney/go-sarif/v3/pkg/report/v210/sarif"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/present/report"
)

var update = flag.Bool("update", false, "rewrite the golden files")

func parsed(path, text string) report.File {
	f := gofd.Parse(text)
	return report.File{Path: path, Source: f, Findings: f.Diagnostics}
}

// typical has a finding of each severity, with all that a finding can carry.
func typical() []report.File {
	f := parsed("dir/a b,100%.gofd", "(e:Event:Open) :: e => e\n(`😀`) :: `😀` -> `😀`\n(a)\n  :: a\n\n  => a\n  AS\n  L\n")
	f.Findings = append(f.Findings, gofd.Diagnostic{
		Code: "redundant", Severity: gofd.Warning, Span: f.Source.Statements[2].Span, Message: "100% of -[e]-> follows",
		Related: []gofd.Related{{Span: f.Source.Statements[0].Span, Message: "from this"}},
		Notes:   []string{"1. a step"},
		Fixes:   []gofd.Fix{{Title: "Remove it", Edits: f.Source.RemoveStatement(f.Source.Statements[2])}},
	})
	return []report.File{f, parsed("clean.gofd", "")}
}

func awkward() []report.File {
	return []report.File{
		parsed("wide.gofd", "(客::编号)\t:: 客.编号 => 谁\r\n(e\u0301) :: e\u0301 => x\r(a) ::"),
		parsed("\x1b[2J\n.gofd", "(a) /* \x1b]0;title\a \u202e */ :: a => `\x1b[31m`"),
		parsed("long.gofd", strings.Repeat("(é) :: é => é; ", 20)+"(a) :: a => `"+strings.Repeat("é", 200)+"`"+strings.Repeat("; (é) :: é => é", 20)),
		parsed("secret.gofd", `graph "bolt://neo4j:p@ss/word@localhost"`),
	}
}

func TestGolden(t *testing.T) {
	for name, write := range map[string]func(io.Writer) error{
		"typical.txt":    func(w io.Writer) error { return report.Text(w, typical(), false) },
		"color.txt":      func(w io.Writer) error { return report.Text(w, typical(), true) },
		"awkward.txt":    func(w io.Writer) error { return report.Text(w, awkward(), false) },
		"typical.json":   func(w io.Writer) error { return report.JSON(w, typical()) },
		"typical.github": func(w io.Writer) error { return report.GitHub(w, append(typical(), awkward()[1])) },
	} {
		var got bytes.Buffer
		if err := write(&got); err != nil {
			t.Fatal(err)
		}
		path := filepath.Join("testdata", name)
		if *update {
			if err := os.WriteFile(path, got.Bytes(), 0o644); err != nil {
				t.Fatal(err)
			}
		}
		want, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		if diff := cmp.Diff(string(want), got.String()); diff != "" {
			t.Errorf("%s: %s", name, diff)
		}
	}
}

func validSARIF(t *testing.T, files []report.File) *sarif.Run {
	t.Helper()
	var out bytes.Buffer
	if err := report.SARIF(&out, files, "v1.2.3"); err != nil {
		t.Fatal(err)
	}
	log, err := sarif.FromBytes(out.Bytes())
	if err != nil {
		t.Fatal(err)
	}
	if err := log.Validate(); err != nil {
		t.Fatal(err)
	}
	return log.Runs[0]
}

func TestSARIFTextIsNoMarkup(t *testing.T) {
	file := report.File{Path: "s.gofd", Source: gofd.Parse(""), Findings: []gofd.Diagnostic{{Code: "syntax", Severity: gofd.Error, Message: `{0} \[a](1) }`}}}
	if got, want := *validSARIF(t, []report.File{file}).Results[0].Message.Text, `{{0}} \\\[a\](1) }}`; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestSARIF(t *testing.T) {
	if results := validSARIF(t, nil).Results; results == nil || len(results) > 0 {
		t.Errorf("a clean run has the results %v, want an empty list", results)
	}
	validSARIF(t, awkward())

	run := validSARIF(t, typical())
	type row struct {
		Rule, Level, URI, Message    string
		Line, Column, Related, Fixes int
	}
	var got []row
	for _, result := range run.Results {
		at := result.Locations[0].PhysicalLocation
		message, _, _ := strings.Cut(*result.Message.Text, "\n")
		got = append(got, row{
			*run.Tool.Driver.Rules[result.RuleIndex].ID, result.Level, *at.ArtifactLocation.URI, message,
			*at.Region.StartLine, *at.Region.StartColumn, len(result.RelatedLocations), len(result.Fixes),
		})
	}
	const uri = "dir/a%20b,100%25.gofd"
	want := []row{
		{"label-as-key", "note", uri, "Open is a property key here, not a label", 1, 10, 0, 0},
		{"syntax", "error", uri, "the arrow of a dependency is written =>", 2, 14, 0, 1},
		{"redundant", "warning", uri, `100% of -\[e\]-> follows`, 3, 1, 1, 1},
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}

func TestSummary(t *testing.T) {
	files := typical()
	if got, want := report.Summary(files), "1 error, 1 warning, 1 note in 2 files"; got != want || !report.Failed(files) {
		t.Errorf("got %q, want %q and a failure", got, want)
	}
	if files[0].Findings = files[0].Findings[:1]; report.Failed(files) {
		t.Error("a note fails the check")
	}
}
