package migration

import (
	"fmt"
	"slices"
	"strings"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/present"
	"github.com/gofd-lang/gofd/internal/schematext"
	"github.com/gofd-lang/gofd/internal/slice"
)

func listed(keys []string) string { return present.And(slice.Map(keys, gofd.QuoteName)) }

// groups returns the moves that give the same answer, in the order of their first.
func groups[K comparable](moves []Move, by func(Move) K) [][]Move {
	var all [][]Move
	for _, m := range moves {
		i := slices.IndexFunc(all, func(group []Move) bool { return by(group[0]) == by(m) })
		if i < 0 {
			i, all = len(all), append(all, nil)
		}
		all[i] = append(all[i], m)
	}
	return all
}

func (m Move) last() Hop   { return m.Path[len(m.Path)-1] }
func (m Move) holder() int { return m.From.Object }

// A place is where a path ends: at the nodes with a label, or at an object of the scope.
type place struct {
	label  string
	object int
}

func (m Move) place() place { return place{m.last().Label, m.last().Object} }

// Summary says in a sentence or two what the step does to a graph. It is plain text with the user's names in it.
func (s Step) Summary() string {
	return strings.Join(slice.Map(groups(s.Moves, Move.place), s.summaryOf), " ")
}

func (s Step) summaryOf(moves []Move) string {
	end := moves[0].last()
	if end.Link == "" {
		sources := slice.Map(groups(moves, Move.holder), func(own []Move) string {
			keys := slice.Map(own, func(m Move) string { return m.From.Key })
			return fmt.Sprintf("%s from each matching %s", listed(keys), schematext.Noun(s.Scope.Objects[own[0].holder()]))
		})
		return fmt.Sprintf("Moves %s onto its %s, where it is stored once.", present.And(sources), schematext.Noun(s.Scope.Objects[end.Object]))
	}
	var determinant, rest []string
	for _, ref := range s.Rules[0].Determinant {
		if i := slices.IndexFunc(moves, func(m Move) bool { return m.From == ref }); i >= 0 {
			determinant = append(determinant, moves[i].To)
		}
	}
	for _, m := range moves {
		if !slices.Contains(determinant, m.To) {
			rest = append(rest, m.To)
		}
	}
	verb, each := "Creates one", listed(determinant)
	if end.Existing {
		verb = "Finds the"
	}
	if slices.ContainsFunc(moves, func(m Move) bool { return m.Each != nil }) {
		each = "item of " + each
	}
	text := fmt.Sprintf("%s %s node for each distinct %s", verb, gofd.QuoteName(end.Label), each)
	if len(rest) > 0 {
		text += ", which holds " + listed(rest) + " too"
	}
	var links []string
	for _, m := range moves {
		if link := s.linkOf(m); !slices.Contains(links, link) {
			links = append(links, link)
		}
	}
	return text + ". Each " + strings.Join(links, ", and each ") + "."
}

func (s Step) linkOf(m Move) string {
	object, links := m.FirstLink()
	owner, verb := "matching "+schematext.Noun(s.Scope.Objects[object]), "links"
	switch {
	case len(links) > 1:
		owner = gofd.QuoteName(links[len(links)-2].Label) + " node"
	case s.Scope.Objects[object].Edge:
		verb = "becomes a node and links"
	}
	text := fmt.Sprintf("%s %s to it by %s", owner, verb, gofd.QuoteName(m.last().Link))
	if m.last().Reverse {
		text += ", in reverse"
	}
	if m.Each != nil {
		text += ", with the item's " + gofd.QuoteName(m.Each.Position)
	}
	return text
}

func (s Step) variable(object int) string { return s.Scope.RefString(gofd.Ref{Object: object}) }

// pathOf returns a variable for a move's copy, and the links that lead to it from the scope.
func (s Step) pathOf(m Move) (copied, path string) {
	object, links := m.FirstLink()
	if len(links) == 0 {
		return s.variable(object), ""
	}
	copied, path = freeVariable(s.Scope), "("+s.variable(object)+")"
	for i, hop := range links {
		arrow, variable := "-[:%s]->(%s:%s)", ""
		if hop.Reverse {
			arrow = "<-[:%s]-(%s:%s)"
		}
		if i == len(links)-1 {
			variable = copied
		}
		path += fmt.Sprintf(arrow, gofd.QuoteName(hop.Link), variable, gofd.QuoteName(hop.Label))
	}
	return copied, path
}
