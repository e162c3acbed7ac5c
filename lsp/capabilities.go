package lsp

import (
	"slices"

	"go.lsp.dev/protocol"
)

// capabilities are those of the client's that the server looks at. Unlike the
// protocol's own type it has no pointers to follow: what is absent is false.
type capabilities struct {
	General struct {
		Encodings []protocol.PositionEncodingKind `json:"positionEncodings"`
	} `json:"general"`

	Window struct {
		Progress     bool `json:"workDoneProgress"`
		ShowDocument struct {
			Support bool `json:"support"`
		} `json:"showDocument"`
	} `json:"window"`

	Workspace struct {
		ApplyEdit     bool `json:"applyEdit"`
		Configuration bool `json:"configuration"`
		Edit          struct {
			Versions    bool      `json:"documentChanges"`
			Annotations *struct{} `json:"changeAnnotationSupport"`
		} `json:"workspaceEdit"`
		Watching struct {
			Dynamic bool `json:"dynamicRegistration"`
		} `json:"didChangeWatchedFiles"`
		CodeLens  refreshable `json:"codeLens"`
		InlayHint refreshable `json:"inlayHint"`
	} `json:"workspace"`

	TextDocument struct {
		Diagnostics struct {
			Related bool `json:"relatedInformation"`
			Version bool `json:"versionSupport"`
			Links   bool `json:"codeDescriptionSupport"`
			Tags    struct {
				Values []protocol.DiagnosticTag `json:"valueSet"`
			} `json:"tagSupport"`
		} `json:"publishDiagnostics"`
		Hover struct {
			Formats []protocol.MarkupKind `json:"contentFormat"`
		} `json:"hover"`
		Completion struct {
			Item struct {
				Snippets bool `json:"snippetSupport"`
			} `json:"completionItem"`
		} `json:"completion"`
		CodeAction struct {
			Literals  *struct{} `json:"codeActionLiteralSupport"`
			Preferred bool      `json:"isPreferredSupport"`
			Data      bool      `json:"dataSupport"`
			Resolve   struct {
				Properties []string `json:"properties"`
			} `json:"resolveSupport"`
		} `json:"codeAction"`
		Symbols struct {
			Nested bool `json:"hierarchicalDocumentSymbolSupport"`
		} `json:"documentSymbol"`
		Rename struct {
			Prepare bool `json:"prepareSupport"`
		} `json:"rename"`
		Folding struct {
			Limit int `json:"rangeLimit"`
		} `json:"foldingRange"`
	} `json:"textDocument"`
}

type refreshable struct {
	Refresh bool `json:"refreshSupport"`
}

// encoding is the first of the client's that the protocol defines.
func (c *capabilities) encoding() protocol.PositionEncodingKind {
	for _, e := range c.General.Encodings {
		if e == protocol.PositionEncodingKindUTF8 || e == protocol.PositionEncodingKindUTF16 || e == protocol.PositionEncodingKindUTF32 {
			return e
		}
	}
	return protocol.PositionEncodingKindUTF16
}

// prefersMarkdown reports whether the client lists it for hovers, and before plain text.
func (c *capabilities) prefersMarkdown() bool {
	for _, format := range c.TextDocument.Hover.Formats {
		if format == protocol.MarkupKindMarkdown || format == protocol.MarkupKindPlainText {
			return format == protocol.MarkupKindMarkdown
		}
	}
	return false
}

// annotates reports whether the client can be asked to show edits before it makes them.
func (c *capabilities) annotates() bool {
	return c.Workspace.Edit.Versions && c.Workspace.Edit.Annotations != nil
}

// resolvesEdits reports whether a code action's edit can wait until it is chosen.
func (c *capabilities) resolvesEdits() bool {
	action := c.TextDocument.CodeAction
	return action.Data && slices.Contains(action.Resolve.Properties, "edit")
}
