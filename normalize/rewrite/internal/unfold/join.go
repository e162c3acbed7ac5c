package unfold

import (
	"slices"
	"strings"

	"github.com/gofd-lang/gofd/internal/cypher"
	"github.com/gofd-lang/gofd/normalize/migration"
	"github.com/gofd-lang/gofd/normalize/rewrite/internal/forms"
	"github.com/gofd-lang/gofd/normalize/rewrite/internal/mapping"
)

// Where every holder has its link, a person would add that to the MATCH, and read the value from its node.
// Neo4j can then start from an index on that node. This file finds such a node: one that the pattern has, or a join.

// A neighbour is an end of an edge, or an edge at a node, in one pattern.
type neighbour struct {
	part   *part
	root   *binding
	source bool      // the node is the edge's source
	via    *passages // of the binding that has this neighbour, when it got it
}

func (w *walker) introduce(edge, node *part, source bool) {
	edge.learn(func(b *binding) {
		b.next = append(slices.Clip(b.next), neighbour{node, node.binding().root, source, b.via})
	})
	node.learn(func(b *binding) {
		const most = 8 // so that a node with a thousand edges in its pattern costs little
		if len(b.next) < most {
			b.next = append(slices.Clip(b.next), neighbour{edge, edge.binding().root, source, b.via})
		}
	})
}

// A join is a link that gofd adds to a pattern.
type join struct {
	hop     migration.Hop
	holder  *part
	name    string
	keys    []string
	entries []string
	next    []*join
	// late is set if it has a MATCH of its own: one MATCH never gives two of its edges the same link.
	late bool
}

// A stop is a node or an edge on the way from a holder to its copy.
type stop struct {
	b    *binding
	part *part // if it has no name yet
	join *join // in place of both
	// carrier is the variable beside which it must be carried, if it is gofd's own.
	carrier *binding
	w       *walker
}

// variable gives the stop a name if it has none, and makes that visible.
func (s stop) variable() string {
	var name string
	switch {
	case s.join != nil:
		if s.join.name == "" {
			s.join.name = s.w.helper(s.join.holder.site, s.join.hop.Label)
		}
		name = s.join.name
	case s.part != nil:
		name = s.w.named(s.part).name
	default:
		return s.b.text()
	}
	s.carrier.carry(name)
	return name
}

// shortcut returns the node that has a key of a variable, and the key's name there.
func (w *walker) shortcut(b *binding, key string, at env) (copied stop, to string, ok bool) {
	r := w.form.Sure(w.variableOf(b), key)
	if r == nil || at.alone || at.grouped != nil || r.Each != nil || w.form.MovedOn(r, key) {
		return stop{}, "", false
	}
	s := stop{b: b, carrier: b, w: w}
	for i := 1; i < len(r.Way); i++ {
		if s, ok = w.nextInScope(s, r, i, at); !ok {
			return stop{}, "", false
		}
	}
	if len(r.Links) == 0 {
		return s, r.Move(key).To, true
	}
	if r.Linked {
		if target, ok := w.linkedTarget(s, r.Links[0], at); ok {
			return target, r.Move(key).To, true
		}
	}
	s.join = w.joinTo(s.b, r)
	return s, r.Move(key).To, s.join != nil && (!s.join.late || at.within != s.join.holder.site)
}

// beside returns the first neighbour of a stop that fits, and that can be used here.
func (w *walker) beside(s stop, at env, fits func(neighbour, forms.Var) bool) (stop, bool) {
	for _, n := range s.b.next {
		next := stop{b: n.part.anonymous, part: n.part, carrier: s.carrier, w: w}
		if n.part.Variable != nil {
			next.b, next.part = at.lookup(n.part.Variable.Text), nil
			next.carrier = next.b
		}
		// An edge has one end, which can be carried beside it. A node has many edges.
		visible := next.b != nil && next.b.root == n.root && (next.part == nil || s.b.via == n.via || s.b.value.edge != nil && n.via == nil)
		if visible && next.part != nil && s.b.via == n.via && s.part == nil {
			next.carrier = next.b
		}
		if visible && fits(n, w.variableOf(next.b)) {
			return next, true
		}
	}
	return stop{}, false
}

// nextInScope goes from a stop to the ith object of a route's way.
func (w *walker) nextInScope(s stop, r *mapping.Route, i int, at env) (stop, bool) {
	o, before := r.Scope.Objects[r.Way[i]], r.Scope.Objects[r.Way[i-1]]
	if !o.Edge {
		return w.beside(s, at, func(n neighbour, v forms.Var) bool {
			return before.Source != before.Target && n.source == (before.Source == r.Way[i]) && (i == 1 || v.Has(o))
		})
	}
	return w.beside(s, at, func(n neighbour, v forms.Var) bool {
		return o.Source != o.Target && n.source == (o.Source == r.Way[i-1]) && v.Has(o)
	})
}

// linkedTarget finds a link that the query follows already, since the old graph had it.
func (w *walker) linkedTarget(s stop, hop migration.Hop, at env) (target stop, ok bool) {
	w.beside(s, at, func(n neighbour, v forms.Var) bool {
		if n.source == hop.Reverse || !v.Edge.Has(hop.Link) {
			return false
		}
		edge := stop{b: n.part.binding(), part: n.part, carrier: n.part.binding(), w: w}
		target, ok = w.beside(edge, at, func(end neighbour, v forms.Var) bool { return end.source == hop.Reverse && v.Node.Has(hop.Label) })
		return ok
	})
	return target, ok
}

