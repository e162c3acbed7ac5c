// Package run holds a normalization as plain data, which is also its record in
// the graph, and turns it into the actions that do it and undo it.
//
// Three ideas carry all six transformations. A [Step] moves values from their
// holders into copies: onto a fact node, or for between-n-ep onto the node of
// the match. A [Role] is one object of the step's scope that gives up values.
// A [Route] leads from a holder to its copy without the help of the scope, so it
// still works when the scope's keys are gone: it is how values are removed,
// checked and given back.
package run

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/graph"
	"github.com/gofd-lang/gofd/internal/slice"
	"github.com/gofd-lang/gofd/normalize/internal/engine"
	"github.com/gofd-lang/gofd/normalize/migration"
	"github.com/gofd-lang/gofd/reasoning"
)

// A Run is one normalization, with all later extensions of it.
type Run struct {
	Number int // from 1
	Stage  Stage
	// Extended is set once the run has been done before, so that the graph may
	// hold values that were written again beside their copies.
	Extended bool

	Steps        []*Step
	Reifications []engine.Reification
	// Earlier is what a scope must name to match: gofd's own labels, and what
	// earlier runs created.
	Earlier Names

	// What the preview promised, for a run that is resumed.
	Before graph.Size
	After  graph.Size
	Schema string

	// Source is the text of the schema that the run was first made from, if it
	// was kept.
	Source string
	// Statements are that schema's lines, for the migration. Assumed is set if the graph was asked for the Assumptions.
	Statements  []string
	Assumptions []migration.Assumption
	Assumed     bool

	// UndoneFrom is the stage at which an undo began. The first release did not record it.
	UndoneFrom Stage

	// Repair is set if the run is one. It then has no steps.
	Repair *Repair
}

// A Stage says which phases may still run. Each one destroys something that
// the one before needs to find its matches.
type Stage string

// The stages, in order. A run that is being undone cannot be resumed.
const (
	Linking   Stage = "link"
	Reifying  Stage = "reify"
	Stripping Stage = "strip"
	Done      Stage = "done"
	Undoing   Stage = "undo"
)

// Names are labels and edge types.
type Names struct {
	Labels []string
	Types  []string
}

// A Step is one transformation.
type Step struct {
	Scope   gofd.Scope
	Rules   []Rule
	Classes []reasoning.Class
	Lines   []int

	Label string // of the facts; empty for between-n-ep
	Roles []Role

	// A match is left to other steps if it meets exactly those of the Features
	// that one of the Skips lists.
	Features []Feature
	Skips    [][]bool

	// Idle is set if the latest extension was made from a schema without this step.
	Idle   bool
	Counts Counts
}

// A Rule is a dependency in the scope of its step. Its determinant lies on one object.
type Rule struct {
	Determinant []gofd.Ref
	Dependents  []gofd.Ref
	Constraint  string // the name of the one on its facts
}

// A Role is an object of a scope that gives up values.
type Role struct {
	Object int
	Link   string // the type of its edge to the fact, if it holds a determinant
	Moves  []Move
	// Mark is for an edge without a link: see [Run.markKey]. Before format 3 it was empty.
	Mark string
}

// A Move is a key on the holder, and its name on the copy.
type Move struct {
	From string
	To   string
}

// A Feature is a label, a key or a literal that an object of a match may have beyond its scope.
type Feature struct {
	Object  int
	Label   string
	Key     string
	Literal gofd.Literal
}

// HasLiteral reports whether the feature is its literal.
func (f Feature) HasLiteral() bool { return f.Label == "" && f.Key == "" }

// Counts says what a step does to a graph.
type Counts struct {
	Matches int64
	Facts   int64
	Links   int64
	Reified int64
	Copied  int64
	Removed int64
}

// Active returns the steps that are not idle.
func (r *Run) Active() []*Step {
	return slices.DeleteFunc(slices.Clone(r.Steps), func(s *Step) bool { return s.Idle })
}

// MakesFacts is false for between-n-ep, whose determinant is a node itself.
func (s *Step) MakesFacts() bool { return s.Rules[0].Determinant[0].Key != "" }

// Hub returns the object that holds the first determinant. Every role is that
// object or is next to it.
func (s *Step) Hub() int { return s.Rules[0].Determinant[0].Object }

// Linked reports whether a role holds a determinant, and so gets a link.
func (s *Step) Linked(role Role) bool {
	return slices.ContainsFunc(s.Rules, func(r Rule) bool { return r.Determinant[0].Object == role.Object })
}

// IsEdge reports whether the object of a role is an edge.
func (s *Step) IsEdge(role Role) bool { return s.Scope.Objects[role.Object].Edge }

