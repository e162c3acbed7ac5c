package lsp

import (
	"cmp"
	"context"
	"maps"
	"path/filepath"
	"slices"
	"sort"
	"strings"
	"sync"
	"sync/atomic"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/present/explain"
	"github.com/gofd-lang/gofd/reasoning"
)

// A document is an open buffer.
type document struct {
	ctx   context.Context // ends when the buffer is closed
	close context.CancelFunc

	current atomic.Pointer[snapshot]
	dirty   chan struct{} // tells the publisher that there is news
	gone    atomic.Bool   // the file was renamed or deleted, and not touched since

	syntax gofd.Cache
	checks reasoning.Cache

	checker     checker
	discovering atomic.Bool
}

// A snapshot is one version of a buffer, and what follows from its text alone.
// It never changes, and computes each thing when it is first needed.
type snapshot struct {
	*mapper
	doc     *document
	uri     uri.URI // as the client spells it, which may not be canonical
	version int32

	file     func() *gofd.File
	index    func() index
	findings func(context.Context) ([]gofd.Diagnostic, error)
	schema   func() *explain.Schema
	verdict  func(context.Context) (verdict, error)
	retire   context.CancelFunc // stops the reasoning, for a newer version
	retired  <-chan struct{}    // closed by retire, and with the buffer
}

// update makes m's text the current version.
func (d *document) update(spelled uri.URI, version int32, m *mapper) {
	ctx, retire := context.WithCancel(d.ctx)
	snap := &snapshot{mapper: m, doc: d, uri: spelled, version: version, retire: retire, retired: ctx.Done()}
	snap.file = sync.OnceValue(func() *gofd.File { return d.syntax.Parse(m.text) })
	snap.index = sync.OnceValue(func() index { return newIndex(snap.file()) })
	snap.findings = shared(func() ([]gofd.Diagnostic, error) { return d.checks.Check(ctx, snap.file()) })
	snap.schema = sync.OnceValue(func() *explain.Schema { return explain.New(snap.file()) })
	snap.verdict = shared(func() (verdict, error) { return judge(ctx, snap) })
	if old := d.current.Swap(snap); old != nil {
		old.retire()
	}
	d.gone.Store(false)
	d.touch()
}

func (d *document) touch() {
	select {
	case d.dirty <- struct{}{}:
	default:
	}
}

// shared computes f once for all callers, each of which can stop waiting.
func shared[T any](f func() (T, error)) func(context.Context) (T, error) {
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

// inTurn is for work that cannot be interrupted. A cancelled caller stops
// waiting at once, and its work never starts if it was still in the queue.
func inTurn[T any](ctx context.Context, turn *sync.Mutex, f func() (T, error)) (T, error) {
	return shared(func() (zero T, err error) {
		turn.Lock()
		defer turn.Unlock()
		if err := ctx.Err(); err != nil {
			return zero, err
		}
		return f()
	})(ctx)
}

// canonical gives the spellings of one URI, such as C: and c%3A, one key.
func canonical(spelled string) uri.URI {
	if u, err := uri.Parse(spelled); err == nil {
		return u
	}
	return uri.URI(spelled)
}

// snapshot returns the current version of a buffer, or nil if it is not open.
func (s *server) snapshot(spelled string) *snapshot {
	s.mu.Lock()
	defer s.mu.Unlock()
	if doc := s.documents[canonical(spelled)]; doc != nil {
		return doc.current.Load()
	}
	return nil
}

func (s *server) openDocuments() map[uri.URI]*document {
	s.mu.Lock()
	defer s.mu.Unlock()
	return maps.Clone(s.documents)
}

// path returns the buffer's file, or "" if it has none, like an untitled one.
func (snap *snapshot) path() string {
	if u := canonical(string(snap.uri)); u.IsFile() {
		return u.FsPath()
	}
	return ""
}

// name is for a question that may be read beside another schema.
func (snap *snapshot) name() string {
	return filepath.Base(cmp.Or(snap.path(), strings.TrimPrefix(string(snap.uri), "untitled:")))
}

func (snap *snapshot) location(span gofd.Span) protocol.Location {
	return protocol.Location{URI: snap.uri, Range: snap.toRange(span)}
}

// statementsIn returns the statements that touch span.
func (snap *snapshot) statementsIn(span gofd.Span) []*gofd.Statement {
	all := snap.file().Statements
	first := sort.Search(len(all), func(i int) bool { return all[i].Span.End >= span.Start })
	end := sort.Search(len(all), func(i int) bool { return all[i].Span.Start > span.End })
	return all[first:max(first, end)]
}

// statementAt returns the statement at offset, or nil.
func (snap *snapshot) statementAt(offset int) *gofd.Statement {
	if found := snap.statementsIn(point(offset)); len(found) > 0 {
		return found[len(found)-1]
	}
	return nil
}

// statementNear is statementAt, or else a statement on the same line.
func (snap *snapshot) statementNear(offset int) *gofd.Statement {
	if stmt := snap.statementAt(offset); stmt != nil {
		return stmt
	}
	if found := snap.statementsIn(snap.lineSpan(snap.line(offset))); len(found) > 0 {
		return found[0]
	}
	return nil
}

// commentAt returns the comment that touches offset.
func (snap *snapshot) commentAt(offset int) (gofd.Span, bool) {
	comments := snap.file().Comments
	i, _ := slices.BinarySearchFunc(comments, offset, func(c gofd.Span, offset int) int { return c.End - offset })
	if i < len(comments) && comments[i].Start <= offset {
		return comments[i], true
	}
	return gofd.Span{}, false
}
