// Package view turns the results of package normalize into documents, for the
// command line and the language server alike.
package view

import (
	"strconv"
	"strings"

	"github.com/gofd-lang/gofd/graph"
	"github.com/gofd-lang/gofd/internal/present"
	"github.com/gofd-lang/gofd/normalize"
)

// Options says what a document is about and how much it tells.
type Options struct {
	Target  string // the graph's name: a path, or an address without credentials
	Details bool   // add the resulting schema and the Cypher
	Whole   bool   // shorten no statement to fit a table
}

// graph names the target within a sentence.
func (o Options) graph() present.Text {
	if o.Target == "" {
		return present.Plain("the graph")
	}
	return present.Code(o.Target)
}

// sizes compares the graph before and after. With no after, it gives one column.
func sizes(before graph.Size, after *graph.Size) present.Table {
	counts := func(s graph.Size) [4]int64 { return [4]int64{s.Nodes, s.Edges, s.NodeProperties, s.EdgeProperties} }
	table := present.Table{Columns: []present.Column{{}, {Title: "Now", Number: true}}}
	if after != nil {
		table.Columns = []present.Column{{}, {Title: "Before", Number: true}, {Title: "After", Number: true}, {Title: "Change", Number: true}}
	}
	for i, name := range []string{"Nodes", "Edges", "Node properties", "Edge properties"} {
		old := counts(before)[i]
		row := []present.Text{present.Plain(name), number(old)}
		if after != nil {
			now := counts(*after)[i]
			row = append(row, number(now), present.Plain(change(now-old)))
		}
		table.Rows = append(table.Rows, row)
	}
	return table
}

func number(n int64) present.Text { return present.Plain(present.Number(n)) }

func change(n int64) string {
	if n > 0 {
		return "+" + present.Number(n)
	}
	return present.Number(n)
}

// Size says how large a graph is: "1,035 nodes and 3,139 edges".
func Size(s graph.Size) string {
	return present.Count(s.Nodes, "node") + " and " + present.Count(s.Edges, "edge")
}

// Change says how a graph's size changes, on one line.
func Change(before, after graph.Size) string {
	arrow := func(a, b int64, noun string) string { return present.Number(a) + " → " + present.Count(b, noun) }
	return strings.Join([]string{
		arrow(before.Nodes, after.Nodes, "node"),
		arrow(before.Edges, after.Edges, "edge"),
		arrow(before.NodeProperties+before.EdgeProperties, after.NodeProperties+after.EdgeProperties, "property"),
	}, ", ")
}

func plain(items []string) []present.Text {
	texts := make([]present.Text, len(items))
	for i, item := range items {
		texts[i] = present.Plain(item)
	}
	return texts
}

// problems adds a section that lists them, unless there are none.
func problems(doc *present.Document, title string, all []normalize.Problem) {
	if len(all) == 0 {
		return
	}
	var list present.List
	for _, p := range all {
		var item present.Document
		if p.Line > 0 {
			item.Paragraph("%s %s", present.Strong("Line "+strconv.Itoa(p.Line)+":"), p.Message)
		} else {
			item.Paragraph("%s", p.Message)
		}
		examples(&item, p.Examples)
		if p.Help != "" {
			item.Paragraph("%s", p.Help)
		}
		list.Items = append(list.Items, item)
	}
	doc.Heading(2, "%s", title)
	doc.Add(list)
}

// examples adds users' objects and values, one to a line.
func examples(doc *present.Document, all []string) {
	if len(all) == 0 {
		return
	}
	visible := make([]string, len(all))
	for i, example := range all {
		visible[i] = present.Visible(example)
	}
	doc.Code("text", strings.Join(visible, "\n"))
}

func pauses(doc *present.Document, writes []string) {
	if len(writes) > 0 {
		doc.Heading(2, "Writes that must pause")
		doc.Paragraph("If an application uses this database, pause these writes until gofd has finished. Others can go on.")
		doc.Bullets(plain(writes)...)
	}
}

func cypher(doc *present.Document, statements []string) {
	if len(statements) == 0 {
		return
	}
	doc.Heading(2, "The Cypher that will run")
	doc.Code("cypher", strings.Join(statements, ";\n\n")+";")
}
