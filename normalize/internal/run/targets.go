package run

import (
	"fmt"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/normalize/internal/engine"
)

// targets links to the one node with a label whose keys have the determinant's values: INTO (:Label).
type targets struct {
	linked
	existing
}

func (targets) valid(s *Step) bool { return s.Each == nil && s.validLinks() }

func (targets) move(r *Run, s *Step, h holding) []engine.Op {
	tie := engine.Tie{Link: s.link(h), Start: h.start, Existing: true}
	if tie.Added = r.addedKeys(Keys(tie.Rest)); s.KeepsLinks() {
		tie.Mark = r.linkKey()
	}
	return []engine.Op{tie}
}

func (targets) obstacles(r *Run, s *Step) []Obstacle { return r.linkObstacles(s) }

func (t targets) remains(r *Run, s *Step) engine.Any {
	p, _, _, end := r.made(s)
	return append(t.existing.remains(r, s), p.At(end))
}

// index is what the run finds a step's targets by. It stays only while the run lasts.
func (r *Run) index(s *Step) engine.Unique {
	return engine.Unique{Name: fmt.Sprint("gofd_lookup_", r.placeOf(s)), Label: s.Label, Keys: Keys(s.FieldsOf(s.Rules[0].Determinant))}
}

func (r *Run) unindex() (actions []engine.Action) {
	for _, s := range r.Steps {
		if s.Kind == Targets {
			actions = append(actions, engine.Unindex(r.index(s)))
		}
	}
	return actions
}

// Join adds to a pattern the nodes with a step's label that agree with a holder on its determinant.
// It needs no index, so a plan can use it.
func (s *Step) Join(p engine.Pattern, holder int) (joined engine.Pattern, node int) {
	p.Objects = append([]gofd.Object(nil), p.Objects...)
	node = p.Node(s.Label)
	for _, f := range s.FieldsOf(s.Rules[0].Determinant) {
		p = p.And(engine.Agree{Left: gofd.Ref{Object: holder, Key: f.From.Key}, Right: gofd.Ref{Object: node, Key: f.Key}})
	}
	return p, node
}
