package reasoning_test

import (
	"slices"
	"testing"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/reasoning"
)

func TestUntransformed(t *testing.T) {
	const across = "(c:C)-[:P]->(o:O:city) :: c => o.city"
	for schema, repeats := range map[string]bool{
		"()-[e:T:k]->(p:P:id) :: e.k => p.id\n(p:P:id) :: p.id => p": true,
		"()-[e:T:k]->(p:P:id) :: e.k => p.id":                        false,
		across:                                                       true,
		across + "\n(c:C)-[e:P]->(:O) :: c => e":                     false,
		"(a::x)-[e::x]->(b::y) :: a.x, e.x => b.y":                   true,
		"(a:A:x) :: => a.x":                                          true,
		"()-[e::x]->() :: e.x => type(e)":                            true,
		"(a::x) :: labels(a) => a.x":                                 true,
		"(o)<-[:OF]-(l)-[:BY]->(c) :: o => c":                        true,
		"(a)-[:IN]->(b::name) :: a, b.name => b":                     false,
		"(a)-[e]->() :: a, type(e) => e":                             false,
		"(a:A:x&y) :: a.x => a.y":                                    false,
		"(a:A) REQUIRE a.x = 1":                                      true,
		"(a:A)-[e:T]->() REQUIRE a.x = e.x":                          true,
		"(a:A) REQUIRE a.x = a.x":                                    false,
		"(a:A:k), (b:B:k) WHERE a.k = b.k REQUIRE a = b":             false,
	} {
		file := gofd.Parse(schema)
		verdict, err := reasoning.ForFile(file).NormalForm()
		if err != nil || len(file.Diagnostics) > 0 || len(verdict.Untransformed) > 0 != repeats {
			t.Errorf("%s: got %+v, %v, %v", schema, verdict, err, file.Diagnostics)
		}
		found, err := reasoning.Check(t.Context(), file)
		noted := slices.ContainsFunc(found, func(d gofd.Diagnostic) bool { return d.Code == "untransformed" && d.Severity == gofd.Info })
		if err != nil || noted != (repeats && len(file.Statements[0].Require) == 0) {
			t.Errorf("%s: got %+v, %v", schema, found, err)
		}
	}
}
