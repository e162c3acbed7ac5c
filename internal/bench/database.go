package main

import (
	"context"
	"fmt"
	"strings"

	"github.com/neo4j/neo4j-go-driver/v5/neo4j"
	"github.com/neo4j/neo4j-go-driver/v5/neo4j/config"

	"github.com/gofd-lang/gofd/graph"
	"github.com/gofd-lang/gofd/internal/testing/neo4jtest"
)

// A database runs the hand-written statements, without any of gofd's code.
type database struct{ neo4j.DriverWithContext }

func connect(s *neo4jtest.Server) (database, error) {
	driver, err := neo4j.NewDriverWithContext(s.URI, neo4j.BasicAuth(s.Username, s.Password, ""),
		func(c *config.Config) { c.TelemetryDisabled = true })
	return database{driver}, err
}

func (db database) query(ctx context.Context, cypher string) ([]*neo4j.Record, error) {
	session := db.NewSession(ctx, neo4j.SessionConfig{})
	defer session.Close(ctx)
	result, err := session.Run(ctx, cypher, nil)
	return neo4j.CollectWithContext(ctx, result, err)
}

// exec runs statements that return nothing, as a check does when its dependency holds.
func (db database) exec(ctx context.Context, statements []string) error {
	for _, cypher := range statements {
		rows, err := db.query(ctx, cypher)
		if err == nil && len(rows) > 0 {
			err = fmt.Errorf("unexpected rows, such as %v", rows[0].Values)
		}
		if err != nil {
			return fmt.Errorf("%w\nin: %s", err, cypher)
		}
	}
	return nil
}

// outOfMemory also counts a lost connection, which is how a server dies of it.
func outOfMemory(err error) bool {
	return err != nil && (strings.Contains(err.Error(), "Memory") || strings.Contains(err.Error(), "ConnectivityError"))
}

// size counts as [graph.Graph.Size] does.
func (db database) size(ctx context.Context) (graph.Size, error) {
	rows, err := db.query(ctx, `CALL () {
  MATCH (n) WHERE none(label IN labels(n) WHERE label STARTS WITH '_Gofd')
  RETURN count(*) AS nodes, sum(size([k IN keys(n) WHERE NOT k STARTS WITH '_gofd'])) AS nodeProperties
}
CALL () {
  MATCH (a)-[e]->(b) WHERE none(label IN labels(a) + labels(b) WHERE label STARTS WITH '_Gofd')
  RETURN count(*) AS edges, sum(size([k IN keys(e) WHERE NOT k STARTS WITH '_gofd'])) AS edgeProperties
}
RETURN nodes, edges, nodeProperties, edgeProperties`)
	if err != nil {
		return graph.Size{}, err
	}
	n := func(i int) int64 { return rows[0].Values[i].(int64) }
	return graph.Size{Nodes: n(0), Edges: n(1), NodeProperties: n(2), EdgeProperties: n(3)}, nil
}
