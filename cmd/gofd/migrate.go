package main

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/spf13/cobra"

	"github.com/gofd-lang/gofd/internal/present"
	"github.com/gofd-lang/gofd/internal/present/view"
	"github.com/gofd-lang/gofd/normalize"
)

func init() { register(newMigrate) }

func newMigrate() *cobra.Command {
	cmd := &cobra.Command{
		Use:     "migrate MIGRATION...",
		GroupID: graphGroup,
		Short:   "Apply migration files to a graph, under their names",
		Long: `Migrate does what the files of "gofd normalize --migration-out" say. It never
renames and never plans anew. It takes files or folders, in order, and passes over
those that are applied and have nothing left to move. Nothing is written without
--apply, or a yes on a terminal. A run that stopped midway is resumed by the same
command, and "gofd undo" reverses any run.

It exits with 1 if it refuses: the data violates a dependency or breaks an
assumption, or a name is used for something else.`,
		Example: `  gofd migrate 001-shop.json --uri neo4j://localhost
  gofd migrate 001-shop.json --graph shop.jsonl --apply --out shop-v2.jsonl`,
		Args: arguments("MIGRATION..."),
		ValidArgsFunction: func(*cobra.Command, []string, string) ([]string, cobra.ShellCompDirective) {
			return []string{"json"}, cobra.ShellCompDirectiveFilterFileExt
		},
	}
	f := addChangeFlags(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error { return runMigrate(cmd, f, args) }
	return cmd
}

func runMigrate(cmd *cobra.Command, f *changeFlags, args []string) error {
	ctx := cmd.Context()
	files, err := readMigrations(cmd, args)
	if err != nil {
		return err
	}
	choice, err := f.choose("", nil)
	if err != nil {
		return err
	}
	if slices.ContainsFunc(files, func(m migrationFile) bool { return sameFile(f.out, m.path) }) {
		return usagef("--out names a migration, which the graph would replace")
	}
	if err := f.check(cmd, choice); err != nil {
		return err
	}
	t, err := f.openOrNone(cmd, choice)
	if err != nil {
		return err
	}
	defer t.close(ctx)

	// A plan needs the graph that the migration before it leaves. So a database takes one change for each.
	var done []view.Migrated
	for {
		rest := files[len(done):]
		c := change{changeFlags: f, cmd: cmd, target: t, prepare: func() (proposal, error) { return planMigrations(ctx, t, rest) }}
		o, err := c.perform()
		if err != nil {
			return afterApplying(done, err)
		}
		m := o.proposal.(*migrating)
		m.record(o.report)
		if o.report != nil && len(done)+m.planned < len(files) {
			done = append(done, m.files[:m.planned]...)
			if *f.format == formatText {
				fmt.Fprintln(cmd.OutOrStdout())
			}
			continue
		}
		m.files = slices.Concat(done, m.files)
		return afterApplying(done, c.conclude(o))
	}
}

// afterApplying adds to a failure that the migrations before it stay.
func afterApplying(done []view.Migrated, err error) error {
	if err == nil || len(done) == 0 {
		return err
	}
	stays := fmt.Sprintf("The migrations up to %s are applied, and stay so.", done[len(done)-1].File)
	if _, refused := errors.AsType[refusal](err); refused || errors.Is(err, errNo) {
		return refusal{errors.New("the next migration is refused. " + stays)}
	}
	return fmt.Errorf("%w\n%s", err, stays)
}

// migrating is the proposal for as many migrations as can be planned now.
type migrating struct {
	ctx     context.Context
	target  *target
	files   []view.Migrated
	planned int // how many of them have a plan
	// report is set for a graph in memory, to which they were applied as they were planned.
	report *normalize.Report
}

func planMigrations(ctx context.Context, t *target, files []migrationFile) (*migrating, error) {
	m := &migrating{ctx: ctx, target: t}
	for _, file := range files {
		m.files = append(m.files, view.Migrated{File: file.path, State: view.Waiting})
	}
	for i, file := range files {
		plan, err := normalize.PrepareMigration(ctx, t.Store, file.Migration)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", file.path, err)
		}
		m.files[i].Plan, m.files[i].State, m.planned = plan, view.Planned, i+1
		switch {
		case len(plan.Refusals) > 0:
			m.files[i].State = view.Refused
			return m, nil
		case t.Store == nil:
		case !plan.Changes:
			m.files[i].State = view.AlreadyApplied
		case t.database != nil:
			return m, nil
		default:
			if err := m.applyInMemory(plan); err != nil {
				return nil, fmt.Errorf("%s: %w", file.path, err)
			}
		}
	}
	return m, nil
}

func (m *migrating) applyInMemory(plan *normalize.Plan) error {
	report, err := normalize.Apply(m.ctx, m.target.Store, plan, normalize.Pace{})
	if err == nil && m.report != nil {
		report.Before, report.Warnings = m.report.Before, slices.Concat(m.report.Warnings, report.Warnings)
	}
	m.report = report
	return err
}

// record notes that the planned migrations were applied, if there is a report.
func (m *migrating) record(report *normalize.Report) {
	if report == nil {
		return
	}
	for i := range m.files {
		if m.files[i].State == view.Planned {
			m.files[i].State = view.Applied
		}
	}
	last := m.latest()
	last.After, last.Warnings = &report.After, append(slices.Clip(last.Warnings), report.Warnings...)
}

// latest returns the last plan that has something to say, or else the last.
func (m *migrating) latest() (plan *normalize.Plan) {
	for _, file := range m.files {
		if file.Plan != nil && (file.State != view.AlreadyApplied || plan == nil || !plan.Changes) {
			plan = file.Plan
		}
	}
	return plan
}

func (m *migrating) has(state view.MigrationState) bool {
	return slices.ContainsFunc(m.files, func(file view.Migrated) bool { return file.State == state })
}

func (m *migrating) refused() bool { return m.has(view.Refused) }
func (m *migrating) changes() bool { return m.has(view.Planned) }

func (m *migrating) equal(p proposal) bool {
	other := p.(*migrating)
	return m.planned == other.planned && m.latest().Equal(other.latest())
}

func (m *migrating) preview(o view.Options) present.Document { return view.Migrations(m.files, o) }
func (m *migrating) question(target string) string           { return view.MigrationQuestion(m.files, target) }

func (m *migrating) carryOut(pace normalize.Pace) (*normalize.Report, error) {
	if m.report != nil {
		return m.report, nil
	}
	return normalize.Apply(m.ctx, m.target.Store, m.latest(), pace)
}

func (*migrating) outcome(r *normalize.Report, o view.Options) present.Document {
	return view.MigrationReport(r, o)
}

func (m *migrating) json(applied bool, _ *normalize.Report) any {
	return struct {
		Applied bool `json:"applied"`
		*normalize.Plan
		Migrations []view.Migrated `json:"migrations"`
	}{applied, m.latest(), m.files}
}
