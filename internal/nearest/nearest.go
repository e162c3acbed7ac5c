// Package nearest finds the name that a user probably meant.
package nearest

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/agnivade/levenshtein"
)

const longestCompared = 100

// Name returns the candidate that name could be a typing slip for, or "" if there is none.
// Case does not count, and of equally near candidates the first wins.
func Name(name string, candidates []string) string {
	length := utf8.RuneCountInString(name)
	if length > longestCompared {
		return ""
	}
	best, limit := "", length/3
	for _, candidate := range candidates {
		if difference := utf8.RuneCountInString(candidate) - length; max(difference, -difference) > limit {
			continue
		}
		if d := distance(strings.ToLower(name), strings.ToLower(candidate)); d <= limit {
			best, limit = candidate, d-1
		}
	}
	return best
}

// distance counts two swapped letters as one slip.
func distance(a, b string) int {
	d := levenshtein.ComputeDistance(a, b)
	if d == 2 && slices.Equal(slices.Sorted(slices.Values([]rune(a))), slices.Sorted(slices.Values([]rune(b)))) {
		return 1
	}
	return d
}
