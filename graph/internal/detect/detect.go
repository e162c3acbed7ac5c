// Package detect tells the format of a graph file from its name and its start.
package detect

import (
	"path/filepath"
	"regexp"
	"strings"
)

// A Format is a kind of graph file.
type Format int

// The formats.
const (
	Unknown Format = iota
	JSON
	CSV
	GraphML
	Cypher
)

var extensions = map[string]Format{
	".json": JSON, ".jsonl": JSON, ".ndjson": JSON,
	".csv": CSV, ".tsv": CSV,
	".graphml": GraphML, ".xml": GraphML,
	".cypher": Cypher, ".cql": Cypher, ".cyp": Cypher,
}

// SplitName returns a file's name without its folder and extension, and that
// extension in lower case. A final .gz counts for neither.
func SplitName(path string) (stem, extension string, gzipped bool) {
	name := filepath.Base(path)
	if gzipped = strings.EqualFold(filepath.Ext(name), ".gz"); gzipped {
		name = name[:len(name)-len(".gz")]
	}
	extension = filepath.Ext(name)
	return strings.TrimSuffix(name, extension), strings.ToLower(extension), gzipped
}

// ByName goes by the extension alone.
func ByName(path string) Format {
	_, extension, _ := SplitName(path)
	return extensions[extension]
}

var (
	jsonStart    = regexp.MustCompile(`^\s*(\[\s*)?\{\s*"`)
	graphMLStart = regexp.MustCompile(`^\s*<(\?xml|graphml|!--|!DOCTYPE)`)
	cypherStart  = regexp.MustCompile(`(?is)^(\s|//[^\r\n]*[\r\n]|/\*.*?\*/)*` +
		`(:begin\s|:param\s|BEGIN\s*\n|UNWIND\s*[\[$]|(CREATE|MATCH|MERGE)\s*\(|(CREATE|DROP)\s+(\w+\s+)?(CONSTRAINT|INDEX)\s)`)
	adminHeaderStart = regexp.MustCompile(`(?i)^\s*[^\r\n]*:(START_|END_)?ID\b`)
)

// Choose goes by the start of the text where that is unmistakable, and otherwise by the name.
func Choose(path, head string) Format {
	byName := ByName(path)
	switch trimmed := strings.TrimSpace(head); {
	case jsonStart.MatchString(head):
		return JSON
	case graphMLStart.MatchString(head):
		return GraphML
	case byName == CSV:
		return CSV
	case cypherStart.MatchString(head):
		return Cypher
	case byName != Unknown:
		return byName
	case trimmed == "" || trimmed[0] == '[' || trimmed[0] == '{':
		return JSON
	case adminHeaderStart.MatchString(head):
		return CSV
	}
	return Unknown
}
