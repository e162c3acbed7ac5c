package discover

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/graph"
	"github.com/gofd-lang/gofd/internal/present"
	"github.com/gofd-lang/gofd/internal/slice"
	"github.com/gofd-lang/gofd/normalize/discover/internal/model"
	"github.com/gofd-lang/gofd/normalize/discover/internal/profile"
	"github.com/gofd-lang/gofd/normalize/discover/internal/refer"
	"github.com/gofd-lang/gofd/normalize/discover/internal/words"
	"github.com/gofd-lang/gofd/normalize/internal/engine"
)

// A drawing turns the entities of one table into statements.
type drawing struct {
	*search
	table *table
	model *model.Table
	drawn map[*model.Entity]*statement
	// parts are those that the statements say.
	parts []*part
}

// draw states the entities among the table's own properties, apart from the reserved ones, and returns the parts that this says.
func (s *search) draw(ctx context.Context, t *table, parts []*part, reserved map[int]bool) (stated []*part, err error) {
	d := &drawing{search: s, table: t, drawn: map[*model.Entity]*statement{}}
	d.model = &model.Table{Name: words.Name{Stem: words.Item(words.Parse(t.labels[engine.Anchor]))}, Columns: make([]*model.Column, len(t.columns)), Matches: t.matches}
	d.model.Uniform = func(key, columns []int) bool {
		uniform, failure := s.uniform(ctx, t, key, columns)
		err = cmp.Or(err, failure)
		return uniform
	}
	links, err := s.findLinks(ctx, t, parts)
	for _, i := range t.properties(engine.Anchor) {
		if c := t.columns[i]; s.free(t, i) && !reserved[i] && (!c.mixed || links[i] != nil) && err == nil {
			d.model.Columns[i] = &model.Column{Column: c.Column, Profile: c.Profile, Unindexable: c.unindexable, Link: links[i]}
			if links[i] == nil {
				d.model.Columns[i].Items, err = d.items(ctx, i)
			}
		}
	}
	for _, p := range parts {
		if !slices.ContainsFunc(p.columns(), func(c int) bool { return d.model.Columns[c] == nil }) {
			d.model.Rules = append(d.model.Rules, model.Rule{Determinant: p.determinant, Dependent: p.dependent, Measure: p.Measure, Plausible: p.plausible})
		}
	}
	entities := model.Build(ctx, d.model)
	for i, c := range d.model.Columns {
		if c != nil && c.Link != nil && c.Link.Fault != "" {
			s.note("%s stays as it is. It looks like a foreign key to %s, but %s.",
				qualified(t.owner(i), c.Key), qualified(c.Link.Target.Label, c.Link.Target.Key), c.Link.Fault)
			s.claim(t, i)
		}
	}
	for _, e := range entities {
		if err == nil {
			_, err = d.state(ctx, e)
		}
	}
	d.compareRoles(entities)
	if err == nil {
		err = d.conditionals(ctx)
	}
	return d.parts, err
}

// items returns the items of a column on the whole graph, if it is a list of things that have no nodes yet.
func (d *drawing) items(ctx context.Context, column int) (*profile.Items, error) {
	c := d.table.columns[column]
	if c.count < plenty || ctx.Err() != nil {
		return nil, nil
	}
	guess := profile.ListOf(c.Profile, c.values)
	if guess == nil {
		return nil, nil
	}
	items := profile.NewItems(guess.Separator)
	err := d.eachIn(ctx, d.table, engine.KeyChoice{Only: []string{c.Key}}, engine.KeyChoice{}, func(r row) {
		if v, ok := r[engine.Anchor].Properties.Get(c.Key); ok {
			items.Add(v)
		}
		items.Unfit = items.Unfit || slices.ContainsFunc(r[engine.Anchor].Unreadable, func(u engine.Unreadable) bool { return u.Key == c.Key })
	})
	if err != nil || !items.Few() {
		return nil, err
	}
	if label, found := d.refersElsewhere(d.table, profile.Of(strings.Join(words.Item(c.Name), " "), items.Values()), items); found {
		d.note("%s stays as it is. Its items look like keys of %s nodes, and EACH can only make new ones.", qualified(d.table.owner(column), c.Key), gofd.QuoteName(label))
		return nil, nil
	}
	return items, nil
}

