package lsp

import (
	"context"
	"errors"
	"runtime/debug"
	"strings"
	"sync"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"
)

// A call reads its parameters and takes its snapshot in the order of the
// messages. The work that it returns runs alongside later ones; with none,
// the answer is null.
type (
	call func(s *server, params []byte) (work, error)
	work func(context.Context) (any, error)
)

// A notification runs before the next message is read, so edits keep their
// order. It must never wait for the client.
type notification func(s *server, params []byte) error

// A fileKind is the language of a buffer.
type fileKind int

const (
	schemaFile fileKind = iota
	queryFile           // Cypher, or a program's source, which has a language server of its own
)

// features are the calls about one buffer, by its kind.
var features = map[fileKind]map[string]call{
	schemaFile: {
		protocol.MethodTextDocumentCodeAction:          onSnapshot((*server).codeActions),
		protocol.MethodTextDocumentCodeLens:            onSnapshot((*server).codeLenses),
		protocol.MethodTextDocumentCompletion:          onSnapshot((*server).completion),
		protocol.MethodTextDocumentDefinition:          onSnapshot((*server).definition),
		protocol.MethodTextDocumentDocumentHighlight:   onSnapshot((*server).highlights),
		protocol.MethodTextDocumentDocumentSymbol:      onSnapshot((*server).documentSymbols),
		protocol.MethodTextDocumentFoldingRange:        onSnapshot((*server).foldingRanges),
		protocol.MethodTextDocumentFormatting:          onSnapshot((*server).formatting),
		protocol.MethodTextDocumentHover:               onSnapshot((*server).hover),
		protocol.MethodTextDocumentInlayHint:           onSnapshot((*server).inlayHints),
		protocol.MethodTextDocumentPrepareRename:       onSnapshot((*server).prepareRename),
		protocol.MethodTextDocumentReferences:          onSnapshot((*server).references),
		protocol.MethodTextDocumentRename:              onSnapshot((*server).rename),
		protocol.MethodTextDocumentSelectionRange:      onSnapshot((*server).selectionRanges),
		protocol.MethodTextDocumentSemanticTokensFull:  onSnapshot((*server).semanticTokens),
		protocol.MethodTextDocumentSemanticTokensRange: onSnapshot((*server).semanticTokensInRange),
		methodDiagram: onSnapshot((*server).diagramPreview),
	},
	queryFile: {
		protocol.MethodTextDocumentCodeAction: onSnapshot((*server).queryActions),
		protocol.MethodTextDocumentHover:      onSnapshot((*server).queryHover),
	},
}

// calls are those that name no buffer, or find it themselves.
var calls = map[string]call{
	protocol.MethodCodeActionResolve:       (*server).resolveCodeAction,
	protocol.MethodWorkspaceExecuteCommand: (*server).executeCommand,
	protocol.MethodWorkspaceSymbol:         (*server).workspaceSymbols,
	methodConnection:                       (*server).testConnection,
}

var notifications = map[string]notification{
	protocol.MethodInitialized:                        (*server).initialized,
	protocol.MethodCancelRequest:                      decoded((*server).cancelRequest),
	protocol.MethodWindowWorkDoneProgressCancel:       decoded((*server).cancelProgress),
	protocol.MethodTextDocumentDidOpen:                (*server).didOpen,
	protocol.MethodTextDocumentDidChange:              decoded((*server).didChange),
	protocol.MethodTextDocumentDidSave:                decoded((*server).didSave),
	protocol.MethodTextDocumentDidClose:               decoded((*server).didClose),
	protocol.MethodWorkspaceDidChangeWatchedFiles:     (*server).didChangeWatchedFiles,
	protocol.MethodWorkspaceDidRenameFiles:            decoded((*server).didRenameFiles),
	protocol.MethodWorkspaceDidDeleteFiles:            decoded((*server).didDeleteFiles),
	protocol.MethodWorkspaceDidChangeConfiguration:    decoded((*server).didChangeConfiguration),
	protocol.MethodWorkspaceDidChangeWorkspaceFolders: decoded((*server).didChangeFolders),
}

// handle stands in for protocol.NewServer, which reorders notifications and
// closes the connection on one that is unknown, malformed or fails.
func (s *server) handle(ctx context.Context, req *jsonrpc2.Request) (any, error) {
	method := strings.Clone(req.Method()) // the request is recycled
	if req.IsCall() {
		return s.call(ctx, method, req)
	}
	if err := s.notify(method, req.Params()); err != nil {
		s.client.log(s.ctx, protocol.MessageTypeError, method+": "+err.Error())
	}
	return nil, nil
}

func (s *server) notify(method string, params []byte) (err error) {
	defer s.survive(method, &err)
	if method == protocol.MethodExit {
		s.exit()
	} else if f := notifications[method]; f != nil && s.phase.Load() == running {
		return f(s, params)
	}
	return nil
}

