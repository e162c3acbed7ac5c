package gofd

import (
	"slices"
	"strings"

	"github.com/gofd-lang/gofd/internal/codes"
)

// A declarer gives a file's declarations their meaning.
type declarer struct {
	*File

	named map[string]*namedType
	first map[declared]Span // where each thing was first declared
}

// A declared is what a file may declare only once.
type declared struct {
	space                Keyword
	name, source, target string
}

// declare fills in f.Types from the declarations that have no syntax error.
func (f *File) declare(wellFormed map[*Declaration]bool) {
	v := declarer{File: f, named: map[string]*namedType{}, first: map[declared]Span{}}
	sound := slices.DeleteFunc(slices.Clone(f.Declarations), func(d *Declaration) bool { return !wellFormed[d] || !v.claim(d) })
	for _, d := range f.Declarations {
		if d.Keyword == TypeKeyword && !isKind(d.Name.Text) {
			v.named[d.Name.Text] = &namedType{state: broken} // its uses get no finding of their own
		}
	}
	for _, d := range sound {
		if d.Keyword == TypeKeyword {
			v.named[d.Name.Text] = &namedType{declaration: d}
		}
	}
	var groups []*Declaration
	for _, d := range sound {
		switch d.Keyword {
		case TypeKeyword:
			if t, ok := v.resolveNamed(d.Name); ok {
				f.Types.Values = append(f.Types.Values, NamedType{d.Span, d.Name.Text, t})
			}
		case NodeKeyword:
			if properties, ok := v.properties(d); ok {
				f.Types.Nodes = append(f.Types.Nodes, NodeType{d.Span, d.Name.Text, properties})
			}
		case EdgeKeyword:
			ends, okEnds := v.ends(d)
			if properties, ok := v.properties(d); ok && okEnds {
				f.Types.Edges = append(f.Types.Edges, EdgeType{d.Span, d.Name.Text, ends, properties})
			}
		case GroupKeyword:
			groups = append(groups, d)
		}
	}
	v.groups(groups)
	f.dropPartialEdgeTypes()
}

// dropPartialEdgeTypes leaves out an edge type if one of its declarations has an
// error. The others would be taken to cover all its edges, and prove too much.
func (f *File) dropPartialEdgeTypes() {
	faulty := map[string]int{}
	for _, d := range f.Declarations {
		if d.Keyword == EdgeKeyword {
			faulty[d.Name.Text]++
		}
	}
	for _, e := range f.Types.Edges {
		faulty[e.Name]--
	}
	// What is neither a declaration nor starts with a scope may be a declaration with a slip in its keyword.
	for _, s := range f.Statements {
		if s.Dependency == nil && len(s.Paths) == 0 {
			if name, ok := secondName(f.slice(s.Span)); ok {
				faulty[name]++
			}
		}
	}
	f.Types.Edges = slices.DeleteFunc(f.Types.Edges, func(e EdgeType) bool { return !e.Hyper() && faulty[e.Name] > 0 })
}

// secondName returns the name that follows the first word of a text.
func secondName(text string) (string, bool) {
	text = text[nextToken(text, identifierLength(text)):]
	if quoted, ok := strings.CutPrefix(text, "`"); ok {
		name, _, closed := strings.Cut(strings.ReplaceAll(quoted, "``", "\n"), "`")
		return strings.ReplaceAll(name, "\n", "`"), closed
	}
	n := identifierLength(text)
	return text[:n], n > 0
}

// Hyper reports whether d declares a hyper-edge.
func (d *Declaration) Hyper() bool { return len(d.Ends) > 0 && d.Ends[0].Role.Text != "" }

// claim reports whether d is the first to declare its name.
func (v *declarer) claim(d *Declaration) bool {
	name := QuoteName(d.Name.Text)
	key, what := declared{space: d.Keyword, name: d.Name.Text}, "the "+string(d.Keyword)+" "+name
	switch {
	case d.Keyword == TypeKeyword && isKind(d.Name.Text):
		v.report(errorAt(codes.DuplicateName, d.Name.Span, "%s is already one of Cypher's types", name))
		return false
	case d.Keyword == NodeKeyword || d.Hyper():
		key.space, what = NodeKeyword, "the label "+name
	case d.Keyword == EdgeKeyword:
		key.source, key.target = d.Ends[0].Label.Text, d.Ends[1].Label.Text
		what = "the edge type " + name + " with these ends"
	}
	return v.once(v.first, key, d.Name.Span, what)
}

