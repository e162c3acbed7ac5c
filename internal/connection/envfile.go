package connection

import (
	"fmt"
	"slices"
	"strings"

	"github.com/gofd-lang/gofd/internal/textfile"
)

const maxEnvFileSize = 1 << 20

var variables = []string{"NEO4J_URI", "NEO4J_USERNAME", "NEO4J_PASSWORD", "NEO4J_DATABASE"}

// readEnvFile reads NAME=value lines. Dotenv libraries will not do: they expand
// the $ in a password, and quote the file in their errors.
func readEnvFile(path string) (map[string]string, error) {
	text, _, err := textfile.Read(path, maxEnvFileSize)
	if err != nil {
		return nil, err
	}
	values := map[string]string{}
	for _, line := range strings.FieldsFunc(text, func(r rune) bool { return r == '\n' || r == '\r' }) {
		name, value, ok := strings.Cut(strings.TrimPrefix(strings.TrimSpace(line), "export "), "=")
		if name = strings.TrimSpace(name); ok && slices.Contains(variables, name) {
			values[name] = envValue(strings.TrimSpace(value))
		}
	}
	if len(values) == 0 {
		return nil, fmt.Errorf("%s sets none of %s: it should have lines such as NEO4J_URI=neo4j://localhost", path, strings.Join(variables, ", "))
	}
	return values, nil
}

// envValue takes off quotes and a trailing comment, and decodes nothing.
func envValue(text string) string {
	if text != "" && (text[0] == '"' || text[0] == '\'') {
		for end := 1; end < len(text); end++ {
			if rest := text[end+1:]; text[end] == text[0] && (rest == "" || strings.HasPrefix(strings.TrimSpace(rest), "#") && rest[0] != '#') {
				return text[1:end]
			}
		}
	}
	value, _, _ := strings.Cut(text, " #")
	return strings.TrimSpace(value)
}
