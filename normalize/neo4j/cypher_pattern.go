package neo4j

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/normalize/internal/engine"
)

// The files named cypher_* hold the dialect: they write text, and send nothing.

// dialect pins the language, since newer databases default to another.
const dialect = "CYPHER 5 "

// A writer writes one statement. It hands out variables, so that those of a
// subquery never hide those around it.
type writer struct{ last int }

func (w *writer) variable(stem string) string {
	w.last++
	return stem + strconv.Itoa(w.last)
}

// vars has a variable for each object of a pattern.
type vars []string

func (v vars) ref(ref gofd.Ref) string {
	if ref.Key == "" {
		return v[ref.Object]
	}
	return v[ref.Object] + "." + quote(ref.Key)
}

// A match is a pattern as Cypher.
type match struct {
	vars    vars
	given   string   // what must be true of the variables that were bound before
	clauses []string // for the others
	where   string
}

func (m match) String() string { return strings.Join(m.clauses, " ") + where(m.where) }

func where(cond string) string {
	if cond == "true" {
		return ""
	}
	return " WHERE " + cond
}

// match writes a pattern, of which the objects with a variable in bound are known.
// Each edge has its own clause, since one clause never binds an edge twice.
func (w *writer) match(p engine.Pattern, bound vars) match {
	m := match{vars: make(vars, len(p.Objects))}
	copy(m.vars, bound)
	var given, rest engine.All
	for i, o := range p.Objects {
		if m.vars[i] != "" {
			given = append(given, engine.Demands(o, i)...)
		}
	}
	declare := func(i int, stem string) string {
		if m.vars[i] != "" {
			return m.vars[i]
		}
		m.vars[i] = w.variable(stem)
		o := p.Objects[i]
		labels := narrow(p.Where, i)
		if len(o.Labels) > 0 {
			labels, o.Labels = o.Labels[:1], o.Labels[1:]
		}
		rest = append(rest, engine.Demands(o, i)...)
		return m.vars[i] + anyOf(labels)
	}
	for i, o := range p.Objects {
		if o.Edge && m.vars[i] == "" {
			m.clauses = append(m.clauses, fmt.Sprintf("MATCH (%s)-[%s]->(%s)", declare(o.Source, "n"), declare(i, "e"), declare(o.Target, "n")))
		}
	}
	for i := range p.Objects {
		if m.vars[i] == "" {
			m.clauses = append(m.clauses, "MATCH ("+declare(i, "n")+")")
		}
	}
	m.given, m.where = w.cond(given, m.vars), w.cond(append(rest, p.Where...), m.vars)
	return m
}

func anyOf(labels []string) string {
	if len(labels) == 0 {
		return ""
	}
	return ":" + strings.Join(mapped(labels, quote), "|")
}

func mapped[T any](items []T, f func(T) string) []string {
	texts := make([]string, len(items))
	for i, item := range items {
		texts[i] = f(item)
	}
	return texts
}

// narrow returns labels of which the object must have one if c is true, so that a scan can leave out the rest.
func narrow(c engine.Cond, object int) []string {
	switch c := c.(type) {
	case engine.HasLabel:
		if c.Object == object {
			return []string{c.Label}
		}
	case engine.All:
		for _, part := range c {
			if labels := narrow(part, object); labels != nil {
				return labels
			}
		}
	case engine.Any:
		var all []string
		for _, part := range c {
			labels := narrow(part, object)
			if labels == nil {
				return nil
			}
			all = append(all, labels...)
		}
		slices.Sort(all)
		return slices.Compact(all)
	case engine.In:
		for _, b := range c.Bind {
			if b.Outer == object {
				return narrow(append(engine.Demands(c.Pattern.Objects[b.Inner], b.Inner), c.Pattern.Where...), b.Inner)
			}
		}
	}
	return nil
}

// inner writes the pattern of an In.
func (w *writer) inner(in engine.In, outer vars) match {
	bound := make(vars, len(in.Pattern.Objects))
	var same []string
	for _, b := range in.Bind {
		if v := bound[b.Inner]; v != "" && v != outer[b.Outer] {
			same = append(same, v+" = "+outer[b.Outer])
		}
		bound[b.Inner] = outer[b.Outer]
	}
	m := w.match(in.Pattern, bound)
	if m.given = and(append(same, m.given)...); len(m.clauses) == 0 {
		m.given, m.where = and(m.given, m.where), "true"
	}
	return m
}

func and(conds ...string) string { return join(conds, " AND ", "true", "false") }

func or(conds ...string) string {
	text := join(conds, " OR ", "false", "true")
	if slices.Contains(conds, text) || text == "false" {
		return text
	}
	return "(" + text + ")"
}

