// Package notice words what a plan or a report tells the user: problems, with examples of the data.
package notice

import (
	"fmt"
	"strings"

	"github.com/gofd-lang/gofd/internal/present"
	"github.com/gofd-lang/gofd/normalize/internal/engine"
)

// A Problem is a reason to refuse, or something to know before saying yes.
type Problem struct {
	Line     int      `json:"line,omitempty"` // of the statement concerned, if there is one
	Message  string   `json:"message"`
	Examples []string `json:"examples,omitempty"` // a few of the objects or values concerned
	Help     string   `json:"help,omitempty"`     // what to do next
}

// A Group is objects with the same trouble, in the terms of [About].
type Group struct {
	Objects       []engine.Object
	Message, Help string
}

// AboutEach passes over the groups that are empty.
func AboutEach(groups ...Group) (problems []Problem) {
	for _, g := range groups {
		if len(g.Objects) > 0 {
			problems = append(problems, About(g.Objects, g.Message, g.Help))
		}
	}
	return problems
}

// About puts the number of objects in place of the message's %s.
func About(objects []engine.Object, message, help string) Problem {
	noun := "object"
	if first, last := objects[0].Edge, objects[len(objects)-1].Edge; first == last {
		noun = map[bool]string{false: "node", true: "edge"}[first]
	}
	return Problem{
		Message:  fmt.Sprintf(message, present.Count(len(objects), noun)),
		Examples: Objects(objects[:min(len(objects), engine.MaxExamples)]),
		Help:     help,
	}
}

// Refusal is the error for a plan that has refusals.
func Refusal(problems []Problem) error {
	return fmt.Errorf("%w: %s", engine.ErrRefused, strings.TrimSpace(problems[0].Message+" "+problems[0].Help))
}
