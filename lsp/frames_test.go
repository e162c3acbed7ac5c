package lsp

import (
	"context"
	"io"
	"strings"
	"testing"

	"go.lsp.dev/jsonrpc2"
)

// A wire is a client that sends any bytes as a message.
type wire struct {
	*testing.T
	frames
}

func newWire(t *testing.T) wire {
	t.Helper()
	serverIn, clientOut := io.Pipe()
	clientIn, serverOut := io.Pipe()
	ended := make(chan struct{})
	go func() {
		defer close(ended)
		_ = Serve(t.Context(), serverIn, serverOut, Options{}) // a failure shows as a missing answer
		_, _ = serverIn.Close(), serverOut.Close()
	}()
	t.Cleanup(func() {
		_ = clientIn.Close()
		<-ended
	})
	stream, _ := jsonrpc2.NewStream(transport{clientIn, clientOut, func() {}}).(frames)
	w := wire{t, stream}
	w.send(`{"jsonrpc":"2.0","id":0,"method":"initialize","params":{"capabilities":{}}}`)
	w.await(`"id":0`)
	return w
}

func (w wire) send(message string) {
	w.Helper()
	if _, err := w.WriteFrame(w.Context(), []byte(message)); err != nil {
		w.Fatal(err)
	}
}

// await returns the next message that has the text.
func (w wire) await(text string) string {
	w.Helper()
	for {
		frame, _, err := w.ReadFrame(w.Context())
		if err != nil {
			w.Fatalf("no message has %s: %v", text, err)
		}
		if strings.Contains(string(frame), text) {
			return string(frame)
		}
	}
}

func TestAMessageThatCannotBeDecodedIsAnswered(t *testing.T) {
	w := newWire(t)
	for message, code := range map[string]string{
		"hello": "-32700", `{"jsonrpc":"2.0","id":1,`: "-32700", "[{": "-32700", "\xff\x00": "-32700",
		"7": "-32600", "{}": "-32600", "[]": "-32600", `{"jsonrpc":"2.0","id":{},"method":"x"}`: "-32600",
	} {
		w.send(message)
		if got := w.await(`"error"`); !strings.Contains(got, code) {
			t.Errorf("%q was answered %s", message, got)
		}
	}
	w.send(`{"jsonrpc":"2.0","id":2,"method":"shutdown"}`)
	w.await(`"id":2,"result":null`)
}

func TestACancelledDiagramDoesNotWaitForALayout(t *testing.T) {
	calls["test/layOutForEver"] = func(s *server, _ []byte) (work, error) {
		s.drawing.Lock()
		context.AfterFunc(s.ctx, s.drawing.Unlock)
		return nil, nil
	}
	t.Cleanup(func() { delete(calls, "test/layOutForEver") })
	w := newWire(t)
	w.send(`{"jsonrpc":"2.0","id":1,"method":"test/layOutForEver"}`)
	w.await(`"id":1`)
	w.send(`{"jsonrpc":"2.0","method":"textDocument/didOpen","params":{"textDocument":{"uri":"untitled:a","languageId":"gofd","version":1,"text":"node A"}}}`)
	w.await("publishDiagnostics")
	w.send(`{"jsonrpc":"2.0","id":2,"method":"gofd/diagram","params":{"textDocument":{"uri":"untitled:a"}}}`)
	w.send(`{"jsonrpc":"2.0","method":"$/cancelRequest","params":{"id":2}}`)
	if got := w.await(`"id":2`); !strings.Contains(got, "cancelled") {
		t.Errorf("got %s", got)
	}
}
