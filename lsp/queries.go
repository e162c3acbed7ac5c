package lsp

import (
	"context"
	"slices"
	"strings"

	"go.lsp.dev/protocol"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/appcode"
	"github.com/gofd-lang/gofd/internal/codes"
	"github.com/gofd-lang/gofd/internal/ide"
	"github.com/gofd-lang/gofd/internal/present/view"
	"github.com/gofd-lang/gofd/internal/workspace"
)

// scanned is the queries of a snapshot, as some migrations judge them.
type scanned struct {
	chain   *workspace.Chain
	queries []appcode.Query
}

// queriesOf returns none for a file that no migration bears on.
func (s *server) queriesOf(snap *snapshot) *scanned {
	path := snap.path()
	w := s.workspaceOf(path)
	if w == nil || w.Contents() == nil || !w.Covers(path) {
		return &scanned{}
	}
	contents := w.Contents()
	chain := contents.For(path)
	if _, unsaved := s.buffers(); chain == nil || contents.IsSample(path, unsaved.Samples) {
		return &scanned{}
	}
	found := snap.scanned.Load()
	if found == nil || found.chain != chain {
		// Text that is half typed is for the language's own server to report, and a broken migration has its diagnostic.
		queries, _ := chain.Scan(path, snap.Source)
		found = &scanned{chain, queries}
		snap.scanned.Store(found)
	}
	return found
}

const oldShape = "This query is written for the old shape, so it answers differently after the migration."

func oldShapeFinding(q appcode.Query) gofd.Diagnostic {
	return gofd.Diagnostic{Span: gofd.Span{Start: q.Start, End: q.End}, Severity: gofd.Warning, Code: codes.OldShape, Message: oldShape}
}

func (s *server) queryFindings(snap *snapshot) (all []gofd.Diagnostic) {
	for _, q := range s.queriesOf(snap).queries {
		if len(q.Edits) > 0 {
			all = append(all, oldShapeFinding(q))
		}
		for _, r := range q.Reasons {
			if !r.Accepted {
				all = append(all, gofd.Diagnostic{Span: gofd.Span{Start: r.Start, End: r.End}, Severity: gofd.Warning, Code: r.Code, Message: r.Message})
			}
		}
	}
	return all
}

// editsOf returns the edits of a text's queries in order. Those of one query are joined, so that a preview cannot take half of it.
func editsOf(text string, queries ...appcode.Query) (edits []gofd.Edit) {
	type owned struct {
		appcode.Edit
		query int
	}
	var all []owned
	for i, q := range queries {
		for _, e := range q.Edits {
			all = append(all, owned{e, i})
		}
	}
	slices.SortStableFunc(all, func(a, b owned) int { return a.Start - b.Start })
	for i, e := range all {
		if i > 0 && all[i-1].query == e.query {
			last := &edits[len(edits)-1]
			last.Text, last.Span.End = last.Text+text[last.Span.End:e.Start]+e.Text, e.End
		} else {
			edits = append(edits, gofd.Edit{Span: gofd.Span{Start: e.Start, End: e.End}, Text: e.Text})
		}
	}
	return edits
}

// queryActions offers only quick fixes, so that saving a file never rewrites it.
func (s *server) queryActions(_ context.Context, snap *snapshot, params *protocol.CodeActionParams) (actions []protocol.CodeAction, _ error) {
	kind, only := actionKind(ide.QuickFix), params.Context.Only
	if s.client.TextDocument.CodeAction.Literals == nil || len(only) > 0 && !slices.Contains(only, kind) {
		return nil, nil
	}
	span := snap.toSpan(params.Range)
	stale := slices.DeleteFunc(slices.Clone(s.queriesOf(snap).queries), func(q appcode.Query) bool { return len(q.Edits) == 0 })
	// A cursor anywhere on a query's lines will do, as where a jump to a line leaves it.
	on := func(q appcode.Query) bool { return q.Start <= span.End && span.Start <= q.End }
	if !slices.ContainsFunc(stale, on) {
		span = gofd.Span{Start: snap.LineSpan(snap.Line(span.Start)).Start, End: snap.LineSpan(snap.Line(span.End)).End}
	}
	for _, q := range stale {
		if on(q) {
			action := protocol.CodeAction{
				Title: "Rewrite the query for the new shape", Kind: &kind, Edit: s.client.workspaceEdit(snap, editsOf(snap.Source, q)),
				Diagnostics: []protocol.Diagnostic{s.diagnostic(snap, oldShapeFinding(q))},
			}
			if s.client.TextDocument.CodeAction.Preferred {
				action.IsPreferred = new(true)
			}
			actions = append(actions, action)
		}
	}
	if len(actions) > 0 && len(stale) > 1 {
		title := "Rewrite all " + view.Queries(len(stale)) + " in this file"
		actions = append(actions, protocol.CodeAction{Title: title, Kind: &kind, Edit: s.client.workspaceEdit(snap, editsOf(snap.Source, stale...))})
	}
	return actions, nil
}

func (s *server) queryHover(_ context.Context, snap *snapshot, params *protocol.HoverParams) (*protocol.Hover, error) {
	found := s.queriesOf(snap)
	doc, span := found.chain.Hover(snap.Source, found.queries, snap.offset(params.Position))
	return s.hoverOf(snap, doc, span), nil
}

// reasons words why a query needs a review, or returns "".
func reasons(q appcode.Query) string {
	var messages []string
	for _, r := range q.Reasons {
		if !r.Accepted && !slices.Contains(messages, r.Message) {
			messages = append(messages, r.Message)
		}
	}
	return strings.Join(messages, " ")
}
