package neo4j

import (
	"context"
	"errors"
	"fmt"

	"github.com/gofd-lang/gofd/graph"
	"github.com/gofd-lang/gofd/internal/cypher"
)

// loadBatchBytes cuts a batch of large values short.
const loadBatchBytes = 8 << 20

// Labels and types are data here, so one plan serves every graph.
const (
	loadNodes = `UNWIND $rows AS row
CREATE (n:_GofdLoad) SET n = row[1], n:$(row[0])
RETURN count(*)`
	loadEdges = `UNWIND $rows AS row
MATCH (a:_GofdLoad {_gofdLoad: row[2]}) USING INDEX a:_GofdLoad(_gofdLoad)
MATCH (b:_GofdLoad {_gofdLoad: row[3]}) USING INDEX b:_GofdLoad(_gofdLoad)
CREATE (a)-[e:$(row[0])]->(b) SET e = row[1]
RETURN count(*)`
)

func (l *loader) writeNodes(ctx context.Context, g *graph.Graph) error {
	l.begin(1, "Writing nodes", len(g.Nodes))
	return l.writeRows(ctx, loadNodes, len(g.Nodes), func(i int) ([]any, int, error) {
		properties, size, err := loadProperties(g.Nodes[i].Properties)
		properties["_gofdLoad"] = i
		return []any{g.Nodes[i].Labels, properties}, size, err
	})
}

func (l *loader) writeEdges(ctx context.Context, g *graph.Graph) error {
	l.begin(2, "Writing edges", len(g.Edges))
	number := make(map[*graph.Node]int, len(g.Nodes))
	for i, n := range g.Nodes {
		number[n] = i
	}
	return l.writeRows(ctx, loadEdges, len(g.Edges), func(i int) ([]any, int, error) {
		e := g.Edges[i]
		properties, size, err := loadProperties(e.Properties)
		return []any{e.Type, properties, number[e.Source], number[e.Target]}, size, err
	})
}

func (l *loader) writeRows(ctx context.Context, cypher string, total int, rowAt func(int) (row []any, size int, err error)) error {
	for next := 0; next < total; {
		var rows []any
		for bytes := 0; next < total && len(rows) < l.pace.BatchSize && bytes < loadBatchBytes; next++ {
			row, size, err := rowAt(next)
			if err != nil {
				return err
			}
			rows, bytes = append(rows, row), bytes+size
		}
		written, err := l.batch(ctx, cypher, map[string]any{"rows": rows})
		if err != nil {
			return err
		}
		if written != int64(len(rows)) {
			return errors.New("nodes were deleted while the graph was being loaded")
		}
	}
	return nil
}

// loadProperties also estimates the bytes that the server needs for them.
func loadProperties(properties graph.Properties) (converted map[string]any, size int, err error) {
	converted = make(map[string]any, len(properties)+1)
	for _, p := range properties {
		if converted[p.Key], err = toDriver(p.Value); err != nil {
			return converted, 0, fmt.Errorf("property %q: %w", p.Key, err)
		}
		size += len(p.Key) + estimateBytes(p.Value)
	}
	return converted, size, nil
}

func estimateBytes(value graph.Value) int {
	size := 32
	switch v := value.(type) {
	case string:
		size += len(v)
	case []byte:
		size += len(v)
	case []graph.Value:
		for _, element := range v {
			size += estimateBytes(element)
		}
	}
	return size
}

// checkLoadable finds, before anything is written, what would stop a load midway.
func checkLoadable(g *graph.Graph) error {
	nodes := make(map[*graph.Node]bool, len(g.Nodes))
	for i, n := range g.Nodes {
		nodes[n] = true
		if err := checkObject(n.Labels, n.Properties); err != nil {
			return fmt.Errorf("node %s: %w", idOrPosition(n.ID, i), err)
		}
	}
	for i, e := range g.Edges {
		err := checkObject([]string{e.Type}, e.Properties)
		if !nodes[e.Source] || !nodes[e.Target] {
			err = errors.New("one of its ends is not in the graph")
		}
		if err != nil {
			return fmt.Errorf("edge %s: %w", idOrPosition(e.ID, i), err)
		}
	}
	return nil
}

func checkObject(labels []string, properties graph.Properties) error {
	check := func(name string) error {
		if name == "_GofdLoad" || name == "_gofdLoad" {
			return fmt.Errorf("the name %s is that of a half-done load", name)
		}
		return cypher.CheckStorable(name)
	}
	for _, label := range labels {
		if err := check(label); err != nil {
			return err
		}
	}
	for _, p := range properties {
		if err := check(p.Key); err != nil {
			return err
		}
		if _, err := toDriver(p.Value); err != nil {
			return fmt.Errorf("property %q: %w", p.Key, err)
		}
	}
	return nil
}

func idOrPosition(id string, i int) string {
	if id == "" {
		return fmt.Sprintf("number %d", i+1)
	}
	return fmt.Sprintf("%q", id)
}
