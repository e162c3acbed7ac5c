package refer

import (
	"slices"

	"github.com/gofd-lang/gofd/graph"
	"github.com/gofd-lang/gofd/normalize/internal/engine"
)

// A Fit is what a value would meet if it moved onto a node.
type Fit int

// The fits.
const (
	Conflict Fit = iota // some node has another value under its key
	Fresh               // no node has its key
	Copy                // each node has it already
	Twin                // each node has it already, under another key
)

// Copied reports whether the nodes have the value.
func (f Fit) Copied() bool { return f == Copy || f == Twin }

// A Meeting compares the values of a key with the nodes that they would move onto.
type Meeting struct {
	Key string
	Fit Fit

	met, same int
	had       bool
	twins     []string
}

// Add takes a holder, with its node. Without a holder, the node is one that nothing would move onto.
func (m *Meeting) Add(holder, node *engine.Scanned) {
	theirs, has := node.Properties.Get(m.Key)
	m.had = m.had || has || slices.ContainsFunc(node.Unreadable, func(u engine.Unreadable) bool { return u.Key == m.Key })
	if holder != nil {
		if v, ok := holder.Properties.Get(m.Key); ok {
			m.compare(v, node.Properties)
			if has && graph.Identical(v, theirs) {
				m.same++
			}
		}
	}
	switch {
	case m.met > 0 && m.same == m.met:
		m.Fit = Copy
	case len(m.twins) > 0:
		m.Fit = Twin
	case m.had:
		m.Fit = Conflict
	default:
		m.Fit = Fresh
	}
}

func (m *Meeting) compare(v graph.Value, theirs graph.Properties) {
	if m.met++; m.met == 1 {
		for _, p := range theirs {
			m.twins = append(m.twins, p.Key)
		}
	}
	m.twins = slices.DeleteFunc(m.twins, func(key string) bool {
		w, ok := theirs.Get(key)
		return !ok || !graph.Identical(v, w) && string(spell(nil, v)) != string(spell(nil, w))
	})
}

// Original is the key under which the nodes have a twin.
func (m *Meeting) Original() string { return slices.Min(m.twins) }
