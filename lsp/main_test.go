package lsp_test

import (
	"context"
	"io"
	"os"
	"path/filepath"
	"testing"

	"go.lsp.dev/protocol"

	"github.com/gofd-lang/gofd/internal/testing/lsptest"
	"github.com/gofd-lang/gofd/internal/testing/neo4jtest"
	"github.com/gofd-lang/gofd/lsp"
	"github.com/gofd-lang/gofd/normalize/neo4j"
)

func TestMain(m *testing.M) { os.Exit(neo4jtest.Main(m)) }

const (
	methodStatus = "gofd/status"
	methodShow   = "gofd/show"
	question     = protocol.MethodWindowShowMessageRequest
	message      = protocol.MethodWindowShowMessage
	published    = protocol.MethodTextDocumentPublishDiagnostics

	untitled = "untitled:Untitled-1"
)

type (
	object   = lsptest.Object
	handlers = map[string]lsptest.Handler
)

// serve connects an editor to a server in this process.
func serve(t testing.TB, config lsptest.Config, connection *neo4j.Config) *lsptest.Client {
	t.Helper()
	return lsptest.Serve(t, config, func(in io.Reader, out io.Writer) error {
		return lsp.Serve(context.Background(), in, out, lsp.Options{Connection: connection, Version: "test"})
	})
}

func writeFile(t testing.TB, path, text string) {
	t.Helper()
	if err := os.MkdirAll(filepath.Dir(path), 0o700); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
}

func readFile(t testing.TB, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func titles(actions []lsptest.Action) (titles []string) {
	for _, action := range actions {
		titles = append(titles, action.Title)
	}
	return titles
}

func formatting(c *lsptest.Client, uri string) (edits []protocol.TextEdit) {
	c.Call(protocol.MethodTextDocumentFormatting, lsptest.Document(uri, "options", object{"tabSize": 8, "insertSpaces": false}), &edits)
	return edits
}
