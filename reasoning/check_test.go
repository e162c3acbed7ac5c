package reasoning_test

import (
	"encoding/json"
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/rogpeppe/go-internal/txtar"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/testing/datasets"
	"github.com/gofd-lang/gofd/reasoning"
)

var update = flag.Bool("update", false, "rewrite the expected results in testdata")

func lineOf(file *gofd.File, span gofd.Span) int {
	line, _ := file.Position(span.Start)
	return line
}

func describe(file *gofd.File, found []gofd.Diagnostic) string {
	var b strings.Builder
	for _, d := range found {
		place := file.Text[d.Span.Start:d.Span.End]
		if slices.ContainsFunc(file.Statements, func(s *gofd.Statement) bool { return s.Span == d.Span }) {
			place = "statement"
		}
		fmt.Fprintf(&b, "%d: %s %s [%s]: %s\n", lineOf(file, d.Span), d.Severity, d.Code, place, d.Message)
		for _, r := range d.Related {
			fmt.Fprintf(&b, "  points at line %d\n", lineOf(file, r.Span))
		}
		for _, note := range d.Notes {
			fmt.Fprintf(&b, "  %s\n", note)
		}
		for _, fix := range d.Fixes {
			fmt.Fprintf(&b, "  fix: %s\n", fix.Title)
		}
	}
	return b.String()
}

// Each archive has a schema, its findings, and the schema after all fixes.
func TestCheck(t *testing.T) {
	for _, path := range must(filepath.Glob("testdata/*.txtar")) {
		t.Run(filepath.Base(path), func(t *testing.T) {
			archive := must(txtar.ParseFile(path))
			file := gofd.Parse(string(archive.Files[0].Data))
			fixed, _, err := reasoning.FixAll(t.Context(), file.Text)
			if err != nil {
				t.Fatal(err)
			}
			want := string(txtar.Format(archive))
			archive.Files = append(archive.Files[:1],
				txtar.File{Name: "findings", Data: []byte(describe(file, must(reasoning.Check(t.Context(), file))))},
				txtar.File{Name: "fixed", Data: []byte(fixed)})
			if *update {
				if err := os.WriteFile(path, txtar.Format(archive), 0o644); err != nil {
					t.Fatal(err)
				}
			} else if diff := cmp.Diff(want, string(txtar.Format(archive))); diff != "" {
				t.Error(diff)
			}
		})
	}
}

func linesWith(t *testing.T, file *gofd.File, code string) []int {
	t.Helper()
	lines := []int{}
	for _, d := range must(reasoning.Check(t.Context(), file)) {
		if d.Code == code {
			lines = append(lines, lineOf(file, d.Span))
		}
	}
	return lines
}

// Hard questions use up the reserve first, since they are at the end of the file.
func TestUndecidedSparesTheRest(t *testing.T) {
	text := smallScopes(10) + "(a:L0)-[:OWNER0]->(b)-->() :: a => b\n"
	for i := range 50 {
		text += blowUp(fmt.Sprint("Hard", i))
	}
	file := parse(t, text)
	if got := linesWith(t, file, "undecided"); len(got) < 50 || got[0] <= 11 {
		t.Errorf("undecided: got the lines %v", got)
	}
	if got := linesWith(t, file, "redundant"); !slices.Equal(got, []int{4, 11}) {
		t.Errorf("redundant: got the lines %v, want 4 and 11", got)
	}
}

func TestPublishedScenarios(t *testing.T) {
	dir := filepath.Join(datasets.Dir(t), "scenarios")
	var scenarios map[string]struct {
		RedundantLines, NonMinimalLines []int
		ScopedCover                     *struct {
			Scope string
			Parts int
		}
	}
	if err := json.Unmarshal(must(os.ReadFile(filepath.Join(dir, "expected.json"))), &scenarios); err != nil || len(scenarios) == 0 {
		t.Fatalf("got %d scenarios, %v", len(scenarios), err)
	}
	for name, want := range scenarios {
		file := parse(t, string(must(os.ReadFile(filepath.Join(dir, name)))))
		for code, lines := range map[string][]int{"redundant": want.RedundantLines, "non-minimal": want.NonMinimalLines} {
			if got := linesWith(t, file, code); !slices.Equal(got, lines) {
				t.Errorf("%s: %s lines are %v, want %v", name, code, got, lines)
			}
		}
		if scoped := want.ScopedCover; scoped != nil {
			if got := must(reasoning.New(file.Dependencies()).ScopedCover(must(gofd.ParseScope(scoped.Scope)))); len(got) != scoped.Parts {
				t.Errorf("%s: the scoped cover is %q, want %d parts", name, texts(got), scoped.Parts)
			}
		}
	}
}

func TestFixMinedSchema(t *testing.T) {
	requireFixable(t, string(must(os.ReadFile(filepath.Join(datasets.Dir(t), "mined", "northwind-orders.gofd")))))
}
