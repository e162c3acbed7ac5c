package unfold

import (
	"slices"

	"github.com/gofd-lang/gofd/internal/cypher/ast"
	"github.com/gofd-lang/gofd/normalize/migration"
	"github.com/gofd-lang/gofd/normalize/rewrite/internal/forms"
	"github.com/gofd-lang/gofd/normalize/rewrite/internal/mapping"
)

func (w *walker) create(c *ast.Create, s *scope) {
	at := w.bindCreated(c.Paths, s, true)
	w.createParts(at, true)
	w.createdValues(at)
}

// bindCreated binds the variables of CREATE or MERGE. With exact, a new node has just the labels that are written.
func (w *walker) bindCreated(paths []*ast.Path, s *scope, exact bool) *site {
	at := &site{paths: paths, scope: s}
	for _, path := range paths {
		r := &run{path: path, scope: s}
		for _, element := range path.Elements {
			p := &part{site: at, element: element, scope: s}
			switch e := element.(type) {
			case *ast.NodePattern:
				p.Filler = &e.Filler
				w.bindCreatedNode(p, exact)
				if len(r.elements) > 0 {
					at.parts[len(at.parts)-1].right = p
				}
			case *ast.EdgePattern:
				p.Filler, p.left = &e.Filler, at.parts[len(at.parts)-1]
				w.bindCreatedEdge(p, e)
			default:
				w.byHand(e, "A pattern that is created cannot have a part in parentheses.")
				return &site{paths: paths, scope: s}
			}
			r.elements, at.parts = append(r.elements, p), append(at.parts, p)
		}
		if w.export(r, s); path.Variable != nil && w.form.Mode != forms.Both {
			// Its edges may be replaced right away.
			s.vars[path.Variable.Text].born = -1
		}
	}
	w.frame.later(func() { w.write(at) })
	return at
}

func (w *walker) bindCreatedNode(p *part, exact bool) {
	if p.Variable != nil && p.scope.lookup(p.Variable.Text) != nil {
		if b := p.binding(); b.value.node == nil || b.value.unknown {
			p.scope.refine(b, &value{node: w.old(mapping.AnyNode)})
		}
		return
	}
	p.written = w.nodeLabels(p.Labels, false)
	n := w.old(p.written)
	if exact {
		n = mapping.Exactly(labelNames(p.Labels)...)
	}
	w.bindPart(p, &value{node: n})
	p.binding().origin = nil
}

func labelNames(l *ast.Labels) (names []string) {
	if l == nil {
		return nil
	}
	if l.Op == ast.LabelName {
		return []string{l.Name}
	}
	for _, operand := range l.Operands {
		names = append(names, labelNames(operand)...)
	}
	return names
}

// bindCreatedEdge makes a node at once of an edge that is always reified.
func (w *walker) bindCreatedEdge(p *part, e *ast.EdgePattern) {
	p.kind = w.edgeTypes(e.Labels)
	v, all := &value{edge: &p.kind, stand: forms.AsEdge}, w.form.Reified(p.kind)
	if len(all) > 0 {
		w.OldWrites = append(w.OldWrites, e.Span)
	}
	if len(all) == 1 && !w.form.MayStayEdge(p.kind) {
		if e.Direction == ast.Either {
			w.byHand(e, "This edge has become a node, which MERGE can find only in one direction.")
		}
		v.stand = forms.AsNode
		w.asNode(p, all[0], map[bool]ast.Direction{false: ast.Right, true: ast.Left}[e.Direction == ast.Left])
		w.usedNode = w.usedNode || e.Variable != nil && w.asNodes
		if e.Variable != nil && !w.asNodes {
			v.stand = forms.Proxy
			w.createProxy(p, e, all[0])
		}
	} else if len(all) > 0 && e.Variable != nil {
		w.usedProxy = true
	}
	w.bindPart(p, v)
	p.binding().origin = nil
}

// createProxy moves the variable from the node to its first edge.
func (w *walker) createProxy(p *part, e *ast.EdgePattern, re migration.Reification) {
	first := forms.Arrow(forms.Has(w.Of(e.Variable), re.Source), e.Direction == ast.Left)
	if p.shape.unnamed = true; e.Direction == ast.Left {
		p.shape.shut = ")" + first
	} else {
		p.shape.open = first + "("
	}
}

// createParts makes a subject of each new object, and opens the ends of each new edge.
func (w *walker) createParts(at *site, certain bool) {
	for _, p := range at.parts {
		if !p.fresh || p.Variable != nil && p.binding().root.frame == w.frame && w.frame.byRoot[p.binding().root] != nil {
			continue
		}
		sub := w.subjectOf(p.binding(), p.element, false)
		sub.part, sub.created = p, certain
		keys, known := keysOf(p.Properties)
		for i, entry := range entriesOf(p.Properties) {
			w.writes(entry, p.binding().value, keys[i])
			if !isNull(entry.Value) {
				sub.given = append(sub.given, keys[i])
			}
		}
		sub.anyKeys = !known
		w.allowKeys(sub, p.element, sub.given, !known)
		w.allowCreated(sub, p)
		w.anchor(sub, p)
	}
	for _, p := range at.parts {
		if p.left != nil {
			w.connect(p)
		}
	}
}

