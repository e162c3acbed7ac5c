package graph

import (
	"errors"
	"fmt"
	"strconv"
	"unicode/utf8"
)

// nodeIDs holds the id under which each node is written.
type nodeIDs map[*Node]string

// prepare refuses a graph that would not read back, before any of it is written.
func prepare(g *Graph) (nodeIDs, error) {
	ids := make(nodeIDs, len(g.Nodes))
	for i, id := range distinctIDs(len(g.Nodes), func(i int) string { return g.Nodes[i].ID }) {
		n := g.Nodes[i]
		if ids[n] = id; len(ids) != i+1 {
			return nil, fmt.Errorf("%s is in the graph twice", n.describe())
		}
		if err := checkObject(n.Properties, n.Labels...); err != nil {
			return nil, fmt.Errorf("%s: %w", n.describe(), err)
		}
	}
	for _, e := range g.Edges {
		if ids[e.Source] == "" || ids[e.Target] == "" {
			return nil, fmt.Errorf("%s joins a node that is not in the graph", e.describe())
		}
		if err := checkObject(e.Properties, e.Type); err != nil {
			return nil, fmt.Errorf("%s: %w", e.describe(), err)
		}
	}
	return ids, nil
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

// distinctIDs keeps each id's first use, and gives the other objects free numbers.
func distinctIDs(count int, idOf func(int) string) []string {
	ids := make([]string, count)
	taken := make(map[string]struct{}, count)
	for i := range ids {
		if id, before := idOf(i), len(taken); validName(id) {
			if taken[id] = struct{}{}; len(taken) > before {
				ids[i] = id
			}
		}
	}
	next := len(taken)
	for i := range ids {
		for ; ids[i] == ""; next++ {
			id := strconv.Itoa(next)
			if _, ok := taken[id]; !ok {
				ids[i] = id
			}
		}
	}
	return ids
}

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
