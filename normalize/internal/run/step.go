package run

import (
	"slices"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/slice"
	"github.com/gofd-lang/gofd/normalize/internal/engine"
	"github.com/gofd-lang/gofd/normalize/migration"
	"github.com/gofd-lang/gofd/reasoning"
)

// A Step is one transformation.
type Step struct {
	Kind    Kind
	Scope   gofd.Scope
	Rules   []Rule
	Classes []reasoning.Class
	Lines   []int

	Label string // of the nodes that the links lead to
	Roles []Role

	// Parent, if set, is an earlier step at whose nodes the link starts.
	Parent *Step
	Each   *migration.Each
	// Shared is set if the graph had edges of the link's type before the run.
	Shared bool
	// MovedBy are the steps that take this one's keys from the existing nodes that it goes into.
	MovedBy []*Step

	// A match is left to other steps if it meets exactly those of the Features
	// that one of the Skips lists.
	Features []Feature
	Skips    [][]bool

	// Idle is set if the latest extension was made from a schema without this step.
	Idle   bool
	Counts Counts

	// These are known only while a plan is made.
	Written bool  // the step is a statement as it was written, and leaves no match to others
	Groups  int64 // of its matches, by their first determinant
	LeftOut int64 // the holders of its parent that are not its own
}

// A Rule is a dependency in the scope of its step. Its determinant lies on one object.
type Rule struct {
	Determinant []gofd.Ref
	Dependents  []gofd.Ref
	Constraint  string // the name of the one on its facts
}

// A Role is an object of a scope that gives up values.
type Role struct {
	Object  int
	Link    string // the type of its edge to the fact, if it holds a determinant
	Reverse bool   // that edge points at the holder
	Moves   []Move
	// Mark is for the objects that a route must leave out: see [Run.markKey]. Before format 3 it was empty.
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

// Hub returns the object that holds the first determinant, or is it.
func (s *Step) Hub() int { return s.Rules[0].Determinant[0].Object }

// Linked reports whether a role holds a determinant, and so gets a link.
func (s *Step) Linked(role Role) bool {
	return slices.ContainsFunc(s.Rules, func(r Rule) bool { return r.Determinant[0].Object == role.Object })
}

// RoleOf returns the role of an object that gives up values.
func (s *Step) RoleOf(object int) Role {
	return s.Roles[slices.IndexFunc(s.Roles, func(role Role) bool { return role.Object == object })]
}

// CopyLabels returns those of the nodes that get the step's values.
func (s *Step) CopyLabels() []string {
	if s.Links() {
		return []string{s.Label}
	}
	return s.Scope.Objects[s.Hub()].Labels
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

// Statements returns the rules as text. One that asks for a shape has its clauses.
func (s *Step) Statements() []string {
	if s.Paper() && len(s.Rules[0].Dependents) > 0 {
		return slice.Map(s.Dependencies(), gofd.Dependency.String)
	}
	text := gofd.Statement{Dependency: &s.Dependencies()[0]}
	switch keys := Keys(s.FieldsOf(s.Rules[0].Determinant)); {
	case !s.Links():
		text.Into = &gofd.Into{Object: s.Hub(), Variable: gofd.Name{Text: s.Scope.Objects[s.Hub()].Variable}}
	case s.MakesFacts():
		text.As.Text = s.Label
	case slices.Equal(keys, s.DeterminantKeys()):
		text.Into = &gofd.Into{Label: gofd.Name{Text: s.Label}}
	default:
		text.Into = &gofd.Into{Label: gofd.Name{Text: s.Label}, Keys: slice.Map(keys, func(key string) gofd.Name { return gofd.Name{Text: key} })}
	}
	if s.Links() {
		text.Via.Text, text.Reversed = s.Holder().Link, s.Holder().Reverse
	}
	if s.Parent != nil {
		text.From.Text = s.Parent.Label
	}
	if s.Each != nil {
		text.Each = &gofd.Each{Separator: s.Each.Separator}
	}
	return []string{text.String()}
}

// DeterminantKeys returns those of the first rule, as the holder has them.
func (s *Step) DeterminantKeys() []string {
	return slice.Map(s.Rules[0].Determinant, func(ref gofd.Ref) string { return ref.Key })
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
