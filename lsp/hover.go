package lsp

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"go.lsp.dev/protocol"

	"github.com/gofd-lang/gofd/docs/findings"
	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/present"
	"github.com/gofd-lang/gofd/internal/present/explain"
	"github.com/gofd-lang/gofd/internal/present/view"
	"github.com/gofd-lang/gofd/normalize"
	"github.com/gofd-lang/gofd/reasoning"
)

// hover says what the name under the cursor is, then explains the dependency
// around it, since nearly all of a dependency is names.
func (s *server) hover(ctx context.Context, snap *snapshot, params *protocol.HoverParams) (*protocol.Hover, error) {
	offset := snap.offset(params.Position)
	here, err := s.findingsAt(ctx, snap, point(offset))
	if err != nil {
		return nil, err
	}
	f := s.facts(snap)
	var doc present.Document
	var span gofd.Span
	stmt := snap.statementAt(offset)
	if stmt != nil {
		span = stmt.Span
	}
	if n, ok := snap.nameAt(offset); ok && offset < n.Span.End && n.role != statementRole {
		doc, span = snap.aboutName(f, n), n.Span
	} else if r := callAt(stmt, offset); r != nil {
		doc, span = aboutCall(r), r.Span
	} else if in := snap.declarationsIn(point(offset)); len(in) > 0 {
		doc, span = snap.aboutDeclaration(in[0]), in[0].Span
	} else if line := snap.file().Graph; line != nil && touches(line.Span, point(offset)) {
		doc, span = aboutSample(f), line.Span
	}
	if stmt != nil && stmt.Dependency != nil {
		explanation, err := snap.schema().Statement(ctx, stmt)
		if err != nil && !errors.Is(err, reasoning.ErrUndecided) {
			return nil, err
		}
		doc.Add(explanation...)
		if r := f.result(snap, stmt); r != nil {
			doc.Add(aboutData(f, r)...)
		}
	}
	for _, d := range here {
		doc.Add(aboutFinding(d)...)
		if span == (gofd.Span{}) {
			span = d.Span
		}
	}
	if len(doc) == 0 {
		return nil, nil
	}
	contents := &protocol.MarkupContent{Kind: protocol.MarkupKindMarkdown, Value: present.Markdown(doc)}
	if !s.client.prefersMarkdown() {
		contents = &protocol.MarkupContent{Kind: protocol.MarkupKindPlainText, Value: present.Terminal{}.Render(doc)}
	}
	return &protocol.Hover{Contents: contents, Range: new(snap.toRange(span))}, nil
}

// codes lists names as code, and at most a line or two of them.
func codes(names []string) present.Text {
	const most = 12
	var texts []present.Text
	for _, name := range names[:min(len(names), most)] {
		texts = append(texts, code(name))
	}
	if len(names) > most {
		return present.Format("%s and %s more", present.Join(texts, ", "), len(names)-most)
	}
	return present.Join(texts, ", ")
}

func (snap *snapshot) aboutName(f *facts, n name) (doc present.Document) {
	o, spelled := objectOf(n), code(n.Text)
	var text present.Text
	switch {
	case n.within != nil:
		return snap.aboutDeclared(n)
	case n.element == nil && n.reference == nil:
		text = present.Format("%s is the name chosen for what normalization creates.", spelled)
	case len(n.owners()) == 0:
		return nil // a finding says that the variable is undefined
	case n.role == variableRole && len(o.Keys) == 0:
		text = present.Format("Variable %s: any %s.", spelled, explain.Noun(o).String())
	case n.role == variableRole:
		text = present.Format("Variable %s: any %s that has %s.", spelled, explain.Noun(o).String(), codes(o.Keys))
	case n.role == keyRole:
		text = present.Format("Key %s of each matching %s.", spelled, explain.Noun(o).String())
	default:
		text = present.Format("%s %s.", capitalize(n.role.String()), spelled)
		if keys := f.labels(o.Edge)[n.Text]; len(keys) > 0 {
			text = present.Format("%s In %s it has %s.", text, f.target.Name, codes(keys))
		}
	}
	for _, e := range n.owners() {
		if n.role == variableRole && len(e.Inner) > 1 && len(e.Inner[1].Labels) > 0 {
			edge := e.Inner[1].Labels[0].Text
			text = present.Format("%s It stands for a reified edge, between %s and %s edges.", text, code(halves[0]+edge), code(halves[1]+edge))
		}
	}
	doc.Add(present.Paragraph(text))
	if declared, ok := snap.declaration(n); ok && declared.within != nil && declared.declares() {
		doc.Add(snap.aboutDeclared(declared)...)
	}
	return doc
}

// callAt returns the reference whose function's name is at offset.
func callAt(stmt *gofd.Statement, offset int) *gofd.Reference {
	if stmt == nil {
		return nil
	}
	for r := range stmt.References() {
		if r.Span.Start <= offset && offset < r.Span.Start+len(r.Func) {
			return r
		}
	}
	return nil
}

var functions = map[gofd.Func]string{
	gofd.LabelsOf: "the node's labels, as a set",
	gofd.TypeOf:   "the edge's type, as a string",
	gofd.KeysOf:   "the keys of its properties, as a set",
}

func aboutCall(r *gofd.Reference) (doc present.Document) {
	doc.Paragraph("%s: %s.", present.Code(r.String()), functions[r.Func])
	return doc
}

func aboutSample(f *facts) (doc present.Document) {
	doc.Paragraph("The sample graph, to check against and to try normalization on. It is never overwritten.")
	if f.target.Kind == sampleKind && f.message != "" {
		doc.Paragraph("%s", f.message)
	}
	return doc
}

func aboutData(f *facts, r *normalize.DependencyResult) (doc present.Document) {
	in := present.Code(f.target.Name)
	switch {
	case !r.Holds:
		doc.Paragraph("%s in %s.", present.Bad("Violated"), in)
		doc.Add(view.Violations(*r)...)
	case r.Matches == 0:
		doc.Paragraph("%s in %s.", present.Warning("No matches"), in)
	default:
		doc.Paragraph("%s in %s: %s. Minimality %s.", present.Good("Holds"), in, repetition(r), fmt.Sprintf("%.3f", r.Minimality))
	}
	return doc
}

// repetition says how often the facts of a dependency are stored.
func repetition(r *normalize.DependencyResult) string {
	if r.MaxRedundancy <= 1 {
		return present.Count(r.Matches, "match") + ", no repeats"
	}
	return fmt.Sprintf("%s, each fact %.1f times on average and up to %s", present.Count(r.Matches, "match"), r.AvgRedundancy, present.Number(r.MaxRedundancy))
}

// aboutFinding adds what the editor's own message leaves out: the proof, or
// else what the code means.
func aboutFinding(d gofd.Diagnostic) (doc present.Document) {
	link := present.Link(d.Code, findings.URL(d.Code))
	switch {
	case d.Code == "redundancy" || d.Code == "untransformed" || d.Code == "violated": // said above, with more
	case d.Severity == gofd.Error || len(d.Notes) == 0:
		doc.Paragraph("%s: %s", link, findings.Summary(d.Code))
	default:
		doc.Paragraph("%s: %s.", link, d.Message)
		doc.Code("text", strings.Join(d.Notes, "\n"))
	}
	return doc
}
