package peel

import (
	"fmt"
	"slices"
	"strings"

	"github.com/gofd-lang/gofd/internal/cypher/ast"
	"github.com/gofd-lang/gofd/normalize/migration"
	"github.com/gofd-lang/gofd/normalize/rewrite/internal/edit"
	"github.com/gofd-lang/gofd/normalize/rewrite/internal/forms"
	"github.com/gofd-lang/gofd/normalize/rewrite/internal/mapping"
)

// hides reports whether a condition only keeps a pattern from what the migration added, or counts the old edges.
func (p *peeler) hides(e ast.Expr) bool {
	switch e := e.(type) {
	case *ast.Comprehension:
		return e.Where != nil && (e.Kind == "all" && every(ast.Conjuncts(e.Where.Condition), p.hides) || e.Kind == "none" && p.mentions(e.Where))
	case *ast.Operation:
		size, isCall := e.Args[0].(*ast.Call)
		_, isPattern := operand(e, "NOT").(*ast.PatternExpr)
		counts := (e.Op == "<=" || e.Op == ">=") && isCall && size.Name.Text == "size" && len(size.Args) == 1 && p.countsHops(size.Args[0])
		if link, ok := operand(e, "NOT").(*ast.Paren); ok {
			all := ast.Conjuncts(link.Expr)
			start, isTest := all[len(all)-1].(*ast.HasLabels)
			return len(all) == 2 && isTest && p.IsNewLabel(start.Labels.Name)
		}
		return p.excludesNew(e) || p.isUnmarked(e) || counts || isPattern && p.mentions(e)
	}
	return false
}

// countsHops is true of the list of a repeated edge's own. The user's count of it would be written the same, and then is put back.
func (p *peeler) countsHops(e ast.Expr) bool {
	_, isVariable := p.inner(e).(*ast.Variable)
	return isVariable
}

func hidesRecord(e ast.Expr) bool {
	test, ok := operand(e, "NOT").(*ast.HasLabels)
	return ok && (test.Labels.Name == mapping.RunLabel || test.Labels.Name == mapping.LockLabel)
}

// where takes out the conditions that gofd added. They come last.
func (p *peeler) where(where *ast.Where) { p.conditions(where, func(ast.Expr) bool { return false }) }

func (p *peeler) conditions(where *ast.Where, moved func(ast.Expr) bool) {
	if where == nil {
		return
	}
	all := ast.Conjuncts(where.Condition)
	kept := len(all)
	for kept > 0 && (p.hides(all[kept-1]) || moved(all[kept-1])) {
		kept--
	}
	// Of several migrations, the first hides gofd's own nodes, right after its labels.
	for kept < len(all) && !p.First() && hidesRecord(all[kept]) {
		kept++
	}
	for _, e := range all[:kept] {
		p.visit(e)
	}
	if kept == 0 {
		p.Delete(p.Blanks(where.Start), where.End)
	} else {
		p.Delete(all[kept-1].Range().End, where.End)
	}
}

func (p *peeler) path(path *ast.Path) {
	skip := -1
	for i, element := range path.Elements {
		edge, isEdge := element.(*ast.EdgePattern)
		switch {
		case i == skip || i+1 < len(path.Elements) && p.bridges(path.Elements[i+1], ast.Right):
		case isEdge && p.bridges(edge, ast.Right):
			p.Delete(path.Elements[i-1].Range().Start, edge.End)
		case isEdge && p.bridges(edge, ast.Left):
			p.Delete(edge.Start, path.Elements[i+1].Range().End)
			skip = i + 1
		case isEdge:
			p.edge(edge)
		default:
			if node, ok := element.(*ast.NodePattern); ok {
				p.filler(&node.Filler, node.End-1)
			} else {
				p.children(element, nil)
			}
		}
	}
}

// bridges reports whether an element is the second edge of one that may or may not be reified.
func (p *peeler) bridges(element ast.Element, direction ast.Direction) bool {
	e, ok := element.(*ast.EdgePattern)
	if !ok || e.Direction != direction || e.Labels == nil || e.Variable != nil {
		return false
	}
	repeat := e.Repeat()
	return repeat != nil && repeat.Min == 0 && repeat.Max == 1 && every(types(e.Labels), func(l *ast.Labels) bool { return p.IsHalf(l.Name) })
}

