package appcode

import (
	"fmt"
	"slices"
	"strings"

	"github.com/gofd-lang/gofd/internal/codes"
	"github.com/gofd-lang/gofd/internal/cypher"
	"github.com/gofd-lang/gofd/internal/cypher/parse"
	"github.com/gofd-lang/gofd/normalize/rewrite"
)

var (
	starts    cache[bool]
	verdicts  cache[[]Query] // with places from the start of the chain
	fragments cache[[]Query]
)

// program returns the queries in a program's strings.
func (j judge) program(s *source) []Query {
	queries := j.inStrings(s, false)
	for _, tokens := range s.inner {
		if slices.ContainsFunc(tokens, func(t token) bool { return t.literal != nil }) {
			inner := *s
			inner.tokens = tokens
			queries = append(queries, j.inStrings(&inner, true)...)
		}
	}
	return queries
}

func (j judge) inStrings(s *source, inHole bool) (queries []Query) {
	chains := s.chains()
	isQuery := make([]bool, len(chains))
	for i, c := range chains {
		source := s.text[c.start:c.end]
		isQuery[i] = mayBeQuery(source) && starts.get(question{text: source, context: s.name}, func() bool {
			c.margin = s.language == kotlin
			return startsQuery(asWords(s.decode(c).text).text)
		})
	}
	nearCypher := slices.Contains(isQuery, true) || !inHole && mentionsNeo4j(s.text)
	variables, ignores, reached := names{source: s}, s.ignores(), 0
	for i, c := range chains {
		source := s.text[c.start:c.end]
		var found []Query
		switch {
		case isQuery[i]:
			c.usage = variables.usageOf(c)
			c.open = c.open || inHole || c.start < reached || s.isListed(chains, isQuery, i)
			w := writer{source: s, chain: c, newline: j.newline}
			accepted := ignores.take(c.span)
			found = verdicts.get(question{j.rewriter, source, fmt.Sprint(s.name, c.usage, w.surroundings(), accepted)}, func() []Query {
				return shifted(j.chain(w, accepted), -c.start)
			})
		case c.start >= reached && mayBeFragment(source, nearCypher):
			u, _ := s.around(c.first, c.next)
			found = fragments.get(question{j.rewriter, source, fmt.Sprint(s.name, nearCypher, u.open)}, func() []Query {
				return shifted(j.fragment(s.decode(c), nearCypher, u.open), -c.start)
			})
			if found != nil {
				found = accept(shifted(found, 0), ignores.take(c.span))
			}
		}
		if queries = append(queries, shifted(found, c.start)...); found != nil {
			reached = max(reached, c.end)
		}
	}
	return queries
}

func mayBeFragment(source string, nearCypher bool) bool {
	return strings.ContainsAny(source, ".:") &&
		(nearCypher || strings.ContainsAny(source, "$(") || strings.Contains(source, "-[") || strings.Contains(source, "RETURN"))
}

// isListed reports whether a string stands in a list beside one that goes on from it, or that it goes on from.
func (s *source) isListed(chains []chain, isQuery []bool, i int) bool {
	follows := func(k int) bool {
		return k > 0 && k < len(chains) && chains[k-1].next+1 == chains[k].first && s.is(chains[k].first-1, ",")
	}
	body := func(k int) string { return s.text[chains[k].parts[0].literal.body.start:chains[k].end] }
	if follows(i+1) && goesOn.MatchString(body(i+1)) && (!isQuery[i+1] || !isWhole(s.decode(chains[i+1]).text)) {
		return true
	}
	return follows(i) && (isQuery[i-1] && !isWhole(s.decode(chains[i-1]).text) || !isQuery[i-1] && goesOn.MatchString(body(i-1)))
}

const byHand = "Check it by hand, and accept the review."

