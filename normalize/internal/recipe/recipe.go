// Package recipe writes the Cypher that a plan shows for a step: how to read, create, change and delete in its new shape.
//
// These are short examples to start from, one step at a time. Package rewrite takes an application's own queries along.
package recipe

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/cypher"
	"github.com/gofd-lang/gofd/internal/slice"
	"github.com/gofd-lang/gofd/normalize/migration"
)

// For returns four queries, each with a comment on its first line. A parameter has the name of a key,
// or for an element id that of a variable.
func For(m *migration.Migration, s migration.Step) []string {
	r := newRecipe(m, s)
	if len(r.edges) > 0 && len(m.ReificationsOf(s.Scope.Objects[r.edges[0]])) == 0 && r.reifies {
		return []string{} // the names depend on the types that a graph has
	}
	return []string{r.read(), r.create(), r.change(), r.delete()}
}

type recipe struct {
	*migration.Migration
	step    migration.Step
	holder  int // the edge that gives up values, or else the node
	start   int // of the links
	links   []migration.Hop
	edges   []int // of the scope, as far as the values go along them
	reifies bool
	names   []string // of the objects of the scope, and then of the nodes that the links lead to
}

func newRecipe(m *migration.Migration, s migration.Step) *recipe {
	main := s.Moves[max(0, slices.IndexFunc(s.Moves, func(move migration.Move) bool { return s.Scope.Objects[move.From.Object].Edge }))]
	r := &recipe{Migration: m, step: s, holder: main.From.Object}
	r.start, r.links = main.FirstLink()
	_, r.reifies = s.ReifiedEdge()
	for _, i := range append([]int{r.holder}, slice.Map(main.Path[:len(main.Path)-len(r.links)], func(h migration.Hop) int { return h.Object })...) {
		if s.Scope.Objects[i].Edge {
			r.edges = append(r.edges, i)
		}
	}
	wanted := slice.Map(s.Scope.Objects, func(o gofd.Object) string { return o.Variable })
	for i, name := range append(wanted, slice.Map(r.links, func(migration.Hop) string { return "" })...) {
		stem := map[bool]string{false: "f", true: "n"}[i < len(wanted)]
		for n := 1; name == ""; n++ {
			if free := stem + strings.TrimPrefix(fmt.Sprint(n), "1"); !slices.Contains(wanted, free) && !slices.Contains(r.names, free) {
				name = free
			}
		}
		r.names = append(r.names, name)
	}
	return r
}

func (r *recipe) name(object int) string { return cypher.Name(r.names[object]) }

// linked returns the variable of the node that a link leads to. For -1 it is the one at which they start.
func (r *recipe) linked(link int) string {
	if link < 0 {
		return r.name(r.start)
	}
	return r.name(len(r.step.Scope.Objects) + link)
}

func (r *recipe) copied() string { return r.linked(len(r.links) - 1) }

func labels(names ...string) string {
	return strings.Join(slice.Map(names, func(name string) string { return ":" + cypher.Name(name) }), "")
}

func (r *recipe) node(object int) string {
	return "(" + r.name(object) + labels(r.step.Scope.Objects[object].Labels...) + ")"
}

// reification returns that of an edge of the scope, if it has one.
func (r *recipe) reification(edge int) (migration.Reification, bool) {
	o := r.step.Scope.Objects[edge]
	if all := r.ReificationsOf(o); len(all) > 0 && (len(o.Labels) > 0 || r.reifies) {
		return all[0], true
	}
	return migration.Reification{}, false
}

// edge returns one between two nodes. A scope without a type has a placeholder where it is created.
func (r *recipe) edge(edge int, end func(int) string, anyType string) string {
	o := r.step.Scope.Objects[edge]
	if re, ok := r.reification(edge); ok {
		return fmt.Sprintf("%s-[%s]->(%s%s)-[%s]->%s", end(o.Source), labels(re.Source), r.name(edge), labels(re.Label), labels(re.Target), end(o.Target))
	}
	return fmt.Sprintf("%s-[%s%s]->%s", end(o.Source), r.name(edge), cmp.Or(labels(o.Labels...), anyType), end(o.Target))
}

