package normalize_test

import (
	"context"
	"errors"
	"io"
	"net"
	"net/url"
	"strings"
	"sync"
	"testing"
	"time"

	driver "github.com/neo4j/neo4j-go-driver/v5/neo4j"
	"github.com/neo4j/neo4j-go-driver/v5/neo4j/config"

	"github.com/gofd-lang/gofd/internal/testing/graphtest"
	"github.com/gofd-lang/gofd/normalize"
	"github.com/gofd-lang/gofd/normalize/neo4j"
)

// An application has its own connections to a subject's database.
type application struct {
	*subject
	driver driver.DriverWithContext
}

func (s *subject) application() application {
	d := must(driver.NewDriverWithContext(s.db.URI, driver.BasicAuth(s.db.Username, s.db.Password, ""),
		func(c *config.Config) { c.TelemetryDisabled = true }))(s)
	s.Cleanup(func() { _ = d.Close(context.Background()) })
	return application{s, d}
}

// write returns how many rows a statement gave, once it has committed.
func (a application) write(statement string, params map[string]any) (int, error) {
	ctx := context.Background()
	session := a.driver.NewSession(ctx, driver.SessionConfig{})
	defer session.Close(ctx)
	result, err := session.Run(ctx, statement, params)
	rows, err := driver.CollectWithContext(ctx, result, err)
	return len(rows), err
}

// hold runs a statement, and keeps its locks until release is called, which rolls it back.
func (a application) hold(statement string) (release func()) {
	ctx := context.Background()
	session := a.driver.NewSession(ctx, driver.SessionConfig{})
	tx := must(session.BeginTransaction(ctx))(a)
	must(must(tx.Run(ctx, statement, nil))(a).Consume(ctx))(a)
	release = sync.OnceFunc(func() {
		if err := errors.Join(tx.Rollback(ctx), session.Close(ctx)); err != nil {
			a.Error(err)
		}
	})
	a.Cleanup(release)
	return release
}

// blocked reports whether a statement with the text waits for a lock.
func (a application) blocked(text string) bool {
	n, _ := a.write("SHOW TRANSACTIONS YIELD status, currentQuery WHERE status STARTS WITH 'Blocked' AND currentQuery CONTAINS $text", map[string]any{"text": text})
	return n > 0
}

func (s *subject) await(what string, cond func() bool) {
	s.Helper()
	for deadline := time.Now().Add(2 * time.Minute); !cond(); time.Sleep(5 * time.Millisecond) {
		if time.Now().After(deadline) {
			s.Fatalf("gave up waiting until %s", what)
		}
	}
}

// A background is work on another goroutine.
type background struct {
	done   chan struct{}
	report *normalize.Report
	err    error
}

func (s *subject) start(do work, pace normalize.Pace) *background {
	b := &background{done: make(chan struct{})}
	go func() {
		defer close(b.done)
		b.report, b.err = do(s.Context(), pace)
	}()
	s.Cleanup(func() { <-b.done })
	return b
}

func (b *background) wait() (*normalize.Report, error) {
	<-b.done
	return b.report, b.err
}

// atItsEnd starts work, and returns when the first batch of a phase has made all its
// changes and is about to commit. The lease is the last thing that a batch locks.
func (a application) atItsEnd(phase string, do work) (b *background, proceed func()) {
	reached, held := make(chan struct{}), make(chan struct{})
	var once sync.Once
	b = a.start(do, normalize.Pace{Progress: func(p normalize.Progress) {
		if strings.HasPrefix(p.Title, phase) {
			once.Do(func() { close(reached); <-held })
		}
	}})
	select {
	case <-reached:
	case <-b.done:
		a.Fatalf("no phase %q: %v", phase, b.err)
	}
	proceed = a.hold("MATCH (l:_GofdLock) SET l._gofd = true")
	close(held)
	a.await("the batch is at its end", func() bool { return a.blocked("AS renewed") })
	return b, proceed
}

