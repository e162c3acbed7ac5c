package discover

import (
	"context"
	"slices"
	"strings"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/codes"
	"github.com/gofd-lang/gofd/internal/shaping"
	"github.com/gofd-lang/gofd/internal/slice"
	"github.com/gofd-lang/gofd/normalize/discover/internal/profile"
	"github.com/gofd-lang/gofd/normalize/discover/internal/refer"
	"github.com/gofd-lang/gofd/normalize/discover/internal/words"
	"github.com/gofd-lang/gofd/normalize/internal/engine"
	"github.com/gofd-lang/gofd/normalize/internal/naming"
)

// clauses say what normalization makes of a statement.
type clauses struct {
	thing   []string // the words for what the link leads to, if there is one
	as, via string
	from    *statement
	parent  bool           // some FROM names it
	link    *refer.Link    // INTO (:L)
	onto    bool           // INTO (x), which is the determinant
	items   *profile.Items // EACH
	renamed bool           // AS is a key, since the node has another value under the old one
	// added are the keys that it gives to the existing nodes in adds.
	added []string
	adds  *scope
}

// shapes reports whether the statement is carried out as it is written, whatever else implies it.
func (st *statement) shapes() bool {
	return st.from != nil || st.parent || st.link != nil || st.onto || st.items != nil || len(st.Dependents) == 0
}

// empty reports whether a statement has lost its dependents, and with them its point.
func (st *statement) empty() bool {
	return len(st.Dependents) == 0 && st.link == nil && st.items == nil && (st.thing == nil || st.emptied)
}

// label is that of the nodes which the statement makes or goes into.
func (st *statement) label() string {
	if st.link != nil {
		return st.link.Target.Label
	}
	return st.as
}

// head is the statement without its clauses.
func (st *statement) head() string {
	text := st.String()
	if st.items == nil {
		return text
	}
	list := st.Scope.RefString(st.Determinant[0])
	if text = strings.TrimSuffix(text, list); st.items.Separator != "" {
		list = "split(" + list + ", " + gofd.ConstantOf(st.items.Separator).String() + ")"
	}
	return text + "EACH " + list
}

func (st *statement) tail() string {
	var parts []string
	via := gofd.QuoteName(st.via)
	switch {
	case st.onto:
		return "INTO (" + st.Scope.RefString(st.Determinant[0]) + ")"
	case st.link != nil:
		target := ":" + gofd.QuoteName(st.label())
		if key := st.link.Target.Key; key != st.Determinant[0].Key {
			target += ":" + gofd.QuoteName(key)
		}
		if parts = append(parts, "INTO ("+target+")"); st.link.Edge != nil && st.link.Edge.Reversed {
			via = "<-" + via
		}
	case st.renamed:
		return "AS " + gofd.QuoteName(st.as)
	case st.as != "":
		parts = append(parts, "AS "+gofd.QuoteName(st.as))
	default:
		return ""
	}
	if parts = append(parts, "VIA "+via); st.from != nil {
		parts = append(parts, "FROM "+gofd.QuoteName(st.from.label()))
	}
	return strings.Join(parts, " ")
}

// markParents cuts the links from statements that are gone, and from a label that several lead to.
func (s *search) markParents() {
	leading := map[string]int{}
	for _, st := range s.statements {
		if st.parent = false; st.link != nil {
			leading[st.label()]++
		}
	}
	for _, k := range s.known() {
		if k.Into != nil {
			leading[k.Into.Label.Text]++
		}
	}
	for _, st := range s.statements {
		for st.from != nil && (!slices.Contains(s.statements, st.from) || st.from.link != nil && leading[st.from.label()] > 1) {
			st.from = st.from.from
		}
		if st.from != nil {
			st.from.parent = true
		}
	}
}

// known returns the statements of the known schema that have no error.
func (s *search) known() []*gofd.Statement {
	if s.Known == nil {
		return nil
	}
	return slices.DeleteFunc(slices.Clone(s.Known.Statements), func(k *gofd.Statement) bool { return k.Dependency == nil })
}

// dropShaped leaves out the things that the known schema has a statement for.
func (s *search) dropShaped() {
	known := s.known()
	s.statements = slices.DeleteFunc(s.statements, func(st *statement) bool {
		shaped := slices.ContainsFunc(known, st.shapedBy)
		if shaped {
			s.leftOut.Known += max(1, len(st.Dependents))
		}
		return shaped
	})
}

