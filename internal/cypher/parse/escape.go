package parse

import (
	"sort"
	"strconv"
	"strings"
	"unicode/utf16"
	"unicode/utf8"
)

// A decoded is a text with each \uXXXX replaced by its character. Neo4j does
// that before all else, so an escape can close a string or end a comment.
type decoded struct {
	text   string
	shifts []shift
}

// A shift pairs the offsets just after an escape.
type shift struct{ decoded, original int }

func decode(text string) decoded {
	d := decoded{text: text}
	if !strings.Contains(text, `\u`) {
		return d
	}
	out := make([]byte, 0, len(text))
	for i := 0; i < len(text); {
		r, size := unicodeEscape(text[i:])
		switch {
		case size > 0:
			out = utf8.AppendRune(out, r)
			i += size
			d.shifts = append(d.shifts, shift{len(out), i})
		case strings.HasPrefix(text[i:], `\\`): // the second backslash starts no escape
			out = append(out, `\\`...)
			i += 2
		default:
			out = append(out, text[i])
			i++
		}
	}
	d.text = string(out)
	return d
}

// original converts an offset in the decoded text.
func (d *decoded) original(offset int) int {
	n := sort.Search(len(d.shifts), func(i int) bool { return d.shifts[i].decoded > offset })
	if n == 0 {
		return offset
	}
	return offset + d.shifts[n-1].original - d.shifts[n-1].decoded
}

const escapeSize = len(`\u0000`)

// unicodeEscape reads the escape or the surrogate pair that starts text. The size is 0 if there is none.
func unicodeEscape(text string) (r rune, size int) {
	r, ok := codeUnit(text)
	if !ok {
		return 0, 0
	}
	low, _ := codeUnit(text[escapeSize:])
	if pair := utf16.DecodeRune(r, low); pair != utf8.RuneError {
		return pair, 2 * escapeSize
	}
	return r, escapeSize
}

func codeUnit(text string) (rune, bool) {
	if len(text) < escapeSize || !strings.HasPrefix(text, `\u`) {
		return 0, false
	}
	n, err := strconv.ParseUint(text[2:escapeSize], 16, 16)
	return rune(n), err == nil
}

// brokenEscape returns the offset of the first \u that lacks its four digits, or -1.
func brokenEscape(text string) int {
	for i := 0; i < len(text)-1; i++ {
		if text[i] != '\\' {
			continue
		}
		if _, ok := codeUnit(text[i:]); !ok && text[i+1] == 'u' {
			return i
		}
		i++
	}
	return -1
}

// unescape gives the value of a string's text. Like Neo4j, it keeps a backslash that starts no escape.
func unescape(text string, interpolated bool) string {
	switch {
	case !strings.Contains(text, `\`):
		return text
	case interpolated:
		return interpolatedEscapes.Replace(text)
	}
	return stringEscapes.Replace(text)
}

var (
	escapes             = []string{`\\`, `\`, `\'`, `'`, `\"`, `"`, `\n`, "\n", `\r`, "\r", `\t`, "\t", `\b`, "\b", `\f`, "\f"}
	stringEscapes       = strings.NewReplacer(escapes...)
	interpolatedEscapes = strings.NewReplacer(append([]string{`\{`, "{", `\}`, "}"}, escapes...)...)
)
