package normalize_test

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"sync"
	"testing"
	"time"

	driver "github.com/neo4j/neo4j-go-driver/v5/neo4j"

	"github.com/gofd-lang/gofd/graph"
	"github.com/gofd-lang/gofd/internal/testing/graphtest"
	"github.com/gofd-lang/gofd/normalize"
)

// Every kind of phase: marks, stamps, links, reified edges and late removals.
const (
	everyPhaseSchema = "(s:S:c)-[u:U:w]->() :: s.c => u.w\n(:S)-[:U]->()<-[e:T:k]-(p::v) :: e.k => p.v"
	everyPhaseGraph  = `(s:S {c: 1})-[:U {w: 7}]->(m)<-[:T {k: 1}]-({v: 5}), (s)-[:U]->(m), (:S {c: 1})-[:U {w: 7}]->(m)<-[:T {k: 2}]-({v: 6})`
)

// everywhere does work again and again, and stops it each time at the first
// batch or phase that is new. It calls between at each stop, and returns how many there were.
func (s *subject) everywhere(start func() work, between func()) (stops int) {
	s.Helper()
	seen := map[normalize.Progress]bool{}
	isNew := func(p normalize.Progress) bool {
		defer func() { seen[p] = true }()
		return !seen[p]
	}
	for ; s.stopWhen(isNew, start()); stops++ {
		between()
	}
	return stops
}

func TestResumeFromEverywhere(t *testing.T) {
	reference := inMemory(t)
	before := reference.load(everyPhaseGraph)
	reference.normalize(everyPhaseSchema)
	onBothStores(t, func(s *subject) {
		s.put(before)
		schema := everyPhaseSchema
		// Whatever the schema, the run that stopped comes first.
		stops := s.everywhere(func() work { return s.applying(s.prepare(schema)) }, func() { schema = "" })
		if s.is(reference.get()); stops < 15 {
			s.Errorf("only %d places to stop a run", stops)
		}
		stops = s.everywhere(s.undoing, func() { mention(s, s.prepare(everyPhaseSchema).Refusals, "half undone") })
		if s.is(before); stops < 15 {
			s.Errorf("only %d places to stop an undo", stops)
		}
	})
}

func TestUndoAfterEveryBatch(t *testing.T) {
	onBothStores(t, func(s *subject) {
		before := s.load(everyPhaseGraph)
		plan := s.prepare(everyPhaseSchema)
		var graphs []*graph.Graph
		keep := func() {
			if g := s.get(); len(graphs) == 0 || graphtest.Diff(graphs[len(graphs)-1], g) != "" {
				graphs = append(graphs, g)
			}
		}
		s.everywhere(func() work { return s.applying(s.prepare(everyPhaseSchema)) }, keep)
		if keep(); len(graphs) < 12 {
			s.Errorf("only %d graphs", len(graphs))
		}
		s.twinConstraints(plan)
		for _, g := range graphs {
			s.put(g)
			s.undo()
			s.is(before)
		}
	})
}

// during applies a plan, and runs a statement when the phase with the title begins.
func (s *subject) during(plan *normalize.Plan, title, statement string) (*normalize.Report, error) {
	var once sync.Once
	return normalize.Apply(s.Context(), s.store, plan, normalize.Pace{Progress: func(p normalize.Progress) {
		if strings.HasPrefix(p.Title, title) {
			once.Do(func() { s.db.Run(s, statement, nil) })
		}
	}})
}

