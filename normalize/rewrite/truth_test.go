package rewrite_test

import (
	"flag"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/gofd-lang/gofd/graph"
	"github.com/gofd-lang/gofd/internal/codes"
	"github.com/gofd-lang/gofd/internal/cypher"
	"github.com/gofd-lang/gofd/internal/slice"
	"github.com/gofd-lang/gofd/internal/testing/graphtest"
	"github.com/gofd-lang/gofd/internal/testing/neo4jtest"
	"github.com/gofd-lang/gofd/normalize/rewrite"
)

var (
	firstSeed = flag.Int("first-seed", 0, "the first seed of the generated cases")
	seeds     = flag.Int("seeds", 6, "how many graphs and migrations the tests on Neo4j generate")
	perTrap   = flag.Int("queries", 1, "how many queries of each trap a seed gets")
	matching  = flag.String("templates", "", "take only the templates that have this text")
)

// stride spreads a short run over the statements, and has whole and partial graphs take turns.
const stride = 9

// A template is a query with holes, from testdata.
type template struct {
	text               string
	ordered, mayReview bool
}

// traps returns the templates of a file, in a list for each trap.
func traps(t testing.TB, file string) (all [][]template) {
	for line := range strings.Lines(string(must(os.ReadFile("testdata/" + file))(t))) {
		switch line = strings.TrimSpace(line); {
		case strings.HasPrefix(line, "## "):
			all = append(all, nil)
		case line != "" && line[0] != '#' && strings.Contains(line, *matching):
			all[len(all)-1] = append(all[len(all)-1], template{strings.TrimLeft(line, "?!"), line[0] == '!', line[0] == '?'})
		}
	}
	return slices.DeleteFunc(all, func(trap []template) bool { return len(trap) == 0 })
}

// A trial is a query with a mode, and what the old query gave on the old graph.
type trial struct {
	template
	options rewrite.Options
	query   rewrite.Query
	old     answer
}

var params = map[string]any{"key": "v", "label": "A", "missing": nil, "a": valuesOfA(7, 1, 21)}

// trials returns some of each trap. Where it can, it takes a query that has to change.
func (w *world) trials(t *testing.T, all [][]template, modes ...rewrite.Options) (trials []trial) {
	for _, trap := range all {
		order := w.Perm(len(trap))
		var chosen, rest []trial
		for _, i := range order {
			c := trial{template: trap[i], options: pick(w, modes...)}
			c.text = w.fill(c.text)
			if c.query = one(t, w.migrations, c.options, c.text); c.query.Verdict == rewrite.Rewritten || c.query.Verdict == rewrite.Unchanged && w.chance(20) {
				chosen = append(chosen, c)
			} else if c.query.Verdict == rewrite.Unchanged {
				rest = append(rest, c)
			}
		}
		chosen = append(chosen, rest...)
		trials = append(trials, chosen[:min(len(chosen), *perTrap)]...)
	}
	return trials
}

func eachWorld(t *testing.T, test func(*testing.T, *database, *world)) {
	server := neo4jtest.Get(t)
	for i := range *seeds {
		seed := *firstSeed + i*stride
		t.Run(fmt.Sprint("seed ", seed), func(t *testing.T) {
			w := newWorld(t, seed)
			if test(t, connect(t, server), w); t.Failed() {
				t.Log(w)
			}
		})
	}
}

// A state is a graph that a rewritten query must be right on.
type state struct {
	name  string
	graph *graph.Graph
}

// states returns the migrated graph, the old one, and one from between two batches.
func (w *world) states(t *testing.T) []state {
	stop := 1 + w.IntN(40)
	return []state{
		{"after the run", must(migrated(t, w.graph, w.migrations, 0))(t)}, {"before the run", w.graph},
		{fmt.Sprint("at batch ", stop), must(migrated(t, w.graph, w.migrations, stop))(t)},
	}
}

func (c trial) report(t *testing.T, s state, problem string) {
	t.Helper()
	if problem != "" {
		t.Errorf("%s, with %+v: %s\n%s\nIt is %s as\n%s", s.name, c.options, c.text, problem, c.query.Verdict, result(c.query))
	}
}

func TestReadsAnswerAsBefore(t *testing.T) {
	all := traps(t, "reads.txt")
	eachWorld(t, func(t *testing.T, db *database, w *world) {
		trials := w.trials(t, all, final, final, both)
		db.put(w.graph)
		for i, c := range trials {
			if trials[i].old = db.ask(c.text, params); trials[i].old.err != nil {
				t.Errorf("the template fails: %s\n%v", c.text, trials[i].old.err)
			}
		}
		for i, s := range w.states(t) {
			db.put(s.graph)
			for _, c := range trials {
				if i == 0 || c.options.BothShapes {
					c.report(t, s, comparison{true, c.ordered, unordered.MatchString(c.text)}.differ(c.old, db.ask(result(c.query), params)))
				}
			}
		}
	})
}

// probe reads all that a write can change.
const probe = "MATCH (n) RETURN n {.*} AS values, labels(n) AS kind, null AS other UNION ALL MATCH (a)-[e]->(b) RETURN e {.*} AS values, [type(e)] AS kind, [a.id, b.id] AS other"

