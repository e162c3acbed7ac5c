// Package manual reads the project's Markdown pages for the tests that keep them true.
package manual

import (
	"fmt"
	"io/fs"
	"os"
	"path"
	"slices"
	"strings"
	"testing"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/extension"
	"github.com/yuin/goldmark/text"
)

// A Page is a Markdown file.
type Page struct {
	Name     string // from the root of the repository
	Text     string
	Blocks   []Block
	Headings []string // as written
	Links    []string // the destinations of links and images
}

// A Block is fenced code. Its fence reads "LANGUAGE" or "LANGUAGE file=NAME".
type Block struct {
	Page           string
	Line           int
	Language, File string
	Text           string
}

func (b Block) String() string { return fmt.Sprintf("%s:%d", b.Page, b.Line) }

// Pages returns every page under root.
func Pages(t testing.TB, root string) []Page {
	t.Helper()
	var pages []Page
	files := os.DirFS(root)
	err := fs.WalkDir(files, ".", func(name string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil:
			return err
		case entry.IsDir() && slices.Contains([]string{".git", "node_modules", "testdata"}, entry.Name()):
			return fs.SkipDir
		case path.Ext(name) != ".md":
			return nil
		}
		source, err := fs.ReadFile(files, name)
		pages = append(pages, parse(name, source))
		return err
	})
	if err != nil || len(pages) == 0 {
		t.Fatalf("found %d pages under %s: %v", len(pages), root, err)
	}
	return pages
}

func parse(name string, source []byte) Page {
	page := Page{Name: name, Text: string(source)}
	tree := goldmark.New(goldmark.WithExtensions(extension.GFM)).Parser().Parse(text.NewReader(source))
	_ = ast.Walk(tree, func(node ast.Node, entering bool) (ast.WalkStatus, error) { // this walker returns no error
		if !entering {
			return ast.WalkContinue, nil
		}
		switch node := node.(type) {
		case *ast.Heading:
			page.Headings = append(page.Headings, string(node.Lines().Value(source)))
		case *ast.Link:
			page.Links = append(page.Links, string(node.Destination))
		case *ast.Image:
			page.Links = append(page.Links, string(node.Destination))
		case *ast.FencedCodeBlock:
			block := Block{Page: name, Text: string(node.Lines().Value(source))}
			if node.Lines().Len() > 0 {
				block.Line = strings.Count(page.Text[:node.Lines().At(0).Start], "\n")
			}
			if node.Info != nil {
				block.Language, block.File, _ = strings.Cut(string(node.Info.Value(source)), " file=")
			}
			page.Blocks = append(page.Blocks, block)
		}
		return ast.WalkContinue, nil
	})
	return page
}
