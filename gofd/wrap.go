package gofd

import (
	"slices"
	"strings"
	"unicode/utf8"
)

const (
	lineWidth       = 100
	clauseIndent    = 2
	pathIndent      = 4
	referenceIndent = clauseIndent + len("=> ")
)

// A piece is a part of a statement that is never broken.
type piece struct {
	text      string
	offset    int // where it starts in the file
	spaced    bool
	joint     joint // with the piece before
	indent    int   // if it starts a line
	mustBreak bool  // because of a comment
}

// A joint says how readily a line breaks. Of two, the greater breaks first.
type joint int

const (
	fixed joint = iota
	beforeKey
	beforeEdge
	betweenItems
	betweenClauses
)

func (p piece) width() int {
	if isLineComment(p.text) {
		return 0 // code is not wrapped to make room for one
	}
	width := utf8.RuneCountInString(p.text)
	if p.spaced {
		width++
	}
	return width
}

// wrap puts a statement on one line if it fits. Otherwise each clause starts a
// line, and is filled into as many as it needs.
func wrap(pieces []piece) string {
	pieces[0].spaced = false
	total := 0
	for _, p := range pieces {
		total += p.width()
	}
	broken := total > lineWidth || slices.ContainsFunc(pieces, func(p piece) bool { return p.mustBreak })

	var b strings.Builder
	column := 0
	for i, p := range pieces {
		if broken && i > 0 && (p.mustBreak || p.joint == betweenClauses || p.joint != fixed && !fits(pieces[i:], lineWidth-column)) {
			b.WriteString("\n" + strings.Repeat(" ", p.indent))
			column, p.spaced = p.indent, false
		}
		if p.spaced {
			b.WriteByte(' ')
		}
		b.WriteString(p.text)
		column += p.width()
	}
	return b.String()
}

// fits reports whether there is room for the pieces up to the next joint that breaks as readily as the first's.
func fits(pieces []piece, room int) bool {
	for i, p := range pieces {
		if i > 0 && (p.mustBreak || p.joint >= pieces[0].joint) {
			break
		}
		if room -= p.width(); room < 0 {
			return false
		}
	}
	return true
}
