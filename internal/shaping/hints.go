package shaping

import (
	"fmt"
	"slices"
	"strings"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/codes"
	"github.com/gofd-lang/gofd/internal/slice"
)

// mostStatements keeps typing fast in a mined file, since hints are found anew after each edit. A plan has far fewer steps.
const mostStatements = 2000

// A survey finds the hints of one file.
type survey struct {
	file   *gofd.File
	makers []*maker
	uses   map[string]int // how many statements lead to a label, once the hints are followed
	found  []gofd.Diagnostic
}

// A maker is a statement that links its holders to nodes, new or not.
type maker struct {
	*gofd.Statement
	holder int
	kind   string // of the holder: its labels, and whether it is an edge

	label  string      // of those nodes, once the naming edits are made
	naming []gofd.Edit // none if the statement has that label already

	above, below []*maker // whose nodes hold its determinant, and the reverse
	depth        int
	parent       *maker // that a hint gives it
}

// Hints returns what the text shows of a star, or of a second node or key for a
// thing that has one. moving are the statements that normalization would carry out as they are written.
//
// Each fix changes the graph that normalization gives, so it is a guess. Any
// of them can be applied together: those that name one statement have the same edit.
func Hints(file *gofd.File, moving []*gofd.Statement) []gofd.Diagnostic {
	if len(moving) == 0 || len(file.Statements) > mostStatements {
		return nil
	}
	v := survey{file: file, uses: map[string]int{}}
	for _, s := range file.Statements {
		if label := Label(s).Text; label != "" {
			v.uses[label]++
		}
	}
	for _, s := range moving {
		if holder, ok := Holder(s); ok && (s.Into == nil || s.Into.Label.Text != "") && distinct(s.Dependency.Determinant) {
			v.makers = append(v.makers, &maker{Statement: s, holder: holder, kind: kindOf(s.Dependency.Scope.Objects[holder]), label: Label(s).Text})
		}
	}
	v.secondKeys(moving)
	v.secondNodes()
	v.stars()
	return v.found
}

func distinct(refs []gofd.Ref) bool {
	for i, r := range refs {
		if slices.Contains(refs[:i], r) {
			return false
		}
	}
	return true
}

func kindOf(o gofd.Object) string {
	kind := joinSet(o.Labels)
	if o.Edge {
		return "\n" + kind
	}
	return kind
}

// joinSet is the same for the same names in any order.
func joinSet(names []string) string {
	if len(names) == 1 {
		return names[0]
	}
	return strings.Join(slices.Sorted(slices.Values(names)), "\n")
}

func (v *survey) hint(code string, about []gofd.Reference, clause string, edits []gofd.Edit, related gofd.Related, message, help string) {
	v.found = append(v.found, gofd.Diagnostic{
		Code: code, Severity: gofd.Info, Span: gofd.Span{Start: about[0].Span.Start, End: about[len(about)-1].Span.End},
		Message: message, Help: "add " + clause + ", " + help, Related: []gofd.Related{related},
		Fixes: []gofd.Fix{{Title: "Add " + clause, Edits: edits, Guess: true}},
	})
}

func (v *survey) silenced(code string) map[*gofd.Statement]bool {
	silenced := map[*gofd.Statement]bool{}
	for _, ignore := range v.file.Ignores {
		if ignore.Code.Text == code {
			silenced[ignore.Statement] = true
		}
	}
	return silenced
}

func spell(references []gofd.Reference) string {
	return strings.Join(slice.Map(references, gofd.Reference.String), ", ")
}

type property struct{ label, key string }

// secondKeys passes over a statement whose AS asks for another key in so many words.
func (v *survey) secondKeys(moving []*gofd.Statement) {
	var shown map[property]gofd.Span
	for _, s := range moving {
		node, ok := Receiver(s)
		if !ok || s.As.Text != "" {
			continue
		}
		if shown == nil {
			shown = v.properties()
		}
		o := s.Dependency.Scope.Objects[node]
		find := func() (gofd.Reference, gofd.Span, bool) {
			for _, r := range s.Dependents {
				for _, label := range o.Labels {
					if span, has := shown[property{label, r.Key.Text}]; has {
						return r, span, true
					}
				}
				if slices.Contains(o.Keys, r.Key.Text) {
					return r, s.Paths[0].Span, true
				}
			}
			return gofd.Reference{}, gofd.Span{}, false
		}
		if r, span, has := find(); has {
			t, variable, key := Target{Variable: o.Variable}, gofd.QuoteName(o.Variable), gofd.QuoteName(r.Key.Text)
			v.hint(codes.SecondKey, []gofd.Reference{r}, t.Clauses(s), t.Edits(v.file, s), gofd.Related{Span: span, Message: "this shows that the node has " + key},
				fmt.Sprintf("%s would be copied onto %s under a new name, beside the %s that it has", r, variable, key),
				"if they are the same value: then only the copy on the edge goes")
		}
	}
}

