package findings_test

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/gofd-lang/gofd/docs/findings"
	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/graph"
	"github.com/gofd-lang/gofd/internal/appcode"
	"github.com/gofd-lang/gofd/internal/codes"
	"github.com/gofd-lang/gofd/normalize"
	"github.com/gofd-lang/gofd/normalize/embedded"
	"github.com/gofd-lang/gofd/normalize/migration"
	"github.com/gofd-lang/gofd/normalize/rewrite"
)

var query = regexp.MustCompile("(?s)```(cypher|python)\n(.*?)```")

func isOfQueries(code string) bool {
	page, _ := findings.Page(code)
	return strings.Contains(page, "[`gofd rewrite`](../queries.md) reports it.")
}

// rewriterOf makes a schema's migration on a small shop, and so with assumptions.
func rewriterOf(t *testing.T, schema string) *rewrite.Rewriter {
	t.Helper()
	g, err := graph.ReadFiles("testdata/shop.cypher")
	if err != nil {
		t.Fatal(err)
	}
	plan, err := normalize.Prepare(t.Context(), embedded.New(g), gofd.Parse(schema), normalize.Options{Assume: true})
	if err != nil {
		t.Fatal(err)
	}
	r, err := rewrite.New([]*migration.Migration{plan.Migration}, rewrite.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return r
}

// After the migration of a page's schema, its first query has the finding, and its second shows the remedy.
func TestQueryExamples(t *testing.T) {
	for _, code := range findings.Codes() {
		if !isOfQueries(code) {
			continue
		}
		t.Run(code, func(t *testing.T) {
			page, _ := findings.Page(code)
			schema, queries := example.FindStringSubmatch(page), query.FindAllStringSubmatch(page, -1)
			if schema == nil || len(queries) != 2 {
				t.Fatal("the page needs a schema and two queries")
			}
			r := rewriterOf(t, schema[1])
			scan := func(fence []string) []appcode.Query {
				found, err := appcode.Scan(map[string]string{"cypher": "a.cypher", "python": "a.py"}[fence[1]], fence[2], r)
				if err != nil {
					t.Fatal(err)
				}
				return found
			}
			faulty, remedy := scan(queries[0])[0], scan(queries[1])
			if slices.ContainsFunc(remedy, func(q appcode.Query) bool { return q.Verdict == rewrite.Review }) {
				t.Errorf("the remedy gives %+v", remedy)
			}
			found := slices.ContainsFunc(faulty.Reasons, func(r rewrite.Reason) bool { return r.Code == code })
			if code == codes.OldShape {
				found = faulty.Rewritten == remedy[0].Text
			}
			if !found {
				t.Errorf("the example gives %+v", faulty)
			}
		})
	}
}
