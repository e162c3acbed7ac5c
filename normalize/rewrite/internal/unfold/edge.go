package unfold

import (
	"fmt"
	"slices"
	"strconv"

	"github.com/gofd-lang/gofd/internal/cypher"
	"github.com/gofd-lang/gofd/internal/cypher/ast"
	"github.com/gofd-lang/gofd/normalize/migration"
	"github.com/gofd-lang/gofd/normalize/rewrite/internal/forms"
	"github.com/gofd-lang/gofd/normalize/rewrite/internal/mapping"
)

// This file rewrites the edges of a pattern. One that may be reified takes one of three forms:
//
//	-[:SRC]->(e:T)-[:TGT]->          always reified, and e is the node
//	-[e:SRC]->()-[:TGT]->            always reified, and e is a proxy
//	-[e:T|SRC]->()-[:TGT*0..1]->     either; the far node must then be no reified one

func (w *walker) bindEdge(p *part, e *ast.EdgePattern) {
	p.kind = w.edgeTypes(e.Labels)
	if slices.ContainsFunc(w.form.Reified(p.kind), func(re migration.Reification) bool { return !p.kind.Admits(re.Source) }) && !p.kind.Open {
		w.OldReads = append(w.OldReads, e.Span)
	}
	v := &value{edge: &p.kind}
	var bound *binding
	if e.Variable != nil {
		bound = p.scope.lookup(e.Variable.Text)
	}
	switch {
	case bound != nil && e.Repeat() != nil:
		if w.mayBeReified(bound.value) {
			w.byHand(e, "This follows a list of edges, of which some may have become nodes.")
		}
		p.kind = mapping.Edge{}
		return
	case bound != nil && bound.value.edge != nil && !bound.value.unknown:
		w.needsProxy = w.needsProxy || bound.value.stand == forms.AsNode && !p.kind.May(*bound.value.edge)
		p.kind, v.stand = p.kind.And(*bound.value.edge), bound.value.stand
	case e.Repeat() != nil:
		v = &value{item: v, extra: forms.Targets(w.form.Reified(p.kind))}
	case w.asNodes && len(p.kind.Types) == 1 && !w.form.MayStayEdge(p.kind):
		v.stand = forms.AsNode
	}
	w.bindPart(p, v)
	if e.Variable != nil && len(w.form.Reified(p.kind)) > 0 {
		w.usedNode, w.usedProxy = w.usedNode || v.stand == forms.AsNode, w.usedProxy || v.stand != forms.AsNode
	}
}

func (w *walker) rewriteEdge(p *part, at env) {
	e := p.element.(*ast.EdgePattern)
	if e.Repeat() != nil {
		w.repeatedEdge(p, e, at)
		return
	}
	p.left.safe, p.right.safe = true, true
	w.filler(p, p.binding, at)
	w.hideEdge(p)
	all, direction := w.form.Reified(p.kind), w.direction(p)
	switch stand := p.binding().value.stand; {
	case len(all) == 0 || stand == forms.AsEdge:
	case p.selected:
		w.shortest(e)
	case direction == ast.Either && p.site.repeatable:
		w.byHand(e, "An edge without a direction that may have become a node cannot be matched with REPEATABLE ELEMENTS.")
	case stand == forms.AsNode:
		w.asNode(p, all[0], direction)
	default:
		w.asProxy(p, all, direction)
	}
}

// hideEdge keeps an edge from those that the migration added.
func (w *walker) hideEdge(p *part) {
	source, target := w.writtenEnds(p)
	if v := w.variableOf(p.binding()); p.fresh && len(w.form.HideEdge(v, source, target)) > 0 {
		p.conds = append(p.conds, w.form.HideEdge(w.variableOf(w.named(p)), source, target)...)
	}
}

// writtenEnds returns what the query demands of an edge's source and of its target.
func (w *walker) writtenEnds(p *part) (source, target mapping.Node) {
	switch e := p.element.(*ast.EdgePattern); {
	case e.Repeat() != nil:
		return mapping.AnyNode, mapping.AnyNode
	case e.Direction == ast.Right:
		return p.left.written, p.right.written
	case e.Direction == ast.Left:
		return p.right.written, p.left.written
	}
	return p.left.written.Or(p.right.written), p.left.written.Or(p.right.written)
}

