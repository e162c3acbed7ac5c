package lsptest

import (
	"cmp"
	"encoding/json"
	"fmt"
	"net/url"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"unicode/utf16"

	"go.lsp.dev/protocol"
)

type buffer struct {
	text    string
	version int32
}

// FileURI returns the URI of an absolute path.
func FileURI(path string) string {
	return (&url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(path), "/")}).String()
}

// Document returns parameters that name a buffer, with more fields as pairs
// of a name and a value.
func Document(uri string, fields ...any) Object {
	params := Object{"textDocument": Object{"uri": uri}}
	for pair := range slices.Chunk(fields, 2) {
		params[fmt.Sprint(pair[0])] = pair[1]
	}
	return params
}

// Open opens a buffer.
func (c *Client) Open(uri, text string) {
	c.mu.Lock()
	c.buffers[uri] = &buffer{text, 1}
	c.mu.Unlock()
	language := cmp.Or(strings.TrimPrefix(filepath.Ext(uri), "."), "gofd")
	c.Notify(protocol.MethodTextDocumentDidOpen, Object{"textDocument": Object{"uri": uri, "languageId": language, "version": 1, "text": text}})
}

// Save says that a buffer was saved.
func (c *Client) Save(uri string) { c.Notify(protocol.MethodTextDocumentDidSave, Document(uri)) }

// Close closes a buffer.
func (c *Client) Close(uri string) { c.Notify(protocol.MethodTextDocumentDidClose, Document(uri)) }

func (c *Client) buffer(uri string) buffer {
	c.mu.Lock()
	defer c.mu.Unlock()
	return *c.buffers[uri]
}

// Text returns a buffer's text. Any goroutine may call it.
func (c *Client) Text(uri string) string { return c.buffer(uri).text }

// Edit replaces the bytes [start, end) of a buffer, as an incremental change.
// Any goroutine may call it.
func (c *Client) Edit(uri string, start, end int, text string) {
	r := protocol.Range{Start: c.Position(uri, start), End: c.Position(uri, end)}
	c.mu.Lock()
	b := c.buffers[uri]
	b.text, b.version = b.text[:start]+text+b.text[end:], b.version+1
	id := Object{"uri": uri, "version": b.version}
	c.mu.Unlock()
	c.Notify(protocol.MethodTextDocumentDidChange, Object{"textDocument": id, "contentChanges": []Object{{"range": r, "text": text}}})
}

// Published waits for diagnostics of a buffer's current version that contain
// all the texts. It needs the capability versionSupport.
func (c *Client) Published(uri string, texts ...string) Message {
	c.t.Helper()
	id := fmt.Sprintf(`"uri":%q,"version":%d,`, uri, c.buffer(uri).version)
	return c.Await(protocol.MethodTextDocumentPublishDiagnostics, append(texts, id)...)
}

// Diagnostics is [Client.Published], decoded.
func (c *Client) Diagnostics(uri string, texts ...string) []protocol.Diagnostic {
	c.t.Helper()
	var params protocol.PublishDiagnosticsParams
	if err := protocol.Unmarshal(c.Published(uri, texts...).Params, &params); err != nil {
		c.t.Fatal(err)
	}
	return params.Diagnostics
}

func (c *Client) columns(s string) uint32 {
	switch c.Server.Capabilities.PositionEncoding {
	case protocol.PositionEncodingKindUTF8:
		return uint32(len(s))
	case protocol.PositionEncodingKindUTF32:
		return uint32(len([]rune(s)))
	default:
		return uint32(len(utf16.Encode([]rune(s))))
	}
}

// Position converts an offset in a buffer.
func (c *Client) Position(uri string, offset int) protocol.Position {
	before := c.Text(uri)[:offset]
	lines := strings.Count(before, "\n") + strings.Count(before, "\r") - strings.Count(before, "\r\n")
	return protocol.Position{Line: uint32(lines), Character: c.columns(before[strings.LastIndexAny(before, "\r\n")+1:])}
}

