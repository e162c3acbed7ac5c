// Package constraints finds the database constraints that a schema implies, and those that an undo would break.
package constraints

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/slice"
	"github.com/gofd-lang/gofd/internal/sorts"
	"github.com/gofd-lang/gofd/normalize/internal/engine"
	"github.com/gofd-lang/gofd/normalize/internal/notice"
	"github.com/gofd-lang/gofd/normalize/internal/state"
	"github.com/gofd-lang/gofd/normalize/internal/validate"
	"github.com/gofd-lang/gofd/normalize/internal/work"
)

// A ConstraintKind says what a [Constraint] demands of its keys.
type ConstraintKind string

// The kinds. All but the first need Neo4j's Enterprise Edition.
const (
	UniqueConstraint    ConstraintKind = "unique"    // no two objects that have all the keys agree on them
	KeyConstraint       ConstraintKind = "key"       // unique, and present
	ExistenceConstraint ConstraintKind = "existence" // present
	TypeConstraint      ConstraintKind = "type"      // of a type, where present
)

// A Constraint is a rule for a database that every graph of the schema obeys.
type Constraint struct {
	Name  string         `json:"name"`
	Kind  ConstraintKind `json:"kind"`
	Edge  bool           `json:"edge"` // whether Label is an edge type
	Label string         `json:"label"`
	Keys  []string       `json:"keys"`
	Type  string         `json:"type,omitempty"` // in Cypher
	Lines []int          `json:"lines"`          // of what it follows from
	// Exists is set if the database enforces this already, by the constraint called Name.
	Exists bool `json:"exists"`
}

// A ConstraintPlan says what a database can enforce of a schema.
type ConstraintPlan struct {
	Edition     string           `json:"edition"` // that it was made for: "community" or "enterprise"
	Constraints []Constraint     `json:"constraints"`
	Unenforced  []notice.Problem `json:"unenforced"` // what is left to Validate, and why
	Refusals    []notice.Problem `json:"refusals"`   // why none may be created
	// Blocked are those of Unenforced for which the edition has a constraint, but something in the database is in its way.
	Blocked []notice.Problem `json:"blocked"`

	basis    []engine.Record
	database bool
}

// ConstraintOptions adjust a [ConstraintPlan].
type ConstraintOptions struct {
	// Enterprise plans for that edition, where no server says which it is.
	Enterprise bool
}

// PrepareConstraints is documented in package normalize.
func PrepareConstraints(ctx context.Context, store state.Store, file *gofd.File, options ConstraintOptions) (*ConstraintPlan, error) {
	if err := state.Sound(file); err != nil {
		return nil, err
	}
	s, status := &state.State{Catalog: &engine.Catalog{}}, state.Status{}
	var err error
	if store != nil {
		if s, err = state.Load(ctx, store); err != nil {
			return nil, err
		}
		status = s.Status()
	}
	if options.Enterprise && s.Catalog.Edition == engine.Community {
		return nil, errors.New("the server is Neo4j's Community Edition, not Enterprise")
	}
	c := &constrainer{State: s, file: file, enterprise: options.Enterprise || s.Catalog.Edition == engine.Enterprise}
	c.plan = &ConstraintPlan{Edition: string(engine.Community), Constraints: []Constraint{}, Unenforced: []notice.Problem{}, Refusals: []notice.Problem{}, basis: s.Records}
	c.plan.Blocked = []notice.Problem{}
	if _, c.plan.database = s.Engine.(engine.Dialect); c.enterprise {
		c.plan.Edition = string(engine.Enterprise)
	}
	if err := c.choose(ctx); err != nil {
		return nil, err
	}
	switch {
	case status.Unfinished:
		c.plan.Refusals = []notice.Problem{{Message: "A run is unfinished, so the graph is in neither its old shape nor its new one.", Help: "Resume it or undo it first."}}
	case store != nil:
		err = c.checkData(ctx)
	}
	return c.plan, err
}

// Missing returns the constraints that the database lacks.
func (p *ConstraintPlan) Missing() []Constraint {
	return slices.DeleteFunc(slices.Clone(p.Constraints), func(c Constraint) bool { return c.Exists })
}

// ApplyConstraints is documented in package normalize.
func ApplyConstraints(ctx context.Context, store state.Store, plan *ConstraintPlan) error {
	missing := plan.Missing()
	switch {
	case len(plan.Refusals) > 0:
		return notice.Refusal(plan.Refusals)
	case !plan.database:
		return errors.New("the plan was not prepared for a database")
	case len(missing) == 0:
		return nil
	}
	w, err := work.Begin(ctx, store, plan.basis, work.Pace{})
	if err != nil {
		return err
	}
	defer w.Close()
	for i, c := range missing {
		if err := w.Do(ctx, []engine.Action{engine.Enforce(c.definition())}); err != nil {
			return fmt.Errorf("created %d of %d constraints, and not %s: %w", i, len(missing), notice.Name(c.Name), err)
		}
	}
	// A statement does nothing if its name has been taken in the meantime.
	catalog, err := w.Engine.Catalog(ctx)
	if err != nil {
		return err
	}
	for _, c := range missing {
		if _, ok := enforcer(catalog.Definitions, c.definition()); !ok {
			return fmt.Errorf("the constraint %s was not created, since the database's constraints changed in the meantime: try again", notice.Name(c.Name))
		}
	}
	return nil
}

func (c Constraint) subject() validate.Subject {
	return validate.Subject{Edges: c.Edge, Label: c.Label}
}

func (c Constraint) definition() engine.Definition {
	r := engine.Definition{
		Name: c.Name, Constraint: true, Edges: c.Edge, Labels: []string{c.Label}, Keys: c.Keys,
		Unique: c.Kind == UniqueConstraint || c.Kind == KeyConstraint, Mandatory: c.Kind == ExistenceConstraint || c.Kind == KeyConstraint,
	}
	if c.Kind == TypeConstraint {
		r.Sorts = sorts.Parse(c.Type)
	}
	return r
}

// String is "unique on Order(orderID)".
func (c Constraint) String() string {
	return fmt.Sprintf("%s on %s(%s)", c.Kind, notice.Name(c.Label), strings.Join(notice.Quoted(c.Keys), ", "))
}

func sameSubject(a, b engine.Definition) bool {
	return a.Edges == b.Edges && slices.Equal(a.Labels, b.Labels)
}

// enforcer finds a constraint that demands at least what want does.
func enforcer(definitions []engine.Definition, want engine.Definition) (engine.Definition, bool) {
	for _, r := range definitions {
		if sameSubject(r, want) &&
			(!want.Unique || r.Unique && slice.Subset(r.Keys, want.Keys)) &&
			(!want.Mandatory || r.Mandatory && slice.Subset(want.Keys, r.Keys)) &&
			(want.Sorts == 0 || r.Sorts != 0 && r.Sorts.Within(want.Sorts) && slices.Equal(r.Keys, want.Keys)) {
			return r, true
		}
	}
	return engine.Definition{}, false
}
