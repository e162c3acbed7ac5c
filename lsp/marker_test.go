package lsp_test

import (
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/rogpeppe/go-internal/txtar"
	"go.lsp.dev/protocol"

	"github.com/gofd-lang/gofd/internal/testing/lsptest"
)

var update = flag.Bool("update", false, "rewrite the golden sections of testdata/marker")

// TestMarkers runs each archive of testdata/marker. Its file schema.gofd is
// opened, with the archive's other files beside it. A comment such as
//
//	//@ diag "a.zip" redundant "follows from"
//
// at the end of a line is an expectation about that line, and is taken out of
// the text. Its first argument finds a place there: the start of that text, or
// the ^ within it. An argument @name stands for the archive's section of that
// name. A diagnostic that no marker expects fails the test, unless the archive
// has a section any-diagnostics.
//
// Each archive runs in every position encoding, with another kind of line end.
func TestMarkers(t *testing.T) {
	paths, err := filepath.Glob("testdata/marker/*.txtar")
	if err != nil || len(paths) == 0 {
		t.Fatalf("no archives: %v", err)
	}
	for _, path := range paths {
		for _, variant := range [][2]string{{"utf-16", "\n"}, {"utf-8", "\r\n"}, {"utf-32", "\r"}} {
			t.Run(strings.TrimSuffix(filepath.Base(path), ".txtar")+"/"+variant[0], func(t *testing.T) {
				runMarkers(t, path, variant[0], variant[1])
			})
		}
	}
}

// A marker is one expectation, with the editor that checks it.
type marker struct {
	*lsptest.Client
	t       *testing.T
	archive *txtar.Archive
	lineEnd string
	uri     string

	verb, place string
	args        []string
	line        int
	offset      int // of the place
	diagnostics *[]protocol.Diagnostic
}

func runMarkers(t *testing.T, path, encoding, lineEnd string) {
	archive, err := txtar.ParseFile(path)
	if err != nil {
		t.Fatal(err)
	}
	dir, source := t.TempDir(), ""
	for _, file := range archive.Files {
		if file.Name == "schema.gofd" {
			source = string(file.Data)
		} else if !strings.HasPrefix(file.Name, "@") {
			writeFile(t, filepath.Join(dir, file.Name), string(file.Data))
		}
	}
	capabilities := lsptest.Rich()
	capabilities["general"] = lsptest.Object{"positionEncodings": []string{"utf-7", encoding}}
	c := serve(t, lsptest.Config{Capabilities: capabilities, Root: dir, Options: lsptest.Object{"statusNotification": true}}, nil)
	if got := string(c.Server.Capabilities.PositionEncoding); got != encoding {
		t.Fatalf("the server chose %s", got)
	}
	uri := lsptest.FileURI(filepath.Join(dir, "schema.gofd"))
	text, markers := readMarkers(t, source, lineEnd)
	c.Open(uri, text)
	if strings.HasPrefix(text, "graph ") {
		c.Await(methodStatus, `"state":"ready"`)
	}
	diagnostics := c.Diagnostics(uri)
	for _, m := range markers {
		t.Run(fmt.Sprintf("%s:%d", m.verb, m.line+1), func(t *testing.T) {
			m.Client, m.t, m.archive, m.lineEnd, m.uri, m.diagnostics = c, t, archive, lineEnd, uri, &diagnostics
			if verbs[m.verb] == nil {
				t.Fatal("no such marker")
			}
			verbs[m.verb](m)
			if now := c.Text(uri); now != text {
				c.Edit(uri, 0, len(now), text)
			}
		})
	}
	if slices.ContainsFunc(archive.Files, func(f txtar.File) bool { return f.Name == "any-diagnostics" }) {
		diagnostics = nil
	}
	for _, d := range diagnostics {
		t.Errorf("line %d: unexpected %v on %q: %v", d.Range.Start.Line+1, d.Code, c.Slice(uri, d.Range), d.Message)
	}
	if *update && lineEnd == "\n" {
		if err := os.WriteFile(path, txtar.Format(archive), 0o600); err != nil {
			t.Fatal(err)
		}
	}
}

func readMarkers(t *testing.T, source, lineEnd string) (text string, markers []*marker) {
	for n, line := range strings.Split(strings.TrimSuffix(source, "\n"), "\n") {
		pieces := strings.Split(line, "//@ ")
		code := strings.TrimSuffix(pieces[0], " ")
		for _, piece := range pieces[1:] {
			words := splitWords(t, piece)
			before, after, _ := strings.Cut(words[1], "^")
			at := strings.Index(code, before+after)
			if at < 0 {
				t.Fatalf("line %d has no %q", n+1, words[1])
			}
			if strings.Contains(words[1], "^") {
				at += len(before)
			}
			markers = append(markers, &marker{verb: words[0], place: before + after, args: words[2:], line: n, offset: len(text) + at})
		}
		text += code + lineEnd
	}
	return text, markers
}

func splitWords(t *testing.T, s string) (words []string) {
	for s = strings.TrimSpace(s); s != ""; s = strings.TrimSpace(s) {
		word, rest, _ := strings.Cut(s, " ")
		if s[0] == '"' {
			quoted, err := strconv.QuotedPrefix(s)
			if err != nil {
				t.Fatalf("%s: %v", s, err)
			}
			word, _ = strconv.Unquote(quoted)
			rest = s[len(quoted):]
		}
		words, s = append(words, word), rest
	}
	return words
}

func (m *marker) position() protocol.Position { return m.Position(m.uri, m.offset) }

func (m *marker) at(fields ...any) lsptest.Object {
	return lsptest.Document(m.uri, append(fields, "position", m.position())...)
}

// golden compares got with a section of the archive.
func (m *marker) golden(name, got string) {
	m.t.Helper()
	i := slices.IndexFunc(m.archive.Files, func(f txtar.File) bool { return f.Name == name })
	if *update && m.lineEnd == "\n" {
		if i < 0 {
			i, m.archive.Files = len(m.archive.Files), append(m.archive.Files, txtar.File{Name: name})
		}
		m.archive.Files[i].Data = []byte(got)
	}
	if i < 0 {
		m.t.Fatalf("no section %s for:\n%s", name, got)
	}
	if diff := cmp.Diff(string(m.archive.Files[i].Data), got); diff != "" {
		m.t.Errorf("%s (-want +got):\n%s", name, diff)
	}
}

// buffer compares the edited buffer with a section, or else checks that it has
// a text. All its lines must end alike.
func (m *marker) buffer(want string) {
	m.t.Helper()
	text := m.Text(m.uri)
	if strings.ContainsAny(strings.ReplaceAll(text, m.lineEnd, ""), "\r\n") {
		m.t.Errorf("mixed line ends: %q", text)
	}
	if text = strings.ReplaceAll(text, m.lineEnd, "\n"); strings.HasPrefix(want, "@") {
		m.golden(want, text)
	} else if !strings.Contains(text, want) {
		m.t.Errorf("no %q in:\n%s", want, text)
	}
}

func (m *marker) equal(want, got []string) {
	m.t.Helper()
	if !slices.Equal(want, got) {
		m.t.Errorf("got  %q\nwant %q", got, want)
	}
}

// spell writes a range as its line, its column in characters and its text.
func (m *marker) spell(r protocol.Range) string {
	start, _ := m.Span(m.uri, r)
	before := m.Text(m.uri)[:start]
	column := len([]rune(before[strings.LastIndexAny(before, "\r\n")+1:])) + 1
	return fmt.Sprintf("%d:%d:%s", r.Start.Line+1, column, strings.ReplaceAll(m.Slice(m.uri, r), m.lineEnd, "\n"))
}
