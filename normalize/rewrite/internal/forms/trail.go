package forms

import (
	"cmp"
	"slices"
	"strings"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/cypher"
	"github.com/gofd-lang/gofd/normalize/migration"
	"github.com/gofd-lang/gofd/normalize/rewrite/internal/mapping"
)

// A trail is a pattern from a variable through a scope and along links. An edge of
// the scope may be reified or not, so one way has a trail for each choice.
type trail struct {
	done  []string // each in a MATCH of its own, since a scope lets one edge fill two places
	text  string
	conds []string
	first Var // it has the properties of the first object
	at    Var // the last; it has no name unless one was asked for
	forks bool
}

func (t trail) with(text string, conds ...string) trail {
	t.text, t.conds = t.text+text, append(slices.Clip(t.conds), conds...)
	return t
}

// bare reports whether the trail has not left its variable.
func (t trail) bare() bool { return len(t.done) == 0 && t.text == "("+t.at.Name+")" }

func (t trail) match() string {
	if t.bare() {
		return "WITH *" + where(t.conds)
	}
	return "MATCH " + strings.Join(append(slices.Clip(t.done), t.text), " MATCH ") + where(t.conds)
}

func (t trail) exists() string {
	if len(t.done) == 0 {
		return "EXISTS { " + t.text + where(t.conds) + " }"
	}
	return "EXISTS { " + t.match() + " }"
}

// pick returns a value from any one match of the trail, or null.
func (t trail) pick(value string) string {
	if t.forks || len(t.done) > 0 {
		return "head(COLLECT { " + t.match() + " RETURN " + value + " LIMIT 1 })"
	}
	return "head([" + t.text + where(t.conds) + " | " + value + "])"
}

// A walk is a way through a scope.
type walk struct {
	scope gofd.Scope
	way   []int
	// exact asks for the labels of the ends beside the way too, as the route of INTO (x) does.
	exact bool
	named bool // the last object gets a variable
}

func wayOf(r *mapping.Route, named bool) walk {
	return walk{r.Scope, r.Way, r.Existing && len(r.Links) == 0, named}
}

func (k walk) reversed() walk {
	k.way, k.named = slices.Clone(k.way), true
	slices.Reverse(k.way)
	return k
}

// trails returns those from a variable for the way's first object. One that ends at that edge is to its node alone.
func (w *Writer) trails(k walk, from Var) []trail {
	all, next := []trail{{text: "(" + from.Name + ")", first: from, at: from}}, 1
	if from.Edge != nil {
		all, next = w.leaveEdge(k, from), 2
	}
	for i := next; i < len(k.way); i += 2 {
		var longer []trail
		for _, t := range all {
			longer = append(longer, w.cross(k, i, t)...)
		}
		all = longer
	}
	return all
}

// node adds the way's ith object to a trail that ends in an arrow.
func (w *Writer) node(k walk, i int, t trail) trail {
	o := k.scope.Objects[k.way[i]]
	t.at = Var{Object: w.In(k.scope, k.way[i])}
	if k.named || i < len(k.way)-1 || len(o.Labels) > 1 {
		t.at.Name = w.nameFor(o)
	}
	return t.with("("+typed(t.at.Name, o.Labels...)+")", otherLabels(t.at.Name, o)...)
}

func (w *Writer) nameFor(o gofd.Object) string {
	return w.Names.Local(cmp.Or(append(slices.Clone(o.Labels), map[bool]string{false: "node", true: "edge"}[o.Edge])...))
}

func otherLabels(name string, o gofd.Object) (conds []string) {
	for _, label := range o.Labels[min(1, len(o.Labels)):] {
		conds = append(conds, Has(name, label))
	}
	return conds
}

// beside returns the end of an edge that is not on the way. near is the variable of the one that is.
func (w *Writer) beside(k walk, edge gofd.Object, near int, nearName string) (text string, conds []string) {
	far := edge.Source + edge.Target - near
	switch o := k.scope.Objects[far]; {
	case !k.exact:
		return "()", nil
	case far == near:
		return "(" + nearName + ")", nil
	case len(o.Labels) > 1:
		name := w.nameFor(o)
		return "(" + typed(name, o.Labels...) + ")", otherLabels(name, o)
	default:
		return "(" + typed("", o.Labels...) + ")", nil
	}
}

// leaveEdge returns the trails from an edge to the end that is next on the way.
func (w *Writer) leaveEdge(k walk, from Var) (all []trail) {
	edge := k.scope.Objects[k.way[0]]
	kind := from.Edge.And(mapping.OfTypes(edge.Labels))
	if len(k.way) == 1 {
		for _, re := range w.reifiedAs(from, kind) {
			t := trail{text: "(" + from.Name + ")", first: from}
			if from.Stand == Proxy {
				t.first = reifiedVar(w.Names.Local(re.Label), re)
				t.text = "()-[" + from.Name + "]->(" + Has(t.first.Name, re.Label) + ")"
			}
			t.at = t.first
			all = append(all, t)
		}
		return all
	}
	k.named = k.named || k.exact
	toSource := edge.Source == k.way[1]
	end := w.node(k, 1, trail{})
	far, conds := w.beside(k, edge, k.way[1], end.at.Name)
	end = end.with("", conds...)
	add := func(first Var, text string, conds ...string) {
		t := end.with("", conds...)
		t.first, t.text = first, text+end.text
		all = append(all, t)
	}
	if w.isEdge(from) && (from.Stand == AsEdge || w.MayStayEdge(kind)) {
		inside, conds := typed(from.Name, edge.Labels...), []string(nil)
		if len(edge.Labels) == 0 {
			conds = HasNone(from.Name, Sources(w.Halves(from)))
		}
		add(Var{from.Name, mapping.Object{Edge: &kind}, AsEdge}, far+Arrow(inside, toSource), conds...)
	}
	for _, re := range w.reifiedAs(from, kind) {
		first, middle, source, target := from, "("+from.Name+")", Has("", re.Source), Has("", re.Target)
		if from.Stand == Proxy {
			first = reifiedVar(w.Names.Local(re.Label), re)
			middle, source = "("+Has(first.Name, re.Label)+")", from.Name
		}
		switch {
		case toSource && far == "()":
			add(first, middle+Arrow(source, true))
		case toSource:
			add(first, far+Arrow(target, true)+middle+Arrow(source, true))
		case far == "()" && from.Stand == AsNode:
			add(first, middle+Arrow(target, false))
		default:
			add(first, far+Arrow(source, false)+middle+Arrow(target, false))
		}
	}
	return all
}

