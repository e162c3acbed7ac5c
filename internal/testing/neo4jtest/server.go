package neo4jtest

import (
	"context"
	"errors"
	"fmt"
	"os"
	"testing"

	"github.com/neo4j/neo4j-go-driver/v5/neo4j"
	"github.com/neo4j/neo4j-go-driver/v5/neo4j/config"

	"github.com/gofd-lang/gofd/internal/cypher"
)

// A Server is a Neo4j whose data may be thrown away.
type Server struct {
	URI, Username, Password string

	Release     string // empty if unknown
	Certificate string // with TLS, a PEM file for SSL_CERT_FILE, by which a +s scheme works too

	driver neo4j.DriverWithContext
	own    *installation // nil unless we started the server
}

// Env returns the variables that point gofd at the server, as NAME=value.
func (s *Server) Env() []string {
	return []string{"NEO4J_URI=" + s.URI, "NEO4J_USERNAME=" + s.Username, "NEO4J_PASSWORD=" + s.Password}
}

// Run runs one statement in a transaction of its own, and returns its rows in
// the driver's types. An error ends the test.
func (s *Server) Run(t testing.TB, cypher string, params map[string]any) []map[string]any {
	t.Helper()
	// Not t.Context, which is over by the time a cleanup function runs.
	rows, err := s.query(context.Background(), cypher, params)
	if err != nil {
		t.Fatalf("%v\nin: %s", err, cypher)
	}
	return rows
}

// Close disconnects, and stops and deletes a server that came from [Options.Start].
// Tests leave it to [Main] or [Own].
func (s *Server) Close() error {
	var err error
	if s.driver != nil {
		err = s.driver.Close(context.Background())
	}
	if s.own != nil {
		_ = os.Remove(s.lockPath()) // there is none unless a test came
		err = errors.Join(err, s.own.remove())
	}
	return err
}

func (s *Server) connect() (err error) {
	s.driver, err = newDriver(s.URI, s.Username, s.Password)
	return err
}

func newDriver(uri, username, password string) (neo4j.DriverWithContext, error) {
	return neo4j.NewDriverWithContext(uri, neo4j.BasicAuth(username, password, ""),
		func(c *config.Config) { c.TelemetryDisabled = true })
}

func (s *Server) query(ctx context.Context, cypher string, params map[string]any) ([]map[string]any, error) {
	return query(ctx, s.driver, "", cypher, params)
}

func query(ctx context.Context, driver neo4j.DriverWithContext, database, cypher string, params map[string]any) ([]map[string]any, error) {
	session := driver.NewSession(ctx, neo4j.SessionConfig{DatabaseName: database})
	defer session.Close(ctx)
	result, err := session.Run(ctx, cypher, params)
	records, err := neo4j.CollectWithContext(ctx, result, err)
	if err != nil {
		return nil, err
	}
	rows := make([]map[string]any, len(records))
	for i, record := range records {
		rows[i] = record.AsMap()
	}
	return rows, nil
}

// Empty leaves only what a new database has: the two token lookup indexes.
func (s *Server) Empty(ctx context.Context) error {
	for _, schema := range []struct{ kind, show string }{
		{"CONSTRAINT", "SHOW CONSTRAINTS YIELD name"},
		{"INDEX", "SHOW INDEXES YIELD name, type WHERE type <> 'LOOKUP'"},
	} {
		rows, err := s.query(ctx, schema.show, nil)
		if err != nil {
			return err
		}
		for _, row := range rows {
			name := cypher.Quote(fmt.Sprint(row["name"]))
			if _, err := s.query(ctx, "DROP "+schema.kind+" "+name+" IF EXISTS", nil); err != nil {
				return err
			}
		}
	}
	for _, cypher := range []string{
		"MATCH ()-[e]->() CALL { WITH e DELETE e } IN TRANSACTIONS OF 10000 ROWS",
		"MATCH (n) CALL { WITH n DETACH DELETE n } IN TRANSACTIONS OF 10000 ROWS",
	} {
		if _, err := s.query(ctx, cypher, nil); err != nil {
			return err
		}
	}
	return nil
}
