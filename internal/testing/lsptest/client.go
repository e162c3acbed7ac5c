// Package lsptest is an editor for tests. It speaks real JSON-RPC to a
// language server, in this process or in another, and keeps buffers as an
// editor does. It shares no code with the server, positions included.
package lsptest

import (
	"context"
	"encoding/json"
	"io"
	"maps"
	"os/exec"
	"strings"
	"sync"
	"testing"
	"time"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"
)

// timeout ends a test that would otherwise hang. It measures nothing.
const timeout = 3 * time.Minute

// An Object is a JSON object.
type Object = map[string]any

// Config says what kind of editor a [Client] is.
type Config struct {
	Capabilities Object // nil for [Rich]
	Options      Object // initializationOptions
	Settings     Object // the section gofd of the workspace configuration
	Root         string // the workspace's folder
	// Handlers take the place of the client's own answers, by method. They see
	// notifications too, for which they must not block.
	Handlers map[string]Handler
	// Uninitialized leaves the handshake to the test.
	Uninitialized bool
}

// A Handler answers a message from the server.
type Handler func(ctx context.Context, params []byte) (any, error)

// A Client is an editor connected to a server. Its methods end the test on a
// failure, so they are for the test's own goroutine unless they say otherwise.
type Client struct {
	Server protocol.InitializeResult

	t      testing.TB
	config Config
	conn   jsonrpc2.Conn
	in     io.Closer // the server's input
	wait   func() error
	ended  bool

	mu       sync.Mutex
	buffers  map[string]*buffer
	messages []Message
	changed  chan struct{} // closed and replaced when a message comes
}

// Serve runs serve on a pair of pipes and connects to it.
func Serve(t testing.TB, config Config, serve func(in io.Reader, out io.Writer) error) *Client {
	t.Helper()
	serverIn, clientOut := io.Pipe()
	clientIn, serverOut := io.Pipe()
	done := make(chan error, 1)
	go func() {
		done <- serve(serverIn, serverOut)
		_ = serverOut.Close()
	}()
	return connect(t, config, clientIn, clientOut, func() error { return <-done })
}

// Start starts cmd and connects to its standard input and output.
func Start(t testing.TB, config Config, cmd *exec.Cmd) *Client {
	t.Helper()
	out, err := cmd.StdinPipe()
	if err != nil {
		t.Fatal(err)
	}
	in, err := cmd.StdoutPipe()
	if err != nil {
		t.Fatal(err)
	}
	if err := cmd.Start(); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = cmd.Process.Kill() })
	return connect(t, config, in, out, cmd.Wait)
}

func connect(t testing.TB, config Config, in io.Reader, out io.WriteCloser, wait func() error) *Client {
	t.Helper()
	c := &Client{t: t, config: config, in: out, wait: wait, buffers: map[string]*buffer{}, changed: make(chan struct{})}
	c.conn = jsonrpc2.NewConn(jsonrpc2.NewStream(struct {
		io.Reader
		io.WriteCloser
	}{in, out}))
	ctx, cancel := context.WithCancel(context.Background())
	c.conn.Go(ctx, c.handle)
	t.Cleanup(func() {
		defer cancel()
		c.finish()
	})
	if config.Uninitialized {
		return c
	}
	// A busy machine can miss the server's own limit.
	options := Object{"graphTimeout": timeout.Seconds()}
	maps.Copy(options, config.Options)
	params := Object{"processId": nil, "rootUri": nil, "capabilities": config.Capabilities, "initializationOptions": options}
	if config.Capabilities == nil {
		params["capabilities"] = Rich()
	}
	if config.Root != "" {
		params["rootUri"] = FileURI(config.Root)
	}
	c.Call(protocol.MethodInitialize, params, &c.Server)
	c.Notify(protocol.MethodInitialized, Object{})
	return c
}

// finish shuts the server down, and fails the test if it had a panic.
func (c *Client) finish() {
	if !c.ended {
		c.Call(protocol.MethodShutdown, nil, nil)
		c.Notify(protocol.MethodExit, nil)
		if err := c.Wait(); err != nil {
			c.t.Errorf("the server ended with: %v", err)
		}
	}
	for _, m := range c.Messages(protocol.MethodWindowLogMessage) {
		if strings.Contains(string(m.Params), "gofd has a bug") {
			c.t.Errorf("the server had a panic: %s", m.Params)
		}
	}
}

// Hangup closes the server's input, as when the editor crashes.
func (c *Client) Hangup() { _ = c.in.Close() }

// Wait returns the server's error once it has ended.
func (c *Client) Wait() error {
	c.t.Helper()
	c.ended = true
	done := make(chan error, 1)
	go func() { done <- c.wait() }()
	select {
	case err := <-done:
		c.Hangup()
		return err
	case <-time.After(timeout):
		c.t.Fatal("the server does not end")
		return nil
	}
}

// Try makes a request and returns its error. Any goroutine may call it.
func (c *Client) Try(method string, params, result any) error {
	ctx, cancel := context.WithTimeout(context.Background(), timeout)
	defer cancel()
	var raw jsonrpc2.RawMessage
	if _, err := c.conn.Call(ctx, method, encode(params), &raw); err != nil || result == nil || len(raw) == 0 {
		return err
	}
	return protocol.Unmarshal(raw, result)
}

// Call makes a request that must succeed.
func (c *Client) Call(method string, params, result any) {
	c.t.Helper()
	if err := c.Try(method, params, result); err != nil {
		c.t.Fatalf("%s: %v", method, err)
	}
}

// Notify sends a notification. Any goroutine may call it.
func (c *Client) Notify(method string, params any) {
	c.t.Helper()
	if err := c.conn.Notify(context.Background(), method, encode(params)); err != nil {
		c.t.Errorf("%s: %v", method, err)
	}
}

func encode(params any) any {
	if params == nil {
		return nil
	}
	data, err := protocol.Marshal(params)
	if err != nil {
		panic(err)
	}
	return jsonrpc2.RawMessage(data)
}

// Rich returns the capabilities of an editor that offers everything.
func Rich() (capabilities Object) {
	const all = `{
		"window": {"workDoneProgress": true, "showDocument": {"support": true}},
		"workspace": {
			"applyEdit": true, "configuration": true, "workspaceEdit": {"documentChanges": true},
			"codeLens": {"refreshSupport": true}, "inlayHint": {"refreshSupport": true}
		},
		"textDocument": {
			"publishDiagnostics": {
				"relatedInformation": true, "versionSupport": true, "codeDescriptionSupport": true, "tagSupport": {"valueSet": [1, 2]}
			},
			"hover": {"contentFormat": ["markdown", "plaintext"]},
			"completion": {"completionItem": {"snippetSupport": true}},
			"codeAction": {
				"codeActionLiteralSupport": {"codeActionKind": {"valueSet": ["quickfix", "refactor", "source"]}},
				"isPreferredSupport": true, "dataSupport": true, "resolveSupport": {"properties": ["edit"]}
			},
			"documentSymbol": {"hierarchicalDocumentSymbolSupport": true},
			"rename": {"prepareSupport": true}
		}
	}`
	if err := json.Unmarshal([]byte(all), &capabilities); err != nil {
		panic(err)
	}
	return capabilities
}
