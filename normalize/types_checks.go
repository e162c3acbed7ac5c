package normalize

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/graph"
	"github.com/gofd-lang/gofd/internal/present"
	"github.com/gofd-lang/gofd/internal/schematext"
	"github.com/gofd-lang/gofd/normalize/internal/engine"
	"github.com/gofd-lang/gofd/normalize/internal/run"
)

// The kinds of a [TypeFault].
const (
	valueTypeFault    = "value-type"
	mandatoryFault    = "mandatory"
	endpointFault     = "endpoint"
	multiplicityFault = "multiplicity"
	roleFault         = "role"
)

// A subject is the nodes with a label, or the edges of a type. With no label it is all nodes.
type subject struct {
	edges bool
	label string
}

// scope is the subject's frame.
func (s subject) scope(keys ...string) gofd.Scope {
	objects := engine.Frame(s.edges).Objects
	objects[engine.Anchor].Labels, objects[engine.Anchor].Keys = labelList(s.label), keys
	if objects[engine.Anchor].Variable = "n"; s.edges {
		objects[engine.Anchor].Variable = "r"
	}
	return gofd.Scope{Objects: objects}
}

// String is "Course node".
func (s subject) String() string {
	what := schematext.Noun(gofd.Object{Edge: s.edges})
	if s.label == "" {
		return what
	}
	return name(s.label) + " " + what
}

func labelList(label string) []string {
	if label == "" {
		return nil
	}
	return []string{label}
}

// A typeCheck counts the objects of a subject that meet a condition on their frame.
type typeCheck struct {
	subject
	where engine.Cond
	count int64

	kind, what string // what they have
	key        string // whose value is at fault
	wanted     string // the type of the edges that they have too few of
	span       gofd.Span
	rule       engine.Rule // the constraint that would forbid them, if they lack a key or its type
}

// A declaration is a node or an edge type, as checks that no object should meet.
type declaration struct {
	span    gofd.Span
	title   string
	members *typeCheck
	checks  []*typeCheck
	hidden  run.Names
}

// declarationsOf returns them in the order of the file.
func declarationsOf(types gofd.Types, hidden run.Names) []*declaration {
	var all []*declaration
	add := func(span gofd.Span, title string, s subject, member engine.All, properties []gofd.Property) *declaration {
		d := &declaration{span: span, title: title, members: &typeCheck{subject: s, where: member}, hidden: hidden}
		for _, p := range properties {
			d.property(p)
		}
		all = append(all, d)
		return d
	}
	for _, n := range types.Nodes {
		add(n.Span, "node "+name(n.Label), subject{false, n.Label}, nil, n.Properties)
	}
	pairs := pairsOf(types)
	for _, e := range types.Edges {
		switch siblings := pairs[e.Name]; {
		case e.Hyper():
			add(e.Span, edgeTitle(e), subject{false, e.Name}, nil, e.Properties).roles(e)
		case len(siblings) == 1:
			add(e.Span, edgeTitle(e), subject{true, e.Name}, nil, e.Properties).soleEnds(e)
		default:
			add(e.Span, edgeTitle(e), subject{true, e.Name}, fits(e), e.Properties).sharedEnds(e, siblings)
		}
	}
	slices.SortStableFunc(all, func(a, b *declaration) int { return cmp.Compare(a.span.Start, b.span.Start) })
	return all
}

// pairsOf returns the declarations of each edge type.
func pairsOf(types gofd.Types) map[string][]gofd.EdgeType {
	pairs := map[string][]gofd.EdgeType{}
	for _, e := range types.Edges {
		if !e.Hyper() {
			pairs[e.Name] = append(pairs[e.Name], e)
		}
	}
	return pairs
}

func edgeTitle(e gofd.EdgeType) string {
	if !e.Hyper() {
		return "edge " + name(e.Name) + " " + showEnds(e)
	}
	roles := make([]string, len(e.Ends))
	for i, end := range e.Ends {
		roles[i] = name(end.Role)
	}
	return "edge " + name(e.Name) + " (" + strings.Join(roles, ", ") + ")"
}

func showEnds(e gofd.EdgeType) string {
	var labels [2]string
	for i, end := range e.Ends {
		if end.Label != "" {
			labels[i] = name(end.Label)
		}
	}
	return "(" + labels[0] + ") -> (" + labels[1] + ")"
}

// fits is true of an edge whose ends have the labels of e.
func fits(e gofd.EdgeType) engine.All {
	return slices.Concat(hasLabel(engine.Source, e.Ends[0].Label), hasLabel(engine.Target, e.Ends[1].Label))
}

func hasLabel(object int, label string) engine.All {
	return engine.Demands(gofd.Object{Labels: labelList(label)}, object)
}

func (d *declaration) add(s subject, kind string, span gofd.Span, what string, where ...engine.Cond) {
	d.checks = append(d.checks, &typeCheck{subject: s, where: engine.All(where), kind: kind, what: what, span: span})
}

