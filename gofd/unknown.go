package gofd

import (
	"maps"
	"slices"
	"strings"

	"github.com/gofd-lang/gofd/internal/codes"
	"github.com/gofd-lang/gofd/internal/nearest"
)

// A vocabulary is the names that a file's declarations introduce. Those with
// errors count too, or one slip would put a warning on every use.
type vocabulary struct {
	*File

	labels, types map[string]*entity
	groups        map[string]bool
	// A file that declares no node says nothing about labels, and likewise for edges.
	hasNodes, hasEdges bool
	near               *nearest.Memo
}

// An entity is a label or an edge type.
type entity struct {
	declaration *Declaration // the first; nil if it is only mentioned in one
	keys        map[string]bool
	open        bool // it may well have keys that are not listed
}

func (f *File) reportUnknownNames(sound map[*Declaration]bool) {
	v := vocabulary{File: f, labels: map[string]*entity{}, types: map[string]*entity{}, groups: map[string]bool{}, near: &nearest.Memo{Limit: maxSuggestions}}
	for _, d := range f.Declarations {
		v.add(d, sound[d])
	}
	declared := slices.Sorted(maps.Keys(v.labels))
	for _, d := range f.Declarations {
		for _, end := range d.Ends {
			v.addEnd(end, declared, sound[d])
		}
	}
	used := map[string]bool{}
	for _, s := range f.Statements {
		for element := range s.Elements() {
			for _, label := range element.Labels {
				used[label.Text] = used[label.Text] || element.Direction == NoDirection || s.Dependency != nil && !s.Dependency.Scope.Objects[element.Object].Edge
			}
		}
		if s.Into != nil && s.Into.Label.Text != "" {
			used[s.Into.Label.Text] = true
		}
		if s.Dependency != nil {
			v.statement(s)
		}
	}
	for _, d := range f.Declarations {
		for _, member := range d.Members {
			if sound[d] && !v.groups[member.Text] && v.labels[member.Text] == nil && !used[member.Text] {
				v.unknownMember(member, used)
			}
		}
	}
}

func (v *vocabulary) add(d *Declaration, sound bool) {
	into := v.labels
	switch {
	case d.Keyword == TypeKeyword:
		return
	case d.Keyword == GroupKeyword:
		v.groups[d.Name.Text] = true
		return
	case d.Keyword == NodeKeyword:
		v.hasNodes = true
	case !d.Hyper():
		into, v.hasEdges = v.types, true
	}
	e := into[d.Name.Text]
	if e == nil {
		e = &entity{declaration: d, keys: map[string]bool{}}
		into[d.Name.Text] = e
	}
	e.open = e.open || !sound || d.Body == Span{}
	for _, field := range d.Fields {
		e.keys[field.Key.Text] = true
	}
}

// addEnd takes an end's label as known, unless it looks like a slip for a declared one.
func (v *vocabulary) addEnd(end EndTerm, declared []string, sound bool) {
	if role := strings.ToUpper(end.Role.Text); role != "" && v.types[role] == nil {
		v.types[role] = &entity{open: true}
	}
	if name := end.Label; name.Text != "" && v.labels[name.Text] == nil {
		if near := v.near.Name("end", name.Text, func() []string { return declared }); near != "" && sound {
			v.report(unknownName("no node "+QuoteName(name.Text)+" is declared", near, "", name.Span))
		} else {
			v.labels[name.Text] = &entity{open: true}
		}
	}
}

// unknownName is about the first span, and its fix changes them all.
func unknownName(message, near, help string, spans ...Span) Diagnostic {
	d := Diagnostic{Code: codes.UnknownName, Severity: Warning, Span: spans[0], Message: message, Help: help}
	if near != "" {
		near = QuoteName(near)
		edits := make([]Edit, len(spans))
		for i, span := range spans {
			edits[i] = Edit{span, near}
		}
		d.withHelp("did you mean "+near+"?").withGuess("Change to "+near, edits...)
	}
	return d
}

func (v *vocabulary) unknownMember(member Name, used map[string]bool) {
	near := v.near.Name("member", member.Text, func() []string {
		names := slices.Concat(slices.Sorted(maps.Keys(v.labels)), slices.Sorted(maps.Keys(v.groups)), slices.Sorted(maps.Keys(used)))
		return slices.DeleteFunc(names, func(name string) bool { return name == member.Text })
	})
	v.report(unknownName("the schema has no label or group "+QuoteName(member.Text), near,
		"a group lists labels, hyper-edges and other groups", member.Span))
}

