package graph

import (
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"os"

	"github.com/gofd-lang/gofd/internal/textfile"
)

// WriteFile writes g to path, whole or not at all. The name chooses the format:
//
//   - .cypher, .cql or .cyp: a script for cypher-shell;
//   - .csv, or a final slash: a folder of CSV files for neo4j-admin;
//   - any other: JSON lines, as [Write] gives them.
//
// A further .gz compresses a file. If the format cannot hold one of the graph's
// values or names as it is, WriteFile says which and writes nothing.
func WriteFile(path string, g *Graph) error {
	_, extension, gzipped := splitName(path)
	write := Write
	switch format := formatByName(path); {
	case path != "" && os.IsPathSeparator(path[len(path)-1]), extension == ".csv" && !gzipped:
		return writeCSV(path, g)
	case format == formatCypher:
		write = writeCypher
	case format == formatCSV || format == formatGraphML:
		return fmt.Errorf("cannot write %s: the name must end in .jsonl, .jsonl.gz, .cypher, .cypher.gz or .csv", path)
	}
	return textfile.WriteAtomic(path, func(w io.Writer) error {
		if !gzipped {
			return write(w, g)
		}
		packed := gzip.NewWriter(w)
		return errors.Join(write(packed, g), packed.Close())
	})
}

// limits say what a format cannot hold.
type limits struct {
	label, edgeType func(name string) error
	property        func(Property) error
}

func (l limits) check(g *Graph) error {
	for _, n := range g.Nodes {
		if err := l.checkObject(n.Properties, l.label, n.Labels...); err != nil {
			return fmt.Errorf("%s: %w; JSON lines (.jsonl) can hold it", n.describe(), err)
		}
	}
	for _, e := range g.Edges {
		if err := l.checkObject(e.Properties, l.edgeType, e.Type); err != nil {
			return fmt.Errorf("%s: %w; JSON lines (.jsonl) can hold it", e.describe(), err)
		}
	}
	return nil
}

func (l limits) checkObject(ps Properties, checkName func(string) error, names ...string) error {
	for i := 0; i < len(names) && checkName != nil; i++ {
		if err := checkName(names[i]); err != nil {
			return fmt.Errorf("%s: %w", excerpt(names[i]), err)
		}
	}
	for _, p := range ps {
		if err := l.property(p); err != nil {
			return inProperty(p.Key, err)
		}
	}
	return nil
}
