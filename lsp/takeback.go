package lsp

import (
	"bytes"
	"context"
	"fmt"
	"os"
	"slices"
	"strings"

	"go.lsp.dev/protocol"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/present"
	"github.com/gofd-lang/gofd/internal/workspace"
	"github.com/gofd-lang/gofd/normalize/migration"
)

// traces are what the server did in the workspace for one migration.
type traces struct {
	path     string // of the file that it saved, or ""
	data     []byte
	rewrites []workspace.Rewrite
}

func (s *server) noteSaved(m *migration.Migration, path string, data []byte) {
	s.mu.Lock()
	defer s.mu.Unlock()
	t := s.traces[m.Digest()]
	t.path, t.data = path, data
	s.traces[m.Digest()] = t
	s.searchSoon()
}

func (s *server) noteRewrites(m *migration.Migration, rewrites []workspace.Rewrite) {
	s.mu.Lock()
	defer s.mu.Unlock()
	t := s.traces[m.Digest()]
	t.rewrites = slices.Concat(rewrites, t.rewrites)
	s.traces[m.Digest()] = t
}

// intact reports whether the migration's file is as it was saved.
func (t traces) intact() bool {
	data, err := os.ReadFile(t.path)
	return err == nil && bytes.Equal(data, t.data)
}

// A reversal takes back those rewrites that still stand.
type reversal struct {
	files   []fileEdits
	queries int
	left    []string // the places of those that were edited since
}

func (s *server) reversal(rewrites []workspace.Rewrite) (r reversal) {
	open, unsaved := s.buffers()
	paths := convert(rewrites, func(r workspace.Rewrite) string { return r.Path })
	slices.Sort(paths)
	for _, path := range slices.Compact(paths) {
		name := path
		if w := s.workspaceOf(path); w != nil {
			name = w.Name(path)
		}
		text, err := unsaved.Read(path)
		if err != nil {
			r.left = append(r.left, name)
			continue
		}
		normal := newMapper(workspace.Normal(text), s.client.encoding())
		var edits []gofd.Edit
		for _, rewrite := range rewrites {
			if rewrite.Path != path {
				continue
			}
			back, edited := rewrite.TakeBack(normal.Source)
			for _, e := range back { // a query may have been proposed twice
				if !slices.ContainsFunc(edits, func(other gofd.Edit) bool { return other.Span.Start < e.Span.End && e.Span.Start < other.Span.End }) {
					edits = append(edits, e)
				}
			}
			for _, offset := range edited {
				if place := fmt.Sprintf("%s:%d", name, normal.Line(offset)+1); !slices.Contains(r.left, place) {
					r.left = append(r.left, place)
				}
			}
		}
		if len(edits) == 0 {
			continue
		}
		file, actual := fileEdits{path, open[path], normal.textEdits(edits...)}, newMapper(text, normal.encoding)
		for i := range file.edits {
			file.edits[i].NewText = actual.WithLineEnds(file.edits[i].NewText)
		}
		r.files, r.queries = append(r.files, file), r.queries+len(edits)
	}
	return r
}

func (r reversal) leftNote() string {
	if len(r.left) == 0 {
		return ""
	}
	return " Edited since, and so not taken back: " + places(r.left, func(place string) string { return place }) + "."
}

// offerTakeBack returns the question about what the server did for a migration that has been undone.
// What it cannot take back is told in the report.
func (c *command) offerTakeBack(ctx context.Context, report *present.Document, m *migration.Migration) *question {
	w := c.workspaceOf(c.schemaPath())
	if m == nil || w == nil {
		return nil
	}
	c.mu.Lock()
	t := c.traces[m.Digest()]
	c.mu.Unlock()
	back, deletes := c.reversal(t.rewrites), t.intact()
	if contents, err := w.Search(ctx); err == nil && !deletes {
		if path := contents.Holding(c.schemaPath(), m); path != "" {
			report.Paragraph("The workspace still has this run's migration, %s. A query that is written for it does not fit this graph: "+
				"restore such queries from version control, and delete that file unless another graph needs it.", present.Code(w.Name(path)))
		}
	}
	if len(back.left) > 0 {
		report.Paragraph("%s", strings.TrimSpace(back.leftNote()))
	}
	var parts []string
	if back.queries > 0 {
		parts = append(parts, "take back the rewrite of "+queriesInFiles(back.queries, len(back.files)))
	}
	if deletes {
		parts = append(parts, "delete "+w.Name(t.path))
	}
	if len(parts) == 0 {
		return nil
	}
	writes := c.writes.Load()
	return &question{text: capitalize(strings.Join(parts, ", and ")) + "?" + back.leftNote(), yes: "Take back", no: "Keep", act: func(ctx context.Context) {
		level, message := protocol.MessageTypeWarning, "Another run or undo has come since, so the queries were left as they are."
		if c.writes.Load() == writes {
			level, message = c.takeBack(ctx, m, t, w)
		}
		c.client.tell(ctx, level, strings.TrimSpace(message))
	}}
}

func (s *server) takeBack(ctx context.Context, m *migration.Migration, t traces, w *workspace.Workspace) (level protocol.MessageType, message string) {
	back := s.reversal(t.rewrites) // anew, since the question may have been open for long
	if back.queries > 0 {
		if err := s.client.editFiles(ctx, "Take back queries", back.files, false); err != nil {
			return protocol.MessageTypeWarning, "The queries and the migration were left as they are: " + err.Error() + "."
		}
		message = "Took back the rewrite of " + queriesInFiles(back.queries, len(back.files)) + "."
	}
	s.mu.Lock()
	delete(s.traces, m.Digest())
	s.mu.Unlock()
	if level = protocol.MessageTypeInfo; len(back.left) > 0 {
		level = protocol.MessageTypeWarning
	}
	if t.intact() {
		if err := os.Remove(t.path); err != nil {
			return protocol.MessageTypeWarning, message + " The migration is still there: " + err.Error() + "." + back.leftNote()
		}
		message += " Deleted " + w.Name(t.path) + "."
		s.searchSoon()
	} else if _, err := os.Stat(t.path); err == nil {
		message += " " + w.Name(t.path) + " has been edited since, so it stays."
	}
	return level, message + back.leftNote()
}
