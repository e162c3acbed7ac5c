package ide

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/codes"
	"github.com/gofd-lang/gofd/internal/nearest"
	"github.com/gofd-lang/gofd/internal/present"
	"github.com/gofd-lang/gofd/internal/present/view"
	"github.com/gofd-lang/gofd/normalize"
)

// Knowledge is what one check learned about a graph. It does not change once the check
// has ended. The zero value knows nothing.
type Knowledge struct {
	Target  Target
	Message string            // the graph's size, or why it could not be read
	Runs    *normalize.Status // nil until it is known

	vocabulary vocabulary
	// results are by the statement's text: one stays true while others are
	// edited, and lapses when its own statement is.
	results map[string]*normalize.DependencyResult
	hints   map[string]planHint // likewise
	types   typeFaults
}

// LearnNames notes the names that the graph uses.
func (f *Knowledge) LearnNames(names *normalize.Vocabulary) { f.vocabulary = newVocabulary(names) }

// Learn notes how the graph fared against a schema.
func (f *Knowledge) Learn(s *Schema, v *normalize.Validation) {
	f.Message, f.types = view.Size(v.Graph), recordTypes(s, v.Types)
	f.results = make(map[string]*normalize.DependencyResult, len(v.Dependencies))
	results := v.Dependencies
	for _, stmt := range s.File().Statements {
		if stmt.Dependency != nil {
			f.results[s.Slice(stmt.Span)], results = &results[0], results[1:]
		}
	}
}

// result returns nil for a statement that was not checked as it now stands.
func (f *Knowledge) result(s *Schema, stmt *gofd.Statement) *normalize.DependencyResult {
	return f.results[s.Slice(stmt.Span)]
}

// violated counts the statements that the graph is known to break.
func (f *Knowledge) violated(s *Schema) (n int) {
	for _, stmt := range s.File().Statements {
		if r := f.result(s, stmt); r != nil && !r.Holds {
			n++
		}
	}
	return n
}

// labels returns the graph's labels or edge types, each with the keys seen on it.
func (f *Knowledge) labels(edge bool) map[string][]string {
	if edge {
		return f.vocabulary.Types
	}
	return f.vocabulary.Labels
}

// Violated counts the statements and the declarations that the graph is known to break.
func (f *Knowledge) Violated(s *Schema) int {
	_, declarations := f.typeFindings(s)
	return f.violated(s) + declarations
}

// Findings returns what the graph shows about a schema.
func (f *Knowledge) Findings(s *Schema) []gofd.Diagnostic {
	return f.findingsIn(s, s.File().Statements)
}

// findingsIn returns what the graph shows about the declarations and some statements.
func (f *Knowledge) findingsIn(s *Schema, statements []*gofd.Statement) (found []gofd.Diagnostic) {
	if f.results == nil && f.vocabulary.sorted == nil && len(f.hints) == 0 {
		return nil
	}
	found, _ = f.typeFindings(s)
	type silence struct {
		*gofd.Statement
		code string
	}
	silenced := map[silence]bool{}
	for _, ignore := range s.File().Ignores {
		silenced[silence{ignore.Statement, ignore.Code.Text}] = true
	}
	for _, stmt := range statements {
		if r := f.result(s, stmt); r != nil && !r.Holds && !silenced[silence{stmt, codes.Violated}] {
			found = append(found, gofd.Diagnostic{
				Code: codes.Violated, Severity: gofd.Error, Span: stmt.Span, Notes: r.Examples,
				Message: fmt.Sprintf("the data breaks this dependency: %s in %s", present.Count(r.Violations, "violation"), f.Target.Name),
			})
		}
		if d, ok := f.hint(s, stmt); ok && !silenced[silence{stmt, d.Code}] {
			found = append(found, d)
		}
		if f.vocabulary.sorted == nil || stmt.Dependency == nil || silenced[silence{stmt, codes.UnknownName}] {
			continue
		}
		for n := range namesOf(stmt) {
			if (n.element != nil || n.isTarget()) && n.role != variableRole && !f.vocabulary.has(n) && !s.undeclared(n) {
				found = append(found, f.unknownName(n))
			}
		}
		if into := stmt.Into; into != nil && len(into.Keys) == 0 && !s.undeclared(name{Name: into.Label}) {
			found = append(found, f.unlistedKey(stmt)...)
		}
	}
	return append(found, f.misspeltDeclarations(s)...)
}

// unlistedKey is about an INTO without keys, whose nodes lack those of the determinant.
func (f *Knowledge) unlistedKey(stmt *gofd.Statement) []gofd.Diagnostic {
	label := stmt.Into.Label
	keys, exists := f.vocabulary.Labels[label.Text]
	i := slices.IndexFunc(stmt.Determinant, func(r gofd.Reference) bool { return !slices.Contains(keys, r.Key.Text) })
	if !exists || i < 0 {
		return nil
	}
	return []gofd.Diagnostic{{
		Code: codes.UnknownName, Severity: gofd.Warning, Span: label.Span,
		Message: fmt.Sprintf("%s in %s has no key %s to find it by", gofd.QuoteName(label.Text), f.Target.Name, gofd.QuoteName(stmt.Determinant[i].Key.Text)),
		Help:    "list the keys that it has instead, as in INTO (:" + gofd.QuoteName(label.Text) + ":id)",
	}}
}

// undeclared reports whether the text alone gives n an unknown-name.
func (s *Schema) undeclared(n name) bool {
	all := s.File().Diagnostics
	i, found := slices.BinarySearchFunc(all, n.Span.Start, func(d gofd.Diagnostic, offset int) int { return d.Span.Start - offset })
	return found && all[i].Code == codes.UnknownName
}

