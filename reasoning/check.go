package reasoning

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/reasoning/internal/engine"
)

// Check returns the findings for a file, in the order of the text: its own
// diagnostics, and what reasoning shows about its statements without errors.
// It fails only when ctx is done.
//
// The fixes keep the meaning of the schema, whichever of them are applied. For
// that, a statement is judged without the later ones that were found needless:
// of two that imply each other, the later is reported. A finding that a
// gofd:ignore comment silences is left out, and its statement counts as needed.
func Check(ctx context.Context, file *gofd.File) ([]gofd.Diagnostic, error) {
	c, err := newChecker(file)
	if err != nil {
		return nil, err
	}
	for i := range slices.Backward(c.statements) {
		if err := c.settle(i, c.findNeedless(ctx, i)); err != nil {
			return nil, err
		}
	}
	for i := range c.statements {
		if err := c.settle(i, c.examine(ctx, i)); err != nil {
			return nil, err
		}
	}
	return c.findings(), ctx.Err()
}

type checker struct {
	file       *gofd.File
	engine     *engine.Engine
	ignores    ignores
	undecided  bool      // some question was
	statements []checked // those without errors, numbered as in the engine
}

type checked struct {
	*gofd.Statement
	standing standing
	line     int   // 0 until it is needed
	dropped  []int // dependents that were found needless
	findings []gofd.Diagnostic
}

// A standing says what is left to ask about a statement.
type standing uint8

const (
	needed    standing = iota
	tolerated          // it is not needed, but the user says to keep it as it is
	finished
)

func newChecker(file *gofd.File) (*checker, error) {
	e, err := engine.New(file.Dependencies())
	if err != nil {
		return nil, err
	}
	e.Ration()
	c := &checker{file: file, engine: e, ignores: newIgnores(file), statements: make([]checked, 0, len(file.Statements))}
	for _, s := range file.Statements {
		if s.Dependency != nil {
			c.statements = append(c.statements, checked{Statement: s})
		}
	}
	return c, nil
}

// settle turns running out of steps into a finding. The statement stays in Σ.
func (c *checker) settle(i int, err error) error {
	if !errors.Is(err, ErrUndecided) {
		return err
	}
	c.statements[i].standing, c.undecided = finished, true
	c.report(i, undecided(c.statements[i].Statement))
	return nil
}

// report records a finding, and says whether it did: the user may have silenced it.
func (c *checker) report(i int, d gofd.Diagnostic) bool {
	s := &c.statements[i]
	if c.ignores.silence(s.Statement, d.Code) {
		return false
	}
	s.findings = append(s.findings, d)
	return true
}

// findNeedless takes statement i out of Σ if the rest implies it, and otherwise
// each such dependent.
func (c *checker) findNeedless(ctx context.Context, i int) error {
	s, goal := &c.statements[i], c.engine.Statement(i)
	if edge, ok := twoTypes(s.Statement); ok {
		s.standing = finished
		c.report(i, neverMatches(edge))
		return nil
	}
	c.setActive(i, false)
	proof, err := c.prove(ctx, i, goal)
	if proof != nil && c.report(i, c.needless(i, proof)) {
		s.standing = finished
		return nil
	}
	c.setActive(i, true)
	if proof != nil {
		s.standing = tolerated
	}
	if proof != nil || err != nil || len(goal.Dependents) == 1 {
		return err
	}
	for j := range slices.Backward(goal.Dependents) {
		c.engine.SetActive(i, j, false)
		proof, err := c.prove(ctx, i, engine.Goal{Shape: goal.Shape, Determinant: goal.Determinant, Dependents: goal.Dependents[j : j+1]})
		if proof != nil && c.report(i, c.redundantDependent(i, j, proof)) {
			s.dropped = append(s.dropped, j)
			continue
		}
		if c.engine.SetActive(i, j, true); err != nil {
			return err
		}
	}
	return nil
}

func (c *checker) setActive(i int, on bool) {
	for j := range c.engine.Statement(i).Dependents {
		c.engine.SetActive(i, j, on)
	}
}

func (c *checker) prove(ctx context.Context, i int, goal engine.Goal) (*Proof, error) {
	found, err := c.engine.Prove(ctx, goal)
	if found == nil {
		return nil, err
	}
	return spell(c.engine, c.statements[i].Dependency.Scope, goal, found), nil
}

// examine asks what is left to ask about a statement that stays.
func (c *checker) examine(ctx context.Context, i int) error {
	standing := c.statements[i].standing
	if standing == finished {
		return nil
	}
	if standing == needed {
		if err := c.findSpareReferences(ctx, i); err != nil {
			return err
		}
	}
	return c.findOpenParts(ctx, i)
}

// findSpareReferences shrinks the determinant of statement i. The smaller one
// must give even the needless dependents, since the user may leave those in.
func (c *checker) findSpareReferences(ctx context.Context, i int) error {
	goal := c.engine.Statement(i)
	for j := range slices.Backward(goal.Determinant) {
		smaller := goal
		smaller.Determinant = without(goal.Determinant, j)
		proof, err := c.prove(ctx, i, smaller)
		if err != nil {
			return err
		}
		if proof != nil && c.report(i, c.nonMinimal(i, j, proof)) {
			goal = smaller
		}
	}
	return nil
}

func (c *checker) findOpenParts(ctx context.Context, i int) error {
	s, goal := &c.statements[i], c.engine.Statement(i)
	d := s.Dependency
	var groups []openGroup
	for j, dependent := range d.Dependents {
		class, holder := classify(d.Scope, d.Determinant, dependent)
		if !class.Redundancy() || slices.Contains(s.dropped, j) {
			continue
		}
		at := slices.IndexFunc(groups, func(g openGroup) bool { return g.class == class && g.holder == holder })
		if at < 0 {
			at, groups = len(groups), append(groups, openGroup{class: class, holder: holder})
		}
		groups[at].dependents = append(groups[at].dependents, s.Dependents[j])
	}
	open := groups[:0]
	for _, g := range groups {
		goal.Dependents = []engine.Term{goal.Shape.Identity(g.holder)}
		closed, err := c.engine.Implies(ctx, goal)
		if err != nil {
			return err
		}
		if !closed {
			open = append(open, g)
		}
	}
	if len(open) > 0 {
		c.report(i, redundancy(s.Statement, open))
	}
	return nil
}

// An openGroup is the open parts of a statement that have one class and one holder.
type openGroup struct {
	class      Class
	holder     int
	dependents []gofd.Reference
}

func (c *checker) findings() []gofd.Diagnostic {
	n := len(c.file.Diagnostics)
	for i := range c.statements {
		n += len(c.statements[i].findings)
	}
	all := make([]gofd.Diagnostic, 0, n)
	for i := range c.statements {
		slices.SortStableFunc(c.statements[i].findings, byPlace)
		all = append(all, c.statements[i].findings...)
	}
	all = append(all, c.ignores.filter(c.file.Diagnostics)...)
	// What an ignore is for may depend on a statement that could not be used.
	certain := !c.undecided && len(c.statements) == len(c.file.Statements)
	all = append(all, c.ignores.unused(certain)...)
	if !slices.IsSortedFunc(all, byPlace) {
		slices.SortStableFunc(all, byPlace)
	}
	return all
}

func byPlace(a, b gofd.Diagnostic) int { return cmp.Compare(a.Span.Start, b.Span.Start) }
