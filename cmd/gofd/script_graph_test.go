package main

import (
	"encoding/json"
	"fmt"
	"net"
	"os"
	"strconv"
	"strings"

	"github.com/rogpeppe/go-internal/testscript"

	"github.com/gofd-lang/gofd/graph"
	"github.com/gofd-lang/gofd/internal/testing/graphtest"
)

func init() {
	for name, run := range map[string]func(*testscript.TestScript, []string){
		"samegraph": scriptSameGraph,
		"json":      scriptJSON,
		"deadport":  scriptDeadPort,
		"expand":    scriptExpand,
		"frames":    scriptFrames,
	} {
		scriptCommands[name] = func(ts *testscript.TestScript, negated bool, args []string) {
			if negated {
				ts.Fatalf("%s cannot be negated", name)
			}
			run(ts, args)
		}
	}
}

// samegraph A B requires one graph in both files, up to ids.
func scriptSameGraph(ts *testscript.TestScript, args []string) {
	a, err := graph.ReadFiles(ts.MkAbs(args[0]))
	ts.Check(err)
	b, err := graph.ReadFiles(ts.MkAbs(args[1]))
	ts.Check(err)
	if diff := graphtest.Diff(a, b); diff != "" {
		ts.Fatalf("%s", diff)
	}
}

// json PATH VALUE... requires that the last output is one JSON document, with each value at its dotted path.
func scriptJSON(ts *testscript.TestScript, args []string) {
	var root any
	ts.Check(json.Unmarshal([]byte(ts.ReadFile("stdout")), &root))
	for ; len(args) > 0; args = args[2:] {
		value := root
		for key := range strings.SplitSeq(args[0], ".") {
			object, _ := value.(map[string]any)
			list, _ := value.([]any)
			var found bool
			if i, err := strconv.Atoi(key); err == nil && i < len(list) {
				value = list[i]
			} else if value, found = object[key]; !found {
				ts.Fatalf("%s: there is no %s", args[0], key)
			}
		}
		got, err := json.Marshal(value)
		ts.Check(err)
		if string(got) != args[1] {
			ts.Fatalf("%s is %s, want %s", args[0], got, args[1])
		}
	}
}

// deadport sets $DEAD to a loopback address at which nothing listens.
func scriptDeadPort(ts *testscript.TestScript, _ []string) {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	ts.Check(err)
	ts.Setenv("DEAD", listener.Addr().String())
	ts.Check(listener.Close())
}

// expand FILE replaces the variables in it.
func scriptExpand(ts *testscript.TestScript, args []string) {
	ts.Check(os.WriteFile(ts.MkAbs(args[0]), []byte(os.Expand(ts.ReadFile(args[0]), ts.Getenv)), 0o600))
}

// frames FILE makes each of its lines an LSP message.
func scriptFrames(ts *testscript.TestScript, args []string) {
	var framed []byte
	for line := range strings.Lines(ts.ReadFile(args[0])) {
		framed = fmt.Appendf(framed, "Content-Length: %d\r\n\r\n%s", len(line), line)
	}
	ts.Check(os.WriteFile(ts.MkAbs(args[0]), framed, 0o600))
}
