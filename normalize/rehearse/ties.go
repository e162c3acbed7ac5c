package rehearse

import (
	"fmt"
	"slices"
	"strings"

	"github.com/gofd-lang/gofd/internal/cypher"
	"github.com/gofd-lang/gofd/internal/cypher/ast"
	"github.com/gofd-lang/gofd/internal/slice"
)

// Two answers may differ only because the server was free to choose among tied rows. To tell, both
// queries are asked again in forms that leave no choice, and that show what each ORDER BY sorts by:
// a sort key that has become null ties all rows, and is a real difference.

// A cut is an ORDER BY, SKIP or LIMIT outside any subquery.
type cut struct {
	*ast.Page
	projection *ast.Projection // nil if it is a clause of its own
	part       *ast.Single
}

func (c cut) final() bool { return c.projection != nil && c.projection.Return }

func (c cut) inheritsOrder() bool {
	first, ok := c.part.Clauses[0].(*ast.Subquery)
	return ok && ordered(first.Query) && !sorts(cutsOf(c.part)[0].Page)
}

func cutsOf(q ast.Query) (cuts []cut) {
	switch q := q.(type) {
	case *ast.Union:
		for _, part := range q.Parts {
			cuts = append(cuts, cutsOf(part)...)
		}
	case *ast.Single:
		for _, clause := range q.Clauses {
			switch c := clause.(type) {
			case *ast.Page:
				cuts = append(cuts, cut{c, nil, q})
			case *ast.Projection:
				if c.Page != nil {
					cuts = append(cuts, cut{c.Page, c, q})
				}
			}
		}
	}
	return cuts
}

// ordered reports whether the order of the rows is part of the answer.
func ordered(q ast.Query) bool {
	switch q := q.(type) {
	case *ast.Union:
		return slices.ContainsFunc(q.Parts, ordered)
	case *ast.Single:
		// A subquery at the start hands its order on. A later one runs for rows that have none.
		first, ok := q.Clauses[0].(*ast.Subquery)
		return ok && ordered(first.Query) || slices.ContainsFunc(cutsOf(q), func(c cut) bool { return sorts(c.Page) })
	}
	return slices.ContainsFunc(all[*ast.Page](q), sorts)
}

// outline is what must be alike in two cuts, since the forms without them do not show it.
func (s statement) outline(c cut) string {
	parts := slice.Map(c.Order, func(key *ast.Sort) string { return fmt.Sprint(key.Descending) })
	for _, bound := range []ast.Expr{c.Skip, c.Limit} {
		if parts = append(parts, "|"); bound != nil {
			parts = append(parts, s.of(bound))
		}
	}
	return strings.Join(parts, " ")
}

// A recheck is one question in the words of the old query and of the new.
type recheck struct {
	old, new string
	// midway is set if it ends at a cut, where objects are still what they are in the graph.
	midway bool
}

// rechecks returns none if ties cannot explain a difference.
func rechecks(old, now statement) []recheck {
	oldCuts, newCuts := cutsOf(old.Query), cutsOf(now.Query)
	// Without its cuts, the order that a subquery hands on would go unchecked.
	if slices.ContainsFunc(oldCuts, cut.inheritsOrder) {
		return nil
	}
	if len(oldCuts) == 0 || !slices.Equal(slice.Map(oldCuts, old.outline), slice.Map(newCuts, now.outline)) {
		return nil
	}
	carried := slice.Map(oldCuts, old.carried)
	_, union := old.Query.(*ast.Union)
	for i, c := range newCuts {
		l := &carried[i]
		l.last = c.final() && oldCuts[i].final() && !union
		// The cut of a RETURN may have moved to a WITH before it, which has other names.
		if c.final() != oldCuts[i].final() {
			names := now.carried(c).names
			l.names, l.whole = slices.DeleteFunc(l.names, func(name string) bool { return !slices.Contains(names, name) }), false
		}
	}
	var checks []recheck
	// With the limits, it is a run that each query could have made. Without them, no row that one of the two chose is left out.
	for _, limits := range []bool{true, false} {
		before, after := old.untied(oldCuts, carried, limits), now.untied(newCuts, carried, limits)
		for i := range before {
			if check := (recheck{before[i], after[i], i < len(before)-1}); !slices.Contains(checks, check) {
				checks = append(checks, check)
			}
		}
	}
	return checks
}

