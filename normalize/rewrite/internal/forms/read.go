package forms

import (
	"slices"
	"strings"

	"github.com/gofd-lang/gofd/internal/cypher"
	"github.com/gofd-lang/gofd/internal/slice"
	"github.com/gofd-lang/gofd/normalize/migration"
	"github.com/gofd-lang/gofd/normalize/rewrite/internal/mapping"
)

// Value returns what a key was in the old graph. own is the text that reads it from the variable itself.
func (w *Writer) Value(v Var, key, own string) string {
	var marks []string
	for _, g := range w.Gains(v.Object) {
		switch {
		case g.Key != key:
		case g.Mark == "":
			own = "null"
		default:
			marks = mapping.With(marks, v.Key(g.Mark)+" IS NULL")
		}
	}
	if len(marks) > 0 {
		own = "CASE WHEN " + And(marks) + " THEN " + own + " END"
	}
	return w.stored(v, key, own, nil)
}

// Reads reports whether [Writer.Value] is other than the variable's own.
func (w *Writer) Reads(v Var, key string) bool {
	return len(w.RoutesOf(v.Object, key))+len(w.Halves(v)) > 0 ||
		slices.ContainsFunc(w.Gains(v.Object), func(g mapping.Gain) bool { return g.Key == key })
}

// Sure returns a route that a variable surely has, and that alone gives a key.
func (w *Writer) Sure(v Var, key string) *mapping.Route {
	for _, r := range w.RoutesOf(v.Object, key) {
		if r.Total && v.Has(r.Object()) && !w.Writing && w.plain(r, key) {
			return r
		}
	}
	return nil
}

// plain reports whether a route, written without its mark, means the same when the query is rewritten again.
func (w *Writer) plain(r *mapping.Route, key string) bool {
	move := r.Move(key)
	gained := func(g mapping.Gain) bool { return g.Key == move.To && g.Sure }
	if slices.ContainsFunc(r.Links, func(hop migration.Hop) bool { return !mapping.Shared(hop) }) || slices.ContainsFunc(w.Gains(w.Copy(r)), gained) {
		return true
	}
	return !w.Adds(r, move) && (len(r.Links) == 0 || len(r.Links) == 1 && (r.Linked || r.Object().Edge))
}

// stored returns a value wherever it is now. via are the routes that led to the variable.
func (w *Writer) stored(v Var, key, own string, via []*mapping.Route) string {
	routes := slices.DeleteFunc(w.RoutesOf(v.Object, key), func(r *mapping.Route) bool { return slices.Contains(via, r) })
	if r := w.Sure(v, key); slices.Contains(routes, r) {
		if values := w.along(r, v, key, true, via); len(values) == 1 {
			return values[0]
		}
	}
	values := []string{own}
	if halves := w.Halves(v); len(halves) > 0 {
		values = append(values, "CASE WHEN "+HasAny(v.Name, Sources(halves))+" THEN endNode("+v.Name+")."+cypher.Name(key)+" END")
	}
	for _, r := range routes {
		values = append(values, w.along(r, v, key, false, via)...)
	}
	if len(values) == 1 {
		return own
	}
	return "coalesce(" + strings.Join(values, ", ") + ")"
}

// along returns the value at the end of a route, for each shape that its edges can have.
func (w *Writer) along(r *mapping.Route, v Var, key string, sure bool, via []*mapping.Route) (values []string) {
	defer w.Names.Form()()
	move := r.Move(key)
	for _, t := range w.trails(wayOf(r, len(r.Links) == 0), v) {
		if !sure {
			t = t.with("", w.onRoute(r, t.first)...)
		}
		end := w.Names.Form()
		if r.Each != nil {
			values = append(values, w.items(r, t))
		} else {
			t = w.follow(t, r.Links, "")
			values = append(values, t.pick(w.atCopy(r, t.at, move, via)))
		}
		end()
	}
	return values
}

// atCopy reads a value from its copy, or from where another step has taken it from there.
func (w *Writer) atCopy(r *mapping.Route, copied Var, move migration.Move, via []*mapping.Route) string {
	if !r.Existing {
		return copied.Key(move.To)
	}
	return w.stored(copied, move.To, copied.Key(move.To), append(slices.Clip(via), r))
}

