package engine

import (
	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/graph"
)

// MaxExamples is how many objects or values a message shows.
const MaxExamples = 3

// An Object is a node or an edge, as a message shows it.
type Object struct {
	ID         string
	Edge       bool
	Labels     []string
	Properties graph.Properties
}

// Found is the size of a set, and a few of its members.
type Found struct {
	Count    int64
	Examples []Object
}

// A Tally counts the matches that meet the same flags. If the pattern's first
// object is an edge, they have the same Type too, and Properties is the number
// of visible properties on them all.
type Tally struct {
	Flags             []bool
	Type              string
	Count, Properties int64
}

// A Grouping asks how the matches of a pattern fall into groups that agree on
// the determinant, and how many variants of the dependents each group has.
type Grouping struct {
	Pattern                 Pattern
	Determinant, Dependents []gofd.Ref
	// Exact tells variants apart by identity, where 1 and 1.0 are two.
	Exact bool
	// Indexed asks whether the determinant's values fit in an index.
	Indexed bool
}

// Groups is the answer to a [Grouping].
type Groups struct {
	Matches, Groups, Variants int64
	Largest                   int64 // matches of the most frequent variant
	Violations                int64 // groups with several variants
	Examples                  []Violation
	Unindexable               [][]any // some determinants for which Indexable is false
}

// A Violation is a determinant's values with some of their variants. Each
// element is a [graph.Value] or an [Object].
type Violation struct {
	Determinant []any
	Variants    [][]any
}
