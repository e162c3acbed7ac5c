package ide

import (
	"context"
	"fmt"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/present"
)

// A Lens is a command shown above the line of an offset.
type Lens struct {
	Offset int
	Command
}

// Lenses name no graph, since a line of them must fit a narrow editor. The
// command asks if there are two, and its plan names the one.
func (s *Schema) Lenses(ctx context.Context, g Graphs) ([]Lens, error) {
	var lenses []Lens
	add := func(at gofd.Span, verb, title string, about Subject) {
		lenses = append(lenses, Lens{at.Start, Command{verb, title, about}})
	}
	var top gofd.Span
	targets, f := g.Targets, g.Knowledge
	if len(s.File().Statements) == 0 {
		if len(targets) > 0 {
			add(top, Discover, "Discover dependencies", Subject{Ask: true})
		}
		return lenses, nil
	}
	findings, err := s.Findings(ctx)
	if err != nil {
		return nil, err
	}
	v, err := s.Verdict(ctx)
	if err != nil {
		return nil, err
	}
	if g.Unfinished {
		add(top, Resume, "Resume the unfinished run", Subject{Target: Database})
	} else if v.open+v.shaping > 0 && len(targets) > 0 {
		add(top, Normalize, "Normalize all", Subject{Ask: true})
	}
	if v.open+v.shaping > 0 {
		add(top, Preview, "Preview", Subject{Ask: true})
	}
	if about, ok := g.undoable(); ok {
		add(top, Undo, "Undo the latest run", about)
	}
	add(top, Explain, v.Summary, Subject{}) // last, since it can be long

	checked := Subject{Target: f.Target.Kind}
	for _, stmt := range s.normalizable(findings, s.File().Statements) {
		only := s.Slice(stmt.Span)
		if len(targets) > 0 {
			add(stmt.Span, Normalize, "Normalize", Subject{Ask: true, Statement: only})
		} else {
			add(stmt.Span, Preview, "Preview normalization", Subject{Statement: only})
		}
		switch r := f.result(s, stmt); {
		case r == nil:
		case !r.Holds:
			add(stmt.Span, Validate, present.Count(r.Violations, "violation"), checked)
		case len(stmt.Dependents) == 0:
			add(stmt.Span, Validate, present.Count(r.Matches, "match"), checked)
		case r.MaxRedundancy > 1:
			title := fmt.Sprintf("stored %.1f× on average, up to %s×", r.AvgRedundancy, present.Number(r.MaxRedundancy))
			add(stmt.Span, Validate, title, checked)
		default:
			add(stmt.Span, Validate, noRepeats(r), checked)
		}
	}
	return lenses, nil
}

// undoable names the graph that is known to have a run, or has the command ask if both do.
func (g Graphs) undoable() (about Subject, ok bool) {
	f := g.Knowledge
	inSample := f.Target.Kind == Sample && f.Runs != nil && f.Runs.Runs > 0
	inDatabase := g.DatabaseHasRuns
	switch {
	case inSample && inDatabase:
		return Subject{Ask: true}, true
	case inSample:
		return Subject{Target: Sample}, true
	}
	return Subject{Target: Database}, inDatabase
}
