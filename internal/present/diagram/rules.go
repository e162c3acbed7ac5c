package diagram

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/schematext"
	"github.com/gofd-lang/gofd/internal/slice"
	"github.com/gofd-lang/gofd/reasoning"
)

func (b *builder) addRules(ctx context.Context, statements []*placed) error {
	reasoner := reasoning.ForFile(b.file).WithContext(ctx)
	for i, p := range statements {
		if len(p.Dependency.Require) > 0 {
			b.addRequirement(p)
			continue
		}
		parts, err := reasoner.Parts(i)
		if err != nil {
			line, _ := b.file.Position(p.Span.Start)
			return fmt.Errorf("cannot tell whether line %d is open: %w", line, err)
		}
		dependents := map[bool][]gofd.Ref{}
		for _, part := range parts {
			if !b.markKey(p, part) && !b.markLimit(p, part) {
				dependents[part.Open] = append(dependents[part.Open], part.Dependency.Dependents...)
			}
		}
		for _, open := range []bool{true, false} {
			if len(dependents[open]) > 0 {
				b.addDependency(p, dependents[open], open)
			}
		}
		if p.Shapes() {
			b.addClauses(p)
		}
	}
	return nil
}

// isAll reports whether the scope matches all that an object's box or edge
// stands for, given the keys of that object.
func (p *placed) isAll(object int) bool {
	objects := p.objects()
	o := objects[object]
	if len(p.Dependency.Scope.Where) > 0 {
		return false
	}
	if !o.Edge {
		return len(objects) == 1
	}
	return len(objects) == 3 && o.Source != o.Target && len(objects[o.Source].Keys)+len(objects[o.Target].Keys) == 0
}

// markKey marks the rows of a key that holds for a whole box.
func (b *builder) markKey(p *placed, part reasoning.Part) bool {
	d := part.Dependency
	object := d.Dependents[0].Object
	if part.Class != reasoning.Key || !p.isAll(object) {
		return false
	}
	var names []string
	for _, ref := range d.Determinant {
		names = append(names, ref.Key)
	}
	slices.Sort(names)
	names = slices.Compact(names)
	if len(names) != len(p.objects()[object].Keys) {
		return false // it speaks only of the objects that have further keys
	}
	in := b.holder(p, object)
	if key := strings.Join(names, "\n"); !slices.Contains(in.keys, key) {
		for _, name := range names {
			r := b.property(in, name, p.Span)
			r.keys = append(r.keys, len(in.keys))
		}
		in.keys = append(in.keys, key)
	}
	return true
}

// markLimit turns "a node determines its edge" into a maximum of 1.
func (b *builder) markLimit(p *placed, part reasoning.Part) bool {
	d := part.Dependency
	object := d.Dependents[0].Object
	o := p.objects()[object]
	if part.Class != reasoning.EdgeLimit || !p.isAll(object) || len(o.Keys) > 0 || len(d.Determinant) != 1 || !d.Determinant[0].Identity() {
		return false
	}
	at := &p.edges[object].ends[slices.Index([]int{o.Source, o.Target}, d.Determinant[0].Object)]
	if at.min > 1 {
		return false // the two contradict each other, so show both
	}
	if at.stated = true; at.max != 0 {
		at.max = 1
	}
	return true
}

func (b *builder) newRule(p *placed) *rule {
	line, _ := b.file.Position(p.Span.Start)
	r := &rule{line: line, span: p.Span, statement: p.Dependency.String()}
	b.rules = append(b.rules, r)
	return r
}

func (b *builder) spots(p *placed, refs []gofd.Ref) (spots []spot) {
	for _, ref := range refs {
		s := spot{box: b.holder(p, ref.Object)}
		switch {
		case ref.Func != "":
			s.row = b.row(s.box, row{name: string(ref.Func) + "()", function: true, span: p.Span})
		case ref.Key != "":
			s.row = b.property(s.box, ref.Key, p.Span)
		}
		spots = append(spots, s)
	}
	return spots
}

