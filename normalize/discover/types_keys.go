package discover

import (
	"context"
	"errors"
	"slices"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/graph"
	"github.com/gofd-lang/gofd/internal/slice"
	"github.com/gofd-lang/gofd/normalize/internal/engine"
	"github.com/gofd-lang/gofd/normalize/internal/run"
	"github.com/gofd-lang/gofd/reasoning"
)

// typedReasoner reasons from the statements on graphs that have the types.
func typedReasoner(statements []*statement, types gofd.Types) *reasoning.Reasoner {
	return reasoning.ForFile(&gofd.File{
		Types:      types,
		Statements: slice.Map(statements, func(st *statement) *gofd.Statement { return &gofd.Statement{Dependency: &st.Dependency} }),
	})
}

// enforcedKeys states the uniqueness constraints, and has the census list their names even where no object has them.
func (s *search) enforcedKeys(ctx context.Context, hidden run.Names, definitions []engine.Definition, census *typeCensus) ([]*statement, error) {
	var keys []*statement
	for _, r := range definitions {
		names := slices.Concat(r.Labels, r.Keys)
		if !r.Unique || len(s.declarable(names)) < len(names) || run.Reserved(r.Labels[0]) || slices.ContainsFunc(r.Keys, graph.InternalKey) ||
			len(s.Labels) > 0 && !slices.Contains(s.Labels, r.Labels[0]) {
			continue
		}
		at := place{edge: r.Edges}
		at.labels[engine.Anchor] = r.Labels[0]
		determinant := slice.Map(r.Keys, func(key string) gofd.Ref { return gofd.Ref{Object: engine.Anchor, Key: key} })
		st := &statement{Dependency: at.dependency(determinant, []gofd.Ref{{Object: engine.Anchor}}), place: at, shares: []int64{0}, constraint: r.Name}
		// A constraint lets two NaN pass, and 0.0 beside -0.0. A key does not.
		groups, err := s.engine.Group(ctx, engine.Grouping{Pattern: hidden.Hiding(st.Scope), Determinant: st.Determinant, Dependents: st.Dependents})
		if err != nil {
			return nil, err
		}
		if groups.Violations == 0 {
			st.Matches, st.Groups, keys = groups.Matches, groups.Groups, append(keys, st)
			census.mention(r)
		}
	}
	return keys, nil
}

// addKeys leaves out a key of which the data shows a part to be enough.
func (s *search) addKeys(ctx context.Context, keys []*statement) error {
	if s.All {
		s.statements = slices.Concat(keys, slices.DeleteFunc(s.statements, func(st *statement) bool {
			return slices.ContainsFunc(keys, func(key *statement) bool { return key.String() == st.String() })
		}))
		return nil
	}
	reasoner := typedReasoner(slices.Concat(keys, s.statements), s.types).WithContext(ctx)
	var minimal []*statement
next:
	for _, key := range keys {
		for i := range key.Determinant {
			smaller := key.Dependency
			smaller.Determinant = slices.Delete(slices.Clone(key.Determinant), i, i+1)
			switch enough, err := reasoner.Implies(smaller); {
			case err != nil && !errors.Is(err, reasoning.ErrUndecided):
				s.statements = slices.Concat(keys, s.statements)
				return err
			case enough:
				s.leftOut.Redundant++
				continue next
			}
		}
		minimal = append(minimal, key)
	}
	// Of two that say the same, the database's stays.
	reasoner = typedReasoner(minimal, s.types).WithContext(ctx)
	rest, dropped, err := dropImplied(ctx, s.statements, reasoner)
	s.statements, s.leftOut.Redundant = slices.Concat(minimal, rest), s.leftOut.Redundant+dropped
	return err
}

func (c *typeCensus) mention(r engine.Definition) {
	var profiles []*typeProfile
	if !r.Edges {
		profiles = append(profiles, c.label(r.Labels[0]))
	} else if c.types[r.Labels[0]] == nil {
		c.signature(r.Labels[0], nil, nil)
	}
	for _, s := range c.types[r.Labels[0]] {
		if r.Edges {
			profiles = append(profiles, &s.typeProfile)
		}
	}
	for _, p := range profiles {
		for _, key := range r.Keys {
			p.column(key)
		}
	}
}
