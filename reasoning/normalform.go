package reasoning

import (
	"cmp"
	"errors"
	"slices"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/reasoning/internal/engine"
)

// A Form is a graph-native normal form.
type Form string

// The forms, the strictest first. Every schema is in GN-2NF, since an object's
// identity is a key.
const (
	BCNF     Form = "GN-BCNF" // no part of the cover is open
	ThirdNF  Form = "GN-3NF"  // the dependent of every open part belongs to a key of its holder
	SecondNF Form = "GN-2NF"
)

// A Verdict gives the strictest form that a cover is in, and the parts that
// keep it from a stricter one.
type Verdict struct {
	Form     Form
	Open     []Part // they stand in the way of GN-BCNF
	NotPrime []Part // those of them that are known to stand in the way of GN-3NF too
	Other    int    // how many parts are of the class Other, for which no form speaks
	// Untransformed are the parts that can repeat a value whatever the form.
	Untransformed []Part
}

// NormalForm judges the minimal cover.
func (r *Reasoner) NormalForm() (Verdict, error) {
	cover, err := r.MinimalCover()
	if err != nil {
		return Verdict{}, err
	}
	return r.judge(cover)
}

// ScopedNormalForm judges the scoped cover for q.
func (r *Reasoner) ScopedNormalForm(q gofd.Scope) (Verdict, error) {
	cover, err := r.ScopedCover(q)
	if err != nil {
		return Verdict{}, err
	}
	return r.judge(cover)
}

// Keys returns the minimal sets of q's properties that identify one of its
// objects, the smallest first. There can be exponentially many: past a limit,
// it returns those found so far, and [ErrUndecided].
func (r *Reasoner) Keys(q gofd.Scope, object int) ([][]gofd.Ref, error) {
	asWritten := func(a, b gofd.Ref) int {
		return cmp.Or(a.Object-b.Object, slices.Index(q.Objects[a.Object].Keys, a.Key)-slices.Index(q.Objects[b.Object].Keys, b.Key))
	}
	return ask(r, gofd.Dependency{Scope: q, Dependents: []gofd.Ref{{Object: object}}}, func(g engine.Goal) ([][]gofd.Ref, error) {
		found, err := r.engine.Keys(r.ctx, g.Shape, g.Dependents[0])
		keys := make([][]gofd.Ref, len(found))
		for i, key := range found {
			for _, t := range key {
				keys[i] = append(keys[i], r.engine.Ref(g.Shape, t))
			}
			slices.SortFunc(keys[i], asWritten)
		}
		slices.SortFunc(keys, func(a, b []gofd.Ref) int { return cmp.Or(len(a)-len(b), slices.CompareFunc(a, b, asWritten)) })
		return keys, err
	})
}

func (r *Reasoner) judge(cover []Part) (Verdict, error) {
	v, known := Verdict{Form: BCNF}, map[holder]primes{}
	var doubt error
	for _, p := range cover {
		if p.Class == Other {
			v.Other++
		}
		if p.Untransformed {
			v.Untransformed = append(v.Untransformed, p)
		}
		if !p.Open {
			continue
		}
		v.Open = append(v.Open, p)
		switch prime, err := r.prime(p, known); {
		case errors.Is(err, ErrUndecided):
			doubt = about(p.Dependency, err)
		case err != nil:
			return Verdict{}, err
		case !prime:
			v.NotPrime = append(v.NotPrime, p)
		}
	}
	switch {
	case len(v.NotPrime) > 0:
		v.Form = SecondNF
	case doubt != nil:
		return Verdict{}, doubt
	case len(v.Open) > 0:
		v.Form = ThirdNF
	}
	return v, nil
}

type holder struct {
	shape  *engine.Shape
	object int
}

// primes are the terms in a holder's keys; err says why there may be more.
type primes struct {
	terms []engine.Term
	err   error
}

// prime reports whether the dependent of p belongs to a key of its holder.
func (r *Reasoner) prime(p Part, known map[holder]primes) (bool, error) {
	if p.Dependency.Dependents[0].Identity() {
		return false, nil
	}
	return ask(r, p.Dependency, func(g engine.Goal) (bool, error) {
		found, ok := known[holder{g.Shape, p.Holder}]
		if !ok {
			keys, err := r.engine.Keys(r.ctx, g.Shape, g.Shape.Identity(p.Holder))
			found = primes{union(nil, slices.Concat(keys...)), err}
			known[holder{g.Shape, p.Holder}] = found
		}
		if slices.Contains(found.terms, g.Dependents[0]) {
			return true, nil
		}
		return false, found.err
	})
}
