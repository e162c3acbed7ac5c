package reasoning_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/reasoning"
	"github.com/gofd-lang/gofd/reasoning/internal/random"
)

// requireFixable checks that all fixes leave a schema equivalent and clean, with its comments.
func requireFixable(t *testing.T, text string) {
	t.Helper()
	fixed, fixes, err := reasoning.FixAll(t.Context(), text)
	if err != nil || (fixes == 0) != (fixed == text) {
		t.Fatalf("got %d fixes, %v, for\n%s", fixes, err, text)
	}
	before, after := parse(t, text), parse(t, fixed)
	if !equivalent(before.Dependencies(), after.Dependencies()) || len(before.Comments) != len(after.Comments) {
		t.Fatalf("%s\nbecame\n%s", text, fixed)
	}
	for _, d := range must(reasoning.Check(t.Context(), after)) {
		if d.Severity != gofd.Info {
			t.Fatalf("%s is left in\n%s", d.Code, fixed)
		}
	}
	parts := 0
	for _, d := range after.Dependencies() {
		parts += len(d.Dependents)
	}
	if cover := must(reasoning.New(after.Dependencies()).MinimalCover()); len(cover) != parts {
		t.Fatalf("the cover has %d parts, for\n%s", len(cover), fixed)
	}
}

func TestFixAllIsEquivalentAndClean(t *testing.T) {
	layouts := []*strings.Replacer{
		strings.NewReplacer(),
		strings.NewReplacer("\n", " // why\r\n"),
		strings.NewReplacer("\n", "; ", ", ", " /* and */ , "),
		strings.NewReplacer(" :: ", "\n  :: ", ", ", ", // next\n    "),
		strings.NewReplacer("\n", ";\n\n"),
	}
	for seed := range 2000 {
		requireFixable(t, layouts[seed%len(layouts)].Replace(random.Text(random.New(seed).Schema())))
	}
}

func TestFixesAreSafeAloneAndTogether(t *testing.T) {
	seen := map[string]int{}
	for seed := range 500 {
		sigma := random.New(seed).Schema()
		file, choices := parse(t, random.Text(sigma)), rand.New(rand.NewPCG(uint64(seed), 1))
		var some []gofd.Edit
		for _, d := range must(reasoning.Check(t.Context(), file)) {
			if len(d.Fixes) == 0 {
				continue
			}
			seen[d.Code]++
			trials := [][]gofd.Edit{d.Fixes[0].Edits}
			more := slices.Concat(some, d.Fixes[0].Edits)
			if _, overlap := gofd.ApplyEdits(file.Text, more); overlap == nil && choices.IntN(4) > 0 {
				some, trials = more, append(trials, more)
			}
			for _, edits := range trials {
				if fixed := must(gofd.ApplyEdits(file.Text, edits)); !equivalent(sigma, parse(t, fixed).Dependencies()) {
					t.Fatalf("seed %d: with %s,\n%sbecame\n%s", seed, d.Code, file.Text, fixed)
				}
			}
		}
	}
	if len(seen) != 5 {
		t.Errorf("some fix was never tried: %v", seen)
	}
}

// requireProofs checks that each finding points at the statements that its notes
// cite, and that those suffice. The file has a statement to a line.
func requireProofs(t *testing.T, file *gofd.File, found []gofd.Diagnostic) {
	t.Helper()
	at := func(span gofd.Span) *gofd.Statement {
		return file.Statements[slices.IndexFunc(file.Statements, func(s *gofd.Statement) bool { return s.Span.End >= span.End })]
	}
	for _, d := range found {
		if !slices.Contains([]string{"redundant", "redundant-dependent", "non-minimal"}, d.Code) {
			continue
		}
		own, notes := at(d.Span), strings.Join(d.Notes, "\n")
		phi, used := *own.Dependency, []gofd.Dependency(nil)
		for _, s := range file.Statements {
			cited := strings.Contains(strings.ReplaceAll(notes, ",", ")"), fmt.Sprintf("line %d)", lineOf(file, s.Span)))
			related := slices.ContainsFunc(d.Related, func(r gofd.Related) bool { return r.Span == s.Span })
			if related != (cited && s != own) {
				t.Fatalf("line %d is cited or related, but not both:\n%s\n%s", lineOf(file, s.Span), file.Text, describe(file, []gofd.Diagnostic{d}))
			}
			if related {
				used = append(used, *s.Dependency)
			}
		}
		isPlace := func(r gofd.Reference) bool { return r.Span == d.Span }
		if j := slices.IndexFunc(own.Dependents, isPlace); j >= 0 {
			rest := phi
			rest.Dependents, phi.Dependents = slices.Concat(phi.Dependents[:j], phi.Dependents[j+1:]), phi.Dependents[j:j+1]
			used = append(used, rest)
		} else if j := slices.IndexFunc(own.Determinant, isPlace); j >= 0 {
			used, phi.Determinant = append(used, phi), slices.Concat(phi.Determinant[:j], phi.Determinant[j+1:])
		}
		if len(d.Notes) == 0 || !must(reasoning.New(used).Implies(phi)) {
			t.Fatalf("the related statements do not suffice:\n%s\n%s", file.Text, describe(file, []gofd.Diagnostic{d}))
		}
	}
}

func TestCacheAgreesWithCheck(t *testing.T) {
	places := func(found []gofd.Diagnostic) (all []string) {
		for _, d := range found {
			all = append(all, fmt.Sprint(d.Code, d.Span, d.Fixes))
		}
		return all
	}
	for seed := range 100 {
		source, choices := random.New(seed), rand.New(rand.NewPCG(uint64(seed), 1))
		var parsed gofd.Cache
		var cache reasoning.Cache
		var lines []string
		for range 40 {
			at := choices.IntN(len(lines) + 1)
			switch edit := choices.IntN(10); {
			case edit < 2 && at < len(lines):
				lines = slices.Delete(lines, at, at+1)
			case edit < 5:
				extra := []string{"", "(x:", "// gofd:ignore redundant", "// gofd:ignore non-minimal", "// gofd:ignore redundant-dependent"}
				lines = slices.Insert(lines, at, extra[choices.IntN(len(extra))])
			default:
				lines = slices.Insert(lines, at, source.Schema()[0].String())
			}
			file := parsed.Parse(strings.Join(lines, "\n"))
			if left := choices.IntN(100); left < 20 {
				_, _ = cache.Check(doneAfter{t.Context(), &left}, file) // a check that may be cut short must leave no trace
				continue
			}
			got, want := must(cache.Check(t.Context(), file)), must(reasoning.Check(t.Context(), file))
			if !slices.Equal(places(got), places(want)) {
				t.Fatalf("seed %d:\n%s\ngot\n%swant\n%s", seed, file.Text, describe(file, got), describe(file, want))
			}
			requireProofs(t, file, got)
		}
	}
}

func TestFixAllKeepsWhatTheAuthorMeantToKeep(t *testing.T) {
	const twin = "(a:A:x&y) :: a.x => a.y"
	for _, second := range []string{
		"// gofd:ignore redundnt a slip\n" + twin,
		"// gofd:ignore\n" + twin,
		twin + " AS Chosen",
		"(b:Book:Rare {isbn, title}) :: b.title => b.isbn",
		"(a:A:x&y&z) :: a.x => a.y /* gofd:ignore redundant in a block */",
	} {
		text := twin + "\n" + second + "\n"
		if fixed, _, err := reasoning.FixAll(t.Context(), text); fixed != text || err != nil {
			t.Errorf("%s\nbecame (%v):\n%s", text, err, fixed)
		}
	}
}