func (b *builder) addDependency(p *placed, dependents []gofd.Ref, open bool) {
	d := p.Dependency
	r := b.newRule(p)
	r.open, r.from, r.to = open, b.spots(p, d.Determinant), b.spots(p, dependents)
	r.summary = implication(r.from, r.to, func(s spot) string {
		if s.row == nil {
			return s.box.title
		}
		return s.row.name
	})

	var words []string
	whole := !p.evident(slices.Concat(d.Determinant, dependents))
	if whole {
		words = append(setting(d), "::", implication(d.Determinant, dependents, d.Scope.RefString))
	} else if len(d.Scope.Where) > 0 {
		words = setting(d)
	}
	if in := r.home(); len(words) > 0 {
		in.notes = append(in.notes, note{r, strings.Join(words, " "), open, whole})
	}
}

// evident reports whether the arrows alone tell a dependency's scope: a node,
// or an edge that it refers to, with each object in a box of its own.
func (p *placed) evident(refs []gofd.Ref) bool {
	objects := p.objects()
	if len(objects) == 1 {
		return true
	}
	i := slices.IndexFunc(objects, func(o gofd.Object) bool { return o.Edge })
	refers := func(object int) bool {
		return slices.ContainsFunc(refs, func(ref gofd.Ref) bool { return ref.Object == object })
	}
	if len(objects) != 3 || i < 0 || objects[i].Source == objects[i].Target || !refers(i) {
		return false
	}
	source, target := objects[i].Source, objects[i].Target
	return p.nodes[source] != p.nodes[target] || !refers(source) && !refers(target)
}

func (b *builder) addRequirement(p *placed) {
	d := p.Dependency
	r := b.newRule(p)
	r.requirement, r.summary = true, "REQUIRE"
	for _, l := range d.Require {
		r.from = append(r.from, b.spots(p, l.Refs())...)
	}
	words := append(setting(d), "REQUIRE", joined(d.Require, " AND ", d.Scope.LiteralString))
	in := r.home()
	in.notes = append(in.notes, note{rule: r, text: strings.Join(words, " ")})
}

// addClauses notes where a statement sends its values. The nodes that it goes into exist, so they get a box.
func (b *builder) addClauses(p *placed) {
	d, text := p.Dependency, schematext.Clauses(p.Statement)
	r := b.newRule(p)
	r.requirement, r.summary, r.from = true, text, b.spots(p, slices.Concat(d.Dependents, d.Determinant)[:1])
	in := r.home()
	in.notes = append(in.notes, note{rule: r, text: text})
	if p.Into == nil || p.Into.Label.Text == "" {
		return
	}
	target, keys := b.node([]string{p.Into.Label.Text}, p.Into.Span), p.Into.Keys
	if len(keys) == 0 {
		keys = slice.Map(p.Determinant, func(r gofd.Reference) gofd.Name { return r.Key })
	}
	for _, key := range keys {
		b.property(target, key.Text, key.Span)
	}
}

// setting returns the words of a scope, less what its box says: the keys, and the pattern of a single node.
func setting(d *gofd.Dependency) (words []string) {
	if objects := slices.Clone(d.Scope.Objects); len(objects) > 1 {
		for i := range objects {
			objects[i].Keys = nil
		}
		words = append(words, gofd.Scope{Objects: objects}.String())
	}
	if len(d.Scope.Where) > 0 {
		words = append(words, "WHERE", joined(d.Scope.Where, " AND ", d.Scope.LiteralString))
	}
	return words
}

func implication[T any](from, to []T, name func(T) string) string {
	return strings.TrimSpace(joined(from, ", ", name) + " ⇒ " + joined(to, ", ", name))
}

func joined[T any](items []T, separator string, name func(T) string) string {
	names := make([]string, len(items))
	for i, item := range items {
		names[i] = name(item)
	}
	return strings.Join(names, separator)
}
