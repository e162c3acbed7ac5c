package repair

import (
	"fmt"
	"strings"

	"github.com/gofd-lang/gofd/graph"
	"github.com/gofd-lang/gofd/internal/present"
	"github.com/gofd-lang/gofd/internal/remedy"
	"github.com/gofd-lang/gofd/normalize/internal/notice"
	"github.com/gofd-lang/gofd/normalize/internal/repair/chase"
)

// list puts assignments and merges into the plan. Their values are not cut short: the user says yes to them.
func (p *repairer) list(assignments []chase.Assignment, merges []chase.Merge) {
	for _, a := range assignments {
		shown := Assignment{Lines: append([]int{}, a.Lines...), Object: notice.Holder(a.Object), Key: a.Key, New: graph.Format(a.New)}
		if a.Old != nil {
			shown.Old = graph.Format(a.Old)
		}
		p.plan.Values = append(p.plan.Values, shown)
	}
	for _, m := range merges {
		shown := Merge{
			Lines: append([]int{}, m.Lines...), Survivor: notice.Object(m.Survivor), Others: notice.Objects(m.Others), Moved: m.Moved,
			Labels: append([]string{}, m.Labels...), Properties: map[string]string{},
		}
		for _, gained := range m.Properties {
			shown.Properties[gained.Key] = graph.Format(gained.Value)
		}
		p.plan.Merges = append(p.plan.Merges, shown)
	}
}

var conflictTexts = map[chase.Kind]struct{ message, help string }{
	chase.Differ:     {"Values that must agree differ", "Correct the ones that are wrong."},
	chase.Missing:    {"A required value is missing, and there is nothing to fill it from", "Set it on one of the objects, or narrow the statement's scope."},
	chase.Clash:      {"Nodes that must be one have different values for a key", "Make the values the same, in type too, or remove the wrong ones."},
	chase.TwoEdges:   {"Several edges would have to be one", "A repair never merges edges. Delete all but one, or change what makes them agree."},
	chase.Names:      {"Labels, types or keys would have to change", "A repair does not change those. Correct them by hand."},
	chase.Unreadable: {"A value is needed that gofd cannot read exactly, such as a vector", "Remove it for the time of the repair, or correct these objects by hand."},
}

func showConflict(c chase.Conflict) notice.Problem {
	text := conflictTexts[c.Kind]
	problem := notice.Problem{Line: c.Lines[0], Message: fmt.Sprintf("%s, in %s.", text.message, present.Count(c.Count, "case")), Help: text.help}
	if others := c.Lines[1:]; len(others) > 0 {
		numbers := make([]string, len(others))
		for i, line := range others {
			numbers[i] = fmt.Sprint(line)
		}
		problem.Message += fmt.Sprintf(" So says this statement together with %s %s.", map[bool]string{true: "line", false: "lines"}[len(others) == 1], present.And(numbers))
	}
	switch {
	case c.Settled == c.Count:
		problem.Help += fmt.Sprintf(" Or let the majority decide, %s.", remedy.UseMajority)
	case c.Settled > 0:
		problem.Help += fmt.Sprintf(" %s, %s of the cases would be settled.", remedy.WithMajority, present.Number(c.Settled))
	case c.Kind == chase.Differ || c.Kind == chase.Clash:
		problem.Help = "No majority can settle this. " + problem.Help
	}
	for _, one := range c.Cases {
		problem.Examples = append(problem.Examples, showCase(c.Kind, one))
	}
	return problem
}

func showCase(kind chase.Kind, c chase.Case) string {
	var sides []string
	for _, s := range c.Sides[:min(len(c.Sides), chase.MaxSides)] {
		sides = append(sides, showSide(kind, s))
	}
	if more := len(c.Sides) - len(sides); more > 0 {
		sides = append(sides, present.Number(more)+" more")
	}
	text := strings.Join(sides, map[bool]string{true: " and ", false: " against "}[kind == chase.TwoEdges])
	if c.Twice {
		text += ", after another majority has set one of them"
	}
	return text
}

func showSide(kind chase.Kind, s chase.Side) string {
	what := notice.Name(s.Ref.Key)
	if s.Ref.Func != "" {
		what = string(s.Ref.Func) + "()"
	}
	switch {
	case s.Count == 0:
		return "the required " + notice.Value(s.Value)
	case kind == chase.TwoEdges:
		return notice.Object(s.Holder)
	case s.Value != nil:
		what += " = " + notice.Value(s.Value)
	}
	if what += " on " + notice.Holder(s.Holder); s.Count > 1 {
		what += " (and " + present.Number(s.Count-1) + " more)"
	}
	return what
}
