package unfold

import (
	"slices"

	"github.com/gofd-lang/gofd/internal/cypher/ast"
	"github.com/gofd-lang/gofd/normalize/migration"
	"github.com/gofd-lang/gofd/normalize/rewrite/internal/forms"
	"github.com/gofd-lang/gofd/normalize/rewrite/internal/mapping"
)

// A quantified pattern can have no other quantifier in it, so an edge there cannot be "one edge or two".
// If it is the pattern's only edge, the pattern itself repeats twice for a reified one, and asks nothing of the second.

// relaxable returns the edge of a quantified pattern that is rewritten so, and what it may have become.
func (w *walker) relaxable(r *run) (*part, []migration.Reification) {
	if !r.repeats() || len(r.elements) != 3 || r.path.Variable != nil {
		return nil, nil
	}
	p, ok := r.elements[1].(*part)
	if !ok || p.left == nil || p.selected || p.element.(*ast.EdgePattern).Direction == ast.Either || !w.form.MayStayEdge(p.kind) {
		return nil, nil
	}
	if a, b := p.left.Variable, p.right.Variable; a != nil && b != nil && a.Text == b.Text {
		return nil, nil
	}
	return p, w.form.Reified(p.kind)
}

func (w *walker) relaxes(r *run) bool {
	_, all := w.relaxable(r)
	return len(all) > 0
}

// repeatedValue returns what a variable of a quantified pattern is outside it.
func (w *walker) repeatedValue(r *run, b *binding) *value {
	v := &value{item: b.value}
	if _, all := w.relaxable(r); b.value.edge != nil {
		v.extra = forms.Targets(all)
	} else {
		v.extra = forms.Labels(all)
	}
	return v
}

// relaxed rewrites such a pattern, and reports whether it was one.
func (w *walker) relaxed(r *run, at env) bool {
	p, all := w.relaxable(r)
	if len(all) == 0 {
		return false
	}
	at.alone = true
	e := p.element.(*ast.EdgePattern)
	conds := slices.Concat(w.demands(p.left, at), w.demands(p, at), w.demands(p.right, at))
	if where := r.group.Where; where != nil {
		conds = append(conds, w.conjunct(where.Condition, at))
	}
	edge, target := w.variableOf(w.named(p)), p.right
	if e.Direction == ast.Left {
		target = p.left
	}
	var kept []string
	if len(conds) > 0 {
		cond := forms.And(conds)
		if b := target.binding(); b.name != "" {
			cond = "all(" + b.text() + " IN [" + w.form.End(edge, false, "endNode("+edge.Name+")") + "] WHERE " + cond + ")"
		}
		kept = append(kept, "("+forms.HasAny(edge.Name, forms.Targets(all))+" OR "+cond+")")
	}
	types := ""
	if !p.kind.Open {
		types = ":" + forms.Types(slices.Concat(p.kind.Types, forms.Sources(all), forms.Targets(all)))
	} else if p.Labels != nil {
		types = ":" + w.Of(p.Labels)
	}
	node := func(q *part) string {
		if q.binding().name == "" {
			return "()"
		}
		return "(" + q.binding().text() + ")"
	}
	text := node(p.left) + forms.Arrow(edge.Name+types, e.Direction == ast.Left) + node(p.right)
	if kept = append(kept, w.hideHop(p, edge.Name)...); len(kept) > 0 {
		text += " WHERE " + forms.And(kept)
	}
	w.Replace(ast.Span{Start: r.group.Start, End: r.group.Quantifier.Start}, "("+text+")")
	bounds, counts := w.bounds(p, *r.group.Quantifier, false)
	if bounds != "" {
		w.Replace(r.group.Quantifier, bounds)
	}
	p.site.conds = append(p.site.conds, counts...)
	p.shape.whole, p.left.shape.whole, p.right.shape.whole = true, true, true
	return true
}

// demands returns all that stands in the brackets of a part, but an edge's types, as conditions.
func (w *walker) demands(p *part, at env) (conds []string) {
	if p.Labels != nil && p.left == nil {
		conds = append(conds, "("+w.named(p).text()+":"+w.Of(p.Labels)+")")
	}
	if m, ok := p.Properties.(*ast.Map); ok {
		for _, entry := range m.Entries {
			text, _ := w.taken(entry.Value, at)
			w.reads(entry, p.binding().value, entry.Key.Text)
			conds = append(conds, w.equals(w.named(p), entry, text, at))
		}
	}
	if p.Where != nil {
		conds = append(conds, w.conjunct(p.Where.Condition, at))
	}
	return conds
}

func (w *walker) conjunct(e ast.Expr, at env) string {
	text, _ := w.taken(e, at)
	if op, ok := e.(*ast.Operation); ok && (op.Op == "OR" || op.Op == "XOR") {
		return "(" + text + ")"
	}
	return text
}

// besideGroup is for the nodes next to the ith element of a run, which are also that group's first and last.
func (w *walker) besideGroup(r *run, i int) {
	group := r.elements[i].(*run)
	edge, all := w.relaxable(group)
	hasEdge := slices.ContainsFunc(group.parts(), func(p *part) bool { return p.safe })
	for side, at := range []int{group.group.Start, group.group.End} {
		var node *part
		j := i - 1 + 2*side
		if 0 <= j && j < len(r.elements) {
			node, _ = r.elements[j].(*part)
		}
		switch {
		case node != nil:
			node.safe = node.safe || (hasEdge || len(all) > 0) && (!group.repeats() || group.group.Quantifier.Min > 0)
			node.exposed = mapping.With(node.exposed, forms.Labels(all)...)
		case len(all) > 0 && (side == 1 || j < 0 || !w.relaxes(r.elements[j].(*run))):
			w.endGroup(edge.site, at)
		}
	}
}

// endGroup adds a node where a group has none beside it, so that it cannot end in the middle of a reified edge.
func (w *walker) endGroup(s *site, at int) {
	name := w.helper(s, "node")
	w.Insert(at, "("+name+" WHERE "+forms.And(forms.HasNone(name, forms.Labels(w.form.Migration.Reified)))+")")
}
