package ide

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/codes"
	"github.com/gofd-lang/gofd/internal/reified"
)

// Rename returns the edits that give the name at offset another, or an error that tells the user why not.
func (s *Schema) Rename(offset int, to string) ([]gofd.Edit, error) {
	n, ok := s.nameAt(offset)
	if !ok {
		return nil, errors.New("there is no name here to rename")
	}
	to = strings.TrimSpace(to)
	if len(to) >= 2 && to[0] == '`' && to[len(to)-1] == '`' {
		to = strings.ReplaceAll(to[1:len(to)-1], "``", "`")
	}
	if to == "" || strings.ContainsAny(to, "\r\n") {
		return nil, errors.New("a name must be one line that is not empty")
	}
	occurrences := s.occurrences(n)
	edits := append(renamings(n, occurrences, to), s.companions(n, occurrences, to)...)
	slices.SortFunc(edits, func(a, b gofd.Edit) int { return a.Span.Start - b.Span.Start })
	if refusal := cmp.Or(s.clash(n, occurrences, to), s.impliedByReified(n), s.unread(n), s.newDuplicate(edits)); refusal != "" {
		return nil, errors.New(refusal)
	}
	return edits, nil
}

// renamings keeps the type of a role's edges the role in upper case.
func renamings(n name, occurrences []name, to string) []gofd.Edit {
	hasRole := slices.ContainsFunc(occurrences, name.isEndRole)
	edits := make([]gofd.Edit, len(occurrences))
	for i, other := range occurrences {
		text := to
		switch lower := strings.ToLower(to); {
		case hasRole && !other.isEndRole():
			text = strings.ToUpper(to)
		case hasRole && !n.isEndRole() && strings.ToUpper(lower) == to:
			text = lower
		}
		edits[i] = gofd.Edit{Span: other.Span, Text: gofd.QuoteName(text)}
	}
	return edits
}

// halves are the prefixes of the two edge types that a reified edge stands for.
var halves = [...]string{reified.Source, reified.Target}

// companions renames what spells an edge type without being one of its
// occurrences: the halves of a reified edge, and a string compared with type().
func (s *Schema) companions(n name, occurrences []name, to string) (edits []gofd.Edit) {
	isReified := slices.ContainsFunc(occurrences, name.isReified)
	if n.role != typeRole && !isReified {
		return nil
	}
	if slices.ContainsFunc(occurrences, name.isEndRole) {
		to = strings.ToUpper(to)
	}
	renamed := map[string]string{n.meaning(): to}
	if isReified {
		for _, prefix := range halves {
			half := name{Name: gofd.Name{Text: prefix + n.meaning()}, role: typeRole}
			renamed[half.Text] = prefix + to
			edits = append(edits, renamings(half, s.occurrences(half), prefix+to)...)
		}
	}
	for _, stmt := range s.File().Statements {
		for _, e := range slices.Concat(stmt.Where, stmt.Require) {
			for _, sides := range [...][2]gofd.Operand{{e.Left, e.Right}, {e.Right, e.Left}} {
				if text, _ := sides[1].Constant.Value().(string); sides[0].Func == gofd.TypeOf && renamed[text] != "" {
					edits = append(edits, gofd.Edit{Span: sides[1].Span, Text: gofd.ConstantOf(renamed[text]).String()})
				}
			}
		}
	}
	return edits
}

// impliedByReified refuses an edge type that a reified edge uses without spelling it.
func (s *Schema) impliedByReified(n name) string {
	if n.role != typeRole {
		return ""
	}
	for other := range namesOf(s.File().Statements...) {
		for _, prefix := range halves {
			if other.isReified() && prefix+other.Text == n.meaning() {
				return fmt.Sprintf("the reified edge on line %d stands for this type; rename %s there", s.Line(other.Span.Start)+1, gofd.QuoteName(other.Text))
			}
		}
	}
	return ""
}

// clash says why two things cannot come to share a name. A label or a key may
// become one that exists, which is how a typo is mended.
func (s *Schema) clash(n name, occurrences []name, to string) string {
	taken := n
	switch taken.Text = to; {
	case to == n.Text, n.role == typeRole:
	case n.role == keyRole:
		for _, other := range occurrences {
			for sibling := range s.namesIn(point(other.Span.Start)) {
				sameObject := sibling.element == other.element && sibling.into == other.into && other.reference == nil ||
					other.variable() != "" && sibling.variable() == other.variable()
				if taken.is(sibling) && sibling.statement == other.statement && sameObject {
					return fmt.Sprintf("an object on line %d has both keys, and they would become one", s.Line(other.Span.Start)+1)
				}
			}
		}
	case n.role == labelRole:
		if s.index().has(groupRole, to) {
			return "there is already a group named " + gofd.QuoteName(to)
		}
	case len(s.occurrences(taken)) > 0:
		return fmt.Sprintf("there is already a %s named %s", n.role, gofd.QuoteName(to))
	case n.role == groupRole && len(s.occurrences(name{Name: taken.Name, role: labelRole})) > 0:
		return "there is already a label named " + gofd.QuoteName(to)
	case n.role == valueTypeRole:
		for _, d := range s.File().Declarations {
			for term := range termsIn(d) {
				if term.Words[0].Text == to {
					return fmt.Sprintf("%s already means a type on line %d", gofd.QuoteName(to), s.Line(term.Span.Start)+1)
				}
			}
		}
	}
	return ""
}

// unread finds a syntax error after which the name may come again. The tree lacks such names, and they would be left behind.
func (s *Schema) unread(n name) string {
	for _, d := range s.File().Diagnostics {
		if d.Code != codes.Syntax || n.role == statementRole {
			continue
		}
		var span gofd.Span
		if in := s.declarationsIn(d.Span); len(in) > 0 {
			span = in[0].Span
		} else if stmt := s.StatementNear(d.Span.Start); stmt != nil {
			span = stmt.Span
		}
		if (n.role != variableRole || span == n.statement.Span) && strings.Contains(s.Slice(span), strings.ReplaceAll(n.Text, "`", "``")) {
			return fmt.Sprintf("fix the syntax error on line %d first", s.Line(d.Span.Start)+1)
		}
	}
	return ""
}

// newDuplicate returns the finding, if the edits would make two declarations one.
func (s *Schema) newDuplicate(edits []gofd.Edit) string {
	text, err := gofd.ApplyEdits(s.Source, edits)
	if err != nil || len(s.File().Declarations) == 0 {
		return ""
	}
	other := func(d gofd.Diagnostic) bool { return d.Code != codes.DuplicateName }
	before, after := slices.DeleteFunc(slices.Clone(s.File().Diagnostics), other), slices.DeleteFunc(gofd.Parse(text).Diagnostics, other)
	if len(after) <= len(before) {
		return ""
	}
	i := slices.IndexFunc(after, func(d gofd.Diagnostic) bool {
		return !slices.ContainsFunc(before, func(old gofd.Diagnostic) bool { return old.Message == d.Message })
	})
	return after[max(i, 0)].Message
}
