package normalize_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/graph"
	"github.com/gofd-lang/gofd/internal/testing/graphtest"
	"github.com/gofd-lang/gofd/normalize"
	"github.com/gofd-lang/gofd/normalize/discover"
	"github.com/gofd-lang/gofd/reasoning"
)

func (s *subject) discoverTypes() string {
	return must(discover.Run(s.Context(), s.store, discover.Options{Types: true}))(s).Schema
}

// typesOf returns the declarations that a graph has, varied by what discovery never writes.
func (g *generator) typesOf(t *testing.T, data *graph.Graph) string {
	s := inMemory(t)
	s.put(data)
	types := parsed(t, s.discoverTypes()).Types
	types.Nodes = slices.DeleteFunc(types.Nodes, func(gofd.NodeType) bool { return g.chance(10) })
	attempt := func(change func(*gofd.Types)) {
		changed := parsed(t, types.String()).Types
		change(&changed)
		if file := gofd.Parse(changed.String()); !slices.ContainsFunc(file.Diagnostics, isError) && !slices.Contains(declarationsHold(data, file.Types), false) {
			types = file.Types
		}
	}
	end := func() gofd.End {
		return gofd.End{Label: one(g, append([]string{""}, g.labels...)), Min: g.IntN(2), Max: one(g, []int{gofd.Many, 1, 2, 3})}
	}
	for range 3 {
		attempt(func(t *gofd.Types) {
			e := gofd.EdgeType{Name: one(g, g.types), Ends: []gofd.End{end(), end()}}
			if g.chance(50) {
				t.Edges = slices.DeleteFunc(t.Edges, func(old gofd.EdgeType) bool { return old.Name == e.Name })
			}
			t.Edges = append(t.Edges, e)
		})
		attempt(func(t *gofd.Types) {
			hyper := gofd.EdgeType{Name: one(g, g.labels), Ends: []gofd.End{end()}}
			hyper.Ends[0].Role = one(g, g.types)
			t.Nodes = slices.DeleteFunc(t.Nodes, func(n gofd.NodeType) bool {
				if n.Label == hyper.Name {
					hyper.Properties = n.Properties
				}
				return n.Label == hyper.Name
			})
			t.Edges = append(t.Edges, hyper)
		})
	}
	types.Groups = []gofd.Group{{Name: one(g, []string{"Part", "NB"}), Members: some(g, g.labels, 1)}}
	return types.String()
}

func isError(d gofd.Diagnostic) bool { return d.Severity == gofd.Error }

func TestRandomDiscoveredTypesHold(t *testing.T) {
	eachCase(t, *memorySeeds/10, func(t *testing.T, c randomCase) {
		s := inMemory(t)
		s.put(c.data)
		schema := s.discoverTypes()
		file := parsed(t, schema)
		if faults, _ := s.typeFaults(schema); faults != nil || slices.Contains(declarationsHold(c.data, file.Types), false) {
			t.Errorf("%q in:\n%s", faults, schema)
		}
		for _, d := range must(reasoning.Check(t.Context(), file))(t) {
			if d.Severity != gofd.Info {
				t.Errorf("%s in:\n%s", d.Message, schema)
			}
		}
		if formatted := must(gofd.Format(schema))(t); formatted != schema {
			t.Errorf("not formatted:\n%s", schema)
		}
	})
}

// The types of one graph are tried on another, where some hold and some do not.
func TestRandomTypeValidations(t *testing.T) {
	try := func(open func(*testing.T) *subject) func(*testing.T, randomCase) {
		return func(t *testing.T, c randomCase) {
			file, other := parsed(t, c.typesOf(t, c.data)), c.data.Clone()
			if c.chance(50) {
				other = c.graph()
			} else if len(other.Edges) > 0 {
				one(c.generator, other.Edges).Source = one(c.generator, other.Nodes)
			}
			s := open(t)
			s.put(other)
			var got []bool
			for _, r := range must(normalize.Validate(t.Context(), s.store, file))(t).Types {
				got = append(got, r.Holds)
			}
			if want := declarationsHold(other, file.Types); !slices.Equal(got, want) {
				t.Errorf("got %v, want %v, for:\n%s", got, want, file.Text)
			}
		}
	}
	t.Run("embedded", func(t *testing.T) { eachCase(t, *memorySeeds/10, try(inMemory)) })
	t.Run("neo4j", func(t *testing.T) { eachCase(t, *serverSeeds/4, try(inNeo4j)) })
}

func TestRandomResultingTypesHold(t *testing.T) {
	runs := 0
	eachMixedCase(t, *memorySeeds/4, func(t *testing.T, c randomCase) {
		s, described := inMemory(t), c.data
		if c.chance(20) {
			described = c.graph() // what does not hold must not be carried over
		}
		schema := c.typesOf(t, described) + "\n" + c.schema
		s.put(c.data)
		for round := range 2 {
			if slices.ContainsFunc(gofd.Parse(schema).Diagnostics, func(d gofd.Diagnostic) bool { return d.Code == "type-mismatch" }) {
				return // a random constant need not have the declared type
			}
			plan := s.prepare(schema)
			if !plan.Changes || plan.Extends {
				return
			}
			t.Log("normalizing by:\n" + schema)
			report := must(normalize.Apply(t.Context(), s.store, plan, normalize.Pace{}))(t)
			result := parsed(t, plan.Schema)
			if holds := declarationsHold(graphtest.Visible(s.get()), result.Types); slices.Contains(holds, false) || round == 0 && len(report.Warnings) > 0 && !warns(plan, addsToStatement) {
				t.Fatalf("the declarations hold: %v; warnings: %+v\n%s", holds, report.Warnings, plan.Schema)
			}
			if slices.ContainsFunc(must(reasoning.Check(t.Context(), result))(t), isError) {
				t.Fatalf("check finds an error in:\n%s", plan.Schema)
			}
			if again := s.prepare(schema); round == 0 && !warns(plan, "must wait") && (again.Changes || len(again.Refusals) > 0 ||
				slices.Contains(declarationsHold(graphtest.Visible(s.get()), parsed(t, again.Schema).Types), false)) {
				t.Fatalf("a second run: %+v", again)
			}
			runs, schema = runs+1, plan.Schema+"\n"+c.generator.schema()
		}
	})
	if t.Log("runs:", runs); runs < int(*memorySeeds)/40 {
		t.Error("too few cases change a graph")
	}
}

