package main

import (
	"slices"

	"github.com/spf13/cobra"

	"github.com/gofd-lang/gofd/internal/present"
	"github.com/gofd-lang/gofd/internal/present/view"
	"github.com/gofd-lang/gofd/normalize"
)

func init() { register(newValidate) }

func newValidate() *cobra.Command {
	cmd := &cobra.Command{
		Use:     "validate FILE",
		GroupID: graphGroup,
		Short:   "Check a schema's dependencies and types on a graph",
		Long: `Validate checks each dependency on the data, shows examples of its violations,
and counts repeated values. It checks the declared value types, mandatory
properties, ends and multiplicities too. It only reads.

It exits with 1 if a dependency or a declaration is violated.`,
		Example: `  gofd validate shop.gofd --uri neo4j://localhost
  gofd validate shop.gofd --graph shop.jsonl --format json`,
		Args:              arguments("FILE"),
		ValidArgsFunction: completeSchemas,
	}
	f, format := addGraphFlags(cmd), formatFlag(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error { return runValidate(cmd, f, *format, args[0]) }
	return cmd
}

func runValidate(cmd *cobra.Command, f *graphFlags, format, path string) error {
	schema, err := readSchema(cmd, path)
	if err != nil {
		return err
	}
	choice, err := f.choose(path, schema)
	if err != nil {
		return err
	}
	t, err := f.open(cmd, choice)
	if err != nil {
		return err
	}
	defer t.close(cmd.Context())
	v, err := withClock(cmd, "Validating", func() (*normalize.Validation, error) {
		return normalize.Validate(cmd.Context(), t.Store, schema)
	})
	if err != nil {
		return err
	}
	if format == formatJSON {
		err = present.WriteJSON(cmd.OutOrStdout(), v)
	} else {
		err = printDocument(cmd, view.Validation(v, view.Options{Target: t.name}))
	}
	if err == nil && (slices.ContainsFunc(v.Dependencies, func(r normalize.DependencyResult) bool { return !r.Holds }) ||
		slices.ContainsFunc(v.Types, func(r normalize.TypeResult) bool { return !r.Holds })) {
		return errNo
	}
	return err
}
