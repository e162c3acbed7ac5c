package rewrite

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/gofd-lang/gofd/internal/codes"
	"github.com/gofd-lang/gofd/internal/cypher/ast"
	"github.com/gofd-lang/gofd/internal/cypher/parse"
	"github.com/gofd-lang/gofd/normalize/rewrite/internal/unfold"
)

// unread judges by its words a text that has no tree: a command, or one with an error.
func (r *Rewriter) unread(text string, err error) []unfold.Reason {
	e, failed := errors.AsType[*parse.Error](err)
	if failed && e.Limit {
		at := ast.Span{Start: min(e.Offset, len(text)), End: min(e.Offset, len(text))}
		return []unfold.Reason{{Span: at, Code: codes.TooLarge, Message: fmt.Sprintf("gofd cannot tell whether this query must change: %s. Split it.", e.Message)}}
	}
	tokens := slices.DeleteFunc(parse.Tokens(text), func(t parse.Token) bool { return t.Kind == parse.Comment })
	if !failed {
		return r.command(tokens)
	}
	if !r.couldTouch(text, tokens) {
		return nil
	}
	at := ast.Span{Start: e.Offset, End: e.Offset}
	return []unfold.Reason{{Span: at, Code: codes.QuerySyntax, Message: fmt.Sprintf("This query may have to change, and gofd cannot read it: %s.", e.Message)}}
}

func is(t parse.Token, words ...string) bool {
	return (t.Kind == parse.Word || t.Kind == parse.Symbol) && slices.ContainsFunc(words, func(word string) bool { return strings.EqualFold(t.Text, word) })
}

func isName(t parse.Token) bool { return t.Kind == parse.Word || t.Kind == parse.QuotedName }

func (r *Rewriter) command(tokens []parse.Token) []unfold.Reason {
	for i, t := range tokens {
		next := tokens[min(i+1, len(tokens)-1)]
		isNew := slices.ContainsFunc(r.stages, func(s stage) bool {
			// A reified edge has its type for a label.
			return isName(t) && (s.assuming.IsNewType(t.Text) || s.assuming.IsNewLabel(t.Text) && (!s.assuming.Moves(t.Text) || is(next, ")")))
		})
		if isNew && i > 0 && is(tokens[i-1], ":", "|") {
			return nil
		}
	}
	for _, t := range tokens {
		moves := isName(t) && slices.ContainsFunc(r.stages, func(s stage) bool { return s.assuming.Moves(t.Text) })
		// SHOW lists what the migration adds to the schema, and may go on with a query.
		if moves || is(t, "SHOW", "MATCH", "CALL") && (!is(tokens[0], "GRANT", "DENY", "REVOKE")) {
			return []unfold.Reason{{Span: t.Span, Code: codes.Opaque,
				Message: "This command is about what the migration moves or adds, and may come to nothing or answer differently. Write it for the new shape."}}
		}
	}
	return nil
}

// couldTouch reports whether a text names something that changes, or has a pattern that could match anything.
func (r *Rewriter) couldTouch(text string, tokens []parse.Token) bool {
	for i, t := range tokens {
		after := func(n int) parse.Token {
			if i+n >= len(tokens) {
				return parse.Token{Kind: parse.Comment}
			}
			return tokens[i+n]
		}
		// A string that is never closed hides the rest of the text.
		named := slices.ContainsFunc(r.stages, func(s stage) bool { return s.assuming.Touches(t.Text) }) ||
			t.Kind != parse.Word && t.End == len(text) && t.End-t.Start > 2
		called := i > 0 && tokens[i-1].End == t.Start && isName(tokens[i-1]) && !is(tokens[i-1], "MATCH", "MERGE")
		labelled := is(after(1), ":") || isName(after(1)) && is(after(2), ":", "IS")
		opens := is(t, "(") && !called || is(t, "[") && i > 0 && is(tokens[i-1], "-")
		if named || opens && !labelled || is(t, "CALL", "!", "%", "$") || is(t, "-") && is(after(1), "-") {
			return true
		}
	}
	return false
}