func TestWritesUndoToWhatTheyMadeBefore(t *testing.T) {
	all := traps(t, "writes.txt")
	eachWorld(t, func(t *testing.T, db *database, w *world) {
		trials := w.trials(t, all, final, final, both, newWrites)
		db.put(w.graph)
		for i, c := range trials {
			trials[i].old = db.try(c.text, params, true, probe)
		}
		for i, s := range w.states(t) {
			db.put(s.graph)
			if i == 0 {
				w.constrain(db, "CREATE CONSTRAINT %[1]s FOR (n:%[2]s) REQUIRE (%[3]s) IS UNIQUE")
			}
			for _, c := range trials {
				if i == 0 || c.options == both {
					read := one(t, w.migrations, c.options, probe)
					if read.Verdict == rewrite.Review {
						t.Fatalf("the probe is left to review: %+v", read.Reasons)
					}
					now := db.try(result(c.query), params, true, result(read))
					c.report(t, s, w.judge(t, c, now, i == 0))
				}
			}
			if i == 0 {
				defer w.constrain(db, "DROP CONSTRAINT %[1]s %.0[2]s%.0[3]s")
			}
		}
	})
}

func (w *world) constrain(db *database, format string) {
	for _, m := range w.migrations {
		for _, c := range m.Constraints {
			keys := slice.Map(c.Keys, func(key string) string { return "n." + cypher.Name(key) })
			db.Run(db, fmt.Sprintf(format, cypher.Name(c.Name), cypher.Name(c.Label), strings.Join(keys, ", ")), nil)
		}
	}
}

// judge returns what is wrong with a rewritten write, or "". done is set if the run had finished before it.
func (w *world) judge(t *testing.T, c trial, now answer, done bool) string {
	if c.old.err != nil {
		return comparison{}.differ(c.old, now)
	}
	want, refusal := migrated(t, c.old.graph, w.migrations, 0)
	if now.err != nil {
		if refusal != nil && strings.Contains(now.err.Error(), "gofd: ") {
			return ""
		}
		return fmt.Sprintf("it fails: %v\nthe old write gives a graph that is refused for: %v", now.err, refusal)
	}
	if refusal != nil && !c.options.BothShapes && (strings.Contains(refusal.Error(), "assumes") || strings.Contains(refusal.Error(), "violat")) {
		return fmt.Sprintf("it should fail: %v", refusal)
	}
	rows := comparison{asMaps: true, sortLists: unordered.MatchString(c.text)}
	if problem := rows.differ(c.old, now); problem != "" {
		return problem
	}
	if problem := (comparison{asMaps: true}).differ(c.old.seen[0], now.seen[0]); problem != "" {
		return "a read after it differs: " + problem
	}
	// Where a write breaks a statement, undo may refuse to choose between two values.
	back, err := undone(t, now.graph)
	switch {
	case err != nil && refusal != nil && c.options.BothShapes:
		return ""
	case err != nil:
		return err.Error()
	case graphtest.Diff(c.old.graph, back) != "":
		return "after an undo the graph differs (-want +got):\n" + graphtest.Diff(c.old.graph, back)
	case refusal != nil || !done || len(w.migrations) > 1:
		return ""
	}
	again, err := migrated(t, now.graph, w.migrations, 0)
	if err != nil {
		return "migrating again is refused: " + err.Error()
	}
	if !c.options.BothShapes || c.options.NewWrites {
		again = now.graph
	}
	if diff := graphtest.Diff(graphtest.Visible(want), graphtest.Visible(again)); diff != "" {
		return "the graph is not what the migration makes of the old write's (-want +got):\n" + diff
	}
	return ""
}

// This needs no server, and so has every template on many migrations.
func TestVerdictsAreStable(t *testing.T) {
	templates := slices.Concat(slices.Concat(traps(t, "reads.txt")...), slices.Concat(traps(t, "writes.txt")...))
	for seed := range 2 * len(slices.Concat(families...)) {
		w := newWorld(t, *firstSeed+seed)
		for _, template := range templates {
			w.stable(t, template, w.fill(template.text), pick(w, final, both, newWrites))
		}
	}
}

// stable checks that a query is left to review only where it may be, that a second run changes nothing, and that both shapes lead on.
func (w *world) stable(t *testing.T, template template, text string, o rewrite.Options) {
	fail := func(format string, args ...any) {
		t.Helper()
		t.Errorf("with %+v: %s\n%s\n%v", o, text, fmt.Sprintf(format, args...), w)
	}
	// The limits in docs/queries.md.
	rare := func(r rewrite.Reason) bool {
		return len(w.migrations) > 1 && (strings.Contains(text, "SET e") || strings.Contains(text, "REMOVE e")) || strings.Contains(r.Message, "only since the migration")
	}
	q := one(t, w.migrations, o, text)
	for _, r := range q.Reasons {
		if !template.mayReview && !rare(r) && !slices.Contains([]string{codes.BreaksAssumption, codes.SharedValue, codes.IntoTarget}, r.Code) {
			fail("is left to review: %+v", r)
		}
	}
	if q.Verdict != rewrite.Rewritten {
		return
	}
	if again := one(t, w.migrations, o, q.Rewritten); again.Verdict != rewrite.Unchanged {
		fail("became\n%s\nand a second run gives %s %+v\n%s", q.Rewritten, again.Verdict, again.Reasons, again.Rewritten)
	}
	// Blocks that write the new shape stay right, so a hard query may keep them.
	left := map[bool]string{false: " both", true: " both:"}[template.mayReview]
	if direct, onward := one(t, w.migrations, final, text), one(t, w.migrations, final, q.Rewritten); direct.Verdict != rewrite.Review &&
		(onward.Verdict == rewrite.Review || strings.Contains(result(onward), left)) {
		fail("became\n%s\nand is not taken on: %+v\n%s", q.Rewritten, onward.Reasons, onward.Rewritten)
	}
}
