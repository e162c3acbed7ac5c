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
	"github.com/gofd-lang/gofd/internal/ide"
	"github.com/gofd-lang/gofd/internal/textfile"
	"github.com/gofd-lang/gofd/internal/workspace"
)

// symbolKinds are all from the protocol's first version, which is all that a client must know.
var symbolKinds = map[ide.Kind]protocol.SymbolKind{
	ide.VariableKind:  protocol.SymbolKindVariable,
	ide.LabelKind:     protocol.SymbolKindClass,
	ide.EdgeTypeKind:  protocol.SymbolKindInterface,
	ide.PropertyKind:  protocol.SymbolKindProperty,
	ide.RoleKind:      protocol.SymbolKindField,
	ide.FunctionKind:  protocol.SymbolKindFunction,
	ide.ValueTypeKind: protocol.SymbolKindEnum,
	ide.GroupKind:     protocol.SymbolKindNamespace,
}

func (s *server) documentSymbols(_ context.Context, snap *snapshot, _ *protocol.DocumentSymbolParams) (any, error) {
	outline := snap.schema.Outline(func(string) bool { return true })
	if !s.client.TextDocument.Symbols.Nested {
		return flatSymbols(snap.uri, snap.mapper, outline), nil
	}
	return convert(outline, snap.nestedSymbol), nil
}

func (m *mapper) nestedSymbol(s ide.Symbol) protocol.DocumentSymbol {
	symbol := protocol.DocumentSymbol{Name: s.Title, Detail: &s.Detail, Kind: symbolKinds[s.Kind], Range: m.toRange(s.Span), SelectionRange: m.toRange(s.Name)}
	if s.Children != nil {
		symbol.Children = convert(s.Children(), m.nestedSymbol)
	}
	return symbol
}

func flatSymbols(u uri.URI, m *mapper, outline []ide.Symbol) []protocol.SymbolInformation {
	return convert(outline, func(s ide.Symbol) protocol.SymbolInformation {
		return protocol.SymbolInformation{
			BaseSymbolInformation: protocol.BaseSymbolInformation{Name: s.Title, Kind: symbolKinds[s.Kind], ContainerName: &s.Detail},
			Location:              protocol.Location{URI: u, Range: m.toRange(s.Span)},
		}
	})
}

const maxWorkspaceSymbols = 200

// workspaceSymbols finds the statements and declarations that contain every word of the query,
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
		search := func(u uri.URI, m *mapper, schema *ide.Schema) {
			symbols = append(symbols, flatSymbols(u, m, schema.Outline(matches))...)
		}
		for _, key := range slices.Sorted(maps.Keys(open)) {
			if snap := open[key].current.Load(); snap.schema != nil {
				search(snap.uri, snap.mapper, snap.schema)
			}
		}
		for _, path := range schemasIn(ctx, folders) {
			if _, ok := open[uri.File(path)]; ok || ctx.Err() != nil || len(symbols) >= maxWorkspaceSymbols {
				continue
			}
			if text, _, err := textfile.Read(path, gofd.MaxFileSize); err == nil && matches(text) {
				m := newMapper(text, s.client.encoding())
				search(uri.File(path), m, ide.NewSchema(ctx, m.Text, new(ide.Cache)))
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
	s.workspaces.main = &workspace.Workspace{Roots: slices.Clone(s.folders)}
	s.searchSoon()
}
