// Package workload generates graphs of any size for benchmarks and fault tests.
//
// Every value is a formula of the object's number and the seed, written once in
// Go and once in Cypher. So a server can fill itself with the very graph that
// [Workload.Graph] builds, and nothing travels.
package workload

import (
	"cmp"
	"fmt"
	"math/rand/v2"
	"strconv"

	"github.com/gofd-lang/gofd/graph"
)

// Options size a workload.
type Options struct {
	Scale    int // offshore: nodes; trains: edges, rounded up to ten for each journey
	Distinct int // values of each determinant (offshore) or stops (trains); 0 for a few hundred
	Seed     uint64
}

// A Workload is a graph, its schema, and other ways to normalize it. Each
// Cypher statement is to run in an auto-commit transaction of its own.
type Workload struct {
	Name   string
	Schema string // a .gofd file
	Graph  func() *graph.Graph
	Fill   []string // creates the graph in an empty database

	// Checks and Baseline are what people write by hand. Each check returns
	// the violations of one dependency, so it should return nothing.
	Checks, Baseline []string
	// Floor makes as many writes in batches, with no check and no lookup. Its
	// links go to arbitrary facts.
	Floor []string
}

// Names lists the workloads.
var Names = []string{"offshore", "trains"}

// New returns the workload of that name.
func New(name string, o Options) (*Workload, error) {
	if o.Scale < 1 || o.Distinct < 0 || o.Scale >= prime {
		return nil, fmt.Errorf("the scale must be from 1 to %d, and the number of distinct values not negative", prime-1)
	}
	switch name {
	case "offshore":
		return offshore(o), nil
	case "trains":
		return trains(o), nil
	}
	return nil, fmt.Errorf("there is no workload %q: choose one of %v", name, Names)
}

// prime is small enough that no product overflows, which Cypher would refuse.
const prime = 1<<31 - 1

// A draw gives each object one of n values: each value once, and then at random.
type draw struct{ a, b, n int64 }

func newDraw(o Options, stream uint64, objects, usual int) draw {
	r := rand.New(rand.NewPCG(o.Seed, stream))
	return draw{1 + r.Int64N(prime-1), r.Int64N(prime), int64(min(cmp.Or(o.Distinct, usual), objects))}
}

func (d draw) of(i int64) int64 {
	if i < d.n {
		return i
	}
	x := (i*d.a + d.b) % prime
	return x * x % prime % d.n
}

func (d draw) cypher(i string) string {
	x := fmt.Sprintf("((%s * %d + %d) %% %d)", i, d.a, d.b, prime)
	return fmt.Sprintf("CASE WHEN %[1]s < %[2]d THEN %[1]s ELSE %[3]s * %[3]s %% %[4]d %% %[2]d END", i, d.n, x, prime)
}

func text(prefix string, i int64) string { return prefix + strconv.FormatInt(i, 10) }

func unique(label, keys string) string {
	return fmt.Sprintf("CREATE CONSTRAINT FOR (f:%s) REQUIRE (%s) IS UNIQUE", label, keys)
}

func check(match, determinant, dependents string) string {
	return fmt.Sprintf("MATCH %s WITH %s AS x, count(DISTINCT %s) AS n WHERE n > 1 RETURN x LIMIT 5", match, determinant, dependents)
}
