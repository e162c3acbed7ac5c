package workspace

import (
	"context"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"

	"github.com/gofd-lang/gofd/internal/appcode"
	"github.com/gofd-lang/gofd/internal/textfile"
)

// Unsaved is what only the editor knows.
type Unsaved struct {
	Texts   map[string]string // of the open files, by path
	Samples []string          // that the open schemas name
}

// Read returns a file as the user sees it.
func (u Unsaved) Read(path string) (string, error) {
	if text, ok := u.Texts[path]; ok {
		return text, nil
	}
	if stamp(path) == "" {
		return "", fmt.Errorf("%s is missing, or is no regular file", path)
	}
	text, _, err := textfile.Read(path, appcode.MaxSize)
	return text, err
}

// A Source is a file with its queries.
type Source struct {
	Path, Text string
	Queries    []appcode.Query
}

// A Survey is what some migrations mean for the queries of a workspace.
type Survey struct {
	Total      int
	Affected   []Source // with only the queries that must change or need a review
	Unreadable []error

	chain *Chain
}

// Survey takes the queries that go by the same migrations as a schema through them.
func (w *Workspace) Survey(ctx context.Context, c *Contents, schema string, unsaved Unsaved) (*Survey, error) {
	s := &Survey{chain: c.For(schema)}
	if s.chain == nil {
		return s, nil
	}
	if s.chain.Err != nil {
		return nil, s.chain.Err
	}
	var paths []string
	paths, s.Unreadable = appcode.Files(ctx, w.Roots...)
	for path := range unsaved.Texts { // a new buffer may have no file yet
		if stamp(path) == "" && appcode.Reads(path) && w.Covers(path) {
			paths = append(paths, path)
		}
	}
	paths = slices.DeleteFunc(paths, func(path string) bool { return c.For(path) != s.chain || c.IsSample(path, unsaved.Samples) })
	for _, path := range unsaved.distinct(paths) {
		if ctx.Err() != nil {
			break
		}
		if err := s.add(path, unsaved); err != nil {
			s.Unreadable = append(s.Unreadable, err)
		}
	}
	return s, ctx.Err()
}

// distinct gives one name for each file, in order, since an editor may make the edits for a link and for its target in one buffer.
// It prefers the name that is open, and then the one that is no link.
func (u Unsaved) distinct(paths []string) []string {
	rank := func(path string) int {
		if _, open := u.Texts[path]; open {
			return 2
		}
		if _, err := os.Readlink(path); err != nil {
			return 1
		}
		return 0
	}
	names := map[string]string{}
	for _, path := range paths {
		file, err := filepath.EvalSymlinks(path)
		if err != nil { // reading it says what is wrong
			file = path
		}
		if other, seen := names[file]; !seen || rank(path) > rank(other) {
			names[file] = path
		}
	}
	return slices.Sorted(maps.Values(names))
}

func (s *Survey) add(path string, unsaved Unsaved) error {
	text, err := unsaved.Read(path)
	if err != nil {
		return err
	}
	queries, err := s.chain.Scan(path, text)
	s.Total += len(queries)
	if queries = slices.DeleteFunc(queries, appcode.Query.Settled); len(queries) > 0 {
		s.Affected = append(s.Affected, Source{path, text, queries})
	}
	return err
}
