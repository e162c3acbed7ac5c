// Package schematext prints schemas and their parts without their comments and layout.
package schematext

import (
	"strings"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/slice"
)

// With returns the text of a statement, name and clauses included, as it would be with another dependency.
func With(s *gofd.Statement, d gofd.Dependency) string {
	changed := *s
	changed.Dependency = &d
	return changed.String()
}

// Rule returns what follows :: in a statement without errors, clauses included.
func Rule(s *gofd.Statement) string { return following(s, s.Dependency.Scope.String()+" :: ") }

// Clauses returns what follows the dependents of a statement without errors or, if it has none, its [Rule].
func Clauses(s *gofd.Statement) string {
	if len(s.Dependents) == 0 {
		return Rule(s)
	}
	return following(s, s.Dependency.String()+" ")
}

func following(s *gofd.Statement, start string) string {
	unnamed := *s
	unnamed.Name = gofd.Name{}
	return strings.TrimPrefix(unnamed.String(), start)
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
			lines = append(lines, s.String())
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

// Unnamed returns the text of a statement with its clauses, and without its name.
func Unnamed(s *gofd.Statement) string {
	bare := *s
	bare.Name = gofd.Name{}
	return bare.String()
}
