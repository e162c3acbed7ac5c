package rewrite

import (
	"errors"
	"fmt"
	"strings"

	"github.com/gofd-lang/gofd/internal/cypher/ast"
	"github.com/gofd-lang/gofd/internal/cypher/parse"
	"github.com/gofd-lang/gofd/normalize/migration"
	"github.com/gofd-lang/gofd/normalize/rewrite/internal/edit"
	"github.com/gofd-lang/gofd/normalize/rewrite/internal/forms"
	"github.com/gofd-lang/gofd/normalize/rewrite/internal/mapping"
)

// Options choose the form of a rewrite. The zero value is for a graph that has been migrated.
type Options struct {
	// BothShapes makes the text right before, during and after the migrations, without their assumptions. Its writes create the old shape.
	BothShapes bool
	// NewWrites goes with BothShapes, and has the writes create the new shape.
	NewWrites bool
	// AsMaps returns a map of the old properties in place of a node or an edge that has lost or gained some. Without it, that is left to review.
	AsMaps bool
}

// A Verdict says what is promised of a query.
type Verdict string

// The verdicts.
const (
	Unchanged Verdict = "unchanged"
	Rewritten Verdict = "rewritten"
	Review    Verdict = "review"
)

// A Query is one statement with its verdict.
type Query struct {
	Start, End int // in the text that it came from, in bytes, without its semicolon
	Verdict    Verdict
	Text       string
	Rewritten  string   // only with that verdict
	Reasons    []Reason // only with a review
}

// A Reason is why a query is left to review.
type Reason struct {
	Code       string // it has a page in docs/findings
	Message    string // plain text with the user's names in it
	Start, End int    // as for the query
	// Accepted is set if the query has a comment "gofd:ignore CODE why".
	Accepted bool
}

// Settled reports whether nothing is left to do: the query is unchanged, or each reason for its review is accepted.
func (q Query) Settled() bool {
	for _, r := range q.Reasons {
		if !r.Accepted {
			return false
		}
	}
	return q.Verdict != Rewritten
}

// A Rewriter takes queries through migrations, in their order. It is safe for concurrent use.
type Rewriter struct {
	stages []stage
	mode   forms.Mode
	asMaps bool
}

// New returns an error if a migration is damaged, or if the options contradict each other.
func New(migrations []*migration.Migration, o Options) (*Rewriter, error) {
	r := &Rewriter{mode: forms.New, asMaps: o.AsMaps}
	switch {
	case len(migrations) == 0:
		return nil, errors.New("there is no migration to rewrite for")
	case o.NewWrites && !o.BothShapes:
		return nil, errors.New("new writes are an option of both shapes: without that, every write creates the new shape")
	case o.NewWrites:
		r.mode = forms.BothNewWrites
	case o.BothShapes:
		r.mode = forms.Both
	}
	for i, m := range migrations {
		if err := m.Check(); err != nil {
			return nil, fmt.Errorf("migration %d: %w", i+1, err)
		}
	}
	for i := range migrations {
		r.stages = append(r.stages, stage{mapping.New(migrations, i, true), mapping.New(migrations, i, false)})
	}
	return r, nil
}

// Script returns the queries of a text that has any number of them, with semicolons between. Commands of a shell, such as :param, are passed over.
func (r *Rewriter) Script(text string) []Query {
	newline := "\n"
	if i := strings.IndexAny(text, "\r\n"); i >= 0 && text[i] == '\r' {
		newline = map[bool]string{false: "\r", true: "\r\n"}[strings.HasPrefix(text[i:], "\r\n")]
	}
	queries, pieces := []Query{}, parse.Split(text)
	for i, piece := range pieces {
		if piece.Shell {
			continue
		}
		// The comments around a query are its own, up to where those of the next one start.
		around := ast.Span{Start: piece.Lead, End: len(text)}
		if i+1 < len(pieces) {
			around.End = pieces[i+1].Lead
		}
		queries = append(queries, r.query(text, piece.Span, ignored(text[around.Start:around.End]), newline))
	}
	return queries
}

// Apply returns a text with those of its queries replaced that are rewritten.
func Apply(text string, queries []Query) string {
	b := edit.Buffer{Source: text}
	for _, q := range queries {
		if q.Verdict == Rewritten {
			b.Replace(ast.Span{Start: q.Start, End: q.End}, q.Rewritten)
		}
	}
	return b.String()
}
