package normalize_test

import (
	"slices"
	"strings"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/graph"
)

// shapedSchema has statements with FROM, INTO, EACH or no =>, among some without.
func (g *generator) shapedSchema() string {
	var statements []*gofd.Statement
	lines := func() (all []string) {
		for _, s := range statements {
			all = append(all, s.String())
		}
		return all
	}
	for wanted := 1 + g.IntN(4); len(statements) < wanted; {
		statements = append(statements, g.shapedStatement(statements))
		if len(gofd.Parse(strings.Join(lines(), "\n")).Dependencies()) < len(statements) {
			statements = statements[:len(statements)-1]
		}
	}
	all := lines()
	for g.chance(35) {
		all = slices.Insert(all, g.IntN(len(all)+1), g.dependency(g.scope()).String())
	}
	return strings.Join(all, "\n")
}

func (g *generator) shapedStatement(earlier []*gofd.Statement) *gofd.Statement {
	d := &gofd.Dependency{Scope: g.scope()}
	if g.chance(40) {
		d.Scope.Objects = d.Scope.Objects[:1]
	}
	s, holder := &gofd.Statement{Dependency: d}, g.IntN(len(d.Scope.Objects))
	if len(earlier) > 0 && g.chance(60) {
		parent := one(g, earlier)
		d.Scope.Objects, holder = slices.Clone(parent.Dependency.Scope.Objects), parent.Dependency.Determinant[0].Object
		if s.From = parent.As; parent.Into != nil {
			s.From = parent.Into.Label
		}
	}
	ref := func(object int, key string) gofd.Ref {
		if o := &d.Scope.Objects[object]; !slices.Contains(o.Keys, key) {
			o.Keys = append(slices.Clip(o.Keys), key)
		}
		return gofd.Ref{Object: object, Key: key}
	}
	keys := some(g, g.keys, 4)
	for _, key := range keys[:1+g.IntN(6)/5] {
		d.Determinant = append(d.Determinant, ref(holder, key))
	}
	dependents := func(object int) {
		for _, key := range some(g, keys[len(d.Determinant):], g.IntN(3)) {
			d.Dependents = append(d.Dependents, ref(object, key))
		}
	}
	fresh := string(rune('P' + len(earlier)))
	s.Via.Text, s.Reversed = one(g, []string{"", "VIA_" + fresh, "VIA_" + fresh, "VIA"}), g.chance(30)
	switch kind := g.IntN(100); {
	case kind < 30:
		s.As.Text = fresh
		dependents(holder)
	case kind < 45:
		d.Determinant, s.As.Text, s.Each = []gofd.Ref{ref(holder, "list")}, fresh, &gofd.Each{}
		if g.chance(40) {
			d.Determinant, s.Each.Separator = []gofd.Ref{ref(holder, "text")}, "; "
		}
	case kind < 75:
		s.Into = &gofd.Into{Label: gofd.Name{Text: one(g, []string{"L", "K", "K", g.labels[0]})}}
		if dependents(holder); g.chance(50) {
			s.Via.Text = one(g, g.types)
		}
		for _, ref := range d.Determinant {
			s.Into.Keys = append(s.Into.Keys, gofd.Name{Text: one(g, []string{ref.Key, "id " + ref.Key})})
		}
	default:
		x := g.IntN(len(d.Scope.Objects))
		s.Into, s.Via.Text, s.From = &gofd.Into{Variable: gofd.Name{Text: d.Scope.Objects[x].Variable}, Object: x}, "", gofd.Name{}
		d.Determinant = []gofd.Ref{{Object: x}}
		if dependents(holder); g.chance(20) {
			dependents(g.IntN(len(d.Scope.Objects)))
		}
	}
	return s
}

