package gofd_test

import (
	"reflect"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"

	"github.com/gofd-lang/gofd/gofd"
)

func addSeeds(f *testing.F) {
	for _, c := range faults {
		f.Add(unmark.Replace(c.text))
	}
	f.Add("graph 'g'; // gofd:ignore a b\r\nk: (a:A&B:x&`y``z`)<-[e:T:w]-()/* c */,(b)-->(a) // d\n  :: a.x, e => b, e.w AS L VIA V;;")
	f.Add(everyForm)
	f.Add(everyClause)
}

func FuzzParse(f *testing.F) {
	addSeeds(f)
	f.Fuzz(func(t *testing.T, text string) { checkParse(t, text) })
}

func checkParse(t rapid.TB, text string) {
	t.Helper()
	file := gofd.Parse(text)
	checkSpans(t, reflect.ValueOf(file), len(text))
	for _, d := range file.Diagnostics {
		if strings.Contains(d.Message, "which is a bug in gofd") {
			t.Fatal(d.Message)
		}
		for _, fix := range d.Fixes {
			if apply(t, text, fix.Edits) == text {
				t.Errorf("%q changes nothing", fix.Title)
			}
		}
	}
	for _, s := range file.Statements {
		if s.Dependency == nil && len(file.Diagnostics) == 0 {
			t.Errorf("%q has no meaning and no error", textOf(file, s.Span))
		}
	}
	var cache gofd.Cache
	cache.Parse("\n" + text)
	if !reflect.DeepEqual(file, cache.Parse(text)) {
		t.Error("the cache gives another file")
	}
	for _, s := range file.Statements {
		if s.Dependency == nil {
			continue
		}
		if again := gofd.Parse(s.String()).Statements[0]; s.From.Text == "" && again.String() != s.String() {
			t.Errorf("%s parses back as %s", s, again)
		}
		if parent := file.Parent(s); s.From.Text != "" && (parent == nil || parent.Dependency == nil) {
			t.Errorf("%s has no parent and no error", s)
		}
	}
	for _, d := range file.Dependencies() {
		if len(d.Dependents)+len(d.Require) == 0 {
			continue // without its clauses it is half a statement
		}
		if again, err := gofd.ParseDependency(d.String()); err != nil || again.String() != d.String() || !cmp.Equal(d, again, unnamed) {
			t.Errorf("%s parses back as %s, %v", d, again, err)
		}
	}
	if again := gofd.Parse(file.Types.String()); len(file.Diagnostics) == 0 && again.Types.String() != file.Types.String() {
		t.Errorf("%s parses back as %s", file.Types, again.Types)
	}
	if _, err := gofd.ParseScope(text); err != nil && strings.Contains(err.Error(), "which is a bug in gofd") {
		t.Error(err)
	}
}

// Certain fixes are applied unasked, over and over, so they must come to an end and keep every comment.
func FuzzCertainFixes(f *testing.F) {
	addSeeds(f)
	f.Fuzz(func(t *testing.T, text string) { checkCertainFixes(t, text) })
}

func checkCertainFixes(t rapid.TB, text string) {
	t.Helper()
	file := gofd.Parse(text)
	comments := len(file.Comments)
	for range len(text) + 1 {
		var edits []gofd.Edit
		for _, d := range file.Diagnostics {
			if len(d.Fixes) > 0 && !d.Fixes[0].Guess {
				edits = append(edits, d.Fixes[0].Edits...)
			}
		}
		if edits == nil {
			return
		}
		if file = gofd.Parse(apply(t, file.Text, edits)); len(file.Comments) != comments {
			t.Fatalf("comments changed in %q", file.Text)
		}
	}
	t.Errorf("there is still something to fix in %q", file.Text)
}

func checkSpans(t rapid.TB, v reflect.Value, size int) {
	t.Helper()
	switch {
	case v.Type() == reflect.TypeFor[gofd.Span]():
		if start, end := v.Field(0).Int(), v.Field(1).Int(); start < 0 || end < start || end > int64(size) {
			t.Fatalf("span %d to %d in %d bytes", start, end, size)
		}
	case v.Kind() == reflect.Pointer && !v.IsNil():
		checkSpans(t, v.Elem(), size)
	case v.Kind() == reflect.Slice:
		for i := range v.Len() {
			checkSpans(t, v.Index(i), size)
		}
	case v.Kind() == reflect.Struct:
		for i := range v.NumField() {
			checkSpans(t, v.Field(i), size)
		}
	}
}

func FuzzFormat(f *testing.F) {
	addSeeds(f)
	f.Fuzz(func(t *testing.T, text string) { checkFormatOrRefusal(t, text) })
}

func checkFormatOrRefusal(t rapid.TB, text string) {
	t.Helper()
	file := gofd.Parse(text)
	if !slices.ContainsFunc(file.Diagnostics, func(d gofd.Diagnostic) bool { return d.Code == "syntax" || d.Code == "too-large" }) {
		checkFormat(t, file)
	} else if got, err := gofd.Format(text); got != text || err == nil {
		t.Errorf("a text with errors became %q, %v", got, err)
	}
}

// Changing whole tokens reaches the parser's corners sooner than changing bytes does.
func TestMutatedTokens(t *testing.T) {
	token := regexp.MustCompile(`\w+|\s+|::|=>|->|\.\.|.`)
	seeds, words := strings.Split(everyForm+"\n"+everyClause, "\n"), []string{"/* c */", "// c\n ", "\n", "\n  ", ";"}
	for _, c := range faults {
		seeds = append(seeds, unmark.Replace(c.text))
		words = append(words, token.FindAllString(unmark.Replace(c.text), -1)...)
	}
	slices.Sort(words)
	word := rapid.SampledFrom(append(slices.Compact(words), slices.Repeat([]string{"/* c */", "// c\n "}, 15)...))
	rapid.Check(t, func(t *rapid.T) {
		tokens := token.FindAllString(oneOf(t, seeds...), -1)
		for range rapid.IntRange(1, 3).Draw(t, "changes") {
			i := rapid.IntRange(0, len(tokens)-1).Draw(t, "place")
			tokens[i] = oneOf(t, "", word.Draw(t, "word"), tokens[i]+word.Draw(t, "word"))
			text := strings.Join(tokens, "")
			checkParse(t, text)
			checkCertainFixes(t, text)
			checkFormatOrRefusal(t, text)
		}
	})
}
