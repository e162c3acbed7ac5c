package gofd

import (
	"cmp"
	"slices"
	"unicode"
	"unicode/utf8"

	"github.com/gofd-lang/gofd/internal/codes"
	"github.com/gofd-lang/gofd/internal/reified"
)

// A resolver gives a statement its meaning: it gathers the elements into
// objects, and finds the object of each reference.
type resolver struct {
	text        string
	statement   *Statement
	objects     []Object
	diagnostics []Diagnostic
}

func (r *recognizer) resolve(s *Statement, malformed *Diagnostic) parsed {
	if d := oversized(s); d != nil {
		return failed(s.Span, *d)
	}
	v := resolver{text: r.input.text, statement: s}
	for _, path := range s.Paths {
		v.objects = slices.Grow(v.objects, len(path.Elements))
		v.path(path.Elements)
	}
	misspelt := v.constants()
	if r.errors.rule != nil {
		// The rest would only report what follows from the same fault.
		return parsed{statement: s, diagnostics: []Diagnostic{r.syntaxError(&v)}}
	}
	if d := cmp.Or(v.badInner(), misspelt, malformed); d != nil {
		return parsed{statement: s, diagnostics: []Diagnostic{*d}}
	}
	v.reportUnresolved()
	if len(v.diagnostics) == 0 {
		v.reportSorts()
	}
	if len(v.diagnostics) == 0 && s.Shapes() {
		if d := v.badClause(); d != nil {
			v.diagnostics = append(v.diagnostics, *d)
		}
	}
	if len(v.diagnostics) == 0 {
		s.Dependency = &Dependency{
			Scope:       Scope{Objects: v.objects, Where: v.literals(s.Where)},
			Determinant: v.refs(s.Determinant),
			Dependents:  v.refs(s.Dependents),
			Require:     v.literals(s.Require),
		}
		v.reportLabelsAsKeys()
	}
	return parsed{statement: s, diagnostics: v.diagnostics}
}

func (v *resolver) path(elements []Element) {
	for i := range elements {
		v.addWithInner(&elements[i], i == 0)
	}
	for i := 1; i+1 < len(elements); i += 2 {
		v.connect(elements[i].Object, elements[i-1].Object, elements[i+1].Object, elements[i].Direction)
	}
}

func (v *resolver) connect(edge, left, right int, direction Direction) {
	if direction == Left {
		left, right = right, left
	}
	v.objects[edge].Source, v.objects[edge].Target = left, right
}

func (v *resolver) add(element *Element) {
	edge := element.Direction != NoDirection
	i := v.find(element.Variable.Text)
	if i < 0 {
		i = len(v.objects)
		v.objects = append(v.objects, Object{Variable: element.Variable.Text, Edge: edge})
	} else if edge || v.objects[i].Edge {
		v.reportConflict(element, i)
	}
	v.describeObject(i, element)
}

func (v *resolver) describeObject(i int, element *Element) {
	element.Object = i
	object := &v.objects[i]
	object.Labels = appendNew(object.Labels, element.Labels)
	object.Keys = appendNew(object.Keys, element.Keys)
}

// appendNew leaves no spare capacity, so that callers can append to the result safely.
func appendNew(texts []string, names []Name) []string {
	texts = slices.Grow(texts, len(names))
	for _, name := range names {
		if !slices.Contains(texts, name.Text) {
			texts = append(texts, name.Text)
		}
	}
	return slices.Clip(texts)
}

func (v *resolver) find(variable string) int {
	if variable == "" {
		return -1
	}
	return slices.IndexFunc(v.objects, func(o Object) bool { return o.Variable == variable })
}

// first returns the element that introduces an object.
func (v *resolver) first(object int) Element {
	for element := range v.statement.Elements() {
		if element.Object == object {
			return *element
		}
	}
	return Element{}
}

func (v *resolver) ref(r Reference) Ref {
	return Ref{Object: v.find(r.Variable.Text), Key: r.Key.Text, Func: r.Func}
}

func (v *resolver) refs(references []Reference) []Ref {
	if len(references) == 0 {
		return nil
	}
	refs := make([]Ref, len(references))
	for i, reference := range references {
		refs[i] = v.ref(reference)
	}
	return refs
}

