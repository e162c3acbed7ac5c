package diagram

import (
	"slices"
	"strings"

	"github.com/gofd-lang/gofd/gofd"
)

// A placed statement has a box for each node of its scope, and an edge for each edge.
type placed struct {
	*gofd.Statement
	nodes []*box // by object
	edges []*edge
}

// placeScopes adds what the scopes mention and the declarations do not.
// It returns the file's statements.
func (b *builder) placeScopes(shapes []gofd.Scope) []*placed {
	statements := slices.Clone(b.file.Statements)
	for _, scope := range shapes {
		statements = append(statements, &gofd.Statement{Dependency: &gofd.Dependency{Scope: scope}})
	}
	var all []*placed
	for _, s := range statements {
		if s.Dependency != nil {
			n := len(s.Dependency.Scope.Objects)
			all = append(all, &placed{s, make([]*box, n), make([]*edge, n)})
		}
	}
	// Those with labels come first, so that the others can be drawn on their edges.
	order := slices.Clone(all)
	slices.SortStableFunc(order, func(p, q *placed) int { return p.unlabelled() - q.unlabelled() })
	for _, p := range order {
		b.place(p)
	}
	for _, p := range all {
		for i, o := range p.objects() {
			for _, key := range o.Keys {
				b.property(b.holder(p, i), key, p.spanOf(i, key))
			}
		}
	}
	return all[:len(all)-len(shapes)]
}

func (p *placed) objects() []gofd.Object { return p.Dependency.Scope.Objects }

func (p *placed) unlabelled() (n int) {
	for _, o := range p.objects() {
		if len(o.Labels) == 0 {
			n++
		}
	}
	return n
}

// spanOf returns where an object, or one of its keys, is written.
func (p *placed) spanOf(object int, key string) gofd.Span {
	for element := range p.Elements() {
		if element.Object != object {
			continue
		}
		if key == "" {
			return element.Span
		}
		for _, name := range element.Keys {
			if name.Text == key {
				return name.Span
			}
		}
	}
	return p.Span
}

func (b *builder) holder(p *placed, object int) *box {
	if e := p.edges[object]; e != nil {
		return b.boxOf(e)
	}
	return p.nodes[object]
}

func (b *builder) place(p *placed) {
	for i, o := range p.objects() {
		if !o.Edge && len(o.Labels) > 0 {
			p.nodes[i] = b.node(o.Labels, p.spanOf(i, ""))
		}
	}
	for i, o := range p.objects() {
		if o.Edge {
			p.edges[i] = b.placeEdge(p, i)
		}
	}
	for i, o := range p.objects() {
		if !o.Edge && p.nodes[i] == nil {
			p.nodes[i] = b.node(nil, p.spanOf(i, ""))
		}
	}
}

func alike(a, b *box) bool { return a == b || a.kind == anyBox && b.kind == anyBox }

// placeEdge gives an unlabelled end the box that the edge's type has there, if it has only one.
func (b *builder) placeEdge(p *placed, object int) *edge {
	o := p.objects()[object]
	name, ends := strings.Join(o.Labels, " & "), [2]int{o.Source, o.Target}
	fitting := func() []*edge {
		return slices.DeleteFunc(slices.Clone(b.typed[name]), func(e *edge) bool {
			for side, node := range ends {
				if at := p.nodes[node]; at != nil && !alike(at, e.ends[side].box) {
					return true
				}
			}
			return o.Source == o.Target && e.ends[0].box != e.ends[1].box
		})
	}
	known := fitting()
	for side, node := range ends {
		switch {
		case p.nodes[node] != nil:
		case len(known) == 1 && name != "":
			p.nodes[node] = known[0].ends[side].box
		default:
			p.nodes[node] = b.looseEnd(name, side, p.spanOf(node, ""))
		}
	}
	if known = fitting(); len(known) > 0 {
		return known[0]
	}
	unstated := func(node int) end { return end{box: p.nodes[node], max: gofd.Many} }
	return b.addEdge(name, unstated(o.Source), unstated(o.Target), p.spanOf(object, ""))
}
