package gofd

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/gofd-lang/gofd/grammar"
	"github.com/gofd-lang/gofd/internal/codes"
)

// explanations recognize common faults, most of them habits from Cypher, and
// say what to write. The first that applies is reported.
var explanations = []func(fault) *Diagnostic{
	fault.badStart, fault.badQuote, fault.badDeclaration, fault.badEach, fault.badLink, fault.badTarget, fault.badCall, fault.badArrow,
	fault.badLiteral, fault.badName, fault.badReified,
	fault.bracedKeys, fault.badSeparator, fault.badEdge,
	fault.badScopeEnd, fault.badReferences,
}

// span covers the tokens between two distances from the fault.
func (f fault) span(from, to int) Span { return Span{f.at(from).span.Start, f.at(to).span.End} }

// spells returns how many tokens, from a distance on, spell one of the symbols with no space between.
func (f fault) spells(from int, symbols ...string) int {
	for _, symbol := range symbols {
		for to := from; to < from+len(symbol) && !f.is(to, tEnd); to++ {
			if span := f.span(from, to); f.text[span.Start:span.End] == symbol {
				return to - from + 1
			}
		}
	}
	return 0
}

func (f fault) touches(distance int) bool {
	return f.at(distance).span.End == f.at(distance+1).span.Start
}

func advise(span Span, message, help string) *Diagnostic {
	return &Diagnostic{Code: codes.Syntax, Severity: Error, Span: span, Message: message, Help: help}
}

func (d *Diagnostic) withHelp(help string) *Diagnostic {
	d.Help = help
	return d
}

func (d *Diagnostic) withFix(title string, edits ...Edit) *Diagnostic {
	d.Fixes = append(d.Fixes, Fix{Title: title, Edits: edits})
	return d
}

func (d *Diagnostic) withGuess(title string, edits ...Edit) *Diagnostic {
	d.Fixes = append(d.Fixes, Fix{Title: title, Edits: edits, Guess: true})
	return d
}

// write fixes a fault whose span has one right spelling.
func (d *Diagnostic) write(text string) *Diagnostic {
	return d.withFix("Write "+text, Edit{d.Span, text})
}

func (f fault) badStart() *Diagnostic {
	if f.place != atStart {
		return nil
	}
	f.index = 0
	first := f.at(0)
	switch {
	case first.text == "#" || f.spells(0, "--") > 0 && !f.is(2, tOpenParen):
		d := advise(f.span(0, f.spells(0, "#", "--")-1), "a comment starts with //", "")
		return d.withGuess("Write //", Edit{d.Span, "//"})
	case !isName(first.kind):
		return nil
	case first.kind == tGraph && f.is(1, grammar.GofdLexerUNCLOSED_STRING):
		f.index = 1
		return f.badQuote()
	case first.kind == tGraph:
		f.index = 1
		return f.expected("a path in quotes after graph").withHelp(`write it as in graph "data.jsonl"`)
	case declarationExamples[f.keyword()] != "" && !slices.ContainsFunc(f.tokens, func(t token) bool { return t.kind == tDetermines }):
		f.index = 1
		return f.withExample(f.expected("a name after " + string(f.keyword())))
	case isName(f.at(1).kind) && f.is(2, tOpenBrace, tOpenParen, tEquals):
		return f.expected(f.expectation()).withHelp("a declaration starts with type, node, edge or group")
	case isWord(first.text, "match") && f.is(1, tOpenParen):
		return advise(first.span, "a scope is written without MATCH", "").withFix("Remove MATCH", Edit{Span: f.withSpaceAfter(0)})
	case f.is(1, tOpenParen, tDoubleColon) && f.is(1, tOpenParen) != f.is(2, tOpenParen):
		f.index = 1
		return f.expected("':' after the statement's name")
	case f.is(1, tDot, tComma, tDetermines):
		return f.expected(f.expectation()).withHelp(indentHelp)
	case f.is(1, tDash) && f.touches(0):
		f.index = 1
		return f.badName()
	}
	return f.expected(f.expectation())
}

func (f fault) withSpaceAfter(distance int) Span {
	span := f.at(distance).span
	span.End = skipSpaces(f.text, span.End)
	return span
}

