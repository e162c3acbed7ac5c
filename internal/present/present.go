// Package present describes a document once and renders it for a terminal or
// as Markdown, so that the command line and the editor say the same thing.
//
// Every string in a document is plain text. The renderers make it harmless:
// a name from a user's graph cannot move the cursor or become a link.
//
//	var doc present.Document
//	doc.Heading(1, "Plan")
//	doc.Paragraph("Moves %s to %s.", present.Code("o.city"), present.Count(89, "node"))
//	fmt.Print(present.Terminal{Color: true}.Render(doc))
package present

import (
	"fmt"
	"strconv"
	"strings"
)

// A Document is a sequence of blocks.
type Document []Block

// A Block is a [Heading], [Paragraph], [CodeBlock], [List] or [Table].
type Block interface{ block() }

// A Heading starts a section. Levels count from 1.
type Heading struct {
	Level int
	Text  Text
}

// A Paragraph is running text.
type Paragraph Text

// A CodeBlock is text whose lines are kept.
type CodeBlock struct {
	Language string // for highlighting, such as "gofd"
	Text     string
}

// A List has a document for each item.
type List struct {
	Numbered bool
	Items    []Document
}

// A Table has a cell for each column in every row.
type Table struct {
	Columns []Column
	Rows    [][]Text
}

// A Column of numbers is aligned to the right.
type Column struct {
	Title  string
	Number bool
}

func (Heading) block()   {}
func (Paragraph) block() {}
func (CodeBlock) block() {}
func (List) block()      {}
func (Table) block()     {}

// Add appends blocks.
func (d *Document) Add(blocks ...Block) { *d = append(*d, blocks...) }

// Heading appends a heading, formatted as by [Format].
func (d *Document) Heading(level int, format string, args ...any) {
	d.Add(Heading{level, Format(format, args...)})
}

// Paragraph appends a paragraph, formatted as by [Format].
func (d *Document) Paragraph(format string, args ...any) { d.Add(Paragraph(Format(format, args...))) }

// Code appends a code block.
func (d *Document) Code(language, text string) { d.Add(CodeBlock{language, text}) }

// Bullets appends a list of one-paragraph items, unless there are none.
func (d *Document) Bullets(items ...Text) {
	if len(items) == 0 {
		return
	}
	var list List
	for _, item := range items {
		list.Items = append(list.Items, Document{Paragraph(item)})
	}
	d.Add(list)
}

// Text is a run of spans.
type Text []Span

// A Span is text in one style.
type Span struct {
	Text  string
	Style Style
	URL   string // makes the span a link; never from a user
}

// A Style says what a span is, and leaves its look to the renderer.
type Style int

// The styles.
const (
	PlainStyle Style = iota
	CodeStyle
	StrongStyle
	GoodStyle
	WarningStyle
	BadStyle
	TermStyle
)

// Plain returns s without a style.
func Plain(s string) Text { return Text{{Text: s}} }

// Code returns s as inline code.
func Code(s string) Text { return Text{{Text: s, Style: CodeStyle}} }

// Strong returns s emphasized.
func Strong(s string) Text { return Text{{Text: s, Style: StrongStyle}} }

// Good returns s as good news.
func Good(s string) Text { return Text{{Text: s, Style: GoodStyle}} }

// Warning returns s as something to take care of.
func Warning(s string) Text { return Text{{Text: s, Style: WarningStyle}} }

// Bad returns s as bad news.
func Bad(s string) Text { return Text{{Text: s, Style: BadStyle}} }

// Link returns s as a link to one of our own pages.
func Link(s, url string) Text { return Text{{Text: s, URL: url}} }

// Term returns s as a link that a terminal leaves out, since an address after every term would bury the text.
func Term(s, url string) Text { return Text{{Text: s, Style: TermStyle, URL: url}} }

// Format replaces each %s in format, the only verb, with an argument. A [Text]
// keeps its styles, and anything else is printed as plain text.
func Format(format string, args ...any) Text {
	var text Text
	for _, arg := range args {
		before, after, _ := strings.Cut(format, "%s")
		format = after
		styled, ok := arg.(Text)
		if !ok {
			styled = Plain(fmt.Sprint(arg))
		}
		text = append(append(text, Span{Text: before}), styled...)
	}
	return append(text, Span{Text: format})
}

// Join puts sep between the items.
func Join(items []Text, sep string) Text {
	var text Text
	for i, item := range items {
		if i > 0 {
			text = append(text, Span{Text: sep})
		}
		text = append(text, item...)
	}
	return text
}

// String returns the text on one line, without styles or control characters.
func (t Text) String() string {
	var b strings.Builder
	for _, span := range t {
		b.WriteString(Visible(span.Text))
	}
	return b.String()
}

// merged drops empty spans and joins neighbours of one style, so that a
// renderer sees what ends up side by side.
func (t Text) merged() Text {
	var out Text
	for _, span := range t {
		last := len(out) - 1
		switch {
		case span.Text == "":
		case last >= 0 && out[last].Style == span.Style && out[last].URL == span.URL:
			out[last].Text += span.Text
		default:
			out = append(out, span)
		}
	}
	return out
}

// Number returns n with its thousands separated: 1,035.
func Number[N int | int64](n N) string {
	s := strconv.FormatInt(int64(n), 10)
	for i := len(s) - 3; i > 0 && s[i-1] != '-'; i -= 3 {
		s = s[:i] + "," + s[i:]
	}
	return s
}

// Count returns n and the noun, in the plural unless n is 1: "1,035 nodes".
func Count[N int | int64](n N, noun string) string {
	switch {
	case n == 1:
	case strings.HasSuffix(noun, "ty"), strings.HasSuffix(noun, "cy"), strings.HasSuffix(noun, "py"), strings.HasSuffix(noun, "ry"):
		noun = noun[:len(noun)-1] + "ies"
	case strings.HasSuffix(noun, "ch"), strings.HasSuffix(noun, "x"), strings.HasSuffix(noun, "s"):
		noun += "es"
	default:
		noun += "s"
	}
	return Number(n) + " " + noun
}

// Lines names the lines of a file: "line 3" or "lines 3 and 7".
func Lines(numbers []int) string {
	words := make([]string, len(numbers))
	for i, n := range numbers {
		words[i] = strconv.Itoa(n)
	}
	if len(words) == 1 {
		return "line " + words[0]
	}
	if len(words) > MostListed {
		words = append(words[:MostListed-1], Number(len(numbers)-MostListed+1)+" more")
	}
	return "lines " + And(words)
}

// MostListed keeps a list readable in a file that was mined. JSON has it all.
const MostListed = 12

// And lists items as a sentence does: "a, b and c".
func And(items []string) string {
	if len(items) < 2 {
		return strings.Join(items, "")
	}
	return strings.Join(items[:len(items)-1], ", ") + " and " + items[len(items)-1]
}
