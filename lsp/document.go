package lsp

import (
	"cmp"
	"context"
	"maps"
	"path/filepath"
	"strings"
	"sync"
	"sync/atomic"

	"go.lsp.dev/uri"

	"github.com/gofd-lang/gofd/internal/ide"
)

// A document is an open buffer.
type document struct {
	ctx   context.Context // ends when the buffer is closed
	close context.CancelFunc

	current atomic.Pointer[snapshot]
	dirty   chan struct{} // tells the publisher that there is news
	gone    atomic.Bool   // the file was renamed or deleted, and not touched since

	kind  fileKind
	cache ide.Cache

	checker     checker
	discovering atomic.Bool
}

// A snapshot is one version of a buffer. It never changes.
type snapshot struct {
	*mapper
	doc     *document
	uri     uri.URI // as the client spells it, which may not be canonical
	version int32

	schema  *ide.Schema             // only of a schema
	scanned atomic.Pointer[scanned] // only of other files

	retire  context.CancelFunc // stops the reasoning, for a newer version
	retired <-chan struct{}    // closed by retire, and with the buffer
}

// update makes m's text the current version.
func (d *document) update(spelled uri.URI, version int32, m *mapper) {
	ctx, retire := context.WithCancel(d.ctx)
	snap := &snapshot{mapper: m, doc: d, uri: spelled, version: version, retire: retire, retired: ctx.Done()}
	if d.kind == schemaFile {
		snap.schema = ide.NewSchema(ctx, m.Text, &d.cache)
	}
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

// inTurn is for work that cannot be interrupted. A cancelled caller stops
// waiting at once, and its work never starts if it was still in the queue.
func inTurn[T any](ctx context.Context, turn *sync.Mutex, f func() (T, error)) (T, error) {
	return ide.Shared(func() (zero T, err error) {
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
