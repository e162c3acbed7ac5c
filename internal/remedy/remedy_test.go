package remedy_test

import (
	"testing"

	"github.com/gofd-lang/gofd/internal/remedy"
)

func TestReword(t *testing.T) {
	wording := remedy.Wording{remedy.ListAll: "Ask for $1.", remedy.NoHeader: "add one"}
	for text, want := range map[string]string{
		"no header, use --no-header":                             "no header, add one",
		"// Left out. To see them, run\n// gofd discover --all.": "// Left out. Ask for $1.",
		string(remedy.CheckLogin):                                string(remedy.CheckLogin),
	} {
		if got := wording.Reword(text); got != want {
			t.Errorf("%q became %q, want %q", text, got, want)
		}
	}
}
