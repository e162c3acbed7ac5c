package main

import (
	"errors"
	"io"
	"os"
	"path/filepath"
	"strings"

	"github.com/gofd-lang/gofd/graph"
	"github.com/gofd-lang/gofd/internal/textfile"
)

const outFormats = "JSON lines, unless it ends in .cypher or .csv; add .gz to compress"

// checkWritable tries all of a write but its last step, so that a bad path is found before the work.
func checkWritable(path string) error {
	if info, err := os.Stat(path); err == nil && !info.Mode().IsRegular() && !info.IsDir() {
		return nil // trying a pipe would close it
	}
	return trialError(textfile.WriteAtomic(path, abandon))
}

// checkGraphOutput also tries the format, by writing an empty graph of that name elsewhere.
func checkGraphOutput(path string) error {
	dir, err := os.MkdirTemp("", "gofd-")
	if err != nil {
		return checkWritable(path) // a read-only container may have no such folder
	}
	defer os.RemoveAll(dir)
	if !os.IsPathSeparator(path[len(path)-1]) {
		trial := filepath.Join(dir, "trial-"+filepath.Base(path))
		if err := graph.WriteFile(trial, &graph.Graph{}); err != nil {
			return errors.New(strings.ReplaceAll(err.Error(), trial, path))
		}
		if info, err := os.Stat(trial); err != nil || !info.IsDir() {
			return checkWritable(path)
		}
	}
	isTable := func(name string) bool { return filepath.Ext(name) == ".csv" }
	return trialError(textfile.WriteFolder(path, map[string]func(io.Writer) error{"trial": abandon}, isTable))
}

var errTrial = errors.New("only a trial")

func abandon(io.Writer) error { return errTrial }

func trialError(err error) error {
	if errors.Is(err, errTrial) {
		return nil
	}
	return err
}

// sameFile sees through links, and works for files that do not exist yet.
func sameFile(a, b string) bool {
	if a == "" || b == "" {
		return false
	}
	same := func(a, b string) bool {
		infoA, errA := os.Stat(a)
		infoB, errB := os.Stat(b)
		return errA == nil && errB == nil && os.SameFile(infoA, infoB)
	}
	return same(a, b) || filepath.Base(a) == filepath.Base(b) && same(filepath.Dir(a), filepath.Dir(b))
}
