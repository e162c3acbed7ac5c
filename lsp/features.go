package lsp

import (
	"context"
	"fmt"
	"slices"

	"go.lsp.dev/protocol"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/ide"
	"github.com/gofd-lang/gofd/internal/present"
)

// convert gives nil for nothing.
func convert[From, To any](all []From, f func(From) To) (converted []To) {
	converted = slices.Grow(converted, len(all))
	for _, one := range all {
		converted = append(converted, f(one))
	}
	return converted
}

func (s *server) hover(ctx context.Context, snap *snapshot, params *protocol.HoverParams) (*protocol.Hover, error) {
	doc, span, err := snap.schema.Hover(ctx, &s.knowledge(snap).Knowledge, snap.offset(params.Position))
	if err != nil {
		return nil, err
	}
	return s.hoverOf(snap, doc, span), nil
}

func (s *server) hoverOf(snap *snapshot, doc present.Document, span gofd.Span) *protocol.Hover {
	if len(doc) == 0 {
		return nil
	}
	contents := &protocol.MarkupContent{Kind: protocol.MarkupKindMarkdown, Value: present.Markdown(doc)}
	if !s.client.prefersMarkdown() {
		contents = &protocol.MarkupContent{Kind: protocol.MarkupKindPlainText, Value: present.Terminal{}.Render(doc)}
	}
	return &protocol.Hover{Contents: contents, Range: new(snap.toRange(span))}
}

// completionKinds has none after Reference, which a client need not know.
var completionKinds = map[ide.Kind]protocol.CompletionItemKind{
	ide.VariableKind:  protocol.CompletionItemKindVariable,
	ide.LabelKind:     protocol.CompletionItemKindClass,
	ide.PropertyKind:  protocol.CompletionItemKindProperty,
	ide.FunctionKind:  protocol.CompletionItemKindFunction,
	ide.ValueTypeKind: protocol.CompletionItemKindEnum,
	ide.GroupKind:     protocol.CompletionItemKindModule,
	ide.KeywordKind:   protocol.CompletionItemKindKeyword,
	ide.ValueKind:     protocol.CompletionItemKindValue,
	ide.SnippetKind:   protocol.CompletionItemKindSnippet,
}

func (s *server) completion(_ context.Context, snap *snapshot, params *protocol.CompletionParams) (*protocol.CompletionList, error) {
	found := snap.schema.Complete(&s.knowledge(snap).Knowledge, snap.offset(params.Position))
	list := &protocol.CompletionList{IsIncomplete: found.Incomplete}
	replaces := snap.toRange(found.Replaces)
	for i, c := range found.Items {
		edit := &protocol.TextEdit{Range: replaces, NewText: c.Text}
		item := protocol.CompletionItem{
			Label: c.Label, Kind: completionKinds[c.Kind], SortText: protocol.NewOptional(fmt.Sprintf("%03d", i)), TextEdit: edit,
		}
		if c.Typed {
			item.Preselect.Set(true)
		}
		if c.Detail != "" {
			item.Detail.Set(c.Detail)
		}
		if len(c.Edits) > 0 {
			item.AdditionalTextEdits = snap.textEdits(c.Edits...)
		}
		if c.Snippet != "" {
			item.Documentation = protocol.String(c.Text)
			if s.client.TextDocument.Completion.Item.Snippets {
				item.InsertTextFormat, edit.NewText = protocol.InsertTextFormatSnippet, c.Snippet
			}
		}
		list.Items = append(list.Items, item)
	}
	return list, nil
}

func (s *server) inlayHints(ctx context.Context, snap *snapshot, params *protocol.InlayHintParams) ([]protocol.InlayHint, error) {
	if !s.currentSettings().InlayHints {
		return nil, nil
	}
	hints, err := snap.schema.Hints(ctx, snap.toSpan(params.Range))
	return convert(hints, func(h ide.Hint) protocol.InlayHint {
		return protocol.InlayHint{Position: snap.position(h.Offset), Label: protocol.String(h.Label), Kind: protocol.InlayHintKindType, PaddingLeft: new(true)}
	}), err
}

func (s *server) foldingRanges(_ context.Context, snap *snapshot, _ *protocol.FoldingRangeParams) ([]protocol.FoldingRange, error) {
	folds := snap.schema.Folds()
	if limit := s.client.TextDocument.Folding.Limit; limit > 0 {
		folds = folds[:min(limit, len(folds))]
	}
	return convert(folds, func(f ide.Fold) protocol.FoldingRange {
		return protocol.FoldingRange{StartLine: uint32(f.First), EndLine: uint32(f.Last), Kind: protocol.FoldingRangeKind(f.Kind)}
	}), nil
}

func (s *server) selectionRanges(_ context.Context, snap *snapshot, params *protocol.SelectionRangeParams) ([]protocol.SelectionRange, error) {
	ranges := make([]protocol.SelectionRange, len(params.Positions))
	for i, position := range params.Positions {
		var inner *protocol.SelectionRange
		for _, span := range snap.schema.Selections(snap.offset(position)) {
			inner = &protocol.SelectionRange{Range: snap.toRange(span), Parent: inner}
		}
		ranges[i] = *inner
	}
	return ranges, nil
}

// formatting ignores the client's options: a schema has one format.
func (s *server) formatting(ctx context.Context, snap *snapshot, _ *protocol.DocumentFormattingParams) ([]protocol.TextEdit, error) {
	text, err := gofd.Format(snap.Source)
	if err != nil {
		// The error is underlined already, and a pop-up on each save would only annoy.
		s.client.log(ctx, protocol.MessageTypeInfo, "Not formatted: "+err.Error())
		return nil, nil
	}
	return snap.textEdits(snap.EditsTo(text)...), nil
}

var legend = protocol.SemanticTokensLegend{TokenTypes: ide.TokenKinds, TokenModifiers: []string{"declaration"}}

func (s *server) semanticTokens(_ context.Context, snap *snapshot, _ *protocol.SemanticTokensParams) (*protocol.SemanticTokens, error) {
	return snap.encode(snap.schema.Tokens(gofd.Span{End: len(snap.Source)})), nil
}

func (s *server) semanticTokensInRange(_ context.Context, snap *snapshot, params *protocol.SemanticTokensRangeParams) (*protocol.SemanticTokens, error) {
	return snap.encode(snap.schema.Tokens(snap.toSpan(params.Range))), nil
}

// encode splits tokens at line ends, which few clients let one cross.
func (snap *snapshot) encode(tokens []ide.Token) *protocol.SemanticTokens {
	data := make([]uint32, 0, 5*len(tokens))
	var previous protocol.Position
	for _, t := range tokens {
		var modifiers uint32
		if t.Declares {
			modifiers = 1
		}
		for line, last := snap.Line(t.Start), snap.Line(t.End); line <= last; line++ {
			span := snap.LineSpan(line)
			span.Start, span.End = max(span.Start, t.Start), min(span.End, t.End)
			if span.Start >= span.End {
				continue
			}
			at := snap.position(span.Start)
			if at.Line != previous.Line {
				previous.Character = 0
			}
			data = append(data, at.Line-previous.Line, at.Character-previous.Character, snap.columns(span), uint32(t.Kind), modifiers)
			previous = at
		}
	}
	return &protocol.SemanticTokens{Data: data}
}
