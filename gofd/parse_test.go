package gofd_test

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"
	"unicode"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/testing/datasets"
)

func parseClean(t fataler, text string) *gofd.File {
	t.Helper()
	f := gofd.Parse(text)
	for _, d := range f.Diagnostics {
		if d.Severity == gofd.Error {
			t.Fatalf("%s at byte %d of %q", d.Message, d.Span.Start, text)
		}
	}
	return f
}

func textOf(f *gofd.File, span gofd.Span) string { return f.Text[span.Start:span.End] }

func TestMeaning(t *testing.T) {
	f := parseClean(t, "(a:A:x)<-[e:T:w]-(), (a:B&A:y&x)-->(`b c`) :: a.y, e => `b c`, e.w")
	want := []gofd.Dependency{{
		Scope: gofd.Scope{Objects: []gofd.Object{
			{Variable: "a", Labels: []string{"A", "B"}, Keys: []string{"x", "y"}},
			{Variable: "e", Edge: true, Labels: []string{"T"}, Keys: []string{"w"}, Source: 2, Target: 0},
			{},
			{Edge: true, Source: 0, Target: 4},
			{Variable: "b c"},
		}},
		Determinant: []gofd.Ref{{Object: 0, Key: "y"}, {Object: 1}},
		Dependents:  []gofd.Ref{{Object: 4}, {Object: 1, Key: "w"}},
	}}
	if diff := cmp.Diff(want, f.Dependencies()); diff != "" {
		t.Error(diff)
	}
}

