package graph

import (
	"path/filepath"
	"regexp"
	"strings"
)

type fileFormat int

const (
	formatUnknown fileFormat = iota
	formatJSON
	formatCSV
	formatGraphML
	formatCypher
)

var extensions = map[string]fileFormat{
	".json": formatJSON, ".jsonl": formatJSON, ".ndjson": formatJSON,
	".csv": formatCSV, ".tsv": formatCSV,
	".graphml": formatGraphML, ".xml": formatGraphML,
	".cypher": formatCypher, ".cql": formatCypher, ".cyp": formatCypher,
}

// splitName returns a file's name without its folder and extension, and that
// extension in lower case. A final .gz counts for neither.
func splitName(path string) (stem, extension string, gzipped bool) {
	name := filepath.Base(path)
	if gzipped = strings.EqualFold(filepath.Ext(name), ".gz"); gzipped {
		name = name[:len(name)-len(".gz")]
	}
	extension = filepath.Ext(name)
	return strings.TrimSuffix(name, extension), strings.ToLower(extension), gzipped
}

func formatByName(path string) fileFormat {
	_, extension, _ := splitName(path)
	return extensions[extension]
}

var (
	jsonStart    = regexp.MustCompile(`^\s*(\[\s*)?\{\s*"`)
	graphMLStart = regexp.MustCompile(`^\s*<(\?xml|graphml|!--|!DOCTYPE)`)
	cypherStart  = regexp.MustCompile(`(?is)^(\s|//[^\r\n]*[\r\n]|/\*.*?\*/)*` +
		`(:begin\s|:param\s|BEGIN\s*\n|UNWIND\s*[\[$]|(CREATE|MATCH|MERGE)\s*\(|(CREATE|DROP)\s+(\w+\s+)?(CONSTRAINT|INDEX)\s)`)
	adminHeaderStart = regexp.MustCompile(`(?i)^\s*[^\r\n]*:(START_|END_)?ID\b`)
)

// chooseFormat goes by the start of the text where that is unmistakable, and otherwise by the name.
func chooseFormat(path, head string) fileFormat {
	byName := formatByName(path)
	switch trimmed := strings.TrimSpace(head); {
	case jsonStart.MatchString(head):
		return formatJSON
	case graphMLStart.MatchString(head):
		return formatGraphML
	case byName == formatCSV:
		return formatCSV
	case cypherStart.MatchString(head):
		return formatCypher
	case byName != formatUnknown:
		return byName
	case trimmed == "" || trimmed[0] == '[' || trimmed[0] == '{':
		return formatJSON
	case adminHeaderStart.MatchString(head):
		return formatCSV
	}
	return formatUnknown
}
