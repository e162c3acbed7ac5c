package appcode

import (
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/gofd-lang/gofd/internal/cypher/parse"
)

// A standIn is a value with something else in the place of its holes.
type standIn struct {
	text   string
	swaps  []swap
	prefix string // of the parameters' names
	loose  int    // the first hole of the value that may be more than a value, or -1
}

type swap struct {
	span        // in the value
	text string // that stands for it
}

func (s *standIn) build(value string) {
	edits := make([]Edit, len(s.swaps))
	for i, w := range s.swaps {
		edits[i] = Edit{w.start, w.end, w.text}
	}
	s.text = edited(value, span{0, len(value)}, edits)
}

// origin returns a place in the text as one in the value.
func (s *standIn) origin(at int) int {
	for _, w := range s.swaps {
		if at <= w.start {
			break
		}
		if at < w.start+len(w.text) {
			return w.start
		}
		at += w.end - w.start - len(w.text)
	}
	return at
}

// asWords lets a text with holes be told from prose.
func asWords(value string) *standIn {
	s := &standIn{}
	for at, r := range value {
		if isMark(r) {
			s.swaps = append(s.swaps, swap{span{at, at + utf8.RuneLen(r)}, holeWord})
		}
	}
	s.build(value)
	return s
}

// asParameters has one for each hole, or for the string that it is in. A verdict holds for every value of a parameter,
// and so for every filling of a hole that gives a value: one in quotes, one that is formatted as a number, and a SKIP or a LIMIT.
func asParameters(v *value) *standIn {
	s := &standIn{text: v.text, prefix: "hole", loose: -1}
	if len(v.holes) == 0 {
		return s
	}
	for strings.Contains(v.text, s.prefix) {
		s.prefix += "_"
	}
	tokens := parse.Tokens(v.text)
	for i, t := range tokens {
		source := v.text[t.Start:t.End]
		first := strings.IndexFunc(source, isMark)
		if first < 0 {
			continue
		}
		r, size := utf8.DecodeRuneInString(source[first:])
		apart := (t.Start == 0 || !strings.ContainsAny(v.text[t.Start-1:t.Start], ".$*") && !isWordByte(v.text[t.Start-1])) && wordLength(v.text[t.End:]) == 0
		isValue := t.Kind == parse.String && run(source, `'"`) > 0 && source[len(source)-1] == source[0] ||
			size == len(source) && (v.holes[r-firstMark].isValue || is(tokens, i-1, "SKIP", "LIMIT", "OFFSET") && !is(tokens, i-2, ".", ":"))
		if (!isValue || !apart && t.Kind != parse.String) && s.loose < 0 {
			s.loose = t.Start + first
		}
		s.swaps = append(s.swaps, swap{span{t.Start, t.End}, "$" + s.prefix + strconv.Itoa(len(s.swaps)+1)})
	}
	s.build(v.text)
	return s
}

// filled puts the holes back into a rewrite. It fails if one has got into a name, such as that of a column.
func (s *standIn) filled(v *value, text string) (string, bool) {
	if len(s.swaps) == 0 {
		return text, true
	}
	var edits []Edit
	for _, t := range parse.Tokens(text) {
		for _, w := range s.swaps {
			if text[t.Start:t.End] == w.text {
				edits = append(edits, Edit{t.Start, t.End, v.text[w.start:w.end]})
			}
		}
	}
	text = edited(text, span{0, len(text)}, edits)
	return text, !strings.Contains(text, "$"+s.prefix)
}
