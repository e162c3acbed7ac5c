package workspace

import (
	"path/filepath"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/appcode"
	"github.com/gofd-lang/gofd/internal/cypher/ast"
	"github.com/gofd-lang/gofd/internal/cypher/parse"
	"github.com/gofd-lang/gofd/internal/present"
	"github.com/gofd-lang/gofd/internal/present/view"
	"github.com/gofd-lang/gofd/normalize/migration"
)

// Hover says where the property at an offset of a file has gone. The document is empty if none has moved.
func (c *Chain) Hover(text string, queries []appcode.Query, offset int) (present.Document, gofd.Span) {
	i := slices.IndexFunc(queries, func(q appcode.Query) bool { return q.Start <= offset && offset < q.End })
	if i < 0 {
		return nil, gofd.Span{}
	}
	q := queries[i]
	for _, key := range c.movedKeys() {
		// Quoting shifts the places in a string, but not the order of a key's mentions.
		inFile, inCypher := mentions(text[q.Start:q.End], key), mentions(q.Text, key)
		n := slices.IndexFunc(inFile, func(at int) bool { return q.Start+at <= offset && offset < q.Start+at+len(key) })
		if n < 0 {
			continue
		}
		labels, isKey := []string(nil), true
		if tree, err := parse.Statement(q.Text); err == nil && len(inFile) == len(inCypher) {
			labels, isKey = ownerAt(tree, inCypher[n])
		}
		if doc := c.follow(key, labels); isKey && len(doc) > 0 {
			return doc, gofd.Span{Start: q.Start + inFile[n], End: q.Start + inFile[n] + len(key)}
		}
	}
	return nil, gofd.Span{}
}

func (c *Chain) movedKeys() (keys []string) {
	for _, f := range c.files {
		for _, step := range f.Migration.Steps {
			for _, move := range step.Moves {
				keys = append(keys, move.From.Key)
			}
		}
	}
	slices.Sort(keys)
	return slices.Compact(keys)
}

// mentions returns where a text has a key as a whole word.
func mentions(text, key string) (places []int) {
	inWord := func(r rune, _ int) bool { return r == '_' || unicode.IsLetter(r) || unicode.IsDigit(r) }
	for at := 0; key != ""; at += len(key) {
		i := strings.Index(text[at:], key)
		if i < 0 {
			break
		}
		if at += i; !inWord(utf8.DecodeLastRuneInString(text[:at])) && !inWord(utf8.DecodeRuneInString(text[at+len(key):])) {
			places = append(places, at)
		}
	}
	return places
}

// ownerAt reports whether a property's key is at an offset, and returns the labels that the query gives its owner.
func ownerAt(tree *ast.Statement, offset int) (labels []string, isKey bool) {
	byVariable, variable := map[string][]string{}, ""
	isAt := func(key *ast.Name) bool { return key != nil && key.Start <= offset && offset < key.End }
	pattern := func(f ast.Filler) {
		name := ""
		if f.Variable != nil {
			name = f.Variable.Text
			byVariable[name] = append(byVariable[name], labelNames(f.Labels)...)
		}
		if m, ok := f.Properties.(*ast.Map); ok && slices.ContainsFunc(m.Entries, func(e *ast.Entry) bool { return isAt(e.Key) }) {
			labels, variable, isKey = labelNames(f.Labels), name, true
		}
	}
	ast.Inspect(tree, func(n ast.Node) bool {
		switch n := n.(type) {
		case *ast.NodePattern:
			pattern(n.Filler)
		case *ast.EdgePattern:
			pattern(n.Filler)
		case *ast.Property:
			if isAt(n.Key) {
				isKey = true
				if v, ok := n.Subject.(*ast.Variable); ok {
					variable = v.Name
				}
			}
		case *ast.MapProjection:
			if slices.ContainsFunc(n.Entries, func(e *ast.Entry) bool { return e.Value == nil && isAt(e.Key) }) {
				variable, isKey = n.Subject.Name, true
			}
		}
		return true
	})
	return append(labels, byVariable[variable]...), isKey
}

func labelNames(l *ast.Labels) (names []string) {
	if l == nil || l.Op == ast.LabelNot {
		return nil
	}
	if l.Op == ast.LabelName {
		return []string{l.Name}
	}
	for _, operand := range l.Operands {
		names = append(names, labelNames(operand)...)
	}
	return names
}

// A property is a key on objects with one of some labels, or with any if there are none.
type property struct {
	key    string
	labels []string
}

func (p property) movesBy(step migration.Step, move migration.Move) bool {
	holder := step.Scope.Objects[move.From.Object].Labels
	return p.key == move.From.Key &&
		(len(p.labels) == 0 || len(holder) == 0 || slices.ContainsFunc(holder, func(label string) bool { return slices.Contains(p.labels, label) }))
}

// follow tells of each move of a property, and of those that later migrations make from there.
func (c *Chain) follow(key string, labels []string) (doc present.Document) {
	places := []property{{key, labels}}
	for _, f := range c.files {
		before := slices.Clone(places)
		for _, step := range f.Migration.Steps {
			for _, move := range step.Moves {
				if !slices.ContainsFunc(before, func(p property) bool { return p.movesBy(step, move) }) {
					continue
				}
				doc.Add(view.Moved(f.Migration, step, move, filepath.Base(f.Path))...)
				places = append(places, property{move.To, view.CopyOf(step, move).Labels})
			}
		}
	}
	return doc
}
