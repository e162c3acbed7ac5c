package graph

import (
	"errors"
	"fmt"
	"unicode/utf8"

	"github.com/gofd-lang/gofd/graph/internal/ids"
)

// prepare refuses a graph that would not read back, before any of it is
// written. It returns the ids to write for the nodes.
func prepare(g *Graph) (*ids.Written[Node], error) {
	nodeIDs, twice := ids.Assign(g.Nodes, func(n *Node) string { return n.ID })
	if twice != nil {
		return nil, fmt.Errorf("%s is in the graph twice", twice.describe())
	}
	for _, n := range g.Nodes {
		if err := checkObject(n.Properties, n.Labels...); err != nil {
			return nil, fmt.Errorf("%s: %w", n.describe(), err)
		}
	}
	for _, e := range g.Edges {
		if nodeIDs.Of(e.Source) == "" || nodeIDs.Of(e.Target) == "" {
			return nil, fmt.Errorf("%s joins a node that is not in the graph", e.describe())
		}
		if err := checkObject(e.Properties, e.Type); err != nil {
			return nil, fmt.Errorf("%s: %w", e.describe(), err)
		}
	}
	return nodeIDs, nil
}

func checkObject(ps Properties, labels ...string) error {
	if max(len(ps), len(labels)) > maxProperties {
		return fmt.Errorf("it has more than the limit of %d properties or labels", maxProperties)
	}
	for _, label := range labels {
		if !validName(label) {
			return fmt.Errorf("%s cannot be a label or type", excerpt(label))
		}
	}
	for i, p := range ps {
		if !validName(p.Key) || ps[:i].index(p.Key) >= 0 {
			return inProperty(p.Key, errors.New("the key is empty, repeated or not UTF-8"))
		}
		if err := checkValue(p.Value); err != nil {
			return inProperty(p.Key, err)
		}
	}
	return nil
}

func validName(name string) bool { return name != "" && utf8.ValidString(name) }

func (n *Node) describe() string {
	switch {
	case n.ID != "":
		return "the node " + excerpt(n.ID)
	case len(n.Labels) > 0:
		return "a node with the label " + excerpt(n.Labels[0])
	}
	return "a node without labels"
}

func (e *Edge) describe() string {
	if e.ID != "" {
		return "the edge " + excerpt(e.ID)
	}
	return "an edge of the type " + excerpt(e.Type)
}
