package appcode

import (
	"strings"

	"github.com/gofd-lang/gofd/internal/cypher"
	"github.com/gofd-lang/gofd/internal/cypher/parse"
	"github.com/gofd-lang/gofd/normalize/rewrite"
)

// A judge gives the verdicts on one file.
type judge struct {
	rewriter *rewrite.Rewriter
	newline  string
}

var (
	statements cache[[]Query]
	probes     cache[bool]
)

func (j judge) cypherFile(text string) []Query {
	queries := j.script(text, j.newline, "")
	for i, q := range queries {
		if q.Verdict == rewrite.Rewritten {
			queries[i].Edits = []Edit{{q.Start, q.End, q.Rewritten}}
		}
	}
	return queries
}

// script is the rewriter's, a statement at a time so that each can be cached. Each accepts the codes given, which commas part.
func (j judge) script(text, newline, accepted string) (queries []Query) {
	lead := newline // the rewriter goes by the first
	if accepted != "" {
		lead += "// " + ignoreWord + " " + accepted + newline
	}
	pieces := parse.Split(text)
	for i, piece := range pieces {
		before, end := lead, len(text)
		if piece.Lead > 0 {
			before += "/**/" // the blanks after it are no indentation
		}
		if i+1 < len(pieces) {
			end = pieces[i+1].Lead
		}
		own := before + text[piece.Lead:end]
		for _, q := range statements.get(question{rewriter: j.rewriter, text: own}, func() (found []Query) {
			for _, q := range j.rewriter.Script(own) {
				found = append(found, Query{Query: q})
			}
			return found
		}) {
			q = q.placed(func(at int) int { return at - len(before) + piece.Lead })
			queries = append(queries, q)
		}
	}
	return queries
}

// changes reports whether the migrations bear on a statement.
func (j judge) changes(statement string) bool {
	return probes.get(question{rewriter: j.rewriter, text: statement}, func() bool {
		queries := j.rewriter.Script(statement)
		return len(queries) > 0 && queries[0].Verdict != rewrite.Unchanged
	})
}

// moves reports whether a name is that of a key that moves, or of a type that is reified. The rewriter judges a command by just that.
func (j judge) moves(name string) bool { return j.changes("DROP INDEX " + cypher.Quote(name)) }

// mayChange reports whether a query with this start could have to change. The rewriter judges by that what it cannot parse.
func (j judge) mayChange(start string) bool {
	return j.changes("= " + strings.ReplaceAll(start, ";", " "))
}
