package main

import (
	"errors"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/present/diagram"
	"github.com/gofd-lang/gofd/internal/textfile"
)

func init() { register(newDiagram) }

const (
	formatSVG     = "svg"
	formatMermaid = "mermaid"
	formatDOT     = "dot"
)

var diagramEndings = map[string]string{".svg": formatSVG, ".mmd": formatMermaid, ".mermaid": formatMermaid, ".dot": formatDOT, ".gv": formatDOT}

type diagramFlags struct {
	*graphFlags
	format           choice
	fold, normalized bool
	out              string
}

func newDiagram() *cobra.Command {
	cmd := &cobra.Command{
		Use:     "diagram FILE",
		GroupID: schemaGroup,
		Short:   "Draw a schema, as SVG, Mermaid or DOT",
		Long: `Diagram draws a box for each label, a line for each type of edge, and an arrow for
each dependency. Those that let values repeat (the open ones) stand out. It
takes what the file declares, and the rest from its scopes.

Only --normalized reads a graph, and it changes nothing. Without one, the names
of the new nodes and edges are provisional.`,
		Example: `  gofd diagram shop.gofd --out shop.svg
  gofd diagram shop.gofd --normalized --out shop-v2.svg
  gofd diagram shop.gofd --fold --format mermaid`,
		Args:              arguments("FILE"),
		ValidArgsFunction: completeSchemas,
	}
	f := &diagramFlags{graphFlags: addGraphFlags(cmd), format: choice{formatSVG, []string{formatSVG, formatMermaid, formatDOT}}}
	cmd.Flags().Var(&f.format, "format", "what to write; without it, the ending of --out decides")
	cobra.CheckErr(cmd.RegisterFlagCompletionFunc("format", cobra.FixedCompletions(f.format.choices, cobra.ShellCompDirectiveNoFileComp)))
	cmd.Flags().BoolVar(&f.fold, "fold", false, "draw each group as one box")
	cmd.Flags().BoolVar(&f.normalized, "normalized", false, "draw the schema that normalization would leave")
	cmd.Flags().StringVar(&f.out, "out", "", "write to `FILE`, not to standard output")
	cmd.RunE = func(cmd *cobra.Command, args []string) error { return f.run(cmd, args[0]) }
	return cmd
}

func (f *diagramFlags) run(cmd *cobra.Command, path string) error {
	if err := f.checkFlags(cmd, path); err != nil {
		return err
	}
	file, err := readSchema(cmd, path)
	if err != nil {
		return err
	}
	d, err := f.diagram(cmd, path, file)
	if err != nil {
		return err
	}
	if f.fold {
		if len(file.Types.Groups) == 0 {
			notef(cmd, "%s declares no group, so there is nothing to fold.", path)
		}
		d.Fold()
	}
	var text string
	switch f.format.value {
	case formatMermaid:
		text = d.Mermaid()
	case formatDOT:
		text = d.DOT()
	default:
		if text, err = interruptible(cmd.Context(), d.SVG); err != nil {
			return err
		}
	}
	write := func(w io.Writer) error {
		_, err := io.WriteString(w, text)
		return err
	}
	if f.out == "" {
		return textfile.WriteTo(cmd.OutOrStdout(), write)
	}
	if err := textfile.WriteAtomic(f.out, write); err != nil {
		return err
	}
	notef(cmd, "Wrote %s.", f.out)
	return nil
}

func (f *diagramFlags) checkFlags(cmd *cobra.Command, path string) error {
	if !f.normalized && slices.ContainsFunc([]string{"graph", "uri", "env-file"}, cmd.Flags().Changed) {
		return usagef("a graph is read only with --normalized; to draw a graph, write its schema with \"gofd discover --types\"")
	}
	if f.out == "" {
		return nil
	}
	if sameFile(f.out, path) {
		return usagef("--out names the schema, which the diagram would replace")
	}
	if ending := strings.ToLower(filepath.Ext(f.out)); ending != "" && !cmd.Flags().Changed("format") {
		if f.format.value = diagramEndings[ending]; f.format.value == "" {
			return usagef("--out ends in %s: use .svg, .mmd or .dot, or give --format", ending)
		}
	}
	return checkWritable(f.out)
}

func (f *diagramFlags) diagram(cmd *cobra.Command, path string, file *gofd.File) (*diagram.Diagram, error) {
	if !f.normalized {
		return diagram.New(cmd.Context(), file)
	}
	choice, err := f.choose(path, file)
	if err != nil {
		return nil, err
	}
	if slices.ContainsFunc(choice.Paths, func(input string) bool { return sameFile(f.out, input) }) {
		return nil, usagef("--out names the graph, which the diagram would replace")
	}
	t, err := f.open(cmd, choice)
	if errors.Is(err, errNoGraph) {
		t, err = &target{}, nil
	}
	if err != nil {
		return nil, err
	}
	defer t.close(cmd.Context())
	d, caveat, err := diagram.Normalized(cmd.Context(), t.Store, file)
	if caveat != "" {
		notef(cmd, "%s", caveat)
	}
	return d, asRefusal(err)
}