func types(l *ast.Labels) []*ast.Labels {
	if l.Op == ast.LabelOr {
		return l.Operands
	}
	return []*ast.Labels{l}
}

func (p *peeler) edge(e *ast.EdgePattern) {
	doubled := e.Labels == nil && len(p.Migration.Reified) > 0
	if e.Labels != nil {
		half := func(l *ast.Labels) bool { return p.IsHalf(l.Name) }
		edit.DeleteItems(p.Buffer, types(e.Labels), half)
		doubled = slices.ContainsFunc(types(e.Labels), func(l *ast.Labels) bool {
			return slices.ContainsFunc(p.Migration.Reified, func(re migration.Reification) bool { return re.Target == l.Name })
		})
	}
	if r := e.Repeat(); r != nil && doubled && r.Max != ast.Unbounded {
		p.Replace(r, fmt.Sprintf(map[bool]string{false: "{%d,%d}", true: "*%d..%d"}[e.Length != nil], r.Min, r.Max/2))
	}
	if e.Brackets != nil {
		p.filler(&e.Filler, e.Brackets.End-1)
	}
}

// filler takes the conditions on moved keys back into the map. end is where the closing bracket is.
func (p *peeler) filler(f *ast.Filler, end int) {
	if f.Properties != nil {
		p.visit(f.Properties)
	}
	var entries []string
	mark := p.Mark()
	p.conditions(f.Where, func(e ast.Expr) bool {
		equal, ok := e.(*ast.Operation)
		if !ok || equal.Op != "=" || f.Variable == nil || p.keyOf(equal.Args[0], f.Variable.Text) == nil {
			return false
		}
		p.Own[equal.Args[0]] = true
		entries = slices.Insert(entries, 0, p.Of(p.keyOf(equal.Args[0], f.Variable.Text))+": "+p.peeled(equal.Args[1]))
		return true
	})
	if len(entries) == 0 {
		return
	}
	if m, ok := f.Properties.(*ast.Map); ok && len(m.Entries) > 0 {
		p.Insert(m.Entries[len(m.Entries)-1].End, ", "+strings.Join(entries, ", "))
		return
	}
	rest := ast.Span{Start: p.Blanks(f.Where.Start), End: end}
	p.Wrap(mark, rest, " {"+strings.Join(entries, ", ")+"}", "")
}

// Unname takes out the variables that gofd gave to the parts of a pattern. The query is a peeled one, in which they have no use left.
func (r *Result) Unname(text string, query ast.Query) *edit.Buffer {
	b, uses := &edit.Buffer{Source: text}, countNames(query)
	unname := func(f ast.Filler, brackets *ast.Span) {
		v := f.Variable
		switch {
		case v == nil || uses[v.Text] > 1 || r.uses[v.Text] == 1 || !forms.LooksMade(v.Text, forms.Stem(f.Labels, brackets != nil)):
		case brackets != nil && b.Of(*brackets) == "["+v.Text+"]":
			b.Delete(brackets.Start, brackets.End)
		case f.Labels == nil && f.Properties != nil:
			b.Delete(v.Start, f.Properties.Range().Start)
		default:
			b.Delete(v.Start, v.End)
		}
	}
	ast.Inspect(query, func(n ast.Node) bool {
		switch n := n.(type) {
		case *ast.NodePattern:
			unname(n.Filler, nil)
		case *ast.EdgePattern:
			unname(n.Filler, n.Brackets)
		}
		return true
	})
	return b
}

// countNames returns how often each variable stands in a query.
func countNames(query ast.Query) map[string]int {
	uses := map[string]int{}
	ast.Inspect(query, func(n ast.Node) bool {
		switch n := n.(type) {
		case *ast.Variable:
			uses[n.Name]++
		case *ast.NodePattern:
			if n.Variable != nil {
				uses[n.Variable.Text]++
			}
		case *ast.EdgePattern:
			if n.Variable != nil {
				uses[n.Variable.Text]++
			}
		}
		return true
	})
	return uses
}