func join(conds []string, operator, neutral, decisive string) string {
	var kept []string
	for _, c := range conds {
		if c == decisive {
			return decisive
		}
		if c != neutral && !slices.Contains(kept, c) {
			kept = append(kept, c)
		}
	}
	if len(kept) == 0 {
		return neutral
	}
	return strings.Join(kept, operator)
}

func (w *writer) conds(conds []engine.Cond, v vars) []string {
	return mapped(conds, func(c engine.Cond) string { return w.cond(c, v) })
}

// cond writes an expression that is never null, and binds at least as tightly as AND.
func (w *writer) cond(c engine.Cond, v vars) string {
	switch c := c.(type) {
	case engine.All:
		return and(w.conds(c, v)...)
	case engine.Any:
		return or(w.conds(c, v)...)
	case engine.Not:
		return w.not(c.Cond, v)
	case engine.HasLabel:
		return v[c.Object] + ":" + quote(c.Label)
	case engine.HasKey:
		return v.ref(gofd.Ref(c)) + " IS NOT NULL"
	case engine.IsList:
		return v.ref(gofd.Ref(c)) + " IS :: LIST<ANY> NOT NULL"
	case engine.OtherLabel:
		return fmt.Sprintf("size(labels(%[1]s)) > toInteger(%[1]s:%s)", v[c.Object], quote(c.Known))
	case engine.OtherKey:
		known := mapped(c.Known, func(key string) string {
			return "toInteger(" + w.cond(engine.HasKey{Object: c.Object, Key: key}, v) + ")"
		})
		return fmt.Sprintf("size(keys(%s)) > %s", v[c.Object], strings.Join(append(known, "0")[:max(1, len(known))], " + "))
	case engine.Degree:
		return fmt.Sprintf("COUNT { (%s)--() } = %d", v[c.Object], c.Count)
	case engine.Several:
		if c.Outgoing {
			return fmt.Sprintf("COUNT { (%s)-[:%s]->() } > 1", v[c.Object], quote(c.Type))
		}
		return fmt.Sprintf("COUNT { (%s)<-[:%s]-() } > 1", v[c.Object], quote(c.Type))
	case engine.Same:
		return v[c.A] + " = " + v[c.B]
	case engine.Identical:
		return identical(v.ref(c.A), v.ref(c.B))
	case engine.In:
		m := w.inner(c, v)
		if len(m.clauses) == 0 {
			return m.given
		}
		return and(m.given, "EXISTS { "+m.String()+" }")
	case engine.Differ:
		return w.differ(c, v)
	case engine.HasFact:
		lookup, _ := w.fact(c, v, "true")
		return "EXISTS { " + lookup + " }"
	}
	panic(fmt.Sprintf("neo4j: unknown condition %T", c))
}

func (w *writer) not(c engine.Cond, v vars) string {
	switch c := c.(type) {
	case engine.HasKey:
		return v.ref(gofd.Ref(c)) + " IS NULL"
	case engine.Any:
		return and(mapped(c, func(part engine.Cond) string { return w.not(part, v) })...)
	case engine.HasLabel:
		return "NOT " + w.cond(c, v)
	}
	switch text := w.cond(c, v); text {
	case "true":
		return "false"
	case "false":
		return "true"
	default:
		return "NOT (" + text + ")"
	}
}

func (w *writer) differ(sources engine.Differ, outer vars) string {
	values := mapped(sources, func(source engine.Values) string {
		m := w.inner(source.In, outer)
		value := m.vars.ref(source.Ref)
		if m.where = and(m.given, m.where, value+" IS NOT NULL"); len(m.clauses) == 0 {
			m.clauses = []string{"UNWIND [1] AS " + w.variable("x") + " WITH *"}
		}
		return m.String() + " RETURN " + exact(value) + " AS value"
	})
	return "COUNT { " + strings.Join(values, " UNION ") + " } > 1"
}

// fact writes a lookup, and returns the fact's variable too. The hint keeps a
// plan that was made while there were no facts from scanning them all.
func (w *writer) fact(c engine.HasFact, v vars, also string) (lookup, fact string) {
	fact = w.variable("f")
	conds := []string{also}
	if len(c.Same) > 0 {
		conds = append(conds, storedIn(fact, c.Same, mapped(c.Same, func(f engine.Field) string { return v.ref(f.From) })))
	}
	key := mapped(c.Key, func(f engine.Field) string { return quote(f.Key) + ": " + v.ref(f.From) })
	keys := mapped(c.Key, func(f engine.Field) string { return quote(f.Key) })
	return fmt.Sprintf("MATCH (%[1]s:%[2]s {%[3]s}) USING INDEX %[1]s:%[2]s(%[4]s)%[5]s",
		fact, quote(c.Label), strings.Join(key, ", "), strings.Join(keys, ", "), where(and(conds...))), fact
}