// MovedOn reports whether another step may have taken a value from the copy.
func (w *Writer) MovedOn(r *mapping.Route, key string) bool {
	return r.Existing && slices.ContainsFunc(w.RoutesOf(w.Copy(r), r.Move(key).To), func(other *mapping.Route) bool { return other != r })
}

// onRoute returns the conditions under which an object at the start of a route has its values at the end.
func (w *Writer) onRoute(r *mapping.Route, holder Var) []string {
	conds := w.labelledFor(r, holder)
	if r.Mark != "" {
		conds = append(conds, holder.Key(r.Mark)+" IS NULL")
	}
	// Until the marks are set, a route that was there before says nothing.
	if r.Predates() && w.Running() {
		conds = append(conds, w.run(", marked: true"))
	}
	return conds
}

// labelledFor asks a node for the labels of a holder. Only a holder can link a node that the migration created.
func (w *Writer) labelledFor(r *mapping.Route, holder Var) []string {
	if holder.Edge != nil || len(r.Links) > 0 && !r.Links[0].Existing {
		return nil
	}
	return missingLabels(holder, r.Object().Labels)
}

// run is true if the graph has the migration's record.
func (w *Writer) run(more string) string {
	return "EXISTS { (:" + mapping.RunLabel + " {tag: " + cypher.FormatString(w.Marks.Tag) + more + "}) }"
}

// items puts a list, or a delimited string, together again. It is null if there is no item.
func (w *Writer) items(r *mapping.Route, t trail) string {
	link := w.Names.Local("link")
	t = w.follow(t, r.Links, link)
	item := t.at.Key(r.Moves[0].To)
	all := "COLLECT { " + t.match() + " RETURN " + item + " ORDER BY " + link + "." + cypher.Name(r.Each.Position) + ", " + item + " }"
	if r.Each.Separator == "" {
		return "nullIf(" + all + ", [])"
	}
	text, part := w.Names.Local("text"), w.Names.Local("part")
	return "reduce(" + text + " = null, " + part + " IN " + all + " | coalesce(" + text + " + " + cypher.FormatString(r.Each.Separator) + ", '') + " + part + ")"
}

// changedKeys returns those that an object may have lost or gained.
func (w *Writer) changedKeys(v Var) []string {
	keys := w.MovedKeys(v.Object)
	for _, g := range w.Gains(v.Object) {
		keys = mapping.With(keys, g.Key)
	}
	return keys
}

// Masked returns the keys that an object may have only since the migration.
func (w *Writer) Masked(v Var) []string {
	return mapping.With(w.MarksOn(v.Object, w.Running(), w.Writing), slice.Map(w.Gains(v.Object), func(g mapping.Gain) string { return g.Key })...)
}

// Lookup returns the old value of a key that is computed. read gives that of one that is not.
func (w *Writer) Lookup(v Var, index string, read func(key string) string) string {
	own, keys := w.OnBearer(v, func(bearer string) string { return bearer + "[" + index + "]" }), w.changedKeys(v)
	if len(keys) == 0 {
		return own
	}
	text := "CASE " + index
	for _, key := range keys {
		text += " WHEN " + cypher.FormatString(key) + " THEN " + read(key)
	}
	return text + " ELSE " + own + " END"
}

// Keys returns the keys that an object had.
func (w *Writer) Keys(v Var, read func(key string) string) string {
	own, keys := w.OnBearer(v, func(bearer string) string { return "keys(" + bearer + ")" }), w.changedKeys(v)
	others := mapping.With(keys, w.Masked(v)...)
	if len(others) == 0 {
		return own
	}
	key := w.Names.Global("key")
	return "[" + key + " IN " + quoted(keys) + " + [" + key + " IN " + own + " WHERE NOT " + key + " IN " + quoted(others) + "] WHERE " + w.Lookup(v, key, read) + " IS NOT NULL]"
}

