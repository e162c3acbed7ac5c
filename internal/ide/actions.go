package ide

import (
	"context"
	"slices"
	"strings"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/codes"
)

// A Command is work that an action or a lens starts.
type Command struct {
	Verb, Title string
	Subject
}

// The verbs.
const (
	Preview              = "preview"
	Normalize            = "normalize"
	Resume               = "resume"
	Undo                 = "undo"
	Repair               = "repair"
	Discover             = "discover"
	Follow    ActionKind = "refactor.rewrite.hints"
	Validate             = "validate"
	Explain              = "explain"

	SaveMigration = "saveMigration"
)

// A Subject is what a command is about. Its zero value is the whole schema.
type Subject struct {
	Target    string // its kind
	Ask       bool   // which graph, if there are two and no Target
	Statement string // the text of the one to work on
	Label     string
}

// An ActionKind is a section of the menu of actions.
type ActionKind string

// The kinds. One that starts with another's words belongs to it.
const (
	QuickFix ActionKind = "quickfix"
	FixAll   ActionKind = "source.fixAll.gofd"
	Cover    ActionKind = "refactor.rewrite.cover"
	// Not a source action, which an editor can be set to run on every save.
	Migrate ActionKind = "refactor.normalize"
	Search  ActionKind = "refactor.discover"
)

// An Action is a fix, a command, or else a [Schema.Rewrite] of its kind.
type Action struct {
	Kind    ActionKind
	Title   string
	Fix     *gofd.Fix
	Finding gofd.Diagnostic // the one that Fix mends
	Command *Command
}

// An ActionQuery asks for the actions at a span.
type ActionQuery struct {
	Graphs
	Span      gofd.Span
	Only      []ActionKind // all, if it is empty
	Automatic bool         // the editor asks only to decide on a light bulb
}

// producers give the actions, in the order of the menu.
var producers = []struct {
	kind    ActionKind
	produce func(*actionRequest)
}{
	{QuickFix, (*actionRequest).fixes},
	{QuickFix, (*actionRequest).dependencyCommands},
	{Migrate, (*actionRequest).fileCommands},
	{Search, (*actionRequest).discoveries},
	{FixAll, (*actionRequest).wholeFile},
	{Cover, (*actionRequest).wholeFile},
	{Follow, (*actionRequest).wholeFile},
}

type actionRequest struct {
	ActionQuery
	schema   *Schema
	span     gofd.Span         // the selection, or the statement at the cursor
	all      []gofd.Diagnostic // the findings of the whole text
	findings []gofd.Diagnostic // those at span

	kind    ActionKind // of the producer at work
	actions []Action
}

// Actions returns the menu for a cursor or a selection.
func (s *Schema) Actions(ctx context.Context, q ActionQuery) ([]Action, error) {
	r := &actionRequest{ActionQuery: q, schema: s, span: q.Span}
	if r.span.Start == r.span.End { // a cursor anywhere on a statement's line means all of it
		if stmt := s.StatementNear(r.span.Start); stmt != nil {
			r.span = gofd.Span{Start: min(stmt.Span.Start, r.span.Start), End: max(stmt.Span.End, r.span.End)}
		}
	}
	var err error
	if r.all, err = s.Findings(ctx); err != nil {
		return nil, err
	}
	if r.findings, err = s.findingsAt(ctx, q.Knowledge, r.span); err != nil {
		return nil, err
	}
	for _, p := range producers {
		if wanted(p.kind, q.Only) {
			r.kind = p.kind
			p.produce(r)
		}
	}
	return r.actions, nil
}

func wanted(kind ActionKind, only []ActionKind) bool {
	return len(only) == 0 || slices.ContainsFunc(only, func(k ActionKind) bool {
		return k == "" || strings.HasPrefix(string(kind)+".", string(k)+".")
	})
}

func (r *actionRequest) addCommand(verb, title string, about Subject) {
	r.actions = append(r.actions, Action{Kind: r.kind, Title: title, Command: &Command{verb, title, about}})
}

func (r *actionRequest) fixes() {
	var offered []gofd.Fix // several findings can share one
	for _, d := range r.findings {
		for _, fix := range d.Fixes {
			if !slices.ContainsFunc(offered, func(f gofd.Fix) bool { return slices.Equal(f.Edits, fix.Edits) }) {
				offered = append(offered, fix)
				r.actions = append(r.actions, Action{Kind: r.kind, Title: fix.Title, Fix: &fix, Finding: d})
			}
		}
	}
}

