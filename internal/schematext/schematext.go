// Package schematext prints schemas and their parts without their comments and layout.
package schematext

import (
	"strings"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/slice"
)

// WithNames returns the text of a dependency with the name, the AS and the VIA of a statement.
func WithNames(text string, from *gofd.Statement) string {
	if from.Name.Text != "" {
		text = gofd.QuoteName(from.Name.Text) + ": " + text
	}
	if from.As.Text != "" {
		text += " AS " + gofd.QuoteName(from.As.Text)
	}
	if from.Via.Text != "" {
		text += " VIA " + gofd.QuoteName(from.Via.Text)
	}
	return text
}

// Noun names an object of a scope by its labels: "Order node", "edge".
func Noun(o gofd.Object) string {
	kind := "node"
	if o.Edge {
		kind = "edge"
	}
	return strings.TrimSpace(strings.Join(slice.Map(o.Labels, gofd.QuoteName), "&") + " " + kind)
}

// Lines returns each declaration and each statement of a file on a line of its own. It leaves out those with an error.
func Lines(file *gofd.File) []string {
	var lines []string
	lines = appendEach(lines, file.Types.Values)
	lines = appendEach(lines, file.Types.Nodes)
	lines = appendEach(lines, file.Types.Edges)
	lines = appendEach(lines, file.Types.Groups)
	for _, s := range file.Statements {
		if s.Dependency != nil {
			lines = append(lines, WithNames(s.Dependency.String(), s))
		}
	}
	return lines
}

// Join makes a file of such lines.
func Join(lines []string) string {
	if len(lines) == 0 {
		return ""
	}
	return strings.Join(lines, "\n") + "\n"
}

func appendEach[T interface{ String() string }](lines []string, items []T) []string {
	for _, item := range items {
		lines = append(lines, item.String())
	}
	return lines
}
