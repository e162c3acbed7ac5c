package main

import (
	"context"
	"errors"
	"os/signal"
	"syscall"

	"github.com/spf13/cobra"

	"github.com/gofd-lang/gofd/internal/change"
	"github.com/gofd-lang/gofd/internal/slice"
	"github.com/gofd-lang/gofd/normalize/migration"
	"github.com/gofd-lang/gofd/normalize/rehearse"
)

func init() { register(newRehearse) }

func newRehearse() *cobra.Command {
	cmd := &cobra.Command{
		Use:     "rehearse MIGRATION... PATH...",
		GroupID: queriesGroup,
		Short:   "Show on a database that each query answers as before, and what it costs",
		Long: `Rehearse runs each query on a database, applies the migrations, runs each query as
"gofd rewrite" would leave it, and undoes the migrations. It reports whether the
answers are the same, and the database hits before and after. Use a copy of the
data. Nothing is written without --apply, or a yes on a terminal.

The arguments are those of "gofd rewrite", with the queries still in the old shape.
Their writes are rolled back. Parameters come from :param lines, from --params, or
else from the data. If gofd is killed midway, "gofd undo" puts the graph back.

Exit status: 1 if an answer differs, or if it refuses; 2 if it could not finish, a
file could not be read, or no query could be run.`,
		Example: `  gofd rehearse 001-shop.json queries --uri neo4j://localhost
  gofd rehearse 001-shop.json queries --uri neo4j://localhost --apply --format json`,
		Args: newRewrite().Args,
	}
	f := &changeFlags{graphFlags: &graphFlags{}, format: formatFlag(cmd), pace: addPaceFlags(cmd)}
	f.AddServer(cmd.Flags())
	var o rehearse.Options
	cmd.Flags().BoolVar(&f.apply, "apply", false, "rehearse without asking")
	cmd.Flags().BoolVar(&o.Rewrite.BothShapes, "both-shapes", false, "try the queries that gofd rewrite --both-shapes writes")
	cmd.Flags().BoolVar(&o.Rewrite.NewWrites, "new-writes", false, "with --both-shapes, try the writes that create the new shape")
	cmd.Flags().BoolVar(&o.Rewrite.AsMaps, "as-maps", false, "try the queries that gofd rewrite --as-maps writes, and take a map for the node or edge that it stands for")
	cmd.Flags().DurationVar(&o.Timeout, "timeout", rehearse.DefaultTimeout, "give up on a query after `TIME`")
	params := cmd.Flags().String("params", "", "read the queries' parameters from `FILE`: a JSON object, or :param lines")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		if o.Timeout <= 0 {
			return usagef("--timeout must be above zero")
		}
		return runRehearse(cmd, f, change.Rehearsal{Options: o}, args, *params)
	}
	return cmd
}

func runRehearse(cmd *cobra.Command, f *changeFlags, r change.Rehearsal, args []string, paramsPath string) error {
	rewriter, files, paths, err := rewriterFor(cmd, args, r.Options.Rewrite)
	if err != nil {
		return err
	}
	r.Files = slice.Map(files, func(m change.MigrationFile) string { return m.Path })
	if err := readRehearsed(cmd, &r, rewriter, paths, paramsPath); err != nil {
		return err
	}
	choice, err := f.choose("", nil)
	if err != nil {
		return err
	}
	if choice.Server == nil {
		return usagef("no database is named: give --uri URI, or set NEO4J_URI; gofd load copies a graph file into one")
	}
	if err := f.check(cmd, choice); err != nil {
		return err
	}
	// A closed terminal or pipe must not end the process while the migration is applied.
	ctx, stop := signal.NotifyContext(cmd.Context(), syscall.SIGHUP, syscall.SIGPIPE)
	defer stop()
	cmd.SetContext(ctx)
	t, err := f.open(cmd, choice)
	if err != nil {
		return err
	}
	defer t.close(ctx)

	r.Store = t.Store
	r.Begin = func() func() bool {
		notef(cmd, "If gofd is killed from here on, gofd undo on this database takes back what is left of the migration.")
		return context.AfterFunc(ctx, func() {
			notef(cmd, "\nStopping, and putting the database back. A second Ctrl-C leaves that to gofd undo.")
		})
	}
	c := dialogue{changeFlags: f, cmd: cmd, target: t, prepare: func() (_ change.Proposal, err error) {
		r.Plan, err = rehearse.Prepare(ctx, t.Store, slice.Map(files, func(m change.MigrationFile) *migration.Migration { return m.Migration }))
		return r, err
	}}
	o, err := c.perform()
	if err == nil {
		err = c.conclude(o)
	}
	switch {
	case err != nil || !o.Applied:
		return err
	case r.Has(rehearse.Different):
		return errNo
	case !r.Has(rehearse.Same):
		return errors.New("no query could be run, so the database was not migrated and nothing is shown")
	}
	return nil
}
