package shaping

import (
	"context"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/codes"
)

// IsHint reports whether a finding is one of those that [Hints] gives.
func IsHint(d gofd.Diagnostic) bool {
	return d.Code == codes.Star || d.Code == codes.SecondNode || d.Code == codes.SecondKey
}

// Follow applies the fix of each hint that check finds, until none is left.
// It returns the new text and the number of fixes.
func Follow(ctx context.Context, text string, check func(context.Context, *gofd.File) ([]gofd.Diagnostic, error)) (string, int, error) {
	// Each fix gives a statement a clause that it lacked, so this ends.
	for fixes := 0; ; {
		found, err := check(ctx, gofd.Parse(text))
		if err != nil {
			return "", 0, err
		}
		var edits []gofd.Edit
		for _, d := range found {
			if IsHint(d) {
				edits, fixes = append(edits, d.Fixes[0].Edits...), fixes+1
			}
		}
		if edits == nil {
			return text, fixes, nil
		}
		if text, err = gofd.ApplyEdits(text, edits); err != nil {
			return "", 0, err
		}
	}
}
