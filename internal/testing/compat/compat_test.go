// Package compat_test fails on a change that would break a program written against a release.
//
// Each folder of testdata/releases lists what one release promised, a promise on each line.
// The tests list this checkout in the same way, and look for the lines that are gone.
package compat_test

import (
	"flag"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

var (
	record = flag.String("record", "", "write the promises of a release under this `name`")
	from   = flag.String("from", "../../..", "the `folder` of the checkout to record or to check")
)

const releases = "testdata/releases"

// A surface is one kind of promise.
type surface struct {
	name   string
	list   func(*testing.T, *checkout) []string
	broken func(released, now []string) []string
}

var surfaces = []surface{
	{"go", goAPI, missing},
	{"commands", commands, missing},
	{"output", output, missing},
	{"json", jsonTypes, missingFields},
	{"findings", findingCodes, missing},
	{"editors", editors, missing},
}

func TestReleasedProgramsKeepWorking(t *testing.T) {
	c := &checkout{dir: must(filepath.Abs(*from))(t), binary: filepath.Join(t.TempDir(), "gofd.exe")}
	c.run(t, "go", "build", "-buildvcs=false", "-o", c.binary, "./cmd/gofd")
	for _, s := range surfaces {
		t.Run(s.name, func(t *testing.T) {
			now := slices.Compact(slices.Sorted(slices.Values(s.list(t, c))))
			if *record != "" {
				write(t, filepath.Join(releases, *record, s.name+".txt"), strings.Join(now, "\n")+"\n")
				return
			}
			for _, release := range must(os.ReadDir(releases))(t) {
				released := lines(string(must(os.ReadFile(filepath.Join(releases, release.Name(), s.name+".txt")))(t)))
				if len(released) == 0 {
					t.Errorf("%s lists nothing", release.Name())
				}
				for _, promise := range s.broken(released, now) {
					t.Errorf("release %s promised: %s", release.Name(), promise)
				}
			}
		})
	}
}

func missing(released, now []string) []string {
	return slices.DeleteFunc(slices.Clone(released), func(line string) bool { return slices.Contains(now, line) })
}

// A checkout is the source of some version of gofd.
type checkout struct {
	dir    string
	binary string
	module *module // loaded when it is first needed
}

func (c *checkout) run(t *testing.T, program string, args ...string) string {
	t.Helper()
	cmd := exec.CommandContext(t.Context(), program, args...)
	cmd.Dir = c.dir
	var stderr strings.Builder
	cmd.Stderr = &stderr
	out, err := cmd.Output()
	if err != nil {
		t.Fatalf("%s: %v\n%s", cmd, err, &stderr)
	}
	return string(out)
}

func (c *checkout) read(t *testing.T, path string) []byte {
	t.Helper()
	return must(os.ReadFile(filepath.Join(c.dir, path)))(t)
}

func write(t *testing.T, path, text string) {
	t.Helper()
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(path, []byte(text), 0o666); err != nil {
		t.Fatal(err)
	}
}

func lines(text string) []string {
	return strings.FieldsFunc(text, func(r rune) bool { return r == '\n' })
}

func must[T any](v T, err error) func(testing.TB) T {
	return func(t testing.TB) T {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
		return v
	}
}
