package gofd

import (
	"strings"
	"unicode"
)

// QuoteName returns a name as a schema spells it: as it is if it is an
// identifier, and otherwise in backticks. The language has no spelling for the
// empty name or for one with a line break; what is returned for those does not parse.
func QuoteName(name string) string {
	if name != "" && identifierLength(name) == len(name) {
		return name
	}
	return "`" + strings.ReplaceAll(name, "`", "``") + "`"
}

func unquoteName(spelling string) string {
	if spelling[0] != '`' {
		return spelling
	}
	return strings.ReplaceAll(spelling[1:len(spelling)-1], "``", "`")
}

// identifierLength returns the size of the identifier that text starts with.
// It follows the grammar's IDENTIFIER.
func identifierLength(text string) int {
	for i, r := range text {
		starts := unicode.IsLetter(r) || unicode.In(r, unicode.Nl, unicode.Pc)
		if !starts && (i == 0 || !unicode.In(r, unicode.Nd, unicode.Mn, unicode.Mc)) {
			return i
		}
	}
	return len(text)
}
