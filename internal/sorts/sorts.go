// Package sorts says whether a value fits a type: it does if OfValue(v).Within(OfType(t)).
package sorts

import (
	"slices"
	"strings"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/graph"
)

// A Set is a value type as the set of what a property of that type can hold.
// A stored list is flat and of one kind, so there are few sorts: each scalar, a
// list of each, the empty list, and the rest, such as a vector.
type Set uint32

var scalars = [...]gofd.Kind{
	gofd.BooleanKind, gofd.StringKind, gofd.IntegerKind, gofd.FloatKind, gofd.DateKind, gofd.LocalTimeKind,
	gofd.ZonedTimeKind, gofd.LocalDateTimeKind, gofd.ZonedDateTimeKind, gofd.DurationKind, gofd.PointKind,
}

const (
	anyScalar Set = 1<<len(scalars) - 1
	anyList       = anyScalar << len(scalars)

	// EmptyList belongs to every list type.
	EmptyList Set = 1 << (2 * len(scalars))
	// Other belongs to ANY alone.
	Other = EmptyList << 1
	// Any is the type ANY.
	Any = Other<<1 - 1
)

// OfType returns what a property of a type can hold.
func OfType(t gofd.ValueType) Set {
	var of Set
	for _, part := range t.Of {
		of |= OfType(part)
	}
	switch t.Kind {
	case gofd.AnyKind:
		return Any
	case gofd.UnionKind:
		return of
	case gofd.ListKind:
		return of&anyScalar<<len(scalars) | EmptyList
	}
	return scalar(t.Kind)
}

func scalar(kind gofd.Kind) Set {
	if i := slices.Index(scalars[:], kind); i >= 0 {
		return 1 << i
	}
	return Other
}

// OfValue returns the one sort of a value.
func OfValue(v graph.Value) Set {
	switch v := v.(type) {
	case []graph.Value:
		if len(v) == 0 {
			return EmptyList
		}
		if element := OfValue(v[0]); element.Within(anyScalar) {
			return element << len(scalars)
		}
		return Other
	case []byte:
		if len(v) == 0 {
			return EmptyList
		}
		return scalar(gofd.IntegerKind) << len(scalars)
	}
	return scalar(kindOf(v))
}

func kindOf(v graph.Value) gofd.Kind {
	switch v.(type) {
	case bool:
		return gofd.BooleanKind
	case string:
		return gofd.StringKind
	case int64:
		return gofd.IntegerKind
	case float64:
		return gofd.FloatKind
	case graph.Date:
		return gofd.DateKind
	case graph.LocalTime:
		return gofd.LocalTimeKind
	case graph.Time:
		return gofd.ZonedTimeKind
	case graph.LocalDateTime:
		return gofd.LocalDateTimeKind
	case graph.DateTime:
		return gofd.ZonedDateTimeKind
	case graph.Duration:
		return gofd.DurationKind
	case graph.Point:
		return gofd.PointKind
	}
	return gofd.AnyKind
}

// Within reports whether all that s can hold, t can.
func (s Set) Within(t Set) bool { return s&^t == 0 }

// Type returns the narrowest type that has all of s, or LIST<ANY> for the empty list alone.
func (s Set) Type() gofd.ValueType {
	if s == 0 || s&Other != 0 {
		return gofd.ValueType{Kind: gofd.AnyKind}
	}
	var plain, lists []gofd.ValueType
	for _, kind := range s.kinds() {
		plain = append(plain, gofd.ValueType{Kind: kind})
	}
	for _, kind := range s.Elements().kinds() {
		lists = append(lists, gofd.ValueType{Kind: gofd.ListKind, Of: []gofd.ValueType{{Kind: kind}}})
	}
	if anyList.Within(s) || s&^anyScalar == EmptyList {
		lists = []gofd.ValueType{{Kind: gofd.ListKind, Of: []gofd.ValueType{{Kind: gofd.AnyKind}}}}
	}
	all := slices.Concat(plain, lists)
	if len(all) == 1 {
		return all[0]
	}
	return gofd.ValueType{Kind: gofd.UnionKind, Of: all}
}

// Closed reports whether a property type constraint can say s.
func (s Set) Closed() bool { return s != 0 && s&Other == 0 && s&^anyScalar != EmptyList }

// Names lists the sorts as a constraint spells them, the empty list only if it is the sole list.
func (s Set) Names() []string {
	var names []string
	for _, kind := range s.kinds() {
		names = append(names, string(kind))
	}
	for _, kind := range s.Elements().kinds() {
		names = append(names, "LIST<"+string(kind)+" NOT NULL>")
	}
	if s&EmptyList != 0 && s.Elements() == 0 {
		names = append(names, "LIST<NOTHING>")
	}
	return names
}

// Elements returns the scalars that the lists of s can hold.
func (s Set) Elements() Set { return s & anyList >> len(scalars) }

// kinds returns the scalars of s.
func (s Set) kinds() []gofd.Kind {
	return slices.DeleteFunc(slices.Clone(scalars[:]), func(kind gofd.Kind) bool { return s&scalar(kind) == 0 })
}

// Parse reads the type of a constraint, or the answer of Cypher's valueType.
func Parse(text string) Set {
	var s Set
	for name := range strings.SplitSeq(strings.ReplaceAll(text, " NOT NULL", ""), " | ") {
		element, isList := strings.CutPrefix(strings.TrimSuffix(name, ">"), "LIST<")
		sort := scalar(gofd.Kind(element))
		if isList {
			sort = sort&anyScalar<<len(scalars) | EmptyList
		}
		s |= sort
	}
	return s
}
