package graph

import (
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"os"

	"github.com/gofd-lang/gofd/graph/internal/detect"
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
	format, gzipped, err := outputFormat(path)
	write := Write
	switch {
	case err != nil:
		return err
	case format == detect.CSV:
		return writeCSV(path, g)
	case format == detect.Cypher:
		write = writeCypher
	}
	return textfile.WriteAtomic(path, func(w io.Writer) error {
		if !gzipped {
			return write(w, g)
		}
		packed := gzip.NewWriter(w)
		return errors.Join(write(packed, g), packed.Close())
	})
}

// CheckWritable returns the error that [WriteFile] would give for path with
// any graph, so that it can come before long work. It changes nothing.
func CheckWritable(path string) error {
	format, _, err := outputFormat(path)
	if err != nil {
		return err
	}
	errGiveUp := errors.New("only trying")
	giveUp := func(io.Writer) error { return errGiveUp }
	if format == detect.CSV {
		err = textfile.WriteFolder(path, map[string]func(io.Writer) error{"nodes.csv": giveUp}, csvFileName.MatchString)
	} else if info, missing := os.Stat(path); missing != nil || info.Mode()&os.ModeNamedPipe == 0 { // trying a pipe would end its reader
		err = textfile.WriteAtomic(path, giveUp)
	}
	if errors.Is(err, errGiveUp) {
		return nil
	}
	return err
}

func outputFormat(path string) (format detect.Format, gzipped bool, err error) {
	_, extension, gzipped := detect.SplitName(path)
	switch format = detect.ByName(path); {
	case path == "":
		err = errors.New("cannot write a file without a name")
	case os.IsPathSeparator(path[len(path)-1]), extension == ".csv" && !gzipped:
		format = detect.CSV
	case format == detect.CSV || format == detect.GraphML:
		err = fmt.Errorf("cannot write %s: the name must end in .jsonl, .jsonl.gz, .cypher, .cypher.gz or .csv", path)
	}
	return format, gzipped, err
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
