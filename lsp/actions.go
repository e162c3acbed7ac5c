package lsp

import (
	"context"
	"slices"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/ide"
)

// offer converts a command that an action or a lens starts.
func (snap *snapshot) offer(c ide.Command) protocol.Command {
	return argument{URI: string(snap.uri), Target: c.Target, Ask: c.Ask, Statement: c.Statement, Label: c.Label}.command(c.Verb, c.Title)
}

func (s *server) codeLenses(ctx context.Context, snap *snapshot, _ *protocol.CodeLensParams) ([]protocol.CodeLens, error) {
	if !s.currentSettings().CodeLenses {
		return nil, nil
	}
	lenses, err := snap.schema.Lenses(ctx, s.graphs(snap))
	return convert(lenses, func(lens ide.Lens) protocol.CodeLens {
		return protocol.CodeLens{Range: snap.toRange(gofd.Span{Start: lens.Offset, End: lens.Offset}), Command: snap.offer(lens.Command)}
	}), err
}

var actionKinds = []ide.ActionKind{ide.QuickFix, ide.FixAll, ide.Cover, ide.Follow, ide.Migrate, ide.Search}

func actionKind(kind ide.ActionKind) protocol.CodeActionKind { return protocol.CodeActionKind(kind) }

func (s *server) codeActions(ctx context.Context, snap *snapshot, params *protocol.CodeActionParams) (any, error) {
	query := ide.ActionQuery{
		Graphs:    s.graphs(snap),
		Span:      snap.toSpan(params.Range),
		Only:      convert(params.Context.Only, func(kind protocol.CodeActionKind) ide.ActionKind { return ide.ActionKind(kind) }),
		Automatic: params.Context.TriggerKind == protocol.CodeActionTriggerKindAutomatic,
	}
	menu, err := snap.schema.Actions(ctx, query)
	if err != nil {
		return nil, err
	}
	narrow := len(query.Only) > 0 // as on save
	var actions []protocol.CodeAction
	var commands []protocol.Command
	for _, a := range menu {
		action := protocol.CodeAction{Title: oneLine(a.Title), Kind: new(actionKind(a.Kind))}
		switch {
		case a.Command != nil:
			action.Command = snap.offer(*a.Command)
			commands = append(commands, action.Command)
		case a.Fix != nil:
			action.Diagnostics = []protocol.Diagnostic{s.diagnostic(snap, a.Finding)}
			action.Edit = s.client.workspaceEdit(snap, a.Fix.Edits)
			if s.client.TextDocument.CodeAction.Preferred && !a.Fix.Guess {
				action.IsPreferred = new(true)
			}
		// A rewrite is put off where it can be, since an editor asks whenever the cursor moves.
		case !narrow && s.client.resolvesEdits():
			action.Data, err = protocol.Marshal(deferred{string(snap.uri), snap.version, a.Kind})
		case !narrow && query.Automatic:
			continue
		default:
			action.Edit, err = s.rewriteEdit(ctx, snap, a.Kind)
		}
		if err != nil {
			return nil, err
		}
		actions = append(actions, action)
	}
	if s.client.TextDocument.CodeAction.Literals == nil {
		return commands, nil // all that a client from before LSP 3.8 understands
	}
	return actions, nil
}

// deferred is the data of an action whose edit is made when it is chosen.
type deferred struct {
	URI     string         `json:"uri"`
	Version int32          `json:"version"`
	Kind    ide.ActionKind `json:"kind"`
}

func (s *server) rewriteEdit(ctx context.Context, snap *snapshot, kind ide.ActionKind) (*protocol.WorkspaceEdit, error) {
	text, err := snap.schema.Rewrite(ctx, kind)
	if err != nil {
		return nil, err
	}
	return s.client.workspaceEdit(snap, snap.EditsTo(text)), nil
}

func (s *server) resolveCodeAction(data []byte) (work, error) {
	action, err := decode[protocol.CodeAction](data)
	if err != nil {
		return nil, err
	}
	if len(action.Data) == 0 || string(action.Data) == "null" { // some clients resolve every action
		same := protocol.LSPAny(slices.Clone(data))
		return func(context.Context) (any, error) { return same, nil }, nil
	}
	d, err := decode[deferred](action.Data)
	if err != nil {
		return nil, err
	}
	if !d.Kind.Rewrites() {
		return nil, jsonrpc2.NewError(jsonrpc2.InvalidParams, "this is not one of gofd's actions")
	}
	snap := s.snapshot(d.URI)
	if snap == nil || snap.schema == nil || snap.version != d.Version {
		return nil, errModified
	}
	return func(ctx context.Context) (any, error) {
		var err error
		action.Edit, err = s.rewriteEdit(ctx, snap, d.Kind)
		return action, err
	}, nil
}
