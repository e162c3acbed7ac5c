package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"
)

const (
	oldQuery = "MATCH (o:Order) // für Zürich\nRETURN o.town AS town;\nCREATE (o:Order {zip: 1, town: 'Zürich'});\n"
	townsIn  = "(o:Order:zip&town) :: o.zip => o.town"
)

// rewriting runs gofd rewrite on a file with this content. It returns standard output, and the file afterwards.
func rewriting(t *testing.T, content string, code int, flags ...string) (printed, after string) {
	t.Helper()
	dir := t.TempDir()
	in := func(name string) string { return filepath.Join(dir, name) }
	for name, text := range map[string]string{"shop.gofd": townsIn, "q.cypher": content} {
		if err := os.WriteFile(in(name), []byte(text), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	succeed(t, nil, "normalize", in("shop.gofd"), "--migration-out", in("001.json"))
	p := command(t, nil, append([]string{"rewrite", "001.json", "q.cypher"}, flags...)...)
	p.Dir, p.Stderr = dir, nil
	printed = p.start().exits(code).String()
	data, err := os.ReadFile(in("q.cypher"))
	if err != nil {
		t.Fatal(err)
	}
	return printed, string(data)
}

func TestRewriteKeepsEncodingAndLineEnds(t *testing.T) {
	_, plain := rewriting(t, oldQuery, exitYes, "--write")
	if strings.Count(plain, "\n") <= strings.Count(oldQuery, "\n") {
		t.Fatalf("no line was added:\n%s", plain)
	}
	for name, enc := range map[string]encoding.Encoding{
		"UTF-8":             unicode.UTF8,
		"UTF-8 with a mark": unicode.UTF8BOM,
		"UTF-16LE":          unicode.UTF16(unicode.LittleEndian, unicode.UseBOM),
		"UTF-16BE, no mark": unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
	} {
		t.Run(name, func(t *testing.T) {
			saved := func(text string) string {
				text, err := enc.NewEncoder().String(strings.ReplaceAll(text, "\n", "\r\n"))
				if err != nil {
					t.Fatal(err)
				}
				return text
			}
			if _, got := rewriting(t, saved(oldQuery), exitYes, "--write"); got != saved(plain) {
				t.Errorf("got %q, want %q", got, saved(plain))
			}
		})
	}
}

func TestOnlyAPatchHasTheByteOrderMark(t *testing.T) {
	const marked = "\uFEFFMATCH (o:Order) RETURN o.town\r\n"
	patch, _ := rewriting(t, marked, exitNo, "--format", "diff")
	_, written := rewriting(t, marked, exitYes, "--write")
	if want := "--- a/q.cypher\n+++ b/q.cypher\n@@ -1 +1 @@\n-" + marked + "+" + written; patch != want {
		t.Errorf("got %q, want %q", patch, want)
	}
	if shown, _ := rewriting(t, marked, exitNo); !strings.Contains(shown, "\n-MATCH") {
		t.Errorf("the text is %q", shown)
	}
}
