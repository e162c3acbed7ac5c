package gofd_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/rogpeppe/go-internal/txtar"
	"pgregory.net/rapid"

	"github.com/gofd-lang/gofd/gofd"
)

func TestFormatStyle(t *testing.T) {
	archive, err := txtar.ParseFile("testdata/format.txtar")
	if err != nil {
		t.Fatal(err)
	}
	for pair := range slices.Chunk(archive.Files, 2) {
		for _, newline := range []string{"\n", "\r\n", "\r"} {
			read := func(i int) string { return strings.ReplaceAll(string(pair[i].Data), "\n", newline) }
			if diff := cmp.Diff(read(1), checkFormat(t, parseClean(t, read(0)))); diff != "" {
				t.Errorf("%s with %q: %s", pair[0].Name, newline, diff)
			}
		}
	}
}

func TestFormatEdges(t *testing.T) {
	for text, want := range map[string]string{
		"":                                 "",
		"node/* c */A":                     "node /* c */ A\n",
		" \n;\n":                           "",
		"\uFEFF(a)::a=>a":                  "\uFEFF(a) :: a => a\n",
		"// a\r\n/* b\nc */\n(a)::a=>typo": "// a\r\n/* b\r\nc */\r\n(a) :: a => typo\r\n",
	} {
		if got, err := gofd.Format(text); got != want || err != nil {
			t.Errorf("Format(%q) = %q, %v; want %q", text, got, err, want)
		}
	}
}

func TestFormatLeavesWhatItCannotRead(t *testing.T) {
	for text, want := range map[string]string{
		"(a)::a=>a\n  (b::\n":                        "line 2, column 3: expected the end of the statement",
		"(a)::a=>a /* open":                          "never closed",
		"graph 'a'\ngraph 'b'":                       "at most one",
		"(a)::a=>a" + strings.Repeat(",a", 40_000):   "longer than the limit",
		"(a)::a=>a" + strings.Repeat(",a", 30_000):   "past its size limit",
		strings.Repeat("(),", 64) + "(a) ::  a => a": "64 nodes and edges",
	} {
		if got, err := gofd.Format(text); got != text || err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("Format(%.30q) = %.30q, %v; want the same text and %q", text, got, err, want)
		}
	}
}

func TestFormatKeepsMeaningAndComments(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) { checkFormat(t, parseClean(t, anySchema(t))) })
}

func checkFormat(t fataler, f *gofd.File) string {
	t.Helper()
	formatted, err := gofd.Format(f.Text)
	if err != nil {
		t.Fatalf("Format(%q): %v", f.Text, err)
	}
	if diff := cmp.Diff(contentOf(f), contentOf(gofd.Parse(formatted))); diff != "" {
		t.Fatalf("%q became %q: %s", f.Text, formatted, diff)
	}
	if again, err := gofd.Format(formatted); again != formatted || err != nil {
		t.Fatalf("%q became %q, and then %q (%v)", f.Text, formatted, again, err)
	}
	return formatted
}

// content is all of a file but its layout.
type content struct {
	Graph      string
	Statements []statementContent
	Types      string
	Comments   []string // without the ignores of statements
	Errors     []string
}

type statementContent struct {
	Name, As, Via string
	Clauses       []string
	Dependency    *gofd.Dependency
	Ignores       []string
}

func clausesOf(s *gofd.Statement) []string {
	texts := []string{s.From.Text, fmt.Sprint(s.Reversed)}
	if s.Each != nil {
		texts = append(texts, "EACH "+s.Each.Separator)
	}
	if s.Into != nil {
		for _, name := range append([]gofd.Name{s.Into.Variable, s.Into.Label}, s.Into.Keys...) {
			texts = append(texts, name.Text)
		}
	}
	return texts
}

func contentOf(f *gofd.File) (c content) {
	if f.Graph != nil {
		c.Graph = f.Graph.Path.Text
	}
	c.Types = f.Types.String()
	owned := map[gofd.Span]bool{}
	for _, s := range f.Statements {
		statement := statementContent{Name: s.Name.Text, As: s.As.Text, Via: s.Via.Text, Clauses: clausesOf(s), Dependency: s.Dependency}
		for _, ignore := range f.Ignores {
			if ignore.Statement == s {
				statement.Ignores, owned[ignore.Span] = append(statement.Ignores, ignore.Code.Text), true
			}
		}
		c.Statements = append(c.Statements, statement)
	}
	for _, comment := range f.Comments {
		if !owned[comment] {
			c.Comments = append(c.Comments, fmt.Sprint(strings.Fields(strings.ReplaceAll(textOf(f, comment), "\uFEFF", " "))))
		}
	}
	for _, d := range f.Diagnostics {
		if d.Severity == gofd.Error {
			c.Errors = append(c.Errors, d.Message)
		}
	}
	return c
}
