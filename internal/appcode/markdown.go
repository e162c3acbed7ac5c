package appcode

import (
	"strings"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"

	"github.com/gofd-lang/gofd/normalize/rewrite"
)

var blocks = parser.NewParser(parser.WithBlockParsers(parser.DefaultBlockParsers()...))

// markdown returns the queries in the fences that are marked as Cypher, and in those without a mark that start as a query does.
func (j judge) markdown(document string) (queries []Query) {
	if !strings.Contains(document, "```") && !strings.Contains(document, "~~~") {
		return nil
	}
	data := []byte(document)
	if j.newline == "\r" { // which goldmark does not take for a line end
		data = []byte(strings.ReplaceAll(document, "\r", "\n"))
	}
	_ = ast.Walk(blocks.Parse(text.NewReader(data)), func(n ast.Node, entering bool) (ast.WalkStatus, error) {
		if fence, ok := n.(*ast.FencedCodeBlock); ok && entering && fence.Lines().Len() > 0 {
			queries = append(queries, j.fence(document, fence, strings.ToLower(string(fence.Language(data))))...)
		}
		return ast.WalkContinue, nil // so the walk has no error
	})
	return queries
}

func (j judge) fence(document string, fence *ast.FencedCodeBlock, language string) []Query {
	if language != "cypher" && language != "cyp" && language != "cql" && language != "" {
		return nil
	}
	v := fenced(document, fence.Lines())
	if !strings.HasPrefix(language, "cy") && (!mayBeQuery(v.text) || !starts.get(question{text: v.text}, func() bool { return startsQuery(v.text) })) {
		return nil
	}
	accepted := ""
	if above, ok := fence.PreviousSibling().(*ast.HTMLBlock); ok {
		accepted = acceptedIn(document[above.Lines().At(0).Start:v.place(0)])
	}
	queries := j.script(v.text, j.newline, accepted)
	for i, q := range queries {
		q = v.inFile(q)
		if q.Verdict == rewrite.Rewritten {
			// Each line repeats the marks of the quotes and the indentation of the lists that the fence is in.
			first := v.place(lineStart(v.text, queries[i].Start))
			q.Edits = []Edit{{q.Start, q.End, prefixed(q.Rewritten, j.newline, document[lineStart(document, first):first])}}
		}
		queries[i] = q
	}
	return queries
}

func fenced(document string, lines *text.Segments) *value {
	var d decoded
	end := 0
	for i := range lines.Len() {
		line := lines.At(i)
		d.text = append(d.text, document[line.Start:line.Stop]...)
		for end = line.Start; end < line.Stop; end++ {
			d.places = append(d.places, end)
		}
	}
	return &value{text: string(d.text), pieces: []piece{{to: len(d.text), places: append(d.places, end)}}}
}

func prefixed(text, newline, prefix string) string {
	lines := strings.SplitAfter(text, newline[len(newline)-1:])
	for i := 1; i < len(lines); i++ {
		if strings.TrimRight(lines[i], lineEnds) == "" {
			lines[i] = strings.TrimRight(prefix, blanks) + lines[i]
		} else {
			lines[i] = prefix + lines[i]
		}
	}
	return strings.Join(lines, "")
}
