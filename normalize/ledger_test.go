package normalize_test

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/gofd-lang/gofd/graph"
	"github.com/gofd-lang/gofd/normalize"
)

var (
	ledgerSeeds = flag.Uint64("ledger-seeds", 1, "how many times to run writers beside a run")
	ledgerEdges = flag.Int("ledger-edges", 600, "how many edges those writers share")
	ledgerBatch = flag.Int("ledger-batch", 40, "the batch size beside them; 0 for the default")
)

// Customers come in pairs with one name, of which one has a mail. Each order goes to a shop, in one of three regions.
const (
	ledgerGraph = `FOREACH (i IN range(0, 2) | CREATE (:Region {code: i})) WITH 0 AS first UNWIND range(first, $orders / 4 - 1) AS i
		CREATE (c:Customer {name: i / 2, mail: CASE i % 2 WHEN 0 THEN i / 2 END, zip: i / 2 % 9, town: i / 2 % 9 / 3}),
			(s:Shop {id: i, region: i % 3, tax: i % 3, days: [i % 2, 5, 5]})
		FOREACH (j IN range(0, 3) | CREATE (c)-[:ORDER {id: 4 * i + j, item: j, price: j, till: i}]->(s), (s)-[:SELLS {currency: i % 3}]->(s))`
	ledgerSchema = `(c:Customer:zip&town) :: c.zip => c.town AS Zip
(c:Customer:town) :: c.town AS Town FROM Zip
()-[o:ORDER:item&price]->() :: o.item => o.price
()-[o:ORDER:till]->(s:Shop) :: s => o.till INTO (s)
(s:Shop)-[e:SELLS:currency]->() :: s => e.currency
(s:Shop:region&tax) :: s.region => s.tax INTO (:Region:code)
(s:Shop:days) :: EACH s.days`
	ledgerRepair = "(c:Customer:name) :: c.name => c"
)

// An entry is a write that the database acknowledged.
type entry struct {
	statement string
	// risky is set for the writes that a plan asks to pause. No other may ever be lost.
	risky bool
	kept  func(*census) bool
	run   int64 // during which it was made
}

// A census is the final graph, by the ids that the writers know.
type census struct {
	orders, shops map[int64]graph.Properties
	mails         map[int64][]*graph.Node
	notes         map[int64]bool
}

func censusOf(g *graph.Graph) *census {
	c := &census{map[int64]graph.Properties{}, map[int64]graph.Properties{}, map[int64][]*graph.Node{}, map[int64]bool{}}
	number := func(ps graph.Properties, key string) int64 {
		if v, ok := ps.Get(key); ok {
			return v.(int64)
		}
		return -1
	}
	for _, e := range edgesOf(g, "ORDER") {
		c.orders[number(e.Properties, "id")] = e.Properties
	}
	for _, e := range edgesOf(g, "NOTE") {
		c.notes[number(e.Properties, "id")] = e.Source.HasLabel("Customer")
	}
	for _, n := range labelled(g, "Shop") {
		c.shops[number(n.Properties, "id")] = n.Properties
	}
	for _, n := range labelled(g, "Customer") {
		c.mails[number(n.Properties, "mail")] = append(c.mails[number(n.Properties, "mail")], n)
	}
	return c
}

// A clerk writes at random, in whichever shape it finds, and keeps the last write to each place.
type clerk struct {
	application
	*rand.Rand
	number, of int64 // it has the orders with this remainder to itself
	run        *atomic.Int64
	ledger     map[string]entry
	writes     [2]int // that are safe, and risky
}

