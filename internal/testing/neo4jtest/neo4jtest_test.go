package neo4jtest

import (
	"errors"
	"io/fs"
	"os"
	"strings"
	"testing"
)

func TestMain(m *testing.M) { os.Exit(Main(m)) }

func TestGetEmptiesTheDatabase(t *testing.T) {
	db := Get(t)
	db.Run(t, "CREATE CONSTRAINT `odd``name` FOR (n:A) REQUIRE n.k IS UNIQUE", nil)
	db.Run(t, "CREATE INDEX FOR (n:A) ON n.other", nil)
	db.Run(t, "CREATE (:A {k: 1})-[:T]->()", nil)
	t.Run("a subtest takes its turn", func(t *testing.T) {
		db := Get(t)
		for _, cypher := range []string{"MATCH (n) RETURN n", "SHOW CONSTRAINTS", "SHOW INDEXES WHERE type <> 'LOOKUP'"} {
			if rows := db.Run(t, cypher, nil); len(rows) != 0 {
				t.Errorf("%s: %v", cypher, rows)
			}
		}
	})
	if db.Kill() == nil {
		t.Error("a test could kill the shared server")
	}
}

func TestOwnServer(t *testing.T) {
	db := Own(t, Options{TLS: true, Routing: true, Heap: "512m"})
	if !strings.HasPrefix(db.URI, "neo4j+ssc://127.0.0.1:") {
		t.Errorf("URI = %s", db.URI)
	}
	if rows := db.Run(t, "CALL dbms.components() YIELD name, versions WHERE name = 'Neo4j Kernel' RETURN versions[0] AS v", nil); rows[0]["v"] != db.Release {
		t.Errorf("the server is %v, want %s", rows, db.Release)
	}
	if rows := db.Run(t, `SHOW SETTINGS YIELD name, value
		WHERE name =~ '.*(usage_report|fleet_discovery|fleet_manager|server.https?).enabled' AND value <> 'false'
		OR name ENDS WITH 'listen_address' AND NOT value STARTS WITH '127.0.0.1'`, nil); len(rows) != 0 {
		t.Errorf("the server reaches beyond loopback: %v", rows)
	}
	plain, err := newDriver(strings.Replace(db.URI, "+ssc", "", 1), db.Username, db.Password)
	if err != nil {
		t.Fatal(err)
	}
	defer plain.Close(t.Context())
	if plain.VerifyConnectivity(t.Context()) == nil {
		t.Error("the server accepts a connection without TLS")
	}

	if out, err := db.CypherShell(t, "CREATE (:A {k: 'ü'});\nRETURN nonsense;"); err == nil || !strings.Contains(out, "nonsense") {
		t.Errorf("cypher-shell must fail at the second statement: %v\n%s", err, out)
	}
	if err := db.Kill(); err != nil || db.ping(t.Context()) == nil {
		t.Fatalf("the server outlives Kill: %v", err)
	}
	if err := db.Restart(t.Context()); err != nil {
		t.Fatal(err)
	}
	if rows := db.Run(t, "MATCH (n:A {k: 'ü'}) RETURN n", nil); len(rows) != 1 {
		t.Errorf("after a restart: %v", rows)
	}

	if err := db.Close(); err != nil {
		t.Fatal(err)
	}
	if _, err := os.Stat(db.own.home); !errors.Is(err, fs.ErrNotExist) {
		t.Errorf("the server's folder is left: %v", err)
	}
}
