package rewrite_test

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/testing/graphtest"
	"github.com/gofd-lang/gofd/internal/testing/neo4jtest"
	"github.com/gofd-lang/gofd/normalize"
	"github.com/gofd-lang/gofd/normalize/embedded"
	"github.com/gofd-lang/gofd/normalize/migration"
)

var elementID = regexp.MustCompile(`elementId\((\w+)\) = \$\w+`)

// The plan's own Cypher, for the last step of each kind of schema: it reads something, each write changes the graph, and undo takes that.
func TestThePlansCypherWorks(t *testing.T) {
	db, w := connect(t, neo4jtest.Get(t)), newWorld(t, 0)
	for _, e := range w.graph.Edges {
		e.Properties.Set("q", int64(1))
	}
	values := map[string]any{
		"k": 1, "v": "new", "c": 1, "cv": "new", "u": "new", "x": 10, "y": "y0", "name": "new", "z": "new", "zz": "new",
		"code": 22, "tv": "new", "tags": []any{"g0", "new"}, "list": []any{1, 9}, "text": []any{"p1", "new"}, "new": "other",
	}
	for _, schema := range slices.Concat(families...) {
		plan := must(normalize.Prepare(t.Context(), embedded.New(w.graph.Clone()), gofd.Parse(schema), normalize.Options{}))(t)
		before := must(migrated(t, w.graph, []*migration.Migration{plan.Migration}, 0))(t)
		db.put(before)
		queries := plan.Steps[len(plan.Steps)-1].Queries
		if len(queries) != 4 {
			t.Fatalf("%s has the queries %q", schema, queries)
		}
		for i, text := range queries {
			// Any one match stands in for the id that an application would have.
			got := db.try(elementID.ReplaceAllString(text, "($1.id IN [1, 10, 21] OR $1.q = 1) WITH * LIMIT 1"), changing(values, i == 2, schema), true)
			switch {
			case got.err != nil:
				t.Errorf("%s\n%v", text, got.err)
			case (i == 0) != (len(got.rows) > 0) || (i == 0) != (graphtest.Diff(before, got.graph) == ""):
				t.Errorf("%s\ngives %d rows, and changes this:\n%s", text, len(got.rows), graphtest.Diff(before, got.graph))
			case i != 2 && !strings.Contains(schema, "\n"):
				if _, err := undone(t, got.graph); err != nil {
					t.Errorf("%s\n%v", text, err)
				}
			}
		}
	}
}

// changing returns the parameters of a query. One that changes a value finds it by one item, and sets something new.
func changing(values map[string]any, changes bool, schema string) map[string]any {
	if !changes {
		return values
	}
	all := map[string]any{"tags": "g0", "list": 1, "text": "p1", "y": "y0"}
	if !strings.Contains(schema, "e.y AS Y") {
		all["y"] = "new"
	}
	switch {
	case strings.Contains(schema, "INTO (b)"):
		all["x"] = 99
	case strings.Contains(schema, ":S:"):
		all["x"] = 1
	}
	for key, v := range values {
		if all[key] == nil {
			all[key] = v
		}
	}
	return all
}
