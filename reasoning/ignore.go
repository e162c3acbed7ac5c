package reasoning

import (
	"slices"

	"github.com/gofd-lang/gofd/docs/findings"
	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/codes"
	"github.com/gofd-lang/gofd/internal/nearest"
)

// graphCodes are found with a graph, so Check cannot tell if their ignores are used.
var graphCodes = []string{codes.Violated, codes.UnknownName, codes.SecondNode, codes.SecondKey}

// ignores tracks which gofd:ignore comments have silenced something.
type ignores struct {
	file *gofd.File
	on   map[*gofd.Statement]silencers
	used []bool // as in file.Ignores
}

// silencers are the ignores of one statement.
type silencers struct {
	codes   []string
	indexes []int
}

func newIgnores(file *gofd.File) ignores {
	g := ignores{file, map[*gofd.Statement]silencers{}, make([]bool, len(file.Ignores))}
	for i, ignore := range file.Ignores {
		if s := g.on[ignore.Statement]; ignore.Statement != nil {
			g.on[ignore.Statement] = silencers{append(s.codes, ignore.Code.Text), append(s.indexes, i)}
		}
	}
	return g
}

func (g ignores) codes(s *gofd.Statement) []string { return g.on[s].codes }

// silence reports whether a code is ignored on a statement, and counts that as a use.
func (g ignores) silence(s *gofd.Statement, code string) bool {
	i := slices.Index(g.codes(s), code)
	if i >= 0 {
		g.used[g.on[s].indexes[i]] = true
	}
	return i >= 0
}

// filter drops the silenced ones of the file's own diagnostics. An error stays,
// since it keeps its statement out of everything else.
func (g ignores) filter(diagnostics []gofd.Diagnostic) []gofd.Diagnostic {
	return slices.DeleteFunc(slices.Clone(diagnostics), func(d gofd.Diagnostic) bool {
		after, _ := slices.BinarySearchFunc(g.file.Statements, d.Span.Start+1, func(s *gofd.Statement, offset int) int { return s.Span.Start - offset })
		switch {
		case d.Severity == gofd.Error:
			return false
		case after > 0 && d.Span.Start < g.file.Statements[after-1].Span.End:
			return g.silence(g.file.Statements[after-1], d.Code)
		}
		return slices.ContainsFunc(g.file.Ignores, func(i gofd.Ignore) bool {
			return i.Declaration != nil && i.Code.Text == d.Code && i.Declaration.Span.Start <= d.Span.Start && d.Span.End <= i.Declaration.Span.End
		})
	})
}

// unused reports the ignores that silenced nothing. Unless certain, it spares
// those that could have, had reasoning seen everything.
func (g ignores) unused(certain bool) []gofd.Diagnostic {
	var found []gofd.Diagnostic
	// An ignore of unused-ignore is used only once the others are judged.
	for _, own := range []bool{false, true} {
		for i, ignore := range g.file.Ignores {
			if g.used[i] || own != (ignore.Code.Text == codes.UnusedIgnore) {
				continue
			}
			if d, ok := g.describe(ignore, certain); ok && (own || !g.silence(ignore.Statement, codes.UnusedIgnore)) {
				found = append(found, d)
			}
		}
	}
	return found
}

// mistyped reports whether an ignore was meant for its statement, but names no finding.
func mistyped(ignore gofd.Ignore) bool {
	_, known := findings.Page(ignore.Code.Text)
	return ignore.Statement != nil && !known
}

func (g ignores) describe(ignore gofd.Ignore, certain bool) (gofd.Diagnostic, bool) {
	code := ignore.Code.Text
	d := gofd.Diagnostic{Code: codes.UnusedIgnore, Severity: gofd.Warning, Span: ignore.Span}
	d.Fixes = []gofd.Fix{{Title: "Remove this comment", Edits: g.file.RemoveComment(ignore.Span)}}
	_, known := findings.Page(code)
	d.Fixes[0].Guess = mistyped(ignore) || ignore.Declaration != nil && !known
	switch {
	case ignore.Statement == nil && ignore.Declaration == nil:
		d.Message = "this ignore silences nothing: it is not above a statement, or at its end"
	case code == "":
		d.Message, d.Help = "this ignore silences nothing: it names no code", "write // gofd:ignore CODE REASON"
	case slices.Contains(graphCodes, code), known && !certain:
		return d, false
	case known:
		d.Message = "this ignore silences nothing: its statement has no " + code + " finding"
	default:
		d.Span, d.Message = ignore.Code.Span, "this ignore silences nothing: no finding has the code "+code
		if meant := nearest.Name(code, slices.Concat(findings.Codes(), graphCodes)); meant != "" {
			d.Help = "did you mean " + meant + "?"
			d.Fixes = append(d.Fixes, gofd.Fix{Title: "Change to " + meant, Edits: []gofd.Edit{{Span: ignore.Code.Span, Text: meant}}, Guess: true})
		}
	}
	return d, true
}
