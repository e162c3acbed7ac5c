package graph

// A Graph is a property graph held in memory.
type Graph struct {
	Nodes []*Node
	Edges []*Edge
}

// A Node is a vertex with labels and properties.
type Node struct {
	ID         string // as in the file it came from; empty for a new node
	Labels     []string
	Properties Properties
}

// An Edge is a directed relationship with one type.
type Edge struct {
	ID             string // as in the file it came from; empty for a new edge
	Type           string
	Source, Target *Node
	Properties     Properties
}
