package gofd

import (
	"maps"
	"slices"

	"github.com/gofd-lang/gofd/internal/nearest"
)

// Parent returns the statement that the FROM of s names: the one other that has
// the label after AS or in INTO. It is nil if there is none, or several.
// If s has no error, neither has its parent, and following parents comes to an end.
func (f *File) Parent(s *Statement) *Statement {
	if found := f.parents(s); len(found) == 1 {
		return f.Statements[found[0]]
	}
	return nil
}

// parents returns the indexes of the first two statements that FROM could name.
func (f *File) parents(s *Statement) (found []int) {
	if s.From.Text == "" {
		return nil
	}
	makers := f.makers
	if makers == nil { // the file is not from the parser
		makers = f.findMakers()
	}
	for _, i := range makers[s.From.Text] {
		if f.Statements[i] != s && len(found) < 2 {
			found = append(found, i)
		}
	}
	return found
}

// target returns the label of the nodes that s makes or goes into.
func (s *Statement) target() Name {
	if s.Into != nil && s.Into.Label.Text != "" {
		return s.Into.Label
	}
	return s.As
}

// findMakers returns the indexes of the statements by their target.
func (f *File) findMakers() map[string][]int {
	makers := map[string][]int{}
	for i, s := range f.Statements {
		if label := s.target().Text; label != "" {
			makers[label] = append(makers[label], i)
		}
	}
	return makers
}

// checkParents takes the meaning from each statement whose FROM leads nowhere.
func (f *File) checkParents() {
	if !slices.ContainsFunc(f.Statements, func(s *Statement) bool { return s.From.Text != "" }) {
		return
	}
	f.makers = f.findMakers()
	near := &nearest.Memo{Limit: maxSuggestions}
	seen := make([]bool, len(f.Statements))
	for i := range f.Statements {
		// The chain goes up as far as it is new, and is judged from the top.
		var chain []int
		at := i
		for at >= 0 && !seen[at] {
			seen[at], chain = true, append(chain, at)
			parents := f.parents(f.Statements[at])
			if at = -1; len(parents) == 1 {
				at = parents[0]
			}
		}
		cycle := slices.Index(chain, at)
		for n, j := range slices.Backward(chain) {
			if s := f.Statements[j]; s.Dependency != nil && s.From.Text != "" {
				if d := f.badParent(s, cycle >= 0 && n >= cycle, near); d != nil {
					f.report(*d)
					f.Statements[j] = s.withoutMeaning()
				}
			}
		}
	}
}

func (f *File) badParent(s *Statement, inCycle bool, near *nearest.Memo) *Diagnostic {
	parents, label := f.parents(s), QuoteName(s.From.Text)
	refuse := func(help, format string) *Diagnostic {
		d := invalidClause(s.From.Span, help, format, label)
		for _, i := range parents {
			d.Related = append(d.Related, Related{f.Statements[i].target().Span, label + " is named here"})
		}
		return d
	}
	switch {
	case inCycle, len(parents) == 0 && s.target().Text == s.From.Text:
		return refuse("the first link of a chain starts at the holder, and has no FROM", "FROM %s leads back to this statement")
	case len(parents) == 0:
		d := refuse("name the nodes of another statement with AS "+label+", or INTO (:"+label+")", "no statement makes %s nodes or goes into them, so the link has nowhere to start")
		meant := near.Name("from", s.From.Text, func() []string { return slices.Sorted(maps.Keys(f.makers)) })
		if meant != "" && meant != s.target().Text {
			d.withHelp("did you mean "+QuoteName(meant)+"?").withGuess("Change to "+QuoteName(meant), Edit{d.Span, QuoteName(meant)})
		}
		return d
	case len(parents) > 1:
		return refuse("join them into one statement, or give them different labels", "several statements lead to %s nodes, so it is not clear at which the link starts")
	}
	parent := f.Statements[parents[0]]
	switch {
	case parent.Dependency == nil:
		return refuse("correct that one first", "the statement that leads to %s has an error")
	case parent.Each != nil:
		return refuse("remove FROM", "a holder has many %s nodes, one for each item, so the link cannot start at one of them")
	}
	holder, single := parent.holder()
	if !single {
		return refuse("remove FROM", "the link cannot start at %s: the determinant of its statement is not properties of one node or edge")
	}
	if own, _ := s.holder(); own.Edge != holder.Edge {
		return refuse("write both statements about the same holder", "the link cannot start at %s: one statement takes its values from nodes, and the other from edges")
	}
	return nil
}

// holder returns the object whose properties the determinant is, if there is one.
func (s *Statement) holder() (Object, bool) {
	if len(s.Determinant) == 0 {
		return Object{}, false
	}
	_, several := stray(s.Determinant, s.Determinant[0].Variable.Text)
	return s.Dependency.Scope.Objects[s.Dependency.Determinant[0].Object], !several
}
