package normalize

import (
	"context"
	"fmt"
	"slices"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/slice"
	"github.com/gofd-lang/gofd/normalize/internal/engine"
	"github.com/gofd-lang/gofd/normalize/internal/run"
	"github.com/gofd-lang/gofd/normalize/internal/shape"
)

// An oracle answers small questions about the graph, each only once. After a
// failure its answers mean nothing, and err says why.
type oracle struct {
	*state
	ctx     context.Context
	answers map[string]bool
	// trusted is set if the graph is known to satisfy all that will be asked.
	trusted bool
	err     error
}

func newOracle(ctx context.Context, s *state) *oracle {
	return &oracle{state: s, ctx: ctx, answers: map[string]bool{}}
}

func (o *oracle) ask(question string, answer func() (bool, error)) bool {
	yes, known := o.answers[question]
	if !known && o.engine != nil && o.err == nil {
		yes, o.err = answer()
		o.answers[question] = yes
	}
	return yes
}

// Exists implements [shape.Oracle].
func (o *oracle) Exists(set engine.Set) bool {
	return o.ask(fmt.Sprintf("%#v", []any{set.Edges, set.Where}), func() (bool, error) {
		found, err := o.engine.Find(o.ctx, set)
		return found.Count > 0, err
	})
}

// examples returns a few members of a set.
func (o *oracle) examples(set engine.Set) []engine.Object {
	var found engine.Found
	if o.err == nil {
		found, o.err = o.engine.Find(o.ctx, set)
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
	return o.engine != nil && !slices.ContainsFunc(slices.Concat(c.Run.Marked(c.Step, role), c.Run.Unmatched(c.Step, role)), o.Exists)
}

// Violated implements [shape.Oracle].
func (o *oracle) Violated(d gofd.Dependency) bool { return !o.trusted && o.Breaks(d) }

// Breaks implements [shape.Oracle].
func (o *oracle) Breaks(d gofd.Dependency) bool {
	return o.ask(d.String(), func() (bool, error) {
		problems, err := breaches(o.ctx, o.engine, run.Internal(o.catalog), d)
		return problems != nil, err
	})
}
