package lsp

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"github.com/gofd-lang/gofd/internal/appcode"
)

func (s *server) didOpen(data []byte) error {
	params, err := decode[struct {
		TextDocument struct {
			URI      string `json:"uri"` // as it is spelled
			Version  int32  `json:"version"`
			Text     string `json:"text"`
			Language string `json:"languageId"`
		} `json:"textDocument"`
	}](data)
	if err != nil {
		return err
	}
	item := params.TextDocument
	if _, err := uri.Parse(item.URI); err != nil || item.URI == "" {
		return fmt.Errorf("%q is not a URI", item.URI)
	}
	doc := &document{kind: kindOf(item.URI, item.Language), dirty: make(chan struct{}, 1)}
	doc.ctx, doc.close = context.WithCancel(s.ctx)
	doc.update(uri.URI(item.URI), item.Version, newMapper(item.Text, s.client.encoding()))

	s.mu.Lock()
	if old := s.documents[canonical(item.URI)]; old != nil {
		old.close()
	}
	s.documents[canonical(item.URI)] = doc
	s.mu.Unlock()
	if doc.kind == schemaFile {
		s.adopt(doc.current.Load().path())
	} else {
		s.watchMigrations()
	}
	s.recheck(doc)
	s.spawn(func() { s.publisher(doc) })
	return nil
}

// applicationLanguages are ids that an editor also gives to files of other names, such as a script without an ending.
var applicationLanguages = strings.Fields("cypher cqlang markdown go python java kotlin cs csharp javascript javascriptreact typescript typescriptreact")

// kindOf goes by the name first, since editors know Cypher and Kotlin by many ids, or by none.
func kindOf(spelled, language string) fileKind {
	path, _, _ := strings.Cut(spelled, "?")
	if appcode.Reads(path) && language != "gofd" || slices.Contains(applicationLanguages, language) && !strings.HasSuffix(path, ".gofd") {
		return queryFile
	}
	return schemaFile
}

func (s *server) didChange(params *protocol.DidChangeTextDocumentParams) error {
	snap := s.snapshot(string(params.TextDocument.URI))
	if snap == nil {
		return fmt.Errorf("%s is not open", params.TextDocument.URI)
	}
	m := snap.mapper
	for _, change := range params.ContentChanges {
		switch change := change.(type) {
		case *protocol.TextDocumentContentChangeWholeDocument:
			m = newMapper(change.Text, m.encoding)
		case *protocol.TextDocumentContentChangePartial:
			span := m.toSpan(change.Range)
			m = newMapper(m.Source[:span.Start]+change.Text+m.Source[span.End:], m.encoding)
		}
	}
	snap.doc.update(snap.uri, params.TextDocument.Version, m)
	return nil
}

func (s *server) didSave(params *protocol.DidSaveTextDocumentParams) error {
	if snap := s.snapshot(string(params.TextDocument.URI)); snap != nil {
		snap.doc.gone.Store(false)
		s.recheck(snap.doc)
	}
	return nil
}

func (s *server) didClose(params *protocol.DidCloseTextDocumentParams) error {
	snap := s.snapshot(string(params.TextDocument.URI))
	if snap == nil {
		return nil
	}
	s.mu.Lock()
	delete(s.documents, canonical(string(snap.uri)))
	s.mu.Unlock()
	snap.doc.close()
	s.clearDiagnostics(snap)
	return nil
}

func (s *server) didRenameFiles(params *protocol.RenameFilesParams) error {
	for _, file := range params.Files {
		s.fileGone(file.OldURI)
	}
	return nil
}

func (s *server) didDeleteFiles(params *protocol.DeleteFilesParams) error {
	for _, file := range params.Files {
		s.fileGone(file.URI)
	}
	return nil
}

// fileGone clears the diagnostics of a file, or of those in a folder. Their
// buffers stay until the client closes them, since the user may go on typing.
func (s *server) fileGone(spelled string) {
	s.searchSoon()
	gone := strings.TrimSuffix(string(canonical(spelled)), "/") + "/"
	for key, doc := range s.openDocuments() {
		if strings.HasPrefix(string(key)+"/", gone) {
			doc.gone.Store(true)
			s.clearDiagnostics(doc.current.Load())
		}
	}
}
