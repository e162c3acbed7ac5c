package main

import (
	"fmt"
	"slices"

	"github.com/spf13/cobra"

	"github.com/gofd-lang/gofd/internal/present"
	"github.com/gofd-lang/gofd/internal/present/view"
	"github.com/gofd-lang/gofd/normalize"
)

func init() { register(newStatus) }

type statusFlags struct {
	*graphFlags
	format *string
	out    *migrationOut
	run    int
}

func newStatus() *cobra.Command {
	cmd := &cobra.Command{
		Use:     "status",
		GroupID: graphGroup,
		Short:   "List the normalizations and repairs that a graph records",
		Long: `Status lists the runs that a graph records, with the stage of each and what it
did. It writes nothing to the graph. With --migration-out it also writes the
migration of a run, by default of the latest normalization.`,
		Example: `  gofd status --uri neo4j://localhost
  gofd status --graph shop-v2.jsonl --migration-out 001-shop.json`,
		Args:              arguments(),
		ValidArgsFunction: cobra.NoFileCompletions,
	}
	f := &statusFlags{graphFlags: addGraphFlags(cmd), format: formatFlag(cmd), out: addMigrationOut(cmd, "write the migration of a run to `FILE`")}
	cmd.Flags().IntVar(&f.run, "run", 0, "show, and write the migration of, only the run with the number `N`")
	cmd.RunE = func(cmd *cobra.Command, _ []string) error { return f.show(cmd) }
	return cmd
}

func (f *statusFlags) show(cmd *cobra.Command) error {
	ctx := cmd.Context()
	if cmd.Flags().Changed("run") && f.run < 1 {
		return usagef("--run takes the number of a run, from 1")
	}
	choice, err := f.choose("", nil)
	if err != nil {
		return err
	}
	if err := f.out.check(cmd, choice); err != nil {
		return err
	}
	t, err := f.open(cmd, choice)
	if err != nil {
		return err
	}
	defer t.close(ctx)
	runs, err := normalize.RunsOf(ctx, t.Store)
	if err != nil {
		return asRefusal(err)
	}
	if f.run > 0 {
		if runs = slices.DeleteFunc(runs, func(r normalize.Run) bool { return r.Number != f.run }); len(runs) == 0 {
			return fmt.Errorf("%s has no run %d", t.name, f.run)
		}
	}
	if f.out.path != "" {
		m, err := normalize.MigrationOf(ctx, t.Store, f.run, f.out.assumes())
		if err == nil {
			err = f.out.write(cmd, m)
		}
		if err != nil {
			return err
		}
	}
	if *f.format == formatJSON {
		return present.WriteJSON(cmd.OutOrStdout(), struct {
			Runs []normalize.Run `json:"runs"`
		}{runs})
	}
	return printDocument(cmd, view.Runs(runs, view.Options{Target: t.name}))
}