// state returns the statement of an entity, after that of its parent. It is nil if the whole graph speaks against it.
func (d *drawing) state(ctx context.Context, e *model.Entity) (st *statement, err error) {
	if st, done := d.drawn[e]; done {
		return st, nil
	}
	var parent *statement
	if e.Parent != nil {
		if parent, err = d.state(ctx, e.Parent); err != nil {
			return nil, err
		}
	}
	t, key := d.table, d.model.Columns[e.Key[0]]
	st = &statement{place: t.place, shares: make([]int64, len(e.Attributes))}
	if t.edge {
		st.place = t.widened(func(int) bool { return false })
	}
	st.Dependency, st.from = st.place.dependency(t.refs(e.Key), t.refs(e.Attributes)), parent
	d.drawn[e] = nil
	if len(e.Key) == 1 && key.Link == nil && key.Items == nil && d.madeElsewhere(e) {
		return nil, nil
	}
	if ok, err := d.measure(ctx, st, e.Key, e.Attributes); !ok {
		return nil, err
	}
	d.drawn[e] = st
	st.countSavings()
	st.alternatives = d.keysOf(e.Aliases)
	switch {
	case len(e.Key) == 1 && key.Link != nil:
		d.link(st, e)
	case len(e.Key) == 1 && key.Items != nil:
		st.items, st.base, st.thing = key.Items, 0, words.Item(key.Name)
		st.likelihood, st.reason = likely, "it is a list whose items come again and again"
	default:
		st.thing = d.thing(e)
		st.likelihood, st.reason = d.why(e)
		if len(e.Key) == 1 {
			d.made[key.Key] = append(d.made[key.Key], made{t.owner(e.Key[0]), t.columns[e.Key[0]].values})
		}
	}
	if len(e.Optional) > 0 {
		st.remarks = append(st.remarks, fmt.Sprintf("Left in place, since some %ss have none: %s. After normalizing, discover again to move that too.",
			st.noun(), some(d.quoted(e.Optional))))
	}
	for _, other := range e.Others {
		st.remarks = append(st.remarks, fmt.Sprintf("Each %s has one too, but a link can start at only one node.", d.quoted(other.Key)[0]))
	}
	for _, a := range e.Attributes {
		d.parts = append(d.parts, &part{determinant: e.Key, dependent: a, Measure: st.Measure})
	}
	d.claim(t, slices.Concat(e.Key, e.Attributes, e.Optional)...)
	d.statements = append(d.statements, st)
	return st, nil
}

// made is the values of a key that a statement makes nodes of.
type made struct {
	holder string
	values []graph.Value
}

// madeElsewhere reports whether another label's statement makes all of an entity's nodes. A link to those has to wait until they exist.
func (d *drawing) madeElsewhere(e *model.Entity) bool {
	c := d.table.columns[e.Key[0]]
	i := slices.IndexFunc(d.made[c.Key], func(m made) bool { return len(c.Name.Stem) > 0 && shared(c.values, m.values) == len(c.values) })
	if i >= 0 {
		d.note("%s stays as it is for now. Its nodes are those that %s becomes: after normalizing, discover again to link to them.",
			qualified(d.table.owner(e.Key[0]), c.Key), qualified(d.made[c.Key][i].holder, c.Key))
		d.claim(d.table, slices.Concat(e.Key, e.Attributes)...)
	}
	return i >= 0
}

// shared counts the values that are among others.
func shared(values, others []graph.Value) (n int) {
	known := map[string]bool{}
	for _, v := range others {
		known[string(graph.AppendKey(nil, v))] = true
	}
	for _, v := range values {
		if known[string(graph.AppendKey(nil, v))] {
			n++
		}
	}
	return n
}

// measure counts a statement's matches and groups, and reports whether it can be normalized.
func (d *drawing) measure(ctx context.Context, st *statement, key, attributes []int) (bool, error) {
	t, w := d.table, &d.workers[0]
	if !t.exact {
		return d.regroup(ctx, st)
	}
	columns := slices.Concat(key, attributes)
	w.By(len(t.rows), t.codes(key), t.codes(attributes)...)
	st.Measure = w.Measure(t.columns[key[0]].Column, t.matches(columns...), 0)
	return true, nil
}

func (d *drawing) keysOf(columns []int) []string {
	return slice.MapOrNil(columns, func(c int) string { return d.table.columns[c].Key })
}

func (d *drawing) quoted(columns []int) []string { return slice.Map(d.keysOf(columns), gofd.QuoteName) }

func (d *drawing) namesOf(columns []int) []words.Name {
	return slice.Map(columns, func(c int) words.Name { return d.table.columns[c].Name })
}

// thing returns the words for an entity. Of several columns, those that are no other entity's key say most.
func (d *drawing) thing(e *model.Entity) (thing []string) {
	names := d.namesOf(e.Key)
	if len(names) == 1 {
		return words.Thing(names[0], d.namesOf(e.Aliases), d.namesOf(slices.Concat(e.Attributes, e.Optional)))
	}
	return words.Combination(names, slice.Map(e.Key, func(k int) bool {
		return slices.ContainsFunc(d.model.Rules, func(r model.Rule) bool { return r.Plausible && slices.Equal(r.Determinant, []int{k}) })
	}))
}

func (d *drawing) why(e *model.Entity) (likelihood, string) {
	key, role := present.And(d.quoted(e.Key)), d.table.columns[e.Key[0]].Role
	repeats := fmt.Sprintf("its values come again %s without an exception", present.Count(e.Repeats, "time"))
	switch {
	case len(e.Key) > 1 && !slices.ContainsFunc(d.namesOf(e.Key), func(n words.Name) bool { return !n.Identifies() && n.Kind != words.Period }):
		return likely, key + " are named like the parts of a key, and are far from unique together"
	case len(e.Key) > 1:
		return possible, key + " are far from unique together, and no smaller key explains the rest"
	case len(e.Namesakes) > 0 && role <= profile.Code:
		return veryLikely, key + " is named like an identifier, and gives its name to " + some(d.quoted(e.Namesakes))
	case role <= profile.Code:
		return veryLikely, key + " is named like an identifier, and " + repeats
	case len(e.Namesakes) > 0:
		return likely, key + " gives its name to " + some(d.quoted(e.Namesakes))
	case role == profile.Coded:
		return likely, key + " looks like a code, and " + repeats
	}
	return possible, key + " is no identifier by its name or its form, but " + repeats
}

