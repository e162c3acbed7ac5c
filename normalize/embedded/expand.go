package embedded

import "github.com/gofd-lang/gofd/graph"

// spokes are a node's edges in one direction.
type spokes struct {
	node      *object
	direction int
}

// Past this many edges a node is dense. Its edges are then sorted by type, or
// looking for its one link from each of them would take quadratic time.
const denseDegree = 32

// expand tries at least those of the edges that have the types, until try returns false.
func (q *query) expand(s spokes, types []string, try func(*object) bool) bool {
	e := s.node.ends[s.direction]
	for n := 0; e != nil && n < denseDegree; n++ {
		e = e.next[s.direction]
	}
	if e == nil || len(types) == 0 {
		return s.node.each(s.direction, func(e *object) bool { return q.alive() && try(e) })
	}
	for _, e := range q.byType(s)[types[0]] {
		if !q.alive() || !e.gone() && !try(e) {
			return false
		}
	}
	return true
}

func (q *query) byType(s spokes) map[string][]*object {
	if q.dense[s] == nil {
		edges := map[string][]*object{}
		s.node.each(s.direction, func(e *object) bool {
			edges[e.edge.Type] = append(edges[e.edge.Type], e)
			return true
		})
		q.dense[s] = edges
	}
	return q.dense[s]
}

func (q *query) addEdge(source, target *object, typ string, ps graph.Properties) {
	e := connect(&graph.Edge{Type: typ, Source: source.node, Target: target.node, Properties: ps}, source, target, len(q.edges))
	q.edges = append(q.edges, e)
	for direction, node := range e.ends {
		if edges := q.dense[spokes{node, direction}]; edges != nil {
			edges[typ] = append(edges[typ], e)
		}
	}
}
