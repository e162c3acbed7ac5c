package lsp_test

import (
	"encoding/json"
	"fmt"
	"path"
	"slices"
	"strings"

	"go.lsp.dev/protocol"

	"github.com/gofd-lang/gofd/internal/testing/lsptest"
)

var verbs = map[string]func(*marker){
	"diag":      (*marker).diag,      // the text it covers, its code, and texts that its description has
	"hover":     (*marker).hover,     // @golden, or texts that it has, or none
	"complete":  (*marker).complete,  // all the labels, in order
	"accept":    (*marker).accept,    // a label, and the buffer afterwards
	"actions":   (*marker).actions,   // all the titles, in order
	"fix":       (*marker).fix,       // a title, and the buffer afterwards
	"def":       (*marker).def,       // line:column:text, or none
	"refs":      (*marker).refs,      // line:column:text of each, which are also the highlights
	"rename":    (*marker).rename,    // the new name, and the buffer afterwards or !error
	"select":    (*marker).selection, // the texts, from the inside out, without the whole file
	"format":    (*marker).format,    // the buffer afterwards
	"symbols":   (*marker).symbols,   // @golden, as are those below
	"workspace": (*marker).workspace, // after a query
	"folds":     (*marker).folds,
	"tokens":    (*marker).tokens,
	"hints":     (*marker).hints,
	"lenses":    (*marker).lenses,
}

func (m *marker) diag() {
	i := slices.IndexFunc(*m.diagnostics, func(d protocol.Diagnostic) bool {
		return d.Range.Start == m.position() && d.Code == protocol.String(m.args[0])
	})
	if i < 0 {
		m.t.Fatalf("no %s at %q", m.args[0], m.place)
	}
	d := (*m.diagnostics)[i]
	*m.diagnostics = slices.Delete(*m.diagnostics, i, i+1)
	// A place that starts a statement stands for all of it.
	if got := m.Slice(m.uri, d.Range); got != m.place && (m.place != "(" || !strings.Contains(got, "=>")) {
		m.t.Errorf("it covers %q", got)
	}
	description := fmt.Sprintf("%v severity=%d tags=%v", d.Message, d.Severity, d.Tags.Slice())
	for _, related := range d.RelatedInformation {
		description += fmt.Sprintf(" related=%d", related.Location.Range.Start.Line+1)
	}
	m.has(description, m.args[1:])
	m.has(string(d.CodeDescription.Href), m.args[:1])
}

func (m *marker) has(got string, texts []string) {
	m.t.Helper()
	for _, text := range texts {
		if !strings.Contains(got, text) {
			m.t.Errorf("no %q in:\n%s", text, got)
		}
	}
}

func (m *marker) hover() {
	var hover *struct {
		Contents protocol.MarkupContent `json:"contents"`
		Range    protocol.Range         `json:"range"`
	}
	m.Call(protocol.MethodTextDocumentHover, m.at(), &hover)
	if (hover == nil) != (len(m.args) == 0) {
		m.t.Fatalf("got %v", hover)
	}
	if hover == nil {
		return
	}
	if start, end := m.Span(m.uri, hover.Range); m.offset < start || end < m.offset {
		m.t.Errorf("it is about %s", m.spell(hover.Range))
	}
	if strings.HasPrefix(m.args[0], "@") {
		m.golden(m.args[0], hover.Contents.Value)
	} else {
		m.has(hover.Contents.Value, m.args)
	}
}

func (m *marker) completions() []protocol.CompletionItem {
	var list protocol.CompletionList
	m.Call(protocol.MethodTextDocumentCompletion, m.at(), &list)
	return list.Items
}

func (m *marker) complete() {
	var labels []string
	for _, item := range m.completions() {
		labels = append(labels, item.Label)
	}
	m.equal(m.args, labels)
}

func (m *marker) accept() {
	for _, item := range m.completions() {
		if edit, ok := item.TextEdit.(*protocol.TextEdit); ok && item.Label == m.args[0] {
			m.ApplyEdits(m.uri, append(item.AdditionalTextEdits, *edit))
			m.buffer(m.args[1])
			return
		}
	}
	m.t.Errorf("%s is not offered", m.args[0])
}

func (m *marker) actions() { m.equal(m.args, titles(m.Actions(m.uri, m.position()))) }

func (m *marker) fix() {
	m.Act(m.uri, m.position(), m.args[0])
	m.buffer(m.args[1])
}

func (m *marker) def() {
	var location *protocol.Location
	m.Call(protocol.MethodTextDocumentDefinition, m.at(), &location)
	switch {
	case location == nil:
		m.equal(m.args, nil)
	case path.Ext(string(location.URI)) != ".gofd":
		m.equal(m.args, []string{path.Base(string(location.URI))})
	default:
		m.equal(m.args, []string{m.spell(location.Range)})
	}
}

func (m *marker) refs() {
	find := func(method string, declaration bool) (spelled []string) {
		var found []protocol.DocumentHighlight // a location has a range too
		m.Call(method, m.at("context", lsptest.Object{"includeDeclaration": declaration}), &found)
		for _, f := range found {
			spelled = append(spelled, m.spell(f.Range))
		}
		return spelled
	}
	m.equal(m.args, find(protocol.MethodTextDocumentReferences, true))
	m.equal(m.args, find(protocol.MethodTextDocumentDocumentHighlight, true))
	if got := find(protocol.MethodTextDocumentReferences, false); len(got) != max(len(m.args)-1, 0) {
		m.t.Errorf("without the declaration: %q", got)
	}
}

