package reasoning

import (
	"context"
	"slices"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/codes"
	"github.com/gofd-lang/gofd/reasoning/internal/engine"
)

// A group is the parts of a statement that have one class and one holder.
type group struct {
	class      Class
	holder     int
	dependents []gofd.Reference
}

func (x *examination) findOpenParts(ctx context.Context, i int) error {
	s, goal := x.entries[i].statement, x.engine.Statement(i)
	d := s.Dependency
	var groups []group
	for j := range d.Dependents {
		class, holder := classify(partOf(*d, j))
		if !class.Redundancy() || !x.engine.Active(i, j) {
			continue
		}
		at := slices.IndexFunc(groups, func(g group) bool { return g.class == class && g.holder == holder })
		if at < 0 {
			at, groups = len(groups), append(groups, group{class: class, holder: holder})
		}
		groups[at].dependents = append(groups[at].dependents, s.Dependents[j])
	}
	open := groups[:0]
	for _, g := range groups {
		goal.Dependents = []engine.Term{goal.Shape.Identity(g.holder)}
		closed, err := x.engine.Implies(ctx, goal)
		if err != nil {
			return err
		}
		if !closed {
			open = append(open, g)
		}
	}
	if len(open) > 0 {
		x.report(i, finding{code: codes.Redundancy, message: redundancyMessage(s, open)})
	}
	return nil
}

func redundancyMessage(s *gofd.Statement, open []group) string {
	text := make([]byte, 0, 256)
	for n, g := range open {
		if n > 0 {
			text = append(text, "; "...)
		}
		if g.class == BetweenEPN {
			text = append(appendList(append(text, "that "...), s.Determinant), " leads to "...)
		}
		holder := "node"
		if s.Dependency.Scope.Objects[g.holder].Edge {
			holder = "edge"
		}
		text = append(appendList(text, g.dependents), " can be stored many times, once on each "...)
		text = appendList(append(append(text, holder...), " with the same "...), s.Determinant)
		text = append(append(append(text, " ("...), g.class...), ')')
	}
	return string(text)
}

func appendList(text []byte, refs []gofd.Reference) []byte {
	for n, ref := range refs {
		text = append(append(text, separator(n, len(refs))...), ref.String()...)
	}
	return text
}
