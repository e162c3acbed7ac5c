package ide

import (
	"github.com/gofd-lang/gofd/gofd"
)

// NameAt returns the name at offset, or the one that ends there.
func (s *Schema) NameAt(offset int) (gofd.Name, bool) {
	n, ok := s.nameAt(offset)
	return n.Name, ok
}

// OnGraphLine reports whether offset is on the line that names the sample.
func (s *Schema) OnGraphLine(offset int) bool {
	line := s.File().Graph
	return line != nil && touches(line.Span, point(offset))
}

// Definition returns where the name at offset is introduced.
func (s *Schema) Definition(offset int) (gofd.Span, bool) {
	n, ok := s.nameAt(offset)
	if ok {
		n, ok = s.declaration(n)
	}
	return n.Span, ok
}

// A Reference is one occurrence of a name.
type Reference struct {
	gofd.Span
	Declares   bool // it introduces the name, as each scope does with its keys
	Definition bool // it is the one that [Schema.Definition] leads to
}

// References returns the names that mean what the one at offset does, in order.
func (s *Schema) References(offset int) (found []Reference) {
	n, ok := s.nameAt(offset)
	if !ok {
		return nil
	}
	definition, _ := s.declaration(n)
	for _, other := range s.occurrences(n) {
		found = append(found, Reference{other.Span, other.declares(), other == definition})
	}
	return found
}