// LinkedRole returns the node or the edge that gets a link. There is at most one of each.
func (s *Step) LinkedRole(edge bool) (Role, bool) {
	i := slices.IndexFunc(s.Roles, func(role Role) bool { return s.Linked(role) && s.IsEdge(role) == edge })
	if i < 0 {
		return Role{}, false
	}
	return s.Roles[i], true
}

// Dependencies returns the rules with their scope.
func (s *Step) Dependencies() []gofd.Dependency {
	deps := make([]gofd.Dependency, len(s.Rules))
	for i, r := range s.Rules {
		deps[i] = gofd.Dependency{Scope: s.Scope, Determinant: r.Determinant, Dependents: r.Dependents}
	}
	return deps
}

// Fields returns the keys of the copy, each with its source in the scope.
func (s *Step) Fields() []engine.Field {
	var fields []engine.Field
	for _, role := range s.Roles {
		for _, m := range role.Moves {
			fields = append(fields, engine.Field{Key: m.To, From: gofd.Ref{Object: role.Object, Key: m.From}})
		}
	}
	return fields
}

// FieldsOf returns the fields whose sources are among refs, in their order.
func (s *Step) FieldsOf(refs []gofd.Ref) []engine.Field {
	var fields []engine.Field
	all := s.Fields()
	for _, ref := range refs {
		if i := slices.IndexFunc(all, func(f engine.Field) bool { return f.From == ref }); i >= 0 {
			fields = append(fields, all[i])
		}
	}
	return fields
}

// Keys returns the keys of fields.
func Keys(fields []engine.Field) []string {
	keys := make([]string, len(fields))
	for i, f := range fields {
		keys[i] = f.Key
	}
	return keys
}

// Keys returns the keys that the role gives up.
func (r Role) Keys() []string {
	keys := make([]string, len(r.Moves))
	for i, m := range r.Moves {
		keys[i] = m.From
	}
	return keys
}

// copyKeys returns their names on the copy.
func (r Role) copyKeys() []string { return slice.Map(r.Moves, func(m Move) string { return m.To }) }

// Constraints returns the uniqueness constraints on the run's facts.
func (r *Run) Constraints() []engine.Unique {
	var all []engine.Unique
	for _, s := range r.Steps {
		for _, rule := range s.Rules {
			if rule.Constraint != "" {
				all = append(all, engine.Unique{Name: rule.Constraint, Label: s.Label, Keys: Keys(s.FieldsOf(rule.Determinant))})
			}
		}
	}
	return all
}

// Created returns the labels and types that the run adds to the graph.
func (r *Run) Created() Names {
	var n Names
	for _, s := range r.Steps {
		if s.Label != "" {
			n.Labels = append(n.Labels, s.Label)
		}
		for _, role := range s.Roles {
			if role.Link != "" && !slices.Contains(n.Types, role.Link) {
				n.Types = append(n.Types, role.Link)
			}
		}
	}
	for _, re := range r.Reifications {
		n.Labels = append(n.Labels, re.Label)
		n.Types = append(n.Types, re.Source, re.Target)
	}
	return n
}

// With returns the names of both.
func (n Names) With(m Names) Names {
	return Names{slices.Concat(n.Labels, m.Labels), slices.Concat(n.Types, m.Types)}
}

// ReificationsOf returns those that an edge of a scope can undergo.
func (r *Run) ReificationsOf(edge gofd.Object) []engine.Reification {
	return slices.DeleteFunc(slices.Clone(r.Reifications), func(re engine.Reification) bool { return !Admits(edge, re.Type) })
}

// Admits reports whether an edge of a scope can have the type.
func Admits(edge gofd.Object, typ string) bool {
	return !slices.ContainsFunc(edge.Labels, func(l string) bool { return l != typ })
}

// markKey is set on the edges that a route would reach, but that did not give up the role's values.
func (r *Run) markKey(s *Step, role Role) string {
	return cmp.Or(role.Mark, fmt.Sprintf("%s%d_%d_%d", KeptPrefix, r.Number, slices.Index(r.Steps, s)+1, role.Object))
}

// KeptPrefix starts the name of such a mark.
const KeptPrefix = "_gofd_kept_"

// Marks returns the names of the run's marks that queries read.
func (r *Run) Marks() []string {
	var marks []string
	for _, s := range r.Steps {
		for _, role := range s.farEdges() {
			marks = append(marks, r.markKey(s, role))
		}
	}
	return marks
}

// copyKey is set on the nodes that a step copied values to, since they may lose the labels of its scope.
func (r *Run) copyKey(s *Step) string {
	return fmt.Sprintf("_gofd_copy_%d_%d", r.Number, slices.Index(r.Steps, s)+1)
}

// stampKey is set, while the run lasts, on the edges that a step will reify.
func (r *Run) stampKey(s *Step) string {
	return fmt.Sprintf("_gofd_match_%d_%d", r.Number, slices.Index(r.Steps, s)+1)
}
