package lsp

import (
	"context"
	"slices"
	"strings"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"

	"github.com/gofd-lang/gofd/gofd"
)

// requestFailed is the protocol's code for a valid request that cannot be met.
const requestFailed jsonrpc2.Code = -32803

func (s *server) prepareRename(_ context.Context, snap *snapshot, params *protocol.PrepareRenameParams) (*protocol.PrepareRenamePlaceholder, error) {
	n, ok := snap.nameAt(snap.offset(params.Position))
	if !ok {
		return nil, nil
	}
	return &protocol.PrepareRenamePlaceholder{Range: snap.toRange(n.Span), Placeholder: n.Text}, nil
}

func (s *server) rename(_ context.Context, snap *snapshot, params *protocol.RenameParams) (*protocol.WorkspaceEdit, error) {
	n, ok := snap.nameAt(snap.offset(params.Position))
	if !ok {
		return nil, jsonrpc2.NewError(requestFailed, "there is no name here to rename")
	}
	to := strings.TrimSpace(params.NewName)
	if len(to) >= 2 && to[0] == '`' && to[len(to)-1] == '`' {
		to = strings.ReplaceAll(to[1:len(to)-1], "``", "`")
	}
	if to == "" || strings.ContainsAny(to, "\r\n") {
		return nil, jsonrpc2.NewError(requestFailed, "a name must be one line that is not empty")
	}
	// A label or a key may become one that exists, which is how a typo is mended.
	if to != n.Text && (n.role == variableRole || n.role == statementRole) {
		taken := n
		taken.Text = to
		if len(snap.occurrences(taken)) > 0 {
			return nil, jsonrpc2.Errorf(requestFailed, "there is already a %s named %s", n.role, gofd.QuoteName(to))
		}
	}
	// The tree lacks the names after a syntax error, which would be left behind.
	if n.role != statementRole {
		for _, d := range snap.file().Diagnostics {
			stmt := snap.statementNear(d.Span.Start)
			if d.Code == "syntax" && stmt != nil && (n.role != variableRole || stmt == n.statement) &&
				strings.Contains(snap.slice(stmt.Span), strings.ReplaceAll(n.Text, "`", "``")) {
				return nil, jsonrpc2.Errorf(requestFailed, "fix the syntax error on line %d first", snap.line(d.Span.Start)+1)
			}
		}
	}
	var edits []gofd.Edit
	for _, other := range snap.occurrences(n) {
		if n.role == keyRole && to != n.Text && slices.Contains(objectOf(other).Keys, to) {
			return nil, jsonrpc2.Errorf(requestFailed, "an object on line %d has both keys, and they would become one", snap.line(other.Span.Start)+1)
		}
		edits = append(edits, gofd.Edit{Span: other.Span, Text: gofd.QuoteName(to)})
	}
	return s.client.workspaceEdit(snap, snap.textEdits(edits...)), nil
}
