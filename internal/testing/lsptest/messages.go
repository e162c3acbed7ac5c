package lsptest

import (
	"bytes"
	"context"
	"encoding/json"
	"slices"
	"strings"
	"time"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"
)

// A Message is a request or a notification from the server.
type Message struct {
	Method string
	Params []byte
}

// Field returns a string at the top of the parameters, such as "uri".
func (m Message) Field(name string) string {
	var fields Object
	_ = json.Unmarshal(m.Params, &fields)
	s, _ := fields[name].(string)
	return s
}

func (c *Client) handle(ctx context.Context, req *jsonrpc2.Request) (any, error) {
	m := Message{strings.Clone(req.Method()), bytes.Clone(req.Params())}
	if m.Method == protocol.MethodWorkspaceApplyEdit && c.config.Handlers[m.Method] == nil {
		defer c.record(m) // whoever waits for it finds the buffer edited
	} else {
		c.record(m)
	}
	if req.IsCall() {
		jsonrpc2.Async(ctx)
	}
	result, err := c.answer(jsonrpc2.DetachContext(ctx), m)
	return encode(result), err
}

func (c *Client) answer(ctx context.Context, m Message) (any, error) {
	if handler := c.config.Handlers[m.Method]; handler != nil {
		return handler(ctx, m.Params)
	}
	switch m.Method {
	case protocol.MethodWorkspaceConfiguration:
		return []any{c.config.Settings}, nil
	case protocol.MethodWindowShowDocument:
		return Object{"success": true}, nil
	case protocol.MethodWorkspaceApplyEdit:
		var params struct{ Edit json.RawMessage }
		err := json.Unmarshal(m.Params, &params)
		if err == nil {
			err = c.apply(params.Edit)
		}
		if err != nil {
			return Object{"applied": false, "failureReason": err.Error()}, nil
		}
		return Object{"applied": true}, nil
	}
	return nil, nil // which dismisses a question
}

// Choose answers each question with the first of its actions that is among
// titles, and dismisses the others.
func Choose(titles ...string) Handler {
	return func(_ context.Context, data []byte) (any, error) {
		var params protocol.ShowMessageRequestParams
		err := protocol.Unmarshal(data, &params)
		for _, action := range params.Actions {
			if slices.Contains(titles, action.Title) {
				return action, nil
			}
		}
		return nil, err
	}
}

// Ignore never answers.
func Ignore(ctx context.Context, _ []byte) (any, error) {
	<-ctx.Done()
	return nil, ctx.Err()
}

func (c *Client) record(m Message) {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.messages = append(c.messages, m)
	close(c.changed)
	c.changed = make(chan struct{})
}

// Messages returns what the server has sent with one of the methods, or with
// any if none is given. Any goroutine may call it.
func (c *Client) Messages(methods ...string) []Message {
	c.mu.Lock()
	defer c.mu.Unlock()
	return slices.DeleteFunc(slices.Clone(c.messages), func(m Message) bool {
		return len(methods) > 0 && !slices.Contains(methods, m.Method)
	})
}

// Forget drops the messages so far, so that [Client.Await] sees only new ones.
func (c *Client) Forget() {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.messages = slices.DeleteFunc(c.messages, func(m Message) bool { return m.Method != protocol.MethodWindowLogMessage })
}

// Await returns the latest message with the method that contains all the
// texts, and waits for one if there is none.
func (c *Client) Await(method string, texts ...string) Message {
	c.t.Helper()
	deadline := time.NewTimer(timeout)
	defer deadline.Stop()
	for {
		c.mu.Lock()
		changed := c.changed
		c.mu.Unlock()
		messages := c.Messages(method)
		for _, m := range slices.Backward(messages) {
			if !slices.ContainsFunc(texts, func(s string) bool { return !bytes.Contains(m.Params, []byte(s)) }) {
				return m
			}
		}
		select {
		case <-changed:
		case <-c.conn.Done():
			c.t.Fatalf("the server hung up before %s with %q: %v", method, texts, c.conn.Err())
		case <-deadline.C:
			c.t.Fatalf("no %s with %q among %s", method, texts, messages)
		}
	}
}
