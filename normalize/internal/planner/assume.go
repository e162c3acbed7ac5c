package planner

import (
	"context"
	"fmt"
	"slices"

	"github.com/gofd-lang/gofd/internal/slice"
	"github.com/gofd-lang/gofd/normalize/internal/engine"
	"github.com/gofd-lang/gofd/normalize/internal/notice"
	"github.com/gofd-lang/gofd/normalize/internal/run"
	"github.com/gofd-lang/gofd/normalize/internal/state"
	"github.com/gofd-lang/gofd/normalize/migration"
)

// assume finds the assumptions that the graph meets, for a run that is its latest or is still to come.
func assume(ctx context.Context, s *state.State, r *run.Run) error {
	candidates := wholeSteps(r)
	ofKeys, err := keyOwners(ctx, s, r)
	if err != nil {
		return err
	}
	ofEnds, err := edgeEnds(ctx, s, r)
	if err != nil {
		return err
	}
	candidates = slices.Concat(candidates, ofKeys, ofEnds, nothingAdded(r), soleLabels(r, ofKeys))
	broken, err := brokenAssumptions(ctx, s.Engine, r, candidates)
	r.Assumptions, r.Assumed = nil, true
	for i, a := range candidates {
		if !broken[i] {
			r.Assumptions = append(r.Assumptions, a)
		}
	}
	return err
}

// wholeSteps guesses that each step takes all objects of its kind. One without a match gives no reason to.
func wholeSteps(r *run.Run) (guesses []migration.Assumption) {
	var reified []string
	for i, s := range r.Steps {
		if !r.Extended && s.Counts.Matches == 0 {
			continue
		}
		for _, role := range s.Roles {
			if len(s.Scope.Objects[role.Object].Labels) > 0 {
				guesses = append(guesses, migration.Assumption{Kind: migration.AllMove, Step: i, Object: role.Object})
			}
		}
		if role, ok := s.LinkedRole(true); ok {
			for _, re := range r.ReificationsOf(s.Scope.Objects[role.Object]) {
				reified = append(reified, re.Type)
			}
		}
	}
	for _, typ := range slice.Sorted(reified) {
		guesses = append(guesses, migration.Assumption{Kind: migration.AllReified, Type: typ})
	}
	return guesses
}

// nothingAdded guesses that each INTO finds its links and its values in place.
func nothingAdded(r *run.Run) (guesses []migration.Assumption) {
	for i, s := range r.Steps {
		if !r.Extended && s.Counts.Matches == 0 {
			continue
		}
		if s.KeepsLinks() && s.Parent == nil {
			guesses = append(guesses, migration.Assumption{Kind: migration.AllLinked, Step: i})
		}
		for _, f := range s.Addable() {
			guesses = append(guesses, migration.Assumption{Kind: migration.AllPresent, Step: i, Key: f.Key})
		}
	}
	return guesses
}

// soleLabels guesses that the nodes which give up or get values have one label. It leaves out a holder's if its keys say as much.
func soleLabels(r *run.Run, ofKeys []migration.Assumption) []migration.Assumption {
	var labels []string
	for _, s := range r.Steps {
		if !r.Extended && s.Counts.Matches == 0 {
			continue
		}
		if !s.MakesFacts() && len(s.CopyLabels()) == 1 {
			labels = append(labels, s.CopyLabels()[0])
		}
		for _, role := range s.Roles {
			o := s.Scope.Objects[role.Object]
			said := func(a migration.Assumption) bool {
				return slices.Contains(o.Keys, a.Key) && slices.Equal(a.Labels, o.Labels)
			}
			if !o.Edge && len(o.Labels) == 1 && !slices.ContainsFunc(ofKeys, said) {
				labels = append(labels, o.Labels[0])
			}
		}
	}
	return slice.Map(slice.Sorted(labels), func(label string) migration.Assumption {
		return migration.Assumption{Kind: migration.SoleLabel, Labels: []string{label}}
	})
}

// askableLabels leaves out a label that no query can name. A guess that it bears on then fails its check.
func askableLabels(s *state.State) []string {
	return slices.DeleteFunc(slices.Clone(s.Catalog.Labels), func(label string) bool {
		return s.Catalog.CheckName != nil && s.Catalog.CheckName(label) != nil
	})
}

func labelFlags(object int, labels []string) []engine.Cond {
	return slice.Map(labels, func(label string) engine.Cond { return engine.HasLabel{Object: object, Label: label} })
}

// allow adds one node's labels to an assumption.
func allow(a *migration.Assumption, labels []string, flags []bool) {
	a.Unlabelled = a.Unlabelled || !slices.Contains(flags, true)
	for i, has := range flags {
		if has {
			a.Labels = slice.Sorted(append(a.Labels, labels[i]))
		}
	}
}

