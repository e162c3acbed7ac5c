package lsp

import (
	"context"

	"go.lsp.dev/protocol"

	"github.com/gofd-lang/gofd/normalize"
)

const methodConnection = "gofd/connection"

type connectionResult struct {
	Connected bool   `json:"connected"`
	Message   string `json:"message"`
}

// testConnection logs in, so that a client can try a login before it keeps it.
func (s *server) testConnection([]byte) (work, error) {
	return func(ctx context.Context) (any, error) {
		if s.database == nil {
			return connectionResult{Message: "There is no connection."}, nil
		}
		store, err := s.database.connect(ctx)
		if err == nil {
			_, err = normalize.StatusOf(ctx, store) // a store that was open may have gone since
		}
		if err != nil {
			return connectionResult{Message: oneLine(s.client.describe(err))}, ctx.Err()
		}
		return connectionResult{Connected: true, Message: oneLine("Connected to " + s.database.config.String() + ".")}, nil
	}, nil
}

// noteRuns keeps what the database's records show.
func (s *server) noteRuns(runs normalize.Status) {
	s.database.hasRuns.Store(runs.Runs > 0)
	if !s.writing.Load() { // a run of our own has not stopped
		s.database.unfinished.Store(runs.Unfinished)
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
