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

// checkObjects calls check with each key and its value, and with each label or type and nil.
func checkObjects(g *Graph, check func(name string, v Value) error) error {
	checkOne := func(ps Properties, labels ...string) error {
		for _, label := range labels {
			if err := check(label, nil); err != nil {
				return fmt.Errorf("%s: %w", excerpt(label), err)
			}
		}
		for _, p := range ps {
			if err := check(p.Key, p.Value); err != nil {
				return inProperty(p.Key, err)
			}
		}
		return nil
	}
	for _, n := range g.Nodes {
		if err := checkOne(n.Properties, n.Labels...); err != nil {
			return fmt.Errorf("%s: %w", n.describe(), err)
		}
	}
	for _, e := range g.Edges {
		if err := checkOne(e.Properties, e.Type); err != nil {
			return fmt.Errorf("%s: %w", e.describe(), err)
		}
	}
	return nil
}
