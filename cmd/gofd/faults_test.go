//go:build unix

package main

import (
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/gofd-lang/gofd/graph"
	"github.com/gofd-lang/gofd/internal/testing/graphtest"
	"github.com/gofd-lang/gofd/internal/testing/neo4jtest"
	"github.com/gofd-lang/gofd/internal/testing/workload"
)

// A trial is a database with the trains workload, which has every kind of write.
type trial struct {
	t                    *testing.T
	db                   *neo4jtest.Server
	schema               string
	original, normalized *graph.Graph
}

const trialEdges = 200

// slowly makes a pass over the edges last for seconds.
var slowly = []string{"--batch-size=10", "--pause=200ms"}

func newTrial(t *testing.T, db *neo4jtest.Server) *trial {
	t.Helper()
	w, err := workload.New("trains", workload.Options{Scale: trialEdges, Distinct: 5})
	if err != nil {
		t.Fatal(err)
	}
	dir := t.TempDir()
	r := &trial{t: t, db: db, schema: filepath.Join(dir, "trains.gofd"), original: w.Graph()}
	if err := os.WriteFile(r.schema, []byte(w.Schema), 0o600); err != nil {
		t.Fatal(err)
	}
	// What an undisturbed run gives, by the other store.
	path := filepath.Join(dir, "trains.jsonl")
	if err := graph.WriteFile(path, r.original); err != nil {
		t.Fatal(err)
	}
	succeed(t, nil, "normalize", r.schema, "--graph", path, "--apply", "--out", path)
	r.normalized = graphtest.Visible(readGraph(t, path))
	for _, cypher := range w.Fill {
		db.Run(t, cypher, nil)
	}
	return r
}

func (r *trial) start(args ...string) *process { return command(r.t, r.db.Env(), args...).start() }

func (r *trial) normalize(flags ...string) *process {
	return r.start(append([]string{"normalize", r.schema, "--apply"}, flags...)...)
}

func (r *trial) undo(flags ...string) *process {
	return r.start(append([]string{"undo", "--apply"}, flags...)...)
}

// midway waits until p has turned some of the edges into nodes, or back, but not all.
func (r *trial) midway(p *process) *process {
	r.t.Helper()
	for tick := time.Tick(50 * time.Millisecond); ; {
		n := r.db.Run(r.t, "MATCH (n:CALLS_AT) RETURN count(n) AS n", nil)[0]["n"].(int64)
		if n > 0 && n < trialEdges {
			return p
		}
		select {
		case <-tick:
		case <-p.exited:
			r.t.Fatalf("it ended before the fault:\n%s", p)
		}
	}
}

func (p *process) signal(signal syscall.Signal) *process {
	p.t.Helper()
	if err := p.Process.Signal(signal); err != nil {
		p.t.Fatal(err)
	}
	return p
}

func (r *trial) wantNormalized() {
	r.t.Helper()
	wantGraph(r.t, r.normalized, graphtest.Visible(exported(r.t, r.db.Env())))
}

// wantOriginal also requires that no record, mark, lock or constraint is left.
func (r *trial) wantOriginal() {
	r.t.Helper()
	wantGraph(r.t, r.original, exported(r.t, r.db.Env()))
	for _, cypher := range []string{"SHOW CONSTRAINTS YIELD name", "MATCH (n:_GofdLock) RETURN n"} {
		if rows := r.db.Run(r.t, cypher, nil); len(rows) > 0 {
			r.t.Errorf("left behind: %v", rows)
		}
	}
}

const (
	killed          = -1
	howToResume     = "Nothing is lost: normalize again to resume the run, or undo it"
	howToFinishUndo = "Nothing is lost: undo again"
)

func TestKillThenResume(t *testing.T) {
	r := newTrial(t, neo4jtest.Get(t))
	r.midway(r.normalize(slowly...)).signal(syscall.SIGKILL).exits(killed)
	r.start("normalize", r.schema).exits(exitYes).prints("stopped midway.*resume it with this plan, or undo it")
	r.normalize().exits(exitYes)
	r.wantNormalized()
	r.undo().exits(exitYes)
	r.wantOriginal()
}

