package discover

import (
	"context"
	"fmt"
	"maps"
	"slices"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/present"
	"github.com/gofd-lang/gofd/internal/slice"
	"github.com/gofd-lang/gofd/normalize/discover/internal/profile"
	"github.com/gofd-lang/gofd/normalize/discover/internal/refer"
	"github.com/gofd-lang/gofd/normalize/internal/engine"
)

const (
	// keptSamples is how many samples' worth of nodes wait in memory between the reading of their keys and their search.
	keptSamples = 10
	// joinExamples is how many edges of a kind are looked at for a guess.
	joinExamples = 32
	// mostGuesses bounds the passes over the graph for one property.
	mostGuesses = 3
)

// indexKeys reads every label before any is searched, since a foreign key can point at any.
func (s *search) indexKeys(ctx context.Context) error {
	s.keys, s.ready = refer.NewIndex(), map[place]*table{}
	s.nodeKeys = map[[2]string]bool{}
	s.joinable = slices.SortedFunc(maps.Keys(s.populations[1].places(false)), func(a, b place) int { return slices.Compare(a.labels[:], b.labels[:]) })
	room := keptSamples * s.Sample
	for _, sc := range s.populations[0].scopes(Options{}) {
		if sc.labels[engine.Anchor] == "" {
			continue
		}
		s.stepsIn("Reading", sc, 0)
		t, err := s.read(ctx, sc)
		if err != nil {
			return err
		}
		if room -= len(t.rows); room >= 0 || sc.population.whole {
			s.ready[sc.place] = t
		}
		s.stepsIn("Indexing the keys of", sc, 0)
		var keys []*refer.Key
		for _, i := range t.properties(engine.Anchor) {
			s.nodeKeys[[2]string{sc.labels[engine.Anchor], t.columns[i].Key}] = true
			if c := t.columns[i]; c.Role.Identifies() && c.Distinct > 1 && t.unique(i) && 2*c.count >= t.size() {
				keys = append(keys, &refer.Key{Label: sc.labels[engine.Anchor], Profile: c.Profile, Sample: c.values, Sampled: !t.exact})
			}
		}
		s.keys.Add(keys)
	}
	return nil
}

// hasKey reports whether some node with a label has a key.
func (s *search) hasKey(label, key string) bool { return s.nodeKeys[[2]string{label, key}] }

func (t *table) unique(column int) bool {
	return int64(t.columns[column].Distinct) == t.sampled([]int{column})
}

// joins returns the kinds of edge at a table's nodes, each with a few examples.
func (s *search) joins(ctx context.Context, t *table) (joins []*refer.Join, err error) {
	label := t.labels[engine.Anchor]
	if t.edge || label == "" {
		return nil, nil
	}
	for _, at := range s.joinable {
		for near, far := range []int{engine.Source: engine.Target, engine.Target: engine.Source} {
			if near == engine.Anchor || at.labels[near] != label || at.labels[far] == "" {
				continue
			}
			rows, err := s.someEdges(ctx, at)
			if err != nil {
				return nil, err
			}
			joins = append(joins, &refer.Join{
				Type: at.labels[engine.Anchor], Label: at.labels[far], Reversed: near == engine.Target,
				Examples: slice.Map(rows, func(r row) [2]*engine.Scanned { return [2]*engine.Scanned{r[near], r[far]} }),
			})
		}
	}
	return joins, nil
}

func (s *search) someEdges(ctx context.Context, at place) (rows []row, err error) {
	edges := s.populations[1]
	if !edges.whole {
		return s.scan(ctx, at, joinExamples)
	}
	for _, k := range edges.scope(at).kinds {
		all := edges.kinds[k].rows
		for i := range min(joinExamples, len(all)) {
			rows = append(rows, all[i*len(all)/min(joinExamples, len(all))])
		}
	}
	return rows, nil
}

// findLinks returns the foreign keys among the free columns of a table.
func (s *search) findLinks(ctx context.Context, t *table, parts []*part) (links map[int]*refer.Link, err error) {
	links = map[int]*refer.Link{}
	s.stepsIn("Looking for foreign keys in", t.scope, 0)
	defer func() { s.stepsIn("Choosing in", t.scope, 0) }()
	dependents := map[int][]string{}
	for _, p := range parts {
		if len(p.determinant) == 1 && t.within(p) {
			dependents[p.determinant[0]] = append(dependents[p.determinant[0]], t.columns[p.dependent].Key)
		}
	}
	var joins []*refer.Join
	var asked bool
	for _, i := range t.properties(engine.Anchor) {
		c := t.columns[i]
		if !c.Role.Identifies() || c.count < handful || c.unindexable || !s.free(t, i) {
			continue
		}
		if !asked {
			if joins, err = s.joins(ctx, t); err != nil {
				return links, err
			}
			asked = true
		}
		h := &refer.Holder{Label: t.labels[engine.Anchor], Edge: t.edge, Profile: c.Profile, Sample: c.values, Unique: t.unique(i), Dependents: dependents[i], Joins: joins}
		guesses := slices.DeleteFunc(s.keys.Guesses(h), func(g refer.Guess) bool { return s.claims.moves(s.labelled(g.Target.Label), g.Target.Key) })
		for _, g := range guesses[:min(len(guesses), mostGuesses)] {
			link, err := g.Check(ctx, surroundings{s, t}, h)
			if err != nil {
				return links, err
			}
			if link != nil {
				links[i] = link
				s.claims.pin(s.labelled(g.Target.Label), g.Target.Key)
				break
			}
		}
		if ctx.Err() != nil {
			break
		}
	}
	// One edge is the link of one property.
	for _, i := range slices.Sorted(maps.Keys(links)) {
		for j, other := range links {
			if l := links[i]; l != nil && i != j && l.Edge != nil && l.Edge == other.Edge &&
				(l.Fault != "" && other.Fault == "" || (l.Fault == "") == (other.Fault == "") && t.compareLooks([]int{j}, []int{i}) < 0) {
				delete(links, i)
			}
		}
	}
	// A name beside an id that leads to the same node is no foreign key of its own, if only some of its values have one.
	for _, p := range parts {
		if len(p.determinant) != 1 {
			continue
		}
		for _, pair := range [][2]int{{p.determinant[0], p.dependent}, {p.dependent, p.determinant[0]}} {
			if a, b := links[pair[0]], links[pair[1]]; a != nil && b != nil && a.Fault != "" && b.Fault == "" && a.Target.Label == b.Target.Label {
				delete(links, pair[0])
			}
		}
	}
	return links, nil
}

