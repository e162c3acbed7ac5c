package appcode_test

import (
	"flag"
	"go/format"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"golang.org/x/tools/txtar"

	"github.com/gofd-lang/gofd/internal/appcode"
	"github.com/gofd-lang/gofd/internal/cypher/parse"
	"github.com/gofd-lang/gofd/normalize/rewrite"
)

var update = flag.Bool("update", false, "write testdata/rewritten.txtar anew")

func archive(t testing.TB, name string) []txtar.File {
	t.Helper()
	a, err := txtar.ParseFile(filepath.Join("testdata", name))
	if err != nil {
		t.Fatal(err)
	}
	return a.Files
}

// rewritten returns a file whose queries must all have the verdict given.
func rewritten(t *testing.T, path, text string, r *rewrite.Rewriter, want rewrite.Verdict) string {
	t.Helper()
	queries := scan(t, path, text, r)
	if len(queries) == 0 {
		t.Errorf("%s has no queries", path)
	}
	for _, q := range queries {
		if q.Verdict != want {
			t.Errorf("%s: %s is %s: %v", path, text[q.Start:q.End], q.Verdict, q.Reasons)
		}
	}
	return appcode.Apply(text, queries)
}

func TestLayoutOfRewrites(t *testing.T) {
	r, got := rewriterOf(t, areas, rewrite.Options{}), &txtar.Archive{}
	crlf := func(text string) string { return strings.ReplaceAll(text, "\n", "\r\n") }
	for _, f := range archive(t, "programs.txtar") {
		text := rewritten(t, f.Name, string(f.Data), r, rewrite.Rewritten)
		got.Files = append(got.Files, txtar.File{Name: f.Name, Data: []byte(text)})
		rewritten(t, f.Name, text, r, rewrite.Unchanged)
		if diff := cmp.Diff(crlf(text), rewritten(t, f.Name, crlf(string(f.Data)), r, rewrite.Rewritten)); diff != "" {
			t.Errorf("%s with CRLF:\n%s", f.Name, diff)
		}
		if formatted, err := format.Source([]byte(text)); f.Name == "app.go" && string(formatted) != text {
			t.Errorf("gofmt would change it (%v):\n%s", err, cmp.Diff(text, string(formatted)))
		}
	}
	if *update {
		if err := os.WriteFile("testdata/rewritten.txtar", txtar.Format(got), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	if diff := cmp.Diff(string(txtar.Format(&txtar.Archive{Files: archive(t, "rewritten.txtar")})), string(txtar.Format(got))); diff != "" {
		t.Error(diff)
	}
}

var runners = map[string][]string{".py": {"python3"}, ".js": {"node"}, ".go": {"go", "run"}, ".java": {"java"}}

// printed runs a program, and returns the queries that it prints.
func printed(t *testing.T, name, text string) []string {
	t.Helper()
	if testing.Short() {
		t.Skip("-short: skipping a test that needs Python, Node.js or Java")
	}
	runner := runners[filepath.Ext(name)]
	cmd := exec.CommandContext(t.Context(), runner[0], append(runner[1:], name)...)
	cmd.Dir, cmd.Stderr = t.TempDir(), t.Output()
	cmd.Env = append(os.Environ(), "PYTHONUTF8=1", "LC_ALL=C.UTF-8")
	if err := os.WriteFile(filepath.Join(cmd.Dir, name), []byte(text), 0o666); err != nil {
		t.Fatal(err)
	}
	out, err := cmd.Output()
	if err != nil {
		t.Fatalf("%v:\n%s", err, text)
	}
	return strings.Split(string(out), "\n---\n")
}

func spelling(query string) string {
	var all []string
	for _, t := range parse.Tokens(query) {
		all = append(all, query[t.Start:t.End])
	}
	return strings.Join(all, " ")
}

// A query for both shapes is still known for gofd's own, though the literal has changed its layout.
func TestEachFormLeadsOnInALiteral(t *testing.T) {
	final := rewriterOf(t, areas, rewrite.Options{})
	for _, f := range archive(t, "programs.txtar") {
		text := string(f.Data)
		for _, o := range []rewrite.Options{{BothShapes: true}, {BothShapes: true, NewWrites: true}, {}} {
			text = appcode.Apply(text, scan(t, f.Name, text, rewriterOf(t, areas, o)))
		}
		direct := scan(t, f.Name, rewritten(t, f.Name, string(f.Data), final, rewrite.Rewritten), final)
		got := scan(t, f.Name, text, final)
		if len(got) != len(direct) {
			t.Fatalf("%s has %d queries left of %d", f.Name, len(got), len(direct))
		}
		for i, q := range got {
			if spelling(q.Text) != spelling(direct[i].Text) {
				t.Errorf("%s ends with %v\n%s\nand a direct rewrite gives\n%s", f.Name, q.Reasons, q.Text, direct[i].Text)
			}
		}
	}
}

// The language itself says what the strings mean: the edited program must send the rewrites of what the old one sent.
func TestEditedProgramsSendTheRewrites(t *testing.T) {
	for _, f := range archive(t, "programs.txtar") {
		if runners[filepath.Ext(f.Name)] == nil {
			continue
		}
		t.Run(f.Name, func(t *testing.T) {
			before := printed(t, f.Name, string(f.Data))
			for _, o := range []rewrite.Options{{}, {BothShapes: true}} {
				r := rewriterOf(t, areas, o)
				after := printed(t, f.Name, appcode.Apply(string(f.Data), scan(t, f.Name, string(f.Data), r)))
				if len(after) != len(before) || len(after) < 2 {
					t.Fatalf("it prints %d queries, and printed %d", len(after), len(before))
				}
				for i, old := range before {
					if want := rewrite.Apply(old, r.Script(old)); spelling(after[i]) != spelling(want) {
						t.Errorf("with %+v it sends\n%s\nand should send\n%s", o, after[i], want)
					}
				}
			}
		})
	}
}
