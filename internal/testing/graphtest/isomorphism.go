package graphtest

import (
	"encoding/binary"
	"slices"

	"github.com/gofd-lang/gofd/graph"
)

// A union holds both graphs, their nodes numbered through: first a's, then b's.
type union struct {
	arcs [][]arc
}

// An arc is an edge as one of its ends sees it.
type arc struct {
	kind int // its type, properties and direction
	to   int
}

// A coloring gives nodes one number if they may correspond.
type coloring map[int]int

// isomorphic is exact: it refines colors, and searches where they leave a choice.
func isomorphic(a, b *graph.Graph) bool {
	u := union{arcs: make([][]arc, len(a.Nodes)+len(b.Nodes))}
	colors, kinds := coloring{}, palette{}
	var sides [2][]int
	for side, g := range []*graph.Graph{a, b} {
		number := map[*graph.Node]int{}
		for _, n := range g.Nodes {
			i := len(colors)
			number[n], colors[i] = i, kinds.of(describe(n.Properties, n.Labels...))
			sides[side] = append(sides[side], i)
		}
		for _, e := range g.Edges {
			kind, source, target := 2*kinds.of(describe(e.Properties, e.Type)), number[e.Source], number[e.Target]
			u.arcs[source] = append(u.arcs[source], arc{kind, target})
			u.arcs[target] = append(u.arcs[target], arc{kind + 1, source})
		}
	}
	return u.match(sides[0], sides[1], colors)
}

type palette map[string]int

func (p palette) of(text string) int {
	if _, ok := p[text]; !ok {
		p[text] = len(p)
	}
	return p[text]
}

// match reports whether the nodes of a correspond to those of b. The colors,
// which cover exactly those nodes, account for the edges to all others.
func (u union) match(a, b []int, colors coloring) bool {
	colors = u.refine(colors)
	if signature(a, colors) != signature(b, colors) {
		return false
	}
	// A node alone in its color is settled. The rest falls into parts that can be matched one by one.
	count := map[int]int{}
	for _, n := range a {
		count[colors[n]]++
	}
	open := func(n int) bool { color, ok := colors[n]; return ok && count[color] > 1 }
	candidates := map[string][][]int{}
	for _, part := range u.components(b, open) {
		key := signature(part, colors)
		candidates[key] = append(candidates[key], part)
	}
	for _, part := range u.components(a, open) {
		key := signature(part, colors)
		others := candidates[key]
		i := slices.IndexFunc(others, func(other []int) bool { return u.search(part, other, colors) })
		if i < 0 {
			return false
		}
		others[i] = others[0]
		candidates[key] = others[1:]
	}
	return true
}

// search tries each partner for the first node of a.
func (u union) search(a, b []int, colors coloring) bool {
	for _, partner := range b {
		if colors[partner] != colors[a[0]] {
			continue
		}
		trial := coloring{}
		for _, n := range slices.Concat(a, b) {
			trial[n] = colors[n]
		}
		trial[a[0]], trial[partner] = -1, -1
		if u.match(a, b, trial) {
			return true
		}
	}
	return false
}

// refine splits colors until nodes of one color have the same edges to each color.
func (u union) refine(colors coloring) coloring {
	for before := 0; ; {
		next, seen := make(coloring, len(colors)), palette{}
		for n, color := range colors {
			var around []int
			for _, arc := range u.arcs[n] {
				if other, ok := colors[arc.to]; ok {
					around = append(around, arc.kind<<32|(other+1))
				}
			}
			next[n] = seen.of(string(binary.AppendVarint(nil, int64(color))) + multiset(around))
		}
		if len(seen) == before {
			return next
		}
		colors, before = next, len(seen)
	}
}

func (u union) components(nodes []int, open func(int) bool) (parts [][]int) {
	seen := map[int]bool{}
	for _, start := range nodes {
		if seen[start] || !open(start) {
			continue
		}
		seen[start] = true
		part := []int{start}
		for i := 0; i < len(part); i++ {
			for _, arc := range u.arcs[part[i]] {
				if !seen[arc.to] && open(arc.to) {
					seen[arc.to] = true
					part = append(part, arc.to)
				}
			}
		}
		parts = append(parts, part)
	}
	return parts
}

func signature(nodes []int, colors coloring) string {
	numbers := make([]int, len(nodes))
	for i, n := range nodes {
		numbers[i] = colors[n]
	}
	return multiset(numbers)
}

func multiset(numbers []int) string {
	slices.Sort(numbers)
	var b []byte
	for _, n := range numbers {
		b = binary.AppendVarint(b, int64(n))
	}
	return string(b)
}
