package refer

import (
	"context"
	"fmt"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/graph"
	"github.com/gofd-lang/gofd/internal/present"
	"github.com/gofd-lang/gofd/normalize/discover/internal/words"
	"github.com/gofd-lang/gofd/normalize/internal/engine"
)

// A Graph reads all of a scope, never a sample.
type Graph interface {
	// Holders gives those of one [Holder], with at least the keys.
	Holders(ctx context.Context, keys []string, each func(*engine.Scanned)) error
	// Nodes gives those of a label, with all their keys.
	Nodes(ctx context.Context, label string, each func(*engine.Scanned)) error
	// Ends gives both ends of each edge of a join, with at least the keys.
	Ends(ctx context.Context, j *Join, keys []string, each func(holder, other *engine.Scanned)) error
}

// A Link is a foreign key.
type Link struct {
	Target *Key
	Clue   Clue
	// Self is set if the holders are among the targets. Nothing then moves with it, since each would take from the next.
	Self bool
	// Edge, if set, joins holders to just the nodes that they refer to. Linked holders have one.
	Edge                    *Join
	Holders, Values, Linked int64
	Fits                    map[string]Meeting // by the dependents' keys
	// Fault, if set, says why the property is meant as a foreign key, and is none.
	Fault string
}

// A referent is the holders of one value.
type referent struct {
	first   engine.Scanned
	value   graph.Value
	targets int
	unlike  bool // the values are not all identical
}

// Check tries a guess on the whole graph. It returns nil if nothing speaks for it there.
func (g Guess) Check(ctx context.Context, in Graph, h *Holder) (*Link, error) {
	l := &Link{Target: g.Target, Clue: g.Clue, Self: !h.Edge && h.Label == g.Target.Label, Fits: map[string]Meeting{}}
	referents, unreadable := map[string]*referent{}, false
	var text []byte
	find := func(o *engine.Scanned, key string) (*referent, graph.Value) {
		v, ok := o.Properties.Get(key)
		if !ok {
			return nil, nil
		}
		text = spell(text[:0], v)
		return referents[string(text)], v
	}
	err := in.Holders(ctx, append([]string{h.Key}, h.Dependents...), func(o *engine.Scanned) {
		for _, u := range o.Unreadable {
			unreadable = unreadable || u.Key == h.Key
		}
		switch r, v := find(o, h.Key); {
		case v == nil:
			return
		case r == nil:
			referents[string(text)] = &referent{first: *o, value: v}
		case !graph.Identical(v, r.value):
			r.unlike = true
		}
		l.Holders++
	})
	if l.Values = int64(len(referents)); err != nil || unreadable {
		return nil, err
	}
	meetings := make([]Meeting, len(h.Dependents))
	for i, key := range h.Dependents {
		meetings[i].Key = key
	}
	err = in.Nodes(ctx, g.Target.Label, func(o *engine.Scanned) {
		var holder *engine.Scanned
		if r, v := find(o, g.Target.Key); r != nil {
			holder, r.targets, r.unlike = &r.first, r.targets+1, r.unlike || !graph.Identical(v, r.value)
		}
		for i := range meetings {
			meetings[i].Add(holder, o)
		}
	})
	if err != nil {
		return nil, err
	}
	for _, m := range meetings {
		switch {
		case l.Self && m.Fit != Twin && g.joins == nil && h.Name.In(words.Parse(m.Key)).Whole():
			return nil, nil // a parent whose name is not that of the node with its id is some other thing
		case m.Key != g.Target.Key && (!l.Self || m.Fit == Twin):
			l.Fits[m.Key] = m
		}
	}
	if !l.judge(referents) {
		return nil, nil
	}
	for _, j := range g.joins {
		if err := l.follow(ctx, in, h, j); err != nil {
			return nil, err
		}
	}
	if l.Clue == noClue || l.Clue == ByValues && l.Fault != "" {
		return nil, nil
	}
	return l, nil
}

// judge finds the fault, and reports whether most of the values have a node.
func (l *Link) judge(referents map[string]*referent) bool {
	var dangling, ambiguous, unlike int64
	for _, r := range referents {
		switch {
		case r.targets == 0:
			dangling++
		case r.targets > 1:
			ambiguous++
		case r.unlike:
			unlike++
		}
	}
	fault := func(n int64, format string) string {
		return fmt.Sprintf(format, present.Number(n), present.Count(l.Values, "value"), gofd.QuoteName(l.Target.Label))
	}
	switch {
	case dangling > 0:
		l.Fault = fault(dangling, "for %s of its %s there is no %s")
	case ambiguous > 0:
		l.Fault = fault(ambiguous, "for %s of its %s there is more than one %s")
	case unlike > 0:
		l.Fault = fault(unlike, "for %s of its %s the %s has another type, as with 1 and '1'")
	}
	return l.Values > 0 && 2*dangling <= l.Values
}

// follow takes a join for the link, if it joins most holders to their nodes.
func (l *Link) follow(ctx context.Context, in Graph, h *Holder, j *Join) error {
	linked := map[int64]bool{}
	var astray int64
	err := in.Ends(ctx, j, []string{h.Key, l.Target.Key}, func(holder, other *engine.Scanned) {
		if v, ok := holder.Properties.Get(h.Key); ok {
			if w, ok := other.Properties.Get(l.Target.Key); ok && !linked[holder.Number] && (graph.Identical(v, w) || string(spell(nil, v)) == string(spell(nil, w))) {
				linked[holder.Number] = true
			} else {
				astray++
			}
		}
	})
	n := int64(len(linked))
	// Among many edges of a type, one that leads to the holder's node says little.
	if err != nil || n <= l.Linked || 4*astray > n || l.Clue == noClue && (2*n < l.Holders || l.Values < 2) {
		return err
	}
	l.Edge, l.Linked, l.Clue = j, n, ByEdge
	if astray > 0 && l.Fault == "" {
		l.Fault = fmt.Sprintf("with %s of the type %s it does not agree", present.Count(astray, "edge"), gofd.QuoteName(j.Type))
	}
	return nil
}
