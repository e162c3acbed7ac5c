package appcode_test

import (
	"testing"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/graph"
	"github.com/gofd-lang/gofd/internal/appcode"
	"github.com/gofd-lang/gofd/normalize"
	"github.com/gofd-lang/gofd/normalize/embedded"
	"github.com/gofd-lang/gofd/normalize/migration"
	"github.com/gofd-lang/gofd/normalize/rewrite"
)

const (
	areas  = "(o:Order:postcode&town) :: o.postcode => o.town AS Area VIA IN_AREA\n"
	prices = "()-[c:CONTAINS:sku&price]->() :: c.sku => c.price\n"
)

func rewriterOf(t testing.TB, schema string, o rewrite.Options) *rewrite.Rewriter {
	t.Helper()
	return rewriterOn(t, "testdata/shop.cypher", schema, o)
}

func rewriterOn(t testing.TB, graphFile, schema string, o rewrite.Options) *rewrite.Rewriter {
	t.Helper()
	g, err := graph.ReadFiles(graphFile)
	if err != nil {
		t.Fatal(err)
	}
	plan, err := normalize.Prepare(t.Context(), embedded.New(g), gofd.Parse(schema), normalize.Options{Assume: true})
	if err != nil {
		t.Fatal(err)
	}
	r, err := rewrite.New([]*migration.Migration{plan.Migration}, o)
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func scan(t testing.TB, path, text string, r *rewrite.Rewriter) []appcode.Query {
	t.Helper()
	queries, err := appcode.Scan(path, text, r)
	if err != nil {
		t.Fatal(err)
	}
	return queries
}
