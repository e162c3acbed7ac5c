package gofd

import (
	"maps"
	"slices"
	"strings"

	"github.com/gofd-lang/gofd/internal/codes"
	"github.com/gofd-lang/gofd/internal/nearest"
)

// kinds has Cypher's names for the types of properties, synonyms included.
var kinds = map[string]Kind{
	"ANY": AnyKind, "ANY VALUE": AnyKind, "PROPERTY VALUE": AnyKind, "ANY PROPERTY VALUE": AnyKind,
	"BOOLEAN": BooleanKind, "BOOL": BooleanKind,
	"STRING": StringKind, "VARCHAR": StringKind,
	"INTEGER": IntegerKind, "INT": IntegerKind, "SIGNED INTEGER": IntegerKind,
	"FLOAT": FloatKind, "DATE": DateKind, "DURATION": DurationKind, "POINT": PointKind,
	"LOCAL TIME": LocalTimeKind, "TIME WITHOUT TIME ZONE": LocalTimeKind, "TIME WITHOUT TIMEZONE": LocalTimeKind,
	"ZONED TIME": ZonedTimeKind, "TIME WITH TIME ZONE": ZonedTimeKind, "TIME WITH TIMEZONE": ZonedTimeKind,
	"LOCAL DATETIME": LocalDateTimeKind, "TIMESTAMP WITHOUT TIME ZONE": LocalDateTimeKind, "TIMESTAMP WITHOUT TIMEZONE": LocalDateTimeKind,
	"ZONED DATETIME": ZonedDateTimeKind, "TIMESTAMP WITH TIME ZONE": ZonedDateTimeKind, "TIMESTAMP WITH TIMEZONE": ZonedDateTimeKind,
	"LIST": ListKind, "ARRAY": ListKind,
}

// foreignKinds maps the names that other systems use to what is probably meant.
var foreignKinds = map[string]string{
	"DATETIME": "ZONED DATETIME", "TIMESTAMP": "ZONED DATETIME", "TIME": "ZONED TIME",
	"LONG": "INTEGER", "BIGINT": "INTEGER", "DOUBLE": "FLOAT", "REAL": "FLOAT", "DECIMAL": "FLOAT",
	"NUMBER": "INTEGER | FLOAT", "TEXT": "STRING", "CHAR": "STRING", "BYTES": "LIST<INTEGER>",
}

// isKind reports whether a name is one that [ValueType.String] writes for a type of Cypher's.
func isKind(name string) bool { return name != "" && string(kinds[name]) == name }

// A namedType is resolved when it is first needed, so that declarations may come in any order.
type namedType struct {
	declaration *Declaration
	state       resolution
	value       ValueType
}

type resolution int

const (
	waiting resolution = iota
	underway
	resolved
	broken
)

func (v *declarer) resolveNamed(use Name) (ValueType, bool) {
	n := v.named[use.Text]
	switch n.state {
	case waiting:
		n.state = underway
		value, ok := v.valueType(n.declaration.Type)
		if n.value, n.state = value, resolved; !ok {
			n.state = broken
		}
	case underway:
		d := errorAt(codes.InvalidDeclaration, use.Span, "the type %s is defined in terms of itself", QuoteName(use.Text))
		d.Related = []Related{{n.declaration.Name.Span, "it is declared here"}}
		v.report(d)
	case resolved, broken:
	}
	return n.value, n.state == resolved
}

// valueType fails without a finding where the fault is in a named type.
func (v *declarer) valueType(terms []TypeTerm) (ValueType, bool) {
	union, ok := ValueType{Kind: UnionKind}, true
	for _, term := range terms {
		t, known := v.term(term)
		union.Of, ok = append(union.Of, t), ok && known
	}
	if len(union.Of) == 1 {
		union = union.Of[0]
	}
	// Named types that each use the last twice would double in size.
	if ok && union.size() > maxTypeSize {
		v.report(typeTooLarge(terms))
		return ValueType{}, false
	}
	return union, ok
}

func (t ValueType) size() int {
	n := 1
	for _, part := range t.Of {
		n += part.size()
	}
	return n
}

func upperWords(words []Name) string {
	texts := make([]string, len(words))
	for i, word := range words {
		texts[i] = strings.ToUpper(word.Text)
	}
	return strings.Join(texts, " ")
}

// cutSuffix takes off the words that may follow any type, and counts the lists among them.
// NOT NULL says nothing, since no property is null.
func cutSuffix(words []Name, keep int) (rest []Name, lists int) {
	for {
		switch n := len(words); {
		case n > keep && isWord(words[n-1].Text, "list", "array"):
			words, lists = words[:n-1], lists+1
		case n > keep+1 && isWord(words[n-2].Text, "not") && isWord(words[n-1].Text, "null"):
			words = words[:n-2]
		default:
			return words, lists
		}
	}
}

func (v *declarer) term(term TypeTerm) (t ValueType, ok bool) {
	words, lists := cutSuffix(term.Words, 1)
	kind := kinds[upperWords(words)]
	switch {
	case len(term.Of) > 0:
		var extra []Name
		extra, lists = cutSuffix(term.Suffix, 0)
		if kind = kinds[upperWords(term.Words)]; len(extra) > 0 || kind != ListKind && kind != AnyKind {
			d := errorAt(codes.UndefinedType, term.Span, "this is not a value type")
			v.report(*d.withHelp("a list is written LIST<T>, and a union T | U"))
			return t, false
		}
		if t, ok = v.valueType(term.Of); kind == ListKind {
			lists++
		}
	case len(words) == 1 && v.named[words[0].Text] != nil:
		t, ok = v.resolveNamed(words[0])
		t.Alias = words[0].Text
	case kind == ListKind:
		d := errorAt(codes.UndefinedType, words[0].Span, "a list needs the type of its elements")
		d.withGuess("Write LIST<ANY>", Edit{d.Span, "LIST<ANY>"})
		v.report(*d.withHelp("write it as in LIST<STRING>"))
	case kind != "":
		t, ok = ValueType{Kind: kind}, true
	default:
		v.reportUndefinedType(words)
	}
	for range lists {
		t = ValueType{Kind: ListKind, Of: []ValueType{t}}
	}
	return t, ok
}

func (v *declarer) reportUndefinedType(words []Name) {
	texts := make([]string, len(words))
	for i, word := range words {
		texts[i] = QuoteName(word.Text)
	}
	span, name := Span{words[0].Span.Start, words[len(words)-1].Span.End}, strings.Join(texts, " ")
	d := errorAt(codes.UndefinedType, span, "there is no value type %s", name)
	d.Help = "use one of Cypher's, such as STRING or INTEGER, or declare it as in type Name = STRING"
	near := foreignKinds[upperWords(words)]
	if near == "" && len(v.Diagnostics) < maxSuggestions {
		if near = nearest.Name(name, slices.Sorted(maps.Keys(v.named))); near != "" {
			near = QuoteName(near)
		} else {
			near = string(kinds[nearest.Name(name, slices.Sorted(maps.Keys(kinds)))])
		}
	}
	if near != "" && len(v.commentsIn(span)) == 0 {
		d.withHelp("did you mean "+near+"?").withGuess("Change to "+near, Edit{span, near})
	}
	v.report(d)
}
