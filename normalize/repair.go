package normalize

import (
	"context"
	"errors"
	"fmt"
	"reflect"
	"slices"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/graph"
	"github.com/gofd-lang/gofd/internal/present"
	"github.com/gofd-lang/gofd/normalize/internal/engine"
	"github.com/gofd-lang/gofd/normalize/internal/repair"
	"github.com/gofd-lang/gofd/normalize/internal/run"
)

// RepairOptions say what to repair, and how. The zero value repairs the whole
// schema, and overwrites nothing.
type RepairOptions struct {
	// Only repairs this statement of the file.
	Only *gofd.Statement
	// PreferMajority settles a conflict between values in favour of the one that
	// strictly most objects have, or of a constant that the schema requires.
	PreferMajority bool
}

// A RepairPlan is the preview of a repair. Its strings are plain text that
// contains the user's names and values: escape them for where they are shown.
type RepairPlan struct {
	Values []Assignment `json:"values"`
	Merges []Merge      `json:"merges"`
	Counts RepairCounts `json:"counts"`

	Before graph.Size  `json:"before"`
	After  *graph.Size `json:"after"` // nil in a plan that is refused

	// Changes reports whether [Repair] has anything to do.
	Changes bool `json:"changes"`
	// Resumes is set if this is the plan of a repair that stopped midway, which
	// must be finished or undone before any other run.
	Resumes bool `json:"resumes"`

	Conflicts []Problem `json:"conflicts"` // violations that cannot be repaired
	// MajorityHelps is set if PreferMajority would settle some of the conflicts.
	MajorityHelps bool      `json:"majorityHelps"`
	Refusals      []Problem `json:"refusals"` // other reasons why the plan cannot be applied
	Warnings      []Problem `json:"warnings"`

	Cypher []string `json:"cypher"`          // the statements that will run; none on the embedded store
	Pause  []string `json:"pause,omitempty"` // as in a [Plan]

	run     *run.Run
	edits   repair.Edits // unless they are in the graph already
	earlier *run.Run     // an attempt that stopped while stamping
	basis   []engine.Record
}

// An Assignment is a value that a repair sets. The values are Cypher literals.
type Assignment struct {
	Lines  []int  `json:"lines"` // of the statements that demand it; none in a resumed plan
	Object string `json:"object"`
	Key    string `json:"key"`
	Old    string `json:"old,omitempty"` // empty if the value is missing
	New    string `json:"new"`
}

// A Merge is nodes that become one. The survivor gets the labels, properties and edges of the others.
type Merge struct {
	Lines    []int    `json:"lines"` // as in an [Assignment]
	Survivor string   `json:"survivor"`
	Others   []string `json:"others"`
	Moved    int64    `json:"moved"` // edges of the others; 0 in a resumed plan
	// Labels and Properties are those that the survivor gains. The values are
	// Cypher literals. A resumed plan lists them among its Values instead.
	Labels     []string          `json:"labels"`
	Properties map[string]string `json:"properties"`
}

// RepairCounts says what a repair does to a graph.
type RepairCounts struct {
	Filled      int64 `json:"filled"`      // values that were missing
	Overwritten int64 `json:"overwritten"` // values that give way to another
	Merged      int64 `json:"merged"`      // nodes that are merged into another
	Moved       int64 `json:"moved"`       // edges that get another end
}

// Refused reports whether the plan has conflicts or refusals.
func (p *RepairPlan) Refused() bool { return len(p.Conflicts)+len(p.Refusals) > 0 }

// Equal reports whether two plans would do the same.
func (p *RepairPlan) Equal(q *RepairPlan) bool {
	// Edits can hold NaN, which DeepEqual would take for a change.
	a, b := *p, *q
	a.edits, b.edits = nil, nil
	return reflect.DeepEqual(a, b)
}

// Repair carries out a plan on the store that it was prepared for. [Undo] reverses it.
//
// It refuses if an object that it would change has changed since the plan was
// made. One that changes while it runs is left alone, and the report lists it.
func Repair(ctx context.Context, store Store, plan *RepairPlan, pace Pace) (*Report, error) {
	report := &Report{Before: plan.Before, After: plan.Before, Warnings: []Problem{}}
	switch {
	case plan.Refused():
		return nil, refusal(slices.Concat(plan.Refusals, plan.Conflicts))
	case !plan.Changes:
		return report, nil
	case plan.run == nil && plan.earlier == nil:
		return nil, errors.New("the plan was not prepared for a store")
	}
	w, err := begin(ctx, store, plan.basis, pace)
	if err != nil {
		return nil, err
	}
	defer w.close()
	switch err := w.repair(ctx, plan, report); {
	case errors.Is(err, repair.ErrStale):
		return nil, fmt.Errorf("%w: %w, so nothing was repaired; look at the plan again", ErrRefused, err)
	case err != nil:
		return nil, w.stopped(err, "repair again to resume, or undo it.")
	}
	report.Warnings = append(report.Warnings, w.contention()...)
	return report, nil
}