// Find returns the position at which a buffer first has s.
func (c *Client) Find(uri, s string) protocol.Position {
	c.t.Helper()
	offset := strings.Index(c.Text(uri), s)
	if offset < 0 {
		c.t.Fatalf("the buffer has no %q", s)
	}
	return c.Position(uri, offset)
}

var lineEnds = regexp.MustCompile(`\r\n|\r|\n|$`)

// span is strict: a position that is not in the text is the server's fault.
func (c *Client) span(text string, r protocol.Range) (span [2]int, err error) {
	ends := lineEnds.FindAllStringIndex(text+"x", -1)
	for i, p := range []protocol.Position{r.Start, r.End} {
		if int(p.Line) >= len(ends) {
			return span, fmt.Errorf("%v is past the last line", p)
		}
		start, end := 0, min(ends[p.Line][0], len(text))
		if p.Line > 0 {
			start = ends[p.Line-1][1]
		}
		span[i] = -1
		for n := range text[start:end] + "x" {
			if c.columns(text[start:start+n]) == p.Character {
				span[i] = start + n
				break
			}
		}
		if span[i] < 0 {
			return span, fmt.Errorf("%v is past the end of its line, or within a character", p)
		}
	}
	if span[0] > span[1] {
		return span, fmt.Errorf("%v ends before it starts", r)
	}
	return span, nil
}

// Span returns the offsets of a range, which must be within the buffer.
func (c *Client) Span(uri string, r protocol.Range) (start, end int) {
	c.t.Helper()
	span, err := c.span(c.Text(uri), r)
	if err != nil {
		c.t.Fatal(err)
	}
	return span[0], span[1]
}

// Slice returns the text of a range.
func (c *Client) Slice(uri string, r protocol.Range) string {
	c.t.Helper()
	start, end := c.Span(uri, r)
	return c.Text(uri)[start:end]
}

// ApplyEdits edits a buffer. The edits must be within it and must not overlap.
func (c *Client) ApplyEdits(uri string, edits []protocol.TextEdit) {
	c.t.Helper()
	if err := c.applyEdits(uri, edits); err != nil {
		c.t.Fatal(err)
	}
}

// Apply applies a workspace edit.
func (c *Client) Apply(edit json.RawMessage) {
	c.t.Helper()
	if err := c.apply(edit); err != nil {
		c.t.Fatal(err)
	}
}

func (c *Client) applyEdits(uri string, edits []protocol.TextEdit) error {
	edits = slices.Clone(edits)
	slices.SortStableFunc(edits, func(a, b protocol.TextEdit) int {
		return cmp.Or(cmp.Compare(a.Range.Start.Line, b.Range.Start.Line), cmp.Compare(a.Range.Start.Character, b.Range.Start.Character))
	})
	text := c.Text(uri)
	limit := len(text)
	for _, edit := range slices.Backward(edits) {
		span, err := c.span(text, edit.Range)
		if err != nil {
			return err
		}
		if span[1] > limit {
			return fmt.Errorf("the edit at %v overlaps the next", edit.Range)
		}
		limit = span[0]
		c.Edit(uri, span[0], span[1], edit.NewText)
	}
	return nil
}

// apply accepts only edits of open buffers, under the URI that opened them.
func (c *Client) apply(data []byte) error {
	var edit struct {
		Changes         map[string][]protocol.TextEdit
		DocumentChanges []struct {
			TextDocument struct {
				URI     string
				Version int32
			}
			Edits []protocol.TextEdit
		}
	}
	if err := json.Unmarshal(data, &edit); err != nil {
		return err
	}
	apply := func(uri string, version int32, edits []protocol.TextEdit) error {
		c.mu.Lock()
		open := c.buffers[uri] != nil
		c.mu.Unlock()
		if !open || version != 0 && version != c.buffer(uri).version {
			return fmt.Errorf("%q is not open at version %d", uri, version)
		}
		return c.applyEdits(uri, edits)
	}
	for uri, edits := range edit.Changes {
		if err := apply(uri, 0, edits); err != nil {
			return err
		}
	}
	for _, change := range edit.DocumentChanges {
		if err := apply(change.TextDocument.URI, change.TextDocument.Version, change.Edits); err != nil {
			return err
		}
	}
	return nil
}
