package findings_test

import (
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/gofd-lang/gofd/docs/findings"
	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/reasoning"
)

var example = regexp.MustCompile("(?s)```gofd\n(.*?)```")

// These need a graph, or a schema too large for a page.
var withoutExample = []string{"too-large", "undecided", "violated"}

func check(t *testing.T, text string) []gofd.Diagnostic {
	t.Helper()
	found, err := reasoning.Check(t.Context(), gofd.Parse(text))
	if err != nil {
		t.Fatal(err)
	}
	return found
}

// A page's first example has the finding, and its second shows the remedy.
func TestExamples(t *testing.T) {
	for _, code := range findings.Codes() {
		if slices.Contains(withoutExample, code) || isOfQueries(code) {
			continue
		}
		t.Run(code, func(t *testing.T) {
			page, _ := findings.Page(code)
			examples := example.FindAllStringSubmatch(page, -1)
			if len(examples) != 2 {
				t.Fatalf("the page has %d examples", len(examples))
			}
			found := check(t, examples[0][1])
			i := slices.IndexFunc(found, func(d gofd.Diagnostic) bool { return d.Code == code })
			if i < 0 {
				t.Fatalf("the example gives %+v", found)
			}
			if want := "Severity: " + string(found[i].Severity) + "."; !strings.Contains(page, want) {
				t.Errorf("the page does not say %q", want)
			}
			for _, d := range check(t, examples[1][1]) {
				if d.Code == code || d.Severity != gofd.Info {
					t.Errorf("the remedy gives %s: %s", d.Code, d.Message)
				}
			}
		})
	}
}

func TestAnIgnoreStaysWithItsOwner(t *testing.T) {
	const ignore, statement, group = "// gofd:ignore unknown-name planned\n", "(a:A:k) :: a.k => a\n", "group G { Shelf }\n"
	if found := check(t, statement+ignore+group); len(found) > 0 {
		t.Errorf("on the declaration: %+v", found)
	}
	if found := check(t, ignore+statement+group); len(found) != 1 || found[0].Code != "unknown-name" {
		t.Errorf("on the statement before it: %+v", found)
	}
}

func TestIndexListsEveryPage(t *testing.T) {
	index, err := os.ReadFile("../findings.md")
	if err != nil {
		t.Fatal(err)
	}
	for _, code := range findings.Codes() {
		row := regexp.QuoteMeta("](findings/"+code+".md) | ") + `\w+ \| ` + regexp.QuoteMeta(findings.Summary(code)+" |")
		if !regexp.MustCompile(row).Match(index) {
			t.Errorf("findings.md has no row for %s with %q", code, findings.Summary(code))
		}
		if _, path, _ := strings.Cut(findings.URL(code), "/blob/main/"); path != "docs/findings/"+code+".md" {
			t.Errorf("%s links to %s", code, findings.URL(code))
		}
	}
	if _, ok := findings.Page("../findings"); ok {
		t.Error("got a page for something that is not a code")
	}
}

func TestLanguageManual(t *testing.T) {
	manual, err := os.ReadFile("../language.md")
	if err != nil {
		t.Fatal(err)
	}
	examples := example.FindAllStringSubmatch(string(manual), -1)
	if len(examples) == 0 {
		t.Fatal("no examples")
	}
	for _, found := range examples {
		if formatted, err := gofd.Format(found[1]); formatted != found[1] {
			t.Errorf("an example is not formatted (%v):\n%s", err, formatted)
		}
		for _, d := range check(t, found[1]) {
			if d.Severity != gofd.Info {
				t.Errorf("%s in\n%s", d.Message, found[1])
			}
		}
	}
}
