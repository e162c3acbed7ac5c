// Package engine decides whether a set of dependencies implies another.
//
// A question is about two matches of a scope that agree on a determinant: must
// they agree on the dependents? The chase answers any question. The closure
// answers those about one node or one edge, far faster. Both can give a [Proof]
// of a yes, and the chase gives a [Counterexample] to a no.
//
// An Engine reuses its working memory, so it serves one goroutine at a time.
package engine

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/gofd-lang/gofd/gofd"
)

// ErrUndecided means that a search ran out of steps.
var ErrUndecided = errors.New("undecided: reasoning ran out of steps, with too many cases left to try")

// An Engine holds a compiled set of dependencies, called its statements.
type Engine struct {
	budget  budget
	names   names
	shapes  []*Shape // those of the statements
	known   map[string]*Shape
	rules   []rule
	index   index
	focus   focus
	closure closure
	chase   chase
	buffer  scratch
}

// A Goal is a dependency over a compiled scope.
type Goal struct {
	Shape       *Shape
	Determinant []Term
	Dependents  []Term
}

// A rule is a statement whose dependents can be switched off one by one.
type rule struct {
	Goal
	off    []bool
	active int   // dependents that are on
	node   int32 // where its determinant ends in the index
}

// New compiles sigma. It fails if a dependency refers to what its scope lacks.
func New(ctx context.Context, sigma []gofd.Dependency) (*Engine, error) {
	e := &Engine{names: newNames(), known: make(map[string]*Shape, len(sigma)), rules: make([]rule, len(sigma))}
	parts := 0
	for i := range sigma {
		parts += len(sigma[i].Dependents)
	}
	off := make([]bool, parts)
	for i, d := range sigma {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		goal, err := e.compile(d, true)
		if err != nil {
			return nil, fmt.Errorf("dependency %d: %w", i+1, err)
		}
		goal.Shape.rules = append(goal.Shape.rules, int32(i))
		if len(goal.Determinant) == 0 {
			goal.Shape.constants = append(goal.Shape.constants, int32(i))
		}
		e.rules[i] = rule{Goal: goal, off: off[:len(goal.Dependents)], active: len(goal.Dependents)}
		off = off[len(goal.Dependents):]
	}
	e.buildIndex()
	return e, nil
}

// Compile prepares a dependency to be asked about.
func (e *Engine) Compile(d gofd.Dependency) (Goal, error) { return e.compile(d, false) }

// Statement returns statement i, its terms in the order of its references.
// The caller must not change them.
func (e *Engine) Statement(i int) Goal { return e.rules[i].Goal }

// Active reports whether dependent j of statement i takes part in reasoning.
func (e *Engine) Active(i, j int) bool { return !e.rules[i].off[j] }

// SetActive puts dependent j of statement i into reasoning, or takes it out.
func (e *Engine) SetActive(i, j int, on bool) {
	r := &e.rules[i]
	if r.off[j] != on {
		return
	}
	r.off[j] = !on
	change := -1
	if on {
		change = 1
	}
	r.active += change
	e.index.count(r.node, change)
}

// Implies reports whether the active statements imply g. It fails with
// [ErrUndecided] or the context's error.
func (e *Engine) Implies(ctx context.Context, g Goal) (bool, error) {
	if e.focusOn(g.Shape); e.outOfReach(g) {
		return false, ctx.Err()
	}
	by, err := e.decide(ctx, g)
	return by == provedByClosure || by == provedByChase, err
}

// Prove is like Implies, but returns the reason for a yes and nil for a no.
func (e *Engine) Prove(ctx context.Context, g Goal) (*Proof, error) {
	switch by, err := e.decide(ctx, g); by {
	case provedByClosure:
		return e.closureProof(g), nil
	case provedByChase:
		return e.leanChaseProof(ctx, g)
	default:
		return nil, err
	}
}

// Refute returns a graph that satisfies the active statements and violates g,
// or nil if they imply g.
func (e *Engine) Refute(ctx context.Context, g Goal) (*Counterexample, error) {
	by, err := e.decide(ctx, g)
	if err != nil || by == provedByClosure || by == provedByChase {
		return nil, err
	}
	if by == refutedByClosure {
		e.startChase(ctx, Goal{Shape: g.Shape, Determinant: e.closure.order}, 0)
	}
	return e.counterexample(), nil
}

// A verdict is an answer, and says whose working memory holds the reason.
type verdict int

const (
	unknown verdict = iota
	provedByClosure
	provedByChase
	refutedByClosure
	refutedByChase
)

func (e *Engine) decide(ctx context.Context, g Goal) (verdict, error) {
	if err := ctx.Err(); err != nil {
		return unknown, err
	}
	e.focusOn(g.Shape)
	if g.Shape.basic && !g.Shape.never {
		if e.close(g) {
			return provedByClosure, nil
		}
		// Two matches that agree on just the closure satisfy every statement
		// but the doubtful ones. If they satisfy those too, they refute g.
		switch holds, err := e.satisfiesDoubtful(ctx); {
		case err != nil:
			return unknown, err
		case holds:
			return refutedByClosure, nil
		}
	}
	switch implied, err := e.runChase(ctx, g, e.candidates()); {
	case err != nil:
		return unknown, err
	case implied:
		return provedByChase, nil
	}
	return refutedByChase, nil
}

// candidates lists what could match in a chase of the focused shape, basic
// scopes first.
func (e *Engine) candidates() *agenda {
	f := &e.focus
	if len(f.all.tasks) > 0 {
		return &f.all
	}
	for _, basic := range []bool{true, false} {
		for _, s := range f.shapes {
			if s.basic == basic {
				f.all.add(s, s.rules)
			}
		}
	}
	return &f.all
}

// scratch is memory that is reused from call to call.
type scratch struct {
	sources []int32
	names   []name
	objects []object
	key     []byte
	scope   gofd.Scope // the last one compiled, its shape and its key
	shape   *Shape
	lastKey []byte
}

// zeroed returns n zero values, in the memory of s if it is large enough.
func zeroed[T any](s []T, n int) []T {
	s = slices.Grow(s[:0], n)[:n]
	clear(s)
	return s
}
