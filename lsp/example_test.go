package lsp_test

import (
	"context"
	"fmt"
	"log"
	"strings"

	"github.com/gofd-lang/gofd/lsp"
)

// An editor gives the server its standard input and output. Here the messages
// come from a string.
func ExampleServe() {
	var in, out strings.Builder
	for _, message := range []string{
		`{"jsonrpc": "2.0", "id": 1, "method": "initialize", "params": {"capabilities": {}}}`,
		`{"jsonrpc": "2.0", "id": 2, "method": "shutdown"}`,
		`{"jsonrpc": "2.0", "method": "exit"}`,
	} {
		fmt.Fprintf(&in, "Content-Length: %d\r\n\r\n%s", len(message), message)
	}
	if err := lsp.Serve(context.Background(), strings.NewReader(in.String()), &out, lsp.Options{Version: "1.0"}); err != nil {
		log.Fatal(err)
	}
	fmt.Println(strings.Contains(out.String(), `"serverInfo":{"name":"gofd","version":"1.0"}`))
	// Output: true
}
