package lsp

import (
	"context"
	"fmt"
	"io"
	"strings"
	"testing"

	"go.lsp.dev/protocol"

	"github.com/gofd-lang/gofd/internal/ide"
	"github.com/gofd-lang/gofd/internal/testing/lsptest"
)

// expectingPanics counts the panics for which the client would fail the test.
type expectingPanics struct {
	testing.TB
	count int
}

func (e *expectingPanics) Errorf(format string, args ...any) {
	if message := fmt.Sprintf(format, args...); strings.Contains(message, "on purpose") {
		e.count++
	} else {
		e.Error(message)
	}
}

func TestPanicsAreSurvived(t *testing.T) {
	explode := func() (any, error) { panic("on purpose") }
	notifications["test/panic"] = func(*server, []byte) error { panic("on purpose") }
	calls["test/panic"] = func(*server, []byte) (work, error) { return ide.Shared(explode), nil }
	expecting := &expectingPanics{TB: t}
	t.Cleanup(func() {
		delete(notifications, "test/panic")
		delete(calls, "test/panic")
		if expecting.count < 2 {
			t.Errorf("%d panics were logged", expecting.count)
		}
	})
	c := lsptest.Serve(expecting, lsptest.Config{}, func(in io.Reader, out io.Writer) error {
		return Serve(context.Background(), in, out, Options{})
	})
	c.Notify("test/panic", nil)
	if err := c.Try("test/panic", nil, nil); !strings.Contains(fmt.Sprint(err), "on purpose") {
		t.Errorf("got %v", err)
	}
	c.Open("untitled:a", "(")
	c.Await(protocol.MethodTextDocumentPublishDiagnostics, "syntax")
}
