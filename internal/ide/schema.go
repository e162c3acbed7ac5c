// Package ide works out what an editor shows for a schema: hover, completion,
// lenses, the outline and so on, one feature to a file.
//
// It knows no protocol. A feature is a method of [Schema], which is one version
// of a buffer. It takes byte offsets, and returns offsets and small types of its
// own, which package lsp converts. A feature that says more with a graph also
// takes the [Knowledge] of the last check, so that typing never waits for a database.
//
// Most features start from names.go, which says what each name in the text stands for.
package ide

import (
	"context"
	"slices"
	"sort"
	"sync"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/present/explain"
	"github.com/gofd-lang/gofd/reasoning"
)

// A Schema is one version of a .gofd buffer, and what follows from its text alone.
// It never changes, and computes each thing when it is first needed.
type Schema struct {
	*Text
	File     func() *gofd.File
	Findings func(context.Context) ([]gofd.Diagnostic, error) // those of "gofd check"
	Verdict  func(context.Context) (Verdict, error)

	index     func() index
	explained func() *explain.Schema
}

// A Cache carries work from one version of a buffer to the next. Its zero value is empty.
type Cache struct {
	syntax gofd.Cache
	checks reasoning.Cache
}

// NewSchema reasons until ctx ends, which it should when a newer version comes.
func NewSchema(ctx context.Context, text *Text, cache *Cache) *Schema {
	s := &Schema{Text: text}
	s.File = sync.OnceValue(func() *gofd.File { return cache.syntax.Parse(text.Source) })
	s.Findings = Shared(func() ([]gofd.Diagnostic, error) { return cache.checks.Check(ctx, s.File()) })
	s.Verdict = Shared(func() (Verdict, error) { return judge(ctx, s) })
	s.index = sync.OnceValue(func() index { return newIndex(s.File()) })
	s.explained = sync.OnceValue(func() *explain.Schema { return explain.New(s.File()) })
	return s
}

// Shared computes f once for all callers, each of which can stop waiting.
func Shared[T any](f func() (T, error)) func(context.Context) (T, error) {
	result := sync.OnceValues(f)
	done := make(chan struct{})
	start := sync.OnceFunc(func() {
		go func() {
			defer close(done)
			defer func() { _ = recover() }() // result panics again for each caller
			_, _ = result()
		}()
	})
	return func(ctx context.Context) (zero T, err error) {
		start()
		select {
		case <-done:
			return result()
		case <-ctx.Done():
			return zero, ctx.Err()
		}
	}
}

// findingsAt returns what the text and the graph show at span.
func (s *Schema) findingsAt(ctx context.Context, f *Knowledge, span gofd.Span) ([]gofd.Diagnostic, error) {
	own, err := s.Findings(ctx)
	if err != nil {
		return nil, err
	}
	var found []gofd.Diagnostic
	for _, all := range [][]gofd.Diagnostic{own, f.findingsIn(s, s.statementsIn(span))} {
		for i := range all {
			if touches(all[i].Span, span) {
				found = append(found, all[i])
			}
		}
	}
	return found, nil
}

// statementsIn returns the statements that touch span.
func (s *Schema) statementsIn(span gofd.Span) []*gofd.Statement {
	all := s.File().Statements
	first := sort.Search(len(all), func(i int) bool { return all[i].Span.End >= span.Start })
	end := sort.Search(len(all), func(i int) bool { return all[i].Span.Start > span.End })
	return all[first:max(first, end)]
}

// statementAt returns the statement at offset, or nil.
func (s *Schema) statementAt(offset int) *gofd.Statement {
	if found := s.statementsIn(point(offset)); len(found) > 0 {
		return found[len(found)-1]
	}
	return nil
}

// StatementNear is statementAt, or else a statement on the same line.
func (s *Schema) StatementNear(offset int) *gofd.Statement {
	if stmt := s.statementAt(offset); stmt != nil {
		return stmt
	}
	if found := s.statementsIn(s.LineSpan(s.Line(offset))); len(found) > 0 {
		return found[0]
	}
	return nil
}

// commentAt returns the comment that touches offset.
func (s *Schema) commentAt(offset int) (gofd.Span, bool) {
	comments := s.File().Comments
	i, _ := slices.BinarySearchFunc(comments, offset, func(c gofd.Span, offset int) int { return c.End - offset })
	if i < len(comments) && comments[i].Start <= offset {
		return comments[i], true
	}
	return gofd.Span{}, false
}
