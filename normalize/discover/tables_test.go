package discover_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/graph"
	"github.com/gofd-lang/gofd/normalize/discover"
	"github.com/gofd-lang/gofd/normalize/embedded"
)

// imported is a relational database as a hasty import leaves it. Each table refers to earlier ones by an id,
// an edge or both, and repeats some of their columns, on its nodes or its edges. Some tables get no nodes.
func imported(seed int) *graph.Graph {
	r, g := rand.New(rand.NewPCG(uint64(seed), 11)), &graph.Graph{}
	var tables [][]*graph.Node
	names := []string{"land", "firm", "shop", "sale", "item"}
	loaded := map[int]bool{}
	for n, name := range names {
		loaded[n] = n == len(names)-1 || r.IntN(3) > 0
		labels, blanks := []string{name}, r.IntN(3)
		if r.IntN(5) == 0 {
			labels = append(labels, "any")
		}
		rows := make([]*graph.Node, 5<<n)
		for i := range rows {
			rows[i] = &graph.Node{Labels: labels, Properties: graph.Properties{
				{Key: name + "Id", Value: int64(i)}, {Key: name + "Name", Value: word(name, i)}, {Key: name + "Fee", Value: float64(r.IntN(9)) + 0.5},
			}}
			if blanks == 0 && r.IntN(4) > 0 {
				rows[i].Properties.Set(name+"Tags", []graph.Value{word("t", r.IntN(3)), word("t", r.IntN(4))})
			}
		}
		for p, parents := range tables {
			if p < n-1 && r.IntN(3) > 0 {
				continue
			}
			mode, optional, kept := r.IntN(4), r.IntN(4) == 0, r.Uint64()|r.Uint64()&r.Uint64()
			for _, row := range rows {
				if optional && r.IntN(4) == 0 {
					continue
				}
				parent, holder := parents[r.IntN(len(parents))], &row.Properties
				if loaded[n] && loaded[p] && mode > 0 {
					e := &graph.Edge{Type: strings.ToUpper(name + "_" + names[p]), Source: row, Target: parent}
					if g.Edges = append(g.Edges, e); mode == 1 {
						e.Source, e.Target = parent, row
					} else if mode == 2 {
						holder = &e.Properties
					}
				}
				for _, property := range parent.Properties {
					if property.Key == names[p]+"Id" || kept>>(int(property.Key[0])*len(property.Key)%64)&1 == 1 {
						holder.Set(property.Key, property.Value)
					}
				}
			}
		}
		if tables = append(tables, rows); loaded[n] {
			g.Nodes = append(g.Nodes, rows...)
		}
	}
	return g
}

func TestRandomImportsNormalizeUnedited(t *testing.T) {
	var all []string
	for seed := range *seeds / 2 {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			g, options := imported(seed), discover.Options{MaxDeterminant: 2}
			store, r := embedded.New(g), in(t, g, options)
			if seed%2 == 1 {
				options.Sample = 30
				r = sampled(t, g, options)
			}
			if file := sound(t, store, r); len(steps(r)) > 0 {
				roundTrip(t, store, file, g.Clone, func() {})
			}
			all = append(all, steps(r)...)
			for _, s := range gofd.Parse(r.Schema).Statements {
				if s.As.Text != "" && s.Each == nil && slices.ContainsFunc(g.Nodes, func(n *graph.Node) bool { return strings.HasPrefix(s.Determinant[0].Key.Text, n.Labels[0]) }) {
					t.Errorf("%s makes a second node:\n%s", s, r.Schema)
				}
			}
		})
	}
	for _, clause := range []string{" FROM ", " INTO (:", " VIA <-", " EACH "} {
		if !slices.ContainsFunc(all, func(line string) bool { return strings.Contains(line, clause) }) {
			t.Errorf("no schema has%s", clause)
		}
	}
}
