package ide

import (
	"iter"
	"slices"
	"strings"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/shaping"
)

// A role is what a name stands for.
type role int

const (
	variableRole role = iota
	labelRole
	typeRole
	keyRole
	statementRole
	valueTypeRole
	groupRole
)

func (r role) String() string {
	return [...]string{"variable", "label", "edge type", "key", "statement", "value type", "group"}[r]
}

// A name is one occurrence of a name in a statement or a declaration.
type name struct {
	gofd.Name
	role role

	statement *gofd.Statement
	element   *gofd.Element   // set in the pattern
	host      *gofd.Element   // the node that stands for the element, if that is a reified edge
	reference *gofd.Reference // set after the pattern
	into      *gofd.Into      // set in that clause

	within *gofd.Declaration
	field  *gofd.Field
	end    *gofd.EndTerm
}

// namesOf yields the names of the statements, in the order of the text, but for that of the clauses.
func namesOf(statements ...*gofd.Statement) iter.Seq[name] {
	return func(yield func(name) bool) {
		more := true
		for _, stmt := range statements {
			at := name{statement: stmt}
			emit := func(r role, names ...gofd.Name) {
				for _, n := range names {
					at.Name, at.role = n, r
					more = more && (n.Text == "" || yield(at))
				}
			}
			emit(statementRole, stmt.Name)
			var hosts []*gofd.Element
			for e := range stmt.Elements() {
				at.element, at.host = e, nil
				if i := slices.IndexFunc(hosts, func(host *gofd.Element) bool { return &host.Inner[1] == e }); i >= 0 {
					at.host = hosts[i]
				}
				if len(e.Inner) > 1 {
					hosts = append(hosts, e)
				}
				emit(variableRole, e.Variable)
				if e.Direction == gofd.NoDirection || at.host != nil {
					emit(labelRole, e.Labels...)
				} else {
					emit(typeRole, e.Labels...)
				}
				emit(keyRole, e.Keys...)
			}
			for r := range stmt.References() {
				at = name{statement: stmt, reference: r}
				emit(variableRole, r.Variable)
				emit(keyRole, r.Key)
			}
			at = name{statement: stmt}
			emit(labelRole, stmt.As)
			emit(typeRole, stmt.Via)
			emit(labelRole, stmt.From)
			if at.into = stmt.Into; at.into != nil {
				emit(variableRole, at.into.Variable)
				emit(labelRole, at.into.Label)
				emit(keyRole, at.into.Keys...)
			}
			if !more {
				return
			}
		}
	}
}

// namesIn yields the names of the declarations and then of the statements that touch span.
func (s *Schema) namesIn(span gofd.Span) iter.Seq[name] {
	return func(yield func(name) bool) {
		for _, names := range [...]iter.Seq[name]{s.index().namesOf(s.declarationsIn(span)...), namesOf(s.statementsIn(span)...)} {
			for n := range names {
				if !yield(n) {
					return
				}
			}
		}
	}
}

// isEndRole reports whether n is a role of a hyper-edge, which in upper case is an edge type.
func (n name) isEndRole() bool { return n.end != nil && n.role == typeRole }

// isReified reports whether n is the type of a reified edge.
func (n name) isReified() bool { return n.host != nil && n.role == labelRole }

// isFrom reports whether n is the label after FROM.
func (n name) isFrom() bool { return n.statement != nil && n.Span == n.statement.From.Span }

// isTarget reports whether n is the label in INTO, or one of its keys.
func (n name) isTarget() bool { return n.into != nil && n.into.Label.Text != "" }

func (n name) meaning() string {
	if n.isEndRole() {
		return strings.ToUpper(n.Text)
	}
	return n.Text
}

// is reports whether two names stand for one thing. The type of a reified edge is a label too.
func (n name) is(other name) bool {
	alike := n.role == other.role || n.isReified() && other.role == typeRole || other.isReified() && n.role == typeRole
	return alike && n.meaning() == other.meaning()
}

// required reports whether n comes after REQUIRE.
func (n name) required() bool {
	return n.reference != nil && len(n.statement.Require) > 0 && n.Span.Start >= n.statement.Require[0].Span.Start
}

