package run

import (
	"github.com/gofd-lang/gofd/normalize/internal/engine"
	"github.com/gofd-lang/gofd/normalize/migration"
)

// A Kind says where a step puts its values.
type Kind string

// The kinds. Each has a file with its actions, and one in the planner.
const (
	Facts   Kind = "facts"   // on a new node for each value of the determinant
	Copies  Kind = "copies"  // on the node that is the determinant, under new keys
	Targets Kind = "targets" // INTO (:Label)
	Onto    Kind = "onto"    // INTO (x)
	Items   Kind = "items"   // EACH
)

var kinds = map[Kind]kind{Facts: facts{}, Copies: copies{}, Targets: targets{}, Onto: onto{}, Items: items{}}

// A kind has all that its steps do in their own way. The rest of a run goes by their routes.
type kind interface {
	// valid checks a step whose scope, rules and roles make sense.
	valid(s *Step) bool
	routes(r *Run, s *Step, role Role) []Route
	// path is a route as a migration has it.
	path(s *Step, role Role) []migration.Hop
	// move returns the operations that make the copy for a holder.
	move(r *Run, s *Step, h holding) []engine.Op

	// obstacles are what an undo of the step could not keep.
	obstacles(r *Run, s *Step) []Obstacle
	// release removes what the step added, where the holders have their values back.
	release(r *Run, s *Step) []engine.Action
	// remains is true of the nodes at which an undo has more to do.
	remains(r *Run, s *Step) engine.Any
	// marks are those on the nodes that have the copies.
	marks(r *Run, s *Step) []string
}

// A holding is how an operation finds a holder.
type holding struct {
	role   Role
	via    engine.In // it has the objects of the step's scope at their own indexes
	start  int       // the object of via at which a link starts
	remove []string  // the keys that go as soon as the copy is made
}

// PaperKind returns the kind for a rule without a clause that asks for another.
func PaperKind(r Rule) Kind {
	if r.Determinant[0].Key == "" {
		return Copies
	}
	return Facts
}

// Links reports whether the step's values end up behind a link.
func (s *Step) Links() bool { return s.Kind != Copies && s.Kind != Onto }

// MakesFacts reports whether it creates nodes for them.
func (s *Step) MakesFacts() bool { return s.Kind == Facts || s.Kind == Items }

// Existing reports whether the values go to nodes that may have them already.
func (s *Step) Existing() bool { return s.Kind == Targets || s.Kind == Onto }

// Ties reports whether the step links only nodes, so that an edge is reified first, and linked in a later pass.
func (s *Step) Ties() bool { return s.Parent != nil || s.Kind == Targets || s.Kind == Items }

// Paper reports whether the step is one of the paper's six, apart from its names and the direction of its link.
func (s *Step) Paper() bool { return !s.Ties() && s.Kind != Onto }