func (w *Writer) reifiedAs(v Var, kind mapping.Edge) []migration.Reification {
	if v.Stand == AsEdge {
		return nil
	}
	return w.Reified(kind)
}

// cross goes over the way's ith object, an edge, to the node after it if there is one.
func (w *Writer) cross(k walk, i int, t trail) (all []trail) {
	edge := k.scope.Objects[k.way[i]]
	kind, last := mapping.OfTypes(edge.Labels), i == len(k.way)-1
	reverse := edge.Source != k.way[i-1]
	if t.forks = true; i > 1 {
		t.done, t.text = append(slices.Clip(t.done), t.text), "("+t.at.Name+")"
	}
	finish := func(t trail, at Var) trail {
		if !last {
			return w.node(k, i+1, t)
		}
		far, conds := w.beside(k, edge, k.way[i-1], t.at.Name)
		t.at = at
		return t.with(far, conds...)
	}
	if w.MayStayEdge(kind) {
		at := Var{Object: mapping.Object{Edge: &kind}, Stand: AsEdge}
		source, target := w.In(k.scope, edge.Source).Node, w.In(k.scope, edge.Target).Node
		if last && k.named || len(w.HideEdge(at, source, target)) > 0 {
			at.Name = w.nameFor(edge)
		}
		all = append(all, finish(t.with(Arrow(typed(at.Name, edge.Labels...), reverse), w.HideEdge(at, source, target)...), at))
	}
	for _, re := range w.Reified(kind) {
		at, in, out := reifiedVar("", re), re.Source, re.Target
		if last && k.named {
			at.Name = w.Names.Local(re.Label)
		}
		if reverse {
			in, out = out, in
		}
		next := t.with(Arrow(Has("", in), reverse) + "(" + Has(at.Name, re.Label) + ")")
		if next.at = at; last && !k.exact {
			all = append(all, next)
			continue
		}
		next.at = t.at
		all = append(all, finish(next.with(Arrow(Has("", out), reverse)), at))
	}
	return all
}

// follow adds links to a trail. The last link gets the variable given, if any, and its node gets one.
func (w *Writer) follow(t trail, links []migration.Hop, variable string) trail {
	for i, hop := range links {
		link := ""
		t.at = NodeVar("", w.And(mapping.AnyNode, mapping.Labelled(hop.Label)))
		if i == len(links)-1 {
			link, t.at.Name = variable, w.Names.Local(hop.Label)
		}
		t = t.with(Link(hop, link, t.at.Name, ""))
	}
	return t
}

// Link returns a link with the node that it leads to. Each variable, and the node's properties, may be empty.
func Link(hop migration.Hop, link, node, properties string) string {
	if properties != "" {
		properties = " {" + properties + "}"
	}
	return Arrow(Has(link, hop.Link), hop.Reverse) + "(" + Has(node, hop.Label) + properties + ")"
}

// holders returns the trails from the node that so many of a unit's links lead to, back to its anchors.
func (w *Writer) holders(u *mapping.Unit, links int, from Var) (all []trail) {
	if links == 0 {
		return w.trails(wayOf(u.Route, true).reversed(), from)
	}
	t := trail{text: "(" + from.Name + ")", forks: true}
	for i := links - 1; i >= 0; i-- {
		if t = t.with(Arrow(Has("", u.Links[i].Link), !u.Links[i].Reverse)); i > 0 {
			t = t.with("(" + Has("", u.Links[i-1].Label) + ")")
		}
	}
	if !u.Reifies() {
		return []trail{w.node(wayOf(u.Route, true), 0, t)}
	}
	for _, re := range w.Reified(mapping.OfTypes(u.Object().Labels)) {
		t.at = reifiedVar(w.Names.Local(re.Label), re)
		all = append(all, t.with("("+Has(t.at.Name, re.Label)+")"))
	}
	return all
}

// Sources returns the types of the first edges of reified ones.
func Sources(all []migration.Reification) (types []string) {
	for _, re := range all {
		types = append(types, re.Source)
	}
	return types
}

// Targets returns those of the second.
func Targets(all []migration.Reification) (types []string) {
	for _, re := range all {
		types = append(types, re.Target)
	}
	return types
}

// Labels returns those of the nodes between the two.
func Labels(all []migration.Reification) (labels []string) {
	for _, re := range all {
		labels = append(labels, re.Label)
	}
	return labels
}

// Types returns the text for an edge of any of the types, without the colon.
func Types(types []string) string {
	names := make([]string, len(types))
	for i, typ := range types {
		names[i] = cypher.Name(typ)
	}
	return strings.Join(names, "|")
}
