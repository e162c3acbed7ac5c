package workspace

import (
	"slices"
	"strings"

	"github.com/aymanbagabas/go-udiff"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/appcode"
)

// A Rewrite is the edits that were proposed for one file, kept to take them back.
type Rewrite struct {
	Path string

	chain         *Chain
	before, after string // as [Normal] gives them
	queries       []rewritten
}

type rewritten struct{ before, after gofd.Span }

var lineFeeds = strings.NewReplacer("\r\n", "\n", "\r", "\n")

// Normal returns a text with line feeds, and with one at its end, since editors change both by themselves.
// Lines and columns stay.
func Normal(text string) string { return strings.TrimSuffix(lineFeeds.Replace(text), "\n") + "\n" }

// Rewrites returns one for each file that has edits.
func (s *Survey) Rewrites() (all []Rewrite) {
	for _, source := range s.Affected {
		r := Rewrite{Path: source.Path, chain: s.chain, before: Normal(source.Text), after: Normal(appcode.Apply(source.Text, source.Queries))}
		size := func(text string) int { return len(text) - strings.Count(text, "\r\n") }
		shift := 0
		for _, q := range source.Queries {
			if len(q.Edits) == 0 {
				continue
			}
			start, end := min(q.Start, q.Edits[0].Start), max(q.End, q.Edits[len(q.Edits)-1].End)
			before := gofd.Span{Start: size(source.Text[:start]), End: size(source.Text[:end])}
			after := gofd.Span{Start: before.Start + shift}
			for _, e := range q.Edits {
				shift += size(e.Text) - size(source.Text[e.Start:e.End])
			}
			after.End = before.End + shift
			r.queries = append(r.queries, rewritten{before, after})
		}
		if len(r.queries) > 0 {
			all = append(all, r)
		}
	}
	return all
}

// TakeBack returns an edit for each query that is still as it was rewritten, in a text that is [Normal].
// It also returns where those are that have been edited since. One that never was rewritten is in neither.
func (r Rewrite) TakeBack(text string) (edits []gofd.Edit, edited []int) {
	now, _ := r.chain.Scan(r.Path, text) // where no query is found, none is taken back
	inAfter, inBefore := r.tracer(r.after, text, now), r.tracer(r.before, text, now)
	for _, q := range r.queries {
		if span, intact := inAfter(q.after); intact {
			edits = append(edits, gofd.Edit{Span: span, Text: r.before[q.before.Start:q.before.End]})
		} else if _, intact := inBefore(q.before); !intact {
			edited = append(edited, min(max(span.Start, 0), len(text)-1))
		}
	}
	return edits, edited
}

// tracer follows the span of a query from an earlier text to the present one.
func (r Rewrite) tracer(earlier, text string, now []appcode.Query) func(gofd.Span) (gofd.Span, bool) {
	changes := udiff.Lines(earlier, text)
	then, _ := r.chain.Scan(r.Path, earlier)
	return func(span gofd.Span) (gofd.Span, bool) {
		part, start := earlier[span.Start:span.End], span.Start
		for _, c := range changes {
			if c.End <= span.Start {
				start += len(c.New) - (c.End - c.Start)
			}
		}
		if strings.Count(earlier, part) == 1 && strings.Count(text, part) == 1 { // it may have been moved
			start = strings.Index(text, part)
		}
		found := gofd.Span{Start: start, End: start + len(part)}
		// The query may also have grown at either end.
		return found, start >= 0 && found.End <= len(text) && text[start:found.End] == part && slices.Equal(cypherAt(then, span), cypherAt(now, found))
	}
}

func cypherAt(queries []appcode.Query, span gofd.Span) (texts []string) {
	for _, q := range queries {
		if q.Start < span.End && span.Start < q.End {
			texts = append(texts, q.Text)
		}
	}
	return texts
}
