package lsp_test

import (
	"os"
	"strings"
	"testing"

	"go.lsp.dev/protocol"
)

// Neovim goes by a file's type, which it also tells from the first line.
func TestAScriptWithoutAnEndingIsNoSchema(t *testing.T) {
	a := openApplication(t)
	open := func(name, language string) (quiet bool) {
		a.Notify(protocol.MethodTextDocumentDidOpen, object{"textDocument": object{
			"uri": a.uri(name), "languageId": language, "version": 1, "text": "#!/usr/bin/env python3\nprint(1)\n",
		}})
		return strings.Contains(string(a.Await(published, a.uri(name)).Params), noFindings)
	}
	if !open("bin/tool", "python") {
		t.Error("the script was checked as a schema")
	}
	for name, language := range map[string]string{"notes": "plaintext", "guessed.gofd": "python"} {
		if open(name, language) {
			t.Errorf("%s was not checked as a schema", name)
		}
	}
	wantOutcome(t, a.Execute("gofd.preview", a.schema), "shown")
	if page := a.Await(methodShow, fourOfFive).Field("markdown"); strings.Contains(page, "could not be read") {
		t.Error(page)
	}
}

func TestAFileWithTwoNamesIsRewrittenOnce(t *testing.T) {
	a := openApplication(t, "Normalize", "Rewrite queries")
	for link, file := range map[string]string{"a.cypher": closedFile, "c.cypher": "b.cypher"} {
		if err := os.Symlink(file, a.path(link)); err != nil {
			t.Skip("no symbolic links here:", err)
		}
	}
	wantOutcome(t, a.Execute("gofd.normalize", a.schema), "applied")
	a.Await(question, fourOfFive)
	wantText(t, a.Await(message, "Rewrote").Field("message"), "Rewrote 3 queries in 2 files", closedFile+":6")
}

func TestABuildsCopyOfTheMigrationsIsNoProject(t *testing.T) {
	a := openApplication(t, "Normalize", "Rewrite queries")
	writeFile(t, a.path(".gitignore"), "target/\n*.json\n")
	for _, folder := range []string{"src/main/resources", "target/classes"} {
		writeFile(t, a.path(folder+"/migrations/001.json"), migrationFor(t, openShelves))
	}
	a.normalize("src/main/resources/migrations/002-schema.json", "Rewrote 3 queries in 2 files")
}
