package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/gofd-lang/gofd/internal/appcode"
	"github.com/gofd-lang/gofd/internal/change"
	"github.com/gofd-lang/gofd/internal/present/report"
	"github.com/gofd-lang/gofd/internal/slice"
	"github.com/gofd-lang/gofd/internal/textfile"
	"github.com/gofd-lang/gofd/normalize/migration"
	"github.com/gofd-lang/gofd/normalize/rewrite"
)

func init() { register(newRewrite) }

const formatDiff = "diff"

func newRewrite() *cobra.Command {
	cmd := &cobra.Command{
		Use:     "rewrite MIGRATION... PATH...",
		GroupID: queriesGroup,
		Short:   "Rewrite an application's Cypher for the graph after a migration",
		Long: `After a migration Neo4j raises no error for an old query: it just answers
differently. Rewrite gives each query a verdict. It is unchanged, or rewritten so
that it answers as before, or left to review with a reason. A query that is in the
new shape already is unchanged, so the command can stay in CI.

The migrations come first, in their order: .json files, or folders of them. A PATH
is a file, - for standard input, or a folder. Queries are found in .cypher, .cql
and .cyp files, in Markdown fences, and in the strings of Go, Python, JavaScript,
TypeScript, Java, Kotlin and C#. A folder stands for such files under it, except
what .gitignore names. Nothing is written without --write.

Exit status: 1 if a query must change or needs a review; 2 if a file could not be
read or written.`,
		Example: `  gofd rewrite 001-shop.json queries --both-shapes --write   # to deploy before the migration
  gofd rewrite 001-shop.json queries --write                 # for the migrated graph`,
		Args: func(cmd *cobra.Command, args []string) error {
			if len(args) > 0 && holdsOnlyQueries(args[0]) {
				return usagef("missing MIGRATION: %s stands for queries, and the migration comes first", args[0])
			}
			return arguments("MIGRATION", "PATH...")(cmd, args)
		},
	}
	var options rewrite.Options
	write := cmd.Flags().Bool("write", false, "change the files; a query that needs a review stays as it is")
	cmd.Flags().BoolVar(&options.BothShapes, "both-shapes", false, "write queries that are right before, during and after the migration; their writes create the old shape")
	cmd.Flags().BoolVar(&options.NewWrites, "new-writes", false, "with --both-shapes, have the writes create the new shape")
	cmd.Flags().BoolVar(&options.AsMaps, "as-maps", false, "return a map of the old properties in place of a node or an edge that has changed")
	format := formatFlag(cmd, formatSARIF, formatGitHub, formatDiff)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		rewriter, _, paths, err := rewriterFor(cmd, args, options)
		if err != nil {
			return err
		}
		if *write && slices.Contains(paths, standardInput) {
			return usagef("--write changes files, so it cannot take standard input")
		}
		return runRewrite(cmd, rewriter, paths, *write, *format)
	}
	return cmd
}

// rewriterFor reads the migrations at the start of the arguments, and returns them and the other arguments.
func rewriterFor(cmd *cobra.Command, args []string, options rewrite.Options) (*rewrite.Rewriter, []change.MigrationFile, []string, error) {
	if options.NewWrites && !options.BothShapes {
		return nil, nil, nil, usagef("--new-writes goes with --both-shapes; without that, every write creates the new shape")
	}
	count := 1
	for count < len(args)-1 && holdsMigrations(args[count]) {
		count++
	}
	if last := args[len(args)-1]; isJSON(last) {
		return nil, nil, nil, usagef("missing PATH: %s is a migration, and the queries come after it", last)
	}
	files, err := readMigrations(cmd, args[:count])
	if err != nil {
		return nil, nil, nil, err
	}
	rewriter, err := rewrite.New(slice.Map(files, func(f change.MigrationFile) *migration.Migration { return f.Migration }), options)
	return rewriter, files, args[count:], err
}

func isJSON(path string) bool { return strings.EqualFold(filepath.Ext(path), ".json") }