// chain gives the verdicts on a string that starts as a query does.
func (j judge) chain(w writer, accepted string) []Query {
	v := w.decode(w.chain)
	w.value = v
	in := asParameters(v)
	all := span{len(v.text) - len(strings.TrimLeft(v.text, blanks+lineEnds)), len(strings.TrimRight(v.text, blanks+lineEnds))}
	review := func(at span, code, message string) []Query {
		return accept([]Query{v.review(all, at, strings.TrimSpace(in.text), code, message)}, accepted+","+acceptedIn(v.text))
	}
	pieces := slices.DeleteFunc(parse.Split(in.text), func(p parse.Piece) bool { return p.Shell })
	switch {
	case in.loose >= 0:
		return review(span{in.loose, in.loose + len(string(rune(firstMark)))}, codes.BuiltQuery,
			"Whether this query must change depends on what is filled in here. Pass a value as a parameter. Otherwise check it by hand, and accept the review.")
	case w.chain.open || slices.ContainsFunc(pieces, func(p parse.Piece) bool { return !isWhole(in.text[p.Start:p.End]) }):
		if !j.mayChange(in.text) {
			return nil
		}
		return review(all, codes.BuiltQuery, "This may have to change, and is only a part of a query, or is changed before it is sent. Make the query one string. Otherwise check it by hand, and accept the review.")
	case v.faulty:
		return review(all, codes.QuerySyntax, "This query may have to change, and gofd cannot read an escape or a placeholder in its string. "+byHand)
	}
	queries := j.script(in.text, "\n", accepted)
	w.alone = len(queries) == 1
	for i, q := range queries {
		q = q.placed(in.origin)
		var edits []Edit
		if q.Verdict == rewrite.Rewritten {
			text, ok := in.filled(v, q.Rewritten)
			if ok {
				edits, ok = w.write(span{q.Start, q.End}, text)
			}
			if !ok {
				q.Verdict, q.Rewritten = rewrite.Review, ""
				q.Reasons = []rewrite.Reason{{Code: codes.NoRewrite, Start: q.Start, End: q.End,
					Message: "This query must change, and its rewrite cannot be written in this string. Use a plain string, with parameters in place of any holes."}}
			}
		}
		queries[i] = v.inFile(q)
		queries[i].Edits, queries[i].Partial = edits, len(v.holes) > 0
	}
	return accept(queries, accepted+","+acceptedIn(v.text))
}

// fragment reports a string that is no query, but a piece of one that names something which moves.
func (j judge) fragment(v *value, nearCypher, added bool) []Query {
	in := asWords(v.text)
	name, found := j.movedIn(in.text, nearCypher, added)
	if !found {
		at, found := j.embedded(in.text)
		if !found {
			return nil
		}
		at = span{in.origin(at.start), in.origin(at.end)}
		return []Query{v.review(at, at, strings.TrimSpace(asParameters(v).text), codes.BuiltQuery,
			"This query may have to change, and stands inside other text, where gofd does not rewrite it. "+byHand)}
	}
	message := fmt.Sprintf("This looks like a part of a query, and names %s, which the migration moves. Make the query one string. Otherwise check it by hand, and accept the review.", cypher.Name(name.Text))
	return []Query{v.review(span{0, len(v.text)}, span{in.origin(name.Start), in.origin(name.End)}, strings.TrimSpace(asParameters(v).text), codes.BuiltQuery, message)}
}

func (v *value) review(all, at span, text, code, message string) Query {
	return v.inFile(review(all, at, text, code, message))
}

func review(all, at span, text, code, message string) Query {
	reason := rewrite.Reason{Code: code, Message: message, Start: at.start, End: at.end}
	return Query{Query: rewrite.Query{Start: all.start, End: all.end, Verdict: rewrite.Review, Text: text, Reasons: []rewrite.Reason{reason}}, Partial: true}
}

// inFile takes a query's places from the value to the file.
func (v *value) inFile(q Query) Query {
	placed := q.placed(v.place)
	placed.End = max(placed.Start, v.placeOfEnd(q.End))
	for i, r := range q.Reasons {
		placed.Reasons[i].End = max(placed.Reasons[i].Start, v.placeOfEnd(r.End))
	}
	return placed
}
