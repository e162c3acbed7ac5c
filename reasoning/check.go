package reasoning

import (
	"cmp"
	"context"
	"slices"
	"sync"

	"github.com/gofd-lang/gofd/gofd"
)

// Check returns the findings for a file, in the order of the text: its own
// diagnostics, and what reasoning shows about its statements without errors.
// For a file from the parser, it fails only when ctx is done.
//
// The fixes keep the meaning of the schema, whichever of them are applied. For
// that, a statement is judged without the later ones that were found needless:
// of two that imply each other, the later is reported. A finding that a
// gofd:ignore comment silences is left out, and its statement counts as needed.
func Check(ctx context.Context, file *gofd.File) ([]gofd.Diagnostic, error) {
	return new(Cache).Check(ctx, file)
}

// A Cache makes it cheap to check a file again after an edit: it reasons only
// about the statements that the edit can bear on. Keep one for each document.
// The zero value is ready to use, by several goroutines at once.
type Cache struct {
	mu      sync.Mutex
	entries []*entry
}

// An entry is a statement without errors, and what is known about it.
type entry struct {
	statement *gofd.Statement // in the latest file
	line      int             // likewise, or 0 until it is needed
	source    string
	ignored   []string // codes
	names     signature
	outcome
}

// Check returns the findings that [Check] would, though where there are several
// proofs it may give another. The results of one cache share memory, and must
// not be modified.
func (c *Cache) Check(ctx context.Context, file *gofd.File) ([]gofd.Diagnostic, error) {
	c.mu.Lock()
	defer c.mu.Unlock()
	ignores := newIgnores(file)
	entries, changed := c.match(file, ignores)
	stale := affected(entries, changed)
	outcomes, err := examine(ctx, stale)
	if err != nil {
		return nil, err
	}
	for i, e := range stale {
		e.outcome = outcomes[i]
	}
	c.entries = entries
	return collect(ctx, file, entries, ignores)
}

// match returns an entry for each statement without errors, keeping those before
// and after the edit. It also returns the entries that came and went.
func (c *Cache) match(file *gofd.File, ignores ignores) (entries, changed []*entry) {
	statements := slices.DeleteFunc(slices.Clone(file.Statements), func(s *gofd.Statement) bool { return s.Dependency == nil })
	entries = make([]*entry, len(statements))
	keep := func(e *entry, i int) bool {
		s := statements[i]
		source := file.Text[s.Span.Start:s.Span.End]
		if source != e.source || !slices.Equal(e.ignored, ignores.codes(s)) {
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
		entries[i] = &entry{statement: s, source: file.Text[s.Span.Start:s.Span.End], ignored: ignores.codes(s), names: signatureOf(s.Dependency.Scope)}
	}
	return entries, slices.Concat(old, entries[first:end])
}

func collect(ctx context.Context, file *gofd.File, entries []*entry, ignores ignores) ([]gofd.Diagnostic, error) {
	n := len(file.Diagnostics)
	for _, e := range entries {
		n += len(e.findings)
	}
	all := make([]gofd.Diagnostic, 0, n)
	// What an ignore is for may depend on a statement that could not be used.
	certain := len(entries) == len(file.Statements)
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
		certain = certain && !e.undecided
	}
	all = append(all, ignores.filter(file.Diagnostics)...)
	all = append(all, ignores.unused(certain)...)
	if !slices.IsSortedFunc(all, byPlace) {
		slices.SortStableFunc(all, byPlace)
	}
	return all, nil
}

func byPlace(a, b gofd.Diagnostic) int { return cmp.Compare(a.Span.Start, b.Span.Start) }