func TestWritesDuringARun(t *testing.T) {
	const edgeSchema = "(s:S)-[u:U:w]->() :: s => u.w"
	long := strings.Repeat("x", 9000)
	const edges = `(s:S)-[:U {id: 1, w: 7}]->(s), (s)-[:U {id: 2, w: 7}]->(s)`
	for _, tt := range []struct{ name, schema, before, phase, write, want string }{
		{"a holder changes before its link", nodeSchema, `(:N {id: 1, a: 1, b: 1}), (:N {id: 2, a: 1, b: 1})`,
			"Linking", "MATCH (n:N {id: 2}) SET n.b = 1.0", `(:N {id: 1, a: 1, b: 1}), (:N {id: 2, a: 1, b: 1.0})`},
		{"a determinant changes its type", nodeSchema, `(:N {id: 1, a: 1, b: 1}), (:N {id: 2, a: 1, b: 1})`,
			"Linking", "MATCH (n:N {id: 2}) SET n.a = 1.0", `(:N {id: 1, a: 1, b: 1}), (:N {id: 2, a: 1.0, b: 1})`},
		{"a fact would have a taken second key", nodeSchema + "\n(n:N:a&b) :: n.b => n.a", `(:N {a: 1, b: 1})`,
			"Linking", "CREATE (:N {a: 2, b: 1})", `(:N {a: 1, b: 1}), (:N {a: 2, b: 1})`},
		{"a determinant grows too long", nodeSchema, `(:N {a: 1, b: 1}), (:N {a: 2, b: 2})`,
			"Linking", "MATCH (n:N {a: 2}) SET n.a = '" + long + "'", `(:N {a: 1, b: 1}), (:N {a: '` + long + `', b: 2})`},
		{"a match comes too late", nodeSchema, `(:N {a: 1, b: 1})`,
			"Checking", "CREATE (:N {a: 1, b: 2})", `(:N {a: 1, b: 1}), (:N {a: 1, b: 2})`},
		{"a determinant turns NaN", nodeSchema, `(:N {id: 1, a: 1, b: 1}), (:N {id: 2, a: 1, b: 1})`,
			"Linking", "MATCH (n:N {id: 2}) SET n.a = 0.0 / 0.0", `(:N {id: 1, a: 1, b: 1}), (:N {id: 2, a: NaN, b: 1})`},
		{"an edge changes after its value was copied", edgeSchema, edges,
			"Removing", "MATCH ()-[u:U {id: 2}]->() SET u.w = 8", `(s:S)-[:U {id: 1, w: 7}]->(s), (s)-[:U {id: 2, w: 8}]->(s)`},
		{"an edge without the value comes after the marks", edgeSchema, edges,
			"Copying", "MATCH (s:S) CREATE (s)-[:U {id: 3}]->(s)", edges + `, (s)-[:U {id: 3}]->(s)`},
		{"an end changes before its edge is reified", "()-[e:T:k]->(p::v) :: e.k => p.v", `()-[:T {k: 1}]->({id: 1, v: 1}), ()-[:T {k: 1}]->({id: 2, v: 1})`,
			"Replacing", "MATCH (p {id: 2}) SET p.v = 2", `()-[:T {k: 1}]->({id: 1, v: 1}), ()-[:T {k: 1}]->({id: 2, v: 2})`},
	} {
		t.Run(tt.name, func(t *testing.T) {
			s := inNeo4j(t)
			s.load(tt.before)
			report := must(s.during(s.prepare(tt.schema), tt.phase, tt.write))(t)
			mention(t, report.Warnings, "were kept on 1 ", "changed during the run")
			s.undo()
			s.is(graphtest.Parse(t, tt.want))
		})
	}
}

// An update that is not committed yet must be waited for, not read past and then removed.
func TestARunWaitsForAnOpenTransaction(t *testing.T) {
	s, ctx := inNeo4j(t), t.Context()
	s.load(`(:N {a: 1, b: 'old'})`)
	plan := s.prepare(nodeSchema)

	other := must(driver.NewDriverWithContext(s.db.URI, driver.BasicAuth(s.db.Username, s.db.Password, "")))(t)
	defer func() { _ = other.Close(context.Background()) }()
	tx := must(other.NewSession(ctx, driver.SessionConfig{}).BeginTransaction(ctx))(t)
	must(must(tx.Run(ctx, "MATCH (n:N) SET n.b = 'new'", nil))(t).Consume(ctx))(t)

	done := make(chan error, 1)
	go func() {
		_, err := normalize.Apply(ctx, s.store, plan, normalize.Pace{})
		done <- err
	}()
	for len(done) == 0 && len(s.db.Run(t, "SHOW TRANSACTIONS YIELD status WHERE status STARTS WITH 'Blocked'", nil)) == 0 {
		time.Sleep(20 * time.Millisecond)
	}
	if err := errors.Join(tx.Commit(ctx), <-done); err != nil {
		t.Fatal(err)
	}
	s.undo()
	s.is(graphtest.Parse(t, `(:N {a: 1, b: 'new'})`))
}

