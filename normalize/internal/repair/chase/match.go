package chase

import (
	"slices"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/graph"
)

// A match has an object for each of a scope's.
type match []*object

// A join adds one edge with its ends, or one node without an edge, to a match.
// Its candidates are hashed on all that ties them to the objects before.
type join struct {
	object     int
	own, known []gofd.Ref // these must agree, pair by pair
	candidates map[string][]*object
}

// matches calls yield for each match of a scope, or for some once the context is done.
func (w *world) matches(scope gofd.Scope, yield func(match)) {
	m := make(match, len(scope.Objects))
	joins := plan(scope)
	for i := range joins {
		w.index(scope, &joins[i], m)
	}
	var key []byte
	var ticks uint
	var extend func(rest []join) bool
	extend = func(rest []join) bool {
		if len(rest) == 0 {
			yield(m)
			return true
		}
		key = m.appendKeys(key[:0], rest[0].known)
		for _, o := range rest[0].candidates[string(key)] {
			if ticks++; ticks%4096 == 0 && w.ctx.Err() != nil {
				return false
			}
			if m.bind(scope, rest[0].object, o); !extend(rest[1:]) {
				return false
			}
		}
		return true
	}
	extend(joins)
}

func (m match) bind(scope gofd.Scope, i int, o *object) {
	if m[i] = o; o.was.Edge {
		m[scope.Objects[i].Source], m[scope.Objects[i].Target] = o.ends[0].survivor(), o.ends[1].survivor()
	}
}

func (m match) appendKeys(key []byte, refs []gofd.Ref) []byte {
	for _, ref := range refs {
		key = m[ref.Object].appendKey(key, ref)
	}
	return key
}

// covers returns the objects of a scope that a join on one of them binds.
func covers(scope gofd.Scope, i int) []int {
	if o := scope.Objects[i]; o.Edge {
		return []int{i, o.Source, o.Target}
	}
	return []int{i}
}

// plan orders the joins so that each is tied to those before, by an end if it can be.
func plan(scope gofd.Scope) []join {
	var joins []join
	for bound := make([]bool, len(scope.Objects)); slices.Contains(bound, false); {
		var best join
		bestRank := -1
		for i := range scope.Objects {
			if bound[i] || isEnd(scope, i) {
				continue
			}
			if j, rank := tie(scope, i, bound); rank > bestRank {
				best, bestRank = j, rank
			}
		}
		for _, i := range covers(scope, best.object) {
			bound[i] = true
		}
		joins = append(joins, best)
	}
	return joins
}

func tie(scope gofd.Scope, object int, bound []bool) (j join, rank int) {
	j.object = object
	fresh := func(ref gofd.Ref) bool {
		return !bound[ref.Object] && slices.Contains(covers(scope, object), ref.Object)
	}
	add := func(own, known gofd.Ref) {
		if j.own, j.known, rank = append(j.own, own), append(j.known, known), rank+1; own.Identity() {
			rank += len(scope.Where)
		}
	}
	for _, i := range covers(scope, object) {
		if bound[i] {
			add(gofd.Ref{Object: i}, gofd.Ref{Object: i})
		}
	}
	for _, l := range scope.Where {
		switch {
		case l.Constant != "":
		case fresh(l.Left) && bound[l.Right.Object]:
			add(l.Left, l.Right)
		case fresh(l.Right) && bound[l.Left.Object]:
			add(l.Right, l.Left)
		}
	}
	return j, rank
}

// index finds a join's candidates, using m for room.
func (w *world) index(scope gofd.Scope, j *join, m match) {
	covered, pattern, all := covers(scope, j.object), scope.Objects[j.object], w.nodes
	if pattern.Edge {
		all = w.edges
	}
	local := slices.DeleteFunc(slices.Clone(scope.Where), func(l gofd.Literal) bool {
		return slices.ContainsFunc(l.Refs(), func(ref gofd.Ref) bool { return !slices.Contains(covered, ref.Object) })
	})
	misfit := func(i int) bool { return !m[i].fits(scope.Objects[i]) }
	fails := func(l gofd.Literal) bool { return !m.meets(l) }
	j.candidates = map[string][]*object{}
	var key []byte
	for _, o := range all {
		if o.into != nil || pattern.Edge && pattern.Source == pattern.Target && o.ends[0].survivor() != o.ends[1].survivor() {
			continue
		}
		if m.bind(scope, j.object, o); !slices.ContainsFunc(covered, misfit) && !slices.ContainsFunc(local, fails) {
			key = m.appendKeys(key[:0], j.own)
			j.candidates[string(key)] = append(j.candidates[string(key)], o)
		}
	}
}

func (o *object) fits(pattern gofd.Object) bool {
	return !slices.ContainsFunc(pattern.Labels, func(label string) bool { return !slices.Contains(o.labels, label) }) &&
		!slices.ContainsFunc(pattern.Keys, func(key string) bool { return !o.has(key) })
}

func (m match) meets(l gofd.Literal) bool {
	left, right := m.sides(l)
	return left.agrees(right)
}

// A term is one side of an equality: a reference on an object, or else a constant.
type term struct {
	object   *object
	ref      gofd.Ref
	constant gofd.Constant
}

func (m match) term(ref gofd.Ref) term {
	return term{object: m[ref.Object], ref: gofd.Ref{Key: ref.Key, Func: ref.Func}}
}

func (m match) sides(l gofd.Literal) (left, right term) {
	if l.Constant != "" {
		return m.term(l.Left), term{constant: l.Constant}
	}
	return m.term(l.Left), m.term(l.Right)
}

func (t term) identity() bool { return t.object != nil && t.ref.Identity() }

func (t term) value() graph.Value {
	if t.object == nil {
		return t.constant.Value()
	}
	return t.object.value(t.ref)
}

func (t term) agrees(u term) bool {
	if t.identity() {
		return t.object == u.object
	}
	v := t.value()
	return v != nil && graph.Agree(v, u.value())
}

// equalities calls yield for pairs that must agree if d is to hold, and from which all others follow.
func (w *world) equalities(d gofd.Dependency, yield func(a, b term)) {
	first := map[string]match{}
	var key []byte
	w.matches(d.Scope, func(m match) {
		for _, l := range d.Require {
			yield(m.sides(l))
		}
		if len(d.Dependents) == 0 {
			return
		}
		key = m.appendKeys(key[:0], d.Determinant)
		other, seen := first[string(key)]
		if !seen {
			first[string(key)] = slices.Clone(m)
			return
		}
		for _, ref := range d.Dependents {
			yield(other.term(ref), m.term(ref))
		}
	})
}

func (w *world) holds(d gofd.Dependency) bool {
	holds := true
	w.equalities(d, func(a, b term) { holds = holds && a.agrees(b) })
	return holds
}
