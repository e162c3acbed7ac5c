package ide

import (
	"regexp"
	"strings"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/normalize"
)

const oldSampleNote = "// The sample still has the old shape."

var stringEscapes = strings.NewReplacer(`\`, `\\`, `"`, `\"`)

func graphLine(path string) string { return `graph "` + stringEscapes.Replace(path) + `"` }

// Resulting returns the text to take the schema's place after a run. sample is
// the graph file that the run wrote, or "" if it changed a database.
func (s *Schema) Resulting(result, sample string) string {
	if sample != "" {
		return graphLine(sample) + "\n\n" + result
	}
	if line := s.File().Graph; line != nil {
		return oldSampleNote + "\n// " + graphLine(line.Path.Text) + "\n\n" + result
	}
	return result
}

// WithSample returns the text with another path in its graph line, which it must have.
func (s *Schema) WithSample(path string) string {
	line := s.File().Graph
	return s.Source[:line.Span.Start] + graphLine(path) + s.Source[line.Span.End:]
}

// sampleHeader matches what Resulting puts before a resulting schema.
var sampleHeader = regexp.MustCompile(`^\x{FEFF}?\s*(` + regexp.QuoteMeta(oldSampleNote) + `\s*// )?(graph ".*"\s*)?`)

// Follows reports whether the schema describes the graph after the run that is
// to be undone, and whether it has been edited since.
func (s *Schema) Follows(plan *normalize.UndoPlan) (follows, edited bool) {
	if sampleHeader.ReplaceAllString(s.Source, "") == strings.TrimLeft(s.WithLineEnds(plan.Result), "\r\n") {
		return true, false
	}
	return describesResult(s.File(), plan), true
}

// describesResult reports whether a file has a dependency that only the run
// gave. If the run gave none, it must have just those that the run left.
func describesResult(file *gofd.File, plan *normalize.UndoPlan) bool {
	now, before, after := dependencySet(file), dependencySet(gofd.Parse(plan.Source)), dependencySet(gofd.Parse(plan.Result))
	kept := 0
	for d := range after {
		if now[d] && !before[d] {
			return true
		} else if now[d] {
			kept++
		}
	}
	return kept == len(after) && kept == len(now) && kept < len(before)
}

func dependencySet(file *gofd.File) map[string]bool {
	set := map[string]bool{}
	for _, d := range file.Dependencies() {
		set[d.String()] = true
	}
	return set
}
