package lsp_test

import (
	"context"
	"encoding/json"
	"os"
	"reflect"
	"strings"
	"testing"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"github.com/gofd-lang/gofd/internal/testing/lsptest"
	"github.com/gofd-lang/gofd/internal/testing/neo4jtest"
)

const (
	applyEdit    = protocol.MethodWorkspaceApplyEdit
	closedFile   = "src/my (old) queries.cypher"
	closedText   = "// 😀\r\n" + nameQuery + ";\r\n" + townQuery + ";\r\nMATCH (p:Press {name: 'Elm'})\r\nSET p.zip = 'B2', p.town = 'Bath';\r\n" + wholeQuery
	fourOfFive   = "4 of 5 queries in this workspace are affected: 3 can be rewritten, 1 needs you."
	theMigration = "001-schema.json"
)

// An application has a schema and a sample, a file that is closed, and one with a query that is not saved.
type application struct {
	*project
	schema, unsaved string
	// takes is the user's choice in the preview, by a file's URI. Without it, all edits are made.
	takes func(uri string) bool
}

func newApplication(t *testing.T, answers ...string) (*application, lsptest.Config) {
	a := &application{project: newProject(t, "presses.cypher", presses, "schema.gofd", sampleLine+pressTowns, closedFile, "\ufeff"+closedText, "b.cypher", nameQuery)}
	config := answering(answers...)
	config.Root, config.Options, config.Capabilities = a.dir, object{"showRequest": true}, lsptest.Rich()
	config.Capabilities["workspace"].(object)["workspaceEdit"] = object{"documentChanges": true, "changeAnnotationSupport": object{}}
	config.Handlers[applyEdit] = a.applyEdit
	return a, config
}

func openApplication(t *testing.T, answers ...string) *application {
	a, config := newApplication(t, answers...)
	a.start(config)
	a.openFiles()
	return a
}

func (a *application) openFiles() {
	a.schema, a.unsaved = a.open("schema.gofd"), a.open("b.cypher")
	a.replace(a.unsaved, nameQuery, zipQuery)
}

// applyEdit opens the files that have no version, as editors do.
func (a *application) applyEdit(_ context.Context, params []byte) (any, error) {
	var p struct {
		Edit struct {
			DocumentChanges []struct {
				TextDocument struct {
					URI     string
					Version *int
				}
				Edits []protocol.TextEdit
			}
		}
	}
	err := json.Unmarshal(params, &p)
	applied := false
	for _, change := range p.Edit.DocumentChanges {
		u := lsptest.FileURI(uri.URI(change.TextDocument.URI).FsPath())
		if a.takes != nil && !a.takes(u) {
			continue
		}
		if change.TextDocument.Version == nil {
			a.Open(u, strings.TrimPrefix(readFile(a.t, uri.URI(u).FsPath()), "\ufeff"))
		}
		a.ApplyEdits(u, change.Edits)
		applied = true
	}
	return object{"applied": applied}, err
}

func (a *application) hasMigration() bool {
	_, err := os.Stat(a.path(theMigration))
	return err == nil
}

func (a *application) normalize(want ...string) {
	a.t.Helper()
	wantOutcome(a.t, a.Execute("gofd.normalize", a.schema), "applied")
	a.Await(message, want...)
	a.Await(question, "Replace schema")
}

func TestThePlanKnowsTheWorkspace(t *testing.T) {
	a := openApplication(t)
	writeFile(t, a.path("latin1.cypher"), "RETURN 'caf\xe9'")
	wantOutcome(t, a.Execute("gofd.preview", a.schema), "shown")
	var shown struct {
		Markdown string
		Queries  struct {
			Total    int
			Affected []struct {
				URI, Verdict string
				Range        protocol.Range
			}
		}
	}
	if err := json.Unmarshal(a.Await(methodShow).Params, &shown); err != nil {
		t.Fatal(err)
	}
	wantText(t, shown.Markdown, fourOfFive+" 1 file could not be read.", "latin1.cypher", "- [b.cypher:1]("+a.unsaved+"#L1)", "/src/my%20%28old%29%20queries.cypher#L6)")
	if q := shown.Queries; q.Total != 5 || len(q.Affected) != 4 || a.Slice(a.unsaved, q.Affected[0].Range) != zipQuery || q.Affected[3].Verdict != "review" {
		t.Errorf("got %+v", q)
	}
	wantOutcome(t, a.Execute("gofd.normalize", a.schema), "declined")
	if a.Await(question, fourOfFive); a.hasMigration() {
		t.Error("the migration was saved")
	}
}

