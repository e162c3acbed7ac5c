// Package steps turns the open parts of a cover into ordered steps, and decides
// which matches a step leaves to the others. It reads no graph.
package steps

import (
	"fmt"
	"iter"
	"slices"
	"strings"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/slice"
	"github.com/gofd-lang/gofd/normalize/internal/run"
	"github.com/gofd-lang/gofd/reasoning"
)

// Max is the most steps that one plan can have.
const Max = 500

// A Draft is a step without names.
type Draft struct {
	*run.Step
	Sources []Source
}

// A Source is a statement that a step comes from.
type Source struct {
	Origin int // its index among the dependencies
	Holder int // the object of the step's scope that holds its determinant
}

// From groups open parts into steps, more specific scopes first. They follow those that are written out.
func From(written []*Draft, parts []reasoning.Part) ([]*Draft, error) {
	var drafts []*Draft
	for _, p := range parts {
		d := p.Dependency
		drafts = append(drafts, &Draft{
			Step: &run.Step{
				Kind:    run.PaperKind(run.Rule{Determinant: d.Determinant}),
				Scope:   d.Scope,
				Rules:   []run.Rule{{Determinant: Distinct(d.Determinant), Dependents: slices.Clone(d.Dependents)}},
				Classes: []reasoning.Class{p.Class},
			},
			Sources: []Source{{p.Origin, d.Determinant[0].Object}},
		})
	}
	drafts = merge(drafts, func(d *Draft) []gofd.Ref { return d.Rules[0].Determinant })
	drafts = merge(drafts, (*Draft).factRefs)
	if n := len(written) + len(drafts); n > Max {
		return nil, fmt.Errorf("the plan would have %d steps, and the limit is %d: normalize a part of the schema at a time", n, Max)
	}
	for _, d := range drafts {
		d.assignRoles()
	}
	return append(written, order(drafts)...), nil
}

// Distinct returns the items without repeats, in order.
func Distinct[T comparable](items []T) []T {
	var kept []T
	for _, item := range items {
		if !slices.Contains(kept, item) {
			kept = append(kept, item)
		}
	}
	return kept
}

// values returns the references of the rules that are properties.
func values(s *run.Step) []gofd.Ref {
	var refs []gofd.Ref
	for _, r := range s.Rules {
		refs = slices.Concat(refs, r.Determinant, r.Dependents)
	}
	return slices.DeleteFunc(Distinct(refs), func(ref gofd.Ref) bool { return ref.Key == "" })
}

// factRefs returns what the step's facts hold, or nil if it makes none.
func (d *Draft) factRefs() []gofd.Ref {
	if !d.MakesFacts() {
		return nil
	}
	return values(d.Step)
}

// merge joins the drafts that have the same scope and the same references, up to renaming.
func merge(drafts []*Draft, refs func(*Draft) []gofd.Ref) []*Draft {
	var merged []*Draft
	alike := map[string][]*Draft{}
next:
	for _, d := range drafts {
		if own := refs(d); own != nil {
			print := fingerprint(d.Scope, own)
			for _, earlier := range alike[print] {
				for image := range isomorphisms(d.Scope, earlier.Scope) {
					if sameSet(MapRefs(own, image), refs(earlier)) {
						earlier.absorb(d, image)
						continue next
					}
				}
			}
			alike[print] = append(alike[print], d)
		}
		merged = append(merged, d)
	}
	return merged
}

func (d *Draft) absorb(other *Draft, image []int) {
	for _, r := range other.Rules {
		r = run.Rule{Determinant: MapRefs(r.Determinant, image), Dependents: MapRefs(r.Dependents, image)}
		if i := slices.IndexFunc(d.Rules, func(own run.Rule) bool { return sameSet(own.Determinant, r.Determinant) }); i >= 0 {
			d.Rules[i].Dependents = Distinct(append(d.Rules[i].Dependents, r.Dependents...))
		} else {
			d.Rules = append(d.Rules, r)
		}
	}
	for _, s := range other.Sources {
		d.Sources = append(d.Sources, Source{s.Origin, image[s.Holder]})
	}
	d.Sources, d.Classes = Distinct(d.Sources), Distinct(append(d.Classes, other.Classes...))
}

func (d *Draft) assignRoles() {
	for _, ref := range values(d.Step) {
		i := slices.IndexFunc(d.Roles, func(r run.Role) bool { return r.Object == ref.Object })
		if i < 0 {
			i, d.Roles = len(d.Roles), append(d.Roles, run.Role{Object: ref.Object})
		}
		d.Roles[i].Moves = append(d.Roles[i].Moves, run.Move{From: ref.Key, To: ref.Key})
	}
}

// order takes, again and again, the first draft than which none that is left is more specific.
func order(drafts []*Draft) []*Draft {
	narrower := make([][]int, len(drafts))
	for i, a := range drafts {
		for j, b := range drafts {
			if MapsInto(a.Scope, b.Scope) && !MapsInto(b.Scope, a.Scope) {
				narrower[i] = append(narrower[i], j)
			}
		}
	}
	var ordered []*Draft
	taken := make([]bool, len(drafts))
	for len(ordered) < len(drafts) {
		for i, d := range drafts {
			if !taken[i] && !slices.ContainsFunc(narrower[i], func(j int) bool { return !taken[j] }) {
				ordered, taken[i] = append(ordered, d), true
				break
			}
		}
	}
	return ordered
}

// Equivalent reports whether two steps have the same rules, up to renaming.
func Equivalent(a, b *run.Step) bool {
	if len(a.Rules) != len(b.Rules) || !alike(a, b) {
		return false
	}
	for image := range isomorphisms(a.Scope, b.Scope) {
		missing := slices.ContainsFunc(a.Rules, func(r run.Rule) bool {
			return !slices.ContainsFunc(b.Rules, func(s run.Rule) bool {
				return sameSet(MapRefs(r.Determinant, image), s.Determinant) && sameSet(MapRefs(r.Dependents, image), s.Dependents)
			})
		})
		if !missing {
			return true
		}
	}
	return false
}

// MapRefs returns the references with each object replaced by its image.
func MapRefs(refs []gofd.Ref, image []int) []gofd.Ref {
	mapped := make([]gofd.Ref, len(refs))
	for i, ref := range refs {
		mapped[i] = ref
		mapped[i].Object = image[ref.Object]
	}
	return mapped
}

func sameSet[T comparable](a, b []T) bool {
	return len(a) == len(b) && slice.Subset(a, b)
}

// MapsInto reports whether a is at least as general as b.
func MapsInto(a, b gofd.Scope) bool {
	for range a.Mappings(b) {
		return true
	}
	return false
}

func isomorphisms(a, b gofd.Scope) iter.Seq[[]int] {
	return func(yield func([]int) bool) {
		if fingerprint(a, nil) != fingerprint(b, nil) {
			return
		}
		for image := range a.Mappings(b) {
			if len(Distinct(image)) == len(image) && sameCondition(a, b, image) && !yield(image) {
				return
			}
		}
	}
}

// fingerprint is the same for scopes and references that differ only by renaming.
func fingerprint(scope gofd.Scope, refs []gofd.Ref) string {
	var words []string
	for _, o := range scope.Objects {
		words = append(words, describe(o))
	}
	for _, ref := range refs {
		words = append(words, ref.Key)
	}
	slices.Sort(words)
	return strings.Join(words, "\n")
}

func describe(o gofd.Object) string {
	return fmt.Sprintf("%t%q%q", o.Edge, slices.Sorted(slices.Values(o.Labels)), slices.Sorted(slices.Values(o.Keys)))
}
