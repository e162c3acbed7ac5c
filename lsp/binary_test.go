package lsp_test

import (
	"bytes"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"testing"

	"go.lsp.dev/protocol"

	"github.com/gofd-lang/gofd/graph"
	"github.com/gofd-lang/gofd/internal/present/view"
	"github.com/gofd-lang/gofd/internal/testing/datasets"
	"github.com/gofd-lang/gofd/internal/testing/lsptest"
	"github.com/gofd-lang/gofd/internal/testing/neo4jtest"
)

func build(t testing.TB) string {
	t.Helper()
	binary := filepath.Join(t.TempDir(), "gofd.exe")
	if out, err := exec.CommandContext(t.Context(), "go", "build", "-buildvcs=false", "-o", binary, "../cmd/gofd").CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, out)
	}
	return binary
}

// TestBinary goes the whole way: an editor, the built program and Neo4j.
func TestBinary(t *testing.T) {
	if testing.Short() {
		t.Skip("-short: skipping a test that needs Neo4j")
	}
	binary := build(t)
	t.Run("presses", func(t *testing.T) {
		dir := t.TempDir()
		writeFile(t, filepath.Join(dir, "presses.gofd"), openTowns+openShelves)
		writeFile(t, filepath.Join(dir, "presses.cypher"), presses)
		normalizeAndUndo(t, binary, filepath.Join(dir, "presses.gofd"), filepath.Join(dir, "presses.cypher"), "8 nodes and 6 edges")
	})
	t.Run("northwind", func(t *testing.T) {
		dir := filepath.Join(datasets.Dir(t), "scenarios")
		normalizeAndUndo(t, binary, filepath.Join(dir, "northwind.gofd"), filepath.Join(dir, "northwind.jsonl"), "1,124 nodes and 3,969 edges")
	})
}

func normalizeAndUndo(t *testing.T, binary, schema, data, after string) {
	original, err := graph.ReadFiles(data)
	if err != nil {
		t.Fatal(err)
	}
	db := neo4jtest.Get(t)
	env := append(os.Environ(), db.Env()...)
	load := exec.CommandContext(t.Context(), binary, "load", data)
	load.Env = env
	if out, err := load.CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, out)
	}

	var stderr bytes.Buffer
	server := exec.CommandContext(t.Context(), binary, "lsp")
	server.Env, server.Stderr = env, &stderr
	config := answering("Normalize", "Replace schema", "Undo", "Restore schema")
	config.Options = object{"statusNotification": true}
	c := lsptest.Start(t, config, server)
	uri, text, target := lsptest.FileURI(schema), readFile(t, schema), login(db).String()
	c.Open(uri, text)
	c.Published(uri, "redundancy")
	c.Await(methodStatus, `"state":"ready"`)

	wantOutcome(t, c.Act(uri, protocol.Position{}, "Normalize "+target), "applied")
	normalized := export(t, db).Size()
	if got := view.Size(normalized); got != after {
		t.Errorf("the database has %s, want %s", got, after)
	}
	wantText(t, shownPage(t, c, "plan"), "## Step 1", "```cypher")
	c.Await(question, "Normalize "+target+"?", view.Change(original.Size(), normalized))
	c.Await(protocol.MethodProgress, `"kind":"report"`, "percentage")
	wantText(t, shownPage(t, c, "report"), "# Normalized")
	wantNoSecret(t, c, db.Password)

	c.Await(protocol.MethodWorkspaceApplyEdit)
	c.Await(methodStatus, "GN-BCNF", `"state":"ready"`, after)
	if got := c.Diagnostics(uri); len(got) > 0 {
		t.Errorf("the resulting schema has %v:\n%s", got, c.Text(uri))
	}
	if slices.ContainsFunc(c.Messages(published), func(m lsptest.Message) bool { return bytes.Contains(m.Params, []byte("unknown-name")) }) {
		t.Error("the new schema was checked against the old graph's names")
	}
	c.Forget()
	wantOutcome(t, c.Act(uri, protocol.Position{}, "Undo the latest run in "+target), "applied")
	wantGraph(t, db, original)
	if c.Await(protocol.MethodWorkspaceApplyEdit); c.Text(uri) != text {
		t.Errorf("the schema was restored as:\n%s", c.Text(uri))
	}

	c.Call(protocol.MethodShutdown, nil, nil)
	c.Notify(protocol.MethodExit, nil)
	if err := c.Wait(); err != nil || bytes.Contains(stderr.Bytes(), []byte(db.Password)) {
		t.Errorf("the server ended with %v: %s", err, &stderr)
	}
}
