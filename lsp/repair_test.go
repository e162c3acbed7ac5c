package lsp_test

import (
	"path/filepath"
	"testing"

	"go.lsp.dev/protocol"

	"github.com/gofd-lang/gofd/internal/testing/graphtest"
	"github.com/gofd-lang/gofd/internal/testing/lsptest"
	"github.com/gofd-lang/gofd/internal/testing/neo4jtest"
)

const (
	misspelt     = presses + ", (:Press {name: 'Ash', zip: 'A1', town: 'Air'})"
	bindingIsSet = "(b:Book) REQUIRE b.binding = 'paper'\n"
)

func TestRepairTheSample(t *testing.T) {
	w := openSample(t, answering("Prefer majority", "Repair", "Use as sample"), openTowns+bindingIsSet)
	writeFile(t, filepath.Join(w.dir, "presses.cypher"), misspelt)
	w.Save(w.uri)
	w.Published(w.uri, `"violated"`, "Ash")

	r := w.Act(w.uri, protocol.Position{Line: 1}, "Repair these violations in presses.cypher")
	wantOutcome(t, r, "applied", "presses.repaired.jsonl")
	w.Await(question, "most frequent")
	want := graphtest.Parse(t, presses[len("CREATE"):]+", (:Press {name: 'Ash', zip: 'A1', town: 'Ayr'})")
	if diff := graphtest.Diff(want, graphtest.Visible(w.read("presses.repaired.jsonl"))); diff != "" {
		t.Error(diff)
	}
	if w.Await(protocol.MethodWorkspaceApplyEdit); w.Text(w.uri) != "graph \"presses.repaired.jsonl\"\n"+openTowns+bindingIsSet {
		t.Errorf("the buffer is now %q", w.Text(w.uri))
	}
}

func TestAConflictIsNotSettledUnasked(t *testing.T) {
	w := openSample(t, answering("Repair"), openTowns)
	wantOutcome(t, w.Execute("gofd.repair", w.uri), "unchanged", "Nothing to repair")
	writeFile(t, filepath.Join(w.dir, "presses.cypher"), misspelt)
	wantOutcome(t, w.Execute("gofd.repair", w.uri), "refused", "Nothing was changed")
	wantText(t, shownPage(t, w.Client, "repairPlan"), "Air", "Ayr")
	w.wantFiles("presses.cypher")

	guess := object{"command": "gofd.repair", "arguments": []object{{"uri": w.uri, "prefer": "newest"}}}
	if err := w.Try(protocol.MethodWorkspaceExecuteCommand, guess, nil); err == nil {
		t.Error("an unknown preference was taken")
	}
}

func TestRepairTheDatabase(t *testing.T) {
	db := neo4jtest.Get(t)
	db.Run(t, presses, nil)
	before, uri := export(t, db), lsptest.FileURI(filepath.Join(t.TempDir(), "schema.gofd"))
	c := serve(t, answering("Repair", "Undo"), login(db))
	c.Open(uri, bindingIsSet)
	c.Published(uri, `"violated"`, "b.binding is missing")
	wantOutcome(t, c.Act(uri, protocol.Position{}, "Repair all violations"), "applied", "13 → 15 properties")
	wantOutcome(t, c.Execute("gofd.undo", uri), "applied")
	wantGraph(t, db, before)
}
