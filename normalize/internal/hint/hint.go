// Package hint finds the steps of a plan that would make a second node, or a second key, for what the graph has already.
package hint

import (
	"context"
	"fmt"
	"slices"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/codes"
	"github.com/gofd-lang/gofd/internal/shaping"
	"github.com/gofd-lang/gofd/normalize/internal/engine"
	"github.com/gofd-lang/gofd/normalize/internal/notice"
	"github.com/gofd-lang/gofd/normalize/internal/run"
	"github.com/gofd-lang/gofd/normalize/internal/state"
)

// A Hint is a clause that would give a better model of this graph.
type Hint struct {
	Line      int    `json:"line"`
	Code      string `json:"code"` // of a finding: second-node or second-key
	Message   string `json:"message"`
	Statement string `json:"statement"` // as it should read
}

// A Trial reports whether the plan of a changed file would go through. Its statements have the same indexes.
type Trial func(*gofd.File) (bool, error)

type finder struct {
	*state.State
	file  *gofd.File
	keys  map[string][]string // by label; nil until it is needed
	found []proposal
}

type proposal struct {
	Hint
	statement *gofd.Statement
	edits     []gofd.Edit
}

// Find returns the hints for the statements that the steps come from, if their plans pass the trial.
func Find(ctx context.Context, s *state.State, file *gofd.File, steps []*run.Step, try Trial) ([]Hint, error) {
	planned := map[int]bool{}
	for _, step := range steps {
		for _, line := range step.Lines {
			planned[line] = true
		}
	}
	f := finder{State: s, file: file}
	for _, statement := range file.Statements {
		if !planned[state.LineOf(file, statement)] || statement.Into != nil || statement.Each != nil {
			continue
		}
		var err error
		if holder, ok := shaping.Holder(statement); ok && !f.silenced(statement, codes.SecondNode) {
			err = f.secondNode(ctx, statement, holder)
		} else if node, ok := shaping.Receiver(statement); ok && !f.silenced(statement, codes.SecondKey) {
			err = f.secondKey(ctx, statement, node)
		}
		if err != nil {
			return nil, err
		}
	}
	return f.passing(try)
}

func (f *finder) silenced(s *gofd.Statement, code string) bool {
	return slices.ContainsFunc(f.file.Ignores, func(i gofd.Ignore) bool { return i.Statement == s && i.Code.Text == code })
}

func (f *finder) propose(s *gofd.Statement, t shaping.Target, code, message string) {
	f.found = append(f.found, proposal{Hint{Line: state.LineOf(f.file, s), Code: code, Message: message}, s, t.Edits(f.file, s)})
}

// passing tries all proposals together, since a trial reads the graph. Only if
// that fails does it add them one by one, so that those given can all be followed.
func (f *finder) passing(try Trial) ([]Hint, error) {
	hints, err := f.attempt(f.found, try)
	if err != nil || len(hints) > 0 || len(f.found) < 2 {
		return hints, err
	}
	var passed []proposal
	for _, p := range f.found {
		more, err := f.attempt(append(slices.Clip(passed), p), try)
		if err != nil {
			return nil, err
		}
		if len(more) > 0 {
			passed, hints = append(passed, p), more
		}
	}
	return hints, nil
}

// attempt returns the hints of the proposals, or none if they fail together.
func (f *finder) attempt(proposals []proposal, try Trial) ([]Hint, error) {
	hints := []Hint{}
	if len(proposals) == 0 {
		return hints, nil
	}
	var edits []gofd.Edit
	for _, p := range proposals {
		edits = append(edits, p.edits...)
	}
	text, err := gofd.ApplyEdits(f.file.Text, edits)
	if err != nil {
		return nil, err
	}
	changed := gofd.Parse(text)
	if len(changed.Dependencies()) != len(f.file.Statements) {
		return hints, nil
	}
	if ok, err := try(changed); !ok || err != nil {
		return hints, err
	}
	for _, p := range proposals {
		p.Statement = changed.Statements[slices.Index(f.file.Statements, p.statement)].String()
		hints = append(hints, p.Hint)
	}
	return hints, nil
}

func (f *finder) matches(s *gofd.Statement) engine.Pattern {
	return run.Internal(f.Catalog).Hiding(s.Dependency.Scope)
}

// secondKey looks for a value that the node has already. The trial finds one that differs.
func (f *finder) secondKey(ctx context.Context, s *gofd.Statement, node int) error {
	var copies engine.Any
	for _, r := range s.Dependency.Dependents {
		copies = append(copies, engine.Identical{A: r, B: gofd.Ref{Object: node, Key: r.Key}})
	}
	examples, err := f.Engine.Examples(ctx, f.matches(s).And(copies))
	if err != nil || len(examples) == 0 {
		return err
	}
	i := slices.IndexFunc(s.Dependents, func(r gofd.Reference) bool { return examples[0][node].Value(gofd.Ref{Key: r.Key.Text}) != nil })
	if i >= 0 {
		variable, r := s.Determinant[0].Variable.Text, s.Dependents[i]
		f.propose(s, shaping.Target{Variable: variable}, codes.SecondKey, fmt.Sprintf(
			"%s would be copied onto %s under a new name, though %[2]s has that value as %s already. With INTO, only the copy on the edge goes.",
			r, notice.Name(variable), notice.Name(r.Key.Text)))
	}
	return nil
}
