package change

import (
	"context"
	"slices"

	"github.com/gofd-lang/gofd/internal/present"
	"github.com/gofd-lang/gofd/internal/present/view"
	"github.com/gofd-lang/gofd/normalize"
	"github.com/gofd-lang/gofd/normalize/rehearse"
)

// A Rehearsal proposes to migrate a database, to try some queries on it, and to undo that.
type Rehearsal struct {
	Store   normalize.Store
	Plan    *rehearse.Plan
	Files   []string // of the migrations
	Queries []rehearse.Query
	Options rehearse.Options
	// Results has the place of each query, and after Apply its result.
	Results []view.Rehearsed
	// Begin is called as Apply starts, and what it returns as that ends.
	Begin func() (end func() bool)
}

func (r Rehearsal) Refused() bool { return len(r.Plan.Refusals) > 0 }
func (r Rehearsal) Changes() bool { return true }

func (r Rehearsal) Equal(p Proposal) bool {
	other := p.(Rehearsal)
	return !r.Refused() && !other.Refused() && r.Plan.First.Equal(other.Plan.First)
}

func (r Rehearsal) Preview(o view.Options) present.Document {
	return view.RehearsalPlan(r.Plan, r.Files, len(r.Queries), o)
}

func (r Rehearsal) Question(target string) string { return view.RehearsalQuestion(r.Plan, target) }

func (r Rehearsal) Apply(ctx context.Context, pace normalize.Pace) (*normalize.Report, error) {
	defer r.Begin()()
	r.Options.Pace = pace
	report, err := rehearse.Run(ctx, r.Store, r.Plan, r.Queries, r.Options)
	if err != nil {
		return nil, err
	}
	for i, result := range report.Results {
		r.Results[i].Result = result
	}
	return &normalize.Report{Warnings: report.Warnings}, nil
}

// Has reports whether some query had an outcome.
func (r Rehearsal) Has(outcome rehearse.Outcome) bool {
	return slices.ContainsFunc(r.Results, func(one view.Rehearsed) bool { return one.Outcome == outcome })
}

func (r Rehearsal) Report(report *normalize.Report, o view.Options) present.Document {
	return view.RehearsalReport(r.Results, report.Warnings, o)
}

func (r Rehearsal) JSON(applied bool, report *normalize.Report) any {
	results, warnings := []view.Rehearsed{}, []normalize.Problem{}
	if r.Plan.First != nil {
		warnings = append(warnings, r.Plan.First.Warnings...)
	}
	if report != nil {
		results, warnings = r.Results, append(warnings, report.Warnings...)
	}
	return struct {
		Applied  bool                `json:"applied"`
		Refusals []normalize.Problem `json:"refusals"`
		Warnings []normalize.Problem `json:"warnings"`
		Queries  []view.Rehearsed    `json:"queries"`
	}{applied, r.Plan.Refusals, warnings, results}
}
