package shaping

import (
	"fmt"
	"slices"
	"strings"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/codes"
	"github.com/gofd-lang/gofd/internal/schematext"
)

// These keep the search linear in the size of the file.
const (
	mostParents = 16 // that are tried for a statement
	mostObjects = 7  // in a scope that is compared with another
)

// stars gives each statement whose determinant another moves the nearest such one as its parent.
func (v *survey) stars() {
	v.link()
	var taken map[string]int
	for _, m := range v.fromTheTop() {
		if m.From.Text != "" {
			continue
		}
		for _, above := range m.above {
			if (above.label == "" || v.uses[above.label] == 1) && (m.parent == nil || above.depth > m.parent.depth) {
				m.parent = above
			}
		}
		if p := m.parent; p != nil && p.label == "" {
			if taken == nil {
				taken = v.labels()
			}
			p.label = freeLabel(p, taken)
			p.naming, v.uses[p.label] = []gofd.Edit{after(dependencyEnd(p.Statement), "AS "+gofd.QuoteName(p.label))}, 1
		}
	}
	for _, m := range v.makers {
		if m.parent != nil {
			v.star(m)
		}
	}
}

func (v *survey) star(m *maker) {
	p, label := m.parent, gofd.QuoteName(m.parent.label)
	edits := slices.Clone(p.naming)
	if m.As.Text == "" && slices.ContainsFunc(m.below, func(child *maker) bool { return child.parent == m }) {
		edits = append(edits, m.naming...) // so that AS stands before FROM, in whatever order the fixes come
	}
	edits = append(edits, after(endBefore(m.Statement, m.Span.End), "FROM "+label))
	line, _ := v.file.Position(p.Span.Start)
	help := "and each " + label + " gets one link"
	if len(p.naming) > 0 {
		help = fmt.Sprintf("with %s on line %d, %s", strings.TrimSpace(p.naming[0].Text), line, help)
	}
	v.hint(codes.Star, m.Determinant, "FROM "+label, edits, gofd.Related{Span: p.Span, Message: "this moves " + spell(m.Determinant) + " to the " + label},
		fmt.Sprintf("every %s would get its own link for %s, though that belongs to the %s of line %d",
			schematext.Noun(m.Dependency.Scope.Objects[m.holder]), spell(m.Determinant), label, line), help)
}

// link fills in above and below.
func (v *survey) link() {
	type value struct{ kind, key string }
	moves := make(map[value][]*maker, len(v.makers))
	byStatement := make(map[*gofd.Statement]*maker, len(v.makers))
	for _, m := range v.makers {
		byStatement[m.Statement] = m
		for _, r := range m.Dependents {
			if at := (value{m.kind, r.Key.Text}); len(moves[at]) < mostParents {
				moves[at] = append(moves[at], m)
			}
		}
	}
	for _, m := range v.makers {
		if m.From.Text != "" {
			if parent := byStatement[v.file.Parent(m.Statement)]; parent != nil {
				m.above = []*maker{parent}
			}
		} else {
			for _, other := range moves[value{m.kind, m.Determinant[0].Key.Text}] {
				// Two that determine each other are two keys of one thing.
				if other.moves(m) && !m.moves(other) && other.covers(m) {
					m.above = append(m.above, other)
				}
			}
		}
		for _, above := range m.above {
			above.below = append(above.below, m)
		}
	}
}

// moves reports whether the dependents of m include the determinant of another.
func (m *maker) moves(other *maker) bool {
	return !slices.ContainsFunc(other.Determinant, func(r gofd.Reference) bool {
		return !slices.ContainsFunc(m.Dependents, func(own gofd.Reference) bool { return own.Key.Text == r.Key.Text })
	})
}

// covers reports whether the holders of another are among those of m, if they have its keys.
func (m *maker) covers(other *maker) bool {
	scope, into := m.Dependency.Scope, other.Dependency.Scope
	if len(scope.Objects) == 1 && len(scope.Where) == 0 {
		return true
	}
	if max(len(scope.Objects), len(into.Objects)) > mostObjects {
		return false
	}
	into.Objects = slices.Clone(into.Objects)
	into.Objects[other.holder].Keys = slices.Concat(into.Objects[other.holder].Keys, scope.Objects[m.holder].Keys)
	for image := range scope.Mappings(into) {
		if image[m.holder] == other.holder {
			return true
		}
	}
	return false
}

// fromTheTop returns the makers, each after all above it, and sets their depths. It leaves out those in or below a cycle.
func (v *survey) fromTheTop() (order []*maker) {
	waiting := map[*maker]int{}
	for _, m := range v.makers {
		if len(m.above) > 0 {
			waiting[m] = len(m.above)
		} else if len(m.below) > 0 {
			order = append(order, m)
		}
	}
	for i := 0; i < len(order); i++ {
		for _, m := range order[i].below {
			m.depth = max(m.depth, order[i].depth+1)
			if waiting[m]--; waiting[m] == 0 {
				order = append(order, m)
			}
		}
	}
	return order
}

// labels returns those that the file uses, each with the last number that was given to it.
func (v *survey) labels() map[string]int {
	taken := map[string]int{}
	for _, s := range v.file.Statements {
		taken[Label(s).Text], taken[s.From.Text] = 1, 1
		for element := range s.Elements() {
			for _, label := range element.Labels {
				taken[label.Text] = 1
			}
		}
	}
	for _, d := range v.file.Declarations {
		taken[d.Name.Text] = 1
		for _, end := range d.Ends {
			taken[end.Label.Text] = 1
		}
	}
	return taken
}
