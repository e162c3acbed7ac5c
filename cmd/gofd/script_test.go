package main

import (
	"errors"
	"flag"
	"fmt"
	"maps"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"github.com/gofd-lang/gofd/internal/testing/datasets"
	"github.com/gofd-lang/gofd/internal/testing/neo4jtest"
)

var update = flag.Bool("update", false, "rewrite the files that the scripts compare with")

type withNeo4j struct{ *testing.M }

func (m withNeo4j) Run() int { return neo4jtest.Main(m.M) }

func TestMain(m *testing.M) { testscript.Main(withNeo4j{m}, map[string]func(){"gofd": main}) }

// scriptCommands are what a script can use besides testscript's own. $EXAMPLES
// is the folder of examples.
var scriptCommands = map[string]func(ts *testscript.TestScript, negated bool, args []string){
	"exits":    scriptExits,
	"neo4j":    scriptNeo4j,
	"cypher":   scriptCypher,
	"datasets": scriptDatasets,
}

type (
	testKey   struct{}
	serverKey struct{}
)

func TestScript(t *testing.T) {
	examples, err := filepath.Abs("../../examples")
	if err != nil {
		t.Fatal(err)
	}
	testscript.Run(t, testscript.Params{
		Dir:                "testdata/script",
		Cmds:               scriptCommands,
		UpdateScripts:      *update,
		RequireUniqueNames: true,
		Setup: func(env *testscript.Env) error {
			env.Values[testKey{}] = env.T()
			env.Values[serverKey{}] = new(*neo4jtest.Server)
			env.Setenv("EXAMPLES", examples)
			return nil
		},
	})
}

func testOf(ts *testscript.TestScript) testing.TB { return ts.Value(testKey{}).(testing.TB) }

// exits CODE PROGRAM ARG... runs the program and requires that exit code.
func scriptExits(ts *testscript.TestScript, negated bool, args []string) {
	if negated || len(args) < 2 {
		ts.Fatalf("usage: exits CODE PROGRAM ARG...")
	}
	code := 0
	err := ts.Exec(args[1], args[2:]...)
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		code = exit.ExitCode()
	} else {
		ts.Check(err)
	}
	if strconv.Itoa(code) != args[0] {
		ts.Fatalf("exit code %d, want %s", code, args[0])
	}
}

// neo4j gives the script an empty database, and sets the NEO4J_* variables.
func scriptNeo4j(ts *testscript.TestScript, _ bool, _ []string) {
	db := neo4jtest.Get(testOf(ts))
	*ts.Value(serverKey{}).(**neo4jtest.Server) = db
	for _, entry := range db.Env() {
		name, value, _ := strings.Cut(entry, "=")
		ts.Setenv(name, value)
	}
}

// cypher STATEMENT runs it on the script's database, and prints each row as name=value pairs.
func scriptCypher(ts *testscript.TestScript, negated bool, args []string) {
	db := *ts.Value(serverKey{}).(**neo4jtest.Server)
	if negated || len(args) != 1 || db == nil {
		ts.Fatalf("usage, after neo4j: cypher STATEMENT")
	}
	out := ts.Stdout()
	for _, row := range db.Run(testOf(ts), args[0], nil) {
		var pairs []string
		for _, name := range slices.Sorted(maps.Keys(row)) {
			pairs = append(pairs, fmt.Sprintf("%s=%v", name, row[name]))
		}
		fmt.Fprintln(out, strings.Join(pairs, " "))
	}
}

// datasets sets $DATA to the folder of public data sets, or skips the script.
func scriptDatasets(ts *testscript.TestScript, _ bool, _ []string) {
	ts.Setenv("DATA", datasets.Dir(testOf(ts)))
}