func (d *declaration) property(p gofd.Property) {
	s := d.members.subject
	if !p.Optional {
		d.checks = append(d.checks, missing(s, p.Key).at(p.Span, d.members.where))
	}
	if sorts := engine.SortsOf(p.Type); sorts != engine.AnySort && !graph.InternalKey(p.Key) {
		d.checks = append(d.checks, mistyped(s, p.Key, sorts, p.Type.String()).at(p.Span, d.members.where))
	}
}

func (c *typeCheck) at(span gofd.Span, among engine.Cond) *typeCheck {
	c.span, c.where = span, engine.All{among, c.where}
	return c
}

func missing(s subject, key string) *typeCheck {
	c := &typeCheck{subject: s, where: engine.Not{Cond: engine.HasKey{Key: key}}, kind: mandatoryFault, what: "no " + name(key)}
	c.rule = engine.Rule{Edges: s.edges, Labels: []string{s.label}, Keys: []string{key}, Mandatory: true}
	if graph.InternalKey(key) {
		c.where = engine.All{} // as for a scope, no object has it
	}
	return c
}

func mistyped(s subject, key string, sorts engine.Sorts, written string) *typeCheck {
	return &typeCheck{
		subject: s, where: engine.All{engine.HasKey{Key: key}, engine.Not{Cond: engine.HasSort{Ref: gofd.Ref{Key: key}, Sorts: sorts}}},
		kind: valueTypeFault, what: fmt.Sprintf("a value for %s that is not of type %s", name(key), written), key: key,
		rule: engine.Rule{Edges: s.edges, Labels: []string{s.label}, Keys: []string{key}, Sorts: sorts},
	}
}

func (d *declaration) soleEnds(e gofd.EdgeType) {
	for i, end := range e.Ends {
		if end.Label != "" {
			what := fmt.Sprintf("a %s without the label %s", [2]string{"source", "target"}[i], name(end.Label))
			d.add(d.members.subject, endpointFault, end.Span, what, engine.Not{Cond: hasLabel(engine.Source+i, end.Label)})
		}
		d.multiplicity(end, spokes{e.Name, i == 0, ""})
	}
}

// sharedEnds lays an edge that fits no pair at the door of the first.
func (d *declaration) sharedEnds(e gofd.EdgeType, siblings []gofd.EdgeType) {
	if siblings[0].Span == e.Span {
		var fitsOne engine.Any
		for _, sibling := range siblings {
			fitsOne = append(fitsOne, fits(sibling))
		}
		what := fmt.Sprintf("ends that fit none of the %d declarations of that type", len(siblings))
		d.add(d.members.subject, endpointFault, gofd.Span{Start: e.Ends[0].Span.Start, End: e.Ends[1].Span.End}, what, engine.Not{Cond: fitsOne})
	}
	for i, end := range e.Ends {
		d.multiplicity(end, spokes{e.Name, i == 0, e.Ends[1-i].Label})
	}
}

func (d *declaration) roles(e gofd.EdgeType) {
	s := d.members.subject
	for _, end := range e.Ends {
		out := spokes{strings.ToUpper(end.Role), true, ""}
		d.add(s, roleFault, end.Span, "either no "+out.String()+" or several", engine.Not{Cond: engine.Between{In: out.in(d.hidden), Min: 1, Max: 1}})
		d.checks[len(d.checks)-1].wanted = out.typ
		if end.Label != "" {
			what := fmt.Sprintf("an %s to a node without the label %s", out, name(end.Label))
			d.add(s, endpointFault, end.Span, what, out.in(d.hidden, engine.Not{Cond: hasLabel(engine.Target, end.Label)}))
		}
		d.multiplicity(end, spokes{out.typ, false, e.Name})
	}
}

func (d *declaration) multiplicity(end gofd.End, edges spokes) {
	s := subject{false, end.Label}
	outside := func(what string, least, most int) {
		d.add(s, multiplicityFault, end.Span, what, engine.Not{Cond: engine.Between{In: edges.in(d.hidden), Min: least, Max: most}})
		if least > 0 {
			d.checks[len(d.checks)-1].wanted = edges.typ
		}
	}
	switch {
	case end.Min == 1:
		outside("no "+edges.String()+edges.farEnd(), 1, gofd.Many)
	case end.Min > 1:
		outside("fewer than "+present.Count(end.Min, edges.String())+edges.farEnd(), end.Min, gofd.Many)
	}
	if end.Max != gofd.Many {
		outside("more than "+present.Count(end.Max, edges.String())+edges.farEnd(), 0, end.Max)
	}
}

// spokes are a node's edges of one type and direction, to nodes with a label if that is set.
type spokes struct {
	typ      string
	outgoing bool
	far      string
}

func (s spokes) in(hidden run.Names, conds ...engine.Cond) engine.In {
	return hidden.Spokes(s.typ, s.outgoing, s.far, conds...)
}

func (s spokes) String() string {
	if s.outgoing {
		return "outgoing " + name(s.typ) + " edge"
	}
	return "incoming " + name(s.typ) + " edge"
}

func (s spokes) farEnd() string {
	switch {
	case s.far == "":
		return ""
	case s.outgoing:
		return " to " + name(s.far)
	}
	return " from " + name(s.far)
}
