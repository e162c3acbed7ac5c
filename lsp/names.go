package lsp

import (
	"iter"
	"slices"

	"github.com/gofd-lang/gofd/gofd"
)

// A role is what a name stands for.
type role int

const (
	variableRole role = iota
	labelRole
	typeRole
	keyRole
	statementRole
)

func (r role) String() string {
	return [...]string{"variable", "label", "edge type", "key", "statement"}[r]
}

// A name is one occurrence of a name in a statement.
type name struct {
	gofd.Name
	role      role
	statement *gofd.Statement
	element   *gofd.Element   // set in the scope
	reference *gofd.Reference // set in the determinant and the dependents
}

// namesOf yields the names of the statements, in the order of the text.
func namesOf(statements ...*gofd.Statement) iter.Seq[name] {
	return func(yield func(name) bool) {
		more := true
		for _, stmt := range statements {
			emit := func(r role, e *gofd.Element, ref *gofd.Reference, names ...gofd.Name) {
				for _, n := range names {
					more = more && (n.Text == "" || yield(name{n, r, stmt, e, ref}))
				}
			}
			emit(statementRole, nil, nil, stmt.Name)
			for e := range elementsOf(stmt) {
				emit(variableRole, e, nil, e.Variable)
				emit(labelsRole(e), e, nil, e.Labels...)
				emit(keyRole, e, nil, e.Keys...)
			}
			for _, side := range [][]gofd.Reference{stmt.Determinant, stmt.Dependents} {
				for i := range side {
					emit(variableRole, nil, &side[i], side[i].Variable)
					emit(keyRole, nil, &side[i], side[i].Key)
				}
			}
			emit(labelRole, nil, nil, stmt.As)
			emit(typeRole, nil, nil, stmt.Via)
			if !more {
				return
			}
		}
	}
}

func elementsOf(stmt *gofd.Statement) iter.Seq[*gofd.Element] {
	return func(yield func(*gofd.Element) bool) {
		for _, path := range stmt.Paths {
			for i := range path.Elements {
				if !yield(&path.Elements[i]) {
					return
				}
			}
		}
	}
}

func labelsRole(e *gofd.Element) role {
	if e.Direction == gofd.NoDirection {
		return labelRole
	}
	return typeRole
}

// variable returns the variable that n is, or belongs to; "" if there is none.
func (n name) variable() string {
	switch {
	case n.element != nil:
		return n.element.Variable.Text
	case n.reference != nil:
		return n.reference.Variable.Text
	}
	return ""
}

// owners returns the elements that draw the object that n belongs to. A node
// can be drawn more than once.
func (n name) owners() []*gofd.Element {
	var owners []*gofd.Element
	for e := range elementsOf(n.statement) {
		if e == n.element || n.variable() != "" && e.Variable.Text == n.variable() {
			owners = append(owners, e)
		}
	}
	return owners
}

// nameAt returns the name at offset, or the one that ends there.
func (snap *snapshot) nameAt(offset int) (found name, ok bool) {
	for n := range namesOf(snap.statementsIn(point(offset))...) {
		if touches(n.Span, point(offset)) {
			found, ok = n, true
		}
	}
	return found, ok
}

// reach returns the statements in which n's name means the same: its own for a
// variable, and otherwise all.
func (snap *snapshot) reach(n name) []*gofd.Statement {
	if n.role == variableRole {
		return []*gofd.Statement{n.statement}
	}
	return snap.file().Statements
}

func (snap *snapshot) occurrences(n name) []name {
	var found []name
	for other := range namesOf(snap.reach(n)...) {
		if other.role == n.role && other.Text == n.Text {
			found = append(found, other)
		}
	}
	return found
}

// declaration returns where n is introduced: a variable or a key in its
// statement's scope, anything else at its first use in the file.
func (snap *snapshot) declaration(n name) (name, bool) {
	if n.role != variableRole && n.role != keyRole {
		return snap.occurrences(n)[0], true
	}
	for other := range namesOf(n.statement) {
		if other.element != nil && other.role == n.role && other.Text == n.Text && other.variable() == n.variable() {
			return other, true
		}
	}
	return name{}, false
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
	for _, e := range n.owners() {
		object.Variable, object.Edge = e.Variable.Text, e.Direction != gofd.NoDirection
		object.Labels, object.Keys = add(object.Labels, e.Labels), add(object.Keys, e.Keys)
	}
	return object
}