func TestAWaitingWriteIsNotLost(t *testing.T) {
	const (
		edges   = `(a:A)-[:T {id: 1, k: 1, v: 1}]->(b), (a)-[:T {id: 2, k: 1, v: 1}]->(b)`
		paid    = `(a:A)-[:T {id: 1, k: 1, v: 1}]->(b), (a)-[:T {id: 2, k: 1, v: 1, paid: true}]->(b)`
		keyRule = "(c:C:k) :: c.k => c"
		twins   = `(a:C {k: 1})-[:U]->(a), (a)-[:U]->(a), `
		moved   = twins + `(:C {k: 1, old: true})-[:T {id: 2}]->()`
	)
	normalizing := func(s *subject) work { return s.applying(s.prepare(edgeRule)) }
	repairing := func(s *subject) work { return s.repairing(s.prepareRepair(keyRule, majority)) }
	undoing := func(first func(*subject) work) func(*subject) work {
		return func(s *subject) work {
			must(first(s)(s.Context(), normalize.Pace{}))(s)
			return s.undoing()
		}
	}
	for name, tt := range map[string]struct {
		before       string
		work         func(*subject) work
		phase, write string
		want         string
	}{
		"an edge that is reified": {edges, normalizing, "Replacing", "MATCH ()-[e:T {id: 2}]->() SET e.paid = true", paid},
		"its deletion":            {edges, normalizing, "Replacing", "MATCH ()-[e:T {id: 2}]->() DELETE e", `(:A)-[:T {id: 1, k: 1, v: 1}]->()`},
		"its end first":           {edges, normalizing, "Replacing", "MATCH (a)-[e:T {id: 2}]->() SET a:A, a.gone = null SET e.paid = true", paid},
		"a reified node":          {edges, undoing(normalizing), "Turning", "MATCH (e:T {id: 2}) SET e.paid = true", paid},
		"an edge that is moved": {moved, repairing, "Moving edges", "MATCH ()-[e:T]->() SET e.paid = true",
			twins + `(:C {k: 1, old: true})-[:T {id: 2, paid: true}]->()`},
		"an edge that is moved back": {moved, undoing(repairing), "Moving edges back", "MATCH ()-[e:T]->() DELETE e", twins + `(:C {k: 1, old: true}), ()`},
		"a node that is merged away": {moved, repairing, "Merging", "MATCH (c:C {old: true}) SET c.paid = true",
			twins + `(:C {k: 1, old: true, paid: true})-[:T {id: 2}]->()`},
	} {
		try := func(t *testing.T) (deadlock error) {
			s := inNeo4j(t)
			app := s.application()
			s.load(tt.before)
			// The server lists its transactions under another spelling.
			store := must(neo4j.Connect(t.Context(), neo4j.Config{URI: s.db.URI, Username: s.db.Username, Password: s.db.Password, Database: "NEO4J"}))(t)
			t.Cleanup(func() { _ = store.Close(context.Background()) })
			s.store = store
			run, proceed := app.atItsEnd(tt.phase, tt.work(s))
			written := make(chan error, 1)
			go func() {
				_, err := app.write(tt.write, nil)
				written <- err
			}()
			s.await("the write waits", func() bool { return len(written) > 0 || app.blocked(tt.write) })
			proceed()
			report := must(run.wait())(t)
			if err := <-written; err != nil {
				if strings.Contains(err.Error(), "DeadlockDetected") {
					return err
				}
				t.Fatal(err)
			}
			mention(t, report.Warnings, "let 1 write go first", tt.write)
			if tt.phase == "Merging" && len(labelled(s.get(), "_GofdMerged")) > 0 {
				t.Error("the write is on a tombstone")
			}
			s.undo()
			s.is(graphtest.Parse(t, tt.want))
			return nil
		}
		t.Run(name, func(t *testing.T) {
			// A batch that gave way tries again at once, and can then deadlock with the write. If the server
			// fails the write, it was never acknowledged, and so the try shows nothing.
			for tries := 1; ; tries++ {
				if deadlock := try(t); deadlock == nil {
					return
				} else if tries == 40 {
					t.Fatalf("each try ended in a deadlock: %v", deadlock)
				}
			}
		})
	}
}

// startTelling also returns a function that waits until the work says anew what it waits for.
func (s *subject) startTelling(do work) (b *background, told func() string) {
	waits := make(chan string)
	b = s.start(do, normalize.Pace{Progress: func(p normalize.Progress) {
		if p.Waiting != "" {
			select {
			case waits <- p.Waiting:
			default:
			}
		}
	}})
	return b, func() string {
		select {
		case what := <-waits:
			return what
		case <-b.done:
			s.Fatalf("it did not wait: %v", b.err)
			return ""
		}
	}
}

const edgeRule = "()-[e:T:k&v]->() :: e.k => e.v"

// Deleting an edge needs the locks of those next to it in the store, but only at the commit.
func TestALockOnANearbyEdgeLosesNoWrite(t *testing.T) {
	s := inNeo4j(t)
	s.load(`(a)-[:T {k: 1, v: 1}]->(b), (a)-[:NEXT]->(b)`)
	release := s.application().hold("MATCH ()-[e:NEXT]->() SET e.seen = true")
	defer release()
	time.Sleep(300 * time.Millisecond) // which makes it a long transaction
	run, told := s.startTelling(s.applying(s.prepare(edgeRule)))
	told()
	s.db.Run(t, "MATCH ()-[e:T]->() SET e.paid = true", nil)
	release()
	must(run.wait())(t)
	s.undo()
	s.is(graphtest.Parse(t, `(a)-[:T {k: 1, v: 1, paid: true}]->(b), (a)-[:NEXT]->(b)`))
}

