package appcode

import (
	"regexp"
	"strings"
)

// embeddedStart finds a quote, or a margin of the program's own choice, before a word that may start a query.
var embeddedStart = regexp.MustCompile(`(?:("""|["'])|\A\s*[#>])\s*((?i:match|optional|merge|create|with|unwind|call|return))\b`)

// embedded returns the first query that may have to change inside a text of another kind, such as GraphQL, JSON or a shell's command.
func (j judge) embedded(text string) (span, bool) {
	for _, m := range embeddedStart.FindAllStringSubmatchIndex(text, -1) {
		query := text[m[4]:]
		if m[2] >= 0 {
			query = query[:closing(query, text[m[2]:m[3]])]
		}
		_, named := j.movedIn(query, false, false)
		if named || startsQuery(query) && j.changes(query) {
			return span{m[4], m[4] + len(query)}, true
		}
	}
	return span{}, false
}

// closing returns the place of the first quote that no backslash guards, or the end of the text.
func closing(text, quote string) int {
	for i := 0; i < len(text); i++ {
		if text[i] == '\\' {
			i++
		} else if strings.HasPrefix(text[i:], quote) {
			return i
		}
	}
	return len(text)
}
