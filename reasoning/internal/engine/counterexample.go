package engine

import (
	"slices"
	"strconv"
)

// A Counterexample is a graph that satisfies the statements, with two matches
// of a goal's scope that agree on its determinant but not on its dependents.
type Counterexample struct {
	Objects []Object
	Matches [2][]int // by object of the scope: an index in Objects
}

// An Object is a node or an edge of a counterexample. An edge with no label
// may have any type that no statement names.
type Object struct {
	Edge           bool
	Labels         []string
	Values         []Value
	Source, Target int
}

// A Value is a property. Those of one key are numbered from 1; nothing ever
// compares the values of different keys.
type Value struct {
	Key    string
	Number int
}

// UnusedType returns an edge type that no statement or question has named.
func (e *Engine) UnusedType() string {
	text := "EDGE"
	for n := 2; e.names.labels[1][text] != 0; n++ {
		text = "EDGE_" + strconv.Itoa(n)
	}
	return text
}

// counterexample reads the graph that the chase has left.
func (e *Engine) counterexample() *Counterexample {
	c, result := &e.chase, &Counterexample{}
	objects, values := numbering{}, map[name]numbering{}
	var images []int
	for x, el := range c.elements {
		i := objects.of(c.class(int32(x)))
		if i == len(result.Objects) {
			result.Objects = append(result.Objects, Object{Edge: el.edge})
		}
		images = append(images, i)
		o := &result.Objects[i]
		for _, label := range el.labels {
			if text := e.names.text[label]; !slices.Contains(o.Labels, text) {
				o.Labels = append(o.Labels, text)
			}
		}
		for _, key := range el.keys {
			if values[key] == nil {
				values[key] = numbering{}
			}
			v := Value{e.names.text[key], 1 + values[key].of(c.find(c.cell(int32(x), key)))}
			if !slices.Contains(o.Values, v) {
				o.Values = append(o.Values, v)
			}
		}
	}
	for x, el := range c.elements {
		if o := &result.Objects[images[x]]; el.edge {
			o.Source, o.Target = images[el.from], images[el.to]
		}
	}
	n := len(c.shape.objects)
	result.Matches = [2][]int{images[:n:n], images[n:]}
	return result
}

// A numbering counts classes from 0, as they are met.
type numbering map[int32]int

func (n numbering) of(class int32) int {
	if _, ok := n[class]; !ok {
		n[class] = len(n)
	}
	return n[class]
}