func TestABrokenMigrationHoldsUpOnlyTheQueries(t *testing.T) {
	a := openApplication(t, "Normalize")
	writeFile(t, a.path("000.json"), strings.Replace(migrationFor(t, openShelves), `"shelf"`, `"rack"`, 1))
	wantOutcome(t, a.Execute("gofd.normalize", a.schema), "applied")
	a.Await(methodShow, `"kind":"plan"`, "They were not checked", "000.json")
	wantOutcome(t, a.Execute("gofd.rewriteQueries", a.schema), "failed", "Nothing was saved or rewritten", "000.json")
}

func TestANewMigrationGoesAfterTheOthers(t *testing.T) {
	a := openApplication(t, "Normalize")
	writeFile(t, a.path("db/migrations/shelves.json"), migrationFor(t, openShelves))
	wantOutcome(t, a.Execute("gofd.normalize", a.schema), "applied")
	wantOutcome(t, a.Execute("gofd.rewriteQueries", a.schema), "failed", "would be taken before", "shelves.json")
	if err := os.Rename(a.path("db/migrations/shelves.json"), a.path("db/migrations/007-shelves.json")); err != nil {
		t.Fatal(err)
	}
	wantOutcome(t, a.Execute("gofd.rewriteQueries", a.schema), "applied", "db/migrations/008-schema.json", "Rewrote 3 queries")
}

func TestAnUndoInALaterSessionNamesTheMigration(t *testing.T) {
	a := openApplication(t, "Normalize", "Rewrite queries")
	a.normalize("Rewrote 3 queries")
	config := answering("Undo", "Take back")
	config.Options = object{"showRequest": true}
	a.start(config)
	wantOutcome(t, a.Execute("gofd.undo", a.open("schema.gofd")), "applied")
	if a.Await(methodShow, `"kind":"undoReport"`, "still has this run's migration", theMigration); !a.hasMigration() {
		t.Error("the migration has gone")
	}
}

func TestRewriteAndTakeBack(t *testing.T) {
	a := openApplication(t, "Normalize", "Rewrite queries", "Undo", "Take back")
	a.normalize("Saved the migration as "+theMigration, "Rewrote 3 queries in 2 files", "Left for you: "+closedFile+":6")
	a.Await(question, "Save the migration as "+theMigration+" and rewrite 3 queries in 2 files?")
	a.Await(applyEdit, `"needsConfirmation":true`, `"annotationId"`, `"version":null`, `"version":2`)
	closed := a.uri(closedFile)
	wantText(t, a.Text(a.unsaved), "IN_AREA")
	a.Published(closed, "returned-object")
	if found := a.Diagnostics(closed); len(found) != 1 || !a.hasMigration() || readFile(t, a.path("presses.cypher")) != presses {
		t.Errorf("got %v", found)
	}
	a.Edit(closed, 0, 0, "RETURN 1;\r\n")
	wantOutcome(t, a.Execute("gofd.undo", a.schema), "applied")
	a.Await(question, "Take back the rewrite of 3 queries in 2 files, and delete "+theMigration+"?")
	a.Await(message, "Took back the rewrite of 3 queries", "Deleted "+theMigration)
	if a.Text(closed) != "RETURN 1;\r\n"+closedText || a.Text(a.unsaved) != zipQuery || a.hasMigration() {
		t.Errorf("got %q and %q", a.Text(closed), a.Text(a.unsaved))
	}
	a.Published(closed, noFindings)
}

