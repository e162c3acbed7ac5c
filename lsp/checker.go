package lsp

import (
	"context"
	"fmt"
	"sync"

	"go.lsp.dev/protocol"

	"github.com/gofd-lang/gofd/normalize"
)

// The states of a document's checks against its graph.
const (
	noGraph  = "none"
	off      = "off"
	checking = "checking"
	ready    = "ready"
	broken   = "error"
)

// A checker reads a document's graph in the background. Typing never waits
// for it: features use the facts of the last check.
type checker struct {
	mu     sync.Mutex
	cancel context.CancelFunc // of the latest check
	facts  *facts
}

// restart cancels the latest check, and notes how to cancel the next.
func (c *checker) restart(next context.CancelFunc) {
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.cancel != nil {
		c.cancel()
	}
	c.cancel = next
}

// recheckAll first drops what is known. After a run the old names would make
// warnings of the new ones.
func (s *server) recheckAll() {
	for _, doc := range s.openDocuments() {
		doc.checker.restart(nil)
		doc.checker.mu.Lock()
		doc.checker.facts = nil
		doc.checker.mu.Unlock()
		s.recheck(doc)
	}
}

// recheck starts a check in place of any that is running.
func (s *server) recheck(doc *document) {
	ctx, cancel := context.WithCancel(doc.ctx)
	c := &doc.checker
	c.restart(cancel)

	learn := func(f *facts) {
		c.mu.Lock()
		defer c.mu.Unlock()
		if ctx.Err() == nil {
			c.facts = f
			doc.touch()
		}
	}
	s.spawn(func() {
		defer cancel()
		settings := s.settledSettings()
		snap := doc.current.Load()
		targets := s.targets(snap)
		if len(targets) == 0 {
			learn(nil)
			return
		}
		f := &facts{target: targets[0], state: off}
		if settings.GraphChecks {
			stale := *s.facts(snap)
			stale.target, stale.state, stale.message = f.target, checking, ""
			learn(&stale)
			s.check(ctx, snap, f, settings)
		}
		if ctx.Err() == nil {
			learn(f)
			s.refresh(s.client.Workspace.CodeLens, protocol.MethodWorkspaceCodeLensRefresh)
		}
		if settings.GraphChecks && len(targets) > 1 {
			s.checkRuns(ctx, doc, settings)
		}
	})
}

// check fills in f. A graph that fails is reported once, until it has answered again.
func (s *server) check(ctx context.Context, snap *snapshot, f *facts, settings settings) {
	limited, cancel := context.WithTimeout(ctx, settings.timeout())
	defer cancel()
	err := s.survey(limited, snap, f)
	if ctx.Err() != nil {
		return
	}
	if err != nil && limited.Err() != nil {
		err = fmt.Errorf("checking %s took more than %g s: raise the setting gofd.graphTimeout, or turn gofd.graphChecks off",
			f.target.Name, settings.GraphTimeout)
	}
	s.mu.Lock()
	known := s.reported[f.target]
	s.reported[f.target] = err != nil
	s.mu.Unlock()
	if f.state = ready; err != nil {
		f.state, f.message = broken, s.client.describe(err)
		if !known {
			s.client.tell(ctx, protocol.MessageTypeWarning, "Not checking against the graph. "+f.message)
		}
	}
}

// survey goes from the cheap to the costly, so that a graph too large to
// validate in time still gives its names.
func (s *server) survey(ctx context.Context, snap *snapshot, f *facts) error {
	store, _, err := s.open(ctx, f.target)
	if err != nil {
		return err
	}
	runs, err := normalize.StatusOf(ctx, store)
	if err != nil {
		return err
	}
	f.runs = &runs
	if f.target.Kind == databaseKind {
		s.noteRuns(runs)
	}
	names, err := normalize.VocabularyOf(ctx, store)
	if err != nil {
		return err
	}
	f.vocabulary = newVocabulary(names)
	validation, err := normalize.Validate(ctx, store, snap.file())
	if err != nil {
		return err
	}
	f.record(snap, validation)
	return nil
}
