package lsp

import (
	"context"
	"errors"
	"time"

	"github.com/gofd-lang/gofd/internal/present"
	"github.com/gofd-lang/gofd/reasoning"
)

const methodStatus = "gofd/status"

// statusDelay waits for a pause in typing, since the normal form is a question
// about the whole file.
const statusDelay = 150 * time.Millisecond

// status is what a client shows in its status bar.
type status struct {
	URI           string   `json:"uri"`
	NormalForm    string   `json:"normalForm"`
	Summary       string   `json:"summary"`
	Untransformed int      `json:"untransformed"`
	Targets       []target `json:"targets"`
	State         string   `json:"state"`
	Message       string   `json:"message"`
	Violated      int      `json:"violated"`
	Unfinished    bool     `json:"unfinished"`
}

func (s *server) status(snap *snapshot, f *facts) (*status, error) {
	v, err := snap.verdict(snap.doc.ctx)
	if err != nil {
		return nil, err
	}
	now := &status{
		URI: string(snap.uri), NormalForm: string(v.form), Summary: v.summary, Untransformed: v.untransformed,
		Targets: s.targets(snap), State: f.state, Message: f.message, Violated: f.violated(snap),
		Unfinished: s.database != nil && s.database.unfinished.Load(),
	}
	_, declarations := f.typeFindings(snap)
	now.Violated += declarations
	return now, nil
}

// A verdict is a file's normal form, in a few words.
type verdict struct {
	form          reasoning.Form // "" if it is undecided, or there is nothing to judge
	open          int            // statements
	untransformed int            // parts
	summary       string
}

func judge(ctx context.Context, snap *snapshot) (verdict, error) {
	statements, faulty := snap.file().Statements, 0
	for _, stmt := range statements {
		if stmt.Dependency == nil {
			faulty++
		}
	}
	if faulty > 0 && faulty == len(statements) {
		return verdict{summary: "No normal form: every statement has an error"}, nil
	}
	found, err := snap.schema().NormalForm(ctx)
	if errors.Is(err, reasoning.ErrUndecided) {
		return verdict{summary: "Normal form undecided"}, nil
	} else if err != nil {
		return verdict{}, err
	}
	origins := map[int]bool{}
	for _, part := range found.Open {
		origins[part.Origin] = true
	}
	v := verdict{form: found.Form, open: len(origins), untransformed: len(found.Untransformed), summary: string(found.Form)}
	if v.open > 0 {
		v.summary += ": " + present.Count(v.open, "open pattern")
	}
	if v.untransformed > 0 {
		v.summary += "; " + present.Count(v.untransformed, "part") + " can repeat a fact and cannot be transformed"
	}
	var ignored []string
	others := found.Other
	for _, part := range found.Untransformed {
		if part.Class == reasoning.Other {
			others--
		}
	}
	if others > 0 {
		ignored = append(ignored, present.Count(others, "part")+" of class other")
	}
	if faulty > 0 {
		ignored = append(ignored, present.Count(faulty, "statement")+" with errors")
	}
	if len(ignored) > 0 {
		v.summary += " (not counting " + present.And(ignored) + ")"
	}
	return v, nil
}

func (c *command) explain(ctx context.Context) (result, error) {
	doc, err := c.snap.schema().File(ctx)
	if err != nil {
		return result{}, err
	}
	return c.shown(ctx, page{kind: "explanation", doc: doc}), nil
}
