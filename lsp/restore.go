package lsp

import (
	"regexp"
	"strings"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/normalize"
)

// sampleHeader matches what offerSchema puts before a resulting schema.
var sampleHeader = regexp.MustCompile(`^\x{FEFF}?\s*(` + regexp.QuoteMeta(oldSampleNote) + `\s*// )?(graph ".*"\s*)?`)

// offerEarlierSchema offers the text that the undone run was made from, if the
// buffer describes the graph after that run. It reports whether it does.
func (c *command) offerEarlierSchema(r *result, plan *normalize.UndoPlan) bool {
	question := "Restore " + c.snap.name() + " to the schema from before the run?"
	switch {
	case plan.Source == "":
		return false
	case sampleHeader.ReplaceAllString(c.snap.text, "") == strings.TrimLeft(c.snap.withLineEnds(plan.Result), "\r\n"):
	case describesResult(c.snap.file(), plan):
		question += " That discards the edits made to it since."
	default:
		return false
	}
	c.offer(r, question, "Restore schema", plan.Source)
	return true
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
