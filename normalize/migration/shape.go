package migration

import (
	"slices"
	"strconv"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/reified"
	"github.com/gofd-lang/gofd/normalize/internal/arrange"
)

// After returns what a step makes of its own scope: the picture of the new shape.
// It has no condition, since that only chose the objects that change.
func (m *Migration) After(s Step) gofd.Scope {
	scope := gofd.Scope{Objects: s.Scope.Objects}
	if edge, ok := s.ReifiedEdge(); ok {
		scope = m.reificationOf(scope.Objects[edge]).Apply(scope, edge)
	}
	same := make([]int, len(s.Scope.Objects))
	for i := range same {
		same[i] = i
	}
	scope, _ = s.Apply(scope, same)
	holder := &scope.Objects[s.Moves[0].From.Object]
	holder.Keys = slices.DeleteFunc(slices.Clone(holder.Keys), func(key string) bool { return m.movesInChain(s, key) })
	scope.Objects, _ = arrange.InPaths(scope.Objects)
	return scope
}

// movesInChain reports whether a step whose links go on from those of s, or lead up to them, takes a key from the holder.
func (m *Migration) movesInChain(s Step, key string) bool {
	own := s.Moves[0].Path
	return slices.ContainsFunc(m.Steps, func(t Step) bool {
		return slices.ContainsFunc(t.Moves, func(move Move) bool {
			shared := min(len(own), len(move.Path))
			return move.From.Key == key && own[0].Link != "" && len(own) != len(move.Path) && slices.Equal(own[:shared], move.Path[:shared])
		})
	})
}

// reificationOf gives a placeholder for an edge of any type, unless the graph had just one.
func (m *Migration) reificationOf(edge gofd.Object) Reification {
	if all := m.ReificationsOf(edge); len(all) == 1 {
		return all[0]
	}
	const typ = "TYPE"
	return Reification{Type: typ, Label: typ, Source: reified.Source + typ, Target: reified.Target + typ}
}

// Apply returns a scope with one of its edges replaced by a node. All objects keep their indexes.
func (re Reification) Apply(scope gofd.Scope, edge int) gofd.Scope {
	o := scope.Objects[edge]
	scope.Objects = append(slices.Clone(scope.Objects), link(o.Source, edge, re.Source), link(edge, o.Target, re.Target))
	scope.Objects[edge] = gofd.Object{Variable: o.Variable, Labels: []string{re.Label}, Keys: o.Keys}
	return scope
}

// Apply returns a scope with the step's values moved, and where each has gone. All objects keep their indexes.
//
// image gives the place in that scope of each object of the step's own. An edge that
// gets a link must be reified first. The scope's condition is left as it is.
func (s Step) Apply(scope gofd.Scope, image []int) (gofd.Scope, map[gofd.Ref]gofd.Ref) {
	scope.Objects = slices.Clone(scope.Objects)
	own, moved := len(scope.Objects), map[gofd.Ref]gofd.Ref{}
	// add returns the index of a new object, or of its like that an earlier move has added.
	add := func(o gofd.Object) int {
		i := slices.IndexFunc(scope.Objects[own:], func(p gofd.Object) bool {
			return p.Edge == o.Edge && p.Source == o.Source && p.Target == o.Target && slices.Equal(p.Labels, o.Labels)
		})
		if i >= 0 {
			return own + i
		}
		scope.Objects = append(scope.Objects, o)
		return len(scope.Objects) - 1
	}
	for _, m := range s.Moves {
		at, links := m.FirstLink()
		at = image[at]
		for _, hop := range links {
			node := add(gofd.Object{Variable: freeVariable(scope), Labels: []string{hop.Label}})
			if hop.Reverse {
				add(link(node, at, hop.Link))
			} else {
				add(link(at, node, hop.Link))
			}
			at = node
		}
		holder, copied := &scope.Objects[image[m.From.Object]], &scope.Objects[at]
		holder.Keys = slices.DeleteFunc(slices.Clone(holder.Keys), func(key string) bool { return key == m.From.Key })
		if !slices.Contains(copied.Keys, m.To) {
			copied.Keys = append(slices.Clip(copied.Keys), m.To)
		}
		moved[gofd.Ref{Object: image[m.From.Object], Key: m.From.Key}] = gofd.Ref{Object: at, Key: m.To}
	}
	return scope, moved
}

func link(source, target int, typ string) gofd.Object {
	return gofd.Object{Edge: true, Labels: []string{typ}, Source: source, Target: target}
}

// freeVariable returns f, or else f2, f3 and so on.
func freeVariable(scope gofd.Scope) string {
	name := "f"
	for n := 2; slices.ContainsFunc(scope.Objects, func(o gofd.Object) bool { return o.Variable == name }); n++ {
		name = "f" + strconv.Itoa(n)
	}
	return name
}
