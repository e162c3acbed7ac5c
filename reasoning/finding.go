package reasoning

import (
	"slices"
	"strconv"
	"strings"

	"github.com/gofd-lang/gofd/gofd"
)

// The codes, besides the classes Trivial and Structural.
const (
	codeRedundant          = "redundant"
	codeRedundantDependent = "redundant-dependent"
	codeNonMinimal         = "non-minimal"
	codeRedundancy         = "redundancy"
	codeNeverMatches       = "never-matches"
	codeUndecided          = "undecided"
	codeUnusedIgnore       = "unused-ignore"
)

// A finding has no spans, so that it outlives edits elsewhere in the file.
type finding struct {
	code      string
	reference int        // which one of its list, if it is about one
	proof     *Proof     // its origins are indexes in cited
	cited     []citation // in file order

	message string
	notes   []string
}

// A citation is a statement that a proof uses, and the line that the words give for it.
type citation struct {
	entry *entry
	line  int
}

// diagnostic places the finding on the statement of e.
func (f *finding) diagnostic(file *gofd.File, e *entry) gofd.Diagnostic {
	s := e.statement
	d := gofd.Diagnostic{Code: f.code, Severity: gofd.Warning, Span: s.Span}
	removeFrom := func(list []gofd.Reference, title string) {
		ref := list[f.reference]
		d.Span, d.Fixes = ref.Span, []gofd.Fix{{Title: "Remove " + spelled(ref) + title, Edits: file.RemoveReference(s, ref)}}
	}
	switch f.code {
	case codeRedundancy:
		d.Severity, d.Message, d.Help = gofd.Info, f.message, "normalize the graph to store it once"
		return d
	case codeUndecided:
		d.Severity, d.Message = gofd.Info, "reasoning about this statement ran out of steps, so it may have findings that are not shown"
		d.Notes = []string{"the scopes of the file can be matched to this one in too many ways to try them all"}
		d.Help = "give the objects of wide scopes labels or types that tell them apart"
		return d
	case codeNeverMatches:
		d.Span, d.Message = twoTypes(s), "this scope never matches: an edge has exactly one type"
		d.Help = "write a statement for each type, or leave the type out to match any"
		return d
	case codeRedundantDependent:
		removeFrom(s.Dependents, " from the dependents")
	case codeNonMinimal:
		removeFrom(s.Determinant, " from the determinant")
	default:
		d.Fixes = []gofd.Fix{{Title: "Remove this statement", Edits: file.RemoveStatement(s)}}
		if f.code == codeRedundant && s.As.Text+s.Via.Text != "" {
			d.Fixes[0].Guess, d.Help = true, "its AS and VIA have no effect; move them to a statement that stays"
		}
	}
	if f.followLines(file) || f.message == "" {
		f.message, f.notes = f.explanation(e), f.derivation(s)
	}
	d.Message, d.Notes, d.Related = f.message, f.notes, slices.Grow(d.Related, len(f.cited))
	for _, c := range f.cited {
		if c.entry != e {
			d.Related = append(d.Related, gofd.Related{Span: c.entry.statement.Span, Message: "the proof uses this statement"})
		}
	}
	return d
}

// followLines updates the citations, and reports whether any has moved.
func (f *finding) followLines(file *gofd.File) (moved bool) {
	for i := range f.cited {
		c := &f.cited[i]
		if c.entry.line == 0 {
			c.entry.line, _ = file.Position(c.entry.statement.Span.Start)
		}
		moved, c.line = moved || c.line != c.entry.line, c.entry.line
	}
	return moved
}

