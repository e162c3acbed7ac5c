package manual_test

import (
	"os"
	"path"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/testing/manual"
)

const root = "../../.."

func TestSchemasParse(t *testing.T) {
	for _, page := range manual.Pages(t, root) {
		if path.Dir(page.Name) == "docs/findings" {
			continue // they show faults, and have their own test
		}
		for _, block := range page.Blocks {
			switch block.Language {
			case "":
				t.Errorf("%s names no language, so no test reads it", block)
			case "gofd":
				for _, d := range gofd.Parse(block.Text).Diagnostics {
					t.Errorf("%s: %s", block, d.Message)
				}
			}
		}
	}
}

func TestLinksLeadSomewhere(t *testing.T) {
	pages := manual.Pages(t, root)
	anchors := map[string][]string{}
	dropped := regexp.MustCompile(`[^\pL\pN _-]`)
	for _, page := range pages {
		for _, heading := range page.Headings {
			anchor := strings.ReplaceAll(dropped.ReplaceAllString(strings.ToLower(heading), ""), " ", "-")
			anchors[page.Name] = append(anchors[page.Name], anchor)
		}
	}
	for _, page := range pages {
		for _, link := range page.Links {
			if strings.Contains(link, ":") {
				continue
			}
			target := page.Name
			file, anchor, _ := strings.Cut(link, "#")
			if file != "" {
				target = path.Join(path.Dir(page.Name), file)
			}
			if _, err := os.Stat(path.Join(root, target)); err != nil {
				t.Errorf("%s links to %s: %v", page.Name, link, err)
			} else if anchor != "" && !slices.Contains(anchors[target], anchor) {
				t.Errorf("%s links to %s, which has no such heading", page.Name, link)
			}
		}
	}
}

func TestTheReadmeListsEveryPage(t *testing.T) {
	pages := manual.Pages(t, root)
	readme := pages[slices.IndexFunc(pages, func(p manual.Page) bool { return p.Name == "README.md" })]
	for _, page := range pages {
		if path.Dir(page.Name) == "docs" && !slices.Contains(readme.Links, page.Name) {
			t.Errorf("README.md does not link to %s", page.Name)
		}
	}
}