func TestSpansCountBytes(t *testing.T) {
	f := parseClean(t, "\uFEFF/* 😀 */ é: (ü:`😀`:ß)<-[e]-() :: ü . ß ⇒ e via V as L; // end")
	s := f.Statements[0]
	node := s.Paths[0].Elements[0]
	var got []string
	for _, span := range []gofd.Span{
		f.Comments[0], s.Name.Span, s.Paths[0].Span, node.Span, node.Labels[0].Span, node.Keys[0].Span, s.Paths[0].Elements[1].Span,
		s.Determinant[0].Span, s.Dependents[0].Span, s.As.Span, s.Via.Span, s.Span, f.Comments[1],
	} {
		got = append(got, textOf(f, span))
	}
	want := []string{
		"/* 😀 */", "é", "(ü:`😀`:ß)<-[e]-()", "(ü:`😀`:ß)", "`😀`", "ß", "<-[e]-",
		"ü . ß", "e", "L", "V", "é: (ü:`😀`:ß)<-[e]-() :: ü . ß ⇒ e via V as L;", "// end",
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}

func TestNoWordIsReserved(t *testing.T) {
	for _, word := range strings.Fields("as VIA from into each split graph where require and type node edge group labels keys match id true null list not") {
		everywhere := "type w = INT\nnode w { w: w, x?: LIST<w> }\nedge w(w) -> (w 1)\nedge H (w: w, x: w)\ngroup G { w }\n" +
			"(w:w:w)-[e:w]->() WHERE w.w = 1 AND w = w REQUIRE w.w = w.w AND keys(w) = keys(e)"
		checkFormat(t, parseClean(t, strings.ReplaceAll(everywhere, "w", word)))
		text := strings.ReplaceAll("w: (w:w:w) :: w.w => w, w.w AS w VIA w", "w", word)
		f := parseClean(t, "(a) :: a => a\n"+text)
		if s := f.Statements[len(f.Statements)-1]; len(f.Statements) != 2 || s.Name.Text != word || s.As.Text != word || s.Via.Text != word {
			t.Errorf("%s: %+v", text, s)
		}
	}
}

func TestStatementBoundaries(t *testing.T) {
	for _, marked := range []string{
		"«(a) ::»\n«(b) :: b => b»",
		"«(a)\n  :: a\n  => a»\n«(b)»",
		"«(a)\n:: a\n=> a\nAS X»",
		"«(a)\n\n// c\nWHERE x»\n«where: (b)»",
		"«node A {\n  k: T\n}»\n«(b)»",
		"«node A\n{\n  k: T\n}»\n«type B\n= C\n| D»\n«(b)»",
		"«node A {\n  k:»\n«edge T (A) ->»\n«(b)\nREQUIRE b.k = ';'\nAND b.j = 1»",
		"  «(a)\n   (b)»\n  «(c)»\n«(d)\n (e)»",
		"\t«(a)»\n    «(b)\n\t\t(c)»",
		"«(a);» «(b);»;\n  «(c)»",
		"«(a)»\r«(b)\r (c)»\r\n«(d)»",
		"«(a:`x»\n«(b:'y»\n«(`;//`)» // `",
		"«(a)»\n/* c\n */ «(b)»",
		"\uFEFF«(a)\n\u00a0(b)»",
	} {
		f := gofd.Parse(unmark.Replace(marked))
		var spans []gofd.Span
		for _, d := range f.Declarations {
			spans = append(spans, d.Span)
		}
		for _, s := range f.Statements {
			spans = append(spans, s.Span)
		}
		got := f.Text
		for _, s := range slices.Backward(spans) {
			got = got[:s.Start] + "«" + textOf(f, s) + "»" + got[s.End:]
		}
		if got != marked {
			t.Errorf("got  %q\nwant %q", got, marked)
		}
	}
}

func TestHalfTypedStatementHarmsNoOther(t *testing.T) {
	for _, typed := range append(strings.Split(everyForm, "\n"), "key: (a:`A B`:x&y)<-[e:T]-(), (c) :: a.x => a.y, e AS L", "node A {\n  k: DATE,\n  j?: INT\n}") {
		for n := range len(typed) {
			f := gofd.Parse("(p) :: p => p\n" + typed[:n] + "\n(q) :: q => nobody\n")
			last := f.Diagnostics[len(f.Diagnostics)-1]
			syntax := slices.DeleteFunc(slices.Clone(f.Diagnostics), func(d gofd.Diagnostic) bool { return d.Code != "syntax" })
			if f.Statements[0].Dependency == nil || textOf(f, last.Span) != "nobody" || len(syntax) > 1 {
				t.Errorf("after %q: %+v", typed[:n], f.Diagnostics)
			}
			if len(syntax) > 0 && strings.Contains(syntax[0].Message, "bug") {
				t.Errorf("after %q: %s", typed[:n], syntax[0].Message)
			}
		}
	}
}

func TestBrokenStatementKeepsWhatCameBefore(t *testing.T) {
	s := gofd.Parse("k: (a:A:x)-[e]->(b) :: a.x => b.").Statements[0]
	if s.Dependency != nil || s.Name.Text != "k" || s.Paths[0].Elements[2].Object != 2 || s.Dependents[0].Variable.Text != "b" {
		t.Errorf("%+v", s)
	}
}

func TestGraphLine(t *testing.T) {
	for literal, want := range map[string]string{
		`"data/g.jsonl"`: "data/g.jsonl", `'it\'s'`: "it's", `"C:\\g\u00e9"`: `C:\gé`, `"a//b;c"`: "a//b;c",
	} {
		f := parseClean(t, "GRAPH "+literal+";")
		if f.Graph.Path.Text != want || textOf(f, f.Graph.Path.Span) != literal || len(f.Statements) > 0 {
			t.Errorf("%s: got %+v", literal, f.Graph)
		}
	}
}

func TestIgnores(t *testing.T) {
	f := parseClean(t, `// gofd:ignore one a  reason
// other

a: (x) :: x => x //gofd:ignore two
b: (x) // gofd:ignore three: why
  :: x => x
// gofd:ignore
// gofd:ignored no
/* gofd:ignore block too */
c: (x) :: x => x; d: (x) :: x => x // gofd:ignore four
// gofd:ignore five
graph "g"
// gofd:ignore six`)
	var got []string
	for _, ignore := range f.Ignores {
		owner := "-"
		if ignore.Statement != nil {
			owner = ignore.Statement.Name.Text
		}
		got = append(got, fmt.Sprintf("%s|%s|%s", owner, textOf(f, ignore.Code.Span), ignore.Reason))
	}
	if diff := cmp.Diff([]string{"a|one|a  reason", "a|two|", "b|three|why", "c||", "c|block|too", "d|four|", "-|five|", "-|six|"}, got); diff != "" {
		t.Error(diff)
	}
}

func TestPosition(t *testing.T) {
	const text = "\uFEFFa😀b\r\nc\rd\n\re\n"
	for _, f := range []*gofd.File{gofd.Parse(text), {Text: text}} {
		for offset, want := range map[int][2]int{
			-1: {1, 1}, 0: {1, 1}, 3: {1, 1}, 8: {1, 3}, 11: {2, 1}, 13: {3, 1}, 15: {4, 1}, 16: {5, 1}, 18: {6, 1}, 99: {6, 1},
		} {
			if line, column := f.Position(offset); [2]int{line, column} != want {
				t.Errorf("Position(%d) = %d:%d, want %v", offset, line, column, want)
			}
		}
	}
}

func TestPositionOnLongLines(t *testing.T) {
	const runes = 3000
	long := "//" + strings.Repeat("é", runes) + "\n"
	f := gofd.Parse(long + long)
	for line := range 2 {
		for i := range runes {
			if l, column := f.Position(line*len(long) + 2 + 2*i); l != line+1 || column != i+3 {
				t.Fatalf("got %d:%d, want %d:%d", l, column, line+1, i+3)
			}
		}
	}
}

func TestArgumentErrors(t *testing.T) {
	scope := func(text string) error { _, err := gofd.ParseScope(text); return err }
	dependency := func(text string) error { _, err := gofd.ParseDependency(text); return err }
	for want, err := range map[string]error{
		"column 1: expected a node such as (x:Label)":                 scope(""),
		"column 5: expected the end of the scope, found '::'":         scope("(a) :: a => a"),
		"column 1: expected a scope such as (x:Label:key)":            dependency(""),
		"line 2, column 6: the arrow of a dependency is written =>":   dependency("(a)\n:: a -> a"),
		"column 15: this comment is never closed; end it with */":     dependency("(a) :: a => a /*"),
		"column 13: the scope has no variable b; did you mean a?":     dependency("(a) :: a => b"),
		"expected a dependency, found a declaration":                  dependency("node A"),
		"column 24: expected AND or the end of the scope, found '::'": scope("(a::k) WHERE a.k = 'x' :: a => a"),
		"expected a dependency, found a graph line":                   dependency("graph 'g'"),
		"column 16: expected the end of the statement, found 'more'":  dependency("(a) :: a => a; more"),
	} {
		if err == nil || err.Error() != want {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

// The grammar and QuoteName each have their own Unicode tables.
func TestQuoteNameAgreesWithTheGrammar(t *testing.T) {
	for r := rune(0); r <= unicode.MaxRune; r++ {
		if r == '\n' || r == '\r' || r > 0x3400 && !unicode.In(r, unicode.M, unicode.N, unicode.Pc) && r%997 != 0 {
			continue
		}
		for _, name := range []string{string(r), "a" + string(r)} {
			scope, err := gofd.ParseScope("(" + gofd.QuoteName(name) + ")")
			if err != nil || scope.Objects[0].Variable != name {
				t.Fatalf("%+q: %v", name, err)
			}
		}
	}
}

var sameFile = cmp.Options{cmpopts.IgnoreUnexported(gofd.File{}), cmpopts.EquateEmpty()}

func TestCacheIsSafeToShare(t *testing.T) {
	var all strings.Builder
	for _, c := range faults {
		if !strings.Contains(c.says, "never closed") {
			all.WriteString(unmark.Replace(c.text) + "\n")
		}
	}
	var cache gofd.Cache
	var group sync.WaitGroup
	for i := range 8 {
		group.Go(func() {
			text := strings.Repeat("\n", i) + all.String()
			earlier := cache.Parse(text)
			cache.Parse(" " + text + text)
			if diff := cmp.Diff(gofd.Parse(text), earlier, sameFile); diff != "" {
				t.Error(diff)
			}
		})
	}
	group.Wait()
}

func TestCacheReusesAndForgets(t *testing.T) {
	const text = "(a) :: a => a\n"
	var cache gofd.Cache
	first := cache.Parse(text).Statements[0]
	if cache.Parse(text + "(b").Statements[0] != first {
		t.Error("an unchanged statement was parsed again")
	}
	cache.Parse(generated("(a:A%d) :: a => a\n", 200))
	cache.Parse("")
	if cache.Parse(text).Statements[0] == first {
		t.Error("a deleted statement was never dropped")
	}
}

func TestPublishedSchemas(t *testing.T) {
	paths, err := filepath.Glob(filepath.Join(datasets.Dir(t), "*", "*.gofd"))
	if err != nil || len(paths) == 0 {
		t.Fatalf("no schemas: %v", err)
	}
	for _, path := range paths {
		data, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		f := gofd.Parse(string(data))
		if lines := strings.Count(f.Text, "=>"); len(f.Diagnostics) > 0 || len(f.Dependencies()) != lines {
			t.Errorf("%s: %d of %d dependencies; %+v", path, len(f.Dependencies()), lines, f.Diagnostics)
		}
		checkFormat(t, f)
	}
}
