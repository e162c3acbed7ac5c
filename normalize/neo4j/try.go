package neo4j

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/neo4j/neo4j-go-driver/v5/neo4j"

	"github.com/gofd-lang/gofd/internal/slice"
	"github.com/gofd-lang/gofd/normalize/internal/trial"
)

// Try implements [trial.Database].
func (d *database) Try(ctx context.Context, t trial.Transaction) error {
	mode := neo4j.AccessModeRead
	if t.Writes {
		mode = neo4j.AccessModeWrite
	}
	session := d.session(ctx, mode)
	defer session.Close(ctx) // which rolls back
	began := time.Now()
	tx, err := session.BeginTransaction(ctx, d.tagged(0), neo4j.WithTxTimeout(t.Timeout))
	if err != nil {
		return d.explain(interrupted(ctx, err))
	}
	for _, s := range t.Statements {
		if err = tryStatement(ctx, tx, s); err != nil {
			break
		}
	}
	failure, answered := errors.AsType[*neo4j.Neo4jError](err)
	switch {
	case err == nil || ctx.Err() != nil:
		return ctx.Err()
	case timedOut(err, began, t.Timeout):
		return &trial.Failure{Message: fmt.Sprintf("it takes longer than %s", t.Timeout)}
	case answered && (outOfMemory(err) || slices.Contains([]string{"Statement", "Schema", "Procedure"}, failure.Category()) || failure.Title() == "Forbidden"):
		// A rewritten write fails by asking for the date of its message.
		if _, why, ok := strings.Cut(failure.Msg, "Date\n\"gofd: "); ok {
			why, _, _ = strings.Cut(why, "\"\n")
			return &trial.Failure{Message: why}
		}
		// The other lines repeat the query, and the place is one in the text as it was sent.
		line, _, _ := strings.Cut(strings.TrimSpace(failure.Msg), "\n")
		line, _, _ = strings.Cut(line, " (line ")
		return &trial.Failure{Message: line}
	}
	return d.explain(err)
}

func tryStatement(ctx context.Context, tx neo4j.ExplicitTransaction, s *trial.Statement) error {
	result, err := tx.Run(ctx, s.Text, mapValues(s.Params, toParameter))
	if err != nil {
		return err
	}
	if s.Columns, err = result.Keys(); err != nil {
		return err
	}
	for result.Next(ctx) {
		s.Row(s.Columns, slice.Map(result.Record().Values, fromResult))
	}
	summary, err := result.Consume(ctx)
	if err == nil && summary.Profile() != nil {
		s.Hits = hits(summary.Profile())
	}
	return err
}

func hits(plan neo4j.ProfiledPlan) int64 {
	n := plan.DbHits()
	for _, child := range plan.Children() {
		n += hits(child)
	}
	return n
}

func mapValues(m map[string]any, convert func(any) any) map[string]any {
	converted := make(map[string]any, len(m))
	for key, value := range m {
		converted[key] = convert(value)
	}
	return converted
}

// fromResult is fromDriver for all that a query can return.
func fromResult(value any) any {
	switch v := value.(type) {
	case []any:
		return slice.Map(v, fromResult)
	case map[string]any:
		return mapValues(v, fromResult)
	case neo4j.Node:
		return trial.Object{ID: v.ElementId, Labels: slice.Sorted(v.Labels), Properties: mapValues(v.Props, fromResult)}
	case neo4j.Relationship:
		return trial.Object{ID: v.ElementId, Edge: true, Labels: []string{v.Type}, Properties: mapValues(v.Props, fromResult)}
	case neo4j.Path:
		var path trial.Path
		for i, node := range v.Nodes {
			if path = append(path, fromResult(node).(trial.Object)); i < len(v.Relationships) {
				path = append(path, fromResult(v.Relationships[i]).(trial.Object))
			}
		}
		return path
	case nil:
		return nil
	}
	converted, err := fromDriver(value)
	if err != nil {
		return fmt.Sprint(value)
	}
	return converted
}

// toParameter leaves what is no property's value to the driver.
func toParameter(value any) any {
	switch v := value.(type) {
	case []any:
		return slice.Map(v, toParameter)
	case map[string]any:
		return mapValues(v, toParameter)
	}
	if converted, err := toDriver(value); err == nil {
		return converted
	}
	return value
}
