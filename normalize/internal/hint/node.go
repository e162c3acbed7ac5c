package hint

import (
	"context"
	"fmt"
	"maps"
	"slices"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/graph"
	"github.com/gofd-lang/gofd/internal/codes"
	"github.com/gofd-lang/gofd/internal/present"
	"github.com/gofd-lang/gofd/internal/shaping"
	"github.com/gofd-lang/gofd/internal/slice"
	"github.com/gofd-lang/gofd/normalize/internal/engine"
	"github.com/gofd-lang/gofd/normalize/internal/notice"
	"github.com/gofd-lang/gofd/normalize/internal/run"
	"github.com/gofd-lang/gofd/normalize/internal/state"
)

// These bound the queries.
const (
	mostLabels     = 100 // whose keys are sampled
	mostCandidates = 3   // for one statement
)

// A candidate is a label whose keys the determinant may refer to.
type candidate struct {
	shaping.Target
	named bool // their names say so; otherwise it takes edges, since small numbers lie in many keys
}

func (f *finder) secondNode(ctx context.Context, s *gofd.Statement, holder int) error {
	candidates, err := f.candidates(ctx, s, holder)
	if err != nil {
		return err
	}
	for _, c := range candidates[:min(len(candidates), mostCandidates)] {
		resolves, err := f.resolves(ctx, s, c.Target)
		if err == nil && resolves && linksNodes(s, holder) {
			c.Via, c.Reversed, err = f.link(ctx, s, holder, c.Target)
		}
		if err != nil {
			return err
		}
		if resolves && (c.named || c.Via != "") {
			f.propose(s, c.Target, codes.SecondNode, f.message(s, c.Target))
			break
		}
	}
	return nil
}

// linksNodes reports whether the link would start at a node that exists, and so may be there already.
func linksNodes(s *gofd.Statement, holder int) bool {
	return s.From.Text == "" && !s.Dependency.Scope.Objects[holder].Edge
}

func (f *finder) message(s *gofd.Statement, t shaping.Target) string {
	label := notice.Name(t.Label)
	text := fmt.Sprintf("Each %s would get a new node, though it is the %s of one %s already. With INTO, the link goes to that %[3]s",
		present.And(slice.Map(s.Determinant, gofd.Reference.String)), present.And(slice.Map(t.Keys, notice.Name)), label)
	if t.Via != "" {
		text += ", and a " + notice.Name(t.Via) + " edge that is there is the link"
	}
	if s.As.Text != t.Label && slices.ContainsFunc(f.file.Statements, func(child *gofd.Statement) bool { return f.file.Parent(child) == s }) {
		return fmt.Sprintf("%s. Change each FROM %s to FROM %s too.", text, notice.Name(s.As.Text), label)
	}
	return text + "."
}

// candidates returns those that the names suggest, and then those that an edge does.
func (f *finder) candidates(ctx context.Context, s *gofd.Statement, holder int) (found []candidate, err error) {
	own := s.Dependency.Scope.Objects[holder].Labels
	// A node of its own chain may well have the value, but is another thing.
	for above := f.file.Parent(s); above != nil; above = f.file.Parent(above) {
		if above.Into != nil {
			own = append(slices.Clip(own), above.Into.Label.Text)
		}
	}
	foreign := func(label string) bool { return !run.Reserved(label) && !slices.Contains(own, label) }
	if !slices.ContainsFunc(f.Catalog.Labels, foreign) {
		return nil, nil
	}
	if err := f.sampleKeys(ctx); err != nil {
		return nil, err
	}
	add := func(label string, keys []string, named bool) {
		known := slices.ContainsFunc(found, func(c candidate) bool { return c.Label == label && slices.Equal(c.Keys, keys) })
		if foreign(label) && !known {
			found = append(found, candidate{shaping.Target{Label: label, Keys: keys}, named})
		}
	}
	determinant := shaping.Keys(s.Determinant)
	for _, label := range slices.Sorted(maps.Keys(f.keys)) {
		if len(determinant) > 1 && slice.Subset(determinant, f.keys[label]) {
			add(label, determinant, true)
		}
		for _, key := range f.keys[label] {
			if len(determinant) == 1 && shaping.Refers(determinant[0], label, key) {
				add(label, []string{key}, true)
			}
		}
	}
	if len(determinant) > 1 || len(f.Catalog.Types) == 0 || !linksNodes(s, holder) {
		return found, nil
	}
	err = f.neighbours(ctx, s, holder, func(label, key string) { add(label, []string{key}, false) })
	return found, err
}

func (f *finder) sampleKeys(ctx context.Context) error {
	if f.keys != nil {
		return nil
	}
	labels := slices.DeleteFunc(slices.Clone(f.Catalog.Labels), run.Reserved)
	labels = labels[:min(len(labels), mostLabels)]
	keys, err := state.Each(ctx, labels, func(ctx context.Context, label string) ([]string, error) { return f.Engine.Keys(ctx, false, label) })
	if err != nil {
		return err
	}
	f.keys = map[string][]string{}
	for i, label := range labels {
		f.keys[label] = slices.Sorted(slices.Values(slices.DeleteFunc(keys[i], graph.InternalKey)))
	}
	return nil
}