func arrow(hop migration.Hop, variable, properties string) string {
	inside := "[" + variable + labels(hop.Link) + properties + "]"
	if hop.Reverse {
		return "<-" + inside + "-"
	}
	return "-" + inside + "->"
}

// match returns the holder with its copy. The last link gets the variable given, if any.
func (r *recipe) match(link string) string {
	paths := slice.Map(r.edges, func(edge int) string { return r.edge(edge, r.node, "") })
	chain := "(" + r.name(r.start) + ")"
	if len(paths) == 0 {
		chain = r.node(r.start)
	}
	for i, hop := range r.links {
		chain += arrow(hop, map[bool]string{true: link}[i == len(r.links)-1], "") + "(" + r.linked(i) + labels(hop.Label) + ")"
	}
	if len(r.links) > 0 {
		paths = append(paths, chain)
	}
	return "MATCH " + strings.Join(paths, ", ")
}

func (r *recipe) byID(object int) string {
	return "WHERE elementId(" + r.name(object) + ") = $" + r.name(object)
}

func lines(all ...string) string { return strings.Join(all, "\n") }

func (r *recipe) read() string {
	move := r.step.Moves[0]
	if each := move.Each; each != nil {
		link := r.free("link")
		return lines("// read", r.match(link), fmt.Sprintf("RETURN %s, %s.%s ORDER BY %s.%s", r.name(r.holder), r.copied(), cypher.Name(move.To), link, cypher.Name(each.Position)))
	}
	values := slice.Map(r.step.Moves, func(m migration.Move) string { return r.copied() + "." + cypher.Name(m.To) })
	return lines("// read", r.match(""), "RETURN "+r.name(r.holder)+", "+strings.Join(values, ", "))
}

func (r *recipe) free(name string) string {
	for slices.Contains(r.names, name) {
		name += "_"
	}
	return name
}

// stepOf returns the step whose own link is the one given of the chain.
func (r *recipe) stepOf(link int) migration.Step {
	for _, s := range r.Steps {
		if slices.ContainsFunc(s.Moves, func(m migration.Move) bool { _, links := m.FirstLink(); return slices.Equal(links, r.links[:link+1]) }) && link < len(r.links)-1 {
			return s
		}
	}
	return r.step
}

// fields returns a step's determinant as the entries of a map, and its other values as the items of a SET on a node.
func fields(s migration.Step, node string) (key, rest string) {
	var entries, items []string
	for _, m := range s.Moves {
		if parameter := "$" + cypher.Name(m.To); slices.Contains(s.Rules[0].Determinant, m.From) {
			entries = append(entries, cypher.Name(m.To)+": "+parameter)
		} else {
			items = append(items, node+"."+cypher.Name(m.To)+" = "+parameter)
		}
	}
	return " {" + strings.Join(entries, ", ") + "}", strings.Join(items, ", ")
}

func (r *recipe) create() string {
	reads, writes := []string{"// create"}, []string{}
	bare := func(object int) string { return "(" + r.name(object) + ")" }
	if !r.step.Scope.Objects[r.holder].Edge {
		writes = append(writes, "CREATE "+r.node(r.holder))
	}
	for _, edge := range r.edges {
		o := r.step.Scope.Objects[edge]
		for _, end := range []int{o.Source, o.Target} {
			if found := "MATCH " + r.node(end) + " " + r.byID(end); end != r.holder && !slices.Contains(reads, found) {
				reads = append(reads, found)
			}
		}
		writes = append(writes, "CREATE "+r.edge(edge, bare, ":TYPE"))
	}
	if _, values := fields(r.step, r.copied()); len(r.links) == 0 {
		writes = append(writes, "SET "+values)
	}
	for i, hop := range r.links {
		s, from, to := r.stepOf(i), "("+r.linked(i-1)+")", r.linked(i)
		key, rest := fields(s, to)
		switch {
		case s.Moves[0].Each != nil:
			writes = append(writes, r.createItems(s.Moves[0], hop, from, to))
			continue
		case hop.Existing:
			reads = append(reads, "MATCH ("+to+labels(hop.Label)+key+")")
		case rest == "":
			writes = append(writes, "MERGE ("+to+labels(hop.Label)+key+")")
		default:
			writes = append(writes, "MERGE ("+to+labels(hop.Label)+key+") ON CREATE SET "+rest)
		}
		writes = append(writes, "MERGE "+from+arrow(hop, "", "")+"("+to+")")
	}
	return lines(append(reads, writes...)...)
}

