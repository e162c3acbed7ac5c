package ide

import (
	"iter"
	"slices"
	"sort"
	"strings"

	"github.com/gofd-lang/gofd/gofd"
)

// A declared is a name in one of its roles.
type declared struct {
	role role
	text string
}

// An index finds a file's declarations by name, those with errors included.
type index map[declared][]*gofd.Declaration

func newIndex(file *gofd.File) index {
	x := index{}
	for _, d := range file.Declarations {
		key := declared{declaredRole(d), d.Name.Text}
		x[key] = append(x[key], d)
	}
	return x
}

func declaredRole(d *gofd.Declaration) role {
	switch {
	case d.Keyword == gofd.TypeKeyword:
		return valueTypeRole
	case d.Keyword == gofd.GroupKeyword:
		return groupRole
	case d.Keyword == gofd.NodeKeyword || d.Hyper():
		return labelRole
	}
	return typeRole
}

func (x index) has(r role, text string) bool { return len(x[declared{r, text}]) > 0 }

// names returns those declared in a role, sorted.
func (x index) names(r role) (names []string) {
	for key := range x {
		if key.role == r && key.text != "" {
			names = append(names, key.text)
		}
	}
	slices.Sort(names)
	return names
}

// of returns the declarations of an object's labels. A label that is declared
// only as an edge type is that of a reified edge.
func (x index) of(o gofd.Object) (found []*gofd.Declaration) {
	for _, label := range o.Labels {
		r := typeRole
		if !o.Edge && x.has(labelRole, label) {
			r = labelRole
		}
		found = append(found, x[declared{r, label}]...)
	}
	return found
}

// about returns the declarations that describe the object of a name in a
// statement. Of an edge type's several, those that its ends fit come first.
func (x index) about(n name) []*gofd.Declaration {
	o := objectOf(n)
	if n.role == labelRole || n.role == typeRole {
		o.Labels = []string{n.Text}
	}
	d := n.statement.Dependency
	if d != nil && !o.Edge && n.role == keyRole && !n.isTarget() {
		o.Labels = append(o.Labels, x.endLabels(d.Scope, n.owners()[0].Object)...)
	}
	found := x.of(o)
	if d != nil && o.Edge {
		objects := d.Scope.Objects
		edge := objects[n.owners()[0].Object]
		fit := func(d *gofd.Declaration) (ends int) {
			for i, node := range [...]int{edge.Source, edge.Target} {
				if i < len(d.Ends) && slices.Contains(objects[node].Labels, d.Ends[i].Label.Text) {
					ends++
				}
			}
			return ends
		}
		slices.SortStableFunc(found, func(a, b *gofd.Declaration) int { return fit(b) - fit(a) })
	}
	return found
}

// endLabels returns those that the declarations of a node's edges put at its end.
func (x index) endLabels(scope gofd.Scope, node int) (labels []string) {
	for _, o := range scope.Objects {
		for i, end := range [...]int{o.Source, o.Target} {
			if !o.Edge || end != node {
				continue
			}
			for _, d := range x.of(o) {
				if i < len(d.Ends) {
					labels = append(labels, d.Ends[i].Label.Text)
				}
			}
		}
	}
	return labels
}

// field returns the declaration of a key that a statement uses.
func (x index) field(n name) (name, bool) {
	for other := range x.namesOf(x.about(n)...) {
		if other.role == keyRole && other.Text == n.Text {
			return other, true
		}
	}
	return name{}, false
}

// namesOf yields the names of the declarations, in the order of the text.
func (x index) namesOf(declarations ...*gofd.Declaration) iter.Seq[name] {
	return func(yield func(name) bool) {
		more := true
		for _, d := range declarations {
			emit := func(n name) {
				n.within = d
				more = more && (n.Text == "" || yield(n))
			}
			types := func(terms []gofd.TypeTerm) {
				for term := range termsOf(terms) {
					if x.isNamed(term) {
						emit(name{Name: term.Words[0], role: valueTypeRole})
					}
				}
			}
			emit(name{Name: d.Name, role: declaredRole(d)})
			types(d.Type)
			for i, end := range d.Ends {
				emit(name{Name: end.Role, role: typeRole, end: &d.Ends[i]})
				emit(name{Name: end.Label, role: labelRole, end: &d.Ends[i]})
			}
			for i, field := range d.Fields {
				emit(name{Name: field.Key, role: keyRole, field: &d.Fields[i]})
				types(field.Type)
			}
			for _, member := range d.Members {
				if x.has(groupRole, member.Text) {
					emit(name{Name: member, role: groupRole})
				} else {
					emit(name{Name: member, role: labelRole})
				}
			}
			if !more {
				return
			}
		}
	}
}

// isNamed reports whether a term starts with a named type, and not with the same word of one of Cypher's.
func (x index) isNamed(term gofd.TypeTerm) bool {
	if len(term.Words) > 1 && !slices.Contains([]string{"NOT", "LIST", "ARRAY"}, strings.ToUpper(term.Words[1].Text)) {
		return false
	}
	return len(term.Of) == 0 && x.has(valueTypeRole, term.Words[0].Text)
}

// termsOf yields the terms of a value type, each before those within it.
func termsOf(terms []gofd.TypeTerm) iter.Seq[gofd.TypeTerm] {
	return func(yield func(gofd.TypeTerm) bool) { yieldTerms(terms, yield) }
}

func yieldTerms(terms []gofd.TypeTerm, yield func(gofd.TypeTerm) bool) bool {
	return !slices.ContainsFunc(terms, func(term gofd.TypeTerm) bool { return !yield(term) || !yieldTerms(term.Of, yield) })
}

// termsIn yields the terms of all the value types in a declaration.
func termsIn(d *gofd.Declaration) iter.Seq[gofd.TypeTerm] {
	terms := slices.Clone(d.Type)
	for _, field := range d.Fields {
		terms = append(terms, field.Type...)
	}
	return termsOf(terms)
}

// declarationsIn returns the declarations that touch span.
func (s *Schema) declarationsIn(span gofd.Span) []*gofd.Declaration {
	all := s.File().Declarations
	first := sort.Search(len(all), func(i int) bool { return all[i].Span.End >= span.Start })
	end := sort.Search(len(all), func(i int) bool { return all[i].Span.Start > span.End })
	return all[first:max(first, end)]
}

// squeeze returns the text of a span on one line.
func (s *Schema) squeeze(span gofd.Span) string {
	return strings.Join(strings.Fields(s.Slice(span)), " ")
}

// typeText returns a value type as it was written.
func (s *Schema) typeText(terms []gofd.TypeTerm) string {
	if len(terms) == 0 {
		return ""
	}
	return s.squeeze(gofd.Span{Start: terms[0].Span.Start, End: terms[len(terms)-1].Span.End})
}

// namedType returns what a named type stands for, unless its declaration has an error.
func (s *Schema) namedType(text string) (gofd.ValueType, bool) {
	for _, named := range s.File().Types.Values {
		if named.Name == text {
			return named.Type.Expanded(), true
		}
	}
	return gofd.ValueType{}, false
}
