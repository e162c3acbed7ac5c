package main

import (
	"slices"

	"github.com/spf13/cobra"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/codes"
	"github.com/gofd-lang/gofd/reasoning"
)

// readPremises is readSchema for a command that reasons. Anything follows from a
// contradiction, so the answer is still right, but the user must know of it.
func readPremises(cmd *cobra.Command, path string) (*gofd.File, error) {
	file, err := readSchema(cmd, path)
	if err != nil || !slices.ContainsFunc(file.Statements, func(s *gofd.Statement) bool { return len(s.Require) > 0 }) {
		return file, err
	}
	found, err := reasoning.Check(cmd.Context(), file)
	if i := slices.IndexFunc(found, func(d gofd.Diagnostic) bool { return d.Code == codes.Contradiction }); i >= 0 {
		line, _ := file.Position(found[i].Span.Start)
		notef(cmd, "Line %d is a contradiction, so anything about its scope follows from the schema; \"gofd check\" shows why.", line)
	}
	return file, err
}
