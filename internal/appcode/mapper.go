package appcode

import (
	"fmt"
	"slices"
	"strings"

	"github.com/gofd-lang/gofd/internal/codes"
	"github.com/gofd-lang/gofd/internal/cypher"
)

// A field is one that an object mapper reads and writes with Cypher of its own making.
type field struct {
	span
	owner
	name string // of a key, or of a type
	link bool   // it is the edges of that type
}

type owner struct {
	labels []string // none if they are not known
	isEdge bool
}

// read is what a mapper asks for a field.
func (f field) read() string {
	labels := ""
	for _, label := range f.labels {
		labels += ":" + cypher.Name(label)
	}
	switch {
	case f.link:
		return "MATCH ()-[r:" + cypher.Name(f.name) + "]->() RETURN count(r)"
	case f.isEdge:
		return "MATCH ()-[r" + labels + "]->() RETURN r." + cypher.Name(f.name)
	}
	return "MATCH (n" + labels + ") RETURN n." + cypher.Name(f.name)
}

// mapped returns a review for each mapped field that moves.
func (j judge) mapped(s *source) (queries []Query) {
	var fields []field
	switch {
	case s.language == graphQL:
		fields = s.graphQLFields()
	case s.language == python && (strings.Contains(s.text, "neomodel") || strings.Contains(s.text, "Structured")):
		fields = s.neomodelFields()
	case (s.language == java || s.language == kotlin) && (strings.Contains(s.text, "@Node") || strings.Contains(s.text, "@Relationship")):
		fields = s.annotatedFields()
	case s.language == javaScript:
		fields = s.typeDefinitions()
	}
	ignores := s.ignores()
	for _, f := range fields {
		accepted := ignores.take(f.span)
		if !j.moves(f.name) || !j.changes(f.read()) {
			continue
		}
		message := "The mapper would read this field as empty and write it to the old place, since the migration moves %s. Map the new node and the edge to it."
		if f.link {
			message = "The mapper would miss these edges and write them in the old shape, since the migration makes nodes of %s. Map the new node and its two edges."
		}
		queries = append(queries, accept([]Query{review(f.span, f.span, f.read(), codes.MappedField, fmt.Sprintf(message, cypher.Name(f.name)))}, accepted)...)
	}
	return queries
}

// arguments returns the strings in the brackets at a token: those without a name under "", and the others under theirs.
func (s *source) arguments(open int) map[string][]string {
	all, name := map[string][]string{}, ""
	for i := open + 1; s.is(open, "(") && i < s.past(open); i++ {
		if s.isName(i) && s.is(i+1, "=", ":") {
			name = s.at(i)
		} else if s.isLiteral(i) {
			all[name] = append(all[name], s.stringAt(i))
		}
	}
	return all
}

func (s *source) stringAt(i int) string {
	return s.decode(chain{parts: []part{{literal: s.tokens[i].literal}}}).text
}

func firstOf(lists ...[]string) string { return append(slices.Concat(lists...), "")[0] }

// annotatedFields returns those of the classes of Spring Data Neo4j and Neo4j-OGM.
func (s *source) annotatedFields() (fields []field) {
	for i := range s.tokens {
		if !s.is(i, "@") || !s.is(i+1, "Node", "NodeEntity", "RelationshipProperties", "RelationshipEntity") {
			continue
		}
		at := i
		for at < len(s.tokens) && !s.is(at, "class", "record", "interface") {
			at = s.past(at)
		}
		args := s.arguments(i + 2)
		o := owner{slices.Concat(args[""], args["value"], args["primaryLabel"], args["labels"], args["label"], args["type"]), s.is(i+1, "RelationshipProperties", "RelationshipEntity")}
		switch {
		case o.isEdge && o.labels != nil:
			fields = append(fields, field{span: s.tokens[i+1].span, name: o.labels[0], link: true})
		case !o.isEdge && o.labels == nil && !s.is(i+2, "("): // with a constant for a label, it could be any
			o.labels = []string{s.at(at + 1)}
		}
		for at += 2; at < len(s.tokens) && !s.is(at, "class", "record", "fun", "}"); at = s.past(at) {
			if s.is(at, "(", "{") {
				fields = append(fields, s.members(at, o)...)
			}
			if s.is(at, "{") {
				break
			}
		}
	}
	return fields
}