// refersElsewhere reports whether the items of a list are the keys of nodes that exist.
func (s *search) refersElsewhere(t *table, item profile.Profile, items *profile.Items) (label string, found bool) {
	guesses := s.keys.Guesses(&refer.Holder{Label: t.labels[engine.Anchor], Edge: true, Profile: item, Sample: items.Values()})
	if len(guesses) == 0 {
		return "", false
	}
	return guesses[0].Target.Label, true
}

// findCopies states the values that an edge, or the node at one end, repeats of the node at an end. It returns the parts that they stand for.
func (s *search) findCopies(ctx context.Context, t *table, parts []*part) (stated []*part, err error) {
	single := map[int]bool{} // the ends that have one edge each
	for _, p := range parts {
		if p.identifies() && len(p.determinant) == 1 && p.determinant[0] < t.objects() {
			single[p.determinant[0]] = true
		}
	}
	parts = slices.DeleteFunc(slices.Clone(parts), func(p *part) bool {
		if len(p.determinant) != 1 || p.determinant[0] >= t.objects() || p.dependent < t.objects() || p.Matches < handful || !s.free(t, p.dependent) {
			return true
		}
		// Where each has one of the other, nothing says which is the copy.
		return t.across(p) && (!single[t.columns[p.dependent].ref.Object] || almostUnique(p.Groups, p.Matches))
	})
	if len(parts) == 0 {
		return nil, nil
	}
	meetings := slice.Map(parts, func(p *part) *refer.Meeting { return &refer.Meeting{Key: t.columns[p.dependent].Key} })
	keys := engine.KeyChoice{Only: slice.Map(meetings, func(m *refer.Meeting) string { return m.Key })}
	err = s.eachIn(ctx, t, keys, engine.AllKeys, func(r row) {
		for i, p := range parts {
			meetings[i].Add(r[t.columns[p.dependent].ref.Object], r[p.determinant[0]])
		}
	})
	if err != nil {
		return nil, err
	}
	moving := map[refer.Fit][]*part{}
	for i, p := range parts {
		switch m, c := meetings[i], t.columns[p.dependent]; {
		case !s.free(t, p.dependent):
		case m.Fit == refer.Copy && (p.plausible || !t.across(p)), m.Fit == refer.Fresh && t.across(p) && p.plausible && !c.mixed:
			moving[m.Fit] = append(moving[m.Fit], p)
			s.claim(t, p.dependent)
		case m.Fit == refer.Twin && (p.plausible || c.Role <= profile.Code):
			s.noteTwin(t.owner(p.dependent), c.Key, t.owner(p.determinant[0]), m.Original())
			s.claim(t, p.dependent)
		}
	}
	for _, fit := range []refer.Fit{refer.Copy, refer.Fresh} {
		for _, group := range t.together(moving[fit]) {
			s.statements = append(s.statements, s.onto(t, group, fit))
		}
	}
	return slices.Concat(moving[refer.Copy], moving[refer.Fresh]), nil
}

// onto makes a statement with INTO (x).
func (s *search) onto(t *table, parts []*part, fit refer.Fit) *statement {
	st := t.statement(parts, true)
	st.onto, st.likelihood = true, likely
	names := present.And(slice.Map(st.Dependents, st.Scope.RefString))
	x := st.Scope.RefString(st.Determinant[0])
	if fit == refer.Copy {
		st.likelihood, st.reason, st.copied = veryLikely, fmt.Sprintf("%s already has the same value for %s, every time", x, names), true
	} else {
		st.reason, st.adds = fmt.Sprintf("the nodes at one %s all have the same %s", x, names), s.labelled(t.labels[parts[0].determinant[0]])
		st.added = slice.Map(st.Dependents, func(ref gofd.Ref) string { return ref.Key })
	}
	for i := range st.shares {
		if st.shares[i] = st.Matches; fit == refer.Fresh {
			st.shares[i] -= st.Groups
		}
	}
	return st
}

// owner names the label or type that has a column.
func (t *table) owner(column int) string { return t.labels[t.columns[column].ref.Object] }

func qualified(label, key string) string {
	if label == "" {
		return gofd.QuoteName(key)
	}
	return gofd.QuoteName(label) + "." + gofd.QuoteName(key)
}

func (s *search) noteTwin(holder, key, label, original string) {
	s.note("%s stays as it is. It is a copy of %s, and would become a second key beside that: delete it, or give it that name and discover again.",
		qualified(holder, key), qualified(label, original))
}
