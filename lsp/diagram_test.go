package lsp_test

import (
	"context"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"go.lsp.dev/protocol"

	"github.com/gofd-lang/gofd/internal/testing/lsptest"
)

type drawing struct {
	Version int              `json:"version"`
	SVG     string           `json:"svg"`
	Places  []protocol.Range `json:"places"`
	Groups  bool             `json:"groups"`
	Message string           `json:"message"`
}

func TestDiagramPreview(t *testing.T) {
	c := serve(t, lsptest.Config{}, nil)
	c.Open(untitled, "/* 😀 */ (b:Book:genre&shelf) :: b.genre => b.shelf AS Genre\ngroup Stock { Book }\n")
	draw := func(options ...any) (d drawing) {
		c.Call("gofd/diagram", lsptest.Document(untitled, options...), &d)
		return d
	}
	leadsTo := func(d drawing, title, want string) {
		t.Helper()
		match := regexp.MustCompile(`data-place="(\d+)"><title>` + title).FindStringSubmatch(d.SVG)
		if match == nil {
			t.Fatalf("nothing has the title %s, in %+v", title, d)
		}
		i, _ := strconv.Atoi(match[1])
		if got := c.Slice(untitled, d.Places[i]); got != want {
			t.Errorf("%s leads to %q, want %q", title, got, want)
		}
	}
	first := draw()
	leadsTo(first, "shelf", "shelf")
	leadsTo(first, "Can repeat: ", "(b:Book:genre&shelf) :: b.genre => b.shelf AS Genre")
	leadsTo(draw("normalized", true), "Genre", "genre")
	if folded := draw("fold", true); !first.Groups || strings.Contains(folded.SVG, "shelf") || !strings.Contains(folded.SVG, "repeats in 1 statement") {
		t.Errorf("folded, it is %+v", folded)
	}
	if strings.Contains(first.SVG, "<style") {
		t.Error("a page's content security policy would refuse the style")
	}

	c.Edit(untitled, 0, 0, "(half\n")
	broken := draw()
	leadsTo(broken, "shelf", "shelf")
	if broken.Version <= first.Version || !strings.Contains(broken.Message, "1 error") {
		t.Errorf("with an error, the version is %d and the message %q", broken.Version, broken.Message)
	}
	if d := draw("normalized", true); d.SVG != "" || d.Message == "" {
		t.Errorf("a file with an error has the plan %+v", d)
	}
}

func TestDiagramCommand(t *testing.T) {
	const schema = openShelves
	execute := func(w *workspace, normalized bool) (r lsptest.Result) {
		w.Call(protocol.MethodWorkspaceExecuteCommand, object{"command": "gofd.diagram", "arguments": []object{{"uri": w.uri, "normalized": normalized}}}, &r)
		wantOutcome(t, r, "shown")
		return r
	}
	w := openSample(t, lsptest.Config{}, schema)
	r := execute(w, true)
	w.Await(protocol.MethodWindowShowDocument, `"external":true`, "diagram-1.svg")
	if svg := readFile(t, r.Output); !strings.Contains(svg, ">BookGenre<") || r.Message != "" {
		t.Errorf("got %+v, and\n%s", r, svg)
	}
	w.wantFiles("presses.cypher")

	w = openSample(t, lsptest.Config{Handlers: handlers{protocol.MethodWindowShowDocument: func(context.Context, []byte) (any, error) {
		return object{"success": false}, nil
	}}}, schema)
	if r := execute(w, false); r.Message != "The diagram is in "+r.Output || strings.Contains(readFile(t, r.Output), "BookGenre") {
		t.Errorf("with no viewer, got %+v", r)
	}
}
