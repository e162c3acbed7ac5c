package planner

import (
	"context"
	"fmt"
	"slices"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/slice"
	"github.com/gofd-lang/gofd/normalize/internal/engine"
	"github.com/gofd-lang/gofd/normalize/internal/run"
	"github.com/gofd-lang/gofd/normalize/internal/shape"
	"github.com/gofd-lang/gofd/normalize/internal/state"
	"github.com/gofd-lang/gofd/normalize/internal/validate"
)

// An oracle answers small questions about the graph, each only once. After a
// failure its answers mean nothing, and err says why.
type oracle struct {
	*state.State
	ctx     context.Context
	answers map[string]bool
	// trusted is set if the graph is known to satisfy all that will be asked.
	trusted bool
	err     error
}

func newOracle(ctx context.Context, s *state.State) *oracle {
	return &oracle{State: s, ctx: ctx, answers: map[string]bool{}}
}

func (o *oracle) ask(question string, answer func() (bool, error)) bool {
	yes, known := o.answers[question]
	if !known && o.Engine != nil && o.err == nil {
		yes, o.err = answer()
		o.answers[question] = yes
	}
	return yes
}

// Exists implements [shape.Oracle].
func (o *oracle) Exists(set engine.Set) bool {
	return o.ask(fmt.Sprintf("%#v", []any{set.Edges, set.Where}), func() (bool, error) {
		found, err := o.Engine.Find(o.ctx, set)
		return found.Count > 0, err
	})
}

// Matches reports whether a pattern has one.
func (o *oracle) Matches(p engine.Pattern) bool {
	return o.ask(fmt.Sprintf("%#v", p), func() (bool, error) {
		tallies, err := o.Engine.Tally(o.ctx, p, nil)
		return slices.ContainsFunc(tallies, func(t engine.Tally) bool { return t.Count > 0 }), err
	})
}

// examples returns a few members of a set.
func (o *oracle) examples(set engine.Set) []engine.Object {
	var found engine.Found
	if o.err == nil {
		found, o.err = o.Engine.Find(o.ctx, set)
	}
	return found.Examples
}

// Overlap implements [shape.Oracle].
func (o *oracle) Overlap(a, b []string) bool {
	return slice.Subset(a, b) || slice.Subset(b, a) ||
		o.Exists(engine.Set{Where: engine.Demands(gofd.Object{Labels: slices.Concat(a, b)}, engine.Anchor)})
}

// AllGaveUp implements [shape.Oracle].
func (o *oracle) AllGaveUp(c shape.Change, role run.Role) bool {
	sets := c.Run.Abstainers(c.Step, role)
	return len(sets) == 0 || o.Engine != nil && !slices.ContainsFunc(sets, o.Exists)
}

// Violated implements [shape.Oracle].
func (o *oracle) Violated(d gofd.Dependency) bool { return !o.trusted && o.Breaks(d) }

// Breaks implements [shape.Oracle].
func (o *oracle) Breaks(d gofd.Dependency) bool {
	return o.ask(d.String(), func() (bool, error) {
		problems, err := validate.Breaches(o.ctx, o.Engine, run.Internal(o.Catalog), d)
		return problems != nil, err
	})
}
