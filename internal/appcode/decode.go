package appcode

import (
	"regexp"
	"strconv"
	"strings"
	"unicode/utf16"
	"unicode/utf8"
)

// A value is a chain's string, with a mark for each hole.
type value struct {
	text   string
	pieces []piece
	holes  []hole
	faulty bool // gofd is not sure of an escape, or the language would refuse it
}

// A piece is the stretch of a value that one part gives.
type piece struct {
	part
	from, to int
	places   []int  // in the file, for each of its bytes and for its end
	prefix   string // is taken off each line
	guessed  bool   // that it is a format string
}

type hole struct {
	source     string
	isValue    bool // its format gives a number, or a string in quotes
	repeatable bool // it may stand twice, or elsewhere in its literal
}

// The marks of holes are from a plane of private use.
const firstMark, lastMark = 0xF0000, 0xFFFFD

func isMark(r rune) bool { return r >= firstMark && r <= lastMark }

func (v *value) mark(h hole) string {
	v.holes = append(v.holes, h)
	return string(rune(min(firstMark+len(v.holes)-1, lastMark)))
}

// place returns where a byte of the value is in the file.
func (v *value) place(at int) int {
	for _, p := range v.pieces {
		if at < p.to {
			return p.places[at-p.from]
		}
	}
	return v.placeOfEnd(at)
}

// placeOfEnd is place for the end of a stretch, which stays in the piece before it.
func (v *value) placeOfEnd(at int) int {
	for _, p := range v.pieces {
		if at <= p.to {
			return p.places[at-p.from]
		}
	}
	return v.pieces[len(v.pieces)-1].end
}

type decoded struct {
	text   []byte
	places []int
}

func (d *decoded) add(text string, at int) {
	d.text = append(d.text, text...)
	for range len(text) {
		d.places = append(d.places, at)
	}
}

func (s *source) decode(c chain) *value {
	v := &value{}
	var text []byte
	guess := s.guessFormat(c)
	for _, part := range c.parts {
		p, d := piece{part: part, from: len(text)}, decoded{}
		if p.literal == nil {
			d.add(v.mark(hole{source: s.text[p.start:p.end]}), p.start)
			d.places = append(d.places, p.end)
		} else {
			p.margin, p.format, p.guessed = p.margin || c.margin, max(p.format, c.format), c.unsure && p.format == 0
			if p.format == 0 && guess != 0 && p.literal.holes != braces {
				p.format, p.guessed = guess, true
			}
			d = v.formatted(s.unquoted(v, &p), p)
		}
		text = append(text, d.text...)
		p.to, p.places = len(text), d.places
		v.pieces = append(v.pieces, p)
	}
	v.text = string(text)
	return v
}

var (
	dollarSign = regexp.MustCompile(`^\$+\{\s*['"]\\?\$['"]\s*\}$`)
	plainHole  = regexp.MustCompile(`^\$*\{*\s*[\pL_][\pL\d_.]*\s*(:\w*)?\}*$`)
	// Spring Data sends an expression as a parameter, unless a function such as literal makes it a part of the query.
	springHole  = regexp.MustCompile(`^[:?]?#\{[^{}$"\r\n]*\}`)
	springValue = regexp.MustCompile(`^[:?]#\{[#\[]`)
	marginLine  = regexp.MustCompile(`^[ \t]*\|`)
)

func (s *source) unquoted(v *value, p *piece) (d decoded) {
	l := p.literal
	at, gaps := l.body.start, l.gaps
	if l.block {
		p.prefix = s.sharedIndent(l)
	}
	if p.margin {
		p.prefix = marginLine.FindString(s.text[at:l.body.end])
		at += len(p.prefix)
	}
	for at < l.body.end {
		rest := s.text[at:l.body.end]
		text, n := rest[:1], 1
		switch c := rest[0]; {
		case len(gaps) > 0 && at >= gaps[0].start:
			text, n, gaps = "$", gaps[0].end-at, gaps[1:]
			if source := rest[:n]; s.language != kotlin || !dollarSign.MatchString(source) {
				text = v.mark(hole{source, s.language == python && strings.HasSuffix(source, ":d}"), plainHole.MatchString(source)})
			}
		case strings.IndexByte(":?#", c) >= 0 && (s.language == java || s.language == kotlin) && springHole.MatchString(rest):
			source := springHole.FindString(rest)
			text, n = v.mark(hole{source: source, isValue: springValue.MatchString(source) && !strings.Contains(source, "#staticLabels")}), len(source)
		case c == '\\' && l.escapes:
			var known bool
			text, n, known = s.escape(rest)
			v.faulty = v.faulty || !known
		case c == '\r' || c == '\n':
			if text = "\n"; strings.HasPrefix(rest, "\r\n") {
				n++
			}
			if margin := marginLine.FindString(rest[n:]); p.margin && margin != "" {
				p.prefix = margin
				n += len(margin)
			} else if strings.HasPrefix(rest[n:], p.prefix) {
				n += len(p.prefix)
			}
		case l.doubles && c == '"', l.holes == braces && (c == '{' || c == '}'):
			n = min(2, run(rest, text))
			v.faulty = v.faulty || n < 2
		case l.holes == rawBraces && c == '}':
			v.faulty = v.faulty || run(rest, text) >= l.marks
		case c >= 0xF3:
			r, _ := utf8.DecodeRuneInString(rest)
			if isMark(r) {
				text, n, v.faulty = "\uFFFD", 4, true
			}
		}
		d.add(text, at)
		at += n
	}
	d.places = append(d.places, l.body.end)
	return d
}

