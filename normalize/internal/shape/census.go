package shape

import (
	"slices"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/normalize/internal/engine"
	"github.com/gofd-lang/gofd/normalize/internal/run"
)

// Each question reads the graph, and a mined schema could ask thousands. Past these bounds a statement is carried in part.
const (
	maxWays      = 8 // of one key or edge
	maxQuestions = 200
)

// A spot is an object of a pattern.
type spot struct {
	engine.Pattern
	object int
}

// allTake reports whether the scope has matches, and in each of them the object is a holder on the way.
// The text of two scopes seldom shows that: a key on (l:Line:order&nr) does not say that lines have a date.
func (c *carrier) allTake(w way, object int) bool {
	if w.through != nil && (w.Step.Linked(w.role) || len(w.Run.RoutesOf(w.Step, w.role)) > 1) {
		return false
	}
	if c.questions++; c.questions > maxQuestions {
		return false
	}
	some := false
	for _, p := range c.spots(w, object) {
		exists := func(conds ...engine.Cond) bool {
			return c.Oracle.Exists(engine.Set{Edges: p.Objects[p.object].Edge, Where: p.And(conds...).At(p.object)})
		}
		takes := c.taken(w, p)
		if !w.Step.Idle && w.holder().Edge == p.Objects[p.object].Edge {
			takes = append(takes, w.Run.Matches(w.Step).At(w.role.Object).On(p.Pattern, p.object))
		}
		if exists(engine.Not{Cond: takes}) {
			return false
		}
		some = some || exists()
	}
	return some
}

// taken is true of an object that has given up its values on the way already.
func (c *carrier) taken(w way, p spot) (conds engine.Any) {
	for _, rt := range w.Run.RoutesOf(w.Step, w.role) {
		if c.Begun && rt.OnEdges() == p.Objects[p.object].Edge {
			conds = append(conds, rt.Where().On(p.Pattern, p.object))
		}
	}
	return conds
}

// spots finds at least all that an object of the scope binds, or bound before the changes began.
func (c *carrier) spots(w way, object int) []spot {
	hiding := run.Internal(&engine.Catalog{}).Hiding
	// A join, asked anew for each object, could take quadratic time.
	joins := slices.ContainsFunc(c.scope.Where, func(l gofd.Literal) bool { return l.Constant == "" && l.Left.Object != l.Right.Object })
	if !c.Begun && !joins {
		return []spot{{hiding(c.scope), object}}
	}
	o := c.scope.Objects[object]
	frames := [][]gofd.Object{{{Labels: o.Labels}}}
	if o.Edge {
		frames[0] = engine.Frame(true).Objects
		for i, from := range []int{engine.Anchor: object, engine.Source: o.Source, engine.Target: o.Target} {
			frames[0][i].Labels = c.scope.Objects[from].Labels
		}
		for _, names := range w.Run.ReificationsOf(o) {
			frames = append(frames, []gofd.Object{{Labels: []string{names.Label}}})
		}
	}
	var spots []spot
	for _, frame := range frames {
		p := spot{hiding(gofd.Scope{Objects: frame}), engine.Anchor}
		for _, key := range o.Keys {
			had := engine.Any{engine.HasKey{Object: engine.Anchor, Key: key}}
			for _, other := range c.ways {
				if other.copyOf(key) != "" && other.holder().Edge == o.Edge {
					had = append(had, c.taken(other, p)...)
				}
			}
			p.Pattern = p.And(had)
		}
		spots = append(spots, p)
	}
	return spots
}