// The objects of the pattern of [edges].
const (
	theEdge = iota
	theHolder
	theOther
)

// edges returns the pattern of the edges from a holder to a node or, if reversed, the other way.
func edges(holder, other gofd.Object, reversed bool) engine.Pattern {
	edge := gofd.Object{Edge: true, Source: theHolder, Target: theOther}
	if reversed {
		edge.Source, edge.Target = theOther, theHolder
	}
	return engine.Pattern{Objects: []gofd.Object{edge, holder, other}}
}

// neighbours visits the identifiers of neighbours that have the value of one holder. It follows only the edges of those with that value.
func (f *finder) neighbours(ctx context.Context, s *gofd.Statement, holder int, visit func(label, key string)) error {
	object, ref := s.Dependency.Scope.Objects[holder], s.Dependency.Determinant[0]
	var keys []string
	for label, own := range f.keys {
		if !slices.Contains(object.Labels, label) {
			keys = append(keys, slices.DeleteFunc(slices.Clone(own), func(key string) bool { return !shaping.Identifies(key) })...)
		}
	}
	if len(keys) == 0 {
		return nil
	}
	sample, err := f.Engine.Examples(ctx, f.matches(s))
	if err != nil || len(sample) == 0 {
		return err
	}
	value := gofd.ConstantOf(sample[0][holder].Value(ref))
	if value == "" {
		return nil
	}
	slices.Sort(keys)
	keys = slices.Compact(keys)
	has := func(object int, key string) engine.Cond {
		return engine.Agree{Left: gofd.Ref{Object: object, Key: key}, Constant: value}
	}
	shares := engine.Any(slice.Map(keys, func(key string) engine.Cond { return has(theOther, key) }))
	for _, reversed := range [...]bool{false, true} {
		examples, err := f.Engine.Examples(ctx, edges(object, gofd.Object{}, reversed).And(has(theHolder, ref.Key), shares))
		if err != nil {
			return err
		}
		for _, match := range examples {
			for _, label := range slices.Sorted(slices.Values(match[theOther].Labels)) {
				for _, key := range keys {
					if gofd.ConstantOf(match[theOther].Value(gofd.Ref{Key: key})) == value {
						visit(label, key)
					}
				}
			}
		}
	}
	return nil
}

// agreement says that the determinant, on one object, equals the keys of another.
func agreement(s *gofd.Statement, holder, target int, keys []string) (all engine.All) {
	for i, r := range s.Determinant {
		all = append(all, engine.Agree{Left: gofd.Ref{Object: holder, Key: r.Key.Text}, Right: gofd.Ref{Object: target, Key: keys[i]}})
	}
	return all
}

// resolves reports whether each value is the key of exactly one node.
func (f *finder) resolves(ctx context.Context, s *gofd.Statement, t shaping.Target) (bool, error) {
	target := gofd.Object{Labels: []string{t.Label}, Keys: t.Keys}
	// Asking first whether they are a key keeps the join small.
	groups, err := f.Engine.Group(ctx, engine.Grouping{
		Pattern:     engine.Pattern{Objects: []gofd.Object{target}},
		Determinant: slice.Map(t.Keys, func(key string) gofd.Ref { return gofd.Ref{Key: key} }), Dependents: []gofd.Ref{{}},
	})
	if err != nil || groups.Violations > 0 {
		return false, err
	}
	matches := f.matches(s)
	joined := matches.And(agreement(s, s.Dependency.Determinant[0].Object, len(matches.Objects), t.Keys)...)
	joined.Objects = append(slices.Clip(joined.Objects), target)
	counts, err := state.Each(ctx, []engine.Pattern{matches, joined}, func(ctx context.Context, p engine.Pattern) (n int64, err error) {
		tallies, err := f.Engine.Tally(ctx, p, nil)
		for _, tally := range tallies {
			n += tally.Count
		}
		return n, err
	})
	return err == nil && counts[0] > 0 && counts[0] == counts[1], err
}

// link returns the commonest type of edge that joins holders to their own target, and never to another.
func (f *finder) link(ctx context.Context, s *gofd.Statement, holder int, t shaping.Target) (best string, reversed bool, err error) {
	var most int64
	for _, incoming := range [...]bool{false, true} {
		pattern := edges(s.Dependency.Scope.Objects[holder], gofd.Object{Labels: []string{t.Label}}, incoming)
		tallies, err := f.Engine.Tally(ctx, pattern, []engine.Cond{agreement(s, theHolder, theOther, t.Keys)})
		if err != nil {
			return "", false, err
		}
		for _, tally := range tallies {
			strays := slices.ContainsFunc(tallies, func(other engine.Tally) bool { return other.Type == tally.Type && !other.Flags[0] })
			if !strays && (tally.Count > most || tally.Count == most && tally.Type < best) {
				best, reversed, most = tally.Type, incoming, tally.Count
			}
		}
	}
	return best, reversed, nil
}
