package workspace

import (
	"fmt"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"sync"

	"golang.org/x/text/collate"
	"golang.org/x/text/language"

	"github.com/gofd-lang/gofd/normalize/migration"
)

const usualFolder = "migrations"

// Contents are the migrations and the sample graphs of a workspace at one moment.
type Contents struct {
	files   []*File
	samples []string
	schemas []string
	chains  sync.Map // by home
}

// Broken returns the migrations that cannot be used.
func (c *Contents) Broken() []*File {
	return slices.DeleteFunc(slices.Clone(c.files), func(f *File) bool { return f.Err == nil })
}

// With returns the contents as they would be with a new migration. It fails if its name would not put it after the others.
func (c *Contents) With(path string, m *migration.Migration) (*Contents, error) {
	with := &Contents{files: append(slices.Clip(c.files), &File{Path: path, Migration: m}), samples: c.samples, schemas: c.schemas}
	files := with.chain(home(path)).files
	if last := files[len(files)-1].Path; last != path {
		return nil, fmt.Errorf("the new migration, %s, would be taken before %s: number the migrations, and keep them in one folder", filepath.Base(path), last)
	}
	return with, nil
}

// home is the folder of the project that a migration belongs to.
func home(path string) string {
	folder := filepath.Dir(path)
	if filepath.Base(folder) == usualFolder {
		return filepath.Dir(folder)
	}
	return folder
}

// For returns the migrations of the project that is nearest to a file. It returns nil if there are none,
// or if two projects are as near: they may be about different graphs.
func (c *Contents) For(path string) *Chain {
	if nearest := c.nearest(filepath.Dir(path)); nearest != "" {
		return c.chain(nearest)
	}
	return nil
}

func (c *Contents) nearest(folder string) (best string) {
	split := func(path string) []string { return strings.Split(path, string(filepath.Separator)) }
	from, most, tied := split(folder), []int{-1}, false
	for _, f := range c.files {
		to, shared := split(home(f.Path)), 0
		for shared < min(len(from), len(to)) && from[shared] == to[shared] {
			shared++
		}
		switch score := []int{shared, -len(to)}; slices.Compare(score, most) {
		case 1:
			best, most, tied = home(f.Path), score, false
		case 0:
			tied = tied || best != home(f.Path)
		}
	}
	if tied {
		return ""
	}
	return best
}

func (c *Contents) chain(project string) *Chain {
	kept, ok := c.chains.Load(project)
	if !ok {
		files := slices.DeleteFunc(slices.Clone(c.files), func(f *File) bool { return home(f.Path) != project })
		order := collate.New(language.Und, collate.Numeric) // as gofd migrate has it
		slices.SortStableFunc(files, func(a, b *File) int { return order.CompareString(filepath.Base(a.Path), filepath.Base(b.Path)) })
		kept, _ = c.chains.LoadOrStore(project, newChain(files))
	}
	return kept.(*Chain)
}

// Holding returns the file that has a schema's migration already, or "".
func (c *Contents) Holding(schema string, m *migration.Migration) string {
	if chain := c.For(schema); chain != nil {
		digest := m.Digest()
		for _, f := range chain.files {
			if f.Migration != nil && f.Migration.Digest() == digest {
				return f.Path
			}
		}
	}
	return ""
}

// Home returns the folder for a schema's next migration: that of the nearest project, unless that is another schema's.
func (c *Contents) Home(schema string) string {
	folder := filepath.Dir(schema)
	nearest := c.nearest(folder)
	if nearest != "" && (Within(nearest, folder) || !slices.ContainsFunc(c.schemas, func(other string) bool { return Within(nearest, other) })) {
		return nearest
	}
	return folder
}

var outputEnding = regexp.MustCompile(`\.(normalized|repaired|undone)\b.*$`)

// IsSample reports whether a file is a graph written as Cypher, and so has no queries: a schema names it, or
// a file that a run made of it. The samples of schemas that may not be saved are given.
func (c *Contents) IsSample(path string, unsaved []string) bool {
	return slices.ContainsFunc(slices.Concat(c.samples, unsaved), func(sample string) bool {
		folder, name := filepath.Split(filepath.Clean(sample))
		stem := outputEnding.ReplaceAllString(name, "")
		return path == folder+name || stem != name && path == folder+stem+".cypher"
	})
}
