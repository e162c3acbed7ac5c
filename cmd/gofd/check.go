package main

import (
	"context"
	"fmt"
	"slices"

	"github.com/spf13/cobra"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/present"
	"github.com/gofd-lang/gofd/internal/present/report"
	"github.com/gofd-lang/gofd/internal/shaping"
	"github.com/gofd-lang/gofd/reasoning"
)

func init() { register(newCheck) }

const (
	formatSARIF  = "sarif"
	formatGitHub = "github"
)

func newCheck() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "check [--fix [--hints]] PATH...",
		Short: "Find errors and needless statements in schemas",
		Long: `Check reports what the text of a schema shows, without a graph: errors, statements
that follow from others, and dependencies that let a value be stored twice.

` + pathsHelp + `

Exit status: 1 if an error or a warning remains; 2 if a file could not be read or written.`,
		Example: `  gofd check schema.gofd
  gofd check --fix .
  gofd check --format sarif . > gofd.sarif`,
		GroupID:           schemaGroup,
		Args:              arguments("PATH..."),
		ValidArgsFunction: completeSchemas,
	}
	fix := cmd.Flags().Bool("fix", false, "rewrite the files with every fix that is certain, then report what remains")
	hints := cmd.Flags().Bool("hints", false, "with --fix, also add the FROM and INTO that hints suggest, which changes the normalized graph")
	format := formatFlag(cmd, formatSARIF, formatGitHub)
	cmd.RunE = func(cmd *cobra.Command, paths []string) error {
		if *fix && slices.Contains(paths, standardInput) {
			return usagef("--fix rewrites files, so it cannot take standard input")
		}
		if *hints && !*fix {
			return usagef("--hints goes with --fix; hints are reported without it")
		}
		var files []report.File
		failure := schemaFiles.each(cmd, paths, func(s source) error {
			file, err := check(cmd, s, *fix, *hints)
			if err == nil {
				files = append(files, file)
			}
			return err
		})
		if failure != nil && (len(files) == 0 || cmd.Context().Err() != nil) {
			return failure
		}
		if err := writeFindings(cmd, files, *format); err != nil {
			return err
		}
		if failure == nil && report.Failed(files) {
			return errNo
		}
		return failure
	}
	return cmd
}

func check(cmd *cobra.Command, s source, fix, hints bool) (report.File, error) {
	file := gofd.Parse(s.text)
	if !s.piped && !namesSchema(s.path) && len(file.Diagnostics) > screenful {
		if err := otherText(s.path, file); err != nil {
			return report.File{}, fmt.Errorf("%w; to check a graph, use gofd validate FILE --graph PATH", err)
		}
	}
	if fix {
		fixed, count, err := fixAll(cmd.Context(), s.text, hints)
		if err != nil {
			return report.File{}, err
		}
		if fixed != s.text {
			if err := s.replace(fixed); err != nil {
				return report.File{}, err
			}
			notef(cmd, "%s: applied %s", s.path, present.Count(count, "fix"))
			file = gofd.Parse(fixed)
		}
	}
	findings, err := reasoning.Check(cmd.Context(), file)
	return report.File{Path: s.path, Source: file, Findings: findings}, err
}

// fixAll mends the warnings first, since a hint waits for that.
func fixAll(ctx context.Context, text string, hints bool) (string, int, error) {
	text, fixes, err := reasoning.FixAll(ctx, text)
	if err != nil || !hints {
		return text, fixes, err
	}
	text, followed, err := shaping.Follow(ctx, text, reasoning.Check)
	return text, fixes + followed, err
}

func writeFindings(cmd *cobra.Command, files []report.File, format string) error {
	out := cmd.OutOrStdout()
	switch format {
	case formatJSON:
		return report.JSON(out, files)
	case formatSARIF:
		return report.SARIF(out, files, version())
	case formatGitHub:
		return report.GitHub(out, files)
	}
	if err := report.Text(out, files, useColor(out)); err != nil {
		return err
	}
	notef(cmd, "%s", report.Summary(files))
	return nil
}
