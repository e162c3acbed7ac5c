// Package chase finds the changes that make a graph satisfy some statements,
// and makes and reverses them.
//
// All of it must be known before the first write. So [Chase] reads the part of
// the graph that the statements name, and runs to the fixed point in memory. A
// [Journal] then stamps each [Edit] on its object. From there on, the marks in
// the graph alone say what is left to do, and what there is to undo.
package chase

import (
	"context"
	"slices"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/graph"
	"github.com/gofd-lang/gofd/normalize/internal/engine"
)

// A Statement is a dependency or a requirement, and how the graph fares against it.
type Statement struct {
	gofd.Dependency
	Line     int
	Violated bool
	// Watch is set if the statement is not to be repaired. It is the advice to give if the repair breaks it.
	Watch string
}

// Watched reports whether s is only looked at.
func (s Statement) Watched() bool { return s.Watch != "" }

// A Result is the fixed point, as changes to the graph.
type Result struct {
	Edits       []Edit
	Assignments []Assignment
	Merges      []Merge
	Moved       int64    // edges that get another end
	Keys        []string // those that the chase went by
	// Conflicts is what still does not hold. If there is any, the rest is empty.
	Conflicts []Conflict
	Broken    []Statement // the watched ones that held before
}

// An Assignment is a value that an object gets, in place of Old unless that is nil.
type Assignment struct {
	Lines    []int
	Object   engine.Object
	Key      string
	Old, New graph.Value
}

// A Merge is nodes that become one.
type Merge struct {
	Lines    []int
	Survivor engine.Object
	Others   []engine.Object
	Moved    int64 // edges that get the survivor as an end
	// What the survivor lacks and gets from the others.
	Labels     []string
	Properties graph.Properties
}

// A Kind says why a conflict cannot be repaired.
type Kind int

// The kinds of conflict.
const (
	Differ     Kind = iota // values that must agree do not
	Missing                // nothing says what a required value is
	Clash                  // nodes that must be one have two values for a key
	TwoEdges               // edges would have to be one
	Names                  // labels, types or keys would have to change
	Unreadable             // a value cannot be read exactly
)

// A Conflict is all that goes wrong in one way for the same statements.
type Conflict struct {
	Kind  Kind
	Lines []int
	Count int
	// Settled counts those of them that have a majority.
	Settled int
	Cases   []Case // the first few
}

// A Case is the sides of one conflict.
type Case struct {
	Sides []Side
	// Twice is set if a majority would overwrite a value that another has set.
	Twice bool
}

// A Side is the places that have one value, which is nil if they have none.
type Side struct {
	Ref    gofd.Ref // the key or the function
	Value  graph.Value
	Holder engine.Object // one of them
	Count  int           // 0 for a constant
	holder *object
}

// Chase reads what the statements need, and works out their repair. With
// majority, values that conflict give way to the most frequent. It writes nothing.
func Chase(ctx context.Context, e engine.Engine, statements []Statement, majority bool) (*Result, error) {
	c := &chase{world: &world{ctx: ctx, engine: e}, majority: majority}
	var watched []Statement
	for _, s := range relevant(statements) {
		if s.Watched() {
			watched = append(watched, s)
		} else {
			c.statements = append(c.statements, s)
		}
	}
	if err := c.read(slices.Concat(c.statements, watched)); err != nil {
		return nil, err
	}
	last, err := c.run()
	if err != nil {
		return nil, err
	}
	if len(last.conflicts) > 0 {
		return c.failure(last.conflicts)
	}
	result, err := c.outcome()
	if err != nil {
		return nil, err
	}
	for _, s := range watched {
		if !c.holds(s.Dependency) {
			result.Broken = append(result.Broken, s)
		}
	}
	return result, ctx.Err()
}

// relevant returns the violated statements, and those that their repair could come to violate.
func relevant(statements []Statement) []Statement {
	chosen, written, merges := make([]bool, len(statements)), map[string]bool{}, false
	affected := func(s Statement) bool {
		keys, all := keysRead(s.Dependency)
		return merges || all && len(written) > 0 || slices.ContainsFunc(keys, func(key string) bool { return written[key] })
	}
	for grown := true; grown; {
		grown = false
		for i, s := range statements {
			if chosen[i] || s.Watched() && s.Violated || !s.Violated && !affected(s) {
				continue
			}
			if chosen[i], grown = true, true; s.Watched() {
				continue
			}
			for _, ref := range slices.Concat(s.Dependents, refsOf(s.Require)) {
				if merges = merges || ref.Identity() && !s.Scope.Objects[ref.Object].Edge; ref.Key != "" {
					written[ref.Key] = true
				}
			}
		}
	}
	var kept []Statement
	for i, s := range statements {
		if chosen[i] {
			kept = append(kept, s)
		}
	}
	return kept
}

func refsOf(literals []gofd.Literal) []gofd.Ref {
	var refs []gofd.Ref
	for _, l := range literals {
		refs = append(refs, l.Refs()...)
	}
	return refs
}

// premises returns the references that decide what d speaks of.
func premises(d gofd.Dependency) []gofd.Ref {
	return slices.Concat(d.Determinant, refsOf(d.Scope.Where))
}

func allRefs(d gofd.Dependency) []gofd.Ref {
	return slices.Concat(premises(d), d.Dependents, refsOf(d.Require))
}

// keysRead returns the keys that d names, and whether it looks at the others too.
func keysRead(d gofd.Dependency) (keys []string, all bool) {
	for _, o := range d.Scope.Objects {
		keys = append(keys, o.Keys...)
	}
	for _, ref := range allRefs(d) {
		if all = all || ref.Func == gofd.KeysOf; ref.Key != "" {
			keys = append(keys, ref.Key)
		}
	}
	return keys, all
}

func sortedSet[T int | int64 | string](items ...[]T) []T {
	all := slices.Concat(items...)
	slices.Sort(all)
	return slices.Compact(all)
}
