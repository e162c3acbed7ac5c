package explain

import (
	"context"
	"slices"
	"strconv"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/present"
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
	Scope      string     `json:"scope"`
	Equalities bool       `json:"equalities"`
	Steps      []Step     `json:"steps"`
	Uses       []Citation `json:"uses"`
}

// A Step is one line of a proof. Steps count from 1.
type Step struct {
	Claim    string         `json:"claim"`
	Rule     reasoning.Rule `json:"rule"`
	Premises []int          `json:"premises"`
	Line     int            `json:"line,omitempty"` // of the statement that it uses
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
	return &Answer{Dependency: phi.String(), Counterexample: counterexample(phi, found)}, nil
}

func (s *Schema) proof(p *reasoning.Proof) *Proof {
	cite := func(origin int) string { return "line " + strconv.Itoa(s.line(origin)) }
	steps := each(p.Steps, func(step reasoning.Step) Step {
		described := Step{Claim: step.Claim, Rule: step.Rule, Premises: each(step.Premises, func(i int) int { return i + 1 }), Reason: step.Reason(cite)}
		if step.Origin >= 0 {
			described.Line = s.line(step.Origin)
		}
		return described
	})
	return &Proof{p.Scope.String(), p.Equalities, steps, s.cite(p.Uses())}
}

// Document gives the answer and its reason.
func (a *Answer) Document() (doc present.Document) {
	if !a.Implied {
		doc.Paragraph("%s. This graph satisfies the schema and breaks the dependency:", present.Bad("Not implied"))
		return slices.Concat(doc, a.Counterexample.document())
	}
	p := a.Proof
	if p.Equalities {
		doc.Paragraph("%s. Take two matches of %s that agree on the determinant; a prime (') marks the second.", present.Good("Implied"), present.Code(p.Scope))
	} else {
		doc.Paragraph("%s. In the scope %s:", present.Good("Implied"), present.Code(p.Scope))
	}
	steps := present.Table{Columns: []present.Column{{Title: "Step", Number: true}, {Title: "Claim"}, {Title: "Reason"}}}
	for i, step := range p.Steps {
		steps.Rows = append(steps.Rows, []present.Text{present.Plain(strconv.Itoa(i + 1)), present.Code(step.Claim), present.Plain(step.Reason)})
	}
	doc.Add(steps)
	if len(p.Uses) > 0 {
		doc.Add(present.Table{
			Columns: []present.Column{{Title: "Line", Number: true}, {Title: "Statement"}},
			Rows: each(p.Uses, func(c Citation) []present.Text {
				return []present.Text{present.Plain(strconv.Itoa(c.Line)), present.Code(c.Statement)}
			}),
		})
	}
	return doc
}
