// Package workspace knows the migrations and the queries in an editor's folders, in byte offsets.
package workspace

import (
	"context"
	"fmt"
	"io"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"sync"
	"sync/atomic"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/appcode"
	"github.com/gofd-lang/gofd/internal/connection"
	"github.com/gofd-lang/gofd/internal/textfile"
	"github.com/gofd-lang/gofd/normalize/migration"
)

// A Workspace is some folders that belong together. It is safe for concurrent use.
type Workspace struct {
	Roots []string

	contents atomic.Pointer[Contents]

	mu      sync.Mutex
	files   map[string]*File  // each JSON file and schema, as last read
	watched map[string]string // folders, with what a listing of each gave
}

// A File is a migration, one that is broken, a schema, or JSON of another kind.
type File struct {
	Path      string
	Migration *migration.Migration
	Err       error // why it cannot be used, if it is meant as a migration

	sample string // that a schema names
	stamp  string
}

func (f *File) meant() bool { return f.Migration != nil || f.Err != nil }

// Contents returns what the latest search found, or nil before the first.
func (w *Workspace) Contents() *Contents { return w.contents.Load() }

// Search looks through all folders. It returns the same contents as before if nothing has changed.
func (w *Workspace) Search(ctx context.Context) (*Contents, error) {
	w.mu.Lock()
	defer w.mu.Unlock()
	watched := map[string]string{}
	for folder := range w.watched { // listed first, so that a change during the search is noticed later
		watched[folder] = listing(folder)
	}
	paths, _ := appcode.Find(ctx, sought, w.Roots...) // a survey names what cannot be read
	slices.Sort(paths)
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	files, now, folders := map[string]*File{}, &Contents{}, slices.Clone(w.Roots)
	for _, path := range paths {
		f := read(path, w.files[path])
		files[path] = f
		switch {
		case f.meant():
			now.files = append(now.files, f)
		case !isJSON(path):
			now.schemas, now.samples = append(now.schemas, path), append(now.samples, f.sample)
		}
		if f.meant() || !isJSON(path) {
			folders = append(folders, filepath.Dir(path))
		}
	}
	for _, folder := range folders {
		for _, folder := range []string{folder, filepath.Join(folder, usualFolder)} {
			if _, ok := watched[folder]; !ok {
				watched[folder] = "not listed"
			}
		}
	}
	w.files, w.watched = files, watched
	if old := w.Contents(); old == nil || !slices.Equal(old.files, now.files) || !slices.Equal(old.samples, now.samples) || !slices.Equal(old.schemas, now.schemas) {
		w.contents.Store(now)
	}
	return w.Contents(), nil
}

// Stale reports whether a search is due. It is cheap, since it looks only where migrations are or would be saved.
func (w *Workspace) Stale() bool {
	w.mu.Lock()
	watched := maps.Clone(w.watched)
	w.mu.Unlock()
	for folder, was := range watched {
		if listing(folder) != was {
			return true
		}
	}
	return watched == nil
}

func isJSON(name string) bool { return strings.EqualFold(filepath.Ext(name), ".json") }
func sought(name string) bool { return isJSON(name) || filepath.Ext(name) == ".gofd" }

// stamp changes with a file. It is "" for what is no regular file, such as a pipe, which must not be read.
func stamp(path string) string {
	info, err := os.Stat(path)
	if err != nil || !info.Mode().IsRegular() {
		return ""
	}
	return fmt.Sprint(info.Size(), info.ModTime().UnixNano(), info.Mode())
}

func listing(folder string) string {
	var b strings.Builder
	entries, _ := os.ReadDir(folder) // one that has gone is empty
	for _, e := range entries {
		if sought(e.Name()) {
			fmt.Fprintln(&b, e.Name(), stamp(filepath.Join(folder, e.Name())))
		}
	}
	return b.String()
}

// read returns old if the file is as it was. What has been a migration stays one, however badly it is broken.
func read(path string, old *File) *File {
	f := &File{Path: path, stamp: stamp(path)}
	switch {
	case old != nil && old.stamp == f.stamp:
		return old
	case f.stamp == "":
	case !isJSON(path):
		if text, _, err := textfile.Read(path, gofd.MaxFileSize); err == nil {
			if line := gofd.Parse(text).Graph; line != nil && line.Path.Text != "" {
				f.sample, _ = connection.SamplePath(path, line.Path.Text)
			}
		}
	case old != nil && old.meant() || looksLikeMigration(path):
		var text string
		if text, _, f.Err = textfile.Read(path, migration.MaxSize); f.Err == nil {
			f.Migration, f.Err = migration.Parse([]byte(text))
		}
	}
	return f
}

var (
	// firstField is that of a migration as gofd writes it, or as a formatter sorts it.
	firstField  = regexp.MustCompile(`^\s*\{\s*"(format|statements|assumptions|checksums|constraints|\$schema)"`)
	formatField = regexp.MustCompile(`"format"\s*:\s*\d`)
	statements  = regexp.MustCompile(`"statements"\s*:\s*\[`)
)

// looksLikeMigration reads only the start of most files.
func looksLikeMigration(path string) bool {
	f, err := textfile.Open(path)
	if err != nil {
		return false
	}
	defer f.Close()
	r := textfile.NewReader(f)
	text, _ := io.ReadAll(io.LimitReader(r, 256)) // what came before an error may be enough
	if !firstField.Match(text) {
		return false
	}
	rest, _ := io.ReadAll(io.LimitReader(r, migration.MaxSize))
	text = append(text, rest...)
	return statements.Match(text) && formatField.Match(text)
}

// Within reports whether a path is a folder, or lies under it.
func Within(folder, path string) bool {
	rest, err := filepath.Rel(folder, path)
	return err == nil && filepath.IsLocal(rest)
}

// Covers reports whether a file under the roots is the user's own, and neither hidden nor an installed package's.
func (w *Workspace) Covers(path string) bool {
	return slices.ContainsFunc(w.Roots, func(root string) bool {
		rest, _ := filepath.Rel(root, path)
		return Within(root, path) && !slices.ContainsFunc(strings.Split(filepath.ToSlash(rest), "/"), appcode.Foreign)
	})
}

// Name returns a path as short as the roots allow.
func (w *Workspace) Name(path string) string {
	for _, root := range w.Roots {
		if Within(root, path) {
			if len(w.Roots) > 1 {
				root = filepath.Dir(root)
			}
			path, _ = filepath.Rel(root, path)
			break
		}
	}
	return filepath.ToSlash(path)
}