func (f fault) badQuote() *Diagnostic {
	switch t := f.at(0); t.kind {
	case grammar.GofdLexerUNCLOSED_NAME:
		return advise(t.span, "this name has no closing backtick on its line", "a backtick inside a name is written twice")
	case grammar.GofdLexerUNCLOSED_STRING:
		return advise(t.span, "this string has no closing quote on its line", "")
	case grammar.GofdLexerUNCLOSED_COMMENT:
		return new(unclosedComment(t.span.Start))
	case grammar.GofdLexerEMPTY_NAME:
		return advise(t.span, "a name cannot be empty", "")
	}
	return nil
}

// replacing is write for a span of several tokens, and offers no fix that would lose a comment.
func (f fault) replacing(d *Diagnostic, text string) *Diagnostic {
	if f.hasComment(d.Span) {
		return d
	}
	return d.write(text)
}

func (f fault) hasComment(span Span) bool {
	return len(split(f.text[span.Start:span.End]).comments) > 0
}

func (f fault) badName() *Diagnostic {
	t := f.at(0)
	nameFits := f.place == inReference || f.place == inClause || f.place == inDeclaration && f.is(-1, tOpenBrace, tComma) ||
		f.place == inBrackets && f.is(-1, tOpenParen, tOpenBracket, tColon, tDoubleColon, tAmpersand)
	span, name := t.span, t.text
	var message string
	switch {
	case nameFits && t.kind == tNumber:
		message = "a name that starts with a digit needs backticks"
	case nameFits && t.kind == tString && len(name) > 2:
		message, name = "a name is quoted with backticks", name[1:len(name)-1]
	case t.kind == tDash && f.isWordAt(-1) && f.isWordAt(1) && f.touches(-1) && f.touches(0):
		last := 1
		for f.is(last+1, tDash) && f.isWordAt(last+2) && f.touches(last) && f.touches(last+1) {
			last += 2
		}
		span = f.span(-1, last)
		message, name = "a name with '-' needs backticks", f.text[span.Start:span.End]
	default:
		return nil
	}
	return advise(span, message, "").withGuess("Write "+QuoteName(name), Edit{span, QuoteName(name)})
}

func (f fault) isWordAt(distance int) bool {
	t := f.at(distance)
	return t.kind == tNumber || isName(t.kind) && t.kind != grammar.GofdLexerQUOTED_NAME
}

func (f fault) bracedKeys() *Diagnostic {
	if f.place != inBrackets || f.at(0).text != "{" {
		return nil
	}
	const message = "keys are not written in braces"
	var keys []string
	last := 0
	for (last == 0 || f.is(last, tComma)) && isName(f.at(last+1).kind) {
		keys = append(keys, f.at(last+1).text)
		last += 2
	}
	if f.is(last, tColon) {
		return advise(f.at(0).span, message, "a scope lists keys without values, as in (x:Label:a&b); a value is asked for with WHERE x.a = 1")
	}
	if f.at(last).text != "}" || f.is(-1, tAmpersand) {
		return advise(f.at(0).span, message, "list them after a second colon, as in (x:Label:a&b)")
	}
	text := strings.Repeat(":", 2-f.colons()) + strings.Join(keys, "&")
	if f.colons() == 2 && isName(f.at(-1).kind) {
		// In (x:A:B {k}), B is more likely a label than a key.
		d := advise(f.span(0, last), message, "join labels with &, and list the keys after a second colon, as in (x:A&B:a&b)")
		if colon := f.back(tColon, tDoubleColon); f.is(colon, tColon) && isName(f.at(colon-1).kind) && !f.inEdge() {
			d.withGuess("Join the labels with &, and write :"+text,
				Edit{f.at(colon).span, "&"}, Edit{Span{f.at(-1).span.End, f.at(last).span.End}, ":" + text})
			if first, _ := utf8.DecodeRuneInString(strings.TrimPrefix(f.at(colon+1).text, "`")); unicode.IsUpper(first) {
				return d
			}
		}
		return d.withGuess("Write &"+text, Edit{Span{f.at(-1).span.End, f.at(last).span.End}, "&" + text})
	}
	d := f.replacing(advise(Span{f.at(-1).span.End, f.at(last).span.End}, message, "write "+text), text)
	d.Span = f.span(0, last)
	return d
}

