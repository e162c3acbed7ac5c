package planner

import (
	"fmt"
	"slices"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/slice"
	"github.com/gofd-lang/gofd/normalize/internal/engine"
	"github.com/gofd-lang/gofd/normalize/internal/notice"
	"github.com/gofd-lang/gofd/normalize/internal/run"
	"github.com/gofd-lang/gofd/normalize/internal/state"
)

// checkNames refuses the names that the store cannot write.
func (p *planner) checkNames() {
	if p.Catalog.CheckName == nil {
		return
	}
	created := p.run.Created()
	names := slices.Concat(created.Labels, created.Types)
	for _, s := range p.run.Active() {
		names = slices.Concat(names, run.Keys(s.Fields()), s.CopyLabels())
		for _, role := range s.Roles {
			if role.Link != "" {
				names = append(names, role.Link)
			}
		}
		for _, o := range s.Scope.Objects {
			names = slices.Concat(names, o.Labels, o.Keys)
		}
	}
	for _, name := range slice.Sorted(names) {
		if err := p.Catalog.CheckName(name); err != nil {
			p.refuse(notice.Problem{Message: "The database cannot take a name: " + err.Error() + ".", Help: "Rename it."})
		}
	}
}

// checkRules holds the run against the database's constraints and indexes.
func (p *planner) checkRules() {
	var own []string
	for _, u := range p.run.Constraints() {
		own = append(own, u.Name)
	}
	for _, def := range p.Catalog.Definitions {
		if slices.Contains(own, def.Name) {
			continue
		}
		what := "The index " + gofd.QuoteName(def.Name)
		if def.Constraint {
			what = "The constraint " + gofd.QuoteName(def.Name)
		}
		key, moves := p.movedKey(def)
		switch {
		case moves && def.Mandatory && !p.reifies(def, key):
			p.refuse(notice.Problem{
				Message: fmt.Sprintf("%s demands %s, which the run would remove.", what, gofd.QuoteName(key)),
				Help:    "Drop the constraint first.",
			})
		case moves:
			p.warn(notice.Problem{
				Message: fmt.Sprintf("%s covers %s, which moves. It will not apply to the moved values, and queries that use it will stop matching them.", what, gofd.QuoteName(key)),
			})
		case p.reifies(def, ""):
			p.warn(notice.Problem{Message: what + " covers edges that become nodes. It will not apply to those."})
		}
	}
}

// covered reports whether a role takes values from an object that a definition covers.
func (p *planner) covered(def engine.Definition, s *run.Step, role run.Role) bool {
	return s.IsEdge(role) == def.Edges &&
		p.oracle.Exists(state.Anchored(p.run.Matches(s).And(engine.AnyLabel(role.Object, def.Labels)), role.Object))
}

func (p *planner) movedKey(def engine.Definition) (string, bool) {
	for _, s := range p.run.Active() {
		for _, role := range s.Roles {
			for _, key := range role.Keys() {
				if slices.Contains(def.Keys, key) && p.covered(def, s, role) {
					return key, true
				}
			}
		}
	}
	return "", false
}

// reifies reports whether edges that a definition covers become nodes. With a key, it
// reports whether that is the only way in which they lose it.
func (p *planner) reifies(def engine.Definition, key string) bool {
	some := false
	for _, s := range p.run.Active() {
		for _, role := range s.Roles {
			if !def.Edges || key != "" && !slices.Contains(role.Keys(), key) || !p.covered(def, s, role) {
				continue
			}
			if key != "" && !s.Linked(role) {
				return false
			}
			some = some || s.Linked(role)
		}
	}
	return some
}

// warnOfShapes tells of what is easy to miss in the new shape.
func (p *planner) warnOfShapes() {
	for _, s := range p.run.Active() {
		if p.warnOfConstraints(s); s.Parent != nil {
			p.warnOfChain(s)
		}
		for _, role := range s.Roles {
			if s.IsEdge(role) || s.Linked(role) || s.Kind == run.Onto || p.Engine != nil && s.Counts.Removed == 0 {
				continue
			}
			p.warn(at(s, notice.Problem{Message: fmt.Sprintf(
				"Afterwards a node reaches %s only through its edges. If the last of them is deleted, the node loses the value.",
				s.Scope.RefString(gofd.Ref{Object: role.Object, Key: role.Moves[0].From}))}))
		}
	}
}