// anchor opens a new object for each unit that it may be the anchor of. It has its own values, and needs only the marks.
func (w *walker) anchor(sub *subject, p *part) {
	v := w.kind(sub)
	if p.left == nil {
		v.Node = mapping.Exactly(labelNames(p.Labels)...)
	}
	var jobs []job
	for _, u := range w.form.Units {
		if w.form.MayBe(v.Object, w.form.Like(u.Object())) {
			jobs = append(jobs, job{forms.Reach{Unit: u}, true})
		}
	}
	for _, r := range w.form.Routes {
		if r.Total && v.Has(r.Object()) {
			sub.moved = mapping.With(sub.moved, r)
		}
	}
	open := w.register(sub, p.element, jobs)
	if m := w.frame.merging; m != nil {
		// What MERGE finds would look like something new, if it were not opened too.
		m.open(sub, open, !slices.ContainsFunc(sub.units, func(u *mapping.Unit) bool { return u.Mark != "" }))
	}
	w.markAfter(sub)
}

// allowCreated is for the assumptions on the labels of a new node.
func (w *walker) allowCreated(sub *subject, p *part) {
	labels := labelNames(p.Labels)
	for _, a := range w.form.Assumptions {
		if p.left == nil && a.Kind == migration.SoleLabel && slices.Contains(labels, a.Labels[0]) && len(labels) > 1 {
			w.breaks(p.element, a)
		}
	}
}

// connect is for a new edge, which may bring its ends into a scope, or onto a route.
func (w *walker) connect(p *part) {
	e := p.element.(*ast.EdgePattern)
	source, target := p.left, p.right
	if e.Direction == ast.Left {
		source, target = target, source
	}
	for _, end := range []*part{source, target} {
		sub := w.subjectOf(end.binding(), end.element, true)
		sub.edges = append(sub.edges, p.kind.Types...)
	}
	w.connectEnd(p, source, true)
	w.connectEnd(p, target, false)
	if e.Direction == ast.Either {
		w.connectEnd(p, source, false)
		w.connectEnd(p, target, true)
	}
}

func (w *walker) connectEnd(edge, end *part, source bool) {
	sub := w.subjectOf(end.binding(), end.element, true)
	v := w.kind(sub)
	var jobs []job
	for _, u := range w.form.Units {
		for i, o := range u.Scope.Objects {
			way := mapping.Way(u.Scope, i, u.Way[0])
			if o.Edge && len(way) > 1 && edge.kind.May(mapping.OfTypes(o.Labels)) && (o.Source == way[1]) == source && w.form.MayBe(v.Object, w.form.Like(u.Scope.Objects[way[1]])) {
				jobs = append(jobs, jobAlong(u, way[1:]))
			}
		}
		last := len(u.Links) - 1
		if last < 0 || !u.Keeps(last) || !edge.kind.Admits(u.Links[last].Link) || u.Links[last].Reverse == source {
			continue
		}
		if last == 0 && w.form.MayBe(v.Object, w.form.Like(u.Object())) {
			jobs = append(jobs, job{forms.Reach{Unit: u}, true})
		} else if last > 0 && w.form.May(v.Node, mapping.Labelled(u.Links[last-1].Label)) {
			jobs = append(jobs, job{Reach: forms.Reach{Unit: u, Links: last}})
		}
	}
	open := w.register(sub, edge.element, jobs)
	switch m := w.frame.merging; {
	case sub.part == nil || sub.part.site != edge.site:
		sub.frame.block(w.about(sub, opening, w.deleted, open))
	case m != nil:
		m.open(sub, open, len(jobs) == 0)
	}
	w.allowEnd(sub, edge, source)
}

// allowEnd is for the assumptions on the ends of a type.
func (w *walker) allowEnd(sub *subject, edge *part, source bool) {
	kind := map[bool]migration.Kind{false: migration.TargetsOnly, true: migration.SourcesOnly}[source]
	a, ok := w.form.Assumed(kind, func(a migration.Assumption) bool { return edge.kind.Admits(a.Type) })
	v := w.kind(sub)
	switch {
	case !ok || v.Node.Is(mapping.Allowed(a)):
	case !w.form.May(v.Node, mapping.Allowed(a)) && edge.element.(*ast.EdgePattern).Direction != ast.Either:
		w.breaks(edge.element, a)
	default:
		sub.checks = appendAssumption(sub.checks, a)
	}
}
