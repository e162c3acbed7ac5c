package parse

import (
	"encoding/base64"
	"flag"
	"maps"
	"math/rand/v2"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/gofd-lang/gofd/internal/cypher/ast"
	"github.com/gofd-lang/gofd/internal/testing/datasets"
	"github.com/gofd-lang/gofd/internal/testing/neo4jtest"
)

var (
	mutations = flag.Int("mutations", 3000, "how many changed queries Neo4j's parsers judge")
	seed      = flag.Uint64("seed", 1, "the seed of those changes")
)

func statementsOf(t testing.TB, file string) []string {
	t.Helper()
	script, err := os.ReadFile(file)
	if err != nil {
		t.Fatal(err)
	}
	return each(Split(string(script)), func(p Piece) string { return string(script[p.Start:p.End]) })
}

func corpus(t testing.TB) []string { return statementsOf(t, "testdata/corpus.cypher") }

// TestAgainstNeo4j holds the parser against those of Neo4j, for Cypher 5 and for Cypher 25.
func TestAgainstNeo4j(t *testing.T) {
	if testing.Short() {
		t.Skip("runs Java")
	}
	good := corpus(t)
	t.Run("northwind", func(t *testing.T) {
		good = append(good, statementsOf(t, filepath.Join(datasets.Dir(t), "queries", "northwind.cypher"))...)
	})
	queries := slices.Concat(good, mutate(corpus(t), *mutations, rand.New(rand.NewPCG(*seed, 0))))
	five, twentyFive := judge(t, neo4jtest.Release5, "5", queries), judge(t, neo4jtest.Release2026, "25", queries)

	counts := map[string]int{}
	var lenient []string
	for i, text := range queries {
		verdicts := []string{five[i], twentyFive[i]}
		s, err := Statement(text)
		switch {
		case slices.ContainsFunc(verdicts, isQuery):
			counts["taken"]++
			if err != nil {
				t.Errorf("Neo4j takes %s\n\tbut: %v, at %d", text, err, err.(*Error).Offset) //nolint:errorlint // its type is promised
				continue
			}
			if got := summary(s); !slices.Contains(verdicts, got) {
				t.Errorf("%s\n\tis read as %q\n\tand by Neo4j as %q", text, got, verdicts)
			}
			checkTree(t, text, s)
		case slices.Contains(verdicts, "command"):
			if err != nil && i < len(good) || err == nil && s.Query != nil {
				t.Errorf("the command %s is not read as one: %v", text, err)
			}
		case i < len(good):
			t.Errorf("Neo4j refuses %s, which is meant to be good", text)
		case five[i] == "invalid" && twentyFive[i] == "invalid":
			counts["refused"]++
			if err == nil && s.Query != nil {
				lenient = append(lenient, text)
			}
		}
	}
	t.Logf("%v, of which we take %d:\n%s", counts, len(lenient), strings.Join(lenient, "\n"))
	// A change can happen to need Cypher 5 in one place and Cypher 25 in another, and we take both.
	if len(lenient) > counts["refused"]/500 {
		t.Error("we take too many queries that Neo4j refuses")
	}
	if counts["taken"] <= len(good) || counts["refused"] == 0 {
		t.Errorf("the mutations are of one kind: %v", counts)
	}
}

func isQuery(verdict string) bool { return strings.HasPrefix(verdict, "query") }

// judge returns what Judge.java says of each query.
func judge(t *testing.T, release, version string, queries []string) []string {
	lines := each(queries, func(q string) string { return base64.StdEncoding.EncodeToString([]byte(q)) })
	out := neo4jtest.RunJava(t, release, "testdata/Judge.java", strings.Join(lines, "\n")+"\n", version)
	verdicts := strings.Split(strings.TrimSuffix(strings.ReplaceAll(out, "\r", ""), "\n"), "\n")
	if len(verdicts) != len(queries) {
		t.Fatalf("%d verdicts for %d queries", len(verdicts), len(queries))
	}
	return verdicts
}

var unusual = regexp.MustCompile(`[^A-Za-z0-9_]`)

// summary lists the variables and keys of a statement as Judge.java does. A word that is misread shows in it.
func summary(s *ast.Statement) string {
	names := map[string]bool{}
	add := func(kind string, all ...*ast.Name) {
		for _, n := range all {
			if n != nil {
				names[kind+":"+unusual.ReplaceAllString(n.Text, "?")] = true
			}
		}
	}
	ast.Inspect(s, func(n ast.Node) bool {
		switch n := n.(type) {
		case *ast.Variable:
			add("variable", &ast.Name{Text: n.Name})
		case *ast.Property:
			add("key", n.Key)
		case *ast.Hint:
			add("key", n.Keys...)
		case *ast.Entry:
			if n.Kind != ast.EntryVariable {
				add("key", n.Key)
			}
		case *ast.Call:
			if key, ok := n.Args[min(1, len(n.Args)):], strings.EqualFold(n.Name.Text, "property_exists"); ok && len(key) == 1 {
				if word, ok := key[0].(*ast.Literal); ok {
					add("key", &ast.Name{Text: word.Text})
				}
			}
		case *ast.Procedure:
			for _, y := range n.Yields {
				if y.Alias != nil {
					y.Expr.(*ast.Variable).Name = y.Alias.Text // Neo4j has no variable for the column
				}
			}
		default:
			for _, child := range ast.Children(n) {
				if declared, ok := child.(*ast.Name); ok && !isPathMode(n, declared) {
					add("variable", declared)
				}
			}
		}
		return true
	})
	return "query " + strings.Join(slices.Sorted(maps.Keys(names)), " ")
}

func isPathMode(parent ast.Node, n *ast.Name) bool {
	p, ok := parent.(*ast.Path)
	return ok && p.Mode == n
}

// mutate makes queries in which one token is dropped, doubled, moved, added, or replaced, often by a keyword.
func mutate(queries []string, count int, random *rand.Rand) []string {
	vocabulary := slices.Sorted(maps.Keys(terminals()))
	var mutants []string
	for range count {
		text := queries[random.IntN(len(queries))]
		tokens := Tokens(text)
		pick := func() (int, string) {
			i := random.IntN(len(tokens))
			return i, text[tokens[i].Start:tokens[i].End]
		}
		i, own := pick()
		_, other := pick()
		word := vocabulary[random.IntN(len(vocabulary))]
		change := []string{"", own + " " + own, other, other + " " + own, word, word, word + " " + own}[random.IntN(7)]
		mutants = append(mutants, text[:tokens[i].Start]+" "+change+" "+text[tokens[i].End:])
	}
	return mutants
}
