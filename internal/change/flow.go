// Package change is the one way in which the terminal and the editors write to a graph.
//
// A [Proposal] is a plan to normalize, repair, undo or migrate. A [Flow] shows
// it, asks, and applies it. People take their time to answer, and the graph may
// change meanwhile, so a yes counts only if planning again gives the same plan.
// Otherwise they see the new one, and are asked again.
//
// How a plan is shown and a question is put is up to each front end.
package change

import "github.com/gofd-lang/gofd/normalize"

// Consent is how a flow comes by its yes.
type Consent int

const (
	// Withheld only shows the proposal.
	Withheld Consent = iota
	// Asked puts the question, if there is something to do.
	Asked
	// Given applies whatever is not refused, even if that changes nothing.
	Given
)

// A Flow takes a proposal from its plan to its report.
type Flow[P Proposal] struct {
	Consent Consent
	// Private says that nobody else can change the graph, so a plan cannot go stale.
	Private bool

	Plan func() (P, error)
	// Stale tells the user that the plan which they said yes to no longer holds. Show comes next.
	Stale func(asked, now P)
	Show  func(P) error
	Ask   func(P) (yes bool, err error)
	// Apply calls [Proposal.Apply], with the front end's progress around it, and saves the result.
	Apply func(P) (*normalize.Report, error)
}

// An Outcome is how a flow ended.
type Outcome[P Proposal] struct {
	Proposal P    // the one that the user saw last
	Declined bool // they were asked, and no yes stands
	Applied  bool // [Flow.Apply] was called, and gave the report or the error
	Report   *normalize.Report
}

// Run writes nothing without consent, and nothing that is refused.
func (f Flow[P]) Run() (o Outcome[P], err error) {
	if o.Proposal, err = f.Plan(); err != nil {
		return o, err
	}
	if err := f.Show(o.Proposal); err != nil {
		return o, err
	}
	yes := f.Consent == Given
	if f.Consent == Asked && Pending(o.Proposal) {
		if o.Proposal, yes, err = f.confirm(o.Proposal); err != nil {
			return o, err
		}
		o.Declined = !yes
	}
	o.Applied = yes && !o.Proposal.Refused()
	if o.Applied {
		o.Report, err = f.Apply(o.Proposal)
	}
	return o, err
}

// confirm asks until the answer is no, or is yes to a plan that still holds.
func (f Flow[P]) confirm(p P) (seen P, yes bool, err error) {
	for Pending(p) {
		if yes, err := f.Ask(p); err != nil || !yes {
			return p, false, err
		}
		if f.Private {
			return p, true, nil
		}
		now, err := f.Plan()
		if err != nil {
			return p, false, err
		}
		if now.Equal(p) {
			return now, true, nil
		}
		f.Stale(p, now)
		p = now
		if err := f.Show(p); err != nil {
			return p, false, err
		}
	}
	return p, false, nil
}
