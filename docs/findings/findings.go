// Package findings embeds the manual's page for each finding code, so that the
// command line and the editor can show them without a network.
package findings

import (
	"embed"
	"strings"
)

//go:embed *.md
var pages embed.FS

const site = "https://github.com/gofd-lang/gofd/blob/main/docs/findings/"

// Codes returns the codes that have a page, in alphabetical order of their files.
func Codes() []string {
	entries, _ := pages.ReadDir(".") // the root always exists
	codes := make([]string, len(entries))
	for i, entry := range entries {
		codes[i] = strings.TrimSuffix(entry.Name(), ".md")
	}
	return codes
}

// Page returns the page of a code, in Markdown.
func Page(code string) (markdown string, ok bool) {
	data, err := pages.ReadFile(code + ".md")
	return string(data), err == nil
}

// Summary returns the sentence that opens the page of a code, or "" if it has none.
func Summary(code string) string {
	page, _ := Page(code)
	_, body, _ := strings.Cut(page, "\n\n")
	summary, _, _ := strings.Cut(body, "\n")
	return summary
}

// URL returns the address of the page of a code.
func URL(code string) string { return site + code + ".md" }