func (c *clerk) work(serial int64) {
	orders := int64(*ledgerEdges)
	order, shop, mail := c.Int64N(orders/c.of)*c.of+c.number, c.Int64N(orders/4), c.Int64N(orders/8)
	key := fmt.Sprint("k", c.number, "_", c.IntN(20))
	params := map[string]any{"order": order, "shop": shop, "mail": mail, "values": map[string]any{key: serial}, "serial": serial}
	try := func(place string, risky bool, kept func(*census) bool, statements ...string) bool {
		for _, statement := range statements {
			run := c.run.Load()
			// An error is no acknowledgement, and writes nothing.
			if rows, err := c.write(statement+" RETURN 1", params); err == nil && rows > 0 {
				c.ledger[place] = entry{fmt.Sprint(statement, params), risky, kept, run}
				c.writes[map[bool]int{true: 1}[risky]]++
				return true
			}
		}
		return false
	}
	const edge, node = "MATCH (:Shop {id: $order / 4})<-[o:ORDER {id: $order}]-() ", "MATCH (:Shop {id: $order / 4})<-[:TGT_ORDER]-(o:ORDER {id: $order}) "
	switch kind := c.IntN(100); {
	case kind < 60:
		try(fmt.Sprint("order", order, key), true, func(g *census) bool { return g.orders[order] == nil || has(g.orders[order], key, serial) },
			edge+"SET o += $values", node+"SET o += $values")
	case kind < 62 && order%4 == 0:
		try(fmt.Sprint("order", order), true, func(g *census) bool { return g.orders[order] == nil }, edge+"DELETE o", node+"DETACH DELETE o")
	case kind < 80:
		try(fmt.Sprint("shop", shop, key), false, func(g *census) bool { return has(g.shops[shop], key, serial) }, "MATCH (s:Shop {id: $shop}) SET s += $values")
	case kind < 90:
		try(fmt.Sprint("note", serial), false, func(g *census) bool { return g.notes[serial] },
			"MATCH (c:Customer {mail: $mail}), (s:Shop {id: $shop}) CREATE (c)-[:NOTE {id: $serial}]->(s)")
	default:
		try(fmt.Sprint("mail", mail), false, func(g *census) bool { return len(g.mails[mail]) == 1 && has(g.mails[mail][0].Properties, "name", mail) },
			"MERGE (c:Customer {mail: $mail})")
	}
}

func TestWritersKeepALedger(t *testing.T) {
	for seed := *firstSeed; seed < *firstSeed+*ledgerSeeds; seed++ {
		t.Run(fmt.Sprint("seed ", seed), func(t *testing.T) {
			// A write that should have paused can come and go between two looks, as the docs say. A run
			// that meets no other write then cannot know. That is rare, unless gofd has stopped looking.
			for range 3 {
				untold := keepLedgerUntilMet(t, seed)
				if len(untold) == 0 || t.Failed() {
					return
				}
				t.Logf("lost without a word: %q", untold)
			}
			t.Error("each try lost a write without a word")
		})
	}
}

// keepLedgerUntilMet tries until a run has given way to a writer. That is left to chance, and is rarer on a fast machine.
func keepLedgerUntilMet(t *testing.T, seed uint64) []string {
	for range 10 {
		if untold, met := keepLedger(inNeo4j(t), seed); met || t.Failed() {
			return untold
		}
	}
	t.Error("the writers never met a run")
	return nil
}

