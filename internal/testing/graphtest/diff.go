package graphtest

import (
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/gofd-lang/gofd/graph"
)

// Diff returns "" if a and b are one graph but for ids and order, with values
// that are [graph.Identical]. Otherwise it lists what only a has (-) and what
// only b has (+).
func Diff(a, b *graph.Graph) string {
	nodesA, nodesB := describeNodes(a), describeNodes(b)
	if diff := diffLines(slices.Collect(maps.Values(nodesA)), slices.Collect(maps.Values(nodesB))); diff != "" {
		return "nodes differ:\n" + diff
	}
	if len(nodesA) != len(a.Nodes) || len(nodesB) != len(b.Nodes) {
		return "a graph lists one node twice\n"
	}
	edgesA, okA := describeEdges(a, nodesA)
	edgesB, okB := describeEdges(b, nodesB)
	if !okA || !okB {
		return "an edge joins a node that is not in its graph\n"
	}
	if diff := diffLines(edgesA, edgesB); diff != "" {
		return "edges differ:\n" + diff
	}
	if !isomorphic(a, b) {
		return "the graphs have equal nodes and edges, but the edges join look-alike nodes differently:\n" + excerpt(slices.Sorted(slices.Values(edgesA)))
	}
	return ""
}

func describeNodes(g *graph.Graph) map[*graph.Node]string {
	texts := make(map[*graph.Node]string, len(g.Nodes))
	for _, n := range g.Nodes {
		texts[n] = "(" + describe(n.Properties, n.Labels...) + ")"
	}
	return texts
}

func describeEdges(g *graph.Graph, nodes map[*graph.Node]string) (texts []string, ok bool) {
	for _, e := range g.Edges {
		if nodes[e.Source] == "" || nodes[e.Target] == "" {
			return nil, false
		}
		texts = append(texts, nodes[e.Source]+"-["+describe(e.Properties, e.Type)+"]->"+nodes[e.Target])
	}
	return texts, true
}

// describe gives two objects the same text exactly when they are the same.
func describe(ps graph.Properties, labels ...string) string {
	var text strings.Builder
	for _, label := range slices.Sorted(slices.Values(labels)) {
		text.WriteString(":" + quoteName(label))
	}
	entries := make([]string, len(ps))
	for i, p := range ps {
		entries[i] = quoteName(p.Key) + ": " + describeValue(p.Value)
	}
	if slices.Sort(entries); len(entries) > 0 {
		text.WriteString(" {" + strings.Join(entries, ", ") + "}")
	}
	return text.String()
}

func describeValue(v graph.Value) string {
	switch v := v.(type) {
	case []graph.Value:
		items := make([]string, len(v))
		for i, item := range v {
			items[i] = describeValue(item)
		}
		return "[" + strings.Join(items, ", ") + "]"
	case bool, int64, float64, string, []byte, graph.Date, graph.LocalTime, graph.Time,
		graph.LocalDateTime, graph.DateTime, graph.Duration, graph.Point:
		return graph.Format(v)
	}
	// Such as an int, which would pass for an int64.
	return fmt.Sprintf("%T(%v)", v, v)
}

func quoteName(name string) string {
	if name == "" || strings.ContainsAny(name, ":{}()[], \"\n") {
		return strconv.Quote(name)
	}
	return name
}

func diffLines(a, b []string) string {
	surplus := map[string]int{}
	for _, line := range a {
		surplus[line]++
	}
	for _, line := range b {
		surplus[line]--
	}
	maps.DeleteFunc(surplus, func(_ string, n int) bool { return n == 0 })
	var onlyA, onlyB []string
	for _, line := range slices.Sorted(maps.Keys(surplus)) {
		n := surplus[line]
		if n*n > 1 {
			line += fmt.Sprintf(" ×%d", max(n, -n))
		}
		if n > 0 {
			onlyA = append(onlyA, "- "+line)
		} else {
			onlyB = append(onlyB, "+ "+line)
		}
	}
	return excerpt(onlyA) + excerpt(onlyB)
}

func excerpt(lines []string) string {
	const limit = 10
	if len(lines) > limit {
		lines = append(lines[:limit:limit], fmt.Sprintf("  and %d more", len(lines)-limit))
	}
	return strings.Join(append(lines, ""), "\n")
}
