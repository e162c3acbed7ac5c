package compat_test

import (
	"path/filepath"
	"strings"
	"testing"
)

// These make a released package, whose types later move behind aliases.
const (
	smallPlan = `
type Plan struct {
	Steps []Step "json:\"steps\""
}
type Step struct {
	Line int "json:\"line\""
}
func (Plan) Empty() bool { return true }
`
	smallRest = `
const Limit = 1
type Store interface{ Close() error }
func Prepare(name string) *Plan { return nil }
`
	aliases = "import \"m/p/internal/in\"\ntype Plan = in.Plan\ntype Step = in.Step\n"
)

func small(t *testing.T, public, internal string) *checkout {
	dir := t.TempDir()
	write(t, filepath.Join(dir, "go.mod"), "module m\ngo 1.26\n")
	write(t, filepath.Join(dir, "p/p.go"), "package p\n"+public)
	write(t, filepath.Join(dir, "p/internal/in/in.go"), "package in\n"+internal)
	return &checkout{dir: dir}
}

func TestWhatBreaksAProgram(t *testing.T) {
	released := small(t, smallPlan+smallRest, "")
	for _, c := range []struct{ name, old, new, want string }{
		{"a move behind an alias", "", "", ""},
		{"a parameter's name", "name string", "title string", ""},
		{"a new field", "Line int", "More int\nLine int", ""},
		{"a removed field", "Line int", "line int", "field p.Step.Line int"},
		{"a retyped field", "Line int", "Line int64", "field p.Step.Line int"},
		{"a field that ends ==", "Line int", "More []int\nLine int", "type p.Step is comparable"},
		{"a removed method", "Empty()", "empty()", "method (p.Plan) Empty() (bool)"},
		{"a retyped method", "Empty()", "Empty(int)", "method (p.Plan) Empty() (bool)"},
		{"a pointer receiver", "(Plan) Empty", "(*Plan) Empty", "method (p.Plan) Empty() (bool)"},
		{"a new parameter", "name string", "name string, n int", "func p.Prepare(string) (*p.Plan)"},
		{"a constant's value", "Limit = 1", "Limit = 2", "const p.Limit"},
		{"a larger interface", "Close() error", "Close() error; Open()", "type p.Store interface"},
		{"an internal type", "func (Plan)", "type Secret int\nfunc (Plan) Leak() Secret { return 0 }\nfunc (Plan)", "p/internal/in.Secret"},
		{"a JSON name", `"line\"`, `"row\"`, "p.Plan .steps[].line integer"},
		{"a JSON kind", "Line int", "Line string", "p.Plan .steps[].line integer"},
		{"a JSON field left out", `"line\"`, `"line,omitzero\"`, "p.Plan .steps[].line always"},
	} {
		t.Run(c.name, func(t *testing.T) {
			now := small(t, aliases+strings.Replace(smallRest, c.old, c.new, 1), strings.Replace(smallPlan, c.old, c.new, 1))
			api := listAPI(now.load(t))
			broken := append(missing(goAPI(t, released), api.lines), api.leaks...)
			got := strings.Join(append(broken, missingFields(jsonTypes(t, released), jsonTypes(t, now))...), "\n")
			if !strings.Contains(got, c.want) || c.want == "" && got != "" {
				t.Errorf("want %q among the broken promises:\n%s", c.want, got)
			}
		})
	}
}
