package lsp

import (
	"context"
	"fmt"

	"go.lsp.dev/protocol"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/present"
)

// codeLenses name no graph, since a line of them must fit a narrow editor. The
// command asks if there are two, and its plan names the one.
func (s *server) codeLenses(ctx context.Context, snap *snapshot, _ *protocol.CodeLensParams) ([]protocol.CodeLens, error) {
	if !s.currentSettings().CodeLenses {
		return nil, nil
	}
	var lenses []protocol.CodeLens
	add := func(at gofd.Span, name, title string, arg argument) {
		arg.URI = string(snap.uri)
		lenses = append(lenses, protocol.CodeLens{Range: snap.toRange(point(at.Start)), Command: arg.command(name, oneLine(title))})
	}
	var top gofd.Span
	targets, f := s.targets(snap), s.facts(snap)
	if len(snap.file().Statements) == 0 {
		if len(targets) > 0 {
			add(top, discoverCommand, "Discover dependencies", argument{Ask: true})
		}
		return lenses, nil
	}
	findings, err := snap.findings(ctx)
	if err != nil {
		return nil, err
	}
	v, err := snap.verdict(ctx)
	if err != nil {
		return nil, err
	}
	if s.database != nil && s.database.unfinished.Load() {
		add(top, resumeCommand, "Resume the unfinished run", argument{Target: databaseKind})
	} else if v.open > 0 && len(targets) > 0 {
		add(top, normalizeCommand, "Normalize all", argument{Ask: true})
	}
	if v.open > 0 {
		add(top, previewCommand, "Preview", argument{Ask: true})
	}
	if arg, ok := s.undoable(f); ok {
		add(top, undoCommand, "Undo the latest run", arg)
	}
	add(top, explainCommand, v.summary, argument{}) // last, since it can be long

	checked := argument{Target: f.target.Kind}
	for i := range findings {
		if findings[i].Code != "redundancy" {
			continue
		}
		stmt := snap.statementAt(findings[i].Span.Start)
		only := snap.slice(stmt.Span)
		if len(targets) > 0 {
			add(stmt.Span, normalizeCommand, "Normalize", argument{Ask: true, Statement: only})
		} else {
			add(stmt.Span, previewCommand, "Preview normalization", argument{Statement: only})
		}
		switch r := f.result(snap, stmt); {
		case r == nil:
		case !r.Holds:
			add(stmt.Span, validateCommand, present.Count(r.Violations, "violation"), checked)
		case r.MaxRedundancy > 1:
			title := fmt.Sprintf("stored %.1f× on average, up to %s×", r.AvgRedundancy, present.Number(r.MaxRedundancy))
			add(stmt.Span, validateCommand, title, checked)
		default:
			add(stmt.Span, validateCommand, repetition(r), checked)
		}
	}
	return lenses, nil
}

// undoable names the graph that is known to have a run, or has the command ask if both do.
func (s *server) undoable(f *facts) (arg argument, ok bool) {
	inSample := f.target.Kind == sampleKind && f.runs != nil && f.runs.Runs > 0
	inDatabase := s.database != nil && s.database.hasRuns.Load()
	switch {
	case inSample && inDatabase:
		return argument{Ask: true}, true
	case inSample:
		return argument{Target: sampleKind}, true
	}
	return argument{Target: databaseKind}, inDatabase
}
