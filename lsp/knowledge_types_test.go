package lsp_test

import (
	"strings"
	"testing"

	"github.com/gofd-lang/gofd/internal/testing/lsptest"
)

func TestAViolatedDeclarationIsMarkedAndCounted(t *testing.T) {
	config := lsptest.Config{Options: object{"statusNotification": true}}
	w := openSample(t, config, "node Press { name: INTEGER, zip: STRING }\n(p:Press:zip) :: p.zip => p\n")
	w.Published(w.uri, `"violated"`, "a value for name that is not of type INTEGER")
	w.Await(methodStatus, `"violated":2`)

	// The fault follows its declaration, until that is edited.
	w.Edit(w.uri, 0, 0, "\n")
	w.Published(w.uri, `"start":{"line":2,"character":13}`, "not of type INTEGER")
	at := strings.Index(w.Text(w.uri), "INTEGER")
	w.Edit(w.uri, at, at+len("INTEGER"), "STRING")
	w.Await(methodStatus, `"violated":1`)
}
