package main

import (
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/present"
	"github.com/gofd-lang/gofd/internal/report"
	"github.com/gofd-lang/gofd/internal/textfile"
)

// readSchemaText returns a schema file's text, and the encoding to write it back in.
func readSchemaText(path string) (string, textfile.Encoding, error) {
	return textfile.Read(path, gofd.MaxFileSize)
}

// readSchema parses a schema file. If it has errors, it shows them and fails:
// an answer about the remaining statements would mislead.
func readSchema(cmd *cobra.Command, path string) (*gofd.File, error) {
	text, _, err := readSchemaText(path)
	if err != nil {
		return nil, err
	}
	if strings.HasPrefix(text, `{"`) {
		return nil, usagef("%s is JSON, not a schema: FILE is the .gofd file, and a graph is named by --graph", path)
	}
	file := gofd.Parse(text)
	faults := slices.DeleteFunc(slices.Clone(file.Diagnostics), func(d gofd.Diagnostic) bool { return d.Severity != gofd.Error })
	if len(faults) == 0 {
		return file, nil
	}
	const most = 10
	shown := []report.File{{Path: path, Source: file, Findings: faults[:min(len(faults), most)]}}
	if err := report.Text(cmd.ErrOrStderr(), shown, useColor(cmd.ErrOrStderr())); err != nil {
		return nil, err
	}
	return nil, fmt.Errorf("%s has %s", path, present.Count(len(faults), "error"))
}

// completeSchemas is the shell completion of an argument that names a schema file.
func completeSchemas(*cobra.Command, []string, string) ([]string, cobra.ShellCompDirective) {
	return []string{"gofd"}, cobra.ShellCompDirectiveFilterFileExt
}
