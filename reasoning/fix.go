package reasoning

import (
	"context"
	"fmt"
	"slices"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/codes"
)

// FixAll applies every fix that is not a guess, and checks again until none is
// left, since a smaller determinant can make another statement redundant. It
// returns the new text and the number of fixes. Layout is kept, and so are comments
// other than those of a statement that is removed.
func FixAll(ctx context.Context, text string) (fixed string, fixes int, err error) {
	var parsed gofd.Cache
	var checked Cache
	// Each fix leaves less to fix, so this limit is only a guard against a fault.
	for range len(text) + 1 {
		file := parsed.Parse(text)
		found, err := checked.Check(ctx, file)
		if err != nil {
			return "", 0, err
		}
		// A slip in an ignore must not cost the statement that it was meant to keep.
		for _, ignore := range file.Ignores {
			if mistyped(ignore) {
				span := ignore.Statement.Span
				found = slices.DeleteFunc(found, func(d gofd.Diagnostic) bool {
					return d.Severity == gofd.Warning && span.Start <= d.Span.Start && d.Span.End <= span.End
				})
			}
		}
		edits, n := nextFixes(found, len(text))
		if n == 0 {
			return text, fixes, nil
		}
		if text, err = gofd.ApplyEdits(text, edits); err != nil {
			return "", 0, err
		}
		fixes += n
	}
	return "", 0, fmt.Errorf("there was still something to fix after %d fixes", fixes)
}

// urgency orders the rounds. Errors come first, so that reasoning sees every
// statement. Ignores come last, since another fix can give one a use.
func urgency(d gofd.Diagnostic) int {
	switch {
	case d.Severity == gofd.Error:
		return 0
	case d.Code == codes.UnusedIgnore:
		return 2
	}
	return 1
}

// nextFixes returns the edits of the most urgent fixes, and how many fixes they
// are. One that touches the same text as an earlier one waits for the next round.
func nextFixes(found []gofd.Diagnostic, size int) (edits []gofd.Edit, n int) {
	taken := make([]bool, size+1)
	place := func(e gofd.Edit) []bool { return taken[e.Span.Start:max(e.Span.End, e.Span.Start+1)] }
	for round := 0; round < 3 && n == 0; round++ {
		for _, d := range found {
			i := slices.IndexFunc(d.Fixes, func(f gofd.Fix) bool { return !f.Guess })
			if i < 0 || urgency(d) != round || slices.ContainsFunc(d.Fixes[i].Edits, func(e gofd.Edit) bool { return slices.Contains(place(e), true) }) {
				continue
			}
			for _, e := range d.Fixes[i].Edits {
				for b := range place(e) {
					place(e)[b] = true
				}
			}
			edits, n = append(edits, d.Fixes[i].Edits...), n+1
		}
	}
	return edits, n
}