// properties returns where the file first shows that nodes of a label have a key.
func (v *survey) properties() map[property]gofd.Span {
	shown := map[property]gofd.Span{}
	for _, s := range slices.Backward(v.file.Statements) {
		if s.Dependency == nil {
			continue
		}
		for _, o := range s.Dependency.Scope.Objects {
			for _, key := range o.Keys {
				if !o.Edge && len(o.Labels) == 1 {
					shown[property{o.Labels[0], key}] = s.Span
				}
			}
		}
	}
	for _, node := range v.file.Types.Nodes {
		for _, p := range node.Properties {
			shown[property{node.Label, p.Key}] = p.Span
		}
	}
	return shown
}

// An identity is a key of a label, as a statement gives it.
type identity struct {
	statement *gofd.Statement
	label     string
	keys      []string
}

// identities returns them by the folded names that a reference to them would have: customerid for Customer.id.
func (v *survey) identities() map[string][]identity {
	all := map[string][]identity{}
	for _, s := range v.file.Statements {
		d := s.Dependency
		if d == nil || len(d.Scope.Objects) != 1 || len(d.Scope.Objects[0].Labels) != 1 || len(d.Scope.Where) > 0 ||
			!slices.Contains(d.Dependents, gofd.Ref{}) || len(d.Determinant) == 0 || !distinct(d.Determinant) {
			continue
		}
		id := identity{s, d.Scope.Objects[0].Labels[0], Keys(s.Determinant)}
		name := joinSet(slice.Map(id.keys, fold))
		if slices.Contains(id.keys, "") {
			continue
		}
		if slices.Contains(commonKeys, name) {
			name = fold(id.label) + name
		}
		// Two are enough to show that it is not clear which is meant.
		if known := all[name]; len(known) == 0 || len(known) == 1 && known[0].label != id.label {
			all[name] = append(known, id)
		}
	}
	return all
}

func (v *survey) secondNodes() {
	identities := v.identities()
	if len(identities) == 0 {
		return
	}
	named, silenced := namedByFrom(v.file), v.silenced(codes.SecondNode)
	for _, m := range v.makers {
		own := Keys(m.Determinant)
		found := identities[joinSet(slice.Map(own, fold))]
		if m.Into != nil || m.Each != nil || len(found) != 1 || slices.Contains(m.Dependency.Scope.Objects[m.holder].Labels, found[0].label) {
			continue
		}
		id := found[0]
		t := Target{Label: id.label, Keys: id.keys}
		if len(own) > 1 {
			t.Keys = slice.Map(own, func(key string) string {
				return id.keys[slices.IndexFunc(id.keys, func(other string) bool { return fold(other) == fold(key) })]
			})
		}
		overwrites := slices.ContainsFunc(m.Dependents, func(r gofd.Reference) bool { return slices.Contains(t.Keys, r.Key.Text) })
		confuses := t.Label != m.label && v.uses[t.Label] > 0 && (named[t.Label] || named[m.label])
		if overwrites || confuses || !slice.Subset(id.keys, t.Keys) {
			continue
		}
		edits, label := t.Edits(v.file, m.Statement), gofd.QuoteName(t.Label)
		v.hint(codes.SecondNode, m.Determinant, t.Clauses(m.Statement), edits, gofd.Related{Span: id.statement.Span, Message: "this is the key of " + label},
			fmt.Sprintf("each %s would get a new node, beside the %s that it identifies", spell(m.Determinant), label),
			"and the link goes to the nodes that exist")
		if !silenced[m.Statement] {
			named[t.Label] = named[t.Label] || named[m.label]
			v.uses[m.label]--
			v.uses[t.Label]++
			m.label, m.naming = t.Label, edits
		}
	}
}
