package migration

import (
	"fmt"
	"strings"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/present"
	"github.com/gofd-lang/gofd/internal/schematext"
	"github.com/gofd-lang/gofd/internal/slice"
)

// An Assumption is true of the graph that a migration was planned on, in its old
// shape, and must be true of any that it is applied to. It lets a query be
// rewritten more simply than for every graph that obeys the statements.
type Assumption struct {
	Kind Kind
	// Step is an index into the steps, for a kind that is [Kind.OfStep]. Object is one into its scope, for [AllMove].
	Step, Object int
	// Key is for [KeyOnly] and [AllPresent], and Type for the kinds that speak of one.
	Key, Type string
	// Labels are all that the nodes in question have. With Unlabelled, some have none.
	Labels     []string
	Unlabelled bool
	// Types are those of the edges that have the Key.
	Types []string
}

// A Kind is what an assumption says.
type Kind string

// The kinds of assumption.
const (
	AllMove     Kind = "all-move"     // each object with the labels of one in a scope takes part in its step
	AllReified  Kind = "all-reified"  // no edge of the type stays an edge
	KeyOnly     Kind = "key-only"     // only these labels and types have the key
	SourcesOnly Kind = "sources-only" // edges of the type start only at these labels
	TargetsOnly Kind = "targets-only" // and end only at these
	SoleLabel   Kind = "sole-label"   // the nodes with the one label have no other
	AllLinked   Kind = "all-linked"   // each holder of a step has its one link to an existing node already
	AllPresent  Kind = "all-present"  // each existing node that a step goes into has the key already
)

// OfStep reports whether an assumption of the kind is about one step.
func (k Kind) OfStep() bool { return k == AllMove || k == AllLinked || k == AllPresent }

// Describe returns one of m's assumptions as a clause: "no ORDERS edge stays an edge".
func (m *Migration) Describe(a Assumption) string {
	typ := gofd.QuoteName(a.Type)
	switch a.Kind {
	case AllMove:
		return fmt.Sprintf("every %s is in the scope of step %d", schematext.Noun(m.Steps[a.Step].Scope.Objects[a.Object]), a.Step+1)
	case AllReified:
		return fmt.Sprintf("no %s edge stays an edge", typ)
	case SoleLabel:
		return a.owners() + " have no other label"
	case AllLinked:
		hop := m.Steps[a.Step].Moves[0].last()
		return fmt.Sprintf("every holder of step %d has its one %s edge to its %s already", a.Step+1, gofd.QuoteName(hop.Link), gofd.QuoteName(hop.Label))
	case AllPresent:
		return fmt.Sprintf("every node that step %d goes into has %s already", a.Step+1, gofd.QuoteName(a.Key))
	case SourcesOnly:
		return fmt.Sprintf("%s edges start only at %s%s", typ, a.owners(), a.proviso())
	case TargetsOnly:
		return fmt.Sprintf("%s edges end only at %s%s", typ, a.owners(), a.proviso())
	}
	return fmt.Sprintf("only %s have %s%s", a.owners(), gofd.QuoteName(a.Key), a.proviso())
}

func (a Assumption) owners() string {
	var parts []string
	if len(a.Labels) > 0 {
		parts = append(parts, quoted(a.Labels, " or ")+" nodes")
	}
	if a.Unlabelled {
		parts = append(parts, "nodes without a label")
	}
	if len(a.Types) > 0 {
		parts = append(parts, quoted(a.Types, " or ")+" edges")
	}
	return present.And(parts)
}

func (a Assumption) proviso() string {
	if len(a.Labels) == 0 {
		return ""
	}
	return ", and those nodes have no other label"
}

func quoted(names []string, separator string) string {
	return strings.Join(slice.Map(names, gofd.QuoteName), separator)
}