// holdsMigrations reports whether a path is a JSON file, or a folder whose first one is a migration and that has neither Cypher nor source code.
func holdsMigrations(path string) bool {
	if info, err := os.Stat(path); err != nil || !info.IsDir() {
		return isJSON(path)
	}
	paths, err := migrationsIn(path)
	if err != nil {
		return false
	}
	if _, err = parseMigration(paths[0]); err != nil {
		return false
	}
	files, _ := filesOfQueries(context.Background(), path)
	return !slices.ContainsFunc(files, func(file string) bool { return !appcode.IsMarkdown(file) })
}

// holdsOnlyQueries reports whether a path is standard input, a file of queries, or a folder that has some and no migration.
func holdsOnlyQueries(path string) bool {
	if info, err := os.Stat(path); err != nil || !info.IsDir() {
		return path == standardInput || appcode.Reads(path)
	}
	if _, err := migrationsIn(path); err == nil {
		return false
	}
	queries, _ := filesOfQueries(context.Background(), path)
	return len(queries) > 0
}

func filesOfQueries(ctx context.Context, folder string) ([]string, []error) {
	return appcode.Files(ctx, folder)
}

// queriesIn takes standard input, and a file with an unknown extension, for Cypher.
func queriesIn(s source, rewriter *rewrite.Rewriter) ([]appcode.Query, error) {
	if !appcode.Reads(s.path) {
		return appcode.Scan(".cypher", s.text, rewriter)
	}
	return appcode.Scan(s.path, s.text, rewriter)
}

var queryFiles = sourceKind{filesOfQueries, "Cypher, Markdown or source files", appcode.MaxSize, readQueries}

func readQueries(path string) (string, textfile.Encoding, error) {
	if namesSchema(path) || isJSON(path) {
		return "", textfile.Encoding{}, fmt.Errorf("%s is no file of queries: the migrations come first, and then the queries", path)
	}
	return textfile.Read(path, appcode.MaxSize)
}

func runRewrite(cmd *cobra.Command, rewriter *rewrite.Rewriter, paths []string, write bool, format string) error {
	var files []report.Queries
	failure := queryFiles.each(cmd, paths, func(s source) error {
		queries, err := queriesIn(s, rewriter)
		if err != nil || len(queries) == 0 && appcode.Reads(s.path) && !appcode.IsCypher(s.path) {
			return err
		}
		file := report.Queries{Path: s.path, Text: s.text, BOM: s.encoding.IsUTF8WithBOM(), Queries: queries}
		if text := appcode.Apply(s.text, file.Queries); write && text != s.text {
			err = s.replace(text)
			file.Written = err == nil
		}
		files = append(files, file)
		return err
	})
	if failure != nil && (len(files) == 0 || cmd.Context().Err() != nil) {
		return failure
	}
	if err := writeQueries(cmd, files, format); err != nil {
		return errors.Join(failure, err)
	}
	if failure == nil && report.Unsettled(files) {
		return errNo
	}
	return failure
}

func writeQueries(cmd *cobra.Command, files []report.Queries, format string) error {
	out := cmd.OutOrStdout()
	switch format {
	case formatJSON:
		return report.QueriesJSON(out, files)
	case formatSARIF:
		return report.SARIF(out, report.QueryFindings(files, true), version())
	case formatGitHub:
		return report.GitHub(out, report.QueryFindings(files, true))
	case formatDiff:
		if err := printText(cmd, report.Diff(files)); err != nil {
			return err
		}
	default:
		reviews := report.QueryFindings(files, false)
		if err := report.Text(out, reviews, useColor(out)); err != nil {
			return err
		}
		diff := report.ShownDiff(slices.DeleteFunc(slices.Clone(files), func(f report.Queries) bool { return f.Written }))
		if diff != "" && report.Failed(reviews) {
			fmt.Fprintln(out)
		}
		fmt.Fprint(out, diff)
	}
	notef(cmd, "%s", report.QuerySummary(files))
	return nil
}
