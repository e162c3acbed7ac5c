package explain

import (
	"context"
	"slices"
	"strconv"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/present"
	"github.com/gofd-lang/gofd/internal/slice"
	"github.com/gofd-lang/gofd/reasoning"
)

// An Answer says whether a schema implies a dependency, and shows why.
type Answer struct {
	Dependency     string          `json:"dependency"`
	Implied        bool            `json:"implied"`
	Proof          *Proof          `json:"proof,omitempty"`
	Counterexample *Counterexample `json:"counterexample,omitempty"`
}

// A Proof is a [reasoning.Proof] with lines in place of indexes.
type Proof struct {
	Scope      string      `json:"scope"`
	Equalities bool        `json:"equalities"`
	Single     bool        `json:"single"`  // it takes one match, not two
	Vacuous    bool        `json:"vacuous"` // it shows that there are no such matches
	Steps      []Inference `json:"steps"`
	Uses       []Citation  `json:"uses"`
}

// An Inference is one line of a proof. They count from 1.
type Inference struct {
	Claim    string         `json:"claim"`
	Rule     reasoning.Rule `json:"rule"`
	Premises []int          `json:"premises"`
	Line     int            `json:"line,omitempty"` // of the statement or the declaration that it uses
	Reason   string         `json:"reason"`
}

// Implies answers whether the file implies phi.
func (s *Schema) Implies(ctx context.Context, phi gofd.Dependency) (*Answer, error) {
	r := s.reasoner().WithContext(ctx)
	proof, err := r.Prove(phi)
	if err != nil {
		return nil, err
	}
	if proof != nil {
		return &Answer{Dependency: phi.String(), Implied: true, Proof: s.proof(proof)}, nil
	}
	found, err := r.Refute(phi)
	if err != nil {
		return nil, err
	}
	c := counterexample(phi, found)
	c.Caveats = s.caveats(found)
	return &Answer{Dependency: phi.String(), Counterexample: c}, nil
}

func (s *Schema) proof(p *reasoning.Proof) *Proof {
	cite := func(origin int) string {
		if origin >= len(s.statements) {
			return "the declaration on line " + strconv.Itoa(s.line(origin))
		}
		return "line " + strconv.Itoa(s.line(origin))
	}
	steps := slice.Map(p.Steps, func(step reasoning.Step) Inference {
		described := Inference{Claim: step.Claim, Rule: step.Rule, Premises: slice.Map(step.Premises, func(i int) int { return i + 1 }), Reason: step.Reason(cite)}
		if step.Origin >= 0 {
			described.Line = s.line(step.Origin)
		}
		return described
	})
	uses := slice.Map(p.Uses(), s.cite)
	slices.SortStableFunc(uses, func(a, b Citation) int { return a.Line - b.Line })
	return &Proof{p.Scope.String(), p.Equalities, p.Single, p.Vacuous(), steps, uses}
}

// Document gives the answer and its reason.
func (a *Answer) Document() (doc present.Document) {
	if !a.Implied {
		return a.Counterexample.document()
	}
	p := a.Proof
	switch {
	case p.Single:
		doc.Paragraph("%s. Take any match of %s.", present.Good("Implied"), present.Code(p.Scope))
	case p.Equalities:
		doc.Paragraph("%s. Take two matches of %s that agree on the left side; a prime (') marks the second.", present.Good("Implied"), present.Code(p.Scope))
	default:
		doc.Paragraph("%s. In the scope %s:", present.Good("Implied"), present.Code(p.Scope))
	}
	steps := present.Table{Columns: []present.Column{{Title: "No.", Number: true}, {Title: "Claim"}, {Title: "Reason"}}}
	for i, step := range p.Steps {
		steps.Rows = append(steps.Rows, []present.Text{present.Plain(strconv.Itoa(i + 1)), present.Code(step.Claim), present.Plain(step.Reason)})
	}
	doc.Add(steps)
	if p.Vacuous {
		doc.Paragraph("So it holds only %s: no graph that satisfies the schema has any such.", present.Warning("for want of matches"))
	}
	if len(p.Uses) > 0 {
		doc.Add(present.Table{
			Columns: []present.Column{{Title: "Line", Number: true}, {Title: "Statement"}},
			Rows: slice.Map(p.Uses, func(c Citation) []present.Text {
				return []present.Text{present.Plain(strconv.Itoa(c.Line)), c.text()}
			}),
		})
	}
	return doc
}
