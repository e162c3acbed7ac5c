package rewrite

import (
	"regexp"
	"slices"
	"strings"

	"github.com/gofd-lang/gofd/internal/codes"
	"github.com/gofd-lang/gofd/internal/cypher/ast"
	"github.com/gofd-lang/gofd/internal/cypher/parse"
	"github.com/gofd-lang/gofd/normalize/rewrite/internal/edit"
	"github.com/gofd-lang/gofd/normalize/rewrite/internal/forms"
	"github.com/gofd-lang/gofd/normalize/rewrite/internal/unfold"
)

// A draft is a query on its way through the migrations.
type draft struct {
	text    string
	tree    *ast.Statement
	newline string
	// later is set while it is known to be written for the graph after a later migration, and so after this one too.
	later bool
	// history has the edits that led to the text, so that a place in it can be traced back.
	history []*edit.Buffer
	names   []*forms.Names // that those edits have added
}

func (d draft) made(name string) bool {
	return slices.ContainsFunc(d.names, func(n *forms.Names) bool { return n.Made(name) })
}

// edited returns the draft with some edits, or an error if it no longer parses.
func (d draft) edited(b *edit.Buffer) (draft, error) {
	if len(b.Edits) == 0 {
		return d, nil
	}
	text := b.String()
	tree, err := parse.Statement(text)
	return draft{text: text, tree: tree, newline: d.newline, history: append(slices.Clip(d.history), b), names: d.names}, err
}

// origin returns a span of the draft as one of the first text.
func (d draft) origin(s ast.Span) ast.Span {
	for _, b := range slices.Backward(d.history) {
		s = ast.Span{Start: b.Origin(s.Start), End: b.Origin(s.End)}
	}
	return ast.Span{Start: s.Start, End: max(s.Start, s.End)}
}

func (r *Rewriter) query(script string, at ast.Span, accepted []string, newline string) Query {
	q := Query{Start: at.Start, End: at.End, Verdict: Unchanged, Text: script[at.Start:at.End]}
	// The blanks before it come along, so that a new line is indented as the first is.
	indent := script[len(strings.TrimRight(script[:at.Start], " \t")):at.Start]
	if before := at.Start - len(indent); before > 0 && !strings.ContainsRune("\r\n", rune(script[before-1])) {
		indent = ""
	}
	text, reasons := r.through(indent+q.Text, newline, accepted)
	for _, reason := range reasons {
		start, end := at.Start+max(0, reason.Start-len(indent)), at.Start+max(0, reason.End-len(indent))
		q.Reasons = append(q.Reasons, Reason{reason.Code, reason.Message, start, end, slices.Contains(accepted, reason.Code)})
	}
	switch text = strings.TrimLeft(text, " \t\r\n"); {
	case text != q.Text && text != "":
		q.Verdict, q.Rewritten, q.Reasons = Rewritten, keepComments(q.Text, text, newline+indent), nil
	case len(reasons) > 0:
		q.Verdict = Review
	}
	return q
}

// through returns a text as it is after the last migration, or "" if it has to stay as it is.
func (r *Rewriter) through(text, newline string, accepted []string) (string, []unfold.Reason) {
	tree, err := parse.Statement(text)
	if err != nil || tree.Query == nil {
		return "", r.unread(text, err)
	}
	first := draft{text: text, tree: tree, newline: newline}
	d, last := r.peeled(first)
	var all []unfold.Reason
	for i, s := range r.stages {
		var reasons []unfold.Reason
		d.later = i < last
		before := d
		d, reasons = s.rewrite(d, r.mode, r.asMaps)
		for _, reason := range reasons {
			reason.Span = before.origin(reason.Span)
			all = append(all, reason)
			// Who accepts the new properties of an object still needs the rest of the query rewritten.
			if reason.Code != codes.ReturnedObject || !slices.Contains(accepted, reason.Code) {
				d.tree = nil
			}
		}
		if d.tree == nil {
			return "", all
		}
	}
	if len(d.history) == 0 || sameTokens(first.text, d.text, d.made) && slices.Equal(blockModes.FindAllString(first.text, -1), blockModes.FindAllString(d.text, -1)) {
		return "", all
	}
	return d.text, all
}

// peeled takes off the forms that gofd wrote. Those of a later migration lie around those of an earlier one, and so come first.
// It stops at a migration whose new shape the draft is still written for, and returns its index.
func (r *Rewriter) peeled(d draft) (draft, int) {
	for i, s := range slices.Backward(r.stages) {
		if d = s.peeled(d); i > 0 && !s.shape(d, false).old {
			return d, i
		}
	}
	return d, 0
}

var blockModes = regexp.MustCompile(`/\* gofd \w+ [a-z-]+`)

// sameTokens reports whether two texts differ only in layout and comments, and in the variables that made says the second has from gofd.
func sameTokens(a, b string, made func(string) bool) bool {
	code := func(text string) []parse.Token {
		return slices.DeleteFunc(parse.Tokens(text), func(t parse.Token) bool { return t.Kind == parse.Comment })
	}
	return slices.EqualFunc(code(a), code(b), func(s, t parse.Token) bool {
		return s.Kind == t.Kind && (s.Text == t.Text || t.Kind == parse.Word && made(t.Text))
	})
}

func comments(text string) (all []string) {
	if !strings.Contains(text, "/") {
		return nil
	}
	for _, t := range parse.Tokens(text) {
		if t.Kind == parse.Comment {
			all = append(all, text[t.Start:t.End])
		}
	}
	return all
}

// keepComments puts before a query those that stood in a part of it which is gone.
func keepComments(old, text, line string) string {
	left := map[string]int{}
	for _, comment := range comments(text) {
		left[comment]++
	}
	var lost strings.Builder
	for _, comment := range comments(old) {
		if left[comment]--; left[comment] < 0 && !strings.HasPrefix(comment, "/* gofd ") {
			lost.WriteString(comment + line)
		}
	}
	return lost.String() + text
}

var ignore = regexp.MustCompile(`^/[/*]\s*gofd:ignore\s+([a-z-]+(?:\s*,\s*[a-z-]+)*)`)

// ignored returns the codes that the comments of a text accept.
func ignored(text string) (accepted []string) {
	if !strings.Contains(text, "gofd:ignore") {
		return nil
	}
	for _, comment := range comments(text) {
		if found := ignore.FindStringSubmatch(comment); found != nil {
			accepted = append(accepted, strings.Fields(strings.ReplaceAll(found[1], ",", " "))...)
		}
	}
	return accepted
}