// misspeltDeclarations spares a name that is near none of the graph's, since a schema may be ahead of its data.
func (f *Knowledge) misspeltDeclarations(s *Schema) (found []gofd.Diagnostic) {
	for _, d := range s.File().Declarations {
		n := name{Name: d.Name, role: declaredRole(d), within: d}
		if f.vocabulary.sorted[n.role] == nil || f.vocabulary.has(n) {
			continue
		}
		silenced := func(i gofd.Ignore) bool { return i.Declaration == d && i.Code.Text == codes.UnknownName }
		if near := f.vocabulary.nearest(n); near != "" && !s.index().has(n.role, near) && !slices.ContainsFunc(s.File().Ignores, silenced) {
			found = append(found, f.unknownName(n))
		}
	}
	return found
}

func (f *Knowledge) unknownName(n name) gofd.Diagnostic {
	d := gofd.Diagnostic{
		Code: codes.UnknownName, Severity: gofd.Warning, Span: n.Span,
		Message: fmt.Sprintf("%s has no %s %s", f.Target.Name, n.role, gofd.QuoteName(n.Text)),
	}
	if _, ok := f.vocabulary.targetKeys(n); ok {
		d.Message = fmt.Sprintf("%s in %s has no key %s", gofd.QuoteName(n.into.Label.Text), f.Target.Name, gofd.QuoteName(n.Text))
	}
	near := f.vocabulary.nearest(n)
	if near == "" {
		return d
	}
	near = gofd.QuoteName(near)
	fix := gofd.Fix{Title: "Change to " + near, Guess: true}
	others := slices.Values([]name{n})
	if n.statement != nil {
		others = namesOf(n.statement)
	}
	for other := range others {
		if other.Span == n.Span || other.role == n.role && other.Text == n.Text && n.variable() != "" && other.variable() == n.variable() {
			fix.Edits = append(fix.Edits, gofd.Edit{Span: other.Span, Text: near})
		}
	}
	d.Help, d.Fixes = "did you mean "+near+"?", []gofd.Fix{fix}
	return d
}

// A vocabulary is the names that a graph uses.
type vocabulary struct {
	normalize.Vocabulary
	sorted map[role][]string // nil for an empty graph, which says nothing about any name
	near   *nearest.Memo
}

func newVocabulary(names *normalize.Vocabulary) vocabulary {
	v := vocabulary{Vocabulary: *names, near: new(nearest.Memo)}
	if len(v.Labels)+len(v.Types) > 0 {
		v.sorted = map[role][]string{
			labelRole: slices.Sorted(maps.Keys(v.Labels)),
			typeRole:  slices.Sorted(maps.Keys(v.Types)),
			keyRole:   slices.Sorted(slices.Values(v.Keys)),
		}
	}
	return v
}

// targetKeys returns the keys of the label, if n is a key in INTO and the graph has that label.
func (v *vocabulary) targetKeys(n name) ([]string, bool) {
	if !n.isTarget() || n.role != keyRole {
		return nil, false
	}
	keys, ok := v.Labels[n.into.Label.Text]
	return keys, ok
}

func (v *vocabulary) nearest(n name) string {
	if keys, ok := v.targetKeys(n); ok {
		return v.near.Name("key of "+n.into.Label.Text, n.Text, func() []string { return keys })
	}
	return v.near.Name(n.role.String(), n.Text, func() []string { return v.sorted[n.role] })
}

func (v *vocabulary) has(n name) bool {
	if keys, ok := v.targetKeys(n); ok {
		return slices.Contains(keys, n.Text)
	}
	_, found := slices.BinarySearch(v.sorted[n.role], n.Text)
	return found
}

// typeFaults are the violated declarations, by their [meaning]. One stays true
// while others are edited, and lapses when its own is.
type typeFaults map[string]normalize.TypeResult

// meaning is the text of a declaration, and of those that bear on what it says:
// the named types, and the other declarations of an edge type.
func meaning(s *Schema, d *gofd.Declaration) string {
	texts := []string{s.Slice(d.Span)}
	for _, other := range s.File().Declarations {
		if other.Keyword == gofd.TypeKeyword || other.Keyword == d.Keyword && other.Name.Text == d.Name.Text {
			texts = append(texts, s.Slice(other.Span))
		}
	}
	return strings.Join(texts, "\n")
}

func recordTypes(s *Schema, results []normalize.TypeResult) typeFaults {
	faults := typeFaults{}
	for _, r := range results {
		all := s.File().Declarations
		if i := slices.IndexFunc(all, func(d *gofd.Declaration) bool { return d.Span.Start == r.Span.Start }); i >= 0 && !r.Holds {
			faults[meaning(s, all[i])] = r
		}
	}
	return faults
}

// typeFindings returns the faults of the declarations that were checked as they now stand, and how many those are.
func (f *Knowledge) typeFindings(s *Schema) (found []gofd.Diagnostic, declarations int) {
	if len(f.types) == 0 {
		return nil, 0
	}
	for _, d := range s.File().Declarations {
		r, ok := f.types[meaning(s, d)]
		if !ok {
			continue
		}
		declarations++
		if slices.ContainsFunc(s.File().Ignores, func(i gofd.Ignore) bool { return i.Declaration == d && i.Code.Text == codes.Violated }) {
			continue
		}
		shift := d.Span.Start - r.Span.Start
		for _, fault := range r.Faults {
			found = append(found, gofd.Diagnostic{
				Code: codes.Violated, Severity: gofd.Error, Span: gofd.Span{Start: fault.Span.Start + shift, End: fault.Span.End + shift}, Notes: fault.Examples,
				Message: "the data breaks this declaration: " + strings.TrimSuffix(fault.Message, ".") + " in " + f.Target.Name,
			})
		}
	}
	return found, declarations
}