// shape edits a graph so that the clauses of a schema are likely to fit it, and gives it the nodes for INTO.
func (g *generator) shape(data *graph.Graph, schema string) {
	file := gofd.Parse(schema)
	lists := [][]graph.Value{{}, {"x"}, {"y", "x", "y"}, {int64(2), int64(1)}, {"", "x"}}
	fill := func(ps *graph.Properties) {
		if g.chance(85) {
			ps.Set("list", one(g, lists))
			ps.Set("text", one(g, []string{"", "x", "y; x; y", "; x ;; "}))
		}
	}
	for _, n := range data.Nodes {
		fill(&n.Properties)
	}
	for _, e := range data.Edges {
		fill(&e.Properties)
	}
	for range 2 {
		for _, s := range file.Statements {
			if parent := file.Parent(s); parent != nil {
				likeSiblings(data, s, parent)
			}
			if s.Into != nil && s.Into.Label.Text == "" {
				g.agreeWithNode(data, s)
			}
		}
		g.conform(data, schema)
	}
	for _, s := range file.Statements {
		if s.Into != nil && s.Into.Label.Text != "" {
			g.addTargets(data, file, s)
		}
	}
}

// likeSiblings gives the holders of one node of the parent the same values, or none.
func likeSiblings(data *graph.Graph, s, parent *gofd.Statement) {
	first, holder := map[string]any{}, parent.Dependency.Determinant[0].Object
	for _, match := range allMatches(data, parent.Dependency.Scope) {
		key := keyOf(match, parent.Dependency.Determinant)
		if first[key] == nil {
			first[key] = match[holder]
		}
		for _, name := range s.Dependency.Scope.Objects[holder].Keys {
			if v, ok := propertiesOf(first[key]).Get(name); ok {
				propertiesOf(match[holder]).Set(name, v)
			} else {
				propertiesOf(match[holder]).Delete(name)
			}
		}
	}
}

func keyOf(match []any, refs []gofd.Ref) string {
	var key []byte
	for _, ref := range refs {
		key = graph.AppendKey(key, valueOf(match, ref))
	}
	return string(key)
}

func (g *generator) agreeWithNode(data *graph.Graph, s *gofd.Statement) {
	for _, match := range allMatches(data, s.Dependency.Scope) {
		for _, ref := range s.Dependency.Dependents {
			if v := valueOf(match, ref); v != nil && g.chance(50) {
				propertiesOf(match[s.Into.Object]).Set(ref.Key, v)
			} else {
				propertiesOf(match[s.Into.Object]).Delete(ref.Key)
			}
		}
	}
}

// target returns the node of INTO for a holder, or nil.
func target(data *graph.Graph, s *gofd.Statement, holder any) *graph.Node {
	for _, n := range labelled(data, s.Into.Label.Text) {
		fits := true
		for i, ref := range s.Dependency.Determinant {
			own, _ := propertiesOf(holder).Get(ref.Key)
			theirs, _ := n.Properties.Get(s.Into.Keys[i].Text)
			fits = fits && graph.Agree(own, theirs)
		}
		if fits {
			return n
		}
	}
	return nil
}

func (g *generator) addTargets(data *graph.Graph, file *gofd.File, s *gofd.Statement) {
	d := s.Dependency
	link := func(start, end *graph.Node) {
		if s.Reversed {
			start, end = end, start
		}
		if slices.Contains(g.types, s.Via.Text) && start != nil && end != nil && g.chance(50) {
			connect(data, start, s.Via.Text, end)
		}
	}
	var end *graph.Node
	for _, match := range allMatches(data, d.Scope) {
		holder := match[d.Determinant[0].Object]
		if end = target(data, s, holder); end == nil {
			end = &graph.Node{Labels: []string{s.Into.Label.Text}}
			for i, ref := range d.Determinant {
				end.Properties.Set(s.Into.Keys[i].Text, valueOf(match, ref))
			}
			for _, ref := range some(g, d.Dependents, g.IntN(3)) {
				end.Properties.Set(ref.Key, valueOf(match, ref))
			}
			data.Nodes = append(data.Nodes, end)
		}
		start, _ := holder.(*graph.Node)
		if parent := file.Parent(s); parent != nil {
			if start = nil; parent.Into != nil {
				start = target(data, parent, holder)
			}
		}
		link(start, end)
	}
	// An edge without a value.
	outsider := &graph.Node{Labels: d.Scope.Objects[d.Determinant[0].Object].Labels}
	if end != nil && g.chance(50) {
		data.Nodes = append(data.Nodes, outsider)
		link(outsider, end)
	}
}
