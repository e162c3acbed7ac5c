package reasoning_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/reasoning"
)

// must is for calls that the test is not about.
func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func parse(t testing.TB, text string) *gofd.File {
	t.Helper()
	file := gofd.Parse(text)
	for _, d := range file.Diagnostics {
		if d.Severity == gofd.Error {
			t.Fatalf("%s, in:\n%s", d.Message, text)
		}
	}
	return file
}

func reasoner(t testing.TB, lines ...string) *reasoning.Reasoner {
	t.Helper()
	return reasoning.New(parse(t, strings.Join(lines, "\n")).Dependencies())
}

func texts(parts []reasoning.Part) []string {
	var all []string
	for _, p := range parts {
		all = append(all, p.Dependency.String())
	}
	return all
}

func dependencies(parts []reasoning.Part) []gofd.Dependency {
	var all []gofd.Dependency
	for _, p := range parts {
		all = append(all, p.Dependency)
	}
	return all
}

func impliesAll(sigma, others []gofd.Dependency) bool {
	r := reasoning.New(sigma)
	for _, d := range others {
		if !must(r.Implies(d)) {
			return false
		}
	}
	return true
}

func equivalent(a, b []gofd.Dependency) bool { return impliesAll(a, b) && impliesAll(b, a) }

// blowUp returns two statements. The scope of the first, a long path,
// matches that of the second, a complete graph, in billions of ways.
func blowUp(label string) string {
	const nodes = 7
	var path, complete, refs []string
	for i := range 2 * nodes {
		path = append(path, fmt.Sprintf("(r%d:%s:k)", i, label))
		refs = append(refs, fmt.Sprintf("r%d.k", i))
	}
	for i := range nodes {
		complete = append(complete, fmt.Sprintf("(c%d:%s:k&v)", i, label))
		for j := range nodes {
			if i != j {
				complete = append(complete, fmt.Sprintf("(c%d)-->(c%d)", i, j))
			}
		}
	}
	return fmt.Sprintf("%s :: %s => r0\n%s :: c0.v => c1.v\n", strings.Join(path, "-->"), strings.Join(refs, ", "), strings.Join(complete, ", "))
}

// smallScopes is a schema as people write it: ten statements about each label,
// of which one is redundant, one is non-minimal and five are open.
func smallScopes(n int) string {
	const block = `(n:L#:id) :: n.id => n
(n:L#:zip&city) :: n.zip => n.city
(n:L#:city&country) :: n.city => n.country
(n:L#:zip&city&country) :: n.zip => n.country
(n:L#:zip&city&street) :: n.zip, n.city => n.street
(n:L#:id&name) :: n.name => n.id
(n:L#)-[e:T#:since]->() :: n => e.since
()-[e:T#:line&color]->() :: e.line => e.color
(a:L#)-[e:OWNER#]->(b) :: a => e
(p:L#)<-[:ON#]-(:Staff)-[:IN]->(d:Unit) :: p => d
`
	var b strings.Builder
	for i := range n / 10 {
		b.WriteString(strings.ReplaceAll(block, "#", fmt.Sprint(i)))
	}
	return b.String()
}
