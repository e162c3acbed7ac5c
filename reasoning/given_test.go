package reasoning_test

import (
	"slices"
	"testing"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/graph"
	"github.com/gofd-lang/gofd/internal/present/explain"
	"github.com/gofd-lang/gofd/normalize"
	"github.com/gofd-lang/gofd/normalize/embedded"
	"github.com/gofd-lang/gofd/reasoning"
	"github.com/gofd-lang/gofd/reasoning/internal/random"
)

// faultyLines returns those of the declarations that "gofd validate" finds a graph to break.
func faultyLines(t *testing.T, g *graph.Graph, file *gofd.File) (lines []int) {
	t.Helper()
	for _, result := range must(normalize.Validate(t.Context(), embedded.New(g), file)).Types {
		if !result.Holds {
			lines = append(lines, result.Line)
		}
	}
	return lines
}

// Reasoning and validation each read the declarations by themselves. A proof is
// only right if validation rejects every graph of which a given is false.
func TestGivensAreTrueWhereValidationPasses(t *testing.T) {
	checked := 0
	for seed := range scaled(6000) {
		source := random.Rich(seed)
		g, file := source.Graph(), parse(t, source.Types())
		r, m, faulty := reasoning.ForFile(file), modelOf(g), faultyLines(t, g, file)
		for origin, premise := range r.Premises() {
			given, _ := r.Given(origin)
			if slices.Contains(faulty, lineOf(file, given.Span)) {
				continue
			}
			if len(m.matches(premise.Scope)) > 0 {
				checked++
			}
			if !m.holds(premise) {
				t.Fatalf("seed %d: it is false of %v that %s, given\n%s", seed, m.scope.Objects, given.Fact, file.Text)
			}
		}
	}
	if checked < scaled(1500) {
		t.Errorf("only %d givens had a match", checked)
	}
}

func TestACounterexampleHasACaveatIfValidationFails(t *testing.T) {
	with, without := 0, 0
	for seed := range scaled(1200) {
		source := random.Rich(seed)
		file := gofd.Parse(source.Types("INTEGER", "FLOAT", "STRING", "BOOLEAN", "DATE | LIST<STRING>") + random.Text(source.Schema()))
		phi := source.Question()
		found := must(reasoning.ForFile(file).Refute(phi))
		if found == nil {
			continue
		}
		caveats, faulty := must(explain.New(file).Implies(t.Context(), phi)).Counterexample.Caveats, faultyLines(t, found.Graph, file)
		if (len(caveats) > 0) != (len(faulty) > 0) {
			t.Fatalf("seed %d: the caveats are %q, and the lines %v are broken in\n%s?\n%s", seed, caveats, faulty, file.Text, phi)
		}
		if len(caveats) > 0 {
			with++
		} else {
			without++
		}
	}
	if min(with, without) < scaled(40) {
		t.Errorf("only %d counterexamples had a caveat, and %d none", with, without)
	}
}