func TestAnEditDuringAnUndo(t *testing.T) {
	s := inNeo4j(t)
	s.load(`(:N {a: 1, b: 'old'})`)
	s.normalize(nodeSchema)
	plan := s.prepareUndo()
	s.db.Run(t, "MATCH (n:N) SET n.b = 'new'", nil)
	if _, err := normalize.Undo(t.Context(), s.store, plan, normalize.Pace{}); !errors.Is(err, normalize.ErrStopped) || !strings.Contains(err.Error(), "b: 'old'") {
		t.Fatalf("got %v", err)
	}
	mention(t, s.prepareUndo().Refusals, "two values for b")
	s.db.Run(t, "MATCH (f:NA) REMOVE f.b", nil)
	s.undo()
	s.is(graphtest.Parse(t, `(:N {a: 1, b: 'new'})`))
}

func TestTwoRunsAtOnce(t *testing.T) {
	s := inNeo4j(t)
	before := s.load(mixedGraph)
	plan := s.prepare(mixedSchema)
	errs := make([]error, 4)
	var all sync.WaitGroup
	for i := range errs {
		all.Go(func() { _, errs[i] = normalize.Apply(t.Context(), s.store, plan, normalize.Pace{}) })
	}
	all.Wait()
	refused := 0
	for _, err := range errs {
		if errors.Is(err, normalize.ErrRefused) {
			refused++
		} else if err != nil {
			t.Error(err)
		}
	}
	if size := s.get().Size(); refused != len(errs)-1 || size != *plan.After {
		t.Errorf("%d of %d runs were refused, and the size is %+v", refused, len(errs), size)
	}
	s.undo()
	s.is(before)
}

func TestARunThatLostItsLeaseWritesNoMore(t *testing.T) {
	s := inNeo4j(t)
	before := s.load(mixedGraph)
	_, err := s.during(s.prepare(mixedSchema), "Linking", "MATCH (l:_GofdLock) DELETE l")
	if !errors.Is(err, normalize.ErrStopped) || !strings.Contains(err.Error(), "another run took the lock") {
		t.Fatalf("got %v", err)
	}
	s.shows(before)
}

func TestADeadRunsLeaseEnds(t *testing.T) {
	s := inNeo4j(t)
	s.load(`(:N {a: 1, b: 2})`)
	s.db.Run(t, "CREATE (:_GofdLock {token: 'dead', expires: timestamp() + 3600000})", nil)
	plan := s.prepare(nodeSchema)
	mention(t, plan.Warnings, "holds the lock")
	if _, err := normalize.Apply(t.Context(), s.store, plan, normalize.Pace{}); !errors.Is(err, normalize.ErrRefused) {
		t.Fatalf("got %v", err)
	}
	s.db.Run(t, "MATCH (l:_GofdLock) SET l.expires = timestamp() + 500", nil)
	s.apply(plan)
	if locks := s.db.Run(t, "MATCH (l:_GofdLock) RETURN l", nil); len(locks) > 0 {
		t.Errorf("locks are left: %v", locks)
	}
}

func TestADamagedRecord(t *testing.T) {
	s := inMemory(t)
	s.load(mixedGraph)
	s.normalize(mixedSchema)
	normalized := s.get()
	text, _ := first(normalized, "_GofdRun").Properties.Get("plan")
	for i, tt := range []struct {
		key   string
		value graph.Value
		want  string
	}{
		{"format", int64(99), "upgrade gofd"},
		{"format", "1", "damaged"},
		{"stage", "later", "damaged"},
		{"plan", "{", "damaged"},
		{"plan", strings.Replace(fmt.Sprint(text), `"object":0`, `"object":9`, 1), "step 1 makes no sense"},
	} {
		s.put(normalized)
		s.edit(func(g *graph.Graph) { first(g, "_GofdRun").Properties.Set(tt.key, tt.value) })
		if _, err := normalize.PrepareUndo(t.Context(), s.store); err == nil || !strings.Contains(err.Error(), tt.want) {
			t.Errorf("case %d: got %v", i, err)
		}
	}
}
