package glossary_test

import (
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/gofd-lang/gofd/internal/present"
	"github.com/gofd-lang/gofd/internal/present/glossary"
)

func read(t *testing.T, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func TestEveryEntryHasAHeading(t *testing.T) {
	page := strings.ToLower(read(t, "../../../docs/glossary.md"))
	entries := regexp.MustCompile(`Entry = "(.+)"`).FindAllStringSubmatch(read(t, "glossary.go"), -1)
	if len(entries) == 0 {
		t.Fatal("found no entry")
	}
	for _, entry := range entries {
		if heading := "\n## " + strings.ReplaceAll(entry[1], "-", " ") + "\n"; !strings.Contains(page, heading) {
			t.Errorf("the glossary lacks %q", heading)
		}
	}
}

func TestATermIsALinkOnlyInMarkdown(t *testing.T) {
	var doc present.Document
	doc.Paragraph("It is in %s.", glossary.NormalForm.As("GN-3NF"))
	if got, want := present.Markdown(doc), "It is in [GN-3NF]("+glossary.URL+"#normal-form).\n"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
	if got, want := (present.Terminal{}).Render(doc), "It is in GN-3NF.\n"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
