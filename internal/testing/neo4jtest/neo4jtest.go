// Package neo4jtest gives tests a real, empty Neo4j.
//
// It uses the server that NEO4J_TEST_URI names, and otherwise starts one. It
// never touches the database that NEO4J_URI names.
//
//	func TestMain(m *testing.M) { os.Exit(neo4jtest.Main(m)) }
//
//	func TestCount(t *testing.T) {
//		db := neo4jtest.Get(t)
//		rows := db.Run(t, "MATCH (n) RETURN count(n) AS n", nil)
//	}
package neo4jtest

import (
	"context"
	"fmt"
	"os"
	"sync"
	"testing"
)

// process is the server that the tests of this process share.
var process struct {
	once   sync.Once
	server *Server
	err    error
}

// userEnv holds the NEO4J_* variables, which its first call takes out of the environment.
var userEnv = sync.OnceValue(takeEnv)

// Main runs the tests, stops the server if one was started, and returns the
// exit code. It first hides NEO4J_URI and the like from the tests and their
// child processes. m is a [*testing.M].
func Main(m interface{ Run() int }) int {
	userEnv()
	code := m.Run()
	if process.server != nil {
		if err := process.server.Close(); err != nil {
			fmt.Fprintln(os.Stderr, "neo4jtest:", err)
			return 1
		}
	}
	return code
}

// Get returns an emptied database that no other test, in any process, uses
// until t ends. A test may call it again, and so may its subtests. Under -short
// it skips the test.
func Get(t testing.TB) *Server {
	t.Helper()
	skipIfShort(t)
	process.once.Do(func() { process.server, process.err = Options{}.Open(context.Background()) })
	if process.err != nil {
		t.Fatalf("no Neo4j to test with: %v", process.err)
	}
	s := process.server
	s.lock(t)
	if err := s.Empty(context.Background()); err != nil {
		t.Fatalf("emptying the test database: %v", err)
	}
	return s
}

// Own starts a server for t alone, to configure, kill or restart. That takes
// about ten seconds. Under -short it skips the test.
func Own(t testing.TB, o Options) *Server {
	t.Helper()
	skipIfShort(t)
	s, err := o.Start(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() {
		if err := s.Close(); err != nil {
			t.Error(err)
		}
	})
	return s
}

func skipIfShort(t testing.TB) {
	t.Helper()
	if testing.Short() {
		t.Skip("-short: skipping a test that needs Neo4j")
	}
}

// Open connects to the server that NEO4J_TEST_URI names, and starts one if that is unset.
func (o Options) Open(ctx context.Context) (*Server, error) {
	env := userEnv()
	if env["NEO4J_TEST_URI"] == "" {
		return o.Start(ctx)
	}
	s, err := external(env)
	if err != nil {
		return nil, err
	}
	if err := s.connect(); err != nil {
		return nil, err
	}
	if err := s.driver.VerifyConnectivity(ctx); err != nil {
		_ = s.Close()
		return nil, fmt.Errorf("NEO4J_TEST_URI (%s): %w", s.URI, err)
	}
	return s, nil
}
