package gofd_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/gofd-lang/gofd/gofd"
)

const everyClause = `(l:L:a&b) :: l.a => l.b AS A VIA <-T; (l:L:b&c) :: l.b => l.c from A INTO (:B:k) via U
(c)-[e:T:k]->(o::m) :: c => e.k, o.m INTO (c)
(p::k&l) :: p.k, p.l INTO (:L:m&n)
(p::k) :: EACH p.k
(p::k) :: EACH split(p.k, ";") AS E`

func TestClausesInTheTree(t *testing.T) {
	f := parseClean(t, everyClause)
	parent, child, onto, split := f.Statements[0], f.Statements[1], f.Statements[2], f.Statements[5]
	if parent.Shapes() || !parent.Reversed || f.Parent(parent) != nil || f.Parent(child) != parent || child.Reversed {
		t.Errorf("the chain is %+v and %+v", parent, child)
	}
	if byHand := (&gofd.File{Statements: f.Statements}); byHand.Parent(child) != parent {
		t.Error("a file that is not from the parser has no parents")
	}
	if i := slices.IndexFunc(f.Statements[1:], func(s *gofd.Statement) bool { return !s.Shapes() }); i >= 0 {
		t.Errorf("%s does not shape", f.Statements[i+1])
	}
	if got := onto.Dependency.Scope.Objects[onto.Into.Object].Variable; got != "c" || textOf(f, onto.Into.Span) != "INTO (c)" {
		t.Errorf("%q is about %s", textOf(f, onto.Into.Span), got)
	}
	if split.Each.Separator != ";" || textOf(f, split.Each.Span) != `EACH split(p.k, ";")` || split.Dependency.String() != "(p::k) :: p.k" {
		t.Errorf("got %+v of %s", split.Each, split.Dependency)
	}
}

func TestAFaultRunsDownAChain(t *testing.T) {
	var cache gofd.Cache
	const rest = "(a::l) :: a.l AS B FROM A\n(a::m) :: a.m AS C FROM B\n(a::n) :: a.n FROM C\n"
	for _, c := range []struct {
		first string
		says  []string
	}{
		{"(a::k) :: a.k AS A FROM B", []string{"leads back", "leads back", "has an error", "has an error"}},
		{"(a::k) :: a.k AS A", nil},
		{"(a::k) :: a.x AS A", []string{"does not list", "has an error", "has an error", "has an error"}},
		{"(a::k) :: a.k INTO (:A)", nil},
	} {
		f := cache.Parse(c.first + "\n" + rest)
		says := func(d gofd.Diagnostic, text string) bool { return strings.Contains(d.Message, text) }
		if !slices.EqualFunc(f.Diagnostics, c.says, says) || len(f.Dependencies()) != 4-len(c.says) {
			t.Errorf("%s: %d dependencies, and %+v", c.first, len(f.Dependencies()), f.Diagnostics)
		}
	}
}

func TestClausesAreFormatted(t *testing.T) {
	long := strings.Repeat("x", 45)
	for text, want := range map[string]string{
		"(a::k)::a.k from P via<- T into( :L:m )":          "(a::k) :: a.k INTO (:L:m) VIA <-T FROM P\n",
		"(a::k)::each SPLIT ( a.k /* ',' */ , \"'\" )as E": "(a::k) :: EACH split(a.k, \"'\") /* ',' */ AS E\n",
		"(a::k) :: a.k // why\nINTO (:L)":                  "(a::k)\n  :: a.k // why\n  INTO (:L)\n",
		fmt.Sprintf("(a::k) :: EACH a.k AS A%s VIA B%[1]s FROM C", long): fmt.Sprintf(
			"(a::k)\n  :: EACH a.k\n  AS A%s\n  VIA B%[1]s FROM C\n", long),
	} {
		if got := checkFormat(t, gofd.Parse(text)); got != want {
			t.Errorf("%s became\n%s", text, got)
		}
	}
}

func TestIntoNamesWhatIsDeclared(t *testing.T) {
	for clause, want := range map[string]string{
		"INTO (:Country:code)": "",
		"AS Land":              "",
		"INTO (:Contry:code)":  "Contry: no node Contry is declared",
		"INTO (:Country:cod)":  "cod: Country declares no property cod",
		"INTO (:Country)":      "Country: Country declares no property country to find it by",
	} {
		f, got := gofd.Parse("node Port\nnode Country { code: STRING }\n(p:Port:country) :: p.country "+clause), ""
		for _, d := range f.Diagnostics {
			got += textOf(f, d.Span) + ": " + d.Message
		}
		if got != want {
			t.Errorf("%s gives %q", clause, got)
		}
	}
}