func (r *recipe) createItems(m migration.Move, hop migration.Hop, from, to string) string {
	items, i := "$"+cypher.Name(m.To), r.free("i")
	return fmt.Sprintf("FOREACH (%[1]s IN range(0, size(%[2]s) - 1) |\n  MERGE (%[3]s%[4]s {%[5]s: %[2]s[%[1]s]}) MERGE %[6]s%[7]s(%[3]s))",
		i, items, to, labels(hop.Label), cypher.Name(m.To), from, arrow(hop, "", " {"+cypher.Name(m.Each.Position)+": "+i+"}"))
}

func (r *recipe) change() string {
	const forAll = "// change, for all that share it"
	copied := r.copied()
	key, rest := fields(r.step, copied)
	if len(r.links) == 0 {
		return lines(forAll, "MATCH "+r.node(r.start)+" "+r.byID(r.start), "SET "+rest)
	}
	hop := r.links[len(r.links)-1]
	switch {
	case rest != "":
		return lines(forAll, "MATCH ("+copied+labels(hop.Label)+key+")", "SET "+rest)
	case !hop.Existing:
		return lines(forAll, "MATCH ("+copied+labels(hop.Label)+key+")", "SET "+copied+"."+cypher.Name(r.step.Moves[0].To)+" = $"+r.free("new"))
	}
	link, other := r.free("link"), r.free("other")
	return lines("// change", r.match(link)+" "+r.byID(r.holder), "MATCH ("+other+labels(hop.Label)+key+")", "DELETE "+link,
		"CREATE ("+r.linked(len(r.links)-2)+")"+arrow(hop, "", "")+"("+other+")")
}

// delete takes along what only that holder needed.
func (r *recipe) delete() string {
	verb := "DETACH DELETE "
	if r.step.Scope.Objects[r.holder].Edge {
		if _, isNode := r.reification(r.holder); !isNode {
			verb = "DELETE "
		}
	}
	all := []string{"// delete", r.match("") + " " + r.byID(r.holder), verb + r.name(r.holder)}
	if r.start != r.holder && !r.step.Moves[0].Path[len(r.step.Moves[0].Path)-1].Existing {
		others := func(object int) string {
			return map[bool]string{false: "()", true: "(" + r.name(object) + ")"}[object == r.start]
		}
		sibling := strings.Replace(r.edge(r.holder, others, ""), r.name(r.holder)+":", ":", 1)
		all = append(all, "WITH * WHERE NOT EXISTS { "+strings.Replace(sibling, "["+r.name(r.holder)+"]", "[]", 1)+" }")
		if len(r.links) == 0 {
			return lines(append(all, "REMOVE "+strings.Join(slice.Map(r.step.Moves, func(m migration.Move) string { return r.copied() + "." + cypher.Name(m.To) }), ", "))...)
		}
		// The node has its own values again, as it had before it got its first such edge.
		link := r.free("link")
		all[1] = r.match(link) + " " + r.byID(r.holder)
		for _, m := range r.step.Moves {
			if m.From.Object == r.start {
				all = append(all, "SET "+r.name(r.start)+"."+cypher.Name(m.From.Key)+" = "+r.copied()+"."+cypher.Name(m.To))
			}
		}
		all = append(all, "DELETE "+link)
	}
	for i, hop := range r.links {
		if hop.Existing {
			break
		}
		all = append(all, "WITH * WHERE NOT EXISTS { ()"+arrow(hop, "", "")+"("+r.linked(i)+") }", "DETACH DELETE "+r.linked(i))
	}
	return lines(all...)
}