// keepLedger returns the risky writes that were lost in a run which gave no warning, and whether the writers met a run.
func keepLedger(s *subject, seed uint64) (untold []string, met bool) {
	s.db.Run(s, "CREATE CONSTRAINT FOR (c:Customer) REQUIRE c.mail IS UNIQUE", nil)
	s.db.Run(s, "CREATE CONSTRAINT FOR (s:Shop) REQUIRE s.id IS UNIQUE", nil)
	s.db.Run(s, ledgerGraph, map[string]any{"orders": *ledgerEdges})
	var run atomic.Int64
	var closed atomic.Bool
	var working sync.WaitGroup
	clerks := make([]*clerk, 3)
	for i := range clerks {
		c := &clerk{application: s.application(), Rand: rand.New(rand.NewPCG(seed, uint64(i))), number: int64(i), of: int64(len(clerks)), run: &run, ledger: map[string]entry{}}
		clerks[i] = c
		working.Go(func() {
			for serial := c.number; !closed.Load(); serial += c.of {
				// On a slow machine a batch takes longer, so the writers slow down with it.
				began := time.Now()
				c.work(serial)
				time.Sleep(min(3*time.Since(began), 200*time.Millisecond))
			}
		})
	}
	stop := func() { closed.Store(true); working.Wait() }
	defer stop()

	random, pace := rand.New(rand.NewPCG(seed, 99)), normalize.Pace{BatchSize: *ledgerBatch}
	normalizing := func() work { return s.applying(s.prepare(ledgerSchema)) }
	repairing := func() work { return s.repairing(s.prepareRepair(ledgerRepair, majority)) }
	var told []string
	for _, start := range []func() work{normalizing, s.undoing, repairing, s.undoing} {
		// Each is interrupted once, and must then finish without help.
		text, err := s.interrupted(start(), pace, random.IntN(12))
		if err != nil {
			report := must(start()(s.Context(), pace))(s)
			text += fmt.Sprint(report.Warnings)
		}
		told = append(told, text)
		run.Add(1)
	}
	stop()
	if status := must(normalize.StatusOf(s.Context(), s.store))(s); status.Runs > 0 {
		s.Fatalf("a run is left: %+v", status)
	}

	final := s.get()
	counted := censusOf(final)
	var lost, safe, risky int
	for _, c := range clerks {
		safe, risky = safe+c.writes[0], risky+c.writes[1]
		for _, e := range c.ledger {
			if e.kept(counted) {
				continue
			}
			lost++
			if !e.risky || e.run == int64(len(told)) {
				s.Errorf("lost in run %d: %s", e.run, e.statement)
			} else if !strings.Contains(told[e.run], "may be lost") {
				untold = append(untold, fmt.Sprintf("in run %d: %s", e.run, e.statement))
			}
		}
	}
	s.Logf("of %d writes that should have paused, %d are lost; %d others are kept", risky, lost, safe)
	s.restoredLedgerGraph(final)
	return untold, safe > 0 && risky > 0 && strings.Contains(strings.Join(told, ""), "go first")
}

// interrupted stops work at its nth sign of progress, and returns what it said.
func (s *subject) interrupted(do work, pace normalize.Pace, n int) (string, error) {
	ctx, cancel := context.WithCancel(s.Context())
	defer cancel()
	due := atSign(n)
	pace.Progress = func(p normalize.Progress) {
		if due(p) {
			cancel()
		}
	}
	report, err := do(ctx, pace)
	if err == nil {
		return fmt.Sprint(report.Warnings), nil
	}
	if !errors.Is(err, normalize.ErrStopped) || ctx.Err() == nil {
		s.Fatal(err)
	}
	return err.Error(), err
}

// restoredLedgerGraph checks the values that gofd moved and the writers left alone.
func (s *subject) restoredLedgerGraph(g *graph.Graph) {
	for _, e := range g.Edges {
		shop, _ := e.Target.Properties.Get("id")
		_, priced := e.Properties.Get("price")
		priced = priced && has(e.Properties, "till", shop)
		_, valued := e.Properties.Get("currency")
		if !priced && !valued && e.Type != "NOTE" || slices.ContainsFunc(e.Properties, func(p graph.Property) bool { return graph.InternalKey(p.Key) }) {
			s.Fatalf("an edge is not as it was: %s %v", e.Type, e.Properties)
		}
	}
	for _, n := range g.Nodes {
		id, _ := n.Properties.Get("id")
		name, _ := n.Properties.Get("name")
		_, till := n.Properties.Get("till")
		var restored bool
		switch ps := n.Properties; n.Labels[0] {
		case "Shop":
			i := id.(int64)
			restored = has(ps, "region", i%3) && has(ps, "tax", i%3) && has(ps, "days", []graph.Value{i % 2, int64(5), int64(5)}) && !till
		case "Customer":
			restored = has(ps, "zip", name.(int64)%9) && has(ps, "town", name.(int64)%9/3)
		default:
			restored = len(ps) == 1
		}
		if !restored {
			s.Fatalf("a node is not as it was: %v %v", n.Labels, n.Properties)
		}
	}
	if customers := len(labelled(g, "Customer")); customers != *ledgerEdges/4 || len(g.Nodes) != 2*customers+3 {
		s.Errorf("there are %d nodes, and %d customers", len(g.Nodes), customers)
	}
}