// variable returns the variable that n is, or belongs to; "" if there is none.
func (n name) variable() string {
	switch {
	case n.host != nil:
		return n.host.Variable.Text
	case n.element != nil:
		return n.element.Variable.Text
	case n.reference != nil:
		return n.reference.Variable.Text
	case n.into != nil:
		return n.into.Variable.Text
	}
	return ""
}

// owners returns the elements that draw the object that n belongs to. A node
// can be drawn more than once.
func (n name) owners() (owners []*gofd.Element) {
	if n.element == nil && n.variable() == "" {
		return nil
	}
	one := n.element
	for e := range n.statement.Elements() {
		if one == nil && e.Variable.Text == n.variable() {
			one = e
		}
	}
	for e := range n.statement.Elements() {
		if one != nil && e.Object == one.Object {
			owners = append(owners, e)
		}
	}
	return owners
}

// nameAt returns the name at offset, or the one that ends there.
func (s *Schema) nameAt(offset int) (found name, ok bool) {
	for n := range s.namesIn(point(offset)) {
		if touches(n.Span, point(offset)) {
			found, ok = n, true
		}
	}
	return found, ok
}

// occurrences returns the names that mean what n does, in the order of the
// text: in its own statement for a variable, and otherwise in the whole file.
func (s *Schema) occurrences(n name) []name {
	found := s.namesakes(n)
	// A reified edge makes one name of a label and an edge type.
	if i := slices.IndexFunc(found, name.isReified); i >= 0 && !n.isReified() {
		return s.namesakes(found[i])
	}
	return found
}

func (s *Schema) namesakes(n name) []name {
	reach := s.namesIn(gofd.Span{End: len(s.Source)})
	if n.role == variableRole {
		reach = namesOf(n.statement)
	}
	var found []name
	for other := range reach {
		if n.is(other) {
			found = append(found, other)
		}
	}
	slices.SortFunc(found, func(a, b name) int { return a.Span.Start - b.Span.Start })
	return found
}

// declaration returns where n is introduced: in a declaration if it has one.
// Failing that, a variable or a key is introduced in its statement's scope, and
// anything else at its first use in the file.
func (s *Schema) declaration(n name) (name, bool) {
	x := s.index()
	switch {
	case n.within != nil && n.declares():
		return n, true
	case n.isFrom() && s.File().Parent(n.statement) != nil:
		parent := s.File().Parent(n.statement)
		return name{Name: shaping.Label(parent), role: labelRole, statement: parent, into: parent.Into}, true
	case n.role == keyRole:
		if field, ok := x.field(n); ok {
			return field, true
		}
		if n.isTarget() {
			return n, true
		}
	case n.role != variableRole:
		if n.element != nil {
			for declared := range x.namesOf(x.about(n)...) {
				return declared, true
			}
		}
		all := s.occurrences(n)
		return all[max(0, slices.IndexFunc(all, name.declares))], true
	}
	for other := range namesOf(n.statement) {
		if other.element != nil && other.role == n.role && other.Text == n.Text && other.variable() == n.variable() {
			return other, true
		}
	}
	return name{}, false
}

// declares reports whether n is a variable or a key in a scope, or what a declaration introduces.
func (n name) declares() bool {
	if n.within != nil {
		return n.Span == n.within.Name.Span || n.field != nil || n.isEndRole()
	}
	return n.element != nil && (n.role == variableRole || n.role == keyRole)
}

// objectOf pools what the scope says about the object that n belongs to. Unlike
// the statement's Dependency, it is there when the statement has an error.
func objectOf(n name) (object gofd.Object) {
	add := func(texts []string, names []gofd.Name) []string {
		for _, n := range names {
			if !slices.Contains(texts, n.Text) {
				texts = append(texts, n.Text)
			}
		}
		return texts
	}
	if n.isTarget() {
		return gofd.Object{Labels: []string{n.into.Label.Text}, Keys: add(nil, n.into.Keys)}
	}
	for i, e := range n.owners() {
		if i == 0 {
			object.Variable, object.Edge = e.Variable.Text, e.Direction != gofd.NoDirection
		}
		object.Labels, object.Keys = add(object.Labels, e.Labels), add(object.Keys, e.Keys)
	}
	return object
}
