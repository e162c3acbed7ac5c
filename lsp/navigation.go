package lsp

import (
	"context"
	"os"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"github.com/gofd-lang/gofd/internal/ide"
)

func (s *server) definition(_ context.Context, snap *snapshot, params *protocol.DefinitionParams) (*protocol.Location, error) {
	offset := snap.offset(params.Position)
	if snap.schema.OnGraphLine(offset) {
		path := snap.samplePath()
		if info, err := os.Stat(path); err == nil && info.Mode().IsRegular() {
			return &protocol.Location{URI: uri.File(path)}, nil
		}
	}
	if span, ok := snap.schema.Definition(offset); ok {
		return new(snap.location(span)), nil
	}
	return nil, nil
}

func (s *server) references(_ context.Context, snap *snapshot, params *protocol.ReferenceParams) ([]protocol.Location, error) {
	var locations []protocol.Location
	for _, r := range snap.schema.References(snap.offset(params.Position)) {
		if params.Context.IncludeDeclaration || !r.Definition {
			locations = append(locations, snap.location(r.Span))
		}
	}
	return locations, nil
}

func (s *server) highlights(_ context.Context, snap *snapshot, params *protocol.DocumentHighlightParams) ([]protocol.DocumentHighlight, error) {
	return convert(snap.schema.References(snap.offset(params.Position)), func(r ide.Reference) protocol.DocumentHighlight {
		kind := protocol.DocumentHighlightKindRead
		if r.Declares {
			kind = protocol.DocumentHighlightKindWrite
		}
		return protocol.DocumentHighlight{Range: snap.toRange(r.Span), Kind: kind}
	}), nil
}

// requestFailed is the protocol's code for a valid request that cannot be met.
const requestFailed jsonrpc2.Code = -32803

func (s *server) prepareRename(_ context.Context, snap *snapshot, params *protocol.PrepareRenameParams) (*protocol.PrepareRenamePlaceholder, error) {
	name, ok := snap.schema.NameAt(snap.offset(params.Position))
	if !ok {
		return nil, nil
	}
	return &protocol.PrepareRenamePlaceholder{Range: snap.toRange(name.Span), Placeholder: name.Text}, nil
}

func (s *server) rename(_ context.Context, snap *snapshot, params *protocol.RenameParams) (*protocol.WorkspaceEdit, error) {
	edits, refusal := snap.schema.Rename(snap.offset(params.Position), params.NewName)
	if refusal != nil {
		return nil, jsonrpc2.NewError(requestFailed, refusal.Error())
	}
	return s.client.workspaceEdit(snap, edits), nil
}
