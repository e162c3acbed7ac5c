package forms

import (
	"slices"

	"github.com/gofd-lang/gofd/internal/cypher"
	"github.com/gofd-lang/gofd/normalize/migration"
	"github.com/gofd-lang/gofd/normalize/rewrite/internal/mapping"
)

func (w *Writer) breaks(a migration.Assumption) string {
	return "the write would break the assumption that " + w.Migration.Describe(a)
}

// CheckMoved fails for an object that is left out of a step which is assumed to take them all.
func (w *Writer) CheckMoved(v Var, routes []*mapping.Route) Lines {
	return w.EachShape(v, func(v Var) (lines Lines) {
		for _, r := range routes {
			if !r.Total || !w.MayBe(v.Object, w.Like(r.Object())) {
				continue
			}
			a, _ := w.Assumed(migration.AllMove, func(a migration.Assumption) bool { return a.Step == r.Index && a.Object == r.Way[0] })
			moved := []string{w.routed(r, v)}
			if r.Mark != "" {
				moved = append(moved, v.Key(r.Mark)+" IS NULL")
			}
			lines = Then(lines, when(w.among(v, r.Object().Labels), fail(v, not(moved), w.breaks(a))))
		}
		return Then(lines, w.checkReified(v))
	})
}

// among keeps the rows in which a variable has an object, with some labels or of a type.
func (w *Writer) among(v Var, labels []string) string {
	switch {
	case v.Edge == nil:
		return "WITH *" + where(append([]string{v.Name + " IS NOT NULL"}, missingLabels(v, labels)...))
	case v.Stand == AsNode:
		return "WITH * WHERE " + Has(v.Name, w.Reified(*v.Edge)[0].Label)
	}
	return "MATCH ()" + Arrow(typed(v.Name, labels...), false) + "()"
}

// checkReified fails for the node of an edge that no step would have replaced.
func (w *Writer) checkReified(v Var) Lines {
	if v.Stand != AsNode {
		return nil
	}
	a, assumed := w.Assumed(migration.AllReified, func(a migration.Assumption) bool { return v.Edge.Admits(a.Type) })
	if !assumed || slices.ContainsFunc(w.Units, func(u *mapping.Unit) bool { return u.Reifies() && u.Total && w.fits(u, v) }) {
		return nil
	}
	return when(w.among(v, nil), fail(v, "COUNT { ("+v.Name+")--() } = 2", w.breaks(a)))
}

// CheckKeys fails for an object that has one of some keys, which are assumed to be on others alone.
func (w *Writer) CheckKeys(v Var, keys []string) Lines {
	defer w.Names.Form()()
	key := w.Names.Local("key")
	message := cypher.FormatString("gofd: the write would break the assumption about which nodes and edges have ")
	has := w.OnBearer(v, func(bearer string) string { return bearer + "[" + key + "]" }) + " IS NOT NULL"
	return when("UNWIND "+quoted(keys)+" AS "+key, failWith(v, has, message+" + "+key))
}

// CheckLabels fails for an object that an assumption speaks of, and whose labels it does not allow.
func (w *Writer) CheckLabels(v Var, a migration.Assumption) Lines {
	defer w.Names.Form()()
	var conds []string
	switch a.Kind {
	case migration.KeyOnly:
		conds = []string{w.Value(v, a.Key, v.Key(a.Key)) + " IS NOT NULL"}
	case migration.SoleLabel:
		conds = []string{Has(v.Name, a.Labels[0])}
	default:
		types := []string{a.Type}
		for _, re := range w.Reified(mapping.OfTypes(types)) {
			types = append(types, map[bool]string{false: re.Target, true: re.Source}[a.Kind == migration.SourcesOnly])
		}
		conds = []string{"EXISTS { (" + v.Name + ")" + Arrow(":"+Types(types), a.Kind == migration.TargetsOnly) + "() }"}
	}
	if v.Edge != nil {
		return when("WITH *", fail(v, And(append(conds, "NOT "+w.Type(v, "type("+v.Name+")")+" IN "+quoted(a.Types))), w.breaks(a)))
	}
	label := w.Names.Local("label")
	foreign := []string{"any(" + label + " IN labels(" + v.Name + ") WHERE NOT " + label + " IN " + quoted(a.Labels) + ")"}
	if !a.Unlabelled {
		foreign = append(foreign, "labels("+v.Name+") = []")
	}
	return when("WITH *", fail(v, And(append(conds, Or(foreign))), w.breaks(a)))
}
