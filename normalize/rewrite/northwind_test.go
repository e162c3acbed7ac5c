package rewrite_test

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/gofd-lang/gofd/graph"
	"github.com/gofd-lang/gofd/internal/cypher"
	"github.com/gofd-lang/gofd/internal/testing/datasets"
	"github.com/gofd-lang/gofd/internal/testing/neo4jtest"
	"github.com/gofd-lang/gofd/normalize/migration"
	"github.com/gofd-lang/gofd/normalize/rewrite"
)

var northwindSchemas = []string{"nodes", "edges", "partly"}

type northwind struct {
	graph      *graph.Graph
	script     string
	migrations map[string][]*migration.Migration
}

func readNorthwind(t testing.TB) northwind {
	dir := datasets.Dir(t)
	read := func(name string) string { return string(must(os.ReadFile(filepath.Join(dir, "queries", name)))(t)) }
	n := northwind{must(graph.ReadFiles(filepath.Join(dir, "scenarios", "northwind.jsonl")))(t), read("northwind.cypher"), map[string][]*migration.Migration{}}
	for _, name := range northwindSchemas {
		n.migrations[name] = []*migration.Migration{planned(t, n.graph, read("northwind-"+name+".gofd"), true)}
	}
	return n
}

func (n northwind) rewrite(t testing.TB, schema string, o rewrite.Options) []rewrite.Query {
	return must(rewrite.New(n.migrations[schema], o))(t).Script(n.script)
}

var limit = regexp.MustCompile(`(?i)\sLIMIT \d+(\s|$)`)

// unlimited returns a query without its author's limits, which may choose among tied rows. gofd's own is before a brace.
func unlimited(text string) string {
	const own = " LIMIT 1 }"
	return strings.ReplaceAll(limit.ReplaceAllString(strings.ReplaceAll(text, own, "\x00"), " "), "\x00", own)
}

func TestThePublicQueriesAnswerAsBefore(t *testing.T) {
	n := readNorthwind(t)
	db, old := connect(t, neo4jtest.Get(t)), map[string]answer{}
	db.put(n.graph)
	for _, q := range n.rewrite(t, "nodes", final) {
		old[q.Text] = db.ask(unlimited(q.Text), nil)
	}
	for _, schema := range northwindSchemas {
		db.put(must(migrated(t, n.graph, n.migrations[schema], 0))(t))
		verdicts, strict := map[rewrite.Verdict]int{}, n.rewrite(t, schema, rewrite.Options{})
		for i, q := range n.rewrite(t, schema, final) {
			if verdicts[q.Verdict]++; q.Verdict == rewrite.Review {
				continue
			}
			// Unless it takes the maps, an object must be the same object.
			asMaps := strict[i].Verdict == rewrite.Review
			if !asMaps && result(strict[i]) != result(q) {
				t.Errorf("%s: the maps change\n%s", schema, q.Text)
			}
			if problem := (comparison{asMaps: asMaps, sortLists: true}).differ(old[q.Text], db.ask(unlimited(result(q)), nil)); problem != "" {
				t.Errorf("%s: %s\nis %s as\n%s\n%s", schema, q.Text, q.Verdict, result(q), problem)
			}
		}
		if t.Log(schema, verdicts); verdicts[rewrite.Review]*50 > len(strict) || verdicts[rewrite.Rewritten] == 0 {
			t.Errorf("%s: the verdicts are %v", schema, verdicts)
		}
	}
}

// BenchmarkScript shows that the time is linear in the number of queries, and in the length of one.
func BenchmarkScript(b *testing.B) {
	n := readNorthwind(b)
	run := func(name, schema, script string, o rewrite.Options) {
		b.Run(name, func(b *testing.B) {
			r := must(rewrite.New(n.migrations[schema], o))(b)
			b.SetBytes(int64(len(script)))
			for b.Loop() {
				if !slices.ContainsFunc(r.Script(script), func(q rewrite.Query) bool { return q.Verdict == rewrite.Rewritten }) {
					b.Fatal("nothing is rewritten")
				}
			}
		})
	}
	for _, times := range []int{4, 40} {
		run(fmt.Sprint(240*times, " queries"), "edges", strings.Repeat(n.script+";", times), final)
		run(fmt.Sprint(240*times, " queries, both shapes"), "edges", strings.Repeat(n.script+";", times), both)
	}
	for _, clauses := range []int{70, 700} {
		var reads, writes strings.Builder
		for i := range clauses {
			fmt.Fprintf(&reads, "MATCH (s%d:Supplier {city: 'London'})-[:SUPPLIES]->(p) WHERE s%[1]d.country <> p.country\n", i)
			fmt.Fprintf(&writes, "CREATE (:Supplier {city: 'c%d', country: 'UK'})\n", i)
		}
		run(fmt.Sprint("a read of ", clauses, " clauses"), "nodes", reads.String()+"RETURN count(*)", final)
		run(fmt.Sprint("a write of ", clauses, " clauses"), "nodes", writes.String(), final)
	}
}

// BenchmarkHits compares the database hits of the queries that filter on a moved key, with an index on that key before and after.
func BenchmarkHits(b *testing.B) {
	n := readNorthwind(b)
	db := connect(b, neo4jtest.Get(b))
	index := func(label, key string) {
		db.Run(b, fmt.Sprintf("CREATE INDEX IF NOT EXISTS FOR (n:%s) ON n.%s", cypher.Name(label), cypher.Name(key)), nil)
	}
	profile := func(g *graph.Graph, texts []string) (all []answer) {
		db.put(g)
		db.Run(b, "CALL db.prepareForReplanning()", nil)
		for _, text := range texts {
			all = append(all, db.ask("PROFILE "+text, nil))
		}
		return all
	}
	for b.Loop() {
		var all []float64
		for _, schema := range northwindSchemas {
			var keys, before, after []string
			for _, s := range n.migrations[schema][0].Steps {
				for _, move := range s.Moves {
					if _, links := move.FirstLink(); len(links) > 0 && !s.Scope.Objects[move.From.Object].Edge {
						index(s.Scope.Objects[move.From.Object].Labels[0], move.From.Key)
						index(links[0].Label, move.To)
						keys = append(keys, move.From.Key)
					}
				}
			}
			filters := regexp.MustCompile(`\b(` + strings.Join(keys, "|") + `)(: ['"]| (=|IN|STARTS WITH) ['"\[])`)
			for _, q := range n.rewrite(b, schema, final) {
				if q.Verdict == rewrite.Rewritten && filters.MatchString(q.Text) {
					before, after = append(before, q.Text), append(after, q.Rewritten)
				}
			}
			var ratios []float64
			old := profile(n.graph, before)
			for i, now := range profile(must(migrated(b, n.graph, n.migrations[schema], 0))(b), after) {
				if old[i].hits > 0 {
					ratios = append(ratios, float64(now.hits)/float64(old[i].hits))
				}
			}
			all = append(all, ratios...)
			b.ReportMetric(median(ratios), schema+"-new/old")
			b.ReportMetric(float64(len(ratios)), schema+"-queries")
		}
		b.ReportMetric(median(all), "all-new/old")
	}
}

func median(all []float64) float64 {
	slices.Sort(all)
	return (all[(len(all)-1)/2] + all[len(all)/2]) / 2
}
