package view_test

import (
	"flag"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/graph"
	"github.com/gofd-lang/gofd/internal/present"
	"github.com/gofd-lang/gofd/internal/present/view"
	"github.com/gofd-lang/gofd/normalize"
	"github.com/gofd-lang/gofd/normalize/migration"
	"github.com/gofd-lang/gofd/reasoning"
)

var update = flag.Bool("update", false, "rewrite testdata")

var (
	before  = graph.Size{Nodes: 1200, Edges: 1, NodeProperties: 3600}
	after   = graph.Size{Nodes: 1240, Edges: 1201, NodeProperties: 1280}
	options = view.Options{Target: "presses.jsonl", Details: true}
	problem = normalize.Problem{Line: 3, Message: "The index by_town covers Press.town.", Examples: []string{"'a\nb'"}, Help: "Drop it."}
)

// stepOf moves every property that a dependency refers to.
func stepOf(dependency string) migration.Step {
	d := gofd.Parse(dependency).Dependencies()[0]
	s := migration.Step{Scope: d.Scope, Rules: []migration.Rule{{Determinant: d.Determinant, Dependents: d.Dependents}}}
	for _, ref := range slices.Concat(d.Determinant, d.Dependents) {
		if !ref.Identity() {
			s.Moves = append(s.Moves, migration.Move{From: ref, To: ref.Key})
		}
	}
	return s
}

func plan(change func(*normalize.Plan)) *normalize.Plan {
	p := &normalize.Plan{
		Steps: []normalize.Step{{
			Classes: []reasoning.Class{reasoning.WithinN}, Lines: []int{3, 5},
			Dependencies: []string{"(p:Press:zip&town) :: p.zip => p.town"},
			Summary:      "Store zip and town once.",
			Before:       "(p:Press:zip&town)", After: "(p:Press)-[:HAS_ZIP]->(:PressZip:zip&town)",
			Queries: []string{"// read\nMATCH (p:Press)-[:HAS_ZIP]->(f:PressZip)\nRETURN p, f.town", "// change\nMATCH (f:PressZip {zip: $zip})\nSET f.town = $town"},
			Counts:  &normalize.StepCounts{Matches: 1200, Facts: 40, Links: 1200, Removed: 2400},
		}},
		Migration: &migration.Migration{Steps: []migration.Step{stepOf("(p:Press:zip&town) :: p.zip => p.town")}},
		Before:    &before, After: &after, Changes: true,
		Warnings: []normalize.Problem{problem},
		Schema:   "(f:PressZip:zip) :: f.zip => f\n", Open: []string{"(a::x&y) :: a.x => a.y"}, Cypher: []string{"RETURN 1", "RETURN 2"},
	}
	change(p)
	return p
}

func TestGolden(t *testing.T) {
	for name, doc := range map[string]present.Document{
		"plan":   view.Plan(plan(func(*normalize.Plan) {}), options),
		"report": view.Report(&normalize.Report{Before: before, After: after}, options),
		"undo":   view.UndoPlan(&normalize.UndoPlan{Run: 2, Steps: []string{"(p:Press:zip&town) :: p.zip => p.town"}, Before: after}, options),
		"validation": view.Validation(&normalize.Validation{
			Graph:   before,
			Classes: map[reasoning.Class]int{reasoning.WithinN: 1, reasoning.Key: 1},
			Dependencies: []normalize.DependencyResult{
				{
					Line: 3, Dependency: "(p:Press:zip&town&street&number&region&country) :: p.zip => p.town, p.region, p.country",
					Holds: true, Matches: 1200, MaxRedundancy: 90, AvgRedundancy: 30, Minimality: 0.0325, Lists: []string{"p.town"},
				},
				{
					Line: 12, Dependency: "(p:Press:name) :: p.name => p", Matches: 9, Violations: 2, MaxRedundancy: 1, AvgRedundancy: 1, Minimality: 1,
					Examples: []string{"p.name = 'Elm'"}, Query: "RETURN 1",
				},
			},
		}, options),
	} {
		for extension, got := range map[string]string{".md": present.Markdown(doc), ".txt": present.Terminal{Width: 80}.Render(doc)} {
			path := filepath.Join("testdata", name+extension)
			if *update {
				if err := os.WriteFile(path, []byte(got), 0o600); err != nil {
					t.Fatal(err)
				}
			}
			want, err := os.ReadFile(path)
			if diff := cmp.Diff(string(want), got); diff != "" {
				t.Errorf("%s (%v): %s", path, err, diff)
			}
		}
	}
}

