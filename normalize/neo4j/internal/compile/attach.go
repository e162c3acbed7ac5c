package compile

import (
	"fmt"
	"slices"
	"strings"

	"github.com/gofd-lang/gofd/internal/cypher"
	"github.com/gofd-lang/gofd/internal/slice"
	"github.com/gofd-lang/gofd/normalize/internal/engine"
)

func (b Batch) attach(op engine.Attach) [][]string {
	if len(op.Links) == 1 && len(op.Bare) == 0 {
		return [][]string{b.linkByGroup(op.Links[0], op.Reify)}
	}
	var statements [][]string
	for _, link := range op.Links {
		statements = append(statements, b.mergeFacts(link, op.Reify))
	}
	return append(statements, b.linkOneByOne(op))
}

// mergeFacts gives a row for each group of anchors with identical values: the
// values v0…, their fact f, and the anchors.
func (b Batch) mergeFacts(link engine.Link, names *engine.Reification) []string {
	if names != nil {
		link.Via.Pattern = link.Via.Pattern.And(engine.HasLabel{Object: link.Via.Bind[0].Inner, Label: names.Type})
	}
	fields := link.Fact().Same
	lines, v := b.first(link.Via, sources(fields)...)
	var values, key, notNaN, rest []string
	for i, f := range fields {
		name := fmt.Sprint("v", i)
		if values = append(values, v.ref(f.From)+" AS "+name); i < len(link.Key) {
			key, notNaN = append(key, cypher.Quote(f.Key)+": "+name), append(notNaN, name+" = "+name)
		} else {
			rest = append(rest, "f."+cypher.Quote(f.Key)+" = "+name)
		}
	}
	floats := floatsAmong(slice.Map(fields, func(f engine.Field) string { return v.ref(f.From) }))
	return slices.Concat(lines, []string{
		fmt.Sprintf("WITH %s, %s AS floats, collect(%s) AS anchors%s", strings.Join(values, ", "), floats, b.frame()[engine.Anchor], where(and(notNaN...))),
		"MERGE (f:" + cypher.Quote(link.Label) + " {" + strings.Join(key, ", ") + "})",
	}, clause("ON CREATE SET", rest))
}

// linkByGroup looks up and compares each fact once for the whole batch.
func (b Batch) linkByGroup(link engine.Link, names *engine.Reification) []string {
	fields := link.Fact().Same
	lines := append(b.mergeFacts(link, names),
		"WITH * WHERE "+storedIn("f", fields, columns("v", len(fields))),
		"UNWIND anchors AS "+b.frame()[engine.Anchor])
	if names == nil {
		return append(lines, linkClauses(link)...)
	}
	return slices.Concat(lines, []string{"WITH f, e, startNode(e) AS a, endNode(e) AS b", reifyClause(names)}, linkClauses(link), []string{"DELETE e"})
}

// linkOneByOne is for an anchor that may get several links, whose facts exist by now.
func (b Batch) linkOneByOne(op engine.Attach) []string {
	w := withPrelude()
	var found, some, links []string
	for i, link := range op.Links {
		facts := fmt.Sprint("facts", i)
		m := w.inner(link.Via, b.frame())
		lookup, fact := w.fact(link.Fact(), m.vars, and(m.given, m.where))
		found = append(found, fmt.Sprintf("\n  COLLECT { %s RETURN %s LIMIT 1 } AS %s", strings.Join(append(m.clauses, lookup), " "), fact, facts))
		some = append(some, "size("+facts+") > 0")
		links = append(links, "FOREACH (f IN "+facts+" | "+strings.Join(linkClauses(link), " ")+")")
	}
	for _, via := range op.Bare {
		some = append(some, w.cond(via, b.frame()))
	}
	start, frame := w.prelude.String()+b.start(), w.prelude.along(b.frame()...)
	find := "WITH " + strings.Join(append([]string{frame}, found...), ",")
	if op.Reify == nil {
		return append([]string{start, find}, links...)
	}
	lines := []string{start, "WITH " + frame + " WHERE e:" + cypher.Quote(op.Reify.Type), find, "WHERE " + or(some...), reifyClause(op.Reify)}
	return slices.Concat(lines, links, []string{"DELETE e"})
}

func linkClauses(link engine.Link) []string {
	return append([]string{"CREATE " + arrow("n", link.Hop(), "", "", "f")}, remove("n", link.Remove)...)
}

func reifyClause(names *engine.Reification) string {
	return fmt.Sprintf("CREATE (a)-[:%s]->(n:%s)-[:%s]->(b) SET n = properties(e)", cypher.Quote(names.Source), cypher.Quote(names.Label), cypher.Quote(names.Target))
}
