package gofd

const (
	eachHelp = "write EACH x.key for a list, or EACH split(x.key, ';') for a string"
	intoHelp = "write INTO (:Label) or INTO (:Label:key) for the nodes that have the determinant as their key, or INTO (x) for a node of the scope"
)

func (f fault) badEach() *Diagnostic {
	if f.resolver == nil {
		return nil
	}
	s := f.resolver.statement
	switch {
	case f.place == afterLeft && f.is(-1, tDoubleColon) && f.is(0, tEach):
		// The parser could not tell whether the word is a variable.
		f.index++
		if f.resolver.find(f.at(-1).text) >= 0 {
			return f.expected(f.expectation())
		}
		return f.expected("a property after EACH").withHelp(eachHelp)
	case f.place == afterLeft && f.is(-2, tDoubleColon) && isWord(f.at(-1).text, "split") && f.is(0, tOpenParen):
		at := f.at(-1).span
		return advise(at, "split() comes after EACH", eachHelp).withFix("Add EACH", Edit{Span{at.Start, at.Start}, "EACH "})
	case f.place == atEnd && s.Each != nil && f.is(0, tComma) && f.at(-1).span.End == s.Each.Span.End:
		return advise(f.at(0).span, "EACH takes one property", "write a statement for each")
	case (f.place == afterLeft || f.place == atEnd) && f.is(-1, tEach) && f.is(-2, tComma, tDetermines) && isName(f.at(0).kind):
		return advise(f.at(-1).span, "EACH comes right after '::', with one property", "write a statement of its own, as in (x:Label:key) :: EACH x.key")
	}
	return nil
}

// badLink is about an arrow in VIA other than <- before the type.
func (f fault) badLink() *Diagnostic {
	const help = "VIA T links from the holder, and VIA <-T to it"
	switch {
	case f.place == inClause && f.is(-1, tVia) && f.is(0, tRightArrow), f.place == atEnd && f.is(-2, tVia) && f.is(0, tRightArrow):
		return advise(f.at(0).span, "VIA takes no '->'", help).withGuess("Remove '->'", Edit{Span: f.at(0).span})
	case f.place == inClause && f.is(-1, tVia, tLeftArrow) && f.is(0, tOpenBracket, tDash, tColon):
		return f.expected(f.expectation()).withHelp("the type stands alone: " + help)
	}
	return nil
}

// badTarget is about INTO written as FROM is, and the reverse.
func (f fault) badTarget() *Diagnostic {
	switch t := f.at(0); {
	case f.place == beforeNode && f.is(-1, tInto) && isName(t.kind):
		node := "(:" + t.text + ")"
		if f.resolver.find(unquoteName(t.text)) >= 0 {
			node = "(" + t.text + ")"
		}
		return f.expected(f.expectation()).withGuess("Write "+node, Edit{t.span, node})
	case f.place == inClause && f.is(-1, tFrom, tAs) && t.kind == tOpenParen && f.is(1, tColon) && isName(f.at(2).kind) && f.is(3, tCloseParen):
		label := f.at(2).text
		return advise(f.span(0, 3), "the label stands alone here, without parentheses", "").
			withGuess("Write "+label, Edit{Span{f.at(-1).span.End, f.at(3).span.End}, " " + label})
	}
	return nil
}
