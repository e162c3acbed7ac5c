package appcode

import (
	"regexp"
	"slices"
	"strings"
)

const ignoreWord = "gofd:ignore"

var (
	ignore    = regexp.MustCompile(`(?:#|//|/\*|\*|<!--)\s*` + ignoreWord + `\s+([a-z][a-z-]*(?:\s*,\s*[a-z][a-z-]*)*)`)
	blankLine = regexp.MustCompile(`\n[ \t]*\r?\n`)
)

// acceptedIn returns the codes that a text accepts, with commas between.
func acceptedIn(text string) string {
	var codes []string
	for _, found := range ignore.FindAllStringSubmatch(text, -1) {
		codes = append(codes, strings.Join(strings.Fields(found[1]), ""))
	}
	return strings.Join(codes, ",")
}

func accept(queries []Query, accepted string) []Query {
	for _, q := range queries {
		for i, r := range q.Reasons {
			q.Reasons[i].Accepted = r.Accepted || slices.Contains(strings.Split(accepted, ","), r.Code)
		}
	}
	return queries
}

// ignores are the comments of a program that accept reviews, and that no query has taken yet.
type ignores struct {
	text     string
	comments []span
}

func (s *source) ignores() *ignores {
	all := &ignores{text: s.text}
	for _, c := range s.comments {
		if strings.Contains(s.text[c.start:c.end], ignoreWord) {
			all.comments = append(all.comments, c)
		}
	}
	return all
}

// linesAbove is how far above a string its comment may stand, so that it can be above the statement.
const linesAbove = 3

// take returns the codes that are accepted for a string: by a comment on one of its lines, or above it with no blank line between.
func (all *ignores) take(of span) string {
	var codes []string
	all.comments = slices.DeleteFunc(all.comments, func(c span) bool {
		own := c.start <= lineEnd(all.text, of.end)
		if c.end < of.start {
			between := all.text[c.end:of.start]
			before := strings.TrimSpace(all.text[lineStart(all.text, c.start):c.start])
			own = strings.Count(between, "\n") <= linesAbove && !blankLine.MatchString(between) &&
				(before == "" || before == "{" || strings.ContainsAny(before[len(before)-1:], "(=") || !strings.Contains(between, "\n"))
		}
		if found := acceptedIn(all.text[c.start:c.end]); own && found != "" {
			codes = append(codes, found)
		}
		return own
	})
	return strings.Join(codes, ",")
}
