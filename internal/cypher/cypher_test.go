package cypher_test

import (
	"testing"

	"github.com/gofd-lang/gofd/internal/cypher"
)

// The tests of normalize/neo4j show that a server reads these as they are meant.
func TestName(t *testing.T) {
	for name, want := range map[string]string{
		"Order_2": "Order_2", "2": "`2`", "a b": "`a b`", "a`b": "`a``b`", `a\u0060b`: "`a\\u005Cu0060b`",
	} {
		if got := cypher.Name(name); got != want {
			t.Errorf("%q is spelled %s, want %s", name, got, want)
		}
	}
}

func FuzzWhatIsPrintedIsReadBack(f *testing.F) {
	for _, seed := range []string{"a", "`", "it's \"so\"", `\u0041 \`, "\n\t\x01", "😀\U000E0001"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		text = string([]rune(text))
		printed := map[cypher.Kind]string{cypher.String: cypher.FormatString(text)}
		if cypher.CheckName(text) == nil {
			printed[cypher.QuotedName] = cypher.Quote(text)
		}
		for kind, source := range printed {
			x := cypher.NewLexer(source)
			if x.Kind != kind || x.Next() != text || x.Kind != cypher.End || x.Err != nil {
				t.Errorf("%s is not the one token %q: %v", source, text, x.Err)
			}
		}
	})
}
