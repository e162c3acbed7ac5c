package chase

import (
	"context"
	"slices"

	"github.com/gofd-lang/gofd/graph"
	"github.com/gofd-lang/gofd/normalize/internal/engine"
)

// A Change is an object before and after a write.
type Change struct {
	number        int64
	before, after engine.Object
	late          bool // it is written once all that are not have been
}

// A Breach is the objects that a constraint or an index would reject, as they would be.
type Breach struct {
	Rule    engine.Rule
	Objects []engine.Object
}

// Breaches holds changes against the rules of a database.
func Breaches(ctx context.Context, e engine.Engine, rules []engine.Rule, changes []Change) ([]Breach, error) {
	var breaches []Breach
	for _, rule := range rules {
		b := Breach{Rule: rule}
		var moved []Change // to another place in the rule's index
		for _, c := range changes {
			if !covered(rule, c.after) {
				continue
			}
			if !admits(rule, c.after) && (!covered(rule, c.before) || admits(rule, c.before)) {
				b.Objects = append(b.Objects, c.after)
			} else if place := placeOf(rule, c.after); rule.Unique && place != "" && place != placeOf(rule, c.before) {
				moved = append(moved, c)
			}
		}
		twins, err := duplicates(ctx, e, rule, moved, changes)
		if err != nil {
			return nil, err
		}
		if b.Objects = append(b.Objects, twins...); len(b.Objects) > 0 {
			breaches = append(breaches, b)
		}
	}
	return breaches, nil
}

func covered(rule engine.Rule, o engine.Object) bool {
	return rule.Edges == o.Edge && slices.ContainsFunc(rule.Labels, func(label string) bool { return slices.Contains(o.Labels, label) })
}

// admits makes the tests that need no other object.
func admits(rule engine.Rule, o engine.Object) bool {
	var indexed []any
	for _, key := range rule.Keys {
		v := get(o.Properties, key)
		switch {
		case v == nil:
			return !rule.Mandatory
		case rule.Sorts != 0 && !engine.SortOf(v).Within(rule.Sorts):
			return false
		}
		// A number is never too long, and NaN is welcome here.
		if _, float := v.(float64); !float {
			indexed = append(indexed, v)
		}
	}
	return !rule.Unique && !rule.Range || engine.Indexable(indexed)
}

// placeOf is empty for an object that the rule's index does not have.
func placeOf(rule engine.Rule, o engine.Object) string {
	if !covered(rule, o) {
		return ""
	}
	var place []byte
	for _, key := range rule.Keys {
		v := get(o.Properties, key)
		if v == nil {
			return ""
		}
		place = graph.AppendKey(place, v)
	}
	return string(place)
}

// duplicates returns the moved objects whose new place is taken when they get there.
func duplicates(ctx context.Context, e engine.Engine, rule engine.Rule, moved, changes []Change) ([]engine.Object, error) {
	if len(moved) == 0 {
		return nil, nil
	}
	wanted, taken := map[string]Change{}, map[string]bool{}
	for _, c := range moved {
		place := placeOf(rule, c.after)
		_, taken[place] = wanted[place]
		wanted[place] = c
	}
	early := map[int64]engine.Object{}
	for _, c := range changes {
		if !c.late && c.after.Edge == rule.Edges {
			early[c.number] = c.after
		}
	}
	scan := engine.Scan{
		Set: engine.Set{Edges: rule.Edges, Where: engine.AnyLabel(engine.Anchor, rule.Labels)}, Keys: engine.KeyChoice{Only: rule.Keys}, Lenient: true,
	}
	err := e.Scan(ctx, scan, func(m engine.Member) error {
		place := placeOf(rule, m.Object)
		if c, ok := wanted[place]; ok {
			after, changes := early[m.Number]
			taken[place] = taken[place] || !c.late || !changes || placeOf(rule, after) == place
		}
		return nil
	})
	var twins []engine.Object
	for _, c := range moved {
		if taken[placeOf(rule, c.after)] {
			twins = append(twins, c.after)
		}
	}
	return twins, err
}
