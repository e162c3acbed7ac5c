package engine

import (
	"slices"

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

// Value returns a property of o or a function of it, a set as a list in order.
// It is nil for a missing key.
func (o Object) Value(ref gofd.Ref) graph.Value {
	var names []string
	switch ref.Func {
	case gofd.TypeOf:
		return o.Labels[0]
	case gofd.LabelsOf:
		names = slices.Clone(o.Labels)
	case gofd.KeysOf:
		for _, p := range o.Properties {
			if !graph.InternalKey(p.Key) {
				names = append(names, p.Key)
			}
		}
	default:
		v, _ := o.Properties.Get(ref.Key)
		return v
	}
	slices.Sort(names)
	set := make([]graph.Value, len(names))
	for i, name := range names {
		set[i] = name
	}
	return set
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
	// Witnessed asks for the Witnesses of the examples.
	Witnessed bool
	Each      *Each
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
	Witnesses   []Witness // one for each variant, if they were asked for
}

// A Witness says where a variant is found.
type Witness struct {
	Matches int64
	Holders []Object // in one of the matches, the object of each dependent
}