// Entries returns what a map projection needs after .* to give the old properties, apart from the keys that it has.
// padded reports whether an entry can be null, where the old map had none.
func (w *Writer) Entries(v Var, has []string, read func(key string) string) (entries []string, padded bool) {
	gains := w.Gains(v.Object)
	for _, key := range w.changedKeys(v) {
		if slices.Contains(has, key) {
			continue
		}
		value := "null"
		if len(w.RoutesOf(v.Object, key)) > 0 || !slices.ContainsFunc(gains, func(g mapping.Gain) bool { return g.Key == key && g.Sure }) {
			value = read(key)
		}
		if value != v.Key(key) {
			entries, padded = append(entries, cypher.Name(key)+": "+value), padded || w.Sure(v, key) == nil
		}
	}
	for _, mark := range w.MarksOn(v.Object, w.Running(), w.Writing) {
		if !slices.Contains(has, mark) {
			entries, padded = append(entries, cypher.Name(mark)+": null"), true
		}
	}
	return entries, padded
}

// Bearer returns the node or the edge that has an edge's own properties.
func (w *Writer) Bearer(v Var) string {
	return w.OnBearer(v, func(bearer string) string { return bearer })
}

// OnBearer returns an expression about that. The node and the edge each have their own, so that a later migration can tell them apart.
func (w *Writer) OnBearer(v Var, about func(bearer string) string) string {
	halves := w.Halves(v)
	if len(halves) == 0 {
		return about(v.Name)
	}
	return "CASE WHEN " + HasAny(v.Name, Sources(halves)) + " THEN " + about("endNode("+v.Name+")") + " ELSE " + about(v.Name) + " END"
}

// ifHalf returns a value for each reified edge that a proxy may stand for, and else the plain one.
func (w *Writer) ifHalf(v Var, plain string, reified func(migration.Reification) string) string {
	halves := w.Halves(v)
	if len(halves) == 0 {
		return plain
	}
	text := "CASE"
	for _, re := range halves {
		text += " WHEN " + Has(v.Name, re.Source) + " THEN " + reified(re)
	}
	return text + " ELSE " + plain + " END"
}

// Type returns the type of an edge. plain is the text that asks the variable itself.
func (w *Writer) Type(v Var, plain string) string {
	if v.Stand != AsNode {
		return w.ifHalf(v, plain, func(re migration.Reification) string { return cypher.FormatString(re.Type) })
	}
	re := w.Reified(*v.Edge)[0]
	return "CASE WHEN " + Has(v.Name, re.Label) + " THEN " + cypher.FormatString(re.Type) + " END"
}

// TypeOfDeleted is for an edge that may have been deleted. Neo4j still knows its type, and answers no to every test of it.
func (w *Writer) TypeOfDeleted(v Var, plain string) string {
	if v.Stand == AsNode {
		return "CASE WHEN " + v.Name + " IS NOT NULL THEN " + cypher.FormatString(w.Reified(*v.Edge)[0].Type) + " END"
	}
	text := "CASE " + plain
	for _, re := range w.Halves(v) {
		text += " WHEN " + cypher.FormatString(re.Source) + " THEN " + cypher.FormatString(re.Type)
	}
	return text + " ELSE " + plain + " END"
}

// Test returns whether an edge is among some others.
func (w *Writer) Test(v Var, among mapping.Edge, plain string) string {
	if !slices.ContainsFunc(w.Halves(v), func(re migration.Reification) bool { return among.Admits(re.Type) != among.Admits(re.Source) }) {
		return plain
	}
	return w.ifHalf(v, plain, func(re migration.Reification) string {
		return map[bool]string{false: "false", true: "true"}[among.Admits(re.Type)]
	})
}

// End returns the source or the target of an edge.
func (w *Writer) End(v Var, source bool, plain string) string {
	defer w.Names.Form()()
	if source && v.Stand != AsNode {
		return plain
	}
	node := w.Names.Local(map[bool]string{false: "target", true: "source"}[source])
	pick := func(from string, re migration.Reification) string {
		return "head([" + from + Arrow(Has("", map[bool]string{false: re.Target, true: re.Source}[source]), source) + "(" + node + ") | " + node + "])"
	}
	if v.Stand == AsNode {
		return pick("("+v.Name+")", w.Reified(*v.Edge)[0])
	}
	return w.ifHalf(v, plain, func(re migration.Reification) string { return pick("()-["+v.Name+"]->()", re) })
}

// Bind returns a value in which a name stands for another.
func Bind(name, value, body string) string {
	return "head([" + name + " IN [" + value + "] | " + body + "])"
}
