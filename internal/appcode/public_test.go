package appcode_test

import (
	"fmt"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/gofd-lang/gofd/internal/appcode"
	"github.com/gofd-lang/gofd/internal/testing/datasets"
	"github.com/gofd-lang/gofd/normalize/rewrite"
)

// Each public query is found in a program, with a literal for each of its lines, and gets the rewrite that it has alone.
func TestPublicQueriesInPrograms(t *testing.T) {
	dir := datasets.Dir(t)
	read := func(name string) string {
		data, err := os.ReadFile(filepath.Join(dir, "queries", name))
		if err != nil {
			t.Fatal(err)
		}
		return string(data)
	}
	r := rewriterOn(t, filepath.Join(dir, "scenarios", "northwind.jsonl"), read("northwind-edges.gofd"), rewrite.Options{AsMaps: true})
	want := r.Script(read("northwind.cypher"))
	for name, p := range map[string]struct{ frame, joint string }{
		"app.py":   {"def run(q): print(q, end='\\n---\\n')\n%s", "\n  "},
		"app.js":   {"const run = (q) => console.log(q + '\\n---');\n%s", " +\n  "},
		"App.java": {"class App { static void run(String q) { System.out.print(q + \"\\n---\\n\"); } public static void main(String[] a) {\n%s} }", "\n  + "},
	} {
		t.Run(name, func(t *testing.T) {
			var calls strings.Builder
			for _, q := range want {
				var lines []string
				for line := range strings.Lines(q.Text) {
					lines = append(lines, strconv.QuoteToASCII(line))
				}
				fmt.Fprintf(&calls, "run(%s);\n", strings.Join(lines, p.joint))
			}
			text := fmt.Sprintf(p.frame, calls.String())
			found := scan(t, name, text, r)
			if len(found) != len(want) {
				t.Fatalf("found %d of %d", len(found), len(want))
			}
			sent := printed(t, name, appcode.Apply(text, found))
			for i, q := range want {
				if q.Verdict == rewrite.Rewritten {
					q.Text = q.Rewritten
				}
				if found[i].Verdict != q.Verdict || spelling(sent[i]) != spelling(q.Text) {
					t.Errorf("it is %s %v as\n%s\nand should be %s as\n%s", found[i].Verdict, found[i].Reasons, sent[i], q.Verdict, q.Text)
				}
			}
		})
	}
}
