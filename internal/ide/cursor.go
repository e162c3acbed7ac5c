package ide

import (
	"regexp"
	"slices"
	"sort"
	"strings"
	"unicode"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/codes"
)

// marker is a name that stands in for the one being typed. The parser is given
// the statement up to the cursor and then the marker, and the place that it
// gets in the tree says what can be written there.
const marker = "gofdCursorMarker"

type place int

const (
	inName place = iota
	atStart
	inDeclaration
	betweenClauses
)

// A cursor is where a word is being typed.
type cursor struct {
	word  gofd.Span // what a completion replaces
	typed string    // its text, without a backtick
	place place
	name  name // the marker; its spans count from base. In a declaration it has only within

	base int
	head string // the text from base to the word
}

// cursorAt returns nil where nothing can be completed.
func (s *Schema) cursorAt(offset int) *cursor {
	if c, ok := s.commentAt(offset); ok && c.Start < offset && (offset < c.End || !strings.HasPrefix(s.Slice(c), "/*")) {
		return nil
	}
	c := &cursor{word: s.wordBefore(offset)}
	c.typed = strings.TrimPrefix(s.Source[c.word.Start:offset], "`")

	// Whether a new line starts a statement depends on the one before it.
	c.base = s.lines[s.Line(offset)]
	if start := s.startBefore(c.word.Start); start >= 0 {
		if c.base = s.lines[s.Line(start)]; strings.Trim(s.Source[c.base:start], " \t\uFEFF") != "" {
			c.base = start
		}
	} else if comment, ok := s.commentAt(c.base); ok {
		c.base = comment.Start
	}
	c.head = s.Source[c.base:c.word.Start]
	file := gofd.Parse(c.head + marker)
	if n := len(file.Declarations); n > 0 && file.Declarations[n-1].Span.End > len(c.head) {
		c.place, c.name.within = inDeclaration, file.Declarations[n-1]
		return c
	}
	if len(file.Statements) == 0 {
		return nil
	}
	stmt := file.Statements[len(file.Statements)-1]
	c.name.statement = stmt
	if stmt.Span.Start == len(c.head) {
		c.place = atStart
		if strings.TrimSpace(s.Source[offset:s.LineSpan(s.Line(offset)).End]) != "" {
			return nil // the name of a statement that is already there
		}
		return c
	}
	for n := range namesOf(stmt) {
		if n.Span.Start == len(c.head) {
			c.name = n
			return c
		}
	}
	if stmt.Span.End > len(c.head) && strings.TrimRight(c.head, " \t") != c.head {
		c.place = betweenClauses
		return c
	}
	return nil
}

// startBefore returns where the last statement or declaration before offset starts, or -1.
func (s *Schema) startBefore(offset int) int {
	start, statements, declarations := -1, s.File().Statements, s.File().Declarations
	if i := sort.Search(len(statements), func(i int) bool { return statements[i].Span.Start >= offset }); i > 0 {
		start = statements[i-1].Span.Start
	}
	if i := sort.Search(len(declarations), func(i int) bool { return declarations[i].Span.Start >= offset }); i > 0 {
		start = max(start, declarations[i-1].Span.Start)
	}
	return start
}

// takes reports whether the statement can go on with some words and then a name.
func (c *cursor) takes(words string) bool {
	head := c.head + words + " "
	names := slices.Collect(namesOf(gofd.Parse(head + marker).Statements...))
	return slices.ContainsFunc(names, func(n name) bool { return n.Span.Start == len(head) })
}

// quoted matches a closed name, string or comment, in which a backtick opens nothing.
var quoted = regexp.MustCompile("`[^`]*`|" + `'(\\.|[^'\\])*'|"(\\.|[^"\\])*"|/\*.*?\*/`)

// wordBefore returns the start of a name that ends at offset. An editor closes
// a backtick as it is typed, so one right after the cursor belongs to it.
func (s *Schema) wordBefore(offset int) gofd.Span {
	from := s.lines[s.Line(offset)]
	line := s.Source[from:offset]
	if strings.Contains(line, "`") && strings.Contains(quoted.ReplaceAllString(line, ""), "`") {
		word := gofd.Span{Start: from + strings.LastIndex(line, "`"), End: offset}
		if strings.HasPrefix(s.Source[offset:], "`") {
			word.End++
		}
		return word
	}
	before := strings.TrimRightFunc(line, func(r rune) bool { return unicode.In(r, unicode.L, unicode.N, unicode.M, unicode.Pc) })
	return gofd.Span{Start: from + len(before), End: offset}
}

// keyAddition returns the edit that lists the marker among the keys of the
// variable before it. It is the parser's own fix for an undeclared key.
func (c *cursor) keyAddition() (gofd.Edit, bool) {
	stmt := c.name.statement
	end := stmt.Paths[len(stmt.Paths)-1].Span.End
	from := strings.LastIndexAny(c.head[:stmt.Span.Start], "\r\n") + 1 // keeps the indentation
	for _, d := range gofd.Parse(c.head[from:end] + " :: => " + gofd.QuoteName(c.name.variable()) + "." + marker).Diagnostics {
		if d.Code == codes.UndeclaredKey {
			edit := d.Fixes[len(d.Fixes)-1].Edits[0]
			edit.Span = point(c.base + from + edit.Span.Start)
			return edit, true
		}
	}
	return gofd.Edit{}, false
}