func (f fault) badSeparator() *Diagnostic {
	if f.place != inBrackets {
		return nil
	}
	t := f.at(0)
	between := isName(f.at(-1).kind) && isName(f.at(1).kind) && f.colons() > 0
	switch {
	case t.kind == tComma && between && f.colons() == 2:
		d := advise(t.span, "keys are joined with '&', not ','", "")
		var edits []Edit
		i := 0
		for ; f.is(i, tComma, tAmpersand) && isName(f.at(i+1).kind); i += 2 {
			if f.is(i, tComma) {
				edits = append(edits, Edit{f.withSpaceAfter(i), "&"})
			}
		}
		if !f.is(i, tCloseParen, tCloseBracket) {
			return nil // not a list of keys after all
		}
		return d.withFix("Write &", edits...)
	case t.kind == tComma && between:
		return advise(t.span, "labels are joined with '&', not ','", "keys follow a second colon, as in (x:A&B:key)").
			withGuess("Write &", Edit{f.withSpaceAfter(0), "&"})
	case t.kind == tColon && between:
		return advise(t.span, "there is one colon before the labels and one before the keys", "join several of either with &, as in (x:A&B:a&b)")
	case t.text == "|" && f.colons() == 1:
		return advise(t.span, "a scope has no alternatives", "write one statement for each")
	case t.text == "*" && f.inEdge():
		return advise(t.span, "a scope has no paths of variable length", "write each edge of the path")
	}
	return nil
}

func (f fault) badEdge() *Diagnostic {
	const directions = "write -[e]-> or <-[e]-"
	switch {
	case f.place == afterScope && f.is(0, tRightArrow) && f.is(1, tOpenParen):
		return advise(f.at(0).span, "an edge without brackets is written -->", "").write("-->")
	case f.place != inArrow:
		return nil
	case f.is(-1, tLeftArrow) && f.is(0, tOpenParen):
		return advise(f.at(-1).span, "an edge without brackets is written <--", "").write("<--")
	case f.is(0, tDash):
		return advise(f.span(f.back(tDash), 0), "an edge needs a direction", directions)
	case f.is(0, tRightArrow):
		return advise(f.span(f.back(tLeftArrow), 0), "an edge has only one direction", directions)
	}
	return nil
}

func (f fault) badScopeEnd() *Diagnostic {
	if f.place != afterScope {
		return nil
	}
	d := f.expected(f.expectation())
	switch {
	case f.is(0, tOpenParen):
		return f.expected("',' or an edge between two nodes")
	case f.scopeOnly:
		return nil
	case f.is(0, tColon) && f.is(1, tColon) && !f.is(2, tColon):
		d.Span = f.span(0, 1)
		return f.replacing(d, "::")
	case f.is(0, tColon) && (isName(f.at(1).kind) || f.is(1, tDetermines)):
		return d.write("::")
	}
	return d.withHelp("a dependency reads scope :: determinant => dependents")
}

func (f fault) badArrow() *Diagnostic {
	if f.place != afterLeft {
		return nil
	}
	if n := f.spells(0, "-->", "->", "→", "==>", "= >"); n > 0 {
		return advise(f.span(0, n-1), "the arrow of a dependency is written =>", "").write("=>")
	}
	return nil
}

func (f fault) badReferences() *Diagnostic {
	if f.place != afterLeft && f.place != inReference && f.place != atEnd || f.is(-1, tString, tSemicolon) {
		return nil
	}
	d := f.expected(f.expectation())
	t, before := f.at(0), f.at(-1)
	afterReference := isName(before.kind) && f.is(-2, tDot, tComma, tDoubleColon, tDetermines)
	switch {
	case f.is(-1, tDoubleColon, tDetermines) && (t.text == "{" || f.is(0, tOpenParen, tOpenBracket)):
		return d.withHelp("list references without brackets, as in x.a, x.b => x.c")
	case f.is(-1, tComma) && f.is(0, tDetermines, tEnd, tSemicolon):
		return d.withGuess("Remove the comma", Edit{Span: before.span})
	case !afterReference:
		return nil
	case t.kind == tAmpersand || isWord(t.text, "and"):
		return advise(t.span, "references are separated by commas", "").withGuess("Write a comma", Edit{t.span, ","})
	case isName(t.kind) && f.is(1, tDot) && f.place == atEnd:
		return f.expected("',' between dependents").withGuess("Add a comma", Edit{Span{before.span.End, before.span.End}, ","})
	case f.place == atEnd && (t.kind == tOpenParen || isName(t.kind) && f.is(1, tColon)):
		return d.withHelp("a new statement starts after ';', or on a line that is indented no further than this statement")
	}
	return nil
}

const indentHelp = "to continue the statement above, indent this line"
