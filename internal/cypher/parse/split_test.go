package parse

import (
	"fmt"
	"slices"
	"testing"
)

func TestSplit(t *testing.T) {
	// A piece is shown as its lead and then its text, in «» or, for a shell command, in ‹›.
	for script, want := range map[string][]string{
		"":                                    nil,
		" ; ;// a\n":                          nil,
		"\uFEFFé;b":                           {"\uFEFF«é»", "«b»"},
		"a ';' \";\" `;` /*;*/ //;\n b ; c":   {"«a ';' \";\" `;` /*;*/ //;\n b»", " «c»"},
		"// 1\na /* 2 */; // 3\n// 4\nb // 5": {"// 1\n«a»", "\n// 4\n«b»"},
		"a; /* 1 */ /* 2 */\r/* 3 */ b":       {"«a»", "\r/* 3 */ «b»"},
		`a '\';' \u003B b`:                    {`«a '\';'»`, " «b»"},
		"a s'{b + ';'};'; c":                  {"«a s'{b + ';'};'»", " «c»"},
		"a (; b":                              {"«a (»", " «b»"},
		"a; b 'c; d":                          {"«a»", " «b 'c; d»"},
		"a; /* b; c":                          {"«a»", " «/* b; c»"},
		":begin\na\n:A;\n:commit":             {"‹:begin›", "\n«a\n:A»", "\n‹:commit›"},
		":param x => 1; a":                    {"‹:param x => 1›", " «a»"},
		":use db // 1\r\n// 2\r\na":           {"‹:use db›", "\r\n// 2\r\n«a»"},
		":param {\n a: [1,\n 2]\n}\nb":        {"‹:param {\n a: [1,\n 2]\n}›", "\n«b»"},
		"// 1\n:auto a\nb; :AUTO\nc":          {"// 1\n:auto «a\nb»", " :AUTO\n«c»"},
		"a;\n:auto // 1\nb":                   {"«a»", "\n:auto // 1\n«b»"},
	} {
		got := each(Split(script), func(p Piece) string {
			format := "%s«%s»"
			if p.Shell {
				format = "%s‹%s›"
			}
			return fmt.Sprintf(format, script[p.Lead:p.Start], script[p.Start:p.End])
		})
		if !slices.Equal(got, want) {
			t.Errorf("%q gives %q, want %q", script, got, want)
		}
	}
}

func TestTokens(t *testing.T) {
	kinds := []string{"word", "name", "string", "number", "parameter", "symbol", "comment"}
	// A token is shown as its kind and its source, and its text if that differs.
	for text, want := range map[string][]string{
		"é1.`a``b`":              {"word é1", "symbol .", "name `a``b` a`b"},
		"1..2.5e-3 .5 0x1e-1":    {"number 1", "symbol ..", "number 2.5e-3", "number .5", "number 0x1e", "symbol -", "number 1"},
		"$a $0 $`b` $(":          {"parameter $a a", "parameter $0 0", "parameter $`b` b", "symbol $", "symbol ("},
		"a$b LIMIT$n":            {"word a$b", "word LIMIT", "parameter $n n"},
		"<-<=<>😀\xff":            {"symbol <", "symbol -", "symbol <=", "symbol <>", "symbol 😀", "symbol \xff"},
		"// a\rb/* c */":         {"comment // a", "word b", "comment /* c */"},
		`'a\u0027\u0062 "\t\"`:   {`string 'a\u0027 a`, `word \u0062 b`, `string "\t\" ` + "\t\""},
		`// a\u000Ab '\u005C''`:  {"comment // a", "word b", `string '\u005C'' '`},
		"s'a{ {} }b'":            {"string s'a{ a", "symbol {", "symbol }", "string }b' b"},
		"a\u2003\u3000\u001Fb`c": {"word a", "word b", "name `c c"},
		`'a\`:                    {`string 'a\ a\`},
	} {
		got := each(Tokens(text), func(t Token) string {
			source := text[t.Start:t.End]
			if t.Text != source {
				source += " " + t.Text
			}
			return kinds[t.Kind] + " " + source
		})
		if !slices.Equal(got, want) {
			t.Errorf("%q gives %q, want %q", text, got, want)
		}
	}
}
