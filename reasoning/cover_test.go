package reasoning_test

import (
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/reasoning"
	"github.com/gofd-lang/gofd/reasoning/internal/random"
)

func TestMinimalCover(t *testing.T) {
	cover := must(reasoner(t,
		"(x::a&b&c) :: x.a => x.b, x.c, x.a",
		"(y::c&b&a) :: y.a => y.b",
		"(x::a&b&d) :: x.a, x.b => x.d",
		"(x::a&b) :: x.a => x.b",
		"(x::e&f) :: x.e => x.f",
		"(y::f&e) :: y.e => y.f",
	).MinimalCover())
	want := []string{"(x::a&b&c) :: x.a => x.c", "(x::a&b&d) :: x.a => x.d", "(x::a&b) :: x.a => x.b", "(x::e&f) :: x.e => x.f"}
	if diff := cmp.Diff(want, texts(cover)); diff != "" {
		t.Error(diff)
	}
}

func TestScopedCover(t *testing.T) {
	r := reasoner(t, "(x:A:a&b&c) :: x.a => x.b", "(x:A:a&b&d) :: x.a => x.b, x.d", "(x:B:a&b) :: x.b => x.a")
	for scope, want := range map[string]string{
		"(n:A:a&b&c&d)":             "(n:A:a&b&c&d) :: n.a => n.b\n(n:A:a&b&c&d) :: n.a => n.d\n",
		"(s:B:a&b)-->(t:B:a&b)":     "(s:B:a&b)-->(t:B:a&b) :: s.b => s.a\n(s:B:a&b)-->(t:B:a&b) :: t.b => t.a\n",
		"(:A:a&b&d)<-[:T]-(:A:a&b)": "(a:A:a&b&d)<-[:T]-(:A:a&b) :: a.a => a.b, a.d\n",
		"(n:A:a&b)":                 "",
	} {
		if got := random.Text(reasoning.Merge(must(r.ScopedCover(must(gofd.ParseScope(scope)))))); got != want {
			t.Errorf("%s: got\n%swant\n%s", scope, got, want)
		}
	}
}

func requireMinimal(t *testing.T, seed int, cover []gofd.Dependency) {
	t.Helper()
	r := reasoning.New(cover)
	for i, d := range cover {
		if must(reasoning.New(slices.Concat(cover[:i], cover[i+1:])).Implies(d)) {
			t.Fatalf("seed %d: %s follows from the rest of\n%s", seed, d, random.Text(cover))
		}
		for j := range d.Determinant {
			smaller := d
			if smaller.Determinant = slices.Concat(d.Determinant[:j], d.Determinant[j+1:]); must(r.Implies(smaller)) {
				t.Fatalf("seed %d: %s can shrink in\n%s", seed, d, random.Text(cover))
			}
		}
	}
}

func TestCoversAreEquivalentAndMinimal(t *testing.T) {
	for seed := range 2000 {
		source := random.New(seed)
		sigma, q := source.Schema(), source.Question().Scope
		r := reasoning.New(sigma)

		cover := must(r.MinimalCover())
		requireMinimal(t, seed, dependencies(cover))
		if !equivalent(sigma, reasoning.Merge(cover)) {
			t.Fatalf("seed %d: the cover of\n%sis\n%s", seed, random.Text(sigma), random.Text(reasoning.Merge(cover)))
		}

		var restricted []gofd.Dependency
		for _, d := range sigma {
			for image := range d.Scope.Mappings(q) {
				mapped := func(refs []gofd.Ref) (to []gofd.Ref) {
					for _, ref := range refs {
						to = append(to, gofd.Ref{Object: image[ref.Object], Key: ref.Key})
					}
					return to
				}
				restricted = append(restricted, gofd.Dependency{Scope: q, Determinant: mapped(d.Determinant), Dependents: mapped(d.Dependents)})
			}
		}
		scoped := dependencies(must(r.ScopedCover(q)))
		requireMinimal(t, seed, scoped)
		if !equivalent(restricted, scoped) {
			t.Fatalf("seed %d: the cover for %s of\n%sis\n%s", seed, q, random.Text(sigma), random.Text(scoped))
		}
	}
}
