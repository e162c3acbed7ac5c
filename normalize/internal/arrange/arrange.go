// Package arrange orders the objects of a scope that gofd has put together, for printing.
package arrange

import (
	"slices"

	"github.com/gofd-lang/gofd/gofd"
)

// InPaths orders the objects so that they print as few, long paths, and returns the place of each.
func InPaths(all []gofd.Object) ([]gofd.Object, []int) {
	var order []int
	placed := func(i int) bool { return slices.Contains(order, i) }
	edgeAt := func(at func(node int) bool) int {
		for i, o := range all {
			if o.Edge && !placed(i) && (at(o.Source) || at(o.Target)) {
				return i
			}
		}
		return -1
	}
	for last := -1; len(order) < len(all); {
		e := edgeAt(func(node int) bool { return node == last })
		if e < 0 {
			e = edgeAt(placed)
		}
		if e < 0 {
			for last = 0; placed(last) || all[last].Edge; {
				last++
			}
			order = append(order, last)
			continue
		}
		o := all[e]
		if last == o.Target || last != o.Source && !placed(o.Source) {
			last = o.Source
		} else {
			last = o.Target
		}
		if order = append(order, e); !placed(last) {
			order = append(order, last)
		}
	}
	place, objects := make([]int, len(order)), make([]gofd.Object, len(order))
	for to, from := range order {
		place[from] = to
	}
	for from, o := range all {
		if o.Edge {
			o.Source, o.Target = place[o.Source], place[o.Target]
		}
		objects[place[from]] = o
	}
	return objects, place
}
