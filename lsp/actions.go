package lsp

import (
	"context"
	"slices"
	"strings"

	"go.lsp.dev/protocol"

	"github.com/gofd-lang/gofd/gofd"
)

const (
	quickFix protocol.CodeActionKind = "quickfix"
	fixAll   protocol.CodeActionKind = "source.fixAll.gofd"
	rewrite  protocol.CodeActionKind = "refactor.rewrite.cover"
	// Not a source action, which an editor can be set to run on every save.
	migrate protocol.CodeActionKind = "refactor.normalize"
	search  protocol.CodeActionKind = "refactor.discover"
)

// producers give the code actions, in the order of the menu.
var producers = []struct {
	kind    protocol.CodeActionKind
	produce func(*actionRequest, context.Context) error
}{
	{quickFix, (*actionRequest).fixes},
	{quickFix, (*actionRequest).dependencyCommands},
	{migrate, (*actionRequest).fileCommands},
	{search, (*actionRequest).discoveries},
	{fixAll, (*actionRequest).wholeFile},
	{rewrite, (*actionRequest).wholeFile},
}

type actionRequest struct {
	*server
	snap      *snapshot
	span      gofd.Span
	cursor    int
	all       []gofd.Diagnostic // the findings of the whole text
	findings  []gofd.Diagnostic // those at span
	automatic bool              // the editor asks only to decide on a light bulb
	narrow    bool              // it asks for certain kinds, as on save

	kind    protocol.CodeActionKind // of the producer at work
	actions []protocol.CodeAction
}

func (s *server) codeActions(ctx context.Context, snap *snapshot, params *protocol.CodeActionParams) (any, error) {
	r := &actionRequest{server: s, snap: snap, span: snap.toSpan(params.Range), narrow: len(params.Context.Only) > 0}
	r.cursor = r.span.Start
	r.automatic = params.Context.TriggerKind == protocol.CodeActionTriggerKindAutomatic
	if r.span.Start == r.span.End { // a cursor anywhere on a statement's line means all of it
		if stmt := snap.statementNear(r.span.Start); stmt != nil {
			r.span = gofd.Span{Start: min(stmt.Span.Start, r.span.Start), End: max(stmt.Span.End, r.span.End)}
		}
	}
	var err error
	if r.all, err = snap.findings(ctx); err != nil {
		return nil, err
	}
	if r.findings, err = s.findingsAt(ctx, snap, r.span); err != nil {
		return nil, err
	}
	for _, p := range producers {
		if r.kind = p.kind; wanted(p.kind, params.Context.Only) {
			if err := p.produce(r, ctx); err != nil {
				return nil, err
			}
		}
	}
	if s.client.TextDocument.CodeAction.Literals != nil {
		return r.actions, nil
	}
	var commands []protocol.Command // all that a client from before LSP 3.8 understands
	for _, action := range r.actions {
		if action.Command.Command != "" {
			commands = append(commands, action.Command)
		}
	}
	return commands, nil
}

func wanted(kind protocol.CodeActionKind, only []protocol.CodeActionKind) bool {
	return len(only) == 0 || slices.ContainsFunc(only, func(k protocol.CodeActionKind) bool {
		return k == "" || strings.HasPrefix(string(kind)+".", string(k)+".")
	})
}

func (r *actionRequest) add(action protocol.CodeAction) {
	action.Kind = new(r.kind)
	r.actions = append(r.actions, action)
}

func (r *actionRequest) addCommand(name, title string, arg argument) {
	arg.URI = string(r.snap.uri)
	title = oneLine(title)
	r.add(protocol.CodeAction{Title: title, Command: arg.command(name, title)})
}

func (r *actionRequest) fixes(context.Context) error {
	var offered []gofd.Fix // several findings can share one
	for _, d := range r.findings {
		for _, fix := range d.Fixes {
			if slices.ContainsFunc(offered, func(f gofd.Fix) bool { return slices.Equal(f.Edits, fix.Edits) }) {
				continue
			}
			offered = append(offered, fix)
			action := protocol.CodeAction{
				Title:       oneLine(fix.Title),
				Diagnostics: []protocol.Diagnostic{r.diagnostic(r.snap, d)},
				Edit:        r.client.workspaceEdit(r.snap, r.snap.textEdits(fix.Edits...)),
			}
			if r.client.TextDocument.CodeAction.Preferred && !fix.Guess {
				action.IsPreferred = new(true)
			}
			r.add(action)
		}
	}
	return nil
}

func (r *actionRequest) dependencyCommands(context.Context) error {
	if slices.ContainsFunc(r.findings, hasCode("violated")) {
		r.addCommand(validateCommand, "Show the violations in "+r.facts(r.snap).target.Name, argument{Target: r.facts(r.snap).target.Kind})
	}
	for _, d := range r.findings {
		if stmt := r.snap.statementAt(d.Span.Start); d.Code == "violated" && stmt != nil && len(r.snap.statementsIn(r.span)) == 1 {
			t := r.facts(r.snap).target
			r.addCommand(repairCommand, "Repair these violations in "+t.Name+"…", argument{Target: t.Kind, Statement: r.snap.slice(stmt.Span)})
		}
	}
	i := slices.IndexFunc(r.findings, hasCode("redundancy"))
	if i < 0 || len(r.snap.statementsIn(r.span)) != 1 {
		return nil
	}
	only := r.snap.slice(r.snap.statementAt(r.findings[i].Span.Start).Span)
	targets := r.targets(r.snap)
	for _, t := range targets {
		r.addCommand(normalizeCommand, "Normalize this dependency in "+t.Name+"…", argument{Target: t.Kind, Statement: only})
	}
	if len(targets) == 0 {
		r.addCommand(previewCommand, "Preview normalizing this dependency", argument{Statement: only})
	}
	return nil
}

func (r *actionRequest) fileCommands(context.Context) error {
	targets, f := r.targets(r.snap), r.facts(r.snap)
	open := slices.ContainsFunc(r.all, hasCode("redundancy"))
	for _, t := range targets {
		arg := argument{Target: t.Kind}
		resumes := t.Kind == databaseKind && r.database.unfinished.Load()
		switch {
		case resumes:
			r.addCommand(resumeCommand, "Resume the unfinished run in "+t.Name+"…", arg)
		case open:
			r.addCommand(normalizeCommand, "Normalize "+t.Name+"…", arg)
			r.addCommand(previewCommand, "Preview normalizing "+t.Name, arg)
		}
		if !resumes && f.target == t && f.violated(r.snap) > 0 {
			r.addCommand(repairCommand, "Repair all violations in "+t.Name+"…", arg)
		}
		// Undo alone is no reason to light the bulb on every line.
		if (len(r.actions) > 0 || !r.automatic) && r.mayHaveRuns(f, t) {
			r.addCommand(undoCommand, "Undo the latest run in "+t.Name+"…", arg)
		}
	}
	if open && len(targets) == 0 {
		r.addCommand(previewCommand, "Preview normalizing this file", argument{})
	}
	return nil
}

// mayHaveRuns is false only for a graph that has been seen without any.
func (s *server) mayHaveRuns(f *facts, t target) bool {
	switch {
	case f.runs == nil:
		return true
	case t.Kind == databaseKind:
		return s.database.hasRuns.Load()
	}
	return f.runs.Runs > 0
}

func hasCode(code string) func(gofd.Diagnostic) bool {
	return func(d gofd.Diagnostic) bool { return d.Code == code }
}
