// Package appcode finds the queries in an application's files, and writes their rewrites back.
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
}

// Reads reports by a file's name whether Scan can read it.
func Reads(path string) bool {
	return slices.Contains([]string{".cypher", ".cql", ".cyp"}, strings.ToLower(filepath.Ext(path)))
}

// Scan returns the queries of a file in their order.
func Scan(path, text string, r *rewrite.Rewriter) ([]Query, error) {
	if !Reads(path) {
		return nil, fmt.Errorf("%s: gofd finds no queries in files of this kind", path)
	}
	var queries []Query
	for _, q := range r.Script(text) {
		query := Query{Query: q}
		if q.Verdict == rewrite.Rewritten {
			query.Edits = []Edit{{q.Start, q.End, q.Rewritten}}
		}
		queries = append(queries, query)
	}
	return queries, nil
}

// Apply returns a file's text with the edits of its queries.
func Apply(text string, queries []Query) string {
	var edits []Edit
	for _, q := range queries {
		edits = append(edits, q.Edits...)
	}
	slices.SortStableFunc(edits, func(a, b Edit) int { return a.Start - b.Start })
	var b strings.Builder
	at := 0
	for _, e := range edits {
		b.WriteString(text[at:e.Start])
		b.WriteString(e.Text)
		at = e.End
	}
	return b.String() + text[at:]
}
