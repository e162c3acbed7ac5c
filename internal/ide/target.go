package ide

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"strings"
)

// A Target is a graph that a schema can be checked against or applied to.
type Target struct {
	Kind string `json:"kind"`
	Name string `json:"name"` // for the user; it holds no credential
	Path string `json:"-"`    // of a sample; "" if the buffer has no folder to find it in
}

// The kinds of target.
const (
	Database = "database"
	Sample   = "sample"
)

// Graphs are what is known of the graphs of a buffer.
type Graphs struct {
	Targets   []Target
	Knowledge *Knowledge // of the first target; never nil
	// What the database's records showed when they were last read.
	DatabaseHasRuns, Unfinished bool
}

var ourSuffix = regexp.MustCompile(`\.(normalized|repaired|undone)(-\d+)?$`)

// stem is what a sample's path shares with those of the files made from it.
func stem(file string) string {
	return ourSuffix.ReplaceAllString(strings.TrimSuffix(file, filepath.Ext(file)), "")
}

// Output returns a path beside the sample that no file has, such as shop.normalized.jsonl.
func (t Target) Output(suffix string) (string, error) {
	start := stem(t.Path) + "." + suffix
	for n, file := 2, start+".jsonl"; ; n, file = n+1, fmt.Sprintf("%s-%d.jsonl", start, n) {
		if _, err := os.Lstat(file); errors.Is(err, fs.ErrNotExist) {
			return file, nil
		} else if err != nil {
			return "", err
		}
	}
}

// Beside spells the path of an output file as a graph line would.
func (t Target) Beside(output string) string {
	return path.Join(path.Dir(path.Clean(filepath.ToSlash(t.Name))), filepath.Base(output))
}

// LatestOutput returns the last file that was made from the sample, or nil.
func (t Target) LatestOutput() (latest *Target) {
	newest, err := os.Stat(t.Path)
	if err != nil {
		return nil
	}
	entries, _ := os.ReadDir(filepath.Dir(t.Path))
	for _, entry := range entries {
		file := filepath.Join(filepath.Dir(t.Path), entry.Name())
		name, isJSON := strings.CutSuffix(file, ".jsonl")
		if !isJSON || !ourSuffix.MatchString(name) || stem(file) != stem(t.Path) || file == t.Path {
			continue
		}
		if info, err := entry.Info(); err == nil && !info.ModTime().Before(newest.ModTime()) {
			newest, latest = info, &Target{Kind: Sample, Name: t.Beside(file), Path: file}
		}
	}
	return latest
}
