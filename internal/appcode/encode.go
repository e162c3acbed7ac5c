package appcode

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode"
)

// literal returns the source of a piece with its changes.
func (w writer) literal(p piece, changes []Edit, layout layout) string {
	l := p.literal
	opening := w.text[l.start:l.body.start]
	grows := slices.ContainsFunc(changes, func(e Edit) bool { return strings.Contains(e.Text, "\n") })
	if layout == requoted && w.alone && len(w.value.pieces) == 1 {
		if source, ok := w.requoted(p, edited(w.value.text, span{p.from, p.to}, changes), grows); ok {
			return source
		}
	}
	splits := !l.multiline && layout != inline
	joint := `\n` + l.quote + w.joint(p) + opening
	var b strings.Builder
	at := l.body.start
	for _, e := range changes {
		start := p.places[e.Start-p.from]
		lineBreak := `\n`
		if l.multiline {
			lineBreak = w.newline + p.prefix + w.padding(p, start)
		} else if splits {
			lineBreak = joint
		}
		b.WriteString(w.text[at:start])
		b.WriteString(w.encoded(e.Text, p, l.quoting, lineBreak))
		at = p.places[e.End-p.from]
	}
	source := opening + b.String() + w.text[at:l.end]
	if splits && strings.HasSuffix(source, joint+l.quote) {
		source = strings.TrimSuffix(source, joint+l.quote) + `\n` + l.quote
	}
	if w.language == golang && l.multiline {
		source = tidyBackticks(source)
	}
	if splits && grows && p.bound && w.language != python && w.alone {
		return "(" + source + ")"
	}
	return source
}

// requoted writes a text of several lines in the quoting that a language has for that. In Go, backticks decide.
func (w writer) requoted(p piece, text string, grows bool) (string, bool) {
	l := p.literal
	q, prefix := l.quoting, w.text[l.start:l.body.start-len(l.quote)]
	switch hasBacktick := strings.Contains(text, "`"); {
	case w.language == golang && l.multiline && hasBacktick && !strings.Contains(text, "\n"):
		return `"` + w.encoded(text, p, quoting{quote: `"`, escapes: true}, "") + `"`, true
	case l.multiline || !grows || strings.Contains(strings.TrimSpace(w.value.text), "\n"): // indenting its lines could rename a column
		return "", false
	case w.language == golang && !hasBacktick:
		q = goRaw
	case w.language == javaScript:
		q = template
	case w.language == python:
		q.quote, q.multiline = tripleQuote, true
	case w.language == cSharp && l.escapes:
		q.escapes, q.doubles, q.multiline, prefix = false, true, true, prefix+"@"
	default:
		return "", false
	}
	outer := w.newline + indentAt(w.text, l.start)
	inner := outer
	if !w.tokens[w.chain.first].first || w.language != python {
		inner += w.step(l.start)
	}
	return prefix + q.quote + inner + w.encoded(strings.TrimSpace(text), p, q, inner) + outer + q.quote, true
}

// step is one level of indentation.
func (w writer) step(at int) string {
	switch {
	case w.language == golang || strings.HasPrefix(indentAt(w.text, at), "\t"):
		return "\t"
	case w.language == javaScript:
		return "  "
	}
	return "    "
}

// padding indents the lines that are added to the first line of a literal, which has no indentation in the value.
func (w writer) padding(p piece, at int) string {
	l := p.literal
	second := lineEnd(w.text, l.body.start)
	switch {
	case l.block || p.prefix != "" || strings.TrimSpace(w.text[l.body.start:min(second, l.body.end)]) == "" || at > second:
		return ""
	case second < l.body.end:
		return indentAt(w.text, second+run(w.text[second:], lineEnds))
	}
	return indentAt(w.text, l.start) + w.step(l.start)
}

// joint is what stands between the literals of two lines: what the chain has already, or else the language's custom.
func (w writer) joint(p piece) string {
	for i, next := range w.chain.parts[1:] {
		between := w.text[w.chain.parts[i].end:next.start]
		if strings.ContainsAny(between, lineEnds) && strings.Trim(between, blanks+lineEnds+`+\`) == "" && (!p.bound || w.language != python || !strings.Contains(between, "+")) {
			return between
		}
	}
	first := w.tokens[w.chain.first]
	line := w.newline + indentAt(w.text, p.start)
	if !first.first || w.language != python && (w.language != golang || w.isStatementArgument()) {
		line += w.step(p.start)
	}
	switch {
	case w.language == python && first.inside:
		return line
	case w.language == python:
		return ` \` + line
	case w.language == java || w.language == cSharp:
		return line + "+ "
	}
	return " +" + line
}

// encoded returns a text as it is written between quotes. What they cannot hold is written as it is, and so does not read back.
func (w writer) encoded(text string, p piece, q quoting, lineBreak string) string {
	var b strings.Builder
	for i, r := range text {
		s := string(r)
		rest := text[i+len(s):]
		if !p.guessed && (p.format == '%' && r == '%' || p.format == '{' && (r == '{' || r == '}')) {
			s += s
		}
		switch {
		case isMark(r):
			s = w.value.holes[r-firstMark].source
		case r == '\n':
			s = lineBreak
		case r == '`' && q == goRaw:
			s = backtick
		case q.holes == braces && (r == '{' || r == '}'), q.doubles && r == '"':
			s += s
		case q.holes == rawBraces && q.marks > 1 && (r == '{' || r == '}') && strings.HasPrefix(rest, s):
			s += " "
		case r == '$' && q.holes == dollars && q.marks == 1 && (rest == "" || nameLength(rest) > 0 || run(rest, "{`") > 0):
			s = map[bool]string{false: "${'$'}", true: `\$`}[q.escapes]
		case !q.escapes:
		case r == '\\', r == '$' && q.holes == dollarBrace && strings.HasPrefix(rest, "{"),
			s == q.quote[:1] && (len(q.quote) == 1 || rest == "" || strings.HasPrefix(rest, s)):
			s = `\` + s
		case r == '\r':
			s = `\r`
		case r != '\t' && unicode.IsControl(r) || r == '\u2028' || r == '\u2029':
			s = fmt.Sprintf(`\u%04x`, r)
		}
		b.WriteString(s)
	}
	return b.String()
}

// backtick is how one gets into a raw string of Go.
const backtick = "` + \"`\" + `"

var quotedName = regexp.MustCompile(regexp.QuoteMeta(backtick) + "([^`\"\\\\\r\n]*)" + regexp.QuoteMeta(backtick))

// tidyBackticks puts a name with both its backticks into one string, and leaves no empty one at the end.
func tidyBackticks(source string) string {
	return strings.TrimSuffix(quotedName.ReplaceAllString(source, "` + \"`${1}`\" + `"), " + ``")
}
