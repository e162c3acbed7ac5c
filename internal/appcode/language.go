package appcode

import "strings"

// A language has the few rules of a programming language that bear on its strings.
type language struct {
	name    string
	comment string // starts one that ends with its line; a language with // has /* too
	// opens returns the quoting of the literal that starts a text, and the length of its prefix and quote, or 0.
	opens func(text string) (quoting, int)
	// formats has the characters that start a placeholder in its format strings.
	formats string
}

// A quoting is a way to write a literal.
type quoting struct {
	quote     string
	escapes   bool // a backslash starts one
	guards    bool // a backslash stays, but keeps the next character from ending the literal
	doubles   bool // a quote is written twice
	multiline bool
	block     bool // the indentation that its lines share is no part of it
	holes     holeStyle
	marks     int // how many braces or dollars open a hole
}

type holeStyle int

const (
	noHoles     holeStyle = iota
	braces                // {x}, and a brace is written twice
	rawBraces             // as many braces as marks
	dollarBrace           // ${x}
	dollars               // ${x} and $x
)

var (
	golang     = &language{"Go", "//", opensGo, "%"}
	python     = &language{"Python", "#", opensPython, "%{"}
	javaScript = &language{"JavaScript", "//", opensJavaScript, ""}
	java       = &language{"Java", "//", opensJava, "%"}
	kotlin     = &language{"Kotlin", "//", opensKotlin, "%"}
	cSharp     = &language{"C#", "//", opensCSharp, "{"}
	graphQL    = &language{"GraphQL", "#", opensJava, ""}
)

var languages = map[string]*language{
	".go": golang, ".py": python, ".java": java, ".kt": kotlin, ".kts": kotlin, ".cs": cSharp, ".graphql": graphQL,
	".js": javaScript, ".mjs": javaScript, ".cjs": javaScript, ".jsx": javaScript,
	".ts": javaScript, ".mts": javaScript, ".cts": javaScript, ".tsx": javaScript,
}

const tripleQuote = `"""`

var (
	goRaw    = quoting{quote: "`", multiline: true}
	template = quoting{quote: "`", escapes: true, multiline: true, holes: dollarBrace, marks: 1}
)

func opensPlain(text string) (quoting, int) {
	if text[0] == '"' || text[0] == '\'' {
		return quoting{quote: text[:1], escapes: true}, 1
	}
	return quoting{}, 0
}

func opensGo(text string) (quoting, int) {
	if text[0] == '`' {
		return goRaw, 1
	}
	return opensPlain(text)
}

func opensJavaScript(text string) (quoting, int) {
	const raw = "String.raw`"
	switch {
	case text[0] == '`':
		return template, 1
	case strings.HasPrefix(text, raw):
		return quoting{quote: "`", guards: true, multiline: true, holes: dollarBrace, marks: 1}, len(raw)
	}
	return opensPlain(text)
}

func opensJava(text string) (quoting, int) {
	if strings.HasPrefix(text, tripleQuote) {
		return quoting{quote: tripleQuote, escapes: true, multiline: true, block: true}, 3
	}
	return opensPlain(text)
}

func opensPython(text string) (quoting, int) {
	n := run(text, "rRfFbBuUtT")
	if n > 2 || n == len(text) || text[n] != '"' && text[n] != '\'' {
		return quoting{}, 0
	}
	raw := strings.ContainsAny(text[:n], "rR")
	q := quoting{quote: text[n : n+1], escapes: !raw, guards: raw}
	if run(text[n:], q.quote) >= 3 {
		q.quote, q.multiline = text[n:n+3], true
	}
	if strings.ContainsAny(text[:n], "fFtT") {
		q.holes, q.marks = braces, 1
	}
	return q, n + len(q.quote)
}

func opensKotlin(text string) (quoting, int) {
	n := run(text, "$")
	switch {
	case strings.HasPrefix(text[n:], tripleQuote):
		return quoting{quote: tripleQuote, multiline: true, holes: dollars, marks: max(n, 1)}, n + 3
	case strings.HasPrefix(text[n:], `"`):
		return quoting{quote: `"`, escapes: true, holes: dollars, marks: max(n, 1)}, n + 1
	}
	return opensPlain(text)
}

func opensCSharp(text string) (quoting, int) {
	n := run(text, "$@")
	quotes, verbatim := run(text[n:], `"`), strings.Contains(text[:n], "@")
	if quotes == 0 {
		return opensPlain(text)
	}
	q, style := quoting{quote: `"`, escapes: !verbatim, doubles: verbatim, multiline: verbatim, marks: strings.Count(text[:n], "$")}, braces
	if quotes >= 3 && !verbatim {
		rest := text[n+quotes:]
		q.quote, q.escapes, style = text[n:n+quotes], false, rawBraces
		q.multiline = run(rest[run(rest, blanks):], lineEnds) > 0
		q.block = q.multiline
	}
	if q.marks > 0 {
		q.holes = style
	}
	return q, n + len(q.quote)
}

const (
	blanks   = " \t"
	lineEnds = "\r\n"
)

// run counts the bytes at the start of a text that are among some.
func run(text, among string) (n int) {
	for n < len(text) && strings.IndexByte(among, text[n]) >= 0 {
		n++
	}
	return n
}

func isWordByte(c byte) bool {
	return c == '_' || c >= 0x80 || c >= '0' && c <= '9' || c|0x20 >= 'a' && c|0x20 <= 'z'
}

func wordLength(text string) (n int) {
	for n < len(text) && isWordByte(text[n]) {
		n++
	}
	return n
}

// nameLength is wordLength, or 0 for a number.
func nameLength(text string) int {
	if run(text, "0123456789") > 0 {
		return 0
	}
	return wordLength(text)
}

func lineStart(text string, at int) int { return strings.LastIndexAny(text[:at], lineEnds) + 1 }

func lineEnd(text string, at int) int {
	if i := strings.IndexAny(text[at:], lineEnds); i >= 0 {
		return at + i
	}
	return len(text)
}

func indentAt(text string, at int) string {
	line := text[lineStart(text, at):]
	return line[:run(line, blanks)]
}
