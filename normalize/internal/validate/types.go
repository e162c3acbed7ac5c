package validate

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/present"
	"github.com/gofd-lang/gofd/normalize/internal/engine"
	"github.com/gofd-lang/gofd/normalize/internal/notice"
	"github.com/gofd-lang/gofd/normalize/internal/run"
	"github.com/gofd-lang/gofd/normalize/internal/state"
)

// A TypeResult says how a graph fares against one node or edge declaration.
type TypeResult struct {
	Line        int         `json:"line"`
	Declaration string      `json:"declaration"` // without its properties and multiplicities
	Holds       bool        `json:"holds"`
	Matches     int64       `json:"matches"` // the nodes or edges that it describes
	Faults      []TypeFault `json:"faults"`

	Span gofd.Span `json:"-"`
}

// A TypeFault is a property or an end of a declaration that some objects break.
type TypeFault struct {
	Line   int `json:"line"`
	Column int `json:"column"`
	// Kind is "value-type", "mandatory", "endpoint", "multiplicity" or "role".
	Kind     string   `json:"kind"`
	Message  string   `json:"message"`
	Count    int64    `json:"count"`    // of the objects
	Examples []string `json:"examples"` // a few of them

	Span gofd.Span `json:"-"`
}

// CheckTypes holds a graph against a file's declarations. It takes one query for
// each label and each edge type, and one more for each fault.
func CheckTypes(ctx context.Context, e engine.Engine, hidden run.Names, file *gofd.File) ([]TypeResult, error) {
	declarations := DeclarationsOf(file.Types, hidden)
	var checks []*Check
	for _, d := range declarations {
		checks = append(append(checks, d.members), d.Checks...)
	}
	if err := CountChecks(ctx, e, hidden, checks); err != nil {
		return nil, err
	}
	results := make([]TypeResult, len(declarations))
	for i, d := range declarations {
		failed := slices.DeleteFunc(d.Checks, func(c *Check) bool { return c.Count == 0 })
		faults, err := state.Each(ctx, failed, func(ctx context.Context, c *Check) (TypeFault, error) { return c.Fault(ctx, e, hidden, file) })
		if err != nil {
			return nil, err
		}
		slices.SortStableFunc(faults, func(a, b TypeFault) int { return cmp.Compare(a.Span.Start, b.Span.Start) })
		line, _ := file.Position(d.Span.Start)
		results[i] = TypeResult{Line: line, Declaration: d.Title, Holds: len(faults) == 0, Matches: d.members.Count, Faults: faults, Span: d.Span}
	}
	return results, nil
}

// CountChecks goes once through the objects of each subject.
func CountChecks(ctx context.Context, e engine.Engine, hidden run.Names, checks []*Check) error {
	// A server plans a query in more than linear time.
	const most = 100
	var batches [][]*Check
	open := map[Subject]int{}
	for _, c := range checks {
		i, ok := open[c.Subject]
		if !ok || len(batches[i]) == most {
			i, batches = len(batches), append(batches, nil)
			open[c.Subject] = i
		}
		batches[i] = append(batches[i], c)
	}
	_, err := state.Each(ctx, batches, func(ctx context.Context, batch []*Check) (struct{}, error) {
		flags := make([]engine.Cond, len(batch))
		for i, c := range batch {
			flags[i] = c.Where
		}
		tallies, err := e.Tally(ctx, hidden.Hiding(batch[0].Scope()), flags)
		for _, t := range tallies {
			for i, c := range batch {
				if t.Flags[i] {
					c.Count += t.Count
				}
			}
		}
		return struct{}{}, err
	})
	return err
}

func (c *Check) Fault(ctx context.Context, e engine.Engine, hidden run.Names, file *gofd.File) (TypeFault, error) {
	matches, err := e.Examples(ctx, hidden.Hiding(c.Scope()).And(c.Where))
	f := TypeFault{Kind: c.Kind, Message: c.message(c.Count), Count: c.Count, Examples: c.show(matches), Span: c.span}
	f.Line, f.Column = file.Position(c.span.Start)
	return f, err
}

// message is "3 Course nodes have no title."
func (c *Check) message(n int64) string {
	verb := "have"
	if n == 1 {
		verb = "has"
	}
	return fmt.Sprintf("%s %s %s.", present.Count(n, c.String()), verb, c.what)
}

// show puts the value at fault first, since an object shows only a few. An edge is known by its ends.
func (c *Check) show(matches [][]engine.Object) []string {
	lines := make([]string, len(matches))
	for i, match := range matches {
		o := match[engine.Anchor]
		if lines[i] = notice.Object(o); o.Edge {
			source, target := match[engine.Source], match[engine.Target]
			source.ID, target.ID = "", ""
			lines[i] += ", from " + notice.Holder(source) + " to " + notice.Holder(target)
		}
		if v, ok := o.Properties.Get(c.key); ok && c.key != "" {
			lines[i] = fmt.Sprintf("%s = %s on %s", notice.Name(c.key), notice.Value(v), lines[i])
		}
	}
	slices.Sort(lines)
	return lines
}

// ProblemOf is no method, since package normalize exports every method of TypeFault.
func ProblemOf(f TypeFault) notice.Problem {
	return notice.Problem{Line: f.Line, Message: f.Message, Examples: f.Examples}
}