func TestWhatWasEditedSinceIsNotTakenBack(t *testing.T) {
	a := openApplication(t, "Normalize", "Rewrite queries", "Undo", "Take back")
	a.normalize("Rewrote 3 queries")
	closed, end := a.uri(closedFile), len(a.Text(a.unsaved))
	a.Edit(a.unsaved, end, end, "\nLIMIT 1")
	a.replace(closed, "AS town", "AS city")
	writeFile(t, a.path(theMigration), readFile(t, a.path(theMigration))+"\n")
	grown := a.Text(a.unsaved)
	wantOutcome(t, a.Execute("gofd.undo", a.schema), "applied")
	a.Await(message, "Took back the rewrite of 1 query in 1 file", "so it stays", "b.cypher:1 and "+closedFile+":3")
	if wantText(t, a.Text(closed), "AS city;\r\nMATCH (p:Press {name: 'Elm'})\r\nSET"); a.Text(a.unsaved) != grown || !a.hasMigration() {
		t.Errorf("got %q", a.Text(a.unsaved))
	}
}

func TestThePreviewMayBeDiscardedOrTakenInPart(t *testing.T) {
	t.Parallel()
	a := openApplication(t, "Normalize", "Undo", "Take back")
	wantOutcome(t, a.Execute("gofd.normalize", a.schema), "applied")
	var report struct{ Rewrite json.RawMessage }
	if err := json.Unmarshal(a.Await(methodShow, `"kind":"report"`).Params, &report); err != nil || a.hasMigration() {
		t.Fatal(err)
	}
	a.takes = func(string) bool { return false }
	wantOutcome(t, run(a.Client, report.Rewrite), "declined", "Saved the migration", "left as they are")
	a.Published(a.unsaved, oldShape)
	a.takes = func(uri string) bool { return uri == a.unsaved }
	wantOutcome(t, a.Execute("gofd.rewriteQueries", a.schema), "applied", "Rewrote 1 of 3 queries")
	wantOutcome(t, a.Execute("gofd.undo", a.schema), "applied")
	if got := a.Await(message, "Took back").Field("message"); got != "Took back the rewrite of 1 query in 1 file. Deleted "+theMigration+"." || a.Text(a.unsaved) != zipQuery {
		t.Error(got)
	}
	wantOutcome(t, run(a.Client, report.Rewrite), "refused", "no longer be the latest")
}

func TestASchemaOutsideTheWorkspaceHasItsOwnFolder(t *testing.T) {
	a, config := newApplication(t, "Normalize", "Rewrite queries")
	config.Root = newProject(t, "other.cypher", townQuery).dir
	a.Client = serve(t, config, nil)
	a.openFiles()
	a.normalize("Rewrote 3 queries in 2 files")
}

func TestQueriesAnswerAsBeforeOnADatabase(t *testing.T) {
	db := neo4jtest.Get(t)
	db.Run(t, presses, nil)
	a, config := newApplication(t, "Normalize", "Rewrite queries", "Undo", "Take back")
	a.Client = serve(t, config, login(db))
	a.openFiles()
	elm := map[string]any{"name": "Elm"}
	want := db.Run(t, zipQuery, elm)
	answers := func(query string) bool { return reflect.DeepEqual(db.Run(t, query, elm), want) }

	a.normalize("Rewrote 3 queries in 2 files")
	if answers(zipQuery) || !answers(a.Text(a.unsaved)) {
		t.Errorf("after the run: %s", a.Text(a.unsaved))
	}
	wantOutcome(t, a.Execute("gofd.undo", a.schema), "applied")
	a.Await(message, "Took back the rewrite of 3 queries", "Deleted")
	if !answers(a.Text(a.unsaved)) || a.Text(a.uri(closedFile)) != closedText {
		t.Errorf("after the undo: %s", a.Text(a.unsaved))
	}
}
