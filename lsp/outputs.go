package lsp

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

var ourSuffix = regexp.MustCompile(`\.(normalized|repaired|undone)(-\d+)?$`)

// stem is what a sample's path shares with those of the files made from it.
func stem(file string) string {
	return ourSuffix.ReplaceAllString(strings.TrimSuffix(file, filepath.Ext(file)), "")
}

// output returns a path beside the sample that no file has, such as shop.normalized.jsonl.
func (t target) output(suffix string) (string, error) {
	start := stem(t.path) + "." + suffix
	for n, file := 2, start+".jsonl"; ; n, file = n+1, fmt.Sprintf("%s-%d.jsonl", start, n) {
		if _, err := os.Lstat(file); errors.Is(err, fs.ErrNotExist) {
			return file, nil
		} else if err != nil {
			return "", err
		}
	}
}

// beside spells the path of an output file as a graph line would.
func (t target) beside(output string) string {
	return path.Join(path.Dir(path.Clean(filepath.ToSlash(t.Name))), filepath.Base(output))
}

// latestOutput returns the last file that was made from the sample, or nil.
func (t target) latestOutput() (latest *target) {
	newest, err := os.Stat(t.path)
	if err != nil {
		return nil
	}
	entries, _ := os.ReadDir(filepath.Dir(t.path))
	for _, entry := range entries {
		file := filepath.Join(filepath.Dir(t.path), entry.Name())
		name, isJSON := strings.CutSuffix(file, ".jsonl")
		if !isJSON || !ourSuffix.MatchString(name) || stem(file) != stem(t.path) || file == t.path {
			continue
		}
		if info, err := entry.Info(); err == nil && !info.ModTime().Before(newest.ModTime()) {
			newest, latest = info, &target{Kind: sampleKind, Name: t.beside(file), path: file}
		}
	}
	return latest
}