func (v *declarer) once(seen map[declared]Span, key declared, span Span, what string) bool {
	first, taken := seen[key]
	if taken {
		d := errorAt(codes.DuplicateName, span, "%s is already declared", what)
		d.Related = []Related{{first, "it is first declared here"}}
		v.report(d)
	} else {
		seen[key] = span
	}
	return !taken
}

func (v *declarer) properties(d *Declaration) (properties []Property, ok bool) {
	seen := make(map[declared]Span, len(d.Fields))
	ok = true
	for _, field := range d.Fields {
		t, known := v.valueType(field.Type)
		ok = v.once(seen, declared{name: field.Key.Text}, field.Key.Span, "the property "+QuoteName(field.Key.Text)) && known && ok
		properties = append(properties, Property{field.Span, field.Key.Text, field.Optional, t})
	}
	return properties, ok
}

func (v *declarer) ends(d *Declaration) (ends []End, ok bool) {
	seen := map[declared]Span{}
	ok = true
	for _, end := range d.Ends {
		// Roles that differ in case alone would share an edge type.
		if role := end.Role; role.Text != "" && !v.once(seen, declared{name: strings.ToUpper(role.Text)}, role.Span, "the role "+QuoteName(role.Text)) {
			ok = false
		}
		if end.Max != Many && end.Min > end.Max {
			fault := errorAt(codes.InvalidDeclaration, end.Multiplicity, "the minimum, %d, is above the maximum, %d", end.Min, end.Max)
			if swapped := (End{Min: end.Max, Max: end.Min}).multiplicity(); len(v.commentsIn(end.Multiplicity)) == 0 {
				fault.withGuess("Write "+swapped, Edit{end.Multiplicity, swapped})
			}
			v.report(fault)
			ok = false
		}
		ends = append(ends, End{end.Span, end.Role.Text, end.Label.Text, end.Min, end.Max})
	}
	return ends, ok
}

// groups keeps each that neither overlaps an earlier one nor closes a cycle.
func (v *declarer) groups(all []*Declaration) {
	type membership struct {
		group string
		span  Span
	}
	parent, height := map[string]membership{}, map[string]int{}
	for _, d := range all {
		before := len(v.Diagnostics)
		ancestors := map[string]bool{d.Name.Text: true}
		for up, ok := parent[d.Name.Text]; ok && len(ancestors) <= maxNesting+1; up, ok = parent[up.group] {
			ancestors[up.group] = true
		}
		if label, taken := v.first[declared{space: NodeKeyword, name: d.Name.Text}]; taken {
			fault := errorAt(codes.DuplicateName, d.Name.Span, "a group cannot have the name of the label %s", QuoteName(d.Name.Text))
			fault.Related = []Related{{label, "the label is declared here"}}
			v.report(fault)
			continue
		}
		group := Group{Span: d.Span, Name: d.Name.Text}
		for _, member := range d.Members {
			name := QuoteName(member.Text)
			switch other, taken := parent[member.Text]; {
			case taken:
				fault := errorAt(codes.InvalidDeclaration, member.Span, "%s is already in the group %s", name, QuoteName(other.group))
				fault.Related = []Related{{other.span, "it is listed here"}}
				v.report(*fault.withHelp("groups nest, but do not overlap"))
			case ancestors[member.Text]:
				v.report(errorAt(codes.InvalidDeclaration, member.Span, "the group %s would contain itself", name))
			default:
				parent[member.Text] = membership{d.Name.Text, member.Span}
				group.Members = append(group.Members, member.Text)
				height[d.Name.Text] = max(height[d.Name.Text], height[member.Text]+1)
			}
		}
		if len(ancestors)-1+height[d.Name.Text] > maxNesting {
			v.report(errorAt(codes.TooLarge, d.Name.Span, "groups are nested deeper than the limit of %d", maxNesting))
		}
		if len(v.Diagnostics) == before {
			v.Types.Groups = append(v.Types.Groups, group)
		}
	}
}