func (r *actionRequest) dependencyCommands() {
	if slices.ContainsFunc(r.findings, hasCode(codes.Violated)) {
		r.addCommand(Validate, "Show the violations in "+r.Knowledge.Target.Name, Subject{Target: r.Knowledge.Target.Kind})
	}
	for _, d := range r.findings {
		if stmt := r.schema.statementAt(d.Span.Start); d.Code == codes.Violated && stmt != nil && len(r.schema.statementsIn(r.span)) == 1 {
			t := r.Knowledge.Target
			r.addCommand(Repair, "Repair these violations in "+t.Name+"…", Subject{Target: t.Kind, Statement: r.schema.Slice(stmt.Span)})
		}
	}
	here := r.schema.statementsIn(r.span)
	if len(here) != 1 || len(r.schema.normalizable(r.findings, here)) == 0 {
		return
	}
	only := r.schema.Slice(here[0].Span)
	targets := r.Targets
	for _, t := range targets {
		r.addCommand(Normalize, "Normalize this dependency in "+t.Name+"…", Subject{Target: t.Kind, Statement: only})
	}
	if len(targets) == 0 {
		r.addCommand(Preview, "Preview normalizing this dependency", Subject{Statement: only})
	}
}

// normalizable returns those of some statements that are open, as the findings say, or that ask for a shape.
func (s *Schema) normalizable(findings []gofd.Diagnostic, statements []*gofd.Statement) []*gofd.Statement {
	open := map[int]bool{}
	for i := range findings {
		if findings[i].Code == codes.Redundancy {
			open[findings[i].Span.Start] = true
		}
	}
	return slices.DeleteFunc(slices.Clone(statements), func(stmt *gofd.Statement) bool {
		return !open[stmt.Span.Start] && (stmt.Dependency == nil || !stmt.Shapes())
	})
}

func (r *actionRequest) fileCommands() {
	targets, f := r.Targets, r.Knowledge
	open := len(r.schema.normalizable(r.all, r.schema.File().Statements)) > 0
	for _, t := range targets {
		about := Subject{Target: t.Kind}
		resumes := t.Kind == Database && r.Unfinished
		switch {
		case resumes:
			r.addCommand(Resume, "Resume the unfinished run in "+t.Name+"…", about)
		case open:
			r.addCommand(Normalize, "Normalize "+t.Name+"…", about)
			r.addCommand(Preview, "Preview normalizing "+t.Name, about)
		}
		if !resumes && f.Target == t && f.violated(r.schema) > 0 {
			r.addCommand(Repair, "Repair all violations in "+t.Name+"…", about)
		}
		// Undo alone is no reason to light the bulb on every line.
		if (len(r.actions) > 0 || !r.Automatic) && r.mayHaveRuns(t) {
			r.addCommand(Undo, "Undo the latest run in "+t.Name+"…", about)
			if !resumes {
				r.addCommand(SaveMigration, "Save the latest migration of "+t.Name+"…", about)
			}
		}
	}
	if open && len(targets) == 0 {
		r.addCommand(Preview, "Preview normalizing this file", Subject{})
	}
}

// discoveries offers a search of the whole graph, and one for the label or edge type at the cursor.
func (r *actionRequest) discoveries() {
	// Like undo, it is no reason to light the bulb on every line.
	if r.Automatic && len(r.schema.File().Statements) > 0 {
		return
	}
	for _, t := range r.Targets {
		if n, ok := r.schema.nameAt(r.Span.Start); ok && (n.role == labelRole || n.role == typeRole) {
			r.addCommand(Discover, "Discover dependencies of "+n.Text+" in "+t.Name, Subject{Target: t.Kind, Label: n.Text})
		}
		r.addCommand(Discover, "Discover dependencies in "+t.Name, Subject{Target: t.Kind})
	}
}

// mayHaveRuns is false only for a graph that has been seen without any.
func (g Graphs) mayHaveRuns(t Target) bool {
	f := g.Knowledge
	switch {
	case f.Runs == nil:
		return true
	case t.Kind == Database:
		return g.DatabaseHasRuns
	}
	return f.Runs.Runs > 0
}

func hasCode(code string) func(gofd.Diagnostic) bool {
	return func(d gofd.Diagnostic) bool { return d.Code == code }
}
