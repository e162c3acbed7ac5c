package lsptest

import (
	"encoding/json"
	"strings"

	"go.lsp.dev/protocol"
)

// An Action is a code action, with its parts as the server sent them.
type Action struct {
	Title       string          `json:"title"`
	Kind        string          `json:"kind,omitempty"`
	IsPreferred bool            `json:"isPreferred,omitempty"`
	Edit        protocol.LSPAny `json:"edit,omitempty"`
	Command     protocol.LSPAny `json:"command,omitempty"`
	Data        protocol.LSPAny `json:"data,omitempty"`
}

// A Result is the answer to one of gofd's commands.
type Result struct {
	Outcome string `json:"outcome"`
	Message string `json:"message"`
	Output  string `json:"output"`
}

// Actions returns the code actions at a position, of any kind or of only some.
func (c *Client) Actions(uri string, at protocol.Position, only ...string) (actions []Action) {
	c.t.Helper()
	context := Object{"diagnostics": []any{}}
	if len(only) > 0 {
		context["only"] = only
	}
	c.Call(protocol.MethodTextDocumentCodeAction, Document(uri, "range", protocol.Range{Start: at, End: at}, "context", context), &actions)
	return actions
}

// Act carries out the first code action at a position whose title starts with
// prefix. The result is that of its command, if it has one.
func (c *Client) Act(uri string, at protocol.Position, prefix string) (result Result) {
	c.t.Helper()
	var titles []string
	for _, action := range c.Actions(uri, at) {
		if titles = append(titles, action.Title); !strings.HasPrefix(action.Title, prefix) {
			continue
		}
		if action.Data != nil {
			c.Call(protocol.MethodCodeActionResolve, action, &action)
		}
		if action.Edit != nil {
			c.Apply(json.RawMessage(action.Edit))
		}
		if action.Command != nil {
			c.Call(protocol.MethodWorkspaceExecuteCommand, action.Command, &result)
		}
		return result
	}
	c.t.Fatalf("no action starts with %q among %q", prefix, titles)
	return result
}

// Execute runs a command on a buffer.
func (c *Client) Execute(command, uri string) (result Result) {
	c.t.Helper()
	c.Call(protocol.MethodWorkspaceExecuteCommand, Object{"command": command, "arguments": []Object{{"uri": uri}}}, &result)
	return result
}
