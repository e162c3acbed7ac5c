package main

import (
	"strings"
	"testing"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/present"
	"github.com/gofd-lang/gofd/internal/testing/neo4jtest"
	"github.com/gofd-lang/gofd/normalize"
	"github.com/gofd-lang/gofd/normalize/neo4j"
)

// Whether they are pasted or applied, the constraints make Neo4j reject a duplicate.
func TestConstraintsRejectDuplicates(t *testing.T) {
	db := neo4jtest.Get(t)
	const odd = "`it's; a ``\x1b\u202e`"
	pasted := gofd.Parse("(n:" + odd + ":k) :: n.k => n\n(n:`\\u000ACREATE (:Injected); //`:k&j) :: n.k => n")
	plan, err := normalize.PrepareConstraints(t.Context(), nil, pasted, normalize.ConstraintOptions{})
	if err != nil {
		t.Fatal(err)
	}
	script := constraintsScript(plan)
	if out, err := db.CypherShell(t, script); err != nil || script != present.Printable(script) {
		t.Fatalf("%v\n%s\n%q", err, out, script)
	}
	if rows := db.Run(t, "MATCH (n) RETURN n", nil); len(rows) > 0 {
		t.Errorf("a name ran as Cypher:\n%s", script)
	}

	store, err := neo4j.Connect(t.Context(), neo4j.Config{URI: db.URI, Username: db.Username, Password: db.Password})
	if err != nil {
		t.Fatal(err)
	}
	defer store.Close(t.Context())
	applied := gofd.Parse("(n:A:k) :: n.k => n\n()-[e:T:k]->() :: e.k => e")
	if plan, err = normalize.PrepareConstraints(t.Context(), store, applied, normalize.ConstraintOptions{}); err == nil {
		err = normalize.ApplyConstraints(t.Context(), store, plan)
	}
	if err != nil {
		t.Fatal(err)
	}

	var duplicates string
	for _, pattern := range []string{"(:" + odd + " {k: 1})", "(:A {k: 1})", "()-[:T {k: 1}]->()"} {
		duplicates += "CREATE " + pattern + ", " + pattern + ";\n"
	}
	if out, _ := db.CypherShell(t, duplicates, "--fail-at-end"); strings.Count(out, "already exists with") != 3 {
		t.Errorf("not all were rejected:\n%s", out)
	}
}