// joinTo returns the last of a route's links from a variable, added to the pattern that bound it, or nil.
func (w *walker) joinTo(b *binding, r *mapping.Route) *join {
	p := b.origin
	if p == nil || p.repeated || p.selected || b.value.edge != nil && b.value.stand != forms.AsNode || !p.site.manyPaths && (!p.last || len(p.joins) > 0) {
		return w.knownJoin(p, r)
	}
	if j := w.knownJoin(p, r); j != nil {
		return j
	}
	// The pattern must have the labels, and not some later clause, or the join would drop rows.
	if !slices.ContainsFunc(w.form.Routes, func(own *mapping.Route) bool {
		return own.Index == r.Index && own.Way[0] == r.Start() && own.Total && p.certain(own)
	}) {
		return nil
	}
	for i := range r.Links {
		if r.Keeps(i) && (i > 0 || !r.Linked) {
			return nil // there may be several such edges
		}
	}
	late := slices.ContainsFunc(r.Links, func(hop migration.Hop) bool { return p.site.mayHave(hop, p) })
	if late && !p.site.manyClauses {
		return nil
	}
	joins := &p.joins
	var j *join
	for _, hop := range r.Links {
		i := slices.IndexFunc(*joins, func(j *join) bool { return j.hop == hop })
		if i < 0 {
			if j != nil && late && !j.late {
				return nil
			}
			i, *joins = len(*joins), append(*joins, &join{hop: hop, holder: p, late: late || j != nil && j.late})
			p.site.joins = append(p.site.joins, (*joins)[i])
			w.nameFork(p, j)
		}
		j, joins = (*joins)[i], &(*joins)[i].next
	}
	return j
}

// nameFork names the node that a new join starts at, unless the pattern can simply go on from there.
func (w *walker) nameFork(p *part, before *join) {
	switch {
	case before == nil && (!p.last || len(p.joins) > 1 || p.joins[0].late):
		w.named(p)
	case before != nil && len(before.next) > 1 && before.name == "":
		before.name = w.helper(p.site, before.hop.Label)
	}
}

// certain reports whether the part was known to be a holder when its pattern had been read.
func (p *part) certain(r *mapping.Route) bool {
	if p.left != nil {
		return p.kind.Has(r.Object().Labels...)
	}
	return p.known.Has(r.Object().Labels...)
}

func (w *walker) knownJoin(p *part, r *mapping.Route) (j *join) {
	if p == nil {
		return nil
	}
	joins := p.joins
	for _, hop := range r.Links {
		i := slices.IndexFunc(joins, func(j *join) bool { return j.hop == hop })
		if i < 0 {
			return nil
		}
		j, joins = joins[i], joins[i].next
	}
	return j
}

// mayHave reports whether a link may be among the edges of a site already, other than as a join of the holder.
func (s *site) mayHave(hop migration.Hop, holder *part) bool {
	return !s.repeatable && (slices.ContainsFunc(s.joins, func(j *join) bool {
		return j.holder != holder && !j.late && j.hop.Link == hop.Link && j.hop.Label == hop.Label
	}) ||
		mapping.Shared(hop) && slices.ContainsFunc(s.parts, func(p *part) bool { return p.left != nil && p.kind.Admits(hop.Link) }))
}

// relocate moves an entry of a pattern's map to the join that has its key, and reports whether it could.
func (w *walker) relocate(p *part, b *binding, key, value string, at env) bool {
	at.within = nil
	copied, to, ok := w.shortcut(b, key, at)
	j := copied.join
	if !ok || j == nil || j.holder.site != p.site || slices.Contains(j.keys, to) {
		return false
	}
	j.keys, j.entries = append(j.keys, to), append(j.entries, cypher.Name(to)+": "+value)
	return true
}

// writeJoins goes on from the last node of a path where it can, and else adds a path.
func (w *walker) writeJoins(s *site) {
	var paths, clauses []string
	for _, p := range s.parts {
		goesOn := p.last
		for _, j := range p.joins {
			text, more := w.joinText(j)
			switch {
			case j.late:
				clauses = append(clauses, strings.Join(append([]string{"(" + p.text() + ")" + text}, more...), ", "))
				continue
			case goesOn:
				w.Insert(p.element.Range().End, text)
				goesOn = false
			default:
				paths = append(paths, "("+p.text()+")"+text)
			}
			paths = append(paths, more...)
		}
	}
	last := s.paths[len(s.paths)-1]
	for _, path := range paths {
		w.Insert(last.End, ", "+path)
	}
	for _, clause := range clauses {
		w.Insert(last.End, w.breakBefore(last.Start)+"MATCH "+clause)
	}
}

// joinText returns a join with the first of those after it, and the paths for the others.
func (w *walker) joinText(j *join) (text string, more []string) {
	text = forms.Link(j.hop, "", j.name, strings.Join(j.entries, ", "))
	for i, next := range j.next {
		rest, others := w.joinText(next)
		if i == 0 {
			text += rest
		} else {
			more = append(more, "("+j.name+")"+rest)
		}
		more = append(more, others...)
	}
	return text, more
}

// breakBefore returns what separates a new clause from the one at an offset: a line break if the query has them.
func (w *walker) breakBefore(offset int) string {
	if w.oneLine {
		return " "
	}
	return w.options.Newline + w.indentAt(offset)
}

// indentAt returns the blanks at the start of the line that has an offset.
func (w *walker) indentAt(offset int) string {
	const longest = 4096 // so that a query on one line is not searched again for each clause
	from := max(0, offset-longest)
	line := w.Source[from+strings.LastIndexAny(w.Source[from:offset], "\r\n")+1 : offset]
	return line[:len(line)-len(strings.TrimLeft(line, " \t"))]
}
