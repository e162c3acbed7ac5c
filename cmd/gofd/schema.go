package main

import (
	"github.com/spf13/cobra"

	"github.com/gofd-lang/gofd/internal/textfile"
)

// maxSchemaSize keeps a graph file that was named by mistake from being parsed.
const maxSchemaSize = 16 << 20

// readSchemaText returns a schema file's text, and the encoding to write it back in.
func readSchemaText(path string) (string, textfile.Encoding, error) {
	return textfile.Read(path, maxSchemaSize)
}

// completeSchemas is the shell completion of an argument that names a schema file.
func completeSchemas(*cobra.Command, []string, string) ([]string, cobra.ShellCompDirective) {
	return []string{"gofd"}, cobra.ShellCompDirectiveFilterFileExt
}