func (s *server) call(request context.Context, method string, req *jsonrpc2.Request) (result any, err error) {
	defer s.survive(method, &err)
	if err := s.admit(method); err != nil {
		return nil, err
	}
	switch method { // answered before anything that follows is read
	case protocol.MethodInitialize:
		return s.initialize(req.Params())
	case protocol.MethodShutdown:
		s.phase.Store(shutDown)
		return nil, nil
	}
	start := s.route(method, req.Params())
	if start == nil {
		return nil, jsonrpc2.Errorf(jsonrpc2.MethodNotFound, "gofd does not support %s", method)
	}
	run, err := start(s, req.Params())
	if err != nil || run == nil {
		return nil, err
	}
	// Not the request's context, which is pooled and must not be retained.
	ctx, done := s.calls.add(s.ctx, req.ID())
	defer done()
	jsonrpc2.Async(request)
	result, err = run(ctx)
	if errors.Is(err, context.Canceled) {
		if ctx.Err() != nil {
			return nil, jsonrpc2.NewError(protocol.CodeRequestCancelled, "cancelled")
		}
		return nil, errModified
	}
	return result, err
}

// route returns nil for a method that the server lacks. One that it lacks only for that kind of file is answered with null.
func (s *server) route(method string, params []byte) call {
	if start := calls[method]; start != nil {
		return start
	}
	kind := schemaFile // whose features also answer for bad parameters and closed buffers
	if address, err := decode[addressed](params); err == nil {
		if snap := s.snapshot(address.TextDocument.URI); snap != nil {
			kind = snap.doc.kind
		}
	}
	if features[kind][method] == nil && features[schemaFile][method] != nil {
		return func(*server, []byte) (work, error) { return nil, nil }
	}
	return features[kind][method]
}

var errModified = jsonrpc2.NewError(protocol.CodeContentModified, "the file has changed")

// survive, when deferred, turns a panic into an error and logs its stack.
func (s *server) survive(what string, err *error) {
	if r := recover(); r != nil {
		*err = jsonrpc2.Errorf(jsonrpc2.InternalError, "gofd has a bug in %s: %v", what, r)
		s.client.log(s.ctx, protocol.MessageTypeError, (*err).Error()+"\n"+string(debug.Stack()))
	}
}

func decode[P any](data []byte) (*P, error) {
	params := new(P)
	if err := protocol.Unmarshal(data, params); err != nil {
		return nil, jsonrpc2.Errorf(jsonrpc2.InvalidParams, "invalid parameters: %v", err)
	}
	return params, nil
}

func decoded[P any](f func(*server, *P) error) notification {
	return func(s *server, data []byte) error {
		params, err := decode[P](data)
		if err != nil {
			return err
		}
		return f(s, params)
	}
}

// addressed is the part of any parameters that names a buffer. The URI is a
// string, since a uri.URI is re-encoded as it is read.
type addressed struct {
	TextDocument struct {
		URI string `json:"uri"`
	} `json:"textDocument"`
}

// onSnapshot makes a call of a feature that works on one buffer. A buffer
// that is not open gives null: a request can cross a close.
func onSnapshot[P, R any](f func(*server, context.Context, *snapshot, *P) (R, error)) call {
	return func(s *server, data []byte) (work, error) {
		params, err := decode[P](data)
		if err != nil {
			return nil, err
		}
		address, err := decode[addressed](data)
		if err != nil {
			return nil, err
		}
		snap := s.snapshot(address.TextDocument.URI)
		if snap == nil {
			return nil, nil
		}
		return func(ctx context.Context) (any, error) { return f(s, ctx, snap, params) }, nil
	}
}

func (s *server) cancelRequest(params *protocol.CancelParams) error {
	switch id := params.ID.(type) {
	case protocol.Integer:
		s.calls.cancel(jsonrpc2.NewNumberID(int64(id)))
	case protocol.String:
		s.calls.cancel(jsonrpc2.NewStringID(string(id)))
	}
	return nil
}

// cancelers lets the client cancel work by its key.
type cancelers[K comparable] struct{ m sync.Map }

func (c *cancelers[K]) add(parent context.Context, key K) (ctx context.Context, done func()) {
	ctx, cancel := context.WithCancel(parent)
	c.m.Store(key, cancel)
	return ctx, func() {
		c.m.Delete(key)
		cancel()
	}
}

func (c *cancelers[K]) cancel(key K) {
	value, _ := c.m.Load(key)
	if cancel, ok := value.(context.CancelFunc); ok {
		cancel()
	}
}

// codec uses the protocol's own JSON, without which unions and tags go wrong.
type codec struct{}

func (codec) Marshal(v any) ([]byte, error)      { return protocol.Marshal(v) }
func (codec) Unmarshal(data []byte, v any) error { return protocol.Unmarshal(data, v) }
