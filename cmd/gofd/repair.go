package main

import (
	"github.com/spf13/cobra"

	"github.com/gofd-lang/gofd/internal/change"
	"github.com/gofd-lang/gofd/normalize"
)

const preferMajority = "majority"

func init() { register(newRepair) }

func newRepair() *cobra.Command {
	cmd := &cobra.Command{
		Use:     "repair FILE",
		GroupID: graphGroup,
		Short:   "Fix the data that violates a schema",
		Long: `Repair fills in the values that a schema requires and merges the nodes that must
be one, until every dependency and requirement holds. It shows each change first.
Nothing is written without --apply, or a yes on a terminal. A repair that stopped
midway is resumed by the same command, and "gofd undo" reverses any repair.

Where values conflict, it stops and shows them. With --prefer majority, a value
gives way to one that strictly more objects have, or to a required constant.

It exits with 1 if a conflict remains, or if the plan is refused.`,
		Example: `  gofd repair shop.gofd --uri neo4j://localhost
  gofd repair shop.gofd --uri neo4j://localhost --prefer majority --apply
  gofd repair shop.gofd --graph shop.jsonl --apply --out shop-clean.jsonl`,
		Args:              arguments("FILE"),
		ValidArgsFunction: completeSchemas,
	}
	f := addChangeFlags(cmd)
	prefer := cmd.Flags().String("prefer", "", "settle conflicts between values by a `RULE`: "+preferMajority)
	// It fails only for a flag that does not exist.
	_ = cmd.RegisterFlagCompletionFunc("prefer", cobra.FixedCompletions([]string{preferMajority}, cobra.ShellCompDirectiveNoFileComp))
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		if cmd.Flags().Changed("prefer") && *prefer != preferMajority {
			return usagef("--prefer takes only %s, not %q", preferMajority, *prefer)
		}
		return runRepair(cmd, f, args[0], normalize.RepairOptions{PreferMajority: *prefer == preferMajority})
	}
	return cmd
}

func runRepair(cmd *cobra.Command, f *changeFlags, path string, options normalize.RepairOptions) error {
	ctx := cmd.Context()
	schema, err := readSchema(cmd, path)
	if err != nil {
		return err
	}
	choice, err := f.choose(path, schema)
	if err != nil {
		return err
	}
	if sameFile(f.out, path) {
		return usagef("--out names the schema, which the graph would replace")
	}
	return f.propose(cmd, choice, func(store normalize.Store) (change.Proposal, error) {
		plan, err := normalize.PrepareRepair(ctx, store, schema, options)
		return change.Repair{Store: store, Plan: plan}, err
	})
}
