package gofd

import (
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// String returns the dependency as a statement. An anonymous object gets a
// variable only if the statement needs one for it.
func (d Dependency) String() string {
	names := d.Scope.variables()
	var b strings.Builder
	d.Scope.write(&b, names, slices.Concat(d.Determinant, d.Dependents))
	writeRefs := func(refs []Ref) {
		for i, ref := range refs {
			if i > 0 {
				b.WriteByte(',')
			}
			b.WriteString(" " + refString(names[ref.Object], ref.Key))
		}
	}
	b.WriteString(" ::")
	writeRefs(d.Determinant)
	b.WriteString(" =>")
	writeRefs(d.Dependents)
	return b.String()
}

// String returns the scope as a pattern. If the scope came from the parser,
// parsing the pattern gives its objects in the same order.
func (s Scope) String() string {
	var b strings.Builder
	s.write(&b, s.variables(), nil)
	return b.String()
}

// RefString returns x or x.key. For an anonymous object it uses the variable
// that [Dependency.String] would give it.
func (s Scope) RefString(ref Ref) string {
	return refString(s.variables()[ref.Object], ref.Key)
}

func refString(variable, key string) string {
	if key == "" {
		return QuoteName(variable)
	}
	return QuoteName(variable) + "." + QuoteName(key)
}

// variables returns a distinct variable for every object.
func (s Scope) variables() []string {
	names := make([]string, len(s.Objects))
	for i, object := range s.Objects {
		if !slices.Contains(names[:i], object.Variable) {
			names[i] = object.Variable
		}
	}
	for i, object := range s.Objects {
		if names[i] != "" {
			continue
		}
		stem := object.initial()
		name := stem
		for n := 2; slices.Contains(names, name); n++ {
			name = stem + strconv.Itoa(n)
		}
		names[i] = name
	}
	return names
}

func (o Object) initial() string {
	if len(o.Labels) > 0 {
		if r, _ := utf8.DecodeRuneInString(o.Labels[0]); unicode.IsLetter(r) {
			return string(unicode.ToLower(r))
		}
	}
	if o.Edge {
		return "e"
	}
	return "n"
}

// A stop is one element of a walk over a scope.
type stop struct {
	object    int
	direction Direction
}

// walk lays the scope out as paths; a node that follows a node starts a new one.
func (s Scope) walk() []stop {
	var stops []stop
	seen := make([]bool, len(s.Objects))
	last := -1
	visit := func(node int) {
		stops = append(stops, stop{object: node})
		seen[node], last = true, node
	}
	for i, object := range s.Objects {
		if !object.Edge {
			if !seen[i] {
				visit(i)
			}
			continue
		}
		switch {
		case last == object.Source || last == object.Target:
		case seen[object.Target] && !seen[object.Source]:
			visit(object.Target)
		default:
			visit(object.Source)
		}
		if last == object.Source {
			stops = append(stops, stop{i, Right})
			visit(object.Target)
		} else {
			stops = append(stops, stop{i, Left})
			visit(object.Source)
		}
	}
	return stops
}

func (s Scope) write(b *strings.Builder, names []string, refs []Ref) {
	stops := s.walk()
	mentions := make([]int, len(s.Objects))
	for _, at := range stops {
		mentions[at.object]++
	}
	for _, ref := range refs {
		mentions[ref.Object]++
	}
	written := make([]bool, len(s.Objects))
	for i, at := range stops {
		if i > 0 && at.direction == NoDirection && stops[i-1].direction == NoDirection {
			b.WriteString(", ")
		}
		object := s.Objects[at.object]
		if object.Variable != "" || mentions[at.object] > 1 {
			object.Variable = names[at.object]
		}
		if written[at.object] {
			object.Labels, object.Keys = nil, nil
		}
		written[at.object] = true
		inside := object.inside()
		opening, closing := brackets(at.direction, inside == "")
		b.WriteString(opening + inside + closing)
	}
}

// inside returns what stands between an object's brackets.
func (o Object) inside() string {
	var b strings.Builder
	if o.Variable != "" {
		b.WriteString(QuoteName(o.Variable))
	}
	writeNames := func(names []string) {
		b.WriteByte(':')
		for i, name := range names {
			if i > 0 {
				b.WriteByte('&')
			}
			b.WriteString(QuoteName(name))
		}
	}
	if len(o.Labels)+len(o.Keys) > 0 {
		writeNames(o.Labels)
	}
	if len(o.Keys) > 0 {
		writeNames(o.Keys)
	}
	return b.String()
}

func brackets(direction Direction, empty bool) (opening, closing string) {
	switch {
	case direction == NoDirection:
		return "(", ")"
	case direction == Left && empty:
		return "<-", "-"
	case direction == Left:
		return "<-[", "]-"
	case empty:
		return "-", "->"
	}
	return "-[", "]->"
}
