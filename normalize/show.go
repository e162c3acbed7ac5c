package normalize

import (
	"fmt"
	"slices"
	"strings"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/graph"
	"github.com/gofd-lang/gofd/internal/present"
	"github.com/gofd-lang/gofd/normalize/internal/engine"
)

// An example shows enough to find the data, and no more.
const (
	maxValueLength = 60
	maxProperties  = 4
)

func violation(d gofd.Dependency, groups engine.Groups) Problem {
	return Problem{
		Message:  fmt.Sprintf("The graph violates %s, for %s of the determinant.", d, present.Count(groups.Violations, "value")),
		Examples: showViolations(d.Scope, d.Determinant, d.Dependents, groups.Examples),
	}
}

// showViolations shows of each group the references in which its variants differ.
func showViolations(scope gofd.Scope, determinant, dependents []gofd.Ref, violations []engine.Violation) []string {
	lines := []string{}
	for _, v := range violations {
		var differing []int
		for i := range dependents {
			if slices.ContainsFunc(v.Variants, func(variant []any) bool { return !sameValue(variant[i], v.Variants[0][i]) }) {
				differing = append(differing, i)
			}
		}
		var variants []string
		for _, variant := range v.Variants {
			variants = append(variants, showValues(scope, pick(dependents, differing), pick(variant, differing)))
		}
		slices.Sort(variants)
		subject := "the scope"
		if len(determinant) > 0 {
			subject = showValues(scope, determinant, v.Determinant)
		}
		lines = append(lines, subject+" has "+strings.Join(variants, " but also "))
	}
	slices.Sort(lines)
	return lines
}

func sameValue(a, b any) bool {
	if a, ok := a.(engine.Object); ok {
		return a.ID != "" && a.ID == b.(engine.Object).ID
	}
	return graph.Identical(a, b)
}

func pick[T any](items []T, indexes []int) []T {
	picked := make([]T, len(indexes))
	for i, index := range indexes {
		picked[i] = items[index]
	}
	return picked
}

func showValues(scope gofd.Scope, refs []gofd.Ref, values []any) string {
	pairs := make([]string, len(refs))
	for i, ref := range refs {
		pairs[i] = scope.RefString(ref) + " = " + showValue(values[i])
	}
	return strings.Join(pairs, ", ")
}

func showValue(v any) string {
	if o, ok := v.(engine.Object); ok {
		return showObject(o)
	}
	text := []rune(graph.Format(v))
	if len(text) > maxValueLength {
		return string(text[:maxValueLength]) + "…"
	}
	return string(text)
}

func showObject(o engine.Object) string {
	var text string
	for _, label := range o.Labels {
		text += ":" + name(label)
	}
	var pairs []string
	for _, p := range slices.SortedFunc(slices.Values(o.Properties), func(a, b graph.Property) int { return strings.Compare(a.Key, b.Key) }) {
		if !graph.InternalKey(p.Key) {
			pairs = append(pairs, name(p.Key)+": "+showValue(p.Value))
		}
	}
	if len(pairs) > maxProperties {
		pairs = append(pairs[:maxProperties], "…")
	}
	if len(pairs) > 0 {
		text = strings.TrimSpace(text + " {" + strings.Join(pairs, ", ") + "}")
	}
	if o.Edge {
		text = "[" + text + "]"
	} else {
		text = "(" + text + ")"
	}
	if o.ID != "" {
		text += " with id " + o.ID
	}
	return text
}

func showObjects(objects []engine.Object) []string {
	lines := make([]string, len(objects))
	for i, o := range objects {
		lines[i] = showObject(o)
	}
	return lines
}

// countOf returns "3 nodes" or "1 edge".
func countOf(found engine.Found, set engine.Set) string {
	return present.Count(found.Count, noun(gofd.Object{Edge: set.Edges}))
}

// refusal is the error for a plan that has refusals.
func refusal(problems []Problem) error {
	return fmt.Errorf("%w: %s", ErrRefused, strings.TrimSpace(problems[0].Message+" "+problems[0].Help))
}
