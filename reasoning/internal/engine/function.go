package engine

// addFunctions gives each element a cell for those of its functions that are in
// use. They then behave as keys that every object has.
func (in *instance) addFunctions(uses usage) {
	in.uses = uses & functions
	for x := range int32(len(in.elements)) {
		el := &in.elements[x]
		for _, f := range [...]name{labelsOf, typeOf, keysOf} {
			if uses&(1<<f) == 0 || f == labelsOf && el.edge || f == typeOf && !el.edge {
				continue
			}
			cell := in.add(addition{element: x, name: f, by: -1})
			if f == typeOf && len(el.labels) > 0 {
				in.equate(merge{a: cell, b: in.constantCell(el.labels[0]), law: EdgeType})
			}
		}
	}
}

// A set is the labels or the keys of an object.
type set struct {
	element, cell int32
	labels        bool
}

// sets returns the sets that have cells, grouped by their class.
func (in *instance) sets() [][]set {
	var groups [][]set
	classes := numbering{}
	for x := range int32(len(in.elements)) {
		for _, f := range [...]name{labelsOf, keysOf} {
			if cell := in.addedTo(x, f); cell >= 0 && in.leads(x) {
				i := classes.of(in.find(cell))
				if i == len(groups) {
					groups = append(groups, nil)
				}
				groups[i] = append(groups[i], set{x, cell, f == labelsOf})
			}
		}
	}
	return groups
}

// spread gives objects the names that the values of their functions call for,
// and reports whether there are functions. It equates nothing, so once is enough.
func (in *instance) spread() bool {
	if in.uses == 0 || in.clash != nil {
		return in.uses != 0
	}
	in.spreadTypes()
	for _, group := range in.sets() {
		// The first collects the names of all, and hands them on.
		for _, other := range group[1:] {
			in.share(other, group[0])
		}
		for _, other := range group[1:] {
			in.share(group[0], other)
		}
	}
	return true
}

func (in *instance) spreadTypes() {
	for x := range int32(len(in.elements)) {
		cell := in.addedTo(x, typeOf)
		if cell < 0 {
			continue
		}
		switch n := in.constantOf(cell); {
		case n == 0:
		case !in.names.canBeType(n):
			in.clash = &clash{law: NoType, cells: [2]int32{cell, in.constantCell(n)}}
			return
		case in.bearer(x, n) < 0:
			m := merge{law: typeAsLabel}
			m.needs(cell, in.constantCell(n))
			in.record(m, in.gain(x, n, true))
		}
	}
}

// share gives one set the names of an equal one.
func (in *instance) share(from, to set) {
	table := in.names.keys[sortOf(in.elements[to.element].edge)]
	if to.labels {
		table = in.names.labels[0]
	}
	for _, n := range in.namesOf(from.element, from.labels) {
		if same := in.names.of(table, in.names.text[n]); in.bearer(to.element, same) < 0 {
			m := merge{law: SameNames}
			m.needs(from.cell, to.cell)
			in.needsName(&m, from.element, n)
			in.record(m, in.gain(to.element, same, to.labels))
		}
	}
}