func (w *walker) asNode(p *part, re migration.Reification, direction ast.Direction) {
	source, target := forms.Has("", re.Source), forms.Has("", re.Target)
	switch direction {
	case ast.Right:
		p.shape.open, p.shape.shut = forms.Arrow(source, false)+"(", ")"+forms.Arrow(target, false)
	case ast.Left:
		p.shape.open, p.shape.shut = forms.Arrow(target, true)+"(", ")"+forms.Arrow(source, true)
	default:
		first, halves := "", ":"+forms.Types([]string{re.Source, re.Target})
		if w.form.MayLoop(p.kind) {
			first = w.helper(p.site, "first")
			p.conds = append(p.conds, forms.Or([]string{forms.Has(first, re.Source), forms.NoLoopAt(w.named(p).text(), []migration.Reification{re})}))
		}
		p.shape.open, p.shape.shut = "-["+first+halves+"]-(", ")-["+halves+"]-"
	}
	p.shape.types = cypher.Name(re.Label)
}

// admit has an edge take some more types. If none of its own can be an edge any more, they go.
func (w *walker) admit(p *part, more []string) {
	plain := func(l *ast.Labels) bool { return l.Op == ast.LabelName }
	switch written := w.edgeTypes(p.Labels); {
	case p.Labels == nil || written.Open:
	case !w.form.MayStayEdge(p.kind):
		p.shape.types = forms.Types(more)
	case plain(p.Labels) || p.Labels.Op == ast.LabelOr:
		p.shape.more = "|" + forms.Types(more)
	default:
		p.shape.types = forms.Types(slices.Concat(written.Types, more))
	}
}

func (w *walker) asProxy(p *part, all []migration.Reification, direction ast.Direction) {
	w.admit(p, forms.Sources(all))
	second, repeat := ":"+forms.Types(forms.Targets(all)), ""
	certain := !w.form.MayStayEdge(p.kind) && direction != ast.Either
	switch {
	case certain:
	case p.repeated:
		w.byHand(p.element, "This edge may or may not have become a node, and Cypher cannot say so inside a quantified pattern of this form.")
	case p.site.quantified:
		repeat = "{0,1}"
	default:
		second, p.site.starred = second+"*0..1", true
	}
	e := p.element.(*ast.EdgePattern)
	if e.Direction == ast.Either && direction != ast.Either && e.Brackets != nil {
		p.shape.open, p.shape.shut = map[bool]string{false: "-[", true: "<-["}[direction == ast.Left], map[bool]string{false: "]->", true: "]-"}[direction == ast.Left]
	}
	if direction != ast.Left {
		p.shape.after = "()" + forms.Arrow(second, false) + repeat
	}
	if direction != ast.Right {
		near := ""
		if direction == ast.Either && w.form.MayLoop(p.kind) {
			near = w.helper(p.site, "near")
			near += " WHERE " + forms.NoLoopAt(near, all)
		}
		p.shape.before = forms.Arrow(second, true) + repeat + "(" + near + ")"
	}
	if !certain && direction != ast.Left {
		p.right.exposed = mapping.With(p.right.exposed, forms.Labels(all)...)
	}
	if !certain && direction != ast.Right {
		p.left.exposed = mapping.With(p.left.exposed, forms.Labels(all)...)
	}
}

// repeatedEdge is for one with a * or a quantifier. It takes both edges of each reified one, and only the first counts.
func (w *walker) repeatedEdge(p *part, e *ast.EdgePattern, at env) {
	repeat, all := e.Repeat(), w.form.Reified(p.kind)
	if repeat.Min > 0 {
		p.left.safe, p.right.safe = true, true
	}
	var conds []string
	if e.Quantifier != nil {
		w.quantifiedEdge(p, all, at)
	} else {
		conds = w.starredEdge(p, all, at)
	}
	if len(all) > 0 {
		w.admit(p, slices.Concat(forms.Sources(all), forms.Targets(all)))
		p.left.exposed, p.right.exposed = mapping.With(p.left.exposed, forms.Labels(all)...), mapping.With(p.right.exposed, forms.Labels(all)...)
		bounds, more := w.bounds(p, *repeat, e.Length != nil)
		p.shape.repeat, conds = bounds, append(conds, more...)
		if e.Direction == ast.Either && w.form.MayLoop(p.kind) && !p.selected {
			conds = append(conds, w.form.NoLoopIn(w.named(p).text(), all))
		}
	}
	// A shortest path stays one if each of its edges has become two.
	doubles := !w.form.MayStayEdge(p.kind) && len(p.site.parts) == 3 && repeat.Min <= 1 && (e.Direction != ast.Either || !w.form.MayLoop(p.kind))
	switch {
	case p.selected && (len(conds) > 0 || len(all) > 0 && !doubles):
		w.shortest(e)
	case len(all) > 0 && e.Direction == ast.Either && p.site.repeatable:
		w.byHand(e, "An edge without a direction that may have become a node cannot be matched with REPEATABLE ELEMENTS.")
	}
	p.site.conds = append(p.site.conds, conds...)
}