// members returns the fields that are declared right inside some brackets.
func (s *source) members(open int, o owner) (fields []field) {
	f, skip, inValue := field{owner: o}, false, false
	for i := open + 1; i < s.past(open)-1; i = s.past(i) {
		declares := s.is(i-1, "val", "var")
		if s.language == java {
			declares = !inValue && s.is(i+1, ";", "=", ",", ")") && !s.is(i-1, "<", ".", "@", "throws") && !s.is(i+3, ">")
		}
		switch {
		case s.is(i, "static", "Transient", "transient"):
			skip = true
		case s.is(i-1, "@", ":") && s.is(i, "Property", "Relationship"):
			args := s.arguments(i + 1)
			f.name, f.link = firstOf(args[""], args["value"], args["name"], args["type"]), s.is(i, "Relationship")
		case s.is(i, "=", ";", "{"):
			inValue = s.is(i, "=")
			if s.language == java && !inValue {
				f, skip = field{owner: o}, false
			}
		case s.isName(i) && declares:
			if f.span = s.tokens[i].span; f.name == "" {
				f.name = s.at(i)
			}
			if !skip {
				fields = append(fields, f)
			}
			f, skip = field{owner: o}, false
		}
	}
	return fields
}

func (s *source) neomodelFields() (fields []field) {
	var o owner
	for i, t := range s.tokens {
		call := i + 2
		for s.is(call+1, ".") {
			call += 2
		}
		switch {
		case s.is(i, "class"):
			// The fields of a mixin or of a base class go with the labels of others.
			bases := ""
			if s.is(i+2, "(") {
				bases = s.text[s.tokens[i+2].start:s.tokens[s.past(i+2)-1].end]
			}
			if o = (owner{isEdge: strings.Contains(bases, "StructuredRel")}); !o.isEdge && bases != "" && bases != "(object)" {
				o.labels = []string{s.at(i + 1)}
			}
		case !t.first || !s.isName(i) || !s.is(i+1, "="):
		case s.is(i, "__abstract_node__"):
			o.labels = nil
		case s.is(i, "__label__") && s.isLiteral(i+2):
			o.labels = []string{s.stringAt(i + 2)}
		case strings.HasSuffix(s.at(call), "Property"):
			fields = append(fields, field{t.span, o, firstOf(s.arguments(call + 1)["db_property"], []string{s.at(i)}), false})
		case strings.HasPrefix(strings.TrimPrefix(s.at(call), "Async"), "Relationship"):
			args := s.arguments(call + 1)
			slices.Reverse(args[""]) // the class before the type may be a string too
			fields = append(fields, field{t.span, o, firstOf(args["relation_type"], args[""]), true})
		}
	}
	return slices.DeleteFunc(fields, func(f field) bool { return f.name == "" })
}

// typeDefinitions returns the fields of the GraphQL in a program's templates.
func (s *source) typeDefinitions() (fields []field) {
	for _, t := range s.tokens {
		l := t.literal
		if l == nil || !l.multiline || !strings.Contains(s.text[l.start:l.end], "type ") {
			continue
		}
		inner := lex(graphQL, s.text[l.body.start:l.body.end])
		for _, f := range inner.graphQLFields() {
			f.span = span{f.start + l.body.start, f.end + l.body.start}
			fields = append(fields, f)
		}
		for _, c := range inner.comments {
			s.comments = append(s.comments, span{c.start + l.body.start, c.end + l.body.start})
		}
	}
	return fields
}

// graphQLFields returns those of the types of the Neo4j GraphQL Library, which its directives give away.
func (s *source) graphQLFields() (fields []field) {
	if !strings.Contains(s.text, "@node") && !strings.Contains(s.text, "@relationship") {
		return nil
	}
	for i := 0; i < len(s.tokens); i = s.past(i) {
		if !s.is(i, "type") || !s.isName(i+1) {
			continue
		}
		o := owner{labels: []string{s.at(i + 1)}}
		for ; i < len(s.tokens)-1 && !s.is(i, "{"); i = s.past(i) {
			if s.is(i, "relationshipProperties") {
				o = owner{isEdge: true}
			} else if labels := s.arguments(i + 1)["labels"]; s.is(i, "node") && labels != nil {
				o.labels = labels
			}
		}
		for k, from := i+1, len(fields); k < s.past(i); k = s.past(k) {
			switch last := len(fields) - 1; {
			case s.isName(k) && !s.is(k-1, "@") && (s.is(k+1, ":") || s.is(k+1, "(") && s.is(s.past(k+1), ":")):
				fields = append(fields, field{s.tokens[k].span, o, s.at(k), false})
			case last >= from && s.is(k-1, "@") && s.is(k, "alias", "relationship"):
				args := s.arguments(k + 1)
				fields[last].name, fields[last].link = firstOf(args["property"], args["type"], []string{fields[last].name}), s.is(k, "relationship")
			}
		}
		if i >= len(s.tokens) {
			break
		}
	}
	return fields
}
