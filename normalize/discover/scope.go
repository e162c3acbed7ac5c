package discover

import (
	"cmp"
	"fmt"
	"slices"
	"unicode"
	"unicode/utf8"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/normalize/internal/engine"
)

// A place has a label for each object of a frame: a node, or an edge and its
// ends. An empty label stands for any node.
type place struct {
	edge   bool
	labels [3]string
}

func (p place) objects() int {
	if p.edge {
		return 3
	}
	return 1
}

func (p place) admits(labels [3][]string) bool {
	for i, label := range p.labels {
		if label != "" && !slices.Contains(labels[i], label) {
			return false
		}
	}
	return true
}

// generalizes reports whether what holds in p holds in q on every graph.
func (p place) generalizes(q place) bool {
	return p.edge == q.edge && p.admits([3][]string{q.labels[:1], q.labels[1:2], q.labels[2:]})
}

func (p place) labelled() (n int) {
	for _, label := range p.labels {
		if label != "" {
			n++
		}
	}
	return n
}

func (p place) set() engine.Set {
	where := engine.All{}
	for i, label := range p.labels {
		if label != "" {
			where = append(where, engine.HasLabel{Object: i, Label: label})
		}
	}
	return engine.Set{Edges: p.edge, Where: where}
}

// dependency turns references into a frame into a statement whose scope lists just their keys.
func (p place) dependency(determinant, dependents []gofd.Ref) gofd.Dependency {
	objects, index := []gofd.Object{{}}, []int{engine.Anchor: 0}
	if p.edge {
		objects, index = []gofd.Object{{}, {Edge: true, Source: 0, Target: 2}, {}}, []int{engine.Anchor: 1, engine.Source: 0, engine.Target: 2}
	}
	for i, at := range index {
		if p.labels[i] != "" {
			objects[at].Labels = []string{p.labels[i]}
		}
	}
	refs := slices.Concat(determinant, dependents)
	for i := range refs {
		ref := &refs[i]
		if ref.Object = index[ref.Object]; ref.Key != "" {
			objects[ref.Object].Keys = append(objects[ref.Object].Keys, ref.Key)
		}
	}
	if p.edge && slices.ContainsFunc(refs, func(ref gofd.Ref) bool { return ref.Object == 1 }) {
		// In (o:Order)-[:ORDERS]->(), the edge is better called e than o2.
		taken := []string{initial(p.labels[engine.Source]), initial(p.labels[engine.Target])}
		if slices.Contains(taken, initial(p.labels[engine.Anchor])) && !slices.Contains(taken, "e") {
			objects[1].Variable = "e"
		}
	}
	n := len(determinant)
	return gofd.Dependency{Scope: gofd.Scope{Objects: objects}, Determinant: refs[:n:n], Dependents: refs[n:]}
}

func initial(label string) string {
	r, _ := utf8.DecodeRuneInString(label)
	return string(unicode.ToLower(r))
}

func (p place) String() string { return p.dependency(nil, nil).Scope.String() }

// A scope is a place with the objects that the graph has there.
type scope struct {
	place
	population *population
	kinds      []int // in the population, rising
	count      int64
}

func (p *population) scope(at place) *scope {
	s := &scope{place: at, population: p}
	for i, k := range p.kinds {
		if at.admits(k.Labels) {
			s.kinds, s.count = append(s.kinds, i), s.count+k.Count
		}
	}
	return s
}

// contains reports whether, on this graph, s has all the objects of other.
func (s *scope) contains(other *scope) bool {
	return s.edge == other.edge && !slices.ContainsFunc(other.kinds, func(k int) bool {
		_, found := slices.BinarySearch(s.kinds, k)
		return !found
	})
}

// overlaps reports whether, on this graph, some object is in both.
func (s *scope) overlaps(other *scope) bool {
	return s.edge == other.edge && slices.ContainsFunc(other.kinds, func(k int) bool {
		_, found := slices.BinarySearch(s.kinds, k)
		return found
	})
}

// endsIn reports whether, on this graph, one end of each edge of s is in a place of nodes.
func (s *scope) endsIn(end int, nodes place) bool {
	return !slices.ContainsFunc(s.kinds, func(k int) bool { return !nodes.admits([3][]string{s.population.kinds[k].Labels[end]}) })
}

// widened drops the label of an end wherever that adds no edge.
func (s *scope) widened(keep func(object int) bool) place {
	p := s.place
	for end := engine.Source; end < s.objects(); end++ {
		wider := p
		if wider.labels[end] = ""; !keep(end) && s.population.scope(wider).count == s.count {
			p = wider
		}
	}
	return p
}

// places returns each label, each type, and each type with a label at each end.
// With partly, it adds each type with a label at one end.
func (p *population) places(partly bool) map[place]bool {
	places := map[place]bool{}
	for _, k := range p.kinds {
		labels := k.Labels
		for i := range labels {
			if len(labels[i]) == 0 || partly && i != engine.Anchor {
				labels[i] = append(slices.Clip(labels[i]), "")
			}
		}
		for _, label := range labels[engine.Anchor] {
			if p.edge && label == "" {
				continue // its type has no spelling
			}
			places[place{p.edge, [3]string{label}}] = true
			for _, source := range labels[engine.Source] {
				for _, target := range labels[engine.Target] {
					places[place{p.edge, [3]string{label, source, target}}] = true
				}
			}
		}
	}
	return places
}

// scopes returns those to search, each after the ones that it can learn from.
func (p *population) scopes(o Options) []*scope {
	var scopes []*scope
	for at := range p.places(!o.All) {
		if len(o.Labels) == 0 || slices.ContainsFunc(at.labels[:], func(l string) bool { return slices.Contains(o.Labels, l) }) {
			scopes = append(scopes, p.scope(at))
		}
	}
	slices.SortFunc(scopes, func(a, b *scope) int {
		order := cmp.Or(cmp.Compare(b.count, a.count), cmp.Compare(b.labelled(), a.labelled()))
		if o.All {
			order = cmp.Compare(a.labelled(), b.labelled())
		}
		return cmp.Or(order, slices.Compare(a.labels[:], b.labels[:]))
	})
	if o.All || !p.edge {
		return scopes
	}
	// Of the ways to name the same edges, a person needs one.
	seen := map[string]bool{}
	return slices.DeleteFunc(scopes, func(s *scope) bool {
		key := fmt.Sprint(s.kinds)
		again := seen[key]
		seen[key] = true
		return again
	})
}