func (w *worker) journal(r *run.Run) repair.Journal {
	do := func(ctx context.Context, action engine.Action) error { return w.do(ctx, []engine.Action{action}) }
	return repair.Journal{Engine: w.engine, Run: r, Do: do}
}

func (w *worker) repair(ctx context.Context, plan *RepairPlan, report *Report) error {
	j := w.journal(plan.run)
	if plan.run != nil {
		w.expect(j.Outline(), 1)
	}
	if plan.earlier != nil {
		w.expect(nil, 1)
		if err := w.journal(plan.earlier).Forget(ctx); err != nil || plan.run == nil {
			return err
		}
	}
	if len(plan.edits) > 0 {
		if err := j.Stamp(ctx, plan.edits); err != nil {
			return err
		}
	}
	m, err := j.Forward(ctx)
	if err != nil {
		return err
	}
	report.Warnings = append(report.Warnings, objectsProblems(
		objectGroup{m.Left, "The repair left %s alone, because of changes that were made while it ran, or because the database refused the change.",
			"Repair again to take them in."},
		objectGroup{m.Overtaken, "A write reached %s after it was merged away, so the node that it was merged into lacks that write.",
			"Make the write again. It is kept on the " + repair.MergedLabel + " node, and comes back with an undo."},
		objectGroup{m.Bereft, "A deletion reached a node after it was merged away, so its data lives on in %s.", "Make the deletion again."},
		objectGroup{m.Stranded, "The merge of %s failed, and a constraint forbids bringing it back. It is out of your queries' reach, with its edges.",
			"Change the node that has taken its key, and undo the repair."},
	)...)
	w.announceLast("Checking the result")
	if err := w.verifyRepair(ctx, plan.run, report); err != nil {
		return err
	}
	return j.Do(ctx, engine.Save(plan.run.Record(run.Done)))
}

// verifyRepair measures the new graph, and warns of the statements that it still violates.
func (w *worker) verifyRepair(ctx context.Context, r *run.Run, report *Report) error {
	catalog, err := w.engine.Catalog(ctx)
	if err != nil {
		return err
	}
	if report.After, err = w.engine.Size(ctx); err != nil {
		return err
	}
	statements, err := recordedStatements(r)
	if err != nil {
		return err
	}
	found, err := each(ctx, statements, func(ctx context.Context, s repair.Statement) ([]Problem, error) {
		problems, err := breaches(ctx, w.engine, run.Internal(catalog), s.Dependency)
		if err != nil {
			// A check that cannot be made must not keep the repair from ever ending.
			return []Problem{{Line: s.Line, Message: fmt.Sprintf("Could not check %s: %v.", s.Dependency, err)}}, ctx.Err()
		}
		for i := range problems {
			problems[i].Line, problems[i].Help = s.Line, "The graph was written to since the plan was made. Repair again."
		}
		return problems, nil
	})
	for _, problems := range found {
		report.Warnings = append(report.Warnings, problems...)
	}
	return err
}

// An objectGroup is objects with the same trouble, in the terms of [objectsProblem].
type objectGroup struct {
	objects       []engine.Object
	message, help string
}

// objectsProblems passes over the groups that are empty.
func objectsProblems(groups ...objectGroup) (problems []Problem) {
	for _, g := range groups {
		if len(g.objects) > 0 {
			problems = append(problems, objectsProblem(g.objects, g.message, g.help))
		}
	}
	return problems
}

// objectsProblem puts the number of objects in place of the message's %s.
func objectsProblem(objects []engine.Object, message, help string) Problem {
	noun := "object"
	if first, last := objects[0].Edge, objects[len(objects)-1].Edge; first == last {
		noun = map[bool]string{false: "node", true: "edge"}[first]
	}
	return Problem{
		Message:  fmt.Sprintf(message, present.Count(len(objects), noun)),
		Examples: showObjects(objects[:min(len(objects), engine.MaxExamples)]),
		Help:     help,
	}
}
