package run

import "slices"

// maxGroup bounds the steps of one pass, and so the size of its statements.
const maxGroup = 8

// nodeGroups splits the steps that link nodes or copy to them into passes.
// Writing a node costs more than all else, so steps that are likely to share
// their nodes go together.
func nodeGroups(steps []*Step) [][]*Step {
	var groups [][]*Step
	for _, s := range steps {
		if _, ok := s.NodeAnchor(); !ok {
			continue
		}
		i := slices.IndexFunc(groups, func(g []*Step) bool { return len(g) < maxGroup && slices.ContainsFunc(g, s.overlaps) })
		if i < 0 {
			i, groups = len(groups), append(groups, nil)
		}
		groups[i] = append(groups[i], s)
	}
	return groups
}

func (s *Step) overlaps(t *Step) bool {
	i, _ := s.NodeAnchor()
	j, _ := t.NodeAnchor()
	a, b := s.Scope.Objects[i], t.Scope.Objects[j]
	return intersect(a.Labels, b.Labels) || intersect(a.Keys, b.Keys)
}

func intersect(a, b []string) bool {
	return slices.ContainsFunc(a, func(name string) bool { return slices.Contains(b, name) })
}

// neededLater reports whether a scope may look at a node's key after the
// group's pass has been to that node. If not, the key can go with the link.
func (r *Run) neededLater(key string, group []*Step) bool {
	return slices.ContainsFunc(r.Active(), func(s *Step) bool { return s.needs(key, group) })
}

func (s *Step) needs(key string, group []*Step) bool {
	anchor, _ := s.NodeAnchor()
	_, reifies := s.LinkedRole(true)
	for i, o := range s.Scope.Objects {
		looks := slices.Contains(o.Keys, key) || len(s.Skips) > 0 && slices.Contains(s.Features, Feature{Object: i, Key: key})
		if !o.Edge && looks && (reifies || i != anchor || !slices.Contains(group, s)) {
			return true
		}
	}
	return false
}
