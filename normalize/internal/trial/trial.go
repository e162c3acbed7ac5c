// Package trial is what a rehearsal needs of a store: running an application's Cypher and keeping nothing of it.
package trial

import (
	"context"
	"time"
)

// A Database is an engine that runs Cypher.
type Database interface {
	// Try runs statements in one transaction, and rolls it back. It stops at the first error,
	// which is a [*Failure] if the statement is at fault.
	Try(ctx context.Context, t Transaction) error
}

// A Transaction is never committed.
type Transaction struct {
	Writes     bool
	Timeout    time.Duration
	Statements []*Statement
}

// A Statement is a query, and once it has run what the server said of it.
// A value is a graph.Value, nil, a list or a map[string]any of values, an [Object] or a [Path].
type Statement struct {
	Text   string
	Params map[string]any
	Row    func(columns []string, values []any)

	Columns []string
	Hits    int64 // with PROFILE
}

// An Object is a node or an edge.
type Object struct {
	ID         string
	Edge       bool
	Labels     []string // sorted; of an edge, its type
	Properties map[string]any
}

// A Path has its nodes and edges in turn.
type Path []Object

// A Failure is the server's answer to a statement that it could not run.
type Failure struct{ Message string }

func (f *Failure) Error() string { return f.Message }
