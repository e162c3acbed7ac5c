package graph

import "slices"

// A Property is a key and its value.
type Property struct {
	Key   string
	Value Value
}

// Properties are the properties of a node or an edge. Keys are distinct, and
// no value is nil. The order is kept when a graph is written, but means nothing.
type Properties []Property

// Get returns the value of key, and whether there is one.
func (ps Properties) Get(key string) (Value, bool) {
	if i := ps.index(key); i >= 0 {
		return ps[i].Value, true
	}
	return nil, false
}

// Set gives key the value v, in place of any that it had.
func (ps *Properties) Set(key string, v Value) {
	if i := ps.index(key); i >= 0 {
		(*ps)[i].Value = v
		return
	}
	*ps = append(*ps, Property{key, v})
}

// Delete removes key, if it is there.
func (ps *Properties) Delete(key string) {
	if i := ps.index(key); i >= 0 {
		*ps = slices.Delete(*ps, i, i+1)
	}
}

func (ps Properties) index(key string) int {
	for i := range ps {
		if ps[i].Key == key {
			return i
		}
	}
	return -1
}

func (ps Properties) countVisible() int64 {
	var n int64
	for i := range ps {
		if !InternalKey(ps[i].Key) {
			n++
		}
	}
	return n
}
