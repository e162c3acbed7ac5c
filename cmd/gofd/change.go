package main

import (
	"bufio"
	"errors"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"github.com/gofd-lang/gofd/graph"
	"github.com/gofd-lang/gofd/internal/connection"
	"github.com/gofd-lang/gofd/internal/present"
	"github.com/gofd-lang/gofd/internal/present/view"
	"github.com/gofd-lang/gofd/normalize"
)

// changeFlags are the flags of a command that shows a plan and may carry it out.
type changeFlags struct {
	*graphFlags
	apply, details bool
	out            string
	format         *string
	pace           *normalize.Pace
}

func addChangeFlags(cmd *cobra.Command, moreFormats ...string) *changeFlags {
	f := &changeFlags{graphFlags: addGraphFlags(cmd), format: formatFlag(cmd, moreFormats...), pace: addPaceFlags(cmd)}
	cmd.Flags().BoolVar(&f.apply, "apply", false, "carry out the plan without asking")
	cmd.Flags().BoolVar(&f.details, "details", false, "show all of the plan, with the Cypher that will run")
	cmd.Flags().StringVar(&f.out, "out", "", "write the changed graph to `GRAPH`: "+outFormats)
	return f
}

// check finds, before any work, what would keep the result from being saved.
func (f *changeFlags) check(cmd *cobra.Command, choice connection.Choice) error {
	switch {
	case f.apply && len(choice.Paths) > 0 && f.out == "":
		return usagef("--apply needs --out GRAPH, since the graph is read from a file (%s, named by %s)", choice.Paths[0], choice.Origin)
	case f.out != "" && choice.Server != nil:
		return usagef("--out is for a graph read from files; a database is changed in place, and gofd export copies it")
	case f.out != "":
		yieldStdout(cmd, f.out)
		if err := checkGraphOut(f.out); err != nil {
			return err
		}
	}
	return checkPace(cmd, f.pace)
}

// openOrNone lets a plan be shown without a graph, and so without counts.
func (f *changeFlags) openOrNone(cmd *cobra.Command, choice connection.Choice) (*target, error) {
	t, err := f.open(cmd, choice)
	if errors.Is(err, errNoGraph) && !f.apply {
		return &target{}, nil
	}
	return t, err
}

// propose opens the chosen graph, and takes a plan for it through a change.
func (f *changeFlags) propose(cmd *cobra.Command, choice connection.Choice, prepare func(normalize.Store) (proposal, error)) error {
	if err := f.check(cmd, choice); err != nil {
		return err
	}
	t, err := f.open(cmd, choice)
	if err != nil {
		return err
	}
	defer t.close(cmd.Context())
	c := change{changeFlags: f, cmd: cmd, target: t, prepare: func() (proposal, error) { return prepare(t.Store) }}
	_, err = c.run()
	return err
}

// A proposal is a plan to normalize, to repair or to undo.
type proposal interface {
	refused() bool
	changes() bool
	equal(proposal) bool
	preview(view.Options) present.Document
	question(target string) string
	carryOut(normalize.Pace) (*normalize.Report, error)
	outcome(*normalize.Report, view.Options) present.Document
	json(applied bool, report *normalize.Report) any
}

// A change takes a proposal through preview, consent and report.
type change struct {
	*changeFlags
	cmd     *cobra.Command
	target  *target
	prepare func() (proposal, error)
}

// An outcome is how a change ended.
type outcome struct {
	proposal          proposal // the one that the user saw last
	applied, declined bool
	report            *normalize.Report // nil if there was nothing to do
}

// run reports whether the user was asked and said no.
func (c *change) run() (declined bool, err error) {
	o, err := c.perform()
	if err != nil {
		return false, err
	}
	return o.declined, c.conclude(o)
}

// perform shows the proposal, and carries it out if it may.
func (c *change) perform() (o outcome, err error) {
	p, err := c.survey()
	if err == nil {
		err = c.show(p.preview(c.options()))
	}
	if err != nil {
		return o, asRefusal(err)
	}
	apply := c.apply
	if !apply && c.canAsk() && p.changes() && !p.refused() {
		if p, apply, err = c.ask(p); err != nil {
			return o, asRefusal(err)
		}
		o.declined = !apply
	}
	o.proposal, o.applied = p, apply && !p.refused()
	if o.applied {
		o.report, err = c.carryOut(p)
	} else if p.changes() && !p.refused() {
		notef(c.cmd, "\nNothing was changed.%s", c.hint(o.declined))
	}
	return o, err
}