// link makes a statement go into the nodes that its determinant refers to.
func (d *drawing) link(st *statement, e *model.Entity) {
	key := d.model.Columns[e.Key[0]]
	l := key.Link
	st.alternatives = nil
	st.link, st.base, st.adds, st.thing = l, st.Matches, d.labelled(l.Target.Label), key.Name.Stem
	if label := words.Parse(l.Target.Label); len(st.thing) == 0 || len(st.thing) == 1 && key.Name.Names(label) {
		st.thing = words.Item(label)
	}
	for i, key := range d.keysOf(e.Attributes) {
		if l.Fits[key].Fit == refer.Copy {
			st.shares[i] = st.Matches
		} else {
			st.added = append(st.added, key)
		}
	}
	for i, c := range d.model.Columns {
		if c != nil && st.Groups > 1 && d.free(d.table, i) && l.Fits[c.Key].Fit == refer.Twin {
			m := l.Fits[c.Key]
			d.noteTwin(d.table.owner(i), c.Key, l.Target.Label, m.Original())
			d.claim(d.table, i)
		}
	}
	st.likelihood, st.reason = veryLikely, fmt.Sprintf("each %s is the %s of one %s, and ", gofd.QuoteName(key.Key), gofd.QuoteName(l.Target.Key), gofd.QuoteName(l.Target.Label))
	switch l.Clue {
	case refer.ByEdge:
		d.links[l.Edge.Type] = true
		st.reason += fmt.Sprintf("%s of the type %s lead to just that node", present.Count(l.Linked, "edge"), gofd.QuoteName(l.Edge.Type))
	case refer.ByValues:
		st.likelihood, st.reason = likely, st.reason+"such values hardly meet by chance"
	default:
		st.reason += "its name says so too"
	}
}

// compareRoles points out two entities that are one kind of thing, as the origin and the destination of a flight are.
func (d *drawing) compareRoles(entities []*model.Entity) {
	alike := func(a, b int) bool {
		ours, theirs := d.table.columns[a].values, d.table.columns[b].values
		return 2*shared(ours[:min(len(ours), fairSample)], theirs[:min(len(theirs), fairSample)]) >= min(len(ours), len(theirs))
	}
	entities = slices.DeleteFunc(slices.Clone(entities), func(e *model.Entity) bool { return d.drawn[e] == nil || d.drawn[e].link != nil || len(e.Aliases) == 0 })
	for i, e := range entities {
		for _, other := range entities[:i] {
			if alike(e.Key[0], other.Key[0]) && alike(e.Aliases[0], other.Aliases[0]) {
				d.drawn[e].remarks = append(d.drawn[e].remarks, fmt.Sprintf("These are the things of %s in another role. Each role gets nodes of its own, since one run cannot merge them.", d.quoted(other.Key)[0]))
				break
			}
		}
	}
}

// conditionals states what holds under a condition, among the columns that nothing else has moved.
func (d *drawing) conditionals(ctx context.Context) error {
	t := d.table
	for i, c := range d.model.Columns {
		if c != nil && (!d.free(t, i) || c.Link != nil) {
			d.model.Columns[i] = nil
		}
	}
	for _, c := range model.Conditionals(ctx, d.model) {
		value := t.columns[c.Column].values[c.Code]
		constant := gofd.ConstantOf(value)
		if text := constant.String(); constant == "" || len(text) > longest || present.Visible(text) != text {
			continue
		}
		st := &statement{place: t.place, shares: make([]int64, len(c.Attributes))}
		st.Dependency = st.place.dependency(t.refs([]int{c.Key}), t.refs(c.Attributes))
		condition := gofd.Ref{Object: st.Determinant[0].Object, Key: t.columns[c.Column].Key}
		st.Scope.Objects[condition.Object].Keys = slices.Insert(st.Scope.Objects[condition.Object].Keys, 0, condition.Key)
		st.Scope.Where = []gofd.Literal{{Left: condition, Constant: constant}}
		if ok, err := d.regroup(ctx, st); err != nil {
			return err
		} else if !ok {
			continue
		}
		st.countSavings()
		st.thing = words.Under(value, t.columns[c.Column].Name, words.Thing(t.columns[c.Key].Name, nil, d.namesOf(c.Attributes)))
		st.likelihood, st.reason = possible, "it has no exception where "+st.Scope.LiteralString(st.Scope.Where[0])+", and many elsewhere"
		d.statements = append(d.statements, st)
		d.claim(t, append(c.Attributes, c.Key)...)
	}
	return nil
}
