package lsp

import (
	"context"
	"io/fs"
	"maps"
	"path/filepath"
	"slices"
	"strings"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/textfile"
)

const maxWorkspaceSymbols = 200

// outline names a statement by its own name or else by what it says, and
// gives the rest as the detail.
func outline(m *mapper, stmt *gofd.Statement) (title, detail string) {
	squeeze := func(start, end int) string { return strings.Join(strings.Fields(m.text[start:end]), " ") }
	if len(stmt.Paths) == 0 || len(stmt.Dependents) == 0 {
		return squeeze(stmt.Span.Start, stmt.Span.End), ""
	}
	list := func(refs []gofd.Reference) string {
		texts := make([]string, len(refs))
		for i, ref := range refs {
			texts[i] = squeeze(ref.Span.Start, ref.Span.End)
		}
		return strings.Join(texts, ", ")
	}
	rule := strings.TrimSpace(list(stmt.Determinant) + " => " + list(stmt.Dependents))
	if strings.TrimSpace(stmt.Name.Text) != "" {
		return stmt.Name.Text, rule
	}
	return rule, squeeze(stmt.Paths[0].Span.Start, stmt.Paths[len(stmt.Paths)-1].Span.End)
}

func flatSymbols(u uri.URI, m *mapper, file *gofd.File, keep func(*gofd.Statement) bool) (symbols []protocol.SymbolInformation) {
	for _, stmt := range file.Statements {
		if !keep(stmt) {
			continue
		}
		if title, detail := outline(m, stmt); title != "" {
			symbols = append(symbols, protocol.SymbolInformation{
				BaseSymbolInformation: protocol.BaseSymbolInformation{Name: title, Kind: protocol.SymbolKindFunction, ContainerName: &detail},
				Location:              protocol.Location{URI: u, Range: m.toRange(stmt.Span)},
			})
		}
	}
	return symbols
}

func (s *server) documentSymbols(_ context.Context, snap *snapshot, _ *protocol.DocumentSymbolParams) (any, error) {
	if !s.client.TextDocument.Symbols.Nested {
		return flatSymbols(snap.uri, snap.mapper, snap.file(), func(*gofd.Statement) bool { return true }), nil
	}
	var symbols []protocol.DocumentSymbol
	for _, stmt := range snap.file().Statements {
		title, detail := outline(snap.mapper, stmt)
		if title == "" {
			continue
		}
		whole := snap.toRange(stmt.Span)
		symbol := protocol.DocumentSymbol{Name: title, Detail: &detail, Kind: protocol.SymbolKindFunction, Range: whole, SelectionRange: whole}
		if stmt.Name.Text != "" {
			symbol.SelectionRange = snap.toRange(stmt.Name.Span)
		}
		for n := range namesOf(stmt) {
			if n.role != variableRole || n.element == nil || n.element != n.owners()[0] {
				continue
			}
			symbol.Children = append(symbol.Children, protocol.DocumentSymbol{
				Name: snap.slice(n.Span), Detail: new(strings.Join(objectOf(n).Labels, "&")), Kind: protocol.SymbolKindVariable,
				Range: snap.toRange(n.element.Span), SelectionRange: snap.toRange(n.Span),
			})
		}
		symbols = append(symbols, symbol)
	}
	return symbols, nil
}

// workspaceSymbols finds the statements that contain every word of the query,
// in the open buffers and then in the workspace's other schemas.
func (s *server) workspaceSymbols(data []byte) (work, error) {
	params, err := decode[protocol.WorkspaceSymbolParams](data)
	if err != nil {
		return nil, err
	}
	words := strings.Fields(strings.ToLower(params.Query))
	matches := func(text string) bool {
		text = strings.ToLower(text)
		return !slices.ContainsFunc(words, func(word string) bool { return !strings.Contains(text, word) })
	}
	open := s.openDocuments()
	s.mu.Lock()
	folders := slices.Clone(s.folders)
	s.mu.Unlock()

	return func(ctx context.Context) (any, error) {
		var symbols []protocol.SymbolInformation
		search := func(u uri.URI, m *mapper, file *gofd.File) {
			symbols = append(symbols, flatSymbols(u, m, file, func(stmt *gofd.Statement) bool { return matches(m.slice(stmt.Span)) })...)
		}
		for _, key := range slices.Sorted(maps.Keys(open)) {
			snap := open[key].current.Load()
			search(snap.uri, snap.mapper, snap.file())
		}
		for _, path := range schemasIn(ctx, folders) {
			if _, ok := open[uri.File(path)]; ok || ctx.Err() != nil || len(symbols) >= maxWorkspaceSymbols {
				continue
			}
			if text, _, err := textfile.Read(path, gofd.MaxFileSize); err == nil && matches(text) {
				search(uri.File(path), newMapper(text, s.client.encoding()), gofd.Parse(text))
			}
		}
		return symbols[:min(len(symbols), maxWorkspaceSymbols)], ctx.Err()
	}, nil
}

// schemasIn passes over what cannot be read, hidden folders and node_modules.
func schemasIn(ctx context.Context, folders []string) (paths []string) {
	for _, folder := range folders {
		_ = filepath.WalkDir(folder+string(filepath.Separator), func(path string, entry fs.DirEntry, err error) error {
			switch {
			case err != nil:
			case entry.IsDir() && filepath.Clean(path) != folder && (strings.HasPrefix(entry.Name(), ".") || entry.Name() == "node_modules"):
				return fs.SkipDir
			case entry.Type().IsRegular() && filepath.Ext(path) == ".gofd":
				paths = append(paths, path)
			}
			return ctx.Err()
		})
	}
	slices.Sort(paths)
	return slices.Compact(paths) // one folder can hold another
}

func (s *server) didChangeFolders(params *protocol.DidChangeWorkspaceFoldersParams) error {
	s.changeFolders(params.Event.Added, params.Event.Removed)
	return nil
}

func (s *server) changeFolders(added, removed []protocol.WorkspaceFolder) {
	s.mu.Lock()
	defer s.mu.Unlock()
	for _, folder := range removed {
		s.folders = slices.DeleteFunc(s.folders, func(path string) bool { return path == filepath.Clean(folder.URI.FsPath()) })
	}
	for _, folder := range added {
		if folder.URI.IsFile() {
			s.folders = append(s.folders, filepath.Clean(folder.URI.FsPath()))
		}
	}
}
