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
func (s statement) ordered() bool {
	if slices.ContainsFunc(cutsOf(s.Query), func(c cut) bool { return sorts(c.Page) }) {
		return true
	}
	_, next := s.Query.(*ast.Next)
	_, when := s.Query.(*ast.When)
	_, braced := s.Query.(*ast.Braced)
	return (next || when || braced) && slices.ContainsFunc(all[*ast.Page](s.Query), sorts)
}

// outline is what must be alike in two cuts, since the forms without them do not show it.
func (s statement) outline(c cut) string {
	parts := slice.Map(c.Order, func(key *ast.Sort) string { return fmt.Sprint(key.Descending) })
	for _, bound := range []ast.Expr{c.Skip, c.Limit} {
		if parts = append(parts, "|"); bound != nil {
			parts = append(parts, s.of(bound))
		}
	}
	return fmt.Sprint(c.final(), parts)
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
	if len(oldCuts) == 0 || !slices.Equal(slice.Map(oldCuts, old.outline), slice.Map(newCuts, now.outline)) {
		return nil
	}
	carried := slice.Map(oldCuts, old.carried)
	before, after := old.untied(oldCuts, carried), now.untied(newCuts, carried)
	checks := make([]recheck, len(before))
	for i := range checks {
		checks[i] = recheck{before[i], after[i], i < len(checks)-1}
	}
	return checks
}

// A load is the variables that pass a cut, and can be told apart in both graphs.
type load struct {
	names []string
	whole bool // no others pass, so these break every tie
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
func (s statement) untied(cuts []cut, carried []load) (queries []string) {
	var edits []edit
	_, union := s.Query.(*ast.Union)
	for i, c := range cuts {
		items, names := s.keysOf(c)
		if c.final() && !union {
			edits = append(edits, edit{c.Span, strings.Join(append([]string{""}, items...), ", ")})
			continue
		}
		if sorts(c.Page) {
			queries = append(queries, s.withVersion(s.upTo(c, edits, items)+" RETURN "+strings.Join(append(names, carried[i].names...), ", ")))
		}
		order := slice.Map(c.Order, func(key *ast.Sort) string { return s.of(key) })
		page := ""
		if order = append(order, carried[i].names...); len(order) > 0 {
			page = "ORDER BY " + strings.Join(order, ", ")
		}
		if carried[i].whole && !c.final() {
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
