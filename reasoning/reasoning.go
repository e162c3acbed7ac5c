// Package reasoning works out what a set of dependencies means, without
// looking at any graph.
//
// A set Σ implies a dependency when every graph that satisfies Σ satisfies it
// too. [Reasoner.Implies] decides this exactly, for any scope. The problem is
// NP-complete, so each question has a budget of steps, and one that runs out
// gives [ErrUndecided] instead of an answer.
//
// The rest is built on implication. A [Part] is a dependency with a single
// dependent; its [Class] says what kind of rule it is, and an open one lets a
// fact be stored twice. [Reasoner.MinimalCover] reduces Σ to the parts that it
// needs, and [Check] reports, for a file, what could go and what is open.
package reasoning

import (
	"context"
	"fmt"
	"sync"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/reasoning/internal/engine"
)

// ErrUndecided means that a question ran out of steps. It says nothing about
// the answer.
var ErrUndecided = engine.ErrUndecided

// A Reasoner answers questions about one set of dependencies. It is safe for
// concurrent use.
type Reasoner struct {
	sigma []gofd.Dependency
	err   error // why there is no engine

	mu     sync.Mutex
	engine *engine.Engine
}

// New returns a Reasoner for sigma, which must not change afterwards. If a
// dependency refers to something that its scope lacks, every method says so.
func New(sigma []gofd.Dependency) *Reasoner {
	e, err := engine.New(sigma)
	return &Reasoner{sigma: sigma, engine: e, err: err}
}

// Implies reports whether every graph that satisfies the dependencies
// satisfies phi.
func (r *Reasoner) Implies(phi gofd.Dependency) (bool, error) {
	if r.err != nil {
		return false, r.err
	}
	r.mu.Lock()
	defer r.mu.Unlock()
	goal, err := r.engine.Compile(phi)
	if err != nil {
		return false, err
	}
	return r.engine.Implies(context.Background(), goal)
}

// Parts returns the parts of dependency i as it is written, one for each dependent.
func (r *Reasoner) Parts(i int) ([]Part, error) {
	if r.err != nil {
		return nil, r.err
	}
	if i < 0 || i >= len(r.sigma) {
		return nil, fmt.Errorf("no dependency has index %d: there are %d", i, len(r.sigma))
	}
	return r.classified(split(r.sigma[i], i))
}

// classified fills in the class, the holder and the openness of each part.
func (r *Reasoner) classified(parts []Part) ([]Part, error) {
	for i := range parts {
		p := &parts[i]
		d := p.Dependency
		if p.Class, p.Holder = classify(d.Scope, d.Determinant, d.Dependents[0]); !p.Class.Redundancy() {
			continue
		}
		d.Dependents = []gofd.Ref{{Object: p.Holder}}
		closed, err := r.Implies(d)
		if err != nil {
			return nil, about(d, err)
		}
		p.Open = !closed
	}
	return parts, nil
}

// about names the question that failed.
func about(d gofd.Dependency, err error) error {
	return fmt.Errorf("%s: %w", d.String(), err)
}