// sharedIndent returns the indentation that a text block loses.
func (s *source) sharedIndent(l *literal) string {
	shared := indentAt(s.text, l.body.end)
	if s.language == cSharp {
		return shared
	}
	for line := range strings.Lines(s.text[lineEnd(s.text, l.body.start):l.body.end]) {
		if n := run(line, blanks); n < len(shared) && strings.TrimSpace(line) != "" {
			shared = line[:n]
		}
	}
	return shared
}

var numericEscape = regexp.MustCompile(`^\\(?:u\{([[:xdigit:]]{1,6})\}|u+([[:xdigit:]]{4})|U([[:xdigit:]]{8})|x([[:xdigit:]]{2})|([0-7]{1,3}))`)

// escape returns what the one at the start of a text stands for, and its length.
func (s *source) escape(text string) (meant string, length int, known bool) {
	if len(text) < 2 {
		return text, 1, false
	}
	c := text[1]
	if i := strings.IndexByte("ntrbfv\\'\"", c); i >= 0 {
		return "\n\t\r\b\f\v\\'\""[i : i+1], 2, true
	}
	if found := numericEscape.FindStringSubmatch(text); found != nil && (s.language != python || found[1] == "") {
		code, _ := strconv.ParseInt(strings.Join(found[1:], ""), map[bool]int{false: 8, true: 16}[found[5] == ""], 32)
		n, isByte := len(found[0]), found[4]+found[5] != ""
		if low := numericEscape.FindStringSubmatch(text[n:]); utf16.IsSurrogate(rune(code)) && low != nil {
			second, _ := strconv.ParseInt(low[2], 16, 32)
			code, n = int64(utf16.DecodeRune(rune(code), rune(second))), n+len(low[0])
		}
		// Go's are bytes, and C#'s have any number of digits.
		unsure := isByte && (s.language == golang && code >= utf8.RuneSelf || s.language == cSharp && run(text[n:], "0123456789abcdefABCDEF") > 0)
		if isMark(rune(code)) {
			code = utf8.RuneError
		}
		return string(rune(code)), n, !unsure && utf8.ValidRune(rune(code)) && code != utf8.RuneError
	}
	switch {
	case c == '\r' || c == '\n':
		return "", map[bool]int{false: 2, true: 3}[strings.HasPrefix(text[1:], "\r\n")], true
	case s.language == python:
		return `\`, 1, c != 'N' && c != 'a'
	case s.language == java && c == 's':
		return " ", 2, true
	}
	_, n := utf8.DecodeRuneInString(text[1:])
	return strings.TrimFunc(text[1:1+n], isMark), 1 + n, s.language == javaScript && n == 1 || c == '$'
}

var placeholders = map[byte]*regexp.Regexp{
	'%': regexp.MustCompile(`^%(?:\(\w+\)|\[\d+\]|\d+\$)?[-+#0]*\d*(?:\.\d+)?[a-zA-Z]`),
	'{': regexp.MustCompile(`^\{[\w.\[\]]*(?:![rsa])?(?:[:,][^{}]*)?\}`),
}

var likelyFormats = map[byte]*regexp.Regexp{
	'%': regexp.MustCompile(`[\s'":=(]%(?:\(\w+\)|\[\d+\]|\d+\$)?[sdvq]\b`),
	'{': regexp.MustCompile(`['"]\{\w*\}\\?['"]|(?i:LIMIT|SKIP) \{\w*\}|:\{\w*\}`),
}

// guessFormat knows a format string by its placeholders, where it is filled in out of sight.
func (s *source) guessFormat(c chain) byte {
	for _, format := range []byte(s.formats) {
		for _, p := range c.parts {
			if l := p.literal; l != nil && (format == '%' || l.holes == noHoles) && likelyFormats[format].MatchString(s.text[l.body.start:l.body.end]) {
				return format
			}
		}
	}
	return 0
}

// formatted makes holes of the placeholders of a format string.
func (v *value) formatted(in decoded, p piece) (out decoded) {
	if p.format == 0 {
		return in
	}
	text := string(in.text)
	for at := 0; at < len(text); {
		rest := text[at:]
		meant, n := rest[:1], 1
		if rest[0] == p.format || p.format == '{' && rest[0] == '}' {
			switch found := placeholders[p.format].FindString(rest); {
			case run(rest, meant) > 1 && !p.guessed:
				n = 2
			case found == "%n":
				meant, n = "\n", 2
			case found != "" && (!p.guessed || !strings.ContainsAny(found, ":, ")):
				named := strings.ContainsAny(found, "($") || p.format == '{' && wordLength(found[1:]) > 0
				isValue := p.format == '%' && strings.ContainsAny(found[len(found)-1:], "dfq") || strings.HasSuffix(found, ":d}")
				meant, n = v.mark(hole{found, isValue, named}), len(found)
			default:
				v.faulty = v.faulty || !p.guessed
			}
		}
		out.add(meant, in.places[at])
		at += n
	}
	out.places = append(out.places, in.places[len(text)])
	return out
}