// What follows checks declarations by brute force. It shares no code with the stores.

// declarationsHold answers for each node and edge declaration, in the order of the file.
func declarationsHold(data *graph.Graph, types gofd.Types) []bool {
	type answer struct {
		at    int
		holds bool
	}
	var answers []answer
	for _, n := range types.Nodes {
		holds := !slices.ContainsFunc(labelled(data, n.Label), func(node *graph.Node) bool { return !conforms(node.Properties, n.Properties) })
		answers = append(answers, answer{n.Span.Start, holds})
	}
	for _, e := range types.Edges {
		answers = append(answers, answer{e.Span.Start, e.Hyper() && hyperEdgeHolds(data, e) || !e.Hyper() && edgeHolds(data, e, types.Edges)})
	}
	slices.SortFunc(answers, func(a, b answer) int { return a.at - b.at })
	var holds []bool
	for _, a := range answers {
		holds = append(holds, a.holds)
	}
	return holds
}

func at(n *graph.Node, end gofd.End) bool { return end.Label == "" || n.HasLabel(end.Label) }

func bounded(data *graph.Graph, end gofd.End, counts map[*graph.Node]int) bool {
	return !slices.ContainsFunc(data.Nodes, func(n *graph.Node) bool {
		return at(n, end) && (counts[n] < end.Min || end.Max != gofd.Many && counts[n] > end.Max)
	})
}

func edgeHolds(data *graph.Graph, e gofd.EdgeType, all []gofd.EdgeType) bool {
	all = slices.DeleteFunc(slices.Clone(all), func(other gofd.EdgeType) bool { return other.Hyper() || other.Name != e.Name })
	out, in := map[*graph.Node]int{}, map[*graph.Node]int{}
	for _, edge := range data.Edges {
		fits := func(e gofd.EdgeType) bool { return at(edge.Source, e.Ends[0]) && at(edge.Target, e.Ends[1]) }
		switch {
		case edge.Type != e.Name:
		case all[0].Span == e.Span && !slices.ContainsFunc(all, fits), fits(e) && !conforms(edge.Properties, e.Properties):
			return false
		case fits(e):
			out[edge.Source]++
			in[edge.Target]++
		}
	}
	return bounded(data, e.Ends[0], out) && bounded(data, e.Ends[1], in)
}

func hyperEdgeHolds(data *graph.Graph, e gofd.EdgeType) bool {
	for _, end := range e.Ends {
		out, in := map[*graph.Node]int{}, map[*graph.Node]int{}
		for _, edge := range data.Edges {
			if edge.Type == strings.ToUpper(end.Role) && edge.Source.HasLabel(e.Name) {
				out[edge.Source]++
				if in[edge.Target]++; !at(edge.Target, end) {
					return false
				}
			}
		}
		if !bounded(data, gofd.End{Label: e.Name, Min: 1, Max: 1}, out) || !bounded(data, end, in) {
			return false
		}
	}
	return !slices.ContainsFunc(labelled(data, e.Name), func(n *graph.Node) bool { return !conforms(n.Properties, e.Properties) })
}

func conforms(ps graph.Properties, declared []gofd.Property) bool {
	return !slices.ContainsFunc(declared, func(p gofd.Property) bool {
		v, ok := ps.Get(p.Key)
		return ok && !isOf(v, p.Type) || !ok && !p.Optional
	})
}

func isOf(v graph.Value, t gofd.ValueType) bool {
	switch t.Kind {
	case gofd.AnyKind:
		return true
	case gofd.UnionKind:
		return slices.ContainsFunc(t.Of, func(part gofd.ValueType) bool { return isOf(v, part) })
	case gofd.ListKind:
		if bytes, ok := v.([]byte); ok {
			return len(bytes) == 0 || isOf(int64(0), t.Of[0])
		}
		list, ok := v.([]graph.Value)
		return ok && !slices.ContainsFunc(list, func(item graph.Value) bool { return !isOf(item, t.Of[0]) })
	}
	return t.Kind == map[string]gofd.Kind{
		"bool": gofd.BooleanKind, "string": gofd.StringKind, "int64": gofd.IntegerKind, "float64": gofd.FloatKind, "graph.Date": gofd.DateKind,
		"graph.LocalTime": gofd.LocalTimeKind, "graph.Time": gofd.ZonedTimeKind, "graph.LocalDateTime": gofd.LocalDateTimeKind,
		"graph.DateTime": gofd.ZonedDateTimeKind, "graph.Duration": gofd.DurationKind, "graph.Point": gofd.PointKind,
	}[fmt.Sprintf("%T", v)]
}
