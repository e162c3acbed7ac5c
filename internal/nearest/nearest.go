// Package nearest finds the name that a user probably meant.
package nearest

import (
	"strings"
	"unicode/utf8"

	"github.com/agnivade/levenshtein"
)

// Name returns the candidate that name could be a typing slip for, or "" if there is none.
// Case does not count, and of equally near candidates the first wins.
func Name(name string, candidates []string) string {
	const longestCompared = 100
	length := utf8.RuneCountInString(name)
	if length > longestCompared {
		return ""
	}
	name = strings.ToLower(name)
	best, limit := "", (length+1)/3
	if length >= 4 {
		limit = max(limit, 2) // swapping two letters costs two
	}
	for _, candidate := range candidates {
		if difference := utf8.RuneCountInString(candidate) - length; max(difference, -difference) > limit {
			continue
		}
		if distance := levenshtein.ComputeDistance(name, strings.ToLower(candidate)); distance <= limit {
			best, limit = candidate, distance-1
		}
	}
	return best
}
