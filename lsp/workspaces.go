package lsp

import (
	"context"
	"errors"
	"os"
	"path/filepath"
	"slices"
	"sync"
	"time"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"github.com/gofd-lang/gofd/internal/workspace"
	"github.com/gofd-lang/gofd/normalize/migration"
)

// glanceInterval is how often the server looks for changed migrations. Few editors watch files on every system.
const glanceInterval = time.Second

// workspaces are where the server looks for migrations and queries.
type workspaces struct {
	watching sync.Once
	wake     chan struct{} // a file may have changed anywhere

	// These are under the server's lock.
	main  *workspace.Workspace   // of the client's folders
	loose []*workspace.Workspace // the folder of each schema that was opened outside them
}

// workspaceOf returns nil for a file that is in none.
func (s *server) workspaceOf(path string) *workspace.Workspace {
	for _, w := range s.allWorkspaces() {
		if path != "" && slices.ContainsFunc(w.Roots, func(root string) bool { return workspace.Within(root, path) }) {
			return w
		}
	}
	return nil
}

func (s *server) allWorkspaces() []*workspace.Workspace {
	s.mu.Lock()
	defer s.mu.Unlock()
	return append([]*workspace.Workspace{s.workspaces.main}, s.workspaces.loose...)
}

// adopt makes a workspace of the folder of a schema that is in none, unless that folder holds all sorts of things.
func (s *server) adopt(schema string) {
	folder := filepath.Dir(schema)
	home, _ := os.UserHomeDir()
	if schema == "" || s.workspaceOf(schema) != nil || folder == filepath.Dir(folder) || workspace.Within(folder, home) || workspace.Within(folder, os.TempDir()) {
		return
	}
	s.mu.Lock()
	s.workspaces.loose = append(s.workspaces.loose, &workspace.Workspace{Roots: []string{folder}})
	s.mu.Unlock()
}

// searchSoon has the migrations looked for again, once an application's file has been opened.
func (s *server) searchSoon() {
	select {
	case s.workspaces.wake <- struct{}{}:
	default:
	}
}

func (s *server) didChangeWatchedFiles([]byte) error {
	s.searchSoon()
	return nil
}

// watchMigrations keeps the diagnostics of queries in step with the migrations, from its first call on.
func (s *server) watchMigrations() {
	s.workspaces.watching.Do(func() {
		if s.client.Workspace.Watching.Dynamic {
			s.spawn(s.registerWatcher)
		}
		s.spawn(func() {
			tick := time.NewTicker(glanceInterval)
			defer tick.Stop()
			var seen watched
			for thorough := true; s.ctx.Err() == nil; {
				s.look(&seen, thorough)
				select {
				case <-s.ctx.Done():
				case <-s.workspaces.wake:
					thorough = true
				case <-tick.C:
					thorough = false
				}
			}
		})
	})
}

func (s *server) registerWatcher() {
	const method = protocol.MethodWorkspaceDidChangeWatchedFiles
	params := &protocol.RegistrationParams{Registrations: []protocol.Registration{
		{ID: "migrations", Method: method, RegisterOptions: protocol.LSPAny(`{"watchers":[{"globPattern":"**/*.json"}]}`)},
	}}
	_ = s.client.call(s.ctx, protocol.MethodClientRegisterCapability, params, nil) // without it, only the usual folders are watched
}

// watched is what the user has been shown.
type watched struct {
	contents []*workspace.Contents
	broken   []*workspace.File
}

func (s *server) look(seen *watched, thorough bool) {
	var now watched
	for _, w := range s.allWorkspaces() {
		if thorough || w.Stale() {
			if _, err := w.Search(s.ctx); err != nil {
				return
			}
		}
		now.contents, now.broken = append(now.contents, w.Contents()), append(now.broken, w.Contents().Broken()...)
	}
	if slices.Equal(now.contents, seen.contents) {
		return
	}
	s.reportBroken(s.ctx, seen.broken, now.broken)
	*seen = now
	for _, doc := range s.openDocuments() {
		if doc.kind == queryFile {
			doc.touch()
		}
	}
}

func (s *server) reportBroken(ctx context.Context, before, now []*workspace.File) {
	publish := func(f *workspace.File, all ...protocol.Diagnostic) {
		s.client.notify(ctx, protocol.MethodTextDocumentPublishDiagnostics,
			&protocol.PublishDiagnosticsParams{URI: uri.File(f.Path), Diagnostics: append([]protocol.Diagnostic{}, all...)})
	}
	among := func(files []*workspace.File, f *workspace.File) bool {
		return slices.ContainsFunc(files, func(other *workspace.File) bool { return other.Path == f.Path })
	}
	for _, f := range before {
		if !among(now, f) {
			publish(f)
		}
	}
	for _, f := range now {
		message := "Queries are not checked until the migration " + filepath.Base(f.Path) + " can be read: " + f.Err.Error()
		var line uint32
		if fault := (*migration.Error)(nil); errors.As(f.Err, &fault) && fault.Line > 0 {
			line = uint32(fault.Line - 1)
		}
		publish(f, protocol.Diagnostic{
			Range:    protocol.Range{Start: protocol.Position{Line: line}, End: protocol.Position{Line: line + 1}},
			Severity: protocol.DiagnosticSeverityError, Source: protocol.NewOptional("gofd"), Message: protocol.String(message),
		})
		if !among(before, f) {
			s.client.tell(ctx, protocol.MessageTypeWarning, message)
		}
	}
}

// buffers returns the open files of the application by path, and what they and the open schemas hold.
func (s *server) buffers() (map[string]*snapshot, workspace.Unsaved) {
	open, unsaved := map[string]*snapshot{}, workspace.Unsaved{Texts: map[string]string{}}
	for _, doc := range s.openDocuments() {
		switch snap := doc.current.Load(); {
		case doc.kind == queryFile && snap.path() != "" && !doc.gone.Load():
			open[snap.path()], unsaved.Texts[snap.path()] = snap, snap.Source
		case doc.kind == schemaFile && snap.schema.File().Graph != nil:
			unsaved.Samples = append(unsaved.Samples, snap.samplePath())
		}
	}
	return open, unsaved
}