func (v *resolver) reportConflict(element *Element, object int) {
	name := QuoteName(element.Variable.Text)
	d := errorAt(codes.ConflictingVariable, element.Variable.Span, "the variable %s names both a node and an edge", name)
	if element.Direction != NoDirection && v.objects[object].Edge {
		d.Message = "the variable " + name + " names two edges"
	}
	d.Related = []Related{{v.first(object).Variable.Span, "it is first used here"}}
	d.Help = "rename one of them; only a node's variable may repeat"
	if !slices.ContainsFunc(v.diagnostics, func(earlier Diagnostic) bool { return earlier.Related[0] == d.Related[0] }) {
		v.diagnostics = append(v.diagnostics, d)
	}
}

func (v *resolver) reportLabelsAsKeys() {
	for element := range v.statement.Elements() {
		if element.Direction != NoDirection {
			continue // an edge has one type
		}
		var separators []int
		for i, key := range element.Keys {
			if r, _ := utf8.DecodeRuneInString(key.Text); !unicode.IsUpper(r) || v.refersTo(element.Object, key.Text) {
				continue
			}
			if separators == nil {
				separators = punctuation(v.text, element.Span, ":&")
			}
			v.diagnostics = append(v.diagnostics, labelAsKey(*element, i, separators))
		}
	}
}

func (v *resolver) refersTo(object int, key string) bool {
	for r := range v.statement.References() {
		if r.Key.Text == key && r.Variable.Text == v.objects[object].Variable {
			return true
		}
	}
	return false
}

// labelAsKey takes the offsets of the element's colons and ampersands.
func labelAsKey(element Element, index int, separators []int) Diagnostic {
	key := element.Keys[index]
	name := QuoteName(key.Text)
	d := errorAt(codes.LabelAsKey, key.Span, "%s is a property key here, not a label", name)
	d.Severity = Info
	d.Help = "labels are joined with &, as in (x:A&B); what follows the second colon is keys"

	// The key goes with the & on one side of it, or with its colon if it is the only one.
	at, _ := slices.BinarySearch(separators, key.Span.Start)
	separator := separators[at-1]
	if index == 0 && len(element.Keys) > 1 {
		separator = separators[at]
	}
	insert := Edit{Span{separators[0] + 1, separators[0] + 1}, name}
	if n := len(element.Labels); n > 0 {
		end := element.Labels[n-1].Span.End
		insert = Edit{Span{end, end}, "&" + name}
	}
	edits := []Edit{insert, {Span: Span{separator, separator + 1}}, {Span: key.Span}}
	d.Fixes = []Fix{{Title: "Make " + name + " a label", Edits: joinEdits(edits), Guess: true}}
	return d
}

// addWithInner adds an element and spells out the edge that it stands for, if
// any. The objects come in the order in which [Scope.String] writes them.
func (v *resolver) addWithInner(element *Element, startsPath bool) {
	inner := element.Inner
	if len(inner) < 3 || element.Direction != NoDirection {
		v.add(element)
		for i := range inner { // the statement has an error, but its variables are of use
			v.addWithInner(&inner[i], false)
		}
		return
	}
	edge := &inner[1]
	prefixes := [...]string{reified.Source, reified.Target}
	if edge.Direction == Left {
		prefixes[0], prefixes[1] = prefixes[1], prefixes[0]
	}
	addHalf := func(prefix string) int {
		half := Object{Edge: true}
		for _, label := range edge.Labels {
			half.Labels = []string{prefix + label.Text}
		}
		v.objects = append(v.objects, half)
		return len(v.objects) - 1
	}
	if !startsPath {
		v.add(element)
	}
	v.addWithInner(&inner[0], startsPath)
	left := addHalf(prefixes[0])
	if startsPath {
		v.add(element)
	}
	v.describeObject(element.Object, edge)
	right := addHalf(prefixes[1])
	v.addWithInner(&inner[2], false)
	v.connect(left, inner[0].Object, element.Object, edge.Direction)
	v.connect(right, element.Object, inner[2].Object, edge.Direction)
}

const reifiedHelp = "write it as in (r::(a)-[:TYPE:key]->(b))"

// badInner finds what the grammar lets through in a reified-edge pattern.
func (v *resolver) badInner() *Diagnostic {
	for element := range v.statement.Elements() {
		if len(element.Inner) == 0 {
			continue
		}
		switch edge := element.Inner[1]; {
		case element.Direction != NoDirection:
			return advise(Span{element.Inner[0].Span.Start, element.Inner[2].Span.End}, "only a node can stand for a reified edge", reifiedHelp)
		case edge.Variable.Text != "":
			return advise(edge.Variable.Span, "a reified edge has no variable of its own", "the node's variable stands for it; "+reifiedHelp)
		case len(edge.Labels) != 1:
			return advise(edge.Span, "a reified edge has exactly one type", reifiedHelp)
		}
	}
	return nil
}
