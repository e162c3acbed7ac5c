// Package appcode finds the queries in an application's files, and writes their rewrites back.
//
// A program's source goes through these steps:
//
//  1. lex.go finds its literals and comments, by the rules in language.go.
//  2. chain.go joins the literals that make one string, and usage.go sees what the program does with that.
//  3. decode.go gives the string's value, with a mark for each hole that is filled at run time.
//  4. recognize.go tells Cypher from other text, and judge.go and holes.go give the verdicts.
//  5. writeback.go edits the literals, and reads them again to be sure.
//
// Markdown, files of Cypher and object mappers have a file each.
package appcode

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/gofd-lang/gofd/normalize/rewrite"
)

// An Edit replaces bytes of a file's decoded text.
type Edit struct {
	Start, End int
	Text       string
}

// A Query has its Start, its End and its Reasons at places in the file. Text and Rewritten are plain Cypher.
type Query struct {
	rewrite.Query
	Edits []Edit // in order and in the file's own quoting; only if the verdict is Rewritten
	// Partial is set if Text is not what the program sends: it has $hole1 and so on for its holes, or is a fragment or a mapped field.
	Partial bool
}

// placed returns the query with each of its places mapped.
func (q Query) placed(place func(int) int) Query {
	q.Start, q.End = place(q.Start), place(q.End)
	q.Reasons, q.Edits = slices.Clone(q.Reasons), slices.Clone(q.Edits)
	for i, r := range q.Reasons {
		q.Reasons[i].Start, q.Reasons[i].End = place(r.Start), place(r.End)
	}
	for i, e := range q.Edits {
		q.Edits[i].Start, q.Edits[i].End = place(e.Start), place(e.End)
	}
	return q
}

func shifted(queries []Query, by int) (moved []Query) {
	for _, q := range queries {
		moved = append(moved, q.placed(func(at int) int { return at + by }))
	}
	return moved
}

type span struct{ start, end int }

func extension(path string) string { return strings.ToLower(filepath.Ext(path)) }

// IsCypher reports by a file's name whether it holds Cypher and nothing else.
func IsCypher(path string) bool {
	return slices.Contains([]string{".cypher", ".cql", ".cyp"}, extension(path))
}

// IsMarkdown reports by a file's name whether it is Markdown.
func IsMarkdown(path string) bool { return extension(path) == ".md" || extension(path) == ".markdown" }

// Reads reports by a file's name whether Scan can read it.
func Reads(path string) bool {
	return IsCypher(path) || IsMarkdown(path) || languages[extension(path)] != nil
}

// Scan returns the queries of a file in their order. It is safe for concurrent use, and quick on a text much like one that it has seen.
// It fails if the file may have queries, and a string or a comment that is never closed hides where they are.
func Scan(path, text string, r *rewrite.Rewriter) ([]Query, error) {
	j := judge{r, newlineOf(text)}
	switch {
	case IsCypher(path):
		return j.cypherFile(text), nil
	case IsMarkdown(path):
		return j.markdown(text), nil
	case !Reads(path):
		return nil, fmt.Errorf("%s: gofd finds no queries in files of this kind", path)
	}
	s := lex(languages[extension(path)], text)
	if s.fault != "" && (clause.MatchString(text) || mentionsNeo4j(text)) {
		return nil, fmt.Errorf("%s:%d: the file's queries are not checked, since this %s is never closed", path, 1+strings.Count(text[:s.faultAt], "\n"), s.fault)
	}
	queries := append(j.program(s), j.mapped(s)...)
	slices.SortStableFunc(queries, func(a, b Query) int { return a.Start - b.Start })
	return queries, nil
}

func newlineOf(text string) string {
	switch i := strings.IndexAny(text, "\r\n"); {
	case i < 0 || text[i] == '\n':
		return "\n"
	case strings.HasPrefix(text[i:], "\r\n"):
		return "\r\n"
	}
	return "\r"
}

// Apply returns a file's text with the edits of its queries.
func Apply(text string, queries []Query) string {
	var edits []Edit
	for _, q := range queries {
		edits = append(edits, q.Edits...)
	}
	slices.SortStableFunc(edits, func(a, b Edit) int { return a.Start - b.Start })
	return edited(text, span{0, len(text)}, edits)
}

// edited returns a stretch of a text with the edits in it.
func edited(text string, in span, edits []Edit) string {
	var b strings.Builder
	for _, e := range edits {
		b.WriteString(text[in.start:e.Start])
		b.WriteString(e.Text)
		in.start = e.End
	}
	return b.String() + text[in.start:in.end]
}
