//go:build unix

package main

import (
	"os"
	"path/filepath"
	"syscall"
	"testing"

	"github.com/gofd-lang/gofd/internal/testing/neo4jtest"
)

// rehearsal returns the arguments that rehearse the trial's migration slowly.
func (r *trial) rehearsal() []string {
	r.t.Helper()
	dir := r.t.TempDir()
	migration, queries := filepath.Join(dir, "1.json"), filepath.Join(dir, "q.cypher")
	succeed(r.t, r.db.Env(), "normalize", r.schema, "--migration-out", migration)
	if err := os.WriteFile(queries, []byte("MATCH ()-[c:CALLS_AT]->() RETURN count(c)"), 0o600); err != nil {
		r.t.Fatal(err)
	}
	return []string{"rehearse", migration, queries, "--batch-size=40", "--pause=100ms"}
}

func TestARehearsalAsksAndUndoesAfterCtrlC(t *testing.T) {
	r := newTrial(t, neo4jtest.Get(t))
	p, press := onTerminal(t, r.db.Env(), r.rehearsal()...)
	p.prints(`Migrate .* and undo that again\?(?s:.*)` + question)
	press("y\n")
	r.midway(p.prints(`% \|.*Migrating`))
	press("\x03")
	p.exits(exitFailed).prints("the database is as it was, and the rehearsal did not finish: interrupted")
	r.wantOriginal()
}

func TestAKilledRehearsalHasSaidHowToGetBack(t *testing.T) {
	r := newTrial(t, neo4jtest.Get(t))
	args := append(r.rehearsal(), "--apply")
	r.midway(r.start(args...)).signal(syscall.SIGKILL).exits(killed).prints("If gofd is killed from here on, gofd undo")
	r.start(args...).exits(exitNo).prints("(?s)Run 1 is partly applied.*gofd undo")
	r.undo().exits(exitYes)
	r.wantOriginal()
}
