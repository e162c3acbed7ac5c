package reasoning

import (
	"cmp"
	"context"
	"slices"
	"sync"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/codes"
	"github.com/gofd-lang/gofd/internal/shaping"
)

// Check returns the findings for a file, in the order of the text: its own
// diagnostics, and what reasoning shows about its statements without errors.
// For a file from the parser, it fails only when ctx is done.
//
// The fixes keep the meaning of the schema, whichever of them are applied. For
// that, a statement is judged without the later ones that were found needless:
// of two that imply each other, the later is reported. A finding that a
// gofd:ignore comment silences is left out, and its statement counts as needed.
// So does all of a statement that asks for a shape, or that a FROM names.
func Check(ctx context.Context, file *gofd.File) ([]gofd.Diagnostic, error) {
	return new(Cache).Check(ctx, file)
}

// A Cache makes it cheap to check a file again after an edit: it reasons only
// about the statements that the edit can bear on. Keep one for each document.
// The zero value is ready to use, by several goroutines at once.
type Cache struct {
	mu      sync.Mutex
	entries []*entry
	givens  []*entry
}

// An entry is a statement without errors and what is known about it, or a given.
type entry struct {
	statement *gofd.Statement // in the latest file
	given     *Given          // likewise, if there is no statement
	line      int             // likewise, or 0 until it is needed
	source    string
	ignored   []string   // codes
	kept      bool       // it asks for a shape, so nothing of it is needless
	names     signature  // that a match needs
	gives     *signature // that a requirement can add to a graph
	reach     *signature // at least what its chase can come to have; nil until it is needed
	outcome
}

func (e *entry) dependency() *gofd.Dependency {
	if e.given != nil {
		return &e.given.dependency
	}
	return e.statement.Dependency
}

func (e *entry) span() gofd.Span {
	if e.given != nil {
		return e.given.Span
	}
	return e.statement.Span
}

// Check returns the findings that [Check] would, though where there are several
// proofs it may give another. The results of one cache share memory, and must
// not be modified.
func (c *Cache) Check(ctx context.Context, file *gofd.File) ([]gofd.Diagnostic, error) {
	c.mu.Lock()
	defer c.mu.Unlock()
	ignores := newIgnores(file)
	entries, changed := c.match(file, ignores)
	givens, changedGivens := c.matchGivens(file)
	stale := affected(append(slices.Clip(entries), givens...), append(changed, changedGivens...))
	outcomes, err := examine(ctx, stale)
	if err != nil {
		return nil, err
	}
	for i, o := range outcomes {
		stale[i].outcome = o
	}
	c.entries, c.givens = entries, givens
	return collect(ctx, file, entries, ignores)
}

// match returns an entry for each statement without errors, keeping those before
// and after the edit. It also returns the entries that came and went.
func (c *Cache) match(file *gofd.File, ignores ignores) (entries, changed []*entry) {
	statements := slices.DeleteFunc(slices.Clone(file.Statements), func(s *gofd.Statement) bool { return s.Dependency == nil })
	entries = make([]*entry, len(statements))
	kept := shaping.Kept(file)
	keep := func(e *entry, i int) bool {
		s := statements[i]
		source := file.Text[s.Span.Start:s.Span.End]
		if source != e.source || kept[s] != e.kept || !slices.Equal(e.ignored, ignores.codes(s)) {
			return false
		}
		// Nothing may point into an earlier text, or it would stay in memory.
		e.statement, e.line, e.source, e.ignored, entries[i] = s, 0, source, ignores.codes(s), e
		return true
	}
	old, first, end := c.entries, 0, len(statements)
	for ; first < end && len(old) > 0 && keep(old[0], first); first++ {
		old = old[1:]
	}
	for ; first < end && len(old) > 0 && keep(old[len(old)-1], end-1); end-- {
		old = old[:len(old)-1]
	}
	for i := first; i < end; i++ {
		s := statements[i]
		entries[i] = &entry{statement: s, source: file.Text[s.Span.Start:s.Span.End], ignored: ignores.codes(s), kept: kept[s]}
		entries[i].sign()
	}
	return entries, slices.Concat(old, entries[first:end])
}

// matchGivens is like match, for what the declarations give.
func (c *Cache) matchGivens(file *gofd.File) (entries, changed []*entry) {
	old := make(map[string]*entry, len(c.givens))
	for _, e := range c.givens {
		old[e.source] = e
	}
	seen := map[string]bool{}
	for _, given := range givensOf(file.Types) {
		source := given.Fact + "\n" + given.dependency.String()
		if seen[source] {
			continue
		}
		e, known := old[source]
		if !known {
			e = &entry{given: &given}
			e.sign()
			changed = append(changed, e)
		}
		e.given, e.line, e.source, seen[source] = &given, 0, source, true
		entries = append(entries, e)
	}
	for _, e := range c.givens {
		if !seen[e.source] {
			changed = append(changed, e)
		}
	}
	return entries, changed
}

func collect(ctx context.Context, file *gofd.File, entries []*entry, ignores ignores) ([]gofd.Diagnostic, error) {
	n := len(file.Diagnostics)
	for _, e := range entries {
		n += len(e.findings)
	}
	all := make([]gofd.Diagnostic, 0, n)
	// What an ignore is for may depend on a statement that could not be used.
	certain := len(entries) == len(file.Statements)
	var moving []*gofd.Statement
	for _, e := range entries {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		for _, code := range e.silenced {
			ignores.silence(e.statement, code)
		}
		start := len(all)
		for i := range e.findings {
			all = append(all, e.findings[i].diagnostic(file, e))
		}
		slices.SortStableFunc(all[start:], byPlace)
		certain = certain && !e.incomplete
		if e.movesAsWritten() {
			moving = append(moving, e.statement)
		}
	}
	all = append(all, ignores.filter(shaping.Hints(file, moving))...)
	all = append(all, ignores.filter(file.Diagnostics)...)
	all = append(all, ignores.unused(certain)...)
	if !slices.IsSortedFunc(all, byPlace) {
		slices.SortStableFunc(all, byPlace)
	}
	return all, nil
}

// movesAsWritten reports whether normalization would carry out all of the statement.
// A hint waits for the warnings to be mended, since its clause would freeze what they are about.
func (e *entry) movesAsWritten() bool {
	open := slices.Contains(e.silenced, codes.Redundancy)
	for i := range e.findings {
		if e.findings[i].code != codes.Redundancy {
			return false
		}
		open = true
	}
	return open || e.kept
}

func byPlace(a, b gofd.Diagnostic) int { return cmp.Compare(a.Span.Start, b.Span.Start) }