func TestKillThenUndo(t *testing.T) {
	r := newTrial(t, neo4jtest.Get(t))
	r.midway(r.normalize(slowly...)).signal(syscall.SIGKILL).exits(killed)
	r.undo().exits(exitYes)
	r.wantOriginal()
}

func TestInterrupt(t *testing.T) {
	r := newTrial(t, neo4jtest.Get(t))
	r.midway(r.normalize(slowly...)).signal(syscall.SIGINT).exits(exitFailed).prints("stopped midway, as asked. " + howToResume)
	if rows := r.db.Run(t, "MATCH (n:_GofdLock) RETURN n", nil); len(rows) > 0 {
		t.Errorf("the lock was not given back: %v", rows)
	}
	r.normalize().exits(exitYes)
	r.wantNormalized()

	r.midway(r.undo(slowly...)).signal(syscall.SIGTERM).exits(exitFailed).prints(howToFinishUndo)
	r.undo().exits(exitYes)
	r.wantOriginal()
}

func TestTwoRunsAtOnce(t *testing.T) {
	r := newTrial(t, neo4jtest.Get(t))
	// It must outlast the others' plans on a busy machine, and is then interrupted.
	first := r.midway(r.normalize("--batch-size=10", "--pause=2s"))
	second, undo := r.normalize(), r.undo()
	r.start("export", "--out", filepath.Join(t.TempDir(), "torn.jsonl")).exits(exitNo).prints("export when it has finished")
	second.exits(exitNo).prints("(?is)another run.*wait")
	undo.exits(exitNo).prints("(?is)another run.*wait")
	first.signal(syscall.SIGINT).exits(exitFailed).prints("as asked")
	r.normalize().exits(exitYes)
	r.wantNormalized()
}

func TestTwoRunsStartedTogether(t *testing.T) {
	r := newTrial(t, neo4jtest.Get(t))
	a, b := r.normalize(), r.normalize()
	// The loser is refused, or comes so late that it finds nothing to do.
	if codes := a.exitCode() + b.exitCode(); codes > exitNo {
		t.Fatalf("the exit codes add up to %d:\n%s\n%s", codes, a, b)
	}
	r.wantNormalized()
	r.undo().exits(exitYes)
	r.wantOriginal()
}

// One server serves both purposes, since it takes ten seconds to start.
func TestServerCrashOverTLS(t *testing.T) {
	t.Parallel()
	db := neo4jtest.Own(t, neo4jtest.Options{TLS: true, Routing: true})
	r := newTrial(t, db)
	_, address, _ := strings.Cut(db.URI, "://")
	for _, scheme := range []string{"neo4j", "bolt"} {
		r.normalize("--uri", scheme+"://"+address).exits(exitFailed).prints(`if it requires TLS, use ` + scheme + `\+s://`)
		r.normalize("--uri", scheme+"+s://"+address).exits(exitFailed).prints(`certificate is not trusted .* use ` + scheme + `\+ssc://`)
	}

	p := r.midway(r.normalize(slowly...))
	if err := db.Restart(t.Context()); err != nil {
		t.Fatal(err)
	}
	// It may ride out a quick restart. If not, it must say how to go on.
	if p.exitCode() != exitYes {
		p.prints(howToResume)
		r.normalize().exits(exitYes)
	}
	r.wantNormalized()

	// A server that stays down.
	p = r.midway(r.undo(slowly...))
	if err := db.Kill(); err != nil {
		t.Fatal(err)
	}
	p.exits(exitFailed).prints("(?s)lost the connection.*" + howToFinishUndo)
}

func TestCypherShell(t *testing.T) {
	r := newTrial(t, neo4jtest.Get(t))
	p := command(t, r.db.Env(), "normalize", r.schema, "--format", "cypher")
	p.Stderr = nil
	script := p.start().exits(exitYes).String()
	r.wantOriginal()
	if out, err := r.db.CypherShell(t, script); err != nil {
		t.Fatalf("%v\n%s\nin:\n%s", err, out, script)
	}
	r.wantNormalized()
	r.undo().exits(exitYes)
	r.wantOriginal()
}
