package lsp_test

import (
	"context"
	"encoding/json"
	"os"
	"os/exec"
	"path/filepath"
	"testing"

	"go.lsp.dev/protocol"

	"github.com/gofd-lang/gofd/internal/testing/lsptest"
	"github.com/gofd-lang/gofd/internal/testing/neo4jtest"
)

const (
	methodAskPath = "gofd/askPath"
	saveMigration = "gofd.saveMigration"
)

// naming is an editor that shows pages and normalizes. It gives the names in turn, and then cancels.
func naming(names ...string) lsptest.Config {
	queue := make(chan string, len(names))
	for _, name := range names {
		queue <- name
	}
	close(queue)
	config := answering("Normalize")
	config.Options = object{"showRequest": true, "askPathRequest": true}
	config.Handlers[methodAskPath] = func(context.Context, []byte) (any, error) {
		if name, ok := <-queue; ok {
			return json.RawMessage(`"` + name + `"`), nil
		}
		return nil, nil
	}
	return config
}

// reportAction returns the command that the latest report offers.
func reportAction(t *testing.T, c *lsptest.Client) json.RawMessage {
	t.Helper()
	var report struct{ Action json.RawMessage }
	if err := json.Unmarshal(c.Await(methodShow, `"kind":"report"`, "Save migration…").Params, &report); err != nil {
		t.Fatal(err)
	}
	return report.Action
}

func run(c *lsptest.Client, command any) (r lsptest.Result) {
	c.Call(protocol.MethodWorkspaceExecuteCommand, command, &r)
	return r
}

func saveAs(c *lsptest.Client, uri, path string) lsptest.Result {
	return run(c, object{"command": saveMigration, "arguments": []object{{"uri": uri, "path": path}}})
}

// migrationOut returns what the command line writes for a schema in dir.
func migrationOut(t *testing.T, dir, schema string, env ...string) string {
	t.Helper()
	writeFile(t, filepath.Join(dir, "schema.gofd"), schema)
	out := filepath.Join(t.TempDir(), "want.json")
	cmd := exec.CommandContext(t.Context(), build(t), "normalize", "schema.gofd", "--migration-out", out)
	cmd.Dir, cmd.Env = dir, append(os.Environ(), env...)
	if said, err := cmd.CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, said)
	}
	want := readFile(t, out)
	wantText(t, want, `"assumptions"`)
	return want
}

func wantSaved(t *testing.T, r lsptest.Result, path, want string) {
	t.Helper()
	wantOutcome(t, r, "applied", path)
	if got := readFile(t, path); got != want || r.Output != path {
		t.Errorf("%s has:\n%s\nwant %s to have:\n%s", r.Output, got, path, want)
	}
}

func TestSaveTheMigrationOfASample(t *testing.T) {
	w := openSample(t, naming("007-mine.json", "schema.gofd", "007-mine.json/1.json", "new/towns.json", "later.json"), openTowns)
	want := migrationOut(t, w.dir, sampleLine+openTowns)
	writeFile(t, filepath.Join(w.dir, "007-mine.json"), "mine")
	wantOutcome(t, w.Execute(saveMigration, w.uri), "unchanged", "presses.cypher records no normalization")

	wantOutcome(t, w.Execute("gofd.normalize", w.uri), "applied")
	action := reportAction(t, w.Client)
	wantSaved(t, run(w.Client, action), filepath.Join(w.dir, "new", "towns.json"), want)
	for _, prompt := range []string{`"Save the migration as"`, "007-mine.json exists already", "must end in .json", "Nothing was saved: mkdir"} {
		w.Await(methodAskPath, prompt, `"path":"008-schema.json"`)
	}

	// The schema was kept, so the run is in a file that it does not name.
	wantSaved(t, w.Execute(saveMigration, w.uri), filepath.Join(w.dir, "later.json"), want)
	w.Await(methodAskPath, "the latest migration of presses.normalized.jsonl")

	wantOutcome(t, run(w.Client, action), "declined")
	wantOutcome(t, saveAs(w.Client, w.uri, "007-mine.json"), "refused", "exists already")
	w.wantFiles("007-mine.json", "later.json", "new", "presses.cypher", "presses.normalized.jsonl", "schema.gofd")
	if readFile(t, filepath.Join(w.dir, "007-mine.json")) != "mine" {
		t.Error("a file was overwritten")
	}

	restarted := serve(t, naming("lost.json"), nil)
	restarted.Open(w.uri, sampleLine+openTowns)
	wantOutcome(t, run(restarted, action), "failed", "restarted")
}

func TestSaveAMigrationInStandardLSP(t *testing.T) {
	w := openSample(t, answering("Normalize", "Replace schema", "Save migration"), openTowns)
	writeFile(t, filepath.Join(w.dir, "migrations", "0009_first.json"), "mine")
	wantOutcome(t, w.Execute("gofd.normalize", w.uri), "applied")
	wantText(t, shownPage(t, w.Client, "report"), "save the migration")
	w.Await(protocol.MethodWorkspaceApplyEdit)

	r := w.Act(w.uri, protocol.Position{}, "Save the latest migration of presses.normalized.jsonl")
	wantOutcome(t, r, "applied")
	w.Await(question, "0010-schema.json?")
	wantText(t, readFile(t, filepath.Join(w.dir, "migrations", "0010-schema.json")), "PressZip")
}

func TestAMigrationStaysOutOfTheSamplesFolder(t *testing.T) {
	dir := t.TempDir()
	writeFile(t, filepath.Join(dir, "data", "presses.cypher"), presses)
	c, uri := serve(t, naming("data/001.json"), nil), lsptest.FileURI(filepath.Join(dir, "schema.gofd"))
	c.Open(uri, "graph \"data\"\n"+openTowns)
	wantOutcome(t, c.Execute("gofd.normalize", uri), "applied")
	wantOutcome(t, run(c, reportAction(t, c)), "declined")
	c.Await(methodAskPath, "are read as the sample graph")
}

func TestSaveTheMigrationOfADatabase(t *testing.T) {
	db := neo4jtest.Get(t)
	db.Run(t, presses, nil)
	dir := t.TempDir()
	want := migrationOut(t, dir, openTowns, db.Env()...)
	c, uri := serve(t, naming("report.json"), login(db)), lsptest.FileURI(filepath.Join(dir, "schema.gofd"))
	c.Open(uri, openTowns)
	wantOutcome(t, c.Execute("gofd.normalize", uri), "applied")
	action := reportAction(t, c)

	later := serve(t, naming(), login(db))
	later.Open(untitled, "")
	wantOutcome(t, later.Execute(saveMigration, untitled), "failed", "save the schema first")
	path := filepath.Join(dir, "later.json")
	wantSaved(t, saveAs(later, untitled, path), path, want)

	// A report's offer is for its own run, whatever has come since.
	c.Edit(uri, 0, len(openTowns), openShelves)
	wantOutcome(t, c.Execute("gofd.normalize", uri), "applied")
	wantSaved(t, run(c, action), filepath.Join(dir, "report.json"), want)
	wantNoSecret(t, c, db.Password)
}