func (m *marker) rename() {
	var edit protocol.LSPAny
	err := m.Try(protocol.MethodTextDocumentRename, m.at("newName", m.args[0]), &edit)
	if refusal, ok := strings.CutPrefix(m.args[1], "!"); ok {
		m.has(fmt.Sprint(err), []string{refusal})
		return
	} else if err != nil {
		m.t.Fatal(err)
	}
	var prepared protocol.PrepareRenamePlaceholder
	m.Call(protocol.MethodTextDocumentPrepareRename, m.at(), &prepared)
	m.equal([]string{strings.Trim(m.Slice(m.uri, prepared.Range), "`")}, []string{prepared.Placeholder})
	m.Apply(json.RawMessage(edit))
	m.buffer(m.args[1])
}

func (m *marker) selection() {
	var ranges []protocol.SelectionRange
	m.Call(protocol.MethodTextDocumentSelectionRange, lsptest.Document(m.uri, "positions", []protocol.Position{m.position()}), &ranges)
	var texts []string
	for r := &ranges[0]; r.Parent != nil; r = r.Parent {
		texts = append(texts, m.Slice(m.uri, r.Range))
	}
	m.equal(m.args, texts)
}

func (m *marker) format() {
	m.ApplyEdits(m.uri, formatting(m.Client, m.uri))
	m.buffer(m.args[0])
	if again := formatting(m.Client, m.uri); len(again) > 0 {
		m.t.Errorf("formatting again gives %v", again)
	}
}

// listing compares a line for each item that a request gives with a section.
func listing[T any](m *marker, method string, params any, line func(T) string) {
	m.t.Helper()
	var items []T
	m.Call(method, params, &items)
	var b strings.Builder
	for _, item := range items {
		b.WriteString(line(item) + "\n")
	}
	m.golden(m.args[len(m.args)-1], b.String())
}

func (m *marker) symbols() {
	listing(m, protocol.MethodTextDocumentDocumentSymbol, m.at(), func(s protocol.DocumentSymbol) string {
		line := fmt.Sprintf("%d: %s | %s", s.Range.Start.Line+1, s.Name, *s.Detail)
		for _, child := range s.Children {
			line += fmt.Sprintf("\n  %s | %s | %s", child.Name, *child.Detail, m.spell(child.Range))
		}
		return line
	})
}

func (m *marker) workspace() {
	listing(m, protocol.MethodWorkspaceSymbol, lsptest.Object{"query": m.args[0]}, func(s protocol.SymbolInformation) string {
		return fmt.Sprintf("%s:%d: %s", path.Base(string(s.Location.URI)), s.Location.Range.Start.Line+1, s.Name)
	})
}

func (m *marker) folds() {
	listing(m, protocol.MethodTextDocumentFoldingRange, m.at(), func(r protocol.FoldingRange) string {
		return strings.TrimSpace(fmt.Sprintf("%d-%d %s", r.StartLine+1, r.EndLine+1, r.Kind))
	})
}

func (m *marker) hints() {
	all := protocol.Range{End: m.Position(m.uri, len(m.Text(m.uri)))}
	listing(m, protocol.MethodTextDocumentInlayHint, m.at("range", all), func(h protocol.InlayHint) string {
		return fmt.Sprintf("%s %v", m.spell(protocol.Range{Start: h.Position, End: h.Position}), h.Label)
	})
}

func (m *marker) lenses() {
	listing(m, protocol.MethodTextDocumentCodeLens, m.at(), func(l protocol.CodeLens) string {
		return fmt.Sprintf("%d: %s | %s", l.Range.Start.Line+1, l.Command.Title, l.Command.Command)
	})
}

func (m *marker) tokens() {
	options, ok := m.Server.Capabilities.SemanticTokensProvider.(*protocol.SemanticTokensOptions)
	if !ok {
		m.t.Fatal("the server has no legend")
	}
	list := func(method string, params any) (lines []string) {
		var tokens protocol.SemanticTokens
		m.Call(method, params, &tokens)
		var at protocol.Position
		for t := range slices.Chunk(tokens.Data, 5) {
			if t[0] > 0 {
				at.Character = 0
			}
			at.Line, at.Character = at.Line+t[0], at.Character+t[1]
			r := protocol.Range{Start: at, End: protocol.Position{Line: at.Line, Character: at.Character + t[2]}}
			lines = append(lines, m.spell(r)+" "+options.Legend.TokenTypes[t[3]]+strings.Repeat(" declaration", int(t[4]))+"\n")
		}
		return lines
	}
	all := list(protocol.MethodTextDocumentSemanticTokensFull, m.at())
	m.golden(m.args[0], strings.Join(all, ""))
	here := list(protocol.MethodTextDocumentSemanticTokensRange, m.at("range", protocol.Range{Start: m.position(), End: m.position()}))
	if len(here) != 1 || !slices.Contains(all, here[0]) || !strings.Contains(here[0], m.place) {
		m.t.Errorf("the range at %q has %q", m.place, here)
	}
}
