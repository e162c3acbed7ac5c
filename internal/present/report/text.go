package report

import (
	"bufio"
	"fmt"
	"io"
	"strconv"
	"strings"

	"github.com/gofd-lang/gofd/docs/findings"
	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/present"
)

// A style is the parameters of a terminal's colour sequence.
type style string

const (
	bold  style = "1"
	frame style = "34"
)

var severityStyles = map[gofd.Severity]style{gofd.Error: "1;31", gofd.Warning: "1;33", gofd.Info: "1;36"}

type textWriter struct {
	*bufio.Writer

	color  bool
	linked map[string]bool // codes whose page has been named
	gutter int             // the width of the current finding's line numbers
}

// Text writes each finding with the source that it is about underlined.
// Whatever in the files could steer a terminal is spelled out.
func Text(w io.Writer, files []File, color bool) error {
	out := textWriter{Writer: bufio.NewWriter(w), color: color, linked: map[string]bool{}}
	for _, f := range files {
		text := maskPasswords(f.Source.Text)
		for _, d := range f.Findings {
			out.finding(f, text, d)
		}
	}
	return out.Flush()
}

func (w *textWriter) paint(s style, text string) string {
	if !w.color {
		return text
	}
	return "\x1b[" + string(s) + "m" + text + "\x1b[0m"
}

func (w *textWriter) finding(f File, text string, d gofd.Diagnostic) {
	if len(w.linked) > 0 {
		fmt.Fprintln(w)
	}
	at, severity := f.region(d.Span), severityStyles[d.Severity]
	fmt.Fprintf(w, "%s:%d:%d: %s %s [%s]\n", present.Visible(f.Path), at.Line, at.Column,
		w.paint(severity, string(d.Severity)+":"), w.paint(bold, present.Visible(d.Message)), d.Code)

	last := at.EndLine
	for _, related := range d.Related {
		line, _ := f.Source.Position(related.Span.End)
		last = max(last, line)
	}
	w.gutter = len(strconv.Itoa(last)) + 1
	w.excerpt(excerpt(text, d.Span, at.Line), "^", severity, "")
	for _, related := range d.Related {
		line, _ := f.Source.Position(related.Span.Start)
		w.excerpt(excerpt(text, related.Span, line), "-", frame, " "+present.Visible(related.Message))
	}
	for _, note := range d.Notes {
		w.remark("", note)
	}
	if d.Help != "" {
		w.remark("help: ", d.Help)
	}
	for _, fix := range d.Fixes {
		if !fix.Guess && !strings.EqualFold(fix.Title, d.Help) {
			w.remark("fix: ", fix.Title)
		}
	}
	if !w.linked[d.Code] {
		w.linked[d.Code] = true
		w.remark("see: ", findings.URL(d.Code))
	}
}

func (w *textWriter) margin(number, rule string) string {
	return w.paint(frame, strings.Repeat(" ", max(0, w.gutter-len(number)))+number+" "+rule)
}

func (w *textWriter) excerpt(lines []sourceLine, mark string, s style, label string) {
	for i, line := range lines {
		if i > 0 && line.number > lines[i-1].number+1 {
			fmt.Fprintln(w, w.margin("", ":"))
		}
		fmt.Fprintln(w, strings.TrimRight(w.margin(strconv.Itoa(line.number), "|")+" "+line.text, " "))
		underline := strings.Repeat(mark, line.width)
		if i == len(lines)-1 {
			underline += label
		}
		if underline != "" {
			fmt.Fprintln(w, w.margin("", "|"), strings.Repeat(" ", line.start)+w.paint(s, underline))
		}
	}
}

func (w *textWriter) remark(kind, text string) {
	if kind != "" {
		kind = w.paint(bold, kind)
	}
	fmt.Fprintln(w, w.margin("", "="), kind+present.Visible(text))
}