// conclude prints the JSON, and turns a refusal into an error.
func (c *change) conclude(o outcome) error {
	p := o.proposal
	if *c.format == formatJSON {
		if err := present.WriteJSON(c.cmd.OutOrStdout(), p.json(o.applied, o.report)); err != nil {
			return err
		}
		if p.refused() {
			field := "refusals"
			if r, ok := p.(repairing); ok && len(r.plan.Refusals) == 0 {
				field = "conflicts"
			}
			return refusal{fmt.Errorf("refused, and nothing was changed: see %q", field)}
		}
	}
	if p.refused() {
		return errNo
	}
	return nil
}

func (c *change) survey() (proposal, error) {
	return withClock(c.cmd, "Surveying the graph", c.prepare)
}

func (c *change) options() view.Options {
	return view.Options{Target: c.target.name, Details: c.details}
}

func (c *change) show(doc present.Document) error {
	if *c.format != formatText {
		return nil
	}
	return printDocument(c.cmd, doc)
}

func (c *change) hint(declined bool) string {
	switch {
	case declined:
		return ""
	case c.target.Store == nil:
		return " For counts, name a graph: give --graph PATH or --uri URI, or set NEO4J_URI."
	case c.target.graph != nil && c.out == "":
		return " To carry out the plan, add --apply --out GRAPH."
	default:
		return " To carry out the plan, add --apply."
	}
}

func (c *change) canAsk() bool {
	canSave := c.target.database != nil || c.target.graph != nil && c.out != ""
	return canSave && *c.format == formatText && isTerminal(c.cmd.InOrStdin()) && isTerminal(c.cmd.OutOrStdout())
}

// ask returns the plan that the user saw last. A yes counts only for a plan
// that is still true, since the graph may change while the question waits.
func (c *change) ask(p proposal) (seen proposal, yes bool, err error) {
	in := bufio.NewReader(c.cmd.InOrStdin())
	for p.changes() && !p.refused() {
		var prompt present.Document
		prompt.Paragraph("%s [y/N]", p.question(c.target.name))
		fmt.Fprintf(c.cmd.OutOrStdout(), "\n%s ", strings.TrimSuffix(terminalOf(c.cmd).Render(prompt), "\n"))
		answer, err := interruptible(c.cmd.Context(), func() (string, error) { return in.ReadString('\n') })
		if err != nil {
			fmt.Fprintln(c.cmd.OutOrStdout())
			return p, false, c.cmd.Context().Err()
		}
		if answer = strings.ToLower(strings.TrimSpace(answer)); answer != "y" && answer != "yes" {
			return p, false, nil
		}
		if c.target.database == nil {
			return p, true, nil
		}
		fresh, err := c.survey()
		if err != nil || fresh.equal(p) {
			return fresh, true, err
		}
		p = fresh
		notef(c.cmd, "\nThe graph changed while the question waited. This is the plan now:\n ")
		if err := c.show(p.preview(c.options())); err != nil {
			return p, false, err
		}
	}
	return p, false, nil
}

// carryOut returns no report if there was nothing to do. It writes --out even so.
func (c *change) carryOut(p proposal) (report *normalize.Report, err error) {
	if p.changes() {
		pace, done := withMeter(c.cmd, *c.pace)
		if c.target.graph != nil && !isTerminal(c.cmd.ErrOrStderr()) {
			pace.Progress = nil // over in seconds, and not worth a log
		}
		report, err = p.carryOut(pace)
		done()
		if err != nil {
			return nil, c.explain(err)
		}
	}
	options := c.options()
	if c.target.graph != nil {
		if err := graph.WriteFile(c.out, c.target.graph); err != nil {
			return nil, err
		}
		options.Target = c.out
		defer notef(c.cmd, "Wrote %s.", c.out)
	}
	if report == nil {
		return nil, nil
	}
	if *c.format == formatText {
		fmt.Fprintln(c.cmd.OutOrStdout())
	}
	return report, c.show(p.outcome(report, options))
}

// explain keeps a store's advice to resume from a user whose graph was only in memory.
func (c *change) explain(err error) error {
	switch {
	case c.target.graph == nil:
		return asRefusal(err)
	case c.cmd.Context().Err() != nil:
		return errors.New("interrupted; no file was written")
	default:
		return asRefusal(fmt.Errorf("no file was written: %w", err))
	}
}
