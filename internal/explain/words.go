package explain

import (
	"slices"
	"strings"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/present"
)

// mostListed keeps a list readable in a file that was mined. JSON has it all.
const mostListed = 12

// and lists items as a sentence does.
func and(items []present.Text) present.Text {
	if len(items) > mostListed {
		return present.Format("%s and %s more", present.Join(items[:mostListed-1], ", "), present.Number(len(items)-mostListed+1))
	}
	if len(items) < 2 {
		return present.Join(items, "")
	}
	return present.Format("%s and %s", present.Join(items[:len(items)-1], ", "), items[len(items)-1])
}

func each[T, U any](items []T, f func(T) U) []U {
	mapped := make([]U, len(items))
	for i, item := range items {
		mapped[i] = f(item)
	}
	return mapped
}

// references lists references as they are written.
func references(scope gofd.Scope, refs []gofd.Ref) present.Text {
	return and(each(each(refs, scope.RefString), present.Code))
}

// arrow returns a dependency without its scope.
func arrow(d gofd.Dependency) string {
	side := func(refs []gofd.Ref) string { return strings.Join(each(refs, d.Scope.RefString), ", ") }
	return strings.TrimPrefix(side(d.Determinant)+" => "+side(d.Dependents), " ")
}

func kind(o gofd.Object) string {
	if o.Edge {
		return "edge"
	}
	return "node"
}

// noun returns "Order node", "OWNS edge" or just "node".
func noun(o gofd.Object) present.Text {
	if len(o.Labels) == 0 {
		return present.Plain(kind(o))
	}
	return present.Format("%s %s", present.Code(strings.Join(each(o.Labels, gofd.QuoteName), "&")), kind(o))
}

// A wording talks about a scope: about its node, about its edge and that one's
// ends, or else about matches.
type wording struct {
	scope   gofd.Scope
	subject int // an object, or -1
}

func wordingFor(scope gofd.Scope) wording {
	edge := slices.IndexFunc(scope.Objects, func(o gofd.Object) bool { return o.Edge })
	switch {
	case len(scope.Objects) == 1:
		return wording{scope, 0}
	case edge >= 0 && len(scope.Objects) == 3 && scope.Objects[edge].Source != scope.Objects[edge].Target:
		return wording{scope, edge}
	}
	return wording{scope, -1}
}

// subjects names what is compared, in the plural.
func (w wording) subjects() present.Text {
	if w.subject < 0 {
		return present.Plain("matches of the scope")
	}
	o := w.scope.Objects[w.subject]
	text := present.Format("%ss", noun(o))
	for _, end := range []struct {
		preposition string
		object      int
	}{{"from", o.Source}, {"to", o.Target}} {
		if o.Edge && len(w.scope.Objects[end.object].Labels) > 0 {
			text = present.Format("%s %s %ss", text, end.preposition, noun(w.scope.Objects[end.object]))
		}
	}
	return text
}

// feature names a reference so that it can follow "the same".
func (w wording) feature(ref gofd.Ref) present.Text {
	key := present.Code(gofd.QuoteName(ref.Key))
	switch {
	case ref.Object == w.subject && ref.Key == "":
		return present.Plain("identity")
	case ref.Object == w.subject:
		return key
	case w.subject < 0 && ref.Key == "":
		return present.Format("%s %s", noun(w.scope.Objects[ref.Object]), present.Code(w.scope.RefString(ref)))
	case w.subject < 0:
		return present.Code(w.scope.RefString(ref))
	}
	end := "target"
	if ref.Object == w.scope.Objects[w.subject].Source {
		end = "source"
	}
	if ref.Key == "" {
		return present.Plain(end)
	}
	return present.Format("%s on their %s", key, end)
}

func (w wording) same(refs []gofd.Ref) present.Text {
	if w.subject >= 0 && w.scope.Objects[w.subject].Edge {
		// "a and b on their source" could be read in two ways.
		return and(each(refs, func(ref gofd.Ref) present.Text { return present.Format("the same %s", w.feature(ref)) }))
	}
	return present.Format("the same %s", and(each(refs, w.feature)))
}

// sentence says in English what a dependency asks of a graph.
func sentence(d gofd.Dependency) present.Text {
	w := wordingFor(d.Scope)
	var text present.Text
	switch identifies := slices.Contains(d.Dependents, gofd.Ref{Object: w.subject}); {
	case identifies && len(d.Determinant) == 0:
		text = present.Format("There are no two %s.", w.subjects())
	case identifies:
		text = present.Format("No two %s have %s.", w.subjects(), w.same(d.Determinant))
	case len(d.Determinant) == 0:
		text = present.Format("All %s have %s.", w.subjects(), w.same(d.Dependents))
	default:
		text = present.Format("Any two %s that have %s also have %s.", w.subjects(), w.same(d.Determinant), w.same(d.Dependents))
	}
	var required []gofd.Ref
	for i, o := range d.Scope.Objects {
		for _, key := range o.Keys {
			if ref := (gofd.Ref{Object: i, Key: key}); !slices.Contains(d.Determinant, ref) && !slices.Contains(d.Dependents, ref) {
				required = append(required, ref)
			}
		}
	}
	if len(required) == 0 {
		return text
	}
	return present.Format("%s This is asked only of those that also have %s.", text, and(each(required, w.feature)))
}