// shapedBy reports whether a known statement already says what becomes of the same determinant.
func (st *statement) shapedBy(k *gofd.Statement) bool {
	d := k.Dependency
	if st.thing == nil || len(d.Determinant) != len(st.Determinant) || len(d.Scope.Where) != len(st.Scope.Where) || len(d.Scope.Where) > 0 ||
		k.As.Text == "" && k.Into == nil && len(d.Dependents) > 0 && len(st.Dependents) > 0 && st.link == nil || slices.ContainsFunc(d.Dependents, gofd.Ref.Identity) {
		return false
	}
	return !slices.ContainsFunc(st.Determinant, func(ref gofd.Ref) bool {
		ours := st.Scope.Objects[ref.Object]
		return !slices.ContainsFunc(d.Determinant, func(other gofd.Ref) bool {
			theirs := d.Scope.Objects[other.Object]
			return other.Key == ref.Key && theirs.Edge == ours.Edge && slices.Equal(theirs.Labels, ours.Labels)
		})
	})
}

// namePools returns the labels and the types that the graph, its constraints and the known schema use.
func (s *search) namePools(catalog *engine.Catalog) (labels, types words.Pool) {
	labels, types = words.Pool{}, words.Pool{}
	pools := map[bool]words.Pool{false: labels, true: types}
	labels.Take(catalog.Labels...)
	types.Take(catalog.Types...)
	for _, d := range catalog.Definitions {
		pools[d.Edges].Take(d.Labels...)
	}
	for _, k := range s.known() {
		labels.Take(k.As.Text)
		types.Take(k.Via.Text)
		for _, o := range k.Dependency.Scope.Objects {
			pools[o.Edge].Take(o.Labels...)
		}
	}
	if s.Known != nil {
		for _, d := range s.Known.Declarations {
			labels.Take(d.Name.Text)
			types.Take(d.Name.Text)
		}
	}
	for _, st := range s.statements {
		if st.place.edge && st.thing != nil {
			labels.Take(st.place.labels[engine.Anchor]) // the edge becomes a node
		}
	}
	return labels, types
}

func (st *statement) line() string { return strings.TrimSpace(st.head() + " " + st.tail()) }

// dropSecondNodes leaves out the new nodes whose key is named like that of a label, though its values are not all that label's.
func (s *search) dropSecondNodes() {
	text := strings.Join(slice.Map(s.statements, (*statement).line), "\n")
	for _, k := range s.known() {
		text += "\n" + k.String()
	}
	file := gofd.Parse(text)
	var moving []*gofd.Statement
	for i, st := range s.statements[:min(len(s.statements), len(file.Statements))] {
		if st.section() == repeatSection && file.Statements[i].Dependency != nil {
			moving = append(moving, file.Statements[i])
		}
	}
	statements := slices.Clone(s.statements)
	for _, hint := range shaping.Hints(file, moving) {
		if line, _ := file.Position(hint.Span.Start); hint.Code == codes.SecondNode {
			st := statements[line-1]
			s.note("%s stays as it is. It is named like the key of another label, and new nodes would stand beside those.",
				qualified(st.holder(), st.Determinant[0].Key))
			s.statements = slices.DeleteFunc(s.statements, func(other *statement) bool { return other == st })
		}
	}
	s.markParents()
}

// holder is the label or type of the object that has the determinant.
func (st *statement) holder() string {
	return labelOf(st.Scope.Objects[st.Determinant[0].Object])
}

// name gives each new node its label, and each link its type. Parents come first.
func (s *search) name(ctx context.Context) error {
	catalog, err := s.engine.Catalog(ctx)
	if err != nil {
		return err
	}
	labels, types := s.namePools(catalog)
	keys := words.Pool{}
	keys.Take(catalog.Keys...)
	for _, st := range s.statements {
		if st.renamed {
			st.as = keys.Pick([]string{naming.Camel(st.place.labels[engine.Anchor], st.Dependents[0].Key)}, "")
		}
		if st.thing == nil {
			continue
		}
		holder := st.holder()
		if st.from != nil {
			holder = st.from.label()
		}
		thing := st.thing
		if st.link == nil {
			st.as = labels.Pick(words.Labels(thing, holder), "")
			thing = words.Shorten(thing, holder)
		}
		if st.link != nil && st.link.Edge != nil {
			st.via = st.link.Edge.Type
		} else {
			st.via = types.Pick(words.Links(thing, holder, st.from == nil), "_")
		}
	}
	s.dropSecondNodes()
	return nil
}
