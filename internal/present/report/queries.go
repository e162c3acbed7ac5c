package report

import (
	"fmt"
	"io"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/aymanbagabas/go-udiff"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/appcode"
	"github.com/gofd-lang/gofd/internal/codes"
	"github.com/gofd-lang/gofd/internal/present"
	"github.com/gofd-lang/gofd/internal/slice"
	"github.com/gofd-lang/gofd/normalize/rewrite"
)

// Queries are those of one file, with their verdicts.
type Queries struct {
	Path, Text string
	Queries    []appcode.Query
	BOM        bool // the file is UTF-8, and has a byte-order mark before the text
	Written    bool // the file has the rewritten ones by now
}

// Unsettled reports whether any query must still change, or needs a review.
func Unsettled(files []Queries) bool {
	return slices.ContainsFunc(files, func(f Queries) bool {
		return slices.ContainsFunc(f.Queries, func(q appcode.Query) bool { return !q.Settled() && (q.Verdict == rewrite.Review || !f.Written) })
	})
}

// flags are the remedies that the command line has.
var flags = map[string]string{
	codes.BreaksAssumption: "A migration that is made with --no-assumptions allows this write.",
	codes.ReturnedObject:   "--as-maps makes such a map of a node or an edge.",
}

func reasonText(r rewrite.Reason) string { return strings.TrimSpace(r.Message + " " + flags[r.Code]) }

func asFix(e appcode.Edit) gofd.Edit {
	return gofd.Edit{Span: gofd.Span{Start: e.Start, End: e.End}, Text: e.Text}
}

// QueryFindings returns the reasons for a review as findings and, with changes, each query that must still be rewritten.
func QueryFindings(files []Queries, changes bool) (all []File) {
	for _, f := range files {
		file := File{Path: f.Path, Source: gofd.Unparsed(f.Text)}
		shift := 0
		if f.Written {
			file.Source = gofd.Unparsed(appcode.Apply(f.Text, f.Queries))
		}
		for _, q := range f.Queries {
			span := gofd.Span{Start: q.Start, End: q.End}
			switch {
			case q.Verdict == rewrite.Rewritten && f.Written:
				for _, e := range q.Edits {
					shift += len(e.Text) - (e.End - e.Start)
				}
			case q.Verdict == rewrite.Rewritten && changes:
				file.Findings = append(file.Findings, gofd.Diagnostic{
					Span: span, Severity: gofd.Warning, Code: codes.OldShape, Message: "This query would answer differently after the migration.",
					Help: "gofd rewrite --write changes it.", Fixes: []gofd.Fix{{Title: "Rewrite it", Edits: slice.Map(q.Edits, asFix)}},
				})
			}
			for _, r := range q.Reasons {
				if !r.Accepted {
					span := gofd.Span{Start: r.Start + shift, End: r.End + shift}
					file.Findings = append(file.Findings, gofd.Diagnostic{Span: span, Severity: gofd.Warning, Code: r.Code, Message: r.Message, Help: flags[r.Code]})
				}
			}
		}
		all = append(all, file)
	}
	return all
}

type jsonQuery struct {
	File      string          `json:"file"`
	Line      int             `json:"line"`
	Column    int             `json:"column"`
	Verdict   rewrite.Verdict `json:"verdict"`
	Text      string          `json:"text"`
	Rewritten string          `json:"rewritten"`
	Reasons   []jsonReason    `json:"reasons"`
}

type jsonReason struct {
	Code     string `json:"code"`
	Message  string `json:"message"`
	Line     int    `json:"line"`
	Column   int    `json:"column"`
	Accepted bool   `json:"accepted"`
}

// QueriesJSON writes {"queries": [...]}. Its places are those of the files as they were read.
func QueriesJSON(w io.Writer, files []Queries) error {
	all := []jsonQuery{}
	for _, f := range files {
		source := gofd.Unparsed(f.Text)
		for _, q := range f.Queries {
			query := jsonQuery{File: f.Path, Verdict: q.Verdict, Text: maskPasswords(q.Text), Rewritten: maskPasswords(q.Rewritten), Reasons: []jsonReason{}}
			query.Line, query.Column = source.Position(q.Start)
			for _, r := range q.Reasons {
				reason := jsonReason{Code: r.Code, Message: reasonText(r), Accepted: r.Accepted}
				reason.Line, reason.Column = source.Position(r.Start)
				query.Reasons = append(query.Reasons, reason)
			}
			all = append(all, query)
		}
	}
	return present.WriteJSON(w, map[string]any{"queries": all})
}

// secretInContext finds a line of a patch that does not change, and may hold a program's credentials.
var secretInContext = regexp.MustCompile(`(?mi)^ .*(passw|pwd|secret|token|credential|auth(\b|_)|\.basic\()`)

const bom = "\uFEFF"

// Diff returns the rewrites as a patch.
func Diff(files []Queries) string {
	var all strings.Builder
	for _, f := range files {
		var edits []udiff.Edit
		lead := ""
		if f.BOM {
			lead = bom // to patch, it is a part of the first line
		}
		for _, q := range f.Queries {
			for _, whole := range q.Edits {
				for _, e := range udiff.Strings(f.Text[whole.Start:whole.End], whole.Text) {
					start := len(lead) + whole.Start
					edits = append(edits, udiff.Edit{Start: start + e.Start, End: start + e.End, New: e.New})
				}
			}
		}
		if len(edits) == 0 {
			continue
		}
		path := strings.TrimPrefix(filepath.ToSlash(filepath.Clean(f.Path)), "/")
		context := udiff.DefaultContextLines
		if maskPasswords(f.Text) != f.Text {
			context = 0 // a patch cannot have stars in a password's place
		}
		patch, err := udiff.ToUnified("a/"+path, "b/"+path, lead+f.Text, edits, context)
		if err == nil && !appcode.IsCypher(f.Path) && secretInContext.MatchString(patch) {
			patch, err = udiff.ToUnified("a/"+path, "b/"+path, lead+f.Text, edits, 0)
		}
		if err != nil {
			panic(err) // the queries of a file never overlap
		}
		all.WriteString(patch)
	}
	return all.String()
}

// ShownDiff is [Diff] for a person to read, and not to apply.
func ShownDiff(files []Queries) string {
	files = slices.Clone(files)
	for i := range files {
		files[i].BOM = false
	}
	return present.Printable(maskPasswords(strings.ReplaceAll(Diff(files), "\r\n", "\n")))
}

// QuerySummary counts the verdicts in a line or two.
func QuerySummary(files []Queries) string {
	var total, due, written, open, accepted int
	for _, f := range files {
		for _, q := range f.Queries {
			switch total++; {
			case q.Verdict == rewrite.Rewritten && f.Written:
				written++
			case q.Verdict == rewrite.Rewritten:
				due++
			case !q.Settled():
				open++
			case q.Verdict == rewrite.Review:
				accepted++
			}
		}
	}
	parts := []string{present.Number(total-due-written-open-accepted) + " unchanged"}
	for i, n := range []int{written, due, open, accepted} {
		if n > 0 {
			parts = append(parts, present.Number(n)+" "+[]string{"rewritten", "to rewrite", "to review", "reviewed"}[i])
		}
	}
	noun := map[bool]string{false: "queries", true: "query"}[total == 1]
	text := fmt.Sprintf("%s %s in %s: %s.", present.Number(total), noun, present.Count(len(files), "file"), strings.Join(parts, ", "))
	if due > 0 {
		text += "\nTo change the files, add --write."
	}
	return text
}
