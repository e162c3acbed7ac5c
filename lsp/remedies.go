package lsp

import (
	"maps"
	"unicode"
	"unicode/utf8"

	"github.com/gofd-lang/gofd/internal/remedy"
)

// editorWording is for a user who has no flags to give.
var editorWording = remedy.Wording{
	remedy.UseMajority:   "by choosing Prefer majority",
	remedy.WithMajority:  "With Prefer majority",
	remedy.SearchLonger:  "Discover one label at a time to give each the whole limit.",
	remedy.SearchWider:   "The command line can search them.",
	remedy.ListAll:       "The command line can list them.",
	remedy.NoHeader:      "add one",
	remedy.OtherFormat:   "draw it on the command line as dot or mermaid",
	remedy.CheckDatabase: "check its name",
}

// reword fits the libraries' advice to this editor. One that does not say how
// it connects has started the server with the NEO4J_* variables, so those stay.
func (c *client) reword(text string) string {
	wording := maps.Clone(editorWording)
	if help := c.extensions.ConnectHelp; help != "" {
		first, size := utf8.DecodeRuneInString(help)
		connect := string(unicode.ToLower(first)) + help[size:]
		maps.Copy(wording, remedy.Wording{
			remedy.GivePassword:  "to give one, " + connect,
			remedy.CheckLogin:    "to correct it, " + connect,
			remedy.CheckPassword: "wait a few seconds, and " + connect,
			remedy.MoveLogin:     connect,
			remedy.CheckDatabase: "to name another, " + connect,
			remedy.MoveDatabase:  "to name a database, " + connect,
		})
	}
	return wording.Reword(text)
}

// describe words an error for this editor's user.
func (c *client) describe(err error) string { return c.reword(sentence(err)) }