func TestTheFirstParagraphGivesTheVerdict(t *testing.T) {
	of := func(change func(*normalize.Plan)) present.Document { return view.Plan(plan(change), options) }
	refusals := []normalize.Problem{problem}
	for want, doc := range map[string]present.Document{
		"Refused. This plan":               of(func(p *normalize.Plan) { p.Refusals, p.After = refusals, nil }),
		"Unfinished. A run":                of(func(p *normalize.Plan) { p.Resumes = true }),
		"Nothing to do. No dependency":     of(func(p *normalize.Plan) { p.Steps, p.Open, p.Warnings = nil, nil, nil }),
		"Nothing to do. Values can still":  of(func(p *normalize.Plan) { p.Steps = nil }),
		"Nothing to do. The plan has no":   of(func(p *normalize.Plan) { p.Steps, p.Open, p.Warnings = nil, nil, refusals }),
		"Nothing to do. There is no data":  of(func(p *normalize.Plan) { p.Changes = false }),
		"1 step. There are no counts":      of(func(p *normalize.Plan) { p.Before, p.After, p.Changes = nil, nil, false }),
		"1 step on presses.jsonl, extend":  of(func(p *normalize.Plan) { p.Extends = true }),
		"Nothing to undo.":                 view.UndoPlan(&normalize.UndoPlan{}, options),
		"Refused. Undoing":                 view.UndoPlan(&normalize.UndoPlan{Run: 1, Refusals: refusals}, options),
		"Unfinished. Undoing run 1":        view.UndoPlan(&normalize.UndoPlan{Run: 1, Resumes: true}, options),
		"The latest run on the graph is":   view.UndoReport(&normalize.Report{}, view.Options{}),
		"There is no dependency to check":  view.Validation(&normalize.Validation{}, options),
		"The dependency is violated":       view.Validation(&normalize.Validation{Dependencies: make([]normalize.DependencyResult, 1)}, options),
		"2 of 2 dependencies are violated": view.Validation(&normalize.Validation{Dependencies: make([]normalize.DependencyResult, 2)}, options),
	} {
		if got := (present.Terminal{}).Render(doc[1:2]); !strings.HasPrefix(got, want) {
			t.Errorf("got %q, want %q…", got, want)
		}
	}
}

func TestAStepSaysWhatRepeats(t *testing.T) {
	for _, c := range []struct {
		dependency, heading, repeats string
		counts                       normalize.StepCounts
	}{
		{"(n:N:a&b&c&d&e&f) :: n.a, n.b => n.c, n.d, n.e, n.f", "store c, d and 2 more properties once for each a and b",
			"9 N nodes repeat the c, d and 2 more properties of 3 combinations of a and b.", normalize.StepCounts{Matches: 9, Facts: 3}},
		{"(n:N)-[e:T:a&b]->() :: n => e.a, e.b", "store a and b once for each N node",
			"9 T edges repeat the a and b of 4 N nodes.", normalize.StepCounts{Matches: 9, Copied: 8}},
		{"(n)-[e:T:a]->(), (m:M) :: e.a => n", "store each a once", "9 matches repeat 1 a value.", normalize.StepCounts{Matches: 9, Facts: 1}},
		{"(n:N:a&b) :: n.a => n.b", "store b once for each a", "", normalize.StepCounts{Matches: 9, Facts: 9}},
	} {
		for _, extends := range []bool{false, true} {
			got := present.Terminal{}.Render(view.Plan(plan(func(p *normalize.Plan) {
				p.Migration.Steps[0], p.Steps[0].Counts, p.Extends, p.Open = stepOf(c.dependency), &c.counts, extends, nil
			}), options))
			said := !extends && c.repeats != ""
			if !strings.Contains(got, "Step 1: "+c.heading+" (") || strings.Contains(got, " repeat ") != said || said && !strings.Contains(got, c.repeats) {
				t.Errorf("%s, extending %v:\n%s", c.dependency, extends, got)
			}
		}
	}
}

func TestQuestionsNameTheTargetAndTheCounts(t *testing.T) {
	got := []string{
		view.Question(plan(func(*normalize.Plan) {}), "a\nb"),
		view.UndoQuestion(&normalize.UndoPlan{Run: 2, Steps: []string{""}, Before: before}, "db"),
	}
	want := []string{
		`Normalize a\nb? 1 step: 1,200 → 1,240 nodes, 1 → 1,201 edges, 3,600 → 1,280 properties, with 1 warning.`,
		"Undo run 2 on db? It puts back the values of 1 dependency in a graph of 1,200 nodes and 1 edge.",
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}
