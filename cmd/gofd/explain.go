package main

import (
	"fmt"
	"io"
	"os"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/gofd-lang/gofd/docs/findings"
	"github.com/gofd-lang/gofd/internal/nearest"
	"github.com/gofd-lang/gofd/internal/present"
	"github.com/gofd-lang/gofd/internal/present/explain"
)

func init() { register(newExplain) }

func newExplain() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "explain FILE[:LINE] | CODE",
		Short: "Explain a schema, one of its statements, or a finding",
		Long: `With FILE, explain says which values the schema lets repeat, and which properties
identify a node or an edge. It grades the file and each scope with a normal form.

With FILE:LINE, it says what hover says in the editor: the statement in English, what
it lets a graph store twice, its class, and the shape that normalization gives.

With the CODE of a finding, it prints that finding's page.`,
		Example: `  gofd explain schema.gofd
  gofd explain schema.gofd:12
  gofd explain non-minimal`,
		GroupID:           schemaGroup,
		Args:              arguments("FILE[:LINE] or CODE"),
		ValidArgsFunction: completeExplain,
	}
	format := formatFlag(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		subject := args[0]
		if page, ok := findings.Page(subject); ok {
			return printPage(cmd, *format, subject, page)
		}
		if _, err := os.Stat(subject); err != nil {
			if place := placePattern.FindStringSubmatch(subject); place != nil {
				return explainLine(cmd, *format, place[1], place[2])
			}
			if !strings.ContainsAny(subject, `./\`) {
				return unknownCode(subject)
			}
		}
		file, err := readPremises(cmd, subject)
		if err != nil {
			return err
		}
		overview, err := explain.New(file).Overview(cmd.Context())
		if err != nil {
			return err
		}
		if err := printExplained(cmd, *format, overview); err != nil || overview.Form != "" {
			return err
		}
		return fmt.Errorf("the normal form of %s is undecided", subject)
	}
	return cmd
}

// placePattern allows a column too, so that a place can be pasted from "gofd check".
var placePattern = regexp.MustCompile(`^(.+?):(\d+)(?::\d+)?:?$`)

func explainLine(cmd *cobra.Command, format, path, number string) error {
	line, err := strconv.Atoi(number)
	if err != nil {
		return usagef("%s is too large for a line number", number)
	}
	file, err := readSchema(cmd, path)
	if err != nil {
		return err
	}
	explanation, err := explain.New(file).Line(cmd.Context(), line)
	if err != nil {
		return fmt.Errorf("%s: %w", path, err)
	}
	return printExplained(cmd, format, explanation)
}

func printExplained(cmd *cobra.Command, format string, result interface{ Document() present.Document }) error {
	if format == formatJSON {
		return present.WriteJSON(cmd.OutOrStdout(), result)
	}
	return printDocument(cmd, result.Document())
}

func printPage(cmd *cobra.Command, format, code, page string) error {
	if format == formatJSON {
		return present.WriteJSON(cmd.OutOrStdout(), map[string]string{"code": code, "summary": findings.Summary(code), "url": findings.URL(code), "page": page})
	}
	_, err := io.WriteString(cmd.OutOrStdout(), page)
	return err
}

func unknownCode(subject string) error {
	if meant := nearest.Name(subject, findings.Codes()); meant != "" {
		return fmt.Errorf("%s is neither a file nor the code of a finding; did you mean %s?", subject, meant)
	}
	return fmt.Errorf("%s is neither a file nor the code of a finding; the codes are %s", subject, present.And(findings.Codes()))
}

// completeExplain offers codes once a few letters have ruled in some, and otherwise schemas.
func completeExplain(cmd *cobra.Command, args []string, typed string) ([]string, cobra.ShellCompDirective) {
	codes := slices.DeleteFunc(slices.Clone(findings.Codes()), func(code string) bool { return !strings.HasPrefix(code, typed) })
	if len(typed) < 3 || len(codes) == 0 {
		return completeSchemas(cmd, args, typed)
	}
	return codes, cobra.ShellCompDirectiveDefault
}