// A load is the variables that pass a cut, and can be told apart in both graphs.
type load struct {
	names []string
	whole bool // no others pass, so these break every tie
	last  bool // the cut ends both queries, so its keys can join their columns
}

// carried leaves out edges and paths, since an edge that becomes a node has another identity.
func (s statement) carried(c cut) load {
	if c.projection == nil {
		return load{}
	}
	var unstable []string
	for _, e := range all[*ast.EdgePattern](s.Statement) {
		if e.Variable != nil {
			unstable = append(unstable, e.Variable.Text)
		}
	}
	for _, p := range all[*ast.Path](s.Statement) {
		if p.Variable != nil {
			unstable = append(unstable, p.Variable.Text)
		}
	}
	l := load{whole: c.projection.Star == nil}
	for _, item := range c.projection.Items {
		if v, ok := item.Expr.(*ast.Variable); ok && slices.Contains(unstable, v.Name) {
			l.whole = false
		} else {
			l.names = append(l.names, cypher.Quote(s.nameOf(item)))
		}
	}
	return l
}

// untied returns a query for the rows and sort keys at each cut on the way, and last the whole query without a choice.
func (s statement) untied(cuts []cut, carried []load, limits bool) (queries []string) {
	var edits []edit
	for i, c := range cuts {
		items, names := s.keysOf(c)
		if carried[i].last {
			edits = append(edits, edit{c.Span, strings.Join(append([]string{""}, items...), ", ")})
			continue
		}
		if sorts(c.Page) {
			queries = append(queries, s.withVersion(s.upTo(c, edits, items)+" RETURN "+strings.Join(append(names, carried[i].names...), ", ")))
		}
		order := slice.Map(c.Order, func(key *ast.Sort) string { return s.of(key) })
		page := ""
		if order = append(order, carried[i].names...); len(order) > 0 && !c.final() {
			page = "ORDER BY " + strings.Join(order, ", ")
		}
		if limits && carried[i].whole && !c.final() {
			if c.Skip != nil {
				page += " SKIP " + s.of(c.Skip)
			}
			if c.Limit != nil {
				page += " LIMIT " + s.of(c.Limit)
			}
		}
		edits = append(edits, edit{c.Span, page})
	}
	return append(queries, s.withVersion(s.edited(s.Span, edits)))
}

// upTo returns the query before a cut, ending in a WITH that has some more items.
func (s statement) upTo(c cut, edits []edit, items []string) string {
	more := strings.Join(items, ", ")
	if c.projection == nil {
		return s.edited(ast.Span{Start: c.part.Start, End: c.Start}, edits) + " WITH *, " + more
	}
	if c.final() {
		edits = append(slices.Clip(edits), edit{ast.Span{Start: c.projection.Start, End: c.projection.Start + len("RETURN")}, "WITH"})
		for _, item := range c.projection.Items {
			if item.Alias == nil {
				edits = append(edits, insert(item.End, " AS "+cypher.Quote(s.nameOf(item))))
			}
		}
	}
	return s.edited(ast.Span{Start: c.part.Start, End: c.Start}, edits) + ", " + more
}

// keysOf returns the sort keys as items of the projection, where they cannot see its aliases.
func (s statement) keysOf(c cut) (items, names []string) {
	for i, key := range c.Order {
		var edits []edit
		for _, v := range all[*ast.Variable](key) {
			if c.projection == nil {
				break
			}
			for _, item := range c.projection.Items {
				if item.Alias != nil && item.Alias.Text == v.Name {
					edits = append(edits, edit{v.Span, "(" + s.of(item.Expr) + ")"})
				}
			}
		}
		name := fmt.Sprintf("`sort key %d`", i+1)
		items, names = append(items, s.edited(key.Expr.Range(), edits)+" AS "+name), append(names, name)
	}
	return items, names
}
