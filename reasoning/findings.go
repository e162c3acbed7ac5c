package reasoning

import (
	"slices"
	"strconv"
	"strings"

	"github.com/gofd-lang/gofd/gofd"
)

// needless reports a whole statement that the others imply.
func (c *checker) needless(i int, proof *Proof) gofd.Diagnostic {
	s := c.statements[i].Statement
	d := gofd.Diagnostic{Code: "redundant", Severity: gofd.Warning, Span: s.Span}
	d.Fixes = []gofd.Fix{{Title: "Remove this statement", Edits: c.file.RemoveStatement(s)}}
	lines := c.attach(&d, i, proof)
	switch {
	case lines != "":
		d.Message = "this statement follows from " + lines
	case len(proof.Steps) == 1 && proof.Steps[0].Rule == Reflexivity:
		d.Code, d.Message = string(Trivial), "this statement is always true: each dependent is in the determinant"
	default:
		d.Code, d.Message = string(Structural), "this statement is true of every graph: "+structuralFacts(proof)
	}
	return d
}

func structuralFacts(proof *Proof) string {
	var facts []string
	if uses(proof, EdgeEndpoint) {
		facts = append(facts, "an edge determines its ends")
	}
	if uses(proof, ObjectIdentity) {
		facts = append(facts, "an object determines its own values")
	}
	return strings.Join(facts, ", and ")
}

func uses(proof *Proof, rule Rule) bool {
	return slices.ContainsFunc(proof.Steps, func(s Step) bool { return s.Rule == rule })
}

func (c *checker) redundantDependent(i, j int, proof *Proof) gofd.Diagnostic {
	ref := c.statements[i].Dependents[j]
	d := gofd.Diagnostic{Code: "redundant-dependent", Severity: gofd.Warning, Span: ref.Span}
	d.Fixes = c.removal(i, ref, " from the dependents")
	var why string
	switch lines := c.attach(&d, i, proof); {
	case lines != "":
		why = "it follows from " + lines
	case len(proof.Uses()) > 0:
		why = "it follows from the other dependents"
	case proof.Steps[0].Rule == Reflexivity && len(proof.Steps) == 1:
		why = "it is in the determinant"
	default:
		why = structuralFacts(proof)
	}
	d.Message = spelled(ref) + " is not needed as a dependent: " + why
	return d
}

func (c *checker) nonMinimal(i, j int, proof *Proof) gofd.Diagnostic {
	ref := c.statements[i].Determinant[j]
	d := gofd.Diagnostic{Code: "non-minimal", Severity: gofd.Warning, Span: ref.Span}
	d.Fixes = c.removal(i, ref, " from the determinant")
	d.Message = spelled(ref) + " is not needed in the determinant"
	if lines := c.attach(&d, i, proof); lines != "" {
		d.Message += ", because of " + lines
	}
	return d
}

func (c *checker) removal(i int, ref gofd.Reference, from string) []gofd.Fix {
	return []gofd.Fix{{Title: "Remove " + spelled(ref) + from, Edits: c.file.RemoveReference(c.statements[i].Statement, ref)}}
}

// attach gives a finding on statement i its proof, and points it at the other
// statements that the proof uses. It returns their lines in words.
func (c *checker) attach(d *gofd.Diagnostic, i int, proof *Proof) string {
	d.Notes = make([]string, 0, len(proof.Steps)+1)
	if !slices.EqualFunc(proof.Scope.Objects, c.statements[i].Dependency.Scope.Objects, sameVariable) {
		d.Notes = append(d.Notes, "with the scope written as "+proof.Scope.String())
	}
	if first := proof.Steps[0].Rule; first != Contradiction && proof.Equalities {
		d.Notes = append(d.Notes, "for two matches that agree on the determinant, the second marked with '")
	}
	cite := func(origin int) string { return "line " + strconv.Itoa(c.line(origin)) }
	for n, step := range proof.Steps {
		d.Notes = append(d.Notes, strconv.Itoa(n+1)+". "+step.Claim+"  ("+step.Reason(cite)+")")
	}
	used := slices.DeleteFunc(proof.Uses(), func(origin int) bool { return origin == i })
	if len(used) == 0 {
		return ""
	}
	d.Related = make([]gofd.Related, len(used))
	for n, origin := range used {
		d.Related[n] = gofd.Related{Span: c.statements[origin].Span, Message: "the proof uses this statement"}
		used[n] = c.line(origin)
	}
	const mostLines = 8
	switch lines := slices.Compact(used); {
	case len(lines) == 1:
		return "line " + strconv.Itoa(lines[0])
	case len(lines) <= mostLines:
		return "lines " + numbers(lines, 0)
	}
	return strconv.Itoa(len(d.Related)) + " other statements"
}

func sameVariable(a, b gofd.Object) bool { return a.Variable == b.Variable }

func (c *checker) line(i int) int {
	s := &c.statements[i]
	if s.line == 0 {
		s.line, _ = c.file.Position(s.Span.Start)
	}
	return s.line
}

func redundancy(s *gofd.Statement, open []openGroup) gofd.Diagnostic {
	text := make([]byte, 0, 256)
	for n, g := range open {
		if n > 0 {
			text = append(text, "; "...)
		}
		holders := "node"
		if s.Dependency.Scope.Objects[g.holder].Edge {
			holders = "edge"
		}
		if g.class == BetweenEPN {
			text = append(appendList(append(text, "that "...), s.Determinant), " leads to "...)
		}
		text = append(appendList(text, g.dependents), " can be stored many times: once on each "...)
		text = appendList(append(append(text, holders...), " with the same "...), s.Determinant)
		text = append(append(append(text, " ("...), g.class...), ')')
	}
	return gofd.Diagnostic{
		Code: "redundancy", Severity: gofd.Info, Span: s.Span, Message: string(text),
		Help: "normalize the graph to store it once",
	}
}

func appendList(text []byte, refs []gofd.Reference) []byte {
	for n, ref := range refs {
		text = appendReference(append(text, separator(n, len(refs))...), ref)
	}
	return text
}

func appendReference(text []byte, ref gofd.Reference) []byte {
	text = append(text, gofd.QuoteName(ref.Variable.Text)...)
	if ref.Key.Text == "" {
		return text
	}
	return append(append(text, '.'), gofd.QuoteName(ref.Key.Text)...)
}

func spelled(ref gofd.Reference) string { return string(appendReference(nil, ref)) }

// twoTypes returns the first edge of a statement that has more than one type.
func twoTypes(s *gofd.Statement) (gofd.Element, bool) {
	for _, path := range s.Paths {
		for _, el := range path.Elements {
			if el.Direction != gofd.NoDirection && len(s.Dependency.Scope.Objects[el.Object].Labels) > 1 {
				return el, true
			}
		}
	}
	return gofd.Element{}, false
}

func neverMatches(edge gofd.Element) gofd.Diagnostic {
	return gofd.Diagnostic{
		Code: "never-matches", Severity: gofd.Warning,
		Span:    gofd.Span{Start: edge.Labels[0].Span.Start, End: edge.Labels[len(edge.Labels)-1].Span.End},
		Message: "this scope never matches: an edge has exactly one type",
		Help:    "write a statement for each type, or leave the type out to match any",
	}
}

func undecided(s *gofd.Statement) gofd.Diagnostic {
	return gofd.Diagnostic{
		Code: "undecided", Severity: gofd.Info, Span: s.Span,
		Message: "reasoning about this statement ran out of steps, so it may have findings that are not shown",
		Notes:   []string{"the scopes of the file can be matched to this one in too many ways to try them all"},
		Help:    "give the objects of wide scopes labels or types that tell them apart",
	}
}
