package planner

import (
	"cmp"
	"context"
	"slices"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/normalize/internal/engine"
	"github.com/gofd-lang/gofd/normalize/internal/naming"
	"github.com/gofd-lang/gofd/normalize/internal/notice"
	"github.com/gofd-lang/gofd/normalize/internal/run"
	"github.com/gofd-lang/gofd/normalize/internal/state"
)

// copies is between-n-ep.
type copies struct{}

func (copies) name(p *planner, n *namer, s *run.Step, chosen bool) {
	if !chosen {
		p.nameCopies(n, s)
	}
}

func (copies) survey(ctx context.Context, p *planner, s *run.Step) ([]notice.Problem, error) {
	return ask(ctx, s, p.surveyRules, p.surveyExtension)
}

func (p *planner) nameCopies(n *namer, s *run.Step) {
	taken := func(key string) bool { return p.keyTaken(n, s, key) }
	for _, role := range s.Roles {
		for i, m := range role.Moves {
			key := m.From
			if taken(key) {
				key = naming.Numbered(cmp.Or(naming.Camel(append(slices.Clone(s.Scope.Objects[role.Object].Labels), key)...), "value"), "", taken)
			}
			role.Moves[i].To, n.copies = key, append(n.copies, key)
		}
	}
}

// keyTaken reports whether a key cannot be written to the step's node: because
// it would overwrite a value, meet a constraint, or make a new match of a scope.
func (p *planner) keyTaken(n *namer, s *run.Step, key string) bool {
	labels := s.Scope.Objects[s.Hub()].Labels
	if slices.Contains(n.copies, key) || p.declaresKey(labels, key) {
		return true
	}
	scopes := []gofd.Scope{s.Scope}
	for _, d := range p.file.Dependencies() {
		scopes = append(scopes, d.Scope)
	}
	return slices.ContainsFunc(scopes, func(scope gofd.Scope) bool { return p.looksAt(scope, labels, key) }) || p.keyInUse(s, key)
}

// keyInUse is the part of keyTaken that depends on the graph.
func (p *planner) keyInUse(s *run.Step, key string) bool {
	labels := s.Scope.Objects[s.Hub()].Labels
	for _, def := range p.Catalog.Definitions {
		if def.Constraint && !def.Edges && slices.Contains(def.Keys, key) && p.oracle.Overlap(labels, def.Labels) {
			return true
		}
	}
	// A scope would match a node that has another of its labels too, once that node has the key.
	if p.given && slices.ContainsFunc(p.run.Steps, func(t *run.Step) bool { return p.looksAt(t.Scope, labels, key) }) {
		return true
	}
	return p.oracle.Exists(p.holdersOf(s, key))
}

// looksAt reports whether a scope asks for a key on a node that may have the labels.
func (p *planner) looksAt(scope gofd.Scope, labels []string, key string) bool {
	return slices.ContainsFunc(scope.Objects, func(o gofd.Object) bool {
		return !o.Edge && slices.Contains(o.Keys, key) && p.oracle.Overlap(labels, o.Labels)
	})
}

// holdersOf returns the nodes that a step may copy to, and that have a key already.
func (p *planner) holdersOf(s *run.Step, key string) engine.Set {
	holders := gofd.Scope{Objects: []gofd.Object{{Labels: s.Scope.Objects[s.Hub()].Labels, Keys: []string{key}}}}
	return state.Anchored(p.run.Earlier.Hiding(holders), 0)
}
