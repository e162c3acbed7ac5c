package lsp

import (
	"context"
	"fmt"
	"sync"

	"go.lsp.dev/protocol"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/ide"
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

// knowledge is what a check has learned, and how far it has come. It does not change.
type knowledge struct {
	ide.Knowledge
	state string
}

// A checker reads a document's graph in the background. Typing never waits
// for it: features use the knowledge of the last check.
type checker struct {
	mu        sync.Mutex
	cancel    context.CancelFunc // of the latest check
	knowledge *knowledge
}

// knowledge returns what is known of the graph that a buffer now names. It is never nil.
func (s *server) knowledge(snap *snapshot) *knowledge {
	c := &snap.doc.checker
	c.mu.Lock()
	f := c.knowledge
	c.mu.Unlock()
	if targets := s.targets(snap); f == nil || len(targets) == 0 || targets[0] != f.Target {
		return &knowledge{state: noGraph}
	}
	return f
}

// graphs returns what is known of a buffer's graphs.
func (s *server) graphs(snap *snapshot) ide.Graphs {
	g := ide.Graphs{Targets: s.targets(snap), Knowledge: &s.knowledge(snap).Knowledge}
	if s.database != nil {
		g.DatabaseHasRuns, g.Unfinished = s.database.hasRuns.Load(), s.database.unfinished.Load()
	}
	return g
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
		doc.checker.knowledge = nil
		doc.checker.mu.Unlock()
		s.recheck(doc)
	}
}

// recheck starts a check in place of any that is running.
func (s *server) recheck(doc *document) {
	if doc.kind != schemaFile {
		doc.touch()
		return
	}
	ctx, cancel := context.WithCancel(doc.ctx)
	c := &doc.checker
	c.restart(cancel)

	learn := func(f *knowledge) {
		c.mu.Lock()
		defer c.mu.Unlock()
		if ctx.Err() == nil {
			c.knowledge = f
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
		f := &knowledge{Knowledge: ide.Knowledge{Target: targets[0]}, state: off}
		f.KeepHints(&s.knowledge(snap).Knowledge)
		if settings.GraphChecks {
			stale := *s.knowledge(snap)
			stale.Target, stale.state, stale.Message = f.Target, checking, ""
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
func (s *server) check(ctx context.Context, snap *snapshot, f *knowledge, settings settings) {
	limited, cancel := context.WithTimeout(ctx, settings.timeout())
	defer cancel()
	err := s.survey(limited, snap, f)
	if ctx.Err() != nil {
		return
	}
	if err != nil && limited.Err() != nil {
		err = fmt.Errorf("checking %s took more than %g s: raise the setting gofd.graphTimeout, or turn gofd.graphChecks off",
			f.Target.Name, settings.GraphTimeout)
	}
	s.mu.Lock()
	known := s.reported[f.Target]
	s.reported[f.Target] = err != nil
	s.mu.Unlock()
	if f.state = ready; err != nil {
		f.state, f.Message = broken, s.client.describe(err)
		if !known {
			s.client.tell(ctx, protocol.MessageTypeWarning, "Not checking against the graph. "+f.Message)
		}
	}
}

// survey goes from the cheap to the costly, so that a graph too large to
// validate in time still gives its names.
func (s *server) survey(ctx context.Context, snap *snapshot, f *knowledge) error {
	store, _, err := s.open(ctx, f.Target)
	if err != nil {
		return err
	}
	runs, err := normalize.StatusOf(ctx, store)
	if err != nil {
		return err
	}
	f.Runs = &runs
	if f.Target.Kind == ide.Database {
		s.noteRuns(runs)
	}
	names, err := normalize.VocabularyOf(ctx, store)
	if err != nil {
		return err
	}
	f.LearnNames(names)
	validation, err := normalize.Validate(ctx, store, snap.schema.File())
	if err != nil {
		return err
	}
	f.Learn(snap.schema, validation)
	// A plan costs too much on a database, and one that cannot be made is for Preview to explain.
	if f.Target.Kind == ide.Sample {
		if plan, err := normalize.Prepare(ctx, store, snap.schema.File(), normalize.Options{}); err == nil {
			f.LearnHints(snap.schema, nil, plan.Hints)
		}
	}
	return nil
}

// noteHints shows those of a plan in the buffer, where each has its fix.
func (s *server) noteHints(snap *snapshot, only *gofd.Statement, hints []normalize.Hint) {
	c := &snap.doc.checker
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.knowledge != nil && len(hints) > 0 {
		c.knowledge = new(*c.knowledge)
		c.knowledge.LearnHints(snap.schema, only, hints)
		snap.doc.touch()
	}
}

// checkRuns looks at the database for a file that is checked against its
// sample, so that Resume and Undo are still offered. A failure waits for a
// command that needs the database.
func (s *server) checkRuns(ctx context.Context, doc *document, settings settings) {
	ctx, cancel := context.WithTimeout(ctx, settings.timeout())
	defer cancel()
	store, err := s.database.connect(ctx)
	if err != nil {
		return
	}
	if runs, err := normalize.StatusOf(ctx, store); err == nil {
		s.noteRuns(runs)
		doc.touch()
		s.refresh(s.client.Workspace.CodeLens, protocol.MethodWorkspaceCodeLensRefresh)
	}
}