// explanation is the message of a finding that has a proof.
func (f *finding) explanation(e *entry) string {
	lines := f.otherLines(e)
	switch f.code {
	case string(Trivial):
		return "this statement is always true: each dependent is in the determinant"
	case string(Structural):
		return "this statement is true of every graph: " + f.proof.structuralFacts()
	case codeRedundant:
		return "this statement follows from " + lines
	case codeNonMinimal:
		if lines != "" {
			lines = ", because of " + lines
		}
		return spelled(e.statement.Determinant[f.reference]) + " is not needed in the determinant" + lines
	}
	message := spelled(e.statement.Dependents[f.reference]) + " is not needed as a dependent: "
	switch {
	case lines != "":
		return message + "it follows from " + lines
	case len(f.cited) > 0:
		return message + "it follows from the other dependents"
	case f.proof.trivial():
		return message + "it is in the determinant"
	}
	return message + f.proof.structuralFacts()
}

// otherLines names the statements that the proof uses, besides that of e.
func (f *finding) otherLines(e *entry) string {
	const mostNamed = 8
	lines := make([]int, 0, mostNamed)
	for _, c := range f.cited {
		if c.entry != e {
			lines = append(lines, c.line)
		}
	}
	if len(lines) > mostNamed {
		return strconv.Itoa(len(lines)) + " other statements"
	}
	switch lines = slices.Compact(lines); len(lines) {
	case 0:
		return ""
	case 1:
		return "line " + numbers(lines, 0)
	}
	return "lines " + numbers(lines, 0)
}

// derivation returns the proof, a step to a line.
func (f *finding) derivation(s *gofd.Statement) []string {
	p := f.proof
	notes := make([]string, 0, len(p.Steps))
	if !slices.EqualFunc(p.Scope.Objects, s.Dependency.Scope.Objects, func(a, b gofd.Object) bool { return a.Variable == b.Variable }) {
		notes = append(notes, "with the scope written as "+p.Scope.String())
	}
	if p.Equalities {
		notes = append(notes, "take two matches that agree on the determinant; a prime (') marks the second")
	}
	cite := func(origin int) string { return "line " + strconv.Itoa(f.cited[origin].line) }
	for n, step := range p.Steps {
		notes = append(notes, strconv.Itoa(n+1)+". "+step.Claim+"  ("+step.Reason(cite)+")")
	}
	return notes
}

func (p *Proof) trivial() bool { return len(p.Steps) == 1 && p.Steps[0].Rule == Reflexivity }

// structuralFacts puts in words the axioms that a proof uses.
func (p *Proof) structuralFacts() string {
	var facts []string
	for _, axiom := range []struct {
		rule Rule
		fact string
	}{{EdgeEndpoint, "an edge determines its ends"}, {ObjectIdentity, "an object determines its own values"}} {
		if slices.ContainsFunc(p.Steps, func(s Step) bool { return s.Rule == axiom.rule }) {
			facts = append(facts, axiom.fact)
		}
	}
	return strings.Join(facts, ", and ")
}

func redundancyMessage(s *gofd.Statement, open []group) string {
	text := make([]byte, 0, 256)
	for n, g := range open {
		if n > 0 {
			text = append(text, "; "...)
		}
		if g.class == BetweenEPN {
			text = append(appendList(append(text, "that "...), s.Determinant), " leads to "...)
		}
		holder := "node"
		if s.Dependency.Scope.Objects[g.holder].Edge {
			holder = "edge"
		}
		text = append(appendList(text, g.dependents), " can be stored many times, once on each "...)
		text = appendList(append(append(text, holder...), " with the same "...), s.Determinant)
		text = append(append(append(text, " ("...), g.class...), ')')
	}
	return string(text)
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

func spelled(ref gofd.Reference) string { return string(appendReference(make([]byte, 0, 32), ref)) }

// twoTypes returns the span of the types of the first edge that has several.
func twoTypes(s *gofd.Statement) gofd.Span {
	for _, path := range s.Paths {
		for _, el := range path.Elements {
			if el.Direction != gofd.NoDirection && len(s.Dependency.Scope.Objects[el.Object].Labels) > 1 {
				return gofd.Span{Start: el.Labels[0].Span.Start, End: el.Labels[len(el.Labels)-1].Span.End}
			}
		}
	}
	return s.Span
}
