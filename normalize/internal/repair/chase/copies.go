package chase

import "slices"

// An application that clones an object, with SET m = properties(o), clones its marks too.

// originals leaves out the edits that are surely copies, and flags those that cannot be told apart.
func (edits Edits) originals() Edits {
	// Marks only ever go one way, so a copy is no further on than its original.
	furthest, count := map[int64]int{}, map[int64]int{}
	for _, e := range edits {
		furthest[e.stamp] = max(furthest[e.stamp], e.age())
	}
	kept := edits.where(func(e Edit) bool { return e.age() == furthest[e.stamp] })
	for _, e := range kept {
		count[e.stamp]++
	}
	for i, e := range kept {
		kept[i].twin = count[e.stamp] > 1
	}
	return kept
}

// age is 0 before an edit is made, 1 while it is in effect, and 2 once it is taken back.
func (e Edit) age() int {
	switch {
	case e.done:
		return 1
	case e.seen != "":
		return 0
	}
	return 2
}

// knowing tells twins apart by an earlier reading, in which the original was alone.
func (edits Edits) knowing(earlier Edits) Edits {
	numbers := map[int64]int64{}
	for _, e := range earlier.where(func(e Edit) bool { return !e.Edge && !e.twin }) {
		numbers[e.stamp] = e.Number
	}
	return slices.DeleteFunc(slices.Clone(edits), func(e Edit) bool {
		number, known := numbers[e.stamp]
		return e.twin && known && (e.Edge || e.Number != number)
	}).originals()
}
