package lsp

import (
	"context"
	"regexp"
	"slices"

	"go.lsp.dev/protocol"

	"github.com/gofd-lang/gofd/gofd"
)

// The first token types are in the order of the roles.
var legend = protocol.SemanticTokensLegend{
	TokenTypes:     []string{"variable", "class", "type", "property", "function", "keyword", "operator", "string", "comment"},
	TokenModifiers: []string{"declaration"},
}

const (
	keywordToken = uint32(statementRole) + 1 + iota
	operatorToken
	stringToken
	commentToken
)

type token struct {
	gofd.Span
	kind, modifiers uint32
}

// punctuation finds what the tree has no spans for. A match within a name or
// a comment loses to that token.
var punctuation = regexp.MustCompile(`::|=>|⇒|(?i)\b(as|via)\b`)

func (s *server) semanticTokens(_ context.Context, snap *snapshot, _ *protocol.SemanticTokensParams) (*protocol.SemanticTokens, error) {
	return snap.encode(snap.tokens(gofd.Span{End: len(snap.text)})), nil
}

func (s *server) semanticTokensInRange(_ context.Context, snap *snapshot, params *protocol.SemanticTokensRangeParams) (*protocol.SemanticTokens, error) {
	return snap.encode(snap.tokens(snap.toSpan(params.Range))), nil
}

func (snap *snapshot) tokens(within gofd.Span) (tokens []token) {
	file := snap.file()
	if line := file.Graph; line != nil {
		tokens = append(tokens,
			token{Span: gofd.Span{Start: line.Span.Start, End: line.Span.Start + len("graph")}, kind: keywordToken},
			token{Span: line.Path.Span, kind: stringToken})
	}
	for _, comment := range file.Comments {
		tokens = append(tokens, token{Span: comment, kind: commentToken})
	}
	for _, stmt := range snap.statementsIn(within) {
		for n := range namesOf(stmt) {
			t := token{Span: n.Span, kind: uint32(n.role)}
			if n.declares() {
				t.modifiers = 1
			}
			tokens = append(tokens, t)
		}
		if len(stmt.Dependents) == 0 {
			continue
		}
		from := stmt.Paths[len(stmt.Paths)-1].Span.End
		for _, match := range punctuation.FindAllStringSubmatchIndex(snap.text[from:stmt.Span.End], -1) {
			t := token{Span: gofd.Span{Start: from + match[0], End: from + match[1]}, kind: operatorToken}
			if match[2] >= 0 {
				t.kind = keywordToken
			}
			tokens = append(tokens, t)
		}
	}
	slices.SortStableFunc(tokens, func(a, b token) int { return a.Start - b.Start })
	end := 0
	return slices.DeleteFunc(tokens, func(t token) bool {
		covered := t.Start < end
		end = max(end, t.End)
		return covered || !touches(t.Span, within)
	})
}

// encode splits tokens at line ends, which few clients let one cross.
func (snap *snapshot) encode(tokens []token) *protocol.SemanticTokens {
	data := make([]uint32, 0, 5*len(tokens))
	var previous protocol.Position
	for _, t := range tokens {
		for line, last := snap.line(t.Start), snap.line(t.End); line <= last; line++ {
			span := snap.lineSpan(line)
			span.Start, span.End = max(span.Start, t.Start), min(span.End, t.End)
			if span.Start >= span.End {
				continue
			}
			at := snap.position(span.Start)
			if at.Line != previous.Line {
				previous.Character = 0
			}
			data = append(data, at.Line-previous.Line, at.Character-previous.Character, snap.columns(span), t.kind, t.modifiers)
			previous = at
		}
	}
	return &protocol.SemanticTokens{Data: data}
}