// hideHop returns the conditions that keep one edge of a repeated one from the links.
func (w *walker) hideHop(p *part, name string) []string {
	second := forms.HasNone(name, forms.Targets(w.form.Reified(p.kind)))
	conds := w.form.HideEdge(forms.Var{Name: name, Object: mapping.Object{Edge: &p.kind}}, mapping.AnyNode, mapping.AnyNode)
	return slices.DeleteFunc(conds, func(cond string) bool { return slices.Contains(second, cond) })
}

// quantifiedEdge is for one whose variable, inside its brackets, is a single edge.
func (w *walker) quantifiedEdge(p *part, all []migration.Reification, at env) {
	at = at.inside()
	at.alone = true
	one := &binding{value: &value{edge: &p.kind}, born: w.replacements}
	if p.Variable != nil {
		one.name, at.vars[p.Variable.Text] = p.Variable.Text, one
	}
	mark := w.Mark()
	w.filler(p, func() *binding { one.name = p.binding().name; return one }, at)
	if len(all) > 0 {
		unless := "(" + forms.HasAny(one.text(), forms.Targets(all)) + " OR "
		if p.Where != nil {
			w.Wrap(mark, p.Where.Condition, "("+forms.HasAny(w.named(p).text(), forms.Targets(all))+" OR ", ")")
		}
		if len(p.conds) > 0 {
			p.conds = []string{unless + forms.And(p.conds) + ")"}
		}
	}
	if len(w.hideHop(p, "")) > 0 {
		p.conds = append(p.conds, w.hideHop(p, w.named(p).text())...)
	}
}

// starredEdge is for one that can have no WHERE. It returns conditions on its list of edges.
func (w *walker) starredEdge(p *part, all []migration.Reification, at env) (conds []string) {
	hop := &binding{value: &value{edge: &p.kind}}
	var each []string
	if m, ok := p.Properties.(*ast.Map); ok {
		for _, entry := range m.Entries {
			text, _ := w.taken(entry.Value, at)
			if !w.reads(entry, hop.value, entry.Key.Text) {
				w.Replace(entry.Value, text)
				continue
			}
			if hop.name == "" {
				hop.name = w.Names.Global("hop")
			}
			p.dropped, each = append(p.dropped, entry), append(each, w.equals(hop, entry, text, env{scope: at.scope, alone: true}))
		}
	}
	if len(each) > 0 {
		edges := w.named(p).text()
		if len(all) > 0 {
			edges = w.form.Except(edges, forms.Targets(all))
		}
		conds = append(conds, "all("+hop.name+" IN "+edges+" WHERE "+forms.And(each)+")")
	}
	if p.fresh && len(w.hideHop(p, "")) > 0 {
		edges := w.named(p).text()
		defer w.Names.Form()()
		name := w.Names.Local("hop")
		conds = append(conds, "all("+name+" IN "+edges+" WHERE "+forms.And(w.hideHop(p, name))+")")
	}
	return conds
}

// bounds returns how often edges repeat that may each have become two, and the conditions that count the old ones.
func (w *walker) bounds(p *part, r ast.Repeat, star bool) (text string, conds []string) {
	least, most := r.Min, ""
	if r.Max != ast.Unbounded {
		most = strconv.Itoa(2 * r.Max)
	}
	switch {
	case w.form.MayStayEdge(p.kind):
		count := func(format string, n int) {
			conds = append(conds, fmt.Sprintf("size(%s) "+format, w.form.Except(w.named(p).text(), forms.Targets(w.form.Reified(p.kind))), n))
		}
		if r.Min > 1 {
			count(">= %d", r.Min)
		}
		if r.Max != ast.Unbounded {
			count("<= %d", r.Max)
		}
	case !p.selected:
		least *= 2
	}
	switch {
	case least == r.Min && most == "":
		return "", conds
	case star:
		return fmt.Sprintf("*%d..%s", least, most), conds
	}
	return fmt.Sprintf("{%d,%s}", least, most), conds
}
