// Package peel finds the forms that gofd has written into a query, and takes them out again.
//
// It goes by their look, so it can err. Whoever relies on its text rewrites that once more, and compares.
package peel

import (
	"slices"

	"github.com/gofd-lang/gofd/internal/cypher/ast"
	"github.com/gofd-lang/gofd/normalize/rewrite/internal/edit"
	"github.com/gofd-lang/gofd/normalize/rewrite/internal/forms"
	"github.com/gofd-lang/gofd/normalize/rewrite/internal/mapping"
)

// A Result has the edits that lead back to the old shape.
type Result struct {
	*edit.Buffer
	// Own has the expressions and the clauses that gofd wrote.
	Own map[ast.Node]bool
	// Mode is that of the blocks around the writes, if there are any.
	Mode forms.Mode

	uses map[string]int // of each variable
}

type peeler struct {
	*Result
	*mapping.Map
	// standIns gives, for a variable that a block returns, the text that it stands for.
	standIns map[string]string
}

// Of returns what gofd has added to a query for a migration.
func Of(m *mapping.Map, text string, query ast.Query) *Result {
	p := &peeler{&Result{Buffer: &edit.Buffer{Source: text}, Own: map[ast.Node]bool{}, uses: countNames(query)}, m, map[string]string{}}
	p.visit(query)
	return p.Result
}

func (p *peeler) visit(n ast.Node) {
	switch n := n.(type) {
	case *ast.Single:
		p.clauses(n.Clauses)
		return
	case *ast.Projection:
		p.projection(n)
		return
	case *ast.Match:
		p.where(n.Where)
		p.children(n, n.Where)
		return
	case *ast.PatternComprehension:
		p.where(n.Where)
		p.children(n, n.Where)
		return
	case *ast.Path:
		p.path(n)
		return
	case ast.Expr:
		if p.expr(n) {
			return
		}
	}
	p.children(n, nil)
}

func (p *peeler) children(n ast.Node, but *ast.Where) {
	for _, child := range ast.Children(n) {
		if where, ok := child.(*ast.Where); !ok || where != but {
			p.visit(child)
		}
	}
}

// peeled returns the text of a node without the forms in it, and leaves no edit of it.
func (p *peeler) peeled(n ast.Node) string {
	mark := p.Mark()
	p.visit(n)
	return p.Take(mark, n)
}

func (p *peeler) clauses(all []ast.Clause) {
	gone := map[ast.Clause]bool{}
	for i, c := range all {
		if !p.block(c) {
			continue
		}
		gone[c] = true
		if i > 1 && isBareWith(all[i-1]) && writes(all[i-2]) {
			gone[all[i-1]] = true
		}
	}
	if len(gone) == len(all) {
		return
	}
	for _, c := range all {
		if !gone[c] {
			p.visit(c)
		}
	}
	edit.DeleteItems(p.Buffer, all, func(c ast.Clause) bool { return gone[c] })
}

func isBareWith(c ast.Clause) bool {
	with, ok := c.(*ast.Projection)
	return ok && !with.Return && !with.Distinct && with.Star != nil && with.Star.End == with.End
}

func writes(c ast.Clause) bool {
	switch c.(type) {
	case *ast.Create, *ast.Merge, *ast.Set, *ast.Delete, *ast.Foreach:
		return true
	}
	return false
}

// block reports whether a clause is one that gofd put around a write.
func (p *peeler) block(c ast.Clause) bool {
	call, ok := c.(*ast.Subquery)
	if !ok || call.Scope == nil {
		return false
	}
	start := call.Query.Range().Start
	found := forms.BlockComment.FindStringSubmatch(p.Source[p.Find(call.Scope.End, start, "{").End:start])
	if found == nil || found[1] != p.Marks.Tag {
		return false
	}
	p.Own[c], p.Mode = true, forms.Mode(found[2])
	if single, ok := call.Query.(*ast.Single); ok {
		if last, ok := single.Clauses[0].(*ast.Projection); ok && last.Return && len(last.Items) == 1 && last.Items[0].Alias != nil {
			p.standIns[last.Items[0].Alias.Text] = p.peeled(last.Items[0].Expr)
			if len(call.Imports) == 1 {
				p.standIns[last.Items[0].Alias.Text] = p.Of(call.Imports[0])
			}
		}
	}
	return true
}

func (p *peeler) projection(c *ast.Projection) {
	carried := func(item *ast.Item) bool {
		v, ok := item.Expr.(*ast.Variable)
		return ok && item.Alias == nil && p.standIns[v.Name] != "" && !c.Return
	}
	if slices.ContainsFunc(c.Items, carried) && !carried(c.Items[0]) {
		edit.DeleteItems(p.Buffer, c.Items, carried)
	}
	for _, child := range ast.Children(c) {
		item, ok := child.(*ast.Item)
		switch {
		case !ok:
			p.visit(child)
		case !carried(item):
			text := p.peeled(item.Expr)
			// The alias was there to keep the name of the column.
			if item.Alias != nil && c.Return && text == item.Alias.Text && p.uses[text] == 0 {
				p.Replace(item, text)
			} else {
				p.Replace(item.Expr, text)
			}
		}
	}
}

// isNew reports whether a name in a label expression is one that the old graph lacks. Whether it is a label or a type does not matter here.
func (p *peeler) isNew(name string) bool {
	return p.IsNewLabel(name) || p.IsNewType(name) || name == mapping.RunLabel || name == mapping.LockLabel
}

// follows reports whether a node has one of the migration's links, or of the marks on its routes.
func (p *peeler) follows(n ast.Node) (found bool) {
	ast.Inspect(n, func(n ast.Node) bool {
		switch n := n.(type) {
		case *ast.EdgePattern:
			found = found || n.Labels != nil && slices.Contains(p.NewLinks, n.Labels.Name)
		case *ast.Property:
			found = found || slices.ContainsFunc(p.Routes, func(r *mapping.Route) bool { return r.Mark == n.Key.Text })
		}
		return !found
	})
	return found
}

// mentions reports whether a node has a label, a type or a mark that is new.
func (p *peeler) mentions(n ast.Node) (found bool) {
	ast.Inspect(n, func(n ast.Node) bool {
		switch n := n.(type) {
		case *ast.NodePattern:
			found = found || n.Labels != nil && p.IsNewLabel(n.Labels.Name)
		case *ast.Labels:
			found = found || p.IsNewType(n.Name)
		case *ast.Literal:
			found = found || p.IsMark(n.Text)
		case *ast.Property:
			found = found || p.IsMark(n.Key.Text)
		}
		return !found
	})
	return found
}
