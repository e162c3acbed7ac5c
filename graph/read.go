package graph

import (
	"io"

	"github.com/gofd-lang/gofd/internal/textfile"
)

const bufferSize = 64 << 10

// Read reads a graph. Its errors name the line.
func Read(r io.Reader) (*Graph, error) {
	l := newLoader()
	if err := l.readJSON(textfile.NewReader(r)); err != nil {
		return nil, err
	}
	return l.finish()
}

// ReadFiles reads files as one graph. Its errors name the file and the line.
func ReadFiles(paths ...string) (*Graph, error) {
	l := newLoader()
	for _, path := range paths {
		f, err := textfile.Open(path)
		if err != nil {
			return nil, err
		}
		l.file = path
		err = l.readJSON(textfile.NewReader(f))
		_ = f.Close()
		if err != nil {
			return nil, inFile(path, err)
		}
	}
	return l.finish()
}
