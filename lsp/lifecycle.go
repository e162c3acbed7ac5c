package lsp

import (
	"maps"
	"slices"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"
)

// The phases of a server's life.
const (
	starting int32 = iota
	running
	shutDown
	abandoned // exit came without shutdown
)

// admit refuses a call that comes too early or too late.
func (s *server) admit(method string) error {
	switch phase, first := s.phase.Load(), method == protocol.MethodInitialize; {
	case phase == starting && !first:
		return jsonrpc2.NewError(jsonrpc2.ServerNotInitialized, "initialize must come first")
	case phase == running && first:
		return jsonrpc2.NewError(jsonrpc2.InvalidRequest, "the server is already initialized")
	case phase >= shutDown:
		return jsonrpc2.NewError(jsonrpc2.InvalidRequest, "the server has shut down")
	}
	return nil
}

func (s *server) initialize(data []byte) (*protocol.InitializeResult, error) {
	params, err := decode[initializeParams](data)
	if err != nil {
		return nil, err
	}
	s.client.capabilities = params.Capabilities
	s.client.options = params.InitializationOptions
	s.settings = s.readSettings(s.client.options)
	s.client.extensions = readExtensions(s.client.options)
	if len(params.WorkspaceFolders) == 0 && params.RootURI != nil {
		params.WorkspaceFolders = []protocol.WorkspaceFolder{{URI: *params.RootURI}}
	}
	s.changeFolders(params.WorkspaceFolders, nil)
	s.phase.Store(running)
	return &protocol.InitializeResult{
		ServerInfo:   protocol.ServerInfo{Name: "gofd", Version: protocol.NewOptional(s.version)},
		Capabilities: s.capabilities(),
	}, nil
}

type initializeParams struct {
	Capabilities          capabilities               `json:"capabilities"`
	InitializationOptions protocol.LSPAny            `json:"initializationOptions"`
	RootURI               *uri.URI                   `json:"rootUri"`
	WorkspaceFolders      []protocol.WorkspaceFolder `json:"workspaceFolders"`
}

func (s *server) capabilities() protocol.ServerCapabilities {
	yes := protocol.Boolean(true)
	anyFile := protocol.FileOperationRegistrationOptions{Filters: []protocol.FileOperationFilter{
		{Pattern: protocol.FileOperationPattern{Glob: "**/*.gofd"}},
		{Pattern: protocol.FileOperationPattern{Glob: "**", Matches: protocol.FileOperationPatternKindFolder}},
	}}
	c := protocol.ServerCapabilities{
		PositionEncoding: s.client.encoding(),
		TextDocumentSync: &protocol.TextDocumentSyncOptions{
			OpenClose: new(true),
			Change:    new(protocol.TextDocumentSyncKindIncremental),
			Save:      &protocol.SaveOptions{},
		},
		CodeActionProvider:         yes,
		CodeLensProvider:           &protocol.CodeLensOptions{},
		CompletionProvider:         &protocol.CompletionOptions{TriggerCharacters: []string{".", ":", "&"}},
		DefinitionProvider:         yes,
		DocumentFormattingProvider: yes,
		DocumentHighlightProvider:  yes,
		DocumentSymbolProvider:     yes,
		ExecuteCommandProvider:     protocol.ExecuteCommandOptions{Commands: slices.Sorted(maps.Keys(commands))},
		FoldingRangeProvider:       yes,
		HoverProvider:              yes,
		InlayHintProvider:          yes,
		ReferencesProvider:         yes,
		RenameProvider:             yes,
		SelectionRangeProvider:     yes,
		SemanticTokensProvider:     &protocol.SemanticTokensOptions{Legend: legend, Full: yes, Range: yes},
		WorkspaceSymbolProvider:    yes,
		Workspace: &protocol.WorkspaceOptions{
			WorkspaceFolders: &protocol.WorkspaceFoldersServerCapabilities{Supported: new(true), ChangeNotifications: yes},
			FileOperations:   &protocol.FileOperationOptions{DidRename: anyFile, DidDelete: anyFile},
		},
	}
	// The protocol allows these options only to a client that knows them.
	if s.client.TextDocument.CodeAction.Literals != nil {
		c.CodeActionProvider = &protocol.CodeActionOptions{
			CodeActionKinds: convert(actionKinds, actionKind),
			ResolveProvider: new(true),
		}
	}
	if s.client.Window.Progress {
		c.ExecuteCommandProvider.WorkDoneProgress = new(true)
	}
	if s.client.TextDocument.Rename.Prepare {
		c.RenameProvider = &protocol.RenameOptions{PrepareProvider: new(true)}
	}
	return c
}

func (s *server) initialized([]byte) error {
	s.pullSettings()
	return nil
}

func (s *server) exit() {
	if s.phase.Load() != shutDown {
		s.phase.Store(abandoned)
	}
	s.stop()
}
