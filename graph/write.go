package graph

import (
	"io"

	"github.com/gofd-lang/gofd/internal/textfile"
)

// WriteFile writes g to path, whole or not at all.
func WriteFile(path string, g *Graph) error {
	return textfile.WriteAtomic(path, func(w io.Writer) error { return Write(w, g) })
}
