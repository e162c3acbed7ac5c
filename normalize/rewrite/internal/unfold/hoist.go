package unfold

import (
	"regexp"
	"slices"

	"github.com/gofd-lang/gofd/internal/cypher/ast"
	"github.com/gofd-lang/gofd/normalize/rewrite/internal/forms"
	"github.com/gofd-lang/gofd/normalize/rewrite/internal/mapping"
)

// Neo4j takes no pattern in a value of CREATE or MERGE. So what needs one is worked out in a block before the clause.

var subquery = regexp.MustCompile(`\[\(|(COLLECT|EXISTS) \{`)

// actions are the ON CREATE and ON MATCH of a MERGE. They run row by row and see each other's
// writes, so only the read of a key that they leave alone can be taken out of them.
type actions struct {
	site   *site
	writes touch
}

// createdValues come last: what has been opened cannot be read through a join any more.
func (w *walker) createdValues(at *site) {
	for _, p := range at.parts {
		for _, entry := range entriesOf(p.Properties) {
			w.plainValue(entry.Value, at, nil, w.expr)
		}
	}
}

func (w *walker) actionValues(c *ast.Merge, at *site) {
	a := &actions{site: at}
	for _, action := range c.Actions {
		for _, change := range action.Set.Items {
			if target, t := changed(change); !at.binds(target) || !action.OnCreate {
				a.writes.keys, a.writes.anyKey = append(a.writes.keys, t.keys...), a.writes.anyKey || t.anyKey
			}
		}
	}
	for _, action := range c.Actions {
		w.values(action.Set, func(e ast.Expr, walk func(ast.Expr, env) *value) { w.plainValue(e, at, a, walk) })
	}
}

// binds reports whether an expression uses a variable that a pattern binds.
func (s *site) binds(e ast.Expr) bool {
	used := variablesOf(e)
	return slices.ContainsFunc(s.parts, func(p *part) bool { return p.fresh && p.Variable != nil && used[p.Variable.Text] })
}

// plainValue walks a value of a pattern or, if a is not nil, of an action.
func (w *walker) plainValue(e ast.Expr, at *site, a *actions, walk func(ast.Expr, env) *value) {
	mark, reads, place := w.Mark(), len(w.OldReads), at.scope.env()
	place.creating, place.actions = true, a
	walk(e, place)
	w.OldWrites, w.OldReads = append(w.OldWrites, w.OldReads[reads:]...), w.OldReads[:reads]
	switch text := w.Take(mark, e); {
	case len(subquery.FindAllString(text, -1)) <= len(subquery.FindAllString(w.Of(e), -1)):
		w.Replace(e, text)
	case a != nil || at.binds(e):
		w.byHand(e, "This reads a moved value together with what its own clause binds or changes, which Neo4j does not allow here. In a SET of its own, it is rewritten.")
	default:
		w.Replace(e, w.hoist(text, at))
	}
}

// early returns a variable for the read of a key in an action, if it needs one and can have one.
func (w *walker) early(text string, b *binding, key string, a *actions) string {
	if a == nil || !subquery.MatchString(text) || a.writes.changes([]string{key}, nil) {
		return text
	}
	if outer := a.site.scope.lookup(b.name); outer == nil || outer.root != b.root || a.site.binds(&ast.Variable{Name: b.name}) {
		return text
	}
	return w.hoist(text, a.site)
}

func (w *walker) hoist(text string, at *site) string {
	name := w.Names.Global("value")
	w.frame.block(w.form.Block("*", "read a moved value for the next clause", forms.Lines{"RETURN " + text + " AS " + name}))
	at.scope.helpers = true
	return name
}

// isOpen reports whether a variable has a key of its own for now, since the current group of writes has opened or created it.
func (w *walker) isOpen(b *binding, key string) bool {
	sub, v := w.frame.byRoot[b.root], w.variableOf(b)
	if sub == nil || sub.doomed || len(w.form.Halves(v)) > 0 {
		return false
	}
	closed := func(r *mapping.Route) bool {
		return !slices.ContainsFunc(sub.units, func(u *mapping.Unit) bool { return u.Route == r && sub.isOpen(u) }) &&
			!slices.ContainsFunc(sub.reached[sub.shutReached:], func(other reached) bool { return slices.Contains(other.Unit.Ends, r) })
	}
	gained := func(g mapping.Gain) bool { return g.Key == key }
	return sub.created || !slices.ContainsFunc(w.form.RoutesOf(v.Object, key), closed) && !slices.ContainsFunc(w.form.Gains(v.Object), gained)
}
