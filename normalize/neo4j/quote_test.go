package neo4j

import (
	"strings"
	"testing"

	"github.com/gofd-lang/gofd/internal/cypher"
)

func TestQuote(t *testing.T) {
	s, _ := emptyStore(t)
	for _, name := range []string{"a", "two words", "`", "a``b`", "駅 🚉", "line\nbreak", `back\slash\`, `\U0060`, "$x", "'\"//"} {
		if err := cypher.CheckName(name); err != nil {
			t.Error(err)
		}
		var got any
		err := s.read(t.Context(), "RETURN keys({"+cypher.Quote(name)+": 1})[0]", nil, func(row []any) error { got = row[0]; return nil })
		if err != nil || got != name {
			t.Errorf("%q came back as %q, %v", name, got, err)
		}
	}
}

// A name that skipped checkName must still stay a name.
func TestQuoteEscapes(t *testing.T) {
	s, _ := emptyStore(t)
	for _, name := range []string{`a\u0060: 1, \u0060b`, `a\\u0060: 1, \\u0060b`, `a\uu0060: 1, \uu0060b`} {
		_ = s.read(t.Context(), "RETURN size(keys({"+cypher.Quote(name)+": 1}))", nil, func(row []any) error {
			if row[0] != int64(1) {
				t.Errorf("%s became %d keys", name, row[0])
			}
			return nil
		})
	}
}

func TestCheckName(t *testing.T) {
	for name, want := range map[string]string{
		"":                         "cannot be empty",
		`a\u0060`:                  `contains \u`,
		"a\x00":                    "does not allow",
		"\xff":                     "does not allow",
		strings.Repeat("x", 16384): "limit of 16383",
	} {
		wantError(t, cypher.CheckName(name), want)
	}
}
