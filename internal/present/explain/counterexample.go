package explain

import (
	"slices"
	"strings"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/graph"
	"github.com/gofd-lang/gofd/internal/cypher"
	"github.com/gofd-lang/gofd/internal/present"
	"github.com/gofd-lang/gofd/internal/slice"
	"github.com/gofd-lang/gofd/reasoning"
)

// A Counterexample is a graph that satisfies a schema and breaks a dependency.
type Counterexample struct {
	Nodes []Object `json:"nodes"`
	Edges []Object `json:"edges"`
	// Matches are two that agree on the determinant only, or one that does not
	// meet the requirement. Each has an ID for each variable.
	Matches []map[string]string `json:"matches"`
	// Cypher creates the graph. It is empty if Cypher cannot spell one of its names or strings.
	Cypher string `json:"cypher"`
	// Caveats say which of the declared types the graph does not keep.
	Caveats []string `json:"caveats,omitempty"`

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
		switch p.Value.(type) {
		case bool, int64, float64, string:
			o.Properties[p.Key] = p.Value
		default: // JSON has no such type
			o.Properties[p.Key] = graph.Format(p.Value)
		}
	}
	return o
}

func counterexample(phi gofd.Dependency, found *reasoning.Counterexample) *Counterexample {
	c := &Counterexample{
		Nodes: slice.Map(found.Graph.Nodes, func(n *graph.Node) Object { return object(n.ID, n.Labels, n.Properties) }),
		Edges: slice.Map(found.Graph.Edges, func(e *graph.Edge) Object {
			o := object(e.ID, []string{e.Type}, e.Properties)
			o.Source, o.Target = e.Source.ID, e.Target.ID
			return o
		}),
	}
	matches := slices.DeleteFunc(slices.Clone(found.Matches[:]), func(match []string) bool { return match == nil })
	for _, match := range matches {
		ids := map[string]string{}
		for i, id := range match {
			ids[phi.Scope.RefString(gofd.Ref{Object: i})] = id
		}
		c.Matches = append(c.Matches, ids)
	}
	if c.Cypher = c.cypher(); len(phi.Require) > 0 {
		c.comparison = c.evaluate(phi, matches[0])
	} else {
		c.comparison = c.compare(phi, matches)
	}
	return c
}

func (o Object) values(quote func(string) string) string {
	return strings.Join(slice.Map(o.properties, func(p graph.Property) string { return quote(p.Key) + ": " + graph.Format(p.Value) }), ", ")
}

func (c *Counterexample) cypher() string {
	inside := func(o Object) string {
		text := strings.Join(append([]string{o.ID}, slice.Map(o.Labels, cypher.Name)...), ":")
		if len(o.properties) > 0 {
			text += " {" + o.values(cypher.Name) + "}"
		}
		return text
	}
	patterns := slices.Concat(
		slice.Map(c.Nodes, func(n Object) string { return "(" + inside(n) + ")" }),
		slice.Map(c.Edges, func(e Object) string { return "(" + e.Source + ")-[" + inside(e) + "]->(" + e.Target + ")" }),
	)
	text := "CREATE " + strings.Join(patterns, ",\n       ")
	// Neo4j decodes \u even between backticks, where it could end the name.
	if strings.Contains(text, `\u`) {
		return ""
	}
	return text
}

func (c *Counterexample) document() (doc present.Document) {
	satisfied, broken := "schema", "dependency"
	if len(c.Caveats) > 0 {
		satisfied = "statements"
	}
	if len(c.Matches) == 1 {
		broken = "requirement"
	}
	doc.Paragraph("%s. This graph satisfies the %s and breaks the %s:", present.Bad("Not implied"), satisfied, broken)
	table := present.Table{Columns: []present.Column{{Title: "Object"}, {Title: "Labels"}, {Title: "Properties"}}}
	for _, o := range slices.Concat(c.Nodes, c.Edges) {
		name := "node " + o.ID
		if o.Source != "" {
			name = "edge " + o.ID + ", " + o.Source + " -> " + o.Target
		}
		table.Rows = append(table.Rows, []present.Text{
			present.Plain(name), present.Code(strings.Join(slice.Map(o.Labels, gofd.QuoteName), "&")), present.Code(o.values(gofd.QuoteName)),
		})
	}
	doc.Add(table)
	if len(c.Matches) == 1 {
		doc.Paragraph("One match does not meet it:")
	} else {
		doc.Paragraph("Two matches agree on the left side, and not on the right:")
	}
	doc.Add(c.comparison)
	for _, caveat := range c.Caveats {
		doc.Paragraph("%s: %s", present.Warning("Caveat"), caveat)
	}
	if c.Cypher == "" {
		doc.Paragraph("It cannot be given as Cypher, which can misread a name or a string with %s in it.", present.Code(`\u`))
		return doc
	}
	doc.Paragraph("To create it in an empty database:")
	doc.Code("cypher", c.Cypher+";")
	return doc
}
