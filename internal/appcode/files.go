package appcode

import (
	"context"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/go-git/go-git/v5/plumbing/format/gitignore"

	"github.com/gofd-lang/gofd/internal/textfile"
)

// MaxSize is that of the largest file of queries, in bytes.
const MaxSize = 64 << 20

const maxIgnoreFile = 16 << 20

// Foreign reports whether a file or a folder is hidden, or holds installed packages.
func Foreign(name string) bool {
	return strings.HasPrefix(name, ".") || name == "node_modules" || name == "site-packages"
}

// Files returns the files under the roots that Scan can read, each once. It leaves out what is hidden,
// installed packages, and what a .gitignore names. A root is never left out.
func Files(ctx context.Context, roots ...string) (paths []string, unreadable []error) {
	return Find(ctx, Reads, roots...)
}

// Find is [Files] for the names that are wanted. A file that Scan cannot read is ignored only with its folder.
func Find(ctx context.Context, wanted func(name string) bool, roots ...string) (paths []string, unreadable []error) {
	w := walk{wanted: wanted, seen: map[string]bool{}}
	for _, root := range roots {
		info, err := os.Stat(root)
		switch {
		case err != nil:
			w.failures = append(w.failures, err)
		case info.IsDir():
			place, rules := w.above(root)
			w.folder(ctx, root, place, rules)
		default:
			w.add(root)
		}
	}
	if err := ctx.Err(); err != nil {
		w.failures = append(w.failures, err)
	}
	return w.paths, w.failures
}

type walk struct {
	wanted   func(name string) bool
	paths    []string
	seen     map[string]bool
	failures []error
}

func (w *walk) add(path string) {
	if clean := filepath.Clean(path); !w.seen[clean] {
		w.seen[clean] = true
		w.paths = append(w.paths, path)
	}
}

// above returns a folder's place in its repository, and the rules that it has from the folders above it.
func (w *walk) above(root string) (place []string, rules []gitignore.Pattern) {
	top, err := filepath.Abs(root)
	if err != nil {
		return nil, nil
	}
	for !exists(filepath.Join(top, ".git")) {
		if filepath.Dir(top) == top {
			return nil, nil
		}
		top, place = filepath.Dir(top), append([]string{filepath.Base(top)}, place...)
	}
	for i, name := range place {
		rules = append(rules, w.rules(top, place[:i])...)
		if gitignore.NewMatcher(rules).Match(place[:i+1], true) {
			return nil, nil // it was asked for by name
		}
		top = filepath.Join(top, name)
	}
	return place, rules
}

func exists(path string) bool {
	_, err := os.Lstat(path)
	return err == nil
}

func (w *walk) rules(folder string, place []string) (rules []gitignore.Pattern) {
	text, _, err := textfile.Read(filepath.Join(folder, ".gitignore"), maxIgnoreFile)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		w.failures = append(w.failures, err)
	}
	for line := range strings.Lines(text) {
		if line = strings.TrimRight(line, "\r\n"); strings.TrimSpace(line) != "" && line[0] != '#' {
			rules = append(rules, gitignore.ParsePattern(line, place))
		}
	}
	return rules
}

func (w *walk) folder(ctx context.Context, path string, place []string, rules []gitignore.Pattern) {
	if ctx.Err() != nil {
		return
	}
	entries, err := os.ReadDir(path)
	if err != nil {
		w.failures = append(w.failures, err)
	}
	if slices.ContainsFunc(entries, func(e fs.DirEntry) bool { return e.Name() == ".gitignore" }) {
		rules = slices.Concat(rules, w.rules(path, place))
	}
	ignored := gitignore.NewMatcher(rules)
	for _, e := range entries {
		name := e.Name()
		if Foreign(name) || !e.IsDir() && !w.wanted(name) {
			continue
		}
		switch inner := append(slices.Clip(place), name); {
		case (e.IsDir() || Reads(name)) && ignored.Match(inner, e.IsDir()):
		case name == "vendor" && exists(filepath.Join(path, name, "modules.txt")): // Go's
		case e.IsDir():
			w.folder(ctx, filepath.Join(path, name), inner, rules)
		default:
			w.add(filepath.Join(path, name))
		}
	}
}