// keyOwners finds which labels and types have each key that moves.
func keyOwners(ctx context.Context, s *state.State, r *run.Run) ([]migration.Assumption, error) {
	var keys []string
	for _, step := range r.Steps {
		for _, role := range step.Roles {
			keys = append(keys, role.Keys()...)
		}
	}
	keys = slice.Sorted(keys)
	guesses := slice.Map(keys, func(key string) migration.Assumption { return migration.Assumption{Kind: migration.KeyOnly, Key: key} })
	labels := askableLabels(s)
	for _, edges := range []bool{false, true} {
		had := slice.Map(keys, func(key string) engine.Cond { return r.Had(edges, key) })
		flags := had
		if !edges {
			flags = slices.Concat(had, []engine.Cond{r.Original()}, labelFlags(engine.Anchor, labels))
		}
		tallies, err := s.Engine.Tally(ctx, engine.Set{Edges: edges, Where: engine.Any(had)}.Pattern(), flags)
		if err != nil {
			return nil, err
		}
		for _, t := range tallies {
			for i := range keys {
				switch a, rest := &guesses[i], t.Flags[len(keys):]; {
				case !t.Flags[i]:
				case edges:
					a.Types = slice.Sorted(append(a.Types, t.Type))
				case rest[0]:
					allow(a, labels, rest[1:])
				default:
					a.Types = slice.Sorted(append(a.Types, reifiedTypes(r, labels, rest[1:])...))
				}
			}
		}
	}
	return slices.DeleteFunc(guesses, seenNowhere), nil
}

// reifiedTypes returns the type of the edge that a node with the flagged labels stands for, if any.
func reifiedTypes(r *run.Run, labels []string, flags []bool) (types []string) {
	for _, re := range r.Reifications {
		if i := slices.Index(labels, re.Label); i >= 0 && flags[i] {
			types = append(types, re.Type)
		}
	}
	return types
}

func seenNowhere(a migration.Assumption) bool {
	return len(a.Labels)+len(a.Types) == 0 && !a.Unlabelled
}

// edgeEnds finds the labels at the ends of each type that is reified or gives up a value.
func edgeEnds(ctx context.Context, s *state.State, r *run.Run) (guesses []migration.Assumption, err error) {
	types := slice.Map(r.Reifications, func(re engine.Reification) string { return re.Type })
	for _, step := range r.Steps {
		for _, role := range step.Roles {
			if step.IsEdge(role) {
				types = append(types, step.Scope.Objects[role.Object].Labels...)
			}
		}
	}
	labels := askableLabels(s)
	for _, typ := range slice.Sorted(types) {
		for _, end := range []int{engine.Source, engine.Target} {
			edges := engine.Set{Edges: true, Where: r.EdgesAt(end, typ)}
			tallies, err := s.Engine.Tally(ctx, edges.Pattern(), labelFlags(end, labels))
			if err != nil {
				return nil, err
			}
			a := migration.Assumption{Kind: map[int]migration.Kind{engine.Source: migration.SourcesOnly, engine.Target: migration.TargetsOnly}[end], Type: typ}
			for _, t := range tallies {
				if t.Count > 0 {
					allow(&a, labels, t.Flags)
				}
			}
			guesses = append(guesses, a)
		}
	}
	return slices.DeleteFunc(guesses, seenNowhere), nil
}

func breaking(r *run.Run, a migration.Assumption, edges bool) engine.Set {
	ofNodes, ofEdges := r.Breaking(a)
	return engine.Set{Edges: edges, Where: map[bool]engine.Cond{false: ofNodes, true: ofEdges}[edges]}
}

// brokenAssumptions tests them all in one pass over the nodes and one over the edges.
func brokenAssumptions(ctx context.Context, e engine.Engine, r *run.Run, all []migration.Assumption) ([]bool, error) {
	broken := make([]bool, len(all))
	if len(all) == 0 {
		return broken, nil
	}
	for _, edges := range []bool{false, true} {
		flags := slice.Map(all, func(a migration.Assumption) engine.Cond { return breaking(r, a, edges).Where })
		tallies, err := e.Tally(ctx, engine.Frame(edges), flags)
		if err != nil {
			return broken, err
		}
		for _, t := range tallies {
			for i, breaks := range t.Flags {
				broken[i] = broken[i] || breaks && t.Count > 0
			}
		}
	}
	return broken, nil
}

// checkAssumptions refuses each of a migration's that the graph breaks.
func (p *planner) checkAssumptions(ctx context.Context, m *migration.Migration) error {
	broken, err := brokenAssumptions(ctx, p.Engine, p.run, m.Assumptions)
	for i, a := range m.Assumptions {
		for _, edges := range []bool{false, true} {
			if !broken[i] || err != nil {
				break
			}
			set := breaking(p.run, a, edges)
			var found engine.Found
			if found, err = p.Engine.Find(ctx, set); found.Count > 0 {
				p.refuse(notice.Problem{
					Message:  fmt.Sprintf("The migration assumes that %s. The graph has %s for which that is not so.", m.Describe(a), notice.CountOf(found, set)),
					Examples: notice.Objects(found.Examples),
					Help:     "Correct the data, or make the migration again: on a graph that has such data, or without assumptions.",
				})
			}
		}
	}
	return err
}
