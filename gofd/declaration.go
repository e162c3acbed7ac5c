package gofd

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/antlr4-go/antlr/v4"

	"github.com/gofd-lang/gofd/grammar"
	"github.com/gofd-lang/gofd/internal/codes"
)

// declaration builds the tree of one, and finds the faults that need no look at the rest of the file.
func (r *recognizer) declaration(rule grammar.IDeclarationContext, span Span) parsed {
	b := r.builder()
	keyword := spanOf(rule.GetStart())
	d := &Declaration{Span: span, Keyword: Keyword(strings.ToLower(b.text[keyword.Start:keyword.End])), Name: b.name(rule.GetTitle())}
	if call := rule.GetCall(); call != nil {
		d.Name = b.callee(call)
	}
	d.Type = b.valueType(rule.GetValue())
	var fault *Diagnostic
	for _, end := range rule.GetEnds() {
		term, bad := b.endTerm(end)
		d.Ends, fault = append(d.Ends, term), cmp.Or(fault, bad)
	}
	if body := rule.GetBody(); body != nil {
		d.Body = b.span(body)
		for list := body.GetList(); list != nil; list = list.GetRest() {
			item := list.GetItem()
			d.Fields = append(d.Fields, Field{b.span(item), b.name(item.GetKey()), item.GetOptional() != nil, b.valueType(item.GetValue())})
		}
	}
	if brace := rule.GetBrace(); brace != nil {
		d.Body = Span{brace.GetStart(), b.span(rule).End}
		for list := rule.GetMembers(); list != nil; list = list.GetRest() {
			d.Members = append(d.Members, b.name(list.GetItem()))
		}
	}
	if r.errors.rule != nil {
		fault = new(r.syntaxError(nil))
	} else if fault == nil {
		fault = cmp.Or(badEnds(d, rule.GetArrow() != nil), d.oversizedType())
	}
	if fault != nil {
		return parsed{declaration: d, diagnostics: []Diagnostic{*fault}}
	}
	return parsed{declaration: d}
}

func (b builder) endTerm(rule grammar.IEndContext) (end EndTerm, fault *Diagnostic) {
	end = EndTerm{Span: b.span(rule), Label: b.name(rule.GetFirst()), Max: Many}
	end.Span.End = max(end.Span.Start, end.Span.End)
	if rule.GetColon() != nil {
		end.Role, end.Label = end.Label, b.name(rule.GetSecond())
	}
	count := rule.GetCount()
	if count == nil {
		return end, nil
	}
	bound := func(t antlr.Token) int {
		span := spanOf(t)
		if t.GetTokenType() == tStar {
			return Many
		}
		n, err := strconv.ParseInt(b.text[span.Start:span.End], 10, 32)
		if err != nil && fault == nil {
			fault = advise(span, "the bounds of a multiplicity are whole numbers below 2^31", "write it as in 0..1, 1..3 or 1..*")
		}
		return int(n)
	}
	end.Multiplicity = b.span(count)
	if least := count.GetLeast(); least != nil {
		end.Min = bound(least)
		end.Max = end.Min
	}
	if most := count.GetMost(); most != nil {
		end.Max = bound(most)
	}
	return end, fault
}

func badEnds(d *Declaration, arrow bool) *Diagnostic {
	for _, end := range d.Ends {
		switch named := end.Role.Text != ""; {
		case arrow && named:
			return advise(end.Role.Span, "the ends of an edge with an arrow have no roles",
				"write (Label) -> (Label), or for a hyper-edge (role: Label, role: Label)")
		case !arrow && !named && len(d.Ends) == 1:
			return advise(Span{d.Name.Span.Start, d.Name.Span.End}, "this edge type has only one end", "write both, as in (Source) -> (Target)")
		case !arrow && !named:
			return advise(cmp.Or(end.Label.Span, d.Name.Span), "each end of a hyper-edge has a role",
				"write (role: Label, role: Label), or for an ordinary edge (Label) -> (Label)")
		}
	}
	return nil
}

func (b builder) valueType(rule grammar.IValueTypeContext) []TypeTerm {
	if rule == nil {
		return nil
	}
	var terms []TypeTerm
	for _, t := range rule.GetTerms() {
		if words := b.words(t.GetWords()); len(words) > 0 {
			terms = append(terms, TypeTerm{b.span(t), words, b.valueType(t.GetOf()), b.words(t.GetSuffix())})
		}
	}
	return terms
}

func (d *Declaration) oversizedType() *Diagnostic {
	all := [][]TypeTerm{d.Type}
	for _, field := range d.Fields {
		all = append(all, field.Type)
	}
	for _, terms := range all {
		if countWords(terms) > maxTypeSize {
			return new(typeTooLarge(terms))
		}
	}
	return nil
}

func countWords(terms []TypeTerm) int {
	n := 0
	for _, t := range terms {
		n += len(t.Words) + countWords(t.Of) + len(t.Suffix)
	}
	return n
}

func typeTooLarge(terms []TypeTerm) Diagnostic {
	return errorAt(codes.TooLarge, terms[0].Words[0].Span, "the value type has more than the limit of %d parts", maxTypeSize)
}