func TestAWriteThatComesDuringACommitIsReported(t *testing.T) {
	s := inNeo4j(t)
	app := s.application()
	// These are too many to lock beforehand.
	s.db.Run(t, "CREATE (a)-[:T {k: 1, v: 1}]->(b) FOREACH (i IN range(0, 1000) | CREATE (a)-[:T]->(b))", nil)
	release := app.hold("MATCH ()-[e:T]->() WHERE e.k IS NULL SET e.seen = true")
	defer release()
	run, told := s.startTelling(s.applying(s.prepare(edgeRule)))
	if said := told(); !strings.Contains(said, "a commit, which may need a lock") {
		t.Fatalf("it says %q", said)
	}
	const write = "MATCH ()-[e:T {k: 1}]->() SET e.paid = $paid"
	go func() { _, _ = app.write(write, map[string]any{"paid": 7}) }()
	s.await("the write waits", func() bool { return app.blocked(write) })
	told()
	told() // this look began after the write did
	release()
	mention(t, must(run.wait())(t).Warnings, "1 write of your application may be lost", write+" with {paid: 7}")
}

func TestAHeldUpRunSaysWhyAndHoldsUpNoOther(t *testing.T) {
	s := inNeo4j(t)
	s.load(`(:N {id: 1, a: 1, b: 1}), (:N {id: 2, a: 1, b: 1}), (:N {id: 3, a: 1, b: 1})`)
	release := s.application().hold("MATCH (n:N) WITH n ORDER BY id(n) DESC LIMIT 1 SET n.seen = true")
	defer release()
	run, told := s.startTelling(s.applying(s.prepare(nodeSchema)))
	if said := told(); !strings.HasPrefix(said, "a lock that is held by neo4j-transaction-") {
		t.Errorf("it says %q", said)
	}
	s.db.Run(t, "MATCH (n:N) WITH n ORDER BY id(n) LIMIT 1 SET n.seen = true", nil)
	release()
	if report := must(run.wait())(t); len(labelled(s.get(), "NA")) != 1 || len(edgesOf(s.get(), "HAS_A")) != 3 {
		t.Errorf("got %+v", report)
	}
}

// relay forwards connections to a server. While frozen is locked it forwards nothing
// more, and keeps them open: that is how a suspended client looks to the server.
func relay(t *testing.T, uri string, frozen *sync.RWMutex) string {
	server := must(url.Parse(uri))(t).Host
	listener := must(net.Listen("tcp", "127.0.0.1:0"))(t)
	t.Cleanup(func() { _ = listener.Close() })
	forward := func(to, from net.Conn) {
		defer to.Close()
		_, _ = io.Copy(writerFunc(func(p []byte) (int, error) {
			frozen.RLock()
			defer frozen.RUnlock()
			return to.Write(p)
		}), from)
	}
	go func() {
		for {
			client, err := listener.Accept()
			if err != nil {
				return
			}
			if upstream, err := net.Dial("tcp", server); err == nil {
				go forward(client, upstream)
				go forward(upstream, client)
			}
		}
	}()
	return "bolt://" + listener.Addr().String()
}

type writerFunc func([]byte) (int, error)

func (f writerFunc) Write(p []byte) (int, error) { return f(p) }

func TestASuspendedRunLosesItsLocks(t *testing.T) {
	s := inNeo4j(t)
	app := s.application()
	s.load(`(:N {a: 1, b: 1})`)
	var frozen sync.RWMutex
	relayed := *s.db
	relayed.URI = relay(t, s.db.URI, &frozen)
	laptop := &subject{T: t, store: storeOn(t, &relayed)}
	first, proceed := app.atItsEnd("Linking", laptop.applying(s.prepare(nodeSchema)))
	frozen.Lock()
	wake := sync.OnceFunc(frozen.Unlock)
	defer wake()
	proceed()

	// The lease is renewed once more, by a heartbeat that was waiting.
	var said []string
	var err error
	s.await("a second run gets the lock", func() bool {
		_, err = s.applying(s.prepare(nodeSchema))(t.Context(), normalize.Pace{Progress: func(p normalize.Progress) { said = append(said, p.Waiting) }})
		return !errors.Is(err, normalize.ErrRefused)
	})
	if text := strings.Join(said, "\n"); err != nil || !strings.Contains(text, "held by another gofd") {
		t.Fatalf("the second run gave %v, and said:\n%s", err, text)
	}
	wake()
	if _, err := first.wait(); !errors.Is(err, normalize.ErrStopped) || !strings.Contains(err.Error(), "another run took the lock") {
		t.Errorf("the first run gave %v", err)
	}
	s.shows(graphtest.Parse(t, `(:N)-[:HAS_A]->(:NA {a: 1, b: 1})`))
}

func TestAPlanSaysWhichWritesMustPause(t *testing.T) {
	s := inNeo4j(t)
	has := func(pauses []string, words string) {
		t.Helper()
		if !strings.Contains(strings.Join(pauses, "\n"), words) {
			t.Errorf("no %q in %q", words, pauses)
		}
	}
	s.load(mixedGraph)
	has(s.normalize(mixedSchema).Pause, "deleting T edges")
	has(s.prepareUndo().Pause, "deleting T nodes")
	s.load(untidyGraph)
	has(s.repair(s.prepareRepair(untidyRules, majority)).Pause, "the edges of the nodes that are merged")
	has(s.prepareUndo().Pause, "the edges of the nodes that are merged")
}
