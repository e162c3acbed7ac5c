package explain

import (
	"regexp"
	"slices"
	"strings"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/graph"
	"github.com/gofd-lang/gofd/internal/present"
	"github.com/gofd-lang/gofd/reasoning"
)

// A Counterexample is a graph that satisfies a schema and breaks a dependency.
type Counterexample struct {
	Nodes []Object `json:"nodes"`
	Edges []Object `json:"edges"`
	// Matches agree on the determinant only. Each has an ID for each variable.
	Matches [2]map[string]string `json:"matches"`
	// Cypher creates the graph. It is empty if Cypher cannot spell one of its names.
	Cypher string `json:"cypher"`

	comparison present.Table
}

// An Object is a node or an edge.
type Object struct {
	ID         string         `json:"id"`
	Labels     []string       `json:"labels"` // of an edge: its type
	Source     string         `json:"source,omitempty"`
	Target     string         `json:"target,omitempty"`
	Properties map[string]any `json:"properties"`

	properties graph.Properties // in order
}

func object(id string, labels []string, properties graph.Properties) Object {
	o := Object{ID: id, Labels: append([]string{}, labels...), Properties: map[string]any{}, properties: properties}
	for _, p := range properties {
		o.Properties[p.Key] = p.Value
	}
	return o
}

func counterexample(phi gofd.Dependency, found *reasoning.Counterexample) *Counterexample {
	c := &Counterexample{
		Nodes: each(found.Graph.Nodes, func(n *graph.Node) Object { return object(n.ID, n.Labels, n.Properties) }),
		Edges: each(found.Graph.Edges, func(e *graph.Edge) Object {
			o := object(e.ID, []string{e.Type}, e.Properties)
			o.Source, o.Target = e.Source.ID, e.Target.ID
			return o
		}),
	}
	for side, match := range found.Matches {
		c.Matches[side] = map[string]string{}
		for i, id := range match {
			c.Matches[side][phi.Scope.RefString(gofd.Ref{Object: i})] = id
		}
	}
	c.Cypher, c.comparison = c.cypher(), c.compare(phi, found.Matches)
	return c
}

// compare lays the two matches side by side, a reference to a row.
func (c *Counterexample) compare(phi gofd.Dependency, matches [2][]string) present.Table {
	objects := slices.Concat(c.Nodes, c.Edges)
	table := present.Table{Columns: []present.Column{{Title: "Reference"}, {Title: "Match 1"}, {Title: "Match 2"}, {Title: "Role"}}}
	for i, ref := range slices.Concat(phi.Determinant, phi.Dependents) {
		values := each(matches[:], func(match []string) string {
			o := objects[slices.IndexFunc(objects, func(o Object) bool { return o.ID == match[ref.Object] })]
			if ref.Key == "" {
				return o.ID
			}
			return graph.Format(o.Properties[ref.Key]) + " (on " + o.ID + ")"
		})
		role := present.Plain("determinant, the same")
		if i >= len(phi.Determinant) {
			role = present.Plain("dependent, the same")
			if strings.Fields(values[0])[0] != strings.Fields(values[1])[0] {
				role = present.Bad("dependent, differs")
			}
		}
		table.Rows = append(table.Rows, []present.Text{present.Code(phi.Scope.RefString(ref)), present.Plain(values[0]), present.Plain(values[1]), role})
	}
	return table
}

var plainName = regexp.MustCompile(`^[A-Za-z_][A-Za-z0-9_]*$`)

func cypherName(name string) string {
	if plainName.MatchString(name) {
		return name
	}
	return "`" + strings.ReplaceAll(name, "`", "``") + "`"
}

func (o Object) values(quote func(string) string) string {
	return strings.Join(each(o.properties, func(p graph.Property) string { return quote(p.Key) + ": " + graph.Format(p.Value) }), ", ")
}

func (c *Counterexample) cypher() string {
	inside := func(o Object) string {
		text := strings.Join(append([]string{o.ID}, each(o.Labels, cypherName)...), ":")
		if len(o.properties) > 0 {
			text += " {" + o.values(cypherName) + "}"
		}
		return text
	}
	patterns := slices.Concat(
		each(c.Nodes, func(n Object) string { return "(" + inside(n) + ")" }),
		each(c.Edges, func(e Object) string { return "(" + e.Source + ")-[" + inside(e) + "]->(" + e.Target + ")" }),
	)
	text := "CREATE " + strings.Join(patterns, ",\n       ")
	// Neo4j decodes \u even between backticks, where it could end the name.
	if strings.Contains(text, `\u`) {
		return ""
	}
	return text
}

func (c *Counterexample) document() (doc present.Document) {
	table := present.Table{Columns: []present.Column{{Title: "Object"}, {Title: "Labels"}, {Title: "Properties"}}}
	for _, o := range slices.Concat(c.Nodes, c.Edges) {
		name := "node " + o.ID
		if o.Source != "" {
			name = "edge " + o.ID + ", " + o.Source + " -> " + o.Target
		}
		table.Rows = append(table.Rows, []present.Text{
			present.Plain(name), present.Code(strings.Join(each(o.Labels, gofd.QuoteName), "&")), present.Code(o.values(gofd.QuoteName)),
		})
	}
	doc.Add(table)
	doc.Paragraph("Two matches agree on the determinant, and not on the dependents:")
	doc.Add(c.comparison)
	if c.Cypher == "" {
		doc.Paragraph("It cannot be given as Cypher, which misreads a name with %s in it.", present.Code(`\u`))
		return doc
	}
	doc.Paragraph("To create it in an empty database:")
	doc.Code("cypher", c.Cypher+";")
	return doc
}