func (v *vocabulary) statement(s *Statement) {
	objects := s.Dependency.Scope.Objects
	for element := range s.Elements() {
		for _, label := range element.Labels {
			v.label(label, element.Direction != NoDirection, objects[element.Object].Edge)
		}
	}
	for i, object := range objects {
		keys := object.Keys
		for _, ref := range refsOf(s.Dependency.Require) {
			if ref.Object == i && ref.Key != "" && !slices.Contains(keys, ref.Key) {
				keys = append(keys, ref.Key)
			}
		}
		for _, key := range keys {
			v.key(object, key, func() []Span { return s.keySpans(i, key) })
		}
	}
	if s.Into != nil && s.Into.Label.Text != "" {
		v.into(s)
	}
}

func (v *vocabulary) into(s *Statement) {
	label := s.Into.Label
	v.label(label, false, false)
	for _, key := range s.Into.Keys {
		v.key(Object{Labels: []string{label.Text}}, key.Text, func() []Span { return []Span{key.Span} })
	}
	e := v.labels[label.Text]
	if len(s.Into.Keys) > 0 || e == nil || e.open {
		return
	}
	if i := slices.IndexFunc(s.Determinant, func(r Reference) bool { return !e.keys[r.Key.Text] }); i >= 0 {
		name := QuoteName(label.Text)
		d := unknownName(name+" declares no property "+QuoteName(s.Determinant[i].Key.Text)+" to find it by", "",
			"list the keys that it has instead, as in INTO (:"+name+":id)", label.Span)
		d.Related = []Related{{e.declaration.Name.Span, "it is declared here"}}
		v.report(d)
	}
}

// label takes either kind of name for a reified edge, which is drawn as an edge and is a node.
func (v *vocabulary) label(name Name, drawnAsEdge, edge bool) {
	known, covered, noun, example := v.labels, v.hasNodes, "node", "node "+QuoteName(name.Text)
	if drawnAsEdge {
		known, covered, noun, example = v.types, v.hasEdges, "edge type", "edge "+QuoteName(name.Text)+" (Source) -> (Target)"
	}
	if !covered || known[name.Text] != nil || !edge && v.labels[name.Text] != nil {
		return
	}
	near := v.near.Name(noun, name.Text, func() []string { return slices.Sorted(maps.Keys(known)) })
	v.report(unknownName("no "+noun+" "+QuoteName(name.Text)+" is declared", near, "declare it, as in "+example, name.Span))
}

func (v *vocabulary) key(object Object, key string, spans func() []Span) {
	known := v.labels
	if object.Edge {
		known = v.types
	}
	for _, label := range object.Labels {
		if e := known[label]; e == nil || e.open || e.keys[key] {
			return
		}
	}
	if len(object.Labels) == 0 {
		return
	}
	first := known[object.Labels[0]].declaration
	near := v.near.Name(string(first.Keyword)+" "+Object{Labels: object.Labels}.inside(), key, func() (keys []string) {
		for _, label := range object.Labels {
			keys = append(keys, slices.Sorted(maps.Keys(known[label].keys))...)
		}
		return keys
	})
	d := unknownName(QuoteName(first.Name.Text)+" declares no property "+QuoteName(key), near,
		"add it to the declaration, as in "+fieldHead(key, true)+" STRING", spans()...)
	d.Related = []Related{{first.Name.Span, "it is declared here"}}
	v.report(*d.withGuess("Declare "+QuoteName(key), first.addField(fieldHead(key, true)+" "+string(AnyKind), v.File)))
}

// keySpans returns the places where the statement names a key of an object.
func (s *Statement) keySpans(object int, key string) (spans []Span) {
	for element := range s.Elements() {
		for _, name := range element.Keys {
			if element.Object == object && name.Text == key {
				spans = append(spans, name.Span)
			}
		}
	}
	for r := range s.References() {
		if r.Key.Text == key && r.Variable.Text == s.Dependency.Scope.Objects[object].Variable {
			spans = append(spans, r.Key.Span)
		}
	}
	return spans
}

// addField puts a field after the last, on a line of its own if that one has one.
func (d *Declaration) addField(text string, f *File) Edit {
	if len(d.Fields) == 0 {
		return Edit{Span{d.Body.Start + 1, d.Body.Start + 1}, " " + text + " "}
	}
	last, separator := d.Fields[len(d.Fields)-1].Span, ", "
	if f.lineStart(last.Start) > d.Body.Start {
		separator = "," + lineEnding(f.Text) + f.continuationIndent(d.Span, last.Start)
	}
	return Edit{Span{last.End, last.End}, separator + text}
}
