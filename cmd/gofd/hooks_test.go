package main

import (
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/gofd-lang/gofd/internal/appcode"
)

func found(t *testing.T, file, pattern string) []string {
	t.Helper()
	text, err := os.ReadFile(repository + "/" + file)
	match := regexp.MustCompile(pattern).FindStringSubmatch(string(text))
	if match == nil {
		t.Fatalf("%s has no %s: %v", file, pattern, err)
	}
	return match[1:]
}

func TestAnOldQueryCannotComeBack(t *testing.T) {
	hook := found(t, ".pre-commit-hooks.yaml", `(?s)id: gofd-rewrite.*?entry: (.*?)\n.*?args: \[(.*?)\].*?files: (.*?)\n`)
	job := found(t, "docs/install.md", `- run: (gofd rewrite .*)`)[0]
	for _, ending := range strings.Fields("cypher cql cyp md markdown go py js jsx mjs cjs ts tsx mts cts java kt kts cs graphql PY gofd json txt") {
		if name := "a." + ending; regexp.MustCompile(hook[2]).MatchString(name) != appcode.Reads(name) {
			t.Errorf("the hook and rewrite disagree on %s", name)
		}
	}

	sh := amongExamples(t)
	sh.run("mkdir examples/courier/migrations && gofd normalize examples/parcels.gofd --migration-out examples/courier/migrations/001.json", exitYes)
	sh.dir += "/examples/courier"
	exits := func(want string) {
		t.Helper()
		for _, line := range []string{hook[0] + " " + hook[1] + " courier.py test_courier.py", job} {
			if out := sh.run(line+"; echo exit $?", exitYes); !strings.HasSuffix(out, "exit "+want+"\n") {
				t.Errorf("%s should exit with %s:\n%s", line, want, out)
			}
		}
	}
	exits("1")
	sh.run("gofd rewrite migrations . --write", exitYes)
	exits("0")
	sh.appendTo("courier.py", "\nOLD = 'MATCH (p:Parcel) RETURN p.town'\n")
	exits("1")
}
