package diagram

import (
	"cmp"
	"slices"
	"strings"

	"github.com/gofd-lang/gofd/gofd"
)

type builder struct {
	*Diagram
	file     *gofd.File
	named    map[string]*box // by what tells a box from all others
	typed    map[string][]*edge
	rows     map[rowName]*row
	declared map[string][]gofd.Property // by label
}

type rowName struct {
	box      *box
	name     string
	function bool
}

func newBuilder(file *gofd.File) *builder {
	return &builder{&Diagram{}, file, map[string]*box{}, map[string][]*edge{}, map[rowName]*row{}, map[string][]gofd.Property{}}
}

func (b *builder) box(identity string, fresh box) *box {
	if b.named[identity] == nil {
		b.named[identity] = &fresh
		b.boxes = append(b.boxes, &fresh)
	}
	return b.named[identity]
}

// node returns the box of a set of labels. A line break, which no name has, keeps identities apart.
func (b *builder) node(labels []string, span gofd.Span) *box {
	fresh := box{title: strings.Join(labels, " & "), labels: labels, span: span}
	if len(labels) == 0 {
		fresh.kind, fresh.title = anyBox, "any node"
	}
	return b.box(strings.Join(slices.Sorted(slices.Values(labels)), "\n"), fresh)
}

// looseEnd returns a box for an unlabelled end. One for all would join edges that have nothing in common.
func (b *builder) looseEnd(name string, side int, span gofd.Span) *box {
	return b.box(strings.Repeat("\n", side+1)+name, box{kind: anyBox, title: "any node", span: span})
}

func (b *builder) row(in *box, fresh row) *row {
	name := rowName{in, fresh.name, fresh.function}
	if b.rows[name] == nil {
		b.rows[name] = &fresh
		in.rows = append(in.rows, &fresh)
	}
	return b.rows[name]
}

// property returns the row of a key, with the type that one of the box's labels declares for it.
func (b *builder) property(in *box, key string, span gofd.Span) *row {
	if r := b.rows[rowName{in, key, false}]; r != nil {
		return r
	}
	for _, label := range in.labels {
		for _, p := range b.declared[label] {
			if p.Key == key {
				return b.row(in, declaredRow(p))
			}
		}
	}
	return b.row(in, row{name: key, span: span})
}

func declaredRow(p gofd.Property) row {
	return row{name: p.Key, optional: p.Optional, typ: p.Type.String(), span: p.Span}
}

func (b *builder) addEdge(name string, source, target end, span gofd.Span) *edge {
	e := &edge{names: []string{name}, ends: [2]end{source, target}, span: span}
	b.edges = append(b.edges, e)
	b.typed[name] = append(b.typed[name], e)
	return e
}

func (b *builder) boxOf(e *edge) *box {
	if e.box == nil {
		e.box = &box{kind: edgeBox, title: cmp.Or(e.names[0], "any edge"), span: e.span}
		b.boxes = append(b.boxes, e.box)
	}
	return e.box
}

func (b *builder) declare() {
	labelled := func(label string, properties []gofd.Property, span gofd.Span) *box {
		in := b.node([]string{label}, span)
		b.declared[label] = properties
		for _, p := range properties {
			b.row(in, declaredRow(p))
		}
		return in
	}
	types := b.file.Types
	for _, n := range types.Nodes {
		labelled(n.Label, n.Properties, n.Span)
	}
	for _, e := range types.Edges {
		if e.Hyper() {
			labelled(e.Name, e.Properties, e.Span).kind = hyperBox
		}
	}
	for _, e := range types.Edges {
		b.declareEdge(e)
	}
}

func (b *builder) declareEdge(t gofd.EdgeType) {
	endOf := func(name string, side int, e gofd.End) end {
		if e.Label == "" {
			return end{b.looseEnd(name, side, e.Span), e.Min, e.Max, true}
		}
		return end{b.node([]string{e.Label}, e.Span), e.Min, e.Max, true}
	}
	if t.Hyper() {
		for _, role := range t.Ends {
			name := strings.ToUpper(role.Role)
			b.addEdge(name, end{b.node([]string{t.Name}, t.Span), 1, 1, true}, endOf(name, 1, role), role.Span)
		}
		return
	}
	e := b.addEdge(t.Name, endOf(t.Name, 0, t.Ends[0]), endOf(t.Name, 1, t.Ends[1]), t.Span)
	for _, p := range t.Properties {
		b.row(b.boxOf(e), declaredRow(p))
	}
}

// assignGroups leaves out the groups that have nothing to show.
func (b *builder) assignGroups() {
	declared, owner := map[string]gofd.Group{}, map[string]string{}
	for _, g := range b.file.Types.Groups {
		declared[g.Name] = g
		for _, member := range g.Members {
			owner[member] = g.Name
		}
	}
	for _, g := range b.file.Types.Groups {
		for _, member := range g.Members {
			if _, nested := declared[member]; !nested {
				b.node([]string{member}, g.Span)
			}
		}
	}
	made := map[string]*group{}
	var around func(member string) *group
	around = func(member string) *group {
		name, ok := owner[member]
		if ok && made[name] == nil {
			made[name] = &group{name, around(name), declared[name].Span}
			b.groups = append(b.groups, made[name])
		}
		return made[name]
	}
	for _, in := range b.boxes {
		for _, label := range in.labels {
			if in.group == nil {
				in.group = around(label)
			}
		}
	}
	for _, e := range b.edges {
		if e.box != nil {
			e.box.group = common(e.ends[0].box.group, e.ends[1].box.group)
		}
	}
}

// common returns the innermost group that contains both.
func common(a, b *group) *group {
	for ; a != nil; a = a.parent {
		for g := b; g != nil; g = g.parent {
			if g == a {
				return a
			}
		}
	}
	return nil
}
