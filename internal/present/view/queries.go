package view

import (
	"strings"

	"github.com/gofd-lang/gofd/gofd"
	spelling "github.com/gofd-lang/gofd/internal/cypher"
	"github.com/gofd-lang/gofd/internal/present"
	"github.com/gofd-lang/gofd/internal/schematext"
	"github.com/gofd-lang/gofd/normalize/migration"
)

// An Impact is what a migration means for the queries in a workspace.
type Impact struct {
	Total              int
	Rewritable, Review []AffectedQuery
	Unreadable         []string // why each of some files was not looked at
}

// An AffectedQuery is one that would answer differently.
type AffectedQuery struct {
	Place, URL string // the URL must be safe in Markdown
	Text       string
	Why        string // it needs a review
}

// Queries counts them: "1 query", "14 queries".
func Queries(n int) string {
	if n == 1 {
		return "1 query"
	}
	return present.Number(n) + " queries"
}

func agreeing(n int, one, several string) string {
	if n == 1 {
		return one
	}
	return several
}

// Summary is the impact in a sentence.
func (i Impact) Summary() string {
	affected := len(i.Rewritable) + len(i.Review)
	s := present.Number(affected) + " of " + Queries(i.Total) + " in this workspace " + agreeing(affected, "is", "are") + " affected"
	var parts []string
	if n := len(i.Rewritable); n > 0 {
		parts = append(parts, present.Number(n)+" can be rewritten")
	}
	if n := len(i.Review); n > 0 {
		parts = append(parts, present.Number(n)+agreeing(n, " needs you", " need you"))
	}
	if affected > 0 {
		s += ": " + strings.Join(parts, ", ")
	}
	if n := len(i.Unreadable); n > 0 {
		s += ". " + present.Count(n, "file") + " could not be read"
	}
	return s + "."
}

// Section is the part of a plan or a report that lists the queries.
func (i Impact) Section() (doc present.Document) {
	doc.Heading(2, "Queries in this workspace")
	doc.Paragraph("%s", i.Summary())
	list := func(title string, queries []AffectedQuery) {
		var items []present.Text
		for _, q := range queries {
			item := present.Format("%s %s", present.Link(q.Place, q.URL), present.Code(opening(q.Text)))
			if q.Why != "" {
				item = present.Format("%s: %s", item, q.Why)
			}
			items = append(items, item)
		}
		if len(items) > 0 {
			doc.Heading(3, "%s", title)
			doc.Bullets(items...)
		}
	}
	list("Need you", i.Review)
	list("Can be rewritten", i.Rewritable)
	if len(i.Unreadable) > 0 {
		doc.Heading(3, "Not read")
		var items []present.Text
		for _, why := range i.Unreadable {
			items = append(items, present.Plain(why))
		}
		doc.Bullets(items...)
	}
	return doc
}

// opening is enough of a query to know it by. It ends before the first string, which may be a password.
func opening(query string) string {
	const most = 60
	whole := []rune(strings.Join(strings.Fields(query), " "))
	for i, r := range whole {
		if i == most || r == '\'' || r == '"' {
			return string(whole[:i]) + "…"
		}
	}
	return string(whole)
}

// CopyOf returns the object that has a value after a move.
func CopyOf(step migration.Step, move migration.Move) gofd.Object {
	object, links := move.FirstLink()
	if len(links) == 0 {
		return step.Scope.Objects[object]
	}
	return gofd.Object{Labels: []string{links[len(links)-1].Label}}
}

// Moved says where a migration, which is in a file, takes a property.
func Moved(m *migration.Migration, step migration.Step, move migration.Move, file string) (doc present.Document) {
	holder, verb := step.Scope.Objects[move.From.Object], "has moved to"
	if move.Each != nil {
		verb = "has been taken apart, and each item is"
	}
	doc.Paragraph("%s of %ss %s %s of %ss, by %s.", present.Code(move.From.Key), schematext.Noun(holder),
		verb, present.Code(move.To), schematext.Noun(CopyOf(step, move)), present.Code(file))
	object, links := move.FirstLink()
	if len(links) == 0 {
		return doc
	}
	start := step.Scope.Objects[object]
	if reified := m.ReificationsOf(start); start.Edge && len(reified) == 1 {
		start.Labels = []string{reified[0].Label}
	}
	path := "("
	for _, label := range start.Labels {
		path += ":" + spelling.Name(label)
	}
	for _, link := range links {
		left, right := "-", "->"
		if link.Reverse {
			left, right = "<-", "-"
		}
		path += ")" + left + "[:" + spelling.Name(link.Link) + "]" + right + "(:" + spelling.Name(link.Label)
	}
	doc.Code("cypher", path+")")
	return doc
}
