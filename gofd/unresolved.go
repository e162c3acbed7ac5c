package gofd

import (
	"slices"
	"strings"

	"github.com/gofd-lang/gofd/internal/codes"
	"github.com/gofd-lang/gofd/internal/nearest"
)

// maxUnresolved bounds the findings of one statement, and so the search for near names.
const maxUnresolved = 50

// An unresolved is one name that the scope lacks, with every reference to it.
type unresolved struct {
	object int // negative if the name is a variable
	name   string
	uses   []Reference
	near   string
}

func (u *unresolved) span(use Reference) Span {
	if u.object < 0 {
		return use.Variable.Span
	}
	return use.Key.Span
}

func (v *resolver) reportUnresolved() {
	var all []*unresolved
	for reference := range v.statement.References() {
		use := *reference
		required := len(v.statement.Require) > 0 && use.Span.Start >= v.statement.Require[0].Span.Start
		object, name := v.find(use.Variable.Text), use.Key.Text
		if object < 0 {
			name = use.Variable.Text
		} else if name == "" || required || slices.Contains(v.objects[object].Keys, name) {
			continue
		}
		if i := slices.IndexFunc(all, func(u *unresolved) bool { return u.object == object && u.name == name }); i >= 0 {
			all[i].uses = append(all[i].uses, use)
		} else if len(all) < maxUnresolved {
			all = append(all, &unresolved{object, name, []Reference{use}, v.nearName(object, use)})
		}
	}
	for _, u := range all {
		v.diagnostics = append(v.diagnostics, v.describe(u, all))
	}
}

func (v *resolver) describe(u *unresolved, all []*unresolved) Diagnostic {
	name, span := QuoteName(u.name), u.span(u.uses[0])
	d := errorAt(codes.UndefinedVariable, span, "the scope has no variable %s", name)
	d.Help = "name a node or an edge of the scope, as in (" + name + ":Label)"
	if u.object >= 0 {
		d = errorAt(codes.UndeclaredKey, span, "the scope does not list the key %s for %s", name, QuoteName(v.objects[u.object].Variable))
		d.Help = "every key that a dependency or a condition uses is listed in its scope, as in (x:Label:key&key)"
	}
	for _, use := range u.uses[1:] {
		d.Related = append(d.Related, Related{u.span(use), "also used here"})
	}
	if u.near != "" {
		d.Help = "did you mean " + u.near + "?"
		fix := Fix{Title: "Change to " + u.near, Guess: true}
		for _, use := range u.uses {
			fix.Edits = append(fix.Edits, Edit{u.span(use), u.near})
		}
		d.Fixes = append(d.Fixes, fix)
	}
	if u.object >= 0 {
		d.Fixes = append(d.Fixes, v.addKeys(u, all))
	}
	return d
}

// nearName returns the spelling of what a reference probably means, if anything.
func (v *resolver) nearName(object int, use Reference) string {
	var near string
	if object >= 0 {
		near = nearest.Name(use.Key.Text, v.objects[object].Keys)
	} else {
		var variables, holders []string
		for _, o := range v.objects {
			if o.Variable == "" {
				continue
			}
			if use.Key.Text == "" && use.Func == "" && slices.Contains(o.Keys, use.Variable.Text) {
				return refString(o.Variable, Ref{Key: use.Variable.Text})
			}
			variables = append(variables, o.Variable)
			if use.Key.Text == "" || slices.Contains(o.Keys, use.Key.Text) {
				holders = append(holders, o.Variable)
			}
		}
		if v.facesValue(use) {
			return quoteString(use.Variable.Text)
		}
		if near = nearest.Name(use.Variable.Text, variables); near == "" && len(holders) == 1 {
			near = holders[0]
		}
	}
	if near == "" {
		return ""
	}
	return QuoteName(near)
}

// facesValue reports whether a bare name is compared with a value, and so may be a string without its quotes.
func (v *resolver) facesValue(use Reference) bool {
	faces := func(a, b Operand) bool { return a.Reference == use && (b.Key.Text != "" || b.Func == TypeOf) }
	return use.Span == use.Variable.Span && slices.ContainsFunc(slices.Concat(v.statement.Where, v.statement.Require),
		func(e Equality) bool { return faces(e.Left, e.Right) || faces(e.Right, e.Left) })
}

// addKeys lists u's key in the scope. Where none of an object's missing keys
// looks like a typing slip, the fix is certain and adds them all: each of the
// findings then has the same edit, so applying them together is safe.
func (v *resolver) addKeys(u *unresolved, all []*unresolved) Fix {
	var keys []string
	guess := false
	for _, other := range all {
		if other.object == u.object {
			keys = append(keys, QuoteName(other.name))
			guess = guess || other.near != ""
		}
	}
	if guess {
		keys = []string{QuoteName(u.name)}
	}
	element := v.first(u.object)
	if len(element.Inner) > 0 {
		element = element.Inner[1]
	}
	end, prefix := element.Variable.Span.End, "::"
	switch colons := punctuation(v.text, element.Span, ":"); {
	case len(element.Keys) > 0:
		end, prefix = element.Keys[len(element.Keys)-1].Span.End, "&"
	case len(colons) == 2:
		end, prefix = colons[1]+1, ""
	case len(element.Labels) > 0:
		end, prefix = element.Labels[len(element.Labels)-1].Span.End, ":"
	case len(colons) == 1:
		end, prefix = colons[0]+1, ":"
	}
	return Fix{
		Title: "Add " + strings.Join(keys, ", ") + " to the scope",
		Edits: []Edit{{Span{end, end}, prefix + strings.Join(keys, "&")}},
		Guess: guess,
	}
}
