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

// ErrUndecided means that the chase ran out of steps.
var ErrUndecided = errors.New("undecided: the scopes can be matched in too many ways to try them all")

// DefaultBudget is the number of steps that one question may take, besides
// stepsPerRule for each statement that could apply.
const (
	DefaultBudget = 10_000_000
	stepsPerRule  = 1000
)

// An Engine holds a compiled set of dependencies, called its statements.
type Engine struct {
	// Budget bounds the steps of each question.
	Budget int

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
func New(sigma []gofd.Dependency) (*Engine, error) {
	e := &Engine{Budget: DefaultBudget, names: newNames(), known: map[string]*Shape{}, rules: make([]rule, len(sigma))}
	for i, d := range sigma {
		goal, err := e.compile(d, true)
		if err != nil {
			return nil, fmt.Errorf("dependency %d: %w", i+1, err)
		}
		goal.Shape.rules = append(goal.Shape.rules, int32(i))
		if len(goal.Determinant) == 0 {
			goal.Shape.constants = append(goal.Shape.constants, int32(i))
		}
		e.rules[i] = rule{Goal: goal, off: make([]bool, len(goal.Dependents)), active: len(goal.Dependents)}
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
	by, err := e.decide(ctx, g)
	return by != refuted, err
}

// Prove is like Implies, but returns the reason for a yes and nil for a no.
func (e *Engine) Prove(ctx context.Context, g Goal) (*Proof, error) {
	switch by, err := e.decide(ctx, g); by {
	case byClosure:
		return e.closureProof(g), nil
	case byChase:
		return e.leanChaseProof(ctx, g), nil
	default:
		return nil, err
	}
}

// Refute returns a graph that satisfies the active statements and violates g,
// or nil if they imply g. It always runs the chase.
func (e *Engine) Refute(ctx context.Context, g Goal) (*Counterexample, error) {
	e.focusOn(g.Shape)
	if implied, err := e.runChase(ctx, g, e.candidates()); implied || err != nil {
		return nil, err
	}
	return e.counterexample(), nil
}

type verdict int

const (
	refuted verdict = iota
	byClosure
	byChase
)

func (e *Engine) decide(ctx context.Context, g Goal) (verdict, error) {
	e.focusOn(g.Shape)
	if g.Shape.basic && !g.Shape.never {
		if e.close(g) {
			return byClosure, nil
		}
		// Two matches that agree on just the closure satisfy every statement
		// but the doubtful ones. If they satisfy those too, they refute g.
		if holds, err := e.satisfiesDoubtful(ctx); holds || err != nil {
			return refuted, err
		}
	}
	if implied, err := e.runChase(ctx, g, e.candidates()); !implied {
		return refuted, err
	}
	return byChase, nil
}

// candidates lists the active statements that could match in a chase of the
// focused shape, those with basic scopes first.
func (e *Engine) candidates() []int32 {
	list := e.buffer.rules[:0]
	for _, basic := range []bool{true, false} {
		start := len(list)
		for _, s := range e.focus.shapes {
			if s.basic == basic {
				list = e.appendActive(list, s.rules)
			}
		}
		slices.Sort(list[start:])
	}
	e.buffer.rules = list
	return list
}

func (e *Engine) appendActive(list, rules []int32) []int32 {
	for _, r := range rules {
		if e.rules[r].active > 0 {
			list = append(list, r)
		}
	}
	return list
}

// scratch is memory that is reused from call to call.
type scratch struct {
	rules   []int32
	names   []name
	objects []object
	key     []byte
	scope   gofd.Scope // the last one compiled, and its shape
	shape   *Shape
}

// zeroed returns n zero values, in the memory of s if it is large enough.
func zeroed[T any](s []T, n int) []T {
	s = slices.Grow(s[:0], n)[:n]
	clear(s)
	return s
}
