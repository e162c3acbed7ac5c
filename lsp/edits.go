package lsp

import (
	"context"
	"errors"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"
)

var errRejected = errors.New("the editor rejected the edit")

func editError(answer protocol.ApplyWorkspaceEditResult) error {
	switch {
	case answer.Applied:
		return nil
	case answer.FailureReason != nil:
		return errors.New(*answer.FailureReason)
	}
	return errRejected
}

// fileEdits are those of one file.
type fileEdits struct {
	path  string
	open  *snapshot // nil if it has no buffer
	edits []protocol.TextEdit
}

// editFiles makes one change of many files. It waits for as long as the user looks at the editor's preview.
func (c *client) editFiles(ctx context.Context, label string, files []fileEdits, preview bool) error {
	if !c.Workspace.ApplyEdit {
		return errors.New("the editor takes no edits from a language server")
	}
	const annotation = "queries"
	var edit protocol.WorkspaceEdit
	if c.annotates() {
		edit.ChangeAnnotations = map[protocol.ChangeAnnotationIdentifier]protocol.ChangeAnnotation{annotation: {Label: label, NeedsConfirmation: &preview}}
	} else if !c.Workspace.Edit.Versions {
		edit.Changes = map[uri.URI][]protocol.TextEdit{}
	}
	for _, f := range files {
		one := &protocol.TextDocumentEdit{}
		if one.TextDocument.URI = uri.File(f.path); f.open != nil {
			one.TextDocument.URI, one.TextDocument.Version = f.open.uri, &f.open.version
		}
		if edit.Changes != nil {
			edit.Changes[one.TextDocument.URI] = f.edits
			continue
		}
		for _, e := range f.edits {
			if c.annotates() {
				one.Edits = append(one.Edits, &protocol.AnnotatedTextEdit{TextEdit: e, AnnotationID: annotation})
			} else {
				one.Edits = append(one.Edits, &e)
			}
		}
		edit.DocumentChanges = append(edit.DocumentChanges, one)
	}
	var answer protocol.ApplyWorkspaceEditResult
	if _, err := c.conn.Call(ctx, protocol.MethodWorkspaceApplyEdit, &protocol.ApplyWorkspaceEditParams{Label: &label, Edit: edit}, &answer); err != nil {
		return err
	}
	return editError(answer)
}
