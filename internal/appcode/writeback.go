package appcode

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/gofd-lang/gofd/internal/cypher/parse"
)

// A writer puts a rewrite into the literals of a chain.
type writer struct {
	*source
	chain   chain
	value   *value
	newline string
	alone   bool // the string has no other statement
}

// A layout is a way to get new lines and quotes into a literal. The first that reads back is taken.
type layout int

const (
	requoted layout = iota // in the language's other quoting, if that suits the new text better
	split                  // a literal for each line
	inline                 // with \n
)

// surroundings has all that the edits depend on outside the chain's own text.
func (w writer) surroundings() string {
	t := w.tokens[w.chain.first]
	return fmt.Sprint(w.newline, indentAt(w.text, t.start), "|", t.first, t.inside, w.isAttribute(), w.isStatementArgument())
}

// isAttribute reports whether the string may be an attribute of JSX, which has no escapes.
func (w writer) isAttribute() bool {
	i := w.chain.first
	return w.language == javaScript && i > 2 && w.is(i-1, "=") && w.tokens[i-2].end+1 == w.chain.start && w.tokens[i].literal.quote != "`" &&
		!w.is(i-3, "const", "let", "var", ";", ".", ",")
}

// isStatementArgument reports whether the string starts its line as one of a list, where gofmt indents the lines that go on.
func (w writer) isStatementArgument() bool { return w.is(w.chain.first-1, ",", "(", "{") }

// write returns the edits that put a text in the place of a stretch of the value.
func (w writer) write(at span, text string) ([]Edit, bool) {
	old := w.value.text
	want := old[:at.start] + text + old[at.end:]
	changes, ok := w.shared(at, text)
	if !ok || w.fixedHoles(old) != w.fixedHoles(want) {
		return nil, false
	}
	for _, layout := range []layout{requoted, split, inline} {
		var edits []Edit
		for i, p := range w.value.pieces {
			if len(changes[i]) > 0 {
				edits = append(edits, trimmed(w.text, Edit{p.start, p.end, w.literal(p, changes[i], layout)}))
			}
		}
		if w.readsAs(edits, want) {
			return edits, true
		}
	}
	return nil, false
}

// fixedHoles lists those of a text that must each stay once, and in their order.
func (w writer) fixedHoles(text string) string {
	return strings.Map(func(r rune) rune {
		if isMark(r) && !w.value.holes[r-firstMark].repeatable {
			return r
		}
		return -1
	}, text)
}

// shared returns the changes to the value that fall to each piece.
func (w writer) shared(at span, text string) ([][]Edit, bool) {
	pieces := w.value.pieces
	changes := make([][]Edit, len(pieces))
	for _, e := range align(w.value.text[at.start:at.end], text) {
		e.Start, e.End = e.Start+at.start, e.End+at.start
		owner := slices.IndexFunc(pieces, func(p piece) bool {
			// What is added between two literals goes on the word before it, or else starts the next.
			return p.literal != nil && p.from <= e.Start && (e.Start < p.to || e.End == p.to && p.to > p.from && run(w.value.text[p.to-1:], blanks+lineEnds) == 0)
		})
		if owner < 0 {
			owner = slices.IndexFunc(pieces, func(p piece) bool { return p.literal != nil && p.to == e.End && e.Start == e.End })
		}
		if owner < 0 {
			return nil, false
		}
		for i := owner; i < len(pieces) && (i == owner || pieces[i].from < e.End); i++ {
			if pieces[i].literal == nil {
				return nil, false
			}
			changes[i] = append(changes[i], Edit{max(e.Start, pieces[i].from), min(e.End, pieces[i].to), e.Text})
			e.Text = ""
		}
	}
	return changes, true
}

// trimmed leaves out of an edit what it does not change.
func trimmed(text string, e Edit) Edit {
	for e.Start < e.End && e.Text != "" {
		r, n := utf8.DecodeRuneInString(e.Text)
		if r == '\r' || !strings.HasPrefix(text[e.Start:e.End], e.Text[:n]) {
			if !strings.HasPrefix(e.Text, "\r\n") || !strings.HasPrefix(text[e.Start:e.End], "\r\n") {
				break
			}
			n = 2
		}
		e.Start, e.Text = e.Start+n, e.Text[n:]
	}
	for e.Start < e.End && e.Text != "" {
		_, n := utf8.DecodeLastRuneInString(e.Text)
		if strings.HasSuffix(e.Text, "\r\n") {
			n = 2
		}
		if !strings.HasSuffix(text[e.Start:e.End], e.Text[len(e.Text)-n:]) {
			break
		}
		e.End, e.Text = e.End-n, e.Text[:len(e.Text)-n]
	}
	return e
}

// readsAs reports whether the chain, with some edits, is read as the Cypher that is meant.
func (w writer) readsAs(edits []Edit, want string) bool {
	if w.isAttribute() && slices.ContainsFunc(edits, func(e Edit) bool { return strings.ContainsAny(e.Text, "\\\r\n&") }) {
		return false
	}
	s := lex(w.language, "("+edited(w.text, w.chain.span, edits)+")")
	first := 1
	if s.is(first, "(") {
		first++
	}
	if s.fault != "" || !s.isLiteral(first) {
		return false
	}
	c := s.chain(first)
	end := c.next
	if first > 1 { // it is in parentheses, for the sake of a method
		c.usage, end = s.calls(c.next + 1)
	}
	c.add(w.chain.usage)
	got := s.decode(c)
	if end != len(s.tokens)-1 || got.faulty || slices.ContainsFunc(w.value.pieces, func(p piece) bool { return p.guessed && differIn(p.format, w.value.text, want) }) {
		return false
	}
	return slices.Equal(got.spelled(got.text), w.value.spelled(want))
}

// differIn reports whether two texts have different numbers of a character that a format string would have to double.
func differIn(format byte, a, b string) bool {
	return strings.Count(a, string(format)) != strings.Count(b, string(format))
}

// spelled returns the tokens of a text as they are written, with the source of each hole.
func (v *value) spelled(text string) (all []string) {
	for _, t := range parse.Tokens(text) {
		var b strings.Builder
		for _, r := range text[t.Start:t.End] {
			if isMark(r) {
				b.WriteString("\x00" + v.holes[r-firstMark].source + "\x00")
			} else {
				b.WriteRune(r)
			}
		}
		if t.Kind == parse.Comment {
			all = append(all, strings.Join(strings.Fields(b.String()), " "))
		} else {
			all = append(all, b.String())
		}
	}
	return all
}
