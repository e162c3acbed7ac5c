package engine

import (
	"context"
	"slices"

	"github.com/gofd-lang/gofd/gofd"
)

// A Proof shows that two matches of a scope that agree on a determinant agree
// on the dependents, or cannot exist. The conclusion rests on every step.
type Proof struct {
	Steps []Step
}

// A Rule is the ground for a step.
type Rule uint8

// The rules of a proof.
const (
	Given          Rule = iota // the matches agree on the determinant
	ObjectIdentity             // one object has one value for a key
	EdgeEndpoint               // one edge has one source and one target
	Statement                  // a statement, applied to two matches of its scope
	TwoTypes                   // Left and Right are one edge with two types, so the matches cannot exist
)

// A Step concludes that Left equals Right.
type Step struct {
	Rule        Rule
	Left, Right Place
	Premises    []int // earlier steps

	// For a Statement: its index, and where the objects of its scope are
	// bound. Where Matches differ only in their Match, this is Restriction.
	Statement int
	Matches   [2][]Place
}

// A Place is an object or a value in one of the goal's two matches.
type Place struct {
	Match int // 0 or 1
	Ref   gofd.Ref
}

// Statements lists the statements that p uses, in rising order.
func (p *Proof) Statements() []int {
	var used []int
	for i := range p.Steps {
		if s := &p.Steps[i]; s.Rule == Statement {
			used = append(used, s.Statement)
		}
	}
	slices.Sort(used)
	return slices.Compact(used)
}

// closureProof reads the proof of g from the closure that has just reached it.
func (e *Engine) closureProof(g Goal) *Proof {
	c, f, proof := &e.closure, &e.focus, &Proof{}
	numbers := zeroed(c.waiting, len(g.Shape.terms)) // 1 + the step for each term; the walk is over
	var prove func(Term) int
	prove = func(t Term) int {
		if numbers[t] > 0 {
			return int(numbers[t]) - 1
		}
		why, ref := c.causes[t], e.ref(g.Shape, t)
		step := Step{Rule: why.rule, Left: Place{0, ref}, Right: Place{1, ref}}
		if why.rule == Statement {
			p, determinant := &f.placements[why.placement], e.rules[why.from].Determinant
			step.Statement, step.Premises = int(why.from), make([]int, len(determinant))
			for i, needed := range determinant {
				step.Premises[i] = prove(f.translate(p, needed))
			}
			step.Matches = p.matches()
		} else if why.rule != Given {
			step.Premises = []int{prove(why.from)}
		}
		proof.Steps = append(proof.Steps, step)
		numbers[t] = int32(len(proof.Steps))
		return len(proof.Steps) - 1
	}
	for _, t := range g.Dependents {
		prove(t)
	}
	return proof
}

func (p *placement) matches() [2][]Place {
	n := len(p.shape.objects)
	places := make([]Place, 2*n)
	for i := range places {
		places[i] = Place{i / n, gofd.Ref{Object: int(p.image[i%n])}}
	}
	return [2][]Place{places[:n:n], places[n:]}
}

// leanChaseProof reads the proof of g from the chase that has just reached it.
// The chase merges all it can, so its proof may take a detour: it is run again
// without each statement in turn. An attempt that is cut short only leaves the
// proof longer.
func (e *Engine) leanChaseProof(ctx context.Context, g Goal) *Proof {
	proof := e.chaseProof()
	for _, drop := range slices.Backward(proof.Statements()) {
		used := proof.Statements()
		if len(used) == 1 || !slices.Contains(used, drop) {
			continue
		}
		rules := slices.DeleteFunc(e.candidates(), func(r int32) bool { return int(r) == drop || !slices.Contains(used, int(r)) })
		implied, err := e.runChase(ctx, g, rules)
		if err != nil {
			break
		}
		if implied {
			proof = e.chaseProof()
		}
	}
	return proof
}

func (e *Engine) chaseProof() *Proof {
	c := &e.chase
	r := proofReader{engine: e, links: make([][]int, len(c.parent)), numbers: make([]int, len(c.merges))}
	for i, m := range c.merges {
		r.links[m.a], r.links[m.b] = append(r.links[m.a], i), append(r.links[m.b], i)
	}
	switch {
	case c.shape.never:
		edge := c.shape.objects[slices.IndexFunc(c.shape.objects, func(o object) bool { return o.edge && len(o.labels) > 1 })]
		r.steps = []Step{{Rule: TwoTypes, Left: r.place(edge.term), Right: r.place(edge.term)}}
	case c.clash != nil:
		premises := r.explain(nil, *c.clash)
		r.steps = append(r.steps, Step{Rule: TwoTypes, Left: r.place(c.clash[0]), Right: r.place(c.clash[1]), Premises: premises})
	default:
		for _, t := range c.goal.Dependents {
			r.explain(nil, [2]int32{t, c.twin(t)})
		}
	}
	return &Proof{r.steps}
}

// A proofReader turns the merges that a conclusion rests on into steps.
type proofReader struct {
	engine  *Engine
	links   [][]int // by cell: the merges that touch it
	numbers []int   // by merge: 1 + its step
	steps   []Step
}

// explain appends the steps that make two cells equal: the merges on the one
// path between them.
func (r *proofReader) explain(steps []int, cells [2]int32) []int {
	var walk func(cell int32, via int) bool
	walk = func(cell int32, via int) bool {
		if cell == cells[1] {
			return true
		}
		for _, i := range r.links[cell] {
			if m := &r.engine.chase.merges[i]; i != via && walk(m.a+m.b-cell, i) {
				steps = append(steps, r.step(i))
				return true
			}
		}
		return false
	}
	walk(cells[0], -1)
	return steps
}

func (r *proofReader) step(i int) int {
	if r.numbers[i] > 0 {
		return r.numbers[i] - 1
	}
	c := &r.engine.chase
	m := &c.merges[i]
	step := Step{Rule: m.rule, Left: r.place(m.a), Right: r.place(m.b), Statement: int(m.statement)}
	for _, cells := range m.premises {
		step.Premises = r.explain(step.Premises, cells)
	}
	slices.Sort(step.Premises)
	step.Premises = slices.Compact(step.Premises)
	for side, match := range m.matches {
		for _, x := range match {
			step.Matches[side] = append(step.Matches[side], r.place(c.elements[x].cell))
		}
	}
	r.steps = append(r.steps, step)
	r.numbers[i] = len(r.steps)
	return len(r.steps) - 1
}

func (r *proofReader) place(cell int32) Place {
	s := r.engine.chase.shape
	n := int32(len(s.terms))
	return Place{int(cell / n), r.engine.ref(s, cell%n)}
}
